"""Finding out which tasks the questions of a Moodle attempt were.

With the questions' text in the download, their codes say it. Without it, the attempt can only be
of the student's own ready quiz, and whatever else the download holds must agree with that.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.bank.problem import Task
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.marks.keys import boxes
from problembank.reading.hand_ins import FileHandIn
from problembank.reading.moodle import QuizHandIn, named
from problembank.reading.moodle_layout import Code
from problembank.store.models import AssignmentRow

from ..classes.counting import Counting
from ..classes.results import typed_answers
from ..classes.student_work import StudentWork, load_student_works
from ..classes.tasks import freeze

_SCORE_GAP = 0.25
"""Moodle ignores units, so its score can exceed ours; on the same data, not by this much."""

ByStudent = dict[AssignmentRow, list[FileHandIn]]


def name_responses(
    db: Session, bank: Bank, by_student: ByStudent, notices: list[Notice]
) -> ByStudent:
    """Give Moodle's attempts their entries, and students the tasks that Moodle drew for them.

    An attempt that cannot be placed is reported and left out. Other hand-ins pass unchanged.
    """
    rows = [r for r, own in by_student.items() if any(isinstance(s, QuizHandIn) for s in own)]
    student_works = load_student_works(db, bank, rows) if rows else []
    doubtful = _doubtful_files(
        {student_work.row: student_work for student_work in student_works}, by_student
    )
    placed = dict(by_student)
    for student_work in student_works:
        student = _Student(db, student_work, doubtful, notices)
        # Of attempts that drew different data only one can be kept: the one that counts.
        order = 1 if student_work.row.issue.counting == Counting.FIRST else -1
        found = [student.place(one) for one in by_student[student_work.row][::order]]
        placed[student_work.row] = [one for one in found[::order] if one]
        student.keep_tasks()
    kept = [one for row in rows for one in placed[row] if isinstance(one, QuizHandIn)]
    if assumed := [one for one in kept if not any(r.code or r.right for r in one.responses)]:
        notices.append(Notice(Message("moodle.assumed_ready"), assumed[0].file))
    return {row: own for row, own in placed.items() if own}


def _is_coded(attempt: QuizHandIn) -> bool:
    return any(response.code for response in attempt.responses)


def _doubtful_files(
    student_works: Mapping[AssignmentRow, StudentWork], by_student: ByStudent
) -> set[str]:
    """Return the files most of whose attempts are not of the ready quizzes.

    There the rest cannot be trusted either: a weak attempt contradicts nothing.
    """
    votes: Counter[str] = Counter()
    for row, student_work in student_works.items():
        for one in by_student[row]:
            if isinstance(one, QuizHandIn) and not _is_coded(one):
                votes[one.file] += -1 if _fits_ready_quiz(one, student_work) else 1
    return {file for file, against in votes.items() if against > 0}


def _fits_ready_quiz(attempt: QuizHandIn, student_work: StudentWork) -> bool:
    tasks = student_work.assignment.tasks
    if len(tasks) != len(attempt.responses):
        return False
    pairs = list(zip(tasks, attempt.responses, strict=True))
    if any(len(response.parts) not in (0, len(boxes(task.trace))) for task, response in pairs):
        return False
    keys = {task.problem.id: named(task, response.right) for task, response in pairs}
    if any(keys.values()):  # Moodle writes them with a decimal comma in some languages.
        pointed = {p: {n: t.replace(",", ".") for n, t in own.items()} for p, own in keys.items()}
        return all(mark.credit == 1 for mark in student_work.grade([pointed]).marks if mark.typed)
    typed = {task.problem.id: named(task, response.parts) for task, response in pairs}
    return (attempt.score or 0.0) <= student_work.grade([typed]).score + _SCORE_GAP


class _Student:
    def __init__(
        self, db: Session, student_work: StudentWork, doubtful: set[str], notices: list[Notice]
    ) -> None:
        self._student_work, self._doubtful, self._notices = student_work, doubtful, notices
        self._own = {task.problem.id: task for task in student_work.assignment.tasks}
        answered = {problem for answers in typed_answers(db, student_work) for problem in answers}
        self._settled = {name: task for name, task in self._own.items() if name in answered}
        """The tasks that have answers, so that their data cannot change any more."""
        self._has_drawn = False

    def place(self, one: FileHandIn) -> FileHandIn | None:
        try:
            placed = one
            if isinstance(one, QuizHandIn):
                if drawn := [name for name, task in self._own.items() if task.trace.diagrams]:
                    raise InputError("diagrams.not_for_moodle", problem=drawn[0])
                placed = self._by_codes(one) if _is_coded(one) else self._by_order(one)
        except InputError as error:
            number, cause = self._student_work.assignment.student.record_book, error.notice.message
            message = Message("services.left_out", record_book=number, cause=cause)
            self._notices.append(Notice(message, one.file, one.row))
            return None
        return placed

    def _by_order(self, attempt: QuizHandIn) -> QuizHandIn:
        if attempt.file in self._doubtful or not _fits_ready_quiz(attempt, self._student_work):
            raise InputError("moodle.tick_question_text")
        return attempt.naming(self._student_work.assignment.tasks)

    def _by_codes(self, attempt: QuizHandIn) -> QuizHandIn:
        known = self._student_work.work.problem_ids
        ours = [r for r in attempt.responses if r.code and r.code.problem in known]
        codes = [response.code for response in ours if response.code]
        if not ours:
            raise InputError("moodle.other_work", work=self._student_work.work.id)
        if len({code.problem for code in codes}) < len(codes):
            raise InputError("moodle.problem_twice")
        tasks = [self._task(code) for code in codes]
        for task, code, response in zip(tasks, codes, ours, strict=True):
            if Code.of(task).edition != code.edition:
                raise InputError("moodle.edited", problem=code.problem)
            if len(response.parts) not in (0, len(boxes(task.trace))):
                raise InputError("moodle.other_boxes", problem=code.problem)
        pairs = zip(tasks, codes, strict=True)
        self._settle([task for task, code in pairs if not code.quiz or self._is_own_quiz(code)])
        self._has_drawn |= not all(code.quiz for code in codes)
        if others := len(attempt.responses) - len(ours):
            message = Message("moodle.other_questions", n=others)
            self._notices.append(Notice(message, attempt.file, attempt.row))
        return replace(attempt, responses=ours, variant=codes[0].quiz).naming(tasks)

    def _task(self, code: Code) -> Task:
        """Return the task that a question asked, as it was issued if it is the student's own."""
        own = self._own.get(code.problem)
        if own and (own.variant, Code.of(own).numbers) == (code.variant, code.numbers):
            task = own
        else:
            task = code.task_of(self._student_work.work.problem(code.problem))
        assignment = self._student_work.assignment
        is_anothers = assignment.is_personal or (code.numbers and code.quiz != assignment.variant)
        if code.quiz and task is not own and is_anothers:
            raise InputError("moodle.other_numbers", problem=code.problem)
        if code.is_short:
            return task.shortened()
        # An older question may be short without saying so; then only its boxes tell.
        return task.full if Code.of(task.full).edition == code.edition else task

    def _is_own_quiz(self, code: Code) -> bool:
        own = self._own.get(code.problem)
        return own is not None and own.variant == code.variant

    def _settle(self, asked: Sequence[Task]) -> None:
        for task in asked:
            if (earlier := self._settled.get(task.problem.id, task)).variant != task.variant:
                variants = {"drawn": task.variant, "kept": earlier.variant}
                raise InputError("moodle.other_draw", problem=task.problem.id, **variants)
            if Code.of(earlier) != Code.of(task):
                raise InputError("moodle.other_task", problem=task.problem.id)
        self._settled |= {task.problem.id: task for task in asked}

    def keep_tasks(self) -> None:
        """Store as issued what Moodle asked. A draw takes the place of a table of assignments."""
        row, work = self._student_work.row, self._student_work.work
        tasks = self._own | self._settled
        if self._has_drawn:
            kept = {*work.spec.problems, *self._settled}
            tasks = {n: tasks[n] for n in work.problem_ids if n in kept and n in tasks}
        if list(tasks.values()) != list(self._own.values()):
            stored = dict(zip(self._own.values(), row.tasks, strict=True))
            row.tasks = [stored.get(task) or freeze(task) for task in tasks.values()]
