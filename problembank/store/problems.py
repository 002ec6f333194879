"""The tables of problems written in the browser. They lie in the store, so a backup holds them."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, LargeBinary
from sqlalchemy.orm import Mapped, mapped_column

from .columns import Json, now
from .models import Base


def _of_a_problem() -> Any:
    return mapped_column(ForeignKey("own_problems.id", ondelete="CASCADE"), primary_key=True)


class OwnProblemRow(Base):
    __tablename__ = "own_problems"

    id: Mapped[str] = mapped_column(primary_key=True)
    teacher_id: Mapped[int] = mapped_column(ForeignKey("teachers.id"), index=True)
    is_deleted: Mapped[bool] = mapped_column(default=False)
    """Its versions stay: classes may have them, and the teacher may want it back."""


class VersionRow(Base):
    """One saved state of a problem's folder. Its files never change."""

    __tablename__ = "problem_versions"

    problem_id: Mapped[str] = _of_a_problem()
    number: Mapped[int] = mapped_column(primary_key=True)
    version: Mapped[str]
    """A digest of the files, by which works and tasks name it."""
    files: Mapped[dict[str, str]] = mapped_column(Json)
    """The digest of each file, by its name."""
    about: Mapped[dict[str, Any]] = mapped_column(Json)
    """`title`, `topic` and `statement`, for lists and the search."""
    saved_at: Mapped[datetime] = mapped_column(default=now)
    is_sound: Mapped[bool | None]
    """Whether it has passed the check; None before the first. No other is ever loaded."""


class FileRow(Base):
    """The content of a file, once for all the versions that have it."""

    __tablename__ = "problem_files"

    problem_id: Mapped[str] = _of_a_problem()
    digest: Mapped[str] = mapped_column(primary_key=True)
    content: Mapped[bytes] = mapped_column(LargeBinary)


class UnsavedRow(Base):
    """What was typed in one tab of the editor and is in no version yet."""

    __tablename__ = "unsaved_texts"

    problem_id: Mapped[str] = _of_a_problem()
    tab: Mapped[str] = mapped_column(primary_key=True)
    base: Mapped[int]
    """The number of the version that the tab was opened on."""
    texts: Mapped[dict[str, str]] = mapped_column(Json)
    """The files that differ from that version."""
    changed_at: Mapped[datetime]
