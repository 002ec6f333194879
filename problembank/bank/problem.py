"""A problem: a statement, a table of variants and a reference solver."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, partial
from itertools import islice, product
from pathlib import Path
from typing import Any

from problembank.base.errors import CalculationError, InputError, ProblemError
from problembank.base.i18n import Text
from problembank.quantities.tables import Table
from problembank.quantities.tolerance import Tolerance, ToleranceSpec, combine
from problembank.quantities.values import Value, plain
from problembank.sources.yamlfile import nearest
from problembank.steps.calculation import Calculation, Programs, Replay
from problembank.steps.defaults import default_in_replay, sound_design
from problembank.steps.entries import read_exact
from problembank.steps.library import Library
from problembank.steps.program import Instruction
from problembank.steps.short_form import ShortForm, plan
from problembank.steps.trace import Given, Step, Trace, ancestors

from .givens import Frozen, freeze, thaw
from .spec import ProblemSpec

GUIDE = "guide"
"""Marks a personal number in frozen data, and holds the variant's value."""
MOST_EDITIONS = 16
"""Combinations of them, for a problem that reads several catalogues."""


@dataclass(frozen=True, slots=True, eq=False)
class Task:
    """One problem with one variant's data, solved with the default choices.

    A problem makes each of its tasks once, so a task can be the key of a cache.
    """

    problem: "Problem"
    variant: str
    trace: Trace
    short: ShortForm | None = None
    """Set in the short form, whose `trace` asks for its boxes alone."""
    ways: Mapping[str, int] = field(default_factory=dict)
    """For a marking of the short form: which of the `other_ways` to take at a hidden rounding."""
    personal: Mapping[str, Any] = field(default_factory=dict)
    """For each given that is the student's own, the variant's value that it replaces."""

    @property
    def results(self) -> list[Step]:
        return self.problem.results(self.trace)

    @property
    def frozen(self) -> Frozen:
        data = freeze(self.problem.data_of(self.trace))
        return {**data, **{name: {**data[name], GUIDE: v} for name, v in self.personal.items()}}

    @property
    def editions(self) -> dict[str, list[str]]:
        """For each table that it reads, the editions that are right; the first is printed."""
        rows = (item.sort.table for item in self.trace.given.values())
        tables = (*self.problem.tables(self.trace), *filter(None, rows))
        return {one.name: self.problem.library.accepted_editions(one.name) for one in tables}

    def in_other_editions(self) -> Iterator["Task"]:
        """Yield the task as each other choice of editions gives it, where that has a solution."""
        editions = self.editions
        for chosen in islice(product(*editions.values()), 1, MOST_EDITIONS):
            with suppress(ProblemError):
                problem = self.problem.printed_with(dict(zip(editions, chosen, strict=True)))
                yield problem.task(self.variant, self.frozen).in_form(self.short)

    def as_first_issued(self) -> "Task":
        """Return the task without the constants that its problem has gained."""
        return self.problem.task(self.variant, {**self.frozen, **self.problem.before}).in_form(
            self.short
        )

    @property
    def full(self) -> "Task":
        """The task with every step asked."""
        return self.problem.task(self.variant, self.frozen) if self.short else self

    def shortened(self) -> "Task":
        """Return the task in the short form, as a new sheet would have it."""
        return self if self.short else _shortened(self)

    def in_form(self, short: ShortForm | None) -> "Task":
        """Return the task in a short form that was issued, whatever its defaults are now."""
        if short is None:
            return self
        return _in_form(self, short.boxes, tuple(short.fixed.items()))


@lru_cache(maxsize=8192)
def _shortened(task: Task) -> Task:
    problem, results = task.problem, [step.name for step in task.results]
    run = partial(problem.replay, task.trace)
    return task.in_form(plan(task.trace, results, run, problem.tolerance))


@lru_cache(maxsize=8192)
def _in_form(task: Task, boxes: tuple[str, ...], values: tuple[tuple[str, Any], ...]) -> Task:
    trace, fixed = task.trace, dict(values)

    def as_fixed(step: Step) -> Value | None:
        if step.name in fixed:
            return _override(step, fixed[step.name])
        return default_in_replay(step, task.trace)

    if any(name in trace and plain(trace.value(name)) != value for name, value in values):
        trace = task.problem.replay(trace, as_fixed)
    short = ShortForm(boxes, fixed)
    return replace(task, trace=short.applied_to(trace), short=short)


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    file: Path
    spec: ProblemSpec
    version: str
    """A digest of the problem's own files and the methods that it uses."""
    data: Mapping[str, Sequence[Given]]
    """The givens and constants of each variant."""
    program: Sequence[Instruction]
    library: Library
    _reload: Callable[[Mapping[str, str]], "Problem"] | None = field(default=None, repr=False)
    _reloaded: dict[str, "Problem"] = field(default_factory=dict, repr=False)
    _programs: Programs = field(default_factory=dict, repr=False)
    _tasks: dict[tuple[str, str], Task] = field(default_factory=dict, repr=False)

    @property
    def title(self) -> Text:
        return self.spec.title

    @property
    def language(self) -> str:
        """The language of the problem's guide: the one it has besides English."""
        return next((lang for lang in self.spec.statement if lang != "en"), "en")

    @property
    def variants(self) -> list[str]:
        return sorted(self.data)

    @property
    def digits(self) -> int:
        """How many digits its variants have: three if a column is read by the third-last."""
        return len(next(iter(self.data)))

    def variant_for(self, variant: str) -> str:
        """Return the problem's own variant for a student's, which its table may not have."""
        own = variant[-self.digits :].zfill(self.digits)
        return own if own in self.data else fold_variant(own, self.variants)

    def _given(self, variant: str) -> Sequence[Given]:
        if variant.zfill(self.digits) not in self.data:
            known = self.variants
            shown = ", ".join(known) if len(known) < 30 else f"{known[0]}…{known[-1]}"
            raise InputError("bank.no_variant", problem=self.id, variant=variant, known=shown)
        return self.data[variant.zfill(self.digits)]

    def freeze(self, variant: str) -> Frozen:
        """Return all that a student is given, as JSON, so that later edits cannot change it."""
        return freeze(self._given(variant))

    def task(self, variant: str, frozen: Frozen | None = None) -> Task:
        """Return a variant with its reference solution, from frozen data if there is any."""
        key = variant, repr(frozen)
        if key not in self._tasks:
            if frozen is None:
                task = Task(self, variant, self.reference(self._given(variant)))
            elif variant in self.data and frozen == self.freeze(variant):
                task = self.task(variant)
            else:
                given = thaw({**self.before, **frozen}, self.data[self.variant_for(variant)])
                own = {
                    g.name: frozen[g.name][GUIDE] for g in given if GUIDE in frozen.get(g.name, ())
                }
                task = Task(self, variant, self.reference(given), personal=own)
            self._tasks[key] = task
        return self._tasks[key]

    def solvable_tasks(self, variants: Iterable[str] | None = None) -> Iterator[Task]:
        """Yield the task of each variant, or of some. A faulty one is for `check` to report."""
        for variant in covering(self.variants) if variants is None else variants:
            with suppress(InputError):
                yield self.task(variant)

    def printed_with(self, editions: Mapping[str, str]) -> "Problem":
        """Return the problem on these editions of its tables, and the oldest of the others."""
        key = repr(sorted(editions.items()))
        if self._reload and key not in self._reloaded:
            self._reloaded[key] = self._reload(editions)
        return self._reloaded.get(key, self)

    def issued(self, variant: str, frozen: Frozen, editions: Mapping[str, str]) -> Task:
        """Return a task as it was printed: with its data, and its editions of the tables."""
        key = variant, repr((frozen, editions))
        if key not in self._tasks:
            task = None
            with suppress(ProblemError):  # It may have a solution only in its own editions.
                task = self.task(variant, frozen)
            if task is None or any(
                self.library.edition(name, editions) != own[0]
                for name, own in task.editions.items()
            ):
                task = self.printed_with(editions).task(variant, frozen)
            self._tasks[key] = task
        return self._tasks[key]

    @cached_property
    def before(self) -> Frozen:
        """The constants that have another value on sheets issued before they were added."""
        given = {item.name: item for item in next(iter(self.data.values()))}
        return {
            name: {"value": constant.before, "unit": given[name].unit}
            for name, constant in self.spec.constants.items()
            if constant.before is not None
        }

    def results(self, trace: Trace) -> list[Step]:
        """Return the steps that the statement asks to find.

        Unless the author names them, they are the answers that lead to no other, conclusions aside.
        """
        if self.spec.results:
            return [step for step in trace.asked if step.name in self.spec.results]
        answers = [step for step in trace.asked if step.kind != "check"] or trace.asked
        used = ancestors(trace.steps, (name for step in answers for name in step.inputs))
        return [step for step in answers if step.name not in used]

    def reference(self, given: Sequence[Given]) -> Trace:
        """Solve any data with default choices."""
        return sound_design(partial(self.run, given))

    def data_of(self, trace: Trace) -> list[Given]:
        """Return what a trace started from, without what its solver took from a scheme."""
        return [trace.given[name] for name in (*self.spec.given, *self.spec.constants)]

    def run(self, given: Sequence[Given], replay: Replay | None = None) -> Trace:
        calculation = Calculation(given, self.library, self._programs, replay)
        calculation.run(self.program)
        return calculation.trace

    def replay(self, trace: Trace, replay: Replay) -> Trace:
        """Run again on the data of a trace."""
        return self.run(self.data_of(trace), replay)

    def tolerance(self, step: Step, work: ToleranceSpec | None = None) -> Tolerance:
        """Return a step's tolerance: its own settings, then the problem's, then the work's."""
        return combine(work, self.spec.tolerance, step.spec.tolerance)

    def solve(self, variant: str, overrides: Mapping[str, Any] | None = None) -> Trace:
        """Return the solution, going on from any givens or steps that `overrides` sets.

        A number is in the step's unit; text is read as a typed answer is.
        """
        trace = self.task(variant).trace
        if not overrides:
            return trace
        given = [
            replace(g, value=_override(g, overrides[g.name])) if g.name in overrides else g
            for g in self.data_of(trace)
        ]
        if overrides.keys() & self.spec.given.keys():
            with suppress(CalculationError):  # The other overrides may be what makes it solvable.
                trace = self.reference(given)

        def replay(step: Step) -> Value | None:
            if step.name in overrides:
                return _override(step, overrides[step.name])
            return default_in_replay(step, trace)

        solved = self.run(given, replay)
        for name in overrides:
            known = [*solved.steps, *(item.name for item in given)]
            if name not in known:
                hint = nearest(name, known)
                raise InputError("bank.no_step", problem=self.id, name=name, hint=hint)
        return solved

    def tables(self, trace: Trace) -> list[Table]:
        """Return the reference tables that a student needs for this problem."""
        try:
            listed = {name: self.library.table(name) for name in self.spec.tables}
        except ProblemError as error:
            raise error.at(self.file) from None
        return list({**trace.tables, **listed}.values())


def _override(item: Given | Step, value: object) -> Value:
    if isinstance(value, int | float) and item.sort.form == "number":
        return float(value)
    text = {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)
    try:
        return read_exact(item, text.removesuffix(".0"), "ru")
    except InputError as error:
        raise InputError("bank.bad_override", name=item.name, text=text) from error


def covering(variants: Sequence[str]) -> list[str]:
    """Return the variants; of a thousand, a hundred in which every two rows of the table meet."""
    return [one for one in variants if len(one) < 3 or sum(map(int, one)) % 10 == 0]


def fold_variant(variant: str, available: Sequence[str]) -> str:
    """Map a variant onto a shorter table. For a table of 01 to 10 this is the last digit."""
    number, count = int(variant), len(available)
    from_one = [int(name) for name in available] == list(range(1, count + 1))
    return available[(number - from_one) % count]
