"""Individual sheets: each student's problems with their own numbers and boxes for the answers."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain, groupby

from problembank.bank.assignments import Assignment
from problembank.plugins import ExportJob, OutputFile
from problembank.wording import Field, Picture
from problembank.wording.markup import escape
from problembank.wording.phrases import sentences

from ..documents.files import formats_of, students_files
from ..documents.measures import MM_PER_POINT, extent
from ..documents.model import (
    BODY_POINTS,
    CELL_PADDING,
    TEXT_WIDTH,
    Banner,
    Block,
    Cell,
    Heading,
    Paragraph,
    Part,
    Table,
)
from ..labels import Labels, named
from . import task_texts
from .short_sheet import short_sheet

_CODE_SIZE, _BOX_WIDTH, _LEAST_WIDTH, _MOST_WIDTH = 28, 32, 16, 34


def export(job: ExportJob) -> Iterator[OutputFile]:
    """Write `sheets.pdf`, or `sheets/<record book> <name>.pdf`, for `job.assignments`.

    Options:
        formats: any of `pdf` (the default), `docx` and `html`.
        per_student: a file for each student instead of one for the class.
        tables: append the reference tables that a student's problems use; on by default.
            The short form has only those that its booklet lacks.
        duplex: start each student on a fresh leaf, for printing on both sides.
    """
    formats, is_short = formats_of(job), task_texts.are_short(job.assignments)
    typed = ["docx"] if is_short and "docx" in formats else []
    runs = [run for run in ([name for name in formats if name not in typed], typed) if run]
    started = []
    for run in runs:
        advance = job.advance if run is runs[-1] else lambda: None
        own = replace(job, options={**job.options, "formats": run}, advance=advance)
        pages = [(one.student, _sheet(own, one, typed=run is typed)) for one in job.assignments]
        separate = bool(job.options.get("per_student"))
        started.append(students_files(own, "sheets", pages, separate=separate))
    return chain(*started)


def _sheet(job: ExportJob, assignment: Assignment, *, typed: bool) -> Part:
    say, link = Labels(job.lang), assignment.link
    title, code = escape(job.work.title_in(job.lang)), _qr_code(link) if link else None
    banner = Banner(title, "", say.facts(assignment), code)
    if task_texts.are_short([assignment]):
        return short_sheet(job, assignment, banner, typed=typed)
    advice = sentences(say("sheet_advice"), say("sheet_link", link=escape(link)) if link else "")
    blocks: list[Block] = [banner]
    blocks.append(Paragraph(advice, small=True))
    for place, task in enumerate(assignment.tasks, 1):
        blocks += [say.heading(place, task), *task_texts.statement(task, job.lang)]
        blocks += _form(task_texts.fields(task, job.lang))
    if job.options.get("tables", True) and (
        tables := task_texts.tables(assignment.tasks, job.lang)
    ):
        blocks.append(Heading(say("reference_tables")))
        for place, (table, source) in enumerate(tables.items(), 1):
            blocks.append(Heading(f"{say('table_n', n=place)} {table.title}", 2))
            blocks += task_texts.reference(table, source)
    return Part(say.footer(assignment), tuple(blocks))


def _qr_code(link: str) -> Picture:
    import segno

    code, svg = segno.make_qr(link, error="m"), io.BytesIO()
    scale = round(_CODE_SIZE / code.symbol_size(border=2)[0], 3)
    code.save(svg, kind="svg", scale=scale, unit="mm", border=2, light="#fff")
    return Picture("svg", svg.getvalue())


@lru_cache(maxsize=256)
def _form(fields: tuple[Field, ...]) -> tuple[Table, ...]:
    rows: list[tuple[Cell, ...]] = []
    for section, lines in groupby(fields, lambda field: field.section):
        if section:
            rows.append((Cell(f"**{section}**", look="heading", span=4),))
        rows += map(_form_row, lines)
    symbols, units = (_width([row[c].text for row in rows if len(row) == 4]) for c in (1, 3))
    widths = (TEXT_WIDTH - symbols - _BOX_WIDTH - units, symbols, _BOX_WIDTH, units)
    form = Table((), tuple(rows), widths, ("left", "right", "left", "left"), grid=False)
    return (form,) if rows else ()


def _form_row(field: Field) -> tuple[Cell, ...]:
    if not field.asked:
        return (Cell(named(field.label, field.symbol), field.hint, span=4),)
    label = Cell(field.label, field.hint) if field.label else Cell(field.hint)
    symbol = f"${field.symbol} =$" if field.symbol else ""
    return label, Cell(symbol), Cell(look="box"), Cell(escape(field.unit))


def _width(texts: Sequence[str]) -> float:
    ems = max((extent(text).whole for text in texts), default=0.0)
    needed = ems * BODY_POINTS * MM_PER_POINT + 2 * CELL_PADDING + 1
    return min(max(round(needed), _LEAST_WIDTH), _MOST_WIDTH)
