"""A plain description of a diagram of internal forces, by the steps that are its ordinates."""

from typing import NamedTuple

from problembank.quantities.units import resolve
from problembank.steps.diagrams import ordinate
from problembank.steps.trace import Trace


class Extremum(NamedTuple):
    """The names of two steps."""

    place: str
    """The distance from the stretch's start."""
    value: str


class Stretch(NamedTuple):
    start: str
    end: str
    length: float
    """In metres."""
    first: str | None
    """The step that is its ordinate at the start; None where that must be zero."""
    last: str | None
    degree: int
    """0 for a level line, 1 for a straight one, 2 for a parabola and 3 for a cubic."""
    extrema: tuple[Extremum, ...] = ()
    bulge: tuple[float, float] = (0.0, 0.0)
    """How it curves between its ends: see `Cut.bulge`."""


class Diagram(NamedTuple):
    letter: str
    unit: str
    stretches: tuple[Stretch, ...]

    def value(self, trace: Trace, stretch: Stretch, share: float) -> float:
        """The ordinate at a share of the way along a stretch, in the diagram's unit."""
        first, last = (trace[name] if name else 0.0 for name in (stretch.first, stretch.last))
        factor = resolve(self.unit).factor
        return ordinate(
            (first, last), (stretch.bulge[0] / factor, stretch.bulge[1] / factor), share
        )
