"""Marking stored answers again, after a solver or a work's marking rules were corrected."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.bank.work import ReviseRule, Work
from problembank.marks.results import Mark, Result
from problembank.store import bulk
from problembank.store.models import AssignmentRow, IssueRow

from ..classes.student_work import Attempt, StudentWork, load_student_works
from .batches import BatchGrader
from .keeping import as_they_stand, keep_marks

_WHO_GETS_WHAT = ("id", "problems", "assignment", "variant", "form", "personal", "versions")


@dataclass(frozen=True, slots=True)
class Change:
    """An attempt as it is stored, and the result that it gets now. Overrides hold in both."""

    before: Attempt
    after: Result

    @property
    def marks(self) -> list[tuple[Mark | None, Mark | None]]:
        """The marks whose status or credit differs; None for a step that is not asked."""
        old, new = (
            {(mark.problem, mark.quantity): mark for mark in result.marks}
            for result in (self.before.result, self.after)
        )
        pairs = [(old.get(key), new.get(key)) for key in old | new]
        return [(a, b) for a, b in pairs if not (a and b) or _outcome(a) != _outcome(b)]

    def __bool__(self) -> bool:
        old, new = ((r.score, r.verdict, r.flags) for r in (self.before.result, self.after))
        return old != new or bool(self.marks)


def _outcome(mark: Mark) -> tuple[str, float]:
    return mark.status, mark.credit


def marking_rules(definition: Mapping[str, Any]) -> dict[str, Any]:
    """Return the part of a work's definition that a regrade brings up to date."""
    return {key: value for key, value in definition.items() if key not in _WHO_GETS_WHAT}


def rules_for(work: Work, issued: Mapping[str, Any], *, revise: bool = False) -> dict[str, Any]:
    """Return the marking rules that a regrade gives a group, whose definition is `issued`.

    A group gains or loses the third verdict only by its teacher's doing: through her own work's
    file, or with `revise`. A new release of a bundled work does not change it.
    """
    rules = marking_rules(work.definition)
    own = rules.pop("revise", None)
    if revise:
        chosen = own or issued.get("revise") or ReviseRule().model_dump()
    else:
        chosen = issued.get("revise") if work.is_bundled or own is None else own
    return rules if chosen is None else {**rules, "revise": chosen}


def regrade(
    db: Session,
    bank: Bank,
    work: Work,
    rows: Sequence[AssignmentRow],
    *,
    apply: bool = False,
    revise: bool = False,
    grader: BatchGrader | None = None,
) -> list[Change]:
    """Mark every attempt with today's solvers and `work`'s rules, on the data that was issued.

    The rules that the teacher set for a class stay. Return what differs.
    Nothing is saved unless `apply` is set.
    """
    works = {}
    for issue in {row.issue for row in rows}:
        kept = {key: value for key, value in issue.definition.items() if key in _WHO_GETS_WHAT}
        rules = rules_for(work, issue.definition, revise=revise)
        own = {k: v for k, v in issue.own_rules.items() if v or not (revise and k == "revise")}
        works[issue] = bank.work_from({**rules, **own, **kept})
        if apply:
            issue.own_rules = own
    student_works = load_student_works(db, bank, rows)
    changes = mark_again(db, grader or BatchGrader(bank), student_works, works, save=apply)
    for issue, current in works.items() if apply else ():
        issue.definition = current.definition
    return changes


def mark_again(
    db: Session,
    grader: BatchGrader,
    student_works: Sequence[StudentWork],
    works: Mapping[IssueRow, Work],
    *,
    save: bool,
) -> list[Change]:
    """Mark all attempts afresh, by the work that `works` has for each issue."""
    attempts = [
        (student_work, attempt)
        for student_work in student_works
        for attempt in student_work.attempts
    ]
    ids = [attempt.id for _, attempt in attempts]
    typed, marks = bulk.load_answers(db, ids), bulk.load_marks(db, ids)
    stored = [student_work.view(attempt, marks[attempt.id]) for student_work, attempt in attempts]
    for student_work in student_works:
        student_work.work = works[student_work.row.issue]
    due = [one for own in student_works for one in as_they_stand(own, typed)]
    graded = list(grader.mark([(one.student_work, one.answers) for one in due]))
    if save:
        keep_marks(db, list(zip(due, graded, strict=True)))
    changes = (
        Change(before, one.student_work.corrected(after))
        for one, before, after in zip(due, stored, graded, strict=True)
    )
    return list(filter(None, changes))
