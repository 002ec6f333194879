"""Made-up students, for the demo and for measuring the marking.

They choose freely, round every step to three figures and take the shortcuts of `habits`. They never
consult a judge or a tolerance.
"""

import math
from dataclasses import dataclass
from itertools import islice
from random import Random

from problembank.bank.assignments import Answers, Assignment
from problembank.bank.problem import Task
from problembank.base.errors import CalculationError
from problembank.quantities.series import Rounding
from problembank.quantities.units import resolve
from problembank.quantities.values import Scope, Value
from problembank.steps.defaults import default_in_replay
from problembank.steps.diagrams import Shape
from problembank.steps.formulas import Formula
from problembank.steps.kinds.choice import Options, Range
from problembank.steps.kinds.iterate import Iterated
from problembank.steps.kinds.options import Quiz
from problembank.steps.kinds.select import Selected
from problembank.steps.kinds.solve import Solved
from problembank.steps.kinds.standard import Rounded
from problembank.steps.rule import Computed, Rule
from problembank.steps.trace import Step
from problembank.wording.quantities import as_typed

from .habits import rounded, shortcuts
from .noise import formula_in_a_trial
from .possible import is_impossible
from .solving_by_hand import root_by_hand, root_with_a_slip

LEAST_SLIP = 0.1
_ATTEMPTS = 25
_CLASSIC_SLIPS = (10.0, 0.1, 1000.0, 2.0, 0.5, -1.0)


@dataclass(frozen=True, slots=True)
class Solution:
    typed: dict[str, str]
    """Step name to the answer as typed."""
    slip: str | None = None
    """The step with the planted mistake."""
    finished: bool = True
    """False if the mistake stopped the calculation, or gave a value that cannot exist."""


class Student:
    """Works one task. `freedom` is the chance of leaving a default; `slip`, the step gone wrong."""

    def __init__(self, task: Task, seed: int, freedom: float, slip: str | None = None) -> None:
        self._task, self._freedom, self._slip = task, freedom, slip
        self._random, self._slips = Random(seed), Random(~seed)
        self.steps: dict[str, Step] = {}
        self.slipped = False
        self._unknowns: dict[str, float] = {}
        """In SI. Those of one system are found together."""

    def work(self) -> bool:
        """Solve the problem, and tell whether it reached its end through values that can exist."""
        try:
            self._task.problem.replay(self._task.trace, self._take)
        except CalculationError:
            return False
        numbers = ((step, step.value) for step in self.steps.values() if step.asked)
        return not any(isinstance(v, float) and is_impossible(s, v, self._task) for s, v in numbers)

    def _take(self, step: Step) -> Value | None:
        if step.expected is None:
            return None
        value = self._honest(step)
        if isinstance(step.rule, Solved) and self.slipped and step.name == self._slip:
            value = float(f"{step.rule.own(self._unknowns):.4g}")
        elif (
            step.name == self._slip
            and (wrong := self.mistaken(step, value, self._slips)) is not None
        ):
            value, self.slipped = wrong, True
        self.steps[step.name] = step.with_value(value)
        return value

    def mistaken(self, step: Step, honest: Value, random: Random) -> Value | None:
        return _mistaken(step, honest, random)

    def _honest(self, step: Step) -> Value:
        if step.is_measured:
            return self._calculated(step)
        if self._task.short and step.name in self._task.short.fixed:
            return self._task.trace.steps[step.name].value
        is_free = step.asked and self._random.random() < self._freedom
        if is_free and (free := _free_values(step, self._random)):
            return self._random.choice(free)
        default = default_in_replay(step, self._task.trace)
        return step.value if default is None else default

    def _calculated(self, step: Step) -> float:
        rule = step.rule
        if isinstance(rule, Solved):
            if step.name not in self._unknowns:
                self._solve(rule, step)
            return rounded(rule.own(self._unknowns))
        if isinstance(rule, Iterated):
            trials = rule.trials(step.scope, self._in_a_trial)
            made = rule.up_to_the_stop(trials)
            return rounded([*made, *islice(trials, self._random.choice((0, 0, 1, 8)))][-1].taken)
        assert isinstance(rule, Computed)
        return self._by_hand(rule, rule.formula, step.scope)

    def _solve(self, rule: Solved, step: Step) -> None:
        system, scope = rule.system, step.scope
        self._unknowns |= root_by_hand(system, scope, self._random)
        if self._slip in system.names:
            exact = system.solve(scope)[self._slip]
            wrong = self.mistaken(step.with_value(exact), exact, self._slips)
            if isinstance(wrong, float):
                self._unknowns |= root_with_a_slip(system, scope, self._slip, wrong, self._slips)
                self.slipped = True

    def _in_a_trial(self, rule: Rule, scope: Scope) -> Value:
        formula = formula_in_a_trial(rule)
        return self._by_hand(rule, formula, scope) if formula else rule.compute(scope)

    def _by_hand(self, rule: Rule, formula: Formula, scope: Scope) -> float:
        value = exact = rule.number(formula, scope)
        if value == 0 or math.isinf(value):
            return value
        for shortcut in shortcuts(formula):
            if self._random.random() < 0.5:
                taken = formula.altered(shortcut.node, shortcut.take, scope)
                value += taken / resolve(rule.sort.unit).factor - exact
        return rounded(value)

    @property
    def is_sound(self) -> bool:
        """Whether the design meets its conditions, by the student's own numbers."""
        return all(step.value for step in self.steps.values() if step.spec.binds_student)

    def _has_a_box(self, step: Step) -> bool:
        return step.name in self._task.short.boxes if self._task.short else step.asked

    def typed(self, lang: str) -> dict[str, str]:
        steps = (step for step in self.steps.values() if self._has_a_box(step))
        return {s.name: as_typed(s, lang, with_unit=self._slips.random() < 0.3) for s in steps}


def _free_values(step: Step, random: Random) -> list[Value]:
    rule, scope = step.rule, step.scope
    if isinstance(rule, Range):
        low, high = rule.number(rule.low, scope), rule.number(rule.high, scope)
        drawn = [rounded(random.uniform(low, high)) for _ in range(8)] + [low, high]
        if rule.grid:
            drawn = [rule.grid.round(value, "nearest") or 0.0 for value in drawn]
        return [value for value in drawn if rule.permits(value, scope)]
    if isinstance(rule, Options):
        return rule.options(scope)
    if isinstance(rule, Rounded):
        required = rule.number(rule.required, scope)
        ways: list[Rounding] = ["up", "down"] if rule.spec.round == "either" else [rule.spec.round]
        members = (series.round(required, way) for series in rule.series for way in ways)
        return [member for member in members if member is not None]
    if isinstance(rule, Selected):
        fit = rule.meeting(rule.candidates(scope), rule.where, scope)
        return fit[: fit.index(step.value) + 1 + rule.spec.spare]
    return []


def _mistaken(step: Step, honest: Value, random: Random) -> Value | None:
    """Return a value that is wrong by a tenth or more, if the step can have one."""
    rule, scope = step.rule, step.scope
    factor = 1 + random.choice((-1, 1)) * random.uniform(LEAST_SLIP, 0.5)
    if step.is_measured:
        exact = step.value
        assert isinstance(exact, float)
        factor = random.choice(_CLASSIC_SLIPS) if random.random() < 0.25 else factor
        return None if exact == 0 or math.isinf(exact) else float(f"{exact * factor:.4g}")
    if step.spot:
        is_straight = honest in (Shape.LEVEL, Shape.SLOPING)
        return random.choice([Shape.CAP, Shape.CUP] if is_straight else list(Shape)[:2]).value
    if isinstance(rule, Quiz):
        return random.choice([answer for answer in step.words if answer != honest])
    if isinstance(rule, Range):
        limit = rule.number(rule.high if factor > 1 else rule.low, scope)
        return rounded(limit + abs(limit) * (factor - 1)) if limit else None
    if isinstance(rule, Rounded):
        return _far_member(rule, rule.number(rule.required, scope), factor)
    if isinstance(rule, Selected):
        rows = rule.candidates(scope)
        nearly = rule.meeting(rows, rule.where, scope, LEAST_SLIP)
        return next((row for row in reversed(rows) if row not in nearly), None)
    if isinstance(rule, Computed) and isinstance(honest, bool):
        is_clear = {rule.formula.evaluate(scope, s) for s in (LEAST_SLIP, -LEAST_SLIP)} == {honest}
        return not honest if is_clear else None
    return None


def _far_member(rule: Rounded, required: float, factor: float) -> float | None:
    """Return a member beyond the neighbours of `required`, about `factor` times as large."""
    series = rule.series[0]
    onward = series.above if factor > 1 else series.below
    member = series.round(required * factor, "up" if factor > 1 else "down")
    return None if member is None else onward(member) or None


def solve(
    task: Task, random: Random, lang: str, *, slip: bool = False, sound: bool = False
) -> Solution:
    """Work one problem honestly, or with one planted mistake and all the rest honest.

    A `sound` student chooses again until the design meets its conditions.
    """
    for attempt in range(_ATTEMPTS + 1):
        # A student whose choices lead nowhere starts again, and keeps nearer to the defaults.
        seed, freedom = random.getrandbits(32), 1 - attempt / _ATTEMPTS
        student = Student(task, seed, freedom)
        finished = student.work()
        if finished and (student.is_sound or not sound):
            break
    names = [step.name for step in task.trace.asked]
    for name in random.sample(names, len(names)) if slip else ():
        careless = Student(task, seed, freedom, name)
        got_through = careless.work()
        if careless.slipped:
            return Solution(careless.typed(lang), name, got_through)
    return Solution(student.typed(lang), finished=finished)


def far_off(task: Task, random: Random, lang: str) -> Solution | None:
    """Work a short form with a slip in any step, with a box or not, that moves a result by 10 %."""
    assert task.short
    seed = random.getrandbits(32)
    honest = Student(task, seed, 1.0)
    names = [step.name for step in task.full.trace.asked if step.name not in task.short.fixed]
    for name in random.sample(names, len(names)) if honest.work() else ():
        careless = Student(task, seed, 1.0, name)
        if careless.work() and careless.slipped:
            pairs = ((honest.steps[s.name], careless.steps[s.name]) for s in task.results)
            if any(_is_moved(right.value, own.value) for right, own in pairs if right.is_measured):
                return Solution(careless.typed(lang), name)
    return None


def _is_moved(right: Value, own: Value) -> bool:
    assert isinstance(right, float) and isinstance(own, float)
    return own != right and abs(own - right) >= LEAST_SLIP * abs(right)


def with_one_slip(assignment: Assignment, random: Random, lang: str) -> Answers:
    """Work a whole assignment with one planted mistake."""
    task = random.choice(assignment.tasks)
    careless = solve(task, random, lang, slip=True, sound=True).typed
    return {**hand_in(assignment, random, lang), task.problem.id: careless}


def hand_in(assignment: Assignment, random: Random, lang: str, *, slips: float = 0.0) -> Answers:
    """Work a whole assignment; each problem has a mistake with the probability `slips`."""
    return {
        task.problem.id: solve(task, random, lang, slip=random.random() < slips, sound=True).typed
        for task in assignment.tasks
    }
