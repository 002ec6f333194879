"""Simulated students who draw diagrams: each in a manner of their own, with or without a slip.

They round as the simulator's students do, and never consult a judge.
"""

from itertools import pairwise

from problembank.graders.habits import rounded
from problembank.graders.simulator import Student
from problembank.steps.diagrams import Role, Shape, turning_points

MANNERS = ("shorter side", "from the left", "from the right", "by areas")
SLIPS = {
    "wrong reaction": None,
    "missing jump": "missing_jump",
    "missing jump, from the right": "missing_jump",
    "wrong shape": "wrong_shape",
    "wrong bulge": "wrong_bulge",
    "missed extremum": "missed_extremum",
    "mirrored sign": "mirrored",
}
"""With the reason that each should be given."""


def places(task, slip):
    """Return the steps at which a slip can be made so that it shows."""
    trace, found = task.trace, []
    if slip == "wrong reaction":
        read = {n for s in trace.asked if s.spot for way in s.spot.ways for n in way.inputs}
        reactions = (s for s in trace.asked if s.name in read and s.name[:2] in ("R_", "X_", "Y_"))
        return [s.name for s in reactions if _shows(task, s.name, 0.2 * s.value)]
    for diagram in trace.diagrams:
        stretches = diagram.stretches
        if slip.startswith("missing jump"):
            for before, after in pairwise(stretches):
                left, right = trace[before.end], trace[after.start]
                is_clear = abs(right - left) > 0.1 * max(abs(left), abs(right))
                # Magnitudes cannot go on below zero.
                is_clear &= diagram.is_signed or (right > left) == slip.endswith("right")
                if after.is_joined and is_clear and _shows(task, after.start, right - left):
                    found.append(after.start)
        elif slip == "mirrored sign":
            clear = [name for name in diagram.ordinates if _shows(task, name, trace[name])]
            found += [diagram.ordinates[0]] * (diagram.is_signed and len(clear) > 1)
        elif slip == "missed extremum":
            for one in stretches:
                peaks = turning_points((trace[one.start], trace[one.end]), one.bulge)
                if any(0.05 < s < 0.95 and _shows(task, one.peak, v) for s, v in peaks):
                    found.append(one.peak)
        else:
            found += (one.shape for one in stretches if slip == "wrong shape" or one.degree == 2)
    return found


def _shows(task, name, change):
    return abs(change) > max(1e-6, 3 * task.problem.tolerance(task.trace.steps[name]).abs)


class Drawer(Student):
    def __init__(self, task, seed, manner, slip="", at=""):
        super().__init__(task, seed, 0.0, at if slip == "wrong reaction" else None)
        self._manner = "by areas" if slip.startswith("missing jump") else manner
        self._kind, self._at = slip, at
        self._spot = task.trace.steps[at].spot if at else None
        self._by_sections = {}

    def mistaken(self, step, honest, random):
        return rounded(honest * random.choice((0.5, 0.8, 1.3, 2.0)))

    def _is_slipping(self, kind, diagram):
        return self._kind == kind and self._spot.diagram.name == diagram.name

    def _honest(self, step):
        if not step.spot:
            return super()._honest(step)
        diagram, stretch, role, _ = step.spot
        sign = -1 if self._is_slipping("mirrored sign", diagram) else 1
        if role is Role.SHAPE:
            return self._shape(step, sign).value
        if role is Role.PEAK:
            ends = self.steps[stretch.start].value, self.steps[stretch.end].value
            peaks = turning_points(ends, [sign * b for b in stretch.bulge])
            peak = max((value for _, value in peaks), key=abs, default=0.0)
            return 0.0 if step.name == self._at else rounded(peak)
        if self._manner == "by areas":
            return rounded(self._going_on(step, sign))
        ways = step.spot.ways
        way = {"from the left": ways[0], "from the right": ways[-1]}.get(self._manner)
        way = way or min(ways, key=lambda one: len(one.rule.formula.source))
        return sign * self._by_hand(way.rule, way.rule.formula, way.scope)

    def _shape(self, step, sign):
        shape = Shape(step.value) if sign > 0 else Shape(step.value).mirrored
        if step.name != self._at:
            return shape
        if self._kind == "wrong bulge":
            return shape.mirrored
        if step.spot.stretch.degree > 1:
            return Shape.SLOPING
        return self._slips.choice([Shape.CAP, Shape.CUP])

    def _going_on(self, step, sign):
        """Add to the last ordinate the jump, the load on the stretch, or the area of Q."""
        diagram, stretch, role, ways = step.spot
        own = self._by_sections[step.name] = sign * ways[0].value
        if role is Role.START and not stretch.is_joined:
            return own + self._start_of_one_who_works_leftwards(diagram, step.name)
        before = diagram.ordinates[diagram.ordinates.index(step.name) - 1]
        change = own - self._by_sections[before]
        if step.name == self._at:
            change = 0.0
        elif role is Role.END and diagram.slope and not self._kind.startswith("mirrored"):
            change = rounded(self._area(diagram, stretch))
        return self.steps[before].value + change

    def _area(self, diagram, stretch):
        (under,) = (one for one in diagram.slope.stretches if one.name == stretch.name)
        ends = self.steps[under.start].value + self.steps[under.end].value
        return (ends / 2 + sum(under.bulge) / 12) * under.length

    def _start_of_one_who_works_leftwards(self, diagram, name):
        """Their right end is right, so what they have missed shows at the left one."""
        kind, trace, names = "missing jump, from the right", self._task.trace, diagram.ordinates
        if self._is_slipping(kind, diagram) and name == names[0]:
            return trace[self._at] - trace[names[names.index(self._at) - 1]]
        if diagram.slope and self._is_slipping(kind, diagram.slope) and name == names[0]:
            rises = (trace[one.end] - trace[one.start] for one in diagram.stretches)
            return sum(rises) - sum(self._area(diagram, one) for one in diagram.stretches)
        return 0.0

    def typed(self, lang):
        """Half of them leave blank what may stay blank."""
        typed = super().typed(lang)
        for diagram in self._task.trace.diagrams if self._slips.random() < 0.5 else ():
            for one in diagram.stretches:
                start, end, shape = (self.steps[name].value for name in one.boxes[:3])
                if shape == Shape.LEVEL and start == end:
                    del typed[one.end]
                if one.peak and not self.steps[one.peak].value:
                    del typed[one.peak]
        return typed
