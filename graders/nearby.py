"""Finding whose answers these may be among a thousand variants, without solving them all."""

from collections.abc import Mapping

from problembank.bank.problem import Problem, Task

_STARTS = 4
_SAME = 0.01


def nearby_tasks(problem: Problem, numbers: Mapping[str, float]) -> list[Task]:
    """Start from a hundred variants, and change one digit at a time in the closest ones."""
    distances = {task: _distance(task, numbers) for task in problem.solvable_tasks()}
    fresh = set(distances)
    for _ in range(_STARTS if fresh else 0):
        closest = min(fresh, key=lambda task: (distances[task], task.variant))
        if distances[closest] < _SAME:
            break
        own = closest.variant
        near = (own[:at] + digit + own[at + 1 :] for at in range(3) for digit in "0123456789")
        found = {t: _distance(t, numbers) for t in problem.solvable_tasks(near)}
        fresh = (fresh | (found.keys() - distances.keys())) - {closest} or fresh
        distances |= found
    return list(distances)


def _distance(task: Task, numbers: Mapping[str, float]) -> float:
    """Return the mean relative difference from the key; a number that it lacks counts as 1."""
    keys = {step.name: task.trace[step.name] for step in task.trace.asked if step.is_measured}
    gaps = [
        min(1.0, abs(value - keys[name]) / (abs(value) or 1.0)) if name in keys else 1.0
        for name, value in numbers.items()
    ]
    return sum(gaps) / (len(gaps) or 1)
