"""Students' personal links: one for each work, and one that leads to them all.

The way is one-way: a work's link, which is printed on its sheet, tells nothing of the others.
"""

import secrets
from collections.abc import Iterable

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session, joinedload

from problembank.base.errors import InputError
from problembank.store import Store, bulk
from problembank.store.access import LinkRow, StudentLinkRow
from problembank.store.models import AssignmentRow, IssueRow, StudentRow

_RANDOM_BYTES = 16
_BY_TOKEN = (
    select(AssignmentRow, LinkRow)
    .join(LinkRow)
    .where(LinkRow.token == bindparam("token"))
    .options(joinedload(AssignmentRow.student, innerjoin=True))
    .options(
        joinedload(AssignmentRow.issue, innerjoin=True).joinedload(IssueRow.group, innerjoin=True)
    )
)
_LOCKED = _BY_TOKEN.with_for_update(of=AssignmentRow)


class DeadLink(InputError):
    """A link that is revoked or used up looks the same as one that never was."""


def follow(db: Session, token: str, *, lock: bool = False) -> tuple[AssignmentRow, LinkRow]:
    """Return what a link opens. With `lock`, the student's other requests wait their turn."""
    found = db.execute(_LOCKED if lock else _BY_TOKEN, {"token": token}).first()
    if found is None or found[0].student.is_withdrawn:
        raise DeadLink("web.no_such_link")
    return found[0], found[1]


def links_of(store: Store, assignment_ids: Iterable[int]) -> dict[int, LinkRow]:
    """Return each assignment's link, making those that there never were."""
    ids = set(assignment_ids)
    with store.read() as db:
        found = _stored(db, ids)
    if len(found) < len(ids):
        with store.write() as db:
            found = _stored(db, ids)
            found |= {missing: _new(db, missing) for missing in ids - found.keys()}
    return found


def link_of(db: Session, assignment_id: int) -> LinkRow:
    return db.get(LinkRow, assignment_id) or _new(db, assignment_id)


def _new(db: Session, assignment_id: int) -> LinkRow:
    db.add(link := LinkRow(assignment_id=assignment_id, deadline=None, extra_attempts=0))
    renew(link)
    return link


def _stored(db: Session, ids: Iterable[int]) -> dict[int, LinkRow]:
    rows = bulk.rows_among(db, select(LinkRow), LinkRow.assignment_id, ids)
    return {link.assignment_id: link for (link,) in rows}


def renew(link: LinkRow | StudentLinkRow) -> None:
    """Give a link a new address; the old one stops working. Hex survives any messenger."""
    link.token = secrets.token_hex(_RANDOM_BYTES)


def revoke(link: LinkRow | StudentLinkRow) -> None:
    link.token = None


def student_behind(db: Session, token: str) -> StudentRow:
    """Return whose works a student's own link opens."""
    query = select(StudentRow).join(StudentLinkRow).where(StudentLinkRow.token == token)
    person = db.scalar(query.where(~StudentRow.is_withdrawn).options(joinedload(StudentRow.group)))
    if person is None:
        raise DeadLink("web.no_such_link")
    return person


def student_tokens(store: Store, student_ids: Iterable[int]) -> dict[int, str | None]:
    """Return the secret of each student's own link, making those that there never were."""
    ids, query = set(student_ids), select(StudentLinkRow.student_id, StudentLinkRow.token)
    with store.read() as db:
        rows = bulk.rows_among(db, query, StudentLinkRow.student_id, ids)
        found = {row.student_id: row.token for row in rows}
    if missing := ids - found.keys():
        with store.write() as db:
            found |= {one: _student_link(db, one).token for one in missing}
    return found


def _student_link(db: Session, student_id: int) -> StudentLinkRow:
    link = db.get(StudentLinkRow, student_id)
    if link is None:
        db.add(link := StudentLinkRow(student_id=student_id))
        renew(link)
    return link


def all_links(db: Session, person: StudentRow) -> list[LinkRow | StudentLinkRow]:
    """Return what is renewed or revoked together: whoever had the one link has seen the rest."""
    works = db.scalars(select(AssignmentRow.id).filter_by(student_id=person.id)).all()
    return [_student_link(db, person.id), *(link_of(db, one) for one in works)]
