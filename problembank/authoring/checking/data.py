"""Checks of the table of variants: slips of typing, and variants that are as good as the same."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from problembank.bank.givens import MEANT, read_cell
from problembank.bank.problem import Problem, Task
from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.quantities.values import Sort, plain
from problembank.sources.table_file import TABLE_SUFFIXES

from .findings import Finding, variant_files
from .likeness import key_of, twins

_FEWEST_VALUES = 5
_FAR = 3.0
"""A lost decimal comma or a doubled digit puts a value at least so many times from the others."""


def out_of_line(problem: Problem) -> Iterator[Finding]:
    for path, table, items, _ in variant_files(problem):
        for item in (item for item in items if item.sort.form == "number"):
            name, unit = item.name, table.units.get(item.name) or item.unit
            as_printed = replace(item, sort=Sort(unit=unit))
            texts = {variant: cells[name] for variant, cells in table.rows.items()}
            values = {v: float(plain(read_cell(as_printed, t, {}, {}))) for v, t in texts.items()}
            odd = _odd_ones({variant: abs(value) for variant, value in values.items() if value})
            rest = sorted(value for variant, value in values.items() if variant not in odd)
            for variant in (variant for variant in odd if not texts[variant].endswith(MEANT)):
                message = Message(
                    "check.out_of_line",
                    variant=variant,
                    name=name,
                    text=texts[variant],
                    low=f"{rest[0]:g}",
                    high=f"{rest[-1]:g}",
                )
                notice = Notice(message, path, table.cell_lines[variant, name])
                yield Finding(notice, False, (variant, name))


def _odd_ones(sizes: Mapping[str, float]) -> list[str]:
    """Return the few variants at either end that a gap much wider than the usual ones cuts off."""
    if len(sizes) < _FEWEST_VALUES:
        return []
    order, few = sorted(sizes, key=sizes.__getitem__), 1 + len(sizes) // 20
    gaps = [math.log(sizes[b]) - math.log(sizes[a]) for a, b in pairwise(order)]
    wide = max(math.log(_FAR), 1.5 * max(gaps[few:-few], default=0.0))
    below = max((n for n in range(1, few + 1) if gaps[n - 1] >= wide), default=0)
    above = max((n for n in range(1, few + 1) if gaps[-n] >= wide), default=0)
    return sorted(order[:below] + order[len(order) - above :])


def stale_copies(problem: Problem) -> Iterator[Finding]:
    """Excel offers to save a CSV file as a workbook, and the edit then goes where nothing reads."""
    named = {part.path for part in variant_files(problem)}
    for folder in problem.file.parent, problem.file.parent / "tables":
        files = [path for suffix in TABLE_SUFFIXES for path in sorted(folder.glob(f"*{suffix}"))]
        read: dict[str, Path] = {}
        for path in sorted(files, key=lambda path: path not in named):
            if (used := read.setdefault(path.stem, path)) != path:
                yield Finding(Notice(Message("check.not_read", used=used.name), path), False, path)


def alike(tasks: Sequence[Task]) -> Iterator[Finding]:
    problem = tasks[0].problem
    for message in twins({task.variant: key_of(problem, task.trace) for task in tasks}):
        yield Finding(Notice(message, variant_files(problem)[0].path), False, message.key)
