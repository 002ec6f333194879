"""The tables of LTI: the trusted platforms, who is who there, and what their gradebooks have."""

from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, ForeignKey, UniqueConstraint, or_
from sqlalchemy.orm import Mapped, mapped_column, relationship

from .columns import Json
from .models import Base, GroupRow, StudentRow


def _of(table: str, ondelete: str = "CASCADE", **options: Any) -> Any:
    return mapped_column(ForeignKey(f"{table}.id", ondelete=ondelete), **options)


class PlatformRow(Base):
    """A Moodle, or another platform, that the administrator has approved at some time."""

    __tablename__ = "lti_platforms"

    id: Mapped[int] = mapped_column(primary_key=True)
    issuer: Mapped[str] = mapped_column(unique=True)
    is_approved: Mapped[bool]


class ToolRow(Base):
    """This server as one platform has registered it."""

    __tablename__ = "lti_tools"
    __table_args__ = (UniqueConstraint("platform_id", "client_id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    platform_id: Mapped[int] = _of("lti_platforms")
    client_id: Mapped[str]
    deployments: Mapped[list[str]] = mapped_column(Json)
    """If none was named, the first launch by an instructor names it."""
    login_url: Mapped[str]
    token_url: Mapped[str]
    keys_url: Mapped[str]
    is_confirmed: Mapped[bool]
    """False while its addresses wait for the administrator."""
    teacher_id: Mapped[int | None] = _of("teachers", "SET NULL")
    """Who has added it by hand."""

    platform: Mapped[PlatformRow] = relationship(lazy="joined")

    @property
    def is_trusted(self) -> bool:
        return self.is_confirmed and self.platform.is_approved


class StateRow(Base):
    """A launch that has been asked for and has not come yet."""

    __tablename__ = "lti_states"

    digest: Mapped[str] = mapped_column(primary_key=True)
    nonce: Mapped[str]
    tool_id: Mapped[int] = _of("lti_tools")
    expires_at: Mapped[datetime]


class TieRow(Base):
    """A platform's user who has proved to be one of our teachers."""

    __tablename__ = "lti_ties"

    platform_id: Mapped[int] = _of("lti_platforms", primary_key=True)
    user_id: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str]
    teacher_id: Mapped[int] = _of("teachers")
    proof: Mapped[str]
    """A digest of the password's hash, so that a new password or a lock-out ends the tie."""

    platform: Mapped[PlatformRow] = relationship(lazy="joined")


class CourseRow(Base):
    """A platform's course, and the group that it is here."""

    __tablename__ = "lti_courses"
    __table_args__ = (UniqueConstraint("tool_id", "deployment", "context"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    tool_id: Mapped[int] = _of("lti_tools")
    deployment: Mapped[str]
    context: Mapped[str]
    title: Mapped[str]
    group_id: Mapped[int] = _of("groups")
    members_url: Mapped[str]

    tool: Mapped[ToolRow] = relationship(lazy="joined")
    group: Mapped[GroupRow] = relationship()


class MemberRow(Base):
    """A learner in a course, and the student that they are bound to."""

    __tablename__ = "lti_members"
    __table_args__ = (UniqueConstraint("course_id", "user_id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = _of("lti_courses")
    user_id: Mapped[str]
    name: Mapped[str]
    email: Mapped[str]
    number: Mapped[str]
    """The platform's ID number, as last seen. Its owner may be able to edit it."""
    accepted_number: Mapped[str] = mapped_column(default="")
    """What that was when they were bound."""
    student_id: Mapped[int | None] = _of("students", "SET NULL", index=True)
    is_enrolled: Mapped[bool] = mapped_column(default=True)
    is_aside: Mapped[bool] = mapped_column(default=False)
    """The teacher's word that this is no student of hers."""

    course: Mapped[CourseRow] = relationship()
    student: Mapped[StudentRow | None] = relationship()

    @property
    def is_settled(self) -> bool:
        return self.student is not None and self.number == self.accepted_number

    @classmethod
    def waits(cls) -> ColumnElement[bool]:
        unsettled = or_(cls.student_id.is_(None), cls.number != cls.accepted_number)
        return cls.is_enrolled & ~cls.is_aside & unsettled


class ActivityRow(Base):
    """A link in a course that opens one work."""

    __tablename__ = "lti_activities"
    __table_args__ = (UniqueConstraint("course_id", "link"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = _of("lti_courses")
    link: Mapped[str]
    title: Mapped[str]
    named_work: Mapped[str]
    """What its launches last named; empty if it was added without deep linking."""
    work: Mapped[str]
    column_url: Mapped[str]
    """Its line item in the gradebook; empty if it takes no scores."""

    course: Mapped[CourseRow] = relationship(lazy="joined")


class ScoreRow(Base):
    """What one cell of a gradebook should hold, and whether it does."""

    __tablename__ = "lti_scores"

    activity_id: Mapped[int] = _of("lti_activities", primary_key=True)
    member_id: Mapped[int] = _of("lti_members", primary_key=True)
    basis: Mapped[str]
    """A digest of the records that it was worked out from."""
    score: Mapped[float | None]
    """None empties the cell."""
    comment: Mapped[str]
    is_held: Mapped[bool]
    """There is a score, but the student may not see it yet."""
    is_due: Mapped[bool]
    stamp: Mapped[datetime | None]
    """The timestamp of the latest sending, whether it arrived or not."""
    tries: Mapped[int]
    next_try: Mapped[datetime | None]
    failure: Mapped[dict[str, str] | None] = mapped_column(Json)
    """In each language."""

    activity: Mapped[ActivityRow] = relationship()
    member: Mapped[MemberRow] = relationship()


class VisitRow(Base):
    """One accepted launch. Its secret stands in the pages' addresses, in place of a cookie."""

    __tablename__ = "lti_visits"

    digest: Mapped[str] = mapped_column(primary_key=True)
    tool_id: Mapped[int] = _of("lti_tools")
    user_id: Mapped[str]
    expires_at: Mapped[datetime]
    member_id: Mapped[int | None] = _of("lti_members")
    """None for an instructor."""
    assignment_id: Mapped[int | None]
    """What a learner's launch has opened."""
    launch: Mapped[dict[str, Any]] = mapped_column(Json)
    """An instructor's, for the pages that follow it."""
    notes: Mapped[list[list[str]]] = mapped_column(Json, default=list)
    """Messages for the next page."""
    language: Mapped[str | None]
    """The visitor's own choice."""
    cookie: Mapped[str] = mapped_column(default="")
    """A digest of the cookie that the browser was offered."""
    needs_cookie: Mapped[bool] = mapped_column(default=False)
    """The browser has sent it back, so the address opens nothing in another one."""

    tool: Mapped[ToolRow] = relationship(lazy="joined")
    member: Mapped[MemberRow | None] = relationship()
