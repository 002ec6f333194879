"""Which given a heading such as `Толщина δ, 10⁻³ м` stands for, and in what unit."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from problembank.grids.symbols import match_symbol, skeleton
from problembank.quantities.typed import unit_from_label

Wanted: TypeAlias = Mapping[str, Sequence[str]]
"""Each name, and the other symbols and words that may head its column."""

_POWER = r"10(?:\^\(?([-−–]?\d\d?)\)?|([-−–]\d\d?)|(⁻?[⁰¹²³⁴-⁹]{1,2}))"
_TIMES = r"\s*[·⋅∙•×*]\s*"
_BEFORE_UNIT = re.compile(rf"(?:{_TIMES})?{_POWER}(?:{_TIMES}|\s*)")
_AFTER_SYMBOL = re.compile(rf"{_TIMES}{_POWER}")
_EXPONENT = str.maketrans("⁻−–⁰¹²³⁴⁵⁶⁷⁸⁹", "---0123456789")
_BRACKETED_UNIT = re.compile(r"(?<=[\w}]) ?(?:\[(.*)\]|\((.*)\))$")
_NUMBER_OF = re.compile(r"^(?:№|номер|no\.?|тип|type) ?| (?:№|no\.?|number)$", re.IGNORECASE)
_WITH_POWER, _BY_OTHER_WORDS = 4, 5


class Heading(NamedTuple):
    name: str
    rank: int
    """Of several headings for a name, the lowest is taken."""
    unit: str
    scale: int
    """The power of ten before the unit."""
    power: int
    """The power of ten after the symbol or the unit."""


def heading_of(label: str, names: Wanted) -> Heading | None:
    for rank, symbol, unit in _readings(label):
        if name := match_symbol(symbol, names):
            return _heading(name, 2 * rank + (name != symbol), symbol, unit)
        if name := match_symbol(_AFTER_SYMBOL.sub("", symbol), names):
            return _heading(name, _WITH_POWER, symbol, unit)
    for rank, symbol, unit in _readings(label):
        bare = _AFTER_SYMBOL.sub("", symbol)
        found = [name for name in names if any(_is_same(bare, one) for one in names[name])]
        if len(found) == 1:
            return _heading(found[0], _BY_OTHER_WORDS + rank, symbol, unit)
    return None


def _is_same(printed: str, other: str) -> bool:
    """Case counts in symbols, but not in words."""
    if re.search(r"(?<![\\\w])[^\W\d_]{4}", other):
        printed, other = (_NUMBER_OF.sub("", text).lower() for text in (printed, other))
    return skeleton(printed) == skeleton(other)


def _heading(name: str, rank: int, symbol: str, unit: str) -> Heading:
    before = _BEFORE_UNIT.match(unit)
    unit = unit[before.end() :] if before else unit
    power = _exponent(_AFTER_SYMBOL.search(symbol) or _AFTER_SYMBOL.search(unit))
    return Heading(name, rank, _AFTER_SYMBOL.sub("", unit), _exponent(before), power)


def _exponent(power: re.Match[str] | None) -> int:
    return int("".join(power.groups("")).translate(_EXPONENT)) if power else 0


def _readings(label: str) -> Iterator[tuple[int, str, str]]:
    """Yield what the symbol and the unit of a label may be; 0 ranks best."""
    parts = [part.strip() for part in re.split(r",(?![0-9])", label)]
    if len(parts) == 1 and (bracketed := _BRACKETED_UNIT.search(label)):
        parts = [label[: bracketed.start()], bracketed[1] or bracketed[2] or ""]
    unit = parts.pop() if len(parts) > 1 else ""
    yield 0, parts[-1], unit
    if len(words := parts[-1].split()) > 1:
        yield 1, words[-1], unit
    if unit and unit_from_label(unit) is None:
        yield 1, unit, ""
