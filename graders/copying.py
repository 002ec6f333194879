"""Noticing answers that belong to another variant."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from problembank.bank.assignments import Answers
from problembank.bank.problem import Problem, Task
from problembank.bank.work import OTHER_VARIANT, Work
from problembank.marks.results import Status
from problembank.quantities.tolerance import DEFAULT_CAP, Tolerance
from problembank.quantities.values import Value
from problembank.steps.trace import Step, ancestors

from .entered import Entered
from .judges import within
from .marking import DECISIONS, Marking
from .nearby import nearby_tasks

RESEMBLES = "resembles_other_variant"

_FIT = 0.8
"""The share of a problem's numbers that must be right for the other variant."""
_TO_THE_DIGIT = Tolerance(rel=0.0, abs=0.0, cap=0.02)


class _Match(NamedTuple):
    coincidences: int
    """Answers that are wrong here, whatever the student's earlier ones, and right there."""
    is_exact: bool
    variant: str


class Evidence(NamedTuple):
    """What the answers to one problem say about whose data they are from."""

    match: _Match | None
    shows_own_data: bool
    is_personal: bool


def weigh(marking: Marking) -> Evidence:
    match = _best_match(marking)
    return Evidence(match, match is None and _shows_own_data(marking), bool(marking.task.personal))


def find_other_variants(
    work: Work, assigned: Mapping[str, Evidence], answers: Answers, lang: str
) -> tuple[tuple[str, ...], dict[str, str]]:
    """Return the flags, and for each problem that raised one the variant that its answers fit.

    One slip can land on another variant's number, and all that follows then fits that variant too.
    So a single coincidence fails nobody whose other problems show work on their own data.
    Personal numbers are a small slip away from the guide's, so with them no match fails anybody.
    """
    matches = {problem: found.match for problem, found in assigned.items() if found.match}
    for problem_id in sorted(answers.keys() - assigned.keys()):
        if best := _unassigned_match(work, problem_id, answers, lang):
            matches[problem_id] = best
    if not matches:
        return (), {}
    own_work = any(found.shows_own_data for found in assigned.values())
    certain = {
        problem: match.variant
        for problem, match in matches.items()
        if match.coincidences > 1 or (match.is_exact and not own_work)
    }
    if any(found.is_personal for found in assigned.values()):
        matches = {problem: matches[problem] for problem in certain}
    elif certain:
        return (OTHER_VARIANT,), certain
    likely = {problem: match.variant for problem, match in matches.items() if match.is_exact}
    return ((RESEMBLES,), likely) if likely else ((), {})


def _shows_own_data(marking: Marking) -> bool:
    trace, varying = marking.task.trace, marking.task.problem.spec.given.keys()
    return bool(varying & ancestors(trace.steps, marking.numbers(Status.CORRECT)))


@lru_cache(maxsize=256)
def _fingerprints(problem: Problem) -> list[tuple[Task, dict[str, float]]]:
    """Return for each variant the asked numbers that no decision of a student's can change."""
    return list(map(_fingerprint, problem.solvable_tasks()))


def _fingerprint(task: Task) -> tuple[Task, dict[str, float]]:
    free: set[str] = set()
    for step in task.trace.steps.values():
        if (step.asked and step.kind in DECISIONS) or not free.isdisjoint(step.inputs):
            free.add(step.name)
    fixed = (step for step in task.trace.asked if step.is_measured and step.name not in free)
    return task, {step.name: task.trace[step.name] for step in fixed}


def _candidates(problem: Problem, entered: Entered, own: Marking | None) -> Iterator[Task]:
    """Yield the variants that are worth a full marking."""
    right = own.numbers(Status.CORRECT) if own else set()
    numbers = {name: value for name, value in entered.entries.items() if isinstance(value, float)}

    def misses(keys: Mapping[str, float], names: Iterable[str]) -> Iterator[bool]:
        known = (name for name in names if name in keys)
        return (not within(numbers[n], keys[n], DEFAULT_CAP * abs(keys[n])) for n in known)

    known = _fingerprints(problem)
    if problem.digits == 3 and 2 * len(right) <= len(numbers):
        known = list(map(_fingerprint, nearby_tasks(problem, numbers)))
    for task, keys in known:
        if not any(misses(keys, right)):
            missed = list(misses(keys, numbers))
            if sum(missed) <= len(missed) / 2:
                yield task


def _fits_well(marking: Marking) -> bool:
    earned = marking.numbers(Status.CORRECT, Status.FOLLOW_THROUGH)
    return len(earned) >= max(2, _FIT * len(marking.numbers(*Status)))


class _MisfitError(Exception):
    """The answers are clearly not this variant's."""


class _Comparison(Marking):
    """A marking against another variant that stops at the first clear sign of the student's own."""

    def __init__(self, task: Task, own: Marking) -> None:
        self._right_at_home = own.numbers(Status.CORRECT)
        super().__init__(task, own.entered, own.rules)

    def _status(self, step: Step, value: Value) -> Status:
        key = step.expected
        if step.name in self._right_at_home and isinstance(key, float) and isinstance(value, float):
            tolerance = self.tolerance(step)
            if not within(value, key, max(tolerance.abs, 2 * DEFAULT_CAP * abs(key))):
                raise _MisfitError
        return super()._status(step, value)


def _best_match(own: Marking) -> _Match | None:
    wrong, right = own.numbers(Status.WRONG), own.numbers(Status.CORRECT)
    matches = []
    for task in _candidates(own.task.problem, own.entered, own) if wrong else ():
        if task.variant == own.task.variant and not own.task.personal:
            continue
        try:
            other = _Comparison(task, own)
        except _MisfitError:
            continue
        right_there = other.numbers(Status.CORRECT)
        coincidences = wrong & right_there
        if coincidences and right <= right_there and _fits_well(other):
            strict = Marking(task, own.entered, own.rules, _TO_THE_DIGIT)
            is_exact = other.numbers(*Status) == strict.numbers(Status.CORRECT)
            matches.append(_Match(len(coincidences), is_exact, task.variant))
    return max(matches, default=None)


def _unassigned_match(work: Work, problem_id: str, answers: Answers, lang: str) -> _Match | None:
    """Answers to a problem that the student was not given count as one exact coincidence."""
    if problem_id not in work.problem_ids:
        return None
    problem = work.problem(problem_id)
    entered = Entered(problem.task(problem.variants[0]), answers[problem_id], lang)
    markings = (
        Marking(task, entered, work.marking) for task in _candidates(problem, entered, None)
    )
    fits = [
        (len(m.numbers(Status.CORRECT)), m.task.variant)
        for m in markings
        if _fits_well(m) and _shows_own_data(m)
    ]
    return _Match(1, True, max(fits)[1]) if fits else None
