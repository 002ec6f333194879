"""Units that authors declare, resolved once into a factor and a dimension.

Pint takes longer to import than a problem to solve, so it is asked only about a rare unit.

Text typed by students never comes here: `problembank.typed` reads it.
"""

import math
import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from problembank.base.errors import ProblemError

if TYPE_CHECKING:
    import pint

Dimension: TypeAlias = frozenset[tuple[str, Fraction]]
"""Base dimensions with their exponents. Angles are dimensionless, as in Pint."""

DIMENSIONLESS: Dimension = frozenset()

_BASES = ("[length]", "[mass]", "[time]")
_SCALES: dict[tuple[int, int, int], dict[str, float]] = {
    (0, 0, 0): {"1": 1, "rad": 1, "deg": math.pi / 180, "revolution": math.tau, "%": 0.01},
    (1, 0, 0): {"m": 1, "um": 1e-6, "mm": 1e-3, "cm": 1e-2, "dm": 1e-1},
    (3, 0, 0): {"l": 1e-3},
    (0, 1, 0): {"kg": 1},
    (0, 0, 1): {"s": 1, "min": 60, "h": 3600, "year": 365.25 * 24 * 3600},
    (0, 0, -1): {"rpm": math.tau / 60},
    (1, 1, -2): {"N": 1, "kN": 1e3},
    (-1, 1, -2): {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9},
    (2, 1, -3): {"W": 1, "kW": 1e3},
}
COMMON_UNITS = {name: (by, powers) for powers, own in _SCALES.items() for name, by in own.items()}
"""Each with its factor and its powers of the base dimensions. A test compares them with Pint's."""

_TERM = re.compile(r"(/\(|[*/]|)([^*/()]+)(?:\*\*(-?[\d.]+))?(\)?)")
_FACTOR = r"(?:1|%|[A-Za-z_]{1,30})(?:\*\*-?\d(?:\.\d{1,3})?)?"
_UNIT = re.compile(rf"{_FACTOR}(?:(?:\*|/\(?){_FACTOR}\)?){{0,5}}")
# Pint reads these as something that no engineer means: Nm is a yarn count.
_TRAPS = re.compile(r"\bk?Nm+\b|^1/min$|^min\*\*-1$")


class Unit(NamedTuple):
    factor: float
    """How many coherent SI units (radians for angles) make one of this unit."""
    dimension: Dimension


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def resolve(unit: str) -> Unit:
    """Return the factor and dimension of a unit such as `N*m`; `""` is a plain number."""
    if not unit:
        return Unit(1.0, DIMENSIONLESS)
    if not _UNIT.fullmatch(unit) or _TRAPS.search(unit):
        raise ProblemError("core.unknown_unit", unit=unit)
    factor, powers = _common(unit) or _rare(unit)
    dimension = frozenset((base, n.limit_denominator(100)) for base, n in powers.items() if n)
    return Unit(float(f"{factor:.15g}"), dimension)


def _common(unit: str) -> tuple[float, dict[str, Fraction]] | None:
    """Multiply out a unit that has only common names, and no bracket inside another."""
    factor, powers, is_inside = 1.0, dict.fromkeys(_BASES, Fraction()), False
    for sign, name, exponent, closing in _TERM.findall(unit):
        if name not in COMMON_UNITS or (is_inside and sign == "/("):
            return None
        power = Fraction(exponent or 1) * (-1 if sign.startswith("/") != is_inside else 1)
        is_inside |= sign == "/("
        if closing and not is_inside:
            return None
        is_inside &= not closing
        scale, own = COMMON_UNITS[name]
        factor *= scale ** float(power)
        powers = {base: powers[base] + n * power for base, n in zip(_BASES, own, strict=True)}
    return None if is_inside else (factor, powers)


def _rare(unit: str) -> tuple[float, dict[str, Fraction]]:
    registry = _registry()
    try:
        parsed = registry.parse_units(unit)
        factor = float(str(registry.get_base_units(parsed, check_nonmult=False)[0]))
    except Exception as error:  # Pint's parser raises half a dozen unrelated types.
        raise ProblemError("core.unknown_unit", unit=unit) from error
    return factor, {base: Fraction(str(n)) for base, n in parsed.dimensionality.items()}


def convert(value: float, unit: str, to: str) -> float:
    """Convert between two units of one dimension."""
    return value if unit == to else value * resolve(unit).factor / resolve(to).factor


def is_electrical(unit: str) -> bool:
    return unit.endswith("VA") or "[current]" in dict(resolve(unit).dimension)
