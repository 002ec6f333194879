"""A problem as it is set in a work whose diagrams are marked."""

from dataclasses import replace
from functools import lru_cache

from problembank.steps.calculation import Calculation
from problembank.steps.program import Place, RunInstruction

from .problem import Problem, Task

_SWITCH = RunInstruction(Calculation.ask_for_diagrams, {}, Place())


@lru_cache(maxsize=512)
def with_diagrams(problem: Problem) -> Problem:
    """Return the problem whose procedures ask for their diagrams. Its replays do so too."""
    runs = [step for step in problem.program if isinstance(step, RunInstruction)]
    if not runs or runs[0] is _SWITCH:
        return problem
    return replace(
        problem,
        program=[_SWITCH, *problem.program],
        _reload=lambda editions: with_diagrams(problem.printed_with(editions)),
        _reloaded={},
        _tasks={},
    )


def task_with_diagrams(task: Task) -> Task:
    """Return the task on the same data and in the same form; itself, if it has no diagram."""
    drawn = with_diagrams(task.problem).task(task.variant, task.frozen)
    if not drawn.trace.diagrams:
        return task
    return drawn.shortened() if task.short else drawn


def has_diagrams(problem: Problem) -> bool:
    """Tell by its first variant whether a problem has diagrams to mark."""
    drawn = with_diagrams(problem)
    first = next(drawn.solvable_tasks(), None) if _SWITCH in drawn.program[:1] else None
    return bool(first and first.trace.diagrams)
