"""The whole round trip on a real Moodle. It leaves courses and accounts: use a spare site."""

import json
import os
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from support.moodle import exported, typed_key
from support.moodle_site import LOOPBACK, Site, click_through, picture, press, upload

from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.marks.keys import boxes
from problembank.services.classes.groups import issued_to
from problembank.services.classes.tasks import thaw
from problembank.store import open_store
from problembank.wording.quantities import unit_name

MOODLE = "PROBLEMBANK_TEST_MOODLE"
EVERY = "PROBLEMBANK_TEST_MOODLE_EVERY"
"""Set to 10 to import only every tenth variant."""
pytestmark = pytest.mark.skipif(
    not os.environ.get(MOODLE), reason=f"no Moodle: set {MOODLE} to the folder of an installed one"
)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(os.environ[MOODLE], tmp_path_factory.mktemp("site"))
    assert urlsplit(site.address).hostname in LOOPBACK, "this is for a site on this computer only"
    return site


@pytest.fixture(scope="module")
def course(site):
    return site.course()


@pytest.mark.parametrize("form", ["full", "short"])
@pytest.mark.parametrize("name", ["kit/1", *Bank().problem_ids] if os.environ.get(MOODLE) else [""])
def test_every_question_imports_and_marks_its_key(site, course, name, form, kit_folder, tmp_path):
    work = Bank([kit_folder]).work_of([name], form=form)
    lang, tasks = work.language, work.tasks(work.problem(name).variants[:: every()])
    for file in exported("moodle-xml", work, lang, tasks=tasks):
        (tmp_path / file.name).write_bytes(file.content)
    typed = {f"{name}:{task.variant}": key_and_spoiled(task, lang) for task in tasks}
    files = [str(file) for file in tmp_path.glob("*.xml")]
    check_scores(site.call("questions", course=course, files=files, typed=typed), typed)


@pytest.mark.parametrize("form", ["full", "short"])
@pytest.mark.parametrize("name", ["kit", "control-work"])
def test_a_backup_of_every_variant_restores(site, name, form, kit_folder, tmp_path):
    work = Bank([kit_folder]).work(name).changed({"form": form})
    student, variants = site.person("Коваль", "880037"), work.variants[37 % every() :: every()]
    holders = [work.assign(Student("", f"1{variant}")) for variant in variants]
    typed = {
        f"{variant}:{slot}": key_and_spoiled(task, work.language)
        for variant in variants
        for slot, task in enumerate(work.tasks_for(variant), 1)
    }
    place = {"course": site.course(student), "file": str(tmp_path / "part.mbz")}
    for file in exported("moodle-backup", work, work.language, assignments=holders):
        (tmp_path / "part.mbz").write_bytes(file.content)
        found = site.call("backup", **place, student=student["email"], typed=typed)
    assert found["seen"] == ["37"]
    check_scores(found["scores"], typed)


def every():
    return int(os.environ.get(EVERY, 1))


def key_and_spoiled(task, lang):
    return [typed_key(task, lang, factor) for factor in (1, 1.2, 0.8)]


def check_scores(scores, typed):
    assert scores.keys() == typed.keys()
    assert {key: own for key, own in scores.items() if own[0] < 1 or max(own[1:]) == 1} == {}


@pytest.mark.parametrize("options", ["--form full", "--form short --personal"])
def test_round_trip(site, options, tmp_path):
    def run(*words):
        command = [sys.executable, "-m", "problembank", *words, "--json"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True)
        assert done.returncode == 0, done.stderr.decode("utf-8", "replace")
        return json.loads(done.stdout)

    pytest.importorskip("playwright")
    teacher = site.person("Teacher", "staff", "editingteacher")
    student, absent = (
        site.person("Петренко", "210437"),
        site.person("Орлова", "21-0037" if "personal" in options else "21-0007"),
    )
    course = site.course(teacher, student, absent)
    with site.browser() as browser:
        desk = site.log_in(browser, teacher)
        download_class_list(desk, course, tmp_path / "class.csv")
        run(*f"export moodle control-work --roster class.csv -o quizzes.mbz {options}".split())
        tasks = issued_tasks(tmp_path / "problembank.db", "210437")
        restore(desk, course, tmp_path / "quizzes.mbz")
        site.call("restore")
        desk.goto(f"course/view.php?id={course}")
        quizzes = quiz_links(desk)
        assert len(quizzes) == 2

        page = site.log_in(browser, student)
        page.goto(f"course/view.php?id={course}")
        picture(page, "course")
        ((title, address),) = quiz_links(page).items()
        assert "вариант 37" in title
        page.goto(next(link for name, link in quizzes.items() if name != title))
        assert page.locator(".quizstartbuttondiv").count() == 0
        page.goto(address)
        attempt(page, tasks)

        for with_text in (False, True):
            download_responses(desk, address, tmp_path / "responses.csv", with_text)
            marked = run("grade", "control-work", "responses.csv")
            (result,) = marked["students"]
            assert (result["record_book"], result["attempt"]) == ("210437", 1)
            assert {answer["status"] for answer in marked["answers"]} == {"correct"}
        moodles = 100 - 100 / len(tasks) * first_share(tasks[0])
        assert students_report(page, course) == pytest.approx([moodles, moodles], abs=0.01)
        run("export", "grades", "control-work", "-o", "grades.xml")
        import_xml_grades(desk, course, tmp_path / "grades.xml")
        assert students_report(page, course) == [100, 100]
        assert page.get_by_text("Зачтено.").is_visible()
        page.goto(address)
        picture(page, "quiz-after-import")

        column = "Marked by problembank"
        item = site.call("grade_item", course=course, name=column, grades={absent["email"]: 55})
        run("export", "grades", "control-work", "--format", "moodle", "-o", "grades.csv")
        import_grades(desk, course, tmp_path / "grades.csv", item)

    grades = site.call("grades", course=course, name=column)
    assert float(grades[student["email"]]["finalgrade"]) == 100
    assert grades[student["email"]]["feedback"].startswith("Зачтено.\n")
    assert float(grades[absent["email"]]["finalgrade"]) == 55


def issued_tasks(file, number):
    with open_store(str(file)) as store, store.read() as db:
        (row,) = [row for row in issued_to(db, "control-work") if row.student.record_book == number]
        return thaw(Bank(), row.tasks)


def students_report(page, course):
    """Every mark that a student sees in the gradebook, the course total last. All are of 100."""
    page.goto(f"grade/report/user/index.php?id={course}")
    picture(page, "students-report")
    ranges = page.locator("table.user-grade td.column-range").all_inner_texts()
    assert {text.strip() for text in ranges} == {"0–100"}
    cells = page.locator("table.user-grade td.column-grade").all_inner_texts()
    return [float(text.split()[0]) for text in cells]


def first_share(task):
    """The share of the first box, whose answer only Moodle misreads."""
    weights = [step.spec.weight for step in boxes(task.trace)]
    return weights[0] / sum(weights)


def quiz_links(page):
    links = page.locator("#region-main .modtype_quiz .activityname a")
    named = "all => all.map(a => [a.querySelector('.instancename').firstChild.data.trim(), a.href])"
    return dict(links.evaluate_all(named))


def download(page, button, file):
    with page.expect_download() as started:
        page.click(button)
    started.value.save_as(file)


def download_class_list(page, course, file):
    page.goto(f"grade/report/index.php?id={course}")  # Opening it sets a new gradebook up.
    page.goto(f"grade/export/txt/index.php?id={course}")
    download(page, "#id_submitbutton", file)


def restore(page, course, file):
    page.goto(f"course/view.php?id={course}")
    page.goto(f"backup/restorefile.php?contextid={page.evaluate('M.cfg.contextid')}")
    upload(page, file)
    press(page, "Restore")
    press(page, "Continue")
    picture(page, "restore")
    merge = page.locator(".bcs-current-course")
    merge.get_by_label("Merge the backup course into this course").check()
    click_through(page, merge.get_by_role("button", name="Continue"))
    for button in ("Next", "Next", "Perform restore"):
        press(page, button)


def attempt(page, tasks):
    """Type the keys; the first with a decimal comma and a full stop, as in `12,5 мм.`."""
    click_through(page, page.locator(".quizstartbuttondiv button"))
    for number, task in enumerate(tasks):
        typed = typed_key(task, "ru")
        if number == 0:
            first = boxes(task.trace)[0]
            typed[0] = f"{first.value:.3f} {unit_name(first.unit, 'ru')}".replace(".", ",") + "."
        page.locator(".que mjx-container").first.wait_for()
        page.wait_for_function(r"!document.querySelector('.que').innerText.includes('\\(')")
        assert page.locator("mjx-merror").count() == 0
        widths = page.locator(".que .formulation img").evaluate_all(
            "all => all.map(image => image.naturalWidth)"
        )
        assert len(widths) == bool(task.problem.spec.figure) and all(widths)
        controls = page.locator(".que .subquestion :is(input, select)").all()
        for control, text in zip(controls, typed, strict=True):
            if control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(label=text)
            else:
                control.fill(text)
        picture(page, f"question-{number + 1}")
        assert faint_texts(page) == []
        click_through(page, page.locator("input[name=next]"))
    page.locator(".btn-finishattempt button").click()
    click_through(page, page.locator(".modal [data-action=save]"))
    picture(page, "review")


def faint_texts(page):
    from axe_playwright_python.base import AXE_SCRIPT

    page.evaluate(AXE_SCRIPT)
    found = page.evaluate("axe.run('.que .formulation', {runOnly: ['color-contrast']})")
    return [node["html"] for one in found["violations"] for node in one["nodes"]]


def download_responses(page, quiz, file, with_text):
    page.goto(quiz.replace("view.php", "report.php") + "&mode=responses")
    page.set_checked("#id_qtext", with_text)  # By id: the quiz forces its own language.
    click_through(page, page.locator("#id_submitbutton"))
    download(page, "form.dataformatselector [type=submit]", file)


def import_xml_grades(page, course, file):
    page.goto(f"grade/import/xml/index.php?id={course}")
    page.get_by_label("Import feedback").last.check()
    upload(page, file)
    press(page, "Upload grades")
    assert page.get_by_text("Grade import success").is_visible()


def import_grades(page, course, file, item):
    page.goto(f"grade/import/csv/index.php?id={course}")
    upload(page, file)
    press(page, "Upload grades")
    page.get_by_label("Map from", exact=True).select_option(index=0)
    page.get_by_label("Map to", exact=True).select_option("useridnumber")
    page.select_option("[name=mapping_3]", str(item))
    page.select_option("[name=mapping_4]", f"feedback_{item}")
    picture(page, "grade-import")
    press(page, "Upload grades")
    assert page.get_by_text("Grade import success").is_visible()
