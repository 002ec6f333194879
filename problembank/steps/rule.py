"""What the step kinds are built on.

A rule is a step's description bound to the names before it. It takes a scope in SI and answers in
the step's own unit.
"""

import math
from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import itemgetter
from typing import Any, ClassVar, TypeAlias

from problembank.base.errors import CalculationError, ProblemError
from problembank.quantities.tables import Table
from problembank.quantities.units import convert, resolve
from problembank.quantities.values import Scope, Sort, Value, from_si

from .formulas import Formula, parse
from .formulas.syntax import names_in
from .spec import StepSpec

Entry: TypeAlias = dict[str, Any]
"""An item of a `steps:` list, as it is written."""

_MOST_REMEMBERED = 500
_MOST_RESULTS = 64


class Rule:  # No ABC: it would make every `isinstance` several times slower.
    kind: ClassVar[str]
    """The key that makes a step one of this kind."""
    asked_by_default: ClassVar[bool] = False
    sort: Sort
    is_measured = False
    """Whether it gives a computed number, right within a tolerance, rather than a decision."""

    def __init__(
        self, spec: StepSpec, sorts: Mapping[str, Sort], find_table: Callable[[str], Table]
    ) -> None:
        self.spec = spec
        self.asked = self.asked_by_default if spec.ask is None else spec.ask
        self.inputs: frozenset[str] = frozenset()
        self.tables: dict[str, Table] = {}
        self.formulas: list[Formula] = []
        self._sorts, self._find_table = dict(sorts), find_table
        self._bind()
        self._results: dict[object, Value] = {}
        self._read = itemgetter(*self.inputs) if self.inputs else lambda _: None
        self._twins = {self.asked: self}

    @abstractmethod
    def _bind(self) -> None:
        """Check the step's formulas and tables, and set `sort`."""

    @abstractmethod
    def compute(self, scope: Scope) -> Value:
        """Return the reference value, or raise `CalculationError`."""

    def result(self, scope: Scope) -> Value:
        """Return what `compute` does. Replays and variants repeat most inputs, so it is kept."""
        key = self._read(scope)
        value = self._results.get(key)
        if value is None:
            if len(self._results) > _MOST_RESULTS:
                self._results.clear()
            value = self._results[key] = self.compute(scope)
        return value

    def asking(self, asked: bool) -> "Rule":
        """Return the same rule with a box, or without one."""
        if asked not in self._twins:
            twin = copy(self)
            twin.asked = asked
            self._twins[asked] = twin
        return self._twins[asked]

    def _checked(self, source: str, unit: str | None) -> Formula:
        """Problems that share a method share its formulas, unless their tables differ."""
        sorts, units = tuple(map(self._sorts.get, names_in(parse(source)))), self.spec.units
        known = _checked_before(source, unit, sorts, None if units is None else (*units.items(),))
        for formula in known:
            if all(self._find_table(name) is table for name, table in formula.tables.items()):
                return formula
        known[:] = [formula := Formula(source, self._sorts, self._find_table, unit, units)]
        return formula

    def _formula(self, source: str, unit: str | None = None) -> Formula:
        formula = self._checked(source, unit)
        self.formulas.append(formula)
        self.inputs |= set(formula.names) - {self.spec.name}
        self.tables |= formula.tables
        return formula

    def _typed(self, source: str, form: str, unit: str | None = None) -> Formula:
        formula = self._formula(source, unit)
        if formula.sort.form != form:
            key = "formula.not_a_condition" if form == "bool" else "formula.wrong_form"
            raise ProblemError(key, piece=source)
        return formula

    def _table(self, name: str) -> Table:
        return self.tables.setdefault(name, self._find_table(name))

    def number(self, formula: Formula, scope: Scope) -> float:
        """Evaluate one of the rule's formulas, in the step's unit."""
        if formula.number is not None:
            return formula.number
        value = from_si(formula.evaluate(scope), self.sort.unit)
        assert isinstance(value, float)
        if math.isinf(value) and not self.spec.infinite:
            raise CalculationError("formula.no_value", formula=formula.source)
        return value


@lru_cache(maxsize=8192)
def _checked_before(*_key: object) -> list[Formula]:
    return []


@dataclass(frozen=True, slots=True)
class Kind:
    """What a file of `kinds/` offers, as `KIND`."""

    name: str
    keys: type[StepSpec]
    """Has the kind's own keys as fields, `name` among them."""
    bind: Callable[[Any, Mapping[str, Sort], Callable[[str], Table]], Rule]
    formulas: tuple[str, ...]
    """The keys that hold formulas, in which a method's names are changed."""
    takes: tuple[str, ...] = ()
    """Which of the keys that `StepSpec` adds it takes."""
    holds: str = ""
    """The key under which an entry lists further steps."""
    expand: Callable[[Entry, str], list[Entry]] | None = None
    """Turns an entry into the steps that it stands for, given the name of the problem's folder."""
    numbered: str = ""
    """An entry without a name is called so, with its number among those of its kind."""


class Computed(Rule):
    """One expression over earlier names, written under the key of its kind."""

    def _expression(self, source: str) -> Formula:
        return self._formula(source, self.spec.unit)

    def _bind(self) -> None:
        self.formula = self._expression(getattr(self.spec, self.kind))
        self.sort = self.formula.sort
        self.is_measured = self.sort.form == "number"
        needs = self.inputs, dict(self.tables)
        self.mistakes = [
            self._typed(m.formula, "number", self.sort.unit) for m in self.spec.mistakes
        ]
        self.inputs, self.tables = needs

    def compute(self, scope: Scope) -> Value:
        if self.sort.form == "number":
            return self.number(self.formula, scope)
        value: Value = self.formula.evaluate(scope)
        return value


class Filtered(Rule):
    """A rule whose conditions speak of the candidate by the step's own name."""

    among: list[Formula]
    seen_as: Mapping[Any, Any] = {}
    """Catalogue rows as a student has read them. They count in every test but `among`."""

    def _offered(self, members: Sequence[Any], scope: Scope, slack: float) -> list[Any]:
        """Return the members that meet `among`. Few values decide that, so it is remembered."""
        key = slack, *[scope[name] for name in self._among_reads]
        offered = self._offers.get(key)
        if offered is None:
            if len(self._offers) > _MOST_REMEMBERED:
                self._offers.clear()
            offered = self._offers[key] = self.meeting(members, self.among, scope, slack)
        return offered

    @cached_property
    def _among_reads(self) -> list[str]:
        return list({name for test in self.among for name in test.names} - {self.spec.name})

    @cached_property
    def _offers(self) -> dict[tuple[object, ...], list[Any]]:
        return {}

    def _conditions(self, sources: Sequence[str]) -> list[Formula]:
        self._sorts[self.spec.name] = self.sort
        return [self._typed(source, "bool") for source in sources]

    def meeting(
        self, candidates: Sequence[Any], tests: Sequence[Formula], scope: Scope, slack: float = 0.0
    ) -> list[Any]:
        """Keep the candidates that pass every test. One that breaks a test does not pass."""
        if not tests:
            return list(candidates)
        name, factor = self.spec.name, resolve(self.sort.unit).factor
        trial, kept = {read: scope[read] for read in self.inputs}, []
        seen_as = {} if tests is self.among else self.seen_as
        for candidate in candidates:
            seen = seen_as.get(candidate, candidate) if seen_as else candidate
            trial[name] = seen * factor if isinstance(seen, float) else seen
            try:
                for test in tests:
                    if not test.evaluate(trial, slack):
                        break
                else:
                    kept.append(candidate)
            except CalculationError:
                continue
        return kept


@lru_cache(maxsize=256)
def series_members(table: Table, unit: str) -> Sequence[float]:
    column = next(iter(table.columns.values()))
    if column.is_text or resolve(column.unit).dimension != resolve(unit).dimension:
        raise ProblemError("author.series_unit", table=table.name, unit=unit or "1")
    return [float(f"{convert(row[column.name], column.unit, unit):.12g}") for row in table.rows]
