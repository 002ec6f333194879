"""Moving a class to another version of its teacher's problem, after seeing what would change."""

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import Session

from problembank.base.errors import InputError
from problembank.services.classes import ownership
from problembank.services.editing import shelf, trials
from problembank.services.editing.classes import move, pinned_in
from problembank.store.models import IssueRow
from problembank.store.problems import OwnProblemRow, VersionRow

from ... import forms
from ...apart import as_job
from ...one_class import class_page, opened
from ...site import site, teacher
from ...words import complain, confirm
from .frame import pages, version_number
from .versions import differences

_HERE = "/classes/<id:issue_id>/versions"


def _choices(db: Session, issue: IssueRow) -> list[tuple[VersionRow, list[VersionRow]]]:
    """Return each pinned version, with the others if the problem is this teacher's own."""
    found = []
    for name, version in pinned_in(issue).items():
        rows, problem = shelf.versions(db, name), db.get_one(OwnProblemRow, name)
        others = [row for row in rows if row.version != version and row.is_sound is not False]
        pinned = next(row for row in reversed(rows) if row.version == version)
        found.append((pinned, others if problem.teacher_id == teacher().id else []))
    return found


@pages.get(_HERE)
def of_class(issue_id: int) -> str:
    with opened(issue_id) as (db, issue):
        return class_page("versions", issue, choices=_choices(db, issue))


@pages.post(_HERE)
@as_job("own_moving", "POST")
def move_class(issue_id: int) -> ResponseReturnValue:
    store, back = site().store, url_for(".of_class", issue_id=issue_id)
    name, number = forms.text("problem"), version_number("to")
    with opened(issue_id) as (db, issue):
        offered = (
            (pinned, row)
            for pinned, others in _choices(db, issue)
            for row in others
            if (row.problem_id, row.number) == (name, number)
        )
        if (pair := next(offered, None)) is None:
            return redirect(back, 303)
        (pinned, to), (old, new) = pair, (shelf.files_of(db, row) for row in pair)
    try:
        if not to.is_sound and trials.check(store, teacher().id, name, new).faults:
            raise InputError("editor.has_faults", id=name)
        with store.write() if "apply" in request.form else store.rehearse() as db:
            issue = ownership.own_issue(db, teacher().id, issue_id)
            moved = move(db, site().bank, issue, to)
            if "apply" not in request.form:
                shown = {"pinned": pinned, "to": to, "differences": differences(old, new)}
                return class_page("versions", issue, moved=moved, **shown)
    except InputError as error:
        complain(error)
        return redirect(back, 303)
    confirm("own_moved", version=number, n=len(moved.changes))
    return redirect(url_for("classes.marks", issue_id=issue_id), 303)
