"""The short form of a calculation: which choices its sheet fixes, and which steps have a box.

A rounding that has neither is *hidden*: the student may take any permitted way through it.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice, takewhile

from problembank.base.errors import CalculationError, ProblemError
from problembank.quantities.series import Listed
from problembank.quantities.tables import same
from problembank.quantities.tolerance import Tolerance
from problembank.quantities.values import Value, plain

from .calculation import Replay
from .defaults import default_in_replay
from .formulas import Formula
from .kinds.choice import Choice, Options, Range
from .kinds.iterate import Iterated
from .kinds.select import Selected
from .kinds.standard import Rounded
from .trace import Step, Trace, ancestors

MATTERS = 0.04
"""A size has a box if another permitted one moves a result by more than this."""
_BLUR = 0.004
"""What a few roundings to three figures usually come to."""
_FEW = 3
"""A choice among so few values around a computed one is a rounding."""


@dataclass(frozen=True, slots=True)
class ShortForm:
    boxes: tuple[str, ...]
    fixed: Mapping[str, float | bool | str]
    """The values that the sheet gives; a catalogue's row goes by its name."""

    def applied_to(self, trace: Trace) -> Trace:
        """Return the same solution, in which only the boxes are asked."""
        steps = dict(trace.steps)
        for name, step in trace.steps.items():
            if step.asked != (name in self.boxes):
                steps[name] = step._replace(rule=step.rule.asking(name in self.boxes))
        return Trace(trace.given, steps)


def needed_steps(trace: Trace, results: Collection[str]) -> set[str]:
    """Return the names on which the results, and the conditions of a design, depend."""
    conditions = (name for name, step in trace.steps.items() if step.spec.binds_student)
    return ancestors(trace.steps, [*results, *conditions])


def other_ways(step: Step, taken: Value, tolerance: Tolerance) -> list[Value]:
    """Return the few values that a student may take at a step in place of `taken`."""
    rule, found = step.rule, list[Value]()
    with suppress(CalculationError):
        if isinstance(rule, Rounded):
            required = rule.number(rule.required, step.scope)
            found += sorted(
                rule.allowed(step.scope, tolerance.band(required), _BLUR * abs(required))
            )
        elif isinstance(rule, Selected):
            found += rule.allowed(step.scope, tolerance.rel)
        elif isinstance(rule, Choice):
            found += islice(_offered(rule, step, tolerance.rel), 2 * _FEW)
        elif isinstance(rule, Iterated):
            found += rule.course(step.scope).ends
    return [value for value in found if value != taken]


def _offered(rule: Choice, step: Step, slack: float) -> Iterator[Value]:
    if isinstance(rule, Options):
        yield from rule.options(step.scope, slack)
    elif isinstance(rule, Range) and rule.grid:
        low, high = (rule.number(limit, step.scope) for limit in (rule.low, rule.high))
        grid = takewhile(lambda value: value <= high + abs(high) * slack, _upwards(rule, low))
        yield from (value for value in grid if rule.permits(value, step.scope, slack / 4))


def _upwards(rule: Range, low: float) -> Iterator[float]:
    assert rule.grid
    value = rule.grid.below(low)
    for _ in range(100):
        yield value
        value = rule.grid.above(value)


def plan(
    trace: Trace,
    results: Collection[str],
    run: Callable[[Replay], Trace],
    tolerance: Callable[[Step], Tolerance],
) -> ShortForm:
    """Shorten the form of a reference solution. `run` replays it."""
    trace = _with_round_choices(trace, run)
    needed = needed_steps(trace, results)
    decisions = [
        step
        for step in trace.steps.values()
        if step.name in needed and isinstance(step.rule, Choice | Rounded | Selected)
    ]
    others = {step.name: other_ways(step, step.value, tolerance(step)) for step in decisions}
    fixed = {
        step.name
        for step in decisions
        if step.asked
        and isinstance(step.rule, Choice)
        and step.name not in results
        and not _is_a_rounding(step, trace, others[step.name])
    }
    boxes = {*results, *(s.name for s in decisions if s.asked and _is_a_standard_size(s))} - fixed
    boxes |= _for_diagrams(trace) - fixed
    behind_fixed = ancestors(trace.steps, (name for f in fixed for name in _limits(trace.steps[f])))
    for step in decisions:
        for value in others[step.name] if step.asked and step.name not in fixed else ():
            if step.name in boxes and step.name not in behind_fixed:
                break  # No run can tell anything more.
            line = _Line(trace, fixed, step.name, value, results)
            with suppress(ProblemError):
                run(line)
            # A value that a permitted size before it rules out is for the student to choose.
            fixed -= line.ruled_out
            boxes |= line.ruled_out | ({step.name} if line.moves_a_result else set())
    return ShortForm(
        tuple(name for name in trace.steps if name in boxes),
        {name: plain(step.value) for name, step in trace.steps.items() if name in fixed},
    )


def _limits(step: Step) -> Collection[str]:
    """Return the names that decide what a choice permits: all but those of its defaults."""
    rule = step.rule
    assert isinstance(rule, Options | Range)
    if step.inputs is not rule.inputs:  # A condition or a procedure has picked its rule.
        return step.inputs
    limits = [*rule.among, *((rule.low, rule.high) if isinstance(rule, Range) else ())]
    return {name for formula in limits for name in formula.names} - {step.name}


def _for_diagrams(trace: Trace) -> set[str]:
    """A diagram is asked whole, with the reactions and loads from which it is marked."""
    spots = {step.name: step.spot for step in trace.asked if step.spot}
    read = {name for spot in spots.values() for way in spot.ways for name in way.rule.inputs}
    return {step.name for step in trace.asked if step.name in read or step.name in spots}


def _with_round_choices(trace: Trace, run: Callable[[Replay], Trace]) -> Trace:
    """Give 310 mm for a default that came to 312.6375, if the design stays sound."""

    def is_ragged(step: Step) -> bool:
        is_free = step.asked and isinstance(step.rule, Range) and step.rule.grid is None
        return is_free and float(f"{step.value:.3g}") != step.value

    def rounded(figures: int, step: Step) -> Value | None:
        step = step.with_value(default_in_replay(step, trace) or step.value)
        if isinstance(step.rule, Range) and is_ragged(step):
            near = float(f"{step.value:.{figures}g}")
            return near if step.rule.permits(near, step.scope) else step.value
        return default_in_replay(step, trace)

    for figures in (2, 3, 4) if any(map(is_ragged, trace.steps.values())) else ():
        with suppress(ProblemError):
            found = run(partial(rounded, figures))
            steps = found.steps.values()
            is_sound = all(step.value for step in steps if step.spec.must)
            if is_sound and (figures > 2 or not any(map(is_ragged, steps))):
                return found
    return trace


def _is_a_rounding(step: Step, trace: Trace, others: Collection[Value]) -> bool:
    """Tell a choice such as “the pulley nearest to u·d₁” from a free one."""
    rule = step.rule
    assert isinstance(rule, Options | Range)
    earlier = [trace.steps[name] for name in step.inputs if name in trace.steps]
    if step.sort.form == "row" and any(one.kind in ("standard", "select") for one in earlier):
        return True  # Such as a bearing for the journal that the student has sized.
    is_discrete = isinstance(rule, Options) or rule.grid is not None
    aims = (name for aim in rule.default if isinstance(aim, Formula) for name in aim.names)
    behind = (trace.steps.get(name) for name in ancestors(trace.steps, aims))
    is_computed = any(one is None or one.kind != "choice" for one in behind)
    is_limited = any(one.kind != "choice" for one in earlier)
    return is_discrete and is_computed and is_limited and len(others) < _FEW


def _is_a_standard_size(step: Step) -> bool:
    rule = step.rule
    if isinstance(rule, Rounded):
        return isinstance(rule.series[0], Listed) and bool(step.unit)
    return isinstance(rule, Selected) or (
        isinstance(rule, Options) and bool(rule.table and step.unit)
    )


class _Line:
    """A replay that leaves the reference solution at one step, and notes what comes of it."""

    def __init__(
        self, trace: Trace, fixed: set[str], name: str, value: Value, results: Collection[str]
    ) -> None:
        self._trace, self._fixed, self._results = trace, fixed, results
        self._name, self._value = name, value
        self.ruled_out: set[str] = set()
        self.moves_a_result = False

    def __call__(self, step: Step) -> Value | None:
        if step.name == self._name:
            return self._value
        if step.name not in self._trace.steps:
            return None
        key = self._trace.steps[step.name].value
        if step.name in self._fixed:
            assert isinstance(step.rule, Choice)
            if step.rule.permits(key, step.scope):
                return key
            self.ruled_out.add(step.name)
        if step.name in self._results and step.is_measured and step.expected is not None:
            assert isinstance(key, float) and isinstance(step.value, float)
            moved = not same(step.value, key) and abs(step.value - key) > MATTERS * abs(key)
            self.moves_a_result |= moved
        return default_in_replay(step, self._trace)
