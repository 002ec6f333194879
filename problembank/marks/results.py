"""Marks and results, as they pass between graders, the store and exporters."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from problembank.bank.assignments import DICTATED, Assignment

SCORE_NOISE = 1e-6


class Status(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow_through"
    WRONG = "wrong"
    MISSING = "missing"
    UNREADABLE = "unreadable"


@dataclass(frozen=True, slots=True)
class Mark:
    """The outcome of one asked step. It holds plain values only, so that it can be stored."""

    problem: str
    quantity: str
    typed: str
    status: Status
    credit: float
    reason: str | None = None
    """A code; `problembank.marks.reasons.explain` puts it into words."""
    detail: str = ""
    """Which of the step's known mistakes it is, counted from 0."""
    expected: float | bool | str | None = None
    """The right value, in the step's unit, given the student's valid choices."""
    carried: float | bool | str | None = None
    """What the student's own earlier answers lead to, where that differs from `expected`."""
    weight: float = 1.0
    comment: str | None = None
    """Set when a teacher has overridden the credit."""
    reading: str | None = None
    """Set when a teacher has said how the typed text is to be read."""

    @property
    def written(self) -> str:
        """The answer as it is shown: the student wrote nothing for a choice that was dictated."""
        return "" if self.typed == DICTATED else self.typed


class Verdict(StrEnum):
    PASS = "pass"
    REVISE = "revise"
    FAIL = "fail"

    @classmethod
    def of(cls, passed: bool, is_sent_back: bool) -> "Verdict":
        if passed:
            return cls.PASS
        return cls.REVISE if is_sent_back else cls.FAIL


class Fault(NamedTuple):
    """Something for which a teacher may send a problem back."""

    problem: str
    step: str
    """Empty if it is the whole problem's."""
    reason: str
    """A code; `problembank.marks.verdicts` lists them."""


class Ruling(NamedTuple):
    """The teacher's own word on a problem, or on the whole work."""

    problem: str
    """Empty for the whole work."""
    verdict: Verdict | None
    """None leaves it to the rules."""
    comment: str = ""


@dataclass(frozen=True, slots=True)
class Result:
    """One student's marks for a work."""

    assignment: Assignment
    marks: tuple[Mark, ...]
    score: float
    passed: bool
    flags: tuple[str, ...] = ()
    other_variants: Mapping[str, str] = field(default_factory=dict)
    """For problems whose answers fit someone else's data: problem id to that variant."""
    faults: tuple[Fault, ...] = ()
    """Spoiled results and broken conditions, whatever the work makes of them."""
    redo: tuple[Fault, ...] = ()
    """Why it is no pass, problem by problem; without a `revise` rule, only the teacher's own."""
    is_sent_back: bool = False
    pending: int = 0
    """How many of the student's items wait for the teacher. With any, the result is provisional."""
    late_cost: float = 0.0
    """What lateness has taken off the score. The marks and the problems' scores do not show it."""
    rulings: tuple[Ruling, ...] = ()

    @property
    def ruled(self) -> dict[str, Verdict]:
        """The verdicts that the teacher has set, by problem."""
        return {one.problem: one.verdict for one in self.rulings if one.verdict}

    @property
    def verdict(self) -> Verdict:
        return Verdict.of(self.passed, self.is_sent_back)


def percent(share: float) -> float:
    """Return a score to a tenth of a percent, rounded down: 59.96 % has not made 60."""
    return math.floor(share * 1000 + SCORE_NOISE) / 10


def is_mistake(mark: Mark) -> bool:
    """Whether an answer was given and lost credit through a fault of its own."""
    return mark.status in (Status.WRONG, Status.UNREADABLE) and mark.credit < 1
