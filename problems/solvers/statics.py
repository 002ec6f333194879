"""A straight member loaded in one plane: the formulas of its reactions and internal forces.

The axis runs to the right. Forces are positive upwards and couples anticlockwise. A bending moment
is positive if it compresses the top.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from problembank.quantities.units import convert
from problembank.steps.calculation import Calculation
from problembank.steps.trace import Trace

from ..structures.asking import Drawn, Part, ask_for
from .equations import Term, balance, in_order, say, total

Side = Literal["", "left", "right"]

_PLACES = {
    "": say("at", "в сечении", "у перерізі"),
    "left": say("just left of", "слева от сечения", "ліворуч від перерізу"),
    "right": say("just right of", "справа от сечения", "праворуч від перерізу"),
}
_MARKS = {
    "": say("", "", ""),
    "left": say("^l", "^{л}", "^{л}"),
    "right": say("^r", "^{п}", "^{п}"),
}
_FROM_LEFT = say(
    "Take the part to the left of the section.",
    "Рассмотрите часть слева от сечения.",
    "Розгляньте частину ліворуч від перерізу.",
)
_FROM_RIGHT = say(
    "Take the part to the right of the section.",
    "Рассмотрите часть справа от сечения.",
    "Розгляньте частину праворуч від перерізу.",
)


class Span(NamedTuple):
    """A length: so many of a named value, or of `mm`."""

    times: float
    name: str

    @classmethod
    def read(cls, written: str | float) -> "Span":
        """Read `l1`, `1.5 * a`, or a bare number of millimetres."""
        if not isinstance(written, str):
            return cls(written, "mm")
        times, _, name = written.rpartition("*")
        return cls(float(times or 1), name.strip())


class Load(NamedTuple):
    """A load between two points, which are the same for a force or a couple.

    The size of a `spread` load is per unit length; a `resultant` is a force midway between them.
    """

    kind: Literal["force", "couple", "spread", "resultant"]
    sign: int
    size: str
    start: int
    end: int


@dataclass(frozen=True)
class Member:
    """Named points from left to right, the spans between them, and the loads."""

    points: tuple[str, ...]
    spans: tuple[Span, ...]
    supports: tuple[tuple[int, str], ...]
    """The number of each supported point, with `pin`, `roller` or `fixed`."""
    loads: tuple[Load, ...] = ()

    @classmethod
    def unloaded(cls, points: Sequence[Mapping[str, Any]]) -> "Member":
        """Read the `name`, `span` and `support` of a scheme's points."""
        return cls(
            tuple(point["name"] for point in points),
            tuple(Span.read(point["span"]) for point in points[1:]),
            tuple((i, point["support"]) for i, point in enumerate(points) if "support" in point),
        )

    def with_loads(self, loads: Iterable[Load]) -> "Member":
        return replace(self, loads=(*self.loads, *loads))

    def length(self, start: int, end: int, half: range = range(0)) -> str:
        """The distance between two points as a factor; the spans in `half` count by half."""
        sums: dict[str, float] = defaultdict(float)
        for i in range(start, end):
            sums[self.spans[i].name] += self.spans[i].times / (2 if i in half else 1)
        parts = [n if k == 1 and n != "mm" else f"{k:g} * {n}" for n, k in sums.items()]
        return parts[0] if len(parts) == 1 else f"({' + '.join(parts)})"

    def lengths(self, trace: Trace) -> list[float]:
        """The spans in metres."""
        return [
            k / 1000 if name == "mm" else k * convert(trace[name], trace.item(name).unit, "m")
            for k, name in self.spans
        ]

    def force(self, load: Load) -> str:
        if load.kind == "spread":
            return f"{load.size} * {self.length(load.start, load.end)}"
        return load.size

    def forces(self, loads: Iterable[Load]) -> list[Term]:
        return [Term(load.sign, self.force(load)) for load in loads if load.kind != "couple"]

    def moments(self, loads: Iterable[Load], pivot: int) -> list[Term]:
        """The loads' anticlockwise moments about a point."""
        terms = []
        for load in _cut(loads, pivot):
            half = range(load.start, load.end)
            if load.kind == "couple":
                terms.append(Term(load.sign, load.size))
            elif load.start < pivot:
                arm = self.length(load.start, pivot, half)
                terms.append(Term(-load.sign, f"{self.force(load)} * {arm}"))
            elif load.end > pivot:
                arm = self.length(pivot, load.end, half)
                terms.append(Term(load.sign, f"{self.force(load)} * {arm}"))
        return terms

    def _parts(self, point: int, side: Side) -> tuple[list[Load], list[Load]]:
        """The loads to the left and to the right of a section beside a point."""
        side = side or self.inner(point)
        loads = list(_cut(self.loads, point))
        left = [x for x in loads if x.start < point or (x.end == point and side == "right")]
        return left, [x for x in loads if x not in left]

    def bending(self, point: int, side: Side) -> dict[str, Any]:
        """The `formula` of a bending moment, and a `note` of the part that it is taken from."""
        return _shorter(*self._bending_terms(point, side))

    def from_both_sides(self, point: int, side: Side) -> list[str]:
        left, right = self._bending_terms(point, side)
        return [total(left, -1), total(right)]

    def _bending_terms(self, point: int, side: Side) -> tuple[list[Term], list[Term]]:
        left, right = self._parts(point, side)
        return self.moments(left, point), self.moments(right, point)

    def inner(self, point: int) -> Side:
        """The side of an end on which the member lies; none for other points."""
        return "right" if point == 0 else "left" if point == len(self.spans) else ""

    def sections(self) -> Iterator[tuple[int, Side]]:
        """Where the bending moment needs finding: twice at a couple, and not at a bare end."""
        for point in range(len(self.points)):
            has_couple = any(x.kind == "couple" and x.start == point for x in self.loads)
            is_end = bool(self.inner(point))
            if has_couple and not is_end:
                yield from ((point, "left"), (point, "right"))
            elif has_couple or not is_end:
                yield point, ""


def _cut(loads: Iterable[Load], point: int) -> Iterator[Load]:
    for load in loads:
        if not load.start < point < load.end:
            yield load
        elif load.kind == "spread":
            yield from (load._replace(end=point), load._replace(start=point))
        else:
            raise ValueError(f"{load.size} stands for a load on both sides of a support")


def _shorter(left: list[Term], right: list[Term]) -> dict[str, Any]:
    if len(left) <= len(right):
        return {"formula": total(left, -1), "note": _FROM_LEFT}
    return {"formula": total(right), "note": _FROM_RIGHT}


class Quantity(NamedTuple):
    """An internal force, whose steps are named like `Mv_D_left`."""

    stem: str
    label: Mapping[str, str]
    letter: str = "M"
    subscript: Mapping[str, str] = say("", "", "")
    suffix: str = ""

    def name(self, point: str, side: Side = "") -> str:
        return "_".join(filter(None, (self.stem, point, side))) + self.suffix

    def keys(self, point: str, side: Side = "", inner: Side = "") -> dict[str, Any]:
        """Its step's `name`, `label` and `symbol`; at an end the label names the `inner` side."""
        place = _PLACES[side or inner]
        return {
            "name": self.name(point, side),
            "label": {k: f"{text} {place[k]} ${point}$" for k, text in self.label.items()},
            "symbol": {
                k: f"{self.letter}_{{{self.subscript[k]}{point}}}{_MARKS[side][k]}"
                for k in self.label
            },
        }

    def recorded(self, values: Calculation | Trace, point: str, side: Side) -> str | None:
        """The step that holds its value on one side of a point; none where it must be zero."""
        return next((n for n in (self.name(point, side), self.name(point)) if n in values), None)

    def value(self, trace: Trace, point: str, side: Side) -> float:
        name = self.recorded(trace, point, side)
        return trace[name] if name else 0.0


def reactions(member: Member, axis: str = "", suffix: str = "") -> list[Load]:
    """The supports' unknown loads, each in its positive direction."""
    found = []
    for point, kind in member.supports:
        found.append(Load("force", 1, f"R_{member.points[point]}{axis}{suffix}", point, point))
        if kind == "fixed":
            found.append(Load("couple", 1, f"M_R{member.points[point]}{suffix}", point, point))
    if len(found) != 2:
        raise ValueError("a scheme needs two hinged supports or one fixed end")
    return found


def record_reactions(
    calc: Calculation, member: Member, unit: str, axis: str = "", suffix: str = "", **keys: Any
) -> Member:
    """Record each reaction from an equation of its own, and a check; return the balanced member."""
    unknowns = reactions(member, axis, suffix)
    along = f"F_{axis or 'y'}"
    for unknown, other in zip(unknowns, reversed(unknowns), strict=True):
        loads, pivot = [*member.loads, unknown], other.start
        if other.kind == "couple":
            what, terms = along, member.forces(loads)
        else:
            what, terms = f"M_{member.points[pivot]}", member.moments(loads, pivot)
        formula = total(terms[:-1], -terms[-1].sign)
        if pivot != unknown.start and terms[:-1]:
            formula = f"({formula}) / ({member.length(unknowns[0].start, unknowns[1].start)})"
        point, is_couple = member.points[unknown.start], unknown.kind == "couple"
        symbol = f"M_{{R{point}}}" if is_couple else f"R_{{{point}{axis}}}"
        calc.step(
            unknown.size,
            label=_reaction_label(point, axis, is_couple),
            symbol=symbol,
            explain=balance(calc, what, terms, symbol),
            formula=formula,
            unit=f"{unit}*m" if is_couple else unit,
            **keys,
        )
    if len(member.supports) == 2:
        by_size = sorted(unknowns, key=lambda load: abs(calc.trace[load.size]))
        calc.step(
            f"sum_F{axis}{suffix}",
            label=say("Check", "Проверка", "Перевірка"),
            symbol=rf"\sum {along}",
            formula=in_order(member.forces([*member.loads, *by_size])),
            unit=unit,
        )
    return member.with_loads(unknowns)


def _reaction_label(point: str, axis: str, is_couple: bool) -> dict[str, str]:
    if is_couple:
        label = say("Reaction couple at", "Реактивный момент заделки", "Реактивний момент опори")
    else:
        label = say("Reaction of support", "Реакция опоры", "Реакція опори")
    along = say(" along", " по оси", " по осі")
    return {k: f"{label[k]} ${point}$" + (f"{along[k]} ${axis}$" if axis else "") for k in label}


def record_moments(calc: Calculation, member: Member, moment: Quantity, **keys: Any) -> None:
    """Record the bending moments of a balanced member that has only forces and couples."""
    if calc.asks_for_diagrams and keys.get("ask"):
        facts = moment.stem + moment.suffix, moment.label, moment.letter, keys["unit"]
        force = Drawn(*facts, keys["tolerance"], moment.subscript)
        ask_for(calc, force, list(_stretches(calc, member, moment)))
        return
    for point, side in member.sections():
        step = moment.keys(member.points[point], side, member.inner(point))
        step |= member.bending(point, side) | keys
        if not step.get("ask"):
            del step["note"]  # A note would put the step on the form.
        other = (set(member.from_both_sides(point, side)) - {step["formula"]}) or {step["formula"]}
        calc.step_or(other.pop(), (), **step)


def _stretches(calc: Calculation, member: Member, moment: Quantity) -> Iterator[Part]:
    steps = {}
    for point, side in member.sections():
        found = member.bending(point, side)
        name = moment.name(member.points[point], side)
        steps[point, side] = {"name": name, "formula": found["formula"], "explain": found["note"]}
    for i, length in enumerate(member.lengths(calc.trace)):
        start, end = member.points[i : i + 2]
        first = steps.get((i, "right")) or steps.get((i, ""))
        last = steps.get((i + 1, "left")) or steps.get((i + 1, ""))
        ways = member.from_both_sides(i, "right"), member.from_both_sides(i + 1, "left")
        yield Part(start + end, (start, end), length, 1, (first, last), ways)


def largest(formulas: Sequence[str]) -> str:
    return formulas[0] if len(formulas) == 1 else f"max({', '.join(formulas)})"
