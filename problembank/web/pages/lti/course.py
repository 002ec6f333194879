"""An instructor who has come from a course: who she is here, its group, and an activity's work."""

from flask import Blueprint, abort, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import Session

from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import LANGUAGES, Message
from problembank.services.accounts import logins
from problembank.services.classes import ownership
from problembank.services.groups import keeping, members
from problembank.services.issuing import own_works
from problembank.services.issuing.rehearsal import preload
from problembank.services.lti import courses, ties, variants, visits
from problembank.services.lti.messages import Launch
from problembank.services.lti.platforms import Refused, origin_of
from problembank.store.lti import CourseRow
from problembank.store.models import IssueRow
from problembank.wording.markup import plain

from ... import forms
from ...site import lang, site, teacher
from ...words import complain
from .gradebook import fetch_list
from .own_address import own_url

pages = Blueprint("course", __name__, url_prefix="/lti/visit/<token>")


class _LookFirst(Exception):
    """Leaves a transaction unsaved, so that the teacher sees its warnings."""


def _launch() -> Launch:
    found: Launch = g.launch
    return found


def _own_course(db: Session) -> CourseRow:
    course = courses.course_of(db, g.visit.tool, _launch())
    if course is None or not g.get("teacher"):
        abort(403)
    try:
        ownership.own_group(db, teacher().id, course.group_id)
    except ownership.NotYours:
        logins_ = ", ".join(one.login for one in keeping.teachers_of(db, course.group)[:1])
        raise Refused("lti.anothers_group", owner=logins_, login=teacher().login) from None
    return course


def _again(token: str) -> ResponseReturnValue:
    return redirect(url_for(".start", token=token), 303)


@pages.get("")
def start(token: str) -> ResponseReturnValue:
    """Ask for whatever is still unknown; then bring the class list up to date, and go on."""
    launch = _launch()
    if not g.get("teacher"):
        return render_template("lti/tie.html")
    with site().store.read() as db:
        if courses.course_of(db, g.visit.tool, launch) is None:
            groups = [one for one in keeping.with_sizes(db, teacher().id) if not one[0].is_archived]
            return render_template("lti/group.html", groups=groups)
    with site().store.write() as db:
        courses.note_course(course := _own_course(db), launch)
        work = None if launch.is_choosing else courses.note_activity(db, course, launch).work
    if course.members_url or not launch.is_choosing:  # Moodle may name it only with an activity.
        fetch_list(course)
    with site().store.read() as db:
        if issue := courses.classes_of(db, course).get(work or ""):
            return redirect(_first_tab(db, issue), 303)
    return redirect(url_for(".choose", token=token, like=work or None), 303)


def _first_tab(db: Session, issue: IssueRow) -> str:
    if ownership.learners_waiting(db, issue):
        return url_for("review.items", issue_id=issue.id)
    is_ready = ownership.rows_of(db, issue) and not variants.faults(db, site().bank, issue)
    return url_for("classes.marks" if is_ready else "lti.gradebook.show", issue_id=issue.id)


@pages.post("/tie")
def tie(token: str) -> ResponseReturnValue:
    password, address = request.form.get("password", ""), request.remote_addr or ""
    try:
        proved = logins.verify(site().store, forms.text("login"), password, address)
    except InputError as error:
        complain(error)
        return render_template("lti/tie.html"), 429 if isinstance(error, logins.Throttled) else 400
    with site().store.write() as db:
        ties.tie(db, g.visit, _launch().full_name, proved)
    return _again(token)


@pages.post("/group")
def connect(token: str) -> ResponseReturnValue:
    if not g.get("teacher"):
        abort(403)
    try:
        with site().store.write() as db:
            if courses.course_of(db, g.visit.tool, _launch()) is None:
                if forms.text("group_id").isdecimal():
                    group = ownership.own_group(db, teacher().id, int(forms.text("group_id")[:9]))
                else:
                    group = keeping.create(db, teacher(), forms.text("group"), forms.text("term"))
                courses.connect(db, g.visit.tool, _launch(), group)
    except InputError as error:
        complain(error)
    return _again(token)


@pages.post("/group/undo")
def disconnect(token: str) -> ResponseReturnValue:
    """Forget the course's group and who is who. The group keeps its students and marks."""
    with site().store.write() as db:
        course = _own_course(db)
        if "sure" not in request.form:
            abort(400)
        db.delete(course)
    return _again(token)


def _work(db: Session, course: CourseRow) -> Work:
    group = course.group
    name = forms.text("work")
    return own_works.work_for(db, site().bank, teacher().id, name, group.name, group.term)


@pages.get("/work")
def choose(token: str, notices: tuple[Notice, ...] = ()) -> str:
    with site().store.read() as db:
        course = _own_course(db)
        classes = courses.classes_of(db, course)
        titles = {name: one.definition.get("title") or name for name, one in classes.items()}
        for one in (*own_works.works_of(db, site().bank, teacher().id), *site().catalogue.works):
            titles.setdefault(one.id, one.title)
        return render_template(
            "lti/work.html",
            group=course.group,
            students=len(members.present_in(db, course.group)),
            titles=titles,
            classes=classes,
            work=_work(db, course) if forms.text("work") else None,
            notices=notices,
        )


@pages.post("/work")
def add(token: str) -> ResponseReturnValue:
    from problembank.services.editing.trials import vouch_for

    launch, notices = _launch(), list[Notice]()
    with site().store.read() as db:
        work = _work(db, _own_course(db))
    try:
        vouch_for(site().store, work)
        preload(work)
        with site().store.write() as db:
            course = _own_course(db)
            if work.id not in courses.classes_of(db, course):
                language = forms.text("language") if forms.text("language") in LANGUAGES else None
                given = _as_set(work), language or work.language, forms.terms()
                issue, notices = variants.issue(db, site().bank, course.group, *given)
                faults = variants.faults(db, site().bank, issue)
                if faults and "insist" not in request.form:
                    raise _LookFirst(*faults)
            if not launch.is_choosing:
                courses.note_activity(db, course, launch).work = work.id
    except InputError as error:
        complain(error)
        return choose(token), 400
    except _LookFirst as first:
        return choose(token, first.args)
    return _back_to_platform(work, notices) if launch.is_choosing else _again(token)


def _as_set(work: Work) -> Work:
    changes: dict[str, object] = {tick: tick in request.form for tick in ("personal", "diagrams")}
    changes["form"] = "short" if forms.text("form") == "short" else "full"
    return work.changed(changes | ({"variant": rule} if (rule := forms.text("rule")) else {}))


def _back_to_platform(work: Work, notices: list[Notice]) -> str:
    from problembank.services.lti.protocol.services import choice

    launch, title = _launch(), plain(work.title_in(lang()))
    url = own_url() + url_for("lti.entry.launch")
    message = choice(site().store, g.visit.tool, launch, work.id, title, url)
    g.form_targets = [origin_of(launch.return_url)]
    return render_template("lti/chosen.html", title=title, message=message, notices=notices)


@pages.post("/leave")
def leave(token: str) -> str:
    with site().store.write(alone=False) as db:
        visits.end(db, token)
    g.pop("teacher", None)
    return render_template("lti/notice.html", notice=Notice(Message("lti.visit_over")))
