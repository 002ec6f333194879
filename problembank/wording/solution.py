"""The worked solution: for each step its formula, the numbers put in, and the result."""

from dataclasses import dataclass, replace

from problembank.base.i18n import pick, tr
from problembank.quantities.units import convert
from problembank.steps.formulas import Formula
from problembank.steps.kinds.choice import Options, Range
from problembank.steps.kinds.iterate import Iterated
from problembank.steps.kinds.options import Quiz
from problembank.steps.kinds.select import Selected
from problembank.steps.kinds.solve import Solved
from problembank.steps.kinds.standard import Rounded
from problembank.steps.rule import Computed
from problembank.steps.short_form import ShortForm
from problembank.steps.trace import Step, Trace

from .equations import equations_worked, trials_worked
from .markup import escape, latex_text
from .phrases import Phrases, sentences
from .quantities import as_printed, quantity, quantity_latex
from .quiz import lettered
from .remembered import remembered
from .symbols import authored

_LEADS_TO = r"\ \Rightarrow\ "


@dataclass(frozen=True, slots=True)
class Line:
    name: str
    kind: str
    asked: bool
    label: str
    explanation: str
    """The author's words that go before the formula, such as an equation of equilibrium."""
    parts: tuple[str, ...]
    """LaTeX pieces that make the equation when joined; a long one may break between them."""
    comment: str
    """Where the value comes from: the table, the range, the rounding."""
    symbol: str
    result: str
    """The value with its unit, as plain text."""
    section: str

    @property
    def equation(self) -> str:
        return " ".join(self.parts)


def solution(trace: Trace, lang: str, *, short: ShortForm | None = None) -> list[Line]:
    lines = [_shared_line(Phrases(step, trace, lang)) for step in trace.steps.values()]
    fixed, given = short.fixed if short else {}, tr("wording.was_given", lang)
    return [replace(line, comment=given) if line.name in fixed else line for line in lines]


def _shared_line(phrases: Phrases) -> Line:
    """Nearly half of a problem's lines have the same numbers as in another variant."""
    step = phrases.step
    if step.spot or not isinstance(step.rule, Computed | Range | Options | Rounded | Selected):
        return _line(phrases)
    inputs = map(step.scope.__getitem__, step.rule.inputs)
    return remembered(_line, phrases, step.value, step.expected, *inputs)


def _line(phrases: Phrases, *_numbers: object) -> Line:
    step, lang = phrases.step, phrases.lang
    parts, comment = _working(phrases)
    if step.value != step.expected:
        parts = _chain(phrases.symbol, _result(step, lang))
        if step.expected is not None:
            instead = escape(quantity(step.expected, step.unit, lang, step.words))
            is_choice = step.kind == "choice"
            comment = comment if is_choice else phrases.say("set_instead", value=instead)
    return Line(
        name=step.name,
        kind=step.kind,
        asked=step.asked,
        label=phrases.label,
        explanation=authored(pick(step.spec.explain, lang)),
        parts=tuple(parts),
        comment=comment,
        symbol=phrases.symbol,
        result=quantity(as_printed(step), step.unit, lang, step.words),
        section=authored(pick(step.section, lang)),
    )


def _result(step: Step, lang: str) -> str:
    return quantity_latex(as_printed(step), step.unit, lang, step.words)


def _chain(*forms: str) -> list[str]:
    """Join equal things with =, leaving out a form that only repeats the next."""
    shown = [form for form in forms if form]
    kept = [
        form
        for form, following in zip(shown, [*shown[1:], ""], strict=True)
        if following != form and not following.startswith(rf"{form}\ ")
    ]
    return [kept[0], *(f"= {form}" for form in kept[1:])] if kept else []


def _working(phrases: Phrases) -> tuple[list[str], str]:
    step, say = phrases.step, phrases.say
    rule = step.rule
    if isinstance(rule, Computed) and step.expected is not None:
        return _computed(phrases, rule.formula)
    taken = _chain(phrases.symbol, _result(step, phrases.lang))
    if isinstance(rule, Range):
        return taken, say("chosen_range", **phrases.limits(rule))
    if isinstance(rule, Options):
        if len(rule.members) == 1:
            return taken, ""
        if rule.table is None:
            return taken, say("chosen_options", options=phrases.members(rule))
        return taken, say("lookup", table=phrases.cited(rule.table))
    if step.expected is None:
        return taken, ""
    if isinstance(rule, Rounded):
        setter = phrases.typeset(rule.required)
        needed = as_printed(step, rule.number(rule.required, step.scope))
        required = quantity_latex(needed, step.unit, phrases.lang)
        numbers = "" if rule.required.tree in rule.required.units else setter.numbers()
        parts = [*_chain(setter.symbols(), numbers, required), _LEADS_TO + " ".join(taken)]
        return parts, say(f"rounded_{rule.spec.round}", series=phrases.series(rule))
    if isinstance(rule, Selected):
        met = [f"${' '.join(_condition(phrases, test))}$" for test in rule.where]
        source = say("lookup", table=phrases.cited(rule.table))
        return taken, sentences(source, say("provided", conditions="; ".join(met)) if met else "")
    if isinstance(rule, Solved) and rule.is_first:
        forms, comment = equations_worked(phrases, rule)
        chain = [part for form in forms for part in (form, _LEADS_TO)]
        return [*chain[:-1], _LEADS_TO + " ".join(taken)], comment
    if isinstance(rule, Iterated):
        table, comment = trials_worked(phrases, rule)
        return [table, _LEADS_TO + " ".join(taken)], comment
    if isinstance(rule, Quiz):
        return taken, lettered(rule, phrases.lang, stressed=rule.right)
    return taken, ""


def _computed(phrases: Phrases, formula: Formula) -> tuple[list[str], str]:
    step, say = phrases.step, phrases.say
    comment = sentences(
        phrases.empirical_units(formula), phrases.tables_read(formula, with_numbers=True)
    )
    if step.kind == "check":
        verdict = latex_text(say("holds" if step.value else "fails"))
        return [*_condition(phrases, formula), _LEADS_TO + verdict], comment
    return _evaluation(phrases, formula), comment


def _condition(phrases: Phrases, formula: Formula) -> list[str]:
    setter = phrases.typeset(formula)
    return [setter.symbols() + r":\quad", setter.numbers()]


def _evaluation(phrases: Phrases, formula: Formula) -> list[str]:
    step, lang, setter = phrases.step, phrases.lang, phrases.typeset(formula)
    result = _result(step, lang)
    if not isinstance(step.value, float) or setter.column(formula.tree):
        return _chain(phrases.symbol, result)
    numbers = "" if formula.tree in formula.units else setter.numbers()
    own_unit = formula.result_unit
    as_computed = ""
    if own_unit != step.unit:
        as_computed = quantity_latex(
            as_printed(step, convert(step.value, step.unit, own_unit)), own_unit, lang
        )
    return _chain(phrases.symbol, setter.symbols(), numbers, as_computed, result)
