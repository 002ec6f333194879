"""The times at which a table says that its answers were handed in."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from problembank.bank.assignments import Answers
from problembank.reading.hand_ins import Entry
from problembank.store import bulk
from problembank.store.models import AttemptRow

from ..classes.lateness import is_late, known_time
from ..classes.rulings import is_returned
from ..classes.student_work import StudentWork
from .keeping import cell_of


def stated_times(entries: Sequence[Entry], answers: Answers) -> list[list[Any]]:
    """Return what an attempt keeps of its rows' times. Most have one time, or none."""
    times = {entry.at for entry in entries if entry.typed}
    if not times or None in times:
        return []
    latest, first_wins = max(filter(None, times)), entries[::-1]
    cells = ((key, cell_of(first_wins, key)) for key in bulk.flatten(answers) if len(times) > 1)
    return [[latest], *([one.at, *key[:2]] for key, one in cells if one and one.at != latest)]


def weigh_lateness(work: StudentWork, attempt: AttemptRow, answers: Answers) -> datetime | None:
    """Free what the teacher had returned, as at the link. Return the time, if the attempt pays."""
    at = known_time(attempt) or attempt.submitted_at

    def last_with(problem: str) -> int:
        return max((a.number for a in work.attempts if problem in work.typed[a]), default=0)

    attempt.redone = [p for p in answers if is_returned(work.rulings, p, last_with(p), at)]
    costs = work.row.issue.late_penalty and answers.keys() - attempt.redone
    return at if costs and is_late(attempt, work.deadline) else None
