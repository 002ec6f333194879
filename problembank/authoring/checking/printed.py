"""What a table of variants may mean otherwise than it was read."""

import re
from collections.abc import Iterator

from problembank.bank.givens import MEANT, Part
from problembank.bank.problem import Problem
from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.base.listing import first_few
from problembank.quantities.units import resolve
from problembank.sources.variant_headings import units_named

from .findings import Finding, variant_files

_Doubt = tuple[int, Message]
_TWO_READINGS = re.compile(r"\d+\s?/\s?(?!(?:[2348]|16)$)\d+|\d+[.,]\d+\s?/.*\d|10[¹²³⁴]")
_OTHER_DIGIT = re.compile(
    r"\b(?:предпоследн|передостанн|трет|перв|перш|сум|first|second|third|sum)\w*[\w -]{0,30}"
    r"(?:цифр|digit)",
    re.IGNORECASE,
)


def doubts(problem: Problem) -> Iterator[Finding]:
    parts = variant_files(problem)
    for part in parts:
        own = [*_cells(part), *_units(part), *(_numbering(part) if len(parts) == 1 else ())]
        for row, message in own:
            kind = part.path, message.key, message.params.get("name")
            yield Finding(Notice(message, part.path, row), False, kind)


def _cells(part: Part) -> Iterator[_Doubt]:
    table = part.table
    for cell in table.footnoted:
        yield cell.row, Message("check.footnote", text=cell.text)
    for item in (item for item in part.items if item.sort.form == "number"):
        for variant, cells in table.rows.items():
            if _TWO_READINGS.fullmatch(text := cells[item.name]):
                message = Message("check.two_readings", name=item.name, text=text, sign=MEANT)
                yield table.cell_lines[variant, item.name], message


def _units(part: Part) -> Iterator[_Doubt]:
    table = part.table
    named = {unit for words in table.words for unit in units_named(words.text)}
    for item in (item for item in part.items if item.sort.form == "number" and item.unit):
        row, own = table.headings[item.name][1].row, resolve(item.unit)
        if table.units.get(item.name) == "1/s" and item.unit == "rpm":
            yield row, Message("check.turns_or_radians", name=item.name)
        for unit in sorted(named) if item.name not in table.units else ():
            other = resolve(unit)
            if other.dimension == own.dimension and abs(other.factor / own.factor - 1) > 1e-6:
                yield row, Message("check.unit_nearby", name=item.name, unit=unit, own=item.unit)


def _numbering(part: Part) -> Iterator[_Doubt]:
    table = part.table
    if table.letters:
        return
    for words in (words for words in table.words if _OTHER_DIGIT.search(words.text)):
        yield words.row, Message("check.other_digit", text=words.text[:80])
    numbers = set(map(int, table.rows))
    missing = [f"{n:02}" for n in range(min(numbers), max(numbers)) if n not in numbers]
    if 0 < 2 * len(missing) <= len(numbers):  # A sparse table is for the variants assigned to it.
        yield min(table.lines.values()), Message("check.gaps", variants=first_few(missing))
