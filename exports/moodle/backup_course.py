"""The frame of a backup: its table of contents, one section, and the quizzes' settings."""

import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from problembank.base.i18n import tr
from problembank.plugins import ExportJob
from problembank.wording.markup import plain

from .backup_questions import NULL, Shelf
from .markup import Xml, element
from .question import Question, short

VERSION, RELEASE = 2022112800, "4.1"
"""The backup format's edition. Later versions of Moodle restore it."""
FULL_MARK = 100

_SECTION = "section_1"
_DURING, _AFTER, _CLOSED = 0x10000, 0x1110, 0x10
"""When a student may review something: `_AFTER` is any time after handing in."""
_INCLUDED = ("activities", "files", "questionbank")
_LEFT_OUT = """users anonymize role_assignments blocks filters comments badges calendarevents
userscompletion logs grade_histories groups competencies"""


class Quiz(NamedTuple):
    name: str
    id_number: str
    restriction: str
    questions: Sequence[Question]


def course_files(
    job: ExportJob, quizzes: Sequence[Quiz], shelves: Sequence[Shelf]
) -> dict[str, Xml]:
    """Return every document but the questions and the list of files. Quizzes count from 1."""
    title = short(plain(job.work.title_in(job.lang)))
    sequence = ",".join(str(number) for number in range(1, len(quizzes) + 1))
    section = {"number": 1, "name": title, "summary": "", "summaryformat": 1, "visible": 1}
    course = {"shortname": job.work.id[:100], "fullname": title, "idnumber": "", "summary": ""}
    course |= {"summaryformat": "1", "format": "topics", "startdate": "0", "visible": "1"}
    files = {
        "moodle_backup.xml": _contents(title, quizzes),
        "course/course.xml": element("course", course, id=1, contextid=2),
        "course/inforef.xml": element("inforef"),
        "course/roles.xml": element("roles"),
        f"sections/{_SECTION}/section.xml": element(
            "section", section, {"sequence": sequence, "availabilityjson": NULL}, id=1
        ),
        f"sections/{_SECTION}/inforef.xml": element("inforef"),
        "groups.xml": element("groups"),
        **{
            f"{name}.xml": element(f"{name}_definition") for name in ("roles", "scales", "outcomes")
        },
    }
    for number, (quiz, shelf) in enumerate(zip(quizzes, shelves, strict=True), 1):
        categories = (element("question_category", {"id": one}) for one in shelf.categories)
        own = {
            "module": _module(job, number, quiz),
            "quiz": _quiz(job, number, quiz, shelf),
            "grades": _grade_item(job, number, quiz),
            "inforef": element("inforef", element("question_categoryref", *categories)),
            "roles": element("roles"),
        }
        files |= {f"activities/quiz_{number}/{name}.xml": xml for name, xml in own.items()}
    return files


def _contents(title: str, quizzes: Sequence[Quiz]) -> Xml:
    versions = {f"{kind}_version": VERSION for kind in ("moodle", "backup")}
    releases = {f"{kind}_release": RELEASE for kind in ("moodle", "backup")}
    facts = {"name": "problembank.mbz", "backup_date": int(time.time()), "mnet_remoteusers": 0}
    facts |= {"include_files": 1, "include_file_references_to_external_content": 0}
    origin = {"wwwroot": "https://problembank.invalid", "site_identifier_hash": "0" * 32}
    origin |= {"course_id": "1", "course_format": "topics", "course_contextid": "2"}
    origin |= {"course_fullname": title, "course_shortname": title, "system_contextid": "1"}
    origin |= {"course_startdate": "0", "course_enddate": "0"}
    detail = {"type": "course", "format": "moodle2", "interactive": 1, "mode": 10}
    detail |= {"execution": 1, "executiontime": 0}
    activities = (
        element(
            "activity",
            {"moduleid": number, "sectionid": 1, "modulename": "quiz", "title": quiz.name},
            {"directory": f"activities/quiz_{number}"},
        )
        for number, quiz in enumerate(quizzes, 1)
    )
    section = {"sectionid": 1, "title": title, "directory": f"sections/{_SECTION}"}
    contents = {
        "sections": {"section": section},
        "course": {"courseid": 1, "title": title, "directory": "course"},
    }
    information = element(
        "information",
        *(facts, versions, releases, {f"original_{key}": value for key, value in origin.items()}),
        element("details", element("detail", detail, backup_id="0" * 32)),
        element("contents", element("activities", *activities), contents),
        element("settings", *(element("setting", one) for one in _settings(len(quizzes)))),
    )
    return element("moodle_backup", information)


def _settings(quizzes: int) -> Iterator[dict[str, object]]:
    yield {"level": "root", "name": "filename", "value": "problembank.mbz"}
    for name in (*_INCLUDED, *_LEFT_OUT.split()):
        yield {"level": "root", "name": name, "value": int(name in _INCLUDED)}
    parts = [("section", _SECTION), *(("activity", f"quiz_{n}") for n in range(1, quizzes + 1))]
    for level, part in parts:
        yield {"level": level, level: part, "name": f"{part}_included", "value": 1}
        yield {"level": level, level: part, "name": f"{part}_userinfo", "value": 0}


def _all(names: str, value: object) -> dict[str, object]:
    return dict.fromkeys(names.split(), value)


def _module(job: ExportJob, number: int, quiz: Quiz) -> Xml:
    """The quiz forces the questions' language, which decides how Moodle reads `12,5`."""
    return element(
        "module",
        {"modulename": "quiz", "idnumber": quiz.id_number, "added": int(time.time())},
        _all("sectionid sectionnumber visible visibleoncoursepage visibleold", 1),
        _all("score indent groupmode groupingid showdescription", 0),
        _all("completion completionview completionexpected", 0),
        {"completiongradeitemnumber": NULL, "availability": quiz.restriction},
        {"lang": "" if job.lang == "en" else job.lang},
        id=number,
        version=VERSION,
    )


def _quiz(job: ExportJob, number: int, quiz: Quiz, shelf: Shelf) -> Xml:
    deadline = job.options.get("deadline")
    slots = (_slot(number, place, entry, shelf) for place, entry in enumerate(shelf.entries, 1))
    section = {"firstslot": 1, "heading": "", "shufflequestions": 0}
    settings = element(
        "quiz",
        {"name": quiz.name, "sumgrades": len(shelf.entries), "grade": FULL_MARK},
        {"attempts_number": job.options.get("attempts", 1), "grademethod": 4},  # The last counts.
        {"timeclose": int(deadline.timestamp()) if deadline else 0},
        {"overduehandling": "autosubmit", "preferredbehaviour": "deferredfeedback"},
        {"navmethod": "free", "browsersecurity": "-"},
        {"decimalpoints": 2, "questiondecimalpoints": -1},
        {"intro": f"<p>{tr('moodle.quiz_intro', job.lang)}</p>"},
        _all("password subnet", ""),
        _all("introformat questionsperpage attemptonlast", 1),
        _all("timeopen timelimit graceperiod canredoquestions shuffleanswers delay1 delay2", 0),
        _all("timecreated timemodified showuserpicture showblocks reviewoverallfeedback", 0),
        _all("reviewattempt reviewmaxmarks", _DURING | _AFTER),
        _all("reviewcorrectness reviewmarks reviewspecificfeedback", _AFTER),
        _all("reviewgeneralfeedback reviewrightanswer", _CLOSED),
        element("question_instances", *slots),
        element("sections", element("section", section, id=number)),
        id=number,
    )
    ids = {"id": number, "moduleid": number, "contextid": shelf.context}
    return element("activity", settings, modulename="quiz", **ids)


def _slot(quiz: int, place: int, entry: int, shelf: Shelf) -> Xml:
    reference = {"usingcontextid": shelf.context, "component": "mod_quiz", "questionarea": "slot"}
    reference |= {"questionbankentryid": entry, "version": NULL}
    slot = {"quizid": quiz, "slot": place, "page": place, "requireprevious": 0, "maxmark": 1}
    return element(
        "question_instance", slot, element("question_reference", reference, id=entry), id=entry
    )


def _grade_item(job: ExportJob, number: int, quiz: Quiz) -> Xml:
    item = element(
        "grade_item",
        {"itemname": quiz.name, "itemtype": "mod", "itemmodule": "quiz", "iteminstance": number},
        {"grademax": FULL_MARK, "gradepass": f"{job.work.spec.passing.score * FULL_MARK:.5f}"},
        {"idnumber": quiz.id_number},
        _all("categoryid iteminfo calculation scaleid outcomeid decimals", NULL),
        _all("gradetype multfactor sortorder", 1),
        _all("itemnumber grademin plusfactor aggregationcoef aggregationcoef2 weightoverride", 0),
        _all("display hidden locked locktime needsupdate timecreated timemodified", 0),
        {"grade_grades": ""},
        id=number,
    )
    return element("activity_gradebook", element("grade_items", item), {"grade_letters": ""})
