"""The screen with its marks. They are the grader's, for the very texts that would be stored."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from problembank import plugins
from problembank.bank.assignments import Assignment, Student
from problembank.bank.problem import Task
from problembank.marks.results import Mark, Result, Status
from problembank.marks.verdicts import BROKEN, standing_faults
from problembank.quantities.tolerance import DEFAULT_CAP
from problembank.steps.short_form import ShortForm

from .screen import Calculator, Origin, Screen


@dataclass(frozen=True)
class Check:
    task: Task
    lines: Screen
    result: Result
    """Of this problem alone."""
    marks: Mapping[str, Mark]
    """Also of the typed steps that earn no mark of their own, to say what is wrong with them."""

    @property
    def answers(self) -> dict[str, str]:
        return _answers(self.lines)

    @cached_property
    def open_steps(self) -> list[str]:
        return [name for name, line in self.lines.items() if line.is_open]

    @cached_property
    def broken(self) -> list[str]:
        return [fault.step for fault in standing_faults(self.result) if fault.reason == BROKEN]

    def to_copy_exactly(self, name: str) -> list[str]:
        """Return the screen's numbers behind a near miss: the student may have rounded them."""
        line, mark = self.lines[name], self.marks.get(name)
        if line.origin is not Origin.TYPED or not mark or mark.status is not Status.WRONG:
            return []
        own, due = line.value, line.step.expected
        if isinstance(own, float) and isinstance(due, float) and line.step.is_measured:
            is_near = abs(own - due) <= DEFAULT_CAP * abs(due)
        else:
            is_near = True
        found = set(self._screen_inputs(name, set())) if is_near else ()
        return [other for other in self.lines if other in found]

    def _screen_inputs(self, name: str, seen: set[str]) -> Iterator[str]:
        for other in self.lines[name].step.inputs - seen:
            seen.add(other)
            line = self.lines.get(other)
            if line and line.origin is Origin.SCREEN and line.step.is_measured:
                yield from [other] if line.is_asked else self._screen_inputs(other, seen)


def check(
    calculator: Calculator,
    typed: Mapping[str, str],
    corrected: Callable[[Result], Result] | None = None,
) -> Check:
    """Recalculate a task and mark it, storing nothing. `corrected` applies overrides."""
    lines = calculator.screen(typed)
    result = _marked(calculator, lines)
    wrong = (m for m in result.marks if m.status is Status.WRONG and m.reason != "cannot_follow")
    if any(lines[mark.quantity].origin is Origin.SCREEN for mark in wrong):
        # A later formula may have amplified the screen's rounding.
        exact = calculator.screen(typed, exact=True)
        if _wrong(again := _marked(calculator, exact)) < _wrong(result):
            lines, result = exact, again
    result = corrected(result) if corrected else result
    marks = {mark.quantity: mark for mark in result.marks}
    if unmarked := [name for name in _answers(lines) if name not in marks]:
        wider = _marked(replace(calculator, task=_with_every_step(calculator.task)), lines)
        marks |= {mark.quantity: mark for mark in wider.marks if mark.quantity in unmarked}
    return Check(calculator.task, lines, result, marks)


def _answers(lines: Screen) -> dict[str, str]:
    return {name: line.answer for name, line in lines.items() if line.answer}


def _marked(calculator: Calculator, lines: Screen) -> Result:
    task = calculator.task
    alone, answers = Assignment(Student("", ""), task.variant, (task,)), _answers(lines)
    return plugins.grader()(calculator.work, alone, {task.problem.id: answers}, calculator.lang)


def _wrong(result: Result) -> set[str]:
    return {mark.quantity for mark in result.marks if mark.status is Status.WRONG}


@lru_cache(maxsize=256)
def _with_every_step(task: Task) -> Task:
    fixed = task.short.fixed if task.short else {}
    steps = tuple(name for name in task.trace.steps if name not in fixed)
    return task.full.in_form(ShortForm(steps, fixed))
