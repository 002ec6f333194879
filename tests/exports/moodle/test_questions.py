import base64
import re
import shutil
from xml.etree import ElementTree

import pytest
from support.moodle import exported, fields_of, questions_in, typed_key, visible_text
from support.own_problems import write_problem
from support.problems import BANK, marks

from problembank.bank.index import Bank
from problembank.base.errors import InputError
from problembank.exports.moodle import questions
from problembank.marks.keys import boxes
from problembank.services.exporting.questions import every_question
from problembank.wording.quantities import as_typed


def xml_of(work, *variants, lang="ru", **options):
    return exported("moodle-xml", work, lang, tasks=work.tasks(variants), options=options)


@pytest.fixture(scope="module")
def lever(kit):
    return questions_in(xml_of(kit, "00")[0].content)[0]


@pytest.fixture(scope="module")
def box(lever):
    names = ["need", "size", "load", "thread", "strong", "rest", "life", "side"]
    return dict(zip(names, fields_of(lever), strict=True))


def own_boxes(tmp_path, steps, **work_keys):
    write_problem(tmp_path, steps)
    work = Bank([tmp_path]).work_of(["own/1"], **work_keys)
    return fields_of(questions_in(xml_of(work, "00")[0].content)[0])


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("need", [20.2, 19.8, 20.6], [19.79, 20.61]),
        ("size", [25, 20], [32, 16, 25.1]),
        ("load", [75, 60, 61.2], [96, 48, 67]),
        ("thread", ["M12×1.5", "М12х1,5", "m12x1.5", "M 12 x 1,5", "M12*1.5"], ["M16", "M1201.5"]),
        ("strong", ["да"], ["нет"]),
        ("rest", [0, "-0.0"], [0.1]),
        ("life", ["1e99"], [7, 0]),
        ("side", ["= слева ＜a＞ }"], ["справа"]),
    ],
)
def test_what_each_box_accepts(box, name, right, wrong):
    assert [box[name].mark(typed)[0] for typed in right] == [1] * len(right)
    assert [box[name].mark(typed)[0] for typed in wrong] == [0] * len(wrong)


def test_weights_are_whole_and_in_proportion(box):
    assert [field.weight for field in box.values()] == [3, 2, 2, 2, 2, 1, 2, 2]


def test_mistakes_get_their_feedback_and_credit(box):
    assert box["need"].mark(10) == (0.5, r"No {k} ~ #1 &amp; 50% = \(a_{1}\)")
    assert "знак" in box["need"].mark(-20.2)[1]
    assert "приставки" in box["load"].mark(75000)[1]


def test_away_from_an_edge_the_other_neighbour_is_a_mistake(kit):
    size, load = fields_of(questions_in(xml_of(kit, "01")[0].content)[0])[1:3]
    credit, feedback = size.mark(20)  # The need is 22.22 mm.
    assert credit == 0 and feedback
    assert (load.mark(75)[0], load.mark(60)[0]) == (1, 0)


def test_rounding_either_way_is_followed_only_from_the_nearest(tmp_path):
    steps = """
    - {name: z, standard: whole, of: F / (3 * kN), round: either, ask: true}
    - {name: twice, formula: 2 * z, ask: true}
    """
    z, twice = own_boxes(tmp_path, steps)
    assert [z.mark(n)[0] for n in (2, 3, 4, 5)] == [0, 1, 1, 0]
    assert [twice.mark(n)[0] for n in (6, 8)] == [1, 0]


def test_two_edges_combine(tmp_path):
    steps = """
    - {name: a, standard: [10, 20], of: 1.001 * F / kN, round: up, ask: true}
    - {name: b, standard: [100, 300], of: 10.01 * F / kN, round: up, ask: true}
    - {name: total, formula: a + b, ask: true}
    """
    total = own_boxes(tmp_path, steps)[2]
    assert [total.mark(n)[0] for n in (320, 310, 120, 110, 220)] == [1, 1, 1, 1, 0]


def test_the_work_sets_the_tolerance(tmp_path):
    (only,) = own_boxes(tmp_path, "- {name: x, formula: F, unit: kN, ask: true}", tolerance="5%")
    assert [only.mark(n)[0] for n in (10.5, 10.51)] == [1, 0]


def test_a_problem_of_choices_alone_is_refused(tmp_path):
    with pytest.raises(InputError, match="nothing but free choices"):
        own_boxes(tmp_path, "- {name: x, choice: [1, 2]}")


def test_the_text_dictates_choices_and_gives_no_key_away(lever, box):
    text = visible_text(lever)
    assert "Примите 2,02" in text and "1e99" in text and "∞" not in text
    assert not re.search(r"20[.,]2|\b75\b", text)
    assert "20,2" in lever.findtext("generalfeedback/text")
    # A box is as wide as its longest answer.
    widths = {
        max(len(a[0].split(":")[0]) for a in box[n].answers) for n in ("rest", "need", "life")
    }
    assert len(widths) == 1


@pytest.mark.parametrize(
    ("choice", "hint"),
    [
        ("choice: [50, 100, 200]", r"ближайшее к \(x\) (50; 100; 200)"),
        ("choice: {from: 1, to: 200}, step: 10", r"ближайшее к \(x\) значение, кратное 10"),
        ("choice: {from: 1, to: 200}", r"Примите \(x\)"),
        ("choice: [50, 120, 200]", "Примите 120"),
        ("choice: [98.4, 100]", "Примите 100"),
    ],
)
def test_a_dictated_value_does_not_fill_in_the_box_before_it(tmp_path, choice, hint):
    estimate = "- {name: x, formula: 9.93 * F / kN, ask: true}"
    write_problem(tmp_path, f"{estimate}\n- {{name: d, {choice}, default: x}}")
    (question,) = questions_in(xml_of(Bank([tmp_path]).work_of(["own/1"]), "00")[0].content)
    assert hint in visible_text(question)


def test_the_infinity_hint_is_there_for_finite_keys_too(kit):
    assert "1e99" in visible_text(questions_in(xml_of(kit, "90")[0].content)[0])


def test_text_stays_text(lever):
    source = lever.findtext("questiontext/text")
    assert not any(active in source for active in ("f(y)", "{1:NM", "{#1}", "<b>"))
    assert source.count("@@PLUGINFILE@@") == 1
    assert r"f(y), {1:NM:=5}, {#1}, <b>, ]]>, @@PLUGINFILE@@ and \(\frac{a}{b}\)" in visible_text(
        lever
    )


def test_figure_and_tables_go_with_the_text_and_diagrams_with_the_solution(lever):
    for part, width in (("questiontext", b'width="9"'), ("generalfeedback", b'width="7"')):
        (file,) = lever.findall(f"{part}/file")
        assert width in base64.b64decode(file.text)
        assert f'src="@@PLUGINFILE@@/{file.get("name")}"' in lever.findtext(f"{part}/text")
    assert re.search("<details.*<td>M16<td>16", visible_text(lever))


def test_a_category_per_problem_and_a_tag_per_variant(kit):
    root = ElementTree.fromstring(xml_of(kit, "00", "37")[0].content)
    assert [q.findtext("category/text") or q.findtext("tags/tag/text") for q in root] == [
        *('$course$/top/Kit ‹1› & a//b/1. Lever & "pin"', "variant-00", "variant-37"),
        *("$course$/top/Kit ‹1› & a//b/2. Bar", "variant-00", "variant-37"),
    ]


def test_split_files_are_whole_and_under_the_limit(kit):
    variants = [f"{n:02d}" for n in range(8)]
    files = xml_of(kit, *variants, max_bytes=15_000)
    assert len(files) > 2 and all(len(file.content) <= 15_000 for file in files)
    assert all(ElementTree.fromstring(f.content)[0].get("type") == "category" for f in files)
    found = [q.findtext("idnumber") for file in files for q in questions_in(file.content)]
    assert found == [f"kit/{problem}:{variant}" for problem in "12" for variant in variants]
    with pytest.raises(InputError, match="--max-size"):
        xml_of(kit, "00", max_bytes=1000)


@pytest.mark.parametrize("name", BANK.problem_ids)
def test_bundled_keys_agree_with_the_grader(name):
    """The key earns everything, a spoiled one does not, and the ends of a band are the grader's."""
    work, problem = BANK.work_of([name]), BANK.problem(name)
    task, lang = problem.task(problem.variants[-1]), problem.language
    (question,) = questions_in(exported("moodle-xml", work, lang, tasks=[task])[0].content)
    fields, steps = fields_of(question), boxes(task.trace)

    def credits(factor):
        typed = typed_key(task, lang, factor)
        return [field.mark(text)[0] for field, text in zip(fields, typed, strict=True)]

    assert min(credits(1)) == 1 > min(credits(1.2))
    key = {step.name: as_typed(step, "ru") for step in task.trace.asked}
    measured = [pair for pair in zip(steps, fields, strict=True) if pair[0].is_measured]
    for step, field in measured[:1] + measured[-1:]:
        keys = [tuple(map(float, a[0].split(":"))) for a in field.answers if a[1] == 1]
        centre, band = max(keys) if step.kind == "iterate" else keys[0]
        if 0 < band < abs(centre):
            inside, outside = (
                marks(task, key | {step.name: f"{centre + band * k:.9e}"})[step.name].credit
                for k in (0.99, 1.3)
            )
            assert inside == 1 > outside


@pytest.mark.parametrize("form", ["full", "short"])
def test_two_processes_write_what_one_does(kit_folder, monkeypatch, form):
    monkeypatch.setattr(questions, "cores", lambda: 2)
    monkeypatch.setattr(questions, "_WORTH_A_PROCESS", 1)
    table = {"00": ["kit/2"], "01": ["kit/1", "kit/2"], "02": ["kit/1"]}
    work = (bank := Bank([kit_folder])).work("kit")
    work = work.changed({"problems": [], "assignment": table, "form": form})
    alone = xml_of(work, *table, max_bytes=12_000)
    assert len(alone) > 1 and every_question(bank, work, "ru", 12_000) == alone


def test_a_fault_keeps_its_words_on_the_way_from_another_process(tmp_path, monkeypatch):
    monkeypatch.setattr(questions, "cores", lambda: 2)
    monkeypatch.setattr(questions, "_WORTH_A_PROCESS", 1)
    folder = write_problem(tmp_path, "- {name: x, choice: [1, 2]}")
    shutil.copytree(folder, folder.with_name("2"))
    bank = Bank([tmp_path])
    with pytest.raises(InputError, match=r"own/\d asks for nothing but free choices"):
        every_question(bank, bank.work_of(["own/1", "own/2"]), "en", 10**6)
