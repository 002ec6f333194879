"""The bank: browsing it, one problem with its solution, and a teacher's own works."""

from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from problembank.bank.problem import Task
from problembank.bank.work import Work
from problembank.base.errors import InputError
from problembank.services.browsing.search import Catalogue, Entry
from problembank.services.browsing.sizes import size_of
from problembank.services.browsing.topics import in_order, topic_of
from problembank.services.editing import shelf
from problembank.services.issuing import own_works

from .. import forms
from ..sheets import sheet_of
from ..site import lang, site, teacher
from ..words import complain, confirm, say, told

pages = Blueprint("browsing", __name__)

_SETTINGS = ("title", "pass_mark", "revise")
_NEW = {"pass_mark": "60", "revise": "on"}


def _catalogue() -> Catalogue:
    with site().store.read() as db:
        return site().catalogue.including(shelf.entries(db, teacher().id))


def _chosen() -> list[Entry]:
    names, known = dict.fromkeys(request.values.getlist("problem")), _catalogue().entries
    return [known[name] for name in names if name in known]


def _typed() -> dict[str, str]:
    """Return the settings of a work being composed. They travel to the bank and back."""
    return {name: forms.text(name) for name in _SETTINGS if name in request.values}


@pages.get("/bank")
def search() -> str:
    catalogue, chosen = _catalogue(), _chosen()
    within = next((work for work in catalogue.works if work.id == forms.text("within")), None)
    found = catalogue.search(forms.text("q"), within, forms.text("written_in"))
    shelves = [
        (topic, [one for one in found if one.topic.id == topic.id])
        for topic in in_order(one.topic for one in found)
    ]
    if wanted := forms.text("topic"):
        found = [one for one in found if one.topic.id == wanted]
    return render_template(
        "bank.html",
        catalogue=catalogue,
        shelves=shelves,
        found=found,
        chosen=chosen,
        settings=_typed(),
    )


def _task(problem_id: str) -> Task:
    if problem_id not in site().bank.problem_ids:
        abort(404)
    shown = site().bank.problem(problem_id)
    return shown.task(forms.text("variant") or shown.variants[0])


def _facts(task: Task) -> list[str]:
    full, short, variants = size_of(task)
    return [say("bank_boxes", full=full, short=short), say("bank_variants", n=variants)]


@pages.get("/bank/<path:problem_id>")
def problem(problem_id: str) -> str:
    task = _task(problem_id)
    topic, sheet = topic_of(task.problem.spec.topic), sheet_of(task, lang())
    return render_template("problem.html", task=task, sheet=sheet, topic=topic, facts=_facts(task))


@pages.get("/cards/<path:problem_id>")
def card(problem_id: str) -> dict[str, object]:
    """What only solving a problem tells. The bank asks as each card comes into view."""
    try:
        task = _task(problem_id)
        return {"figure": sheet_of(task, lang()).figure, "facts": _facts(task)}
    except InputError as error:
        return {"figure": None, "facts": [told(error.notice)]}


@pages.route("/works/new", methods=["GET", "POST"])
def compose() -> ResponseReturnValue:
    return _composing(None, _chosen(), _typed() or _NEW)


@pages.route("/works/<work_id>", methods=["GET", "POST"])
def edit(work_id: str) -> ResponseReturnValue:
    with site().store.read() as db:
        work = own_works.own_work(db, site().bank, teacher().id, work_id)
    if _typed() or request.method == "POST":
        return _composing(work, _chosen(), _typed())
    known = _catalogue().entries
    settings = {
        "title": work.title_in(lang()),
        "pass_mark": f"{work.spec.passing.score * 100:.10g}",
        "revise": "on" if work.spec.revise else "",
    }
    return _page(work, [known[name] for name in work.problem_ids if name in known], settings)


def _composing(
    work: Work | None, chosen: list[Entry], settings: dict[str, str]
) -> ResponseReturnValue:
    chosen = sorted(chosen, key=lambda one: request.form.get(f"place:{one.id}", 0, int))
    ids = [one.id for one in chosen]
    if not ids or "choose" in request.form:
        if "choose" not in request.form:
            complain(InputError("web.no_problems_chosen"))
        carried: dict[str, Any] = {"work": work and work.id, **_typed()}
        return redirect(url_for(".search", problem=ids, **carried), 303)
    if request.method != "POST":
        return _page(work, chosen, settings)
    replacing = work.id if work and "copy" not in request.form else None
    try:
        title, passing = forms.text("title"), forms.number("pass_mark", 0, 100) / 100
        with site().store.write() as db:
            saved = own_works.compose(
                db,
                site().bank,
                teacher().id,
                title,
                ids,
                passing,
                revise="revise" in request.form,
                replacing=replacing,
            )
    except InputError as error:
        complain(error)
        return _page(work, chosen, settings), 400
    if not replacing:
        return redirect(url_for("issuing.start", work=saved.id), 303)
    confirm("work_saved")
    return redirect(url_for(".edit", work_id=saved.id), 303)


def _page(work: Work | None, chosen: list[Entry], settings: dict[str, str]) -> str:
    known = _catalogue().entries
    with site().store.read() as db:
        return render_template(
            "compose.html",
            work=work,
            chosen=chosen,
            settings=settings,
            lost=[name for name in work.problem_ids if name not in known] if work else [],
            classes=own_works.classes_with(db, teacher().id, work.id) if work else [],
        )


@pages.route("/works/<work_id>/delete", methods=["GET", "POST"])
def discard(work_id: str) -> ResponseReturnValue:
    if request.method == "POST":
        with site().store.write() as db:
            own_works.discard(db, teacher().id, work_id)
        confirm("work_deleted")
        return redirect(url_for("desk.home"), 303)
    with site().store.read() as db:
        work = own_works.own_work(db, site().bank, teacher().id, work_id)
        classes = own_works.classes_with(db, teacher().id, work_id)
        return render_template("bank/discard.html", work=work, classes=classes)
