"""The student's page, behind a personal link."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import Blueprint, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import Session

from problembank.base.errors import InputError
from problembank.services.answering import answer_page, autosaves, handing_in, previews
from problembank.services.answering.answer_page import AnswerPage, Box
from problembank.services.answering.disclosure import Disclosed, disclose

from .. import drawings
from ..sheets import sheet_of
from ..site import arrived, lang, prefer, site

pages = Blueprint("answers", __name__, url_prefix="/s/<token>")
for helper in drawings.TEMPLATE_GLOBALS:
    pages.add_app_template_global(helper)


class NotOpenYet(Exception):
    def __init__(self, page: AnswerPage) -> None:
        self.page = page


@pages.errorhandler(NotOpenYet)
def wait(early: NotOpenYet) -> tuple[str, int]:
    status = 200 if request.endpoint == "answers.show" else 403
    return render_template("not_open.html", student_work=early.page.student_work), status


@contextmanager
def opened(token: str, *, write: bool = False) -> Iterator[tuple[Session, AnswerPage]]:
    at = arrived()
    with site().store.write(alone=False) if write else site().store.read() as db:
        page = answer_page.open_page(db, site().bank, token, at, lock=write)
        prefer(page.student_work.row.issue.language)
        if page.is_early:
            raise NotOpenYet(page)
        yield db, page


def typed_on(page: AnswerPage | autosaves.Boxes) -> dict[Box, str]:
    """A box's field is called `problem:step`."""
    sent = request.form.to_dict()
    return {box: sent[name] for box in page.steps if (name := ":".join(box)) in sent}


def place_on(page: AnswerPage, wanted: int | None = None) -> int:
    """Return which problem is on the page; a whole work would be hundreds of boxes."""
    wanted = wanted or request.args.get("problem", 1, int)
    return min(max(wanted, 1), len(page.student_work.assignment.tasks))


def _page(page: AnswerPage, disclosed: Disclosed, key: str, refusal: InputError | None) -> str:
    """`key` says what was to be handed in, if that was refused."""
    place, language = place_on(page), lang()
    read = {
        box: page.preview(box, page.text(box), language)
        for part in page.open_parts
        if refusal or part.place == place
        for box in part.steps
    }
    return render_template(
        "answers.html",
        page=page,
        disclosed=disclosed,
        place=place,
        sheet=sheet_of(page.student_work.assignment.tasks[place - 1], language),
        parts={part.stage: part for part in page.parts if part.place == place},
        previews=read,
        refusal=refusal and refusal.notice,
        insist_on=key if isinstance(refusal, handing_in.BoxesLeftEmpty) else None,
    )


@pages.get("")
def show(token: str) -> str:
    with opened(token) as (db, page):
        disclosed = disclose(db, site().bank, page)
    key, refusal = request.args.get("refused", ""), None
    try:
        if key:
            handing_in.due(page, key, allow_empty=False)
    except InputError as error:
        refusal = error
    return _page(page, disclosed, key, refusal)


@pages.post("")
def send(token: str) -> ResponseReturnValue:
    """Save the boxes as a draft; then `hand_in`, `insist` on it, or `go` to another problem.

    With `browser` a refusal too has an address of its own, so that Back has a page to go to.
    """
    key, refusal = request.form.get("insist") or request.form.get("hand_in"), None
    with opened(token, write=True) as (db, page):
        typed, insists = typed_on(page), "insist" in request.form
        if key:
            refusal = handing_in.hand_in(db, site().bank, page, typed, key, allow_empty=insists)
        else:
            handing_in.save_draft(db, page, typed)
        at_once = refusal and "browser" not in request.form
        disclosed = disclose(db, site().bank, page) if at_once else None
    if key and disclosed:
        return _page(page, disclosed, key, refusal), 422
    if refusal:
        back = url_for(".show", token=token, problem=place_on(page), refused=key)
    elif key:
        place = place_on(page)
        back = url_for(".show", token=token, problem=place, done="received", part=key) + "#marks"
    elif go := request.form.get("go", type=int):
        back = url_for(".show", token=token, problem=place_on(page, go), _anchor="problem")
    else:
        back = url_for(".show", token=token, problem=place_on(page), done="saved")
    return redirect(back, 303)


@pages.post("/preview")
def preview(token: str) -> ResponseReturnValue:
    with site().store.read() as db:
        boxes = autosaves.boxes_behind(db, site().bank, token, arrived())
    if boxes is None:
        with opened(token) as (_, page):
            row, tasks = page.student_work.row, page.student_work.assignment.tasks
            boxes = autosaves.Boxes(row.id, row.issue.language, tasks)
    shown_in = prefer(boxes.language)
    found = {
        ":".join(box): previews.preview(boxes.steps[box], text, boxes.language, shown_in)
        for box, text in typed_on(boxes).items()
    }
    return jsonify({name: own._asdict() for name, own in found.items()})


@pages.post("/diagrams")
def draw(token: str) -> ResponseReturnValue:
    with opened(token) as (_, page):
        typed = typed_on(page)
    return jsonify(drawings.redrawn(page, place_on(page), typed))


@pages.post("/draft")
def draft(token: str) -> ResponseReturnValue:
    with site().store.write(alone=False) as db:
        boxes = autosaves.boxes_behind(db, site().bank, token, arrived(), lock=True)
        if boxes and autosaves.save_news(db, boxes, typed_on(boxes), arrived()):
            return "", 204
    with opened(token, write=True) as (db, page):
        handing_in.save_draft(db, page, typed_on(page))
    return "", 204


@pages.get("/tables")
def tables(token: str) -> str:
    with opened(token) as (_, page):
        place = place_on(page)
    sheet = sheet_of(page.student_work.assignment.tasks[place - 1], lang())
    return render_template("tables.html", sheet=sheet, place=place, secret=token)
