"""`export`: questions for Moodle, the variants' data and key, and stored marks."""

import math
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from problembank.base.errors import InputError
from problembank.base.i18n import tr

from .. import options
from ..console import printable
from ..terminal import Terminal
from .sheets import issue_with_files, read_class

if TYPE_CHECKING:
    from problembank.bank.work import Work
    from problembank.plugins import ExportJob, OutputFile
    from problembank.services.classes.student_work import StudentWork

_GRADE_EXPORTERS = {
    "csv": "marks-csv",
    "answers": "marks-csv",
    "xlsx": "gradebook",
    "moodle": "moodle-grades",
}
_OFFICE_ENDINGS = (".xlsx", ".xls", ".ods", ".docx", ".doc", ".pdf")
_TIME_FORMATS = ["%Y-%m-%d %H:%M", "%d.%m.%Y %H:%M"]


def moodle(
    terminal: Terminal,
    output: options.OutputFile,
    work: options.WorkUnlessChosen = None,
    problems: options.Problems = None,
    form: options.Form = None,
    personal: options.Personal = None,
    max_size: Annotated[float | None, Option(help="max_size", metavar="MB", min=0.01)] = None,
    attempts: Annotated[int | None, Option(help="quiz_attempts", metavar="N", min=0)] = None,
    deadline: Annotated[
        datetime | None, Option(help="quiz_deadline", metavar="TIME", formats=_TIME_FORMATS)
    ] = None,
    roster: options.Roster = None,
    group: options.Group = None,
    term: options.Term = None,
    rule: options.Rule = None,
    reissue: options.Reissue = False,
    column: options.Columns = None,
    encoding: options.Encoding = None,
) -> None:
    from problembank.reading.moodle_layout import UPLOAD_LIMIT
    from problembank.services.exporting.documents import class_job, export, tasks_in_use
    from problembank.services.exporting.questions import every_question

    _refuse_office_name(output, ".xml, .mbz")
    is_backup = output.suffix.lower() == ".mbz"
    if not is_backup and (attempts is not None or deadline):
        raise InputError("cli.backup_only")
    chosen = terminal.work(options.only_work(problems, work))
    students = read_class(terminal, roster, group, column, encoding) if roster else None
    form, limit = options.form(form), int(max_size * 1_000_000) if max_size else UPLOAD_LIMIT
    settings = {
        "max_bytes": limit,
        "attempts": attempts,
        "deadline": deadline.astimezone() if deadline else None,
    }
    exporter = "moodle-backup" if is_backup else "moodle-xml"

    def for_class(student_works: "list[StudentWork]") -> "list[OutputFile]":
        job = class_job(student_works, terminal.chosen_lang, tasks=tasks_in_use(student_works))
        return export(exporter, job, terminal.progress, **settings)

    def for_all(work: "Work") -> "list[OutputFile]":
        if is_backup:
            return export(exporter, _bank_job(terminal, work), terminal.progress, **settings)
        lang = terminal.chosen_lang or work.language
        return every_question(terminal.bank, work, lang, limit, terminal.progress)

    if students:
        from problembank.services.classes.groups import GroupFilter
        from problembank.services.issuing.enrolment import Settings

        how = Settings(
            terminal.chosen_lang,
            rule,
            reissue=reissue,
            form=form,
            personal=personal,
            hands_out=True,
        )
        _, paths = issue_with_files(
            terminal,
            chosen,
            students,
            GroupFilter(group, term),
            how,
            lambda issued, outputs: outputs.add_as(output, for_class(issued)),
        )
    elif group is not None or term is not None:
        stored = _stored_class(terminal, chosen, group, term)
        _refuse_other_issue(stored, form, personal)
        paths = _save(output, for_class(stored))
    else:
        asked = {"variant": rule or None, "form": form, "personal": personal}
        changes = {key: value for key, value in asked.items() if value is not None}
        paths = _save(output, for_all(chosen.changed(changes) if changes else chosen))
    parts = tr("moodle.in_parts", terminal.lang, limit=_decimal(f"{limit / 1e6:g}", terminal.lang))
    _report(terminal, paths, *[parts] * (len(paths) > 1))


def _refuse_other_issue(
    stored: "Sequence[StudentWork]", form: str | None, personal: bool | None
) -> None:
    """A stored class is exported as it was issued."""
    from problembank.services.classes.groups import group_label

    for one in stored:
        spec, group = one.work.spec, group_label(one.row.issue.group)
        if form not in (None, spec.form or "full"):
            raise InputError("short.other_form", group=group)
        if personal not in (None, bool(spec.personal)):
            key = "personal.was_personal" if spec.personal else "personal.was_common"
            raise InputError(key, group=group)


def _stored_class(
    terminal: Terminal, work: "Work", group: str | None, term: str | None
) -> "list[StudentWork]":
    from problembank.services.classes.groups import GroupFilter, find_class
    from problembank.services.classes.student_work import load_student_works

    with terminal.store(create=False) as store, store.read() as db:
        rows = find_class(db, work.id, GroupFilter(group, term), terminal.notices)
        return load_student_works(db, terminal.bank, rows)


def variants(
    terminal: Terminal,
    output: options.OutputFile,
    work: options.WorkUnlessChosen = None,
    problems: options.Problems = None,
    group: options.Group = None,
    term: options.Term = None,
) -> None:
    from problembank.services.exporting.documents import class_job, export, tasks_in_use

    _refuse_office_name(output, ".csv")
    chosen = terminal.work(options.only_work(problems, work))
    if group is None and term is None:
        job = _bank_job(terminal, chosen)
    else:
        issued = _stored_class(terminal, chosen, group, term)
        job = class_job(issued, terminal.chosen_lang, tasks=tasks_in_use(issued))
    _write(terminal, output, export("variants-csv", job, terminal.progress))


def grades(
    terminal: Terminal,
    output: options.OutputFile,
    work: options.WorkUnlessChosen = None,
    problems: options.Problems = None,
    kind: Annotated[str | None, Option("--format", help="grades_format", metavar="KIND")] = None,
    group: options.Group = None,
    term: options.Term = None,
) -> None:
    from problembank.services.classes.groups import GroupFilter, find_class
    from problembank.services.classes.results import results
    from problembank.services.classes.student_work import (
        load_student_works,
        provisional_notices,
        stale_notices,
    )
    from problembank.services.exporting.documents import class_job, export

    kind = options.one_of(kind or _usual_kind(terminal, output), _GRADE_EXPORTERS, "--format")
    if (kind, output.suffix.lower()) != ("xlsx", ".xlsx"):
        _refuse_office_name(output, ".xlsx" if kind == "xlsx" else ".csv")
    work_id = terminal.work(options.only_work(problems, work)).id
    with terminal.store(create=False) as store, store.read() as db:
        rows = find_class(db, work_id, GroupFilter(group, term), terminal.notices)
        student_works = load_student_works(db, terminal.bank, rows)
        job = class_job(student_works, terminal.chosen_lang, results=results(db, student_works))
        terminal.notices += stale_notices(student_works) + provisional_notices(student_works)
    if not job.results:
        terminal.notices.append(InputError("services.no_marks", work=work_id).notice)
    by_answer = True if kind == "answers" else None
    as_xml = True if (kind, output.suffix.lower()) == ("moodle", ".xml") else None
    files = export(_GRADE_EXPORTERS[kind], job, terminal.progress, answers=by_answer, xml=as_xml)
    _write(terminal, output, files, *[terminal.say("for_moodle")] * (kind == "csv"))


def _refuse_office_name(output: Path, endings: str) -> None:
    """Excel will not open a CSV file that is named as a workbook."""
    if output.suffix.lower() in _OFFICE_ENDINGS:
        raise InputError("cli.wrong_ending", endings=endings).at(output)


def _usual_kind(terminal: Terminal, output: Path) -> str:
    """Moodle's CSV opens in an English Excel; a Russian one needs semicolons and decimal commas."""
    if output.suffix.lower() == ".xlsx":
        return "xlsx"
    return "moodle" if terminal.lang == "en" or output.suffix.lower() == ".xml" else "csv"


def _bank_job(terminal: Terminal, work: "Work") -> "ExportJob":
    from problembank.plugins import ExportJob

    return ExportJob(work, terminal.chosen_lang or work.language, work.tasks())


def _write(terminal: Terminal, path: Path, files: "Sequence[OutputFile]", *remarks: str) -> None:
    _report(terminal, _save(path, files), *remarks)


def _report(terminal: Terminal, paths: Sequence[Path], *remarks: str) -> None:
    sizes = [path.stat().st_size for path in paths]
    lines = (
        f"  {printable(str(path))}  ({_size(size, terminal.lang)})"
        for path, size in zip(paths, sizes, strict=True)
    )
    terminal.finish({"files": paths, "sizes": sizes}, [terminal.say("written"), *lines, *remarks])


def _size(size: int, lang: str) -> str:
    if size < 100_000:
        return tr("moodle.small_size", lang, size=math.ceil(size / 1000))
    return tr("moodle.size", lang, size=_decimal(f"{size / 1e6:.2f}", lang))


def _decimal(text: str, lang: str) -> str:
    return text if lang == "en" else text.replace(".", ",")


def _save(path: Path, files: "Sequence[OutputFile]") -> list[Path]:
    from problembank.services.exporting.outputs import Outputs

    with Outputs() as outputs:
        outputs.add_as(path, files)
    return outputs.paths


COMMANDS = {"export moodle": moodle, "export csv": variants, "export grades": grades}
