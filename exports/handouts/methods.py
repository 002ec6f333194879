"""What a work's booklet holds, and under which numbers.

The numbers come from the work's problems alone, so they are the same in every run and group.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from math import gcd

from problembank.bank.diagrams import with_diagrams
from problembank.bank.problem import Problem, Task
from problembank.bank.work import Work
from problembank.base.errors import InputError
from problembank.quantities.tables import Table
from problembank.steps.short_form import ShortForm
from problembank.steps.trace import Step
from problembank.wording import Field, PrintedTable
from problembank.wording.form import field, listed_steps, steps_to_take
from problembank.wording.phrases import InBooklet, Phrases

from ..labels import Labels
from .task_texts import printed_table

_SAMPLE = 25
"""Variants of a problem from which its method is drawn up. A sheet prints what they lack."""


@dataclass(slots=True)
class Item:
    """A numbered line of a method."""

    line: Field
    uses: int = 0
    """How many of the variants have it."""


@dataclass(frozen=True, slots=True)
class Method:
    number: int
    problem: Problem
    items: Sequence[Item]
    variants: int


class Contents:
    def __init__(self, problems: Sequence[Problem], lang: str) -> None:
        self.problems, self._lang = problems, lang
        self.tables: dict[PrintedTable, Table] = {}
        for task in (task for problem in problems for task in _sample(problem)):
            steps = steps_to_take(task.trace, ShortForm(tuple(s.name for s in task.results), {}))
            for table in _tables(task, steps):
                self.tables.setdefault(printed_table(table, lang), table)
        self._numbers = {table: place for place, table in enumerate(self.tables, 1)}
        self.method = cache(self._method)
        self.lines = lru_cache(maxsize=1024)(self._lines)

    def table_number(self, table: Table) -> int | None:
        return self._numbers.get(printed_table(table, self._lang))

    def _lines(self, task: Task) -> list[Field]:
        """Return a short task's method, in words that hold for other variants too."""
        trace, spec = task.trace, task.problem.spec
        stated = frozenset(name for name in spec.given if not trace.given[name].hidden)
        booklet = InBooklet(self.table_number, stated)
        fixed, given = task.short.fixed if task.short else {}, Labels(self._lang)("on_your_sheet")
        steps = (step for step in listed_steps(trace, task.short) if not step.spot)
        lines = (field(Phrases(step, trace, self._lang, booklet)) for step in steps)
        return [_told(line, given if line.name in fixed else line.hint) for line in lines]

    def _method(self, name: str) -> Method | None:
        """Merge the variants' lines: a new one goes after the line that it follows."""
        ids = [problem.id for problem in self.problems]
        if name not in ids:
            return None
        problem, items = self.problems[ids.index(name)], list[Item]()
        tasks = [task.shortened() for task in _sample(problem)]
        for lines, uses in Counter(tuple(self.lines(task)) for task in tasks).items():
            place = 0
            for line in lines:
                known = [item.line for item in items]
                if line in known:
                    place = known.index(line)
                else:
                    while place < len(known) and known[place].name == line.name:
                        place += 1
                    items.insert(place, Item(line))
                items[place].uses += uses
                place += 1
        if any(item.uses < len(tasks) for item in items):
            sections = [item.line.section for item in items]
            items.sort(key=lambda item: sections.index(item.line.section))
        return Method(ids.index(name) + 1, problem, items, len(tasks))


@lru_cache(maxsize=8192)
def _told(line: Field, hint: str) -> Field:
    return replace(line, asked=False, hint=hint)


def contents(work: Work, lang: str) -> Contents:
    problems = map(work.problem, work.problem_ids)
    return _contents(tuple(map(with_diagrams, problems) if work.spec.diagrams else problems), lang)


_contents = lru_cache(maxsize=8)(Contents)


def tables_needed(task: Task) -> list[Table]:
    return _tables(task, steps_to_take(task.trace, task.short) if task.short else [])


def _tables(task: Task, steps: Sequence[Step]) -> list[Table]:
    fixed = task.short.fixed if task.short else {}
    read = {name for step in steps if step.name not in fixed for name in step.rule.tables}
    rows = (task.trace.item(name).sort.table for step in steps for name in step.inputs)
    read |= {table.name for table in rows if table} | set(task.problem.spec.tables)
    return [table for table in task.problem.tables(task.trace) if table.name in read]


def _sample(problem: Problem) -> Iterator[Task]:
    """Yield variants from all over the table, in which each digit may set other data."""
    variants = problem.variants
    size = len(variants)
    stride = next(n for n in range(37, 38 + size) if gcd(n, size) == 1)
    for place in sorted(n * stride % size for n in range(min(size, _SAMPLE))):
        try:
            yield problem.task(variants[place])
        except InputError:
            continue  # It is for `check` to report, and need not be anyone's variant.
