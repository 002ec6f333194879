"""A problem from the editor in a class. With F = 5 kN, 3F is 15 and 4F is 20."""

import json
import pickle
import re
import shutil

import pytest
from support.editor import PROBLEM, Tab, addresses, id_of, work_of, written
from support.school import CLASS_LIST, TERMS, hidden_fields, upload, visible

import problembank
from problembank.bank.index import Bank
from problembank.cli import main
from problembank.services.classes.tasks import thaw
from problembank.services.issuing import enrolment

on_sqlite = pytest.mark.parametrize("address", ["sqlite"], indirect=True)


@pytest.fixture
def own(teacher):
    return written(teacher)


@pytest.fixture
def work(teacher, own):
    return work_of(teacher, id_of(own))


@pytest.fixture
def page(teacher, work):
    return teacher.issue(work=work)


@pytest.fixture
def run(address, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*words, db=address):
        code = main([*map(str, words), "--db", str(db), "--json"])
        out, err = capsys.readouterr()
        assert code == 0, err
        return json.loads(out)

    return run


def hand_in(school, link, own, answer):
    school.visitor().post(link, {f"{id_of(own)}:A": answer}, insist="all")


def scores(work, address):
    found = problembank.stored_results(work, address)
    return {one.assignment.student.record_book: one.score for one in found}


@on_sqlite
def test_a_class_keeps_its_version_through_edits_deletion_and_a_restart(
    school, teacher, own, work, page, address
):
    Tab(teacher, own).type("3 * F", "4 * F").type("force", "load").save()
    later = teacher.issue("name,record_book,group\nBondar,0504,K-2\n", work)
    assert re.search("K-2, Own: version 2 M-1, Own: version 1", visible(teacher.get(own)))
    teacher.post(f"{own}/delete")
    fields = {"work": work, "group": "M-1", "list": upload("name,record_book\nNew,0604\n")}
    confirmed = hidden_fields(teacher.post("/issue", fields)) | fields | {"list": ""}
    teacher.post("/issue", confirmed, action="issue")
    links = [*teacher.links(page), *teacher.links(later)]
    school.app = school.another_process()
    assert ["The force" in school.visitor().get(one).text for one in links] == [1, 1, 1, 0]
    for link in links:
        hand_in(school, link, own, "15")
    teacher.post(f"{page}/regrade")
    assert scores(work, address) == {"0404": 1, "0604": 1, "0409": 0, "0504": 0}
    assert "was deleted" in visible(teacher.post("/issue", work=work, list=upload(CLASS_LIST)))


def test_the_command_line_marks_it_from_the_store_and_from_a_backup(
    school, teacher, own, work, page, run, tmp_path
):
    Tab(teacher, own).type("3 * F", "4 * F").save()
    rows = f"record_book,problem,quantity,answer\n0404,{id_of(own)},A,15\n0409,{id_of(own)},A,40"
    graded = run("grade", work, school.desk.write("answers.csv", rows), "-o", tmp_path / "out")
    assert {one["record_book"]: one["score"] for one in graded["students"]} == {
        "0404": 1,
        "0409": 0,
    }
    run("override", work, "0409", id_of(own), "A", "--credit", "0.5", "--comment", "Half")
    run("backup", copy := tmp_path / "copy.db")
    run("regrade", work, "--apply", db=copy)
    assert scores(work, copy) == {"0404": 1, "0409": 0.5}
    run("export", "csv", work, "-o", tmp_path / "key.csv", "--group", "M-1", db=copy)
    assert re.search(r"\bA\b.*\b30\b", (tmp_path / "key.csv").read_text("utf-8-sig"))
    Tab(teacher, own).type("4 * F", "5 * F").save()
    run("restore", copy)
    assert "4 * F" in Tab(teacher, own).texts["problem.yaml"]


@on_sqlite
def test_the_processes_that_share_the_marking_find_it_too(school, page, dump):
    bank, kept = (
        school.app.extensions["problembank"].bank,
        json.loads(dump()["assignments"][0].tasks),
    )
    shutil.rmtree(bank.recipe.unpacked)  # As a system's cleaning of old files would.
    thaw(bank, kept)
    (task,) = thaw(Bank.from_recipe(pickle.loads(pickle.dumps(bank.recipe))), kept)
    assert task.trace.value("A") == pytest.approx(15)


def test_a_class_moves_to_a_corrected_version_after_a_preview_and_back(
    school, teacher, own, work, page, address, dump
):
    first, second = teacher.links(page)
    hand_in(school, first, own, "20")
    tab = Tab(teacher, own).type("3 * F", "4 * F").type("04,5", "04,50", "variants.csv")
    assert f'href="{page}/versions"' in tab.save().text
    preview = teacher.post(f"{page}/versions", problem=id_of(own), to=2)
    assert re.search(r"keep the numbers.*Orlova.* 0 % → 100 %", visible(preview))
    assert scores(work, address) == {"0404": 0}
    teacher.post(f"{page}/versions", hidden_fields(preview), apply="")
    hand_in(school, second, own, "40")
    assert scores(work, address) == {"0404": 1, "0409": 1}
    teacher.post(f"{page}/versions", problem=id_of(own), to=1, apply="")
    assert scores(work, address) == {"0404": 0, "0409": 0}
    Tab(teacher, own).type("4 * F", "4 * G").save()
    before = dump()["assignments"]
    assert "has faults" in visible(
        teacher.post(f"{page}/versions", problem=id_of(own), to=3, apply="")
    )
    assert dump()["assignments"] == before


@on_sqlite
def test_a_preview_names_the_boxes_that_the_sheets_lack(teacher, own, page):
    Tab(teacher, own).type("name: A", "name: B").save()
    preview = visible(teacher.post(f"{page}/versions", problem=id_of(own), to=2))
    assert re.search("also asks for B.*does not ask for A", preview)


@on_sqlite
def test_a_problem_with_faults_is_saved_but_not_issued(teacher, own, work, dump):
    examples = "examples: [{variant: '04', expect: {A: 16}}]\nsteps:"
    assert "version 2" in visible(Tab(teacher, own).type("steps:", examples).save())
    for _ in range(2):
        refusal = teacher.post("/issue", TERMS, work=work, list=upload(CLASS_LIST), action="issue")
        assert "has faults, so it cannot be issued" in visible(refusal)
    teacher.post(f"/notebook?work={work}&number=0404&new=1", action="confirm")
    assert dump()["issues"] == []
    assert "Has faults" in teacher.get("/problems").text
    Tab(teacher, own).type("16", "15").save()
    assert len(teacher.links(teacher.issue(work=work))) == 2


@on_sqlite
def test_a_problem_that_is_slow_only_on_personal_numbers_is_stopped_at_issuing(
    teacher, dump, monkeypatch
):
    monkeypatch.setattr(enrolment, "SOLVING_SECONDS", 0.1)
    names = [f"c{n}" for n in range(13)]
    text = PROBLEM + "".join(f"  - {{name: {c}, choice: [1, 2]}}\n" for c in names)
    text += f"  - {{name: ok, check: F == 500*kN or {' + '.join(names)} < 0, must: key}}\n"
    work = work_of(teacher, id_of(written(teacher, text, "variant,F\n04,500\n")))
    fields = {"work": work, "list": upload(CLASS_LIST), "action": "issue", "personal": "on"}
    assert "took more than 0.1 s" in visible(teacher.post("/issue", TERMS | fields))
    assert dump()["issues"] == []


@on_sqlite
def test_another_teacher_cannot_reach_a_problem_by_its_id(school, teacher, own, page, dump):
    other, name = school.visitor(), id_of(own)
    other.accept(teacher.invite("boris"))
    teacher.post("/groups/1/teachers", login="boris")
    Tab(teacher, own).type("Lever", "Secret").save()
    before = dump()
    for path in (f"/bank/{name}", f"/cards/{name}"):
        assert other.get(path).status_code == 404
    assert other.post("/problems/new", source=name).status_code == 404
    assert other.post("/issue", work=name, list=upload(CLASS_LIST)).status_code == 404
    for response in (
        other.post("/works/new", problem=name, title="Taken", pass_mark=50),
        other.get(f"/problems/export?problem={name}"),
        other.post(f"{page}/versions", problem=name, to=2, apply=""),
        other.get("/bank?q=force"),
    ):
        assert response.mimetype == "text/html"
        assert "Secret" not in response.text
        assert addresses(response) == []
    assert dump() == before


@on_sqlite
def test_a_folder_with_the_same_id_does_not_replace_an_issued_problem(
    school, teacher, own, work, page, address
):
    school.desk.write(f"bank/{id_of(own)}/problem.yaml", PROBLEM.replace("3 * F", "4 * F"))
    school.desk.write(f"bank/{id_of(own)}/variants.csv", "variant,F\n04,5\n")
    school.app = school.another_process()
    hand_in(school, teacher.links(page)[0], own, "15")
    assert scores(work, address) == {"0404": 1}
