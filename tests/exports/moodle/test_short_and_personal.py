"""The short form and personal numbers, from the command to the marks of a Responses download.

In `rod/1` the need is k·F mm for F kN, the size is the next of a series, and the load is 3 kN a mm.
"""

import csv
import json
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support.moodle import exported, fields_of, questions_in, visible_text
from support.own_problems import write_problem

from problembank.bank.index import Bank
from problembank.cli import main

STEPS = """
- {name: k, choice: {from: 1, to: 3}, default: 2}
- {name: need, formula: k * F * mm / kN, unit: mm, ask: true, show: true}
- {name: size, standard: [50, 250, 400], of: need, round: up, ask: true}
- {name: load, formula: 3 * size * kN / mm + F, unit: kN, ask: true}
- {name: work, formula: 7 * F, unit: kN, ask: true}
"""
CLASS = "name,record_book,group\nOrlova,1137,A\nBondar,2237,A\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    write_problem(tmp_path / "bank", STEPS, table="variant,F\n05,20\n37,80\n")
    (tmp_path / "class.csv").write_text(CLASS, "utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PROBLEMBANK_LANG", "en")
    monkeypatch.delenv("PROBLEMBANK_DB", raising=False)

    def run(words, code=0):
        assert main(["--bank", "bank", *words.split()]) == code
        out, run.said = capsys.readouterr()
        return json.loads(out) if "--json" in words else out

    return run


def texts(file):
    """Each question's text as a download has it, by the end of its name."""
    if file.endswith(".xml"):
        found = questions_in(Path(file).read_bytes())
        pairs = [(one.findtext("name/text"), visible_text(one)) for one in found]
    else:
        bank = ElementTree.fromstring(zipfile.ZipFile(file).read("questions.xml"))
        pairs = [
            (category.findtext("name"), question.findtext("questiontext"))
            for category in bank
            for question in category.iterfind(".//question[qtype='multianswer']")
        ]
    return {name.split(", ", 1)[1]: re.sub("<[^>]+>", "\n", text) for name, text in pairs}


def force(text):
    return float(re.search(r"Pull with ([\d.]+)", text)[1])


def right(text, form="full"):
    F = force(text)
    size = 50 if 2 * F <= 50 else 250
    return [2 * F] * (form == "full") + [size, 3 * size + F, 7 * F]


def download(rows, with_text=True):
    with Path("responses.csv").open("w", encoding="utf-8", newline="") as file:
        table = [["ID number", "Grade/100.00", *["Question 1"] * with_text, "Response 1"]]
        for number, (text, parts) in rows.items():
            typed = "; ".join(f"part {n}: {part:g}" for n, part in enumerate(parts, 1))
            table.append([number, "100", *[text] * with_text, typed])
        csv.writer(file).writerows(table)


def scores(run, more=""):
    graded = run(f"grade own/1 responses.csv --json {more}")["students"]
    return {one["record_book"]: one["score"] for one in graded if one["score"] is not None}


@pytest.mark.parametrize("with_text", [True, False])
@pytest.mark.parametrize("form", ["full", "short"])
def test_each_student_has_a_quiz_of_their_own_numbers(run, form, with_text):
    run(f"export moodle own/1 --roster class.csv --personal --form {form} -o q.mbz")
    own = texts("q.mbz")
    first, second = own["Orlova 1137, variant 37"], own["Bondar 2237, variant 37"]
    assert len({80, force(first), force(second)}) == 3
    download({1137: (first, right(first, form)), 2237: (second, right(second, form))}, with_text)
    assert scores(run) == {"1137": 1, "2237": 1}

    run("export grades own/1 -o grades.xml")
    columns = {r.findtext("student"): r for r in ElementTree.parse("grades.xml").getroot()}
    with zipfile.ZipFile("q.mbz") as backup:
        for folder in ("activities/quiz_1", "activities/quiz_2"):
            module = ElementTree.fromstring(backup.read(f"{folder}/module.xml"))
            (test,) = json.loads(module.findtext("availability"))["c"]
            row = columns.pop(test["v"])
            item = ElementTree.fromstring(backup.read(f"{folder}/grades.xml"))
            assert (test["op"], float(row.findtext("score"))) == ("isequalto", 100)
            assert row.findtext("assignment") == item.findtext(".//idnumber")
            assert row.findtext("assignment").endswith(test["v"])


def test_a_classmates_quiz_and_a_quiz_of_the_guides_numbers_are_not_marked(run):
    run("export moodle own/1 --roster class.csv --personal -o q.mbz")
    run("export moodle own/1 -o common.mbz")
    first, common = texts("q.mbz")["Orlova 1137, variant 37"], texts("common.mbz")["variant 37"]
    for text in (first, common):
        download({1137: (first, right(first)), 2237: (text, right(text))})
        assert scores(run) == {"1137": 1}
        assert "other numbers than were issued" in run.said


def test_drawn_personal_questions_are_marked_on_their_own_numbers(run):
    run("export moodle own/1 --roster class.csv --personal -o q.xml")
    tags = [tag.text for tag in ElementTree.parse("q.xml").iterfind(".//tag/text")]
    assert {"student-1137", "student-2237"} < set(tags)
    own = texts("q.xml")
    first, second = own["Orlova 1137, variant 37"], own["Bondar 2237, variant 37"]
    download({1137: (second, right(second))})
    assert scores(run) == {"1137": 1}
    download({2237: (first, right(first))})  # By now nobody is issued these numbers.
    assert scores(run)["2237"] == 1
    download({2237: (second, right(second))})
    run("grade own/1 responses.csv", code=2)
    assert "other numbers or in another form" in run.said
    download({2237: (re.sub(r"own \w{6}", "own eAEBAA", first), right(first))})
    run("grade own/1 responses.csv", code=2)
    assert "when it was exported" in run.said


@pytest.mark.parametrize(("file", "name"), [("q.xml", "variant 05"), ("q.mbz", "variant 37")])
@pytest.mark.parametrize(("issued", "asked"), [("full", "short"), ("short", "full")])
def test_an_attempt_is_marked_in_the_form_that_moodle_asked(run, file, name, issued, asked):
    run(f"export moodle own/1 --roster class.csv --form {issued} -o other.xml")
    run(f"export moodle own/1 --form {asked} -o {file}")
    text = texts(file)[name]
    download({1137: (text, right(text, asked)), 2237: (text, [*right(text, asked)[:-1], 1])})
    assert scores(run) == {"1137": 1, "2237": pytest.approx({"full": 3 / 4, "short": 2 / 3}[asked])}


def test_a_short_question_that_does_not_say_so_is_still_read(run):
    run("export moodle own/1 --roster class.csv --form short -o q.mbz")
    text = texts("q.mbz")["variant 37"]
    download({1137: (text.replace(" | short]", "]"), right(text, "short"))})
    assert " | short]" in text and scores(run) == {"1137": 1}


def test_the_short_question_gives_the_factors_and_folds_the_method_away(run):
    run("export moodle own/1 --form short -o q.xml")
    question = questions_in(Path("q.xml").read_bytes())[-1]
    before, method, after = re.split("</?details[^>]*>", visible_text(question))
    assert re.search(r"Take:.*\\\(k\\\).=.2\.", before) and "Round" in method
    assert (method.count("[box]"), after.count("[box]"), "Round" in after) == (0, 3, False)
    marks = [
        f.mark(typed)[0] for f, typed in zip(fields_of(question), (250, 830, 560), strict=True)
    ]
    assert marks == [1, 1, 1]


def test_a_short_questions_keys_allow_any_way_through_a_rounding_without_a_box(tmp_path):
    steps = """
    - {name: k, choice: {from: 1, to: 9}, default: 1.04321 * F / kN / 3}
    - {name: z, standard: whole, of: 3.03 * F / kN, round: either, ask: true}
    - {name: d, formula: 100 * z * k, ask: true, tolerance: 0.2%}
    """
    write_problem(tmp_path, steps)
    work = Bank([tmp_path]).work_of(["own/1"], form="short")
    (file,) = exported("moodle-xml", work, tasks=work.tasks(["00"]))
    (d,) = fields_of(questions_in(file.content)[0])
    # The sheet gives k = 3.5 for 3.477, and z is 30 or 31.
    assert [d.mark(typed)[0] for typed in (10500, 10850, 11200, 10780)] == [1, 1, 0, 0]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--personal", "--roster"),
        ("--group A --personal", "without personal numbers"),
        ("--group A --form short", "in the other form"),
    ],
)
def test_what_was_not_issued_is_not_exported(run, options, cause):
    run("export moodle own/1 --roster class.csv -o q.xml")
    run(f"export moodle own/1 {options} -o other.mbz", code=2)
    assert cause in run.said and not Path("other.mbz").exists()


def test_no_file_says_dictated_in_english(run):
    run("export moodle own/1 --roster class.csv -o q.mbz --lang ru")
    text = texts("q.mbz")["вариант 37"]
    download({1137: (text, [160, 250, 1, 560])})
    shown = run("grade own/1 responses.csv -o marks --lang ru")
    run("export grades own/1 --format answers -o marks/answers.csv --lang ru")
    for file in Path("marks").rglob("*.*"):
        if file.suffix == ".xlsx":
            with zipfile.ZipFile(file) as book:
                shown += "".join(book.read(name).decode("utf-8") for name in book.namelist())
        else:
            shown += file.read_text("utf-8")
    assert shown.count("Это значение задано в вопросе") > 2 and "(dictated)" not in shown


def test_files_fit_a_default_site_and_their_sizes_are_printed(run):
    figure = f'<svg xmlns="http://www.w3.org/2000/svg"><desc>{"x" * 900_000}</desc></svg>'
    table, files = "variant,F\n05,20\n37,80\n", {"big.svg": figure}
    write_problem(Path("bank"), STEPS, table=table, more="figure: big.svg", files=files)
    printed = run("export moodle own/1 -o q.xml")
    sizes = [Path(f"q-{n}.xml").stat().st_size for n in (1, 2)]
    assert max(sizes) < 2_000_000 and f"q-2.xml  ({sizes[1] / 1e6:.2f} MB)" in printed
    assert "under 2 MB" in printed
    whole = run("export moodle own/1 -o q.xml --max-size 8 --json")
    assert (whole["files"], whole["sizes"]) == (["q.xml"], [Path("q.xml").stat().st_size])
