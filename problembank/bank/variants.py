"""From a record-book number to a variant."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.base.schema import Invalid, Schema

from .assignments import Student
from .record_books import clean_record_book, is_stand_in

_Rule = Literal["last_two", "last_three", "last_digit", "remainder", "two_tables", "list_place"]
_PATTERN_PARTS = {"#": r"(\d)", "?": ".", "*": ".*"}
_YEAR_LIKE = re.compile(r".*\d\D*?([-/.])\s*(\d\d|\d{4})\D*")
_SMALLEST_GROUP = 3


class VariantRule(Schema):
    """How a work turns a student into a variant, from 00 to 99, or to 999 by `last_three`.

    The short form is `last_digit`, `remainder:30`, `list_place:25` or `pattern:*##/*`.
    """

    rule: _Rule = "last_two"
    of: int | None = Field(None, ge=1, le=100)
    """How many variants `remainder` and `list_place` have."""
    zero: int | None = Field(None, ge=0, le=99)
    """What a last digit or a remainder of 0 gives; by default the last variant."""
    swap: bool = False
    """For `two_tables`: the last digit indexes the first table."""
    pattern: str | None = Field(None, pattern=r"^[^*]*(\*[^*]*){0,3}$", max_length=40)
    """Picks the digits: `#` is a digit to take, `?` any one sign, `*` any run of signs."""

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, data: Any) -> Any:
        if not isinstance(data, str):
            return data
        rule, _, argument = data.partition(":")
        if rule == "pattern":
            return {"pattern": argument}
        return {"rule": rule.replace("-", "_"), "of": argument or None}

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.rule == "remainder" and self.of is None:
            raise Invalid("bank.remainder_needs_count")
        if self.pattern is not None and "#" not in self.pattern:
            raise Invalid("bank.pattern_needs_digits")
        return self

    @property
    def variants(self) -> list[str]:
        """Every variant that the rule can give."""
        if self.rule == "list_place":
            return sorted({self.variant("", place) for place in range(1, 101)})
        return sorted({self.from_digits(number) for number in range(10**self.digits)})

    @property
    def digits(self) -> int:
        """How many digits of the record book it looks at."""
        return 3 if self.rule == "last_three" else 2

    def fitted(self, *, reads_three: bool) -> Self:
        """Return the rule for a work whose tables do or do not read the third-last digit."""
        rule, taken = self, (self.pattern or "").count("#")
        if reads_three and self.rule in ("last_two", "two_tables"):
            rule = self.model_copy(update={"rule": "last_three"})
        if taken > (rule.digits if reads_three else 2):
            raise InputError("bank.pattern_too_long")
        if reads_three and rule.digits == 3 and (self.swap or 0 < taken < 3):
            raise InputError("bank.needs_three_digits")
        return rule

    def variant(self, record_book: str, place: int | None = None) -> str:
        """Return the variant; `place` counts from 1 in the class list."""
        if self.rule != "list_place":
            if is_stand_in(record_book):
                raise InputError("people.needs_number")
            taken = self._digits(clean_record_book(record_book))
            return self.from_digits(int(taken[-self.digits :]))
        if place is None:
            raise InputError("bank.needs_place", record_book=record_book)
        return f"{((place - 1) % (self.of or 100) + 1) % 100:02d}"

    def from_digits(self, number: int) -> str:
        """Return the variant for a record book whose last digits make `number`."""
        if self.rule in ("last_digit", "remainder"):
            count = self.of if self.rule == "remainder" and self.of else 10
            number = number % count or (count if self.zero is None else self.zero)
        text = str(number % 10**self.digits).zfill(self.digits)
        return text[::-1] if self.rule == "two_tables" and self.swap else text

    def _digits(self, record_book: str) -> str:
        if self.pattern is None:
            return "".join(filter(str.isdecimal, record_book))
        regex = "".join(_PATTERN_PARTS.get(sign) or re.escape(sign) for sign in self.pattern)
        match = re.fullmatch(regex, record_book[:80], re.IGNORECASE)
        if match is None:
            raise InputError("bank.pattern_misfit", record_book=record_book, pattern=self.pattern)
        return "".join(match.groups())


def class_notices(
    variants: Iterable[tuple[Student, str]], rule: VariantRule, *, personal: bool = False
) -> list[Notice]:
    """Report students who share a variant, and numbers that seem to end in the year of entry.

    With `personal` numbers, sharing a variant does no harm.
    """
    sharing: dict[str, list[Student]] = defaultdict(list)
    for student, variant in variants:
        sharing[variant].append(student)
    students = [student for group in sharing.values() for student in group]
    notices = []
    endings = Counter(variant[-2:] for variant, group in sharing.items() for _ in group)
    crowded = 2 * max(endings.values(), default=0) > len(students) > 1
    if rule.pattern is None and rule.rule != "list_place" and crowded:
        notices += _year_warning([student.record_book for student in students], rule.digits)
    for variant, group in sorted(sharing.items()):
        if len(group) > 1 and not personal:
            names = "; ".join(f"{s.name} ({s.record_book})".strip() for s in group[:10])
            names += "; …" if len(group) > 10 else ""
            notices.append(Notice(Message("bank.shared_variant", variant=variant, names=names)))
    return notices


def _year_warning(record_books: Sequence[str], digits: int) -> list[Notice]:
    endings = Counter("".join(filter(str.isdecimal, book))[-2:] for book in record_books)
    ending, count = endings.most_common(1)[0]
    split = next(filter(None, map(_YEAR_LIKE.fullmatch, record_books)), None)
    if count < 0.8 * len(record_books) or (count < _SMALLEST_GROUP and split is None):
        return []
    pattern = "*" + "#" * digits + (f"{split[1]}*" if split else "??")
    return [Notice(Message("bank.year_ending", ending=ending, pattern=pattern))]
