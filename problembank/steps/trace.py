"""What running a solver leaves behind. Graders and exporters see nothing else of a solver."""

from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from problembank.base.i18n import Text
from problembank.quantities.tables import Row, Table
from problembank.quantities.values import Scheme, Scope, Sort, Value

from .diagrams import Diagram, Role, Stretch
from .rule import Rule
from .spec import StepSpec


@dataclass(frozen=True, slots=True)
class Given:
    """A value of the variant, or a constant of the problem."""

    name: str
    value: Value
    sort: Sort
    symbol: Text | None = None
    label: Text | None = None
    words: Mapping[str, Text] = field(default_factory=dict)
    hidden: bool = False
    """The statement need not show it: the figure does, or it only steers the solver."""

    @property
    def unit(self) -> str:
        return self.sort.unit


class Spot(NamedTuple):
    """Where a step stands as a box of a diagram."""

    diagram: Diagram
    stretch: Stretch
    role: Role
    ways: "tuple[Step, ...]"
    """An ordinate as it comes out from each side of the section. With a wrong reaction they
    differ, and a student may have taken either."""


class Step(NamedTuple):
    name: str
    rule: Rule
    value: Value
    """What later steps went on from, in the step's unit."""
    expected: Value | None
    """What the rule gave. A replay may have put another `value` in its place, also for None,
    which means that the rule had no result."""
    inputs: frozenset[str]
    scope: Scope
    """All values of the calculation, in SI. A name is set once, so it serves every step."""
    section: Text | None = None
    spot: Spot | None = None
    otherwise: "Callable[[], Step] | None" = None
    """Works it out in another way that is as good, such as from the other side of a section."""

    def with_value(self, value: Value) -> "Step":
        return Step(self.name, self.rule, value, *self[3:])

    @property
    def spec(self) -> StepSpec:
        return self.rule.spec

    @property
    def kind(self) -> str:
        return self.rule.kind

    @property
    def sort(self) -> Sort:
        return self.rule.sort

    @property
    def unit(self) -> str:
        return self.rule.sort.unit

    @property
    def asked(self) -> bool:
        return self.rule.asked

    @property
    def is_measured(self) -> bool:
        """Whether it is a computed number, right within a tolerance, rather than a decision."""
        return self.rule.is_measured

    @property
    def symbol(self) -> Text | None:
        return self.spec.symbol

    @property
    def label(self) -> Text | None:
        return self.spec.label

    @property
    def words(self) -> Mapping[str, Text]:
        return self.spec.words


def ancestors(steps: Mapping[str, Step], names: Iterable[str]) -> set[str]:
    """Return `names` and every name that they depend on, directly or not."""
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        name = waiting.pop()
        if name not in found:
            found.add(name)
            waiting += steps[name].inputs if name in steps else ()
    return found


def depends_on(steps: Mapping[str, Step], names: Iterable[str], sources: Set[str]) -> bool:
    """Tell whether any of `sources` is among the `ancestors`, stopping at the first."""
    seen, nearest = set[str](), set(names)
    while nearest and sources.isdisjoint(nearest):
        seen |= nearest
        nearest = {one for name in nearest if name in steps for one in steps[name].inputs} - seen
    return bool(nearest)


class Values:
    """Typed access to named values, each in its declared unit."""

    def value(self, name: str) -> Value:
        raise NotImplementedError

    def __getitem__(self, name: str) -> float:
        """Return a number; yes and no are 1 and 0."""
        value = self.value(name)
        if not isinstance(value, float | bool):
            raise TypeError(f"{name} is not a number")
        return float(value)

    def row(self, name: str) -> Row:
        value = self.value(name)
        if not isinstance(value, Row):
            raise TypeError(f"{name} is not a catalogue row")
        return value

    def scheme(self, name: str = "scheme") -> Scheme:
        value = self.value(name)
        if not isinstance(value, Scheme):
            raise TypeError(f"{name} is not a scheme")
        return value


@dataclass(frozen=True)
class Trace(Values):
    given: Mapping[str, Given]
    steps: Mapping[str, Step]
    """In the order of solution."""

    def item(self, name: str) -> Given | Step:
        return self.steps[name] if name in self.steps else self.given[name]

    def value(self, name: str) -> Value:
        return self.item(name).value

    def __contains__(self, name: str) -> bool:
        return name in self.steps or name in self.given

    @cached_property
    def asked(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps.values() if step.asked)

    @cached_property
    def diagrams(self) -> tuple[Diagram, ...]:
        """Those that the student is asked for."""
        return tuple(dict.fromkeys(step.spot.diagram for step in self.asked if step.spot))

    @property
    def tables(self) -> dict[str, Table]:
        """The reference tables that a student needs."""
        return {name: t for step in self.steps.values() for name, t in step.rule.tables.items()}
