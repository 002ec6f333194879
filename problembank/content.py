"""Marks for the Python functions that a problem file may name.

A YAML file can reach only functions that carry one of these marks, so it cannot run other code.
"""

from collections.abc import Callable
from typing import TypeVar

from .steps.calculation import Calculation
from .steps.library import ROLE
from .steps.trace import Trace
from .wording.redrawing import drawn_once

__all__ = ["ROLE", "Calculation", "Figure", "Trace", "figure", "procedure"]

Figure = Callable[[Trace, str], str]
_Procedure = TypeVar("_Procedure", bound=Callable[..., None])


def figure(draw: Figure) -> Figure:
    """Offer `draw(trace, lang)`, which returns SVG, to `figure:` and `diagrams:`.

    It must depend on its arguments alone, as its result is used again for the same data.
    """
    offered = drawn_once(draw)
    setattr(offered, ROLE, "figures")
    return offered


def procedure(run: _Procedure) -> _Procedure:
    """Offer `run(calc, **settings)`, which records steps, to `run:`."""
    setattr(run, ROLE, "solvers")
    return run
