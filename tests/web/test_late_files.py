"""The late penalty on uploaded answers. Each of the four is a quarter, and lateness costs half."""

import pytest
from support.school import TERMS, hidden_fields, upload, visible

DEADLINE = "2020-01-10T10:00"
A, B, C, D = "0404,lab/1,A,15", "0404,lab/1,B,35", "0404,lab/2,C,55", "0404,lab/2,D,110"
LONG = "record_book,problem,quantity,answer,time\n"
WIDE = "Timestamp,record_book,A,B,C,D\n{},0404,15,35,55,110"
MOODLE = (
    "Last name,ID number,Status,Started,Completed,Grade/10.00,Response 1,Response 2\n"
    "Orlova,0404,Finished,9 January 2020 9:00 AM,{},-,"
    "part 1: 15; part 2: 35,part 1: 55; part 2: 110"
)


@pytest.fixture
def page(teacher):
    page = teacher.issue(deadline=DEADLINE)
    teacher.post(f"{page}/terms", TERMS, deadline=DEADLINE, late_penalty=50)
    return page


def send(teacher, page, text):
    preview = teacher.post(f"{page}/upload", preview="on", answers=upload(text))
    teacher.post(f"{page}/upload", hidden_fields(preview))
    return visible(preview)


@pytest.mark.parametrize(
    ("text", "score"),
    [
        (WIDE.format("10.01.2020 10:00:59"), 1),
        (WIDE.format("10.01.2020 10:01:00"), 0.5),
        (WIDE.format("02/01/2020 12:00"), 1),
        (WIDE.format("01/02/2020 12:00"), 1),  # It may be 2 January.
        (WIDE.format("soon"), 1),
        (MOODLE.format("10 January 2020 9:59 AM"), 1),
        (MOODLE.format("11 January 2020 9:59 AM"), 0.5),
        (LONG + f"{A},2020-01-09 12:00\n{B},2020-01-11 12:00\n{C},2020-01-12 12:00", 0.5),
    ],
)
def test_an_answer_pays_by_the_time_in_its_row(school, teacher, page, text, score):
    preview = send(teacher, page, text)
    assert school.desk.scores() == {"0404": score}
    assert ("carry the late penalty" in preview) == (score < 1)


def test_what_came_with_no_time_stays_free_and_an_extension_frees_the_rest(school, teacher, page):
    send(teacher, page, f"record_book,problem,quantity,answer\n{A}\n{B}")
    send(teacher, page, WIDE.format("01.01.2099 10:00:00"))
    assert school.desk.scores() == {"0404": 0.75}
    student = teacher.students(page)[0].rpartition("/")[2]
    teacher.post(f"{page}/extensions", student=student, extend_until="2100-01-01T10:00")
    assert school.desk.scores() == {"0404": 1}


def test_a_returned_problem_is_free_in_a_table_too(school, teacher, page):
    send(teacher, page, LONG + "0404,lab/1,A,1,2020-01-09 12:00")
    teacher.post(f"{teacher.students(page)[0]}/verdict", verdict="revise", problem="lab/1")
    send(teacher, page, LONG + "\n".join(f"{row},2020-02-20 12:00" for row in (A, B, C, D)))
    assert school.desk.scores() == {"0404": 0.75}
