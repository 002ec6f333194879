"""The usual code rule, from the table to the marks."""

import json
import zipfile
from pathlib import Path

import pytest

from problembank.bank.index import Bank

TABLE = "row;a;b;c\n" + "".join(f"{n};{10 + 3 * n};{20 + 4 * n};{n + 1}\n" for n in range(10))
SUMS = """
title: Sums
given: {a: "", b: "", c: ""}
statement: "{{ a }}, {{ b }}, {{ c }}"
steps:
  - {name: x, formula: a * b, ask: true}
  - {name: y, formula: a * c, ask: true}
  - {name: z, formula: a / (b + c), ask: true}
"""


@pytest.fixture
def own(run):
    """A work with a table lettered г д е, and one of three variants."""
    for name, table in (
        ("sums", TABLE + ";г;д;е"),
        ("few", "variant;a;b;c\n1;1;2;3\n2;4;5;6\n3;7;8;9"),
    ):
        Path("own", name).mkdir(parents=True)
        Path("own", name, "problem.yaml").write_text(SUMS, "utf-8")
        Path("own", name, "variants.csv").write_text(table, "utf-8")
    Path("own/work.yaml").write_text("variant: last_two")
    Path("class.csv").write_text("name,record_book\nAnna Koval,210437\nBorys Melnyk,210937\n")
    return lambda words: run(f"{words} --bank own")


def test_each_digit_reaches_the_sheet_and_the_marks(own):
    anna, borys = json.loads(
        own("sheets own class.csv -o out --format html --json").text.splitlines()[-1]
    )["students"]
    assert [anna["variant"], borys["variant"]] == ["437", "937"]
    assert [task["given"] for task in anna["tasks"]] == [
        {"a": 1, "b": 2, "c": 3},  # By 37, as in a work of two digits.
        {"a": 22, "b": 32, "c": 8},
    ]
    assert borys["tasks"][1]["given"] == {"a": 37, "b": 32, "c": 8}

    rows = [f"{n},sums,{one}" for n in (210437, 210937) for one in ("x,704", "y,176", "z,0.55")]
    Path("answers.csv").write_text("\n".join(["record_book,problem,quantity,answer", *rows]))
    anna, borys = json.loads(own("grade own answers.csv --json").text.splitlines()[-1])["students"]
    assert (anna["score"], anna["other_variants"]) == (0.5, {})
    assert (borys["score"], borys["other_variants"]) == (0, {"sums": "437"})


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("variant own 37", "Variant 037"),
        ("variant sums 210437", "Variant 437"),
        ("variant few 210437", "Variant 37"),
        ("variant own 1437/21 --rule pattern:*###/*", "Variant 437"),
        ("variant own 1437/21 --rule pattern:*##/*", "three digits"),
        ("variant few 1437 --rule pattern:*###", "more digits"),
        ("variant control-work 1437 --rule pattern:*###", "more digits"),
        ("solve sums --variant 437", "a = 22; b = 32; c = 8"),
        ("solve sums --variant 37", "a = 10; b = 32; c = 8"),
    ],
)
def test_commands(own, words, said):
    assert said in own(words).text


def test_a_listed_variant_of_three_digits_needs_a_work_that_reads_them(own):
    Path("listed.csv").write_text("name,record_book,variant\nAnna Koval,210401,437\n")
    for work in "few", "control-work":
        refused = own(f"sheets {work} listed.csv -o out --format html")
        assert (refused.code, "no variant 437" in refused.text) == (2, True), refused.text
    issued = own("sheets sums listed.csv -o out --format html --json").text.splitlines()[-1]
    assert json.loads(issued)["students"][0]["tasks"][0]["given"] == {"a": 22, "b": 32, "c": 8}


def test_a_stored_work_keeps_two_digits():
    rule = {"rule": "last_two", "pattern": "*###"}
    work = Bank().work_from({"id": "old", "problems": ["control-work/01"], "variant": rule})
    assert work.variant("1234") == "34"


def test_check_solves_every_variant(own):
    fault = "  - {name: w, formula: 1 / (abs(a - 22) + abs(b - 32) + abs(c - 8))}"
    Path("own/sums/problem.yaml").write_text(SUMS + fault, "utf-8")
    said = own("check sums").text
    assert "variant 437" in said
    assert "Variants: 1000. Faults: 1." in said


def test_moodle_opens_a_quiz_to_its_own_student(own):
    assert own("export moodle own -o all.mbz").code == 2
    assert own("export moodle own --roster class.csv -o class.mbz").code == 0
    with zipfile.ZipFile("class.mbz") as backup:
        modules = [backup.read(n).decode() for n in backup.namelist() if n.endswith("module.xml")]
    opened = [[number for number in ("210437", "210937") if number in text] for text in modules]
    assert sorted(filter(None, opened)) == [["210437"], ["210937"]]
    assert not any("endswith" in text for text in modules)


def test_a_rule_is_fitted_without_running_a_solver(own):
    Path("own/sums/problem.yaml").write_text(SUMS.partition("steps:")[0], "utf-8")
    Path("own/sums/solver.py").write_text("open('ran', 'w').close()")
    assert Bank([Path("own")], trusted=True).work("own").variant("210437") == "437"
    assert not Path("ran").exists()
