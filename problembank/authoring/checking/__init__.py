"""The bank's self-test: every variant of a problem is solved, worded and marked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from problembank.bank.index import Bank
from problembank.bank.problem import Problem, covering
from problembank.bank.problem_file import is_bundled
from problembank.base.errors import CalculationError, InputError, Notice
from problembank.base.i18n import Message
from problembank.base.listing import first_few

from . import data, habits, leftovers, marking, mathematics, printed, solving, texts
from .findings import Finding

__all__ = ["Report", "check_problem"]


@dataclass(frozen=True, slots=True)
class Report:
    problem: str
    variants: int
    faults: tuple[Notice, ...]
    warnings: tuple[Notice, ...]


def check_problem(bank: Bank, problem_id: str) -> Report:
    """Test one problem. A file that cannot be loaded at all raises `InputError`."""
    problem = bank.problem(problem_id)
    found: dict[object, list[Finding]] = {}
    for finding in _findings(bank, problem):
        found.setdefault(finding.kind, []).append(finding)
    faults = tuple(_as_one(alike) for alike in found.values() if alike[0].is_fault)
    warnings = tuple(_as_one(alike) for alike in found.values() if not alike[0].is_fault)
    return Report(problem.id, len(problem.variants), faults, warnings)


def _as_one(alike: Sequence[Finding]) -> Notice:
    """Let one variant stand for all with the same fault."""
    notice, others = alike[0].notice, [finding.variant for finding in alike[1:] if finding.variant]
    message = Message("check.also", cause=notice.message, variants=first_few(others))
    return replace(notice, message=message) if others else notice


def _findings(bank: Bank, problem: Problem) -> Iterator[Finding]:
    work, tasks = bank.work_of([problem.id]), []
    thorough = set(covering(problem.variants))
    yield from data.out_of_line(problem)
    yield from data.stale_copies(problem)
    yield from mathematics.unreadable(problem)
    for variant in problem.variants:
        try:
            task = problem.task(variant)
        except InputError as error:
            if not isinstance(error, CalculationError):
                yield from solving.names_and_units(problem)
                yield Finding.of_error(solving.with_order(error, problem), problem)
                break
            yield Finding.of_error(error, problem, variant)
            continue
        yield from solving.design(task)
        if variant not in thorough:
            continue
        tasks.append(task)
        yield from texts.giveaways(task)
        for part in texts.rendering(task), marking.key(work, task):
            yield from _guarded(part, problem, variant)
    if not tasks:
        yield from texts.without_solution(problem)
        return
    yield from solving.examples(problem)
    yield from solving.results(tasks)
    yield from solving.idle_changes(tasks)
    yield from solving.choices_as_quizzes(tasks)
    yield from _guarded(texts.completeness(tasks), problem)
    yield from _guarded(marking.simulation(work, tasks), problem)
    if not is_bundled(problem.file):  # Printed guides repeat columns and give spare data.
        yield from data.alike(tasks)
        yield from printed.doubts(problem)
        yield from _guarded(habits.in_formulas(tasks), problem)
        yield from leftovers.unused_givens(tasks)
        yield from leftovers.own_tables(tasks)
        yield from leftovers.unmarked_options(tasks[0])


def _guarded(part: Iterator[Finding], problem: Problem, variant: str = "") -> Iterator[Finding]:
    """Go on with the other checks when one of them stops at a fault."""
    try:
        yield from part
    except InputError as error:
        yield Finding.of_error(error, problem, variant)
