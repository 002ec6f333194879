"""Gathering the rows of a table into hand-ins, each student's in order of time."""

import re
from collections.abc import Callable, Iterator
from datetime import datetime
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from problembank.bank.record_books import MAX_LENGTH, group_key, identity
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.grids.grid import Row
from problembank.grids.headers import Header, name_in, role_of

from .hand_ins import Entry, FileHandIn, names_differ, usable_number
from .moments import Moments, readings

EntriesOf = Callable[[Row], list[Entry]]
_Lines = list[tuple[int, list[Entry]]]
"""Rows by their place in the table, each with its answers."""
_NAMESAKES_TRIED = 20
_TOTAL = re.compile(
    r"(?:total|sum|average|mean|итого|всего|сумма|среднее|разом|[ув]сього|сума|середнє):?", re.I
)


class _Person(NamedTuple):
    record_book: str
    name: str
    email: str
    group: str
    doubt: Message | None
    lines: _Lines


def picker(header: Header, *roles: str) -> Callable[[Row], tuple[str, ...]]:
    """Return what takes several roles' cells out of a row at once; an absent one is empty."""
    columns = [-1 if column is None else column for column in map(header.column, roles)]
    pick, padding = itemgetter(*columns), [""] * (max(columns) + 2)
    return lambda row: pick(row.cells + padding)


def gather(
    header: Header, entries: EntriesOf, notices: list[Notice], sender: str, *, is_long: bool
) -> list[FileHandIn]:
    """Return the hand-ins of a table. A bad row is reported and the rest are kept."""
    grid, rows, people = header.grid, list(header.rows()), _People(header, sender)
    for place, row in enumerate(rows):
        try:
            found = entries(row)
            people.owner(row).lines.append((place, found))
        except InputError as error:
            cause = error.notice.message
            notices.append(grid.notice(row.number, "reading.row_left_out", cause=cause))
    clock, variant_at = _Clock(header, rows), header.column("variant")
    has_problems = "problem" in header.candidates
    hand_ins = []
    for record_book, name, email, group, doubt, lines in people.all:
        if not (record_book or any(found for _, found in lines)):
            continue  # A signature or a total, or somebody who has handed in nothing.
        if len(lines) > 1:
            if not is_long:
                lines = [line for line in lines if line[1]] or lines[:1]
            lines, unsure = clock.in_order(lines)
            doubt = doubt or (unsure if unsure and (not is_long or _repeats(lines)) else None)
        for part in [lines] if is_long or len(lines) == 1 else _attempts(lines, has_problems):
            first = rows[part[0][0]]
            variant = first.cell(variant_at)
            one = FileHandIn(record_book, grid.file, first.number, name, email, group=group)
            one.variant, one.doubt = variant and variant.zfill(2), doubt
            one.sent_at = clock.times[part[-1][0]]
            for place, found in part:
                at = clock.earliest(place)
                one.entries += [entry._replace(at=at) for entry in found] if at else found
                if rows[place].struck:
                    one.doubt = Message("reading.struck_row", row=rows[place].number)
            hand_ins.append(one)
    return hand_ins


def _repeats(lines: _Lines) -> bool:
    asked = [entry[:2] for _, entries in lines for entry in entries]
    return len(set(asked)) < len(asked)


def _attempts(lines: _Lines, has_problems: bool) -> Iterator[_Lines]:
    """Part a student's wide rows. Where each is one problem, they go together until one repeats."""
    start, seen = 0, set[str]()
    for place, (_, entries) in enumerate(lines):
        problems = {entry.problem for entry in entries}
        if place and not (has_problems and seen.isdisjoint(problems)):
            yield lines[start:place]
            start, seen = place, set()
        seen |= problems
    yield lines[start:]


class _People:
    """Those whom the rows speak of. Two names over one number are two people."""

    def __init__(self, header: Header, sender: str) -> None:
        self.all: list[_Person] = []
        self._names, self._sender = header.name_columns(), sender
        self._pick = picker(header, "record_book", "group", "email")
        self._by_text: dict[tuple[str, ...], _Person] = {}
        self._by_key: dict[tuple[str, ...], list[_Person]] = {}
        self._last = "", "", "", ""

    def owner(self, row: Row) -> _Person:
        number, group, email = self._pick(row)
        name, last = name_in(row, self._names) if self._names else "", self._last
        # A name and a group are often written only in the first of a student's rows.
        if number == last[0] and (number or ((name or email) and name == last[1])):
            name, group = name or last[1], group or last[3]
        texts = self._last = number, name, email, group
        if (person := self._by_text.get(texts)) is None:
            if _TOTAL.fullmatch(row.cells[0] or next(filter(None, row.cells))):
                raise InputError("reading.total_row")
            person = self._by_text[texts] = self._find(*texts)
        return person

    def _find(self, text: str, name: str, email: str, group: str) -> _Person:
        number, doubt, key = text, None, [text]
        if not (text.isascii() and text.isdecimal() and len(text) <= MAX_LENGTH):
            number, doubt = usable_number(text, name or email or self._sender)
            key = [identity(number)] if number else [text, email.casefold(), "" if email else name]
        alike = self._by_key.setdefault((*key, group and group_key(group)), [])
        for person in alike[: -_NAMESAKES_TRIED - 1 : -1]:
            if not names_differ(name, person.name):
                return person
        alike.append(new := _Person(number, name, email, group, doubt, []))
        self.all.append(new)
        return new


class _Clock:
    """When each row was sent."""

    def __init__(self, header: Header, rows: list[Row]) -> None:
        self._texts = _time_texts(header, rows)
        unknown: Moments = [None] * len(rows)
        self.times, *self._others = readings(self._texts) if self._texts else [unknown]

    def earliest(self, place: int) -> float | None:
        """Where day and month can change places, the student has the benefit of the doubt."""
        if not self.times[place]:
            return None
        times = (way[place] for way in (self.times, *self._others))
        return min(time.timestamp() for time in times if time)

    def in_order(self, lines: _Lines) -> tuple[_Lines, Message | None]:
        """Return a student's rows from the oldest, and why that order is not sure."""
        if not self._texts:
            return lines, None
        dated = [(time, line) for line in lines if (time := self.times[line[0]])]
        if len(dated) < len(lines):
            text = next(self._texts[place] for place, _ in lines if not self.times[place])
            return lines, Message("reading.unknown_time", text=text)
        lines = [line for _, line in sorted(dated, key=itemgetter(0))]
        for other in self._others:
            for (earlier, _), (later, _) in pairwise(lines):
                if _is_after(other[earlier], other[later]):
                    return lines, Message("reading.day_or_month", text=self._texts[later])
        return lines, None


def _is_after(one: datetime | None, other: datetime | None) -> bool:
    return not (one and other) or one > other


def _time_texts(header: Header, rows: list[Row]) -> list[str]:
    """Return each row's date and time, which may stand in two columns."""
    columns = header.candidates.get("time", [])[-1:]
    if columns and not any(":" in row.cell(columns[0]).removesuffix("00:00:00") for row in rows):
        clocks = [c for c, title in enumerate(header.row.cells) if _is_time(title)]
        columns += [c for c in clocks if any(":" in row.cell(c)[:3] for row in rows)][:1]
    if len(columns) == 2:
        day, hour = columns
        return [f"{row.cell(day).removesuffix('00:00:00')} {row.cell(hour)}" for row in rows]
    texts = [row.cell(columns[0]) for row in rows] if columns else []
    return texts if any(texts) else []


def _is_time(title: str) -> bool:
    return (role_of(title) or ("",))[0] == "time"
