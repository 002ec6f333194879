"""Answers and marks in and out of the store, many at a time and without an object per row."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from operator import attrgetter
from typing import Any, TypeAlias, TypeVar

from sqlalchemy import Select, bindparam, delete, select
from sqlalchemy.orm import InstrumentedAttribute, Session

from problembank.bank.assignments import Answers
from problembank.marks.results import Mark, Status

from .models import AnswerRow, AttemptRow, Base, BoxRow, DoubtRow, MarkRow, OverrideRow

_T = TypeVar("_T")
Query: TypeAlias = "Select[*tuple[Any, ...]]"
_MOST_PARAMETERS = 900
_ONE_HAND_IN = 500
"""Rows, at most."""
_MARK_FIELDS = (
    *("problem", "quantity", "typed", "status", "credit"),
    *("reason", "detail", "expected", "carried", "weight"),
)


def batches(items: Iterable[_T], size: int = _MOST_PARAMETERS) -> Iterator[list[_T]]:
    """Cut into lists; the default size is within every SQLite's limit on parameters."""
    rest = iter(items)
    while batch := list(islice(rest, size)):
        yield batch


def among(query: Query, column: InstrumentedAttribute[Any]) -> Query:
    """Prepare a query for `fetch`. Building one takes longer than running it for one student."""
    return query.where(column.in_(bindparam("ids", expanding=True)))


def fetch(db: Session, prepared: Query, ids: Iterable[int]) -> Iterator[Any]:
    for batch in batches(ids):
        yield from db.execute(prepared, {"ids": batch}).all()


def rows_among(
    db: Session, query: Query, column: InstrumentedAttribute[Any], ids: Iterable[int]
) -> Iterator[Any]:
    """Run a query for the rows whose `column` is one of `ids`, however many those are."""
    if ids := list(ids):
        yield from fetch(db, among(query, column), ids)


_ATTEMPTS = among(select(AttemptRow).order_by(AttemptRow.number), AttemptRow.assignment_id)
_ANSWERS = among(
    select(AnswerRow.__table__).order_by(AnswerRow.attempt_id, AnswerRow.position),
    AnswerRow.attempt_id,
)
_MARKS = among(
    select(MarkRow.attempt_id, *(getattr(MarkRow, name) for name in _MARK_FIELDS)).order_by(
        MarkRow.attempt_id, MarkRow.position
    ),
    MarkRow.attempt_id,
)
_NO_MARKS = delete(MarkRow).where(MarkRow.attempt_id.in_(bindparam("ids", expanding=True)))
_STATUSES = {status.value: status for status in Status}


def load_attempts(db: Session, assignment_ids: Iterable[int]) -> dict[int, list[AttemptRow]]:
    """Return each assignment's attempts by number, those withdrawn too."""
    found = defaultdict(list)
    for (attempt,) in fetch(db, _ATTEMPTS, assignment_ids):
        found[attempt.assignment_id].append(attempt)
    return found


def load_overrides(db: Session, assignment_ids: Iterable[int]) -> dict[int, list[OverrideRow]]:
    """Return each assignment's overrides, oldest first."""
    found = defaultdict(list)
    query = select(OverrideRow).order_by(OverrideRow.id)
    for (override,) in rows_among(db, query, OverrideRow.assignment_id, assignment_ids):
        found[override.assignment_id].append(override)
    return found


def load_doubts(db: Session, assignment_ids: Iterable[int]) -> dict[int, list[DoubtRow]]:
    """Return each assignment's doubts, settled or not, oldest first."""
    found = defaultdict(list)
    query = select(DoubtRow).order_by(DoubtRow.id)
    for (doubt,) in rows_among(db, query, DoubtRow.assignment_id, assignment_ids):
        found[doubt.assignment_id].append(doubt)
    return found


def load_boxes(db: Session, assignment_ids: Iterable[int]) -> dict[int, list[BoxRow]]:
    """Return each assignment's scanned boxes, without their pictures."""
    found = defaultdict(list)
    query = select(BoxRow).order_by(BoxRow.attempt, BoxRow.problem, BoxRow.quantity)
    for (box,) in rows_among(db, query, BoxRow.assignment_id, assignment_ids):
        found[box.assignment_id].append(box)
    return found


def load_answers(db: Session, attempt_ids: Iterable[int]) -> Mapping[int, Answers]:
    """Return what was typed in each attempt."""
    found: dict[int, dict[str, dict[str, str]]] = defaultdict(dict)
    for attempt_id, _, problem, quantity, typed in fetch(db, _ANSWERS, attempt_ids):
        found[attempt_id].setdefault(problem, {})[quantity] = typed
    return found


def load_marks(db: Session, attempt_ids: Iterable[int]) -> Mapping[int, list[Mark]]:
    """Return the grader's marks for each attempt."""
    found = defaultdict(list)
    for attempt_id, problem, quantity, typed, status, *rest in fetch(db, _MARKS, attempt_ids):
        found[attempt_id].append(Mark(problem, quantity, typed, _STATUSES[status], *rest))
    return found


def save_answers(db: Session, answers: Mapping[int, Answers]) -> None:
    """Keep the answers of new attempts, given by attempt id."""
    rows = (
        (id_, n, *answer) for id_, own in answers.items() for n, answer in enumerate(flatten(own))
    )
    _insert(db, AnswerRow, ("attempt_id", "position", "problem", "quantity", "typed"), rows)


def save_marks(db: Session, marks: Mapping[int, Sequence[Mark]]) -> None:
    """Keep the marks of attempts, given by attempt id, in place of any that they had."""
    for batch in batches(marks):
        db.connection().execute(_NO_MARKS, {"ids": batch})
    values = attrgetter(*_MARK_FIELDS)
    rows = ((id_, n, *values(mark)) for id_, own in marks.items() for n, mark in enumerate(own))
    _insert(db, MarkRow, ("attempt_id", "position", *_MARK_FIELDS), rows)


def flatten(answers: Answers) -> list[tuple[str, str, str]]:
    """List answers as (problem, quantity, typed)."""
    return [(problem, *answer) for problem, own in answers.items() for answer in own.items()]


def _insert(
    db: Session, model: type[Base], names: Sequence[str], rows: Iterable[tuple[Any, ...]]
) -> None:
    """Hand the driver plain tuples: binding each row by name takes several times as long."""
    connection, table = db.connection(), model.__table__
    dialect = connection.dialect
    slots = ", ".join(["?" if dialect.paramstyle == "qmark" else "%s"] * len(names))
    start = f"INSERT INTO {model.__tablename__} ({', '.join(names)}) VALUES "
    converters = [table.c[name].type.bind_processor(dialect) for name in names]
    for batch in batches(rows, 5000):
        columns = zip(converters, zip(*batch, strict=True), strict=True)
        converted = (map(convert, cells) if convert else cells for convert, cells in columns)
        values = list(zip(*converted, strict=True))
        if len(values) > _ONE_HAND_IN:
            connection.exec_driver_sql(f"{start}({slots})", values)
            continue
        # Row by row, a server's thread would wait for the interpreter's lock after each one.
        for some in batches(values, _MOST_PARAMETERS // len(names)):
            statement = start + ", ".join([f"({slots})"] * len(some))
            connection.exec_driver_sql(statement, tuple(chain.from_iterable(some)))
