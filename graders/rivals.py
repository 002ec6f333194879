"""Marking a problem along the line that the student took, where the answers do not name it."""

from collections import deque
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from problembank.bank.problem import Task
from problembank.bank.work import MarkingRules
from problembank.base.errors import ProblemError
from problembank.marks.results import Fault, Mark, Status
from problembank.marks.verdicts import BROKEN
from problembank.steps.trace import ancestors

from .carrying import ways_at
from .entered import Entered
from .faults import find_faults
from .marking import DECISIONS, Marking

MOST_WAYS = 150


class Marked(NamedTuple):
    marking: Marking
    marks: list[Mark]
    faults: list[Fault]

    @property
    def broken(self) -> int:
        return sum(fault.reason == BROKEN for fault in self.faults)

    @property
    def lost(self) -> list[str]:
        """The wrong answers and the broken conditions."""
        wrong = [mark.quantity for mark in self.marks if mark.status is Status.WRONG]
        return wrong + [fault.step for fault in self.faults if fault.reason == BROKEN]

    def merit(self) -> tuple[int, int, int]:
        """Fewest errors of their own, then fewest that follow from them, then a sound design."""
        statuses = [mark.status for mark in self.marks]
        return -statuses.count(Status.WRONG), statuses.count(Status.CORRECT), -self.broken


def best_marked(task: Task, typed: Mapping[str, str], rules: MarkingRules, lang: str) -> Marked:
    """Mark by the printed tables, unless another edition explains the answers better."""
    own = _best_way(task, typed, rules, lang)
    if not own.lost:
        return own
    rivals = (_best_way(rival, typed, rules, lang) for rival in _rivals(own.marking))
    return max([own, *rivals], key=Marked.merit)


def _best_way(task: Task, typed: Mapping[str, str], rules: MarkingRules, lang: str) -> Marked:
    """Try the ways through hidden roundings, and other numbers of trials, the plainest first."""
    best = _marked(task, typed, rules, lang)
    if not best.lost:
        return best
    hidden = {name for name, step in task.trace.steps.items() if step.kind == "iterate"}
    if short := task.short:
        hidden |= {step.name for step in task.full.trace.asked} - {*short.boxes, *short.fixed}
    if not hidden:
        return best
    hidden &= ancestors(best.marking.true, best.lost)
    waiting = deque(_forks(best.marking, hidden))
    for _ in range(MOST_WAYS):
        if not waiting or not best.lost:
            break
        tried = _marked(replace(task, ways=waiting.popleft()), typed, rules, lang)
        best = max(best, tried, key=Marked.merit)
        waiting += _forks(tried.marking, hidden)
    return best


def _forks(marking: Marking, hidden: Collection[str]) -> Iterator[dict[str, int]]:
    """Yield the marking's ways with one more departure, after those that it has."""
    task = marking.task
    for name in takewhile(lambda name: name not in task.ways, reversed(marking.true)):
        if name in hidden and marking.true[name].kind in (*DECISIONS, "iterate"):
            lines = marking.true, marking.carried.steps
            count = max(len(ways_at(line[name], task)) for line in lines if name in line)
            yield from ({**task.ways, name: way} for way in range(count))


def _marked(task: Task, typed: Mapping[str, str], rules: MarkingRules, lang: str) -> Marked:
    marking = Marking(task, Entered(task, typed, lang), rules)
    marks = marking.marks()
    return Marked(marking, marks, find_faults(marking, marks))


def _rivals(marking: Marking) -> Iterator[Task]:
    """Yield the task in the other editions of its tables, and as an old quiz dictated it."""
    task = marking.task
    yield from _other_editions(task)
    if marking.entered.dictated and task.problem.before:
        with suppress(ProblemError):
            yield (first := task.as_first_issued())
            yield from _other_editions(first)


@lru_cache(maxsize=4096)
def _other_editions(task: Task) -> list[Task]:
    return list(task.in_other_editions())
