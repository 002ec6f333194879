"""What other programs call: marking, and reading stored results."""

from pathlib import Path

from . import plugins
from .bank.assignments import Answers, Student
from .bank.index import Bank
from .bank.work import Work
from .marks.results import Result


def grade(work: Work, record_book: str, answers: Answers, *, lang: str | None = None) -> Result:
    """Mark one student. `answers` maps a problem's id, then a step's name, to the typed text."""
    assignment = work.assign(Student("", record_book))
    return plugins.grader()(work, assignment, answers, lang or work.language)


def stored_results(
    work_id: str,
    db: str | Path = "problembank.db",
    *,
    group: str | None = None,
    term: str | None = None,
    bank: Bank | None = None,
) -> list[Result]:
    """Return the result that counts for everybody who has handed the work in."""
    from .services.classes.groups import GroupFilter, find_class
    from .services.classes.results import results
    from .services.classes.student_work import load_student_works
    from .services.editing.fetching import problems_in
    from .store import open_store

    with open_store(db, create=False) as store, store.read() as session:
        rows = find_class(session, work_id, GroupFilter(group, term), [])
        bank = bank or Bank()
        bank.stored = problems_in(db)
        return results(session, load_student_works(session, bank, rows))
