"""How a class stands with its platforms: whose scores have not arrived, and why."""

from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.store.lti import ActivityRow, CourseRow, MemberRow, ScoreRow
from problembank.store.models import IssueRow

from ..classes.ownership import NotYours
from . import courses, people
from .entries import UNKNOWN, in_each_language


class Line(NamedTuple):
    member: MemberRow
    cell: ScoreRow | None
    state: str
    """`sent`, `held`, `due`, `failed`, or `empty` if there is nothing to send."""
    why: Mapping[str, str] | None = None
    """In each language."""


class Sheet(NamedTuple):
    activity: ActivityRow
    lines: list[Line]

    def number_of(self, *states: str) -> int:
        return sum(line.state in states for line in self.lines)


def _activities(issue: IssueRow) -> Select[ActivityRow]:
    query = select(ActivityRow).filter_by(work=issue.work).join(CourseRow)
    return query.filter_by(group_id=issue.group_id)


def own_activity(db: Session, issue: IssueRow, activity_id: int) -> ActivityRow:
    activity = db.scalar(_activities(issue).where(ActivityRow.id == activity_id))
    if activity is None:
        raise NotYours
    return activity


def unsent_in(db: Session, issue: IssueRow) -> int | None:
    """Count the scores that have not arrived; None if the group is no platform's course."""
    if not courses.courses_of(db, issue.group_id):
        return None
    own = ScoreRow.activity_id.in_(_activities(issue).with_only_columns(ActivityRow.id))
    unsent = ScoreRow.is_due | (ScoreRow.basis == UNKNOWN)
    return db.scalar(select(func.count()).select_from(ScoreRow).where(own, unsent))


def sheets_of(db: Session, issue: IssueRow) -> list[Sheet]:
    sheets = []
    for activity in db.scalars(_activities(issue).order_by(ActivityRow.id)).all():
        cells = {c.member_id: c for c in db.scalars(select(ScoreRow).filter_by(activity=activity))}
        members = people.members_of(db, activity.course)
        sheets.append(Sheet(activity, [_line(activity, m, cells.get(m.id)) for m in members]))
    return sheets


def _line(activity: ActivityRow, member: MemberRow, cell: ScoreRow | None) -> Line:
    if cell is None:
        return Line(member, cell, "empty")
    if not cell.is_due and cell.basis != UNKNOWN:
        state = "held" if cell.is_held else "empty" if cell.score is None else "sent"
        return Line(member, cell, state)
    obstacles = {
        "lti.not_approved": not activity.course.tool.is_trusted,
        "lti.no_column": not activity.column_url,
        "lti.has_left": not member.is_enrolled,
    }
    key = next((key for key, is_there in obstacles.items() if is_there), None)
    why = in_each_language(Notice(Message(key))) if key else cell.failure
    return Line(member, cell, "failed" if why else "due", why)
