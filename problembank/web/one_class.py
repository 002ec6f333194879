"""What the tabs of a class share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from flask import g, render_template
from sqlalchemy.orm import Session

from problembank.services.classes import ownership
from problembank.services.lti import overview
from problembank.store.models import IssueRow

from .site import site, teacher


@contextmanager
def opened(issue_id: int, *, write: bool = False) -> Iterator[tuple[Session, IssueRow]]:
    """Give the teacher's own class. Reading it also counts what waits, for the tabs."""
    with site().store.write() if write else site().store.read() as db:
        issue = ownership.own_issue(db, teacher().id, issue_id)
        if not write:
            g.waiting = ownership.waiting_in(db, issue)
            g.learners_waiting = ownership.learners_waiting(db, issue)
            g.unsent = overview.unsent_in(db, issue)
        yield db, issue


def class_page(name: str, issue: IssueRow, **values: Any) -> str:
    return render_template(f"class/{name}.html", issue=issue, tab=name, **values)
