"""A student's sheet in the short form: statements, fixed values, citations, and the answer page."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, zip_longest

from problembank.bank.assignments import Assignment
from problembank.bank.problem import Task
from problembank.base.i18n import tr
from problembank.plugins import ExportJob
from problembank.wording import Field
from problembank.wording.drawn import hints
from problembank.wording.markup import escape, in_a_sentence
from problembank.wording.phrases import sentences
from problembank.wording.short import fixed_values

from ..documents.model import TEXT_WIDTH, Banner, Block, Cell, Heading, Paragraph, Part, Table
from ..documents.paging import fitted
from ..labels import Labels, named
from . import task_texts
from .answer_page import answer_pages
from .methods import Contents, contents, tables_needed

_PAGES = 3
"""Before the answer page."""
_MOST_LABELLED = 3
_BOX = Cell(look="carried")
"""Yellow, as in the XLSX form, and lower than a box for handwriting."""
_TYPED_WIDTHS = (TEXT_WIDTH / 2 - 37, 12, 14, 11) * 2


def short_sheet(job: ExportJob, assignment: Assignment, banner: Banner, *, typed: bool) -> Part:
    """With `typed`, for Word, what to find is a table into which answers can be typed."""
    say, held = Labels(job.lang), contents(job.work, job.lang)
    advice = sentences(
        tr("wording.short_rule", job.lang),
        say("short_advice"),
        say("typed_advice") if typed else "",
        say("sheet_link", link=escape(assignment.link)) if assignment.link else "",
    )
    groups: list[list[Block]] = [[banner, Paragraph(advice, small=True)]]
    for place, task in enumerate(assignment.tasks, 1):
        citation, additions = _cited(task, held, say, with_tables=job.options.get("tables", True))
        blocks = [
            replace(block, leads=False, dense=typed) if isinstance(block, Paragraph) else block
            for block in task_texts.statement(task, job.lang)
        ]
        blocks += _orders(task, citation, say, typed=typed)
        groups += [[say.heading(place, task), *blocks], additions]
    blocks = fitted(groups, _PAGES) + answer_pages(job.work, assignment, job.lang)
    return Part(say.footer(assignment), tuple(blocks))


def _orders(task: Task, citation: str, say: Labels, *, typed: bool) -> list[Block]:
    """Return what to take and what to find. The booklet has the labels of many fixed values."""
    is_few = task.short is not None and len(task.short.fixed) <= _MOST_LABELLED
    given = fixed_values(task, say.lang, with_labels=is_few)
    boxes = [field for field in task_texts.fields(task, say.lang) if field.asked]
    diagrams = task.trace.diagrams
    advice = hints.how_to_fill(diagrams, say.lang) if diagrams else ""
    if not typed:
        names = [
            ", ".join(filter(None, [named(in_a_sentence(box.label), box.symbol), escape(box.unit)]))
            for box in boxes
            if not task.trace.steps[box.name].spot
        ]
        names += [hints.to_find(diagrams, say.lang)] if diagrams else []
        find = f"**{say('find')}:** {'; '.join(names)}. {citation}"
        return [Paragraph(text) for text in (given, find, advice) if text]
    cells = [
        (Cell(b.label), Cell(f"${b.symbol} =$" * bool(b.symbol)), _BOX, Cell(escape(b.unit)))
        for b in boxes
    ]
    pairs = zip_longest(cells[::2], cells[1::2], fillvalue=(Cell(),) * 4)
    rows = tuple(left + right for left, right in pairs)
    table = Table((), rows, _TYPED_WIDTHS, ("left", "right", "left", "left") * 2, fold=4)
    lead = sentences(given, citation, advice, hints.shape_hint(say.lang) if diagrams else "")
    return [*[Paragraph(lead, dense=True)] * bool(lead), *[table] * bool(rows)]


def _cited(
    task: Task, held: Contents, say: Labels, *, with_tables: bool
) -> tuple[str, list[Block]]:
    """Return the citation of the booklet, and whatever the task needs that the booklet lacks."""
    method, lines = held.method(task.problem.id), held.lines(task)
    known = {item.line: n for n, item in enumerate(method.items if method else (), 1)}
    places = [known[line] for line in lines if line in known]
    tables = {table: held.table_number(table) for table in tables_needed(task)}
    numbers = sorted(filter(None, tables.values()))
    cited = [say("method_n", n=method.number)] if method and places else []
    if method and places and places != list(range(1, len(method.items) + 1)):
        cited[0] += ", " + say("items", numbers=_ranges(places))
    if numbers:
        cited.append(
            say("tables_cited" if numbers[1:] else "table_cited", numbers=_ranges(numbers))
        )
    blocks = list(_own_lines(lines, known, say))
    for table in (table for table, number in tables.items() if with_tables and not number):
        printed = task_texts.printed_table(table, say.lang)
        blocks += [Heading(printed.title, 2), *task_texts.reference(printed, table)]
    return f"*{'; '.join(cited)}.*" * bool(cited), blocks


def _own_lines(lines: Sequence[Field], known: dict[Field, int], say: Labels) -> Iterator[Block]:
    last = 0
    for is_known, run in groupby(lines, known.__contains__):
        if is_known:
            last = known[list(run)[-1]]
            continue
        lead = say("after_item", n=last) if last else say("first_items")
        yield Paragraph(lead, small=True, leads=True)
        for line in run:
            yield Paragraph(task_texts.method_line(line), depth=1, marker="•")


def _ranges(numbers: Sequence[int]) -> str:
    """Return `1–4, 6, 7`."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    return ", ".join(f"{r[0]}–{r[-1]}" if len(r) > 2 else ", ".join(map(str, r)) for r in runs)
