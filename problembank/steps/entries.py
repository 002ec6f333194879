"""Reading a typed entry as a value of one step or given."""

import ast
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Literal

from problembank.base.errors import InputError
from problembank.base.i18n import Text
from problembank.quantities.tables import Row, Table
from problembank.quantities.typed import (
    match_designation,
    normal_form,
    read_number,
    read_plain,
    read_yes_no,
)
from problembank.quantities.typed.sentences import (
    Catalogue,
    Question,
    likely_amount,
    likely_conclusion,
    likely_item,
    read_amount,
    read_conclusion,
    read_item,
)
from problembank.quantities.values import Value

from .diagram_entries import read_shape, says_none
from .diagrams import Role
from .kinds.choice import Options
from .kinds.options import Quiz
from .option_entries import read_options
from .rule import Computed, Rule
from .trace import Given, Step

_SIDES: dict[type[ast.cmpop], Literal["upper", "lower"]] = {
    ast.Lt: "upper",
    ast.LtE: "upper",
    ast.Gt: "lower",
    ast.GtE: "lower",
}
_LIMIT_FIRST = re.compile(r"^[\d.]+(?: \* \w+)?$|allow|adm|lim|req|dop|_[HF]P")
_ROUNDING = re.compile(r"(?:ceil|floor|round)\((?:[^()]|\([^()]*\))*\)")
_YES_NO = {"en": ("yes", "no"), "ru": ("да", "нет"), "uk": ("так", "ні")}


class NotListed(InputError):
    """A designation that the catalogue, or the list of words, does not have."""

    def __init__(self) -> None:
        super().__init__("reasons.not_listed")


def _wordings(text: Text | None) -> Iterable[str]:
    return [text] if isinstance(text, str) else (text or {}).values()


def row_spellings(row: Row) -> list[str]:
    """Return every way of writing a catalogue row: its name, its labels, its aliases."""
    return list(dict.fromkeys([row.name, *_wordings(row.label), *row.aliases]))


@lru_cache(maxsize=256)
def _table_spellings(table: Table) -> Mapping[str, str]:
    found: dict[str, str] = {normal_form(row.name): row.name for row in table.rows}
    for row in table.rows:
        for spelling in row_spellings(row):
            found.setdefault(normal_form(spelling), row.name)
    return found


def find_row(table: Table, text: str) -> Row | None:
    name = text if text in table.by_name else match_designation(text, _table_spellings(table))
    return None if name is None else table.by_name[name]


def word_options(item: Given | Step) -> list[str]:
    """Return the values that a text step or given is known to take."""
    if isinstance(item, Step) and isinstance(item.rule, Options):
        return [str(member) for member in item.rule.members]
    if isinstance(item, Step) and isinstance(item.rule, Quiz) and item.rule.takes_several:
        return []
    return list(item.words)


def _word_spellings(item: Given | Step) -> dict[str, str]:
    return {
        normal_form(spelling): word
        for word in word_options(item) or [str(item.value)]
        for spelling in (word, *_wordings(item.words.get(word)))
    }


def read_exact(item: Given | Step, text: str, lang: str) -> Value:
    """Read a value that stands alone, as an author writes it: a stray word is an error."""
    form, unit, table = item.sort
    if isinstance(item, Step) and isinstance(item.rule, Quiz):
        return read_options(item.rule, text, lang)
    if form == "number":
        return read_number(text, unit, lang, infinite=isinstance(item, Step) and item.spec.infinite)
    if form == "bool":
        return read_yes_no(text)
    found: Value | None = None
    if table is not None:
        found = find_row(table, text)
    elif form == "text":
        found = match_designation(text, _word_spellings(item))
        found = found or (None if word_options(item) else text.strip())
    if found is None:
        raise NotListed
    return found


def _limit(condition: ast.AST) -> Literal["upper", "lower"] | None:
    """Return the side from which a condition limits the computed value, if there is just one."""
    sides: set[Literal["upper", "lower"] | None] = set()
    for node in ast.walk(condition):
        if isinstance(node, ast.Not):
            return None
        if isinstance(node, ast.Compare):
            if len(node.ops) > 1 or _LIMIT_FIRST.search(ast.unparse(node.left)):
                return None
            sides.add(_SIDES.get(type(node.ops[0])))
    return sides.pop() if len(sides) == 1 else None


@lru_cache(maxsize=4096)
def _question(rule: Rule) -> Question:
    """It is made from the rule alone, so no reading can depend on the key."""
    formula = rule.formula if isinstance(rule, Computed) else None
    return Question(
        unit=rule.sort.unit,
        labels=tuple(_wordings(rule.spec.label)),
        symbols=(rule.spec.name, *_wordings(rule.spec.symbol)),
        adopted=not rule.is_measured or bool(formula and _ROUNDING.fullmatch(formula.source)),
        infinite=rule.spec.infinite,
        limit=_limit(formula.tree) if formula and rule.sort.form == "bool" else None,
    )


@lru_cache(maxsize=256)
def _table_catalogue(table: Table) -> Catalogue:
    return Catalogue(_table_spellings(table), table)


def _catalogue(step: Step) -> Catalogue | None:
    if step.sort.table is not None:
        return _table_catalogue(step.sort.table)
    is_listed = word_options(step) and not isinstance(step.rule, Quiz)
    return Catalogue(_word_spellings(step)) if is_listed else None


def read_entry(item: Given | Step, text: str, lang: str) -> Value:
    """Return what `text` means for this step; else `Unreadable`, `WrongDimension`, `NotListed`.

    A step's value may stand in a sentence. A given is an author's, and is read exactly.
    """
    if isinstance(item, Given):
        return read_exact(item, text, lang)
    if item.spot and item.spot.role is Role.SHAPE:
        return read_shape(text)
    if item.spot and item.spot.role is Role.PEAK and says_none(text):
        return 0.0
    form, unit, table = item.rule.sort
    if form == "number":
        plain = read_plain(text, unit)
        return read_amount(text, _question(item.rule), lang) if plain is None else plain
    if form == "bool":
        return read_conclusion(text, _question(item.rule))
    if table is not None and text in table.by_name:
        return table.by_name[text]
    catalogue = _catalogue(item)
    if catalogue is None:
        return read_exact(item, text, lang)
    name = read_item(text, catalogue, _question(item.rule)).name
    if name is None:
        raise NotListed
    return name if table is None else table.by_name[name]


def typed_designation(step: Step, text: str) -> str:
    """Return the part of `text` that is taken for the designation, listed or not."""
    if step.spot:  # A shape, of which all four are listed.
        read_shape(text)
        return text.strip()
    catalogue = _catalogue(step)
    return read_item(text, catalogue, _question(step.rule)).typed if catalogue else text.strip()


def likely_reading(step: Step, text: str, lang: str) -> str | None:
    """Return the likeliest reading of an unreadable text, as text that `read_entry` accepts.

    It is a suggestion for the teacher and never a mark; the key plays no part in it.
    """
    question, guess = _question(step.rule), None
    try:
        if step.sort.form == "number":
            guess = likely_amount(text, question)
            guess = guess if lang == "en" or not guess else re.sub(r"(?<=\d)\.", ",", guess)
        elif step.sort.form == "bool":
            verdict = likely_conclusion(text, question)
            guess = None if verdict is None else _YES_NO.get(lang, _YES_NO["en"])[not verdict]
        elif catalogue := _catalogue(step):
            guess = likely_item(text, catalogue, question)
        if guess is not None:
            read_entry(step, guess, lang)
    except InputError:
        return None
    return guess
