"""A `steps:` list as instructions, with the methods that it uses written out in place."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from problembank.base.errors import ProblemError
from problembank.quantities.values import Sort
from problembank.sources import yamlfile

from .formulas import Formula, parse
from .formulas.formula import RESULT
from .formulas.functions import RESERVED
from .kinds import bind, formula_keys, kind_of, step_schema
from .library import Library
from .rule import Entry, Rule
from .spec import MethodSpec, RunSpec, SectionSpec, StepChange, StepSpec, UseSpec, as_list

MAX_STEPS = 2000
MAX_NESTING = 8

_WORD = re.compile(r"""("[^"]*"|'[^']*')|(?<![\w.])([^\W\d]\w*)\b(?!\s*\()""")


@dataclass(frozen=True, slots=True)
class Place:
    file: Path | None = None
    line: int | None = None


@dataclass(eq=False)
class StepInstruction:
    """A step's description, and its rule for each set of input types that it has met."""

    spec: StepSpec
    place: Place
    _names: tuple[str, ...] | None = None
    _rules: dict[tuple[Sort | None, ...], Rule] = field(default_factory=dict)
    _when: Formula | None = None

    def rule(self, sorts: Mapping[str, Sort], library: Library) -> Rule:
        if self._names is not None:
            known = self._rules.get(tuple(map(sorts.get, self._names)))
            if known is not None:
                return known
        if self.spec.name in RESERVED:
            raise ProblemError("author.reserved_name", name=self.spec.name)
        try:
            rule = bind(self.spec, sorts, library.table)
        except ProblemError as error:
            cause = error.notice.message
            if cause.key == "formula.wrong_unit" and self.spec.unit is None:
                raise ProblemError("author.step_unit", gives=cause.params["gives"]) from None
            raise
        self._names = tuple(sorted(rule.inputs))
        self._rules[tuple(map(sorts.get, self._names))] = rule
        return rule

    def condition(self, sorts: Mapping[str, Sort], library: Library) -> Formula:
        source = self.spec.when or ""
        if self._when is None or any(name not in sorts for name in self._when.names):
            self._when = Formula(source, sorts, library.table)
            if self._when.sort.form != "bool":
                raise ProblemError("formula.not_a_condition", piece=source)
        return self._when


@dataclass(frozen=True, slots=True)
class RunInstruction:
    procedure: Callable[..., None]
    settings: Mapping[str, Any]
    place: Place
    change: Mapping[str, StepChange] = field(default_factory=dict)
    _changed: dict[StepInstruction, StepInstruction] = field(default_factory=dict)

    def changed(self, step: StepInstruction, *, is_box: bool = False) -> StepInstruction:
        """Return one of the procedure's steps as the problem wants it.

        A diagram's box stays asked, and worded like the others.
        """
        if (change := self.change.get(step.spec.name)) is None:
            return step
        if step not in self._changed:
            wanted = change.model_fields_set
            wanted = wanted & {"weight", "tolerance"} if is_box else wanted
            keys = {key: getattr(change, key) for key in wanted}
            self._changed[step] = StepInstruction(step.spec.model_copy(update=keys), step.place)
        return self._changed[step]


Instruction = StepInstruction | RunInstruction | SectionSpec
_Entry = tuple[dict[str, Any], Place]


@lru_cache(maxsize=512)
def _method_steps(text: str, path: Path) -> list[Any]:
    return yamlfile.validate(MethodSpec, yamlfile.parse(text, path), path).steps


class _Methods:
    """Reads methods, and stops those that multiply each other, even into nothing."""

    def __init__(self, library: Library) -> None:
        self._library, self._entries = library, 0

    def read(self, name: str) -> tuple[Path, list[Any]]:
        path = self._library.method(name)
        return path, _method_steps(yamlfile.read_text(path), path)

    def count_entry(self) -> None:
        self._entries += 1
        if self._entries > 2 * MAX_STEPS:
            raise ProblemError("author.too_many_steps", limit=MAX_STEPS)


def assemble(entries: Sequence[object], file: Path | None, library: Library) -> list[Instruction]:
    program: list[Instruction] = []
    counts = Counter[str]()
    for entry, place in _expand(entries, file, _Methods(library), 0):
        try:
            for step in _steps_of(entry, counts, library):
                if len(program) == MAX_STEPS:
                    raise ProblemError("author.too_many_steps", limit=MAX_STEPS)
                line = None if step is entry else yamlfile.line_of(step)
                program.append(_instruction(step, Place(place.file, line or place.line)))
        except ProblemError as error:
            raise error.at(place.file, error.notice.row or place.line) from None
    return program


def _steps_of(entry: Entry, counts: Counter[str], library: Library) -> list[Entry]:
    kind = kind_of(entry)
    if kind is None or kind.expand is None:
        return [entry]
    if kind.numbered:
        counts[kind.name] += 1
        entry = {"name": f"{kind.numbered}{counts[kind.name]}", **entry}
    return kind.expand(entry, library.folder.resolve().name)


def _instruction(entry: dict[str, Any], place: Place) -> Instruction:
    if "section" in entry:
        return yamlfile.validate(SectionSpec, entry, None)
    if "run" in entry:
        run = yamlfile.validate(RunSpec, entry, None)
        return RunInstruction(Library.function("solvers", run.run), run.settings, place, run.change)
    return StepInstruction(yamlfile.validate(step_schema(), entry, None), place)


def _expand(
    entries: Sequence[object], file: Path | None, methods: _Methods, depth: int
) -> Iterator[_Entry]:
    for entry in entries:
        place = Place(file, yamlfile.line_of(entry))
        try:
            methods.count_entry()
            if not isinstance(entry, dict):
                raise ProblemError("author.not_a_step", entry=str(entry)[:40])
            if "use" not in entry:
                yield entry, place
            elif depth == MAX_NESTING:
                raise ProblemError("author.method_loop", name=entry["use"])
            else:
                yield from _method(yamlfile.validate(UseSpec, entry, None), methods, depth)
        except ProblemError as error:
            raise error.at(place.file, place.line) from None


def _method(use: UseSpec, methods: _Methods, depth: int) -> Iterator[_Entry]:
    path, steps = methods.read(use.use)
    entries = list(_expand(steps, path, methods, depth + 1))
    own = [str(s["name"]) for entry, _ in entries for s in (entry, *_held(entry)) if "name" in s]
    for name in use.change:
        if name not in own:
            raise ProblemError("formula.unknown_name", name=name, hint=yamlfile.nearest(name, own))
    names = {**{name: name + use.suffix for name in own}, **use.names}
    for entry, place in entries:
        if "section" in entry and not use.sections:
            continue
        step = _as_used(entry, use, names)
        if use.when and kind_of(step):
            parse(use.when)
            step["when"] = f"({use.when}) and ({step['when']})" if "when" in step else use.when
        yield step, place


def _held(entry: Entry) -> list[Entry]:
    """Return the steps inside an entry: the unknowns of a system, or the steps of a trial."""
    kind = kind_of(entry)
    listed = as_list(entry.get(kind.holds, ())) if kind and kind.holds else ()
    return [step if isinstance(step, dict) else {"name": step} for step in listed]


def _as_used(entry: Entry, use: UseSpec, names: Mapping[str, str]) -> Entry:
    changed = {**entry, **use.change.get(str(entry.get("name", "")), {})}
    step = _renamed({key: v for key, v in changed.items() if v is not None}, names)
    if (kind := kind_of(step)) and (held := _held(step)):
        step[kind.holds] = [_as_used(one, use, names) for one in held]
    return step


def _renamed(entry: dict[str, Any], names: Mapping[str, str]) -> dict[str, Any]:
    """Return a method's step with the names that the problem gives to its values."""

    def rename(value: Any) -> Any:
        if isinstance(value, str):
            return _WORD.sub(lambda word: word[1] or names.get(word[2], word[2]), value)
        if isinstance(value, list):
            return [rename(item) for item in value]
        return value

    step = {k: rename(v) if k in (*formula_keys(), "name") else v for k, v in entry.items()}
    if isinstance(step.get("choice"), dict):
        step["choice"] = {key: rename(limit) for key, limit in step["choice"].items()}
    if isinstance(step.get("units"), dict):
        step["units"] = {k if k == RESULT else rename(k): v for k, v in step["units"].items()}
    if isinstance(step.get("mistakes"), list):
        step["mistakes"] = [
            {**m, "formula": rename(m.get("formula"))} if isinstance(m, dict) else m
            for m in step["mistakes"]
        ]
    return step
