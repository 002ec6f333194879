"""What documents print of a task, worked out once however many students and exports share it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from problembank import wording
from problembank.bank.assignments import Assignment
from problembank.bank.problem import Task
from problembank.quantities.tables import Table
from problembank.wording import Field, PrintedTable
from problembank.wording.markup import escape
from problembank.wording.phrases import sentences
from problembank.wording.short import task_fields

from ..documents.model import Block, Paragraph
from ..documents.prose import prose
from ..documents.tables import compact_tables
from ..labels import named, sentence

printed_table = lru_cache(maxsize=256)(wording.printed_table)
fields = task_fields
once_per_task = lru_cache(maxsize=600)
_PLAIN_LOOKUPS = (("interpolate",), ("up_to",), ("from",))
"""Only these may lie on their side: hints and legends speak of other tables' rows and columns."""


def are_short(assignments: Sequence[Assignment]) -> bool:
    return any(task.short for assignment in assignments for task in assignment.tasks)


@once_per_task
def statement(task: Task, lang: str) -> tuple[Block, ...]:
    """Return the statement, then its figure, kept on one page."""
    figure = wording.figure(task.problem, task.trace, lang)
    blocks = prose(wording.statement(task, lang))
    if figure is None:
        return tuple(blocks)
    return (*(replace(b, leads=True) if isinstance(b, Paragraph) else b for b in blocks), figure)


def tables(tasks: Iterable[Task], lang: str) -> dict[PrintedTable, Table]:
    """Return each reference table that the tasks use, once, with what it was printed from."""
    used = dict.fromkeys(table for task in tasks for table in task.problem.tables(task.trace))
    return {printed_table(table, lang): table for table in used}


def method_line(line: Field) -> str:
    """Return a step of a method in running text: what to find, in which unit, and how."""
    is_formula = bool(line.label) and line.hint.startswith(f"${line.symbol} = ")
    name = line.label if is_formula else named(line.label, line.symbol)
    name = ", ".join(filter(None, [name, escape(line.unit)]))
    return sentences(f"{name}:" if is_formula else sentence(name), line.hint)


@lru_cache(maxsize=256)
def reference(table: PrintedTable, source: Table) -> tuple[Block, ...]:
    small_print = sentences(sentence(table.source), table.note)
    blocks: list[Block] = [Paragraph(small_print, small=True, leads=True)] if small_print else []
    if len(table.headings) == 1 and table.rows:
        return (*blocks, Paragraph(f"{table.headings[0]}: {'; '.join(r[0] for r in table.rows)}"))
    if table.rows:
        may_turn = tuple(source.keys.values()) in _PLAIN_LOOKUPS
        return (*blocks, *compact_tables(table.headings, table.rows, may_turn=may_turn))
    return (*blocks, Paragraph(table.members))
