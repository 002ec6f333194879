"""Numbers, units and values as they are printed in each language."""

import math
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache

from problembank.base.i18n import Text, catalogue, pick, tr
from problembank.quantities.tables import Row
from problembank.quantities.values import Value
from problembank.steps.diagrams import NONE
from problembank.steps.trace import Step

from .markup import SUPERSCRIPTS, latex_text

DIGITS = 4
"""Significant figures of a computed value."""
_FINE_TOLERANCE = 0.005
_EXACT_DIGITS = 7
_UNIT_FACTOR = re.compile(r"([A-Za-z_]+)(?:\*\*(-?[\d.]+))?")
_TIGHT_UNITS = ("", "deg")


@lru_cache(maxsize=8192)
def _mantissa(value: float) -> tuple[str, int]:
    """Return the digits to print, and the power of ten that goes with them, if any."""
    is_short = float(f"{value:.{_EXACT_DIGITS}g}") == value
    if 1e4 <= abs(value) < 1e6 and not is_short:
        return str(round(value)), 0
    rounded = Decimal(f"{value:.{_EXACT_DIGITS if is_short else DIGITS}g}")
    power = 0 if value == 0 or 1e-4 <= abs(value) < 1e6 else rounded.adjusted() // 3 * 3
    return f"{rounded.scaleb(-power).normalize() + 0:f}", power


def _decimal(digits: str, lang: str) -> str:
    return digits if lang == "en" else digits.replace(".", ",")


def number(value: float, lang: str) -> str:
    """Return a number as plain text: exactly if it is short, else to four figures."""
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    digits, power = _mantissa(value)
    text = _decimal(digits, lang).replace("-", "−")
    return f"{text}·10{str(power).translate(SUPERSCRIPTS)}" if power else text


def number_latex(value: float, lang: str, power: int = 0) -> str:
    """Return `value` times ten to the `power`. A decimal comma is text, so no gap follows it."""
    if math.isinf(value):
        return r"\infty" if value > 0 else r"-\infty"
    digits, own_power = _mantissa(value)
    sign, digits = ("-", digits[1:]) if value < 0 else ("", digits)
    digits = _decimal(digits, lang)
    text = sign + (rf"\text{{{digits}}}" if "," in digits else digits)
    power += own_power
    return rf"{text} \cdot 10^{{{power}}}" if power and value else text


@lru_cache(maxsize=1024)
def unit_name(unit: str, lang: str) -> str:
    """Return a Pint unit as plain text: `N*m` is `Н·м` in Russian."""
    names = catalogue("units")
    if unit in names:
        return names[unit][lang]

    def factor(match: re.Match[str]) -> str:
        name = names[match[1]][lang] if match[1] in names else match[1]
        return name.replace("°", names["degree"][lang]) + (match[2] or "").translate(SUPERSCRIPTS)

    return _UNIT_FACTOR.sub(factor, unit).replace("*", "·")


def is_none(value: Value, words: Mapping[str, Text] | None) -> bool:
    """Tell the zero that stands for no extremum."""
    return isinstance(value, float) and not value and NONE in (words or {})


def value_name(value: Value, lang: str, words: Mapping[str, Text] | None = None) -> str:
    """Return any value as plain text, without a unit."""
    if isinstance(value, bool):
        return tr("core.yes" if value else "core.no", lang)
    if words and is_none(value, words):
        return pick(words[NONE], lang)
    if isinstance(value, float | int):
        return number(value, lang)
    if isinstance(value, Row):
        labels = value.label or {}
        kindred = {code: text for code, text in labels.items() if (code == "en") == (lang == "en")}
        return pick(kindred, lang) or value.name
    return pick((words or {}).get(str(value)), lang) or str(value)


def quantity(value: Value, unit: str, lang: str, words: Mapping[str, Text] | None = None) -> str:
    """Return a value with its unit as plain text."""
    if isinstance(value, float) and (math.isinf(value) or is_none(value, words)):
        return value_name(value, lang, words)
    gap = "" if unit in _TIGHT_UNITS else "\N{NO-BREAK SPACE}"
    return value_name(value, lang, words) + gap + unit_name(unit, lang)


@lru_cache(maxsize=1024)
def unit_latex(unit: str, lang: str) -> str:
    """Return what follows a number in a formula."""
    if unit in _TIGHT_UNITS:
        return r"^{\circ}" if unit else ""
    return r"\ " + latex_text(unit_name(unit, lang))


def quantity_latex(
    value: Value, unit: str, lang: str, words: Mapping[str, Text] | None = None
) -> str:
    if not isinstance(value, float) or is_none(value, words):
        return latex_text(value_name(value, lang, words))
    return number_latex(value, lang) + ("" if math.isinf(value) else unit_latex(unit, lang))


def as_printed(step: Step, value: Value | None = None) -> Value:
    """Return a step's value, or another that was computed for it, with the figures to print.

    Those are four, also where the quotient happens to end, or five under a tight tolerance.
    A size, a choice and a table's entry stay whole.
    """
    value = step.value if value is None else value
    if not isinstance(value, float) or (not step.is_measured and value == step.value):
        return value
    share = step.spec.tolerance.rel if step.spec.tolerance else None
    is_fine = share is not None and share < _FINE_TOLERANCE
    if not is_fine and 1e4 <= abs(value) < 1e6:
        return float(round(value))
    is_entry = step.kind == "lookup" and float(f"{value:.{DIGITS + 1}g}") == value
    return float(f"{value:.{DIGITS + (is_fine or is_entry)}g}")


def as_typed(step: Step, lang: str, *, with_unit: bool = False) -> str:
    """Return a step's value as someone would type it, with all its figures."""
    if not isinstance(step.value, float) or math.isinf(step.value):
        return value_name(step.value, lang, step.words)
    digits = f"{step.value:.10g}" if lang == "en" else f"{step.value:.10g}".replace(".", ",")
    return f"{digits} {unit_name(step.unit, lang)}".strip() if with_unit else digits
