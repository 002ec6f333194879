"""What the author wrote and the solution does not read as she meant: givens, rows, options."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from problembank.bank.problem import Task
from problembank.bank.problem_file import SOLVER_FILE
from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.quantities.tables import Row, Table
from problembank.quantities.values import Scheme
from problembank.sources import yamlfile
from problembank.sources.table_file import TABLE_SUFFIXES

from .findings import Finding
from .mathematics import texts_in

_NO_SPACE = re.compile(r"right\s*:", re.IGNORECASE)
_MOST_ROWS = 300


def unused_givens(tasks: Sequence[Task]) -> Iterator[Finding]:
    """A load that is in the table and in no formula or scheme was most likely forgotten."""
    problem = tasks[0].problem
    if problem.library.own_file(SOLVER_FILE).exists():
        return
    used = {name for task in tasks for step in task.trace.steps.values() for name in step.inputs}
    values = (item.value for task in tasks for item in task.trace.given.values())
    written = {repr(value.data) for value in values if isinstance(value, Scheme)}
    used |= set(re.findall(r"\w+", " ".join([*written, repr(problem.spec.steps)])))
    for name in problem.spec.given:
        if name not in used and tasks[0].trace.given[name].sort.form == "number":
            yield Finding.about(problem, name, "unused_given", is_fault=False)


def own_tables(tasks: Sequence[Task]) -> Iterator[Finding]:
    problem = tasks[0].problem
    steps = [step for task in tasks for step in task.trace.steps.values()]
    selected = {step.sort.table for step in steps if step.kind == "select"}
    for name, table in {k: v for task in tasks for k, v in task.trace.tables.items()}.items():
        paths = (problem.file.with_name(name + suffix) for suffix in TABLE_SUFFIXES)
        if path := next((path for path in paths if path.exists()), None):
            for message in _disorder(table, is_catalogue=table in selected):
                yield Finding(Notice(message, path), False, path)


def _disorder(table: Table, *, is_catalogue: bool) -> Iterator[Message]:
    for first, second in combinations(table.rows[:_MOST_ROWS], 2):
        if is_catalogue and _is_larger(first, second):
            yield Message("check.larger_first", first=first.name, second=second.name)
        is_same = all(first.cells[key] == second.cells[key] for key in table.keys)
        if is_same and not is_catalogue and first.cells != second.cells:
            yield Message("check.key_twice", text=first.name)


def _is_larger(one: Row, other: Row) -> bool:
    pairs = zip(one.si.values(), other.si.values(), strict=True)
    gaps = [a - b for a, b in pairs if isinstance(a, float) and isinstance(b, float)]
    return bool(gaps) and min(gaps) > 0


def unmarked_options(task: Task) -> Iterator[Finding]:
    """`right:Hooke` with no space is a text, and would be printed as a wrong option."""
    file = task.problem.file
    for key, line, text in texts_in(yamlfile.load(file), "", None):
        if key == "options" and _NO_SPACE.match(text):
            yield Finding(Notice(Message("check.right_as_text", text=text), file, line), True, text)
