"""The review: one page on a student's work, for the teacher to sign."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from problembank.bank.alphabet import name_order
from problembank.bank.record_books import is_stand_in
from problembank.marks.remarks import lateness, teachers_word
from problembank.marks.results import Result, Ruling, Verdict
from problembank.plugins import ExportJob, OutputFile
from problembank.wording import Picture
from problembank.wording.drawn.plot import height_of
from problembank.wording.drawn.sketch import Sketch, handed_in
from problembank.wording.markup import plain

from ..diagram_pictures import with_legend
from ..documents.files import students_files
from ..documents.model import TEXT_WIDTH, Banner, Cell, Heading, Paragraph, Part, Table
from .findings import Finding, findings, places
from .heights import ROOM, Measurable, height
from .paper import GAP, SKIP, SPACE, Paper, line, typed
from .problem_tables import problem_tables

_RULED_LINES = Table((), ((Cell(SPACE, SPACE),),) * 3, (TEXT_WIDTH,), ("left",), grid=False)
_LONGEST_COMMENT = 1000
_MOST_PARAGRAPHS = 5
_STEPS_NAMED = 3
_MOST_ACROSS, _AROUND_PICTURE = 3, 12
"""Diagrams in a row; the millimetres that their legend and margins take."""
_ROOM_TO_SHARE = 70
"""With so much for the table and the errors, they leave a row for the diagrams."""
_LONGEST_CORRECTION = 500
_CORRECTIONS_SHARE = 0.3
"""Of the free room, when the errors need the rest."""
_ERRORS_BEFORE_TITLES = 6
"""The table gives up the problems' titles only if it leaves room for fewer errors."""


def export(job: ExportJob) -> Iterator[OutputFile]:
    """Write `review.pdf`, with exactly one page for each of `job.results`, in order of name.

    Options, beside those of `Paper`:
        comments: the teacher's comment, by student.
        values: give the right value at each problem's first mistake, and the right diagrams.
        per_student: write `review/<record book> <name>.pdf` for each.
    """
    review = _Review(job)
    results = sorted(
        job.results, key=lambda r: (r.assignment.student.group, name_order(r.assignment.student))
    )
    pages = [(result.assignment.student, review.page(result)) for result in results]
    return students_files(job, "review", pages, separate=bool(job.options.get("per_student")))


class _Review(Paper):
    def __init__(self, job: ExportJob) -> None:
        super().__init__(job)
        self._work, self._values = job.work, bool(job.options.get("values"))
        self._comments = job.options.get("comments", {})

    def page(self, result: Result) -> Part:
        top: list[Measurable] = [*self.top(), self._banner(result)]
        if result.pending:
            top.append(Paragraph(self.say("review_waits", n=result.pending)))
        body = () if result.pending else self._body(result, ROOM - height(top))
        return Part(self.labels.footer(result.assignment), (*top, *body))

    def _banner(self, result: Result) -> Banner:
        student, labels = result.assignment.student, self.labels
        number = "" if is_stand_in(student.record_book) else student.record_book
        facts = [
            *self.subject(),
            (labels("name"), typed(student.name, 120) or line(50)),
            (labels("record_book"), typed(number, 40) or line(16)),
            (labels("group"), typed(student.group, 40) or line(16)),
            (labels("variant"), typed(result.assignment.variant, 40)),
        ]
        if result.pending:
            return Banner(self.say("draft_review"), "", tuple(facts))
        verdict, grade = labels.verdict(result), self.grading.grade(result)
        if grade.passed and grade.figure:
            verdict += f", {grade.figure} ({self.in_words(grade)})"
            verdict += f", {self.grading.points(result)} ({grade.letter})" * bool(grade.letter)
        facts += [(labels("score"), labels.share(result.score)), (labels("verdict"), verdict)]
        return Banner(self.say("review"), "", tuple(facts))

    def _body(self, result: Result, room: float) -> list[Measurable | Picture]:
        """The comment and what to redo are whole; the rest is as full as the room allows."""
        found = list(findings(self, self._work, result, values=self._values))
        redo: list[Measurable] = [Heading(self.say("to_redo"), 2), self._redo(result, found)]
        comment = self._comment(result)
        after = [*redo, Heading(self.labels("comment"), 2), *comment]
        end: list[Measurable] = [SKIP if comment else _RULED_LINES, SKIP, self._signature()]
        room -= height([*after, *end])
        heading = Heading(self.labels("remarks") if result.passed else self.say("errors"), 2)
        tables = list(problem_tables(self, found))
        spare = room - height([tables[0], heading, *self._errors(found, ROOM)[0]])
        corrections = self._corrections(result, max(spare, room * _CORRECTIONS_SHARE))
        room -= height([heading, *corrections])
        after += [*corrections, *end]
        wanted = min(_ERRORS_BEFORE_TITLES, sum(bool(one.brief) for one in found))
        faulty = list(self._faulty_diagrams(result))
        kept = height_of(1, _MOST_ACROSS) + _AROUND_PICTURE if faulty else 0.0
        kept = kept if room > _ROOM_TO_SHARE else 0.0
        room -= kept
        for table in tables:
            errors, told = self._errors(found, room - height([table]))
            fits = height([table, *errors]) <= room
            if fits and (told >= wanted or (told and table is tables[-1])):
                drawn = self._diagrams(faulty, kept + max(0.0, room - height([table, *errors])))
                return [table, heading, *errors, *drawn, *after]
        return [heading, *self._errors(found, room)[0], *self._diagrams(faulty, kept), *after]

    def _faulty_diagrams(self, result: Result) -> Iterator[Sketch]:
        for place, task in enumerate(result.assignment.tasks, 1):
            marks = [mark for mark in result.marks if mark.problem == task.problem.id]
            for one in handed_in(task.trace, marks, self.lang, with_right=self._values):
                if one.has_mistakes:
                    yield replace(one, lead=plain(self.say("problem", n=place)))

    def _diagrams(self, faulty: Sequence[Sketch], room: float) -> list[Paragraph | Picture]:
        """Return as many as fit, made smaller if that lets more in."""
        for count, across in product(range(len(faulty), 0, -1), (2, _MOST_ACROSS)):
            if height_of(count, across) + _AROUND_PICTURE <= room + 1e-9:
                return with_legend(faulty[:count], self.lang, across)
        return []

    def _errors(self, found: Sequence[Finding], room: float) -> tuple[list[Paragraph], int]:
        """Return the errors that fit, the gravest problems' first, and of how many they tell."""
        faulty = [one for one in found if one.brief]
        unsolved = places(one for one in found if not one.is_solved)
        end = [Paragraph(self.say("unsolved_problems", places=unsolved))] * bool(unsolved)
        if not faulty:
            return end or [Paragraph(self.say("no_errors"))], 0

        def written(texts: dict[int, str]) -> list[Paragraph]:
            rest = places(one for one in faulty if one.place not in texts)
            more = [Paragraph(self.say("more_errors", places=rest))] * bool(rest)
            return [*(self._item(*item) for item in sorted(texts.items())), *more, *end]

        faulty.sort(key=lambda one: (not one.must_redo, one.score))
        told: dict[int, str] = {}
        changes = [{one.place: one.brief for one in faulty}]
        changes += [{one.place: one.brief} for one in faulty]
        changes += [{one.place: one.full} for one in faulty]
        for change in changes:
            if height(written(told | change)) <= room:
                told |= change
        return written(told), len(told)

    def _item(self, place: int, text: str) -> Paragraph:
        return Paragraph(f"**{self.say('problem', n=place)}** {text}")

    def _redo(self, result: Result, found: Sequence[Finding]) -> Paragraph:
        if result.passed:
            return Paragraph(self.say("redo_nothing"))
        key = "redo_revise" if result.verdict is Verdict.REVISE else "redo_fail"
        own = places(one for one in found if one.must_redo)
        return Paragraph(self.say(key, places=own) if own else self.say("redo_as_told"))

    def _corrections(self, result: Result, room: float) -> list[Paragraph]:
        """Return lateness and the teacher's words on problems and marks, as far as they fit."""
        whole = teachers_word(Ruling("", result.ruled.get("")), self.lang)
        lines = [Paragraph(text) for text in (lateness(result, self.lang), whole) if text]
        for place, task in enumerate(result.assignment.tasks, 1):
            own = (one for one in result.rulings if one.problem == task.problem.id)
            lines += (self._item(place, teachers_word(one, self.lang)) for one in own)
            steps: dict[tuple[str, float], list[str]] = defaultdict(list)
            for mark in result.marks:
                if mark.problem == task.problem.id and mark.comment is not None:
                    steps[mark.comment, mark.credit].append(self.labels.marked(mark, task.trace))
            for (comment, credit), names in steps.items():
                named = "; ".join(names[:_STEPS_NAMED] + ["…"] * (len(names) > _STEPS_NAMED))
                text = f"{named} ({self.labels.share(credit)}): "
                lines.append(self._item(place, text + typed(comment, _LONGEST_CORRECTION)))
        shown = lines
        for kept in reversed(range(len(lines))):
            if height(shown) <= room:
                break
            shown = [*lines[:kept], Paragraph(self.say("more_corrections", n=len(lines) - kept))]
        return shown

    def _comment(self, result: Result) -> list[Paragraph]:
        text = self._comments.get(result.assignment.student, "")[:_LONGEST_COMMENT]
        pieces = [piece for piece in text.splitlines() if piece.strip()]
        if len(pieces) > _MOST_PARAGRAPHS:
            pieces = [text]
        return [Paragraph(typed(piece, _LONGEST_COMMENT)) for piece in pieces]

    def _signature(self) -> Paragraph:
        return Paragraph(f"{self.say('date')} {self.date()}{GAP}{self.signature('teacher')}")
