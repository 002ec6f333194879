"""An instructor in a frame with no cookies: who she is, what she chooses, and how far she gets."""

import re

from support.classroom import right
from support.lti import CLAIM, LINKING, ON_SQLITE, Course
from support.school import PASSWORD, TERMS, boxes, visible

pytestmark = ON_SQLITE


def test_she_picks_a_work_and_gets_the_class(teacher, course):
    visitor = course.choosing()
    assert "students: 2" in visible(visitor.page)
    message = course.add(visitor, attempt_limit=2)
    assert message[f"{LINKING}data"] == "opaque"
    assert message[f"{CLAIM}deployment_id"] == "1"
    (item,) = message[f"{LINKING}content_items"]
    assert (item["url"], item["lineItem"]["scoreMaximum"]) == ("http://localhost/lti/launch", 100)
    assert re.search("Orlova Maria.*Shevchuk Ivan", visible(course.open("t").page))
    assert 'value="2"' in teacher.get("/classes/1/terms").text
    assert "The force is 5" in visible(course.open("4").page)
    assert "The force is 10" in visible(course.open("9").page)


def test_she_composes_a_work_without_leaving_the_frame(course):
    visitor = course.choosing()
    bank = re.search(r'href="([^"]+)/bank"', visitor.page.text)[1]
    assert "lab/2" in visitor.get(f"{bank}/bank").text
    terms = visitor.post(f"{bank}/works/new", problem="lab/2", title="<Shaft>", pass_mark=50)
    assert terms.request.path == f"{visitor.start}/work" and "&lt;Shaft&gt;" in terms.text
    course.add(visitor, terms.request.args["work"])
    page = course.open("4").page.text
    assert "lab/2:C" in page and "lab/1:A" not in page


def test_an_activity_without_deep_linking_in_a_course_with_nobody_yet(course):
    people = course.platform.people
    orlova, _ = people.pop("4"), people.pop("9")
    visitor = course.open("t")
    start = visitor.here
    visitor.post(f"{start}/tie", login="anna", password=PASSWORD)
    visitor.post(f"{start}/group", group="M-7")
    assert "no students yet" in visible(visitor.post(f"{start}/work", TERMS, work="lab"))
    for tab in ("review", "links", "files", "upload", "imports", "terms"):
        assert visitor.get(f"{start}/desk/classes/1/{tab}").status_code == 200, tab
    people["4"] = orlova
    assert "lab/1:A" in course.open("4").page.text


def test_numbers_that_end_in_the_year_are_shown_before_anything_is_issued(course, dump):
    course.platform.people |= {
        "4": ("Orlova", "104/21", "Learner"),
        "9": ("Ott", "109/21", "Learner"),
    }
    visitor = course.choosing()
    assert "pattern:*##/*" in visible(visitor.post(f"{visitor.start}/work", TERMS, work="lab"))
    assert not dump()["issues"]
    course.add(visitor, rule="pattern:*##/*")
    assert "The force is 10" in visible(course.open("9").page)


def test_a_class_that_arrives_after_the_choice_can_be_dealt_anew(course):
    """Moodle tells a site's tool of the list of members only once the course has its activity."""
    people = course.platform.people
    people |= {"4": ("Orlova", "104/21", "Learner"), "9": ("Ott", "109/21", "Learner")}
    course.has_list = False
    visitor = course.choosing()
    assert "not updated" not in visible(visitor.page)
    course.add(visitor)
    course.has_list = True
    visitor = course.open("t")
    assert "pattern:*##/*" in visible(visitor.page)
    visitor.post(f"{visitor.here}/rule", rule="pattern:*##/*")
    student = course.open("9")
    assert "The force is 10" in visible(student.page)
    student.post(student.here, boxes(right("09")), hand_in="all")
    assert "variants stay" in visible(visitor.post(f"{visitor.here}/rule", rule="last_two"))


def test_only_her_password_ties_her_and_a_new_one_unties_her(teacher, activity):
    activity.platform.people["u"] = ("Petrova Anna", "", "Instructor")
    namesake = activity.open("u")
    assert namesake.post(f"{namesake.here}/tie", login="anna", password="guess").status_code == 400
    assert "Orlova" not in namesake.get(f"{namesake.here}/desk/classes/1").text
    assert namesake.get(f"{namesake.here}/work").status_code == 403

    visitor = activity.open("t")
    assert "Orlova" in visitor.page.text
    teacher.post("/account", current=PASSWORD, password=PASSWORD, repeated=PASSWORD)
    assert "Orlova" not in visitor.get(visitor.here).text
    again = activity.open("t")
    assert "Orlova" in again.post(f"{again.here}/tie", login="anna", password=PASSWORD).text
    assert visitor.get(visitor.here).status_code == 404
    teacher.post("/platforms/untie", platform=1, user="t")
    assert "Orlova" not in activity.open("t").page.text


def test_a_second_instructor_needs_the_group_shared(school, teacher, activity):
    school.visitor().accept(teacher.invite("boris"))
    activity.platform.people["b"] = ("Lys Boris", "", "Instructor")
    boris = activity.open("b")
    page = boris.post(f"{boris.here}/tie", login="boris", password=PASSWORD)
    assert page.status_code == 403 and "belongs to anna" in visible(page)
    teacher.post("/groups/1/teachers", login="boris")
    assert "Orlova" in activity.open("b").page.text


def test_a_visit_keeps_its_messages_and_language_and_gives_no_secret_away(activity):
    student = activity.open("4")
    student.post(student.here, boxes(right("04")), hand_in="all")
    visitor = activity.open("t", {f"{CLAIM}launch_presentation": {"locale": "uk"}})
    desk = visitor.here.removesuffix("/classes/1")
    assert '<html lang="uk">' in visitor.page.text
    visitor.get(f"{desk}/classes/1?lang=en")
    fields = {"problem": "lab/1", "step": "A", "credit": 0, "comment": "Copied"}
    assert visitor.post(f"{desk}/students/1/override", fields, csrf_token="").status_code == 400
    assert "Saved" in visible(visitor.post(f"{desk}/students/1/override", fields))
    assert "Saved" not in visible(visitor.get(f"{desk}/students/1"))
    assert (
        len(
            re.findall(
                r'href="http://localhost/s/\w+"', visitor.get(f"{desk}/classes/1/links").text
            )
        )
        == 2
    )
    visitor.post(desk.replace("/desk", "/leave"))
    assert visitor.get(visitor.here).status_code == 404


def test_where_cookies_work_a_copied_address_opens_nothing(school, activity):
    in_a_window = activity.open("t", visitor=school.visitor())
    assert "Orlova" in in_a_window.get(in_a_window.here).text
    assert school.visitor().get(in_a_window.here).status_code == 404
    assert in_a_window.get("/classes/1").request.path == "/login"


def test_a_copied_course_opens_nothing_of_the_old_one(school, activity):
    copied = Course(school, activity.platform, "c2")
    copied.work = "lab"
    assert "not chosen a work" in visible(copied.open("4").page)
    visitor = copied.choosing(group="M-8")
    assert visitor.get(f"{visitor.start}/desk/classes/1").status_code == 403
    assert "Which group" in visible(visitor.post(f"{visitor.start}/group/undo", sure="on"))
