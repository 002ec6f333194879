"""A problem's versions: what each changed, its files, and going back to one."""

from difflib import unified_diff
from io import BytesIO
from pathlib import PurePosixPath

from flask import abort, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from problembank.bank.stored import Files
from problembank.services.editing import shelf
from problembank.services.editing.files import is_text
from problembank.services.editing.packs import for_windows
from problembank.store.problems import VersionRow

from ...words import confirm
from .frame import ONE, opened, pages, version_number

_MOST_LINES_COMPARED = 2000


def differences(old: Files, new: Files) -> dict[str, list[str]]:
    """Return the files that differ, and for texts the lines, each after its `+`, `-` or space."""
    found = {}
    for name in sorted(old.keys() | new.keys()):
        if old.get(name) != new.get(name):
            texts = [one.get(name, b"").decode() if is_text(name) else "" for one in (old, new)]
            was, now = (text.splitlines() for text in texts)
            is_short = len(was) + len(now) <= _MOST_LINES_COMPARED
            found[name] = list(unified_diff(was, now, n=2, lineterm=""))[3:] if is_short else []
    return found


def _changed(row: VersionRow, before: VersionRow | None) -> list[str]:
    return sorted({name for name, _ in row.files.items() ^ before.files.items()}) if before else []


@pages.get(f"{ONE}/versions")
def history(own_id: int) -> str:
    with opened(own_id) as (db, problem):
        rows = shelf.versions(db, problem.id)
        listed = [(a, _changed(a, b)) for a, b in zip(rows, [*rows[1:], None], strict=True)]
        return render_template("editor/history.html", last=rows[0], listed=listed)


@pages.get(f"{ONE}/version")
def version(own_id: int) -> str:
    with opened(own_id) as (db, problem):
        row = shelf.version(db, problem.id, version_number("number"))
        files = before = shelf.files_of(db, row)
        if row.number > 1:
            before = shelf.files_of(db, shelf.version(db, problem.id, row.number - 1))
        return render_template(
            "editor/version.html",
            base=row,
            last=shelf.version(db, problem.id),
            texts={name: content.decode() for name, content in files.items() if is_text(name)},
            files=files,
            differences=differences(before, files),
        )


@pages.post(f"{ONE}/version")
def restore(own_id: int) -> ResponseReturnValue:
    with opened(own_id, write=True) as (db, problem):
        old = shelf.version(db, problem.id, version_number("number"))
        facts = {"old": old.number, "n": shelf.save(db, problem.id, shelf.files_of(db, old)).number}
    confirm("own_restored", **facts)
    return redirect(url_for(".edit", own_id=own_id), 303)


@pages.get(f"{ONE}/file")
def file(own_id: int) -> ResponseReturnValue:
    """Always a download, so that no browser opens a file as a page of this site."""
    with opened(own_id) as (db, problem):
        files = shelf.files_of(db, shelf.version(db, problem.id, version_number("number")))
    if (name := request.args.get("name", "problem.yaml")) not in files:
        abort(404)
    content, own = BytesIO(for_windows(name, files[name])), PurePosixPath(name).name
    return send_file(content, "application/octet-stream", as_attachment=True, download_name=own)
