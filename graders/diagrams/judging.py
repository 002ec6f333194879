"""Judging the boxes of one diagram, so that one mistake costs one mark."""

from collections.abc import Collection, Container, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from problembank.marks.results import Status
from problembank.quantities.values import Value
from problembank.steps.diagrams import Pair, Role, Shape, Stretch, curved_shapes, turning_points
from problembank.steps.trace import Spot

from .working import Candidate, Working

MIRRORED = "mirrored"
_FAINT = 0.02
"""An extremum within this share of a stretch from its end is lost in rounding."""


class _Curve(NamedTuple):
    """One stretch, as one way of working gives it."""

    ends: Pair
    bulge: Pair
    rests_on: Collection[str]


class DiagramJudge:
    """`errors` are the answers that are not right; the marking adds to them as it goes."""

    def __init__(self, working: Working, errors: set[str], implied: Container[str]) -> None:
        self._working, self._errors, self._implied = working, errors, implied
        self.mirrored_at: str | None = None
        """The one box that pays for a mirrored sign."""

    def status(self, name: str, spot: Spot, value: Value) -> Status:
        """Judge a box that its own formula does not account for."""
        status = self._status(name, spot, value, 1)
        if status is not Status.WRONG or not self._working.is_mirrored:
            return status
        if self._status(name, spot, value, -1) is Status.WRONG:
            return Status.WRONG
        self.mirrored_at = self.mirrored_at or name
        return Status.WRONG if self.mirrored_at == name else Status.FOLLOW_THROUGH

    def _status(self, name: str, spot: Spot, value: Value, sign: int) -> Status:
        if not isinstance(value, float):
            return self._best(self._shapes(spot.stretch, Shape(str(value)), sign))
        if spot.role is Role.PEAK:
            return self._best(self._peaks(spot.stretch, name, value, sign))
        working = self._working
        onward = working.by_going_on(spot.stretch, name, sign)
        if not value and working.is_all_zeros:  # They would go on from each other.
            onward = iter(())
        found = (*working.by_sections(name, sign), *onward)
        return self._best(one.rests_on for one in found if one.fits(value))

    def _best(self, grounds: Iterable[Collection[str]]) -> Status:
        """`grounds` has, for each way that gives the answer, the answers that it rests on."""
        are_sound = {self._errors.isdisjoint(names) for names in grounds}
        if not are_sound:
            return Status.WRONG
        return Status.CORRECT if True in are_sound else Status.FOLLOW_THROUGH

    def _curves(self, stretch: Stretch, sign: int) -> Iterator[_Curve]:
        bulge = sign * stretch.bulge[0], sign * stretch.bulge[1]
        for line in self._working.lines:
            first, last = line[stretch.start], line[stretch.end]
            ends = sign * first.value, sign * last.value
            yield _Curve(ends, bulge, {*first.rests_on, *last.rests_on})

    def _shapes(self, stretch: Stretch, shape: Shape, sign: int) -> Iterator[Collection[str]]:
        working = self._working
        own, ground = working.shape_by_slope(stretch) or (None, "")
        if shape is own and ground in self._errors:
            yield [ground]
        if stretch.degree != 1:
            right = curved_shapes(stretch.bulge) if stretch.degree else [Shape.LEVEL]
            yield from [()] if (shape if sign > 0 else shape.mirrored) in right else []
            return
        for (first, last), _, rests_on in self._curves(stretch, sign):
            is_level = working.near(stretch.end, first).fits(last)
            is_sloping = abs(last - first) > 1e-6 * working.near(stretch.end, first).reach
            if {Shape.LEVEL: is_level, Shape.SLOPING: is_sloping}.get(shape):
                yield rests_on
        ends, area = working.ends(stretch), working.area(stretch)
        if shape is Shape.SLOPING and ends and ends[0] != ends[1]:
            yield stretch.start, stretch.end
        if shape is Shape.LEVEL and area and not area.value and ends and ends[0] == ends[1] != 0:
            yield area.rests_on

    def _own_curves(self, stretch: Stretch, sign: int) -> Iterator[_Curve]:
        """Through the student's own ends; or from one of them, with the slope of their own Q."""
        ends, area = self._working.ends(stretch), self._working.area(stretch)
        bulge = sign * stretch.bulge[0], sign * stretch.bulge[1]
        if ends and any(ends):
            yield _Curve(ends, bulge, (stretch.start, stretch.end))
        if ends and area:
            yield _Curve((ends[0], ends[0] + area.value), bulge, (stretch.start, *area.rests_on))
            yield _Curve((ends[1] - area.value, ends[1]), bulge, (stretch.end, *area.rests_on))

    def _peaks(
        self, stretch: Stretch, name: str, value: float, sign: int
    ) -> Iterator[Collection[str]]:
        own = list(self._own_curves(stretch, sign))
        says_none = self.says_none(stretch, name, value)
        for curve in (*self._curves(stretch, sign), *own):
            peaks = list(turning_points(curve.ends, curve.bulge))
            has_none = all(min(share, 1 - share) < _FAINT for share, _ in peaks)
            is_found = any(self._peak(name, peak, curve).fits(value) for _, peak in peaks)
            if (says_none and has_none) or (is_found and name not in self._implied):
                yield curve.rests_on

    def _peak(self, name: str, value: float, curve: _Curve) -> Candidate:
        """An extremum is the sum of an end's ordinate and a rise, each of three figures."""
        own = self._working.near(name, value)
        rounding = 0.005 * min(abs(end) + 2 * abs(value - end) for end in curve.ends)
        return own._replace(reach=max(own.reach, rounding))

    def says_none(self, stretch: Stretch, name: str, value: float) -> bool:
        """To repeat the ordinate of an end is not to say that there is an extremum within."""
        ends = self._working.ends(stretch) or ()
        return value == 0 or any(self._working.near(name, end).fits(value) for end in ends)

    def mistake(self, name: str, spot: Spot, value: Value) -> str | None:
        """Return the reason for a wrong box, if it is one of a diagram's own."""
        stretch = spot.stretch
        if name == self.mirrored_at:
            return MIRRORED
        if not isinstance(value, float):
            is_turned = stretch.degree > 1 and value in (Shape.CAP, Shape.CUP)
            return "wrong_bulge" if is_turned else "wrong_shape"
        if spot.role is Role.PEAK:
            if self.says_none(stretch, name, value):
                return "missed_extremum"
            curves = (*self._curves(stretch, 1), *self._own_curves(stretch, 1))
            has_one = any(next(turning_points(one.ends, one.bulge), None) for one in curves)
            return None if has_one else "false_extremum"
        if name in self._implied and stretch.degree:
            return "wrong_shape"
        return "missing_jump" if self._lacks_a_jump(name, value) else None

    def _lacks_a_jump(self, name: str, value: float) -> bool:
        """The jump is at this section; or further on, for one who works from the right."""
        working = self._working
        for before, after in pairwise(working.diagram.stretches):
            left, right = working.typed(before.end), working.typed(after.start)
            if left is None or right is None or not after.is_joined:
                continue
            for line in working.lines if working.near(after.start, left).fits(right) else ():
                jump = line[after.start].value - line[before.end].value
                is_there = not line[after.start].fits(line[before.end].value)
                is_behind = after.start not in self._errors and working.near(
                    name, line[name].value + jump
                ).fits(value)
                names = working.diagram.ordinates
                is_later = names.index(after.start) > names.index(name)
                if is_there and (name == after.start or (is_later and is_behind)):
                    return True
        return False

    def is_a_false_jump(self, name: str, spot: Spot) -> bool:
        before = self._working.before(spot.stretch, name) if spot.role is Role.START else None
        if before is None or self._working.typed(before) in (None, self._working.typed(name)):
            return False
        true = self._working.lines[0]
        return true[name].fits(true[before].value)
