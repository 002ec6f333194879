"""A page for each student: where each solution first went wrong, and what came of it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from problembank.bank.problem import Task
from problembank.bank.work import problem_scores
from problembank.base.i18n import pick, tr
from problembank.marks.reasons import explain, status_name
from problembank.marks.remarks import remarks, remarks_heading
from problembank.marks.results import Mark, Result, Status, is_mistake
from problembank.plugins import ExportJob, OutputFile
from problembank.steps.trace import Trace
from problembank.wording.drawn.sketch import handed_in
from problembank.wording.markup import escape
from problembank.wording.phrases import sentences
from problembank.wording.quantities import as_printed, quantity, unit_name
from problembank.wording.symbols import authored

from ..diagram_pictures import with_legend
from ..documents.files import students_files
from ..documents.model import Align, Banner, Block, Cell, Heading, Paragraph, Part, Table
from ..labels import Labels, look_of, sentence

_LONGEST_ANSWER = 60
_LONGEST_WORD = 14
_WIDTHS = {False: (86.0, 29.0, 60.0), True: (72.0, 27.0, 26.0, 50.0)}


def export(job: ExportJob) -> Iterator[OutputFile]:
    """Write `feedback/<record book> <name>.pdf` for each of `job.results`.

    Options:
        formats: any of `pdf` (the default), `docx` and `html`.
        values: show the right values and diagrams. Without it, a page has only the student's own.
        per_student: on by default; off gives one file, `feedback.pdf`, to print.
        duplex: start each student on a fresh leaf, for printing on both sides.
    """
    feedback = _Feedback(job)
    pages = [(result.assignment.student, feedback.page(result)) for result in job.results]
    return students_files(job, "feedback", pages, separate=job.options.get("per_student", True))


class _Feedback:
    def __init__(self, job: ExportJob) -> None:
        self._say, self._lang = Labels(job.lang), job.lang
        self._title = escape(job.work.title_in(job.lang))
        self._values = bool(job.options.get("values"))

    def page(self, result: Result) -> Part:
        say, scores = self._say, problem_scores(result.marks)
        score = say("score"), f"{say.share(result.score)}, {say.verdict(result)}"
        facts = (*say.facts(result.assignment), score)
        blocks: list[Block] = [Banner(self._title, say("feedback"), facts)]
        if result.pending:
            blocks.append(Paragraph(f"**{say.waiting(result)}**"))
        if flags := say.flags(result):
            blocks.append(Paragraph(f"**{say('remarks')}.** {escape(flags)}"))
        if found := remarks(result, self._lang):
            blocks.append(Heading(remarks_heading(found, self._lang), 2))
            blocks += (Paragraph(f"**{one.heading}.** {one.why}") for one in found)
        for place, task in enumerate(result.assignment.tasks, 1):
            if marks := [mark for mark in result.marks if mark.problem == task.problem.id]:
                aside = f"{escape(task.problem.id)} · **{say.share(scores[task.problem.id])}**"
                blocks += [Heading(say.problem(place, task), 1, aside), *self._problem(task, marks)]
        return Part(say.footer(result.assignment), tuple(blocks))

    def _problem(self, task: Task, marks: Sequence[Mark]) -> list[Block]:
        if not any(m.typed.strip() or m.credit or m.comment is not None for m in marks):
            blank = Paragraph(self._say("no_answers"), leads=self._values)
            return [blank, self._table(task.trace, marks)] if self._values else [blank]
        summary = Paragraph(self._summary(task.trace, marks), leads=True)
        drawn = handed_in(task.trace, marks, self._lang, with_right=self._values)
        return [summary, *with_legend(drawn, self._lang), self._table(task.trace, marks)]

    def _summary(self, trace: Trace, marks: Sequence[Mark]) -> str:
        say, first = self._say, next(filter(is_mistake, marks), None)
        carried = sum(mark.status is Status.FOLLOW_THROUGH for mark in marks)
        if first is not None:
            return sentences(
                say("first_error", step=say.marked(first, trace)),
                sentence(explain(first, trace, self._lang)),
                say("carried_count", n=carried) if carried else "",
            )
        if all(mark.credit >= 1 for mark in marks):
            return say("all_right")
        return say("only_gaps" if all(m.credit >= 1 or not m.typed for m in marks) else "see_marks")

    def _table(self, trace: Trace, marks: Sequence[Mark]) -> Table:
        def section(mark: Mark) -> str:
            step = trace.steps.get(mark.quantity)
            return authored(pick(step.section, self._lang)) if step else ""

        widths, rows = _WIDTHS[self._values], list[tuple[Cell, ...]]()
        for title, own in groupby(marks, section):
            if title:
                rows.append((Cell(f"**{title}**", look="heading", span=len(widths)),))
            rows += (self._row(mark, trace) for mark in own)
        keys = "quantity your_answer " + "right_value " * self._values + "mark"
        middle: list[Align] = ["center"] * (len(widths) - 2)
        return Table(tuple(self._say.each(keys)), tuple(rows), widths, ("left", *middle, "left"))

    def _row(self, mark: Mark, trace: Trace) -> tuple[Cell, ...]:
        say, step = self._say, trace.steps.get(mark.quantity)
        unit, words = (step.unit, step.words) if step else ("", None)
        label = ", ".join(
            filter(None, [say.marked(mark, trace), escape(unit_name(unit, say.lang))])
        )
        read = tr("review.read_as", say.lang, reading=_typed(mark.reading)) if mark.reading else ""
        cells = [Cell(label), Cell(_typed(mark.written), read)]
        if self._values:
            right, own = (
                "" if value is None else escape(quantity(value, "", say.lang, words).strip())
                for exact in (mark.expected, mark.carried)
                for value in [as_printed(step, exact) if step and exact is not None else exact]
            )
            is_news = own and mark.status is not Status.FOLLOW_THROUGH
            cells.append(Cell(right, say("from_yours", value=own) if is_news else ""))
        return (*cells, self._verdict(mark, trace))

    def _verdict(self, mark: Mark, trace: Trace) -> Cell:
        say, text = self._say, f"**{status_name(mark.status, self._lang)}**"
        if 0 < mark.credit < 1 or (mark.status is Status.FOLLOW_THROUGH and not mark.credit):
            text += f" ({say.share(mark.credit)})"
        note = explain(mark, trace, self._lang) if mark.reason else ""
        if mark.comment is not None:
            text = f"**{say('teacher_set', credit=say.share(mark.credit))}**"
            note = escape(mark.comment)
        return Cell(text, note, look_of(mark))


def _typed(text: str) -> str:
    """Return an answer that fits its cell, however long it was."""
    shown = text.strip()[:_LONGEST_ANSWER] + "…" * (len(text.strip()) > _LONGEST_ANSWER)
    pieces = (shown[start : start + _LONGEST_WORD] for start in range(0, len(shown), _LONGEST_WORD))
    return escape("\N{ZERO WIDTH SPACE}".join(pieces)) or "—"
