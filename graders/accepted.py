"""What the grader accepts at each step, as constants.

The judges decide. Where they accept a second standard value or catalogue row, the
solver is replayed from it, so that the values which follow from it are accepted as well.
"""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from copy import copy
from functools import cache

from problembank.bank.problem import Task
from problembank.bank.work import Work
from problembank.base.errors import CalculationError, ProblemError
from problembank.marks.keys import Answer, boxes
from problembank.marks.reasons import KNOWN_MISTAKE, explain, reason_name
from problembank.marks.results import Mark, Status
from problembank.quantities.tolerance import Tolerance
from problembank.quantities.values import Value
from problembank.steps.kinds.select import Selected
from problembank.steps.kinds.standard import Rounded
from problembank.steps.rule import Computed
from problembank.steps.short_form import other_ways
from problembank.steps.trace import Step, Trace, ancestors

from .carrying import stand_in, ways_at
from .diagnosis import Finding, diagnose
from .judges import band, fits, within
from .marking import DECISIONS
from .noise import Noise

MAX_REPLAYS = 12
"""Single departures from the key come first, then their combinations."""
_PREFIX_SLIPS = (1000.0, 0.001)
_reason_name = cache(reason_name)


def answers(task: Task, work: Work, lang: str) -> dict[str, list[Answer]]:
    """Return for each box its key, then the other right answers, then the explained mistakes."""
    found: dict[str, list[Answer]] = {step.name: [] for step in boxes(task.trace)}
    reference = _Run(task, work, task.trace)
    for run in _runs(reference):
        for step in run.boxes:
            if (known := found.get(step.name)) is not None:
                values = [answer.value for answer in known]
                if step.value not in values:
                    known.append(Answer(step.value, run.band(step)))
                known += [Answer(other) for other in run.others(step) if other not in values]
    for step in boxes(task.trace):
        known = found[step.name]
        for mistake in reference.mistakes(step, lang):
            if not any(_covers(answer, mistake.value) for answer in known):
                known.append(mistake)
    return found


def _covers(answer: Answer, value: Value) -> bool:
    if isinstance(value, float) and isinstance(answer.value, float):
        return within(value, answer.value, answer.band)
    return value == answer.value


class _Run:
    """One line of calculation of a student who makes no mistake."""

    def __init__(self, task: Task, work: Work, trace: Trace, base: "_Run | None" = None) -> None:
        self.task, self.work, self.trace = task, work, trace
        self._noise = Noise(trace.steps, {s.name for s in trace.asked}, is_short=bool(task.short))
        self.boxes = boxes(trace)
        self._others: dict[str, list[Value]] = {}
        if base:  # What the other decisions do not reach needs no judging again.
            moved: set[str] = set()
            for name, step in trace.steps.items():
                known = base.trace.steps.get(name)
                if known is None or known.value != step.value or not moved.isdisjoint(step.inputs):
                    moved.add(name)
            self._others = {n: others for n, others in base._others.items() if n not in moved}

    def _tolerance(self, step: Step) -> Tolerance:
        return self.task.problem.tolerance(step, self.work.spec.tolerance)

    def _fits(self, step: Step, value: Value) -> bool:
        return fits(step, value, self._tolerance(step), self._noise)

    def others(self, step: Step) -> Sequence[Value]:
        """Return the decisions that are as right as the step's own."""
        if step.is_measured:
            return ()
        if step.name not in self._others:
            rivals = _rivals(step, self._tolerance(step))
            self._others[step.name] = [value for value in rivals if self._fits(step, value)]
        return self._others[step.name]

    def band(self, step: Step) -> float:
        return band(step, self._tolerance(step), self._noise) if step.is_measured else 0.0

    def forks(self) -> Iterator[tuple[str, Value]]:
        """Yield the other decisions open to a student who does as the question says."""
        for step in self.trace.steps.values():
            if step.kind == "iterate" and step.value == step.expected:
                ends = other_ways(step, step.value, self._tolerance(step))
                yield from ((step.name, end) for end in ends)
        for step in self._hidden():
            yield from ((step.name, way) for way in ways_at(step, self.task))
        for step in self.boxes:
            for other in self.others(step):
                is_free = self.task.short or not _rounds_either_way(step)
                if is_free or self._fits(_as_dictated(step), other):
                    yield step.name, other

    def _hidden(self) -> list[Step]:
        """Return the roundings that a short form leaves to the student, and has no box for."""
        if (short := self.task.short) is None:
            return []
        free = {step.name for step in self.task.full.trace.asked} - {*short.boxes, *short.fixed}
        free &= ancestors(self.trace.steps, short.boxes)
        return [s for s in self.trace.steps.values() if s.name in free and s.kind in DECISIONS]

    def mistakes(self, step: Step, lang: str) -> Iterator[Answer]:
        tolerance = self._tolerance(step)
        for value in _slips(step):
            if finding := diagnose(step, value, tolerance):
                width = tolerance.rel * abs(value) if step.is_measured else 0.0
                yield Answer(value, width, finding.credit, self._why(step, finding, lang))

    def _why(self, step: Step, finding: Finding, lang: str) -> str:
        if finding.reason != KNOWN_MISTAKE:
            return _reason_name(finding.reason, lang)
        mark = Mark("", step.name, "", Status.WRONG, 0.0, finding.reason, finding.detail)
        return explain(mark, self.trace, lang)


def _runs(reference: _Run) -> Iterator[_Run]:
    task = reference.task
    yield reference
    waiting = deque({name: value} for name, value in reference.forks())
    for _ in range(MAX_REPLAYS):
        if not waiting:
            return
        decisions = waiting.popleft()
        with suppress(ProblemError):  # Nothing follows from a neighbour that leaves a table.
            run = _Run(task, reference.work, _replay(task, decisions), reference)
            yield run
            order = list(run.trace.steps)
            later = order[order.index(list(decisions)[-1]) + 1 :]
            waiting += ({**decisions, n: value} for n, value in run.forks() if n in later)


def _replay(task: Task, decisions: Mapping[str, Value]) -> Trace:
    def take(step: Step) -> Value | None:
        if step.name in decisions:
            return decisions[step.name]
        return None if step.expected is None else stand_in(step, task)

    trace = task.problem.replay(task.trace, take)
    return task.short.applied_to(trace) if task.short else trace


def _rounds_either_way(step: Step) -> bool:
    return isinstance(step.rule, Rounded) and step.rule.spec.round == "either"


def _as_dictated(step: Step) -> Step:
    """Where a sheet lets the student round either way, the question says “to the nearest”."""
    rule = copy(step.rule)
    rule.spec = step.spec.model_copy(update={"round": "nearest"})
    return step._replace(rule=rule)


def _rivals(step: Step, tolerance: Tolerance) -> list[Value]:
    """Return the values other than the key that are worth putting before the judge."""
    rule = step.rule
    found: list[Value] = []
    if isinstance(rule, Rounded):
        widest = tolerance.band(rule.number(rule.required, step.scope), float("inf"))
        found += sorted(rule.allowed(step.scope, widest))
    elif isinstance(rule, Selected):
        found += rule.allowed(step.scope, tolerance.cap)
    elif step.kind == "check":
        found += (True, False)
    return [value for value in found if value != step.value]


def _slips(step: Step) -> Iterator[float]:
    """Yield the wrong numbers that students often arrive at."""
    rule, key = step.rule, step.value
    if isinstance(rule, Rounded):
        required, series = rule.number(rule.required, step.scope), rule.series[0]
        yield from filter(None, (series.below(required), series.above(required)))
    elif step.is_measured and isinstance(key, float):
        for formula in rule.mistakes if isinstance(rule, Computed) else ():
            with suppress(CalculationError):
                yield rule.number(formula, step.scope)
        if 0 < abs(key) < float("inf"):
            yield -key
            yield from (key * factor for factor in _PREFIX_SLIPS if step.unit)
