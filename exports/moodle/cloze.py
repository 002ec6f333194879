"""One answer box in Moodle's cloze syntax."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from problembank.marks.keys import Answer
from problembank.quantities.tables import Row
from problembank.quantities.values import Value
from problembank.reading.moodle_layout import INFINITY
from problembank.steps.entries import word_options
from problembank.steps.kinds.options import Quiz
from problembank.steps.trace import Step
from problembank.wording.quantities import value_name

from .markup import inline
from .spellings import letter_spellings, spellings

# Moodle makes a box as wide as its longest answer. These answers earn nothing and are there to
# make boxes alike, so that a narrow one does not betray a zero or a round number.
_WIDE_NUMBER, _WIDE_TEXT = "-9876543210", "_" * 16
_KEY_FIGURES, _BAND_FIGURES = 6, 4
_SYNTAX = {ord(sign): f"&#{ord(sign)};" for sign in "&{}#~\\=%"}
# A download drops whatever looks like a tag; the grader reads the wide signs as the usual ones.
_OPTION_SIGNS = str.maketrans({"&": "&amp;", "<": "＜", ">": "＞"})
_TYPES = {"numerical": "NUMERICAL", "shortanswer": "SHORTANSWER", "multichoice": "MULTICHOICE"}


class Alternative(NamedTuple):
    text: str
    credit: float = 0.0
    tolerance: str = ""
    feedback: str = ""
    """HTML."""

    def __str__(self) -> str:
        credit = "=" if self.credit == 1 else f"%{self.credit * 100:g}%"
        tolerance = f":{self.tolerance}" if self.tolerance else ""
        feedback = f"#{_escaped(self.feedback)}" if self.feedback else ""
        return f"{credit}{_escaped(self.text)}{tolerance}{feedback}"


@lru_cache(maxsize=1024)
def _escaped(text: str) -> str:
    return text.translate(_SYNTAX)


class Box(NamedTuple):
    qtype: Literal["numerical", "shortanswer", "multichoice"]
    weight: int
    alternatives: Sequence[Alternative]
    """Moodle takes the first that matches, so right answers go before mistakes."""

    def __str__(self) -> str:
        return f"{{{self.weight}:{_TYPES[self.qtype]}:{'~'.join(map(str, self.alternatives))}}}"


def whole_weights(weights: Sequence[float]) -> list[int]:
    """Return whole numbers in the same proportion, as cloze takes no others."""
    hundredths = [max(round(weight * 100), weight > 0) for weight in weights]
    common = math.gcd(*hundredths) or 1
    return [weight // common for weight in hundredths]


def box(step: Step, answers: Sequence[Answer], weight: int, lang: str) -> Box:
    if step.sort.form == "number":
        wide = Alternative(_WIDE_NUMBER, tolerance="0")
        return Box("numerical", weight, [*map(_number, answers), wide])
    right = [answer.value for answer in answers]
    options: Sequence[Value] = (True, False) if step.sort.form == "bool" else word_options(step)
    if len(options) > 1 and step.value in options:
        names = {value_name(o, lang, step.words).translate(_OPTION_SIGNS): o for o in options}
        return Box("multichoice", weight, [Alternative(n, o in right) for n, o in names.items()])
    typed: dict[str, str] = {}
    for text in (text for value in right for text in _texts(step, value, lang)):
        typed.setdefault(text.lower(), text.replace("*", r"\*"))  # A bare star is a wildcard.
    keys = [Alternative(text, 1.0) for text in typed.values()]
    return Box("shortanswer", weight, [*keys, Alternative(_WIDE_TEXT)])


def _texts(step: Step, value: Value, lang: str) -> list[str]:
    printed = value_name(value, lang, step.words)
    if isinstance(value, Row) and step.sort.table:
        return [printed, *spellings(value, step.sort.table)]
    if isinstance(step.rule, Quiz):
        return [printed, *letter_spellings(str(value), lang)]
    return [printed, str(value)]


def _number(answer: Answer) -> Alternative:
    """Write a key with a point, whatever the language, and a band that covers its rounding."""
    value, feedback = answer.value, inline(answer.feedback) if answer.feedback else ""
    assert isinstance(value, float)
    if math.isinf(value):
        return Alternative(f"-{INFINITY}" if value < 0 else INFINITY, answer.credit, "0", feedback)
    key = f"{value + 0.0:.{_KEY_FIGURES if answer.band else 12}g}"
    band = (answer.band + abs(float(key) - value)) * (1 + 5 * 10.0**-_BAND_FIGURES)
    return Alternative(key, answer.credit, f"{band:.{_BAND_FIGURES}g}", feedback)
