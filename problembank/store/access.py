"""The tables that only the server uses: who may come in, and what is not handed in yet."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from .columns import Json, now
from .models import Base


def _owned_by(table: str, **options: Any) -> Any:
    return mapped_column(ForeignKey(f"{table}.id", ondelete="CASCADE"), **options)


class SecretRow(Base):
    """A random value that all of the server's processes share."""

    __tablename__ = "secrets"

    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[str]


class SettingRow(Base):
    """What the administrator has set in the browser."""

    __tablename__ = "settings"

    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[str]


class TeacherRow(Base):
    __tablename__ = "teachers"

    id: Mapped[int] = mapped_column(primary_key=True)
    login: Mapped[str] = mapped_column(unique=True)
    password_hash: Mapped[str | None]
    """None until an invitation is accepted, and while the teacher is locked out."""
    is_admin: Mapped[bool]


class InvitationRow(Base):
    """A one-time right to set a password."""

    __tablename__ = "invitations"

    digest: Mapped[str] = mapped_column(primary_key=True)
    teacher_id: Mapped[int | None] = _owned_by("teachers")
    """None for the first teacher, who has no row yet."""
    expires_at: Mapped[datetime]


class LoginRow(Base):
    """A browser in which a teacher is logged in."""

    __tablename__ = "logins"

    digest: Mapped[str] = mapped_column(primary_key=True)
    teacher_id: Mapped[int] = _owned_by("teachers")
    expires_at: Mapped[datetime]


class GuessRow(Base):
    """A recent try at a password that has not proved right."""

    __tablename__ = "guesses"

    id: Mapped[int] = mapped_column(primary_key=True)
    login: Mapped[str]
    """A digest, as people type passwords into the wrong box."""
    address: Mapped[str]
    made_at: Mapped[datetime] = mapped_column(default=now)


class ReceiptRow(Base):
    """Saved with the changes of a long job, to tell after a restart that they were."""

    __tablename__ = "receipts"

    job: Mapped[str] = mapped_column(primary_key=True)
    saved_at: Mapped[datetime] = mapped_column(default=now)


class ShareRow(Base):
    """A colleague who works with a group beside its owner."""

    __tablename__ = "shares"

    group_id: Mapped[int] = _owned_by("groups", primary_key=True)
    teacher_id: Mapped[int] = _owned_by("teachers", primary_key=True)


class OwnWorkRow(Base):
    """A work that a teacher put together from the bank's problems."""

    __tablename__ = "own_works"

    id: Mapped[str] = mapped_column(primary_key=True)
    teacher_id: Mapped[int] = _owned_by("teachers")
    definition: Mapped[dict[str, Any]] = mapped_column(Json)
    made_at: Mapped[datetime] = mapped_column(default=now)


class LinkRow(Base):
    """A student's way in, with any terms of their own."""

    __tablename__ = "links"

    assignment_id: Mapped[int] = _owned_by("assignments", primary_key=True)
    token: Mapped[str | None] = mapped_column(unique=True)
    """None once it is revoked. It is kept as it is, since sheets can be printed again."""
    deadline: Mapped[datetime | None]
    extra_attempts: Mapped[int] = mapped_column(default=0)


class StudentLinkRow(Base):
    """A student's way to all their works."""

    __tablename__ = "student_links"

    student_id: Mapped[int] = _owned_by("students", primary_key=True)
    token: Mapped[str | None] = mapped_column(unique=True)
    """None once it is revoked."""


class DraftRow(Base):
    """The boxes whose text differs from what the student has handed in."""

    __tablename__ = "drafts"

    assignment_id: Mapped[int] = _owned_by("assignments", primary_key=True)
    answers: Mapped[dict[str, dict[str, str]]] = mapped_column(Json)
