import pint
import pytest

from problembank.base.errors import ProblemError
from problembank.quantities.units import COMMON_UNITS, resolve

FULL = pint.UnitRegistry()
PRODUCTS = "MPa*m/s 1/s kgf/cm**2 W/(m**2*s)*h kN/(m/s) N/mm/s MPa**0.5 m**-2 m/mm N/(m*s)/(kg*h)"


@pytest.mark.parametrize("unit", [*COMMON_UNITS, *PRODUCTS.split()])
def test_units_mean_what_they_do_in_pints_full_list(unit):
    one = FULL.Quantity(1, unit).to_base_units()
    factor, dimension = resolve(unit)
    assert factor == pytest.approx(one.magnitude, rel=1e-14)
    assert dict(dimension) == dict(one.dimensionality)


@pytest.mark.parametrize("unit", ["N/(m*s", "N*m)", "N/(m/(s)", "mmm*q"])
def test_what_is_no_unit_is_refused(unit):
    with pytest.raises(ProblemError):
        resolve(unit)
