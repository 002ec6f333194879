"""Marks as rows and columns, for the gradebook and the CSV alike."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import pandas as pd

from problembank.bank.assignments import Assignment
from problembank.bank.work import problem_scores
from problembank.base.i18n import tr
from problembank.marks.reasons import explain, status_name
from problembank.marks.results import Mark, Result, percent
from problembank.plugins import ExportJob
from problembank.steps.trace import Trace
from problembank.wording.markup import plain
from problembank.wording.phrases import sentences
from problembank.wording.quantities import unit_name, value_name

from ..csv_file import Cell
from ..documents.model import Look
from ..labels import Labels, look_of, look_of_result

PERSON = "name record_book group variant"
_ANSWER = "problem step quantity answer unit right_value carried_value mark credit weight"


class MarkTable(NamedTuple):
    cells: pd.DataFrame
    """Under their printed headings: text, numbers, or None."""
    looks: Sequence[Look]
    """The colour of each row's verdict."""
    verdict_column: int


def _person(assignment: Assignment, say: Labels) -> list[Cell]:
    facts = say.person(assignment)
    return [facts.get(key, "") for key in PERSON.split()]


def _everyone(job: ExportJob) -> list[tuple[Assignment, Result | None]]:
    """Return the class in its order, with None for those who have handed nothing in."""
    by_student = {(r.assignment.student, r.assignment.variant): r for r in job.results}
    if len(by_student) < len(job.results):  # One student twice, as in two terms: keep every result.
        listed = [a for a in job.assignments if (a.student, a.variant) not in by_student]
        return [*((r.assignment, r) for r in job.results), *((a, None) for a in listed)]
    found = [(a, by_student.pop((a.student, a.variant), None)) for a in job.assignments]
    return found + [(result.assignment, result) for result in by_student.values()]


def students_table(job: ExportJob) -> MarkTable:
    """A row for each student. Where their problems differ, each score has its problem's id.

    The option `waiting` names the students who have something that waits for the teacher.
    """
    say, everyone = Labels(job.lang), _everyone(job)
    waiting = set(job.options.get("waiting", ()))
    summary = pd.DataFrame(
        [[*_person(a, say), *_summary(r, say, waits=a.student in waiting)] for a, r in everyone],
        columns=say.each(f"{PERSON} score_percent verdict remarks"),
        dtype=object,
    )
    parts = [summary.iloc[:, :-1], _problem_columns(everyone, say), summary.iloc[:, -1:]]
    cells = pd.concat(parts, axis="columns").astype(object)
    looks: list[Look] = ["" if r is None else look_of_result(r) for _, r in everyone]
    for _ in job.results:
        job.advance()
    return MarkTable(cells.where(cells.notna(), None), looks, len(summary.columns) - 2)


def _summary(result: Result | None, say: Labels, *, waits: bool) -> list[Cell]:
    if result is None:
        return [None, tr("review.waits", say.lang) if waits else say("not_handed_in"), ""]
    return [
        percent(result.score),
        say.verdict(result),
        sentences(say.waiting(result), say.flags(result), say.to_redo(result)),
    ]


def _problem_columns(
    everyone: Sequence[tuple[Assignment, Result | None]], say: Labels
) -> pd.DataFrame:
    """Turn a row for each task into a pair of columns for each place on the sheet."""
    rows = [
        (student, place, name, percent(scores[name]) if name in scores else None)
        for student, (assignment, result) in enumerate(everyone)
        for scores in [problem_scores(result.marks) if result else {}]
        for place, name in enumerate((task.problem.id for task in assignment.tasks), 1)
    ]
    if not rows:
        return pd.DataFrame()
    tasks = pd.DataFrame(rows, columns=["student", "place", "problem", "score"])
    names, scores = (
        tasks.pivot(index="student", columns="place", values=one) for one in ("problem", "score")
    )
    if len(names.drop_duplicates()) == 1:
        return scores.set_axis([f"{name}, %" for name in names.iloc[0]], axis="columns")
    return pd.DataFrame(
        {
            f"{say('problem')} {place}{ending}": table[place]
            for place in names.columns
            for ending, table in (("", names), (", %", scores))
        }
    )


def answers_table(job: ExportJob) -> MarkTable:
    """A row for each answer."""
    say, keys = Labels(job.lang), f"{PERSON} {_ANSWER} reason comment"
    cells = pd.DataFrame(list(_answer_rows(job, say)), columns=say.each(keys), dtype=object)
    looks = [look_of(mark) for result in job.results for mark in result.marks]
    return MarkTable(cells, looks, keys.split().index("mark"))


def _answer_rows(job: ExportJob, say: Labels) -> Iterator[list[Cell]]:
    labels: dict[tuple[int, str], str] = {}
    for result in job.results:
        person = _person(result.assignment, say)
        traces = {task.problem.id: task.trace for task in result.assignment.tasks}
        for mark in result.marks:
            trace = traces[mark.problem]
            if (key := (id(trace), mark.quantity)) not in labels:
                labels[key] = plain(say.marked(mark, trace))
            step = [mark.problem, mark.quantity, labels[key]]
            yield [*person, *step, *_outcome(mark, trace, say.lang)]


def _outcome(mark: Mark, trace: Trace, lang: str) -> list[Cell]:
    step = trace.steps.get(mark.quantity)
    unit, words = (unit_name(step.unit, lang), step.words) if step else ("", None)
    values = [
        value_name(value, lang, words) if isinstance(value, bool | str) else value
        for value in (mark.expected, mark.carried)
    ]
    reason = plain(explain(mark, trace, lang)) if mark.reason else ""
    if mark.reading:
        reason = sentences(tr("review.read_as", lang, reading=mark.reading), reason)
    verdict: list[Cell] = [
        status_name(mark.status, lang),
        mark.credit,
        mark.weight,
        reason,
        mark.comment,
    ]
    return [mark.written, unit, *values, *verdict]
