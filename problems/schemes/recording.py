"""Steps made from a scheme: their texts, and putting them into a calculation."""

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import Any

from problembank.base.errors import ProblemError
from problembank.base.i18n import LANGUAGES, pick, tr
from problembank.quantities.unit_labels import declared_unit
from problembank.quantities.values import Scheme, Sort
from problembank.steps.calculation import Calculation
from problembank.steps.kinds.formula import Calculated, FormulaKeys
from problembank.steps.trace import Given, Step, Trace
from problembank.wording.quantities import quantity_latex
from problembank.wording.typesetting import Typesetter

from .algebra import literals
from .reading import no_table, scope_of, sorts_of, words_in

Entry = dict[str, Any]
"""A step or a section, as a `steps:` list has it."""


def words(key: str, /, **params: object) -> dict[str, str]:
    """A message in every language. A parameter may be such a text too."""
    return {
        lang: tr(
            f"structure.{key}",
            lang,
            **{name: pick(v, lang) if isinstance(v, dict) else v for name, v in params.items()},
        )
        for lang in LANGUAGES
    }


def unit_among(text: str, known: Collection[str]) -> str:
    if (unit := declared_unit(text)) not in known:
        raise ProblemError("structure.unknown_word", text=text, known=", ".join(known), hint="")
    return unit


def near_zero(scale: float) -> dict[str, float]:
    """The tolerance of a sum whose terms, of about this size, may cancel."""
    return {"abs": float(f"{0.003 * scale:.1g}") or 1e-6, "cap": 0.15}


@lru_cache(maxsize=8192)
def _numbers(formula: str) -> list[Given]:
    """The numbers with units in a formula, as givens that print as themselves."""
    return [
        Given(name, value, Sort(unit=unit), {k: quantity_latex(value, unit, k) for k in LANGUAGES})
        for name, value, unit in literals(formula)
    ]


def give_numbers(calc: Calculation, *formulas: str) -> None:
    for given in (given for formula in formulas for given in _numbers(formula)):
        if given.name not in calc:
            assert isinstance(given.value, float)
            calc.give(given.name, given.value, given.unit, symbol=given.symbol)


def record(calc: Calculation, scheme: Scheme, entries: Iterable[Entry]) -> None:
    for name in words_in(scheme):
        if name in calc:
            calc.value(name)  # What follows depends on any step that the scheme reads.
    for entry in entries:
        if "section" in entry:
            calc.section(entry["section"])
            continue
        give_numbers(calc, entry["formula"], entry.get("when", ""))
        if other := entry.get("otherwise"):
            keys = {key: value for key, value in entry.items() if key != "otherwise"}
            calc.step_or(other, _numbers(other), **keys)
        else:
            calc.step(**entry)


def typeset(formula: str, unit: str, trace: Trace, later: Mapping[str, Entry]) -> dict[str, str]:
    """A formula in letters, in every language. It may read the steps that are still to come."""
    coming = [Given(n, 0.0, Sort(unit=e["unit"]), e.get("symbol")) for n, e in later.items()]
    known = Trace(
        {**trace.given, **{g.name: g for g in (*coming, *_numbers(formula))}}, trace.steps
    )
    rule = Calculated(
        FormulaKeys(name="sum", formula=formula, unit=unit, weight=1), sorts_of(known), no_table
    )
    step = Step("sum", rule, 0.0, 0.0, frozenset(), scope_of(trace))
    return {lang: Typesetter(rule.formula, step, known, lang).symbols() for lang in LANGUAGES}
