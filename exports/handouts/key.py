"""The teacher's key. For the short form, a page for each student; else the worked solutions."""

from collections.abc import Callable, Iterator

from problembank.bank.assignments import Assignment
from problembank.bank.problem import Task
from problembank.plugins import ExportJob, OutputFile
from problembank.wording.accepted import accepted
from problembank.wording.form import listed_steps
from problembank.wording.markup import escape
from problembank.wording.phrases import sentences
from problembank.wording.quantities import as_printed, quantity
from problembank.wording.short import fixed_values, named_value

from ..documents.files import document_files
from ..documents.model import TEXT_WIDTH, Cell, Heading, Paragraph, Part, Table
from ..documents.paging import end_of
from ..labels import Labels, named
from . import solutions, task_texts

_WIDTHS = (TEXT_WIDTH - 87, 32, 55)
_ON_THE_WAY = (8, 5, 3, 0)
"""How many intermediate values of a problem to print, if the page has room."""


def export(job: ExportJob) -> Iterator[OutputFile]:
    """Write `key.pdf` for `job.assignments`, or by problem for `job.tasks`.

    It has the options of `solutions`.
    """
    if not task_texts.are_short(job.assignments):
        return solutions.export(job, "key")
    parts = [_page(job, assignment) for assignment in job.assignments]
    return document_files(job, {"key": parts}, len(parts))


def _page(job: ExportJob, assignment: Assignment) -> Part:
    say = Labels(job.lang)
    footer = f"{say('key')} · {say.footer(assignment)}"
    top = (
        Heading(escape(say.footer(assignment)), aside=escape(assignment.student.group)),
        Paragraph(f"{escape(job.work.title_in(job.lang))}. {say('key_advice')}", small=True),
    )
    headings, tasks = tuple(say.each("quantity right_value accepted")), assignment.tasks

    problems = [_rows(job, place, task) for place, task in enumerate(tasks, 1)]
    pages = []
    for most in _ON_THE_WAY:
        rows = tuple(row for with_values in problems for row in with_values(most))
        pages.append((*top, Table(headings, rows, _WIDTHS, ("left", "center", "center"))))
        if end_of(pages[-1]).page == 1:
            break
    return Part(footer, min(pages, key=lambda page: end_of(page).page))


def _rows(job: ExportJob, place: int, task: Task) -> Callable[[int], Iterator[tuple[Cell, ...]]]:
    """Return what gives a problem's rows, with at most so many intermediate values."""
    say, lang, trace = Labels(job.lang), job.lang, task.trace
    title = f"**{say.problem(place, task)}** ({escape(task.problem.id)})"
    lines = {line.name: line for line in task_texts.fields(task, lang)}
    between = [
        lines[step.name]
        for step in listed_steps(trace, task.short)
        if step.spec.ask and not step.asked and step.sort.form == "number" and step.kind != "choice"
    ]
    fixed, answers = fixed_values(task, lang, with_labels=False).replace("**", ""), []
    for step, others in zip(trace.asked, accepted(task, job.work, lang), strict=True):
        value = escape(quantity(as_printed(step), step.unit, lang, step.words).strip())
        line = lines[step.name]
        answers.append((Cell(named(line.label, line.symbol)), Cell(f"**{value}**"), Cell(others)))

    def with_values(most: int) -> Iterator[tuple[Cell, ...]]:
        yield (Cell(title, look="heading", span=len(_WIDTHS)),)
        count = min(most, len(between))
        spread = (between[(2 * n + 1) * len(between) // (2 * count)] for n in range(count))
        values = "; ".join(named_value(line, trace, lang, with_label=False) for line in spread)
        if note := sentences(fixed, say("on_the_way", values=values) if values else "").strip():
            yield (Cell(note, span=len(_WIDTHS)),)
        yield from answers

    return with_values
