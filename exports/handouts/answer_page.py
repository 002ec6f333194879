"""The answer page, which a student fills in by hand and the teacher scans."""

from collections.abc import Iterator
from functools import lru_cache
from textwrap import shorten

from problembank.bank.assignments import Assignment
from problembank.bank.work import Work
from problembank.reading.scans import layout
from problembank.reading.scans.layout import Box, Rect
from problembank.reading.scans.page_code import page_code
from problembank.wording import Field
from problembank.wording.markup import escape, plain

from ..documents.measures import extent
from ..documents.model import Block
from ..documents.pdf import plate
from ..documents.plate import Cells, Frame, Words
from ..labels import Labels
from . import task_texts

_HEAD_LEFT, _HEAD_WIDTH = 12, 121
_NUMBER_WIDTH = 4.6
_LABEL_EMS, _LABEL_LETTERS = 22, 42


def answer_pages(work: Work, assignment: Assignment, lang: str) -> list[Block]:
    """Return the blocks to end a student's sheet with, each of which fills a page."""
    say, pages = Labels(lang), layout.pages_of(assignment.tasks, lang)
    fields = {
        (task.problem.id, field.name): (place, field)
        for place, task in enumerate(assignment.tasks, 1)
        for field in task_texts.fields(task, lang)
    }
    blocks: list[Block] = []
    for number, boxes in enumerate(pages, 1):
        title = say("answer_page_n", n=number, of=len(pages)) if pages[1:] else say("answer_page")
        shapes: list[Frame | Cells | Words] = [
            *_marks(),
            _qr_code(page_code(work.id, assignment, number).text),
            *_head(say, f"**{title}** · {escape(work.title_in(lang))}", assignment),
        ]
        for box in boxes:
            shapes += _box(box, *fields[box.problem, box.step])
        blocks.append(plate(layout.WIDTH, layout.HEIGHT, shapes))
    return blocks


def _marks() -> Iterator[Cells]:
    for place, rows in layout.MARKS.items():
        bordered = ("000000", *(f"0{row}0" for row in rows), "000000")
        yield Cells(*place, tuple(tuple(cell == "0" for cell in row) for row in bordered))


@lru_cache(maxsize=512)
def _qr_code(text: str) -> Cells:
    import segno

    code = segno.make_qr(text.encode(), error="m")
    return Cells(*layout.CODE, tuple(tuple(map(bool, row)) for row in code.matrix))


def _head(say: Labels, title: str, assignment: Assignment) -> Iterator[Words]:
    facts = {key: escape(text) for key, text in say.person(assignment).items()}
    name = facts.pop("name", "")
    rest = " · ".join(f"{say(key)} **{text}**" for key, text in facts.items())
    yield Words(_HEAD_LEFT, 0, _HEAD_WIDTH, 5, title, 12)
    yield Words(_HEAD_LEFT, 6, _HEAD_WIDTH, 5, f"**{name}**" if name else "", 13)
    yield Words(_HEAD_LEFT, 11.5, _HEAD_WIDTH, 4, rest, 10)
    yield Words(0, 17.5, _HEAD_LEFT + _HEAD_WIDTH, 10, say("answer_page_advice"), 9, wraps=True)
    foot = Rect(_HEAD_LEFT, layout.HEIGHT - 6, layout.WIDTH - 2 * _HEAD_LEFT, 4)
    yield Words(*foot, say("answer_page_care"), 8, "center")


def _box(box: Box, place: int, field: Field) -> Iterator[Frame | Words]:
    """Above the frame stand the problem's number, the label, and the symbol with its unit."""
    x, y, width, _ = box.frame
    left, room = x + _NUMBER_WIDTH + 0.8, width - _NUMBER_WIDTH - 0.8
    symbol = ", ".join(filter(None, [f"${field.symbol}$" * bool(field.symbol), escape(field.unit)]))
    yield Frame(*box.frame, layout.LINE)
    yield Words(x, y - 4.6, _NUMBER_WIDTH, 4, f"**{place}**", 10, "center", shaded=True)
    if symbol:
        yield Words(left, y - 5.6, room, 2.2, _short(field.label, 1), 6.5)
        yield Words(left, y - 3.2, room, 2.6, symbol, 8)
    else:
        yield Words(
            left, y - 5, room, 4.4, _short(field.label, 2) or escape(box.step), 7, wraps=True
        )
    for square, name in zip(box.ticks, box.names, strict=False):
        beside = Rect(
            square.x + square.width + 1, square.y, width / 2 - square.width - 3, square.height
        )
        yield Frame(*square, layout.LINE)
        yield Words(*beside, escape(name), 9 if len(box.names) == 2 else 7.5)


@lru_cache(maxsize=1024)
def _short(label: str, lines: int) -> str:
    if extent(label).whole <= lines * _LABEL_EMS:
        return label
    return escape(shorten(plain(label), lines * _LABEL_LETTERS, placeholder="…"))
