"""Handing links out: a class's, a group's, and the address that they all begin with."""

from urllib.parse import urlsplit

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from problembank.base.errors import InputError
from problembank.base.i18n import pick
from problembank.services.accounts import addresses, links
from problembank.services.classes import ownership
from problembank.services.groups import members
from problembank.services.groups.tables import Table
from problembank.store.models import GroupRow

from .. import forms, one_class
from ..one_group import download, group_page, opened, reported
from ..sending import Link, own_links
from ..site import full_address, lang, origin, site, teacher
from ..words import say

pages = Blueprint("links", __name__)


def _reach() -> dict[str, bool]:
    """Tell what may keep students from opening the links."""
    own, used = site(), urlsplit(full_address("desk.home"))
    # An address that is `https`, or that the server was started with, may be a proxy's.
    is_direct = not own.fixed_url and used.scheme == "http"
    is_closed = is_direct and bool(own.listening and addresses.is_loopback(own.listening[0]))
    is_local = addresses.is_loopback(used.hostname or "")
    return {"is_closed": is_closed, "is_local": is_local, "by_click": own.by_click}


def _of_group(group_id: int) -> tuple[GroupRow, list[Link]]:
    with opened(group_id) as (db, group):
        people = members.present_in(db, group)
    return group, own_links(people, group)


@pages.get("/classes/<id:issue_id>/links")
def of_class(issue_id: int) -> str:
    with one_class.opened(issue_id) as (db, issue):
        rows = ownership.rows_of(db, issue)
    found = links.links_of(site().store, (row.id for row in rows))
    title = pick(issue.definition.get("title") or issue.work, lang())
    lines = [
        Link(row.student, full_address("answers.show", token=token) if token else "", title)
        for row in rows
        for token in [found[row.id].token]
    ]
    pages = [url_for("students.student", assignment_id=row.id, _anchor="access") for row in rows]
    return one_class.class_page("links", issue, links=lines, pages=pages, reach=_reach())


@pages.get("/groups/<id:group_id>/links")
def of_group(group_id: int) -> str:
    group, found = _of_group(group_id)
    pages = [url_for("people.show", student_id=link.person.id, _anchor="link") for link in found]
    return group_page("links", group, links=found, pages=pages, reach=_reach())


@pages.get("/groups/<id:group_id>/links.<kind>")
def as_file(group_id: int, kind: str) -> ResponseReturnValue:
    group, found = _of_group(group_id)
    headings = list(map(say, ("role_name", "role_record_book", "role_email", "link")))
    rows = [[one.name, one.record_book, one.email, address] for one, address, _ in found]
    return download(Table(headings, rows), "links", kind, group)


@pages.get("/groups/<id:group_id>/slips")
def slips(group_id: int) -> str:
    group, found = _of_group(group_id)
    return group_page("slips", group, links=[one for one in found if one.address], reach=_reach())


@pages.route("/address", methods=["GET", "POST"])
def address() -> ResponseReturnValue:
    if not teacher().is_admin:
        abort(403)
    if request.method == "POST":
        with reported(), site().store.write() as db:
            addresses.keep(db, _typed_address())
        return redirect(url_for(".address"), 303)
    host, port = site().listening or ("", 0)
    offered = [f"http://{one}:{port}" for one in addresses.own_hosts(host)] if host else []
    return render_template("group/address.html", own=site(), offered=offered, reach=_reach())


def _typed_address() -> str:
    typed = forms.text("offered") or forms.text("public_address")
    try:
        return typed and origin(typed if "://" in typed else f"http://{typed}")
    except InputError:
        raise InputError("groups.bad_address") from None
