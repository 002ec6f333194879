"""A work with marked diagrams, on every kind of paper form."""

import re
from base64 import b64decode
from pathlib import Path

import openpyxl
import pytest
from support import paper
from support.beam import OWN, write_own
from support.documents import text_of
from support.packages import edited
from support.packages import run as word_run

from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.reading.form_layout import KEY_COLUMN, VALUE_COLUMN

ANSWERS = OWN | {"M_AC_peak": "", "Q_BD_end": "", "M_BD_shape": "2"}
"""With one mistake, a missed extremum, and one box that may stay blank."""
BOXES = {
    "full": re.compile(r'<w:right [^>]*w:sz="6"[^>]*/></w:tcBorders>.*?</w:pPr>'),
    "short": re.compile(r'w:fill="FFF3D1".*?</w:pPr>'),
}


@pytest.fixture
def asked(room, run):
    write_own(room, "diagrams: true")
    room.roster("Орлова Анна,0437,М-1")

    def issue(flags="--format html"):
        (student,) = run(f"sheets beams roster.csv -o out --json {flags}").json["students"]
        return list(student["tasks"][0]["key"])

    return issue


def lost(run, file):
    marks = run("grade beams --json", file).json["answers"]
    return {mark["quantity"]: mark["reason"] for mark in marks if mark["credit"] < 1}


def as_csv(room):
    rows = (f'0437,beams/1,{name},"{text}"' for name, text in ANSWERS.items())
    return room.write("a.csv", "\n".join(["record_book,problem,quantity,answer", *rows]))


@pytest.mark.parametrize("is_shown", [True, False])
def test_feedback_and_review_lay_the_right_diagram_over_only_with_the_values(
    asked, room, run, is_shown
):
    asked()
    graded = run("grade beams -o told" + " --hide-values" * (not is_shown), as_csv(room))
    reviewed = run("export review beams -o told/review.pdf" + " --values" * is_shown)
    assert (graded.code, reviewed.code) == (0, 0)
    review, (feedback,) = Path("told/review.pdf"), Path("told/feedback").iterdir()
    printed, page = (text_of(file.name, file.read_bytes()) for file in (review, feedback))
    (embedded,) = re.findall(r"svg\+xml;base64,([\w+/=]+)", feedback.read_text("utf-8"))
    svg = b64decode(embedded).decode()
    assert "<circle" in svg
    # The review names the missed 33.42 in its words too, so with the picture it is there twice.
    assert "53,34" in printed and printed.count("33,42") == 2 * is_shown
    assert ">53,34<" in svg and (">33,42<" in svg) == is_shown
    for text in (printed, page):
        assert "Пропущенэкстремум" in text and ("Штриховая" in text) == is_shown


def test_the_xlsx_form_offers_the_shapes_and_is_read_back(asked, run):
    names = asked()
    (file,) = Path("out/forms").iterdir()
    sheet = (book := openpyxl.load_workbook(file)).active
    rows = [row for row in sheet.iter_rows() if "beams/1" in (row[KEY_COLUMN].value or "")]
    for name, row in zip(names, rows, strict=True):
        row[VALUE_COLUMN].value = ANSWERS.get(name)
    book.save(file)
    offers = [one.formula1 for one in sheet.data_validations.dataValidation]
    assert offers == ['"постоянная,наклонная,парабола ∩,парабола ∪"'] * 6
    assert lost(run, file) == {"M_AC_peak": "missed_extremum"}


@pytest.mark.parametrize("form", BOXES)
def test_a_word_sheet_is_read_back(asked, run, form):
    texts = iter([ANSWERS.get(name, "") for name in asked(f"--format docx --form {form}")])
    file = Path("out/sheets.docx")

    def filled(xml):
        return BOXES[form].sub(lambda box: box[0] + word_run(next(texts)), xml)

    file.write_bytes(edited(file.read_bytes(), "word/document.xml", filled))
    assert lost(run, file) == {"M_AC_peak": "missed_extremum"}


def test_a_scanned_answer_page_has_a_row_for_each_stretch_and_squares_for_its_shape(
    asked, room, run
):
    names = asked("--format html --form short")
    work = Bank([room.folder / "bank"]).work("beams").changed({"form": "short"})
    student = Student("Орлова Анна", "0437", "М-1")
    (boxes,) = paper.pages_of(work.assign(student).tasks, "ru")
    starts = [box.step for box in boxes if box.frame.x == 0]
    assert starts[1:7] == [
        "Q_A_right",
        "Q_C_right",
        "Q_BD",
        "M_AC_start",
        "M_C_right",
        "M_BD_start",
    ]
    texts = [(OWN | {"M_AC_shape": "парабола ∪"}).get(name, "") for name in names]
    Path("page.png").write_bytes(paper.saved([paper.handed_in(work, student, texts)], "PNG"))
    assert lost(run, "page.png") == {"M_AC_shape": "wrong_bulge"}


def test_the_option_is_frozen_when_the_work_is_issued(asked, room, run):
    assert "M_AC_shape" not in asked("--format html --no-diagrams")
    assert "M_AC_shape" not in asked()
    refused = run("sheets beams roster.csv -o out --diagrams")
    assert refused.code == 2 and "--reissue" in refused.err
    assert "M_AC_shape" in asked("--format html --reissue --personal")
    write_own(room)
    assert "M_AC_shape" in asked()


def test_moodle_is_refused_and_a_work_without_diagrams_is_told_so(asked, run):
    refused = run("export moodle beams -o quiz.xml")
    assert refused.code == 2 and "Moodle cannot mark a diagram" in refused.err
    assert not Path("quiz.xml").exists()
    told = run("sheets lab roster.csv -o out --format html --diagrams")
    assert told.code == 0 and "no bar, shaft, beam or frame" in told.err
