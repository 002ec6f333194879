"""What a question tells the student holds for its keys and for its boxes."""

import re

import pytest
from support.moodle import exported, fields_of, questions_in, visible_text
from support.own_problems import write_problem
from support.problems import BANK

from problembank.bank.index import Bank
from problembank.exports.moodle.hints import hint
from problembank.wording import fields

CHOICE = "- {name: k, choice: {from: 1, to: 3}, default: 2%s}\n"
USES_IT = "- {name: x, formula: k * F / kN, ask: true}\n"
_FREEDOM = re.compile(
    r"в любую сторону|[Вв]ыберите (?!ответ)|Берите (?:с запасом|диаметр)|[Вв]ернитесь|измените"
    r"|увеличьте|уменьшите|смените|Предпочтительно|Обычно берут|до минуты|∞"
)


@pytest.fixture
def own(tmp_path):
    def own(steps, lang="en", **keys):
        write_problem(tmp_path, steps, **keys)
        work = Bank([tmp_path]).work_of(["own/1"])
        (file,) = exported("moodle-xml", work, lang, tasks=work.tasks(["00"]))
        return questions_in(file.content)[0]

    return own


@pytest.fixture(scope="module")
def lever(kit):
    return visible_text(
        questions_in(exported("moodle-xml", kit, tasks=kit.tasks(["00"]))[0].content)[0]
    )


@pytest.mark.parametrize(
    ("steps", "gone", "kept"),
    [
        (CHOICE % ", note: Pick it as you like." + USES_IT, "you like", "Take 2."),
        (CHOICE % ", ask: false, note: It is usual." + USES_IT, "Choose", "Take 2. It is usual."),
        (
            "- {name: z, standard: whole, of: F / (3 * kN), round: either, ask: true,"
            " note: Either way will do.}",
            "ither",
            "taking the nearest",
        ),
        (
            "- {name: z, standard: whole, of: F / (3 * kN), ask: true, note: Count the spare.}",
            "nearest",
            "Count the spare.",
        ),
        (
            CHOICE % ""
            + "- {name: ok, check: k > 1, ask: true, note: See table 2. If not raise k.}",
            "raise k",
            "See table 2.",
        ),
        (
            "- {name: ok, check: F > kN, ask: true, note: If equal say no.}",
            "Take",
            "If equal say no.",
        ),
    ],
)
def test_a_note_stays_unless_it_is_about_what_the_question_decides(own, steps, gone, kept):
    text = visible_text(own(steps))
    assert kept in text and gone not in text


@pytest.mark.parametrize(
    ("lang", "note", "kept"),
    [
        ("en", "Give it to 0.01° or to a minute.", "Give it to 0.01°."),
        ("en", "It is acute. Write degrees and minutes.", "It is acute."),
        ("ru", "Запишите до 0,01° или до минуты.", "Запишите до 0,01°."),
        ("ru", "Угол острый. Пишите так: 12°30′.", "Угол острый."),
        ("uk", "Записуйте до 0,01° або до мінути.", "Записуйте до 0,01°."),
    ],
)
def test_angles_are_asked_in_decimal_degrees(own, lang, note, kept):
    step = f"- {{name: a, formula: atan(F / kN), unit: deg, ask: true, note: '{note}'}}"
    text = visible_text(own(step, lang))
    assert f"{kept}</div>" in text
    assert re.search(r"\[box\] ° \((in decimal|в градусах, десят|у градусах, десят)", text)


@pytest.mark.parametrize(
    ("share", "order"),
    [(2.45, "rounded down"), (2.498, "Take 24."), (2.4, r"whole number nearest to \(x\)")],
)
def test_a_choice_at_the_edge_of_its_rounding_leaves_no_doubt(own, share, order):
    steps = f"""
    - {{name: x, formula: {share} * F / kN, ask: true}}
    - {{name: z, choice: {{from: floor(x), to: ceil(x)}}, step: 1, default: floor(x)}}
    - {{name: twice, formula: 2 * z, ask: true}}
    """
    question = own(steps)
    assert order in visible_text(question) and "up or down" not in visible_text(question)
    assert [fields_of(question)[1].mark(typed)[0] for typed in (48, 50)] == [1, 0]


def test_no_bundled_hint_offers_what_the_question_has_decided():
    found, on_paper = set(), 0
    for problem in map(BANK.problem, BANK.problem_ids):
        trace = problem.task(problem.variants[-1]).trace
        for field in fields(trace, "ru", fixed=True):
            on_paper += bool(_FREEDOM.search(field.hint))
            if _FREEDOM.search(text := hint(field, trace, "ru")):
                found.add((problem.id, field.name, text))
    assert on_paper > 50 and found == set()


def test_tables_come_before_the_boxes_and_nothing_is_grey(lever):
    assert lever.rindex("</details>") < lever.index("[box]")
    assert "<strong>Примите 2,02.</strong>" in lever
    assert not re.search(r"text-muted|text-secondary|[;\"]color:|opacity", lever)


def test_each_kind_of_box_has_its_own_instruction(own, lever):
    assert lever.count("[box] (обозначение, как в таблице)") == 1
    assert "Числа вводите" in lever and "только число" not in lever
    thread = "- {name: thread, select: threads, where: thread.d >= 11 * mm, ask: true}"
    alone = own(thread, files={"tables/threads.csv": "name,d [mm]\nM10,10\nM16,16\n"})
    assert "designation" in visible_text(alone) and "numbers" not in visible_text(alone)
