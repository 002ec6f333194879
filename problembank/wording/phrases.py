"""The pieces of sentences that the answer form and the worked solution share."""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from problembank.base.i18n import pick, tr
from problembank.quantities.tables import Table
from problembank.quantities.units import convert
from problembank.steps.formulas import Formula
from problembank.steps.formulas.syntax import number_of, walk
from problembank.steps.kinds.choice import Options, Range
from problembank.steps.kinds.standard import Rounded
from problembank.steps.trace import Step, Trace

from .clauses import Clauses, listed
from .coherent import units_to_take
from .markup import escape, in_a_sentence
from .quantities import number, quantity, unit_name, value_name
from .quiz import full_label
from .symbols import authored, has_symbol, symbol
from .typesetting import Typesetter


class InBooklet(NamedTuple):
    """What a method's line needs in order to serve every variant."""

    table_number: Callable[[Table], int | None]
    stated: frozenset[str]
    """The givens that each student's statement tells, and the line must not."""


class Phrases:
    def __init__(
        self, step: Step, trace: Trace, lang: str, booklet: InBooklet | None = None
    ) -> None:
        self.step, self.trace, self.lang, self.booklet = step, trace, lang, booklet

    def say(self, key: str, **params: object) -> str:
        return tr(f"wording.{key}", self.lang, **params)

    def typeset(self, formula: Formula) -> Typesetter:
        stated = self.booklet.stated if self.booklet else ()
        return Typesetter(formula, self.step, self.trace, self.lang, stated)

    @property
    def label(self) -> str:
        if self.step.kind == "options":
            return full_label(self.step, self.trace, self.lang)
        label = authored(pick(self.step.label, self.lang))
        return label or ("" if has_symbol(self.step) else escape(self.step.name))

    @property
    def symbol(self) -> str:
        return symbol(self.step, self.lang) if has_symbol(self.step) else ""

    def title(self, table: Table) -> str:
        return authored(pick(table.title, self.lang))

    def cited(self, table: Table) -> str:
        """Return what follows the word “table”: its number in the booklet, if any, and title."""
        place = self.booklet.table_number(table) if self.booklet else None
        return sentences(str(place or ""), self.say("quoted", text=self.title(table)))

    def clauses(self, formula: Formula) -> Clauses:
        return Clauses(self.typeset(formula), self.lang)

    def amount(self, formula: Formula, *, with_unit: bool = True, case: str = "") -> str:
        """Return a limit or a default: a number with the step's unit, or a formula in letters."""
        value = number_of(formula.tree)
        if value is not None:
            return quantity(value, self.step.unit if with_unit else "", self.lang)
        return self.clauses(formula).value(formula.tree, case)

    def limits(self, rule: Range) -> dict[str, str]:
        unit_twice = number_of(rule.high.tree) is None or self.step.unit == "deg"
        return {
            "low": self.amount(rule.low, with_unit=unit_twice, case="_of"),
            "high": self.amount(rule.high, case="_of"),
        }

    def members(self, rule: Options) -> str:
        names = (escape(value_name(m, self.lang, self.step.words)) for m in rule.members)
        return f"{'; '.join(names)} {unit_name(self.step.unit, self.lang)}".strip()

    def conditions(self, formulas: Sequence[Formula], key: str = "provided") -> str:
        shown = [self.clauses(formula).condition(formula.tree) for formula in formulas]
        key = "provided_all" if key == "provided" and shown[1:] else key
        return self.say(key, conditions="; ".join(shown)) if shown else ""

    def series(self, rule: Rounded) -> str:
        first, step = rule.spec.standard[0], rule.spec.step
        if not isinstance(first, str):
            members = "; ".join(number(float(m), self.lang) for m in rule.spec.standard)
            return self.say("to_listed", members=members)
        if first in rule.tables:
            table = rule.tables[first]
            place = self.booklet.table_number(table) if self.booklet else None
            key = "to_numbered_table" if place else "to_table"
            return self.say(key, table=self.title(table), n=place)
        if step:
            return self.say("to_multiple", step=quantity(step, self.step.unit, self.lang))
        return self.say(f"to_{first}")

    def empirical_units(self, formula: Formula) -> str:
        """Say in which units an empirical formula takes its inputs and gives its result."""
        setter = self.typeset(formula)
        units = {setter.symbols(node): unit for node, unit in formula.scaled.items()}
        if units and formula.sort.form == "number" and formula.result_unit != self.step.unit:
            units[self.symbol] = formula.result_unit
        return self._in_units("here", units)

    def units_advice(self, formula: Formula) -> str:
        """Say how to come by the unit of the box."""
        setter, unit = self.typeset(formula), self.step.unit
        if formula.sort.form != "number":
            return self.empirical_units(formula)
        inputs = formula.scaled or units_to_take(formula)
        advice = self._in_units("put_in", {setter.symbols(n): own for n, own in inputs.items()})
        factor = convert(1.0, formula.result_unit, unit)
        if math.isclose(factor, 1):
            return advice
        key, by = ("multiply", factor) if factor > 1 else ("divide", 1 / factor)
        gives, wanted = self._spelt(formula.result_unit), self._spelt(unit)
        by_how_much = number(float(f"{by:.9g}"), self.lang)
        return sentences(advice, self.say(key, gives=gives, unit=wanted, by=by_how_much))

    def _in_units(self, key: str, units: Mapping[str, str]) -> str:
        groups: dict[str, list[str]] = {}
        for name, unit in units.items():
            groups.setdefault(unit, []).append(f"${name}$")
        parts = [
            self.say("taken_in", symbol=listed(names, self.lang), unit=self._spelt(unit))
            for unit, names in groups.items()
            if unit
        ]
        return self.say(key, units=", ".join(parts)) if parts else ""

    def _spelt(self, unit: str) -> str:
        spelt = {"deg": "in_degrees", "m": "in_metres"}.get(unit)
        return self.say(spelt) if spelt else unit_name(unit, self.lang)

    def tables_read(self, formula: Formula, *, with_numbers: bool, by_name: bool = False) -> str:
        """Say which tables a formula reads, and at which values; `by_name`, also what it reads."""
        if not formula.tables:
            return ""
        setter, is_lookup = self.typeset(formula), self.step.kind == "lookup"
        reads: dict[tuple[Table, str], list[str]] = {}
        keys: set[ast.expr] = set()
        for node in walk(formula.tree):
            found = setter.column(node)
            if found is None or node in keys:
                continue
            call = node.value if isinstance(node, ast.Attribute) else node
            arguments = call.args if isinstance(call, ast.Call) else []
            if not arguments and not is_lookup and self._is_picked(call):
                continue
            keys.update(inner for argument in (call, *arguments) for inner in walk(argument))
            names = reads.setdefault(
                (found[0], self._at(setter, found[0], arguments, with_numbers)), []
            )
            names += [] if found[1].is_text else [f"${setter.symbols(node)}$"]
        parts = []
        for (table, at), names in reads.items():
            if not names and len(reads) > 1:
                continue  # It only tells which of the other tables to read.
            key = "values_from" if by_name and names and not is_lookup else "data_from"
            what = listed(list(dict.fromkeys(names)), self.lang)
            key = "lookup" if key == "data_from" and (is_lookup or at) else key
            parts.append(self.say(key, table=sentences(self.cited(table), at), what=what))
            if at and "interpolate" in table.keys.values():
                parts.append(self.say("interpolate"))
        return " ".join(parts)

    def _is_picked(self, row: ast.expr) -> bool:
        """An earlier line has named the table of a row that the student picked from it."""
        return isinstance(row, ast.Name) and row.id in self.trace.steps

    def _at(
        self, setter: Typesetter, table: Table, arguments: Sequence[ast.expr], with_numbers: bool
    ) -> str:
        """Return “for z and v”, or in brackets the values with their columns' names."""
        parts, are_symbols = [], not with_numbers
        for key, node in zip(table.keys or table.columns, arguments, strict=False):
            column, names = (
                table.columns[key],
                [n.id for n in walk(node) if isinstance(n, ast.Name)],
            )
            forms = [setter.symbols(node, all_branches=not with_numbers)]
            forms += [setter.numbers(node)] if with_numbers else []
            is_constant = not column.is_text and not any(name in self.trace for name in names)
            if is_constant and (column.symbol or not column.label):
                forms.insert(0, symbol(column, self.lang))
            text = f"${' = '.join(dict.fromkeys(forms))}$"
            label = in_a_sentence(authored(pick(column.label, self.lang)))
            is_given = column.is_text and self.trace.steps.keys().isdisjoint(names)
            if (
                is_given
                and self.booklet
                and not arguments[1:]
                and {*names} & {*self.booklet.stated}
            ):
                return ""
            is_named = label and (is_given or (is_constant and not column.symbol))
            parts.append(f"{label}: {text}" if is_named else text)
            are_symbols &= not (is_constant or column.is_text)
        if are_symbols and parts:
            return self.say("depending_on", values=listed(parts, self.lang))
        return f"({'; '.join(parts)})" if parts else ""


def sentences(*parts: str) -> str:
    return " ".join(filter(None, parts))
