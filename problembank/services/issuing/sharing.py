"""Telling the teacher in which problems classmates have the same data."""

from collections import defaultdict
from collections.abc import Iterable

from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.store.models import AssignmentRow

_MOST_LINES = 4
_MOST_NAMES = 6


def shared_data(rows: Iterable[AssignmentRow]) -> list[Notice]:
    """Return a line for each problem whose data is shared within a class, or one for many."""
    holders: dict[tuple[str, int, str], list[str]] = defaultdict(list)
    for row in rows:
        for kept in (kept for kept in row.tasks if kept["data"]):  # A quiz has none.
            key = kept["problem"], row.issue.id, repr(sorted(kept["data"].items()))
            holders[key].append(row.student.name or row.student.record_book)
    shared: dict[str, list[list[str]]] = defaultdict(list)
    for (problem, _, _), names in sorted(holders.items()):
        if len(names) > 1:
            shared[problem].append(names)
    counts = {problem: sum(map(len, sets)) for problem, sets in shared.items()}
    if len(shared) > _MOST_LINES:
        problems = ", ".join(f"{problem} ({n})" for problem, n in counts.items())
        return [Notice(Message("personal.shared_in_many", problems=problems))]
    return [
        Notice(Message("personal.shared", problem=problem, n=n, names=_some(shared[problem])))
        for problem, n in counts.items()
    ]


def _some(sets: list[list[str]]) -> str:
    shown: list[list[str]] = []
    for names in sets:
        if (room := _MOST_NAMES - sum(map(len, shown))) > 1:
            shown.append(names[:room])
    return "; ".join(map(" = ".join, shown)) + " …" * (shown != sets)
