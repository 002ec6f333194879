"""From a Responses download to marks, and on to the CSV for the gradebook."""

import csv
import io
import re
import zipfile
from xml.etree import ElementTree

import pytest
from support.moodle import exported, questions_in, visible_text

from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.base.errors import InputError
from problembank.reading.answers import read_answers
from problembank.reading.class_lists import read_class_list
from problembank.reading.moodle import split_parts
from problembank.services.classes.groups import GroupFilter
from problembank.services.collecting import answer_files
from problembank.services.issuing import enrolment
from problembank.services.issuing.class_lists import mentions_in
from problembank.store import open_store

HEADS = {
    "en": "Last name|First name|ID number|Email address|Status|Started|Grade/10.00",
    "ru": "Фамилия|Имя|Индивидуальный номер|Адрес электронной почты|Состояние|Тест начат"
    "|Оценка/10,00",
    "uk": "Прізвище|Ім'я|Ідентифікаційний номер|Електронна пошта|Стан|Розпочато|Оцінка/10,00",
}
COLUMNS = {
    "en": {"text": "Question {}", "parts": "Response {}", "right": "Right answer {}"},
    "ru": {"text": "Вопрос {}", "parts": "Ответ {}", "right": "Правильный ответ: {}"},
    "uk": {"text": "Питання {}", "parts": "Відповідь {}", "right": "Правильна відповідь {}"},
}
# Variant 37 has F = 47 kN, variant 05 has 15 kN.
LEVER_37 = ["94,94 мм.", "100", "300", "М12х1,5", "да", "0", "1e99", "= слева ＜a＞ }"]
BAR_37, BAR_05 = ["58,75", "117.5"], ["18.75", "37.5"]


def cell(parts, word="part"):
    return "; ".join(f"{word} {n}: {typed}" for n, typed in enumerate(parts, 1)).strip() or "-"


def attempt(*questions, number="210437", email="ivan@example.com", started="-", grade="-", **more):
    """A question is the list of its answers, or a mapping with `parts`, `text` and `right`."""
    asked = [one if isinstance(one, dict) else {"parts": one} for one in questions]
    return ["Петренко", "Іван", number, email, "Finished", started, grade], asked, more


class Teacher:
    def __init__(self, folder, bank, store):
        self.folder, self.bank, self.store = folder, bank, store
        self.work, self.notices = bank.work("kit"), []

    def text(self, problem, variant, quiz=False):
        """The question as a download has it."""
        task = self.bank.problem(problem).task(variant)
        (question,) = questions_in(exported("moodle-xml", self.work, tasks=[task])[0].content)
        text = re.sub("<[^>]+>", "\n", visible_text(question))
        return text.replace("]", f" | quiz {variant}]", 1) if quiz else text

    def download(self, *attempts, lang="en"):
        kinds = [kind for kind in COLUMNS[lang] if kind in attempts[0][1][0]]
        numbers = range(1, len(attempts[0][1]) + 1)
        rows = [
            HEADS[lang].split("|") + [COLUMNS[lang][k].format(n) for n in numbers for k in kinds]
        ]
        for person, asked, more in attempts:
            cells = [q[k] if k == "text" else cell(q[k], **more) for q in asked for k in kinds]
            rows.append(person + cells)
        path = self.folder / "responses.csv"
        with path.open("w", encoding="utf-8-sig", newline="") as stream:
            csv.writer(stream, lineterminator="\n").writerows(rows)
        return path

    def grade(self, *attempts, lang="en"):
        batch = read_answers([self.download(*attempts, lang=lang)])
        self.notices[:] = batch.notices
        with self.store.write() as db:
            graded = answer_files.grade(
                db, self.bank, self.work, batch.hand_ins, GroupFilter(), self.notices
            )
        return [one.result for one in graded.attempts]

    def enrol(self, text):
        (self.folder / "class.csv").write_text(text, "utf-8")
        students = mentions_in(read_class_list(self.folder / "class.csv"))
        with self.store.write() as db:
            enrolment.issue(db, self.bank, self.work, students, GroupFilter(), [])

    @property
    def said(self):
        return "\n".join(notice.text() for notice in self.notices)


@pytest.fixture
def teacher(tmp_path, kit_folder):
    with open_store(str(tmp_path / "marks.db")) as store:
        yield Teacher(tmp_path, Bank([kit_folder]), store)


def statuses(result):
    return {mark.quantity: str(mark.status) for mark in result.marks}


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("часть 1: 13,65 мм; часть 2: M16", ["13,65 мм", "M16"]),
        ("part 1: ; part 2: a; b; part 9: c; part 3:", ["", "a; b; part 9: c", ""]),
        (cell("abcdefghijkl", "частина"), list("abcdefghijkl")),
        ("-", []),
    ],
)
def test_splitting_a_cell(text, parts):
    assert split_parts(text) == parts


@pytest.mark.parametrize(("lang", "word"), [("en", "часть"), ("ru", "частина"), ("uk", "part")])
def test_a_ready_quiz_without_question_text(teacher, lang, word):
    (result,) = teacher.grade(attempt(LEVER_37, BAR_37, word=word), lang=lang)
    assert (result.assignment.student.record_book, result.score) == ("210437", 1)
    assert "own variant" in teacher.said


def test_follow_through_and_no_credit_for_a_dictated_choice(teacher):
    (result,) = teacher.grade(attempt([LEVER_37[0], *[""] * 7], ["50", "100"]))
    assert (statuses(result)["A"], statuses(result)["B"]) == ("wrong", "follow_through")
    assert result.score == pytest.approx((1.5 / 8 + 1 / 2) / 2)


def test_email_finds_the_student_in_moodles_grades_export(teacher):
    teacher.enrol(
        'Имя,Фамилия,"Индивидуальный номер","Учреждение (организация)",Отдел,'
        '"Адрес электронной почты","Итоговая оценка за курс (Значение)"\n'
        "Іван,Петренко,210437,,,Ivan@example.com,-\n"
    )
    stranger = attempt(LEVER_37, BAR_37, number="", email="other@example.com")
    (result,) = teacher.grade(attempt(LEVER_37, BAR_37, number=""), stranger)
    assert (result.assignment.student.record_book, result.score) == ("210437", 1)
    assert "row 3" in teacher.said and "other@example.com" in teacher.said


def test_the_latest_attempt_counts_however_the_report_was_sorted(teacher):
    (result,) = teacher.grade(
        attempt(LEVER_37, BAR_37, started="2 March 2027  1:05 PM"),
        attempt([], []),
        attempt(LEVER_37, ["1", "1"], started="2 марта 2027 12:30"),
        attempt(LEVER_37, ["2", "1"], started="28 лютого 2027 23:30"),
    )
    assert result.score == 1
    assert "row 3" in teacher.said and "no finished attempt" in teacher.said


def test_codes_place_shuffled_questions_among_foreign_ones(teacher):
    questions = [
        {"text": teacher.text("kit/2", "37", quiz=True), "parts": BAR_37},
        {"text": "Who invented the lever?", "parts": []},
        {"text": teacher.text("kit/1", "37", quiz=True), "parts": LEVER_37},
    ]
    (result,) = teacher.grade(attempt(*questions))
    assert result.score == 1 and "not marked: 1" in teacher.said


def test_a_random_draw_is_marked_on_the_questions_own_data(teacher):
    drawn = {"text": teacher.text("kit/2", "05"), "parts": BAR_05}
    (result,) = teacher.grade(attempt(drawn))
    assert [task.variant for task in result.assignment.tasks] == ["37", "05"]
    assert (statuses(result)["B"], result.flags) == ("correct", ())
    with pytest.raises(InputError, match="drew variant 06 of kit/2"):
        teacher.grade(attempt({"text": teacher.text("kit/2", "06"), "parts": ["20", "40"]}))


def test_of_two_draws_the_later_is_kept(teacher):
    draws = [{"text": teacher.text("kit/2", variant), "parts": BAR_05} for variant in ("06", "05")]
    (result,) = teacher.grade(*map(attempt, draws))
    assert statuses(result)["A"] == "correct" and "row 2" in teacher.said


def test_a_draw_takes_the_place_of_a_table_of_assignments(teacher):
    teacher.work = teacher.work.changed(
        {"problems": [], "assignment": {"37": ["kit/1"], "05": ["kit/2"]}}
    )
    (result,) = teacher.grade(attempt({"text": teacher.text("kit/2", "05"), "parts": BAR_05}))
    assert result.score == 1


def test_another_variants_ready_quiz_is_not_a_draw(teacher):
    (result,) = teacher.grade(attempt({"text": teacher.text("kit/2", "05", True), "parts": BAR_05}))
    assert statuses(result)["A"] == "wrong" and "05" in teacher.said


@pytest.mark.parametrize(
    "row",
    [
        attempt(BAR_37),
        attempt(BAR_37, LEVER_37),
        attempt([""] * 8, BAR_05, grade="6,00"),
        attempt({"parts": LEVER_37, "right": LEVER_37[1:2] * 8}, {"parts": [], "right": BAR_05}),
    ],
    ids=["other problems", "other order", "Moodle's score", "other keys"],
)
def test_what_cannot_be_the_ready_quiz_asks_for_the_question_text(teacher, row):
    with pytest.raises(InputError, match="tick “question text”"):
        teacher.grade(row)


def test_a_weak_attempt_is_not_trusted_among_draws(teacher):
    rows = [attempt([""] * 8, BAR_05, grade="6", number=number) for number in ("120", "130")]
    with pytest.raises(InputError, match="tick “question text”"):
        teacher.grade(*rows, attempt([""] * 8, ["1", "2"], grade="0"))


def test_right_answers_confirm_the_ready_quiz(teacher):
    keys = ["94,94", *LEVER_37[1:6], "1.0E+99", LEVER_37[7]]
    row = attempt({"parts": LEVER_37, "right": keys}, {"parts": BAR_37, "right": BAR_37})
    (result,) = teacher.grade(row, lang="ru")
    assert result.score == 1 and not teacher.notices


@pytest.mark.parametrize(
    ("old", "new", "parts", "cause"),
    [
        (r"\| \w{4}\]", "| 0000]", BAR_37, "asks for other values"),
        ("kit/2", "lab/2", BAR_37, "none of the quiz's questions"),
        ("kit/2", "kit/2", [*BAR_37, "1"], "another number of boxes"),
    ],
)
def test_a_question_that_is_not_todays_is_refused(teacher, old, new, parts, cause):
    with pytest.raises(InputError, match=cause):
        teacher.grade(
            attempt({"text": re.sub(old, new, teacher.text("kit/2", "37")), "parts": parts})
        )


def test_the_gradebook_csv(teacher):
    weak = attempt(
        [LEVER_37[0], *[""] * 7], ["-58,75", "<i>"], number="0937", email="b@example.com"
    )
    results = teacher.grade(attempt(LEVER_37, BAR_37), weak)
    absent = teacher.work.assign(Student("Орлова", "100"))
    (file,) = exported("moodle-grades", teacher.work, results=results, assignments=[absent])
    head, best, other = csv.reader(io.StringIO(file.content.decode("utf-8-sig")))
    assert len(head) == len(best) == len(other) == 5 and all([*best, *other])
    assert best[:4] == ["210437", "Петренко Іван", "ivan@example.com", "100"]
    assert (other[0], other[3]) == ("0937", "9.3")
    assert other[4].startswith("Результат предварительный.") and "знак" in other[4]
    assert best[4].startswith("Зачтено.")
    assert "<" not in other[4] and "58,75" not in other[4]


def test_an_address_column_with_a_gap_is_left_out(teacher):
    rows = attempt(LEVER_37, BAR_37), attempt(LEVER_37, BAR_37, number="937", email="")
    (file,) = exported("moodle-grades", teacher.work, results=teacher.grade(*rows))
    assert b"@" not in file.content


def test_grades_for_ready_quizzes_go_to_each_quizs_own_column(teacher):
    weak = attempt([LEVER_37[0], *[""] * 7], ["-58,75", ""], number="0937")
    results = teacher.grade(attempt(LEVER_37, BAR_37), weak)
    (file,) = exported("moodle-grades", teacher.work, results=results, options={"xml": True})
    rows = [[cell.text for cell in row] for row in ElementTree.fromstring(file.content)]
    assert [row[:3] for row in rows] == [["kit:37", "210437", "100.0"], ["kit:37", "0937", "9.3"]]
    assert rows[0][3].startswith("Зачтено.<br>1. Lever &amp; ")
    (file,) = exported("moodle-backup", teacher.work, assignments=[r.assignment for r in results])
    with zipfile.ZipFile(io.BytesIO(file.content)) as backup:
        for name in ("module", "grades"):
            assert b"<idnumber>kit:37<" in backup.read(f"activities/quiz_1/{name}.xml")
