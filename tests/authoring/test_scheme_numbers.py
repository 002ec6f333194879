"""Formulas that read a scheme. Scheme 1 has an arm of 2 m, and scheme 2 of 5 m."""

from pathlib import Path

import pytest

LEVER = """title: Lever
given: {scheme: {schemes: schemes.yaml, values: {arm: m}}, F: kN}
statement: "{{ F.eq }}, {{ arm.eq }}"
steps:
  - {name: M, formula: '%s', unit: kN*m, ask: true}
"""
ONE, TWO = "1: {arm: 2}\n", "1: {arm: 2}\n2: {arm: 5}\n"
LETTERED = "row;F\n" + "".join(f"{n};{10 + n}\n" for n in range(10)) + ";д"


def lever(schemes, table, formula="F * arm"):
    Path("own/lever").mkdir(parents=True)
    files = {"problem.yaml": LEVER % formula, "schemes.yaml": schemes, "variants.csv": table}
    for name, text in files.items():
        Path("own/lever", name).write_text(text, "utf-8")


@pytest.mark.parametrize(("table", "variant"), [("variant;F\n1;10\n2;13", "02"), (LETTERED, "35")])
def test_the_only_scheme_needs_no_column(run, table, variant):
    lever(ONE, table)
    assert run("check own").code == 0
    assert "= 26 kN" in run(f"solve lever --variant {variant} --bank own").text


def test_two_schemes_need_one(run):
    lever(TWO, "variant;F\n1;10\n2;13")
    code, text = run("check own")
    assert (code, "variants.csv" in text, "scheme" in text) == (2, True, True)


def test_a_schemes_number_without_quotes_is_told_how_to_write(run):
    lever(TWO, "variant;scheme;F\n1;1;10\n2;2;13", "F * arm if scheme == 1 else 2 * F * arm")
    code, text = run("check own")
    assert (code, "line 5" in text, 'scheme == "1"' in text) == (1, True, True)


def test_a_later_step_is_named_as_such_after_a_schemes_numbers(run):
    lever(ONE, "variant;F\n1;10\n2;13", "F * arm * f")
    with Path("own/lever/problem.yaml").open("a", encoding="utf-8") as file:
        file.write("  - {name: f, formula: '2'}\n")
    assert "line 5: step M: f is found only in a later step" in run("check own").text
