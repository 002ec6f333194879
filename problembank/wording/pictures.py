"""A problem's figure and its solution's diagrams: drawn from the trace, or the author's files."""

import html
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import PurePath
from xml.parsers import expat

from problembank.bank.problem import Problem, Task
from problembank.base.errors import ProblemError
from problembank.base.i18n import pick
from problembank.quantities.values import plain
from problembank.sources.yamlfile import nearest
from problembank.steps.trace import Given, Step, Trace

from .markup import plain_latex
from .quantities import quantity, unit_name
from .statement import with_picture
from .symbols import symbol

MAX_MEGABYTES = 5

_Known = Mapping[str, Given | Step]
_PLACE = re.compile(r"\{\{\s*(\w+)(?:\.(eq|number|unit))?\s*\}\}")
_SIGNATURES = {".png": b"\x89PNG", ".jpg": b"\xff\xd8", ".jpeg": b"\xff\xd8", ".svg": b""}
_MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}
# An SVG can hold scripts and pull in other files; a figure has no need of either.
_ACTIVE_SVG = re.compile(
    rb"<(\w+:)?(script|foreignObject)|<!ENTITY|\son\w+\s*=|@import"
    rb"|href\s*=\s*[\"'](?!#|data:image/(png|jpeg);)|url\(\s*[\"']?(?![\"'#])",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Picture:
    extension: str
    """`svg`, `png` or `jpg`."""
    content: bytes

    @property
    def media_type(self) -> str:
        return _MEDIA_TYPES[self.extension]


def figure(problem: Problem, trace: Trace, lang: str) -> Picture | None:
    name = _figure_name(problem, trace, lang)
    return _picture(name, problem, trace, lang, trace.given) if name else None


def diagrams(problem: Problem, trace: Trace, lang: str) -> list[Picture]:
    """Return the pictures of the worked solution. They show answers: keep them off the sheet."""
    known: _Known = {**trace.given, **trace.steps}
    return [_picture(name, problem, trace, lang, known) for name in problem.spec.diagrams]


def names_on_figure(problem: Problem, trace: Trace, lang: str) -> set[str]:
    """Return the givens whose values the author's SVG shows. A faulty one shows none."""
    with suppress(ProblemError):
        name = _file_name(_figure_name(problem, trace, lang) or "", trace.given)
        if name.lower().endswith(".svg"):
            places = _PLACE.findall(_file(name, problem).decode())
            return {given for given, form in places if form != "unit"}
    return set()


def files_shown(task: Task, lang: str) -> tuple[str, ...]:
    """Return the names of a task's figure and diagrams."""
    problem, trace = task.problem, task.trace
    names = _figure_name(problem, trace, lang) or "", *problem.spec.diagrams
    return tuple(_file_name(name, {**trace.given, **trace.steps}) for name in names)


def _figure_name(problem: Problem, trace: Trace, lang: str) -> str | None:
    if problem.spec.figure or "![" not in pick(problem.spec.statement, lang):
        return problem.spec.figure
    return with_picture(Task(problem, "", trace), lang)[1]


def _item(name: str, known: _Known) -> Given | Step:
    if name not in known:
        raise ProblemError("author.picture_name", name=name, hint=nearest(name, known))
    return known[name]


def _file_name(name: str, known: _Known) -> str:
    """Fill in a name such as `scheme{{ scheme }}.png`."""
    return _PLACE.sub(lambda at: str(plain(_item(at[1], known).value)).removesuffix(".0"), name)


def _with_numbers(svg: bytes, name: str, known: _Known, lang: str) -> bytes:
    def shown(place: re.Match[str]) -> str:
        item = _item(place[1], known)
        unit, words = "" if place[2] == "number" else item.unit, getattr(item, "words", None)
        text = (
            unit_name(unit, lang) if place[2] == "unit" else quantity(item.value, unit, lang, words)
        )
        return html.escape(
            f"{plain_latex(symbol(item, lang))} = {text}" if place[2] == "eq" else text
        )

    if "{{" in _PLACE.sub("", svg.decode()):
        raise ProblemError("author.picture_braces", name=name)
    filled = _PLACE.sub(shown, svg.decode()).encode()
    if filled != svg and _ACTIVE_SVG.search(filled):
        raise ProblemError("author.bad_picture", name=name, limit=MAX_MEGABYTES)
    return filled


def _picture(name: str, problem: Problem, trace: Trace, lang: str, known: _Known) -> Picture:
    suffix = PurePath(name).suffix.lower()
    try:
        if suffix in _SIGNATURES:
            content = _file(name := _file_name(name, known), problem)
            if suffix == ".svg":
                content = _with_numbers(content, name, known, lang)
            return Picture(suffix[1:].replace("jpeg", "jpg"), content)
        draw = problem.library.function("figures", name)
        try:
            return Picture("svg", draw(trace, lang).encode())
        except (LookupError, TypeError, ValueError, ArithmeticError) as error:
            raise ProblemError("author.figure_misfit", name=name, cause=repr(error)) from error
    except ProblemError as error:
        raise error.at(problem.file) from None


def _file(name: str, problem: Problem) -> bytes:
    path = problem.library.own_file(name)
    try:
        content = path.read_bytes() if path.stat().st_size <= MAX_MEGABYTES * 10**6 else b""
    except OSError as error:
        raise ProblemError("author.unreadable_file", cause=error.strerror).at(path) from error
    check_picture(name, content)
    return content


def check_picture(name: str, content: bytes) -> None:
    """Refuse a file that is not the picture that its name says, or an SVG that does things."""
    suffix = PurePath(name).suffix.lower()
    is_bad_svg = suffix == ".svg" and (b"<svg" not in content or _ACTIVE_SVG.search(content))
    if is_bad_svg or not content.startswith(_SIGNATURES[suffix]) or not _is_whole(content, suffix):
        raise ProblemError("author.bad_picture", name=name, limit=MAX_MEGABYTES)


def _is_whole(content: bytes, suffix: str) -> bool:
    """Tell a file that is cut short, or an SVG that is not XML in UTF-8, before it is printed."""
    if suffix != ".svg":
        return (b"IEND" if suffix == ".png" else b"\xff\xd9") in content
    try:
        expat.ParserCreate().Parse(content.decode("utf-8-sig"), True)
    except (expat.ExpatError, UnicodeDecodeError):
        return False
    return True
