"""Whose notebook it is, going by the number and the name on its cover."""

from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.bank.work import Work
from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.store.models import AssignmentRow, IssueRow, StudentRow

from ...classes.groups import GroupFilter
from ...classes.people import Doubtful, Known, student_labels
from ...classes.student_work import StudentWork, load_student_works
from ...classes.tasks import freeze
from ...issuing.class_lists import Mention
from ...issuing.enrolment import enrol
from ...issuing.issuer import Settings
from ...issuing.register import Register
from ..owners import nobody


@dataclass(frozen=True, slots=True)
class Cover:
    work: Work
    within: GroupFilter
    """The teacher, and the class if she has named one."""
    student: Student
    variant: str = ""
    """In place of the one that the work's rule gives."""
    person_id: int | None = None
    """Which of the likely students she has said it is."""
    is_new: bool = False
    """Her word that it is none of them."""


def identify(db: Session, cover: Cover) -> StudentRow | Doubtful | None:
    """Look among all the teacher's groups of the term. None is somebody new."""
    everybody = GroupFilter(None, cover.within.term, cover.within.owner_id)
    found = Register(db, cover.work.id, everybody, []).identify(cover.student)
    if isinstance(found, Known):
        return found.student
    if chosen := [row for row in found.likely if row.id == cover.person_id]:
        return chosen[0]
    if cover.is_new or not found.likely:
        return None
    if isinstance(found, Doubtful):
        return found
    facts = {"record_book": cover.student.record_book, "likely": student_labels(found.likely)}
    return Doubtful(Message("web.notebook_near_number", **facts), tuple(found.likely))


def assignment_of(db: Session, work: Work, person: StudentRow) -> AssignmentRow | None:
    query = select(AssignmentRow).filter_by(student=person).join(IssueRow).filter_by(work=work.id)
    return db.scalar(query)


def admit(db: Session, bank: Bank, cover: Cover, person: StudentRow | None) -> StudentWork:
    """Give the work to somebody who has had no sheet; do it in a rehearsal to store nothing.

    They have solved it from the guide, so they get its data in the full form, whatever the class.
    """
    within, notices = cover.within, list[Notice]()
    if person:
        within = GroupFilter(person.group.name, person.group.term, within.owner_id)
    student = Student("", person.record_book) if person else cover.student
    mention = Mention(student, variant=cover.variant, person=person, is_new=person is None)
    within = GroupFilter(within.group or "", within.term or "", within.owner_id)
    (row,) = enrol(db, bank, cover.work, [mention], within, notices, Settings(hands_out=True))
    if row is None:
        raise nobody(notices)
    problems = (bank.problem(kept["problem"], kept["version"]) for kept in row.tasks)
    row.tasks = [freeze(problem.task(problem.variant_for(row.variant))) for problem in problems]
    return load_student_works(db, bank, [row])[0]
