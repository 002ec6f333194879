"""Running the grader on many hand-ins, in other processes if there are enough of them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, fields, replace
from operator import attrgetter
from typing import TYPE_CHECKING, Any, NamedTuple

from problembank import plugins
from problembank.bank.assignments import Answers, Assignment, Student
from problembank.bank.index import Bank
from problembank.bank.problem import covering
from problembank.bank.work import Work
from problembank.base.errors import InputError
from problembank.marks.results import Mark, Result

from ..classes.doubts import as_read, as_typed
from ..classes.tasks import thaw
from ..progress import Progress, unwatched
from ..workers import others, spread, submit

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from ..classes.student_work import StudentWork

ANSWERS_PER_PROCESS = 8000
"""Starting a process costs about as much as marking so many."""
_HAND_INS_PER_PARCEL = 20

_mark_values = attrgetter(*(field.name for field in fields(Mark)))
_outcome_values = attrgetter(*(field.name for field in fields(Result)[2:]))


class _PlainHandIn(NamedTuple):
    """All that another process needs to mark one student, as plain data."""

    issue_id: int
    language: str
    student: Student
    variant: str
    tasks: list[dict[str, Any]]
    answers: Answers


_Parcel = tuple[dict[int, dict[str, Any]], list[_PlainHandIn]]
"""The definition of the work for each issue, and the hand-ins."""


@dataclass(frozen=True, slots=True)
class BatchGrader:
    bank: Bank
    progress: Progress = unwatched
    processes: int = 1
    """The most to use; see `workers.spread`."""
    known: dict[str, Result] | None = None
    """Give it a dictionary, and what was marked in a rehearsal is not marked again."""
    started: "Executor | None" = None

    @contextmanager
    def readied(self, work: Work, answers: int) -> Iterator["BatchGrader"]:
        """Have the other processes solve the work while this one is still enrolling students."""
        processes = self._processes_for(answers)
        if processes < 2:
            yield self
            return
        with others(processes) as pool:
            for _ in range(processes - 1):
                submit(pool, _warm_up, self.bank, work.definition)
            yield replace(self, started=pool)

    def _processes_for(self, answers: int) -> int:
        return min(self.processes, answers // ANSWERS_PER_PROCESS)

    def mark(self, hand_ins: "Sequence[tuple[StudentWork, Answers]]") -> Iterator[Result]:
        """Yield the grader's result for each hand-in, without overrides."""
        if self.known is None:
            yield from self._afresh(hand_ins)
            return
        keys = [_all_that_matters(*hand_in) for hand_in in hand_ins]
        new = {key: one for key, one in zip(keys, hand_ins, strict=True) if key not in self.known}
        self.known.update(zip(new, self._afresh(list(new.values())), strict=True))
        for key, (student_work, _) in zip(keys, hand_ins, strict=True):
            yield replace(self.known[key], assignment=student_work.assignment)

    def _afresh(self, hand_ins: "Sequence[tuple[StudentWork, Answers]]") -> Iterator[Result]:
        if not hand_ins:
            return
        size = sum(len(own) for _, answers in hand_ins for own in answers.values())
        processes = self._processes_for(size)
        if processes > 1:
            results = self._apart(hand_ins, processes)
        else:
            results = (student_work.grade([answers]) for student_work, answers in hand_ins)
        with self.progress("services.marking", len(hand_ins)) as advance:
            for result in results:
                advance()
                yield result

    def _apart(
        self, hand_ins: "Sequence[tuple[StudentWork, Answers]]", processes: int
    ) -> Iterator[Result]:
        starts = range(0, len(hand_ins), _HAND_INS_PER_PARCEL)
        parcels = [_parcel(hand_ins[start : start + _HAND_INS_PER_PARCEL]) for start in starts]
        verdicts = (
            v
            for own in spread(_mark_parcel, self.bank, parcels, processes, self.started)
            for v in own
        )
        for (student_work, typed), (marks, *verdict) in zip(hand_ins, verdicts, strict=True):
            graded = Result(
                student_work.assignment, tuple(Mark(*values) for values in marks), *verdict
            )
            yield as_typed(graded, typed) if student_work.doubts else graded


def _all_that_matters(student_work: "StudentWork", typed: Answers) -> str:
    row, read = student_work.row, as_read(student_work.doubts, typed)
    issued = row.issue.definition, row.issue.language, row.variant, row.tasks
    return repr((*issued, student_work.assignment.student, typed, read))


def _parcel(hand_ins: "Sequence[tuple[StudentWork, Answers]]") -> _Parcel:
    works = {student_work.row.issue.id: student_work.work for student_work, _ in hand_ins}
    plain = [
        _PlainHandIn(
            row.issue.id, row.issue.language, one.assignment.student, row.variant, row.tasks, own
        )
        for one, typed in hand_ins
        for row, own in [(one.row, as_read(one.doubts, typed))]
    ]
    return {issue_id: work.definition for issue_id, work in works.items()}, plain


def _warm_up(bank: Bank, definition: dict[str, Any]) -> None:
    with suppress(InputError):  # The main process will meet the fault, and report it.
        work = bank.work_from(definition)
        work.tasks(covering(work.variants))


def _mark_parcel(bank: Bank, parcel: _Parcel) -> list[tuple[Any, ...]]:
    definitions, hand_ins = parcel
    works = {issue_id: bank.work_from(definition) for issue_id, definition in definitions.items()}
    verdicts: list[tuple[Any, ...]] = []
    for hand_in in hand_ins:
        assignment = Assignment(hand_in.student, hand_in.variant, thaw(bank, hand_in.tasks))
        result = plugins.grader()(
            works[hand_in.issue_id], assignment, hand_in.answers, hand_in.language
        )
        marks = list(map(_mark_values, result.marks))
        verdicts.append((marks, *_outcome_values(result)))
    return verdicts
