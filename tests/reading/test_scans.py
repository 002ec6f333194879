"""Answer pages, filled in with a font's digits, then scanned or photographed."""

import io
import os
import subprocess
import sys
from base64 import b64decode
from dataclasses import replace
from random import Random
from types import SimpleNamespace

import numpy as np
import pytest
import zxingcpp
from PIL import Image
from pypdf import PdfWriter
from support import paper
from support.documents import ANNA, BORYS, Page, bar_work, word_parts

from problembank.base.errors import InputError
from problembank.exports.documents import pdf, web_page, word
from problembank.exports.documents.model import LEFT, TOP, Paragraph
from problembank.reading.scans import layout, pages, pictures
from problembank.reading.scans.page_code import page_code, parse_code
from problembank.reading.scans.pages import ScannedPage, Unplaced, notices_of, read_scan

STEPS = """\
  - {name: holds, label: Strong enough, check: n >= 2, ask: true}
  - {name: fits, label: Thin enough, check: s <= b, ask: true}
  - {name: bolt, label: Thread, choice: metric_threads}
  - {name: other, label: Second thread, choice: metric_threads}
  - {name: key, label: Key, choice: parallel_keys}
  - {name: bearing, label: Bearing, choice: tapered_bearings}
"""
# What is written in each box, and what it should be read as. None is ink that must be looked at.
WRITTEN = {
    "A": ("210", "210"),
    "sigma": ("-238,1", "-238.1"),
    "n": ("0.052", "0.052"),
    "holds": ("нет", "нет"),
    "fits": ("да|нет", None),
    "bolt": ("М24", "M24"),
    "other": ("М25", None),
    "key": ("12х8", "12x8"),
    "bearing": ("7308А", "7308А"),
    "x0": ("", ""),
    "x1": ("~47,5~52,5", "52.5"),
    "x2": ("~365~", None),
    "x3": ("1,1", "1.1"),
    "x4": ("1,2,3", None),
    "x5": ("86 ~47~5", None),
}
EXPECTED = {step: reading for step, (_, reading) in WRITTEN.items()}


def numbers(count):
    return "".join(f"  - {{name: x{n}, formula: n + {n}, ask: true}}\n" for n in range(count))


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    work = bar_work(tmp_path_factory.mktemp("bank"), more_steps=STEPS + numbers(6))
    assignment = work.assign(ANNA)
    (boxes,) = layout.pages_of(assignment.tasks, "ru")
    (blank,) = paper.printed(work, assignment)
    filled = paper.Pen(Random(1)).fill(blank, boxes, [WRITTEN[box.step][0] for box in boxes])
    return SimpleNamespace(work=work, assignment=assignment, boxes=boxes, blank=blank, page=filled)


def read(content, boxes=()):
    return list(read_scan("scan", content, lambda code: boxes))


def jpeg(picture, **settings):
    return paper.saved([picture], "JPEG", **settings)


def texts(page):
    return {r.step: r.text if r.is_clear else None for r in page.readings}


def causes(found):
    return [(page.number, page.cause.key.removeprefix("scans.")) for page in found]


def painted(page, place, shade=255):
    x, y, width, height = (round(paper.PIXELS * size) for size in place)
    x, y, page = x + LEFT * paper.PIXELS, y + TOP * paper.PIXELS, page.copy()
    page[y : y + height, x : x + width] = shade
    return page


@pytest.mark.parametrize("capture", [paper.scanned, paper.photographed])
@pytest.mark.parametrize("seed", [1, 2])
def test_every_kind_of_box_is_read_from_a_distorted_page(sheet, capture, seed):
    (page,) = read(jpeg(capture(sheet.page, Random(seed))), sheet.boxes)
    assert texts(page) == EXPECTED
    assert page.code == page_code("bars", sheet.assignment, 1)
    assert all(Image.open(io.BytesIO(r.picture)).width > 300 for r in page.readings)
    assert max(len(r.picture) for r in page.readings) < 8000


def test_an_empty_page_reads_as_blank_boxes(sheet):
    (page,) = read(jpeg(paper.photographed(sheet.blank, Random(3))), sheet.boxes)
    assert texts(page) == dict.fromkeys(WRITTEN, "")


@pytest.mark.parametrize("shade", [255, 60])
def test_a_box_under_glare_or_a_thumb_is_not_taken_for_blank(sheet, shade):
    hidden = painted(sheet.page, sheet.boxes[1].frame.grown(1), shade)
    (page,) = read(jpeg(hidden), sheet.boxes[:2])
    assert texts(page) == {"A": "210", "sigma": None}


def test_a_scanners_pdf_accounts_for_every_page(sheet):
    (other,) = paper.printed(sheet.work, sheet.work.assign(BORYS))
    text = np.full_like(other, 255)
    text[300:700] = other[500:900]
    smudged = painted(sheet.page, layout.CODE)
    cut = sheet.page[: len(other) // 2]
    stack = [np.rot90(other, 2), text, np.full_like(other, 250), smudged, cut, sheet.page]
    first, *lost, last = read(paper.saved([page[::2, ::2] for page in stack], "PDF"))
    assert [(p.number, p.code.record_book) for p in (first, last)] == [(1, "0402"), (6, "0401")]
    assert causes(lost) == [(2, "no_page"), (3, "blank"), (4, "no_code"), (5, "no_marks")]
    (line,) = notices_of(lost[3:])
    assert line.text().startswith("scan: page 5 is left out: it is the answer page of 0401")
    (line,) = notices_of([lost[1], replace(lost[1], number=7)])
    assert line.text() == "scan: pages 3, 7 are left out: the page is blank"


def test_two_pages_in_one_photo_keep_their_own_answers(sheet):
    (other,) = paper.printed(sheet.work, sheet.work.assign(BORYS))
    found = read(jpeg(np.hstack([other, sheet.page])), sheet.boxes[:1])
    assert {p.code.record_book: texts(p) for p in found} == {
        "0401": {"A": "210"},
        "0402": {"A": ""},
    }


def test_half_a_page_beside_a_whole_one_is_listed(sheet):
    (other,) = paper.printed(sheet.work, sheet.work.assign(BORYS))
    whole, half = read(jpeg(np.vstack([sheet.page, other[:900]])))
    assert whole.code.record_book == "0401" and "answer page of 0402" in half.cause.text("en")


def test_three_corner_marks_are_enough(sheet):
    (page,) = read(jpeg(painted(sheet.page, next(iter(layout.MARKS)).grown(1))), sheet.boxes[:2])
    assert texts(page) == {"A": "210", "sigma": "-238.1"}


def test_a_page_that_is_not_wanted_is_listed_with_the_cause(sheet):
    def refuse(code):
        raise InputError("reading.no_answers")

    (page,) = read_scan("scan", jpeg(sheet.page), refuse)
    assert isinstance(page, Unplaced)
    assert page.cause.key == "reading.no_answers"


@pytest.mark.parametrize("kind", ["PNG", "WEBP", "TIFF", "BMP"])
def test_kinds_of_picture(sheet, kind):
    count = 2 if kind == "TIFF" else 1
    found = read(paper.saved([sheet.page[::2, ::2]] * count, kind), sheet.boxes[:1])
    assert [texts(page) for page in found] == [{"A": "210"}] * count


def test_a_photo_is_turned_as_its_exif_says(sheet):
    exif = Image.Exif()
    exif[0x0112] = 5  # Mirrored as well as turned, which the marks alone would not undo.
    (page,) = read(jpeg(sheet.page.T, exif=exif), sheet.boxes[:1])
    assert texts(page) == {"A": "210"}


def test_an_iphones_format_opens():
    black_then_white = b64decode(
        "AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAVZtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAA"
        "AAAAAAAAAAAAACJpbG9jAAAAAERAAAEAAQAAAAABegABAAAAAAAAAB8AAAAjaWluZgAAAAAAAQAAABVpbmZlAgAA"
        "AAABAABodmMxAAAAAA5waXRtAAAAAAABAAAA1mlwcnAAAAC3aXBjbwAAAHhodmNDAQNwAAAAkAAAAAAAHvAA/P34"
        "+AAADwNgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAHroCQGEAAQArQgEBA3AAAAMAkAAAAwAAAwAeoCCBBZbqSSmu"
        "bgIaDAgAAAMAyAAAAwAIQGIAAQAHRAHBcrAiQAAAABNjb2xybmNseAABAA0ABoAAAAAUaXNwZQAAAAAAAABAAAAA"
        "QAAAABBwaXhpAAAAAAMICAgAAAAXaXBtYQAAAAAAAAABAAEEgQIDBAAAACdtZGF0AAAAGygBrwngIYU0pf//xRFS"
        "qzj/wdtTmFZv/+Pn/w=="
    )
    ((_, picture),) = pictures.pictures_in(black_then_white, pages.picture_kind(black_then_white))
    assert picture[:, :30].max() < 20 and picture[:, 34:].min() > 235


def test_files_that_cannot_be_used_are_named_with_the_cause(sheet, monkeypatch):
    photo, locked, writer = jpeg(sheet.page), io.BytesIO(), PdfWriter()
    writer.add_blank_page(100, 100)
    writer.encrypt("secret")
    writer.write(locked)
    for content, cause in [
        (b"", "not_a_scan"),
        (photo[:5000], "damaged"),
        (b"%PDF-1.7 and no more", "damaged"),
        (b"\x00\x00\x00\x18ftypheic", "damaged"),
        (locked.getvalue(), "password"),
        (jpeg(np.zeros((1, 9000), np.uint8)), "no_page"),
    ]:
        assert causes(read(content)) == [(None, cause)]
    two = paper.saved([sheet.page[::9, ::9]] * 2, "PDF")
    for limit, content, expected in [
        ("MAX_PIXELS", photo, [(None, "too_many_pixels")]),
        ("MAX_PIXELS", two, [(1, "too_many_pixels"), (2, "too_many_pixels")]),
        ("MAX_PAGES", two, [(None, "page_count")]),
        ("MAX_BYTES", photo, [(None, "too_large")]),
    ]:
        with monkeypatch.context() as patch:
            patch.setattr(pictures, limit, 1)
            assert causes(read(content)) == expected


def test_without_the_extra_one_line_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "zxingcpp", None)
    with pytest.raises(InputError, match=r'^scan: .* pip install "problembank\[scan\]"$'):
        read(b"%PDF-")


OFFLINE = """
import os, sys
def watch(event, arguments):
    if event.startswith("socket.") and event != "socket.gethostname":  # Asked by `platform`.
        os._exit(3)
    if event == "import" and arguments[0] == "onnxruntime":
        print("telemetry off:", os.environ.get("ORT_DISABLE_TELEMETRY"))
sys.addaudithook(watch)
from problembank.reading.scans import layout, pages
print(sorted({"cv2", "PIL", "onnxruntime"} & set(sys.modules)))
box = layout.Box("", "", "", layout.Rect(*map(float, sys.argv[1:])), "number")
(page,) = pages.read_scan("", sys.stdin.buffer.read(), lambda code: (box,))
print(page.readings[0].text, "rapidocr" in sys.modules)
"""


def test_reading_opens_no_socket_and_loads_its_libraries_late(sheet):
    command = [sys.executable, "-c", OFFLINE, *map(str, sheet.boxes[0].frame)]
    settings = {name: value for name, value in os.environ.items() if not name.startswith("ORT_")}
    run = subprocess.run(command, input=jpeg(sheet.page), capture_output=True, env=settings)
    assert run.stdout.decode().splitlines() == ["[]", "telemetry off: 1", "210 False"]


def test_the_reader_is_told_the_same_whatever_the_key(sheet):
    other = sheet.work.assign(BORYS)
    assert other.tasks[0].trace["sigma"] != sheet.assignment.tasks[0].trace["sigma"]
    assert layout.pages_of(other.tasks, "ru") == [sheet.boxes]


def test_the_code_names_the_page_and_opens_nothing(sheet):
    linked = replace(sheet.assignment, link="https://example.org/a/token")
    (found,) = zxingcpp.read_barcodes(paper.printed(sheet.work, linked)[0])
    marker, page, _, _, *names = found.bytes.decode().split("|")
    assert (marker, page, names) == ("PB1", "1", ["bars", "МТ-21", "0401"])
    assert [parse_code(text) for text in (linked.link, "PB1|0|a|b|c|d|e", "PB1|1")] == [None] * 3


def test_the_code_tells_other_boxes_and_other_data(sheet, tmp_path):
    own = page_code("bars", sheet.assignment, 1)
    other_data = page_code("bars", sheet.work.assign(BORYS), 1)
    other_boxes = page_code("bars", bar_work(tmp_path).assign(ANNA), 1)
    assert (other_data.layout == own.layout, other_data.data == own.data) == (True, False)
    assert (other_boxes.layout == own.layout, other_boxes.data == own.data) == (False, True)
    long = page_code("робота|" * 9, sheet.assignment, 1)
    assert parse_code(long.text).is_of("робота|" * 9) and not long.is_of("робота|" * 8)


def test_a_page_holds_56_boxes_and_the_rest_go_on(tmp_path):
    work = bar_work(tmp_path, more_steps=numbers(54))
    assignment = work.assign(ANNA)
    boxes = layout.pages_of(assignment.tasks, "en")
    document = paper.document(work, assignment, "en", [Paragraph("The problems.")])
    _, *blanks = paper.pages_of_pdf(next(pdf.write_all([document], int)))
    assert [len(page) for page in boxes] == [56, 1]
    last = [page[-1:] for page in boxes]
    filled = map(paper.Pen(Random(1)).fill, blanks, last, (["56"], ["57"]))
    found = read_scan("", paper.saved(list(filled), "PDF"), lambda code: last[code.page - 1])
    assert [texts(page) for page in found] == [{"x52": "56"}, {"x53": "57"}]


@pytest.mark.parametrize("writer", [word, web_page])
def test_the_page_of_a_word_or_web_document_scans_too(sheet, writer):
    content = next(writer.write_all([paper.document(sheet.work, sheet.assignment)], int))
    if writer is word:
        png = word_parts(content)["word/media/0.png"]
    else:
        png = b64decode(dict(Page(content).attributes)["src"].partition(",")[2])
    size = layout.WIDTH * paper.PIXELS, layout.HEIGHT * paper.PIXELS
    blank = np.pad(Image.open(io.BytesIO(png)).convert("L").resize(size), 200, constant_values=255)
    filled = paper.Pen(Random(2)).fill(blank, sheet.boxes[:1], ["37,5"], origin=(20, 20))
    (page,) = read(jpeg(paper.scanned(filled, Random(2))), sheet.boxes[:1])
    assert isinstance(page, ScannedPage) and texts(page) == {"A": "37.5"}


def test_pages_already_printed_keep_their_places_and_digests(sheet):
    assert page_code("bars", sheet.assignment, 1).text == "PB1|1|736847|d4c299|bars|МТ-21|0401"
    assert sheet.boxes[5].frame == pytest.approx((44.5, 50.8, 41.5, 9))
