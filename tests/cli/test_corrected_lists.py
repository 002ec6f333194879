"""`sheets` with a class list in which a record-book number has been corrected."""

import pytest
from support.classroom import right

ANNA, PETER = "Orlova Anna", "Shevchuk Peter"


def sheets(run, room, *rows):
    done = run("sheets lab -o out --format html --json", room.roster(*rows))
    return {one["record_book"]: one["variant"] for one in done.json["students"]}, done


@pytest.mark.parametrize("group", ["M-1", ""])
def test_the_student_keeps_her_sheet_and_her_marks(run, room, group):
    sheets(run, room, f"{ANNA},0404,{group}", f"{PETER},0409,{group}")
    run("grade lab", room.answers({"0404": right("04")}))
    variants, done = sheets(run, room, f"{ANNA},0440,{group}", f"{PETER},0409,{group}")
    assert variants == {"0440": "04", "0409": "09"}
    assert "0404 is corrected to 0440" in done.out + done.err
    (again,) = run("grade lab --json", room.answers({"0404": right("04")})).json["students"]
    assert (again["record_book"], again["score"]) == ("0440", 1)
    assert sheets(run, room, f"{ANNA},0404,{group}", f"{PETER},0409,{group}")[0] == variants


def test_a_list_that_names_no_group_corrects_in_that_of_its_other_students(run, room):
    sheets(run, room, f"{ANNA},0404,M-1", f"{PETER},0409,M-1", f"{ANNA},0501,K-2")
    assert sheets(run, room, f"{ANNA},0440,", f"{PETER},0409,")[0]["0440"] == "04"
    assert sheets(run, room, f"{ANNA},0501,K-2")[0] == {"0501": "01"}


def test_a_namesake_beside_her_or_in_another_group_is_another_student(run, room):
    sheets(run, room, f"{ANNA},0404,M-1")
    rows = f"{ANNA},0404,M-1", f"{ANNA},0405,M-1", f"{ANNA},0501,K-2"
    assert sheets(run, room, *rows)[0] == {"0404": "04", "0405": "05", "0501": "01"}


def test_a_bare_surname_is_not_enough_and_the_teacher_is_told(run, room):
    sheets(run, room, "Orlova,0404,M-1")
    variants, done = sheets(run, room, "Orlova,0405,M-1")
    assert variants == {"0405": "05"}
    assert "If that is one person, merge the two" in done.out + done.err
