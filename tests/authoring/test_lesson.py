"""The examples of the authoring lessons, taken from the pages themselves."""

import re
from pathlib import Path

import pytest
from support.documents import squeezed, text_of
from support.word_tables import write_tables

DOCS = Path(__file__).parents[2] / "docs"
BLOCK = re.compile(
    r"(?:^(Add to |Допишите в )?`([\w./]+)`:\n\n)?(?:^```(\w+)\n(.*?)^```|((?:^\|[^\n]*\n)+))",
    re.MULTILINE | re.DOTALL,
)
ENGLISH = "Anna Koval", "Pin in double shear", "12 kN", "Pin diameters", "Hooke", "fillet welds"
RUSSIAN = "Коваль Анна", "Расчёт пальца", "12 кН", "Диаметры пальцев", "Гука", "флангов"


def follow(page, run, warning):
    """Write each file and run each command. Yield the exit codes."""
    for adds, name, language, text, table in BLOCK.findall(page.read_text("utf-8")):
        if language == "console":
            for session in text.split("$ problembank ")[1:]:
                command, *shown = session.splitlines()
                said = run(command)
                assert set(shown) <= {line.strip() for line in said.text.splitlines()}, said.text
                if command.startswith("check"):
                    assert said.text.count(warning) == session.count(warning), said.text
                yield said.code
        elif name and table:
            heading, _, *rows = (line.split("|")[1:-1] for line in table.splitlines())
            write_tables(Path(name), [heading, *rows])
        elif name:
            Path(name).parent.mkdir(exist_ok=True)
            with Path(name).open("a" if adds else "w", encoding="utf-8") as file:
                file.write(text)


@pytest.mark.parametrize(
    ("page", "lang", "warning", "phrases"),
    [("authoring.md", "en", "Warning", ENGLISH), ("authoring.ru.md", "ru", "Внимание", RUSSIAN)],
    ids=["en", "ru"],
)
def test_the_lesson_goes_from_nothing_to_sheets(run, monkeypatch, page, lang, warning, phrases):
    monkeypatch.setenv("PROBLEMBANK_LANG", lang)
    assert list(follow(DOCS / page, run, warning)) == [0, 0, 1, 0, 0, 0, 0, 0, 0]

    sheets = text_of("sheets.pdf", Path("sheets/sheets.pdf").read_bytes())
    for phrase in phrases:
        assert squeezed(phrase) in sheets
    test = text_of("sheets.html", Path("test/sheets.html").read_bytes())
    assert squeezed(phrases[1]) in test
    assert "mechanics/1.2" in test
    assert squeezed(phrases[-1]) not in test
