"""Moodle's download of a quiz's responses.

A cell there numbers its answers and does not name them, so reading has two stages:
`read_responses` takes the file apart, and `QuizAttempt.naming` attaches the steps once it is known
which task each question was.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple

from problembank.bank.assignments import DICTATED
from problembank.bank.problem import Task
from problembank.base.errors import InputError
from problembank.grids.grid import Grid, Row
from problembank.grids.headers import MAX_TITLE_ROWS, Header, find_header, name_in
from problembank.marks.keys import boxes
from problembank.quantities.typed.text import caseless

from .hand_ins import AnswerBatch, Entry, FileHandIn, usable_number
from .moments import readings
from .moodle_layout import INFINITY, Code

_COLUMN = re.compile(
    r"(?:(?P<right>right answer|(?:правильн|вірн)\w+ \w+)"
    r"|(?P<question>question|вопрос|(?:за)?питання)"
    r"|(?P<response>response|ответ|відповідь)):? (?P<number>\S+)",
    re.IGNORECASE,
)
_GRADE = re.compile(r"[^/]+/ ?([0-9]+(?:[.,][0-9]+)?)")
_FIRST_PART = re.compile(r"([^\W\d]+) 1:")


class Response(NamedTuple):
    """One question of one attempt."""

    parts: Sequence[str]
    """What was typed into each box; empty if Moodle has nothing."""
    code: Code | None = None
    right: Sequence[str] = ()
    """Moodle's keys, if the download has them."""


@dataclass(slots=True)
class QuizHandIn(FileHandIn):
    responses: Sequence[Response] = ()
    score: float | None = None
    """Moodle's own, from 0 to 1."""
    finished_at: float | None = None
    """In Unix time. Unlike `sent_at`, it is never taken from the file's date."""

    def naming(self, tasks: Sequence[Task]) -> "QuizHandIn":
        """Return the attempt with its entries, given the task of each response."""
        entries = [
            Entry(task.problem.id, name, typed, self.row, at=self.finished_at)
            for task, response in zip(tasks, self.responses, strict=True)
            for name, typed in named(task, response.parts).items()
        ]
        return replace(self, entries=entries)


def named(task: Task, parts: Sequence[str]) -> dict[str, str]:
    """Return one question's answers by step name, as if they had been typed on our own form."""
    answers = {
        step.name: "∞" if step.spec.infinite and _is_infinite(typed) else typed
        for step, typed in zip(boxes(task.trace), parts, strict=False)
    }
    choices = (step.name for step in task.trace.asked if step.kind == "choice")
    return answers | dict.fromkeys(choices, DICTATED) if any(parts) else answers


def _is_infinite(typed: str) -> bool:
    """Allow for a Cyrillic `е`, and for `1.0E+99`, which is how Moodle writes the key."""
    with suppress(ValueError):
        return float(caseless(typed).replace(",", ".")) == float(INFINITY)
    return False


def read_responses(grid: Grid, columns: Mapping[str, str] | None = None) -> AnswerBatch | None:
    """Return a `QuizHandIn` per finished attempt, oldest first; None for any other table."""
    top = next(filter(_question_columns, grid.rows[:MAX_TITLE_ROWS]), None)
    header = top and find_header(grid, columns or {}, lambda header: header.row is top)
    if not header or not (header.candidates or top is grid.rows[0]):
        return None
    questions = _question_columns(header.row)
    cells = (row.cell(one["response"]) for row in header.body for one in questions)
    if _grade_column(header.row) is None and not any(map(_FIRST_PART.match, cells)):
        return None
    batch, rows = AnswerBatch(), list(zip(header.body, _moments(header, questions), strict=True))
    if all(times for row, times in rows if any(map(_FIRST_PART.match, row.cells))):
        rows.sort(key=lambda pair: pair[1])  # The teacher may have sorted by anything.
    for row, times in rows:
        try:
            batch.hand_ins.append(attempt := _attempt(header, row, questions))
            attempt.sent_at = max(times, default=None)
            attempt.finished_at = attempt.sent_at.timestamp() if attempt.sent_at else None
        except InputError as error:
            who = name_in(row, header.name_columns())
            cause = error.notice.message
            batch.notices.append(grid.notice(row.number, "moodle.left_out", who=who, cause=cause))
    return batch


def _question_columns(header: Row) -> list[dict[str, int]]:
    found: dict[str, dict[str, int]] = defaultdict(dict)
    for column, title in enumerate(header.cells):
        if match := _COLUMN.fullmatch(title):
            role = next(role for role in ("right", "question", "response") if match[role])
            found[match["number"]][role] = column
    return [one for one in found.values() if "response" in one]


def _attempt(header: Header, row: Row, questions: Sequence[Mapping[str, int]]) -> QuizHandIn:
    responses = [
        Response(
            split_parts(row.cell(one["response"])),
            Code.find(row.cell(one.get("question"))),
            split_parts(row.cell(one.get("right"))),
        )
        for one in questions
    ]
    if not any(response.parts for response in responses):
        raise InputError("moodle.unfinished")
    number, email = (row.cell(header.column(role)) for role in ("record_book", "email"))
    name = name_in(row, header.name_columns())
    if not (number or email or name):
        raise InputError("moodle.nobody")
    number, doubt = usable_number(number, name or email)
    return QuizHandIn(
        number,
        header.grid.file,
        row.number,
        name,
        email,
        doubt=doubt,
        responses=responses,
        score=_score(header.row, row),
    )


def split_parts(cell: str) -> list[str]:
    """Split `part 1: 7.5; part 2: M16`, in any language. A typed `;` stays in its answer."""
    first = _FIRST_PART.match(cell)
    if first is None:
        return []
    parts: list[str] = []
    rest, found = cell[first.end() :], "yes"
    while found:
        typed, found, rest = rest.partition(f"; {first[1]} {len(parts) + 2}:")
        parts.append(typed.strip())
    return parts


def _grade_column(header: Row) -> tuple[int, float] | None:
    """Find `Grade/10.00`; return its place and the full mark."""
    found = ((column, _GRADE.fullmatch(title)) for column, title in enumerate(header.cells))
    return next(((column, float(m[1].replace(",", "."))) for column, m in found if m), None)


def _score(header: Row, row: Row) -> float | None:
    column, full = _grade_column(header) or (None, 0.0)
    text = row.cell(column).replace(",", ".")
    return float(text) / full if full and re.fullmatch(r"[0-9]+(\.[0-9]+)?", text) else None


def _moments(header: Header, questions: Sequence[Mapping[str, int]]) -> list[list[datetime]]:
    """Return when each row's attempt was started and finished, as far as the table says."""
    taken = {column for one in questions for column in one.values()}
    columns = [
        readings([text if ":" in (text := row.cell(column)) else "" for row in header.body])[0]
        for column in range(len(header.row.cells))
        if column not in taken
    ]
    return [sorted(filter(None, (one[n] for one in columns))) for n in range(len(header.body))]
