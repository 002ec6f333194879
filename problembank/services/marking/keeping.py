"""Keeping fresh marks, with a doubt for each answer on which they are unsure."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from sqlalchemy.orm import Session

from problembank.bank.assignments import Answers
from problembank.marks.results import Result, Status
from problembank.marks.verdicts import judged
from problembank.reading.hand_ins import Entry
from problembank.store import bulk
from problembank.store.models import AttemptRow, DoubtRow

from ..classes.doubts import Key, Kind, as_listed, as_read, key_of
from ..classes.student_work import StudentWork, note_verdict
from .batches import BatchGrader
from .loose_answers import loose_answers
from .scanned import boxes_behind, to_be_seen


class Due(NamedTuple):
    """An attempt that is to be marked."""

    student_work: StudentWork
    attempt: AttemptRow
    answers: Answers
    """Its own, combined with the earlier ones."""
    history: Sequence[Answers]
    """Those of each attempt, up to this one."""
    entries: Sequence[Entry] = ()
    """The cells of its file, which tell an answer's row."""


def as_they_stand(student_work: StudentWork, typed: Mapping[int, Answers]) -> list[Due]:
    """Combine each stored attempt with those before it. `typed` is by attempt id."""
    attempts = student_work.attempts
    history = [typed[attempt.id] for attempt in attempts]
    return [
        Due(student_work, attempt, student_work.combined(history[:n]), history[:n])
        for n, attempt in enumerate(attempts, 1)
    ]


def keep_marks(db: Session, marked: Sequence[tuple[Due, Result]]) -> None:
    """Save attempts, new or old, with the grader's results."""
    for due, graded in marked:
        _note_doubts(db, due, graded)
        due.student_work.note(due.attempt, graded)
        db.add(due.attempt)
    db.flush()
    bulk.save_marks(db, {due.attempt.id: graded.marks for due, graded in marked})


def rescore(db: Session, student_works: Sequence[StudentWork]) -> None:
    """Bring stored scores and verdicts in line with the teacher's word and the terms."""
    marks = bulk.load_marks(db, [attempt.id for one in student_works for attempt in one.attempts])
    for one in student_works:
        for attempt in one.attempts:
            note_verdict(attempt, judged(one.work, one.result(attempt, marks[attempt.id])))


@contextmanager
def marking_anew(
    db: Session, grader: BatchGrader, student_works: Sequence[StudentWork]
) -> Iterator[None]:
    """After the block, mark again those attempts for which the grader would get other answers."""
    typed = bulk.load_answers(db, [a.id for one in student_works for a in one.all_attempts])

    def fed() -> Iterator[tuple[Due, Answers]]:
        for one in student_works:
            yield from ((d, as_read(one.doubts, d.answers)) for d in as_they_stand(one, typed))

    before = {due.attempt: answers for due, answers in fed()}
    yield
    stale = [
        due
        for due, answers in fed()
        if before.get(due.attempt) != answers or due.student_work.boxes  # Others may now count.
    ]
    results = grader.mark([(due.student_work, due.answers) for due in stale])
    keep_marks(db, list(zip(stale, results, strict=True)))


def _note_doubts(db: Session, due: Due, graded: Result) -> None:
    student_work, answered = due.student_work, [mark for mark in graded.marks if mark.typed]
    found = {key_of(m): Kind.UNREADABLE for m in answered if m.status is Status.UNREADABLE}
    if len(answered) < sum(map(len, due.answers.values())):
        found |= dict.fromkeys(loose_answers(student_work, due.answers), Kind.UNPLACED)
    behind = boxes_behind(student_work, due.history)
    scanned = {(*place, box.answer) for place, own in behind.items() for box in own}
    doubts = [
        _doubt(key, kind, source=due.attempt.source, line=_row(due.entries, key))
        for key, kind in found.items()
        if key not in scanned
    ]
    for box in to_be_seen(student_work, behind, graded) if behind else ():
        key, source = (box.problem, box.quantity, box.answer), box.source or due.attempt.source
        doubts.append(_doubt(key, Kind.SCANNED, source=source, scanned_in=box.attempt))
    due.attempt.doubted = [list(as_listed(doubt)) for doubt in doubts]
    known = set(map(as_listed, student_work.doubts))
    for doubt in doubts:
        if as_listed(doubt) not in known:
            doubt.assignment_id = student_work.row.id
            student_work.doubts.append(doubt)
            db.add(doubt)


def _doubt(key: Key, kind: Kind, **where: object) -> DoubtRow:
    problem, quantity, typed = key
    return DoubtRow(
        kind=kind.value, problem=problem, quantity=quantity, typed=typed, held=None, **where
    )


def _row(entries: Sequence[Entry], key: Key) -> int | None:
    return cell.row if (cell := cell_of(entries, key)) else None


def cell_of(entries: Sequence[Entry], key: Key) -> Entry | None:
    """Find an answer's cell. Its text may have gained a unit, and its name another spelling."""
    problem, name, typed = key
    cells = (entry for entry in reversed(entries) if entry.typed and typed.startswith(entry.typed))
    return max(
        cells, key=lambda e: (len(e.typed), e.quantity == name, e.problem == problem), default=None
    )
