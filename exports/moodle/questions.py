"""Moodle XML: a category per problem, a cloze question per variant."""

from base64 import b64encode
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from problembank.bank.assignments import Student
from problembank.bank.problem import Task
from problembank.base.i18n import tr
from problembank.plugins import ExportJob, OutputFile
from problembank.wording.markup import plain

from .holders import assigned, id_number, require_class, with_owner
from .markup import XML_DECLARATION, Xml, element
from .question import problem_name, question, short
from .uploads import named, too_large, upload_limit

_OPENING, _CLOSING = f"{XML_DECLARATION}<quiz>\n".encode(), b"</quiz>\n"
_MAX_TAG = 50


def export(job: ExportJob) -> Iterable[OutputFile]:
    """Write `job.tasks` as questions.

    Options: `max_bytes`, the site's upload limit, by default 2 MB. Above it the questions go
    into several files, each of which imports by itself.
    """
    require_class(job)
    return named(list(_split(_entries(job), upload_limit(job))), "xml")


def _entries(job: ExportJob) -> Iterator[tuple[bytes, bytes]]:
    """Yield each question with the entry that puts it into its category."""
    holders, title = _holders(job), short(plain(job.work.title_in(job.lang)))
    owners = {t: one.student for one in job.assignments for t in one.tasks if t.personal}
    for task in job.tasks:
        top = tr("moodle.short_form", job.lang, title=title) if task.short else title
        names = top, problem_name(task, job.lang)
        path = "/".join(["$course$/top", *(n.strip("/ ").replace("/", "//") for n in names)])
        category = element("question", element("category", {"text": path}), type="category")
        cloze = _cloze(task, job, holders[task.problem.id, task.variant], owners.get(task))
        yield f"{category}\n".encode(), f"{cloze}\n".encode()
        job.advance()


def _holders(job: ExportJob) -> Mapping[tuple[str, str], list[str]]:
    """Return for each problem and row of its table the students' variants that are given it."""
    holders, work = defaultdict(list), job.work
    for variant in assigned(work):
        for name in work.problems_for(variant):
            holders[name, work.problem(name).variant_for(variant)].append(variant)
    return holders


def _cloze(task: Task, job: ExportJob, variants: Sequence[str], student: Student | None) -> Xml:
    made, tags = question(task, job.work, job.lang), [f"variant-{one}" for one in variants]
    if student:
        tags.append(short(f"student-{student.record_book}")[:_MAX_TAG])
    title = with_owner(problem_name(task, job.lang), student)
    return element(
        "question",
        element("name", {"text": tr("moodle.name", job.lang, title=title, variant=task.variant)}),
        {"idnumber": id_number([task.problem.id, task.variant], student)},
        _html("questiontext", made.text(made.boxes), made.figures),
        _html("generalfeedback", made.solution, made.diagrams),
        element("tags", *(element("tag", {"text": tag}) for tag in tags)),
        type="cloze",
    )


def _html(name: str, html: str, files: Mapping[str, bytes]) -> Xml:
    embedded = (
        element("file", Xml(b64encode(content).decode()), name=file, path="/", encoding="base64")
        for file, content in files.items()
    )
    return element(name, {"text": html}, *embedded, format="html")


def _split(entries: Iterable[tuple[bytes, bytes]], limit: int) -> Iterator[bytes]:
    part, current = bytearray(_OPENING), b""
    for category, cloze in entries:
        if (alone := len(_OPENING + category + cloze + _CLOSING)) > limit:
            raise too_large(alone, limit)
        heading = category if category != current else b""
        if len(part) + len(heading + cloze + _CLOSING) > limit:
            yield bytes(part + _CLOSING)
            part, heading = bytearray(_OPENING), category
        part += heading + cloze
        current = category
    yield bytes(part + _CLOSING)
