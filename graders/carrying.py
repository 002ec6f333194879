"""Replaying a solver with everything that a student wrote, right or wrong."""

import math
from collections.abc import Mapping
from contextlib import suppress

from problembank.bank.problem import Task
from problembank.base.errors import ProblemError
from problembank.quantities.tolerance import DEFAULT_CAP, Tolerance
from problembank.quantities.values import Value
from problembank.steps.defaults import default_in_replay
from problembank.steps.short_form import other_ways
from problembank.steps.trace import Step

from .diagnosis import power_of_ten
from .judges import fits
from .noise import Noise
from .possible import is_impossible

ABSURD_RATIO = 1000
"""An answer this many times too large or too small is not a slip, unless it is a unit prefix."""
LARGEST_PREFIX = 6


def stand_in(step: Step, task: Task) -> Value | None:
    """Return the value to go on from at a step for which the student gave none."""
    is_fixed = task.short is not None and step.name in task.short.fixed
    if (is_fixed or step.expected is None) and step.name in task.trace.steps:
        return task.trace.steps[step.name].value
    if step.name in task.ways and (others := ways_at(step, task)):
        return others[min(task.ways[step.name], len(others) - 1)]
    return default_in_replay(step, task.trace)


def ways_at(step: Step, task: Task) -> list[Value]:
    """Return what a student may have taken at a hidden rounding, besides the usual value."""
    usual = default_in_replay(step, task.trace) or step.expected
    return [] if usual is None else other_ways(step, usual, task.problem.tolerance(step))


class Carried:
    """The student's own line of calculation: each step as it follows from their earlier answers."""

    def __init__(self, task: Task, entries: Mapping[str, Value]) -> None:
        self._task, self.entries = task, entries
        self.steps: dict[str, Step] = {}
        self.dead_ends: set[str] = set()
        """Answers that nothing can follow from, and steps that earlier answers break."""
        self._taken: set[str] = set()
        self.noise = Noise(self.steps, self._taken, is_short=bool(task.short))
        # A Python solver may give up on the student's numbers; the steps up to there still serve.
        with suppress(ProblemError):
            task.problem.replay(task.trace, self._adopt)

    def _adopt(self, step: Step) -> Value | None:
        value = self.entries.get(step.name)
        if step.expected is None:
            self.dead_ends.add(step.name)
        if value is not None and self._is_usable(step, value):
            self._taken.add(step.name)
        else:
            if value is not None:
                self.dead_ends.add(step.name)
            value = stand_in(step, self._task)
        self.steps[step.name] = step if value is None else step.with_value(value)
        return value

    def _is_usable(self, step: Step, value: Value) -> bool:
        if not isinstance(value, float) or (step.spot and value == 0):
            return True
        if step.kind == "choice" and fits(step, value, Tolerance(), self.noise):
            return True
        if is_impossible(step, value, self._task):
            return False
        true = self._task.trace.steps.get(step.name)
        keys = [key for key in (step.expected, true and true.value) if isinstance(key, float)]
        if value == 0 or math.isinf(value):
            return value in keys
        return any(
            key == 0
            or math.isinf(key)
            or 1 / ABSURD_RATIO < abs(value / key) < ABSURD_RATIO
            or 0 < abs(power_of_ten(value, key, DEFAULT_CAP)) <= LARGEST_PREFIX
            for key in keys
        )
