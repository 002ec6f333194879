"""For a key: what else is right in each box, when the boxes before it are as in the key."""

import math
from collections.abc import Iterator
from contextlib import suppress
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import lru_cache, partial

from problembank.bank.problem import Task
from problembank.bank.work import Work
from problembank.base.errors import ProblemError
from problembank.base.i18n import tr
from problembank.quantities.tolerance import Tolerance
from problembank.quantities.values import Value
from problembank.steps.defaults import default_in_replay
from problembank.steps.kinds.choice import Choice, Options, Range
from problembank.steps.short_form import other_ways
from problembank.steps.trace import Step, Trace

from .form import steps_to_take
from .markup import escape
from .quantities import DIGITS, is_none, number, value_name

_MOST_LISTED = 5


@lru_cache(maxsize=600)
def accepted(task: Task, work: Work, lang: str) -> tuple[str, ...]:
    """Return a range, or the other permitted values, for each asked step."""
    lines, texts = [task.trace, *_other_lines(task, work)], []
    for step in task.trace.asked:
        tolerance = task.problem.tolerance(step, work.spec.tolerance)
        if is_none(step.value, step.words):
            texts.append("—")
        elif step.is_measured:
            keys = [line.steps[step.name].value for line in lines if step.name in line.steps]
            texts.append(_measured([k for k in keys if isinstance(k, float)], tolerance, lang))
        else:
            texts.append(_decided(step, tolerance, lang))
    return tuple(texts)


def _other_lines(task: Task, work: Work) -> Iterator[Trace]:
    """Yield the solution with each other way through a rounding that has no box."""
    trace, short = task.trace, task.short
    if short is None:
        return
    held = {*short.boxes, *short.fixed}

    def line(name: str, value: Value, step: Step) -> Value | None:
        if step.name == name:
            return value
        if step.name in held and not step.is_measured:
            return trace.value(step.name)
        return default_in_replay(step, trace)

    for step in steps_to_take(trace, short):
        is_free = step.spec.ask is not False if isinstance(step.rule, Choice) else step.spec.ask
        if step.kind == "iterate" or (is_free and step.name not in held):
            tolerance = task.problem.tolerance(step, work.spec.tolerance)
            for value in other_ways(step, step.value, tolerance):
                with suppress(ProblemError):
                    found = task.problem.replay(trace, partial(line, step.name, value))
                    if all(s.value for s in found.steps.values() if s.spec.binds_student):
                        yield found


def _measured(keys: list[float], tolerance: Tolerance, lang: str) -> str:
    low, high = min(keys), max(keys)
    if math.isinf(low) or math.isinf(high):
        return "—"
    return _range(low - tolerance.band(low), high + tolerance.band(high), lang)


def _decided(step: Step, tolerance: Tolerance, lang: str) -> str:
    rule, others = step.rule, other_ways(step, step.value, tolerance)
    if isinstance(rule, Options):
        others = [one for one in rule.options(step.scope) if one != step.value]
    if isinstance(rule, Range) and (rule.grid is None or len(others) >= _MOST_LISTED):
        low, high = (rule.number(limit, step.scope) for limit in (rule.low, rule.high))
        if rule.spec.step:
            size = rule.spec.step
            low, high = math.ceil(low / size - 1e-9) * size, math.floor(high / size + 1e-9) * size
        limits = _range(low, high, lang)
        return tr("wording.if_it_fits", lang, values=limits) if rule.among else limits
    names = [escape(value_name(one, lang, step.words)) for one in others]
    return tr("wording.also", lang, values="; ".join(names)) if names else "—"


def _range(low: float, high: float, lang: str) -> str:
    """Both ends are rounded inwards, so that all that is printed is accepted."""
    ends = number(_cut(low, ROUND_CEILING), lang), number(_cut(high, ROUND_FLOOR), lang)
    return " … ".join(ends) if low < high else "—"


def _cut(value: float, rounding: str) -> float:
    exact = Decimal(f"{value:.12g}")
    last = min(exact.adjusted() - DIGITS + 1, 0 if abs(value) < 1e6 else exact.adjusted())
    return float(exact.quantize(Decimal(1).scaleb(last), rounding))
