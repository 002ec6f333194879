"""The code rule in the browser. Row n has F = n + 1, read by the third-last digit."""

from support.school import boxes, visible

TABLE = "row,F\n" + "".join(f"{n},{n + 1}\n" for n in range(10)) + ",г"


def test_the_third_last_digit_reaches_the_students_page(desk, request):
    desk.write("bank/lab/1/variants.csv", TABLE)
    school, teacher = map(request.getfixturevalue, ("school", "teacher"))
    assert "The force is 5" in visible(teacher.get("/bank/lab/1?variant=437"))
    page = teacher.issue("name,record_book,group\nOrlova,210437,M-1\nShevchuk,210937,M-1\n")
    for link, force in zip(teacher.links(page), (5, 10), strict=True):
        student = school.visitor()
        assert f"The force is {force} " in visible(student.get(link))
        answers = {"A": 3 * force, "B": 7 * force, "C": 11 * 38, "D": 22 * 38}
        assert "100 %" in visible(student.post(link, boxes(answers), hand_in="all"))
    assert {"437", "937"} <= set(visible(teacher.get(page)).split())
