"""A class's tab for its platform: who is who there, and which scores have arrived."""

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.services.lti import (
    courses,
    decisions,
    entries,
    overview,
    people,
    sending,
    variants,
)
from problembank.services.lti.decisions import Action, Decision
from problembank.store.lti import CourseRow

from ... import forms
from ...one_class import class_page, opened
from ...one_group import reported
from ...site import site
from ...words import confirm, warn

pages = Blueprint("gradebook", __name__, url_prefix="/classes/<id:issue_id>/moodle")


def fetch_list(course: CourseRow) -> bool:
    """Take a course's class list from its platform; if that fails, say so on the next page."""
    from problembank.services.lti.protocol.services import Services

    try:
        listed = Services(site().store, course.tool).members(course.members_url)
    except InputError as error:
        warn([Notice(Message("lti.list_failed", cause=error.notice.message))])
        return False
    with site().store.write() as db:
        if stored := db.get(CourseRow, course.id):
            people.take_list(db, site().bank, stored, listed)
    return True


def _back(issue_id: int) -> ResponseReturnValue:
    return redirect(url_for(".show", issue_id=issue_id), 303)


@pages.get("")
def show(issue_id: int) -> str:
    with opened(issue_id) as (_, issue):
        group_id = issue.group_id
    entries.refresh(site().store, site().bank, group_id)
    with opened(issue_id) as (db, issue):
        found, sheets = courses.courses_of(db, group_id), overview.sheets_of(db, issue)
        faults = variants.faults(db, site().bank, issue) if found else []
        return class_page("lti_tab", issue, courses=found, sheets=sheets, faults=faults)


@pages.post("/rule")
def change_rule(issue_id: int) -> ResponseReturnValue:
    with reported() as notices, opened(issue_id, write=True) as (db, issue):
        if not forms.text("rule"):
            abort(400)
        notices += variants.change_rule(db, site().bank, issue, forms.text("rule"))
    return _back(issue_id)


@pages.post("/list")
def update_list(issue_id: int) -> ResponseReturnValue:
    with opened(issue_id) as (db, issue):
        found = courses.courses_of(db, issue.group_id)
    if all([*map(fetch_list, found)]):
        confirm("lti_list_taken")
    return _back(issue_id)


@pages.post("/activity")
def change_activity(issue_id: int) -> ResponseReturnValue:
    """Have an activity's scores sent now, `all` of them anew, or `forget` a deleted activity."""
    with opened(issue_id, write=True) as (db, issue):
        if (number := request.form.get("activity", type=int)) is None:
            abort(400)
        activity = overview.own_activity(db, issue, number)
        if "forget" in request.form:
            db.delete(activity)
        else:
            sending.send_again(db, activity.id, everything="all" in request.form)
    confirm("saved" if "forget" in request.form else "lti_sending")
    return _back(issue_id)


@pages.post("/people")
def decide(issue_id: int) -> ResponseReturnValue:
    """A learner's choice is an action, or the id of a student."""
    with reported() as notices, opened(issue_id, write=True) as (db, issue):
        chosen = {n: forms.text(f"choice-{n}") for n in request.form.getlist("member", int)}
        made = {n: _decision(n, choice) for n, choice in chosen.items() if choice}
        notices += decisions.decide(db, site().bank, issue.group, made)
    return redirect(url_for("review.items", issue_id=issue_id), 303)


def _decision(member_id: int, choice: str) -> Decision:
    seen, number = (forms.text(f"{name}-{member_id}") for name in ("seen", "number"))
    if choice.isdecimal():
        return Decision(Action.GIVE, seen, student_id=int(choice[:9]))
    if choice not in tuple(Action):
        abort(400)
    return Decision(Action(choice), seen, record_book=number)


@pages.post("/people/undo")
def take_back(issue_id: int) -> ResponseReturnValue:
    with opened(issue_id, write=True) as (db, issue):
        if (member_id := request.form.get("member", type=int)) is None:
            abort(400)
        decisions.take_back(db, issue.group, member_id)
    return redirect(url_for("review.items", issue_id=issue_id), 303)
