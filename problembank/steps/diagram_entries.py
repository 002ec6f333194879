"""Reading a diagram's boxes: the name of a shape, “no extremum”, and what a blank box says."""

import re
from collections.abc import Container, Mapping

from problembank.quantities.typed import Unreadable
from problembank.quantities.typed.text import tidy
from problembank.quantities.values import Value

from .diagrams import Role, Shape
from .trace import Step, Trace

_NONE = re.compile(
    r"(?:(?:[эе]кстремум[ау]?|extremum) )?(?:no|none|нет|ні|нема|немає|отсутствует|відсутній)"
    r"(?: (?:[эе]кстремум[ау]|extremum))?\.?"
)
_NUMBERED = re.compile(r"\(?([1-4])(?:[).]|\.0)?")
_LEVEL = re.compile(r"const|level|horizontal|пост|конст|горизонт|стал|прямоуг|прямокут")
_SLOPING = re.compile(r"slop|inclin|linear|наклон|накл\b|линейн|похил|нахил|лінійн")
_CURVED = re.compile(r"parab|cubic|curve|парабол|кубич|кубіч|крив")
_BULGE = r"(?:bulg|convex|выпукл|опукл)\w*"
_ARMS = r"(?:open|concave|ветв|віт[кх]|гілк)\w*"
_UP, _DOWN = r"(?:up|вверх|кверху|вгору|догори|угору)", r"(?:down|вниз|книзу|донизу|униз)"
_CAP = re.compile(rf"[∩⋂⌒]|\bcap\b|{_BULGE} {_UP}|{_ARMS} {_DOWN}")
_CUP = re.compile(rf"[∪⋃⌣]|\b(?:cup|u)\b|{_BULGE} {_DOWN}|{_ARMS} {_UP}")
_DOUBT = re.compile(r"\b(?:not?|non|or|не|или|або|чи)\b|\?|\b(?:не|non)(?:пост|стал|лин|лін|lin)")


def says_none(text: str) -> bool:
    return bool(_NONE.fullmatch(tidy(text).casefold()))


def chosen_shape(text: str) -> Shape | None:
    """Read a shape's name or number. “Parabola up” may mean either, and so is neither."""
    text = tidy(text).casefold()
    if numbered := _NUMBERED.fullmatch(text):
        return list(Shape)[int(numbered[1]) - 1]
    patterns = zip(Shape, (_LEVEL, _SLOPING, _CAP, _CUP), strict=True)
    found = [shape for shape, pattern in patterns if pattern.search(text)]
    is_straight = found in ([Shape.LEVEL], [Shape.SLOPING])
    if len(found) != 1 or _DOUBT.search(text) or (is_straight and _CURVED.search(text)):
        return None
    return found[0]


def read_shape(text: str) -> str:
    if (shape := chosen_shape(text)) is None:
        raise Unreadable("not_a_shape")
    return shape.value


def may_be_blank(step: Step, typed: Mapping[str, str]) -> bool:
    if step.spot is None:
        return False
    is_level = chosen_shape(typed.get(step.spot.stretch.shape, "")) is Shape.LEVEL
    return step.spot.role is Role.PEAK or (step.spot.role is Role.END and is_level)


def complete(trace: Trace, entries: dict[str, Value], unread: Container[str] = ()) -> set[str]:
    """Add what the blank boxes of a begun stretch say, and return their names.

    A level stretch ends as it starts, and a stretch without an extremum's value has none.
    """
    implied: dict[str, Value] = {}
    for diagram in trace.diagrams:
        for name in () if diagram.is_signed else diagram.ordinates:
            if isinstance(value := entries.get(name), float):
                entries[name] = abs(value)
        for one in diagram.stretches:
            if entries.get(one.shape) == Shape.LEVEL and one.start in entries:
                implied[one.end] = entries[one.start]
            if one.peak and any(name in entries for name in one.boxes):
                implied[one.peak] = 0.0
    blank = {name for name in implied if name not in entries and name not in unread}
    entries |= {name: implied[name] for name in blank}
    return blank
