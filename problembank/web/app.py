"""The application: its settings, the login that guards it, its headers and its error pages."""

import hashlib
import logging
from base64 import b64encode

from flask import Flask, Response, g, redirect, render_template, request, session, url_for
from flask_wtf.csrf import CSRFError, CSRFProtect
from werkzeug.exceptions import HTTPException
from werkzeug.routing import IntegerConverter, Map
from werkzeug.wrappers import Response as AnyResponse

from problembank.base.discovery import modules_of
from problembank.base.errors import InputError
from problembank.base.i18n import LANGUAGES
from problembank.services.accounts import addresses, logins, teachers
from problembank.services.accounts.links import DeadLink
from problembank.services.classes.ownership import NotYours

from . import pages, visiting, words
from .pages import answers, backups, photos
from .pages.lti import entry
from .site import LANGUAGE_COOKIE, Site, site
from .words import say, told

MEGABYTE = 2**20
LARGEST_UPLOAD = 40 * MEGABYTE
LARGEST_ANONYMOUS_REQUEST = MEGABYTE // 2

_OPEN_ENDPOINTS = ("static", "accounts.log_in", "accounts.welcome", "jobs.watch_restoring")
_STUDENTS_PAGES = (answers.pages.name, photos.pages.name, "my_works")
_BOLD_LETTER = b64encode(hashlib.sha256(b"font-weight:bold").digest()).decode()
"""The only inline style there is: MathML has no other way to a bold letter."""
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    f"style-src-attr 'unsafe-hashes' 'sha256-{_BOLD_LETTER}'; connect-src 'self'; "
    "font-src 'self'; form-action {forms}; base-uri 'none'; frame-ancestors {frames}"
)
_HEADERS = {
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
}
_TYPES = {
    "css": "text/css",
    "js": "text/javascript",
    "png": "image/png",
    "svg": "image/svg+xml",
    "woff2": "font/woff2",
}
"""Of static files. Python would ask the Windows registry, where any program may change them."""
_YEAR = 365 * 24 * 3600


class _RowId(IntegerConverter):
    def __init__(self, url_map: Map) -> None:
        super().__init__(url_map, max=2**31 - 1)


def create_app(own: Site) -> Flask:
    app = visiting.VisitedApp(__name__)
    with own.store.write() as db:
        app.secret_key = teachers.signing_key(db)
    app.config.update(
        MAX_CONTENT_LENGTH=LARGEST_ANONYMOUS_REQUEST,
        MAX_FORM_MEMORY_SIZE=4 * MEGABYTE,
        SESSION_COOKIE_NAME="__Host-problembank" if own.is_https else "problembank",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=own.is_https,
        WTF_CSRF_TIME_LIMIT=None,
        WTF_CSRF_SSL_STRICT=False,  # It compares the Host header, which a proxy may replace.
    )
    app.extensions["problembank"] = own
    app.url_map.converters["id"] = _RowId
    app.before_request(_admit)  # Before the check of the token, which reads the body.
    # A student has no cookie that another site could ride on: the link is the secret.
    protection = CSRFProtect(app)
    protection.exempt(answers.pages)
    protection.exempt(photos.pages)
    protection.exempt(entry.pages)  # A platform's signature stands in the token's place.
    for module in modules_of(pages.__name__):
        app.register_blueprint(module.pages)
    app.after_request(_finish)
    for kind in (HTTPException, InputError, NotYours):
        app.register_error_handler(kind, _explain)
    words.install(app)
    return app


def _admit() -> AnyResponse | None:
    """Ask for a login on every page that is not expressly open."""
    if request.endpoint == "static":
        return None
    if visiting.is_visit():
        if elsewhere := visiting.admit():
            return elsewhere
    elif request.blueprint in _STUDENTS_PAGES or request.blueprint == "lti.entry":
        g.is_lti = request.blueprint == "lti.entry"
        return None
    elif secret := session.get("login"):
        with site().store.read() as db:
            g.teacher, g.stored_url = logins.teacher_of(db, secret), addresses.stored(db)
    if g.get("teacher"):
        # A preview carries the pictures of scanned boxes in its form.
        request.max_content_length = request.max_form_memory_size = LARGEST_UPLOAD
        if request.endpoint == "backups.restore" and g.teacher.is_admin:
            request.max_content_length = backups.LARGEST_BACKUP
    elif request.endpoint and request.endpoint not in _OPEN_ENDPOINTS and not g.get("is_lti"):
        back = request.path if request.method == "GET" and request.path != "/" else None
        return redirect(url_for("accounts.log_in", next=back), 303)
    return None


def _finish(response: Response) -> Response:
    response.headers.update(_HEADERS)
    response.headers["Content-Security-Policy"] = _POLICY.format(
        forms=" ".join(["'self'", *g.get("form_targets", ())]),
        frames=" ".join(visiting.framers()) or "'none'",
    )
    if request.endpoint != "static":
        response.headers["Cache-Control"] = "no-store"
    elif response.status_code < 300 and (kind := _TYPES.get(request.path.rpartition(".")[2])):
        response.mimetype = kind
    if site().is_https:
        response.headers["Strict-Transport-Security"] = f"max-age={_YEAR}"
    if (code := request.args.get("lang")) in LANGUAGES:
        safe = site().is_https
        response.set_cookie(
            LANGUAGE_COOKIE, code, _YEAR, secure=safe, httponly=True, samesite="Lax"
        )
    return response


def _explain(error: Exception) -> tuple[str, int]:
    text, status = _cause(error)
    return render_template("error.html", text=text), status


def _cause(error: Exception) -> tuple[str, int]:
    """Only a teacher is told about the store or a problem's files."""
    if isinstance(error, DeadLink):
        return told(error.notice), 404
    if isinstance(error, InputError):
        is_ours = error.notice.message.key.startswith("store.") or not g.get("teacher")
        if is_ours:
            logging.getLogger(__name__).error("%s", error)
        return told(error.notice) if g.get("teacher") else say("error_500"), 503 if is_ours else 400
    if isinstance(error, CSRFError):
        return say("error_form_expired"), 400
    status = error.code or 500 if isinstance(error, HTTPException) else 404
    if status == 413:
        return say("error_413", limit=LARGEST_UPLOAD // MEGABYTE), status
    return say(f"error_{status if status in (403, 404, 500) else 400}"), status
