"""An XLSX answer form for each student, in the layout that `grade` reads back."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby

from problembank.bank.assignments import Assignment
from problembank.bank.problem import Task
from problembank.plugins import ExportJob, OutputFile
from problembank.reading import form_layout as layout
from problembank.reading.form_layout import KEY_COLUMN, LABEL_COLUMN, UNIT_COLUMN, VALUE_COLUMN
from problembank.wording import Field
from problembank.wording.drawn import hints
from problembank.wording.markup import plain

from ..documents.model import FILLS, GREY, RULE
from ..file_names import student_names
from ..labels import Labels, named
from ..workbook import Workbook
from . import task_texts

_HINT_COLUMN = UNIT_COLUMN + 1
_WIDTHS = {LABEL_COLUMN: 50, VALUE_COLUMN: 20, UNIT_COLUMN: 10, _HINT_COLUMN: 62}
_LINE_HEIGHT = 15
_KEYED = (layout.NAME, layout.RECORD_BOOK, layout.VARIANT)
_RULED = {"bottom": 1, "bottom_color": "#DDDDDD", "text_wrap": True}
_SMALL = {"font_size": 10, "font_color": f"#{GREY}"}
_BOX = {"num_format": "@", "border": 1, "border_color": f"#{RULE}", "bg_color": "#FFFBE6"}


def export(job: ExportJob) -> Iterator[OutputFile]:
    """Write `forms/<record book> <name>.xlsx` for each of `job.assignments`. It has no options."""
    names = student_names(assignment.student for assignment in job.assignments)
    for name, assignment in zip(names, job.assignments, strict=True):
        form = _Form(Labels(job.lang))
        form.head(job, assignment)
        for place, task in enumerate(assignment.tasks, 1):
            form.problem(place, task)
        yield OutputFile(f"forms/{name}.xlsx", form.content())
        job.advance()


@lru_cache(maxsize=4096)
def _plain(markdown: str) -> str:
    return plain(markdown).replace("\n", " ")


class _Form:
    def __init__(self, say: Labels) -> None:
        self._say, self._book = say, Workbook()
        self._sheet = self._book.sheet(say("answers"))
        self._row = 0
        self._boxes: list[int] = []
        self._sheet.hide_gridlines(2)
        self._sheet.set_landscape()
        self._sheet.set_column(KEY_COLUMN, KEY_COLUMN, 2, None, {"hidden": True})
        for column, width in _WIDTHS.items():
            self._sheet.set_column(column, column, width)

    def _put(self, column: int, text: str, **look: object) -> None:
        self._book.put(self._sheet, self._row, column, text, **look)

    def _end_row(self, key: str = "", lines: float = 1.0) -> None:
        self._put(KEY_COLUMN, key)
        self._sheet.set_row(self._row, lines * _LINE_HEIGHT + 5)
        self._row += 1

    def _band(self, text: str, key: str = "", lines: float = 1.0, **look: object) -> None:
        """Write a row whose text runs across the form."""
        across = self._book.format(**look)
        self._sheet.merge_range(self._row, LABEL_COLUMN, self._row, _HINT_COLUMN, "", across)
        self._put(LABEL_COLUMN, text, text_wrap=True, **look)
        self._end_row(key, max(lines, math.ceil(len(text) / sum(_WIDTHS.values()))))

    def head(self, job: ExportJob, assignment: Assignment) -> None:
        say = self._say
        self._band(job.work.title_in(say.lang), layout.MARKER, 1.6, bold=True, font_size=15)
        advice = f"{say('form_advice')} {say('form_results')}"
        self._band(advice, layout.field_key(layout.WORK, job.work.id), 2, **_SMALL)
        for key, text in say.person(assignment).items():
            self._put(LABEL_COLUMN, say(key), font_color=f"#{GREY}", align="right", indent=1)
            self._put(VALUE_COLUMN, text, bold=True, num_format="@")
            self._end_row(layout.field_key(key, text) if key in _KEYED else "", 0.8)
        if assignment.link:
            self._band(say("form_link", link=assignment.link), "", 1, **_SMALL)

    def problem(self, place: int, task: Task) -> None:
        self._end_row(lines=0.3)
        title = f"{_plain(self._say.problem(place, task))} ({task.problem.id})"
        self._band(title, "", 1.2, bold=True, font_color="#FFFFFF", bg_color="#34495E")
        fields = task_texts.fields(task, self._say.lang)
        for section, lines in groupby(fields, lambda field: field.section):
            if section:
                self._band(_plain(section), bold=True, bg_color=f"#{FILLS['heading']}")
            for field in lines:
                self._line(task, field)

    def _line(self, task: Task, field: Field) -> None:
        label, hint = _plain(named(field.label, field.symbol)), _plain(field.hint)
        self._put(LABEL_COLUMN, label, **_RULED)
        self._put(_HINT_COLUMN, hint, **_RULED, **_SMALL)
        self._put(UNIT_COLUMN, field.unit * field.asked, indent=1, num_format="@", **_RULED)
        key = ""
        if field.asked:
            key = layout.answer_key(task.problem.id, field.name, field.unit)
            self._put(VALUE_COLUMN, "", align="right", locked=False, **_BOX)
            self._boxes.append(self._row)
            if shapes := hints.shapes_offered(task.trace.steps[field.name], self._say.lang):
                offer = {"validate": "list", "source": shapes, "show_error": False}
                self._sheet.data_validation(self._row, VALUE_COLUMN, self._row, VALUE_COLUMN, offer)
        else:
            self._put(VALUE_COLUMN, "", **_RULED)
        lengths = len(label) / _WIDTHS[LABEL_COLUMN], len(hint) / _WIDTHS[_HINT_COLUMN]
        self._end_row(key, max(1, math.ceil(1.08 * max(lengths))))

    def content(self) -> bytes:
        for row in self._boxes[:1]:
            self._sheet.set_selection(row, VALUE_COLUMN, row, VALUE_COLUMN)
        # Excel would put a green corner on each answer, as it is a number kept as text.
        self._sheet.ignore_errors({"number_stored_as_text": f"C1:C{self._row}"})
        return self._book.content()
