"""What each cell of a gradebook should hold, worked out from the records themselves.

Nothing that changes a mark has to tell anybody: whatever it has saved differs from what the cell
was last worked out from, be it done in the browser, on the command line, or just before a crash.
"""

import hashlib
from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import LANGUAGES, tr
from problembank.marks.remarks import verdict_name
from problembank.marks.results import percent
from problembank.store import Store
from problembank.store.access import LinkRow
from problembank.store.columns import now
from problembank.store.lti import ActivityRow, CourseRow, MemberRow, ScoreRow
from problembank.store.models import (
    AssignmentRow,
    AttemptRow,
    DoubtRow,
    HeldRow,
    IssueRow,
    OverrideRow,
)
from problembank.store.signing import RulingRow

from ..answering.answer_page import AnswerPage, pages_of
from ..answering.disclosure import disclose
from ..classes.results import results
from ..classes.student_work import load_student_works

UNKNOWN = "unknown"
"""The basis of a cell that could not be worked out."""

_TERMS = (
    *(IssueRow.counting, IssueRow.feedback, IssueRow.attempt_limit, IssueRow.language),
    *(IssueRow.opens_at, IssueRow.deadline, IssueRow.late_penalty, IssueRow.late_until),
)
_BEARS_ON_A_CELL: tuple[Any, ...] = (
    select(AssignmentRow.id.label("assignment_id"), *_TERMS, IssueRow.own_rules).join(IssueRow),
    select(
        *(AttemptRow.assignment_id, AttemptRow.id, AttemptRow.score, AttemptRow.passed),
        *(AttemptRow.is_sent_back, AttemptRow.withdrawn, AttemptRow.doubted, AttemptRow.flags),
        AttemptRow.submitted_at,
    ),
    select(OverrideRow.assignment_id, OverrideRow.id, OverrideRow.made_at),
    select(RulingRow.assignment_id, RulingRow.problem, RulingRow.verdict, RulingRow.until),
    select(LinkRow.assignment_id, LinkRow.deadline, LinkRow.extra_attempts),
    select(DoubtRow.assignment_id, DoubtRow.id, DoubtRow.decision, HeldRow.is_withdrawn).outerjoin(
        HeldRow
    ),
)


class Entry(NamedTuple):
    score: float | None = None
    """In per cent."""
    comment: str = ""
    is_held: bool = False


class _Cell(NamedTuple):
    activity_id: int
    member_id: int
    assignment_id: int | None
    basis: str


def in_each_language(notice: Notice) -> dict[str, str]:
    return {lang: notice.text(lang) for lang in LANGUAGES}


def refresh(store: Store, bank: Bank, group_id: int | None = None) -> None:
    """Bring the cells up to date, and make those that have changed due."""
    at = now()
    with store.read() as db:
        stale = _stale_cells(db, group_id, at)
    for activity_id, cells in stale.items():
        try:
            with store.read() as db:
                found: dict[int, Entry] | InputError = _entries(db, bank, cells, at)
        except InputError as error:  # One class's problems may be gone; the others go on.
            found = error
        with store.write() as db:
            if db.get(ActivityRow, activity_id):
                for cell in cells:
                    _keep(db, cell, found)


def _stale_cells(db: Session, group_id: int | None, at: datetime) -> dict[int, list[_Cell]]:
    """Find the cells whose records have changed, without loading any problem."""
    of_work = select(IssueRow.id).where(IssueRow.work == ActivityRow.work).correlate(ActivityRow)
    own = (AssignmentRow.student_id == MemberRow.student_id) & AssignmentRow.issue_id.in_(of_work)
    kept = (ScoreRow.activity_id == ActivityRow.id) & (ScoreRow.member_id == MemberRow.id)
    cells = (
        select(ActivityRow.id, MemberRow.id, AssignmentRow.id, ScoreRow.basis)
        .join(CourseRow, CourseRow.id == ActivityRow.course_id)
        .join(MemberRow, MemberRow.course_id == CourseRow.id)
        .outerjoin(AssignmentRow, own)
        .outerjoin(ScoreRow, kept)
    )
    if group_id is not None:
        cells = cells.where(CourseRow.group_id == group_id)
    rows = db.execute(cells).all()
    bases = _bases(db, cells.with_only_columns(AssignmentRow.id).subquery(), at) if rows else {}
    stale = defaultdict(list)
    for activity_id, member_id, assignment_id, basis in rows:
        current = bases.get(assignment_id, "none")
        if current != (basis or "none"):
            stale[activity_id].append(_Cell(activity_id, member_id, assignment_id, current))
    return stale


def _bases(db: Session, ids: Any, at: datetime) -> dict[int, str]:
    """Digest each assignment's records. A moment that has passed counts as a change too."""
    facts = defaultdict(list)
    for query in _BEARS_ON_A_CELL:
        for row in db.execute(query.where(query.selected_columns[0].in_(select(ids)))):
            passed = [one < at for one in row if isinstance(one, datetime)]
            facts[row[0]].append(repr((*row, passed)))
    return {
        n: hashlib.sha256("".join(sorted(own)).encode()).hexdigest() for n, own in facts.items()
    }


def _entries(db: Session, bank: Bank, cells: Iterable[_Cell], at: datetime) -> dict[int, Entry]:
    ids = {cell.assignment_id for cell in cells if cell.assignment_id}
    handed_in = AssignmentRow.id.in_(select(AttemptRow.assignment_id))
    rows = db.scalars(select(AssignmentRow).where(AssignmentRow.id.in_(ids), handed_in)).all()
    student_works = [one for one in load_student_works(db, bank, rows) if one.counted]
    pages = pages_of(db, student_works, at)
    return {page.student_work.row.id: _entry(db, bank, page) for page in pages}


def _entry(db: Session, bank: Bank, page: AnswerPage) -> Entry:
    """Students read the gradebook: until the work has closed, it tells no more than their page."""
    shown, lang = disclose(db, bank, page), page.student_work.row.issue.language
    if page.is_early or (shown.score is None and not page.is_closed):
        return Entry(is_held=True)
    (result,) = results(db, [page.student_work])
    verdict = result.verdict if shown.score is None else shown.verdict
    if result.pending:
        comment = tr("review.may_change", lang, n=result.pending)
    elif verdict is None:
        comment = tr("lti.in_progress", lang)
    else:
        comment = f"{verdict_name(verdict, lang).capitalize()}."
    return Entry(percent(result.score), comment)


def _keep(db: Session, cell: _Cell, found: dict[int, Entry] | InputError) -> None:
    row = db.get(ScoreRow, (cell.activity_id, cell.member_id))
    if row is None:
        if db.get(MemberRow, cell.member_id) is None:
            return
        row = ScoreRow(activity_id=cell.activity_id, member_id=cell.member_id, tries=0)
        row.score, row.comment, row.is_held, row.is_due = *Entry(), False
        db.add(row)
    if isinstance(found, InputError):
        row.basis, row.failure = UNKNOWN, in_each_language(found.notice)
        return
    entry = found.get(cell.assignment_id or 0, Entry())
    if row.basis == UNKNOWN:
        row.failure = None
    if (entry.score, entry.comment) != (row.score, row.comment):
        # A cell that we have never filled is not ours to empty.
        row.is_due = entry.score is not None or row.stamp is not None
        row.tries, row.next_try, row.failure = 0, None, None
    row.score, row.comment, row.is_held = entry
    row.basis = cell.basis
