"""Values that cannot exist: an efficiency above 1, a negative length."""

import re
from functools import lru_cache

from problembank.bank.problem import Problem, Task
from problembank.base.i18n import pick
from problembank.quantities.units import resolve
from problembank.steps.trace import Step

_EFFICIENCY = re.compile(
    r"^(eta|kpd|kkd)|^\\eta|efficiency|кпд|ккд|(полезного действия|корисної дії)", re.IGNORECASE
)
_SIGNED = ("formula", "solve", "iterate")
_MAGNITUDES = {resolve(unit).dimension for unit in ("m", "m**2", "m**3", "m**4", "s")}


def is_impossible(step: Step, value: float, task: Task) -> bool:
    dimension = resolve(step.unit).dimension
    if not dimension and not 0 < value * resolve(step.unit).factor <= 1 and _is_efficiency(step):
        return _is_always_within(task.problem, step.name, 1 / resolve(step.unit).factor)
    # A force or a stress may be negative by a convention of signs, and so may a coordinate.
    is_magnitude = dimension in _MAGNITUDES or (not step.unit and step.kind not in _SIGNED)
    is_magnitude = is_magnitude and not step.spot
    return value < 0 and is_magnitude and _is_always_within(task.problem, step.name, float("inf"))


def _is_efficiency(step: Step) -> bool:
    texts = step.name, pick(step.symbol, "en"), pick(step.label, "en")
    return any(map(_EFFICIENCY.search, texts))


@lru_cache(maxsize=4096)
def _is_always_within(problem: Problem, name: str, most: float) -> bool:
    traces = (task.trace for task in problem.solvable_tasks())
    return all(0 < trace[name] <= most for trace in traces if name in trace)
