"""Where a table of variants begins, and mending the rows that pasting or Word has run together."""

import re
from collections.abc import Iterator
from itertools import takewhile

from problembank.grids.grid import Row
from problembank.grids.headers import role_of

from .variant_cells import NUMBER
from .variant_numbers import digit_named, variants_in

_ROW_NUMBER = re.compile(
    r"(?:номер|№)\s?(?:строки|рядка|п/п|з/п)|row(?: number)?|цифра\sшифр[ау]", re.IGNORECASE
)
_PASTED_CORNER = re.compile(
    r"(?:номер|№) (?:строки|рядка)|row number|.{5,20} цифра(?: шифр[ау])?", re.IGNORECASE
)


def corner_of(row: Row) -> int | None:
    """Return the column headed "Variant", or failing that `№`."""
    roles = [role_of(cell) if cell[:1].isalpha() or "№" in cell else None for cell in row.cells]
    if ("variant", 0) in roles:
        return roles.index(("variant", 0))
    first = next(column for column, cell in enumerate(row.cells) if cell)
    return first if len(row.cells) > first + 1 and row.cells[first] in ("№", "#", "No") else None


def digit_corner_of(row: Row) -> int | None:
    """Return the column headed "Last digit" or "Row number"."""
    named = (i for i, c in enumerate(row.cells) if digit_named(c) or _ROW_NUMBER.fullmatch(c))
    return next(named, None) if len(row.cells) > 1 else None


def first_variant(row: Row) -> int | None:
    """Return where the variants begin, if the row ends in two or more cells of them."""
    count = len(list(takewhile(variants_in, reversed(row.cells))))
    return len(row.cells) - count if count > 1 else None


def is_split(row: Row) -> bool:
    """Tell whether this is a header that the file's separator has split into cells."""
    corner = corner_of(row)
    if corner is None:
        return digit_corner_of(row) is not None
    return len(row.cells) > 1 or row.cells[0].isascii()


def join_lone_labels(rows: list[Row]) -> list[Row]:
    """Mend pasted text, where a label may stand on the line above its numbers."""
    joined: list[Row] = []
    for row in rows:
        if row.cells[0].lower() in ("№", "номер") and corner_of(Row(0, [*row.cells[1:], "-"])) == 0:
            row = Row(row.number, row.cells[1:])
        first = first_variant(row)
        if first and digit_named(heading := " ".join(row.cells[:first])):
            row = Row(row.number, [heading, *row.cells[first:]])
        elif found := _PASTED_CORNER.match(" ".join(row.cells)):
            row = Row(row.number, [found[0], *row.cells[len(found[0].split()) :]])
        above = joined[-1] if joined else None
        if above and len(above.cells) == 1 and all(map(NUMBER.fullmatch, row.cells)):
            joined[-1] = Row(row.number, above.cells + row.cells)
        else:
            joined.append(row)
    return joined


def split_lines(row: Row) -> Iterator[Row]:
    """Yield a row for each line, if every cell lists as many, as in a table with no rules."""
    lines = [[line.strip() for line in cell.splitlines() if line.strip()] for cell in row.cells]
    counts = {len(own) for own in lines if own}
    if len(counts) > 1 or not any(own[1:] and all(map(NUMBER.fullmatch, own)) for own in lines):
        yield row
        return
    for place in range(max(counts)):
        yield row._replace(cells=[own[place] if own else "" for own in lines])
