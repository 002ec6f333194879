"""About where blocks fall on pages, and fitting figures into few of them.

Heights are estimated a little high for every format, so a document is not longer than foreseen.
"""

import math
import re
from collections.abc import Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

from problembank.wording import Picture

from . import model
from .measures import MM_PER_POINT, equation_lines, extent
from .model import TEXT_WIDTH, Banner, Block, Cell, Equation, Heading, Paragraph, Table

_ROOM = model.PAGE_HEIGHT - model.TOP - model.BOTTOM
_SIZE = re.compile(rb'(?<=/2000/svg" )width="(\d+\.?\d*)mm" height="(\d+\.?\d*)mm"(?= viewBox)')
_UNKNOWN_PICTURE = 70
_LINE_SPACING = 1.2
_FORMULA_ROOM = 0.8
_DENSE_POINTS = 9.5
"""More than is printed, since LibreOffice sets every formula in 12 points."""
_SPARE = 0.12
"""The share by which an estimate may be too high."""
_SCALES = (0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6)
_EASY_SCALE = 0.75
"""A figure is made smaller than this only to keep within the pages allowed."""


class Place(NamedTuple):
    page: int = 1
    used: float = 0.0


_TOP = Place()


def fitted(groups: Sequence[Sequence[Block]], pages: int) -> list[Block]:
    """Join the groups, with their figures small enough for `pages`, if that can be done."""
    sheet = cache(partial(_joined, groups))
    aim, smallest = end_of(sheet(_EASY_SCALE)).page, _SCALES[-1]
    if aim > pages and end_of(sheet(smallest)) < (pages + 1, _SPARE * pages * _ROOM):
        aim = pages
    return sheet(next((one for one in _SCALES if end_of(sheet(one)).page <= aim), smallest))


def _joined(groups: Sequence[Sequence[Block]], scale: float) -> list[Block]:
    """A figure that would leave a gap at the foot of a page moves among its group's paragraphs."""
    blocks: list[Block] = []
    place = _TOP
    for group in groups:
        texts = [block for block in group if not isinstance(block, Picture)]
        figures = [_scaled(block, scale) for block in group if isinstance(block, Picture)]
        own = next((n for n, block in enumerate(group) if isinstance(block, Picture)), len(texts))
        cuts = [own, *range(own + 1, len(texts) + 1), *range(own - 1, 0, -1)] if figures else [own]
        cuts = [cut for cut in cuts if cut == own or not getattr(texts[cut - 1], "leads", False)]
        orders = [[*texts[:cut], *figures, *texts[cut:]] for cut in cuts]
        ends = [end_of(order, place) for order in orders]
        best = min(ends)
        chosen = next(n for n, end in enumerate(ends) if end <= (best.page, best.used + 3))
        blocks, place = blocks + orders[chosen], ends[chosen]
    return blocks


def _scaled(picture: Picture, scale: float) -> Picture:
    """Shrink a drawing that states its size; an author's other pictures stay as they are."""
    size = _SIZE.search(picture.content, endpos=200)
    if size is None:
        return picture
    width, height = float(size[1]), float(size[2])
    scale *= TEXT_WIDTH / max(TEXT_WIDTH, width)
    sides = f'width="{width * scale:.1f}mm" height="{height * scale:.1f}mm"'.encode()
    return Picture("svg", picture.content.replace(size[0], sides, 1))


def end_of(blocks: Sequence[Block], start: Place = _TOP) -> Place:
    """Return where blocks end. A heading or a lead stays with what follows it."""
    (page, used), held = start, 0.0
    for block in blocks:
        for height in _heights(block):
            held += height
            if not (isinstance(block, Heading) or getattr(block, "leads", False)):
                page, used = (page + 1, held) if used + held > _ROOM else (page, used + held)
                held = 0.0
    return Place(page, used)


@lru_cache(maxsize=4096)
def _heights(block: Block) -> list[float]:
    """Return the heights of the pieces between which a page may break."""
    match block:
        case Banner():
            return [max(12 + 5 * len(block.facts), 35 * bool(block.code))]
        case Heading():
            return [5.5 + sum(_lines(f"{block.text} {block.aside}", TEXT_WIDTH, 13))]
        case Paragraph():
            points = _DENSE_POINTS if block.dense else model.BODY_POINTS
            points = model.SMALL_POINTS if block.small else points
            lines = _lines(block.text, TEXT_WIDTH - model.INDENT * block.depth, points)
            if len(lines) < 4:  # No line is left alone on a page.
                return [sum(lines) + 1]
            return [2 * lines[0], *lines[2:-2], 2 * lines[0] + 1]
        case Equation():
            return [10.0 * len(equation_lines(block))]
        case Table():
            rows = [tuple(map(Cell, block.headings))] * bool(block.headings)
            heights = [_row_height(block, row) for row in [*rows, *block.rows]]
            return [sum(heights) + 2] if block.is_short else heights
        case Picture():
            size = _SIZE.search(block.content, endpos=200)
            return [4.5 + (float(size[2]) if size else _UNKNOWN_PICTURE)]


def _row_height(table: Table, cells: Sequence[Cell]) -> float:
    heights = []
    for cell, first in zip(cells, model.first_columns(cells), strict=True):
        width = sum(table.widths[first : first + cell.span]) - 2 * model.CELL_PADDING
        heights.append(sum(_lines(cell.text, width, model.SMALL_POINTS)))
    return 1.0 + max(heights) + _FORMULA_ROOM * any("$" in cell.text for cell in cells)


def _lines(text: str, width: float, points: float) -> list[float]:
    em = points * MM_PER_POINT
    count = math.ceil(extent(text).whole * em / width)
    return [em * _LINE_SPACING] * max(1, count)
