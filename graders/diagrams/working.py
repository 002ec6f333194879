"""The ways in which a student may have come by the numbers of one diagram."""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from problembank.quantities.tolerance import Tolerance
from problembank.quantities.values import Value
from problembank.steps.diagrams import Diagram, Pair, Shape, Stretch
from problembank.steps.trace import Step, ancestors

from ..carrying import Carried
from ..habits import half_unit
from ..judges import band, within


class Candidate(NamedTuple):
    value: float
    reach: float
    """How far from it honest rounding may lead."""
    rests_on: Collection[str] = ()
    """The student's answers that it is worked out from."""

    def fits(self, value: float) -> bool:
        return within(value, self.value, self.reach)


Line = Mapping[str, Candidate]
"""All the ordinates of a diagram, as one way of working gives them."""


class Working:
    def __init__(
        self,
        diagram: Diagram,
        true: Mapping[str, Step],
        carried: Carried,
        tolerance: Callable[[Step], Tolerance],
    ) -> None:
        self.diagram, self._true, self._carried = diagram, true, carried
        self._tolerance = tolerance

    def typed(self, name: str) -> float | None:
        return _number(self._carried.entries.get(name))

    def near(self, name: str, value: float, rests_on: Collection[str] = ()) -> Candidate:
        """Return a value for a box, with the tolerance of that box."""
        tolerance = self._tolerance(self._true[name])
        return Candidate(value, tolerance.band(value, half_unit(value)), rests_on)

    @cached_property
    def lines(self) -> list[Line]:
        """The right diagram; then those that the student's reactions give, from either end."""
        names, carried = self.diagram.ordinates, self._carried
        found: list[Line] = [{n: self.near(n, _number(self._true[n].value) or 0.0) for n in names}]
        spots = [carried.steps[name].spot for name in names if name in carried.steps]
        if len(spots) == len(names):
            for ways in zip(*(spot.ways for spot in spots if spot), strict=True):
                found.append(dict(zip(names, map(self._by_formula, ways), strict=True)))
        return found

    def _by_formula(self, way: Step) -> Candidate:
        """From the long side, a small ordinate or a zero is the difference of large terms."""
        tolerance, noise = self._tolerance(self._true[way.name]), self._carried.noise
        largest = max(abs(_number(self._true[n].value) or 0.0) for n in self.diagram.ordinates)
        rounding = min(noise.of_step(way), 2 * tolerance.rel * largest)
        reach = max(band(way, tolerance, noise), rounding)
        return Candidate(_number(way.value) or 0.0, reach, self.behind(way.inputs))

    def behind(self, names: Collection[str]) -> set[str]:
        return ancestors(self._carried.steps, names)

    @cached_property
    def is_mirrored(self) -> bool:
        """Whether most ordinates have the right size and the wrong sign."""
        typed = {name: value for name in self.diagram.ordinates if (value := self.typed(name))}
        right, turned = (
            sum(
                any(line[n].fits(sign * value) for line in self.lines) for n, value in typed.items()
            )
            for sign in (1, -1)
        )
        return turned > max(1, right, len(typed) / 2)

    @cached_property
    def is_all_zeros(self) -> bool:
        """Whether this diagram is nothing but zeros, or the one whose area it is."""
        both = filter(None, [self.diagram, self.diagram.slope])
        return any({self.typed(name) for name in one.ordinates} - {None} == {0} for one in both)

    def before(self, stretch: Stretch, name: str) -> str | None:
        """Return the ordinate from which one goes on to this one."""
        if name == stretch.end:
            return stretch.start
        names = self.diagram.ordinates
        return names[names.index(name) - 1] if stretch.is_joined else None

    def by_sections(self, name: str, sign: int) -> Iterator[Candidate]:
        return (line[name]._replace(value=sign * line[name].value) for line in self.lines)

    def by_going_on(self, stretch: Stretch, name: str, sign: int) -> Iterator[Candidate]:
        """Yield the student's last ordinate with the jump, the load or the area of Q added."""
        before = self.before(stretch, name)
        start = self.typed(before) if before and before not in self._carried.dead_ends else None
        if before is None or start is None:
            yield from self._from_the_far_end(name)
            return
        changes = [
            Candidate(
                sign * (line[name].value - line[before].value),
                0.0,
                {*line[name].rests_on, *line[before].rests_on},
            )
            for line in self.lines
        ]
        if name == stretch.end and (area := self.area(stretch)):
            changes.append(area)
        for change in changes:
            own = self.near(name, start + change.value, {before, *change.rests_on})
            rounding = half_unit(start) + half_unit(change.value) + change.reach
            yield own._replace(reach=max(own.reach, rounding if change.value else 0.0))

    def _from_the_far_end(self, name: str) -> Iterator[Candidate]:
        """A cantilever is worked from its free end: the moment at the wall takes in all of Q."""
        stretches, true = self.diagram.stretches, self.lines[0]
        areas = [area for one in stretches if (area := self.area(one))]
        if name == stretches[0].start and len(areas) == len(stretches):
            rise = sum(true[one.end].value - true[one.start].value for one in stretches)
            value = true[name].value + rise - sum(area.value for area in areas)
            yield self.near(name, value, {box for area in areas for box in area.rests_on})

    def _under(self, stretch: Stretch) -> Stretch | None:
        slope = self.diagram.slope
        return next(one for one in slope.stretches if one.name == stretch.name) if slope else None

    def shape_by_slope(self, stretch: Stretch) -> tuple[Shape, str] | None:
        """Return the shape that the student's own Q gives to M, and the box that says so."""
        under = self._under(stretch)
        if not under or not (ends := self.ends(under)) or not any(ends):
            return None
        shape = self._carried.entries.get(under.shape)
        if ends[0] == ends[1]:
            return (Shape.SLOPING, under.shape) if shape == Shape.LEVEL else None
        curve = Shape.CAP if ends[0] > ends[1] else Shape.CUP
        return (curve, under.shape) if shape == Shape.SLOPING else None

    def area(self, stretch: Stretch) -> Candidate | None:
        """Return the area of the student's own Q along a stretch of M."""
        under = self._under(stretch)
        if not under or not (ends := self.ends(under)):
            return None
        mean, rounding = sum(ends) / 2 + sum(under.bulge) / 12, max(map(half_unit, ends))
        return Candidate(mean * under.length, rounding * under.length, (under.start, under.end))

    def ends(self, stretch: Stretch) -> Pair | None:
        first, last = self.typed(stretch.start), self.typed(stretch.end)
        return None if first is None or last is None else (first, last)


def _number(value: Value | None) -> float | None:
    return value if isinstance(value, float) else None
