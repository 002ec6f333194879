"""Which given a heading such as `Толщина δ, 10⁻³ м` stands for, and in what unit."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from problembank.grids.symbols import match_symbol, skeleton
from problembank.quantities.typed import unit_from_label

from .variant_cells import FOOTNOTE
from .variant_numbers import digit_named

Wanted: TypeAlias = Mapping[str, Sequence[str]]
"""Each name, and the other symbols and words that may head its column."""

_POWER = r"10(?:\^\(?([-−–]?\d\d?)\)?|([-−–]\d\d?)|(⁻?[⁰¹²³⁴-⁹]{1,2}))"
_TIMES = r"\s*[·⋅∙•×*]\s*"
_BEFORE_UNIT = re.compile(rf"(?:{_TIMES})?{_POWER}(?:{_TIMES}|\s*)")
_AFTER_SYMBOL = re.compile(rf"{_TIMES}{_POWER}")
_BESIDE_SYMBOL = re.compile(rf"{_TIMES}{_POWER}|^{_POWER}(?:{_TIMES}|\s*)")
_EXPONENT = str.maketrans("⁻−–⁰¹²³⁴⁵⁶⁷⁸⁹", "---0123456789")
_BRACKETED_UNIT = re.compile(r"(?<=[\w}]) ?(?:\[(.*)\]|\((.*)\))$")
_NUMBER_OF = re.compile(r"^(?:№|номер|no\.?|тип|type) ?| (?:№|no\.?|number)$", re.IGNORECASE)
_UNIT_AFTER = re.compile(r"(.+?)(?: в | у | in |(?=°$)| (?=\S*[а-я]\S*$))(\S+)", re.IGNORECASE)
_APART = re.compile(r"[,;()\[\]]|\s(?:в|у|in)\s")
_WORD = re.compile(r"[^\W\d_]{3}|[^\W\d_]\.")
_BEFORE_ANOTHER = ("/", ":", "·", "×", "*", "+", "Δ", "∆", "к", "до", "to")
_WITH_POWER, _BY_OTHER_WORDS = 6, 7


class Heading(NamedTuple):
    name: str
    rank: int
    """Of several headings for a name, the lowest is taken."""
    unit: str
    scale: int
    """The power of ten before the unit."""
    power: int
    """The power of ten after the symbol or the unit."""


def headings_of(label: str, names: Wanted) -> list[Heading]:
    """Return the given that a label stands for; for `F1 = F2, кН`, each of them."""
    readings = list(_readings(label))
    for rank, symbol, unit in readings:
        if name := match_symbol(symbol, names):
            return [_heading(name, 2 * rank + (name != symbol), symbol, unit)]
        if name := match_symbol(_BESIDE_SYMBOL.sub("", symbol), names):
            return [_heading(name, _WITH_POWER, symbol, unit)]
        equal = [match_symbol(side.strip(), names) for side in symbol.split("=")]
        if len(equal) > 1 and all(equal):
            return [_heading(name, _WITH_POWER, symbol, unit) for name in equal if name]
    for rank, symbol, unit in readings:
        bare = _BESIDE_SYMBOL.sub("", symbol)
        found = [name for name in names if any(_is_same(bare, one) for one in names[name])]
        if len(found) == 1:
            return [_heading(found[0], _BY_OTHER_WORDS + rank, symbol, unit)]
    return []


def pieces_of(label: str) -> list[str]:
    return re.split(r",(?![0-9])|; ", label)


def units_named(text: str) -> list[str]:
    """Return the units in a label or a caption: `Размеры, см`, `Длины даны в мм`."""
    pieces = _APART.split(text[:300])[1:]
    return [unit for piece in pieces if (unit := unit_from_label(piece.strip(" .:;")))]


def _is_same(printed: str, other: str) -> bool:
    """Case counts in symbols, but not in words."""
    if re.search(r"(?<![\\\w])[^\W\d_]{4}", other):
        printed, other = (_NUMBER_OF.sub("", text).lower() for text in (printed, other))
    return skeleton(printed) == skeleton(other)


def _heading(name: str, rank: int, symbol: str, unit: str) -> Heading:
    before = _BEFORE_UNIT.match(unit)
    unit = unit[before.end() :] if before else unit
    power = _exponent(_BESIDE_SYMBOL.search(symbol) or _AFTER_SYMBOL.search(unit))
    return Heading(name, rank, _AFTER_SYMBOL.sub("", unit), _exponent(before), power)


def _exponent(power: re.Match[str] | None) -> int:
    return int("".join(power.groups("")).translate(_EXPONENT)) if power else 0


def _is_unit(text: str) -> bool:
    bare = _AFTER_SYMBOL.sub("", _BEFORE_UNIT.sub("", text, count=1))
    return bool(text) and (not bare or unit_from_label(bare) is not None)


def _readings(label: str) -> Iterator[tuple[int, str, str]]:
    """Yield what the symbol and the unit of a label may be; 0 ranks best."""
    parts = [FOOTNOTE.sub("", part.strip()) for part in pieces_of(label)]
    parts = [part for part in parts if not digit_named(part)] or parts
    if len(parts) == 1:
        parts = _with_unit_apart(parts[0])
    *others, last = parts
    if others:
        yield from _symbols(others[-1], last, 0)
    # The unit may stand before the symbol, in a title over several columns.
    named = [_with_unit_apart(part)[-1] for part in others]
    unit = next(filter(_is_unit, reversed(named)), "")
    if len(own := _with_unit_apart(last)) > 1 and others:
        yield from _symbols(own[0], own[1], 1)
    if not others or unit_from_label(last) is None:
        yield from _symbols(last, unit, int(bool(others)))
    elif len(others) > 1 and unit:  # Such as `Размеры, см, h`, where h is no hour.
        yield 1, last, unit
    elif label.endswith(f"; {last}") and len(others[-1]) > 3:  # Under a title.
        yield 2, last, ""


def _with_unit_apart(text: str) -> list[str]:
    """Split `F (кН)`, `F в кН`, `F кН` or `α°`."""
    if bracketed := _BRACKETED_UNIT.search(text):
        return [text[: bracketed.start()], bracketed[1] or bracketed[2] or ""]
    found = _UNIT_AFTER.fullmatch(text[:200])
    return [found[1], found[2]] if found and _is_unit(found[2]) else [text]


def _symbols(text: str, unit: str, rank: int) -> Iterator[tuple[int, str, str]]:
    """Yield the whole text, then its last word if the others describe it: not the d of `l / d`."""
    yield rank, text, unit
    *words, last = text.split() or [""]
    if _WORD.search(" ".join(words)) and words[-1] not in _BEFORE_ANOTHER:
        yield 1, last, unit
