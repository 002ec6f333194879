"""The answer form: a line for each step that a student answers or must be told about.

Ranges, series and conditions are printed from the rules that mark them, so they cannot disagree.
"""

import ast
import re
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import lru_cache

from problembank.base.i18n import pick, tr
from problembank.quantities.tables import same
from problembank.steps.entries import word_options
from problembank.steps.formulas import Formula
from problembank.steps.kinds.choice import Choice, Options, Range
from problembank.steps.kinds.iterate import Iterated
from problembank.steps.kinds.options import Quiz
from problembank.steps.kinds.select import Selected
from problembank.steps.kinds.solve import Solved
from problembank.steps.kinds.standard import Rounded
from problembank.steps.rule import Computed, Rule
from problembank.steps.short_form import ShortForm, needed_steps
from problembank.steps.trace import Step, Trace

from .drawn.hints import box_hint
from .equations import equations_hint, trials_hint
from .markup import escape, in_a_sentence
from .phrases import Phrases, sentences
from .quantities import quantity, unit_name, value_name
from .quiz import how_to_answer, options_hint, short_label
from .remembered import remembered
from .symbols import authored
from .typesetting import arguments_of


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    kind: str
    asked: bool
    """Whether the line has an answer box."""
    label: str
    symbol: str
    """LaTeX without dollar signs; empty for designations and conclusions."""
    unit: str
    """Plain text."""
    hint: str
    """How to go about the step. It holds no computed value."""
    section: str


def fields(
    trace: Trace, lang: str, *, fixed: bool = False, short: ShortForm | None = None
) -> list[Field]:
    """Return the form's lines in the order of solution.

    With `fixed`, the form dictates each free choice instead of asking for it, for systems whose
    keys are constants. With a task's `short`, it has the lines that lead to the boxes.
    """
    lines = [field(Phrases(step, trace, lang), fixed=fixed) for step in listed_steps(trace, short)]
    if short is None:
        return lines
    sections = defaultdict(set)
    for line in lines:
        sections[line.label, line.symbol].add(line.section)
    return [_shortened(one, sections[one.label, one.symbol], trace, short, lang) for one in lines]


def _shortened(line: Field, sections: set[str], trace: Trace, short: ShortForm, lang: str) -> Field:
    """A box or a fixed value is printed away from its section, which alone tells twins apart."""
    step = trace.steps[line.name]
    if isinstance(step.rule, Quiz):  # The statement has the question.
        label, hint = short_label(step, trace, lang), how_to_answer(step.rule, lang)
        several = tr("quiz.all_right_ones", lang) if step.rule.takes_several else ""
        return replace(line, label=sentences(label, several), hint=hint)
    if len(sections) > 1 and line.section and (line.asked or line.name in short.fixed):
        label = ": ".join(filter(None, [line.section, in_a_sentence(line.label)]))
        line = replace(line, label=label)
    if line.name not in short.fixed:
        return line
    value = escape(quantity(step.value, step.unit, lang, step.words))
    return replace(line, hint=tr("wording.take", lang, value=value))


def listed_steps(trace: Trace, short: ShortForm | None = None) -> list[Step]:
    """Return the steps that have a line on the form."""
    return list(filter(_is_listed, steps_to_take(trace, short) if short else trace.steps.values()))


def _is_listed(step: Step) -> bool:
    spec = step.spec
    is_told = spec.ask or spec.show or spec.note or spec.binds_student
    return bool(step.asked or is_told or step.kind not in ("formula", "check", "solve"))


def steps_to_take(trace: Trace, short: ShortForm) -> list[Step]:
    """Return the steps behind the boxes and conditions. A fixed value needs none before it.

    A formula that is needed again without being shown brings in the step that shows it.
    """
    steps = trace.steps.values()
    free = Trace(trace.given, {step.name: step for step in steps if step.name not in short.fixed})
    needed = needed_steps(free, short.boxes)
    unshown = {_shape(step.rule) for step in steps if step.name in needed and not step.spec.show}
    shown = (step.name for step in steps if step.spec.show and _shape(step.rule) in unshown)
    needed = needed_steps(free, [*needed, *shown])
    return [step for step in steps if step.name in needed or step.name in short.fixed]


@lru_cache(maxsize=8192)
def _shape(rule: Rule) -> tuple[str, str]:
    """Return the unit and the formula without its names."""
    source = rule.formula.source if isinstance(rule, Computed) else ""
    return rule.sort.unit, re.sub(r"\b[^\W\d]\w*", "x", source) or rule.spec.name


def field(phrases: Phrases, *, fixed: bool = False) -> Field:
    step = phrases.step
    dictated = isinstance(step.rule, Choice) and (fixed or step.spec.ask is False)
    if dictated or step.spot or not isinstance(step.rule, Computed | Choice | Rounded | Selected):
        return _field(phrases, fixed, dictated)
    return remembered(_field, phrases, fixed, dictated)


def _field(phrases: Phrases, fixed: bool, dictated: bool) -> Field:
    step, lang = phrases.step, phrases.lang
    hint = _dictation(phrases) if dictated else _hint(phrases, fixed)
    return Field(
        name=step.name,
        kind=step.kind,
        asked=step.asked and not dictated,
        label=phrases.label,
        symbol=phrases.symbol,
        unit=unit_name(step.unit, lang),
        hint=sentences(hint, authored(pick(step.spec.note, lang))),
        section=authored(pick(step.section, lang)),
    )


def _dictation(phrases: Phrases) -> str:
    """Give the value; a default that is a formula of earlier answers stays a formula."""
    step = phrases.step
    for default in step.rule.default if isinstance(step.rule, Range) else ():
        is_computed = any(name in phrases.trace.steps for name in default.names)
        if is_computed and same(step.rule.number(default, step.scope), phrases.trace[step.name]):
            return phrases.say("take", value=phrases.amount(default))
    return phrases.say(
        "take", value=escape(quantity(step.value, step.unit, phrases.lang, step.words))
    )


def _hint(phrases: Phrases, fixed: bool) -> str:
    rule, say = phrases.step.rule, phrases.say
    if phrases.step.spot:
        return box_hint(phrases.step.name, phrases.step.spot, phrases.lang)
    if isinstance(rule, Range):
        key = {None: "range", 1.0: "range_whole"}.get(rule.spec.step, "range_step")
        step = quantity(rule.spec.step or 1.0, rule.sort.unit, phrases.lang)
        offer = _as_rounding(phrases, rule) or say(key, step=step, **phrases.limits(rule))
        return sentences(offer, phrases.conditions(rule.among))
    if isinstance(rule, Options):
        if rule.table is None:
            offer = say("options", options=phrases.members(rule))
        else:
            offer = say("from_table", table=phrases.cited(rule.table))
        return sentences(offer, phrases.conditions(rule.among))
    if isinstance(rule, Rounded):
        is_free = bool(rule.spec.ask) and not fixed
        rounding = "nearest" if rule.spec.round == "either" and not is_free else rule.spec.round
        value, series = phrases.amount(rule.required), phrases.series(rule)
        return say(f"round_{rounding}", value=value, series=series)
    if isinstance(rule, Selected):
        return sentences(
            say("select", table=phrases.cited(rule.table)),
            phrases.conditions([*rule.among, *rule.where]),
            phrases.conditions(rule.prefer, "prefer"),
        )
    if isinstance(rule, Solved):
        return equations_hint(phrases, rule)
    if isinstance(rule, Iterated):
        return trials_hint(phrases, rule)
    if isinstance(rule, Quiz):
        return options_hint(rule, phrases.lang)
    return _computed_hint(phrases, rule.formula) if isinstance(rule, Computed) else ""


def _as_rounding(phrases: Phrases, rule: Range) -> str:
    """Word a choice from `floor(x)`, or from `max(17, floor(x))`, to `ceil(x)` as a rounding."""
    lows = arguments_of(rule.low.tree, "max") or [rule.low.tree]
    for value in arguments_of(rule.high.tree, "ceil") if rule.spec.step == 1 else ():
        others = [
            low for low in lows if [*map(ast.dump, arguments_of(low, "floor"))] != [ast.dump(value)]
        ]
        if len(others) < len(lows):
            rounded, series = phrases.clauses(rule.high).value(value), phrases.say("to_whole")
            least = (phrases.clauses(rule.low).value(low, "_of") for low in others)
            return sentences(
                phrases.say("round_either", value=rounded, series=series),
                *(phrases.say("at_least", value=one) for one in least),
            )
    return ""


def _computed_hint(phrases: Phrases, formula: Formula) -> str:
    step, say = phrases.step, phrases.say
    shown = ""
    if step.kind == "check":
        key = "yes_or_no" if step.asked else "must_hold" if step.spec.binds_student else "check"
        shown = say(key, condition=phrases.clauses(formula).condition(formula.tree))
    elif step.spec.show:
        shown = phrases.clauses(formula).definition(phrases.symbol, formula.tree)
    words = [escape(value_name(word, phrases.lang, step.words)) for word in word_options(step)]
    return sentences(
        shown,
        phrases.units_advice(formula) if shown else "",
        phrases.tables_read(formula, with_numbers=False, by_name=bool(shown)),
        say("one_of", options="; ".join(words)) if words else "",
        say("infinite") if step.spec.infinite else "",
    )
