"""Finding the students of a class list among those who are stored."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.names import Likeness, is_full, likeness, name_key, share_a_word
from problembank.bank.record_books import (
    identity,
    is_stand_in,
    stand_in,
)
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.store.models import AssignmentRow, AttemptRow, GroupRow, StudentRow

from ..classes.groups import group_label, group_labels
from ..classes.people import People, set_number, student_labels
from .class_lists import Mention


@dataclass(frozen=True, slots=True)
class Relisting:
    """Unlike a hand-in, a class list is believed: it may rename a student or add one."""

    _db: Session
    _of: Callable[[str | None], People]
    """The people of a group; with None, of every group."""
    _group_of: Callable[[Mention], str | None]
    _group_is_given: bool
    _notices: list[Notice]

    def find(self, mentions: Sequence[Mention]) -> dict[int, StudentRow | None]:
        """Find the students of a class list: by their numbers, and the rest by their names."""
        listed = {n: mention for n, mention in enumerate(mentions) if mention.place is not None}
        numbers = {identity(mention.student.record_book) for mention in listed.values()}
        rows = {n: self._by_number(mention, numbers) for n, mention in listed.items()}
        taken = set(rows.values())
        for surely in (True, False):
            for index, mention in listed.items():
                if rows[index] is None:
                    rows[index] = self._by_name(mention, taken, surely=surely)
                    taken.add(rows[index])
        for index, mention in listed.items():
            if rows[index] is None and mention.group_is_inferred and not self._group_is_given:
                rows[index] = self._elsewhere(mention, taken)
                taken.add(rows[index])
        fellows = {row.group for row in taken if row}
        for index, mention in listed.items():
            if rows[index] is None and mention.student.record_book:
                rows[index] = self._under_another_number(mention, taken, fellows)
                taken.add(rows[index])
        for index, row in rows.items():
            if row:
                self._compare_names(listed[index], row)
        return rows

    def _by_number(self, mention: Mention, listed: set[str]) -> StudentRow | None:
        student, group = mention.student, self._group_of(mention)
        rows = self._of(group).numbered(student.record_book) if student.record_book else []
        numbers = {identity(row.record_book): row.record_book for row in rows}
        if numbers and identity(student.record_book) not in numbers:
            if listed & numbers.keys():
                return None  # The class list has both 0407 and 407: they are two people.
            key = "reading.zeros_restored" if len(numbers) == 1 else "reading.zeros_ambiguous"
            warning = Message(key, typed=student.record_book, known=", ".join(numbers.values()))
            self._notices.append(Notice(warning, mention.file, mention.row))
            if len(numbers) > 1:
                return None
        alike = [row for row in rows if share_a_word(row.name, student.name)]
        rows = alike or [row for row in rows if group is not None or not row.group.name]
        return self._only(rows, mention)

    def _under_another_number(
        self, mention: Mention, taken: set[StudentRow | None], fellows: set[GroupRow]
    ) -> StudentRow | None:
        """Find a student whose number has been corrected since this list, or is corrected by it.

        `fellows` are the groups of the others on the list. They tell a group or a term that it
        does not name, so that a namesake elsewhere is left alone.
        """
        student, group = mention.student, self._group_of(mention)
        people = self._of(group)
        homes = {one for one in fellows if group in (None, one.name)}

        def is_free(row: StudentRow) -> bool:
            is_near = row.group in homes if homes else row.group.name == (group or "")
            return is_near and row not in taken

        former = list(filter(is_free, people.formerly(student.record_book)))
        if len(former) == 1 and likeness(former[0].name, student.name) >= Likeness.CLOSE:
            facts = {"typed": student.record_book, "known": former[0].record_book}
            self._notices.append(mention.notice("groups.former_number", **facts))
            return former[0]
        if any(row.group in homes or not homes for row in people.numbered(student.record_book)):
            return None
        named = people.named(student.name).items()
        same = [row for row, how in named if how == Likeness.SAME and is_free(row)]
        if len(same) != 1 or not (is_full(same[0].name) and is_full(student.name)):
            if same:
                facts = {"name": student.name, "likely": student_labels(same)}
                self._notices.append(mention.notice("groups.may_be_renumbered", **facts))
            return None
        (row,) = same
        self._notices.append(
            mention.notice("groups.renumbered", name=row.name, was=row.record_book)
        )
        set_number(row, student.record_book)
        return row

    def _elsewhere(self, mention: Mention, taken: set[StudentRow | None]) -> StudentRow | None:
        """Find a student who was stored under another name of the group."""
        student = mention.student
        rows = [
            row
            for row in self._of(None).numbered(student.record_book or stand_in(student.name))
            if row not in taken and likeness(row.name, student.name) >= Likeness.CLOSE
        ]
        return self._only(rows, mention)

    def _only(self, rows: list[StudentRow], mention: Mention) -> StudentRow | None:
        if len({row.group.term for row in rows}) == 1:
            rows = [row for row in rows if row.id in self._of(None).holders] or rows
        if len({row.group for row in rows}) > 1:
            groups = group_labels(row.group for row in rows)
            error = InputError(
                "services.which_group", record_book=rows[0].record_book, groups=groups
            )
            raise error.at(mention.file, mention.row)
        return rows[0] if rows else None

    def _by_name(
        self, mention: Mention, taken: set[StudentRow | None], *, surely: bool
    ) -> StudentRow | None:
        """Find a student for whom this list, or the one before, has no number.

        First come those with the same address or the very same name; then a shorter or a
        longer name, if it can be only one student's.
        """
        student, group = mention.student, self._group_of(mention)
        if student.record_book and not self._of(None).has_stand_ins:
            return None
        people = self._of(group)
        named = people.named(student.name)
        rows = [
            row
            for row in dict.fromkeys([*people.addressed(student), *named])
            if row not in taken and (not student.record_book or is_stand_in(row.record_book))
        ]
        if surely:
            addressed = [r for r in people.addressed(student) if share_a_word(r.name, student.name)]
            same = [row for row in rows if name_key(row.name) == name_key(student.name)]
            return self._only([row for row in rows if row in addressed] or same, mention)
        rows = [row for row in rows if named.get(row) == Likeness.SAME] or rows
        if len(rows) == 1 and named.get(rows[0]) == Likeness.SAME and is_full(student.name):
            return rows[0]
        if rows:
            message = Message(
                "people.listed_as_new", name=student.name, likely=student_labels(rows)
            )
            self._notices.append(Notice(message, mention.file, mention.row))
        return None

    def _compare_names(self, mention: Mention, row: StudentRow) -> None:
        """A class list may correct a name, but not give one student's marks to another."""
        name = mention.student.name
        if not name or row.name in ("", name):
            return
        facts = {"stored": row.name, "name": name, "group": group_label(row.group)}
        attempts = select(AttemptRow.id).join(AssignmentRow).filter_by(student_id=row.id)
        if not share_a_word(row.name, name) and self._db.scalar(attempts.limit(1)):
            error = InputError("services.number_taken", record_book=row.record_book, **facts)
            raise error.at(mention.file, mention.row)
        message = Message("services.other_name", record_book=row.record_book, **facts)
        self._notices.append(Notice(message, mention.file, mention.row))
