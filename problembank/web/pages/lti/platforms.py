"""Connecting a Moodle: the administrator's approval, tools added by hand, a teacher's ties."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from problembank.services.lti import platforms, ties

from ... import forms
from ...one_group import reported
from ...site import site, teacher
from .own_address import own_url

pages = Blueprint("platforms", __name__, url_prefix="/platforms")


def _back() -> ResponseReturnValue:
    return redirect(url_for(".show"), 303)


def _number(name: str) -> int:
    return int(forms.text(name)[:9]) if forms.text(name).isdecimal() else 0


@pages.get("")
def show() -> str:
    with site().store.read() as db:
        known, tools = platforms.all_platforms(db), platforms.tools_of(db, teacher())
        tied = ties.ties_of(db, teacher())
    public_key = ""
    if approved := [one for one in known if one.is_approved]:
        from problembank.services.lti.protocol.keys import key_pair

        public_key = key_pair(site().store)[1]
    return render_template(
        "lti/platforms.html",
        known=known,
        approved=approved,
        tools=tools,
        ties=tied,
        own=own_url(),
        has_address=bool(site().public_url),
        public_key=public_key,
    )


@pages.post("/trust")
def trust() -> ResponseReturnValue:
    """Approve a platform, `suspend` one, or `confirm` a registration's addresses."""
    if not teacher().is_admin:
        abort(403)
    with reported(), site().store.write() as db:
        if "suspend" in request.form:
            platforms.suspend(db, _number("suspend"))
        elif "confirm" in request.form:
            platforms.own_tool(db, teacher(), _number("confirm")).is_confirmed = True
        else:
            platforms.approve(db, forms.text("issuer"))
    return _back()


@pages.post("/tools")
def add_tool() -> ResponseReturnValue:
    typed = platforms.Endpoints(*map(forms.text, platforms.Endpoints._fields))
    client_id, deployment = forms.text("client_id"), forms.text("deployment")
    with reported(), site().store.write() as db:
        endpoints = typed if any(typed) else None
        platforms.register(db, _number("platform"), client_id, deployment, endpoints, teacher())
    return _back()


@pages.post("/tools/delete")
def remove_tool() -> ResponseReturnValue:
    with site().store.write() as db:
        tool = platforms.own_tool(db, teacher(), _number("tool"))
        if "sure" not in request.form:
            abort(400)
        db.delete(tool)
    return _back()


@pages.post("/untie")
def untie() -> ResponseReturnValue:
    with reported(), site().store.write() as db:
        ties.untie(db, teacher(), _number("platform"), forms.text("user"))
    return _back()
