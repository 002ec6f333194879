import pytest
from support.own_problems import own_problem

from problembank.content import figure


@pytest.mark.parametrize(
    ("read", "expected", "drawings"),
    [
        (lambda trace: "T" in trace, [False] * 3, 1),
        (lambda trace: trace["F"], [1, 1, 2], 2),
        (lambda trace: trace["M"], [5, 6, 12], 3),
        (lambda trace: sum(item.value for item in trace.given.values()), [6, 7, 8], 3),
    ],
    ids=["nothing", "one given", "a step", "all the givens"],
)
def test_a_figure_is_drawn_again_only_if_what_it_reads_may_differ(
    tmp_path, read, expected, drawings
):
    table = "variant,F,l\n00,1,5\n01,1,6\n02,2,6\n"
    step = "- {name: M, formula: F * l, unit: kN*m, ask: true}"
    problem, calls = own_problem(tmp_path, step, given="{F: kN, l: m}", table=table), []

    @figure
    def draw(trace, lang):
        calls.append(lang)
        return lang, read(trace)

    traces = [problem.task(variant).trace for variant in problem.variants]
    assert [draw(trace, "en") for trace in traces] == [("en", value) for value in expected]
    assert len(calls) == drawings
    assert draw(traces[0], "ru") == ("ru", expected[0])
