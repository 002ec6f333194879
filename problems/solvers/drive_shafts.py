"""The drive shaft of a course project, in the format of `shafts.py`, as part of one stage."""

from problembank.content import procedure
from problembank.steps.calculation import Calculation

from .equations import near_zero
from .shafts import PLANES, Shaft, ask_for_torques
from .statics import Member, record_moments, record_reactions


def loaded_planes(shaft: Shaft) -> dict[str, Member]:
    """The shaft as a beam in each plane that has a load, the vertical one first."""
    planes = {axis: shaft.plane(axis) for axis in reversed(PLANES)}
    return {axis: member for axis, member in planes.items() if member.loads}


@procedure
def bending(calc: Calculation) -> None:
    """Ask for the reactions, such as `R_Ay`, and the bending moments, such as `Mv_A`."""
    shaft = Shaft.read(calc.scheme().data)
    for axis, member in loaded_planes(shaft).items():
        balanced = record_reactions(calc, member, "N", axis, ask=True, tolerance=near_zero(5))
        record_moments(calc, balanced, PLANES[axis], unit="N*m", ask=True, tolerance=near_zero(1))
    if calc.asks_for_diagrams:
        ask_for_torques(calc, shaft)
