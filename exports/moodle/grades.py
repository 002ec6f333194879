"""Files for Moodle's grade import: a CSV for any column, and XML for the ready quizzes' own."""

from collections.abc import Iterable, Iterator
from html import escape

from problembank.bank.problem import Task
from problembank.bank.work import problem_scores
from problembank.base.i18n import tr
from problembank.marks.reasons import explain, reason_name
from problembank.marks.remarks import remarks, remarks_heading, verdict_name
from problembank.marks.results import Mark, Result, Status, percent
from problembank.plugins import ExportJob, OutputFile
from problembank.wording import fields
from problembank.wording.markup import plain
from problembank.wording.quantities import number

from ..csv_file import Cell, write_csv
from .holders import owner, quiz_id
from .markup import XML_DECLARATION, element
from .question import problem_name


def export(job: ExportJob) -> Iterable[OutputFile]:
    """Write `job.results` as percentages with feedback.

    With the option `xml`, each grade replaces Moodle's mark for the student's ready quiz.

    An empty grade or feedback would erase what the gradebook holds, so whoever has not handed in
    has no row. One empty address would stop an import by address, so that column is there only
    if everybody has one. A provisional grade goes with no verdict, and its feedback says so first.
    """
    if job.options.get("xml"):
        return [OutputFile("moodle-grades.xml", _for_quizzes(job))]
    lang, results = job.lang, job.results
    by_email = all(result.assignment.student.email for result in results)
    who = [tr(f"moodle.{key}", lang) for key in ("id_number", "student", "email")][: 2 + by_email]
    rows: list[list[Cell]] = [[*who, plain(job.work.title_in(lang)), tr("moodle.feedback", lang)]]
    for result in results:
        student = result.assignment.student
        identity = [student.record_book, student.name, student.email][: 2 + by_email]
        rows.append([*identity, percent(result.score), _as_html(result, lang)])
        job.advance()
    # Moodle's defaults are commas between cells and points in numbers, in every language.
    return [OutputFile("moodle-grades.csv", write_csv(rows, "en"))]


def _for_quizzes(job: ExportJob) -> bytes:
    rows = []
    for result in job.results:
        own = result.assignment
        row = {
            "assignment": quiz_id(job.work, own.variant, owner(own)),
            "student": own.student.record_book,
            "score": percent(result.score),
            # The quiz's page shows it too, and there a new line is only a space.
            "feedback": _as_html(result, job.lang).replace("\n", "<br>"),
        }
        rows.append(element("result", row))
        job.advance()
    return (XML_DECLARATION + element("results", *rows)).encode()


def _as_html(result: Result, lang: str) -> str:
    return escape("\n".join(_feedback(result, lang)), quote=False)


def _feedback(result: Result, lang: str) -> Iterator[str]:
    """Say where marks were lost and why, without giving any right value away."""
    if result.pending:
        yield tr("review.may_change", lang, n=result.pending)
    else:
        yield f"{verdict_name(result.verdict, lang).capitalize()}."
    if found := remarks(result, lang):
        yield f"{remarks_heading(found, lang)}:"
        yield from (f"• {plain(one.heading)}. {plain(one.why)}" for one in found)
    yield from (reason_name(flag, lang) for flag in result.flags)
    scores = problem_scores(result.marks)
    for task in result.assignment.tasks:
        if task.problem.id in scores:
            yield f"{problem_name(task, lang)}: {number(percent(scores[task.problem.id]), lang)} %"
            yield from _remarks(task, result.marks, lang)


def _remarks(task: Task, marks: Iterable[Mark], lang: str) -> Iterator[str]:
    own = [mark for mark in marks if mark.problem == task.problem.id]
    if all(mark.status is Status.MISSING for mark in own if mark.weight):
        return
    labels = {one.name: one.label or f"${one.symbol}$" for one in fields(task.trace, lang)}
    for mark in own:
        if mark.status is not Status.CORRECT or mark.comment:
            remark = mark.comment or plain(explain(mark, task.trace, lang))
            yield f"• {plain(labels.get(mark.quantity, mark.quantity))}: {remark}"
