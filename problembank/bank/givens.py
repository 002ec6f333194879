"""The data of each variant: read from a problem's files, frozen when issued, thawed to mark."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from problembank.base.errors import InputError, ProblemError
from problembank.base.listing import first_few
from problembank.quantities.typed import Unreadable, read_number
from problembank.quantities.unit_labels import declared_unit
from problembank.quantities.units import convert, resolve
from problembank.quantities.values import Scheme, Sort, Value, plain
from problembank.sources import yamlfile
from problembank.sources.variant_cells import DASHES
from problembank.sources.variant_headings import Wanted
from problembank.sources.variant_table import VariantTable, read_variant_table
from problembank.steps.calculation import Calculation
from problembank.steps.entries import find_row, read_entry
from problembank.steps.formulas.functions import RESERVED
from problembank.steps.library import Library
from problembank.steps.trace import Given

from .printed_cells import dash_value, other_headings, settle_powers, split_by_letters
from .spec import ConstantSpec, GivenSpec, ProblemSpec, TwoTables

Frozen: TypeAlias = Mapping[str, Mapping[str, Any]]
"""Each given's `value` and `unit`, and for a scheme its `data`."""
Schemes: TypeAlias = Mapping[str, Mapping[str, Scheme]]
"""The file of schemes of each given that has one."""

MEANT = "!"
"""After a cell's number, it tells `check` that an odd value is no slip."""

_OTHER_TABLES = ("variants.xlsx", "variants.docx")
_CONSTANT = re.compile(
    r"([-+−]?\d(?:[\d.,]|\s(?=\d{3}\b))*"
    r"(?:[eE][-+]?\d{1,2}|\s?[*·×xх]\s?10(?:(?:\^|\*\*)-?\d\d?|⁻?[⁰¹²³⁴-⁹]{1,2}))?)\s*(.*)"
)


def declare(name: str, spec: GivenSpec, library: Library) -> Given:
    """Return a given with no value yet."""
    if name in RESERVED:
        raise ProblemError("author.reserved_name", name=name)
    if spec.table:
        sort = Sort("row", table=library.table(spec.table))
    elif spec.schemes:
        sort = Sort("scheme")
    elif spec.text or spec.words:
        sort = Sort("text")
    elif re.match(r"[-\d.,]+( |$)", spec.unit) and spec.unit not in ("1", "-"):
        raise ProblemError("author.value_in_given", name=name)
    else:
        sort = Sort(unit=declared_unit(spec.unit))
    return Given(
        name, "", sort, spec.symbol, spec.label, spec.words, spec.hidden or bool(spec.schemes)
    )


def constant(name: str, spec: ConstantSpec) -> Given:
    if name in RESERVED:
        raise ProblemError("author.reserved_name", name=name)
    match = _CONSTANT.fullmatch(spec.value.strip())
    try:
        value = read_number(match[1] if match else "", "", "ru")
    except Unreadable:
        raise ProblemError("author.not_a_number", name=name, text=spec.value) from None
    assert match
    return Given(
        name, value, Sort(unit=declared_unit(match[2])), spec.symbol, spec.label, {}, spec.hidden
    )


class Part(NamedTuple):
    """A file of variants, and the givens that it holds."""

    path: Path
    table: VariantTable
    items: Sequence[Given]
    fixed: Sequence[Given] = ()
    """Those with no column, since their file has only one scheme."""


def read_parts(spec: ProblemSpec, declared: Sequence[Given], library: Library) -> list[Part]:
    """Read the variant table, or the two tables that the two digits index."""
    also = {item.name: other_headings(item) for item in declared}
    if isinstance(spec.variants, TwoTables):
        tens, units = map(library.own_file, (spec.variants.tens, spec.variants.units))
        in_tens = [
            item
            for item in declared
            if _has_column(tens, item.name)
            or (not _has_column(units, item.name) and _has_column(tens, item.name, also))
        ]
        shares = [(tens, in_tens), (units, [item for item in declared if item not in in_tens])]
    else:
        shares = [(_table_file(spec, library), list(declared))]
    return [_read_part(path, items, also, spec, library) for path, items in shares]


def _read_part(
    path: Path, items: Sequence[Given], also: Wanted, spec: ProblemSpec, library: Library
) -> Part:
    try:
        table = read_variant_table(path, [item.name for item in items], also=also)
    except ProblemError as error:
        cause = error.notice.message
        name = str(cause.params["name"]) if cause.key == "reading.missing_name" else ""
        schemes = list(load_schemes(spec, library).get(name, {}).values()) if name else []
        if len(schemes) != 1:
            raise
        part = _read_part(path, [one for one in items if one.name != name], also, spec, library)
        own = [replace(one, value=schemes[0]) for one in items if one.name == name]
        return part._replace(fixed=[*part.fixed, *own])
    settle_powers(table, items, path)
    return Part(path, table, items)


def _table_file(spec: ProblemSpec, library: Library) -> Path:
    others = () if "variants" in spec.model_fields_set else _OTHER_TABLES
    for name in (str(spec.variants), *others):
        if (path := library.own_file(name)).exists():
            return path
    raise ProblemError("author.no_variant_table", name=spec.variants)


def load_variants(
    spec: ProblemSpec, declared: Sequence[Given], library: Library
) -> dict[str, list[Given]]:
    parts, schemes = read_parts(spec, declared, library), load_schemes(spec, library)
    if len(parts) == 1 and parts[0].table.letters:
        path, table, items, fixed = parts[0]
        *first, last = split_by_letters(table, items, spec, path)
        parts = [*(Part(path, table, own) for own in first), Part(path, table, last, fixed)]
    elif len(parts) == 1:
        return {variant: read_row(parts[0], variant, schemes) for variant in parts[0].table.rows}
    by_digit = []
    for part in parts:
        rows = {variant[-1]: read_row(part, variant, schemes) for variant in part.table.rows}
        if len(rows) != 10 or (part.table.letters and len(part.table.rows) != 10):
            raise ProblemError("author.ten_rows").at(part.path)
        by_digit.append(rows.items())
    return {
        "".join(digit for digit, _ in picked): [item for _, row in picked for item in row]
        for picked in product(*by_digit)
    }


def _has_column(path: Path, name: str, also: Wanted | None = None) -> bool:
    try:
        read_variant_table(path, [name], also=also)
    except InputError:
        return False
    return True


def read_row(part: Part, variant: str, schemes: Schemes) -> list[Given]:
    table, given = part.table, []
    for item in part.items:
        try:
            value = read_cell(item, table.rows[variant][item.name], table.units, schemes)
        except InputError as error:
            raise error.at(part.path, table.cell_lines[variant, item.name]) from None
        given.append(replace(item, value=value))
    return [*given, *part.fixed]


def load_schemes(spec: ProblemSpec, library: Library) -> Schemes:
    return {
        name: _schemes_in(library.own_file(given.schemes))
        for name, given in spec.given.items()
        if given.schemes
    }


def _schemes_in(path: Path) -> dict[str, Scheme]:
    entries = yamlfile.load(path)
    return {name: Scheme(name, data, path, entries.lines[name]) for name, data in entries.items()}


def give_from_scheme(calc: Calculation, name: str, items: Sequence[Given]) -> None:
    """Add the numbers that the variant's scheme holds to the givens."""
    scheme = calc.scheme(name)
    for item in items:
        try:
            if not isinstance(scheme.data, Mapping) or item.name not in scheme.data:
                raise ProblemError("author.missing_key", key=item.name)
            value = read_cell(item, str(scheme.data[item.name]), {}, {})
        except InputError as error:
            raise error.at(scheme.file, scheme.line) from None
        calc.give(item.name, float(plain(value)), item.unit)


def read_cell(item: Given, text: str, units: Mapping[str, str], schemes: Schemes) -> Value:
    """Return a given's value from its text, which is in `units[name]` or else in its own unit."""
    name = item.name
    if name in schemes:
        if text not in schemes[name]:
            raise _not_listed(name, text, schemes[name])
        return schemes[name][text]
    unit = units.get(name) or item.unit
    if item.sort.form == "number" and resolve(unit).dimension != resolve(item.unit).dimension:
        if not item.unit:
            raise ProblemError("author.unit_not_declared", name=name, unit=unit)
        raise ProblemError("author.column_unit", name=name, unit=unit, declared=item.unit)
    if item.sort.form == "number" and text in DASHES:
        return dash_value(item)
    try:
        if item.sort.form == "number":
            value = read_number(text.removesuffix(MEANT), unit, "ru")
            return float(f"{convert(value, unit, item.unit):.12g}")
        return read_entry(item, text, "ru")
    except InputError as error:
        if item.sort.form != "number":
            known = item.sort.table.by_name if item.sort.table else item.words
            raise _not_listed(name, text, known) from None
        key = "not_a_number" if item.unit or re.search(r"^\W*\d", text) else "word_for_number"
        if error.notice.message.key == "typed.date":
            key = "date_for_number"
        raise ProblemError(f"author.{key}", name=name, text=text) from None


def _not_listed(name: str, text: str, known: Collection[str]) -> ProblemError:
    return ProblemError("author.not_listed", name=name, text=text, known=first_few(known))


def freeze(given: Sequence[Given]) -> Frozen:
    frozen: dict[str, dict[str, Any]] = {}
    for item in given:
        frozen[item.name] = {"value": plain(item.value), "unit": item.unit}
        if isinstance(item.value, Scheme):
            frozen[item.name]["data"] = item.value.data
    return frozen


def thaw(frozen: Frozen, current: Sequence[Given]) -> list[Given]:
    """Put issued values into today's givens. One that the problem has gained keeps its value."""
    return [
        replace(item, value=_thawed(item, frozen[item.name])) if item.name in frozen else item
        for item in current
    ]


def _thawed(item: Given, kept: Mapping[str, Any]) -> Value:
    value, form = kept["value"], item.sort.form
    found: Value | None = None
    if not isinstance(value, str):
        if form == "number" and resolve(kept["unit"]).dimension == resolve(item.unit).dimension:
            found = float(f"{convert(float(value), kept['unit'], item.unit):.12g}")
    elif item.sort.table is not None:
        found = find_row(item.sort.table, value)
    elif form == "scheme" and "data" in kept:
        found = Scheme(value, kept["data"])
    elif form == "text":
        found = value
    if found is None:
        raise ProblemError("bank.given_changed", name=item.name, value=f"{value} {kept['unit']}")
    return found
