"""Every route, without a login, without the form's token, and as the wrong person."""

import re
from io import BytesIO

import pytest
from PIL import Image
from support.classroom import right
from support.editor import PROBLEM, written
from support.groups import group, id_in, people
from support.lti import Course, register, running
from support.school import CLASS_LIST, TERMS, boxes, upload

from problembank.web.apart import Reply, jobs
from problembank.web.jobs import Job

HELP = r'<details class="help">\s*<summary.*\s*<div><p>\w'
TEXT = {"Content-Type": "text/plain"}
OPEN = {"static", "accounts.log_in"}
FOR_PLATFORMS = {f"lti.entry.{name}" for name in ("login", "launch", "jwks", "register")}
SECRETS = {"token", "secret"}
RECORDS = {"issue_id", "assignment_id", "work_id", "group_id", "student_id", "job_id", "own_id"}
FOR_ADMINISTRATORS = {
    "backups.show",
    "backups.download",
    "backups.restore",
    "accounts.staff",
    "desk.adopt",
    "links.address",
    "lti.platforms.trust",
}
FOR_ANY_TEACHER = {
    *("accounts.account", "accounts.log_out", "desk.home", "desk.demo", "groups.create"),
    *("browsing.search", "browsing.problem", "browsing.compose", "issuing.start", "issuing.review"),
    *("browsing.card", "notebook.start"),
    *("editor.shelf", "editor.begin", "editor.take_in", "editor.export"),
    *(f"lti.platforms.{name}" for name in ("show", "add_tool", "remove_tool", "untie")),
}


@pytest.fixture
def page(teacher):
    return teacher.issue()


@pytest.fixture
def routes(school, teacher, page):
    """Each route with each method, addressed to the first teacher's records."""
    school.visitor().post(teacher.links(page)[0], boxes(right("04")), hand_in="all")
    Image.new("L", (8, 8)).save(photo := BytesIO(), "PNG")
    school.visitor().post(
        f"{teacher.links(page)[0]}/photos", photos=(BytesIO(photo.getvalue()), "a")
    )
    own = teacher.post("/works/new", problem="lab/1", title="Private", pass_mark=50)
    with school.app.app_context():
        job = jobs().start(
            Job(1, "web.job_file", "/", ""), lambda _: Reply(b"Orlova", 200, TEXT, [])
        )
    job.ended.wait()
    values = {
        "issue_id": int(page.rpartition("/")[2]),
        "assignment_id": int(teacher.students(page)[0].rpartition("/")[2]),
        "work_id": own.request.args["work"],
        "group_id": id_in(group(teacher)),
        "student_id": id_in(people(teacher)["Orlova"]),
        "own_id": id_in(written(teacher, PROBLEM.replace("Lever", "Private"))),
        "photo_id": 1,
        "kind": "xlsx",
        "problem_id": "lab/1",
        "name": "marks.csv",
        "filename": "site.css",
        "job_id": job.id,
        **dict.fromkeys(SECRETS, "0404"),
    }
    build = school.app.url_map.bind("").build
    return [
        (rule, method, build(rule.endpoint, {name: values[name] for name in rule.arguments}))
        for rule in school.app.url_map.iter_rules()
        for method in sorted(rule.methods - {"HEAD", "OPTIONS"})
    ]


def send(visitor, method, path, token=None, **more):
    """Send fields that would do something on any of the forms."""
    fields = {
        **TERMS,
        **{"attempt_limit": 1, "sure": "on", "revoke": "", "extra_attempts": 5},
        **{"problem": "lab/1", "step": "A", "credit": 0, "comment": "x"},
        **{"action": "add", "login": "intruder", "hand_in": "all", **boxes({"A": 1})},
        **{"item": 1, "read": 1, "number": 1, "attempt": 1},
        **{"group": "M-9", "pasted": "Abel 0411", "public_address": "a.test"},
        **{"verdict": "pass", "student": 1, "late_penalty": 50, "pass_mark": 1},
        **{"text:problem.yaml": "title: Taken", "tab": "a", "remove": "variants.csv"},
        **more,
        "answers": upload("record_book,problem,quantity,answer\n0404,lab/1,A,1"),
        "csrf_token": visitor.token if token is None else token,
    }
    return visitor.client.open(path, method=method, data=fields if method == "POST" else None)


def test_nothing_opens_without_a_login_or_with_a_students_link(school, teacher, page, routes, dump):
    stranger = school.visitor()
    stranger.get(teacher.links(page)[1])
    stranger.get("/login")
    before = dump()
    assert len(routes) > 40
    for rule, method, path in routes:
        if rule.endpoint in FOR_PLATFORMS:
            assert path == "/lti/jwks" or send(stranger, method, path).status_code == 403, path
        elif rule.endpoint not in OPEN:
            response = send(stranger, method, path)
            if rule.arguments & SECRETS:  # A record-book number stands in the secret's place.
                assert response.status_code == 404, path
            else:
                assert (response.status_code, response.location[:6]) == (303, "/login"), path
            assert "Orlova" not in response.text
    assert dump() == before


@pytest.mark.parametrize("shared", ["nothing", "another group", "no longer"])
def test_a_teacher_reaches_nothing_of_another(school, teacher, routes, dump, shared):
    other = school.visitor()
    other.accept(teacher.invite("boris"))
    if shared == "another group":
        teacher.issue("name,record_book,group\nBondar,0501,K-2\n")
        teacher.post(f"{group(teacher, 'K-2')}/teachers", login="boris")
    elif shared == "no longer":
        teacher.post(f"{group(teacher)}/teachers", login="boris")
        teacher.post(f"{group(teacher)}/teachers", login="boris", undo="")
    before = dump()
    for rule, method, path in routes:
        if rule.arguments & (RECORDS | SECRETS):
            assert send(other, method, path).status_code == 404, path
        elif rule.endpoint in FOR_ADMINISTRATORS:
            assert send(other, method, path).status_code == 403, path
        else:
            assert rule.endpoint in FOR_ANY_TEACHER | OPEN | FOR_PLATFORMS, "say who may use it"
            if method == "GET" and path != "/lti/jwks":
                assert not re.search("Orlova|M-1|Private", other.get(path).text), path
    work = before["own_works"][0].id
    assert other.post("/issue", work=work, list=upload(CLASS_LIST)).status_code == 404
    assert other.post("/issue", work="lab", group_id=before["groups"][0].id).status_code == 404
    for cover in (f"work={work}", f"class={before['issues'][0].id}"):
        for method in ("GET", "POST"):
            assert send(other, method, f"/notebook?{cover}&number=0404").status_code == 404
    assert "Orlova" not in other.get("/notebook?work=lab&number=0404&person=1").text
    assert dump() == before


def test_a_launch_opens_nothing_beyond_its_own_course(school, teacher, routes, dump):
    """The teacher herself comes from a course, but the records are of another group of hers."""
    with running(lambda: teacher.get("/lti/jwks").json) as platform:
        platform.people = {"t": ("Petrova", "", "Instructor"), "s": ("Ott", "0511", "Learner")}
        teacher.post("/platforms/trust", issuer=platform.address)
        register(teacher, platform)
        (course := Course(school, platform)).add(instructor := course.choosing())
        student = course.open("s")
    as_student = "/lti/visit/" + student.here.removeprefix("/s/lti-")
    as_instructor = "/s/lti-" + instructor.start.removeprefix("/lti/visit/")
    of_no_group = {f"browsing.{name}" for name in ("search", "problem", "card", "compose")}
    of_no_group.add("editor.card")
    before = dump()

    def status(visitor, method, path):
        response = send(visitor, method, path)
        assert "Orlova" not in response.text, path
        return response.status_code

    for rule, method, path in routes:
        if path.startswith("/lti/visit/0404"):
            assert status(student, method, path.replace("/lti/visit/0404", as_student)) == 404, path
        elif path.startswith("/s/0404"):
            assert status(instructor, method, path.replace("/s/0404", as_instructor)) == 404, path
        elif rule.endpoint != "static":
            assert status(student, method, f"{as_student}/desk{path}") == 404, path
            if rule.endpoint not in of_no_group and "job_id" not in rule.arguments:
                refusal = 303 if rule.endpoint in ("desk.home", "issuing.start") else 403
                assert status(instructor, method, f"{instructor.start}/desk{path}") == refusal, path
    assert dump() == before


def test_a_colleague_reaches_all_of_a_shared_group_but_cannot_share_it(school, teacher, routes):
    other = school.visitor()
    other.accept(teacher.invite("boris"))
    teacher.post(f"{group(teacher)}/teachers", login="boris")
    own = {"to": id_in(group(teacher)), "twin": id_in(people(teacher)["Shevchuk"])}
    last = {"people.merge": 1, "people.withdraw": 2, "classes.remove": 3}  # They take records away.
    for rule, method, path in sorted(routes, key=lambda route: last.get(route[0].endpoint, 0)):
        if rule.endpoint == "groups.share":
            assert send(other, method, path).status_code == 403
        elif rule.arguments & {"work_id", "job_id", "own_id"}:
            assert send(other, method, path).status_code == 404, path
        elif rule.arguments & RECORDS:
            assert send(other, method, path, **own).status_code not in (403, 404), path


def test_the_owner_opens_every_page_in_every_language(teacher, page, routes):
    own = [route for route in routes if route[0].endpoint not in FOR_PLATFORMS]
    pages = [path for rule, how, path in own if how == "GET" and not rule.arguments & SECRETS]
    for path in [*pages, teacher.links(page)[0], f"{teacher.links(page)[1]}/tables"]:
        for lang in ("en", "ru", "uk"):
            response = teacher.get(f"{path}?lang={lang}")
            assert response.status_code == 200, path
            assert "default-src 'none'" in response.headers["Content-Security-Policy"]
            if response.mimetype == "text/html":
                assert f'<html lang="{lang}">' in response.text
                assert re.search(HELP, response.text), path
                assert not re.search(r'(src|<link [^>]*href)="(?!/\w|data:)', response.text), path


def test_no_form_of_a_teacher_works_without_its_token(school, teacher, routes, dump):
    elsewhere = school.visitor()
    elsewhere.get("/login")
    before = dump()
    for rule, method, path in routes:
        if (
            method == "POST"
            and "token" not in rule.arguments
            and rule.endpoint not in FOR_PLATFORMS
        ):
            for token in ("", elsewhere.token):
                assert send(teacher, method, path, token).status_code == 400, path
    assert dump() == before


def test_two_teachers_can_have_groups_of_one_name(school, teacher):
    other = school.visitor()
    other.accept(teacher.invite("boris"))
    mine, theirs = teacher.issue(), other.issue()
    school.visitor().post(teacher.links(mine)[0], boxes(right("04")), hand_in="all")
    assert not set(teacher.links(mine)) & set(other.links(theirs))
    assert "1 / 2" in teacher.get(mine).text
    assert "0 / 2" in other.get(theirs).text
