"""What a printed table leaves to the reader: dashes, powers of ten, letters under columns."""

import math
from collections.abc import Sequence
from pathlib import Path

from problembank.base.errors import ProblemError
from problembank.base.i18n import LANGUAGES, pick
from problembank.quantities.units import convert, resolve
from problembank.sources.variant_table import VariantTable
from problembank.steps.trace import Given

from .spec import ProblemSpec

_LOADS = ("N", "N*m", "N/m")
# The last three digits are written twice and lettered; the first of them is not in a variant.
_USUAL_LETTERS = {"б": "tens", "д": "tens", "в": "units", "е": "units", "tens": "tens"}
_SCHEME = ("scheme", "figure", "схема", "схемы", "схеми", "рисунок", "рисунка", "рис.")


def other_headings(item: Given) -> list[str]:
    """Return what may head a given's column besides its name."""
    texts = filter(None, (item.symbol, item.label))
    own = [pick(text, lang) for text in texts for lang in LANGUAGES]
    return [*own, *_SCHEME] if item.sort.form == "scheme" else own


def dash_value(item: Given) -> float:
    """A dash for a load says that there is none. For a size it may mean anything."""
    if all(resolve(item.unit).dimension != resolve(unit).dimension for unit in _LOADS):
        raise ProblemError("author.dash_for_number", name=item.name)
    return 0.0


def settle_powers(table: VariantTable, items: Sequence[Given], path: Path) -> None:
    """Read `F·10⁻³, Н` only if the declared unit, here kN, says which way the power is meant."""
    for item in items:
        if item.name in table.powers:
            exponent, label = table.powers[item.name]
            unit = table.units.get(item.name, item.unit)
            if resolve(unit).dimension != resolve(item.unit).dimension or not math.isclose(
                abs(math.log10(convert(1.0, unit, item.unit))), abs(exponent)
            ):
                fault = ProblemError("author.doubtful_power", label=label.text, name=item.name)
                raise fault.at(path, label.row)
            table.units[item.name] = item.unit


def split_by_letters(
    table: VariantTable, items: Sequence[Given], spec: ProblemSpec, path: Path
) -> list[list[Given]]:
    """Return the givens that the variant's first digit picks, and those that its last does."""
    digits = {**_USUAL_LETTERS, **{key.lower(): digit for key, digit in spec.letters.items()}}
    shares: dict[str, list[Given]] = {"tens": [], "units": []}
    for item in items:
        letter, row = table.letters[item.name]
        if letter.lower() not in digits:
            raise ProblemError("author.unknown_letter", name=item.name, letter=letter).at(path, row)
        shares[digits[letter.lower()]].append(item)
    return list(shares.values())
