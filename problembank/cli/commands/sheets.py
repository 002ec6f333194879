"""`sheets`: issue a work to a class."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from .. import options
from ..console import printable
from ..terminal import Terminal, json_value

if TYPE_CHECKING:
    from problembank.bank.problem import Task
    from problembank.bank.work import Work
    from problembank.services.classes.groups import GroupFilter
    from problembank.services.classes.student_work import StudentWork
    from problembank.services.exporting.outputs import Outputs
    from problembank.services.issuing.class_lists import Mention
    from problembank.services.issuing.enrolment import Settings


def sheets(
    terminal: Terminal,
    output: Annotated[Path, Option("--output", "-o", help="output_folder", metavar="DIR")],
    work: options.WorkUnlessChosen = None,
    roster: Annotated[str | None, Argument(help="roster", metavar="ROSTER")] = None,
    formats: Annotated[str, Option("--format", help="formats", metavar="pdf,docx,html")] = "pdf",
    form: options.Form = None,
    personal: options.Personal = None,
    diagrams: Annotated[
        bool | None, Option("--diagrams/--no-diagrams", help="diagrams", show_default=False)
    ] = None,
    solutions: Annotated[bool, Option("--solutions", help="solutions")] = False,
    per_student: Annotated[bool, Option("--per-student", help="per_student")] = False,
    tables: Annotated[bool, Option("--tables/--no-tables", help="with_tables")] = True,
    duplex: Annotated[bool, Option("--duplex", help="duplex")] = False,
    problems: options.Problems = None,
    group: options.Group = None,
    term: options.Term = None,
    rule: options.Rule = None,
    count: options.Count = None,
    reissue: options.Reissue = False,
    column: options.Columns = None,
    encoding: options.Encoding = None,
    skip_bad_rows: Annotated[bool, Option("--skip-bad-rows", help="skip_bad_rows")] = False,
    skip_inactive: options.SkipInactive = False,
) -> None:
    from problembank.services.classes.groups import GroupFilter, group_labels
    from problembank.services.exporting.documents import SHEET_FORMATS
    from problembank.services.issuing.enrolment import Settings

    name, rest = options.after_work(problems, work, roster)
    (file,) = options.exactly(rest, "ROSTER")
    kinds = options.listed(formats, SHEET_FORMATS, "--format")
    chosen = terminal.work(name)
    students = read_class(
        terminal,
        Path(file),
        group,
        column,
        encoding,
        skip_bad_rows=skip_bad_rows,
        skip_inactive=skip_inactive,
    )
    settings = Settings(
        terminal.chosen_lang,
        rule,
        count,
        reissue=reissue,
        form=options.form(form),
        personal=personal,
        hands_out=True,
        diagrams=diagrams,
    )
    layout = {"formats": kinds, "per_student": per_student, "tables": tables, "duplex": duplex}
    layout["solutions"] = solutions
    issued, files = hand_out(
        terminal, chosen, students, GroupFilter(group, term), settings, output, layout
    )
    groups = {student_work.row.issue.group for student_work in issued}
    done = terminal.say("issued", work=chosen.id, n=len(issued))
    if any(one.name or one.term for one in groups):
        done += f" {terminal.say('group')}: {printable(group_labels(groups))}."
    terminal.finish(
        {"students": [_student_json(student_work) for student_work in issued], "files": files},
        [done, *terminal.written(files)],
    )


def read_class(
    terminal: Terminal,
    file: Path,
    group: str | None = None,
    columns: list[str] | None = None,
    encoding: str | None = None,
    *,
    skip_bad_rows: bool = False,
    skip_inactive: bool = False,
) -> "list[Mention]":
    from problembank.reading.class_lists import read_class_list
    from problembank.services.issuing.class_lists import mentions_in

    listed = read_class_list(file, columns=options.column_roles(columns), encoding=encoding)
    terminal.notices += listed.notices
    return mentions_in(
        listed, str(file), group, skip_bad_rows=skip_bad_rows, skip_inactive=skip_inactive
    )


def hand_out(
    terminal: Terminal,
    work: "Work",
    students: "list[Mention]",
    within: "GroupFilter",
    settings: "Settings",
    folder: Path,
    layout: dict[str, Any],
) -> "tuple[list[StudentWork], list[Path]]":
    """Issue the work and write its files. If either fails, neither has happened."""
    from problembank.services.exporting import documents

    def write(student_works: "list[StudentWork]", outputs: "Outputs") -> None:
        job = documents.class_job(student_works, terminal.chosen_lang, options=layout)
        files = documents.hand_outs(job, terminal.progress)
        outputs.add_to(folder, documents.spare_filled_forms(folder, files, terminal.notices))

    return issue_with_files(terminal, work, students, within, settings, write)


def issue_with_files(
    terminal: Terminal,
    work: "Work",
    students: "list[Mention]",
    within: "GroupFilter",
    settings: "Settings",
    write: "Callable[[list[StudentWork], Outputs], None]",
) -> "tuple[list[StudentWork], list[Path]]":
    from problembank.services.exporting.together import as_issued, change_and_write
    from problembank.services.issuing.enrolment import issue
    from problembank.services.issuing.rehearsal import preload

    preload(work)
    with terminal.store() as store:
        return change_and_write(
            store,
            terminal.notices,
            lambda db, notices: issue(db, terminal.bank, work, students, within, notices, settings),
            as_issued,
            lambda _, student_works: partial(write, student_works),
        )


def _student_json(student_work: "StudentWork") -> dict[str, Any]:
    assignment = student_work.assignment
    return {
        "record_book": assignment.student.record_book,
        "name": assignment.student.name,
        "group": assignment.student.group,
        "term": student_work.row.issue.group.term,
        "variant": assignment.variant,
        "problems": [task.problem.id for task in assignment.tasks],
        "tasks": list(map(_task_json, assignment.tasks)),
    }


def _task_json(task: "Task") -> dict[str, Any]:
    """A factor that the short form fixes is given, as the data are."""
    from problembank.quantities.values import plain

    def values(names: Iterable[str]) -> dict[str, Any]:
        return {name: json_value(plain(task.trace.value(name))) for name in names}

    given = values([*task.trace.given, *(task.short.fixed if task.short else ())])
    return {
        "problem": task.problem.id,
        "given": given,
        "key": values(step.name for step in task.trace.asked),
    }


COMMANDS = {"sheets": sheets}
