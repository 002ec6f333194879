import openpyxl
import pytest
from support.word_tables import write_tables

from problembank.bank.index import Bank
from problembank.bank.variants import VariantRule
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
        ("Номер строки;F;d\n1;10;20\n;г;е", "author.unknown_letter", 3),
    ],
)
def test_doubt_is_an_error(data, table, cause, row):
    with pytest.raises(InputError) as caught:
        data(table)
    assert (caught.value.notice.message.key, caught.value.notice.row) == (cause, row)


def test_columns_by_their_own_digits(data):
    rows = "".join(f"{n};{10 + n};{20 + n}\n" for n in range(10))
    assert data(f"Номер строки;F;d\n{rows};д;в")["37"] == (13, 27)
    assert data(f"Номер строки;F;d\n{rows};е;г", "letters: {г: tens}")["37"] == (17, 23)
    assert data(f"Предпоследняя цифра шифра;F;d\n{rows}")["37"] == (13, 23)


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


def test_three_digit_pattern_is_refused_but_a_stored_one_opens():
    with pytest.raises(ValueError, match="pattern"):
        VariantRule.model_validate("pattern:*###")
    assert VariantRule.model_validate({"pattern": "*###"}).variant("1234") == "34"


def test_one_id_in_two_folders(write, tmp_path):
    write(ROD, "a/rod/problem.yaml")
    used = write(ROD, "b/rod/problem.yaml")
    (notice,) = Bank([tmp_path / "a", tmp_path / "b"]).notices
    assert (notice.message.key, str(notice.file)) == ("bank.same_id", str(used))
    assert not Bank([tmp_path / "a", tmp_path / "a"]).notices
