"""Finding people among the stored groups, and a group for those who are new."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager

from problembank.bank.assignments import Student
from problembank.bank.record_books import (
    group_key,
    identity,
    may_be_one_person,
    stand_in,
)
from problembank.base.errors import InputError, Notice
from problembank.store.columns import storable
from problembank.store.models import AssignmentRow, GroupRow, IssueRow, StudentRow

from ..classes.groups import GroupFilter, group_label, only_term
from ..classes.people import Doubtful, Identity, Known, People, student_labels
from .class_lists import Mention
from .relisting import Relisting

_WHICH_GROUP = "services.which_group"


class Place(NamedTuple):
    mention: Mention
    """It has a record book, if only a made-up one, unless `person` is known."""
    group: GroupRow
    person: StudentRow | None
    """None for a newcomer. They may still be in another group."""


class Register:
    """The students of some groups, for one work."""

    def __init__(
        self, db: Session, work_id: str, within: GroupFilter, notices: list[Notice]
    ) -> None:
        self._db, self._within, self._notices = db, within.as_stored(db), notices
        any_group = replace(within, group=None).conditions
        self._groups = list(db.scalars(select(GroupRow).where(*any_group).order_by(GroupRow.id)))
        students = select(StudentRow).join(StudentRow.group).where(*any_group)
        students = students.options(contains_eager(StudentRow.group)).order_by(StudentRow.id)
        self._rows = list(db.scalars(students))
        holders = select(AssignmentRow.student_id).join(IssueRow).where(IssueRow.work == work_id)
        self._holders = set(db.scalars(holders))
        self._people: dict[str | None, People] = {}
        self._spellings: dict[str, str] = {}
        self._made_up: set[tuple[GroupRow, str]] = set()

    def identify(self, claim: Student) -> Identity:
        """Tell whose a hand-in is, storing nothing. Any of its claims may be empty.

        Raises `InputError` if it is the term that is unclear, since one option settles that.
        """
        found = self._of(self._within.group).identify(claim)
        terms = {row.group.term for row in found.likely} if isinstance(found, Doubtful) else ()
        if isinstance(found, Doubtful) and found.cause.key == _WHICH_GROUP and len(terms) > 1:
            raise InputError(_WHICH_GROUP, **found.cause.params)
        return found

    def place(self, mentions: Sequence[Mention]) -> list[Place | None]:
        """Find each one's group and row. A hand-in in doubt is reported, and has no place."""
        is_given = self._within.group is not None
        relisting = Relisting(self._db, self._of, self._group_name, is_given, self._notices)
        rows = relisting.find(mentions)
        for index, mention in enumerate(mentions):
            if mention.place is None:
                found = self._find_claimant(mention)
                if not isinstance(found, Doubtful):
                    rows[index] = found
            elif (row := rows[index]) and row.is_withdrawn:
                del rows[index]
                self._notices.append(mention.notice("groups.stays_out", name=row.name))
        fellows = {row.group for row in rows.values() if row}
        homes: dict[str | None, GroupRow] = {}
        placed: list[Place | None] = [None] * len(mentions)
        for index, row in sorted(rows.items()):
            mention = mentions[index]
            name = self._group_name(mention)
            if row and (row.group.name or not name):
                placed[index] = Place(mention, row.group, row)
                continue
            if name not in homes:
                homes[name] = self._home(name, fellows)
            home = homes[name]
            if row and (row.group.term, row.group.owner_id) != (home.term, home.owner_id):
                placed[index] = Place(mention, row.group, row)
                continue
            if not mention.is_new and (row := row or self._from_unnamed_group(mention, home)):
                self._notices.append(mention.notice("services.moved", group=group_label(home)))
            placed[index] = Place(mention if row else self._numbered(mention, home), home, row)
        return placed

    def _of(self, group: str | None) -> People:
        if group not in self._people:
            rows = (row for row in self._rows if group in (None, row.group.name))
            self._people[group] = People(rows, self._holders)
        return self._people[group]

    def _group_name(self, mention: Mention) -> str | None:
        """Return the group that is named, as it was first spelled."""
        if self._within.group is not None:
            return self._within.group
        named = storable(mention.student.group)
        if named and named not in self._spellings:
            stored, key = [group.name for group in self._groups], group_key(named)
            twins = (one for one in (*stored, *self._spellings) if group_key(one) == key)
            self._spellings[named] = named if named in stored else next(twins, named)
        return self._spellings.get(named)

    def _find_claimant(self, mention: Mention) -> StudentRow | Doubtful | None:
        if mention.person or mention.is_new:
            return mention.person
        try:
            found = self.identify(mention.student)
            if isinstance(found, Doubtful) and found.cause.key == _WHICH_GROUP:
                raise InputError(_WHICH_GROUP, **found.cause.params)
        except InputError as error:
            raise error.at(mention.file, mention.row) from None
        if isinstance(found, Doubtful):
            self._notices.append(mention.notice("services.left_out", cause=found.cause))
            return found
        if not isinstance(found, Known):
            return None
        if found.warning:
            self._notices.append(Notice(found.warning, mention.file, mention.row))
        return found.student

    def _numbered(self, mention: Mention, home: GroupRow) -> Mention:
        """See that a newcomer has a number which nobody else in the group has."""
        student = mention.student

        def owners(number: str) -> list[StudentRow]:
            return [row for row in self._of(home.name).numbered(number) if row.group is home]

        if student.record_book:
            if mention.is_new and (rows := owners(student.record_book)):
                facts = {"record_book": student.record_book, "owner": student_labels(rows)}
                raise InputError("people.number_in_use", **facts).at(mention.file, mention.row)
            return mention
        numbers = (stand_in(student.name or student.email, n) for n in count())
        number = next(n for n in numbers if (home, n) not in self._made_up and not owners(n))
        self._made_up.add((home, number))
        return mention._replace(student=replace(student, record_book=number))

    def _home(self, name: str | None, fellows: set[GroupRow]) -> GroupRow:
        """Return the group for newcomers: the named one, that of their fellows, or the unnamed."""
        if name is None and len(fellows) == 1:
            return next(iter(fellows))
        namesakes = [group for group in self._groups if group.name == (name or "")]
        term = self._within.term
        if term is None:
            term = only_term(group.term for group in fellows or namesakes or self._using_work())
        found = [group for group in namesakes if group.term == term]
        if len(found) > 1:
            raise InputError("services.several_owners", group=group_label(found[0]))
        if not found:
            found = [GroupRow(name=name or "", term=term, owner_id=self._within.owner_id)]
            self._groups += found
            self._db.add(found[0])
        return found[0]

    def _using_work(self) -> set[GroupRow]:
        return {row.group for row in self._rows if row.id in self._holders}

    def _from_unnamed_group(self, mention: Mention, home: GroupRow) -> StudentRow | None:
        """Find a student who was marked before anybody had named their group."""
        student = mention.student
        if not home.name:
            return None
        if student.record_book:
            rows = self._of("").numbered(student.record_book)
            rows = [r for r in rows if identity(r.record_book) == identity(student.record_book)]
        else:
            rows = [r for r in self._of("").named(student.name) if r.name == student.name]
            rows = rows if len(rows) == 1 else []
        for row in rows:
            waits = (row.group.name, row.group.term, row.group.owner_id) == (
                "",
                home.term,
                home.owner_id,
            )
            if waits and may_be_one_person(row.name, student.name):
                return row
        return None
