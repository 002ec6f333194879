"""Checking notebooks without JavaScript. Orlova has F = 5 kN: A = 15, B = 35, C = 55, D = 110."""

import re

import pytest
from support.classroom import credits, right
from support.school import CLASS_LIST, boxes, visible

from problembank.services.collecting.notebook import owners


def confirm(teacher, address, action="confirm", *, ticks=(), **typed):
    fields = {f"step:{name}": text for name, text in typed.items()} | dict.fromkeys(ticks, "on")
    return teacher.post(address, fields, action=action)


def notebook_of(teacher, page):
    return f"{teacher.students(page)[0]}/notebook?problem="


@pytest.mark.parametrize("counting", ["first", "best", "last"])
def test_a_notebook_is_one_attempt_whatever_counts(school, teacher, dump, counting):
    page = teacher.issue(counting=counting, deadline="2001-01-01T00:00")
    notebook = notebook_of(teacher, page)
    assert confirm(teacher, f"{notebook}1").request.args["problem"] == "2"
    assert school.desk.scores() == {"0404": 0.5}
    verdict = confirm(teacher, f"{notebook}2")
    assert "100 %" in visible(verdict)
    assert "Next: Shevchuk" in visible(verdict)
    confirm(teacher, f"{notebook}2", C="60")
    assert credits(*school.desk.results()) == {"A": 1, "B": 1, "C": 0, "D": 1}
    assert len(dump()["attempts"]) == 1
    assert 'name="step:C" value="60"' in teacher.get(f"{notebook}2").text
    assert 'name="step:D" value=""' in teacher.get(f"{notebook}2").text
    assert "внесено преподавателем" in teacher.get(f"{teacher.students(page)[0]}?lang=ru").text


def test_a_notebook_handed_in_again_is_another_attempt(school, teacher, dump):
    notebook = notebook_of(teacher, teacher.issue())
    confirm(teacher, f"{notebook}1")
    confirm(teacher, f"{notebook}2", ticks=["absent"], C="55")
    confirm(teacher, f"{notebook}2", ticks=["anew"])
    assert [attempt.score for attempt in dump()["attempts"]] == [0.5, 1]


def test_the_student_keeps_their_attempts_and_a_gap_is_not_filled_from_them(school, teacher):
    page = teacher.issue(attempt_limit=1)
    confirm(teacher, notebook_of(teacher, page) + "1", A="1")
    school.visitor().post(teacher.links(page)[0], boxes(right("04")), hand_in="all")
    assert school.desk.scores() == {"0404": 1}
    confirm(teacher, notebook_of(teacher, page) + "2", D="-")
    assert credits(*school.desk.results()) == {"A": 1, "B": 1, "C": 1, "D": 0}


def test_she_is_told_when_another_attempt_counts(school, teacher):
    page = teacher.issue(counting="best")
    school.visitor().post(teacher.links(page)[0], boxes(right("04")), hand_in="all")
    confirm(teacher, notebook_of(teacher, page) + "1", A="1")
    assert "attempt 1 that counts" in visible(confirm(teacher, notebook_of(teacher, page) + "2"))


def test_recalculating_and_an_unreadable_entry_store_nothing(teacher, dump):
    notebook, before = notebook_of(teacher, teacher.issue()), dump()
    assert "D 120 kN carried forward" in visible(confirm(teacher, f"{notebook}2", "live", C="60"))
    refused = confirm(teacher, f"{notebook}2", C="<b>5 or 6")
    assert refused.status_code == 400
    assert 'value="&lt;b&gt;5 or 6"' in refused.text
    assert dump() == before


def test_a_number_with_no_sheet_and_no_class_is_stored_only_on_confirming(school, teacher, dump):
    address, before = "/notebook?work=lab&number=7711&name=Bondar", dump()
    assert "A 36 kN" in visible(teacher.get(address))
    confirm(teacher, address, "live", A="1")
    assert confirm(teacher, address, A="1 or 2").status_code == 400
    assert dump() == before
    assert confirm(teacher, address, A="1").request.path.startswith("/students/")
    confirm(teacher, f"{address}&problem=2")
    assert school.desk.scores() == {"7711": 0.75}
    assert [student.name for student in dump()["students"]] == ["Bondar"]


def test_a_newcomer_is_admitted_once_for_a_run_of_keys(teacher, monkeypatch):
    address, admitted, admit = "/notebook?work=lab&problem=2&number=", [], owners.admit
    monkeypatch.setattr(owners, "admit", lambda *given: admitted.append(1) or admit(*given))
    for typed, doubled in (("60", 120), ("61", 122), ("62", 124)):
        assert f"D {doubled} kN" in visible(confirm(teacher, f"{address}7711", "live", C=typed))
    assert len(admitted) == 1
    assert "C 55 kN" in visible(confirm(teacher, f"{address}7704", "live"))


def test_a_typo_makes_no_twin_and_a_newcomer_has_the_full_form(teacher, dump):
    page = teacher.issue(form="short")
    address = f"/notebook?class={page.rpartition('/')[2]}&number="
    assert teacher.get(f"{address}404").request.path == f"{teacher.students(page)[0]}/notebook"
    for cover in ("0405", "9999&name=Orlova"):
        assert "Orlova 0404" in visible(confirm(teacher, address + cover))
    orlova = dump()["students"][0].id
    assert "Orlova" in teacher.get(f"{address}0405&person={orlova}").text
    assert len(dump()["students"]) == 2
    confirm(teacher, f"{address}0405&new=1")
    assert ["short" in str(row.tasks) for row in dump()["assignments"]] == [True, True, False]
    assert teacher.get(f"{address}none").status_code == 400


def test_personal_numbers_are_on_the_screen_but_a_newcomer_has_the_guides(teacher, school):
    page = teacher.issue(CLASS_LIST + "Bondar,0504,M-1\n", personal="on")
    forces = set()
    for student in teacher.students(page)[::2]:  # The guide gives both of them 5 kN.
        text = visible(teacher.get(f"{student}/notebook"))
        force, first = map(float, re.search(r"F = ([\d.]+).* A ([\d.]+) kN", text).groups())
        assert first == pytest.approx(3 * force)
        forces.add(force)
    assert len(forces) == 2
    address = f"/notebook?class={page.rpartition('/')[2]}&number=7711"
    confirm(teacher, address, A="36")
    assert school.desk.scores() == {"7711": 0.5}
