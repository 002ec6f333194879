"""Answers as files state them."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from problembank.bank.assignments import Student
from problembank.bank.names import Likeness, likeness
from problembank.bank.record_books import clean_record_book
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message

PROBLEM_WORD = r"(?:задача|задание|завдання|problem|task)?[ №#]*"


class Box(NamedTuple):
    """A box's place, from 0, among the boxes of its problem that have the same title."""

    place: int
    twins: int


class Entry(NamedTuple):
    problem: str
    """As the file has it: an id, a number, `Задача 1`, or nothing."""
    quantity: str
    typed: str
    row: int
    unit: str = ""
    """The unit that a header or a unit column gives to a bare number."""
    title: str = ""
    """All that the file says of the quantity, if that is more than its name."""
    box: Box | None = None
    """Given where the answer stands on a printed sheet."""
    at: float | None = None
    """When it was handed in, in Unix time, if its row says so. A file's own date does not."""


@dataclass(slots=True)
class FileHandIn:
    """One student's answers that a file holds together."""

    record_book: str
    """Empty where the file gives only a name or an address, or a number that is of no use."""
    file: str
    row: int
    """The first row that speaks of this student."""
    name: str = ""
    email: str = ""
    work: str = ""
    variant: str = ""
    entries: list[Entry] = field(default_factory=list)
    group: str = ""
    sent_at: datetime | None = None
    """With its zone: from a column of times, the time of saving, or the archive's entry."""
    file_time: datetime | None = None
    """When the file on disk was changed, which copying may reset. Uploads have none."""
    copy_number: int = 0
    """The n of `name (n).xlsx`, which a browser gives to a later download."""
    doubt: Message | None = None
    """Why the reader doubts whose it is, or which of several counts."""
    other: Student | None = None
    """Whose it may be instead: the name typed over a borrowed form, or that of the sender."""


class ScanFile(NamedTuple):
    """A PDF or a picture, which can be read only when it is known what was issued."""

    name: str
    content: bytes
    time: datetime | None


@dataclass(frozen=True, slots=True)
class AnswerBatch:
    hand_ins: list[FileHandIn] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    scans: list[ScanFile] = field(default_factory=list)

    def extend(self, other: "AnswerBatch") -> None:
        self.hand_ins.extend(other.hand_ins)
        self.notices.extend(other.notices)


def names_differ(name: str, other: str) -> bool:
    return name != other and likeness(name, other) < Likeness.UNKNOWN


def usable_number(text: str, otherwise_known_as: str) -> tuple[str, Message | None]:
    """Return a record book, or else nothing and why not. With nothing else known, raise."""
    try:
        return clean_record_book(text), None
    except InputError as error:
        if not otherwise_known_as:
            raise
        return "", error.notice.message if text else None
