"""Matching the answers of a file with what the student was assigned."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from problembank.bank.assignments import Answers
from problembank.bank.problem import Task
from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.grids.symbols import match_symbol
from problembank.quantities.typed import unit_from_label

from .hand_ins import PROBLEM_WORD, Entry, FileHandIn
from .printed import NOTHING, Fit, as_printed

_PROBLEM_NUMBER = re.compile(rf"{PROBLEM_WORD}([0-9]{{1,4}}(?:[.,][0-9]{{1,4}})*)\.?")
_BARE_NUMBER = re.compile(r"(?:.*[=≈])?(?:[\W\d](?<![°%])|(?<=\d)[eEеЕxх](?=[-+ ]?\d))*\d[.,]?")


class Resolved(NamedTuple):
    answers: Answers
    unassigned: Answers
    """Answers to other problems: by id if `known` has it, else by the file's own text."""
    notices: list[Notice]
    unmatched: list[tuple[str, Entry]]
    """Answers that fit no step, or several, each with its problem where that is known."""


_Place = tuple[str, str, str]
"""A problem, a step, and the unit that the file adds to a bare number."""


def resolve(
    hand_in: FileHandIn,
    assigned: Mapping[str, Collection[str]],
    known: Collection[str] = (),
    tasks: Sequence[Task] = (),
) -> Resolved:
    """Sort a student's entries into the assigned problems and their steps.

    `assigned` gives each problem's step names, in the sheet's order. Map them to their units, and
    a separate unit is joined to its answer only where it differs from the step's own.
    `known` holds the ids of the work's other problems. Of repeated answers the last counts.
    With the student's `tasks`, a quantity may also be named as the sheet prints it.
    """
    answers: dict[str, dict[str, str]] = {}
    unassigned: dict[str, dict[str, str]] = {}
    sources: dict[tuple[str, str], Entry] = {}
    notices: list[Notice] = []
    unmatched: list[tuple[str, Entry]] = []

    def notice(key: str, entry: Entry, **params: object) -> Notice:
        student = hand_in.record_book or hand_in.name or hand_in.email
        return Notice(Message(key, student=student, **params), hand_in.file, entry.row)

    def report(key: str, entry: Entry, **params: object) -> None:
        notices.append(notice(key, entry, **params))

    sheet = _Sheet(assigned, tasks, hand_in.entries)
    for text, (meant, entry) in sheet.by_place.items():
        report("reading.by_place", entry, text=text, problem=meant)
    for entry, places in zip(hand_in.entries, sheet.places(), strict=True):
        if len(places) == 1:
            problem, step, unit = places[0]
            given, steps = answers.setdefault(problem, {}), assigned[problem]
            typed = entry.typed
            if unit:
                typed = _with_unit(typed, unit, steps[step] if isinstance(steps, Mapping) else None)
            earlier = sources.get((problem, step))
            if earlier and earlier.typed:
                if not typed or (earlier.row == entry.row and given.get(step) == typed):
                    continue
                if earlier.row == entry.row:
                    report("reading.two_answers", entry, problem=problem, name=step)
                    unmatched += [(problem, one) for one in [earlier] * (step in given) + [entry]]
                    given.pop(step, None)
                    continue
                first = earlier.row
                report("reading.repeated_answer", entry, problem=problem, name=step, first=first)
            given[step], sources[problem, step] = typed, entry
        elif entry.typed:
            own = sheet.problem(entry)
            if entry.problem and not own:
                other = _by_number(entry.problem, tuple(known)) or entry.problem
                if not unassigned:
                    first_unassigned = len(notices), entry
                typed = _with_unit(entry.typed, entry.unit, None)
                unassigned.setdefault(other, {})[entry.quantity] = typed
                continue
            if len(fitting := {place[0] for place in places}) == 1:
                own, names = fitting.pop(), " / ".join(place[1] for place in places)
                report("reading.which_step", entry, quantity=entry.quantity, names=names)
            elif own:
                asked = ", ".join(assigned[own])
                report("reading.not_asked", entry, problem=own, name=entry.quantity, asked=asked)
            else:
                report("reading.which_problem", entry, quantity=entry.quantity)
            unmatched.append((own or "", entry))
    if unassigned:
        key = "services.other_problems" if len(unassigned) > 1 else "reading.not_assigned"
        place, entry = first_unassigned
        notices.insert(place, notice(key, entry, problem=", ".join(unassigned)))
    return Resolved(answers, unassigned, notices, unmatched)


class _Sheet:
    """A student's problems, in which entries are looked up."""

    def __init__(
        self, assigned: Mapping[str, Collection[str]], tasks: Sequence[Task], entries: list[Entry]
    ) -> None:
        self._assigned, self._ids, self._entries = assigned, tuple(assigned), entries
        self._tasks = {task.problem.id: task for task in tasks}
        self.by_place = self._by_place()

    def problem(self, entry: Entry) -> str | None:
        if entry.problem in self._assigned:
            return entry.problem
        placed = self.by_place.get(entry.problem)
        return placed[0] if placed else _by_number(entry.problem, self._ids)

    def places(self) -> list[list[_Place]]:
        """Return where each entry can belong."""
        named = [self._by_name(entry) for entry in self._entries]
        if not self._tasks or all(len(places) == 1 for places in named):
            return named
        printed = [self._by_print(entry) for entry in self._entries]
        pairs = list(zip(named, printed, strict=True))
        if not any(seen and len(own) != 1 for own, seen in pairs):
            return named
        # One step's name may be another's symbol: the other headers tell which the file uses.
        uses_names = any(own and not seen for own, seen in pairs)
        return [
            _either(own, seen) if uses_names or not _is_bare(entry) else seen or own
            for entry, (own, seen) in zip(self._entries, pairs, strict=True)
        ]

    def _problems(self, entry: Entry) -> Iterable[str]:
        return filter(None, [self.problem(entry)]) if entry.problem else self._assigned

    def _by_name(self, entry: Entry) -> list[_Place]:
        if entry.quantity in self._assigned.get(entry.problem, ()) and not entry.title:
            return [(entry.problem, entry.quantity, entry.unit)]
        return [
            (problem, step, entry.unit)
            for problem in self._problems(entry)
            if (step := self._name(problem, entry))
        ]

    def _name(self, problem: str, entry: Entry) -> str | None:
        steps = self._assigned[problem]
        if entry.box:
            return None
        if _is_bare(entry):
            return match_symbol(entry.quantity, steps)
        # A first word may be a name by chance: `b min`, or `d ст` for the sheet's symbol.
        if (whole := match_symbol(_stem(entry.title), steps)) or self._fit(problem, entry).is_exact:
            return whole
        return match_symbol(entry.quantity, steps)

    def _fit(self, problem: str, entry: Entry) -> Fit:
        return as_printed(self._tasks[problem], entry) if problem in self._tasks else NOTHING

    def _by_print(self, entry: Entry) -> list[_Place]:
        fits = {problem: self._fit(problem, entry) for problem in self._problems(entry)}
        best = min((fit.rank for fit in fits.values()), default=0)
        return [
            (problem, step, fit.unit)
            for problem, fit in fits.items()
            for step in fit.steps
            if fit.rank == best and step in self._assigned[problem]
        ]

    def _by_place(self) -> dict[str, tuple[str, Entry]]:
        """Find the numbers that count problems as the sheet does, with their first entries.

        Such a number is told from the number in an id by the quantities that come with it.
        """
        places = {str(place): problem for place, problem in enumerate(self._assigned, 1)}
        groups: dict[str, list[Entry]] = {}
        for entry in self._entries:
            if entry.typed and "/" not in entry.problem and not entry.problem.startswith("0"):
                groups.setdefault(entry.problem, []).append(entry)
        found = {}
        for text, group in groups.items():
            problem, rival = places.get(_parts(text)[1]), _by_number(text, self._ids)
            if problem and problem != rival:
                fits, rival_fits = (
                    sum(bool(self._name(one, e) or self._fit(one, e).steps) for e in group)
                    if one
                    else 0
                    for one in (problem, rival)
                )
                if fits > max(rival_fits, len(group) / 2):
                    found[text] = problem, group[0]
        return found


def _is_bare(entry: Entry) -> bool:
    """Tell whether the file gives a name with no words beside it, except in brackets."""
    return not entry.title or entry.quantity in (entry.title, _stem(entry.title))


@lru_cache(maxsize=1024)
def _stem(title: str) -> str:
    return re.split(r"\s*[,(\[]", title)[0]


def _either(named: list[_Place], printed: list[_Place]) -> list[_Place]:
    """Return a name's own step if it is printed so too, and otherwise all that it can mean."""
    steps = {place[:2] for place in printed}
    return [place for place in named if place[:2] in steps] or named + printed


@lru_cache(maxsize=4096)
def _by_number(text: str, ids: tuple[str, ...]) -> str | None:
    """Return the one id that `1`, `Задача 01` or `Control-Work/1` can mean."""
    work, number = _parts(text)
    found = [id_ for id_ in ids if (own := _parts(id_))[1] == number and work in ("", own[0])]
    return found[0] if len(found) == 1 else None


@lru_cache(maxsize=1024)
def _parts(text: str) -> tuple[str, str]:
    work, _, name = text.lower().replace("\\", "/").rpartition("/")
    if found := _PROBLEM_NUMBER.fullmatch(name := name.strip()):
        name = ".".join(str(int(part)) for part in re.split("[.,]", found[1])).removesuffix(".0")
    return work.strip(), name


_unit_of = lru_cache(maxsize=256)(unit_from_label)


def _with_unit(typed: str, unit: str, own: str | None) -> str:
    if not unit.strip("-–—") or not _BARE_NUMBER.fullmatch(typed[:250]):
        return typed
    return typed if own is not None and own in (unit, _unit_of(unit)) else f"{typed} {unit}"
