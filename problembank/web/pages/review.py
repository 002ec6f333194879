"""A class's list of what waits, and its imports."""

from base64 import b64encode

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from problembank.base.errors import InputError, Notice
from problembank.services.classes.ownership import filter_for, rows_of
from problembank.services.classes.standings import Watch
from problembank.services.collecting import review
from problembank.services.collecting.imports import imports_of, withdraw_import
from problembank.services.lti import decisions
from problembank.services.marking.batches import BatchGrader

from .. import forms
from ..one_class import class_page, opened
from ..site import site
from ..words import complain, confirm, warn

pages = Blueprint("review", __name__, url_prefix="/classes/<id:issue_id>")

_MOST_ITEMS = 100


@pages.get("/review")
def items(issue_id: int) -> str:
    with opened(issue_id) as (db, issue):
        where = db, site().bank, issue.work, filter_for(issue)
        return class_page(
            "review",
            issue,
            items=review.waiting_items(*where, _MOST_ITEMS),
            settled=review.settled_items(*where, None if "all" in request.args else _MOST_ITEMS),
            learners=decisions.waiting(db, issue.group),
            most=_MOST_ITEMS,
            as_address=lambda jpeg: f"data:image/jpeg;base64,{b64encode(jpeg).decode()}",
            students=[row.student for row in rows_of(db, issue)],
        )


@pages.post("/review")
def settle(issue_id: int) -> ResponseReturnValue:
    bank, notices = site().bank, list[Notice]()
    try:
        with opened(issue_id, write=True) as (db, issue):
            work, within = bank.work_from(issue.definition), filter_for(issue)
            numbers, ruling = [request.form.get("item", 0, int)], _ruling()
            alike = "alike" in request.form
            done = review.settle(
                db, BatchGrader(bank), work, within, numbers, ruling, notices, alike=alike
            )
        confirm("taken_back" if ruling.action is review.Action.UNDO else "settled", n=len(done))
        warn(notices)
    except InputError as error:
        complain(error)
    return redirect(url_for(".items", issue_id=issue_id), 303)


@pages.post("/review/boxes")
def read_boxes(issue_id: int) -> ResponseReturnValue:
    """Settle all of a student's scanned boxes at once."""
    numbers, typed = request.form.getlist("item", int), request.form.getlist("read")
    if len(numbers) != len(typed):
        abort(400)
    try:
        with opened(issue_id, write=True) as (db, issue):
            texts = dict(zip(numbers, typed, strict=True))
            review.read_boxes(db, BatchGrader(site().bank), issue.work, filter_for(issue), texts)
        confirm("settled", n=len(texts))
    except InputError as error:
        complain(error)
    return redirect(url_for(".items", issue_id=issue_id), 303)


def _ruling() -> review.Ruling:
    try:
        action = review.Action(forms.text("action"))
    except ValueError:
        abort(400)
    return review.Ruling(action, forms.text(action), forms.text("name"), forms.text("variant"))


@pages.get("/imports")
def imports(issue_id: int) -> str:
    with opened(issue_id) as (db, issue):
        return class_page("imports", issue, found=imports_of(db, issue.work, filter_for(issue)))


@pages.post("/imports")
def withdraw(issue_id: int) -> ResponseReturnValue:
    number, undo = request.form.get("number", 0, int), "undo" in request.form
    try:
        with opened(issue_id, write=True) as (db, issue):
            within = filter_for(issue)
            watch = Watch(db, issue.work, within)
            withdraw_import(db, BatchGrader(site().bank), issue.work, within, number, undo=undo)
            changed = len(watch.shifts())
        confirm("import_put_back" if undo else "import_withdrawn", n=changed)
    except InputError as error:
        complain(error)
    return redirect(url_for(".imports", issue_id=issue_id), 303)
