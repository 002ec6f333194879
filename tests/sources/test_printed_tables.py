import openpyxl
import pytest
from support.word_tables import write_tables

from problembank.authoring.checking import check_problem
from problembank.bank.index import Bank
from problembank.base.errors import InputError

ROD = """
title: Rod
given: {F: kN, d: mm}
statement: A rod.
steps: [{name: sigma, formula: F / d^2, unit: MPa, ask: true}]
"""
TWO = {"01": (10, 20), "02": (15, 22)}


@pytest.fixture
def data(write, tmp_path):
    def data(table=None, more=""):
        write(ROD + more, "rod/problem.yaml")
        if table:
            write(table, "rod/variants.csv")
        problem = Bank([tmp_path]).problem("rod")
        return {v: tuple(problem.freeze(v)[n]["value"] for n in "Fd") for v in problem.variants}

    return data


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("Последняя цифра шифра 1 2\nF, кН 10 15\nd, мм 20 22", TWO),
        ("Остання цифра шифру;1;2\nF, кН;10;15\nd, мм;20;22", TWO),
        ("№ вар.;F, кН;d, мм;№ вар.;F, кН;d, мм\n1;10;20;2;15;22\n3;5;6", TWO | {"03": (5, 6)}),
        ("Таблица 1\nВеличина;Варианты;\n;1;2\nСила F, кН;10;15\nd, мм;20;22", TWO),
        ("Вариант;1;2\nF·10⁻³, Н;10;15\nd·10^3, м;20;22", TWO),
        ("Вариант;1;2\nF, 10⁴ Н;1;1,5\nd, 10^-2 м;2;2,2", TWO),
        ("Вариант;1;2\nF, кН;10;—\nd, мм;20;22", TWO | {"02": (0, 22)}),
        ("Вариант;1, 11;2–3\nF;10;15\nd;20;22", TWO | {"11": (10, 20), "03": (15, 22)}),
        ("Вариант;F;d\n1, 11;10;20\n2;15;22", TWO | {"11": (10, 20)}),
        ("Вариант;F;d\n1;10*;20\n2;15;22¹)\n3;»;то же", TWO | {"03": (15, 22)}),
        ("Вариант;F в кН;d см\n1;10;2\n2;15;2,2", TWO),
        ("Вариант;Сила;Размеры, см\n;F;d\n;10³ Н;\n1;10;2\n2;15;2,2", TWO),
        ("Вариант;;1;2\nкН;F;10;15\nРазмеры, см;d;2;2,2", TWO),
        ("№ п/п;F;d\n1;2;3\n1.;10;20\n2.;15;22", TWO),
        ("Вариант;F;d\n1;2;3\n2;15;22", TWO | {"01": (2, 3)}),
        ("Вариант;F, 10³ Н;d\n1;10;20\nВариант;d;F\n2;22;15", TWO),
        ("Вариант;1;2\nF;10;15\nВариант;2;1\nd;22;20", TWO),
        ('Вариант;F;d\n"1\n2";"10\n15";"20\n22"', TWO),
    ],
)
def test_printed_layouts(data, table, expected):
    assert data(table) == expected


@pytest.mark.parametrize(
    ("table", "cause", "row"),
    [
        ("Вариант;1;2\nF;10;15\nd;20;—", "author.dash_for_number", 3),
        ("Вариант;1;2\nF·10², кН;10;15\nd;20;22", "author.doubtful_power", 2),
        ("Вариант;1, 2;2, 3\nF;10;15\nd;20;22", "reading.repeated_variant", 1),
        ("Номер строки;F;d\n1;10;20\n;ж;е", "author.unknown_letter", 3),
        ("Номер строки;F;d\n1;10;20\n;а;б", "author.unknown_letter", 3),
        ("Номер строки;F;d\n1;10;20\n;д;", "reading.no_letter", 1),
        ("Вариант;F;l / d\n1;10;20", "reading.missing_name", 1),
        ("Вариант;2 F;d\n1;10;20", "reading.missing_name", 1),
        ('Вариант;F;d\n1;"10\n150";20', "author.not_a_number", 2),
        ("Вариант;F;d\n1;10;20\nВариант;F\n2;15", "reading.empty_cell", 4),
    ],
)
def test_doubt_is_an_error(data, table, cause, row):
    with pytest.raises(InputError) as caught:
        data(table)
    assert (caught.value.notice.message.key, caught.value.notice.row) == (cause, row)


def down(row):
    return "".join(row.format(n) + "\n" for n in range(10))


def across(cell):
    return "".join(";" + cell.format(n) for n in range(10))


ROWS = down("{0};1{0};2{0}")
NUMBERS, FORCES, SIZES = map(across, ("{}", "1{}", "2{}"))


@pytest.mark.parametrize(
    ("table", "variant", "expected"),
    [
        (f"Номер строки;F;d\n{ROWS};д;в", "37", (13, 27)),
        (f"Номер строки;F;d\n{ROWS}Буква;Г;e", "437", (14, 27)),
        (f"Номер строки;F;d\n;д;а\n{ROWS}", "437", (13, 24)),
        (f"Номер строки F d\n{ROWS}г е".replace(";", " "), "437", (14, 27)),
        (f"Номер строки{NUMBERS};\nF{FORCES};г\nd{SIZES};е", "437", (14, 27)),
        (f"Вариант{NUMBERS}\nF{FORCES};г\nd{SIZES};е".replace(";", " "), "437", (14, 27)),
        (f"Номер строки;{NUMBERS}\nF;г{FORCES}\nd;е{SIZES}", "437", (14, 27)),
        (f"Предпоследняя цифра шифра;F;d\n{ROWS}", "37", (13, 23)),
        (f"Цифра шифра;Последняя цифра;Предпоследняя цифра\n;F;d\n{ROWS}", "37", (17, 23)),
        (
            f"Предпоследняя цифра{NUMBERS}\nF{FORCES}\nПоследняя цифра{NUMBERS}\nd{SIZES}",
            "37",
            (13, 27),
        ),
        ("Третья с конца цифра;F;Последняя цифра;d\n" + down("{0};1{0};{0};2{0}"), "437", (14, 27)),
    ],
    ids=range(11),
)
def test_columns_by_their_own_digits(data, table, variant, expected):
    assert data(table)[variant] == expected


def test_other_letters_are_declared(data):
    assert data(f"Row;F;d\n{ROWS};a;b", "letters: {a: tens, b: units}")["37"] == (13, 27)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Вариант;F;d\n1;10*;20\n2;15;22", "footnote"),
        ("Вариант;F;d\n1;10/12;20\n2;15;22", "two_readings"),
        ("Размеры даны в см\nВариант;F;d\n1;10;20\n2;15;22", "unit_nearby"),
        ("По предпоследней цифре шифра\nВариант;F;d\n1;10;20\n2;15;22", "other_digit"),
        ("Вариант;F;d\n1;10;20\n3;15;22", "gaps"),
    ],
)
def test_check_warns_of_another_reading(data, tmp_path, table, cause):
    data(table)
    warnings = check_problem(Bank([tmp_path]), "rod").warnings
    assert [notice.message.key for notice in warnings] == [f"check.{cause}"]


def test_merged_cells(data, tmp_path):
    book = openpyxl.Workbook()
    for row in ["Вариант", 1, 2], ["F", 10], ["d", 20, 22]:
        book.active.append(row)
    book.active.merge_cells("B2:C2")
    (tmp_path / "rod").mkdir()
    book.save(tmp_path / "rod/variants.xlsx")
    assert data() == {"01": (10, 20), "02": (10, 22)}


def test_word_table_is_found_and_continued(data, tmp_path):
    texts = "Вариант;q 1;5", "Вариант;F;d 1;10;20", "2;15;22"
    tables = ([row.split(";") for row in text.split()] for text in texts)
    write_tables(tmp_path / "rod/variants.docx", *tables)
    assert data() == TWO


@pytest.fixture
def assigned(write, tmp_path):
    def assigned(table):
        for number in range(10):
            write(ROD, f"own/{number}/problem.yaml")
        write(table, "own/table.csv")
        write("assignment: table.csv", "own/work.yaml")
        return Bank([tmp_path]).work("own").problems_for("37")

    return assigned


def grid(corner, label="{0}"):
    rows = [label.format(a) + "".join(f";{a}, {b}" for b in range(10)) for a in range(10)]
    return "\n".join([corner + ";0;1;2;3;4;5;6;7;8;9", *rows])


def test_assignment_grid_and_ranges(assigned):
    assert assigned(grid("")) == assigned(grid("Варианты", "{0}0-{0}9")) == ["own/3", "own/7"]
    assert assigned(grid("последняя / предпоследняя")) == ["own/7", "own/3"]
    assert assigned("variant,problem\n00-29,1\n30-39,2,4") == ["own/2", "own/4"]
    with pytest.raises(InputError) as caught:
        assigned(grid("Последняя цифра"))
    assert caught.value.notice.message.key == "bank.grid_sides"


def test_word_looks_are_read(data, tmp_path):
    def run(text, look=""):
        return f"</w:t></w:r><w:r><w:rPr>{look}</w:rPr><w:t>{text}"

    lifted = run("4", '<w:position w:val="8"/>') + run(" Н")
    delta = run("d", '<w:rFonts w:ascii="Symbol"/>')
    other, catalogue = [["Вариант", "F"], [1, 99]], [[12, 120, 64, 5]]
    own = [["Вариант", f"F, 10{lifted}", delta, "d"], [1, 1, 3, 20], [2, "1,5", 4, 22]]
    write_tables(tmp_path / "rod/variants.docx", other, own, catalogue)
    assert data() == TWO


def test_a_word_file_of_one_byte_is_named(data, write):
    write(" ", "rod/variants.docx")
    with pytest.raises(InputError) as caught:
        data()
    assert caught.value.notice.text("en").count("variants.docx") == 1


def test_one_id_in_two_folders(write, tmp_path):
    write(ROD, "a/rod/problem.yaml")
    used = write(ROD, "b/rod/problem.yaml")
    (notice,) = Bank([tmp_path / "a", tmp_path / "b"]).notices
    assert (notice.message.key, str(notice.file)) == ("bank.same_id", str(used))
    assert not Bank([tmp_path / "a", tmp_path / "a"]).notices
