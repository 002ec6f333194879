"""Pictures of a student's diagrams: on their page as they type, and on the teacher's."""

from base64 import b64encode
from collections.abc import Collection, Mapping
from typing import NamedTuple

from markupsafe import Markup

from problembank.bank.problem import Task
from problembank.base.i18n import tr
from problembank.marks.results import Mark
from problembank.services.answering.answer_page import AnswerPage, Box
from problembank.services.answering.disclosure import Disclosed
from problembank.steps.diagram_entries import chosen_shape
from problembank.steps.diagrams import Diagram, Shape
from problembank.wording.drawn import hints
from problembank.wording.drawn.plot import plot
from problembank.wording.drawn.sketch import Sketch, handed_in, sketches

from .site import lang
from .words import inline


class Drawing(NamedTuple):
    src: str
    alt: str
    legend: str = ""


def _drawing(sketch: Sketch) -> Drawing:
    address = "data:image/svg+xml;base64," + b64encode(plot([sketch], lang()).content).decode()
    key = "legend_both" if sketch.right else "legend_own" if sketch.has_mistakes else ""
    return Drawing(address, sketch.in_words(lang()), key and tr(f"diagrams.{key}", lang()))


def drawings_on(page: AnswerPage, task: Task, disclosed: Disclosed) -> dict[str, Drawing]:
    """Draw what the boxes hold, with no more of the marks and the key than is disclosed."""
    problem = task.problem.id
    typed = {name: page.shown((problem, name)) for one in task.trace.diagrams for name in one.boxes}
    marks = [mark for mark in disclosed.marks.values() if mark.problem == problem]
    language, is_solved = page.student_work.row.issue.language, problem in disclosed.solutions
    found = sketches(task.trace, typed, language, marks, with_right=is_solved)
    return {sketch.diagram.name: _drawing(sketch) for sketch in found}


def drawings_of(task: Task, marks: Collection[Mark], read_in: str) -> list[Drawing]:
    """For the teacher: an attempt's diagrams, under the right ones."""
    own = [mark for mark in marks if mark.problem == task.problem.id]
    return list(map(_drawing, handed_in(task.trace, own, read_in, with_right=True)))


def diagram_texts(diagram: Diagram) -> tuple[Markup, Markup]:
    return inline(hints.title(diagram, lang())), inline(hints.how_to_fill([diagram], lang()))


def say_of_diagrams(key: str, /, **params: object) -> str:
    return tr(f"diagrams.{key}", lang(), **params)


def shape_options(typed: str) -> list[tuple[str, str, bool]]:
    """Return each option's value and name, and whether it is chosen.

    An answer that came from a file or in another language stays as it was written.
    """
    chosen = chosen_shape(typed)
    options = [("", "—", not typed)]
    for shape in Shape:
        name = say_of_diagrams(shape)
        options.append((typed if shape == chosen else name, name, shape == chosen))
    return [*options, (typed, typed, True)] if typed and not chosen else options


def redrawn(page: AnswerPage, place: int, typed: Mapping[Box, str]) -> dict[str, dict[str, str]]:
    """Draw the boxes that a browser has sent, from nothing else."""
    task = page.student_work.assignment.tasks[place - 1]
    own = {name: text for (problem, name), text in typed.items() if problem == task.problem.id}
    found = sketches(task.trace, own, page.student_work.row.issue.language)
    asked = (one for one in found if own.keys() & one.diagram.boxes)
    return {sketch.diagram.name: _drawing(sketch)._asdict() for sketch in asked}


TEMPLATE_GLOBALS = drawings_on, drawings_of, diagram_texts, say_of_diagrams, shape_options
