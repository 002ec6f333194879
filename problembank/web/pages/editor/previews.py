"""What stands beside the editor: the check's findings, the sheet and the key."""

from dataclasses import replace
from functools import partial
from io import BytesIO
from typing import Any

from flask import render_template, request, send_file
from flask.typing import ResponseReturnValue

from problembank.bank.stored import Files
from problembank.base.errors import InputError, Notice
from problembank.services.editing import edits, shelf, trials
from problembank.services.editing.files import is_text
from problembank.services.editing.sandbox import Busy

from ... import forms
from ...site import lang, site, teacher
from ...words import say, told
from . import rendering
from .frame import ONE, opened, pages, version_number


def _asked(own_id: int) -> tuple[str, Files]:
    """Return the files of a version, with a tab's unsaved text over them."""
    with opened(own_id) as (db, problem):
        number = version_number("number")
        if typed := edits.unsaved(db, problem.id).get(forms.text("tab")):
            return problem.id, edits.applied(db, typed, number)
        return problem.id, shelf.files_of(db, shelf.version(db, problem.id, number))


def _finding(notice: Notice, files: Files, look: str) -> dict[str, Any]:
    file = str(notice.file or "")
    line = "own_line" if is_text(file) else "own_row"
    return {
        "look": look,
        "text": told(replace(notice, file=None, row=None)),
        "place": ", ".join(filter(None, [file, say(line, n=notice.row) if notice.row else ""])),
        "file": file if file in files and is_text(file) else "",
        "line": notice.row or 1,
    }


def _findings(name: str, files: Files) -> dict[str, Any]:
    report = trials.check(site().store, teacher().id, name, files)
    found = [_finding(one, files, "bad") for one in report.faults]
    found += (_finding(one, files, "part") for one in report.warnings)
    return {"report": report, "findings": found}


def _sheet(name: str, files: Files) -> dict[str, Any]:
    job = partial(rendering.rendered, forms.text("variant"), lang())
    try:
        return {"shown": trials.apart(job, teacher().id, name, files)}
    except Busy:
        raise
    except InputError as error:
        return {"fault": error.notice}


_PARTS = {"findings": _findings, "sheet": _sheet}


@pages.get(f"{ONE}/preview")
def preview(own_id: int) -> ResponseReturnValue:
    """Give one part to the editor's script, or both as a page to a browser that runs none."""
    name, files = _asked(own_id)
    if (part := forms.text("part")) not in _PARTS:
        values = {**_findings(name, files), **_sheet(name, files)}
        return render_template("editor/preview.html", own_id=own_id, **values)
    try:
        values = _PARTS[part](name, files)
    except Busy:
        return {"busy": True}
    return {
        "html": render_template(f"editor/{part}_part.html", **values),
        "fault": "fault" in values,
    }


@pages.get(f"{ONE}/sheet.pdf")
def printed(own_id: int) -> ResponseReturnValue:
    job = partial(trials.printed_sheet, forms.text("variant"), lang())
    content = BytesIO(trials.apart(job, teacher().id, *_asked(own_id)))
    return send_file(content, "application/pdf", as_attachment=True, download_name="sheet.pdf")


@pages.get(f"{ONE}/card")
def card(own_id: int) -> dict[str, object]:
    """Tell a list how a problem stands, checking it if that has not been done."""
    with opened(own_id) as (db, problem):
        last = shelf.version(db, problem.id)
        name, files, is_sound, figure = problem.id, shelf.files_of(db, last), last.is_sound, None
    try:
        if is_sound is None:
            is_sound = not trials.check(site().store, teacher().id, name, files).faults
        if is_sound and "brief" not in request.args:
            figure = trials.apart(partial(rendering.figure, lang()), teacher().id, name, files)
    except InputError:
        figure = None
    state = {True: "sound", False: "faulty", None: "unchecked"}[is_sound]
    return {"figure": figure, "facts": [say(f"own_{state}")], "state": state}
