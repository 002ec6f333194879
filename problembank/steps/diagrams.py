"""A diagram that a student is asked for: its stretches, and the steps that are their boxes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from problembank.base.i18n import Text, pick

Pair = tuple[float, float]
"""A value at a stretch's start, and one at its end."""

NONE = "none"
"""Among the words of an extremum's step: how its zero, which says that there is none, reads."""
_AT_AN_END = 1e-6


class Role(StrEnum):
    START = "start"
    END = "end"
    SHAPE = "shape"
    PEAK = "peak"


class Shape(StrEnum):
    """With positive ordinates drawn upwards. A cubic counts as a parabola."""

    LEVEL = "level"
    SLOPING = "sloping"
    CAP = "cap"
    CUP = "cup"

    @property
    def mirrored(self) -> "Shape":
        return {Shape.CAP: Shape.CUP, Shape.CUP: Shape.CAP}.get(self, self)


class Stretch(NamedTuple):
    name: str
    points: tuple[str, str]
    """The letters of its ends; empty where stretches go by numbers."""
    length: float
    """In metres."""
    degree: int
    """0 where the loads make it level, 1 where they make it straight, and more for a curve."""
    bulge: Pair
    """In the diagram's unit: see `ordinate`."""
    is_joined: bool
    """Whether it goes on from the stretch before it."""
    start: str
    end: str
    shape: str
    peak: str | None
    """The names of its boxes. Every stretch of a diagram has the last, or none has."""

    @property
    def boxes(self) -> list[str]:
        return [self.start, self.end, self.shape, *filter(None, [self.peak])]


@dataclass(frozen=True, eq=False)
class Diagram:
    name: str
    letter: Text
    """LaTeX."""
    index: Text
    unit: str
    stretches: tuple[Stretch, ...]
    """From left to right, or along a frame's members."""
    slope: "Diagram | None" = None
    """The diagram whose area this one is: Q, for M."""
    is_signed: bool = True

    def symbol(self, lang: str) -> str:
        letter, index = pick(self.letter, lang), pick(self.index, lang)
        return f"{letter}_{{{index}}}" if index else letter

    @property
    def ordinates(self) -> list[str]:
        return [name for one in self.stretches for name in (one.start, one.end)]

    @property
    def boxes(self) -> list[str]:
        return [name for one in self.stretches for name in one.boxes]


def ordinate(ends: Pair, bulge: Pair, share: float) -> float:
    """The curve lies `s (1 - s)` times its bulge above its chord; that is linear in the share s."""
    rest = 1 - share
    return ends[0] * rest + ends[1] * share + share * rest * (bulge[0] * rest + bulge[1] * share)


def turning_points(ends: Pair, bulge: Pair) -> Iterator[Pair]:
    """Yield the share of the way and the ordinate of each extremum between the ends."""
    a, b, c = 3 * (bulge[0] - bulge[1]), 2 * bulge[1] - 4 * bulge[0], ends[1] - ends[0] + bulge[0]
    if abs(a) <= 1e-9 * abs(b):
        shares = [-c / b] if b else []
    else:
        square = b * b - 4 * a * c
        shares = [(sign * math.sqrt(square) - b) / (2 * a) for sign in (1, -1) if square > 0]
    for share in sorted(shares):
        if _AT_AN_END < share < 1 - _AT_AN_END:
            yield share, ordinate(ends, bulge, share)


def curved_shapes(bulge: Pair) -> list[Shape]:
    """Return a curve's shape. One that bends both ways has both, the stronger first."""
    main = Shape.CAP if sum(bulge) >= 0 else Shape.CUP
    bends = 2 * bulge[0] - bulge[1], 2 * bulge[1] - bulge[0]
    is_winding = bends[0] * bends[1] < -1e-9 * max(map(abs, bulge)) ** 2
    return [main, main.mirrored] if is_winding else [main]
