"""The teacher's verdicts and comments, and which of them hold for a hand-in.

A pass or a fail stands until she changes it. A return holds for the solutions that she had
before her, so other answers are marked by the rules again.
"""

import hashlib
import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.marks.results import Mark, Ruling, Verdict
from problembank.store import bulk
from problembank.store.signing import CommentRow, RulingRow

from .doubts import key_of


def load_rulings(db: Session, assignment_ids: Iterable[int]) -> dict[int, dict[str, RulingRow]]:
    """Return each assignment's rulings by problem."""
    found: dict[int, dict[str, RulingRow]] = defaultdict(dict)
    query = select(RulingRow).order_by(RulingRow.problem)
    for (row,) in bulk.rows_among(db, query, RulingRow.assignment_id, assignment_ids):
        found[row.assignment_id][row.problem] = row
    return found


def comments_on(db: Session, assignment_ids: Collection[int]) -> dict[int, str]:
    query = select(CommentRow.assignment_id, CommentRow.text)
    rows = bulk.rows_among(db, query, CommentRow.assignment_id, assignment_ids)
    return {row.assignment_id: row.text for row in rows}


def is_returned(
    rulings: Mapping[str, RulingRow], problem: str, last_attempt: int, at: datetime
) -> bool:
    """A verdict on the problem is the nearer word, but a final one on the work ends all."""
    whole, own = rulings.get(""), rulings.get(problem)
    if whole and whole.verdict != Verdict.REVISE:
        return False
    return any(
        one.verdict == Verdict.REVISE and last_attempt <= one.after and at <= (one.until or at)
        for one in (own, whole)
        if one and (not own or own.verdict in (None, Verdict.REVISE))
    )


def digest(marks: Iterable[Mark], problem: str) -> str:
    """Identify the solution of one problem, or with no name of the whole work."""
    answers = sorted(key_of(m) for m in marks if m.typed and problem in ("", m.problem))
    return hashlib.sha256(json.dumps(answers).encode()).hexdigest()


def holds(row: RulingRow, marks: Sequence[Mark]) -> bool:
    return row.verdict != Verdict.REVISE or digest(marks, row.problem) in row.seen


def in_force(rows: Iterable[RulingRow], comment: str, marks: Sequence[Mark]) -> tuple[Ruling, ...]:
    """Return what holds for these marks. `comment` is the one on the whole work."""
    found = {
        row.problem: Ruling(row.problem, Verdict(row.verdict) if row.verdict else None, row.comment)
        for row in rows
        if holds(row, marks)
    }
    if comment:
        found[""] = found.get("", Ruling("", None))._replace(comment=comment)
    return tuple(found.values())
