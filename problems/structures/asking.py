"""Asking for a diagram: the same boxes on every stretch, so that the form gives nothing away.

An ordinate that a solver has as a step keeps that step's name in the first box that holds it, so
later formulas go on from the student's diagram. Every other box is a new step.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from problembank.base.i18n import LANGUAGES, Text, pick, tr
from problembank.steps import diagrams
from problembank.steps.calculation import Calculation
from problembank.steps.diagrams import NONE, Pair, Role, Shape, curved_shapes

from ..schemes.recording import Entry, give_numbers, words

_EASY = 0.25
"""The weight of a box that takes no working: a zero, a value said again, a straight shape."""
_SHAPES = {
    shape.value: {lang: tr(f"diagrams.{shape}", lang) for lang in LANGUAGES} for shape in Shape
}
_NO_PEAK = {NONE: {lang: tr("diagrams.none", lang) for lang in LANGUAGES}}


class Drawn(NamedTuple):
    """What a diagram shows."""

    name: str
    label: Text
    letter: Text
    unit: str
    tolerance: Mapping[str, float]
    subscript: Text = ""
    is_signed: bool = True
    has_peaks: bool = False
    """Whether its stretches have a box for an extremum."""
    in_a_row: bool = True


class Part(NamedTuple):
    """A stretch, as its solver describes it."""

    name: str
    points: tuple[str, str]
    length: float
    degree: int
    ordinates: tuple[Entry | None, Entry | None]
    """The steps at its left end and its right one; None for a zero."""
    ways: tuple[Sequence[str], Sequence[str]] | None = None
    """For each end, its formula from the left and from the right, if there are two."""
    bulge: Pair = (0.0, 0.0)
    between: Sequence[Entry] = ()
    """The steps that find its extrema, each only `when` it is there."""
    extrema: Sequence[str] = ()
    note: Text | None = None


def ask_for(
    calc: Calculation, force: Drawn, parts: Sequence[Part], slope: diagrams.Diagram | None = None
) -> diagrams.Diagram:
    """Record the boxes of a diagram."""
    held: set[str] = set()
    stretches = []
    for place, part in enumerate(parts):
        names = [f"{force.name}_{part.name}_{role}" for role in Role]
        for side, step in enumerate(part.ordinates):
            if step and step["name"] not in held:
                names[side] = step["name"]
                held.add(step["name"])
        start, end, shape, peak = names
        is_joined = place > 0 and parts[place - 1].points[1] == part.points[0]
        facts = part.name, part.points, part.length, part.degree, part.bulge, is_joined
        stretches.append(
            diagrams.Stretch(*facts, start, end, shape, peak if force.has_peaks else None)
        )
    diagram = diagrams.Diagram(
        force.name,
        force.letter,
        force.subscript,
        force.unit,
        tuple(stretches),
        slope,
        force.is_signed,
    )
    for part, stretch in zip(parts, stretches, strict=True):
        _Boxes(calc, force, part, diagram, stretch).record()
    return diagram


class _Boxes(NamedTuple):
    calc: Calculation
    force: Drawn
    part: Part
    diagram: diagrams.Diagram
    stretch: diagrams.Stretch

    def record(self) -> None:
        self._ordinate(0, Role.START, self.stretch.start)
        self._ordinate(1, Role.END, self.stretch.end)
        self._shape()
        for entry in self.part.between:
            give_numbers(self.calc, entry["formula"], entry["when"])
            self.calc.step(**entry)
        if self.stretch.peak:
            self._peak(self.stretch.peak)

    def _box(self, role: Role, keys: Entry, ways: Sequence[str] = ()) -> None:
        give_numbers(self.calc, keys["formula"], *ways)
        self.calc.box(self.diagram, self.stretch, role, ways, **keys, ask=True)

    def _number(self, name: str, formula: str, label: Text, index: str, mark: Text) -> Entry:
        force = self.force
        symbol = {
            lang: f"{pick(force.letter, lang)}_{{{pick(force.subscript, lang)}{index}}}"
            f"^{{{pick(mark, lang)}}}"
            for lang in LANGUAGES
        }
        keys = {"name": name, "formula": formula, "label": label, "symbol": symbol}
        return keys | {"unit": force.unit, "tolerance": force.tolerance}

    @property
    def _latex(self) -> str:
        return self.part.name.replace("_", r"\text{-}")

    def _ordinate(self, end: int, role: Role, name: str) -> None:
        part, force = self.part, self.force
        step, point, side = part.ordinates[end], part.points[end], ("right", "left")[end]
        if not point:
            side = ("left", "right")[end]
            label = words(f"at_{side}_end", force=force.label, n=part.name)
            place: tuple[str, Text] = part.name, words(f"{side}_mark")
        elif force.in_a_row:
            label, place = (
                words(side, force=force.label, point=point),
                (point, words(f"{side}_mark")),
            )
        else:
            label = words("end_of", force=force.label, member=self._latex, point=point)
            place = self._latex, point
        own = step["formula"] if step else "0"
        if step and step["name"] == name:
            keys = self._number(name, own, label, *place) | {"explain": step.get("explain")}
        else:
            keys = self._number(name, step["name"] if step else own, label, *place)
            keys["weight"] = _EASY
        keys["note"] = None if end else part.note
        self._box(role, keys, part.ways[end] if part.ways else [own])

    def _shape(self) -> None:
        stretch, so_far = self.stretch, self.calc.trace
        first, last = so_far[stretch.start], so_far[stretch.end]
        noise = 1e-9 * abs(first) + 1e-6 * self.force.tolerance.get("abs", 0)
        if stretch.degree > 1:
            shape = curved_shapes(stretch.bulge)[0]
        else:
            shape = Shape.SLOPING if stretch.degree and abs(last - first) > noise else Shape.LEVEL
        label = words("shape_of", symbol=self._symbol, member=self._latex)
        keys = {"name": stretch.shape, "formula": f'"{shape}"', "label": label, "words": _SHAPES}
        self._box(Role.SHAPE, keys | {"weight": 1.0 if stretch.degree > 1 else _EASY})

    def _peak(self, name: str) -> None:
        """Of two extrema, the key has the larger."""
        found = [step for step in self.part.extrema if step in self.calc]
        formula = "".join(found) or "0"
        if found[1:]:
            formula = "{0} if abs({0}) >= abs({1}) else {1}".format(*found)
        label = words("peak_of", symbol=self._symbol, member=self._latex)
        keys = self._number(name, formula, label, self._latex, words("peak_mark"))
        self._box(Role.PEAK, keys | {"words": _NO_PEAK})

    @property
    def _symbol(self) -> dict[str, str]:
        return {lang: self.diagram.symbol(lang) for lang in LANGUAGES}
