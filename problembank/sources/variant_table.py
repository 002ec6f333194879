"""A problem's table of data, with the variants down the side or across the top."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from problembank.base.errors import InputError, ProblemError
from problembank.base.i18n import Message
from problembank.grids.grid import Grid, read_grids
from problembank.quantities.typed import unit_from_label

from .variant_cells import DASHES, FOOTNOTE, Cell, as_letter, value_of
from .variant_corners import is_split, join_lone_labels
from .variant_headings import Heading, Wanted, headings_of, pieces_of
from .variant_layout import Block, blocks
from .variant_numbers import digit_named, variants_in

_CONTINUED = re.compile(r"продолж|оконч|продовж|закінч|contin", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class VariantTable:
    rows: dict[str, dict[str, str]] = field(default_factory=dict)
    """Two-digit variant, then name, then the cell's text."""
    units: dict[str, str] = field(default_factory=dict)
    """The Pint unit of each name whose label states one."""
    lines: dict[str, int] = field(default_factory=dict)
    """The row of each variant; for variants across the top, the row of their numbers."""
    cell_lines: dict[tuple[str, str], int] = field(default_factory=dict)
    """The row of each variant's cell of each name."""
    headings: dict[str, tuple[Heading, Cell]] = field(default_factory=dict)
    """How each name's label was read, and the label. Its `power` is not applied."""
    letters: dict[str, Cell] = field(default_factory=dict)
    """The letter of each name's column, or the name of its digit, such as `tens`."""
    footnoted: list[Cell] = field(default_factory=list)
    """The cells and labels that were read without their footnote marks."""
    words: list[Cell] = field(default_factory=list)
    """Every label and caption."""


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
    try:
        if len(grids) > 1 and not grids[0].sheet:
            grids = [_of_document(grids, wanted)]
    except InputError as error:
        raise error.at(grids[0].file) from None
    for grid in sorted(grids, key=lambda grid: grid.hidden):
        try:
            if (table := _table(grid, wanted)).rows:
                return table
        except InputError as error:
            raise error.at(grid.file) from None
    raise ProblemError("reading.no_variants").at(grids[0].file)


def _of_document(grids: Sequence[Grid], names: Wanted) -> Grid:
    """Join the tables of a Word file that hold these names, and those that continue them."""
    whole = Grid(grids[0].file, [], spans={k: v for g in grids for k, v in g.spans.items()})
    labels = [[label.text for block in blocks(grid) for label in block.labels] for grid in grids]
    held = [{one.name for text in own for one in headings_of(text, names)} for own in labels]
    needed = len(names) if set(names) in held else 1
    goes_on = False
    for grid, own, found in zip(grids, labels, held, strict=True):
        goes_on = len(found) >= needed if own else goes_on and _continues(grid, whole)
        if goes_on:
            captions = [row for row in grid.rows if row.width == 1][-3:] if own else []
            whole.rows.extend(row for row in grid.rows if row.width > 1 or row in captions)
    return whole if whole.rows else grids[0]


def _continues(grid: Grid, whole: Grid) -> bool:
    """Tell a table that goes on with no header from another of the same width."""
    last, rows = whole.rows[-1], [row for row in grid.rows if row.width > 1]
    if not rows or rows[-1].width != last.width:
        return False
    ended = [int(variant) for variant in variants_in(last.cells[0])[:1]]
    begun = [int(variant) for row in rows[:2] for variant in variants_in(row.cells[0])[:1]]
    is_next = any(n in begun for end in ended for n in (end + 1, *[0] * (end % 10 == 9)))
    return is_next or any(_CONTINUED.search(row.cells[0]) for row in grid.rows if row.width == 1)


def _table(grid: Grid, names: Wanted) -> VariantTable:
    table, labels = VariantTable(), list[Cell]()
    for block in blocks(grid):
        if block.records and (block.labels or not names):
            labels += block.labels
            _add(block, names, table)
    for name in (name for name in names if labels and name not in table.headings):
        seen = [label.text for label in labels[:30] if label.text]
        is_case = any(headings_of(text.lower(), {name.lower(): ()}) for text in seen)
        hint = Message("reading.case_differs" if is_case else "reading.name_the_column", name=name)
        shown = ", ".join(f"“{text}”" for text in dict.fromkeys(seen))
        error = ProblemError("reading.missing_name", name=name, seen=shown, hint=hint)
        raise error.at(None, labels[0].row)
    for variant, cells in table.rows.items():
        for name in (name for name in names if name not in cells):
            error = ProblemError("reading.empty_cell", name=name, variant=variant)
            raise error.at(None, table.lines[variant])
    if all(letter.text == "units" for letter in table.letters.values()):
        table.letters.clear()
    for name in (name for name in names if table.letters and name not in table.letters):
        raise ProblemError("reading.no_letter", name=name).at(None, table.headings[name][1].row)
    alone = (row for row in grid.rows if sum(map(bool, row.cells)) == 1 or grid.separator == " ")
    table.words.extend([*labels, *(Cell(" ".join(row.cells), row.number) for row in alone)])
    return table


def _add(block: Block, names: Wanted, table: VariantTable) -> None:
    places = _places(block, names, table)
    if names and not places:
        return
    for name, place in places.items():
        label = block.labels[place]
        named = (digit_named(piece) for piece in (*pieces_of(label.text), block.heading))
        if digit := next(filter(None, named), None):
            table.letters[name] = Cell(digit, label.row)
    before: dict[str, str] = {}
    for number, *cells in block.records:
        own = {name: cells[place] for name, place in places.items()}
        if not (variants := variants_in(FOOTNOTE.sub("", number.text).removesuffix("."))):
            letters = {n: Cell(as_letter(c.text), c.row) for n, c in own.items() if c.text}
            if all(c.text for c in letters.values()) and any(as_letter(c.text) for c in cells):
                table.letters.update(letters)
                continue
            cause = "reading.bad_variant" if number.text else "reading.no_variant_number"
            raise ProblemError(cause, text=number.text).at(None, number.row)
        for name, cell in own.items():
            if not cell.text:
                error = ProblemError("reading.empty_cell", name=name, variant=variants[0])
                raise error.at(None, cell.row)
            before[name] = value_of(name, cell, table.headings[name][0].scale, before.get(name))
        table.footnoted.extend(c for c in (number, *own.values()) if FOOTNOTE.search(c.text))
        for variant in variants:
            if variant in table.rows and (table.rows[variant].keys() & own or not own):
                first = table.lines[variant]
                error = ProblemError("reading.repeated_variant", variant=variant, first=first)
                raise error.at(None, number.row)
            table.rows.setdefault(variant, {}).update(before)
            table.cell_lines.update({(variant, name): cell.row for name, cell in own.items()})
            table.lines.setdefault(variant, number.row)


def _places(block: Block, names: Wanted, table: VariantTable) -> dict[str, int]:
    """Return the place among the labels of each name that has one, and note its unit."""
    claims: dict[str, list[tuple[Heading, int]]] = {}
    for place, label in enumerate(block.labels):
        for heading in headings_of(label.text, names):
            claims.setdefault(heading.name, []).append((heading, place))
    places = {}
    for name, found in claims.items():
        (heading, place), *others = sorted(found, key=lambda claim: claim[0].rank)
        if others and others[0][0].rank == heading.rank:
            error = ProblemError("reading.repeated_name", name=name)
            raise error.at(None, block.labels[others[0][1]].row)
        places[name] = place
        _note_heading(table, heading, block.labels[place])
    return places


def _note_heading(table: VariantTable, heading: Heading, label: Cell) -> None:
    """A table's continuation may leave out the unit, and then has the same multiplier."""
    name = heading.name
    first, _ = table.headings.setdefault(name, (heading, label))
    is_bare = not (heading.unit or heading.scale or heading.power)
    unit = "" if heading.unit in DASHES else unit_from_label(heading.unit, is_surely_one=True)
    if heading.unit and unit is None:
        raise ProblemError("reading.label_unit", name=name, unit=heading.unit).at(None, label.row)
    is_other = heading.unit and table.units.setdefault(name, unit or "") != unit
    if is_other or not (is_bare or (heading.scale, heading.power) == (first.scale, first.power)):
        raise ProblemError("reading.unit_changes", name=name).at(None, label.row)
    if any(FOOTNOTE.search(piece) for piece in pieces_of(label.text)):
        table.footnoted.append(label)
