"""Writing a problem in the browser: its text, its files, its versions and two tabs."""

import re
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader
from support.editor import PROBLEM, SVG, TABLE, Tab, addresses, id_of, shown, written
from support.packages import document, table
from support.school import upload, visible

on_sqlite = pytest.mark.parametrize("address", ["sqlite"], indirect=True)


@pytest.fixture
def own(teacher):
    return written(teacher)


@on_sqlite
def test_a_copy_of_a_problem_of_the_bank_is_edited_and_shown_for_any_variant(teacher):
    assert 'name="source" value="lab/1"' in teacher.get("/bank/lab/1").text
    own = teacher.post("/problems/new", source="lab/1").request.path
    assert "Saved as version 2" in visible(Tab(teacher, own).type("7 * F", "9 * F").save())
    assert "No faults. Variants: 100" in shown(teacher, own, "findings")
    sheet = shown(teacher, own, "sheet", "variant=11")
    assert "The force is 12 kN" in sheet
    assert "108" in sheet
    assert "108" not in visible(teacher.get("/bank/lab/1?variant=11"))
    printed = PdfReader(BytesIO(teacher.get(f"{own}/sheet.pdf?variant=11").data))
    assert "The force is 12 kN" in " ".join(printed.pages[0].extract_text().split())


@on_sqlite
def test_a_copy_is_never_made_of_a_path_or_of_a_program(school, teacher):
    assert teacher.post("/problems/new", source=school.desk.folder / "bank").status_code == 404
    school.desk.write("bank/lab/2/solver.py", "def solve(calc): pass")
    assert teacher.post("/problems/new", source="lab/2").status_code == 400
    assert addresses(teacher.get("/problems")) == []


@on_sqlite
def test_unsaved_text_is_checked_at_its_lines(teacher, own):
    for name, old, new, told in [
        ("problem.yaml", "3 * F", "3 * G", "problem.yaml, line 5.*G"),
        ("problem.yaml", "given", "givn", "problem.yaml, line 2.*givn"),
        ("variants.csv", "09,10", "09,ten", "variants.csv, line 3.*ten"),
        ("problem.yaml", "{{ F }}", "{{ F.__class__.__mro__ }}", "problem.yaml, line 3.*unsafe"),
        ("problem.yaml", "steps", "figure: ../../x.png\nsteps", "problem.yaml.*../../x.png"),
        ("problem.yaml", "steps", "figure: no.png\nsteps", "no.png"),
    ]:
        tab = Tab(teacher, own).type(old, new, name)
        assert tab.keep().json == {"unsaved": True}
        found = shown(teacher, own, "findings", f"tab={tab.fields['tab']}")
        assert re.search(rf"Faults: \d.*{told}", found)
        assert "problembank-" not in found
    assert "No faults" in shown(teacher, own, "findings")


@on_sqlite
def test_an_authors_text_stays_text(teacher, own):
    markup = "<img src=x onerror=alert(1)></textarea>"
    Tab(teacher, own).type("Lever", markup).type("First", markup).type("force", markup).save()
    parts = (f"{own}/preview", f"{own}/version", f"{own}/versions", own, "/problems", "/bank")
    for path in parts:
        assert "<img src=x" not in teacher.get(path).text, path
        assert "&lt;img src=x" in teacher.get(path).text, path


@on_sqlite
def test_two_tabs_lose_nothing(teacher, own):
    first, second, third = (Tab(teacher, own) for _ in range(3))
    first.type("3 * F", "4 * F").save()
    assert "another tab" not in visible(second.type("04,5", "04,6", "variants.csv").save())
    assert Tab(teacher, own).texts == {
        "problem.yaml": PROBLEM.replace("3 * F", "4 * F"),
        "variants.csv": TABLE.replace("04,5", "04,6"),
    }
    clash = visible(third.type("3 * F", "5 * F").save())
    assert "That text is kept as version 3" in clash
    assert re.search(r"− .*4 \* F.*\+ .*5 \* F", clash)
    assert "4 * F" in teacher.get(f"{own}/file?number=3").text


def test_unsaved_text_outlives_its_tab_and_another_tabs_save(teacher, own):
    closed, other = Tab(teacher, own).type("3 * F", "8 * F"), Tab(teacher, own)
    closed.keep()
    other.type("09,10", "09,11", "variants.csv").save()
    offer = re.search(r'href="([^"]+\?tab=\w+)">Go on', teacher.get(own).text)[1]
    again = Tab(teacher, offer)
    assert "8 * F" in again.texts["problem.yaml"]
    again.save()
    after = Tab(teacher, own)
    assert "8 * F" in after.texts["problem.yaml"]
    assert "09,11" in after.texts["variants.csv"]
    assert "unsaved text" not in after.page.text


@on_sqlite
def test_a_duplicated_tab_does_not_overwrite_its_twins_text(teacher, own):
    first = Tab(teacher, own).type("Lever", "One")
    first.keep()
    twin = Tab(teacher, f"{own}?tab={first.fields['tab']}")
    first.type("One", "One more").keep()
    twin.type("One", "Two").save()
    assert "One more" in Tab(teacher, f"{own}?tab={first.fields['tab']}").texts["problem.yaml"]
    mark = Tab(teacher, own).fields["mark"]
    teacher.post(f"{own}/unsaved/discard", tab=first.fields["tab"], mark="an earlier state")
    assert "unsaved text" in teacher.get(own).text
    page = teacher.post(f"{own}/unsaved/discard", tab=first.fields["tab"], mark=mark)
    assert "unsaved text" not in page.text


@on_sqlite
def test_a_text_that_is_too_long_comes_back_in_its_box(teacher, own):
    page = Tab(teacher, own).type("force", "f" * 400_000).save()
    assert page.status_code == 400
    assert "larger than 300 kB" in visible(page)
    assert "f" * 400_000 in page.text


@on_sqlite
def test_a_version_is_restored_and_a_deleted_problem_comes_back(teacher, own):
    Tab(teacher, own).type("3 * F", "4 * F").save(remove="variants.csv")
    assert "problem.yaml, variants.csv" in visible(teacher.get(f"{own}/versions"))
    assert "restored as version 3" in visible(teacher.post(f"{own}/version", number=1))
    assert addresses(teacher.post(f"{own}/delete")) == []
    assert "/problems/" not in teacher.get("/bank").text
    teacher.post(f"{own}/delete", undo="")
    assert addresses(teacher.get("/bank?q=force")) == [own]
    assert Tab(teacher, own).texts == {"problem.yaml": PROBLEM, "variants.csv": TABLE}
    assert "4 * F" in Tab(teacher, f"{own}/version?number=2").texts["problem.yaml"]


@on_sqlite
def test_a_variant_table_comes_from_excel_word_the_clipboard_or_a_code_page(teacher, own, workbook):
    book = workbook(Лист=[["Вариант", "F, Н"], [4, 7500]]).read_bytes()
    Tab(teacher, own).save(table=upload(book, "Мои данные.XLSX"))
    assert "The force is 7.5 kN" in shown(teacher, own, "sheet")
    pasted = Tab(teacher, own).type("", "Вариант\t1\t2\nF, кН\t2,5\t3\n", "variants.csv")
    assert "variants.xlsx" not in pasted.save().text
    assert "Variant F, kN 01 2.5 02 3" in shown(teacher, own, "sheet")
    guide = document(table(["Вариант", "1"], ["F, кН", "6"]))
    Tab(teacher, own).save(table=upload(guide, "Методичка.docx"))
    assert "The force is 6 kN" in shown(teacher, own, "sheet")
    text = "Вариант;F, кН\r\n1;8,5\r\n"
    Tab(teacher, own).save(table=upload(text.encode("cp1251"), "t.csv"))
    assert Tab(teacher, own).texts["variants.csv"] == text.replace("\r", "")


@on_sqlite
def test_the_first_picture_becomes_the_figure_and_a_new_table_is_read(teacher, own):
    Image.new("L", (40, 20)).save(picture := BytesIO(), "PNG")
    Tab(teacher, own).save(files=upload(picture.getvalue(), "Схема 1.png"), new_table="k")
    assert "data:image/png" in teacher.get(f"{own}/preview?part=sheet").json["html"]
    tab = Tab(teacher, own).type("", "F [kN],k\n0,1\n20,41\n", "k.csv").type("3 * F", "k(F) * F")
    page = tab.save(files=upload(SVG.format(""), "second.svg"))
    assert "To show second.svg" in visible(page)
    assert "55" in shown(teacher, own, "sheet", "variant=04")  # k(5) = 11.
    assert "No faults" in shown(teacher, own, "findings")
    assert "attachment" in teacher.get(f"{own}/file?name=second.svg").headers["Content-Disposition"]


@on_sqlite
def test_variants_are_made_from_ranges_in_a_copy_of_an_own_problem(teacher, own):
    copy = teacher.post("/problems/new", source=id_of(own)).request.path
    ranges = "vary: {ranges: {F: [20, 40]}, keep: ['04'], count: 3}\nsteps:"
    assert "saved as version 3" in visible(Tab(teacher, copy).type("steps:", ranges).save(vary=""))
    rows = Tab(teacher, copy).texts["variants.csv"].splitlines()[1:]
    assert sorted(int(row.partition(",")[2]) for row in rows) == [5, 20, 40]
    assert Tab(teacher, own).texts["variants.csv"] == TABLE


@on_sqlite
def test_a_refused_file_costs_no_text(teacher, own):
    Image.new("1", (8000, 7000)).save(vast := BytesIO(), "PNG")
    refused = {
        "vast.png": vast.getvalue(),
        "solver.py": "def solve(calc): pass",
        "a.svg": SVG.format("<script>alert(1)</script>"),
        "b.svg": SVG.format('<image href="file:///secret.png"/>'),
        "c.png": "not a picture",
        "con.csv": "a,b",
        "VARIANTS.csv": "a,b",
        "page.html": "<p>",
    }
    files = [upload(text, name) for name, text in refused.items()]
    page = Tab(teacher, own).type("Lever", "Kept").save(files=files)
    assert re.findall(r'role="alert">([\w.]+):', page.text) == list(refused)
    assert Tab(teacher, own).texts["problem.yaml"] == PROBLEM.replace("Lever", "Kept")
    assert not any(name in teacher.get(f"{own}/version").text for name in refused)
    for name in ("../x.csv", "solver.py", "a/problem.yaml", "C:x.csv"):
        tab = Tab(teacher, own)
        tab.texts[name] = "x"
        assert (tab.keep().status_code, tab.save().status_code) == (400, 400), name
