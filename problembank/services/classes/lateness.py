"""Which answers came after the deadline, and what that costs.

A hand-in can be late only if its time is known: at the link, or from its row in a table. A file's
own date does not tell when it was sent.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime

from problembank.bank.assignments import Answers
from problembank.bank.work import problem_scores
from problembank.marks.results import Mark
from problembank.store.bulk import flatten
from problembank.store.models import AttemptRow

from .doubts import Key, key_of

AT_LINK = "web"
"""The source of an attempt that the student made at their own link."""


def known_time(attempt: AttemptRow) -> datetime | None:
    if attempt.stated:
        return datetime.fromtimestamp(attempt.stated[0][0], UTC)
    return attempt.submitted_at if attempt.source == AT_LINK else None


def is_late(attempt: AttemptRow, deadline: datetime | None) -> bool:
    return deadline is not None and (known_time(attempt) or deadline) > deadline


def late_answers(
    attempts: Iterable[AttemptRow], typed: Mapping[AttemptRow, Answers], deadline: datetime | None
) -> set[Key]:
    """Return the answers that only late hand-ins have. One that was in on time stays on time."""
    late, on_time = set[Key](), set[Key]()
    limit = deadline.timestamp() if deadline else 0
    for attempt in attempts:
        has_late = is_late(attempt, deadline)
        early = {(problem, step) for at, problem, step in (attempt.stated or ())[1:] if at <= limit}
        for key in flatten(typed.get(attempt, {})):
            costs = has_late and key[0] not in attempt.redone and key[:2] not in early
            (late if costs else on_time).add(key)
    return late - on_time


def cost(marks: Sequence[Mark], late: set[Key], penalty: float) -> float:
    """Return the part of the score that the late answers forfeit."""
    shares = problem_scores(m if key_of(m) in late else replace(m, credit=0.0) for m in marks)
    return round(penalty * sum(shares.values()) / (len(shares) or 1), 9)
