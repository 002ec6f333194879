"""Diagrams on the pages of a student and of the teacher."""

import re
from base64 import b64decode

import pytest
from support.beam import OWN, write_own
from support.school import hidden_fields, upload, visible

from problembank.base import entry_points

BUNDLED = entry_points.collections
CLASS_LIST = "name,record_book,group\nOrlova,0437,M-1\n"
MISSED = {f"beams/1:{name}": text for name, text in OWN.items() if name != "M_AC_peak"}


@pytest.fixture
def issue(school, teacher, monkeypatch):
    monkeypatch.setattr(entry_points, "collections", BUNDLED)
    write_own(school.desk)
    school.app = teacher.client.application = school.another_process()

    def issued(**terms):
        page = teacher.issue(CLASS_LIST, "beams", form="full", language="ru", **terms)
        return page, teacher.links(page)[0]

    return issued


def pictures(response):
    found = re.findall(r'base64,([^"]+)" alt="(?:Your diagram|Ваша эпюра)', response.text)
    return [b64decode(content).decode() for content in found]


def test_the_tick_is_offered_only_for_a_work_with_diagrams_and_is_off(school, teacher, issue):
    pages = [
        teacher.post("/issue", work=name, list=upload(CLASS_LIST)) for name in ("beams", "lab")
    ]
    assert all(map(hidden_fields, pages))
    assert [re.findall(r'name="diagrams" *(\w*)>', page.text) for page in pages] == [[""], []]
    assert pictures(school.visitor().get(issue()[1])) == []


@pytest.mark.parametrize(
    ("feedback", "is_ringed", "is_laid_over"),
    [("score", False, False), ("marks", True, False), ("solution", True, True)],
)
def test_the_picture_shows_no_more_than_is_disclosed(
    school, teacher, issue, feedback, is_ringed, is_laid_over
):
    page, link = issue(diagrams="on", feedback=feedback, attempt_limit=1)
    student = school.visitor()
    drafted = pictures(student.post(link, MISSED))[1]
    assert ">53,34<" in drafted and "33,42" not in drafted and "<circle" not in drafted
    handed_in = student.post(link, MISSED, hand_in="all")  # Blank extrema need no confirming.
    assert "Ответы приняты" in visible(handed_in)
    moments = pictures(handed_in)[1]
    assert ("<circle" in moments, ">33,42<" in moments) == (is_ringed, is_laid_over)
    assert ("33,42" in handed_in.text) == is_laid_over
    (redrawn,) = student.post(f"{link}/diagrams", {"beams/1:M_B": "-39"}).json.values()
    assert redrawn["alt"] == "Ваша эпюра M, кН·м: CB — от ? до −39."
    assert re.search(">33[.,]42<", pictures(teacher.get(teacher.students(page)[0]))[1])


def test_whatever_is_typed_is_drawn_or_left_out(school, issue):
    link = issue(diagrams="on")[1]
    odd = {"M_AC_start": "1e300", "M_C_left": "<b>", "M_AC_shape": "<i>", "M_AC_peak": "1e-320"}
    fields = {f"beams/1:{name}": text for name, text in odd.items()}
    student = school.visitor()
    assert student.post(f"{link}/diagrams", fields).json.keys() == {"M"}
    page = student.post(link, fields)
    assert len(pictures(page)) == 2 and "<i>" not in page.text
