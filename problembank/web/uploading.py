"""Uploaded answers: read, shown in a preview, and saved when the teacher says so."""

from collections.abc import Sequence
from typing import Any

from flask import abort, current_app, request
from itsdangerous import BadData, URLSafeSerializer

from problembank.base.errors import Notice
from problembank.reading.answers import FileHandIn, read_answers
from problembank.reading.scans.pages import ScannedPage
from problembank.services.classes.ownership import filter_for, own_issue
from problembank.services.classes.standings import Shift
from problembank.services.collecting.answer_files import Graded
from problembank.services.collecting.packing import pack, pack_page, unpack, unpack_page
from problembank.services.collecting.scans import Sheets, read_scans
from problembank.services.collecting.uploads import grade_files
from problembank.services.marking.ahead import marked_ahead
from problembank.services.marking.batches import BatchGrader

from . import forms
from .apart import leave_receipt, progress
from .site import site, teacher

ROLES = ("record_book", "problem", "quantity", "answer")
_Brought = tuple[Sequence[FileHandIn], Sequence[ScannedPage]]


def take(issue_id: int, notices: list[Notice]) -> dict[str, Any]:
    """Mark what the request brings, and return what the page shows.

    A preview stores nothing: what was read travels in its form, signed, and comes back.
    """
    seal = URLSafeSerializer(current_app.secret_key or "", salt=f"upload {issue_id}")
    hand_ins, pages = _unsealed(seal) if "previewed" in request.form else _read(issue_id, notices)
    is_preview, add = "preview" in request.form, "add_strangers" in request.form
    of_reading = len(notices)

    def transaction(grader: BatchGrader) -> tuple[Graded, list[Shift]]:
        del notices[of_reading:]
        with site().store.rehearse() if is_preview else site().store.write() as db:
            issue = own_issue(db, teacher().id, issue_id)
            leave_receipt(db)
            return grade_files(db, grader, issue, hand_ins, notices, add_strangers=add, pages=pages)

    graded, shifts = marked_ahead(site().bank, progress(), transaction)
    sealed = seal.dumps([[*map(pack, hand_ins)], [*map(pack_page, pages)]]) if is_preview else ""
    return {"graded": graded, "shifts": shifts, "sealed": sealed}


def _read(issue_id: int, notices: list[Notice]) -> _Brought:
    with forms.on_disk(forms.uploads("answers")) as names:
        hints, encoding = forms.columns(ROLES), forms.encoding()
        batch = read_answers(names, columns=hints, encoding=encoding, shown_as=names, scans=True)
    notices += batch.notices
    if not batch.scans:
        return batch.hand_ins, []
    with site().store.read() as db:
        issue = own_issue(db, teacher().id, issue_id)
        sheets = Sheets(db, site().bank, issue.work, filter_for(issue))
    return batch.hand_ins, read_scans(batch, sheets, notices, progress())


def _unsealed(seal: URLSafeSerializer) -> _Brought:
    try:
        hand_ins, pages = seal.loads(request.form["previewed"])
    except BadData:
        abort(400)
    return [*map(unpack, hand_ins)], [*map(unpack_page, pages)]
