"""Issuing a work: each student's variant, with its data frozen."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from sqlalchemy.orm import Session

from problembank.bank.assignments import Student
from problembank.bank.givens import Frozen
from problembank.bank.index import Bank
from problembank.bank.problem import GUIDE, Task
from problembank.bank.record_books import is_stand_in
from problembank.bank.stored_problem import solving_within
from problembank.bank.variants import class_notices
from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.store.models import AssignmentRow, IssueRow

from ..classes.groups import GroupFilter, group_label, issued_to
from ..classes.student_work import StudentWork, load_student_works
from ..marking.batches import BatchGrader
from ..marking.regrading import mark_again
from .class_lists import Mention
from .issuer import Issuer
from .issuer import Settings as Settings
from .register import Register
from .sharing import shared_data

AS_BEFORE = Settings()
SOLVING_SECONDS = 60
"""For problems from the store. Their check has not met personal numbers or the short form."""


def issue(
    db: Session,
    bank: Bank,
    work: Work,
    students: Sequence[Mention],
    within: GroupFilter,
    notices: list[Notice],
    settings: Settings = AS_BEFORE,
) -> list[StudentWork]:
    """Issue a work to a class list. Whoever has it already keeps the same data."""
    rows = [row for row in enrol(db, bank, work, students, within, notices, settings) if row]
    if not rows and any(notice.message.key == "groups.stays_out" for notice in notices):
        raise InputError("groups.nobody_left")
    if made_up := [row.student for row in rows if is_stand_in(row.student.record_book)]:
        facts = {"n": len(made_up), "example": made_up[0].record_book}
        notices.append(Notice(Message("people.numbers_made_up", **facts)))
    listed, issues = set(rows), {row.issue for row in rows}
    everyone = issued_to(db, work.id, replace(within, group=None))
    classes = [row for row in everyone if row.issue in issues]
    if settings.hands_out:
        notices += shared_data(row for row in classes if not row.issue.definition.get("personal"))
    absent = Counter(row.issue.group for row in classes if row not in listed)
    for group, count in absent.items():
        notices.append(Notice(Message("services.others_too", group=group_label(group), n=count)))
    student_works = load_student_works(db, bank, rows)
    edited = {
        task.problem.id
        for student_work in student_works
        for task, kept in zip(student_work.assignment.tasks, student_work.row.tasks, strict=True)
        if task.problem.version != kept["version"] and not _is_as_in_table(task, kept["data"])
    }
    if edited:
        notices.append(Notice(Message("services.data_kept", problems=", ".join(sorted(edited)))))
    return student_works


def _is_as_in_table(task: Task, data: Frozen) -> bool:
    """Tell whether issued data is the variant's as it is now, or was drawn from that."""
    guide = {
        name: {"value": data[name][GUIDE], "unit": data[name]["unit"]} for name in task.personal
    }
    problem, variant = task.problem, task.variant
    return variant in problem.data and problem.freeze(variant) == {**data, **guide}


def enrol(
    db: Session,
    bank: Bank,
    work: Work,
    mentions: Sequence[Mention],
    within: GroupFilter,
    notices: list[Notice],
    settings: Settings = AS_BEFORE,
) -> list[AssignmentRow | None]:
    """Return each one's assignment, making those that are missing.

    Somebody from an answer file who is in doubt, to whom the rule gives no variant, or who never
    had a sheet with personal numbers, is reported and gets None.
    """
    notices += [remark for mention in mentions for remark in mention.remarks]
    placed = Register(db, work.id, within, notices).place(mentions)
    issuer = Issuer(db, bank, work, settings, notices)
    with db.no_autoflush, solving_within(SOLVING_SECONDS):
        rows = [issuer.assignment(*place) if place else None for place in placed]
    db.flush()
    mark_again(
        db, BatchGrader(bank), load_student_works(db, bank, issuer.changed), issuer.works, save=True
    )
    by_issue: dict[IssueRow, dict[Student, str]] = defaultdict(dict)
    for row in filter(None, rows):
        by_issue[row.issue][Student(row.student.name, row.student.record_book)] = row.variant
    for one, variants in by_issue.items():
        spec = issuer.works[one].spec
        notices += class_notices(variants.items(), spec.variant, personal=bool(spec.personal))
    notices += (notice for numbers in issuer.personal.values() for notice in numbers.notices())
    return rows
