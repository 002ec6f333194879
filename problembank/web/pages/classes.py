"""One class: its marks, statistics, links, files and terms."""

import io
from collections import Counter
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import urlencode

from flask import Blueprint, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from problembank.base.errors import InputError, Notice
from problembank.marks.scales import THRESHOLDS
from problembank.services.accounts import links
from problembank.services.answering.states import State, situations
from problembank.services.classes import ownership
from problembank.services.classes.results import results
from problembank.services.classes.student_work import stale_notices
from problembank.services.exporting import downloads
from problembank.services.issuing import own_works
from problembank.services.marking import class_terms
from problembank.services.marking.ahead import marked_ahead
from problembank.services.marking.batches import BatchGrader
from problembank.services.marking.regrading import Change, regrade
from problembank.store.access import LinkRow

from .. import forms, terms_form, uploading
from ..apart import as_job, leave_receipt, progress
from ..grid import View
from ..one_class import class_page, opened
from ..site import arrived, full_address, site
from ..words import complain, confirm

pages = Blueprint("classes", __name__, url_prefix="/classes/<id:issue_id>")


def address_of(link: LinkRow) -> str:
    return full_address("answers.show", token=link.token) if link.token else ""


@pages.get("")
def marks(issue_id: int) -> str:
    with opened(issue_id) as (db, issue):
        student_works = ownership.student_works_of(db, site().bank, issue)
        lines = situations(db, student_works, arrived())
        grading = terms_form.grading_of(db, issue, site().bank.work_from(issue.definition))
    counts = Counter(line.state for line in lines)
    return class_page(
        "marks",
        issue,
        lines=lines,
        view=View.asked_for(),
        counts={state.value: counts[state] for state in State},
        grading=grading,
        width=max((len(one.assignment.tasks) for one in student_works), default=0),
        stale=stale_notices(student_works),
    )


@pages.post("/extensions")
def extend(issue_id: int) -> ResponseReturnValue:
    """Give the ticked students longer or more attempts, or take what they were given."""
    ticked, clears = set(request.form.getlist("student", int)), "clear" in request.form
    try:
        with opened(issue_id, write=True) as (db, issue):
            rows = [row for row in ownership.rows_of(db, issue) if row.id in ticked]
            until, more = forms.deadline("extend_until"), forms.count("extra_attempts", 0)
            if not rows or not (clears or until or more is not None):
                raise InputError("terms.nothing_to_give" if rows else "terms.nobody_ticked")
            if until and not clears and not (issue.deadline and until > issue.deadline):
                raise InputError("terms.no_longer")
            given = (None, None) if clears else (until, more)
            class_terms.extend(db, site().bank, rows, *given, replace=clears)
        confirm("extensions_cleared" if clears else "extensions_given", n=len(rows))
    except InputError as error:
        complain(error)
    return redirect(View.asked_for().address(issue_id), 303)


@pages.get("/statistics")
def statistics(issue_id: int) -> str:
    from problembank.marks.statistics import overview

    with opened(issue_id) as (db, issue):
        student_works = ownership.student_works_of(db, site().bank, issue)
        counted = results(db, student_works)
    solvers = [one for one in student_works if one.counted]
    figures, size = overview(counted), len(student_works)
    return class_page("statistics", issue, figures=figures, class_size=size, solvers=solvers)


@pages.get("/files")
def files(issue_id: int) -> str:
    with opened(issue_id) as (_, issue):
        return class_page("files", issue, is_public=bool(site().public_url))


@pages.get("/files/<name>")
@as_job("job_file")
def download(issue_id: int, name: str) -> ResponseReturnValue:
    with opened(issue_id) as (db, issue):
        if name not in downloads.DOWNLOADS:
            abort(404)
        student_works = ownership.student_works_of(db, site().bank, issue)
        counted = results(db, student_works)
    found = links.links_of(site().store, (d.row.id for d in student_works if site().public_url))
    try:
        file = downloads.make(
            name, student_works, counted, {n: address_of(v) for n, v in found.items()}, progress()
        )
    except InputError as error:
        complain(error)
        return redirect(url_for(".files", issue_id=issue_id), 303)
    path, group = PurePosixPath(file.name), "".join(c for c in issue.group.name if c.isalnum())
    own_name = "-".join(filter(None, [path.stem, group[:40]])) + path.suffix
    return send_file(io.BytesIO(file.content), as_attachment=True, download_name=own_name)


@pages.route("/upload", methods=["GET", "POST"])
@as_job("job_upload", "POST")
def upload(issue_id: int) -> ResponseReturnValue:
    """The form asks for a preview, which is then confirmed. Without either, files are saved."""
    with opened(issue_id):
        status, notices, shown = 200, list[Notice](), dict[str, Any]()
    if request.method == "POST":
        try:
            shown = uploading.take(issue_id, notices)
        except InputError as error:
            complain(error)
            status = 400
    hints = {"roles": uploading.ROLES, "encodings": forms.ENCODINGS}
    with opened(issue_id) as (_, issue):
        return class_page("upload", issue, notices=notices, **shown, **hints), status


@pages.get("/terms")
def terms(issue_id: int) -> str:
    """With fields in the address, show them in the form, and whose marks they would move."""
    with opened(issue_id) as (db, issue):
        values = terms_form.stored(db, issue)
        is_free = class_terms.may_change_form(db, issue)
    changes, moves = terms_form.changed(values), None
    if changes and "preview" in request.args:
        try:
            moves = terms_form.foreseen(issue_id)
        except InputError as error:
            complain(error)
    shown = {"values": values | changes, "changes": changes, "moves": moves}
    limits = {"scales": THRESHOLDS, "tolerances": terms_form.TOLERANCES}
    return class_page("terms", issue, may_change_form=is_free, **shown, **limits)


@pages.post("/terms")
def set_terms(issue_id: int) -> ResponseReturnValue:
    """Save the terms. With `preview`, only if they move nobody's marks and keep the form."""
    with opened(issue_id) as (db, issue):
        values = terms_form.stored(db, issue)
    changes, here = terms_form.changed(values), url_for(".terms", issue_id=issue_id)
    again = f"{here}?{urlencode(values | changes)}"
    try:
        if "preview" in request.form and ("form" in changes or terms_form.foreseen(issue_id)):
            return redirect(f"{again}&preview=1", 303)
        with opened(issue_id, write=True) as (db, issue):
            terms_form.save(db, issue)
    except InputError as error:
        complain(error)
        return redirect(again, 303)
    confirm("saved_nobody_moved" if "preview" in request.form else "saved")
    return redirect(here, 303)


@pages.route("/regrade", methods=["GET", "POST"])
@as_job("job_regrade", "GET", "POST")
def mark_again(issue_id: int) -> ResponseReturnValue:
    apply, bank = request.method == "POST", site().bank

    def transaction(grader: BatchGrader) -> list[Change]:
        with opened(issue_id, write=apply) as (db, issue):
            work = own_works.as_it_is_now(bank, issue)
            rows, revise = ownership.rows_of(db, issue), "revise" in request.args
            if apply:
                leave_receipt(db)
            return regrade(db, bank, work, rows, apply=apply, revise=revise, grader=grader)

    changes = marked_ahead(bank, progress(), transaction)
    if not apply:
        with opened(issue_id) as (_, issue):
            return class_page("regrade", issue, changes=changes)
    confirm("regraded", n=len(changes))
    return redirect(url_for(".marks", issue_id=issue_id), 303)


@pages.post("/delete")
def remove(issue_id: int) -> ResponseReturnValue:
    with opened(issue_id, write=True) as (db, issue):
        if "sure" not in request.form:
            abort(400)
        ownership.remove(db, issue)
    confirm("class_deleted")
    return redirect(url_for("desk.home"), 303)
