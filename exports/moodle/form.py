"""The part of a question that follows its statement: what to take, the tables and the boxes."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from html import escape

from problembank import wording
from problembank.bank.problem import Task
from problembank.base.i18n import tr
from problembank.quantities.tables import Table
from problembank.steps.trace import Step
from problembank.wording import Field
from problembank.wording.html import delimited
from problembank.wording.quantities import unit_name
from problembank.wording.short import fixed_values

from .cloze import Box
from .hints import hint, how_to_type_infinity
from .markup import blocks, inline

_LONG_HINT = 200
"""MathJax does not break a formula, so a long one needs to scroll."""


def form(task: Task, made: Sequence[Box], lang: str) -> list[str]:
    """Return the form, cut at its boxes. Moodle filters each piece alone, so each is whole."""
    fields = wording.fields(task.trace, lang, fixed=True, short=task.short)
    opening = blocks(fixed_values(task, lang)) if task.short else ""
    if any(field.kind == "choice" for field in fields):
        opening += blocks(tr("wording.short_rule" if task.short else "moodle.take_as_told", lang))
    opening += "".join(_table(table, lang) for table in task.problem.tables(task.trace))
    if task.short:
        fields = [field for field in fields if field.name not in task.short.fixed]
        method = _lines(task, fields, lang, with_boxes=False)
        opening += _folded(tr("moodle.method", lang), "".join(filter(None, method)))
        fields = [field for field in fields if field.name in task.short.boxes]
    if any(box.qtype == "numerical" for box in made):
        opening += f'<p class="mt-3"><em>{tr("moodle.how_to_type", lang)}</em></p>'
    fragments, steps = [opening], (task.trace.steps[f.name] for f in fields if f.asked)
    for piece in _lines(task, fields, lang, with_boxes=True):
        if piece is None:
            fragments.append(_after(next(steps), made[len(fragments) - 1], lang))
        else:
            fragments[-1] += piece
    return fragments


def _lines(
    task: Task, fields: Sequence[Field], lang: str, *, with_boxes: bool
) -> Iterator[str | None]:
    """Yield HTML, and None for each box. A short form's hints stand in its method instead."""
    section, is_brief = "", with_boxes and task.short is not None
    for field in fields:
        if field.section and field.section != section and not is_brief:
            yield f'<h5 class="mt-4">{inline(field.section)}</h5>'
        section, has_box = field.section, with_boxes and field.asked
        symbol = delimited(field.symbol) if field.symbol else ""
        label = " ".join(filter(None, [inline(field.label), "" if has_box else symbol]))
        if is_brief and field.kind not in ("choice", "check", "options"):
            is_infinite = task.trace.steps[field.name].spec.infinite
            text = how_to_type_infinity(lang) if is_infinite else ""
        else:
            text = inline(hint(field, task.trace, lang))
        scrolls = ' style="overflow:auto hidden"' if len(text) > _LONG_HINT else ""
        text = f"<strong>{text}</strong>" if field.kind == "choice" else text
        yield f'<div class="mt-2"{scrolls}>{". ".join(filter(None, [label, text]))}</div>'
        if has_box:
            yield f"{symbol} = " if symbol else ""
            yield None


def _after(step: Step, box: Box, lang: str) -> str:
    """Return the unit, and what to type where a plain number is not the obvious answer."""
    if box.qtype == "shortanswer" and step.sort.form == "row":
        return f" ({tr('moodle.designation', lang)})"
    unit = f" {escape(unit_name(step.unit, lang))}"
    return f"{unit} ({tr('moodle.degrees', lang)})" if step.unit == "deg" else unit


def _folded(title: str, body: str) -> str:
    return f'<details class="mt-2"><summary>{title}</summary>{body}</details>'


@lru_cache(maxsize=512)
def _table(table: Table, lang: str) -> str:
    """Return a table folded away, without the end tags that HTML lets one leave out."""
    printed = wording.printed_table(table, lang)
    body = f"<p>{inline(printed.members)}</p>"
    if printed.rows:
        head = "".join(f"<th>{inline(cell)}" for cell in printed.headings)
        rows = "".join("<tr>" + "".join(f"<td>{inline(c)}" for c in row) for row in printed.rows)
        look = 'class="table table-sm table-bordered w-auto"'
        body = f'<div style="overflow-x:auto"><table {look}><tr>{head}{rows}</table></div>'
    notes = " ".join(inline(text) for text in (printed.note, printed.source) if text)
    title = tr("moodle.table", lang, title=inline(printed.title))
    return _folded(title, f'{body}<p class="small">{notes}</p>')
