"""How guides write the numbers of variants, and name the digits of a record book."""

import re
from typing import Literal

Digit = Literal["hundreds", "tens", "units"]
DIGITS: tuple[Digit, ...] = ("hundreds", "tens", "units")

VARIANT = re.compile(r"([0-9]{1,2})(?:[.,]0)?")

_RUN = re.compile(r"([0-9]{1,2})(?:-([0-9]{1,2}))?")
_DIGIT = re.compile(
    r"\b(?:(трет\w+\s(?:цифр\w\s)?(?:с|от|з|від)\s(?:конца|кінця)|third[- ](?:to[- ])?last)"
    r"|(предпоследн|передостанн|(?:second|next)[- ](?:to[- ])?last|penultimate|tens\b)"
    r"|последн|останн|last\b|units\b)",
    re.IGNORECASE,
)
_ONE_DIGIT = re.compile(r"\b(?:цифр[аеіы]|digit)\b", re.IGNORECASE)
_NOT_ONE = re.compile(r"сумм?а|\bsum\b|\bдв[еіу]|\btwo\b|цифры", re.IGNORECASE)


def variants_in(text: str) -> list[str]:
    """Return the variants of `7`, `1, 11, 21` or `00-09`, and none for any other text."""
    if one := VARIANT.fullmatch(text):
        return [one[1].zfill(2)]
    found: list[int] = []
    for part in re.split(r"[,;]\s*|\s+", re.sub(r" ?(?:[-–—−…]|\.\.\.) ?", "-", text[:400])):
        run = _RUN.fullmatch(part)
        if not run or int(run[1]) > int(run[2] or run[1]):
            return []
        found += range(int(run[1]), int(run[2] or run[1]) + 1)
    return [f"{number:02}" for number in found]


def digits_mentioned(text: str) -> list[Digit]:
    return [DIGITS[(found.lastindex or 3) - 1] for found in _DIGIT.finditer(text)]


def digit_named(heading: str) -> Digit | None:
    """Return the digit that a heading such as “Последняя цифра шифра” stands for."""
    digits = digits_mentioned(heading)
    is_one = len(digits) == 1 and _ONE_DIGIT.search(heading) and not _NOT_ONE.search(heading)
    return digits[0] if is_one else None
