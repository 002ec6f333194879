"""Deciding each student's variant and tasks, and which of them a reissue replaces."""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.bank.record_books import identity
from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice, ProblemError
from problembank.base.i18n import Message
from problembank.store import bulk
from problembank.store.models import AssignmentRow, GroupRow, IssueRow, StudentRow

from ..classes.counting import Counting
from ..classes.groups import group_label, issued_to
from ..classes.tasks import freeze, is_personal
from ..marking.regrading import marking_rules, rules_for
from .class_lists import Mention
from .personal import PersonalNumbers

_KEPT = ("form", "personal", "diagrams")
"""What a group keeps through a reissue, unless it is set anew."""


@dataclass(frozen=True, slots=True)
class Settings:
    """How a work is issued. None keeps what the group has, or takes the default."""

    language: str | None = None
    """Of the students' sheets; it decides what `1,250` means. It is set once."""
    rule: str | None = None
    """A variant rule in place of the work's own, in its short form."""
    counting: Counting | None = None
    reissue: bool = False
    """Take the work, the rule and the data as they are now. Somebody who has handed in keeps
    their data, unless the rule gives them another variant."""
    form: str | None = None
    """`full` or `short`, in place of the work's own."""
    personal: bool | None = None
    hands_out: bool = False
    """The students are about to see their tasks. Only then are personal numbers drawn: to mark
    work on numbers that its author never saw would fail them."""
    diagrams: bool | None = None


class Issuer:
    def __init__(
        self, db: Session, bank: Bank, work: Work, settings: Settings, notices: list[Notice]
    ) -> None:
        self._db, self._bank, self._settings, self._notices = db, bank, settings, notices
        chosen = {"variant": settings.rule, "form": settings.form, "personal": settings.personal}
        chosen["diagrams"] = settings.diagrams
        if settings.diagrams and not work.has_diagrams:
            notices.append(Notice(Message("diagrams.none_to_mark", work=work.id)))
        changes = {key: value for key, value in chosen.items() if value not in (None, "")}
        self._work = work.changed(changes) if changes else work
        self._earlier = {row.student: row for row in issued_to(db, work.id, withdrawn_too=True)}
        self._classes = {row.issue for row in self._earlier.values()}
        self._handed_in = set()
        if settings.reissue:
            ids = (row.id for row in self._earlier.values())
            self._handed_in = set(bulk.load_attempts(db, ids))
        self._issues: dict[GroupRow, IssueRow] = {}
        self._newcomers: dict[tuple[GroupRow, str], StudentRow] = {}
        self._frozen: dict[tuple[IssueRow, str], list[dict[str, Any]]] = {}
        self._ruled_anew: set[IssueRow] = set()
        self.works: dict[IssueRow, Work] = {}
        self.personal: dict[IssueRow, PersonalNumbers] = {}
        self.changed: list[AssignmentRow] = []

    def assignment(
        self, mention: Mention, group: GroupRow, person: StudentRow | None
    ) -> AssignmentRow | None:
        student = mention.student
        person = person or self._newcomers.get((group, identity(student.record_book)))
        if person and person.group is not group:
            self._move(person, group)
        row = self._earlier.get(person) if person else None
        if row is None and not self._settings.hands_out and self._needs_a_sheet(group):
            if mention.place is None:
                cause = Message("personal.no_sheet")
                self._notices.append(mention.notice("services.left_out", cause=cause))
            return None
        issued = self._issue(group)
        if row is None or self._settings.reissue:
            try:
                variant = self._variant(mention, issued, person, row)
                if row and self._keeps_data(row, variant):
                    variant, tasks = row.variant, row.tasks
                else:
                    tasks = self._tasks(issued, variant, (person or student).record_book, row)
            except InputError as error:
                if mention.place is not None or isinstance(error, ProblemError):
                    raise error.at(mention.file, mention.row) from None
                self._notices.append(
                    mention.notice("services.left_out", cause=error.notice.message)
                )
                return None
            if row is None:
                person = person or self._newcomer(mention, group)
                row = AssignmentRow(issue=issued, student=person, variant=variant, tasks=tasks)
                self._earlier[person] = row
                self._db.add(row)
            else:
                row.variant, row.tasks = variant, tasks
            if row.id in self._handed_in:
                self.changed.append(row)
        elif mention.place is not None and mention.variant not in ("", row.variant):
            facts = {"name": row.student.name, "listed": mention.variant, "issued": row.variant}
            self._notices.append(mention.notice("people.variant_kept", **facts))
        self._update(row.student, mention)
        return row

    def _needs_a_sheet(self, group: GroupRow) -> bool:
        """Somebody who names no group may belong to any class of the term."""
        own = [issue for issue in self._classes if issue.group is group]
        fellows = [
            issue
            for issue in self._classes
            if not group.name
            and (issue.group.term, issue.group.owner_id) == (group.term, group.owner_id)
        ]
        if self._work.spec.personal and (self._settings.reissue or not own):
            return True
        return any(issue.definition.get("personal") for issue in (*own, *fellows))

    def _keeps_data(self, row: AssignmentRow, variant: str) -> bool:
        """Tell whether a reissue must leave a student's tasks alone."""
        gets_no_sheet = row.id in self._handed_in or not self._settings.hands_out
        if gets_no_sheet and is_personal(row.tasks):
            return True
        return row.id in self._handed_in and row.variant == variant

    def _variant(
        self,
        mention: Mention,
        issued: IssueRow,
        person: StudentRow | None,
        row: AssignmentRow | None,
    ) -> str:
        work = self.works[issued]
        if mention.variant:
            variant = mention.variant.zfill(work.spec.variant.digits)
            problems = map(work.problem, work.problems_for(variant))
            if variant not in work.variants and any(variant not in p.data for p in problems):
                raise InputError("people.no_such_variant", work=work.id, variant=variant)
            return variant
        by_place = work.spec.variant.rule == "list_place" and mention.place is not None
        if row and issued not in self._ruled_anew and not by_place:
            return row.variant  # It may be the teacher's own choice.
        return work.variant((person or mention.student).record_book, mention.place)

    def _newcomer(self, mention: Mention, group: GroupRow) -> StudentRow:
        number = mention.student.record_book
        person = StudentRow(group=group, record_book=number, name="", email="")
        self._newcomers[group, identity(number)] = person
        if mention.place is None and self._classes and not mention.is_new:
            key = "services.not_listed" if group.name or group.term else "services.not_on_list"
            self._notices.append(mention.notice(key, group=group_label(group)))
        return person

    @staticmethod
    def _update(person: StudentRow, mention: Mention) -> None:
        """A class list corrects a name and an address; an answer file only fills a gap."""
        for field in ("name", "email"):
            value = getattr(mention.student, field)
            if value and (mention.place is not None or not getattr(person, field)):
                setattr(person, field, value)

    def _tasks(
        self, issued: IssueRow, variant: str, record_book: str, row: AssignmentRow | None
    ) -> list[dict[str, Any]]:
        work, has_handed_in = self.works[issued], row and row.id in self._handed_in
        if work.spec.personal and self._settings.hands_out and not has_handed_in:
            if issued not in self.personal:
                rows = (one for one in self._earlier.values() if one.issue is issued)
                self.personal[issued] = PersonalNumbers(self._bank, work, issued, rows)
            return self.personal[issued].tasks(record_book, variant, row.tasks if row else ())
        if (issued, variant) not in self._frozen:
            self._frozen[issued, variant] = list(map(freeze, work.tasks_for(variant)))
        return self._frozen[issued, variant]

    def _stored_issue(self, group: GroupRow, work_id: str) -> IssueRow | None:
        self._db.flush()
        return self._db.scalar(select(IssueRow).filter_by(group=group, work=work_id))

    def _issue(self, group: GroupRow) -> IssueRow:
        if group not in self._issues:
            work, settings = self._work, self._settings
            row = self._stored_issue(group, work.id)
            if row is None:
                row = IssueRow(group=group, work=work.id, definition=work.definition)
                row.language = settings.language or work.language
                self._db.add(row)
            elif settings.reissue:
                if row.definition["variant"] != work.definition["variant"]:
                    self._ruled_anew.add(row)
                kept = {key: row.definition[key] for key in _KEPT if key in row.definition}
                row.definition = {**kept, **work.definition}
                row.language = settings.language or row.language
            else:
                self._compare(row)
            if settings.counting is not None:
                row.counting = settings.counting
            self._issues[group], self.works[row] = row, self._bank.work_from(row.definition)
        return self._issues[group]

    def _compare(self, row: IssueRow) -> None:
        """Say where the work differs from what the group was given."""
        now, then, group = self._work.definition, row.definition, group_label(row.group)
        if self._settings.rule and now["variant"] != then["variant"]:
            raise InputError("services.other_rule", group=group)
        then = {"form": "full", "personal": False, **then}
        if self._settings.form and now["form"] != then["form"]:
            raise InputError("short.other_form", group=group)
        if self._settings.personal not in (None, then["personal"]):
            key = "personal.was_personal" if then["personal"] else "personal.was_common"
            raise InputError(key, group=group)
        if self._settings.diagrams not in (None, bool(then.get("diagrams"))):
            key = "diagrams.was_with" if then.get("diagrams") else "diagrams.was_without"
            raise InputError(key, group=group)
        if rules_for(self._work, then) | row.own_rules != marking_rules(then):
            self._notices.append(Notice(Message("services.rules_kept", group=group)))
        if any(then.get(key) != now[key] for key in now.keys() - marking_rules(now).keys()):
            self._notices.append(Notice(Message("services.variants_kept", group=group)))

    def _move(self, person: StudentRow, group: GroupRow) -> None:
        """Move a student out of the unnamed group, with all their works."""
        for row in self._db.scalars(select(AssignmentRow).filter_by(student=person)).all():
            old = row.issue
            kept = ("work", "definition", "language", "counting", "feedback")
            row.issue = self._stored_issue(group, old.work) or IssueRow(
                group=group, **{field: getattr(old, field) for field in kept}
            )
        person.group = group
