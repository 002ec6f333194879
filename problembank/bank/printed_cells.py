"""What a printed table leaves to the reader: dashes, powers of ten, letters under columns."""

import math
from collections.abc import Sequence
from pathlib import Path

from problembank.base.errors import ProblemError
from problembank.base.i18n import LANGUAGES, pick
from problembank.quantities.units import convert, resolve
from problembank.sources.variant_numbers import DIGITS, Digit
from problembank.sources.variant_table import VariantTable
from problembank.steps.trace import Given

from .spec import ProblemSpec

_LOADS = ("N", "N*m", "N/m")
# The last three digits are written twice and lettered.
_USUAL_LETTERS = dict(zip("абвгде", 2 * DIGITS, strict=True))
_LOOK_ALIKES = str.maketrans("aeB", "аев")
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
        heading, label = table.headings[item.name]
        if exponent := heading.power:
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
    """Return the givens that each digit of the variant picks, the last digit's last."""
    own = {key.lower(): digit for key, digit in spec.letters.items()}
    is_latin = all(cell.text.isascii() for cell in table.letters.values())
    shares: dict[Digit, list[Given]] = {digit: [] for digit in DIGITS}
    for item in items:
        letter, row = table.letters[item.name]
        usual = letter if is_latin else letter.translate(_LOOK_ALIKES)
        named = own.get(letter.lower()) or next((one for one in DIGITS if one == letter), None)
        if not (digit := named or _USUAL_LETTERS.get(usual.lower())):
            raise ProblemError("author.unknown_letter", name=item.name, letter=letter).at(path, row)
        shares[digit].append(item)
    if not own and {cell.text.lower() for cell in table.letters.values()} <= set("аaб"):
        # They are as likely to stand for the last two digits.
        raise ProblemError("author.unknown_letter", name=item.name, letter=letter).at(path, row)
    return [shares[digit] for digit in DIGITS if shares[digit] or digit != "hundreds"]
