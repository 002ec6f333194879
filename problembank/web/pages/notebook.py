"""Checking a paper notebook: whose it is, one problem at a time, and the verdict."""

from collections.abc import Callable
from typing import Any

from flask import (
    Blueprint,
    abort,
    current_app,
    make_response,
    redirect,
    render_template,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import Session
from werkzeug.wrappers import Response

from problembank.bank.assignments import Student
from problembank.bank.record_books import clean_record_book
from problembank.bank.work import problem_scores
from problembank.base.errors import InputError, Notice
from problembank.marks.results import Result
from problembank.services.classes import ownership, results
from problembank.services.classes.groups import GroupFilter
from problembank.services.classes.people import Doubtful
from problembank.services.classes.student_work import StudentWork
from problembank.services.collecting.notebook import checking, entering, owners
from problembank.services.collecting.notebook.screen import Calculator
from problembank.services.issuing import own_works

from .. import forms
from ..notebook_lines import givens_of, rows_of
from ..one_class import class_page, opened
from ..one_student import own_student_work
from ..sheets import sheet_of
from ..site import lang, site, teacher
from ..words import complain

pages = Blueprint("notebook", __name__)

_BOX = "step:"
_COVER = ("work", "class", "number", "name", "variant", "person", "new")


@pages.get("/classes/<id:issue_id>/notebooks")
def of_class(issue_id: int) -> str:
    with opened(issue_id) as (db, issue):
        rows = ownership.rows_of(db, issue)
        return class_page("notebooks", issue, rows=rows, confirmed=entering.confirmed(db, rows))


@pages.route("/students/<id:assignment_id>/notebook", methods=["GET", "POST"])
def page(assignment_id: int) -> ResponseReturnValue:
    with site().store.write() if _is_confirming() else site().store.read() as db:
        return _problem(db, own_student_work(db, assignment_id))


@pages.route("/notebook", methods=["GET", "POST"])
def start() -> ResponseReturnValue:
    """Ask for a cover, and serve its notebook until a confirmed problem has stored the student."""
    if "number" not in request.args:
        return _cover_form()
    address, calculator = _newcomers().pop(teacher().id, ("", None))
    if calculator and address == request.full_path and _is_live():
        _newcomers()[teacher().id] = address, calculator
        return render_template("notebook/lines.html", **_lines(calculator, _typed()))
    try:
        with site().store.rehearse() as db:
            cover = _cover(db)
            found = owners.identify(db, cover)
            if isinstance(found, Doubtful):
                return _cover_form(db, doubt=Notice(found.cause), likely=found.likely)
            row = found and owners.assignment_of(db, cover.work, found)
            if row and request.method == "GET":
                place = request.args.get("problem")
                return redirect(url_for(".page", assignment_id=row.id, problem=place), 303)
            own = (
                own_student_work(db, row.id) if row else owners.admit(db, site().bank, cover, found)
            )
            response = _problem(db, own, is_new=not row)
            if response.location:  # She has confirmed, so the rehearsal is for real.
                site().store.keep(db)
            return response
    except InputError as error:
        if request.method == "POST":
            raise
        complain(error)
        return _cover_form(), 400


@pages.get("/students/<id:assignment_id>/notebook/verdict")
def verdict(assignment_id: int) -> ResponseReturnValue:
    with site().store.read() as db:
        student_work = own_student_work(db, assignment_id)
        if (entered := entering.latest_entered(student_work)) is None:
            return redirect(url_for(".page", assignment_id=assignment_id), 303)
        attempt = next(a for a in results.history(db, student_work) if a.number == entered.number)
        rows = ownership.rows_of(db, student_work.row.issue)
        confirmed, place = entering.confirmed(db, rows), rows.index(student_work.row)
        others = (*rows[place + 1 :], *rows[:place])
        return render_template(
            "notebook/verdict.html",
            student_work=student_work,
            attempt=attempt,
            scores=problem_scores(attempt.result.marks),
            confirmed=confirmed[assignment_id],
            following=next((r for r in others if len(confirmed[r.id]) < len(r.tasks)), None),
        )


def _is_confirming() -> bool:
    return request.form.get("action") == "confirm"


def _is_live() -> bool:
    return request.form.get("action") == "live"


def _newcomers() -> dict[int, tuple[str, Calculator]]:
    """The problem that each teacher is typing for somebody who is not stored, with its address.

    Without it, each key would rehearse the student's admission under the writers' lock.
    """
    kept = current_app.extensions
    found: dict[int, tuple[str, Calculator]] = kept.setdefault("problembank.newcomers", {})
    return found


def _cover_fields() -> dict[str, Any]:
    return {name: request.args[name] for name in _COVER if request.args.get(name)}


def _cover(db: Session) -> owners.Cover:
    bank, within = site().bank, GroupFilter(owner_id=teacher().id)
    if issue_id := request.args.get("class", type=int):
        issue = ownership.own_issue(db, teacher().id, issue_id if 0 < issue_id < 2**31 else 0)
        work, within = bank.work_from(issue.definition), ownership.filter_for(issue)
    else:
        work = own_works.find_work(db, bank, teacher().id, forms.text("work"))
    number, variant = clean_record_book(forms.text("number")), forms.text("variant")
    if variant and not (variant.isascii() and variant.isdecimal() and len(variant) < 10):
        raise InputError("people.no_such_variant", work=work.id, variant=variant)
    variant = next((one for one in work.variants if variant and int(one) == int(variant)), variant)
    student = Student(forms.text("name"), number, within.group or "")
    person = request.args.get("person", type=int)
    return owners.Cover(work, within, student, variant, person, "new" in request.args)


def _cover_form(db: Session | None = None, **values: Any) -> str:
    if db is None:
        with site().store.read() as own:
            return _cover_form(own, **values)
    works = [*own_works.works_of(db, site().bank, teacher().id), *site().catalogue.works]
    return render_template("notebook/start.html", works=works, cover=_cover_fields(), **values)


def _problem(db: Session, student_work: StudentWork, *, is_new: bool = False) -> Response:
    """Show one problem, recalculate it, or confirm it."""
    row, tasks = student_work.row, student_work.assignment.tasks
    confirmed = entering.confirmed(db, [row])[row.id]
    to_check = [n for n, task in enumerate(tasks, 1) if task.problem.id not in confirmed]
    place = request.args.get("problem", next(iter(to_check), 1), int)
    if not 1 <= place <= len(tasks):
        abort(404)
    task = tasks[place - 1]
    calculator = Calculator(student_work.work, task, row.issue.language)
    stored = confirmed.get(task.problem.id, {})
    typed = _typed() if request.method == "POST" else calculator.typed_for(stored)
    lines = _lines(calculator, typed, student_work.corrected)
    if _is_live():
        if is_new:
            _newcomers()[teacher().id] = request.full_path, calculator
        return make_response(render_template("notebook/lines.html", **lines))
    if _is_confirming() and not (checked := lines["checked"]).open_steps:
        entering.confirm(db, site().bank, student_work, checked, anew="anew" in request.form)
        return redirect(_onward(row.id, place, to_check), 303)
    if is_new:
        address = url_for(".start", **_cover_fields(), problem="")
    else:
        address = url_for(".page", assignment_id=row.id, problem="")
    page = render_template(
        "notebook/problem.html",
        student_work=student_work,
        address=address,
        is_new=is_new,
        place=place,
        sheet=sheet_of(task, lang()),
        confirmed=confirmed,
        givens=givens_of(task),
        **lines,
    )
    return make_response(page, 400 if _is_confirming() else 200)


def _lines(
    calculator: Calculator,
    typed: dict[str, str],
    corrected: Callable[[Result], Result] | None = None,
) -> dict[str, Any]:
    """Recalculate, and return what the table of lines shows."""
    task = calculator.task
    first = next(name for name in task.trace.steps if not (task.short and name in task.short.fixed))
    entered = {first: "--"} if "absent" in request.form else typed
    checked = checking.check(calculator, entered, corrected)
    return {"checked": checked, "rows": rows_of(checked), "typed": typed, "box": _BOX}


def _typed() -> dict[str, str]:
    boxes = (name for name in request.form if name.startswith(_BOX))
    return {name.removeprefix(_BOX): forms.text(name) for name in boxes}


def _onward(assignment_id: int, place: int, to_check: list[int]) -> str:
    left = sorted((n for n in to_check if n != place), key=lambda n: n < place)
    if left:
        return url_for(".page", assignment_id=assignment_id, problem=left[0])
    return url_for(".verdict", assignment_id=assignment_id)
