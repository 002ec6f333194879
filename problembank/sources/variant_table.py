"""A problem's table of data, with the variants down the side or across the top."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path

from problembank.base.errors import InputError, ProblemError
from problembank.grids.grid import Grid, read_grids
from problembank.quantities.typed import unit_from_label

from .variant_headings import Heading, Wanted, heading_of
from .variant_layout import DASHES, NUMBER, Block, Cell, blocks, is_split, join_lone_labels
from .variant_numbers import digit_named, variants_in


@dataclass(frozen=True, slots=True)
class VariantTable:
    rows: dict[str, dict[str, str]]
    """Two-digit variant, then name, then the cell's text."""
    units: dict[str, str]
    """The Pint unit of each name whose label states one."""
    lines: dict[str, int]
    """The row of each variant; for variants across the top, the row of their numbers."""
    cell_lines: dict[tuple[str, str], int]
    """The row of each variant's cell of each name."""
    powers: dict[str, tuple[int, Cell]] = field(default_factory=dict)
    """The exponent and the label of each `F·10⁻³`, which guides mean either way. Not applied."""
    letters: dict[str, Cell] = field(default_factory=dict)
    """The letter under each name's column, or `tens` if the second-last digit heads the table."""


def read_variant_table(
    path: Path,
    names: Sequence[str],
    *,
    also: Mapping[str, Sequence[str]] | None = None,
    encoding: str | None = None,
    shown_as: str | None = None,
) -> VariantTable:
    """Return the cells of the given names for every variant. Other columns are ignored.

    `also` has the other symbols and words that may head a name's column.
    """
    wanted = {name: (also or {}).get(name, ()) for name in names}
    grids = read_grids(path, encoding, shown_as=shown_as)
    if grids[0].separator and not any(is_split(row) for row in grids[0].rows):
        grids = read_grids(path, encoding, shown_as=shown_as, spaces=True)
        grids = [replace(grids[0], rows=join_lone_labels(grids[0].rows))]
    if len(grids) > 1 and not grids[0].sheet:
        grids = [_of_document(grids, wanted)]
    for grid in sorted(grids, key=lambda grid: grid.hidden):
        table = VariantTable({}, {}, {}, {})
        try:
            for block in blocks(grid):
                _add(block, wanted, table)
        except InputError as error:
            raise error.at(grid.file) from None
        if table.rows:
            return table
    raise ProblemError("reading.no_variants").at(grids[0].file)


def _of_document(grids: Sequence[Grid], names: Wanted) -> Grid:
    """Join the tables of a Word file that hold these names, and those that continue them."""
    whole = Grid(grids[0].file, [], spans={k: v for g in grids for k, v in g.spans.items()})
    goes_on = False
    for grid in grids:
        last = grid.rows[-1]
        if labels := [label.text for block in blocks(grid) for label in block.labels]:
            goes_on = any(heading_of(label, names) for label in labels)
        else:
            goes_on = goes_on and last.width == whole.rows[-1].width
        if goes_on:
            whole.rows.extend(row for row in grid.rows if row.width > 1)
    return whole if whole.rows else grids[0]


def _add(block: Block, names: Wanted, table: VariantTable) -> None:
    if not block.records or not (block.labels or not names):
        return
    places, scales = _places(block, names, table)
    if digit_named(block.heading) == "tens":
        table.letters.update(dict.fromkeys(places, Cell("tens", block.labels[0].row)))
    for number, *cells in block.records:
        own = {name: cells[place] for name, place in places.items()}
        is_letters = all(len(cell.text) == 1 and cell.text.isalpha() for cell in own.values())
        if own and is_letters and not number.text:
            table.letters.update(own)
            continue
        if not (variants := variants_in(number.text)):
            raise ProblemError("reading.bad_variant", text=number.text).at(None, number.row)
        for variant in variants:
            if variant in table.rows:
                first = table.lines[variant]
                error = ProblemError("reading.repeated_variant", variant=variant, first=first)
                raise error.at(None, number.row)
            for name, cell in own.items():
                if not cell.text:
                    error = ProblemError("reading.empty_cell", name=name, variant=variant)
                    raise error.at(None, cell.row)
                table.cell_lines[variant, name] = cell.row
            table.rows[variant] = {n: _scaled(n, cell, scales[n]) for n, cell in own.items()}
            table.lines[variant] = number.row


def _scaled(name: str, cell: Cell, exponent: int) -> str:
    if not exponent or cell.text in DASHES:
        return cell.text
    if not NUMBER.fullmatch(text := cell.text.removesuffix("!")):
        raise ProblemError("author.not_a_number", name=name, text=text).at(None, cell.row)
    number = Decimal(re.sub("[−–]", "-", text).replace(",", ".")).scaleb(exponent)
    return f"{number:f}{cell.text[len(text) :]}"


def _places(
    block: Block, names: Wanted, table: VariantTable
) -> tuple[dict[str, int], dict[str, int]]:
    """Return each name's place among the labels and its power of ten, and note its unit."""
    claims: dict[str, list[tuple[Heading, int]]] = {name: [] for name in names}
    for place, label in enumerate(block.labels):
        if heading := heading_of(label.text, names):
            claims[heading.name].append((heading, place))
    places, scales = {}, {}
    for name, found in claims.items():
        if not found:
            seen = ", ".join(f"“{label.text}”" for label in block.labels[:30] if label.text)
            error = ProblemError("reading.missing_name", name=name, seen=seen)
            raise error.at(None, block.labels[0].row)
        (heading, place), *others = sorted(found, key=lambda claim: claim[0].rank)
        if others and others[0][0].rank == heading.rank:
            error = ProblemError("reading.repeated_name", name=name)
            raise error.at(None, block.labels[others[0][1]].row)
        label, places[name], scales[name] = block.labels[place], place, heading.scale
        if table.rows and table.powers.get(name, (0,))[0] != heading.power:
            raise ProblemError("reading.unit_changes", name=name).at(None, label.row)
        if heading.power:
            table.powers[name] = heading.power, label
        if heading.unit:
            _note_unit(table, name, heading.unit, label.row)
    return places, scales


def _note_unit(table: VariantTable, name: str, label: str, row: int) -> None:
    unit = "" if label in DASHES else unit_from_label(label, is_surely_one=True)
    if unit is None:
        raise ProblemError("reading.label_unit", name=name, unit=label).at(None, row)
    if table.units.setdefault(name, unit) != unit:
        raise ProblemError("reading.unit_changes", name=name).at(None, row)
