import re

from support.school import upload, visible

TWINS = "name,record_book,group\nOrlova,1149,M-1\nShevchuk,2249,M-1\n"


def test_the_page_warns_of_shared_data_and_a_tick_cures_it(teacher):
    assert "(Orlova = Shevchuk). Personal numbers" in visible(
        teacher.post("/issue", work="lab", list=upload(TWINS))
    )
    links = teacher.links(teacher.issue(TWINS, form="full", personal="on"))
    forces = [re.search(r"The force is ([\d,.]+)", visible(teacher.get(one)))[1] for one in links]
    assert len({"50", *forces}) == 3


def test_a_personal_class_leads_to_no_variants_numbers(teacher):
    page = teacher.issue(TWINS, form="full", personal="on")
    assert "variant=49" not in teacher.get(teacher.students(page)[0]).text
    assert "Shevchuk" in teacher.get(f"{page}/files/variants.csv").text
    questions = teacher.get(f"{page}/files/moodle.xml").text
    assert [questions.count(f"student-{number}") for number in ("1149", "2249")] == [2, 2]
