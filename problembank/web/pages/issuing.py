"""Issuing a work: choosing it and a class list, confirming how the list was read, setting terms."""

import binascii
from base64 import b64decode, b64encode
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import PureWindowsPath

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import Session

from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import LANGUAGES
from problembank.reading.class_lists import ClassList, read_class_list
from problembank.services.classes import ownership
from problembank.services.classes.groups import GroupFilter
from problembank.services.classes.terms import Terms
from problembank.services.issuing import own_works, rehearsal
from problembank.services.issuing.ahead import solve_ahead
from problembank.services.issuing.class_lists import mentions_in
from problembank.services.issuing.enrolment import Settings
from problembank.services.issuing.rehearsal import IssuePlan, Seat

from .. import forms
from ..apart import as_job, leave_receipt, progress
from ..site import site, teacher
from ..words import complain, confirm, told

pages = Blueprint("issuing", __name__)

LARGEST_LIST_MEGABYTES = 2
_ROLES = ("name", "record_book", "group", "email", "variant")


@dataclass
class _Reading:
    """A class list between its upload and its confirmation. It travels in the form."""

    file: str = ""
    content: str = ""
    group: str = ""
    term: str = ""
    class_list: ClassList = field(default_factory=ClassList)
    seats: list[Seat] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


@pages.get("/issue")
def start() -> str:
    with site().store.read() as db:
        own = own_works.works_of(db, site().bank, teacher().id)
        groups = ownership.groups_of(db, teacher().id)
        works = {work.id: work for work in (*own, *site().catalogue.works)}
        with suppress(ownership.NotYours, InputError):
            works[forms.text("work")] = _work(db)
    return render_template("issue.html", works=works.values(), groups=groups)


def _work(db: Session) -> Work:
    name, group, term = map(forms.text, ("work", "group", "term"))
    return own_works.work_for(db, site().bank, teacher().id, name, group, term)


@pages.post("/issue")
@as_job("job_issue", "POST")
def review() -> ResponseReturnValue:
    with site().store.read() as db:
        work = _work(db)
    try:
        reading, status = _class_list(), 200
    except InputError as error:
        complain(error)
        return redirect(url_for(".start", work=work.id), 303)
    try:
        plan = _plan(work, reading)
        solve_ahead(site().bank, plan, progress())
        reading.seats = rehearsal.rehearse(site().store, site().bank, plan, reading.notices)
        if forms.text("action") == "issue":
            return _issue(plan, reading)
    except InputError as error:
        complain(error)
        status = 400
    page = render_template(
        "confirm.html", work=work, reading=reading, roles=_ROLES, encodings=forms.ENCODINGS
    )
    return page, status


def _class_list() -> _Reading:
    reading = _Reading(forms.text("file"), request.form.get("content", ""))
    reading.group, reading.term = forms.text("group"), forms.text("term")
    for reading.file, content in forms.uploads("list"):
        if len(content) > LARGEST_LIST_MEGABYTES * 2**20:
            raise InputError("reading.too_large", limit=LARGEST_LIST_MEGABYTES).at(reading.file)
        reading.content = b64encode(content).decode()
    if not reading.file:
        if not forms.text("group_id").isdecimal():
            raise InputError("web.no_class_chosen")
        with site().store.read() as db:
            group_id = int(forms.text("group_id")[:9])
            group, reading.class_list = ownership.class_list_of(db, teacher().id, group_id)
        reading.group, reading.term = group.name, group.term
    return reading


def _read(reading: _Reading) -> ClassList:
    try:
        content = b64decode(reading.content)
    except (binascii.Error, ValueError):
        abort(400)
    with forms.on_disk([(reading.file, content)]) as names:
        ((path, name),) = names.items()
        hints = forms.columns(_ROLES)
        return read_class_list(path, columns=hints, encoding=forms.encoding(), shown_as=name)


def _plan(work: Work, reading: _Reading) -> IssuePlan:
    group: str | None = reading.group
    if reading.file:
        reading.class_list = _read(reading)
        reading.notices += reading.class_list.notices
        if not reading.group and not any(
            one.groups for one in reading.class_list.listings.values()
        ):
            reading.group = PureWindowsPath(reading.file).stem
        group = reading.group or None
    students = mentions_in(
        reading.class_list,
        reading.file or None,
        group,
        skip_bad_rows=True,
        skip_inactive="skip_inactive" in request.form,
    )
    language = forms.text("language") if forms.text("language") in LANGUAGES else None
    form = forms.text("form") if forms.text("form") in ("full", "short") else None
    personal = True if "personal" in request.form else None
    if form and work.spec.personal:  # The tick was shown ticked, and a cleared one is not sent.
        personal = bool(personal)
    diagrams = True if "diagrams" in request.form else None
    if form and work.spec.diagrams:
        diagrams = bool(diagrams)
    rule = forms.text("rule") or None
    settings = Settings(
        language, rule, form=form, personal=personal, diagrams=diagrams, hands_out=True
    )
    return IssuePlan(work, students, GroupFilter(group, reading.term, teacher().id), settings)


def _issue(plan: IssuePlan, reading: _Reading) -> ResponseReturnValue:
    if reading.class_list.refused and "skip_bad_rows" not in request.form:
        raise InputError("web.rows_refused")
    terms = forms.terms() if "feedback" in request.form else Terms()
    with site().store.write() as db:
        ids = [issue.id for issue in rehearsal.give(db, site().bank, plan, terms)]
        leave_receipt(db)
    confirm("issued", n=len(reading.seats))
    for notice in reading.notices:  # The page before knew nothing of the tick.
        if notice.message.key in ("personal.exhausted", "personal.crowded"):
            flash(told(notice), "part")
    own = url_for("classes.files", issue_id=ids[0]) if len(ids) == 1 else url_for("desk.home")
    return redirect(own, 303)
