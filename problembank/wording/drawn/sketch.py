"""A student's answers to one diagram as curves, and as words for those who cannot see them."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from problembank.base.errors import InputError
from problembank.base.i18n import tr
from problembank.quantities.values import Value
from problembank.steps.diagram_entries import complete
from problembank.steps.diagrams import Diagram, Pair, Shape, Stretch, ordinate, turning_points
from problembank.steps.entries import read_entry
from problembank.steps.trace import Trace

from ..markup import plain_latex
from ..quantities import number, unit_name

_POINTS = 16
_SAG, _LEAST_SAG = 0.85, 0.3
"""How far a parabola without an extremum bulges, by its rise; and between equal ends."""


class Marked(Protocol):
    """As much of a mark as a picture needs."""

    @property
    def quantity(self) -> str: ...
    @property
    def typed(self) -> str: ...
    @property
    def reading(self) -> str | None: ...
    @property
    def credit(self) -> float: ...
    @property
    def status(self) -> str: ...
    @property
    def expected(self) -> float | bool | str | None: ...


class Curve(NamedTuple):
    stretch: Stretch
    ends: tuple[float | None, float | None]
    shape: Shape | None
    peaks: tuple[Pair, ...]
    """Each with its share of the way along the stretch."""
    points: tuple[Pair, ...]
    """None of them, until both ends are known."""


@dataclass(frozen=True)
class Sketch:
    diagram: Diagram
    own: Mapping[str, Value]
    wrong: Collection[str] = ()
    right: Mapping[str, Value] = field(default_factory=dict)
    """Empty where it may not be shown."""
    lead: str = ""
    """Plain text before its title."""

    @property
    def has_mistakes(self) -> bool:
        return any(name in self.wrong for name in self.diagram.boxes)

    def own_curves(self) -> list[Curve]:
        numbers = (abs(v) for v in self.own.values() if isinstance(v, float))
        size = max(numbers, default=0.0) or 1.0
        return [_as_typed(one, self.own, size) for one in self.diagram.stretches]

    def right_curves(self) -> list[Curve]:
        return [_exact(one, self.right) for one in self.diagram.stretches] if self.right else []

    def in_words(self, lang: str) -> str:
        symbol, unit = plain_latex(self.diagram.symbol(lang)), unit_name(self.diagram.unit, lang)
        own = "; ".join(_told(self.own_curves(), lang)) or tr("diagrams.is_blank", lang)
        text = f"{tr('diagrams.yours', lang, symbol=symbol)}, {unit}: {own}."
        right = "; ".join(_told(self.right_curves(), lang))
        return f"{text} {tr('diagrams.right', lang)}: {right}." if right else text


def figures(value: float, lang: str) -> str:
    return number(float(f"{value:.4g}"), lang)


def _told(curves: Iterable[Curve], lang: str) -> Iterator[str]:
    for curve in curves:
        if curve.ends != (None, None):
            first, last = ("?" if end is None else figures(end, lang) for end in curve.ends)
            parts = [tr("diagrams.from_to", lang, first=first, last=last)]
            parts += [tr(f"diagrams.{curve.shape}", lang)] if curve.shape else []
            parts += (tr("diagrams.extremum", lang, value=figures(v, lang)) for _, v in curve.peaks)
            yield f"{curve.stretch.name} — {', '.join(parts)}"


def _number(values: Mapping[str, Value], name: str | None) -> float | None:
    value = values.get(name or "")
    return value if isinstance(value, float) and abs(value) < 1e100 else None


def _points(ends: Pair, bulge: Pair) -> tuple[Pair, ...]:
    count = _POINTS if any(bulge) else 1
    return tuple((n / count, ordinate(ends, bulge, n / count)) for n in range(count + 1))


def _exact(stretch: Stretch, values: Mapping[str, Value]) -> Curve:
    ends = _number(values, stretch.start) or 0.0, _number(values, stretch.end) or 0.0
    shape, peaks = Shape(str(values[stretch.shape])), tuple(turning_points(ends, stretch.bulge))
    return Curve(stretch, ends, shape, peaks, _points(ends, stretch.bulge))


def _as_typed(stretch: Stretch, values: Mapping[str, Value], size: float) -> Curve:
    """Nothing but the answers, and the stretch's length, goes into the student's own curve."""
    first, last, peak = (_number(values, n) for n in (stretch.start, stretch.end, stretch.peak))
    shape = Shape(str(values[stretch.shape])) if stretch.shape in values else None
    peaks: tuple[Pair, ...] = ((0.5, peak),) if peak and peak not in (first, last) else ()
    if first is None or last is None:
        return Curve(stretch, (first, last), shape, peaks, ())
    side = {Shape.CAP: 1, Shape.CUP: -1}.get(shape or Shape.LEVEL, 0)
    bulge = _SAG * abs(last - first) or _LEAST_SAG * size
    if peak and side * (peak - first) > 0 and side * (peak - last) > 0:
        near, far = math.sqrt(abs(peak - first)), math.sqrt(abs(peak - last))
        bulge, peaks = (near + far) ** 2, ((near / (near + far), peak),)
    points = _points((first, last), (side * bulge, side * bulge))
    return Curve(stretch, (first, last), shape, peaks, points)


def sketches(
    trace: Trace,
    typed: Mapping[str, str],
    read_in: str,
    marks: Iterable[Marked] = (),
    *,
    with_right: bool = False,
) -> list[Sketch]:
    """Return each diagram as it is typed. A mark counts while its answer is the one typed."""
    known = {mark.quantity: mark for mark in marks}
    fresh = {name: mark for name, mark in known.items() if mark.typed == typed.get(name, "")}
    entries: dict[str, Value] = {}
    for name in (name for diagram in trace.diagrams for name in diagram.boxes):
        text = (name in fresh and fresh[name].reading) or typed.get(name, "")
        with suppress(InputError):
            entries[name] = read_entry(trace.steps[name], text, read_in)
    complete(trace, entries)
    wrong = {name for name, mark in fresh.items() if mark.status == "wrong" and mark.credit < 1}

    def right(name: str) -> Value:
        expected = known[name].expected if name in known else None
        return trace.value(name) if expected is None else expected

    return [
        Sketch(
            diagram,
            {name: entries[name] for name in diagram.boxes if name in entries},
            wrong,
            {name: right(name) for name in diagram.boxes} if with_right else {},
        )
        for diagram in trace.diagrams
    ]


def handed_in(
    trace: Trace, marks: Collection[Marked], lang: str, *, with_right: bool
) -> list[Sketch]:
    """Return the diagrams of a marked attempt that have something to show."""
    typed = {mark.quantity: mark.typed for mark in marks}
    found = sketches(trace, typed, lang, marks, with_right=with_right)
    return [one for one in found if one.own or one.right]
