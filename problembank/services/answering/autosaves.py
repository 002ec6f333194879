"""A short way for what a page sends while the student types, which is most of a server's load.

It loads no attempts and no marks. Whatever it declines goes the long way, through `open_page`.
"""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Integer, bindparam, exists, insert, select, update
from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.bank.problem import Task
from problembank.steps.trace import Step
from problembank.store.access import DraftRow, LinkRow
from problembank.store.models import (
    AnswerRow,
    AssignmentRow,
    AttemptRow,
    DoubtRow,
    IssueRow,
    StudentRow,
)

from ..classes.tasks import thaw
from .answer_page import Box, by_box, steps_of, tidied
from .handing_in import by_problem

_ID = bindparam("own", type_=Integer)
_BY_TOKEN = (
    select(AssignmentRow.id, AssignmentRow.tasks, IssueRow.language, IssueRow.opens_at)
    .join_from(AssignmentRow, LinkRow)
    .join(IssueRow)
    .join(StudentRow, AssignmentRow.student)
    .where(LinkRow.token == bindparam("token"), ~StudentRow.is_withdrawn)
)
_LOCKED = _BY_TOKEN.with_for_update(of=AssignmentRow)
_OF_PROBLEM = (
    AttemptRow.assignment_id == _ID,
    AnswerRow.attempt_id == AttemptRow.id,
    AnswerRow.problem == bindparam("problem"),
)
_SENT = select(AnswerRow.problem, AnswerRow.quantity, AnswerRow.typed).where(*_OF_PROBLEM)
_SO_FAR = select(
    select(DraftRow.answers).where(DraftRow.assignment_id == _ID).scalar_subquery(),
    exists().where(*_OF_PROBLEM),
    exists().where(DoubtRow.assignment_id == _ID),  # A decision may move an answer here.
)
_NEW_DRAFT = insert(DraftRow).values(assignment_id=_ID)
_DRAFT = update(DraftRow).where(DraftRow.assignment_id == _ID)
_DRAFTED = update(AssignmentRow).where(AssignmentRow.id == _ID)


class Boxes(NamedTuple):
    assignment_id: int
    language: str
    tasks: tuple[Task, ...]

    @property
    def steps(self) -> Mapping[Box, Step]:
        return steps_of(self.tasks)


def boxes_behind(
    db: Session, bank: Bank, token: str, at: datetime, *, lock: bool = False
) -> Boxes | None:
    """Return the boxes that a link opens, if it is a plain link and the work is open."""
    row = db.connection().execute(_LOCKED if lock else _BY_TOKEN, {"token": token}).first()
    if row is None or at < (row.opens_at or at):
        return None
    return Boxes(row.id, row.language, thaw(bank, row.tasks))


def save_news(db: Session, boxes: Boxes, typed: Mapping[Box, str], at: datetime) -> bool:
    """Do as `save_draft` does, if the boxes are of one problem and none has a text that was sent.

    Whether such a text, or an empty box, differs from the hand-in depends on which attempts stand.
    """
    problems = {problem for problem, _ in typed}
    if len(problems) != 1:
        return False
    run, own = db.connection().execute, {"own": boxes.assignment_id}
    where, typed = {**own, "problem": problems.pop()}, {b: tidied(t) for b, t in typed.items()}
    saved, is_begun, has_doubts = run(_SO_FAR, where).one()
    sent = run(_SENT, where).all() if is_begun else ()
    if has_doubts or any(typed.get((p, name)) in ("", tidied(text)) for p, name, text in sent):
        return False
    before = by_box(saved or {})
    draft = {box: text for box, text in (before | typed).items() if text or box not in typed}
    if draft != before:
        run(_NEW_DRAFT if saved is None else _DRAFT, {**own, "answers": by_problem(draft)})
    if draft.items() - before.items():
        run(_DRAFTED, {**own, "drafted_at": at})
    return True
