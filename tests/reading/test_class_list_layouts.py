import pytest
from support.notices import causes

from problembank.reading.class_lists import read_class_list

ANNA, PETER = ("Орлова Анна", "210400"), ("Ёлкин Пётр", "210416")
BODY = "1;Орлова Анна;210400\n2;Ёлкин Пётр;210416\n"
SPLIT = "1;Орлова;Анна;210400\n2;Ёлкин;Пётр;210416\n"


def people(roster):
    return [(student.name, student.record_book) for student in roster.students]


def groups(roster):
    return [listing.groups for listing in roster.listings.values()]


@pytest.mark.parametrize(
    "text",
    [
        "№;Фамилия, имя;;Шифр\n" + SPLIT,
        "№;Студент;;Шифр\n;Фамилия;Имя;\n" + SPLIT,
        "№;Студент;;Шифр\n№;Фамилия;Имя;Шифр\n" + SPLIT,
        "№;Сведения;;Шифр\n;Фамилия;Имя;\n" + SPLIT,
        "№;ФИО;Номер\nп/п;;зачётной книжки\n" + BODY,
        "№;Прізвище, ім’я здобувача вищої освіти;Номер індивідуального навчального плану\n" + BODY,
        "№;ПІБ;Номер\n" + BODY,
        "Номер;ПІБ;ID\n" + BODY,
    ],
)
def test_layouts_of_the_header(write, text):
    roster = read_class_list(write(text))
    assert (people(roster), roster.notices) == ([ANNA, PETER], [])


@pytest.mark.parametrize(
    "footer",
    [
        ";Итого;420816",
        "Усього;;2",
        ";Всего студентов: 2;\n;Отлично;0\n;Не явились;1",
        ";Декан факультета;\n;Петров И.И.;\n;Староста группы;Орлова А.",
        ";;;Декан ______\nА (90-100);;1",
        "А (90-100);;1",
    ],
)
def test_totals_and_signatures_are_left_out_aloud(write, footer):
    roster = read_class_list(write(f"№;ФИО;Шифр\n{BODY}{footer}\n"))
    assert (people(roster), roster.refused) == ([ANNA, PETER], [])
    assert causes(roster.notices) == [("people.not_students", None)]


def test_a_student_is_never_taken_for_a_footer(write):
    text = "№;ФИО;Шифр\n1;Ким;210401\n;Итого;1\n;Декан;210402\n;Староста Иван;7\n4;Хорошо Анна;\n"
    roster = read_class_list(write(text))
    assert people(roster) == [("Ким", "210401"), ("Декан", "210402"), ("Староста Иван", "7")]
    assert causes(roster.refused) == [("record_book_blank", 6)]


@pytest.mark.parametrize(
    "form", [";Группа {};", "{};;", "Група:;{};", ";Список группы {} (очная);"]
)
def test_a_heading_names_its_group(write, form):
    first, second = form.format("МС-21"), form.format("МС-22")
    roster = read_class_list(write(f"№;ФИО;Шифр\n{first}\n1;A;01\n{second}\n1;B;01\n"))
    assert (groups(roster), roster.refused) == ([("МС-21",), ("МС-22",)], [])


@pytest.mark.parametrize(
    ("sheets", "expected"),
    [
        (["МС-21", "гр. 1234"], [("МС-21",), ("1234",)]),
        (["Механики", "Технологи"], [("Механики",), ("Технологи",)]),
        (["Лист1", "Sheet 2", "Аркуш3"], [(), (), ()]),
        (["МС-21"], [("МС-21",)]),
        (["Оценки"], [()]),
    ],
)
def test_a_sheet_names_its_group(workbook, sheets, expected):
    path = workbook(**{name: [["ФИО", "Шифр"], ["A", n + 1]] for n, name in enumerate(sheets)})
    assert groups(read_class_list(path)) == expected


@pytest.mark.parametrize(
    ("status", "is_gone"),
    [
        ("отчислена приказом № 5", True),
        ("відрахований", True),
        ("в академ. отпуске", True),
        ("академвідпустка", True),
        ("обучается", False),
        ("не отчислен", False),
        ("вышла из академ. отпуска", False),
        ("академическая стипендия", False),
    ],
)
def test_those_who_left_are_noticed(write, status, is_gone):
    roster = read_class_list(write(f"ФИО;Шифр;Примечание\nОрлова;01;{status}\n"))
    assert (roster.listings[0].absence is not None) == is_gone


def test_variants(write):
    roster = read_class_list(write("ФИО;Вариант\nA;7\nB;вар. 16\nC;-\nD;3 или 4\nE;1000\nF;437\n"))
    assert [listing.variant for listing in roster.listings.values()] == ["07", "16", "", "437"]
    assert causes(roster.refused) == [("people.not_a_variant", 5), ("people.not_a_variant", 6)]


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("№;ФИО\n1;Орлова Анна\n2;Ёлкин Пётр\n;Преподаватель\n;Петров И.И.\n", {}),
        ("Last Name,First Name,ДЗ\nDate,,1-Dec\nPoints,,100\nОрлова,Анна,\nЁлкин,Пётр,\n", {}),
        ("First name,Last name,ID number\nАнна,Орлова,\nПётр,Ёлкин,\n", {}),
        ("Орлова Анна\nЁлкин Пётр\n", {"name": "A"}),
    ],
)
def test_names_alone(write, text, columns):
    roster = read_class_list(write(text), columns=columns)
    assert people(roster) == [("Орлова Анна", ""), ("Ёлкин Пётр", "")]


def test_variants_that_are_letters_do_not_stop_a_list(write):
    roster = read_class_list(write("ФИО;Шифр;Вариант\nОрлова Анна;210400;Б\n"))
    assert (people(roster), causes(roster.notices)) == ([ANNA], [("people.variants_unused", None)])
