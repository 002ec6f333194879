"""Checks of the solver: its designs are sound, and it reproduces its worked examples."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from itertools import takewhile

from problembank.bank.problem import Problem, Task
from problembank.bank.spec import Example
from problembank.base.errors import InputError, Notice, ProblemError
from problembank.base.i18n import Message
from problembank.quantities.units import resolve
from problembank.quantities.values import Sort, plain
from problembank.sources import yamlfile
from problembank.steps.entries import read_exact
from problembank.steps.formulas.syntax import names_in, parse
from problembank.steps.kinds.choice import Options
from problembank.steps.program import RunInstruction, StepInstruction
from problembank.steps.spec import StepSpec
from problembank.steps.trace import Given, Step

from .findings import Finding

_UNIT_FAULTS = ("formula.wrong_unit", "formula.mixed", "author.step_unit")
_UNITS_NAMED = 10


def design(task: Task) -> Iterator[Finding]:
    if not task.trace.asked:
        yield Finding.about(task.problem, "steps", "nothing_asked")
    for step in task.trace.steps.values():
        if step.spec.must and not step.value:
            finding = Finding.about(task.problem, step.name, "unsound", variant=task.variant)
            yield replace(finding, variant=task.variant)


def choices_as_quizzes(tasks: Sequence[Task]) -> Iterator[Finding]:
    """Find the listed choices that lead to nothing: whatever the student picks is right."""
    steps = [step for task in tasks for step in task.trace.steps.values()]
    used = {name for step in steps for name in step.inputs}
    used |= {
        name for spec in _specs(tasks[0].problem) for name in names_in(parse(spec.when or "0"))
    }
    for name, rule in {step.name: step.rule for step in steps if step.name not in used}.items():
        is_listed = isinstance(rule, Options) and rule.table is None and rule.members[1:]
        if is_listed and rule.asked and not rule.inputs:
            yield Finding.about(tasks[0].problem, name, "choice_as_quiz", is_fault=False)


def _specs(problem: Problem) -> list[StepSpec]:
    return [one.spec for one in problem.program if isinstance(one, StepInstruction)]


def results(tasks: Sequence[Task]) -> Iterator[Finding]:
    """Each named result is asked in some variant, and each variant asks for some result."""
    problem, asked = tasks[0].problem, {step.name for task in tasks for step in task.trace.asked}
    for name in problem.spec.results:
        if name not in asked:
            hint = yamlfile.nearest(name, asked)
            yield Finding.about(problem, "results", "result_not_asked", result=name, hint=hint)
    for task in tasks:
        if asked.intersection(problem.spec.results) and not problem.results(task.trace):
            finding = Finding.about(problem, "results", "no_result", variant=task.variant)
            yield replace(finding, variant=task.variant)


def names_and_units(problem: Problem) -> Iterator[Finding]:
    """Check the names and units of every step, going on past a faulty one by its declared unit."""
    sorts = {item.name: item.sort for item in next(iter(problem.data.values()))}
    written = takewhile(lambda i: not isinstance(i, RunInstruction), problem.program)
    steps = [instruction for instruction in written if isinstance(instruction, StepInstruction)]
    systems: set[object] = set()
    names, unknown = {step.spec.name for step in steps}, set[str]()
    for instruction in steps:
        spec, place = instruction.spec, instruction.place
        try:
            sorts[spec.name] = instruction.rule(sorts, problem.library).sort
        except ProblemError as error:
            cause = error.notice.message
            missing = cause.params["name"] if cause.key == "formula.unknown_name" else None
            if missing in names and missing not in unknown:
                cause = Message("author.set_later", name=missing)
            elif cause.key in _UNIT_FAULTS:
                cause = _with_units(
                    cause, getattr(spec, "formula", None) or getattr(spec, "check", None), sorts
                )
            system = getattr(spec, "solve", ())
            is_told = system in systems  # With an earlier unknown.
            systems |= {system} - {()}
            if error.notice.file:
                yield Finding.of_error(error, problem)
            elif missing not in unknown and not is_told:
                named = ProblemError("author.in_step", name=spec.name, cause=cause)
                yield Finding.of_error(named.at(place.file, place.line), problem)
            if (
                spec.unit
                and _is_unit(spec.unit)
                and error.notice.message.key != "formula.wrong_unit"
            ):
                sorts[spec.name] = Sort(unit=spec.unit)
            else:
                unknown.add(spec.name)


def with_order(error: InputError, problem: Problem) -> InputError:
    """Say so if an unknown name is a later step. `names_and_units` stops at a procedure."""
    told = error.notice.message
    cause = told.params["cause"] if told.key == "author.in_step" else None
    if isinstance(cause, Message) and cause.key == "formula.unknown_name":
        step, missing = told.params["name"], cause.params["name"]
        order = [spec.name for spec in _specs(problem)]
        if step in order and missing in order[order.index(step) + 1 :]:
            later = Message("author.set_later", name=missing)
            named = ProblemError("author.in_step", name=step, cause=later)
            return named.at(error.notice.file, error.notice.row)
    return error


def _with_units(cause: Message, formula: str | None, sorts: Mapping[str, Sort]) -> Message:
    """Add the unit of each name in the formula: the slip is often where one is declared."""
    units = [
        Message("check.in_unit" if sort.unit else "check.no_unit", name=name, unit=sort.unit)
        for name in names_in(parse(formula or "0"))[:_UNITS_NAMED]
        if (sort := sorts.get(name)) and sort.form == "number"
    ]
    if not units:
        return cause
    joined = reduce(lambda first, second: Message("check.and", first=first, second=second), units)
    return Message("check.with_units", cause=cause, units=joined)


def _is_unit(text: str) -> bool:
    try:
        resolve(text)
    except ProblemError:
        return False
    return True


def examples(problem: Problem) -> Iterator[Finding]:
    source = yamlfile.load(problem.file) if problem.spec.examples else None
    for place, example in enumerate(problem.spec.examples):
        for name, message in _mismatches(problem, example, place + 1):
            line = yamlfile.line_of(
                source, ["examples", place, "expect", name] if name else ["examples", place]
            )
            yield Finding(Notice(message, problem.file, line), True, (place, name))


def _mismatches(problem: Problem, example: Example, n: int) -> Iterator[tuple[str, Message]]:
    try:
        trace = problem.solve((example.variant or problem.variants[0]).zfill(2), example.set)
    except InputError as error:
        yield "", Message("check.in_example", n=n, cause=error.notice.message)
        return
    for name, wanted in example.expect.items():
        if name not in trace:
            hint = yamlfile.nearest(name, [*trace.steps, *trace.given])
            cause = Message("formula.unknown_name", name=name, hint=hint)
            yield name, Message("check.in_example", n=n, cause=cause)
        elif not _agrees(item := trace.item(name), wanted, example.tolerance):
            got = f"{_shown(plain(item.value))} {item.unit}".strip()
            yield name, Message("check.example", n=n, name=name, wanted=_shown(wanted), got=got)


def _shown(value: bool | float | str) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def _agrees(item: Given | Step, wanted: bool | float | str, share: float) -> bool:
    value: object = wanted
    if isinstance(wanted, str) or item.sort.form in ("row", "text"):
        try:
            value = read_exact(item, str(wanted).removesuffix(".0"), "ru")
        except InputError:
            return False
    if isinstance(value, float) and isinstance(item.value, float) and value != item.value:
        return abs(item.value - value) <= share * abs(value)
    return value == item.value


def idle_changes(tasks: Sequence[Task]) -> Iterator[Finding]:
    """Find the names under a procedure's `change` that are a step in no variant."""
    known = {name for task in tasks for name in task.trace.steps}
    for run in tasks[0].problem.program:
        if isinstance(run, RunInstruction):
            for name in sorted(run.change.keys() - known):
                hint = yamlfile.nearest(name, known)
                message = Message("formula.unknown_name", name=name, hint=hint)
                yield Finding(Notice(message, run.place.file, run.place.line), True, name)
