"""Running exporters, and the sets of files that a teacher gets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from problembank import plugins
from problembank.bank.problem import Task
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.marks.results import Result
from problembank.plugins import ExportJob, OutputFile

from ..progress import Progress, unwatched

if TYPE_CHECKING:
    from ..classes.student_work import StudentWork

SHEET_FORMATS = ("pdf", "docx", "html")
REPORTS = ("marks-csv", "gradebook", "report")
FEEDBACK_FORMATS = ("html", "pdf")


def class_job(
    student_works: "Sequence[StudentWork]", lang: str | None = None, **fields: Any
) -> ExportJob:
    """Return a job for these students, by default in the language in which they got the work."""
    first, assignments = (
        student_works[0],
        [student_work.assignment for student_work in student_works],
    )
    waiting = [one.assignment.student for one in student_works if one.pending]
    fields["options"] = {"waiting": waiting, **fields.get("options", {})}
    return ExportJob(
        first.work, lang or first.row.issue.language, assignments=assignments, **fields
    )


def tasks_in_use(student_works: "Sequence[StudentWork]") -> list[Task]:
    """Return each task that these students were issued, once, in the work's order."""
    order = {name: place for place, name in enumerate(student_works[0].work.problem_ids)}
    tasks = {
        id(task): task for student_work in student_works for task in student_work.assignment.tasks
    }
    return sorted(tasks.values(), key=lambda t: (order.get(t.problem.id, len(order)), t.variant))


def export(
    name: str, job: ExportJob, progress: Progress = unwatched, **options: Any
) -> list[OutputFile]:
    """Run one exporter. An option that is None is left to the exporter's default."""
    chosen = {**job.options, **{key: value for key, value in options.items() if value is not None}}
    steps = len(job.results or job.tasks or job.assignments)
    with progress("services.writing", steps) as advance:
        return list(plugins.exporter(name)(replace(job, options=chosen, advance=advance)))


def hand_outs(job: ExportJob, progress: Progress = unwatched) -> Iterator[OutputFile]:
    """Make the sheets, the answer forms and the teacher's key for `job.assignments`.

    The short form also has a booklet, and worked solutions if the option `solutions` is set.
    """
    with progress("services.writing", len(_hand_outs(job)) * len(job.assignments)) as advance:
        files = list(begin_hand_outs(replace(job, advance=advance)))
    yield from files


def begin_hand_outs(job: ExportJob) -> Iterator[OutputFile]:
    """Start all the `hand_outs`. They are typeset in the background until they are asked for."""
    names = _hand_outs(job)
    # The booklet is one long piece of work, so it starts first; the forms need no Typst.
    order = sorted(names, key=lambda name: name != "booklet")
    started = {name: plugins.exporter(name)(job) for name in order}
    started["forms"] = list(started["forms"])

    def files() -> Iterator[OutputFile]:
        try:
            made = {name: list(started[name]) for name in order}
        finally:
            started.clear()  # That stops what is still being typeset.
        yield from (file for name in names for file in made[name])

    return files()


def _hand_outs(job: ExportJob) -> list[str]:
    names = ["sheets", "forms", "key"]
    if any(task.short for assignment in job.assignments for task in assignment.tasks):
        names += ["booklet", *["solutions"] * bool(job.options.get("solutions"))]
    return names


def reports(job: ExportJob, progress: Progress = unwatched) -> Iterator[OutputFile]:
    """Make the table of marks, the gradebook and the class report for `job.results`."""
    for name in REPORTS:
        yield from export(name, job, progress)


def feedback(
    job: ExportJob, results: Sequence[Result], progress: Progress = unwatched, **options: Any
) -> list[OutputFile]:
    """Make a page for each of `results`."""
    return export("feedback", replace(job, results=results), progress, **options)


def spare_filled_forms(
    folder: Path, files: Iterator[OutputFile], notices: list[Notice]
) -> Iterator[OutputFile]:
    """Leave out a blank form where the folder holds one of that name with answers in it."""
    for file in files:
        path = folder / file.name
        if path.suffix == ".xlsx" and path.is_file() and has_answers(path):
            notices.append(Notice(Message("services.form_kept"), path))
        else:
            yield file


def has_answers(path: Path) -> bool:
    from problembank.reading.answers import read_answers

    try:
        hand_ins = read_answers([path]).hand_ins
    except InputError:
        return False
    return any(entry.typed for hand_in in hand_ins for entry in hand_in.entries)
