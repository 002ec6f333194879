"""Issuing a work in two steps: a rehearsal that saves nothing, then the real thing."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.alphabet import name_order
from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.bank.work import Work
from problembank.base.errors import Notice
from problembank.store import Store
from problembank.store.models import IssueRow

from ..classes.groups import GroupFilter
from ..classes.student_work import StudentWork
from ..classes.terms import Terms
from .class_lists import Mention
from .enrolment import Settings, issue


class IssuePlan(NamedTuple):
    work: Work
    students: Sequence[Mention]
    within: GroupFilter
    settings: Settings


class Seat(NamedTuple):
    student: Student
    variant: str
    is_new_class: bool
    """Whether the student's group does not have this work yet."""


class _Undo(Exception):
    """Leaves a transaction without saving it."""


def _issued(
    db: Session, bank: Bank, plan: IssuePlan, notices: list[Notice]
) -> list[tuple[StudentWork, bool]]:
    before = set(db.scalars(select(IssueRow.id).filter_by(work=plan.work.id)))
    student_works = issue(db, bank, plan.work, plan.students, plan.within, notices, plan.settings)
    return [
        (student_work, student_work.row.issue.id not in before) for student_work in student_works
    ]


def preload(work: Work) -> None:
    """Load a work's problems before other writers have to wait for it."""
    for name in work.problem_ids:
        work.problem(name)


def rehearse(store: Store, bank: Bank, plan: IssuePlan, notices: list[Notice]) -> list[Seat]:
    """Return who would get which variant, with every warning that issuing would give."""
    if plan.work.spec.versions:
        from ..editing.trials import vouch_for

        vouch_for(store, plan.work)
    preload(plan.work)
    with suppress(_Undo), store.write() as db:
        seats = [
            Seat(student_work.assignment.student, student_work.assignment.variant, is_new)
            for student_work, is_new in _issued(db, bank, plan, notices)
        ]
        raise _Undo
    return sorted(seats, key=lambda seat: (seat.student.group, name_order(seat.student)))


def give(db: Session, bank: Bank, plan: IssuePlan, terms: Terms) -> list[IssueRow]:
    """Issue the work and return its classes. One that has it already keeps its own terms."""
    issues = {
        student_work.row.issue: is_new for student_work, is_new in _issued(db, bank, plan, [])
    }
    for row, is_new in issues.items():
        row.group.is_archived = False
        if is_new:
            terms.apply(row)
    return list(issues)
