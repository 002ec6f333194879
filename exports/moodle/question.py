"""A task as a cloze question, for the XML file and the backup alike."""

import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from problembank import wording
from problembank.bank.problem import Task
from problembank.bank.work import Work
from problembank.base.errors import InputError
from problembank.base.i18n import pick, tr
from problembank.marks.keys import boxes, key_maker
from problembank.reading.moodle_layout import Code
from problembank.wording.html import delimited
from problembank.wording.markup import plain

from .cloze import Box, box, whole_weights
from .form import form
from .markup import blocks, inert, inline

MAX_NAME = 200
"""Moodle's columns hold 255 characters, and a longer category name stops an import halfway."""


@dataclass(frozen=True, slots=True)
class Question:
    name: str
    fragments: Sequence[str]
    """The HTML before, between and after the boxes."""
    boxes: Sequence[Box]
    solution: str
    figures: Mapping[str, bytes]
    diagrams: Mapping[str, bytes]
    """The files of the text and of the solution, by name."""

    def text(self, fields: Sequence[object]) -> str:
        """Return the text with something in the place of each box."""
        return "".join(f"{a}{b}" for a, b in zip(self.fragments, [*fields, ""], strict=True))


def short(name: str) -> str:
    """Return a name that Moodle stores as it is: it drops whatever looks like a tag."""
    name = " ".join(name.replace("<", "‹").replace(">", "›").split())
    return name if len(name) <= MAX_NAME else name[: MAX_NAME - 1] + "…"


def problem_name(task: Task, lang: str) -> str:
    number = task.problem.id.rpartition("/")[2]
    return short(f"{number}. {plain(pick(task.problem.title, lang))}")


def question(task: Task, work: Work, lang: str, quiz: str = "") -> Question:
    """Build a question; `quiz` is the variant of the ready quiz that it is for."""
    if task.trace.diagrams:
        raise InputError("diagrams.not_for_moodle", problem=task.problem.id)
    steps, answers = boxes(task.trace), key_maker()(task, work, lang)
    weights = whole_weights([step.spec.weight for step in steps])
    if not any(weights):
        raise InputError("moodle.nothing_asked", problem=task.problem.id)
    figure = wording.figure(task.problem, task.trace, lang)
    figures = _files([figure] if figure else [])
    diagrams = _files(wording.diagrams(task.problem, task.trace, lang))
    made = [box(s, answers[s.name], w, lang) for s, w in zip(steps, weights, strict=True)]
    fragments = form(task, made, lang)
    fragments[0] = _opening(task, lang, Code.of(task, quiz), figures) + fragments[0]
    return Question(
        name=tr("moodle.name", lang, title=problem_name(task, lang), variant=task.variant),
        fragments=[inert(html).replace("\0", "@@PLUGINFILE@@") for html in fragments],
        boxes=made,
        solution=inert("".join(_solution(task, lang))) + _images(diagrams, "@@PLUGINFILE@@", ""),
        figures=figures,
        diagrams=diagrams,
    )


def _files(pictures: Sequence[wording.Picture]) -> dict[str, bytes]:
    return {f"{zlib.crc32(p.content):08x}.{p.extension}": p.content for p in pictures}


def _images(files: Mapping[str, bytes], folder: str, alt: str) -> str:
    look = 'style="max-width:100%;height:auto;background:#fff"'
    return "".join(f'<p><img src="{folder}/{name}" alt="{alt}" {look}></p>' for name in files)


def _opening(task: Task, lang: str, code: Code, figures: Mapping[str, bytes]) -> str:
    return (
        f'<p class="small text-break">{escape(str(code))}</p>'
        f"<h4>{inline(pick(task.problem.title, lang))}</h4>"
        + blocks(wording.statement(task, lang))
        + _images(figures, "\0", tr("moodle.figure", lang))
    )


def _solution(task: Task, lang: str) -> Iterator[str]:
    section = ""
    for line in wording.solution(task.trace, lang, short=task.short):
        if line.section and line.section != section:
            yield f"<h5>{inline(line.section)}</h5>"
        section = line.section
        yield _paragraph(line)


@lru_cache(maxsize=1024)
def _paragraph(line: wording.Line) -> str:
    words = ". ".join(inline(text) for text in (line.label, line.explanation) if text)
    # A formula per part, because MathJax cannot break a line inside one.
    equation = " ".join(delimited(part) for part in line.parts)
    comment = f"<br>{inline(line.comment)}" if line.comment else ""
    return f"<p>{words}{'<br>' if words else ''}{equation}{comment}</p>"
