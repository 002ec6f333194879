"""A class with personal numbers, from its sheets to its marks. All its students have variant 49."""

import csv
from datetime import UTC, datetime
from itertools import combinations

import pytest
from support.classroom import right
from support.moodle import fields_of, questions_in

from problembank.services.issuing import personal

NAMES = ["Orlova", "Bondar", "Shevchuk", "Kravets", "Melnyk", "Tkach"]
ROWS = [f"{name},{place}{place}49,M-1" for place, name in enumerate(NAMES, 1)]


@pytest.fixture
def sheets(run, room):
    def sheets(options="--personal", rows=ROWS[:4]):
        room.roster(*rows)
        return run(f"sheets lab roster.csv -o out --format html --json {options}")

    return sheets


def forces(issued):
    return {
        student["record_book"]: [task["given"]["F"] for task in student["tasks"]]
        for student in issued.json["students"]
    }


def answers(first, second):
    return {"A": 3 * first, "B": 7 * first, "C": 11 * second, "D": 22 * second}


def test_each_is_marked_by_their_own_numbers(sheets, run, room):
    issued = sheets()
    own = forces(issued)
    for student in issued.json["students"]:
        first = student["tasks"][0]
        assert first["key"]["B"] == pytest.approx(7 * first["given"]["F"])
    room.answers(
        {"1149": answers(*own["1149"]), "2249": answers(*own["1149"]), "3349": right("49")}
    )
    graded = {
        one["record_book"]: one for one in run("grade lab answers.csv --json").json["students"]
    }
    assert [graded[number]["passed"] for number in ("1149", "2249", "3349")] == [True, False, False]
    assert (graded["1149"]["score"], graded["1149"]["flags"]) == (1, [])
    assert graded["3349"]["flags"] == ["resembles_other_variant"]


def test_a_rerun_a_late_student_and_a_reissue_change_nobodys_numbers(sheets):
    first = forces(sheets())
    late = forces(sheets("", ROWS[4:]))
    everyone = first | late
    assert forces(sheets("", ROWS[::-1])) == everyone
    assert forces(sheets("--reissue --form short", ROWS[::-1])) == everyone
    for one, other in combinations([[50, 50], *everyone.values()], 2):
        assert all(abs(a - b) > 0.02 * max(a, b) for a, b in zip(one, other, strict=True))


def test_a_reissue_follows_a_corrected_table_but_spares_who_has_handed_in(sheets, run, room):
    first = forces(sheets())
    room.answers({"1149": answers(*first["1149"])})
    run("grade lab answers.csv")
    assert "lab/1" not in str(sheets("").json["warnings"])
    room.edit("1/variants.csv", "\n49,50\n", "\n49,500\n")
    assert "lab/1" in str(sheets("").json["warnings"])
    second = forces(sheets("--reissue"))
    assert second["1149"] == first["1149"]
    assert (second["2249"][0] > 400, second["2249"][1]) == (True, first["2249"][1])
    assert forces(sheets("--reissue --rule last_digit"))["1149"] == first["1149"]
    assert "--reissue" in sheets("--no-personal").err
    common = forces(sheets("--reissue --no-personal"))
    assert (common["1149"], common["2249"]) == (first["1149"], [500, 50])


def test_numbers_are_new_each_term_and_year(sheets, monkeypatch):
    def issued(year, options):
        monkeypatch.setattr(personal, "now", lambda: datetime(year, 9, 1, tzinfo=UTC))
        return forces(sheets(f"--personal {options}"))

    assert issued(2030, "--db a.db") == issued(2030, "--db b.db") != issued(2031, "--db c.db")
    assert issued(2030, "--term autumn") != issued(2030, "--term spring")


@pytest.mark.parametrize("options", ["", "--roster roster.csv", "--reissue"])
def test_nobody_is_marked_on_numbers_that_they_never_saw(sheets, run, room, options):
    own = forces(sheets())
    room.roster(*ROWS[:4], "Stranger,7705,M-1")
    room.answers({"7705": right("05")})
    alone = run(f"grade lab answers.csv {options}")
    assert "never issued a sheet" in alone.err
    room.answers({"1149": answers(*own["1149"]), "7705": right("05")})
    graded = run(f"grade lab answers.csv --json {options}").json
    assert [(one["record_book"], one["score"]) for one in graded["students"]] == [("1149", 1)]


def test_a_problem_with_nothing_to_vary_says_so(sheets, room):
    room.edit("1/problem.yaml", "steps:", "personal: []\nsteps:")
    issued = sheets()
    assert {own[0] for own in forces(issued).values()} == {50}
    assert "in lab/1 there are too few different sets" in str(issued.json["warnings"])


def test_shared_data_is_reported_by_problem_when_issuing(sheets, run, room):
    room.write(
        "bank/lab/2/variants.csv", "variant,F\n" + "".join(f"{n},{n}\n" for n in range(1, 11))
    )
    (warning,) = sheets("", ["Orlova,1114", "Bondar,2224", "Tkach,3335"]).json["warnings"]
    assert "lab/2: students who share their data: 2 (Orlova = Bondar)" in str(warning)
    room.answers({"1114": right("14"), "2224": right("24")})
    assert "--personal" not in run("grade lab answers.csv --roster roster.csv").err


def test_the_documents_have_each_students_own_numbers(sheets, run, room):
    own = forces(sheets())
    assert (room.folder / "out/sheets.html").read_text("utf-8").count("индивидуальные") == 4
    run("export csv lab --group M-1 -o variants.csv --lang en")
    with (room.folder / "variants.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.reader(file) if row[3] == "F"]
    assert [(row[-1], float(row[5])) for row in rows] == [(n, f) for n in own for f in own[n]]


def test_moodle_gets_the_numbers_of_the_sheets(sheets, run, room):
    own = forces(sheets())
    run("export moodle lab --group M-1 -o q.xml --lang en")
    for question in questions_in((room.folder / "q.xml").read_bytes()):
        problem, _, number = question.findtext("idnumber").split(":")
        force, factor = own[number].pop(0), {"lab/1": 3, "lab/2": 11}[problem]
        assert fields_of(question)[0].mark(factor * force)[0] == 1
    assert not any(own.values())
