"""Slips that would give a wrong key though all the units agree."""

import pytest

from problembank.authoring.checking import check_problem
from problembank.bank.index import Bank

PROBLEM = """
title: Slip
statement: "{{ F }} {{ d }} {{ alpha }} {{ beta }}"
given: {F: kN, d: mm, alpha: deg, beta: ""}
steps:
  - {name: all, formula: F * d * alpha * beta, unit: N*m}
  - {name: x, ask: true, %s}
"""


@pytest.fixture
def found(write, tmp_path):
    def found(step, table="k\n1", problem=PROBLEM):
        write(problem % step, "slip/problem.yaml")
        write("variant;F;d;alpha;beta\n1;10;20;25;60", "slip/variants.csv")
        write(table, "slip/t.csv")
        report = check_problem(Bank([tmp_path]), "slip")
        return [[one.message.key for one in own] for own in (report.faults, report.warnings)]

    return found


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("formula: cos(beta)", "angle_without_unit"),
        ("formula: cos(alpha * pi / 180)", "degrees_twice"),
        ("formula: cos(90 - 2 * alpha)", "bare_degrees"),
        ("solve: x * sin(alpha + 30) = F, unit: kN", "bare_degrees"),
        ("lookup: t(alpha)", "key_without_unit"),
        ("options: [right: one, 'right:two', three]", "right_as_text"),
    ],
)
def test_faults(found, step, cause):
    assert found(step, "a;k\n0;1\n30;2")[0] == [f"check.{cause}"]


@pytest.mark.parametrize(
    ("step", "table", "cause"),
    [
        ("formula: 1000 * F / d^2, unit: MPa", "", "own_factor"),
        ("formula: F * 10^3 / d^2, unit: MPa", "", "own_factor"),
        ("formula: 'min(beta, 1,5)'", "", "two_arguments"),
        ("lookup: t(d)", "d, mm;k\n10;2\n20;1\n20;7", "key_twice"),
        ("select: t, where: x.D >= d", "name;D, mm\nb;40\na;25", "larger_first"),
    ],
)
def test_warnings(found, step, table, cause):
    assert found(step, table) == [[], [f"check.{cause}"]]


def test_a_forgotten_given(found):
    forgetful = PROBLEM.replace(" * beta,", ",")
    assert found("formula: 2 * F, unit: kN", problem=forgetful) == [[], ["check.unused_given"]]


@pytest.mark.parametrize(
    "step",
    [
        "formula: cos(90° - alpha) + cos(pi - alpha / 2)",
        "formula: d / (1000*mm)",
        "formula: 1000 * F / d^2, units: {F: kN, d: mm}, unit: MPa",
    ],
)
def test_what_is_right_passes(found, step):
    assert found(step) == [[], []]
