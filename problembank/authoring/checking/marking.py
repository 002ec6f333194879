"""Checks of the marking: the key earns full marks, a spoiled key does not, and rounding is safe."""

import math
from collections.abc import Iterator, Mapping, Sequence
from random import Random

from problembank import plugins
from problembank.bank.assignments import Assignment, Student
from problembank.bank.problem import Task, covering
from problembank.bank.work import Work
from problembank.base import entry_points
from problembank.marks.results import Mark, Status
from problembank.steps.trace import Step
from problembank.wording.quantities import as_typed

from .findings import Finding

_STUDENTS = 30
_SPOILED = 1.2


def _marks(work: Work, task: Task, typed: Mapping[str, str]) -> Sequence[Mark]:
    assignment = Assignment(Student("", task.variant), task.variant, (task,))
    return plugins.grader()(work, assignment, {task.problem.id: typed}, work.language).marks


def _spoiled(step: Step, value: float) -> Step:
    allowance = step.spec.tolerance and step.spec.tolerance.abs
    change = max(abs(value) * (_SPOILED - 1), 2 * (allowance or 0.0)) or 1.0
    return step.with_value(1.0 if math.isinf(value) else value + change)


def key(work: Work, task: Task) -> Iterator[Finding]:
    lang, problem = work.language, task.problem
    typed = {step.name: as_typed(step, lang, with_unit=True) for step in task.trace.asked}
    for mark in _marks(work, task, typed):
        if mark.status is not Status.CORRECT:
            yield Finding.about(
                problem, mark.quantity, "key_fails", variant=task.variant, typed=mark.typed
            )
    numbers = [step for step in task.trace.asked if step.is_measured]
    if numbers:  # The variants take turns over the steps.
        step = numbers[covering(problem.variants).index(task.variant) % len(numbers)]
        typed[step.name] = as_typed(_spoiled(step, task.trace[step.name]), lang)
        if all(mark.credit == 1 for mark in _marks(work, task, typed)):
            yield Finding.about(problem, step.name, "spoiled_passes", variant=task.variant)


def simulation(work: Work, tasks: Sequence[Task]) -> Iterator[Finding]:
    """Let honest and careless students work the problem. Chance has a part, so these only warn."""
    tally, random = entry_points.load("graders", "trials").Tally(), Random(work.id)
    for _ in range(_STUDENTS):
        task = random.choice(tasks)
        tally.honest(work, task, random)
        tally.careless(work, task, random)
    for kind, task, name, typed in tally.failures:
        yield Finding.about(
            task.problem, name, kind, is_fault=False, variant=task.variant, typed=typed
        )
