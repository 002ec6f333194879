"""A cell of a table of variants as it is printed: a footnote mark, a ditto, a letter."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from problembank.base.errors import ProblemError

from .variant_numbers import digits_mentioned

DASHES = ("-", "–", "—", "−")
NUMBER = re.compile(r"[-−–]?[0-9]+(?:[.,][0-9]+)?")
FOOTNOTE = re.compile(r"(?<=[^\s*])\s?(?:\*{1,3}|[¹²³⁴-⁹](?=[)⁾]))[)⁾]?$")

_DITTO = re.compile(r'[-–— ]*(?:[»"”″〃]|//|то же|те саме|ditto)[-–— ]*', re.IGNORECASE)
_RAISED_ZERO = re.compile(r"(?<=[0-9])⁰$")
_LINES_OF_NUMBERS = re.compile(r"\d\s*\n\s*[-−–]?\d")


class Cell(NamedTuple):
    text: str
    row: int


def as_letter(text: str) -> str:
    """Return the letter or the digit's name that says by which digit a column is read."""
    if len(text) == 1 and text.isalpha():
        return text
    digits = digits_mentioned(text)
    return digits[0] if len(digits) == 1 else ""


def are_code_letters(texts: Iterable[str]) -> bool:
    """Tell a line of such letters among the headings from one of symbols or units."""
    letters = {text.lower() for text in texts if text}
    return len(letters) > 1 and letters <= set("абвгдеae") and bool(letters & set("гд"))


def value_of(name: str, cell: Cell, exponent: int, before: str | None) -> str:
    """Return the text to read. `before` is that of the previous variant."""
    text = _RAISED_ZERO.sub("°", FOOTNOTE.sub("", cell.text))
    if before is not None and _DITTO.fullmatch(text):
        return before
    number = text.removesuffix("!")
    is_scaled = exponent and text not in DASHES
    if _LINES_OF_NUMBERS.search(text) or (is_scaled and not NUMBER.fullmatch(number)):
        shown = " ¶ ".join(number.splitlines())
        raise ProblemError("author.not_a_number", name=name, text=shown).at(None, cell.row)
    if not is_scaled:
        return text
    scaled = Decimal(re.sub("[−–]", "-", number).replace(",", ".")).scaleb(exponent)
    return f"{scaled:f}{text[len(number) :]}"
