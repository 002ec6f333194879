"""The teacher's word on who a platform's learner is."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.base.errors import InputError, Notice
from problembank.store.lti import CourseRow, MemberRow
from problembank.store.models import GroupRow, StudentRow

from ..classes.ownership import NotYours
from ..groups import members
from . import courses, people, variants
from .people import Case, Roll


class Action(StrEnum):
    GIVE = "give"
    """They are a student whom nobody has yet."""
    NEW = "new"
    KEEP = "keep"
    """They stay who they were, and so does their record book."""
    RENUMBER = "renumber"
    """They stay who they were, with the new number as their record book."""
    ASIDE = "aside"


class Decision(NamedTuple):
    action: Action
    seen: str
    """The ID number that the teacher had before her."""
    student_id: int = 0
    record_book: str = ""


def waiting(db: Session, group: GroupRow) -> list[tuple[Case, list[StudentRow]]]:
    """Return who waits in a group's courses, each with the students who can be chosen."""
    found = []
    for course in courses.courses_of(db, group.id):
        if own := people.waiting_in(db, course):
            roll = Roll(db, course)
            found += [(case, roll.free) for case in roll.cases(own)]
    return found


def _member(db: Session, group: GroupRow, member_id: int) -> MemberRow:
    query = select(MemberRow).filter_by(id=member_id).join(CourseRow).filter_by(group_id=group.id)
    if (member := db.scalar(query)) is None:
        raise NotYours
    return member


def decide(
    db: Session, bank: Bank, group: GroupRow, decisions: Mapping[int, Decision]
) -> list[Notice]:
    """Settle learners by their ids: all of them, or with an error none."""
    due, new, notices = variants.due_works(db, group), [], []
    for member_id, decision in decisions.items():
        member = _member(db, group, member_id)
        action, student = decision.action, member.student
        is_for_bound = action in (Action.KEEP, Action.RENUMBER)
        if decision.seen != member.number or (student is not None) != is_for_bound:
            raise InputError("lti.changed_meanwhile", who=member.name)
        if student:
            if action is Action.RENUMBER:
                corrected = Student(student.name, member.number, email=student.email)
                notices += members.correct(db, bank, student, corrected)
            people.bind(member, student)
        elif action is Action.GIVE:
            people.bind(member, _free(db, member, decision.student_id))
        elif action is Action.NEW:
            new.append(people.enrol(db, member, decision.record_book))
        else:
            member.is_aside = True
    return notices + variants.give(db, bank, due, new)


def _free(db: Session, member: MemberRow, student_id: int) -> StudentRow:
    roll = Roll(db, member.course)
    own = [one.student for one in roll.bound if one.user_id == member.user_id]
    for student in (*roll.free, *own):
        if student and student.id == student_id:
            return student
    raise InputError("lti.student_taken", who=member.name)


def take_back(db: Session, group: GroupRow, member_id: int) -> None:
    """Make a learner wait again, in all the group's courses. Their pages close at once."""
    member = _member(db, group, member_id)
    bound = Roll(db, member.course).bound
    for one in (member, *(one for one in bound if one.user_id == member.user_id)):
        one.student, one.is_aside = None, False
