"""The classes that have a stored problem, and moving one to another of its versions."""

from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.bank.problem import Problem, Task
from problembank.bank.stored_problem import solving_within
from problembank.store.models import AssignmentRow, IssueRow
from problembank.store.problems import VersionRow

from ..classes.groups import taught_by
from ..classes.student_work import load_student_works
from ..classes.tasks import thaw
from ..marking.batches import BatchGrader
from ..marking.regrading import Change, mark_again
from .trials import CHECK_SECONDS


class Move(NamedTuple):
    changes: list[Change]
    gained: list[str]
    """Boxes that the sheets handed out do not have; `lost` are those that no longer count."""
    lost: list[str]
    other_data: bool
    """The version has other numbers than those that the students were given, and keep."""


def pinned_in(issue: IssueRow) -> dict[str, str]:
    return dict(issue.definition.get("versions", {}))


def classes_with(db: Session, teacher_id: int, problem_id: str) -> list[IssueRow]:
    query = select(IssueRow).join(IssueRow.group).where(taught_by(teacher_id))
    issues = db.scalars(query.order_by(IssueRow.id.desc()))
    return [issue for issue in issues if problem_id in pinned_in(issue)]


def move(db: Session, bank: Bank, issue: IssueRow, to: VersionRow) -> Move:
    """Pin a class to a version, and mark every attempt again on the data that was issued."""
    name = to.problem_id
    rows = list(db.scalars(select(AssignmentRow).filter_by(issue=issue)))  # The withdrawn too.
    old = [kept for row in rows for kept in row.tasks if kept["problem"] == name]
    with solving_within(CHECK_SECONDS):
        before = thaw(bank, old)
        after = thaw(bank, [{**kept, "version": to.version} for kept in old])
        versions = {**pinned_in(issue), name: to.version}
        issue.definition = {**issue.definition, "versions": versions}
        for row in rows:
            row.tasks = [
                {**kept, "version": to.version} if kept["problem"] == name else kept
                for kept in row.tasks
            ]
        db.flush()
        works = {issue: bank.work_from(issue.definition)}
        student_works = load_student_works(db, bank, rows)
        changes = mark_again(db, BatchGrader(bank), student_works, works, save=True)
    pairs, new = list(zip(before, after, strict=True)), bank.problem(name, to.version)
    return Move(
        changes,
        sorted({box for was, now in pairs for box in _boxes(now) - _boxes(was)}),
        sorted({box for was, now in pairs for box in _boxes(was) - _boxes(now)}),
        any(_data(task.problem, task.variant) != _data(new, task.variant) for task in before),
    )


def _boxes(task: Task) -> set[str]:
    return {step.name for step in task.trace.asked}


def _data(problem: Problem, variant: str) -> object:
    return problem.freeze(problem.variant_for(variant))
