"""Personal numbers for one class: what they are seeded from, and who keeps theirs."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from problembank.authoring.personal.dealing import Dealer
from problembank.bank.index import Bank
from problembank.bank.problem import Task
from problembank.bank.record_books import identity
from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.store.columns import now
from problembank.store.models import AssignmentRow, IssueRow

from ..classes.tasks import freeze, thaw


class PersonalNumbers:
    def __init__(
        self, bank: Bank, work: Work, issue: IssueRow, rows: Iterable[AssignmentRow]
    ) -> None:
        """`rows` are the assignments that the class has so far."""
        self._bank, self._work, group = bank, work, issue.group
        self._seed = f"{work.id}|{group.name}|{group.term or (issue.issued_at or now()).year}"
        dealt = (task for row in rows for task in self._solvable(row.tasks))
        self._dealer = Dealer(dealt, work.spec.tolerance)

    def tasks(
        self, record_book: str, variant: str, earlier: Sequence[dict[str, Any]]
    ) -> list[dict[str, Any]]:
        """Return a student's tasks, frozen. Numbers from their `earlier` ones stay if they can."""
        had = {(task.problem.id, task.variant): task for task in self._solvable(earlier)}
        seed, short = f"{self._seed}|{identity(record_book)}", self._work.spec.form == "short"
        tasks = []
        for problem in map(self._work.problem, self._work.problems_for(variant)):
            own = problem.variant_for(variant)
            old = had.get((problem.id, own))
            kept = old and self._dealer.again(old, short=short)
            dealt = kept or self._dealer.deal(problem, own, seed, short=short)
            tasks.append(freeze(self._work.as_set(dealt)))
        return tasks

    def notices(self) -> Iterator[Notice]:
        exhausted, crowded = self._dealer.exhausted, self._dealer.crowded
        for key, problems in (("exhausted", exhausted), ("crowded", crowded - exhausted)):
            if problems:
                yield Notice(Message(f"personal.{key}", problems=", ".join(sorted(problems))))

    def _solvable(self, tasks: Iterable[dict[str, Any]]) -> Iterator[Task]:
        """A reissue may be the very remedy for data that a problem no longer takes."""
        for kept in tasks:
            with suppress(InputError):
                yield from thaw(self._bank, [{**kept, "short": None, "diagrams": None}])
