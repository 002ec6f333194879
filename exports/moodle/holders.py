"""Whose a question or a quiz is: a variant's, or with personal numbers one student's."""

from collections.abc import Iterable

from problembank.bank.assignments import Assignment, Student
from problembank.bank.work import Work
from problembank.base.errors import InputError
from problembank.plugins import ExportJob

from .question import short

_MAX_ID_NUMBER = 100


def require_class(job: ExportJob) -> None:
    if job.work.spec.personal and not job.assignments:
        raise InputError("moodle.personal_needs_class")


def assigned(work: Work) -> list[str]:
    """Return the students' variants that get any problems."""
    table = work.spec.assignment
    return [variant for variant in work.variants if not table or variant[-2:] in table]


def owner(assignment: Assignment) -> Student | None:
    return assignment.student if assignment.is_personal else None


def with_owner(title: str, student: Student | None) -> str:
    if student is None:
        return title
    return f"{title[:130]}, {short(f'{student.name[:60]} {student.record_book[:30]}')}"


def id_number(parts: Iterable[str], student: Student | None) -> str:
    return ":".join([*parts, *([student.record_book] if student else [])])[-_MAX_ID_NUMBER:]


def quiz_id(work: Work, variant: str, student: Student | None) -> str:
    """Return the ID number of a ready quiz, by which an import of grades finds its column."""
    return id_number([work.id, variant], student)
