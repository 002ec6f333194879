"""A form's hints, which are written for paper, as they hold in a question with constant keys."""

import re
from functools import lru_cache

from problembank.base.i18n import pick, tr
from problembank.reading.moodle_layout import INFINITY
from problembank.steps.kinds.standard import Rounded
from problembank.steps.trace import Step, Trace, ancestors
from problembank.wording import Field
from problembank.wording.phrases import sentences
from problembank.wording.symbols import authored

from .dictation import dictation

_SENTENCE_END = re.compile(r"(?<=[.!?])\s+(?=[A-ZА-ЯЁЄІЇҐ])")
_REMEDY = re.compile(r"(?:if|otherwise|если|иначе|якщо|інакше)\b", re.IGNORECASE)
_MINUTES = r"\b(?:(?:arc)?minute|минут|хвилин|мінут)\w*"
_OR_MINUTES = re.compile(rf",? (?:or|или|либо|або|чи) (?:\w+ ){{0,4}}{_MINUTES}(?=[.;,]|$)")


def hint(field: Field, trace: Trace, lang: str) -> str:
    step = trace.steps[field.name]
    note = authored(pick(step.spec.note, lang))
    text = field.hint.removesuffix(note).rstrip()
    note = _what_holds(note, step, trace) if note and text != field.hint else ""
    if step.kind == "choice":
        text = dictation(step, trace, lang) or text
    elif step.spec.infinite:
        text = text.replace(tr("wording.infinite", lang), how_to_type_infinity(lang))
    return sentences(text, note)


def how_to_type_infinity(lang: str) -> str:
    return tr("moodle.infinite", lang, number=INFINITY)


def _what_holds(note: str, step: Step, trace: Trace) -> str:
    """Leave out advice on what the question has decided, and on what its boxes cannot read."""
    if _is_decided(step):
        return ""
    if step.kind == "check":
        behind = ancestors(trace.steps, step.inputs) & trace.steps.keys()
        if any(_is_decided(trace.steps[name]) for name in behind):
            return sentences(*(one for one in _SENTENCE_END.split(note) if not _REMEDY.match(one)))
    return _without_minutes(note) if step.unit == "deg" else note


def _is_decided(step: Step) -> bool:
    """Tell whether the question takes away a freedom that a sheet leaves."""
    if isinstance(step.rule, Rounded):
        return step.rule.spec.round == "either" and bool(step.spec.ask)
    return step.kind == "choice" and step.spec.ask is not False


@lru_cache(maxsize=256)
def _without_minutes(note: str) -> str:
    """Moodle reads `12°30′` as 12."""
    parts = _SENTENCE_END.split(_OR_MINUTES.sub("", note))
    return sentences(*(one for one in parts if not re.search(rf"(?i){_MINUTES}|° ?\d+ ?[′']", one)))
