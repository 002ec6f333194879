import pytest
from support.libreoffice import saved_again
from support.notices import causes

from problembank.base.errors import InputError
from problembank.reading import form_layout as layout
from problembank.reading.answers import read_answers, resolve

FIRST, SECOND = "control-work/01", "control-work/15"
ASSIGNED = {FIRST: {"b_min": "mm", "b": "mm"}, SECOND: {"omega1": "rad/s", "b": "mm"}}
ANSWERS = {FIRST: {"b_min": "12,5"}, SECOND: {"omega1": "101"}}
LONG = "record_book;problem;quantity;answer\n"


def only(path, **options):
    batch = read_answers([path], **options)
    (hand_in,) = batch.hand_ins
    resolved = resolve(hand_in, ASSIGNED)
    assert (hand_in.record_book, batch.notices + resolved.notices) == ("0407", [])
    return resolved.answers


@pytest.mark.parametrize(
    "text",
    [
        f'record_book,problem,quantity,answer\n0407,{FIRST},b_min,"12,5"\n0407,{SECOND},omega1,101',
        "Ответы\n\nШифр;№ задачи;Величина;Ответ\n0407;1;b min;12,5\n0407;Задача 15;ω1;101\n",
        "Залікова книжка;Величина;Відповідь;Од. вим.\n0407;b_min;12,5;мм\n0407;omega1;101;рад/с\n",
        "record_book;quantity;answer\n0407;01.b_min;12,5\n0407;15.omega1;101\n",
        f"sep=;\nrecord_book;{FIRST} b_min;{SECOND}:omega1, rad/s\n" + '="0407";12,5;101\n',
        "№;ФИО;Шифр;01.b_min, мм;01.b;Задача 15: ω₁;Примечание\n1;Иванов;0407;12,5;;101;поздно\n",
        "Отметка времени;Номер зачётной книжки;1. b_min (ширина полосы), мм;15. omega1\n"
        "12.05.2024 10:00:00;0407;12,5;101\n",
        "record_book;problem;b_min;omega1\n0407;1;12,5;\n0407;15;;101\n",
        ";Задача 1;;Задача 15\nШифр;b_min;b;omega1;b\n0407;12,5;;101\n",
        "record_book;b_min;unit;omega1;omega1 unit\n0407;12,5;mm;101;rad/s\n",
    ],
)
def test_layouts_give_the_same_answers(write, text):
    assert only(write(text)) == ANSWERS


@pytest.mark.parametrize(
    ("text", "typed"),
    [
        ("record_book;quantity;answer;unit\n0407;b_min;1,25;см\n", "1,25 см"),
        ("record_book;quantity;answer;unit\n0407;b_min;1,25e-2;м\n", "1,25e-2 м"),
        ("record_book;quantity;answer;unit\n0407;b_min;12,5 мм;см\n", "12,5 мм"),
        ("record_book;quantity;answer;unit\n0407;b_min;12,5;—\n", "12,5"),
        ("record_book;01.b_min [cm]\n0407;1,25\n", "1,25 cm"),
        ("record_book;01.b_min, mm;Ед. изм.\n0407;1,25;см\n", "1,25 см"),
    ],
)
def test_a_separate_unit_goes_with_a_bare_number(write, text, typed):
    assert only(write(text)) == {FIRST: {"b_min": typed}}


def test_nothing_is_dropped_in_silence(write):
    rows = ["1;b;10", "1;b;11", "1;b;", "2;F;5", "2;M;6", "1;B;7", ";b;8"]
    path = write(LONG + "".join(f"0407;{row}\n" for row in rows))
    (hand_in,) = read_answers([path]).hand_ins
    resolved = resolve(hand_in, ASSIGNED, known=["control-work/02"])
    assert resolved.answers == {FIRST: {"b": "11"}}
    assert resolved.unassigned == {"control-work/02": {"F": "5", "M": "6"}}
    assert causes(resolved.notices) == [
        ("repeated_answer", 3),
        ("not_assigned", 5),
        ("not_asked", 7),
        ("which_problem", 8),
    ]


def test_another_variants_problems_take_one_warning(write):
    (hand_in,) = read_answers([write(LONG + "7;1;b;1\n7;02;F;2\n7;17;M;3\n7;17;F;4\n")]).hand_ins
    resolved = resolve(hand_in, ASSIGNED, known=["control-work/02", "control-work/17"])
    (notice,) = resolved.notices
    assert notice.row == 3
    assert (
        "another variant's, and were not marked: control-work/02, control-work/17" in notice.text()
    )


def test_problems_numbered_as_on_the_sheet(write):
    (hand_in,) = read_answers([write(LONG + "7;Задача 1;F;1\n7;2;M;2\n7;01;F;3\n")]).hand_ins
    resolved = resolve(hand_in, {"control-work/02": ["F"], "control-work/17": ["M"]})
    assert resolved.answers == {"control-work/02": {"F": "1"}, "control-work/17": {"M": "2"}}
    assert causes(resolved.notices) == [("by_place", 2), ("by_place", 3), ("not_assigned", 4)]


def test_problem_numbers_with_a_point(write):
    path = write(LONG + "7;2,3;F;1\n7;2.1;F;2\n7;mechanics/2.10;F;3\n")
    (hand_in,) = read_answers([path]).hand_ins
    resolved = resolve(hand_in, {"joints/2.3": ["F"], "joints/2.10": ["F"]})
    assert resolved.answers == {"joints/2.3": {"F": "1"}}
    assert list(resolved.unassigned) == ["2.1", "mechanics/2.10"]


def test_bad_rows_are_reported_and_the_rest_kept(write):
    batch = read_answers(
        [
            write(
                "name,record_book,problem,quantity,answer\n"
                'Ivanov,1,1,b,"10\nKoval,,1,b,11\nKoval,2,1,b,12,5\nKoval,2,1,,13\n'
                "Koval A.,1,1,b,14\nKoval,2,1,b,15\nIvanov I.,1,1,b_min,16\n,,1,b,17\n"
            )
        ]
    )
    assert [(s.record_book, s.name, [e.typed for e in s.entries]) for s in batch.hand_ins] == [
        ("1", "Ivanov", ['"10', "16"]),
        ("", "Koval", ["11"]),
        ("2", "Koval", ["12,5", "15"]),
        ("1", "Koval A.", ["14"]),
    ]
    assert causes(batch.notices) == [("rejoined", 4), ("no_quantity", 5), ("record_book_blank", 9)]


def test_a_bare_decimal_comma_does_not_shift_a_wide_row(write):
    batch = read_answers([write("record_book,01.b_min,01.b\n1,12,5,\n2,12,5,13\n3,12.5,13\n")])
    assert [hand_in.record_book for hand_in in batch.hand_ins] == ["3"]
    assert causes(batch.notices) == [("extra_cells", 2), ("extra_cells", 3)]


def test_a_number_with_and_without_its_zero_is_reported(write):
    batch = read_answers([write(LONG + "0407;1;b;1\n407;1;b_min;2\n")])
    assert causes(batch.notices) == [("maybe_lost_zero", 3)]


def test_short_step_names_are_not_taken_for_service_columns(write):
    (hand_in,) = read_answers([write("№;Шифр;n (rpm);N;i_d\n1;7;2;3;4\n")]).hand_ins
    assert [entry.quantity for entry in hand_in.entries] == ["n", "N", "i_d"]


def test_two_groups_may_share_a_number(write):
    text = "Группа;Шифр;Величина;Ответ\nМ-1;7;b;1\n;7;b_min;2\nМ-2;7;b;3\n"
    hand_ins = read_answers([write(text)]).hand_ins
    assert [(s.group, len(s.entries)) for s in hand_ins] == [("М-1", 2), ("М-2", 1)]


def test_unreadable_header_is_reported(write):
    batch = read_answers([write("record_book;01.b;Ширина полосы;?\n7;10;12;13\n")])
    assert causes(batch.notices) == [("column_skipped", 1)]
    resolved = resolve(batch.hand_ins[0], ASSIGNED)
    assert causes(resolved.notices) == [("which_problem", 2)]
    assert [entry.typed for _, entry in resolved.unmatched] == ["12"]


def form(issued="0407", shown="0407", unit="мм"):
    return [
        [layout.MARKER, "Контрольная работа, бланк"],
        [layout.field_key(layout.WORK, "control-work")],
        [layout.field_key(layout.NAME, "Иванов"), "Студент", "Иванов"],
        [layout.field_key(layout.RECORD_BOOK, issued), "Зачётная книжка", (shown, "@")],
        [layout.field_key(layout.VARIANT, "07"), "Вариант", "07"],
        ["", "Задача 1"],
        [layout.answer_key(FIRST, "b_min", "мм"), "Ширина", ("12,5", "@"), unit],
        [layout.answer_key(SECOND, "omega1", "рад/с"), "Скорость", ("101", "@"), "рад/с"],
    ]


@pytest.mark.parametrize(("issued", "shown"), [("0407", 407), ("0407", ""), ("", "0407")])
def test_form_knows_its_student(workbook, issued, shown):
    path = workbook(Form=form(issued, shown))
    (hand_in,) = read_answers([path]).hand_ins
    assert (hand_in.work, hand_in.variant, hand_in.name) == (
        "control-work",
        "07",
        "Иванов",
    )
    assert only(path) == ANSWERS


def test_form_with_a_changed_unit(workbook):
    assert only(workbook(Form=form(unit="см")))[FIRST] == {"b_min": "12,5 см"}


def test_answer_typed_over_the_unit(workbook):
    rows = form(unit="12,5")
    rows[6][layout.VALUE_COLUMN] = ""
    assert only(workbook(Form=rows)) == ANSWERS


def test_borrowed_form_is_reported(workbook):
    batch = read_answers([workbook(Form=form(shown="0512"))])
    assert batch.hand_ins[0].record_book == "0512"
    assert causes(batch.notices) == [("borrowed_form", 4)]


def test_folder_with_corrupt_and_foreign_files(workbook, write, tmp_path):
    good = workbook("in/b/good.xlsx", Form=form())
    write(good.read_bytes()[:900], "in/a.xlsx")
    write(b"lock", "in/~$good.xlsx")
    write(b"%PDF", "in/scan.pdf")
    workbook("in/c.xlsx", Form=form()[:6])
    batch = read_answers([tmp_path / "in", good])
    assert [hand_in.file for hand_in in batch.hand_ins] == [str(good)]
    assert causes(batch.notices) == [
        ("damaged", None),
        ("form_damaged", None),
        ("pdf", None),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LONG, ("no_answers", None)),
        ("name;record_book\nA;1\n", ("no_header", 1)),
        ("record_book;problem;answer\n1;1;1\n", ("no_header", 1)),
        (LONG + "2,10437E+11;1;b;1\n", ("record_book_rounded", 2)),
    ],
)
def test_nothing_to_mark_is_an_error(write, text, cause):
    path = write(text)
    with pytest.raises(InputError) as caught:
        read_answers([path], shown_as={path: "upload.csv"})
    assert (causes([caught.value.notice]), caught.value.notice.file) == ([cause], "upload.csv")


def test_a_missing_path_is_an_error_even_among_good_ones(write, tmp_path):
    with pytest.raises(InputError, match=r"gone\.csv: there is no such file"):
        read_answers([write(LONG + "1;1;b;1\n"), tmp_path / "gone.csv"])


@pytest.mark.parametrize("kind", ["xls", "ods", "csv:Text - txt - csv (StarCalc):59,34,76"])
def test_form_saved_again_by_libreoffice(workbook, kind):
    assert only(saved_again(workbook(Form=form()), kind)) == ANSWERS


@pytest.mark.parametrize("column", [0, 1, 2, 3])
def test_a_column_of_working_inserted_into_a_form(workbook, column):
    rows = form()
    for row in rows:
        row.insert(column, "2·5" if row[0].startswith(layout.ANSWER) else "")
    assert only(workbook(Form=rows)) == ANSWERS


def test_answers_beside_their_empty_boxes_are_in_doubt(workbook):
    rows = form()
    for row in rows[6:]:
        row.insert(layout.VALUE_COLUMN, "")
    (hand_in,) = read_answers([workbook(Form=rows)]).hand_ins
    assert resolve(hand_in, ASSIGNED).answers == ANSWERS
    assert hand_in.doubt.key == "reading.beside_boxes"


@pytest.mark.parametrize(("name", "other"), [("Коваль", "Коваль"), ("Иванов И. И.", None)])
def test_a_form_with_only_its_name_changed(workbook, name, other):
    rows = form()
    rows[2][layout.VALUE_COLUMN] = name
    (hand_in,) = read_answers([workbook(Form=rows)]).hand_ins
    assert (hand_in.record_book, hand_in.name) == ("0407", "Иванов")
    assert (hand_in.other and hand_in.other.name, bool(hand_in.doubt)) == (other, bool(other))


@pytest.mark.parametrize(
    ("sheets", "read"),
    [
        ({"Черновик": "1", "Ответы": "2", "Ответы (2)": "3"}, [("2", False)]),
        ({"Ответы": "", "Копия": "3"}, [("3", True)]),
        ({"A": "1", "B": "2"}, [("1", True), ("2", True)]),
        ({"A": "1", "B": "1"}, [("1", False)]),
    ],
)
def test_of_a_forms_copies_the_issued_sheet_counts(workbook, sheets, read):
    key = layout.answer_key(FIRST, "b")
    path = workbook(**{name: [*form()[:6], [key, "b", typed]] for name, typed in sheets.items()})
    batch = read_answers([path])
    assert [(one.entries[0].typed, bool(one.doubt)) for one in batch.hand_ins] == read
    assert causes(batch.notices) == [("scratch_copy", None)] * (len(sheets) - len(read))
