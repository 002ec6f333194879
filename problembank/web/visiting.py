"""Pages that a platform's launch has opened. A frame may have no cookies, so the address says who.

A learner gets the student's page at `/s/lti-SECRET`, and never sees the link that it stands for.
An instructor gets `/lti/visit/SECRET`, and under `/lti/visit/SECRET/desk` the teacher's own pages,
as far as they concern the course's group.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from flask import Flask, Request, Response, g, redirect, render_template, request, session, url_for
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface, SessionMixin
from sqlalchemy import select
from sqlalchemy.orm import Session
from werkzeug.datastructures import ImmutableMultiDict
from werkzeug.wrappers import Response as AnyResponse

from problembank.base.errors import InputError
from problembank.base.i18n import LANGUAGES
from problembank.services.accounts import addresses
from problembank.services.accounts.teachers import digest
from problembank.services.classes import ownership
from problembank.services.lti import courses, platforms, ties, visits
from problembank.services.lti.messages import Launch
from problembank.store.access import TeacherRow
from problembank.store.lti import VisitRow
from problembank.store.models import AssignmentRow, IssueRow, StudentRow

from .site import LANGUAGE_COOKIE, prefer, site

LEARNERS_MARK = "lti-"
COOKIE = "problembank-visit"

_SECRET = "problembank.visit"
_PATH = re.compile(r"/lti/visit/([^/]+)(/desk(?=/))?")
_NEVER_UNDER_A_VISIT = ("/static/", "/s/", "/my/", "/lti/")
_OF_NO_GROUP = (
    *("browsing.search", "browsing.problem", "browsing.card", "browsing.compose"),
    *("editor.card", "jobs.watch", "jobs.file"),
)
_BEYOND_THE_GROUP = ("groups.share", "people.move")


class _VisitSession(SecureCookieSession):
    """The form token follows from the secret, and flashed messages lie in the store."""


class _Sessions(SecureCookieSessionInterface):
    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        if secret := request.environ.get(_SECRET):
            return _VisitSession({"csrf_token": digest(f"form {secret}")})
        return super().open_session(app, request)

    def save_session(self, app: Flask, session: SessionMixin, response: Response) -> None:
        if not isinstance(session, _VisitSession):
            super().save_session(app, session, response)
        elif "visit" in g and (notes := [*map(list, session.get("_flashes", ()))]) != g.visit.notes:
            with site().store.write(alone=False) as db:
                visits.change(db, g.visit_secret, notes=notes)


class VisitedApp(Flask):
    session_interface = _Sessions()

    def wsgi_app(self, environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        if found := _PATH.match(environ.get("PATH_INFO", "")):
            environ[_SECRET] = found[1]
            if found[2]:
                environ["SCRIPT_NAME"] = found[0]
                environ["PATH_INFO"] = environ["PATH_INFO"][found.end() :]
        return super().wsgi_app(environ, start_response)

    def url_for(self, /, endpoint: str, **values: Any) -> str:
        """Keep a visitor within their visit, and its secret out of links that are passed on."""
        address = super().url_for(endpoint, **values)
        if alias := g.get("link_alias"):
            return address.replace(*alias)
        if request and (secret := request.environ.get(_SECRET)):
            path = address.removeprefix(request.script_root)
            is_apart = path.startswith(_NEVER_UNDER_A_VISIT)
            return path if is_apart else f"/lti/visit/{secret}/desk{path}"
        return address


def is_visit() -> bool:
    return _SECRET in request.environ or request.path.startswith(f"/s/{LEARNERS_MARK}")


def framers() -> list[str]:
    """List who may show this page in a frame: the visit's platform, else any approved one."""
    if "visit" in g:
        return [platforms.origin_of(g.visit.tool.platform.issuer)]
    if g.get("is_lti"):
        with suppress(InputError), site().store.read() as db:
            return sorted({platforms.origin_of(one.issuer) for one in platforms.approved(db)})
    return []


def admit() -> AnyResponse | None:
    """Let a visitor in, or return where they go instead."""
    g.is_lti = True
    if _SECRET in request.environ:
        return _admit_instructor(request.environ[_SECRET])
    if request.view_args:
        alias = request.view_args["token"]
        secret = alias.removeprefix(LEARNERS_MARK)
        with site().store.read() as db:
            visit, token = visits.of_learner(db, secret)
        request.view_args["token"], g.link_alias = token, (f"/s/{token}", f"/s/{alias}")
        _take_up(visit, secret)
    return None


def _take_up(visit: VisitRow, secret: str, **changes: object) -> None:
    """Do for the visitor's language what its cookie would."""
    g.visit, g.visit_secret = visit, secret
    if (chosen := request.args.get("lang")) in LANGUAGES and chosen != visit.language:
        changes["language"] = chosen
    if visit.language:
        request.cookies = ImmutableMultiDict({**request.cookies, LANGUAGE_COOKIE: visit.language})
    if changes:
        with site().store.write(alone=False) as db:
            visits.change(db, secret, **changes)


def _admit_instructor(secret: str) -> AnyResponse | None:
    cookie = request.cookies.get(COOKIE, "")
    with site().store.read() as db:
        visit = visits.of_instructor(db, secret, cookie)
        launch, teacher = Launch.model_validate(visit.launch), ties.teacher_of(db, visit)
        course, g.stored_url = courses.course_of(db, visit.tool, launch), addresses.stored(db)
        group_id = None
        if teacher and course:
            with suppress(ownership.NotYours):
                group_id = ownership.own_group(db, teacher.id, course.group_id).id
        is_allowed = group_id is not None and _concerns(db, group_id)
    has_cookies = not visit.needs_cookie and visit.cookie == digest(cookie)
    _take_up(visit, secret, **{"needs_cookie": True} if has_cookies else {})
    g.launch = launch
    if launch.language:
        prefer(launch.language)
    if visit.notes:
        session["_flashes"] = list(map(tuple, visit.notes))
    if teacher:  # Whoever runs the platform can pose as her, so she is no administrator here.
        g.teacher = TeacherRow(id=teacher.id, login=teacher.login, is_admin=False)
    return None if is_allowed or not request.script_root else _instead(secret, group_id)


def _concerns(db: Session, group_id: int) -> bool:
    """Tell whether the page that is asked for is about this group, or about none."""
    named, groups = request.view_args or {}, set[int | None]()
    if "group_id" in named:
        groups.add(named["group_id"])
    for name, table in (("issue_id", IssueRow), ("student_id", StudentRow)):
        if name in named:
            groups.add(db.scalar(select(table.group_id).filter_by(id=named[name])))
    if "assignment_id" in named:
        row = db.get(AssignmentRow, named["assignment_id"])
        groups.add(row.issue.group_id if row else None)
    if request.endpoint in _BEYOND_THE_GROUP:
        return False
    return groups == {group_id} or request.endpoint in _OF_NO_GROUP


def _instead(secret: str, group_id: int | None) -> AnyResponse:
    if group_id is None or request.endpoint == "desk.home":
        return redirect(url_for("lti.course.start", token=secret), 303)
    if request.endpoint == "issuing.start":
        work = request.args.get("work")
        return redirect(url_for("lti.course.choose", token=secret, work=work), 303)
    path = request.full_path if request.method == "GET" and request.endpoint else "/"
    return Response(render_template("lti/outside.html", path=path), 403)
