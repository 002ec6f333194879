"""Taking hand-ins: each is marked and kept as an attempt, unless it is there already."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import delete
from sqlalchemy.orm import Session

from problembank.bank.assignments import Answers
from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.marks.results import Mark
from problembank.reading.hand_ins import Entry
from problembank.store import bulk
from problembank.store.columns import now, storable
from problembank.store.models import AnswerRow, AttemptRow

from ..classes.sequence import Withdrawal, insert
from ..classes.student_work import Attempt, StudentWork
from .batches import BatchGrader
from .keeping import Due, as_they_stand, keep_marks
from .stated import stated_times, weigh_lateness


class HandIn(NamedTuple):
    answers: Answers
    source: str
    """A file's name, or whatever else says where the answers came from."""
    row: int | None = None
    sent_at: datetime | None = None
    """When it was handed in, if that is not now."""
    entries: Sequence[Entry] = ()
    import_id: int | None = None
    doubt_id: int | None = None
    redone: Sequence[str] = ()
    """The problems that the teacher had returned."""


def record(
    db: Session,
    grader: BatchGrader,
    hand_ins: Sequence[tuple[StudentWork, Sequence[HandIn]]],
    notices: list[Notice],
    *,
    again: bool = False,
) -> list[Attempt]:
    """Mark and store each student's hand-ins, given oldest first, and return an attempt of each.

    That is the one that counts if it is among them, else their last. Answers that any earlier
    attempt has are no new attempt. With `again`, only those of the latest attempt are not, and
    a hand-in is the newest whatever its time.
    """
    stored = bulk.load_answers(db, [a.id for one, _ in hand_ins for a in one.attempts])
    takers = [_Taker(one, stored, notices, again) for one, _ in hand_ins]
    for taker, (_, own) in zip(takers, hand_ins, strict=True):
        taker.take(own)
    new = {attempt: taker.typed[attempt] for taker in takers for attempt in taker.new}
    fresh = _mark_and_save(db, grader, [due for taker in takers for due in taker.due()], new)
    shown = [taker.shown() for taker in takers]
    marks = {**bulk.load_marks(db, [a.id for a in shown if a and a.id not in fresh]), **fresh}
    return [
        student_work.view(attempt, marks.get(attempt.id, ()), is_new=attempt in new)
        if attempt
        else _blank(student_work, own[-1].source if own else "")
        for (student_work, own), attempt in zip(hand_ins, shown, strict=True)
    ]


def record_latest(
    db: Session,
    grader: BatchGrader,
    student_work: StudentWork,
    history: Sequence[Answers],
    hand_in: HandIn,
) -> None:
    """Do as `record` does with `again`, for a caller that has the earlier answers at hand."""
    stored = {one.id: typed for one, typed in zip(student_work.attempts, history, strict=True)}
    taker = _Taker(student_work, stored, [], again=True)
    taker.take([hand_in])
    _mark_and_save(db, grader, taker.due(), {one: taker.typed[one] for one in taker.new})


def amend(
    db: Session,
    grader: BatchGrader,
    student_work: StudentWork,
    attempt: AttemptRow,
    answers: Answers,
) -> None:
    """Give other answers to an attempt that the teacher herself entered, and mark from it on."""
    answers = _filled(answers)
    db.execute(delete(AnswerRow).filter_by(attempt_id=attempt.id))
    attempt.digest = _digest(answers)
    typed = bulk.load_answers(db, [one.id for one in student_work.attempts])
    student_work.typed[attempt] = answers
    due = as_they_stand(student_work, {**typed, attempt.id: answers})
    _mark_and_save(db, grader, due[student_work.attempts.index(attempt) :], {attempt: answers})


def _mark_and_save(
    db: Session, grader: BatchGrader, due: Sequence[Due], new: Mapping[AttemptRow, Answers]
) -> dict[int, Sequence[Mark]]:
    """Return the marks by attempt id. One batch is saved while the next is being marked."""
    fresh: dict[int, Sequence[Mark]] = {}
    results = grader.mark([(one.student_work, one.answers) for one in due])
    for batch in bulk.batches(zip(due, results, strict=True), 300):
        keep_marks(db, batch)
        attempts = [one.attempt for one, _ in batch]
        bulk.save_answers(db, {attempt.id: new[attempt] for attempt in attempts if attempt in new})
        fresh |= {one.attempt.id: graded.marks for one, graded in batch}
    return fresh


def _blank(student_work: StudentWork, source: str) -> Attempt:
    result = student_work.corrected(student_work.grade([{}]))
    return Attempt(0, now(), source, result, False, student_work.row.issue.group.term)


class _Taker:
    """Puts one student's hand-ins among their attempts."""

    def __init__(
        self,
        student_work: StudentWork,
        stored: Mapping[int, Answers],
        notices: list[Notice],
        again: bool,
    ) -> None:
        self._student_work, self._notices, self._again = student_work, notices, again
        self.typed = student_work.typed
        self.typed |= {attempt: stored[attempt.id] for attempt in student_work.attempts}
        self.new: dict[AttemptRow, HandIn] = {}
        self._met: list[AttemptRow] = []

    def take(self, hand_ins: Sequence[HandIn]) -> None:
        for hand_in in hand_ins:
            if not (answers := _filled(hand_in.answers)):
                self._report(hand_in, "services.blank")
                continue
            digest = _digest(answers)
            attempt = self._twin(hand_in, digest) or self._add(hand_in, answers, digest)
            if attempt.withdrawn:
                self._report(hand_in, "review.stays_withdrawn", number=attempt.number)
            else:
                self._met.append(attempt)
        if len(hand_ins) > 1:
            self._report(hand_ins[-1], "services.several_hand_ins", n=len(hand_ins))
        if self._met and (latest := self._student_work.attempts[-1]) not in self._met:
            key = "review.older" if self._met[-1] in self.new else "services.seen_before"
            self._report(hand_ins[-1], key, number=self._met[-1].number, latest=latest.number)

    def due(self) -> list[Due]:
        """Return the new attempts, and the later ones whose combined answers they change."""
        student_work, due = self._student_work, []
        history: list[Answers] = []
        old: list[Answers] = []
        for attempt in student_work.attempts if self.new else ():
            history.append(self.typed[attempt])
            if hand_in := self.new.get(attempt):
                answers = student_work.combined(history)
                due.append(Due(student_work, attempt, answers, history[:], hand_in.entries))
                continue
            old.append(history[-1])
            if due and (answers := student_work.combined(history)) != student_work.combined(old):
                due.append(Due(student_work, attempt, answers, history[:]))
        return due

    def shown(self) -> AttemptRow | None:
        counted = self._student_work.counted
        return self._met[-1] if self._met and counted not in self._met else counted

    def _twin(self, hand_in: HandIn, digest: str) -> AttemptRow | None:
        if self._again:
            return next((a for a in self._student_work.attempts[-1:] if a.digest == digest), None)
        if not (twins := _twins(self._student_work, digest)):
            return None
        sent_at, twin = hand_in.sent_at, twins[-1]
        if same := [one for one in twins if one.submitted_at == sent_at]:
            return same[-1]
        # The student has gone back to earlier answers, after the others of this very run.
        last = self._met[-1] if self._met else twin
        is_return = twin.is_dated and sent_at and twin.submitted_at < last.submitted_at <= sent_at
        return None if is_return and not twin.withdrawn else twin

    def _add(self, hand_in: HandIn, answers: Answers, digest: str) -> AttemptRow:
        student_work = self._student_work
        attempt = AttemptRow(
            assignment_id=student_work.row.id,
            number=len(student_work.all_attempts) + 1,
            digest=digest,
            source=hand_in.source,
            submitted_at=hand_in.sent_at or now(),
            is_dated=hand_in.sent_at is not None and not self._again,
            import_id=hand_in.import_id,
            doubt_id=hand_in.doubt_id,
            withdrawn=None,
            doubted=[],
            redone=list(hand_in.redone),
            stated=stated_times(hand_in.entries, answers),
        )
        if attempt.stated and (at := weigh_lateness(student_work, attempt, answers)):
            self._report(hand_in, "terms.came_late", time=f"{at.astimezone():%d.%m.%Y %H:%M}")
        insert(student_work.all_attempts, attempt)
        self.typed[attempt], self.new[attempt] = answers, hand_in
        *earlier, last = student_work.attempts
        history = [self.typed[one] for one in earlier] if last is attempt else []
        if dropped := _dropped(student_work, history, answers):
            self._report(hand_in, "services.answers_dropped", names=", ".join(dropped))
        return attempt

    def _report(self, hand_in: HandIn, key: str, **params: object) -> None:
        number = self._student_work.assignment.student.record_book
        message = Message(key, record_book=number, **params)
        self._notices.append(Notice(message, hand_in.source, hand_in.row))


def is_news(student_work: StudentWork, answers: Answers) -> bool:
    """Whether there are answers, and no attempt has them yet."""
    filled = _filled(answers)
    return bool(filled) and not _twins(student_work, _digest(filled))


def is_order_telling(student_work: StudentWork, one: Answers, other: Answers) -> bool:
    """Whether it matters which of two hand-ins is the newer: they solve a part differently."""
    pair = [_filled(one), _filled(other)]
    forth, back = student_work.combined(pair), student_work.combined(pair[::-1])
    return any(forth.get(problem) != back.get(problem) for problem in student_work.versions)


def _twins(student_work: StudentWork, digest: str) -> list[AttemptRow]:
    """Return the attempts with these answers; those that stand come last."""
    same = [one for one in student_work.all_attempts if one.digest == digest]
    withdrawn = [one for one in same if one.withdrawn == Withdrawal.ALONE]
    return withdrawn + [one for one in same if not one.withdrawn]


def _dropped(student_work: StudentWork, history: Sequence[Answers], answers: Answers) -> list[str]:
    """List the steps that had an answer, which a new solution of their problem leaves blank."""
    if not history:
        return []
    before, after = student_work.combined(history), student_work.combined([*history, answers])
    return [
        f"{problem} {step}"
        for problem in student_work.versions
        for step in before.get(problem, {})
        if step not in after.get(problem, {})
    ]


def _filled(answers: Answers) -> Answers:
    """Leave out empty cells, so that every layout of a file gives the same answers."""
    kept = {
        storable(problem): {storable(step): storable(t) for step, t in own.items() if t.strip()}
        for problem, own in answers.items()
    }
    return {problem: own for problem, own in kept.items() if own}


def _digest(answers: Answers) -> str:
    return hashlib.sha256(json.dumps(answers, sort_keys=True).encode()).hexdigest()
