"""One teacher's groups and classes. A class is a work as it was issued to one group.

A group that is shared with her counts as hers.
"""

from typing import NamedTuple

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session, contains_eager, object_session

from problembank.bank.alphabet import name_order
from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.reading.class_lists import ClassList
from problembank.store.access import ShareRow, StudentLinkRow
from problembank.store.lti import CourseRow, MemberRow
from problembank.store.models import (
    AssignmentRow,
    AttemptRow,
    DoubtRow,
    GroupRow,
    HeldRow,
    IssueRow,
    StudentRow,
)

from .doubts import open_doubts
from .groups import GroupFilter, issued_to, taught_by
from .people import student_labels
from .student_work import StudentWork, load_student_works

_ASKING = "teacher_id"


class NotYours(LookupError):
    """Another teacher's record looks the same as one that does not exist."""


class Summary(NamedTuple):
    issue: IssueRow
    students: int
    handed_in: int
    waiting: int


def summaries(db: Session, teacher_id: int) -> list[Summary]:
    """List a teacher's classes, the newest first, but for those of archived groups."""
    counts = (
        func.count(AssignmentRow.id.distinct()),
        func.count(AttemptRow.assignment_id.distinct()),
    )
    stands = (AttemptRow.assignment_id == AssignmentRow.id) & AttemptRow.withdrawn.is_(None)
    query = (
        select(IssueRow, *counts)
        .select_from(IssueRow)
        .join(IssueRow.group)
        .join(AssignmentRow)
        .join(AssignmentRow.student)
        .outerjoin(AttemptRow, stands)
        .where(taught_by(teacher_id), ~GroupRow.is_archived, ~StudentRow.is_withdrawn)
        .options(contains_eager(IssueRow.group))
        .group_by(IssueRow.id, GroupRow.id)
        .order_by(IssueRow.id.desc())
    )
    return [
        Summary(issue, students, handed_in, waiting_in(db, issue) + learners_waiting(db, issue))
        for issue, students, handed_in in db.execute(query).all()
    ]


def waiting_in(db: Session, issue: IssueRow) -> int:
    return len(open_doubts(db, issue.work, filter_for(issue)))


def learners_waiting(db: Session, issue: IssueRow) -> int:
    """Count the people from a platform's course of whom the teacher has to say who they are."""
    query = select(func.count(MemberRow.id)).join(CourseRow).filter_by(group_id=issue.group_id)
    return db.scalar(query.where(MemberRow.waits())) or 0


def learner_notices(db: Session, work_id: str, within: GroupFilter) -> list[Notice]:
    issues = select(IssueRow).filter_by(work=work_id).join(IssueRow.group)
    found = db.scalars(issues.where(*within.as_stored(db).conditions)).all()
    n = sum(learners_waiting(db, issue) for issue in found)
    return [Notice(Message("lti.wait_in_browser", n=n))] if n else []


def own_group(db: Session, teacher_id: int, group_id: int) -> GroupRow:
    group = db.scalar(select(GroupRow).where(GroupRow.id == group_id, taught_by(teacher_id)))
    if group is None:
        raise NotYours
    db.info[_ASKING] = teacher_id
    return group


def own_student(db: Session, teacher_id: int, student_id: int) -> StudentRow:
    person = db.get(StudentRow, student_id)
    if person is None:
        raise NotYours
    own_group(db, teacher_id, person.group_id)
    return person


def own_issue(db: Session, teacher_id: int, issue_id: int) -> IssueRow:
    issue = db.get(IssueRow, issue_id)
    if issue is None:
        raise NotYours
    own_group(db, teacher_id, issue.group_id)
    return issue


def own_assignment(db: Session, teacher_id: int, assignment_id: int) -> AssignmentRow:
    row = db.get(AssignmentRow, assignment_id)
    if row is None:
        raise NotYours
    own_group(db, teacher_id, row.issue.group_id)
    if row.student.is_withdrawn:
        raise InputError("groups.is_withdrawn", who=student_labels([row.student]))
    return row


def filter_for(issue: IssueRow) -> GroupFilter:
    """Return a class's group among those of the teacher who has asked for it.

    So a colleague who widens the filter finds her own groups, not the owner's others.
    """
    group, db = issue.group, object_session(issue)
    asking = db.info.get(_ASKING) if db else None
    return GroupFilter(group.name, group.term, asking or group.owner_id)


def by_name(person: StudentRow) -> tuple[object, ...]:
    """Return a key to sort students by."""
    return name_order(Student(person.name, person.record_book))


def rows_of(db: Session, issue: IssueRow) -> list[AssignmentRow]:
    """Return a class's assignments in order of name."""
    rows = issued_to(db, issue.work, filter_for(issue))
    return sorted(rows, key=lambda row: by_name(row.student))


def student_works_of(db: Session, bank: Bank, issue: IssueRow) -> list[StudentWork]:
    if not (rows := rows_of(db, issue)):
        raise InputError("groups.nobody_left")
    return load_student_works(db, bank, rows)


def groups_of(db: Session, teacher_id: int | None) -> list[GroupRow]:
    """List the groups that a teacher can issue to; with None, those from the command line."""
    with_students = GroupRow.id.in_(select(StudentRow.group_id).where(~StudentRow.is_withdrawn))
    whose = GroupRow.owner_id.is_(None) if teacher_id is None else taught_by(teacher_id)
    query = select(GroupRow).where(whose, with_students, ~GroupRow.is_archived)
    return list(db.scalars(query.order_by(GroupRow.id.desc())))


def class_list_of(db: Session, teacher_id: int, group_id: int) -> tuple[GroupRow, ClassList]:
    """Return a stored group as if its class list had just been read. Everybody keeps a place."""
    group = own_group(db, teacher_id, group_id)
    people = db.scalars(select(StudentRow).filter_by(group=group).order_by(StudentRow.id))
    students = [Student(one.name, one.record_book, group.name, one.email) for one in people]
    return group, ClassList(students, list(range(1, len(students) + 1)))


def adoptable(db: Session, teacher_id: int) -> list[GroupRow]:
    """List the groups from the command line whose names the teacher does not use."""
    own = db.execute(select(GroupRow.name, GroupRow.term).where(taught_by(teacher_id)))
    taken = set(map(tuple, own))
    return [group for group in groups_of(db, None) if (group.name, group.term) not in taken]


def adopt(db: Session, teacher_id: int) -> None:
    for group in adoptable(db, teacher_id):
        group.owner_id = teacher_id


def remove(db: Session, issue: IssueRow) -> None:
    """Delete a class with all its answers, and its group too unless more hangs on that.

    A group stays if it has another work, a colleague, or links that may have been handed out.
    """
    held = select(HeldRow.doubt_id).filter_by(work=issue.work, group_id=issue.group_id)
    db.execute(delete(DoubtRow).where(DoubtRow.id.in_(held)))
    db.execute(delete(IssueRow).filter_by(id=issue.id))
    uses = (
        select(IssueRow.id).filter_by(group_id=issue.group_id),
        select(ShareRow.teacher_id).filter_by(group_id=issue.group_id),
        select(StudentRow.id).filter_by(group_id=issue.group_id).join(StudentLinkRow),
    )
    if not any(db.scalar(one.limit(1)) for one in uses):
        db.execute(delete(GroupRow).filter_by(id=issue.group_id))
