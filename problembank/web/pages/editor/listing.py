"""The list of a teacher's problems: starting, deleting, and passing them to a colleague."""

from io import BytesIO
from pathlib import PurePosixPath

from flask import flash, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from problembank.base.errors import InputError, Notice
from problembank.services.editing import packs, shelf
from problembank.services.editing.files import version_of
from problembank.services.editing.starts import first_files

from ... import forms
from ...site import lang, site, teacher
from ...words import complain, confirm, say
from .frame import ONE, opened, own_id_of, pages

_SAMPLES = "samples/"


@pages.get("/problems", endpoint="shelf")
def show_all() -> str:
    return _page([], [])


def _page(ticked: list[str], notices: list[Notice]) -> str:
    known = site().catalogue.entries
    with site().store.read() as db:
        return render_template(
            "editor/shelf.html",
            problems=shelf.newest(db, teacher().id),
            deleted=shelf.newest(db, teacher().id, deleted=True),
            samples=[known[name] for name in known if name.startswith(_SAMPLES)],
            ticked=ticked,
            notices=notices,
        )


@pages.post("/problems/new")
def begin() -> ResponseReturnValue:
    bank, source = site().bank, forms.text("source")
    with site().store.read() as db:
        own = shelf.newest(db, teacher().id).get(source)
        files = own and shelf.files_of(db, own)
    files = files or first_files(bank, lang(), source)
    with site().store.write() as db:
        name = shelf.create(db, teacher().id, files, bank.problem_ids, source).problem_id
    confirm("own_begun")
    return redirect(url_for(".edit", own_id=own_id_of(name)), 303)


@pages.post(f"{ONE}/delete")
def delete(own_id: int) -> ResponseReturnValue:
    with opened(own_id, write=True) as (_, problem):
        problem.is_deleted = "undo" not in request.form
    if "undo" in request.form:
        confirm("own_undeleted")
        return redirect(url_for(".edit", own_id=own_id), 303)
    confirm("own_deleted")
    return redirect(url_for(".shelf"), 303)


@pages.get("/problems/export")
def export() -> ResponseReturnValue:
    """Give the ticked problems, or all."""
    with site().store.read() as db:
        own = shelf.newest(db, teacher().id)
        chosen = [name for name in request.args.getlist("problem") or own if name in own]
        problems = {name: shelf.files_of(db, own[name]) for name in chosen}
    if not problems:
        complain(InputError("web.no_problems_chosen"))
        return redirect(url_for(".shelf"), 303)
    content = BytesIO(packs.pack(problems))
    return send_file(content, "application/zip", as_attachment=True, download_name="problems.zip")


@pages.post("/problems")
def take_in() -> ResponseReturnValue:
    notices, added = list[Notice](), []
    name, content = next(iter(forms.uploads("pack")), ("", b""))
    try:
        found = packs.read_pack(content, notices)
    except InputError as error:
        complain(error.at(name))
        return _page([], []), 400
    with site().store.write() as db:
        had = {row.version for row in shelf.newest(db, teacher().id).values()}
        for folder, files in found.items():
            if (version := version_of(files)) not in had:
                had.add(version)
                title = PurePosixPath(folder).name or name
                row = shelf.create(db, teacher().id, files, site().bank.problem_ids, title)
                added.append(row.problem_id)
    known = say("own_had_already", n=len(found) - len(added)) * (len(added) < len(found))
    flash(f"{say('own_taken_in', n=len(added))} {known}", "good" if added else "part")
    return _page(added, notices)
