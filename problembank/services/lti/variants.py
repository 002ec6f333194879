"""Giving a course's students their variants. They may arrive long after the work is chosen."""

from collections import Counter
from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.bank.record_books import is_stand_in
from problembank.bank.stored_problem import solving_within
from problembank.bank.variants import class_notices
from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.store.models import AssignmentRow, GroupRow, IssueRow, StudentRow

from ..classes import ownership
from ..classes.people import student_labels
from ..classes.terms import Terms
from ..groups import members
from ..issuing import enrolment
from ..issuing.class_lists import Mention
from ..issuing.sharing import shared_data
from ..marking.class_terms import may_change_form


def due_works(db: Session, group: GroupRow) -> list[IssueRow]:
    """List what a newcomer gets: the group's common works, and those that nobody has yet."""
    unused = IssueRow.id.not_in(select(AssignmentRow.issue_id))
    empty = db.scalars(select(IssueRow).filter_by(group_id=group.id).where(unused))
    return [*members.common_works(db, group), *empty]


def give(
    db: Session, bank: Bank, issues: Sequence[IssueRow], students: Sequence[StudentRow]
) -> list[Notice]:
    """Give students the works that they lack. With no record book, a variant that is least used."""
    notices = []
    for issue in issues if students else ():
        query = select(AssignmentRow.student_id, AssignmentRow.variant).filter_by(issue=issue)
        given = {row.student_id: row.variant for row in db.execute(query)}
        lacking = {one: "" for one in students if one.id not in given}
        if unnumbered := [one for one in lacking if is_stand_in(one.record_book)]:
            work, used = bank.work_from(issue.definition), Counter(given.values())
            for one in unnumbered if work.spec.variant.rule != "list_place" else ():
                lacking[one] = min(work.spec.assignment or work.variants, key=used.__getitem__)
                used[lacking[one]] += 1
        with solving_within(enrolment.SOLVING_SECONDS):
            notices += members.give(db, bank, [issue], lacking)
    return notices


def issue(
    db: Session, bank: Bank, group: GroupRow, work: Work, language: str, terms: Terms
) -> tuple[IssueRow, list[Notice]]:
    """Issue a work to a group, which may have nobody yet. Return the class and the warnings."""
    row = IssueRow(group=group, work=work.id, definition=work.definition, language=language)
    terms.apply(row)
    db.add(row)
    db.flush()
    notices = give(db, bank, [row], members.present_in(db, group))
    return row, notices + shared_data([] if work.spec.personal else ownership.rows_of(db, row))


def faults(db: Session, bank: Bank, row: IssueRow) -> list[Notice]:
    """Tell where a class's variant rule does not suit its record books, while it can be changed."""
    rule = bank.work_from(row.definition).spec.variant
    if rule.rule == "list_place" or not may_change_form(db, row):
        return []
    found, variants = [], []
    for one in members.present_in(db, row.group):
        try:
            if not is_stand_in(one.record_book):
                variants.append((Student(one.name, one.record_book), rule.variant(one.record_book)))
        except InputError as error:
            facts = {"who": student_labels([one]), "cause": error.notice.message}
            found.append(Notice(Message("groups.not_given", work=row.work, **facts)))
    return class_notices(variants, rule, personal=True) + found


def change_rule(db: Session, bank: Bank, row: IssueRow, rule: str) -> list[Notice]:
    """Deal the variants anew. Whoever has no record book keeps theirs."""
    if not may_change_form(db, row):
        raise InputError("lti.too_late_for_rule")
    kept = {one.student: one.variant for one in ownership.rows_of(db, row)}
    mentions = [
        Mention(Student(one.name, one.record_book), place=place, variant=own)
        for place, one in enumerate(members.present_in(db, row.group), 1)
        for own in [kept.get(one, "") if is_stand_in(one.record_book) else ""]
    ]
    notices, work = list[Notice](), bank.work_from(row.definition)
    settings = enrolment.Settings(rule=rule, reissue=True, hands_out=True)
    enrolment.enrol(db, bank, work, mentions, ownership.filter_for(row), notices, settings)
    return notices
