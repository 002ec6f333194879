"""The administrator's backup of the whole store, and the way back from one."""

from datetime import date
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Blueprint, Response, abort, g, render_template, request, send_file, session
from flask.typing import ResponseReturnValue

from problembank.base.errors import InputError, Notice
from problembank.services.accounts import teachers
from problembank.services.exporting import backups
from problembank.store.location import hazards

from .. import forms
from ..apart import RESTORING, as_job, leave_receipt, progress
from ..site import site, teacher

pages = Blueprint("backups", __name__, url_prefix="/backup")

LARGEST_BACKUP = 2048 * 2**20
"""SQLite makes no larger copy in one piece."""


@pages.before_request
def _for_administrators() -> None:
    if not teacher().is_admin:
        abort(403)


def _address() -> str | Path:
    store = site().store
    return store.file or store.engine.url.render_as_string(hide_password=False)


@pages.get("")
def show(refusal: Notice | None = None) -> str:
    file = site().store.file
    return render_template(
        "backup/start.html",
        hazards=hazards(file.resolve()) if file else [],
        refusal=refusal,
        limit=LARGEST_BACKUP // 2**20,
    )


@pages.get("/file")
@as_job("job_file")
def download() -> Response:
    with TemporaryDirectory(prefix="problembank-") as folder:
        file = Path(folder, f"problembank-{date.today()}.db")
        backups.back_up(_address(), file)
        content = BytesIO(file.read_bytes())
    return send_file(content, "application/vnd.sqlite3", True, file.name)


@pages.post("")
@as_job(RESTORING, "POST")
def restore() -> ResponseReturnValue:
    """The outcome is the page itself, for the login that asked for it may be gone."""
    file = request.files.get("backup")
    if not file or "sure" not in request.form:
        return show(InputError("web.restore_unconfirmed").notice), 400
    with TemporaryDirectory(prefix="problembank-") as folder:
        path, name = Path(folder, "upload"), forms.name_of(file)
        file.save(path, 2**20)
        try:
            copied = backups.restore(path, _address(), progress(), leave_receipt)
        except InputError as error:
            is_upload = Path(error.notice.file or "").name == path.name
            return show(Notice(error.notice.message, name) if is_upload else error.notice), 400
    session.clear()
    g.teacher = None
    with site().store.read() as db:
        logins = [one.login for one in teachers.everyone(db) if one.is_admin and one.password_hash]
    kept = copied.kept and copied.kept.resolve()
    return render_template("backup/done.html", counts=copied.counts, kept=kept, logins=logins)
