"""A structure's solution as steps, and its diagrams."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from problembank.base.i18n import LANGUAGES
from problembank.quantities.units import resolve
from problembank.steps.calculation import Calculation
from problembank.steps.trace import Trace
from problembank.wording.quantities import number

from ..schemes.reading import DEGREE, Angle, Node, remembered
from ..schemes.recording import Entry, near_zero, record, words
from . import scheme, spans
from .asking import Drawn, Part, ask_for
from .bodies import Bodies, Unknown
from .diagram import Diagram, Stretch
from .equilibrium import Equilibrium
from .model import Force, Structure
from .ordinates import Ordinates
from .reactions import Reactions


def _read(root: Node) -> Structure:
    if spans.has_spans(root):
        return scheme.read(spans.translated(root), in_a_row=True)
    return scheme.read(root)


def structure_of(trace: Trace) -> Structure:
    return remembered(_read, trace, "points")


def _across(structure: Structure) -> Structure:
    """A beam with only those components of its forces that bend it."""
    up = Angle.of(DEGREE * 90)
    forces = (Force(f.point, f.size * f.angle.sin, up) for f in structure.forces)
    return replace(structure, forces=tuple(forces))


@dataclass(frozen=True)
class Method:
    """What is to be found, and how it is named and marked."""

    unit: str = "kN"
    inner: bool = True
    """Whether the internal forces are found too."""
    ask_hinges: bool = False
    allowance: float | None = None
    """For `beams`: the tolerance at zero. These may slide lengthwise, and have only `M_max`."""
    by_axis: bool = False

    @property
    def tells_signs(self) -> bool:
        """Whether each box says what is positive. With `beams`, the statement does."""
        return self.allowance is None

    def __call__(self, root: Node) -> "Solution":
        return Solution(_read(root), self)

    def record(self, calc: Calculation) -> None:
        solution = remembered(self, calc.trace, "points")
        scheme, boxes = solution.source.scheme, {}
        if calc.asks_for_diagrams:
            boxes = solution.ask_for_diagrams(calc)
        else:
            record(calc, scheme, solution.entries)
        for diagram in solution.diagrams:
            if diagram.letter == "M" or self.allowance is None:
                own = boxes.get(diagram.letter) or filter(calc.__contains__, _values(diagram))
                record(calc, scheme, [_largest(diagram, own)])


class Solution:
    def __init__(self, structure: Structure, method: Method) -> None:
        self.source, self._method = structure.source, method
        if method.allowance is None and structure.is_only_bent:
            Equilibrium(Bodies(structure, by_axis=True)).refuse_mechanism()
        elif method.allowance is not None and method.inner and structure.is_beam:
            structure = _across(structure)
        self.reactions = Reactions(structure, method.unit, by_axis=method.by_axis)
        self.entries: list[Entry] = list(self._reactions())
        self.diagrams: list[Diagram] = []
        self._ordinates: list[Ordinates] = []
        for letter in (
            ("QM" if self.reactions.bodies.axes == "y" else "NQM") if method.inner else ""
        ):
            self._add(Ordinates(self.reactions, letter, tells_signs=method.tells_signs))

    def _asked(self, entry: Entry) -> Entry:
        return entry | {"ask": True, "tolerance": self._tolerance(entry["unit"])}

    def _tolerance(self, unit: str) -> dict[str, float]:
        structure, allowance = self.reactions.structure, self._method.allowance
        scale = structure.heaviest / resolve(self._method.unit).factor
        tolerance = near_zero(scale * (structure.size / 4 if "*m" in unit else 1))
        return tolerance | ({"abs": allowance} if allowance else {})

    def _reactions(self) -> Iterator[Entry]:
        asked = {"support", "bar", "hinge"} if self._method.ask_hinges else {"support", "bar"}
        has_bars = any(member.is_bar for member in self.reactions.structure.members)
        yield {"section": words("reactions_and_bars" if has_bars else "reactions")}
        for entry in self.reactions.entries:
            unknown = self.reactions.unknowns.get(entry["name"])
            if unknown and unknown.kind in asked:
                sign = {"note": _sign_of(unknown)} if self._method.tells_signs else {}
                entry = self._asked(entry | sign)
            yield entry

    def _add(self, found: Ordinates) -> None:
        stretches = list(found.stretches)
        for bar in (
            m for m in self.reactions.structure.members if m.is_bar and found.letter == "N"
        ):
            name = f"N_{bar.name}"
            stretches.append(Stretch(*bar.ends, bar.length.value, name, name, 0))
        if found.stretches:
            self._ordinates.append(found)
        if found.at_ends or found.between:
            self.entries.append({"section": words(f"all_{found.letter}")})
        self.entries += [*map(self._asked, found.at_ends.values()), *found.between]
        if stretches:
            self.diagrams.append(Diagram(found.letter, found.unit, tuple(stretches)))

    @cached_property
    def _to_draw(self) -> list[tuple[Drawn, list[Part]]]:
        is_beam, found = self.reactions.structure.is_beam, []
        for one in self._ordinates:
            facts = one.letter, words(one.letter), one.letter, one.unit, self._tolerance(one.unit)
            force = Drawn(*facts, has_peaks=one.may_turn, in_a_row=is_beam)
            found.append((force, list(one.parts())))
        return found

    def ask_for_diagrams(self, calc: Calculation) -> dict[str, list[str]]:
        """Record the reactions and the diagrams; return for each the steps that may be largest."""
        record(calc, self.source.scheme, self._reactions())
        before, values = None, {}
        for force, parts in self._to_draw:
            calc.section(words(f"all_{force.name}"))
            before = ask_for(calc, force, parts, before if force.name == "M" else None)
            peaks = (one.peak for one in before.stretches if one.peak and one.degree > 1)
            values[force.name] = [*before.ordinates, *peaks]
        for diagram in self.diagrams:  # A frame's bars have no boxes, but count.
            bars = (one.first or "" for one in diagram.stretches[len(self.reactions.cuts) :])
            values.setdefault(diagram.letter, []).extend(bars)
        return values


def _sign_of(unknown: Unknown) -> dict[str, str]:
    if unknown.kind == "bar":
        return words("sign_of_N")
    if (direction := unknown.actions[0].direction) is None:
        return words("sign_of_couple")
    angle = round(math.degrees(math.atan2(direction[1].value, direction[0].value)), 1) % 360
    way = {0.0: "right", 90.0: "up", 180.0: "left", 270.0: "down"}.get(angle)
    degrees = {lang: number(round(angle, 1), lang) for lang in LANGUAGES}
    return words(f"sign_{way}") if way else words("sign_along", angle=degrees)


def _values(diagram: Diagram) -> list[str]:
    ends = [name for stretch in diagram.stretches for name in (stretch.first, stretch.last)]
    peaks = [peak.value for stretch in diagram.stretches for peak in stretch.extrema]
    return [name for name in dict.fromkeys(ends + peaks) if name]


def _largest(diagram: Diagram, names: Iterable[str]) -> Entry:
    letter, sizes = diagram.letter, [f"abs({name})" for name in names]
    keys = {"name": f"{letter}_max", "symbol": rf"{letter}_{{\max}}", "unit": diagram.unit}
    formula = f"max({', '.join(sizes)})" if sizes[1:] else "".join(sizes) or "0"
    return keys | {"label": words(f"largest_{letter}"), "formula": formula, "ask": letter == "M"}


BEAM = Method(allowance=0.2)
BEAM_REACTIONS = Method("N", inner=False, allowance=0.5, by_axis=True)


def solution_of(trace: Trace) -> Solution:
    """Return the solution whose steps a trace holds."""
    structure = structure_of(trace)
    first = structure.supports[0].point
    if f"R_{first}y" in trace.steps:
        return remembered(BEAM_REACTIONS, trace, "points")
    largest = {
        x
        for x in "NQM"
        if f"{x}_max" in trace.steps and trace.steps[f"{x}_max"].label == words(f"largest_{x}")
    }
    if largest == {"M"}:
        return remembered(BEAM, trace, "points")
    unit = next(trace.steps[n].unit for n in (f"Y_{first}", f"R_{first}") if n in trace.steps)
    return remembered(Method(unit, inner=bool(largest)), trace, "points")


def diagrams_of(trace: Trace) -> list[Diagram]:
    """Describe the diagrams of a solved structure, with the extrema that this trace has."""
    return [
        diagram._replace(
            stretches=tuple(
                one._replace(extrema=tuple(peak for peak in one.extrema if peak.value in trace))
                for one in diagram.stretches
            )
        )
        for diagram in solution_of(trace).diagrams
    ]
