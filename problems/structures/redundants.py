"""The force method: Mohr's integrals over the primary system, and the canonical equations."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from problembank.steps.diagrams import ordinate

from ..schemes.algebra import KILONEWTON, METRE, ONE, Expr, Term
from ..schemes.recording import Entry, words
from .cuts import Cut
from .equilibrium import Equilibrium, value_of
from .linear import Equation, System, eliminate, values

# Three points of Gauss's rule, which is exact for a cubic times a line.
_SAMPLES = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))
_COMPLIANCE_UNITS = ("m/kN", "1/kN", "1/(kN*m)")


class Canonical(NamedTuple):
    steps: list[Entry]
    """The displacements."""
    system: System
    known: dict[str, float]
    """The redundant unknowns' values."""


def _strains(
    statics: Equilibrium, cuts: Mapping[str, Cut], states: Sequence[Mapping[str, float]]
) -> Iterator[tuple[float, list[float]]]:
    """Yield each sample's flexibility, with the force there in each state. The last is loaded."""
    structure = statics.bodies.structure
    for member in structure.members:
        for key, letter in [("EA", "N")] if member.is_bar else [("EI", "M"), ("EA", "N")]:
            stiffness = structure.stiffness.get((key, member.name))
            if member.is_bar:
                sums, bulge = [[Term((), f"N_{member.name}")]] * 2, (0.0, 0.0)
            elif letter == "N" and (stiffness is None or statics.bodies.axes == "y"):
                continue
            else:
                cut = cuts[member.name]
                sums = [cut.from_both_sides(letter, end)[0] for end in member.ends]
                bulge = cut.bulge(letter)
            ends = [(value_of(sums[0], state), value_of(sums[1], state)) for state in states]
            if max(abs(value) for pair in ends[:-1] for value in pair) < 1e-9:
                continue
            if stiffness is None:
                n = len(statics.redundant)
                raise structure.source.fault("indeterminate", n=n, key=key, member=member.name)
            for share, weight in _SAMPLES:
                forces = [ordinate(pair, (0.0, 0.0), share) for pair in ends[:-1]]
                flexibility = weight * member.length.value / stiffness
                yield flexibility, [*forces, ordinate(ends[-1], bulge, share)]


def canonical(statics: Equilibrium, cuts: Mapping[str, Cut]) -> Canonical:
    redundant, structure = statics.redundant, statics.bodies.structure
    states = [statics.state({name: 1.0}) for name in [*(u.name for u in redundant), ""]]
    samples = list(_strains(statics, cuts, states))
    shifts = [
        [sum(k * forces[i] * forces[j] for k, forces in samples) for j in range(len(states))]
        for i in range(len(states))
    ]
    own = [math.sqrt(shifts[i][i]) for i in range(len(states))]
    steps: dict[str, Entry] = {}
    equations = []
    for i, first in enumerate(redundant):
        terms = []
        for j, second in enumerate([*redundant, None]):
            if abs(shifts[i][j]) <= 1e-12 * own[i] * own[j]:
                continue
            if second is None:
                name, symbol = f"Delta_{i + 1}F", rf"\Delta_{{{i + 1}F}}"
                label = words("shift_by_loads", along=first.symbol)
                unit, value = "rad" if first.is_couple else "m", shifts[i][j]
            else:
                index = sorted((i + 1, j + 1))
                name = "delta_{}_{}".format(*index)
                symbol = rf"\delta_{{{(',' if index[1] > 9 else '').join(map(str, index))}}}"
                label = words("shift_by_unit", along=first.symbol, cause=second.symbol)
                unit = _COMPLIANCE_UNITS[first.is_couple + second.is_couple]
                value = shifts[i][j] * KILONEWTON.value
            keys = {"name": name, "symbol": symbol, "label": label, "unit": unit}
            steps.setdefault(name, keys | {"formula": f"{value:.13g}"})
            terms.append(Term((Expr.piece(name, shifts[i][j]),), second.name if second else ""))
        equations.append(Equation(terms, ONE if first.is_couple else METRE, own[i] or 1.0))
    scales = {unknown.name: 1 / (own[i] or 1.0) for i, unknown in enumerate(redundant)}
    reduced = eliminate(equations, scales)
    if reduced.empty:
        raise structure.source.fault("needs_axial", n=len(redundant))
    listed = list(steps.values())
    removed = ", ".join(f"${unknown.symbol}$" for unknown in redundant)
    listed[0]["explain"] = words("primary_system", n=len(redundant), unknowns=removed)
    # The last unknowns are then found from their own equations, where they weigh most.
    system = System(equations, equations[::-1], scales, statics.units)
    return Canonical(listed, system, values(equations, reduced, {"": 1.0}))
