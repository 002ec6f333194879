"""Works that teachers put together in the browser."""

import secrets
from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.bank.work import Work
from problembank.store.access import OwnWorkRow
from problembank.store.columns import storable
from problembank.store.models import IssueRow

from ..classes.groups import taught_by
from ..classes.ownership import NotYours
from ..editing import shelf
from ..editing.fetching import DELETED


def compose(
    db: Session,
    bank: Bank,
    teacher_id: int,
    title: str,
    problems: Sequence[str],
    passing: float,
    *,
    revise: bool = False,
    replacing: str | None = None,
) -> Work:
    """Save a work, anew or in place of an own one. The classes that have it keep what they got."""
    name = replacing or f"own-{secrets.token_hex(4)}"
    own = shelf.newest(db, teacher_id)
    versions = {one: own[one].version for one in problems if one in own}
    keys = {"id": name, "pass": passing, "revise": revise or None, "versions": versions or None}
    work = bank.work_of(problems, **keys, **({"title": storable(title)} if title else {}))
    if replacing:
        _row(db, teacher_id, name).definition = work.definition
    else:
        db.add(OwnWorkRow(id=name, teacher_id=teacher_id, definition=work.definition))
    return work


def _row(db: Session, teacher_id: int, name: str) -> OwnWorkRow:
    row = db.get(OwnWorkRow, storable(name))
    if row is None or row.teacher_id != teacher_id:
        raise NotYours
    return row


def own_work(db: Session, bank: Bank, teacher_id: int, name: str) -> Work:
    """Return a work with the newest versions of its teacher's problems. Issuing pins them."""
    definition = _row(db, teacher_id, name).definition
    if stored := definition.get("versions"):
        own = shelf.newest(db, teacher_id)
        versions = {one: own[one].version if one in own else DELETED for one in stored}
        definition = {**definition, "versions": versions}
    return bank.work_from(definition).fitted()


def classes_with(db: Session, teacher_id: int, name: str) -> list[IssueRow]:
    """List a teacher's classes that have a work, the newest first."""
    query = select(IssueRow).filter_by(work=name).join(IssueRow.group)
    return list(db.scalars(query.where(taught_by(teacher_id)).order_by(IssueRow.id.desc())))


def works_of(db: Session, bank: Bank, teacher_id: int) -> list[Work]:
    """List a teacher's own works, the newest first."""
    query = select(OwnWorkRow.definition).filter_by(teacher_id=teacher_id)
    return list(map(bank.work_from, db.scalars(query.order_by(OwnWorkRow.made_at.desc()))))


def find_work(db: Session, bank: Bank, teacher_id: int, name: str) -> Work:
    """Return a work by its id alone: `Bank.work` would also take the path of any file."""
    return bank.work(name) if name in bank.work_ids else own_work(db, bank, teacher_id, name)


def work_for(db: Session, bank: Bank, teacher_id: int, name: str, group: str, term: str) -> Work:
    """Return the work that a group's newcomers get, though it was edited or deleted since."""
    classes = classes_with(db, teacher_id, name)
    for issue in classes:
        if (issue.group.name, issue.group.term) == (group, term):
            return as_it_is_now(bank, issue)
    try:
        return find_work(db, bank, teacher_id, name)
    except NotYours:
        if not classes:
            raise
        return as_it_is_now(bank, classes[0])


def as_it_is_now(bank: Bank, issue: IssueRow) -> Work:
    """Return a class's work with any corrections that its file has had since."""
    return (
        bank.work(issue.work) if issue.work in bank.work_ids else bank.work_from(issue.definition)
    )


def discard(db: Session, teacher_id: int, name: str) -> None:
    """Forget a work. The classes that have it keep it."""
    db.delete(_row(db, teacher_id, name))
