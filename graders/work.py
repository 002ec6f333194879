"""Marking all of one student's problems."""

from functools import lru_cache

from problembank.bank.assignments import Answers, Assignment
from problembank.bank.problem import Task
from problembank.bank.work import MarkingRules, Work
from problembank.marks.results import Fault, Mark, Result
from problembank.marks.verdicts import judged

from .copying import Evidence, find_other_variants, weigh
from .entered import Entered
from .marking import Marking
from .rivals import best_marked


def grade(work: Work, assignment: Assignment, answers: Answers, lang: str) -> Result:
    marks: list[Mark] = []
    faults: list[Fault] = []
    evidence: dict[str, Evidence] = {}
    for task in assignment.tasks:
        typed = tuple(answers.get(task.problem.id, {}).items())
        own, found, evidence[task.problem.id] = _examine(task, typed, work.marking, lang)
        marks += own
        faults += found
    flags, other_variants = find_other_variants(work, evidence, answers, lang)
    result = Result(assignment, tuple(marks), 0.0, False, flags, other_variants, tuple(faults))
    return judged(work, result)


@lru_cache(maxsize=2048)
def _examine(
    task: Task, typed: tuple[tuple[str, str], ...], rules: MarkingRules, lang: str
) -> tuple[list[Mark], list[Fault], Evidence]:
    """Mark one problem. A student who hands in one at a time brings the earlier ones again."""
    best = best_marked(task, dict(typed), rules, lang)
    evidence = weigh(best.marking)
    if not evidence.match and best.lost and best.marking.task.problem is not task.problem:
        # Another edition may only happen to fit a copy, which was worked by the printed one.
        evidence = weigh(Marking(task, Entered(task, dict(typed), lang), rules))
    return best.marks, best.faults, evidence
