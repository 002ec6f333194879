"""Dictating a choice without giving an answer away.

“Take 100 mm” just after a box for the estimate of 99.3 mm would fill that box in.
"""

import re

from problembank.base.errors import CalculationError
from problembank.base.i18n import tr
from problembank.quantities.tables import same
from problembank.quantities.tolerance import DEFAULT_RELATIVE
from problembank.steps.formulas import Formula
from problembank.steps.kinds.choice import Options, Range
from problembank.steps.trace import Step, Trace
from problembank.wording.phrases import Phrases, sentences
from problembank.wording.quantities import quantity
from problembank.wording.typesetting import arguments_of

_MARGIN = 0.01
"""By how much the dictated value must be the nearest, so that rounding cannot lead to another."""
_ROUNDING = (-0.005, 0.005)
"""How far three figures may take a student from an exact value."""
_CLEARLY_NEAREST = 0.25


def dictation(step: Step, trace: Trace, lang: str) -> str:
    """Return the order to take a choice, where the form's own would say too much or too little."""
    rule = step.rule
    if not isinstance(rule, Options | Range) or not isinstance(step.value, float):
        return ""
    for default in rule.default:
        if not isinstance(default, Formula) or trace.steps.keys().isdisjoint(default.names):
            continue
        if _tells(step, step.value, rule.number(default, step.scope)):
            return _order(Phrases(step, trace, lang), default)
        if _is_at_a_jump(step, default, trace):
            return _past_the_jump(Phrases(step, trace, lang), default)
    return ""


def _is_at_a_jump(step: Step, default: Formula, trace: Trace) -> bool:
    """“Round z′ down” is no order if z′ is 24.98 for one student and 25.02 for another."""
    if not re.search(r"\b(?:floor|ceil|round)\(", default.source):
        return False
    usual = default.evaluate(step.scope)
    inexact = (n for n in default.names if n in trace.steps and trace.steps[n].is_measured)
    moved = ({**step.scope, n: step.scope[n] * (1 + off)} for n in inexact for off in _ROUNDING)
    try:
        return any(not same(default.evaluate(scope), usual) for scope in moved)
    except CalculationError:
        return True


def _past_the_jump(phrases: Phrases, default: Formula) -> str:
    """Say “the nearest” where that comes to the same, and otherwise give the number."""
    step, lang = phrases.step, phrases.lang
    for node in () if step.unit else arguments_of(default.tree, "floor", "ceil"):
        if abs(default.piece(node, step.scope) - step.value) < _CLEARLY_NEAREST:
            return tr("moodle.take_whole", lang, value=phrases.clauses(default).value(node))
    return phrases.say("take", value=quantity(step.value, step.unit, lang))


def _tells(step: Step, value: float, estimate: float) -> bool:
    rule, gap = step.rule, abs(value - estimate)
    if gap > DEFAULT_RELATIVE * abs(estimate):
        return False
    if isinstance(rule, Options):
        others = [o for o in rule.options(step.scope) if isinstance(o, float) and o != value]
    elif isinstance(rule, Range) and rule.grid and not same(value, estimate):
        others = [rule.grid.below(value), rule.grid.above(value)]
    else:
        return False  # The form gives such a value as a formula already.
    return all(abs(other - estimate) - gap > _MARGIN * abs(value) for other in others)


def _order(phrases: Phrases, default: Formula) -> str:
    step, lang, aim = phrases.step, phrases.lang, phrases.amount(default)
    if isinstance(rule := step.rule, Options):
        offer = phrases.title(rule.table) if rule.table else phrases.members(rule)
        order = tr("moodle.take_nearest", lang, value=aim, offer=offer)
        return sentences(order, phrases.conditions(rule.among))
    assert isinstance(rule, Range)
    if rule.spec.step == 1:
        return tr("moodle.take_whole", lang, value=aim)
    grid = quantity(rule.spec.step or 0.0, step.unit, lang)
    return tr("moodle.take_multiple", lang, value=aim, step=grid)
