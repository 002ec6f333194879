"""Sketches as SVG: the student's diagram shaded, and the right one dashed over it."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import accumulate
from math import ceil
from typing import NamedTuple

from problembank.base.i18n import pick
from problembank.steps.diagrams import Shape

from ..markup import plain_latex
from ..pictures import Picture
from ..quantities import unit_name
from .sketch import Curve, Sketch, figures

_WIDTH, _HEIGHT = 340, 168
"""Of one diagram, in pixels of a phone."""
_ROW = 170
"""Millimetres."""
_LEFT, _RIGHT, _TOP, _BOTTOM = 16, 324, 42, 128
_SHORTEST = 0.15
_LETTER, _LINE = 6.6, 12
"""The room that a figure takes."""
_OWN, _FILL, _TRUE, _BAD, _GUIDE = "#1f5fa8", "#d5e3f5", "#17632f", "#c01c1c", "#9aa4b2"
_FONT = 'font-family="Times New Roman, Libertinus Serif, serif" font-size="13"'


class _Label(NamedTuple):
    x: float
    value: float
    lean: int
    """1 to stand to the right of its ordinate, −1 to the left."""
    colour: str


def height_of(count: int, across: int) -> float:
    """In millimetres, for a picture of so many diagrams."""
    return ceil(count / across) * _HEIGHT * _ROW / (across * _WIDTH)


def plot(sketches: Sequence[Sketch], lang: str, across: int = 2) -> Picture:
    """Draw diagrams in rows, at such a size that a whole row spans a page."""
    width, height = min(across, len(sketches)) * _WIDTH, ceil(len(sketches) / across) * _HEIGHT
    scale = _ROW / (across * _WIDTH)
    panels = (
        f'<g transform="translate({n % across * _WIDTH} {n // across * _HEIGHT})">'
        f"{''.join(_Panel(sketch, lang).shapes())}</g>"
        for n, sketch in enumerate(sketches)
    )
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * scale:.1f}mm"'
        f' height="{height * scale:.1f}mm" viewBox="0 0 {width} {height}">'
        f'<g {_FONT} stroke-linejoin="round">{"".join(panels)}</g></svg>'
    )
    return Picture("svg", svg.encode())


def _path(points: Sequence[tuple[float, float]], colour: str, look: str = "") -> str:
    data = " ".join(f"{x:.1f} {y:.1f}" for x, y in points)
    fill = "" if "fill=" in look else 'fill="none" '
    return f'<path d="M{data}" {fill}stroke="{colour}" {look}/>'


def _text(x: float, y: float, markup: str, colour: str = "#000", anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" fill="{colour}" text-anchor="{anchor}">{markup}</text>'


class _Panel:
    def __init__(self, sketch: Sketch, lang: str) -> None:
        self._sketch, self._lang = sketch, lang
        self._own, self._right = sketch.own_curves(), sketch.right_curves()
        stretches = sketch.diagram.stretches
        whole = sum(one.length for one in stretches)
        shares = [max(one.length / whole, _SHORTEST) for one in stretches]
        self._xs = [
            _LEFT + (_RIGHT - _LEFT) * x / sum(shares) for x in accumulate(shares, initial=0.0)
        ]
        values = [0.0]
        for curve in (*self._own, *self._right):
            values += (value for _, value in (*curve.points, *curve.peaks))
            values += (end for end in curve.ends if end)
        self._high, self._span = max(values), max(values) - min(values)
        self._taken: list[tuple[float, float, float]] = []

    def _y(self, value: float) -> float:
        share = (self._high - value) / self._span if self._span > 1e-12 else 0.5
        return _TOP + (_BOTTOM - _TOP) * share

    def _x(self, place: int, share: float) -> float:
        return self._xs[place] + (self._xs[place + 1] - self._xs[place]) * share

    def _on_page(self, place: int, curve: Curve) -> list[tuple[float, float]]:
        return [(self._x(place, share), self._y(value)) for share, value in curve.points]

    def shapes(self) -> Iterator[str]:
        zero = self._y(0.0)
        yield from self._frame()
        for place, curve in enumerate(self._own):
            yield from self._shaded(place, curve)
        yield _path([(_LEFT - 6, zero), (_RIGHT + 6, zero)], "#000")
        if self._right:
            points = [p for n, curve in enumerate(self._right) for p in self._on_page(n, curve)]
            look = 'stroke-width="2" stroke-dasharray="6 3"'
            yield _path([(_LEFT, zero), *points, (_RIGHT, zero)], _TRUE, look)
        yield from self._rings()
        own = list(self._labels(self._own, _OWN))
        right = (one for one in self._labels(self._right, _TRUE) if not _is_among(one, own))
        yield from map(self._written, [*own, *right])

    def _frame(self) -> Iterator[str]:
        diagram, lang = self._sketch.diagram, self._lang
        letter, index = plain_latex(pick(diagram.letter, lang)), pick(diagram.index, lang)
        name = f'<tspan font-style="italic">{escape(letter)}</tspan>'
        name += f'<tspan font-size="9">{escape(index)}</tspan>' * bool(index)
        title = f"{escape(self._sketch.lead)} {name}, {escape(unit_name(diagram.unit, lang))}"
        yield _text(4, 12, title.strip(), anchor="start")
        for x in self._xs:
            yield _path([(x, _TOP - 22), (x, _BOTTOM + 24)], _GUIDE, 'stroke-width=".5"')
        foot, stretches = _HEIGHT - 4, diagram.stretches
        is_lettered = all(one.is_joined for one in stretches[1:]) and stretches[0].points[0]
        for place, one in enumerate(stretches):
            if not is_lettered:
                yield _text(self._x(place, 0.5), foot, escape(one.name.replace("_", "-")))
                continue
            for end in (1,) if place else (0, 1):
                yield _text(self._x(place, end), foot, escape(one.points[end]))

    def _shaded(self, place: int, curve: Curve) -> Iterator[str]:
        """A line is dotted until its shape is named, and where its ordinates belie the shape."""
        zero, points = self._y(0.0), self._on_page(place, curve)
        if points:
            outline = [(points[0][0], zero), *points, (points[-1][0], zero)]
            yield _path(outline, "none", f'fill="{_FILL}"')
            is_unsure = curve.shape is None or (
                curve.shape is Shape.LEVEL and curve.ends[0] != curve.ends[1]
            )
            yield _path(
                points, _OWN, 'stroke-width="1.6"' + ' stroke-dasharray="1.5 3"' * is_unsure
            )
        ends = ((share, end) for share, end in enumerate(curve.ends) if end)
        for share, value in (*ends, *curve.peaks):
            x = self._x(place, share)
            yield _path([(x, zero), (x, self._y(value))], _OWN)

    def _rings(self) -> Iterator[str]:
        for place, curve in enumerate(self._own):
            one, values = curve.stretch, [value for _, value in curve.points] or [0.0]
            middle = 0.5, (values[len(values) // 2] + values[(len(values) - 1) // 2]) / 2
            spots = {one.start: (0.0, curve.ends[0] or 0.0), one.end: (1.0, curve.ends[1] or 0.0)}
            spots |= {one.shape: middle, one.peak or "": next(iter(curve.peaks), middle)}
            for share, value in (
                spot for name, spot in spots.items() if name in self._sketch.wrong
            ):
                yield (
                    f'<circle cx="{self._x(place, share):.1f}" cy="{self._y(value):.1f}" r="5"'
                    f' fill="none" stroke="{_BAD}" stroke-width="1.8"/>'
                )

    def _labels(self, curves: Sequence[Curve], colour: str) -> Iterator[_Label]:
        """Each value once: a level one in the middle, and one that two stretches share between."""
        found: list[_Label] = []
        levels = [c.ends[0] if c.ends[0] == c.ends[1] else None for c in curves]
        for place, curve in enumerate(curves):
            found += (_Label(self._x(place, s), value, 0, colour) for s, value in curve.peaks)
            if level := levels[place]:
                found.append(_Label(self._x(place, 0.5), level, 0, colour))
                continue
            for end, value in enumerate(curve.ends):
                other = place + (1 if end else -1)
                is_shared = 0 <= other < len(curves) and curves[other].ends[1 - end] == value
                if value and not (is_shared and (levels[other] or not end)):
                    lean = 0 if is_shared else -1 if end else 1
                    found.append(_Label(self._x(place, end), value, lean, colour))
        return (one for one in found if abs(one.value) > 1e-9 * self._span)

    def _written(self, label: _Label) -> str:
        """Write a value outside its diagram, at the nearest place that is free."""
        text, away = figures(label.value, self._lang), -1 if label.value > 0 else 1
        half = len(text) * _LETTER / 2
        x = min(max(label.x + label.lean * (half + 2), half + 1), _WIDTH - half - 1)
        first = self._y(label.value) + (-6 if away < 0 else 15)
        lines = (first + away * _LINE * n for n in (0, 1, -1.7, 2, -2.7))
        free = (
            y
            for y in lines
            if 22 < y < _HEIGHT - 12
            and not any(abs(x - a) < half + b and abs(y - c) < _LINE - 1 for a, b, c in self._taken)
        )
        y = next(free, first)
        self._taken.append((x, half, y))
        return _text(x, y, text, label.colour)


def _is_among(label: _Label, others: Sequence[_Label]) -> bool:
    """A right value is not written again beside the student's, if that is as good."""
    return any(
        abs(one.x - label.x) < 12 and abs(one.value - label.value) <= 0.02 * abs(label.value)
        for one in others
    )
