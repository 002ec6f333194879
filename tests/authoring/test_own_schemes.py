import re

import pytest

from problembank import wording
from problembank.authoring.checking import check_problem
from problembank.bank.index import Bank
from problembank.base.errors import InputError

BEAM = """
title: Beam
given: {scheme: {schemes: schemes.yaml, values: {k: "", l: m}}, F: kN}
steps: [{name: M, formula: k * F * l, unit: kN*m, ask: true}]
"""
SVG = '<svg xmlns="http://www.w3.org/2000/svg"><text>%s</text></svg>'


@pytest.fixture
def beam(write, tmp_path):
    def beam(more, label="{{ F.eq }}; {{ l.number }}", second="{k: 1, l: 150 cm}"):
        write(BEAM + more, "beam/problem.yaml")
        write("variant;scheme;F\n1;1;10\n2;2;12,5", "beam/variants.csv")
        write(f"1: {{k: 0.25, l: 2}}\n2: {second}", "beam/schemes.yaml")
        write(SVG % "first {{ F }}", "beam/s_1.svg")
        write(SVG % label, "beam/s_2.svg")
        return Bank([tmp_path])

    return beam


@pytest.mark.parametrize(
    "more",
    [
        'statement: Find M.\nfigure: "s_{{ scheme }}.svg"',
        'statement: "Find M. ![](s_{{ scheme }}.svg)"',
    ],
)
def test_each_scheme_has_its_picture_and_numbers(beam, more):
    bank = beam(more)
    problem = bank.problem("beam")
    first, second = problem.task("01"), problem.task("02")
    assert [first.trace["M"], second.trace["M"]] == pytest.approx([5, 18.75])
    assert b"first 10" in wording.figure(problem, first.trace, "en").content
    assert "F = 12,5\xa0кН; 1,5<" in wording.figure(problem, second.trace, "ru").content.decode()
    assert wording.statement(second, "en") == "Find M."
    assert not check_problem(bank, "beam").faults


@pytest.mark.parametrize(
    ("label", "cause"), [("{{ M }}", "picture_name"), ("{{ <tspan>F</tspan> }}", "picture_braces")]
)
def test_a_figure_shows_neither_answers_nor_braces(beam, label, cause):
    problem = beam("statement: Find M.\nfigure: s_2.svg", label).problem("beam")
    with pytest.raises(InputError) as caught:
        wording.figure(problem, problem.task("01").trace, "en")
    assert caught.value.notice.message.key == f"author.{cause}"


def test_a_scheme_without_a_value_is_named(beam):
    with pytest.raises(InputError) as caught:
        beam("statement: Find M.", second="{k: 1}").problem("beam").task("02")
    assert (caught.value.notice.message.key, caught.value.notice.row) == ("author.missing_key", 2)


def test_steps_of_a_procedure_can_be_left_unasked(write, tmp_path):
    write(
        "title: Beam\nstatement: '{{ F }}, {{ a }}'\n"
        "given: {scheme: {schemes: schemes.yaml}, F: kN, a: m}\n"
        "steps:\n- {run: structures.internal_forces,"
        " change: {R_A: {ask: false}, R_Z: {ask: false}}}",
        "beam/problem.yaml",
    )
    write("variant,scheme,F,a\n1,1,12,1", "beam/variants.csv")
    write(
        "1: {points: {A: 0, C: a, B: 3*a}, supports: {A: pin, B: roller},"
        " loads: [{force: F, at: C}]}",
        "beam/schemes.yaml",
    )
    bank = Bank([tmp_path])
    trace = bank.problem("beam").task("01").trace
    assert {"R_A", "R_B"} & {step.name for step in trace.asked} == {"R_B"}
    assert trace["R_A"] == pytest.approx(8)
    (fault,) = check_problem(bank, "beam").faults
    assert (fault.message.params["name"], fault.row) == ("R_Z", 5)


def test_a_fault_names_both_rows_of_a_lettered_table(write, tmp_path):
    write(
        "title: Gap\nstatement: '{{ a }}, {{ b }}'\ngiven: {a: '', b: ''}\n"
        "steps: [{name: x, formula: 1 / (10 * a + b - 37), ask: true}]",
        "gap/problem.yaml",
    )
    write("row;a;b\n" + "".join(f"{n};{n};{n}\n" for n in range(10)) + ";д;е", "gap/variants.csv")
    (fault,) = check_problem(Bank([tmp_path]), "gap").faults
    assert re.search(r"37.*\b5\b.*\b9\b", fault.text("en").split("gap")[-1])


@pytest.mark.parametrize(("figure", "unseen"), [("layout_with_numbers", "E"), ("layout", "EFa")])
def test_a_drawn_figure_may_show_the_givens(write, tmp_path, figure, unseen):
    write(
        f"title: Beam\nstatement: Find R.\nfigure: structures.{figure}\n"
        "given: {scheme: {schemes: schemes.yaml}, F: kN, a: m, E: MPa}\n"
        "steps: [run: structures.reactions, {name: A, formula: R_A / E, unit: mm^2, ask: true}]",
        "beam/problem.yaml",
    )
    write("Вариант;№ схемы;F;a;E\n1;1;12;1;100", "beam/variants.csv")
    write(
        "1: {points: {A: 0, C: a, B: 3*a}, supports: {A: pin, B: roller},"
        " loads: [{force: F, at: C}]}",
        "beam/schemes.yaml",
    )
    faults = check_problem(Bank([tmp_path]), "beam").faults
    assert [fault.message.params["name"] for fault in faults] == list(unseen)
