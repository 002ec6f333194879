"""The keys of `problem.yaml`. `docs/problem-format.md` explains them."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from problembank.base.schema import Invalid, Schema, Share, Wordings
from problembank.quantities.tolerance import ToleranceSpec
from problembank.sources.variant_numbers import Digit
from problembank.steps.spec import Name, Source, Sources


class GivenSpec(Schema):
    """`kN`, `text`, or the long form."""

    unit: str = ""
    text: bool = False
    table: str | None = None
    schemes: str | None = None
    values: dict[Name, str] = {}
    """The numbers that every scheme holds for formulas, and their units."""
    symbol: Wordings | None = None
    label: Wordings | None = None
    words: dict[str, Wordings] = {}
    hidden: bool = False

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, data: Any) -> Any:
        if isinstance(data, dict):
            return data
        return {"text": True} if data == "text" else {"unit": str(data or "")}


class ConstantSpec(Schema):
    """`160 MPa`, `0.15`, or the long form."""

    value: Source
    before: float | None = None
    """Its value on sheets that were issued before the problem had it."""
    symbol: Wordings | None = None
    label: Wordings | None = None
    hidden: bool = False

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"value": data}


class TwoTables(Schema):
    tens: str
    units: str


class Example(Schema):
    """A worked example that `check` runs as the problem's own test."""

    variant: Source | None = None
    set: dict[str, float | str] = {}
    expect: dict[str, bool | float | str]
    tolerance: Share = 0.005


def _groups(data: object) -> object:
    """Read `F`, `[F, l]` or `[[Ft, Fr], n]`."""
    entries = [data] if isinstance(data, str) else data
    if not isinstance(entries, list):
        return data
    return [[entry] if isinstance(entry, str) else entry for entry in entries]


class ProblemSpec(Schema):
    title: Wordings
    topic: Source | None = None
    """Where the bank lists it: one of the bank's topics, or any words."""
    statement: Wordings
    given: dict[Name, GivenSpec] = {}
    constants: dict[Name, ConstantSpec] = {}
    variants: str | TwoTables = "variants.csv"
    letters: dict[str, Digit] = {}
    """The digit of the variant that each letter under the table's columns stands for."""
    steps: list[Any] = []
    results: Sources = ()
    figure: str | None = None
    diagrams: Sources = ()
    tables: Sources = ()
    departures: tuple[Wordings, ...] = ()
    tolerance: ToleranceSpec | None = None
    examples: tuple[Example, ...] = ()
    vary: dict[str, Any] = {}
    personal: Annotated[tuple[tuple[Name, ...], ...] | None, BeforeValidator(_groups)] = None
    """What differs between students with personal numbers. Those of a group keep their ratios."""

    @model_validator(mode="after")
    def _personal_numbers(self) -> Self:
        free = {
            name
            for name, given in self.given.items()
            if not (given.text or given.words or given.table or given.schemes)
        } | self.constants.keys()
        for name in (name for group in self.personal or () for name in group):
            if name not in free:
                raise Invalid("personal.not_a_number", name=name)
            free.remove(name)
        return self
