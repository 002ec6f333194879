"""The editor itself: a box for each text file, saving, and text that is not saved yet."""

import secrets
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import PureWindowsPath

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import Session

from problembank.bank.index import PROBLEM_FILE
from problembank.bank.stored import Files
from problembank.base.errors import InputError
from problembank.services.editing import edits, shelf, trials
from problembank.services.editing import files as rules
from problembank.services.editing.classes import classes_with, pinned_in
from problembank.store.problems import OwnProblemRow

from ... import forms
from ...site import lang, teacher
from ...words import complain, confirm, say, told, warn
from .frame import ONE, opened, pages, version_number

_BOX = "text:"


@pages.get(ONE)
def edit(own_id: int) -> str:
    """Every opening is a tab of its own, even one that goes on from another's text."""
    with opened(own_id) as (db, problem):
        earlier = edits.unsaved(db, problem.id).get(forms.text("tab"))
        if earlier is None:
            return _page(db, problem, None, {}, {})
        origin = {"from_tab": earlier.tab, "from_mark": edits.mark_of(earlier)}
        return _page(db, problem, earlier.base, earlier.texts, origin)


def _page(
    db: Session,
    problem: OwnProblemRow,
    number: int | None,
    typed: Mapping[str, str],
    origin: Mapping[str, str],
) -> str:
    base, history = shelf.version(db, problem.id, number), shelf.versions(db, problem.id)
    files = shelf.files_of(db, base)
    texts = {name: content.decode() for name, content in files.items() if rules.is_text(name)}
    has_one_table = not rules.has_key(files, "variants")
    first = {PROBLEM_FILE: "", **({rules.VARIANTS: ""} if has_one_table else {})}
    numbers = {row.version: row.number for row in reversed(history)}
    others = edits.unsaved(db, problem.id)
    others.pop(origin.get("from_tab", ""), None)
    return render_template(
        "editor/edit.html",
        problem=problem,
        base=base,
        last=history[0],
        texts={**first, **texts, **typed},
        files=files,
        has_one_table=has_one_table,
        has_ranges=rules.has_key(files, "vary"),
        hidden={"tab": secrets.token_hex(8), "base": base.number, **origin},
        is_unsaved=bool(typed),
        others=[(row, edits.mark_of(row)) for row in others.values()],
        classes=[
            (issue, numbers.get(version), version == history[0].version)
            for issue in classes_with(db, teacher().id, problem.id)
            for version in [pinned_in(issue)[problem.id]]
        ],
        suffixes=rules.SUFFIXES,
    )


def _boxes() -> dict[str, str]:
    return {k.removeprefix(_BOX): text for k, text in request.form.items() if k.startswith(_BOX)}


def _edit(db: Session, problem: OwnProblemRow) -> edits.Edit:
    """Read the boxes. The unsaved text that they went on from is in them now."""
    base = shelf.version(db, problem.id, version_number("base")).number
    found = edits.edit_of(db, problem.id, forms.text("tab"), base, _boxes())
    edits.forget(db, problem.id, forms.text("from_tab"), forms.text("from_mark"))
    return found


@pages.post(f"{ONE}/unsaved")
def keep(own_id: int) -> ResponseReturnValue:
    try:
        with opened(own_id, write=True) as (db, problem):
            edits.keep(db, typed := _edit(db, problem))
    except InputError as error:
        return {"error": told(error.notice)}, 400
    return {"unsaved": bool(typed.texts)}


@pages.post(f"{ONE}/unsaved/discard")
def discard(own_id: int) -> ResponseReturnValue:
    with opened(own_id, write=True) as (db, problem):
        edits.forget(db, problem.id, forms.text("tab"), forms.text("mark"))
    return redirect(url_for(".edit", own_id=own_id), 303)


def _changes() -> Iterator[Callable[[Files], Files]]:
    """Yield what the form asks for besides its texts."""
    for field, put in (("table", edits.with_variant_table), ("files", edits.with_upload)):
        for name, content in forms.uploads(field):
            yield partial(put, name=PureWindowsPath(name).name, content=content)
    if name := forms.text("new_table"):
        yield partial(edits.with_empty_file, name=name)
    if (gone := forms.text("remove")) and gone != PROBLEM_FILE:
        yield lambda files: {name: files[name] for name in files if name != gone}


@pages.post(ONE)
def save(own_id: int) -> ResponseReturnValue:
    """The texts are saved even if a file that came with them is refused."""
    try:
        with opened(own_id, write=True) as (db, problem):
            typed, before = _edit(db, problem), shelf.version(db, problem.id).number
            files, clashes = edits.applied(db, typed), edits.clashes(db, typed)
            for change in _changes():
                try:
                    files = change(files)
                except InputError as error:
                    complain(error)
            number = shelf.save(db, problem.id, files).number
            edits.forget(db, problem.id, typed.tab)
    except InputError as error:
        complain(error)
        with opened(own_id) as (db, problem):
            return _page(db, problem, version_number("base"), _boxes(), {}), 400
    if number > before or not request.form.keys() & {"vary", "compose"}:
        confirm("own_saved" if number > before else "own_unchanged", n=number)
    for name in edits.idle_pictures(files, [name for name, _ in forms.uploads("files")])[:1]:
        flash(say("own_figure_hint", name=name), "part")
    if clashes:
        flash(say("own_clash", names=", ".join(clashes), n=before), "part")
        return redirect(url_for(".version", own_id=own_id, number=number), 303)
    if "vary" in request.form:
        _vary(own_id, typed.problem_id, files)
    if "compose" in request.form:
        return redirect(url_for("browsing.compose", problem=typed.problem_id), 303)
    return redirect(url_for(".edit", own_id=own_id), 303)


def _vary(own_id: int, problem_id: str, files: Files) -> None:
    """Replace the variant table in a version of its own, so that the old one can be had back."""
    try:
        job = partial(trials.varied_table, lang())
        name, table, notices = trials.apart(job, teacher().id, problem_id, files)
        with opened(own_id, write=True) as (db, _):
            newest = shelf.files_of(db, shelf.version(db, problem_id))
            number = shelf.save(db, problem_id, edits.with_upload(newest, name, table)).number
    except InputError as error:
        complain(error)
    else:
        confirm("own_varied", n=number)
        warn(notices)
