"""A task as the store keeps it."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from problembank.bank.diagrams import with_diagrams
from problembank.bank.index import Bank
from problembank.bank.problem import GUIDE, Task
from problembank.bank.work import Work
from problembank.base.i18n import pick
from problembank.steps.short_form import ShortForm


def freeze(task: Task) -> dict[str, Any]:
    """Return all that a sheet prints of a task and that later edits must not change."""
    kept: dict[str, Any] = {
        "problem": task.problem.id,
        "variant": task.variant,
        "version": task.problem.version,
        "data": task.frozen,
        "editions": {name: own[0] for name, own in task.editions.items() if own[0]},
    }
    if task.trace.diagrams:
        kept["diagrams"] = True
    if task.short:
        return {**kept, "short": {"boxes": task.short.boxes, "fixed": task.short.fixed}}
    return kept


def is_personal(tasks: Iterable[dict[str, Any]]) -> bool:
    return any(GUIDE in given for kept in tasks for given in kept["data"].values())


@lru_cache(maxsize=4096)
def stages_of(task: Task) -> Mapping[str, str]:
    """Return each step's stage."""
    return {step.name: pick(step.section, "en") for step in task.trace.steps.values()}


class _Same:
    """A value from the store as a key. Equal rows share one value, which is never changed."""

    def __init__(self, value: Any) -> None:
        self.value = value

    def __hash__(self) -> int:
        return id(self.value)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.value is self.value


def work_of(bank: Bank, definition: Mapping[str, Any]) -> Work:
    """Return the work that was issued with this definition."""
    return _work_of(bank, _Same(definition))


@lru_cache(maxsize=64)
def _work_of(bank: Bank, definition: _Same) -> Work:
    return bank.work_from(definition.value)


def thaw(bank: Bank, tasks: Iterable[dict[str, Any]]) -> tuple[Task, ...]:
    """Return stored tasks with the data, tables and form that were issued, and today's solvers."""
    return tuple(_thawed(bank, kept) for kept in tasks)


def _thawed(bank: Bank, kept: dict[str, Any]) -> Task:
    problem, short = bank.problem(kept["problem"], kept.get("version")), kept.get("short")
    problem = with_diagrams(problem) if kept.get("diagrams") else problem
    task = problem.issued(kept["variant"], kept["data"], kept.get("editions", {}))
    return task.in_form(short and ShortForm(tuple(short["boxes"]), short["fixed"]))
