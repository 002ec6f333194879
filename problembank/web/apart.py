"""Answering a request as a job, while the browser shows a page of progress."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any
from urllib.parse import urlsplit

from flask import (
    Flask,
    current_app,
    flash,
    g,
    get_flashed_messages,
    redirect,
    request,
    session,
    url_for,
)
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import Session
from werkzeug.datastructures import FileStorage, ImmutableMultiDict
from werkzeug.exceptions import InternalServerError

from problembank.services.accounts import receipts
from problembank.services.progress import Progress, unwatched

from .jobs import Job, Jobs
from .site import teacher

QUICK_SECONDS = 0.7
"""A job that ends so soon needs no page of progress."""
RESTORING = "job_restore"

_PAGES_WITH_JOBS = "/backup", "/classes/", "/groups/", "/students/"
_View = Callable[..., ResponseReturnValue]


@dataclass(frozen=True, slots=True)
class Reply:
    """What a view answered, kept until the browser comes for it."""

    body: bytes
    status: int
    headers: dict[str, str]
    notes: list[Any]
    """Flashed messages with their looks, for the page to which it leads."""
    logs_out: bool = False

    @property
    def is_file(self) -> bool:
        return "Content-Disposition" in self.headers

    def send(self) -> ResponseReturnValue:
        if self.logs_out:
            session.clear()
        for look, text in self.notes:
            flash(text, look)
        return self.body, self.status, self.headers


def jobs() -> Jobs[Reply]:
    found: Jobs[Reply] = current_app.extensions.setdefault("problembank.jobs", Jobs())
    return found


def progress() -> Progress:
    """Return what the services report to."""
    found: Progress = g.get("progress", unwatched)
    return found


def leave_receipt(db: Session) -> None:
    """Call it in the transaction that saves a job's changes, so that its page can always tell."""
    if job_id := g.get("job_id"):
        receipts.leave(db, job_id)


def address_of(job: Job[Reply]) -> str:
    if job.title == f"web.{RESTORING}":
        return url_for("jobs.watch_restoring", secret=job.id)
    return url_for("jobs.watch", job_id=job.id)


def as_job(title: str, *methods: str) -> Callable[[_View], _View]:
    """Run a teacher's slow view apart when a browser opens it. A program waits for the answer.

    A page that the view returns is shown at the job's address, so its forms need an `action`.
    """

    def decorate(view: _View) -> _View:
        @wraps(view)
        def start(**values: Any) -> ResponseReturnValue:
            if request.method not in (methods or ["GET"]) or not _is_browser():
                return view(**values)
            sent = object() if request.files else list(request.form.items(multi=True))
            subject = request.method, request.full_path, sent
            job = Job[Reply](teacher().id, f"web.{title}", _back(), subject)
            job = jobs().start(job, _detached(job.id, lambda: view(**values)))
            if job.ended.wait(QUICK_SECONDS) and job.result:
                return job.result.send()
            return redirect(address_of(job), 303)

        return start

    return decorate


def _is_browser() -> bool:
    """Browsers send both of these when they open a page, and neither to save a link's target."""
    wants_page = "text/html" in request.headers.get("Accept", "")
    return wants_page and "Upgrade-Insecure-Requests" in request.headers


def _back() -> str:
    """Return the path of the page from which the request came, if that is one to go back to."""
    path = urlsplit(request.referrer or "").path
    is_ours = path.removeprefix(request.script_root).startswith(_PAGES_WITH_JOBS)
    return path if is_ours else url_for("desk.home")


def _detached(job_id: str, view: Callable[[], ResponseReturnValue]) -> Callable[[Progress], Reply]:
    """Copy all that a view may ask of the request, which will be over by then."""
    context, known = current_app.request_context(dict(request.environ)), dict(vars(g))
    context.request.form = request.form
    context.request.files = ImmutableMultiDict(
        (name, _taken_over(file)) for name, file in request.files.items(multi=True)
    )

    def work(watcher: Progress) -> Reply:
        with context:
            vars(g).update(known, progress=watcher, job_id=job_id)
            response = current_app.make_response(_answer(current_app, view))
            response.direct_passthrough = False
            notes = get_flashed_messages(with_categories=True) if response.location else []
            sent = response.data, response.status_code, dict(response.headers)
            return Reply(*sent, [*notes], logs_out=not g.teacher)

    return work


def _taken_over(file: FileStorage) -> FileStorage:
    """Keep an upload from being closed with its request. A backup is too large to copy."""
    own, file.stream = FileStorage(file.stream, file.filename), io.BytesIO()
    return own


def _answer(app: Flask, view: Callable[[], ResponseReturnValue]) -> ResponseReturnValue:
    """Give a failure the page that it would have had in the request itself."""
    try:
        try:
            return view()
        except Exception as error:
            return app.handle_user_exception(error)
    except Exception:
        app.logger.exception("Exception on %s", request.path)
        return app.handle_http_exception(InternalServerError())
