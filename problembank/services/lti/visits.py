"""What an accepted launch opens, and for how long."""

import secrets
from datetime import timedelta

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.store.access import LinkRow
from problembank.store.columns import now
from problembank.store.lti import ToolRow, VisitRow
from problembank.store.models import AssignmentRow

from ..accounts import links
from ..accounts.links import DeadLink
from ..accounts.teachers import digest
from ..groups import members
from . import courses, people, variants
from .messages import Launch
from .platforms import Refused

LEARNERS_TIME = timedelta(hours=12)
INSTRUCTORS_TIME = timedelta(hours=4)


def _begin(db: Session, tool: ToolRow, launch: Launch, time: timedelta, /, **more: object) -> str:
    db.execute(delete(VisitRow).where(VisitRow.expires_at < now()))
    secret = secrets.token_hex(24)
    who = {"tool_id": tool.id, "user_id": launch.user_id}
    db.add(VisitRow(digest=digest(secret), expires_at=now() + time, **who, **more))
    return secret


def admit_instructor(db: Session, tool: ToolRow, launch: Launch, cookie: str) -> str:
    """Return the visit's secret. It opens nothing until its visitor is tied to a teacher."""
    stored = db.get_one(ToolRow, tool.id)
    stored.deployments = stored.deployments or [launch.deployment]
    kept = {"launch": launch.model_dump(mode="json"), "cookie": digest(cookie)}
    return _begin(db, tool, launch, INSTRUCTORS_TIME, **kept)


def admit_learner(db: Session, bank: Bank, tool: ToolRow, launch: Launch) -> str | Refused:
    """Return the visit's secret, or why there is none. Either way, the newcomer is noted."""
    if launch.is_choosing:
        return Refused("lti.teachers_only")
    if not launch.is_learner:
        return Refused("lti.no_role")
    course = courses.course_of(db, tool, launch)
    work = courses.note_activity(db, course, launch).work if course else ""
    if course is None or (issue := courses.classes_of(db, course).get(work)) is None:
        return Refused("lti.not_ready")
    (member,) = people.meet(db, bank, course, [launch])
    if member.is_aside or (member.student and member.student.is_withdrawn):
        return Refused("lti.closed")
    if member.student is None or not member.is_settled:
        return Refused("lti.you_wait_changed" if member.student else "lti.you_wait")
    if member.student.group_id == course.group_id:
        variants.give(db, bank, [issue], [member.student])
    rows = members.assignments_of(db, member.student)
    row = next((one for one in rows if one.issue.work == issue.work), None)
    if row is None:
        return Refused("lti.no_variant")
    if links.link_of(db, row.id).token is None:
        return Refused("lti.closed")
    kept = {"launch": {}, "member_id": member.id, "assignment_id": row.id}
    return _begin(db, tool, launch, LEARNERS_TIME, **kept)


def _current(db: Session, secret: str) -> VisitRow | None:
    visit = db.get(VisitRow, digest(secret))
    return visit if visit and visit.expires_at > now() and visit.tool.is_trusted else None


def of_instructor(db: Session, secret: str, cookie: str) -> VisitRow:
    visit = _current(db, secret)
    if not visit or visit.member_id or (visit.needs_cookie and visit.cookie != digest(cookie)):
        raise DeadLink("lti.visit_over")
    return visit


def of_learner(db: Session, secret: str) -> tuple[VisitRow, str]:
    """Return the visit, and the token of the link that it stands for while the binding holds."""
    visit = _current(db, secret)
    member = visit.member if visit else None
    if visit and member and member.is_enrolled and member.is_settled:
        query = select(LinkRow.token).join(AssignmentRow)
        own = query.filter_by(id=visit.assignment_id, student_id=member.student_id)
        if token := db.scalar(own):
            return visit, token
    raise DeadLink("lti.visit_over")


def change(db: Session, secret: str, **values: object) -> None:
    db.execute(update(VisitRow).filter_by(digest=digest(secret)).values(**values))


def end(db: Session, secret: str) -> None:
    db.execute(delete(VisitRow).filter_by(digest=digest(secret)))
