"""Making one student of two records. No attempt is deleted."""

from collections.abc import Iterator
from enum import StrEnum
from heapq import merge as interleave
from typing import Any, NamedTuple

from sqlalchemy import Column, select, update
from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.base.errors import InputError
from problembank.store.access import LinkRow, StudentLinkRow
from problembank.store.lti import MemberRow
from problembank.store.models import AssignmentRow, Base, HeldRow, StudentRow

from ..classes.student_work import StudentWork, load_student_works
from ..marking.batches import BatchGrader
from ..marking.regrading import mark_again
from .members import assignments_of


class Fate(StrEnum):
    """What becomes of the second of two records of one work."""

    UNUSED = "unused"
    """There is none, or nothing was done on it."""
    JOINED = "joined"
    """It has the same data, so its attempts join the others."""
    SET_ASIDE = "aside"
    """It has other data. It stays with the twin, who is withdrawn."""


class Outcome(NamedTuple):
    kept: StudentWork
    other: StudentWork | None
    fate: Fate


def plan(db: Session, bank: Bank, person: StudentRow, twin: StudentRow) -> list[Outcome]:
    """Decide for each work whose sheet stays: the one with the better result, else `person`'s."""
    if twin is person or twin.group_id != person.group_id or person.is_withdrawn:
        raise InputError("groups.cannot_merge")
    pairs: dict[int, list[StudentWork]] = {}
    rows = [*assignments_of(db, person), *assignments_of(db, twin)]
    for one in load_student_works(db, bank, rows):
        pairs.setdefault(one.row.issue_id, []).append(one)

    def merit(one: StudentWork) -> tuple[float, ...]:
        best = one.counted
        return (2, best.passed, best.score) if best else (_is_used(db, one.row),)

    outcomes = []
    for _, pair in sorted(pairs.items()):
        kept, *rest = sorted(pair, key=merit, reverse=True)
        other, fate = next(iter(rest), None), Fate.UNUSED
        if other and _is_used(db, other.row):
            fate = Fate.JOINED if _data(kept.row) == _data(other.row) else Fate.SET_ASIDE
        outcomes.append(Outcome(kept, other, fate))
    return outcomes


def merge(db: Session, bank: Bank, person: StudentRow, twin: StudentRow) -> None:
    outcomes = plan(db, bank, person, twin)
    for kept, other, fate in outcomes:
        if other and fate is Fate.SET_ASIDE:
            _exchange(db, kept.row, other.row, person, twin)
            continue
        if other:
            _absorb(db, kept, other)
        kept.row.student = person
        db.flush()
        if fate is Fate.JOINED:
            joined, works = load_student_works(db, bank, [kept.row]), {kept.row.issue: kept.work}
            mark_again(db, BatchGrader(bank), joined, works, save=True)
    person.name, person.email = person.name or twin.name, person.email or twin.email
    for held in db.scalars(select(HeldRow).filter_by(group_id=person.group_id)):
        held.likely = list(dict.fromkeys(person.id if n == twin.id else n for n in held.likely))
    db.execute(update(MemberRow).filter_by(student_id=twin.id).values(student_id=person.id))
    if any(outcome.fate is Fate.SET_ASIDE for outcome in outcomes):
        twin.is_withdrawn = True
        return
    numbers = [*person.former_numbers, *twin.former_numbers, twin.record_book]
    person.former_numbers = [one for one in dict.fromkeys(numbers) if one != person.record_book]
    if not db.get(StudentLinkRow, person.id):
        db.execute(
            update(StudentLinkRow).filter_by(student_id=twin.id).values(student_id=person.id)
        )
    db.delete(twin)


def _data(row: AssignmentRow) -> list[dict[str, Any]]:
    return [{key: value for key, value in task.items() if key != "version"} for task in row.tasks]


def _references() -> Iterator[Column[Any]]:
    """Yield every column by which a row belongs to a student's work."""
    for table in Base.metadata.sorted_tables:
        for key in table.foreign_keys:
            if key.column.table is AssignmentRow.__table__:
                yield key.parent


def _has(db: Session, column: Column[Any], row: AssignmentRow) -> bool:
    return db.scalar(select(column).where(column == row.id).limit(1)) is not None


def _is_used(db: Session, row: AssignmentRow) -> bool:
    """Tell whether a work has more than its link, be it only a draft."""
    columns = (one for one in _references() if one.table is not LinkRow.__table__)
    return any(_has(db, column, row) for column in columns)


def _absorb(db: Session, kept: StudentWork, other: StudentWork) -> None:
    """Move all that a work has to another; of what there can be only one, the other's stays."""
    if other.all_attempts:
        attempts = list(
            interleave(kept.all_attempts, other.all_attempts, key=lambda one: one.submitted_at)
        )
        for sign in (-1, 1):  # In two rounds, since no two may have one number at any moment.
            for number, attempt in enumerate(attempts, 1):
                attempt.assignment_id, attempt.number = kept.row.id, sign * number
            db.flush()
    for column in _references():
        if not (column.primary_key and _has(db, column, kept.row)):
            moved = update(column.table).where(column == other.row.id)
            db.execute(moved.values({column: kept.row.id}))
    if kept.row.excuse is None:
        kept.row.excuse = other.row.excuse
    db.delete(other.row)
    db.flush()


def _exchange(
    db: Session, kept: AssignmentRow, other: AssignmentRow, person: StudentRow, twin: StudentRow
) -> None:
    if kept.student is person:
        return
    # Nobody has a work twice at any moment, so one of them waits with a student of no name.
    spare = StudentRow(group=person.group, record_book="", name="", email="")
    db.add(spare)
    for row, owner in ((other, spare), (kept, person), (other, twin)):
        row.student = owner
        db.flush()
    db.delete(spare)
    db.flush()
