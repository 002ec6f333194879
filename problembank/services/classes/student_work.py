"""All that the store knows of one student in one work, with the problems loaded."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from sqlalchemy.orm import Session

from problembank import plugins
from problembank.bank.assignments import Answers, Assignment, Student
from problembank.bank.index import Bank
from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.marks.results import Fault, Mark, Result
from problembank.marks.verdicts import judged
from problembank.store import bulk
from problembank.store.extras import load_extras
from problembank.store.models import AssignmentRow, AttemptRow, BoxRow, DoubtRow, OverrideRow
from problembank.store.signing import CommentRow, RulingRow

from . import doubts, lateness
from .rulings import comments_on, in_force, load_rulings
from .sequence import counted_among, in_order
from .tasks import stages_of, thaw, work_of


@dataclass(frozen=True, slots=True)
class Attempt:
    """A stored hand-in with its marks. Number 0 is a blank one, which is not stored."""

    number: int
    submitted_at: datetime
    source: str
    result: Result
    counts: bool
    term: str
    is_new: bool = False
    is_withdrawn: bool = False


@dataclass(slots=True)
class StudentWork:
    row: AssignmentRow
    work: Work
    """The work as it was issued."""
    assignment: Assignment
    all_attempts: list[AttemptRow]
    """Oldest first, with those that are withdrawn."""
    overrides: list[OverrideRow]
    doubts: list[DoubtRow]
    boxes: list[BoxRow]
    rulings: dict[str, RulingRow] = field(default_factory=dict)
    comment: str = ""
    """The teacher's, on the whole work."""
    extended_to: datetime | None = None
    typed: dict[AttemptRow, Answers] = field(default_factory=dict)
    """Each attempt's answers; loaded only where lateness may cost something."""

    @property
    def deadline(self) -> datetime | None:
        """The class's deadline, unless the student has been given longer."""
        common = self.row.issue.deadline
        return common and max(common, self.extended_to or common)

    @property
    def pays_for_lateness(self) -> bool:
        return bool(self.row.issue.late_penalty) and any(
            lateness.is_late(attempt, self.deadline) for attempt in self.all_attempts
        )

    @property
    def attempts(self) -> list[AttemptRow]:
        """Those that stand, oldest first. One that came late is out of the order of numbers."""
        return [attempt for attempt in self.all_attempts if not attempt.withdrawn]

    @property
    def pending(self) -> int:
        if not self.doubts:
            return 0
        counting = self.row.issue.counting
        return len(doubts.waiting(self.doubts, self.attempts, self.overrides, counting))

    @property
    def counted(self) -> AttemptRow | None:
        return counted_among(self.attempts, self.row.issue.counting)

    @property
    def versions(self) -> dict[str, str]:
        return {task.problem.id: task.problem.version for task in self.assignment.tasks}

    def combined(self, hand_ins: Sequence[Answers]) -> Answers:
        """Return the last hand-in, completed with the latest answers to the parts it leaves out.

        A part is a problem, or one section of a problem that has sections. Answers to problems
        that were not assigned belong to their own hand-in alone; those that name no problem stay.
        """
        hand_ins = [doubts.placed(self.doubts, answers) for answers in hand_ins]
        *earlier, last = hand_ins
        if not earlier:
            return last
        answers = dict(last)
        if loose := {name: t for one in hand_ins for name, t in one.get("", {}).items()}:
            answers[""] = loose
        for task in self.assignment.tasks:
            name = task.problem.id
            part = stages_of(task)
            own: dict[str, str] = {}
            for typed in (one[name] for one in reversed(hand_ins) if name in one):
                done = {part.get(step) for step in own}
                own |= {s: t for s, t in typed.items() if part.get(s) not in done}
            if own:
                answers[name] = own
        return answers

    def grade(self, hand_ins: Sequence[Answers]) -> Result:
        """Return the grader's result for the last of the hand-ins, without overrides."""
        typed, language = self.combined(hand_ins), self.row.issue.language
        read = doubts.as_read(self.doubts, typed)
        graded = plugins.grader()(self.work, self.assignment, read, language)
        return graded if read is typed else doubts.as_typed(graded, typed)

    def corrected(self, graded: Result) -> Result:
        """Apply the teacher's word and the late penalty to a grader's result; say what waits."""
        if self.doubts:
            read = doubts.with_readings(self.doubts, graded.marks)
            graded = replace(graded, marks=read, pending=self.pending)
        if self.rulings or self.comment:
            said = in_force(self.rulings.values(), self.comment, graded.marks)
            graded = replace(graded, rulings=said)
        is_late = self.pays_for_lateness
        if not (self.overrides or self.rulings or is_late) and self.row.excuse is None:
            return graded
        latest = {(one.problem, one.quantity, one.typed): one for one in self.overrides}
        marks = tuple(
            replace(mark, credit=found.credit, comment=found.comment)
            if (found := latest.get((mark.problem, mark.quantity, mark.typed)))
            else mark
            for mark in graded.marks
        )
        if self.row.excuse is not None:
            graded = replace(graded, flags=(), other_variants={})
        if is_late:
            late = lateness.late_answers(self.attempts, self.typed, self.deadline)
            cost = lateness.cost(marks, late, self.row.issue.late_penalty or 0.0)
            graded = replace(graded, late_cost=cost)
        return judged(self.work, replace(graded, marks=marks))

    def note(self, attempt: AttemptRow, graded: Result) -> None:
        """Write a fresh result of the grader into an attempt's row."""
        note_verdict(attempt, self.corrected(graded))
        attempt.faults = list(map(list, graded.faults))
        attempt.flags, attempt.other_variants = list(graded.flags), dict(graded.other_variants)
        attempt.versions = self.versions

    def result(self, attempt: AttemptRow, marks: Iterable[Mark]) -> Result:
        """Put a stored attempt and its stored marks together, overrides included."""
        outcome = attempt.score, attempt.passed, tuple(attempt.flags), attempt.other_variants
        faults = tuple(Fault(*fault) for fault in attempt.faults)
        stored = Result(self.assignment, tuple(marks), *outcome, faults)
        return self.corrected(judged(self.work, stored) if self.work.spec.revise else stored)

    def attempt(self, number: int) -> AttemptRow:
        """Return an attempt by its number, withdrawn or not."""
        for attempt in self.all_attempts:
            if attempt.number == number:
                return attempt
        student, n = self.assignment.student.record_book, len(self.all_attempts)
        raise InputError("services.no_attempt", record_book=student, n=n)

    def view(self, attempt: AttemptRow, marks: Iterable[Mark], *, is_new: bool = False) -> Attempt:
        result, term = self.result(attempt, marks), self.row.issue.group.term
        facts = attempt.number, attempt.submitted_at, attempt.source
        return Attempt(
            *facts, result, attempt is self.counted, term, is_new, bool(attempt.withdrawn)
        )


def note_verdict(attempt: AttemptRow, result: Result) -> None:
    attempt.score, attempt.passed = result.score, result.passed
    attempt.is_sent_back = result.is_sent_back


def load_student_works(db: Session, bank: Bank, rows: Sequence[AssignmentRow]) -> list[StudentWork]:
    """Return the work on each assignment. Its tasks hold the data that was issued."""
    ids = [row.id for row in rows]
    attempts, (holders, extended) = bulk.load_attempts(db, ids), load_extras(db, ids)
    overrides = bulk.load_overrides(db, holders[OverrideRow])
    doubted, boxes = bulk.load_doubts(db, holders[DoubtRow]), bulk.load_boxes(db, holders[BoxRow])
    rulings, comments = load_rulings(db, holders[RulingRow]), comments_on(db, holders[CommentRow])
    works = {issue: work_of(bank, issue.definition) for issue in {row.issue for row in rows}}
    found = [
        StudentWork(
            row,
            works[row.issue],
            _thaw(bank, row),
            in_order(attempts[row.id]),
            overrides[row.id],
            doubted[row.id],
            boxes[row.id],
            rulings[row.id],
            comments.get(row.id, ""),
            extended.get(row.id) if row.issue.deadline else None,
        )
        for row in rows
    ]
    late = [one for one in found if one.pays_for_lateness]
    typed = bulk.load_answers(db, [attempt.id for one in late for attempt in one.all_attempts])
    for one in late:
        one.typed = {attempt: typed[attempt.id] for attempt in one.all_attempts}
    return found


def _thaw(bank: Bank, row: AssignmentRow) -> Assignment:
    person = row.student
    student = Student(person.name, person.record_book, row.issue.group.name, person.email)
    return Assignment(student, row.variant, thaw(bank, row.tasks))


def stale_notices(student_works: Iterable[StudentWork]) -> list[Notice]:
    """Report problems that were edited after the counting attempts had been marked."""
    edited = {
        problem
        for student_work in student_works
        if (attempt := student_work.counted)
        for problem, version in student_work.versions.items()
        if attempt.versions.get(problem) != version
    }
    message = Message("services.marks_stale", problems=", ".join(sorted(edited)))
    return [Notice(message)] if edited else []


def provisional_notices(student_works: Iterable[StudentWork]) -> list[Notice]:
    n = sum(bool(one.pending) for one in student_works)
    return [Notice(Message("review.some_provisional", n=n))] if n else []
