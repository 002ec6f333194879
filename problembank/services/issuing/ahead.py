"""Solving a class's tasks before the store is locked to issue them. The bank remembers them."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from problembank.bank.index import Bank
from problembank.bank.work import Work
from problembank.base.errors import InputError
from problembank.store.models import GroupRow, IssueRow

from ..classes.tasks import freeze, thaw
from ..progress import Progress
from .class_lists import Mention
from .personal import PersonalNumbers
from .rehearsal import IssuePlan


def solve_ahead(bank: Bank, plan: IssuePlan, progress: Progress) -> None:
    """Take everybody for a newcomer. Faults are left for the issuing itself to report."""
    rule, form = plan.settings.rule, plan.settings.form
    chosen: dict[str, Any] = {"personal": plan.settings.personal, "variant": rule, "form": form}
    chosen["diagrams"] = plan.settings.diagrams
    work = plan.work.changed({key: one for key, one in chosen.items() if one is not None})
    groups: dict[str, list[Mention]] = defaultdict(list)
    for mention in plan.students:
        groups[plan.within.group or mention.student.group].append(mention)
    with progress("web.job_solving", len(plan.students)) as advance:
        for name, students in groups.items():
            group = GroupRow(name=name, term=plan.within.term or "")
            _solve(bank, work, IssueRow(group=group), students, advance)


def _solve(
    bank: Bank, work: Work, issue: IssueRow, students: list[Mention], advance: Callable[[], None]
) -> None:
    personal = PersonalNumbers(bank, work, issue, ()) if work.spec.personal else None
    for mention in students:
        with suppress(InputError):
            number = mention.student.record_book
            variant = mention.variant or work.variant(number, mention.place)
            if personal:
                thaw(bank, personal.tasks(number, variant, ()))
            else:
                thaw(bank, map(freeze, work.tasks_for(variant)))
        advance()
