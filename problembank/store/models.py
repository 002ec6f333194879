"""The tables. A change here needs a migration; a test holds the two together."""

from datetime import datetime
from typing import Any, ClassVar

from sqlalchemy import Double, ForeignKey, Index, MetaData, UniqueConstraint, false, text
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship, validates

from .columns import Json, Moment, UserText, now


class Base(DeclarativeBase):
    # SQLite can alter only constraints that have a name.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        str: UserText,
        float: Double,
        datetime: Moment,
    }


class GroupRow(Base):
    """One class in one term. Either name may be empty."""

    __tablename__ = "groups"
    __table_args__ = (
        UniqueConstraint("owner_id", "name", "term"),
        # The constraint above does not hold among rows whose owner is NULL.
        Index(
            "ix_groups_unowned",
            "name",
            "term",
            unique=True,
            sqlite_where=text("owner_id IS NULL"),
            postgresql_where=text("owner_id IS NULL"),
        ),
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    owner_id: Mapped[int | None]
    """The teacher, for a group made in the browser."""
    name: Mapped[str]
    term: Mapped[str]
    is_archived: Mapped[bool] = mapped_column(default=False, server_default=false())


class StudentRow(Base):
    __tablename__ = "students"
    __table_args__ = (UniqueConstraint("group_id", "record_book"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    group_id: Mapped[int] = mapped_column(ForeignKey("groups.id", ondelete="CASCADE"))
    record_book: Mapped[str]
    name: Mapped[str]
    email: Mapped[str]
    is_withdrawn: Mapped[bool] = mapped_column(default=False, server_default=false())
    """Their works are kept, but stand in no list and open by no link."""
    former_numbers: Mapped[list[str]] = mapped_column(Json, default=list, server_default="[]")
    """Record books that were corrected; sheets and forms may still bear them."""

    group: Mapped[GroupRow] = relationship()


class IssueRow(Base):
    """A work as it was issued to one group."""

    __tablename__ = "issues"
    __table_args__ = (UniqueConstraint("group_id", "work"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    group_id: Mapped[int] = mapped_column(ForeignKey("groups.id", ondelete="CASCADE"))
    work: Mapped[str]
    definition: Mapped[dict[str, Any]] = mapped_column(Json)
    """Enough to make the work again: one of chosen problems has no file."""
    language: Mapped[str]
    counting: Mapped[str] = mapped_column(default="last")
    """Which attempt counts: `last`, `best` or `first`."""
    deadline: Mapped[datetime | None]
    attempt_limit: Mapped[int | None]
    feedback: Mapped[str] = mapped_column(default="marks")
    """How much a student is shown after handing in."""
    issued_at: Mapped[datetime] = mapped_column(default=now)
    opens_at: Mapped[datetime | None]
    late_penalty: Mapped[float | None]
    """The share of its credit that a late answer loses. With None, none is taken."""
    late_until: Mapped[datetime | None]
    own_rules: Mapped[dict[str, Any]] = mapped_column(Json, default=dict, server_default="{}")
    """The keys of the definition that the teacher has set for this class."""

    group: Mapped[GroupRow] = relationship()

    @validates("definition")
    def _keep_own_rules(self, _key: str, definition: dict[str, Any]) -> dict[str, Any]:
        return {**definition, **(self.own_rules or {})}


class AssignmentRow(Base):
    """What one student was given."""

    __tablename__ = "assignments"
    __table_args__ = (UniqueConstraint("issue_id", "student_id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    issue_id: Mapped[int] = mapped_column(ForeignKey("issues.id", ondelete="CASCADE"))
    student_id: Mapped[int] = mapped_column(
        ForeignKey("students.id", ondelete="CASCADE"), index=True
    )
    variant: Mapped[str]
    tasks: Mapped[list[dict[str, Any]]] = mapped_column(Json)
    """For each problem: `problem`, `variant`, the problem's `version` and the frozen `data`."""
    excuse: Mapped[str | None]
    """The teacher's reason for setting this student's flags aside."""
    drafted_at: Mapped[datetime | None]
    """When the student's draft last changed."""

    issue: Mapped[IssueRow] = relationship()
    student: Mapped[StudentRow] = relationship()


class ImportRow(Base):
    """One run of `grade`, or one upload, that brought something new."""

    __tablename__ = "imports"

    id: Mapped[int] = mapped_column(primary_key=True)
    made_at: Mapped[datetime] = mapped_column(default=now)


class AttemptRow(Base):
    """One hand-in. Its verdict includes the teacher's overrides."""

    __tablename__ = "attempts"
    __table_args__ = (UniqueConstraint("assignment_id", "number"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"))
    number: Mapped[int]
    submitted_at: Mapped[datetime] = mapped_column(default=now)
    source: Mapped[str]
    digest: Mapped[str]
    """Of the answers, to know them when they come again."""
    score: Mapped[float]
    passed: Mapped[bool]
    is_sent_back: Mapped[bool] = mapped_column(default=False, server_default=false())
    """Whether an attempt that has not passed is to be revised, rather than failed."""
    faults: Mapped[list[list[str]]] = mapped_column(Json, default=list, server_default="[]")
    """The grader's spoiled results and broken conditions: problem, step and reason."""
    flags: Mapped[list[str]] = mapped_column(Json)
    other_variants: Mapped[dict[str, str]] = mapped_column(Json)
    versions: Mapped[dict[str, str]] = mapped_column(Json)
    """The version of each problem that the marks come from."""
    is_dated: Mapped[bool] = mapped_column(default=False, server_default=false())
    """Whether its time, rather than its number, says where it stands among the others."""
    doubted: Mapped[list[list[str]]] = mapped_column(Json, default=list, server_default="[]")
    """The answers on which the marks are unsure: problem, quantity and text of each doubt."""
    import_id: Mapped[int | None]
    doubt_id: Mapped[int | None]
    """The item that it was, if it has waited."""
    withdrawn: Mapped[str | None]
    """How it was taken out of the reckoning: a `Withdrawal`."""
    redone: Mapped[list[str]] = mapped_column(Json, default=list, server_default="[]")
    """The problems that it hands in again at the teacher's request; they are never late."""
    stated: Mapped[list[list[Any]]] = mapped_column(Json, default=list, server_default="[]")
    """When its file says that it was handed in: Unix times from the latest, each but the first
    with the problem and the step of an answer that came then."""


class AnswerRow(Base):
    """One answer as it was typed. Only the teacher's entries and readings are ever replaced."""

    __tablename__ = "answers"

    attempt_id: Mapped[int] = mapped_column(
        ForeignKey("attempts.id", ondelete="CASCADE"), primary_key=True
    )
    position: Mapped[int] = mapped_column(primary_key=True)
    problem: Mapped[str]
    quantity: Mapped[str]
    typed: Mapped[str]


class MarkRow(Base):
    """The grader's mark for one step, without overrides. A regrade replaces it."""

    __tablename__ = "marks"

    attempt_id: Mapped[int] = mapped_column(
        ForeignKey("attempts.id", ondelete="CASCADE"), primary_key=True
    )
    position: Mapped[int] = mapped_column(primary_key=True)
    problem: Mapped[str]
    quantity: Mapped[str]
    typed: Mapped[str]
    status: Mapped[str]
    credit: Mapped[float]
    reason: Mapped[str | None]
    detail: Mapped[str]
    expected: Mapped[Any] = mapped_column(Json, nullable=True)
    carried: Mapped[Any] = mapped_column(Json, nullable=True)
    weight: Mapped[float]


class OverrideRow(Base):
    """The teacher's credit for one answer. It holds in every attempt that has this very text."""

    __tablename__ = "overrides"

    id: Mapped[int] = mapped_column(primary_key=True)
    assignment_id: Mapped[int] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), index=True
    )
    problem: Mapped[str]
    quantity: Mapped[str]
    typed: Mapped[str]
    credit: Mapped[float]
    comment: Mapped[str]
    made_at: Mapped[datetime] = mapped_column(default=now)


class DoubtRow(Base):
    """An answer or a hand-in that the program could not decide, and what the teacher decided.

    Its id is the item's number. An answer's doubt holds in every attempt that has this very text.
    """

    __tablename__ = "doubts"

    id: Mapped[int] = mapped_column(primary_key=True)
    kind: Mapped[str]
    assignment_id: Mapped[int | None] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), index=True
    )
    """Whose result it bears on. For a hand-in that waits, this is only the likeliest."""
    source: Mapped[str]
    line: Mapped[int | None]
    decision: Mapped[str | None]
    decided_at: Mapped[datetime | None]

    problem: Mapped[str] = mapped_column(default="")
    quantity: Mapped[str] = mapped_column(default="")
    typed: Mapped[str] = mapped_column(default="")
    reading: Mapped[str | None]
    """What the grader gets in place of the text."""
    place: Mapped[list[str] | None] = mapped_column(Json)
    """The problem and the step that the text answers."""
    scanned_in: Mapped[int | None]
    """The number of the attempt whose scanned box this is. It then holds for that box alone."""

    held: Mapped["HeldRow | None"] = relationship(lazy="joined", passive_deletes=True)


class BoxRow(Base):
    """One box of a scanned attempt. Its picture is the original, and the answer a reading of it."""

    __tablename__ = "scanned_boxes"

    assignment_id: Mapped[int] = mapped_column(
        ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True
    )
    attempt: Mapped[int] = mapped_column(primary_key=True)
    """Its number."""
    problem: Mapped[str] = mapped_column(primary_key=True)
    quantity: Mapped[str] = mapped_column(primary_key=True)
    page: Mapped[int]
    scan: Mapped[str]
    """A digest of its page's picture; empty until that page of this attempt has come."""
    source: Mapped[str]
    """Its file; empty if there is no picture, not even an earlier attempt's."""
    picture: Mapped[bytes] = mapped_column(deferred=True)
    text: Mapped[str]
    """What the program read."""
    is_clear: Mapped[bool]
    is_seen: Mapped[bool]
    answer: Mapped[str]
    """What is marked: the teacher's reading, once she has seen it."""


class HeldRow(Base):
    """The whole of a hand-in that is in doubt, as its file had it."""

    __tablename__ = "held_hand_ins"

    doubt_id: Mapped[int] = mapped_column(
        ForeignKey("doubts.id", ondelete="CASCADE"), primary_key=True
    )
    work: Mapped[str]
    group_id: Mapped[int | None] = mapped_column(ForeignKey("groups.id", ondelete="CASCADE"))
    """In whose list it stands; None if nothing points to a group."""
    import_id: Mapped[int] = mapped_column(ForeignKey("imports.id"))
    is_withdrawn: Mapped[bool] = mapped_column(default=False)
    digest: Mapped[str]
    content: Mapped[dict[str, Any]] = mapped_column(Json)
    cause: Mapped[dict[str, str]] = mapped_column(Json)
    """In each language."""
    likely: Mapped[list[int]] = mapped_column(Json)
    """The ids of the students whose it may be, the best first."""
