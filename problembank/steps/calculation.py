"""Recording a calculation. A `steps:` list and a Python solver both go through this class."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from types import MappingProxyType
from typing import Any, TypeAlias

from problembank.base.errors import CalculationError, InputError, ProblemError
from problembank.base.i18n import Text
from problembank.quantities.tables import Table
from problembank.quantities.values import Sort, Value, to_si

from .diagrams import Diagram, Role, Stretch
from .library import Library
from .program import Instruction, RunInstruction, StepInstruction, assemble
from .trace import Given, Spot, Step, Trace, Values

Replay: TypeAlias = Callable[[Step], Value | None]
"""Sees each step as it is computed, and may return another value to go on from."""

Programs: TypeAlias = dict[str, list[Instruction]]
"""What a problem's Python solver has recorded before, so that each formula is checked once."""

_MAX_PROGRAMS = 20_000


class Calculation(Values):
    """What a Python solver is handed. `calc["d"]` reads a number in its declared unit."""

    def __init__(
        self, given: Iterable[Given], library: Library, programs: Programs, replay: Replay | None
    ) -> None:
        self._library, self._programs, self._replay = library, programs, replay
        self._given: dict[str, Given] = {}
        self._steps: dict[str, Step] = {}
        self._sorts: dict[str, Sort] = {}
        self._scope: dict[str, Value] = {}
        self._shared_scope = MappingProxyType(self._scope)
        self._section: Text | None = None
        self._running: list[RunInstruction] = []
        # Python can branch on anything that it reads, so its later steps depend on all of it.
        self._read: frozenset[str] = frozenset()
        self.asks_for_diagrams = False
        for item in given:
            self._give(item)

    @property
    def trace(self) -> Trace:
        """The steps recorded so far."""
        return Trace(MappingProxyType(self._given), MappingProxyType(self._steps))

    def value(self, name: str) -> Value:
        if name in self._steps:
            self._read |= {name}
            return self._steps[name].value
        return self._given[name].value

    def __contains__(self, name: str) -> bool:
        return name in self._scope

    def table(self, name: str) -> Table:
        return self._library.table(name)

    def step(self, name: str, **keys: Any) -> None:
        """Record a step. The keywords are those of a step in a `steps:` list."""
        self._entry({"name": name, **keys})

    def step_or(self, other: str, numbers: Sequence[Given], **keys: Any) -> None:
        """Record a step that may also be found by the formula `other`, with its own `numbers`."""
        aside = partial(self._aside, keys["name"], other, keys["unit"], self._read, numbers)
        self.run(self._program(keys), otherwise=aside)

    def use(self, method: str, **keys: Any) -> None:
        """Record the steps of a shared method, as `use:` does."""
        self._entry({"use": method, **keys})

    def ask_for_diagrams(self) -> None:
        """Tell the procedures that follow to record their diagrams as boxes."""
        self.asks_for_diagrams = True

    def box(
        self, diagram: Diagram, stretch: Stretch, role: Role, ways: Sequence[str], **keys: Any
    ) -> None:
        """Record a step that is a box of a diagram. `ways` are formulas of an ordinate."""
        aside = (self._aside(keys["name"], way, diagram.unit, self._read) for way in ways)
        self.run(self._program(keys), Spot(diagram, stretch, role, tuple(aside)))

    def _aside(
        self,
        name: str,
        formula: str,
        unit: str,
        read: frozenset[str],
        numbers: Sequence[Given] = (),
    ) -> Step:
        """Work out a formula without recording it."""
        (instruction,) = self._program({"name": name, "formula": formula, "unit": unit})
        assert isinstance(instruction, StepInstruction)
        sorts, scope = self._sorts, self._shared_scope
        if numbers:
            sorts = sorts | {one.name: one.sort for one in numbers}
            scope = MappingProxyType(
                scope | {one.name: to_si(one.value, one.unit) for one in numbers}
            )
        rule = instruction.rule(sorts, self._library)
        value = rule.compute(scope)
        return Step(name, rule, value, value, rule.inputs | read, scope)

    def section(self, title: Text) -> None:
        self._section = title

    def give(
        self,
        name: str,
        value: float,
        unit: str = "",
        *,
        symbol: Text | None = None,
        label: Text | None = None,
    ) -> None:
        """Add a given that comes from the variant's scheme, such as the length of a span."""
        self._give(Given(name, float(value), Sort(unit=unit), symbol, label, hidden=True))

    def _give(self, item: Given) -> None:
        self._set(item.name, item.value, item.sort)
        self._given[item.name] = item

    def _set(self, name: str, value: Value, sort: Sort) -> None:
        if name in self._scope:
            raise ProblemError("author.name_twice", name=name)
        self._scope[name], self._sorts[name] = to_si(value, sort.unit), sort

    def _entry(self, entry: dict[str, Any]) -> None:
        self.run(self._program(entry))

    def _program(self, entry: dict[str, Any]) -> list[Instruction]:
        key = repr(entry)
        program = self._programs.get(key)
        if program is None:
            if len(self._programs) > _MAX_PROGRAMS:
                self._programs.clear()
            program = self._programs[key] = assemble([entry], None, self._library)
        return program

    def run(
        self,
        program: Sequence[Instruction],
        spot: Spot | None = None,
        otherwise: Callable[[], Step] | None = None,
    ) -> None:
        for instruction in program:
            if isinstance(instruction, StepInstruction):
                for procedure in reversed(self._running):
                    instruction = procedure.changed(instruction, is_box=bool(spot))
                try:
                    self._record(instruction, spot, otherwise)
                except ProblemError as error:
                    raise _in_step(error, instruction) from None
            elif isinstance(instruction, RunInstruction):
                self._call(instruction)
            else:
                self._section = instruction.section

    def _call(self, instruction: RunInstruction) -> None:
        place, read = instruction.place, self._read
        self._running.append(instruction)
        try:
            instruction.procedure(self, **instruction.settings)
        except InputError as error:
            raise error.at(place.file, place.line) from None
        except (
            ArithmeticError,
            LookupError,
            ValueError,
            TypeError,
            NameError,
            AttributeError,
        ) as e:
            fault = CalculationError("author.solver_failed", cause=f"{type(e).__name__}: {e}")
            raise fault.at(place.file, place.line) from e
        finally:
            self._running.pop()
        self._read = read

    def _record(
        self, instruction: StepInstruction, spot: Spot | None, otherwise: Callable[[], Step] | None
    ) -> None:
        spec, steers = instruction.spec, self._read
        if spec.when:
            condition = instruction.condition(self._sorts, self._library)
            if not condition.evaluate(self._scope):
                return
            steers = steers.union(condition.names)
        rule = instruction.rule(self._sorts, self._library)
        inputs = rule.inputs | steers if steers else rule.inputs
        failure, expected = None, None
        try:
            expected = rule.result(self._scope)
        except CalculationError as error:
            failure = error
        value = math.nan if expected is None else expected
        scope, section = self._shared_scope, self._section
        step = Step(spec.name, rule, value, expected, inputs, scope, section, spot, otherwise)
        adopted = self._replay(step) if self._replay else None
        if adopted is not None:
            step = step.with_value(adopted)
        elif failure:
            raise failure
        self._set(spec.name, step.value, rule.sort)
        self._steps[spec.name] = step


def _in_step(error: ProblemError, instruction: StepInstruction) -> ProblemError:
    if error.notice.file is not None:
        return error
    named = type(error)("author.in_step", name=instruction.spec.name, cause=error.notice.message)
    return named.at(instruction.place.file, instruction.place.line)
