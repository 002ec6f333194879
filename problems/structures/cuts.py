"""The internal forces in one member, by the method of sections.

Looking from its start to its end: N is positive in tension, Q if it turns the cut-off part
clockwise, and M if it stretches the fibres on the right hand, which in a beam are the lower ones.
"""

from functools import cache

from ..schemes.algebra import ZERO, Expr, Term, negated
from .bodies import Bodies, moments, projections
from .model import Member


class Cut:
    def __init__(self, bodies: Bodies, member: Member) -> None:
        self.member, self._bodies = member, bodies
        self._sides = bodies.sides(member)
        self.fall = cache(self._fall)
        self._ways = {"N": (-member.cos, -member.sin), "Q": (-member.sin, member.cos)}

    def from_both_sides(self, letter: str, point: str) -> tuple[list[Term], list[Term]]:
        """N, Q or M beside one end, from what acts on the start's side and on the end's."""
        sums = []
        for end, part in zip(self.member.ends, self._sides, strict=True):
            if end != point:
                part = part._replace(members=part.members | {self.member.name})
            actions = self._bodies.actions(part)
            if letter == "M":
                sums.append(negated(moments(actions, self._bodies.structure.points[point])))
            else:
                sums.append(projections(actions, self._ways[letter]))
        return sums[0], negated(sums[1])

    def _fall(self, letter: str) -> tuple[Expr, Expr]:
        """How fast N or Q falls along the member, at its start and at its end."""
        (cos, sin), first, last = self._ways[letter], ZERO, ZERO
        for load in self._bodies.structure.spreads:
            if self.member in load.members:
                share = load.angle.cos * cos + load.angle.sin * sin
                first -= load.sizes[self.member.start] * share
                last -= load.sizes[self.member.end] * share
        return first, last

    def bulge(self, letter: str) -> tuple[float, float]:
        """How the diagram curves between its ends: see `problembank.steps.diagrams.ordinate`."""
        length = self.member.length.value
        first, last = (fall.value for fall in self.fall("Q" if letter == "M" else letter))
        if letter == "M":
            return length**2 * (2 * first + last) / 6, length**2 * (first + 2 * last) / 6
        return (last - first) * length / 2, (last - first) * length / 2
