"""Logging in and out, passwords, and the administrator's list of teachers."""

import re

from flask import Blueprint, abort, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from problembank.base.errors import InputError
from problembank.services.accounts import logins, teachers
from problembank.store.access import TeacherRow

from .. import forms
from ..site import full_address, site, teacher
from ..words import complain, confirm

pages = Blueprint("accounts", __name__)

_OWN_PATH = re.compile(r"(/[\w.-]+)+")


def _enter(teacher_id: int) -> ResponseReturnValue:
    with site().store.write(alone=False) as db:
        logins.end(db, session.get("login", ""))
        secret = logins.begin(db, teacher_id)
    session.clear()
    session["login"] = secret
    back = request.args.get("next", "")
    return redirect(back if _OWN_PATH.fullmatch(back) else url_for("desk.home"), 303)


def _verify(login: str, field: str) -> TeacherRow:
    password, address = request.form.get(field, ""), request.remote_addr or ""
    return logins.verify(site().store, login, password, address)


def _new_password() -> str:
    return teachers.hash_password(*(request.form.get(f, "") for f in ("password", "repeated")))


def _refused(error: InputError) -> int:
    complain(error)
    return 429 if isinstance(error, logins.Throttled) else 400


@pages.route("/login", methods=["GET", "POST"])
def log_in() -> ResponseReturnValue:
    with site().store.read() as db:
        is_new, status = not teachers.anybody(db), 200
    if request.method == "POST":
        try:
            return _enter(_verify(forms.text("login"), "password").id)
        except InputError as error:
            status = _refused(error)
    return render_template("login.html", is_new=is_new, by_click=site().by_click), status


@pages.post("/logout")
def log_out() -> ResponseReturnValue:
    with site().store.write(alone=False) as db:
        logins.end(db, session["login"])
    session.clear()
    return redirect(url_for(".log_in"), 303)


@pages.route("/welcome/<secret>", methods=["GET", "POST"])
def welcome(secret: str) -> ResponseReturnValue:
    with site().store.read() as db:
        invited, status = teachers.invited(db, secret), 200
    if request.method == "POST":
        try:
            hashed = _new_password()
            with site().store.write() as db:
                accepted = teachers.accept(db, secret, forms.text("login"), hashed)
            return _enter(accepted.id)
        except InputError as error:
            status = _refused(error)
    least = teachers.SHORTEST_PASSWORD
    return render_template("welcome.html", invited=invited, least=least), status


@pages.route("/account", methods=["GET", "POST"])
def account() -> ResponseReturnValue:
    status = 200
    if request.method == "POST":
        try:
            _verify(teacher().login, "current")
            hashed = _new_password()
            with site().store.write() as db:
                teachers.set_password(db, teacher().id, hashed)
            response = _enter(teacher().id)
        except InputError as error:
            status = _refused(error)
        else:
            confirm("password_changed")
            return response
    return render_template("account.html", least=teachers.SHORTEST_PASSWORD), status


@pages.route("/teachers", methods=["GET", "POST"])
def staff() -> ResponseReturnValue:
    if not teacher().is_admin:
        abort(403)
    link, status = None, 200
    if request.method == "POST":
        try:
            link = _administer(forms.text("action"), forms.text("login"))
        except InputError as error:
            status = _refused(error)
    with site().store.read() as db:
        everyone = teachers.everyone(db)
    days = teachers.INVITATION_DAYS
    return render_template("teachers.html", everyone=everyone, link=link, days=days), status


def _administer(action: str, login: str) -> str | None:
    """Add a teacher, reset a password or lock a teacher out; return the link to pass on."""
    with site().store.write() as db:
        if action == "add":
            teachers.add(db, login, is_admin="is_admin" in request.form)
        found = teachers.by_login(db, login)
        if found is None or found.id == teacher().id:
            abort(400)
        if action == "lock":
            teachers.set_password(db, found.id, None)
            return None
        return full_address(".welcome", secret=teachers.invite(db, found))
