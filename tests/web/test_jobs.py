"""Long jobs, as a browser without JavaScript and as a program meet them."""

import threading
from io import BytesIO
from unittest.mock import patch

import pytest
from flask import redirect
from support.classroom import right
from support.school import CLASS_LIST, TERMS, boxes, hidden_fields, upload, visible

from problembank.bank.problem import Problem
from problembank.base.errors import InputError
from problembank.services.classes.student_work import StudentWork
from problembank.services.exporting import downloads
from problembank.web import apart, jobs
from problembank.web.pages import jobs as job_pages

BROWSER = {"Accept": "text/html,*/*;q=0.8", "Upgrade-Insecure-Requests": "1"}


class Gate:
    """Holds every download after the first of its two steps."""

    def __init__(self, make):
        self.reached, self.opened = threading.Semaphore(0), threading.Event()
        self._make, self.failure = make, None

    def __call__(self, *arguments):
        with arguments[-1]("services.writing", 2) as advance:
            advance()
            self.reached.release()
            self.opened.wait()
        if self.failure:
            raise self.failure
        return self._make(*arguments)


@pytest.fixture
def gate(school, monkeypatch):
    monkeypatch.setattr(apart, "QUICK_SECONDS", 0)
    monkeypatch.setattr(downloads, "make", made := Gate(downloads.make))
    yield made
    made.opened.set()
    for job in school.app.extensions["problembank.jobs"]._jobs:
        job.ended.wait()


def start(teacher, path):
    return teacher.client.get(path, headers=BROWSER).location


def outcome(school, teacher, address):
    with school.app.app_context():
        apart.jobs().find(1, address.rpartition("/")[2]).ended.wait()
    return teacher.get(address)


def test_a_download_shows_progress_while_students_hand_in(school, teacher, gate):
    page = teacher.issue()
    address = start(teacher, f"{page}/files/variants.csv")
    gate.reached.acquire()
    waiting = teacher.get(address)
    assert "Writing files: 1 / 2" in visible(waiting)
    assert waiting.headers["Refresh"] == f"1; url={address}"
    assert start(teacher, f"{page}/files/variants.csv") == address
    school.visitor().post(teacher.links(page)[0], boxes(right("04")), hand_in="all")
    assert "1 / 2" in teacher.get(page).text
    gate.opened.set()
    assert outcome(school, teacher, address).headers["Refresh"] == f"0; url={address}/file"
    kept, plain = teacher.get(f"{address}/file"), teacher.get(f"{page}/files/variants.csv")
    assert kept.data == plain.data
    assert kept.headers["Content-Disposition"] == "attachment; filename=variants-M1.csv"


@pytest.mark.parametrize(
    ("failure", "status", "words"),
    [(InputError("web.no_marks"), 200, "would be empty"), (KeyError("x"), 500, "The server")],
)
def test_a_failure_is_told(school, teacher, gate, failure, status, words):
    gate.failure = failure
    address = start(teacher, f"{teacher.issue()}/files/marks.csv")
    gate.opened.set()
    response = outcome(school, teacher, address)
    assert response.status_code == status
    assert words in visible(response)


def test_jobs_queue_up_to_a_limit(teacher, gate):
    files = f"{teacher.issue()}/files"
    for name in ("marks.csv", "variants.csv"):
        start(teacher, f"{files}/{name}")
        gate.reached.acquire()
    assert "Waiting for its turn" in teacher.get(start(teacher, f"{files}/marks.csv?again")).text
    refused = teacher.client.get(f"{files}/report.html", headers=BROWSER)
    assert "3 jobs of yours are still under way" in refused.text


def test_a_result_is_sought_in_other_processes_and_expires(school, teacher, gate, monkeypatch):
    address = start(teacher, f"{teacher.issue()}/files/marks.csv")
    gate.opened.set()
    assert outcome(school, teacher, address).status_code == 200
    monkeypatch.setattr(jobs, "KEPT_MINUTES", -1)
    assert "no longer here" in teacher.client.get(f"{address}/file").text
    monkeypatch.setattr(job_pages, "PROCESS", "another")
    assert teacher.client.get(address).location == "?hops=1"
    assert teacher.client.get(f"{address}?hops=15").status_code == 404


def test_an_upload_outlives_its_request(school, teacher, gate):
    page, go_on, take = teacher.issue(), threading.Event(), apart._answer
    file = upload(f"record_book,problem,quantity,answer\n0404,lab/1,A,{right('04')['A']}")
    fields = {"csrf_token": teacher.token, "preview": "on", "answers": file}
    with patch.object(apart, "_answer", lambda *given: go_on.wait() and take(*given)):
        address = teacher.client.post(f"{page}/upload", data=fields, headers=BROWSER).location
        go_on.set()
        preview = outcome(school, teacher, address)
    assert "Orlova" in preview.text
    assert f'action="{page}/upload"' in preview.text
    assert "0 / 2" in teacher.get(page).text
    teacher.post(f"{page}/upload", hidden_fields(preview))
    assert "1 / 2" in teacher.get(page).text


def test_an_upload_is_marked_once_and_with_no_transaction_open(school, teacher, monkeypatch):
    page, grade, connections = teacher.issue(), StudentWork.grade, []

    def watched(*given):
        connections.append(school.desk.store.engine.pool.checkedout())
        return grade(*given)

    monkeypatch.setattr(StudentWork, "grade", watched)
    rows = "record_book,problem,quantity,answer\n0404,lab/1,A,1\n0409,lab/1,A,2"
    teacher.post(f"{page}/upload", answers=upload(rows))
    assert connections == [0, 0]
    assert "2 / 2" in teacher.get(page).text


def run(school, teacher, path, fields=None):
    """Return the address of a job that has ended."""
    data = fields and {"csrf_token": teacher.token, **fields}
    sent = teacher.client.open(path, method="POST" if data else "GET", data=data, headers=BROWSER)
    for job in school.app.extensions["problembank.jobs"]._jobs:
        job.ended.wait()
    return sent.location


@pytest.fixture
def never_quick(monkeypatch, gate):
    """Every job gets a page, however soon it ends."""
    go_on, take = threading.Semaphore(0), apart._answer
    monkeypatch.setattr(apart, "_answer", lambda *given: go_on.acquire() and take(*given))
    monkeypatch.setattr(apart, "redirect", lambda *given: go_on.release() or redirect(*given))


def test_issuing_and_regrading_solve_and_mark_with_no_transaction_open(
    school, teacher, never_quick, monkeypatch
):
    connections = []

    def watch(kind, name):
        own = getattr(kind, name)

        def watched(*given):
            connections.append((name, school.desk.store.engine.pool.checkedout()))
            return own(*given)

        monkeypatch.setattr(kind, name, watched)

    watch(Problem, "reference")
    form = teacher.get(run(school, teacher, "/issue", {"work": "lab", "list": upload(CLASS_LIST)}))
    assert 'action="/issue"' in form.text
    fields = hidden_fields(form) | TERMS | {"action": "issue"}
    page = teacher.get(run(school, teacher, "/issue", fields)).request.path.removesuffix("/files")
    school.visitor().post(teacher.links(page)[0], boxes(right("04")), hand_in="all")
    watch(StudentWork, "grade")
    assert f'action="{page}/regrade"' in teacher.get(run(school, teacher, f"{page}/regrade")).text
    assert teacher.get(run(school, teacher, f"{page}/regrade", {"go": 1})).request.path == page
    assert set(connections) == {("reference", 0), ("grade", 0)}


def test_after_a_restart_a_jobs_page_tells_whether_it_was_saved(
    school, teacher, never_quick, monkeypatch
):
    page = teacher.issue()
    addresses = {"everything is saved": run(school, teacher, f"{page}/regrade", {"go": 1})}
    with patch("problembank.web.pages.classes.regrade", side_effect=KeyError):
        addresses["Nothing was saved"] = run(school, teacher, f"{page}/regrade", {"go": 1})
    school.app.extensions["problembank.jobs"]._jobs.clear()
    monkeypatch.setattr(job_pages, "PROCESS", "restarted")
    addresses["ask for it again"] = "/jobs/0-job_file-0"
    for words, address in addresses.items():
        text = visible(teacher.get(f"{address}?hops=15"))
        assert "The server has been restarted" in text
        assert words in text


def test_a_restore_is_followed_to_its_end_though_the_login_is_gone(
    school, teacher, never_quick, monkeypatch, tmp_path
):
    monkeypatch.chdir(tmp_path)
    backup = BytesIO(teacher.get("/backup/file").data)
    teacher.post("/logout")
    teacher.log_in("anna")
    file = run(school, teacher, f"{teacher.issue()}/regrade")
    address = run(school, teacher, "/backup", {"backup": (backup, "a.db"), "sure": "on"})
    assert teacher.get(file).request.path == "/login"
    assert teacher.get(file.replace("/jobs/", "/restoring/")).status_code == 404
    assert "Restored. Groups: 0" in teacher.get(address).text
    school.app.extensions["problembank.jobs"]._jobs.clear()
    assert "everything is saved" in teacher.get(address).text
