"""The gradebook follows the records. Each of the four answers is a quarter of the work."""

import subprocess
import sys
import threading
from datetime import datetime, timedelta

import pytest
from support.classroom import right
from support.lti import GRADES, ON_SQLITE, Course, register
from support.school import TERMS, boxes, serving, visible
from werkzeug import Response

from problembank.services.exporting import backups
from problembank.services.lti import entries, sending

SCORES = "/lineitems/c1/scores"
OVERRIDE = {"problem": "lab/2", "step": "C", "comment": "A slip"}


def hand_in(course, user, **changes):
    student = course.open(user)
    return student.post(student.here, boxes(right(f"0{user}", **changes)), hand_in="all")


def later(monkeypatch, module, **time):
    moment = datetime.now().astimezone() + timedelta(**time)
    monkeypatch.setattr(module, "now", lambda: moment)


def test_every_change_of_a_mark_arrives_even_within_one_second(
    school, teacher, activity, monkeypatch
):
    later(monkeypatch, sending)
    assert activity.gradebook() == {} and SCORES not in activity.platform.calls
    hand_in(activity, "4")
    hand_in(activity, "9", C=120, D=240)
    assert activity.gradebook() == {"4": (100, "Passed."), "9": (75, "Passed.")}
    teacher.post("/students/2/override", OVERRIDE, credit=50)
    assert activity.gradebook()["9"] == (87.5, "Passed.")
    teacher.post("/students/2/override", OVERRIDE, undo="")
    assert activity.gradebook()["9"] == (75, "Passed.")
    teacher.post("/students/2/verdict", verdict="fail", comment="Not his own")
    assert activity.gradebook()["9"] == (75, "Not passed.")
    teacher.post("/students/2/withdraw", attempt=1)
    assert activity.gradebook() == {"4": (100, "Passed.")}

    school.desk.edit("1/problem.yaml", "3 * F", "4 * F")
    school.app = school.another_process()
    again = school.visitor()
    again.log_in("anna")
    again.post("/classes/1/regrade")
    assert activity.gradebook() == {"4": (75, "Passed.")}
    sent = activity.platform.calls.count(SCORES)
    activity.gradebook()
    assert activity.platform.calls.count(SCORES) == sent == 7


@ON_SQLITE
def test_files_and_decisions_arrive_and_a_provisional_score_says_so(school, teacher, activity):
    activity.open("t")
    school.desk.grade({"0404": right("04", A="15 or so?")})
    score, comment = activity.gradebook()["4"]
    assert score == 75 and "provisional" in comment
    teacher.post("/classes/1/review", item=1, action="read", read="15")
    assert activity.gradebook() == {"4": (100, "Passed.")}


@ON_SQLITE
def test_a_work_that_is_still_coming_in_has_no_verdict(activity):
    student = activity.open("4")
    student.post(student.here, boxes({"A": 15, "B": 35}), hand_in="1")
    assert activity.gradebook() == {"4": (50, "The work is not finished yet.")}


@ON_SQLITE
def test_a_hidden_score_is_held_until_the_students_own_deadline(teacher, course, monkeypatch):
    def days(n):
        return f"{datetime.now() + timedelta(days=n):%Y-%m-%dT%H:%M}"

    course.add(feedback="none", deadline=days(1))
    hand_in(course, "4")
    hand_in(course, "9", A=1, B=1)
    teacher.post("/students/2/extension", deadline=days(3))
    assert course.gradebook() == {} and SCORES not in course.platform.calls
    assert visible(teacher.get("/classes/1/moodle")).count("held back") == 2
    later(monkeypatch, entries, days=2)
    assert course.gradebook() == {"4": (100, "Passed.")}
    later(monkeypatch, entries, days=4)
    assert course.gradebook()["9"] == (50, "Not passed.")


@ON_SQLITE
def test_hiding_the_scores_takes_them_out_of_the_gradebook(teacher, activity):
    hand_in(activity, "4")
    assert activity.gradebook()
    teacher.post("/classes/1/terms", TERMS, feedback="none")
    assert activity.gradebook() == {}
    teacher.post("/classes/1/terms", TERMS, feedback="score")
    assert activity.gradebook() == {"4": (100, "Passed.")}


def test_what_fails_is_shown_with_its_cause_and_tried_again(teacher, activity, monkeypatch):
    platform = activity.platform
    hand_in(activity, "4")
    for path, answer, cause in [
        (SCORES, Response(status=503), "error of its own (HTTP 503)"),
        (SCORES, Response(status=404), "no longer has this activity"),
        (SCORES, Response(status=307, headers={"Location": "/login"}), "redirects"),
        (SCORES, Response("<html>Maintenance"), "cannot be understood"),
        ("/mod/lti/token.php", Response(status=400), "does not let this server in"),
    ]:
        platform.answers = {path: answer}
        teacher.post("/classes/1/moodle/activity", activity=1)
        assert activity.gradebook() == {}
        assert cause in visible(teacher.get("/classes/1/moodle"))
    assert "unsent: 1" in visible(teacher.get("/classes/1"))

    platform.answers, calls = {}, len(platform.calls)
    assert activity.gradebook() == {} and len(platform.calls) == calls
    later(monkeypatch, sending, minutes=1)
    assert activity.gradebook() == {"4": (100, "Passed.")}
    assert "unsent" not in visible(teacher.get("/classes/1"))


@ON_SQLITE
def test_a_site_that_is_down_is_called_once_and_a_deleted_activity_can_be_dropped(
    teacher, activity
):
    hand_in(activity, "4")
    hand_in(activity, "9")
    activity.platform.answers[SCORES] = Response(status=503)
    activity.gradebook()
    assert activity.platform.calls.count(SCORES) == 1
    assert visible(teacher.get("/classes/1/moodle")).count("HTTP 503") == 2
    assert "unsent" not in visible(
        teacher.post("/classes/1/moodle/activity", activity=1, forget="")
    )


@ON_SQLITE
def test_a_mark_that_changes_while_it_is_on_its_way_is_sent_again(school, teacher, activity):
    platform = activity.platform

    def overtaken(request):
        teacher.post("/students/1/override", OVERRIDE, credit=0)
        entries.refresh(school.desk.store, school.desk.bank)
        return platform.answers.clear() or platform.scores(request)

    hand_in(activity, "4")
    platform.answers[SCORES] = overtaken
    assert activity.gradebook()["4"][0] == 100
    assert activity.gradebook()["4"][0] == 75


@ON_SQLITE
def test_an_activity_without_a_column_says_so_and_catches_up(teacher, activity):
    student = activity.open("4", {GRADES: None})
    student.post(student.here, boxes(right("04")), hand_in="all")
    assert activity.gradebook() == {}
    assert "takes no grades" in visible(teacher.get("/classes/1/moodle"))
    activity.open("t")
    assert activity.gradebook() == {"4": (100, "Passed.")}


@ON_SQLITE
def test_each_registration_has_its_own_token_and_a_lost_problem_stops_no_other(
    school, teacher, activity
):
    register(school.visitor(), activity.platform)
    second = Course(school, activity.platform, "c2", "client-2", "2")
    own = teacher.post("/works/new", problem="lab/1", title="One", pass_mark=50)
    second.add(second.choosing(group="M-8"), own.request.args["work"])
    for course in (activity, second):
        hand_in(course, "4")
    assert activity.gradebook() == second.gradebook() == {"4": (100, "Passed.")}

    for course in (activity, second):
        hand_in(course, "9")
    school.desk.write("bank/lab/2/problem.yaml", "title: [")
    assert (set(activity.gradebook()), set(second.gradebook())) == ({"4"}, {"4", "9"})
    assert "unsent: 1" in visible(teacher.get("/classes/1"))


def test_a_backup_holds_the_keys_the_people_and_what_is_unsent(
    school, teacher, activity, address, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    hand_in(activity, "4")
    keys = teacher.get("/lti/jwks").json
    backups.back_up(address, tmp_path / "copy.db")
    teacher.post("/platforms/tools/delete", tool=1, sure="on")
    assert activity.gradebook() == {}
    backups.restore(tmp_path / "copy.db", address)
    assert activity.gradebook() == {"4": (100, "Passed.")}
    assert teacher.get("/lti/jwks").json == keys and "Orlova" in activity.open("t").page.text


@ON_SQLITE
def test_a_server_killed_while_sending_sends_again_with_what_a_command_has_changed(
    school, teacher, activity, address
):
    platform, has_come, may_answer = activity.platform, threading.Event(), threading.Event()

    def hang(request):
        has_come.set()
        may_answer.wait(120)
        return Response(status=503)

    hand_in(activity, "4")
    hand_in(activity, "9")
    platform.answers[SCORES] = hang
    options = "--db", address, "--bank", str(school.desk.folder / "bank")
    with serving(*options):
        assert has_come.wait(120)
    platform.answers.clear()
    may_answer.set()
    override = ["override", "lab", "0409", "lab/2", "C", "--credit", "0", "--comment", "Copied"]
    subprocess.run([sys.executable, "-m", "problembank", *override, *options], check=True)
    with pytest.MonkeyPatch.context() as patch:
        later(patch, sending, minutes=1)
        assert activity.gradebook() == {"4": (100, "Passed."), "9": (75, "Passed.")}
