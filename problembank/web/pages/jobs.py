"""The page of a long job: its progress, then its result."""

from flask import Blueprint, abort, make_response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Response

from problembank.base.i18n import catalogue, tr
from problembank.services.accounts import receipts

from ..apart import RESTORING, Reply, address_of, jobs
from ..jobs import KEPT_MINUTES, PROCESS, Job
from ..site import lang, site, teacher
from ..words import say

pages = Blueprint("jobs", __name__)

_MOST_HOPS = 15
"""A job lives in one process, and a proxy may pick another: the browser asks again, so often."""
_WITH_RECEIPTS = ("job_issue", "job_regrade", "job_upload", RESTORING)


def _own(job_id: str) -> Job[Reply]:
    return jobs().find(teacher().id, job_id) or abort(_missing(job_id))


def _missing(job_id: str) -> Response:
    """Say what became of a job, by its id and the store alone."""
    process, title, *_ = *job_id.split("-"), ""
    if title not in catalogue("web") or not title.startswith(("job_", "own_")):
        abort(404)
    hops = request.args.get("hops", 0, int)
    if process != PROCESS and 0 <= hops < _MOST_HOPS:
        return redirect(f"?hops={hops + 1}", 303)
    outcome = "ask_again"
    if title in _WITH_RECEIPTS:
        with site().store.read() as db:
            outcome = "saved" if receipts.is_saved(db, job_id) else "unsaved"
    cause = say("job_expired", minutes=KEPT_MINUTES) if process == PROCESS else say("job_restarted")
    words = {"title": catalogue("web")[title][lang()], "cause": cause, "outcome": outcome}
    return make_response(render_template("job_gone.html", **words), 404)


def _shown(job: Job[Reply]) -> ResponseReturnValue:
    has_ended, reply = job.ended.is_set(), job.result
    if has_ended and not reply:
        abort(500)
    if reply and not reply.is_file:
        return reply.send()
    file = url_for(".file", job_id=job.id) if reply else ""
    words = {"title": tr(job.title, lang()), "stage": tr(job.stage, lang())}
    page = render_template("job.html", job=job, file=file, minutes=KEPT_MINUTES, **words)
    return page, {"Refresh": f"0; url={file}" if file else f"1; url={address_of(job)}"}


@pages.get("/jobs/<job_id>")
def watch(job_id: str) -> ResponseReturnValue:
    return _shown(_own(job_id))


@pages.get("/restoring/<secret>")
def watch_restoring(secret: str) -> ResponseReturnValue:
    """Restoring replaces the logins, so the job's id alone opens its page."""
    if f"-{RESTORING}-" not in secret:
        abort(404)
    return _shown(jobs().find(None, secret) or abort(_missing(secret)))


@pages.get("/jobs/<job_id>/file")
def file(job_id: str) -> ResponseReturnValue:
    reply = _own(job_id).result
    return reply.send() if reply else abort(404)
