"""An ID number suggests a record book, and never opens a work."""

import re

import pytest
from support.classroom import right
from support.lti import ON_SQLITE, Course
from support.school import boxes, hidden_fields, visible

from problembank.services.classes.groups import GroupFilter
from problembank.services.classes.ownership import learner_notices

WAITS = "Waiting for the teacher"


def proposals(teacher):
    """Return the form as the list of what waits offers it, and the members' ids by surname."""
    page = teacher.get("/classes/1/review").text
    form, ids = {}, {}
    for item in page.split('<li class="item">')[1:]:
        number = ids[re.search(r"<b>(\w+)", item)[1]] = re.search(r"choice-(\d+)", item)[1]
        form |= dict(re.findall(r'name="((?:seen|number)-\d+)" value="([^"]*)"', item))
        form[f"choice-{number}"] = "".join(re.findall(r'value="(\w+)" selected', item))
    return form | {"member": list(ids.values())}, ids


def confirm(teacher, **choices):
    form, ids = proposals(teacher)
    for name, (choice, number) in choices.items():
        form |= {f"choice-{ids[name]}": choice, f"number-{ids[name]}": number}
    return teacher.post("/classes/1/moodle/people", form)


@pytest.fixture
def people(activity):
    return activity.platform.people


@ON_SQLITE
def test_a_latecomer_with_a_free_number_is_let_in(activity, people):
    people["5"] = ("Bondar Olha", "0411", "Learner")
    assert "The force is 12" in visible(activity.open("5").page)


@ON_SQLITE
def test_a_missing_or_taken_number_waits_and_opens_nothing(school, teacher, activity, people):
    people |= {"5": ("Bondar Olha", "", "Learner"), "6": ("Thief Tom", "404", "Learner")}
    for user in "56":
        page = activity.open(user).page
        assert page.status_code == 403 and WAITS in page.text and "Orlova" not in page.text
    people["6"] = ("Thief Tom", "0420", "Learner")
    assert WAITS in activity.open("6").page.text
    people["6"] = ("Thief Tom", "0404", "Learner")
    listed = visible(activity.open("t").page)
    assert "To decide 2" in listed and "taken: Orlova Maria (0404)" in listed

    with school.desk.store.read() as db:
        (notice,) = learner_notices(db, "lab", GroupFilter())
    assert "matched with students: 2" in notice.text()

    assert "already" in visible(confirm(teacher, Thief=("1", "")))
    assert "Orlova" in visible(confirm(teacher, Thief=("new", "0404")))
    assert set(proposals(teacher)[1]) == {"Bondar", "Thief"}
    confirm(teacher, Thief=("aside", ""))
    assert "The force is 1 " in visible(activity.open("5").page).replace("\xa0", " ")
    assert "closed this work" in visible(activity.open("6").page)
    assert "To decide 1" not in visible(teacher.get("/classes/1"))


@ON_SQLITE
def test_two_with_one_number_both_wait(teacher, course):
    course.platform.people["9"] = ("Shevchuk Ivan", "0404", "Learner")
    course.add()
    assert all(WAITS in course.open(user).page.text for user in "49")
    form, ids = proposals(teacher)
    assert [form[f"choice-{one}"] for one in ids.values()] == ["", ""]
    confirm(teacher, Orlova=("new", "0404"), Shevchuk=("new", "0409"))
    assert "The force is 10" in visible(course.open("9").page)


def test_a_changed_number_waits_and_the_work_stays_its_owners(teacher, activity, people):
    earlier = activity.open("4")
    earlier.post(earlier.here, boxes(right("04")), hand_in="all")
    people["4"] = ("Orlova Maria", "0409", "Learner")
    page = activity.open("4").page
    assert WAITS in page.text and "Shevchuk" not in page.text
    assert earlier.get(earlier.here).status_code == 404
    assert "Shevchuk" in activity.open("9").page.text
    assert activity.gradebook() == {"4": (100, "Passed.")}

    seen, _ = proposals(teacher)
    people["4"] = ("Orlova Maria", "0405", "Learner")
    activity.open("4")
    assert "nothing was saved" in visible(teacher.post("/classes/1/moodle/people", seen))
    confirm(teacher, Orlova=("renumber", ""))
    text = visible(activity.open("4").page)
    assert "0405" in text and "The force is 5" in text


def test_a_stored_students_work_opens_only_once_the_teacher_has_confirmed(school, teacher, course):
    school.desk.issue("Orlova Maria,0404,M-1", "Shevchuk Ivan,0409,M-1", owner=1)
    link = teacher.links("/classes/1")[0]
    school.visitor().post(link, boxes(right("04")), hand_in="all")
    people = course.platform.people
    people["6"] = ("Thief Tom", "0409", "Learner")
    course.add(course.choosing(group_id=1))
    assert all(WAITS in course.open(user).page.text for user in "496")
    assert course.gradebook() == {}

    form, ids = proposals(teacher)
    assert {name: form[f"choice-{n}"] for name, n in ids.items()} == {
        "Orlova": "1",
        "Shevchuk": "",
        "Thief": "",
    }
    confirm(teacher)
    assert "Orlova" in course.open("4").page.text and WAITS in course.open("6").page.text
    assert course.gradebook() == {"4": (100, "Зачтено.")}


@ON_SQLITE
def test_a_wrong_match_is_taken_back_with_its_page_and_its_grade(teacher, activity, dump):
    student = activity.open("4")
    student.post(student.here, boxes(right("04")), hand_in="all")
    assert activity.gradebook()
    (member,) = (one for one in dump()["lti_members"] if one.user_id == "4")
    teacher.post("/classes/1/moodle/people/undo", member=member.id)
    assert student.get(student.here).status_code == 404
    assert WAITS in activity.open("4").page.text
    assert activity.gradebook() == {}


def test_a_binding_holds_in_a_second_course_and_through_a_merge(school, teacher, activity):
    second = Course(school, activity.platform, "c2")
    second.add(second.choosing(group_id=1))
    assert "Orlova" in second.open("4").page.text

    teacher.post("/groups/1/students", name="Orlova M.", number="0504")
    teacher.post(
        "/people/3/merge", hidden_fields(teacher.post("/people/3/merge", twin=1)), twin=1, sure="on"
    )
    assert "0504" in activity.open("4").page.text


@ON_SQLITE
def test_who_has_left_or_is_withdrawn_is_shut_out(teacher, activity, people):
    orlova, shevchuk = activity.open("4"), activity.open("9")
    del people["4"]
    teacher.post("/classes/1/moodle/list")
    teacher.post("/people/2/withdraw")
    assert [one.get(one.here).status_code for one in (orlova, shevchuk)] == [404, 404]
    assert "closed this work" in visible(activity.open("9").page)
