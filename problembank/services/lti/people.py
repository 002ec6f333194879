"""A course's learners as students. An ID number only suggests: its owner can often edit it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.alphabet import name_order
from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.bank.names import Likeness, likeness
from problembank.bank.record_books import clean_record_book, is_stand_in, without_zeros
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.store.lti import CourseRow, MemberRow, ToolRow
from problembank.store.models import StudentRow

from ..classes.people import Doubtful, Known, People, student_labels
from ..groups import members
from .messages import Person
from .variants import due_works, give


class Case(NamedTuple):
    """A learner who is not bound yet, or whose ID number has changed."""

    member: MemberRow
    cause: Message
    likely: Sequence[StudentRow] = ()
    """The students whom nobody has yet and who may be this one, the best first."""
    is_clear: bool = False
    """Nothing speaks against the likeliest student, or with none, against a new one."""

    @property
    def notice(self) -> Notice:
        return Notice(self.cause)

    @property
    def free_number(self) -> str:
        """What to offer as a new student's record book."""
        is_taken = self.cause.key in ("lti.number_taken", "lti.is_listed")
        return "" if is_taken else record_book_of(self.member)


def record_book_of(member: MemberRow) -> str:
    """Return the ID number if it can be a record book's."""
    with suppress(InputError):
        return "" if is_stand_in(member.number) else clean_record_book(member.number)
    return ""


def members_of(db: Session, course: CourseRow) -> list[MemberRow]:
    found = db.scalars(select(MemberRow).filter_by(course_id=course.id).order_by(MemberRow.id))
    return sorted(found, key=lambda one: name_order(Student(one.name, one.number)))


class Roll:
    """A course's group, with the accounts on that platform to which its students are bound."""

    def __init__(self, db: Session, course: CourseRow) -> None:
        students = members.students_of(db, course.group)
        query = select(MemberRow).join(MemberRow.student).join(MemberRow.course).join(ToolRow)
        here = StudentRow.group_id == course.group_id
        self.bound = list(
            db.scalars(query.where(here, ToolRow.platform_id == course.tool.platform_id))
        )
        taken = {one.student_id for one in self.bound}
        self.free = [one for one in students if one.id not in taken and not one.is_withdrawn]
        self._everybody, self._free = People(students), People(self.free)

    def cases(self, waiting: Sequence[MemberRow]) -> list[Case]:
        """Say what is known of each. Two who claim one number or student are both unclear."""
        cases = [self._case(one) for one in waiting]
        claims = Counter(claim for case in cases for claim in _claims(case))
        return [
            case._replace(cause=Message("lti.claimed_twice"), is_clear=False)
            if case.is_clear and any(claims[claim] > 1 for claim in _claims(case))
            else case
            for case in cases
        ]

    def _case(self, member: MemberRow) -> Case:
        number = record_book_of(member)
        if member.student:
            facts = {"old": member.accepted_number or "—", "new": member.number or "—"}
            return Case(member, Message("lti.number_changed", **facts))
        found = self._free.identify(Student(member.name, number, email=member.email))
        likely = [found.student] if isinstance(found, Known) else []
        likely += found.likely if isinstance(found, Doubtful) else ()
        owners = [*self._everybody.numbered(number), *self._everybody.formerly(number)]
        if taken := [one for one in owners if number and one not in self.free]:
            return Case(member, Message("lti.number_taken", who=student_labels(taken)), likely)
        if not likely:
            return Case(member, Message("lti.is_new" if number else "lti.no_number"), (), True)
        is_same = likeness(member.name, likely[0].name) == Likeness.SAME
        if isinstance(found, Doubtful):
            return Case(member, found.cause, likely)
        cause = Message("lti.is_listed", who=student_labels(likely))
        return Case(member, cause, likely, is_same)


def _claims(case: Case) -> set[object]:
    if case.member.student:
        return set()
    return {without_zeros(record_book_of(case.member)), *case.likely[:1]} - {""}


def waiting_in(db: Session, course: CourseRow) -> list[MemberRow]:
    ids = set(db.scalars(select(MemberRow.id).filter_by(course=course).where(MemberRow.waits())))
    return [one for one in members_of(db, course) if one.id in ids]


def meet(db: Session, bank: Bank, course: CourseRow, seen: Sequence[Person]) -> list[MemberRow]:
    """Note what the platform says of some learners.

    Somebody seen for the first time becomes a new student if their number is free and they
    resemble nobody. Only the teacher binds anybody to a student who is there already.
    """
    query = select(MemberRow).filter_by(course_id=course.id)
    if len(seen) == 1:
        query = query.filter_by(user_id=seen[0].user_id)
    known, new = {one.user_id: one for one in db.scalars(query)}, []
    for person in seen:
        if person.user_id not in known:
            known[person.user_id] = MemberRow(course=course, user_id=person.user_id)
            new.append(known[person.user_id])
        _note(known[person.user_id], person)
    db.add_all(new)
    db.flush()
    if new:
        _place(db, bank, course, new)
    return [known[person.user_id] for person in seen]


def _note(member: MemberRow, person: Person) -> None:
    member.name, member.email = person.full_name, person.email
    member.number, member.is_enrolled = person.number, True
    if member.student and record_book_of(member) == member.student.record_book:
        member.accepted_number = member.number


def _place(db: Session, bank: Bank, course: CourseRow, new: Sequence[MemberRow]) -> None:
    roll = Roll(db, course)
    elsewhere = {one.user_id: one for one in roll.bound}
    for member in new:
        if same := elsewhere.get(member.user_id):
            member.student, member.accepted_number = same.student, same.accepted_number
    if roll.free and not roll.bound:  # The teacher may have chosen the wrong group.
        return
    strangers = [
        case.member
        for case in roll.cases(waiting_in(db, course))
        if case.member in new and case.is_clear and not case.likely and record_book_of(case.member)
    ]
    due = due_works(db, course.group)
    students = [enrol(db, one, record_book_of(one)) for one in strangers]
    give(db, bank, due, students)


def take_list(db: Session, bank: Bank, course: CourseRow, listed: Iterable[Person]) -> None:
    """Take a course's whole list. Whoever has left it stays a student, with their marks."""
    learners = [one for one in listed if one.is_learner and one.status in ("", "Active")]
    present = {one.user_id for one in learners}
    for member in members_of(db, course):
        member.is_enrolled = member.user_id in present
    learners.sort(key=lambda one: name_order(Student(one.full_name, one.number)))
    meet(db, bank, course, learners)


def bind(member: MemberRow, student: StudentRow) -> None:
    member.student, member.accepted_number, member.is_aside = student, member.number, False


def enrol(db: Session, member: MemberRow, record_book: str) -> StudentRow:
    """Make a new student of a learner, with no work yet."""
    name = member.name or member.email or member.user_id
    student = members.newcomer(
        db, member.course.group, Student(name, record_book, "", member.email)
    )
    bind(member, student)
    return student
