"""Where everything stands on an answer page, for the code that prints it and the code that reads.

Lengths are millimetres from the top left corner of the first corner mark. Pages already printed
are read by these figures: a change to any of them needs a new `page_code.MARKER`.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import ceil
from typing import Literal, NamedTuple

from problembank.bank.problem import Task
from problembank.base.i18n import LANGUAGES
from problembank.quantities.values import Value
from problembank.steps.entries import row_spellings, word_options
from problembank.steps.kinds.options import Quiz
from problembank.steps.trace import Step
from problembank.wording.quantities import value_name


class Rect(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def corners(self) -> list[tuple[float, float]]:
        """Clockwise from the top left."""
        right, bottom = self.x + self.width, self.y + self.height
        return [(self.x, self.y), (right, self.y), (right, bottom), (self.x, bottom)]

    def grown(self, by: float) -> "Rect":
        return Rect(self.x - by, self.y - by, self.width + 2 * by, self.height + 2 * by)


WIDTH, HEIGHT = 175, 254
_MARK = 8
MARKS = {
    Rect(0, 0, _MARK, _MARK): ("1011", "0101", "0011", "0010"),
    Rect(WIDTH - _MARK, 0, _MARK, _MARK): ("0000", "1111", "1001", "1010"),
    Rect(WIDTH - _MARK, HEIGHT - _MARK, _MARK, _MARK): ("0011", "0011", "0010", "1101"),
    Rect(0, HEIGHT - _MARK, _MARK, _MARK): ("1001", "1001", "0100", "0110"),
}
"""ArUco markers: a black border around these cells, of which 1 is white."""
CODE = Rect(137, 0, 26, 26)

COLUMNS, ROWS = 4, 14
PER_PAGE = COLUMNS * ROWS
BOX_WIDTH, BOX_HEIGHT, LINE = 41.5, 9.0, 0.25
_FIRST_ROW, _ROW_PITCH = 35.5, 15.3
_COLUMN_PITCH = (WIDTH - BOX_WIDTH) / (COLUMNS - 1)
_MOST_TICKS, _LONGEST_TICK = 4, 16


@dataclass(frozen=True, slots=True)
class Box:
    """All that the reader knows of a question. Nothing in it depends on the right answer."""

    problem: str
    step: str
    unit: str
    frame: Rect
    kind: Literal["number", "name", "ticks"]
    names: tuple[str, ...] = ()
    """The options to tick, in order; or every spelling of every row of the catalogue."""
    takes_several: bool = False

    @property
    def ticks(self) -> list[Rect]:
        """A square for each option, two to a line; of more than four letters, four to a line."""
        if self.kind != "ticks":
            return []
        x, y, width, height = self.frame
        side, tops = (4.6, [2.2]) if len(self.names) == 2 else (3.0, [1.0, height - 4.0])
        across = 2 if len(self.names) <= _MOST_TICKS else 4
        lefts = [1.5 + width * place / across for place in range(across)]
        squares = [Rect(x + left, y + top, side, side) for top in tops for left in lefts]
        return squares[: len(self.names)]


Page = tuple[Box, ...]


def pages_of(tasks: Sequence[Task], lang: str) -> list[Page]:
    """Return a box for each asked step. Each problem begins a row, if that costs no page."""
    cells = [_cells(task) for task in tasks]
    counts = [own[-1] + 1 if own else 0 for own in cells]
    in_rows = [ceil(count / COLUMNS) * COLUMNS for count in counts]
    counts = in_rows if any(task.trace.diagrams for task in tasks) else counts
    total = ceil(sum(counts) / PER_PAGE)
    starts = accumulate(in_rows if sum(in_rows) <= total * PER_PAGE else counts, initial=0)
    pages: list[list[Box]] = [[] for _ in range(total)]
    for task, own, start in zip(tasks, cells, starts, strict=False):
        for place, step in zip(own, task.trace.asked, strict=True):
            page, cell = divmod(start + place, PER_PAGE)
            pages[page].append(_box(task.problem.id, step, _frame(cell), lang))
    return [tuple(page) for page in pages]


def _cells(task: Task) -> list[int]:
    """Each stretch of a diagram has a row to itself."""
    cells, cell, before = [], 0, None
    for step in task.trace.asked:
        stretch = step.spot and step.spot.stretch
        cell = cell if stretch == before else ceil(cell / COLUMNS) * COLUMNS
        cells.append(cell)
        cell, before = cell + 1, stretch
    return cells


def _frame(cell: int) -> Rect:
    row, column = divmod(cell, COLUMNS)
    return Rect(column * _COLUMN_PITCH, _FIRST_ROW + row * _ROW_PITCH, BOX_WIDTH, BOX_HEIGHT)


def options(step: Step) -> Sequence[Value]:
    """Return all that may be answered, unless it is a number or any text."""
    if step.sort.table is not None:
        return step.sort.table.rows
    if isinstance(step.rule, Quiz):
        return list(step.rule.texts)
    if step.sort.form == "bool":
        return True, False
    return word_options(step) if step.sort.form == "text" else ()


def _box(problem: str, step: Step, frame: Rect, lang: str) -> Box:
    """Words are ticked where they fit, since joined-up Cyrillic cannot be read."""
    where = problem, step.name, step.unit, frame
    if step.sort.form == "number":
        return Box(*where, "number")
    values = options(step)
    names = [value_name(value, lang, step.words) for value in values]
    if isinstance(step.rule, Quiz):
        return Box(*where, "ticks", tuple(names), step.rule.takes_several)
    # In any language, so that the kind of box does not depend on the sheet's.
    every = [value_name(v, code, step.words) for v in values for code in LANGUAGES]
    if 1 < len(values) <= _MOST_TICKS and max(map(len, every)) <= _LONGEST_TICK:
        return Box(*where, "ticks", tuple(names))
    rows = step.sort.table.rows if step.sort.table else ()
    spellings = [*names, *every, *(spelling for row in rows for spelling in row_spellings(row))]
    return Box(*where, "name", tuple(dict.fromkeys(spellings)))
