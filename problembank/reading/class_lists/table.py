"""One table of a class list: its students, and what it says of each."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from problembank.bank.assignments import Student
from problembank.bank.names import is_full, is_personal
from problembank.bank.record_books import clean_record_book
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.grids.grid import Row
from problembank.grids.headers import Header, name_in

from .groups import groups_in, heading
from .rows import absence, is_counted, is_remark, is_total

_VARIANT = re.compile(r"(?:в|v|вар\w*|var\w*)?[ .№#-]*0*([0-9]{1,3})(?:[.,]0+)?", re.IGNORECASE)


class Listing(NamedTuple):
    """What else a class list says of a student."""

    file: str | None = None
    """With the sheet, if there are several."""
    groups: tuple[str, ...] = ()
    """From a cell that has several, or from a heading or a sheet's name; the likeliest first."""
    variant: str = ""
    absence: Message | None = None
    """Why they seem to have left the group."""


class Table:
    """One table of a class list, read from top to bottom."""

    def __init__(self, header: Header, group: str) -> None:
        self.header, self.names = header, header.name_columns()
        self.columns = {role: header.column(role) for role in ("record_book", "group", "email")}
        variants = header.candidates.get("variant", [])
        self.columns["variant"] = variants[0] if len(variants) == 1 else None
        # Moodle exports its column of ID numbers even if nobody has one.
        if not any(self.cell(row, "record_book") for row in header.body):
            self.columns["record_book"] = None
        self._has_variants = any(row.cell(n) for row in header.body for n in variants)
        if not any(_has_digits(self.cell(row, "variant")) for row in header.body):
            self.columns["variant"] = None
        self.group, self.section = group, ""
        self._last = Row(0, [])
        taken = (*self.names.values(), self.columns["record_book"])
        self._first_column = min(column for column in taken if column is not None)
        self.left_out: list[tuple[int, str]] = []

    def cell(self, row: Row, role: str) -> str:
        return row.cell(self.columns[role])

    def students(self) -> Iterator[Row]:
        """Yield the rows that are, or may be, students."""
        number_at, title = self.columns["record_book"], name_in(self.header.row, self.names)
        in_footer = False
        for row in self.header.rows():
            name, number = name_in(row, self.names), self.cell(row, "record_book")
            if _numbers_the_columns(row) or (name and name == title and not _has_digits(number)):
                continue
            if group := heading(row, number_at):
                self.group, self.section, in_footer = group, "", False
                continue
            label = name or next(filter(None, row.cells))
            if is_total(label) or self._is_remark(row, label, in_footer=in_footer):
                in_footer = True
                if not number:
                    self.section = label
                if name or number:
                    self.left_out.append((row.number, label))
            elif name or number or (number_at is None and self.cell(row, "email")):
                in_footer, self._last = False, row
                yield row

    def _is_remark(self, row: Row, label: str, *, in_footer: bool) -> bool:
        """An ordinal, or a number like the last student's, makes a student of any row."""
        name, number = name_in(row, self.names), self.cell(row, "record_book")
        usual = len(self.cell(self._last, "record_book") or number)
        if is_counted(row, self._first_column) and (name or number):
            return False
        if _has_digits(number) and len(number) > 3 and abs(len(number) - usual) < 2:
            return False
        if is_remark(label):
            return not is_personal(name)
        if not name and number and len(number) < usual and label != number:
            return row.cells.index(label) not in self.columns.values()
        if self.columns["record_book"] is None:
            return in_footer and (is_counted(self._last, self._first_column) or not is_full(name))
        return in_footer and not (_has_digits(number) and (len(number) > 3 or is_full(name)))

    def student(self, row: Row) -> tuple[Student, Listing]:
        if self.header.grid.overflows(row, self.header.row):
            raise InputError("reading.extra_cells")
        number, group, email, variant = (self.cell(row, role) for role in self.columns)
        number = "" if self.columns["record_book"] is None else clean_record_book(number)
        found = _VARIANT.fullmatch(variant[:40])
        if not found and variant.strip("-–— "):
            raise InputError("people.not_a_variant", text=variant[:40])
        listing = Listing(
            self.header.grid.file,
            groups_in(group) or ((self.group,) if self.group else ()),
            found[1].zfill(2) if found else "",
            absence(row, self.header.row, self.section),
        )
        return Student(name_in(row, self.names), number, group, email), listing

    def notices(self) -> Iterator[Notice]:
        grid, title = self.header.grid, self.header.row.cell(self.columns["variant"])
        if self.left_out:
            labels = "; ".join(f"{row}: “{label[:40]}”" for row, label in self.left_out[:30])
            labels += "; …" if len(self.left_out) > 30 else ""
            yield grid.notice(None, "people.not_students", rows=labels)
        if self.columns["variant"] is not None:
            yield grid.notice(None, "people.own_variants", header=title)
        elif self._has_variants:
            yield grid.notice(None, "people.variants_unused")


def _numbers_the_columns(row: Row) -> bool:
    """Recognise the row 1, 2, 3 that official tables have under their header."""
    cells = list(filter(None, row.cells))
    return len(cells) > 1 and cells == [str(n + 1) for n in range(len(cells))]


def _has_digits(text: str) -> bool:
    return any(map(str.isdecimal, text))
