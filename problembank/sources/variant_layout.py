"""The ways that guides lay out a table of variants, each turned into records."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from problembank.base.errors import ProblemError
from problembank.grids.grid import Grid, Row

from .variant_cells import NUMBER, Cell, are_code_letters, as_letter
from .variant_corners import corner_of, digit_corner_of, first_variant, split_lines
from .variant_numbers import VARIANT, digit_named, variants_in

_LETTER = re.compile(r"букв[аы]|літер[аи]|letters?", re.IGNORECASE)
_MOST_HEADER_ROWS = 4


class Block(NamedTuple):
    """A table turned so that each record is one variant: its number, then a cell per label.

    A label is all that stands over or beside its column, joined by semicolons.
    """

    labels: list[Cell]
    records: list[list[Cell]]
    heading: str
    """What stands over the numbers of the variants."""


def blocks(grid: Grid) -> Iterator[Block]:
    """Yield each part of the table: guides repeat the header when a table is continued."""
    rows = [line for row in grid.rows for line in split_lines(row)]
    find = corner_of if any(corner_of(row) is not None for row in rows) else digit_corner_of
    corners = [find(row) for row in rows]
    starts = [
        (i, at) for i, at in enumerate(corners) if at is not None and not _goes_on(rows, i, at)
    ]
    for (start, corner), (end, _) in zip(starts, [*starts[1:], (None, 0)], strict=False):
        header, *body = rows[start:end]
        if _LETTER.fullmatch(header.cells[-1]):
            header = header._replace(cells=header.cells[:-1])
        heading, first = header.cell(corner), first_variant(header)
        is_list = first is not None and not any(variants_in(r.cell(corner)) for r in body[:2])
        if VARIANT.fullmatch(header.cells[-1]) or is_list:
            plain = [i for i, cell in enumerate(header.cells) if VARIANT.fullmatch(cell)]
            first = min(plain if first is None else [first, *plain])
            yield _across(header, body, first, grid, heading)
        elif body and (first := _under_title(header, corner, body[0])):
            yield _across(body[0], body[1:], first, grid, heading)
        elif body:
            yield from _side_by_side(header, body, corner, grid)


def _goes_on(rows: Sequence[Row], place: int, corner: int) -> bool:
    """Tell whether a corner is merged with the one above, in a header of several rows."""
    row, above = rows[place], rows[place - 1]
    is_across = any(VARIANT.fullmatch(one.cells[-1]) or first_variant(one) for one in (row, above))
    return place > 0 and above.cell(corner) == row.cells[corner] and not is_across


def _under_title(header: Row, corner: int, below: Row) -> int | None:
    """Return where the variants begin, if "Variants" is a title over the row of their numbers."""
    first = first_variant(below)
    if not first or corner != len(header.cells) - 1 or first < corner:
        return None
    return None if any(map(NUMBER.fullmatch, below.cells[:first])) else first


def _side_by_side(header: Row, body: list[Row], corner: int, grid: Grid) -> Iterator[Block]:
    """Yield the halves of a table that is folded or has two corners, or else the whole of it."""
    heading = header.cells[corner]

    def is_header(row: Row) -> bool:
        return row.cell(corner) in ("", heading) and not any(map(NUMBER.fullmatch, row.cells))

    top = [header, *takewhile(is_header, body[: _MOST_HEADER_ROWS - 1])]
    body, width = body[len(top) - 1 :], max(len(row.cells) for row in top)
    if grid.separator == " ":  # Pasted letters have no empty cell under the variants.
        body = [_indented(row, width) for row in body]
    for row in body:
        if grid.overflows(row, top[-1]._replace(cells=[""] * width)):
            raise ProblemError("reading.extra_cells").at(None, row.number)
    body = [_spread(row, top, corner + 1, grid) for row in body]
    starts = [
        at
        for at, cell in enumerate(header.cells)
        if (cell == heading or digit_named(cell)) and all(r.cell(at) in ("", cell) for r in top)
    ]
    top = [_spread(row, top[n + 1 :] or top, corner + 1, grid) for n, row in enumerate(top)]
    parts = [slice(a, b) for a, b in pairwise([*starts, None])]
    has_own_rows = all(body and variants_in(body[0].cell(at)) for at in starts)
    if len(parts) < 2 or not has_own_rows or any(b == a + 1 for a, b in pairwise(starts)):
        yield _down(top, body, corner, grid)
        return
    for part in parts:
        own = [Row(row.number, row.cells[part]) for row in top]
        yield _down(
            own, [Row(r.number, r.cells[part]) for r in body if any(r.cells[part])], 0, grid
        )


def _indented(row: Row, width: int) -> Row:
    is_short = len(row.cells) == width - 1 and all(map(as_letter, row.cells))
    return row._replace(cells=["", *row.cells]) if is_short else row


def _spread(row: Row, header: Sequence[Row], first: int, grid: Grid) -> Row:
    """Repeat a value that is merged across, under each heading that it wholly covers."""
    if not grid.spans:
        return row
    cells = row.cells + [""] * (max(len(one.cells) for one in header) - len(row.cells))
    for start in range(first, len(row.cells)):
        end = start + grid.spans.get((row.number, start), 1)
        for column in range(start + 1, min(end, len(cells))):
            headed = (one.number for one in header if one.cell(column))
            if any(column + grid.spans.get((number, column), 1) <= end for number in headed):
                cells[column] = row.cells[start]
    return row._replace(cells=cells)


def _label(pieces: Sequence[str]) -> str:
    return "; ".join(" ".join(piece.split()) for piece in dict.fromkeys(pieces) if piece)


def _down(top: list[Row], body: list[Row], corner: int, grid: Grid) -> Block:
    width, pasted = max(len(row.cells) for row in top), grid.separator == " "
    order = [corner, *(column for column in range(width) if column != corner)]
    lettered = [row for row in top if are_code_letters(map(row.cell, order[1:]))]
    top = [row for row in top if row not in lettered] or top
    records = []
    for row in (*_without_numbering(body, corner), *lettered):
        is_letter = not row.cell(corner) and any(len(cell) == 1 for cell in row.cells)
        is_alone = sum(map(bool, row.cells)) == 1 and not is_letter
        if is_alone and not VARIANT.fullmatch(row.cell(corner)):
            continue  # A caption or a note.
        if pasted and len(row.cells) != width:
            cause = "reading.few_cells" if len(row.cells) < width else "reading.extra_cells"
            raise ProblemError(cause).at(None, row.number)
        records.append([Cell(row.cell(column), row.number) for column in order])
    labels = [Cell(_label([row.cell(at) for row in top]), top[-1].number) for at in order[1:]]
    return Block(labels, records, top[0].cell(corner))


def _without_numbering(body: list[Row], corner: int) -> list[Row]:
    """Drop the rows that number the columns: 1, 2, 3, with no variant 2 to follow."""
    cells = body[0].cells if len(body) > 1 else []
    is_numbering = len(cells) > 2 and cells == [str(n + 1) for n in range(len(cells))]
    if is_numbering and variants_in(body[1].cell(corner)) != ["02"]:
        return [row for row in body if row.cells != cells]
    return body


def _across(header: Row, body: list[Row], first: int, grid: Grid, heading: str) -> Block:
    pasted = grid.separator == " "
    labels: list[Cell] = []
    records = [[Cell(number, header.number)] for number in header.cells[first:]]
    filled = [row for row in body if len(row.cells) > first]
    beside = (at for at in range(first) if are_code_letters(row.cell(at) for row in filled))
    letter_at = None if pasted or len(records) != 10 else next(beside, len(header.cells))
    letters = [Cell("", header.number)]
    for row in body:
        start = first
        if pasted:  # A label may be several words, but no word of it is a number.
            letter_at = len(row.cells)
            if len(records) == 10 and as_letter(row.cells[-1]) and len(row.cells) > 11:
                letter_at -= 1
            start = max(letter_at - len(records), 0)
            if not start or NUMBER.fullmatch(row.cells[start - 1]):
                if any(map(NUMBER.fullmatch, row.cells[-1:])):
                    cause = "reading.extra_cells" if start else "reading.few_cells"
                    raise ProblemError(cause).at(None, row.number)
                continue
        elif grid.overflows(row, header):
            raise ProblemError("reading.extra_cells").at(None, row.number)
        pieces = [cell for at, cell in enumerate(row.cells[:start]) if at != letter_at]
        labels.append(Cell(" ".join(pieces) if pasted else _label(pieces), row.number))
        letters.append(Cell(as_letter(row.cell(letter_at)), row.number))
        values = _spread(row, [header], first, grid) if any(row.cells[:first]) else row
        for column, record in enumerate(records, start):
            record.append(Cell(values.cell(column), row.number))
    records.append(letters)
    return Block(labels, [one for one in records if any(cell.text for cell in one)], heading)
