"""Marking diagrams. The beam's answers come from `support.beam`, the others' from the comments."""

from dataclasses import replace
from functools import partial
from random import Random

import pytest
from support import beam, structures
from support.beam import CAP, CUP, LEVEL, SLOPING, TYPED, worked
from support.drawers import MANNERS, Drawer

from problembank.bank.diagrams import task_with_diagrams, with_diagrams
from problembank.bank.index import Bank
from problembank.bank.work import problem_scores
from problembank.base.errors import ProblemError
from problembank.graders.rivals import best_marked
from problembank.graders.trials import Tally
from problembank.marks.results import Status
from problembank.problems.structures.solution import diagrams_of
from problembank.steps.diagram_entries import chosen_shape
from problembank.steps.program import assemble
from problembank.wording import fields
from problembank.wording.quantities import as_typed

BANK = Bank()
RULES = BANK.work_of(["samples/beam"]).marking


def task_of(problem="samples/beam", variant="37"):
    return task_with_diagrams(BANK.problem(problem).task(variant))


def marked(typed, task=None):
    return {m.quantity: m for m in best_marked(task or task_of(), typed, RULES, "ru").marks}


def mistakes(typed, task=None):
    marks = marked(typed, task).values()
    return {m.quantity: m.reason for m in marks if m.status in (Status.WRONG, Status.UNREADABLE)}


def test_the_beam_worked_by_scanning_is_right_and_agrees_with_the_printed_answer():
    assert {mark.status for mark in marked(TYPED).values()} == {Status.CORRECT}
    printed = {"M_AC_peak": 33.42, "M_C_left": 29.34, "M_C_right": 53.34, "M_B": -39.0}
    assert {name: task_of().trace[name] for name in printed} == pytest.approx(printed, abs=0.005)


def test_without_the_option_a_task_has_no_diagram():
    task = BANK.problem("samples/beam").task("37")
    task_of()
    assert not task.trace.diagrams and "Q_AC_shape" not in task.trace
    truss = BANK.problem("samples/truss").task("37")
    assert task_with_diagrams(truss) is truss


def test_the_form_is_alike_on_stretches_with_and_without_an_extremum_or_a_jump():
    trace = task_of().trace
    lines = {line.name: line for line in fields(trace, "en")}
    stretches = trace.diagrams[1].stretches
    assert [trace[one.peak] > 0 for one in stretches] == [True, False, False]
    assert len({(lines[one.peak].hint, lines[one.shape].hint) for one in stretches}) == 1
    assert [lines[name].label for name in trace.diagrams[1].ordinates] == [
        f"Bending moment just {side} of ${point}$"
        for side, point in zip(["right", "left"] * 3, "ACCBBD", strict=True)
    ]
    assert not any(line.name in ("z_AC", "M_AC") for line in lines.values())


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_wrong_reaction_costs_one_mark_from_whichever_end_the_beam_is_worked(side):
    if side == "left":  # The diagrams do not close at D.
        own = partial(beam.shear, r_a=40), partial(beam.moment, r_a=40)
        assert mistakes(worked(*own, R_A=40.0)).keys() == {"R_A"}
        return
    extra = 80 - beam.R_B
    own = (
        lambda x: beam.shear(x) - extra * (x < 5.2),
        lambda x: beam.moment(x) + extra * max(5.2 - x, 0),
    )
    assert mistakes(worked(*own, R_B=80.0)).keys() == {"R_B"}


def test_without_the_option_too_an_ordinate_may_come_from_the_side_that_the_key_does_not_take():
    plain = BANK.problem("samples/beam").task("37")
    # With R_A = 40 the left side gives 40·5.2 − 93.6·2.6 + 24 at B; the key takes the right one.
    marks = marked({"R_A": "40", "M_B": "-11,36"}, plain)
    assert marks["M_B"].status is Status.FOLLOW_THROUGH
    assert mistakes({"R_A": "34,68", "M_B": "-11,36"}, plain).keys() == {"M_B"}
    # In the shaft's vertical plane, B is 0.3 m from A and 0.15 m from D, which has Ft = 6667 N.
    shaft = BANK.problem("mechanics/4.2").task("37")
    assert mistakes({"R_Ay": "8000", "Mv_B": "1400"}, shaft).keys() == {"R_Ay"}


def test_each_box_of_a_described_structure_says_what_is_positive():
    hints = {
        one.name: one.hint for one in fields(BANK.problem("samples/beam").task("37").trace, "en")
    }
    assert "upwards" in hints["R_A"] and "clockwise" in hints["Q_BD"] and "lower" in hints["M_B"]
    scheme = {"points": {"A": 0, "B": 2}, "supports": {"A": "fixed"}}
    scheme["loads"] = [{"force": 5, "at": "B", "angle": -30}]
    trace = structures.solved("structures.internal_forces", scheme)
    hints = {one.name: one.hint for one in fields(trace, "en")}
    assert hints["M_RA"] == "Positive anticlockwise." and hints["X_A"] == "Positive to the right."
    assert "Tension" in hints["N_AB"]


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        (worked(moment=partial(beam.moment, couple=0)), {"M_C_right": "missing_jump"}),
        (
            worked(partial(beam.shear, r_b=0), partial(beam.moment, r_b=0)),
            {"Q_BD": "missing_jump"},
        ),
        (worked(M_BD_start=-20.0), {"M_BD_start": "false_jump"}),
        (worked(M_CB_shape=SLOPING), {"M_CB_shape": "wrong_shape"}),
        (worked(Q_BD_shape=SLOPING), {"Q_BD_shape": "wrong_shape"}),
        (worked(M_AC_shape=CUP), {"M_AC_shape": "wrong_bulge"}),
        (worked(M_AC_peak=""), {"M_AC_peak": "missed_extremum"}),
        (worked(M_AC_peak="нет"), {"M_AC_peak": "missed_extremum"}),
        (worked(M_AC_peak="29,3"), {"M_AC_peak": "missed_extremum"}),
        (worked(M_AC_peak=60.0), {"M_AC_peak": "wrong_value"}),
        (worked(M_CB_peak=60.0), {"M_CB_peak": "false_extremum"}),
        (worked(M_CB_peak="53,3", M_BD_peak="—"), {}),
        (worked(shear=lambda x: -beam.shear(x)), {"Q_A_right": "mirrored"}),
        (
            worked(moment=lambda x: -beam.moment(x), M_AC_shape=CUP, M_CB_shape=CUP),
            {"M_C_left": "mirrored"},
        ),
        (worked(M_C_left=-29.34), {"M_C_left": "sign"}),
        (worked(M_AC_shape="парабола вверх"), {"M_AC_shape": "not_a_shape"}),
    ],
)
def test_one_mistake_is_named_and_costs_one_mark(typed, found):
    assert mistakes(typed) == found


def test_a_mirrored_diagram_keeps_its_other_mistakes():
    typed = worked(moment=lambda x: -beam.moment(x), M_AC_shape=CUP, M_CB_shape=CUP, M_AC_peak="")
    assert mistakes(typed) == {"M_C_left": "mirrored", "M_AC_peak": "missed_extremum"}


def test_blank_boxes_and_rows_of_zeros_earn_next_to_nothing():
    def score(typed):
        return problem_scores(marked(typed).values())["samples/beam"]

    assert score({}) == 0
    assert {mark.status for mark in marked({}).values()} == {Status.MISSING}
    zeros = {name: LEVEL if "shape" in name else "0" for name in TYPED if name[0] in "QM"}
    earned = [name for name, mark in marked(zeros).items() if mark.credit and mark.weight]
    assert earned == ["Q_BD_shape", "M_AC_start", "M_BD_end"]
    assert score(zeros) < 0.05


def test_a_straight_moment_follows_from_a_shear_force_taken_as_constant():
    flat = worked(Q_C_left=beam.R_A, Q_AC_shape=LEVEL, M_AC_shape=SLOPING)
    assert mistakes(flat).keys() == {"Q_C_left", "Q_AC_shape"}


def test_a_constant_stretch_needs_one_ordinate():
    assert marked(TYPED | {"Q_BD_end": ""})["Q_BD_end"].status is Status.CORRECT
    assert marked(TYPED | {"Q_C_left": ""})["Q_C_left"].status is Status.MISSING
    assert "Q_AC_shape" in mistakes(TYPED | {"Q_C_left": "", "Q_AC_shape": LEVEL})


def bar(forces):
    """Variant 37, from the wall on the left: parts 4 to 1, of 1.2 cm² and then 1.9 cm²."""
    typed, shift = {}, 0.0
    for n, force, area, length in zip(
        "4321", forces, (1.2, 1.9, 1.9, 1.9), (3, 4, 5, 4), strict=True
    ):
        stress = 10 * force / area
        typed |= {f"N{n}": force, f"sigma{n}": stress, f"dl{n}": stress * length / 2000}
        typed |= {f"u_{n}_start": shift, f"u{n}": (shift := shift + typed[f"dl{n}"])}
        typed |= {f"N_{n}_shape": 1, f"sigma_{n}_shape": 1, f"u_{n}_shape": 2}
    return {name: f"{value:.3g}" for name, value in typed.items()}


@pytest.mark.parametrize(
    ("forces", "found"),
    [
        ((13, 13, -3, -14), {}),  # From the free end: −14, then + 11, then + 16.
        ((-13, -13, 3, 14), {"N4": "mirrored"}),
        ((2, 2, -14, -14), {"N4": "missing_jump"}),
    ],
)
def test_a_bars_stresses_and_displacements_follow_its_axial_force(forces, found):
    task = task_of("mechanics/3.1")
    assert mistakes(bar(forces), task) == found
    assert all(marked(bar(forces), task)[n].credit for n in task.trace.diagrams[2].boxes)


def test_a_shafts_torque_counts_by_its_magnitude():
    # Variant 37 passes 2000 N·m from D to C, and none along AD.
    torques = {"T_AD_start": "0", "T_DB_start": "-2 кН·м", "T_BC_start": "2000"}
    typed = torques | {f"T_{name}_shape": LEVEL for name in ("AD", "DB", "BC")}
    marks = marked(typed, task_of("mechanics/4.2"))
    assert [m.credit for name, m in marks.items() if name.startswith("T_")] == [1] * 9


def test_the_short_form_asks_for_the_diagrams_and_the_reactions_behind_them():
    boxes = task_of("mechanics/4.2").shortened().short.boxes
    assert {"R_Ax", "R_By", "Mv_AD_shape", "T_BC_end", "d"} <= set(boxes)
    assert "M_D_left" not in boxes


@pytest.mark.parametrize(
    ("shape", "texts"),
    [
        ("level", ["1", "const", "Постоянная", "горизонтальная прямая", "стала"]),
        ("sloping", ["2)", "linear", "наклонная прямая", "похила"]),
        ("cap", [CAP, "3", "выпуклостью вверх", "парабола ветвями вниз", "bulging up"]),
        ("cup", [CUP, "U", "кубическая парабола, выпуклая вниз", "опукла вниз", "opens upward"]),
        (None, ["парабола", "прямая", "5", "1 или 2", "непостоянная", "not constant", "∩ ∪"]),
    ],
)
def test_a_shape_is_read_by_its_name_or_number_and_never_guessed(shape, texts):
    assert [chosen_shape(text) for text in texts] == [shape] * len(texts)


@pytest.mark.parametrize("problem", ["mechanics/3.2", "mechanics/4.1", "tutorials/34"])
def test_honest_students_lose_nothing_in_any_manner_of_working(problem):
    task = task_of(problem)
    for seed, manner in enumerate(MANNERS):
        drawer = Drawer(task, seed, manner)
        assert drawer.work()
        assert {mark.status for mark in marked(drawer.typed("ru"), task).values()} == {
            Status.CORRECT
        }


def test_a_copy_from_a_beam_of_another_scheme_is_noticed():
    work, tally = BANK.work_of(["mechanics/4.1"]), Tally()
    for seed in range(4):
        tally.copier(work, task_of("mechanics/4.1"), Random(seed))
    assert (tally.counts["copies"], tally.failures) == (4, [])


def random_tasks(monkeypatch, count):
    """Beams and frames with linear loads, hinges and ties, as a teacher may describe them."""
    sample = BANK.problem("samples/beam")
    program = assemble([{"run": "structures.internal_forces"}], None, sample.library)
    real = structures.solved

    def as_a_task(procedure, scheme, **given):
        data = [real(procedure, scheme, **given).given[name] for name in ("scheme", *given)]
        spec = sample.spec.model_copy(
            update={"given": dict.fromkeys(["scheme", *given]), "constants": {}, "results": ()}
        )
        own = replace(sample, spec=spec, data={"1": data}, program=program, _tasks={})
        return own.task("1"), with_diagrams(own).task("1")

    monkeypatch.setattr(structures, "solved", as_a_task)
    for seed in range(count):
        try:
            yield (structures.random_beam, structures.random_frame)[seed % 2](Random(seed)).solve()
        except ProblemError:
            continue  # A mechanism.


def test_on_random_structures_the_key_has_the_shapes_and_extrema_that_a_scan_finds(monkeypatch):
    seen = set()
    for plain, task in random_tasks(monkeypatch, 16):
        for known, asked in zip(diagrams_of(plain.trace), task.trace.diagrams, strict=True):
            for stretch, boxes in zip(known.stretches, asked.stretches, strict=False):
                ys = [known.value(plain.trace, stretch, n / 400) for n in range(401)]
                triples = list(zip(ys, ys[1:], ys[2:], strict=False))
                bends = {b * 2 > a + c for a, b, c in triples if abs(b * 2 - a - c) > 1e-9}
                straight = "level" if abs(ys[0] - ys[-1]) < 1e-7 else "sloping"
                shapes = {"cap" if is_up else "cup" for is_up in bends} or {straight}
                peaks = [b for a, b, c in triples if bends and (b - a) * (b - c) > 0]
                key = [
                    task.trace[name] if name else 0 for name in (boxes.start, boxes.end, boxes.peak)
                ]
                scanned = [ys[0], ys[-1], max(peaks, key=abs, default=0)]
                assert key == pytest.approx(scanned, abs=2e-3)
                assert task.trace.value(boxes.shape) in shapes
                seen |= {*shapes, bool(peaks)}
        exact = {step.name: as_typed(step, "ru") for step in task.trace.asked}
        assert {mark.credit for mark in marked(exact, task).values()} == {1}
    assert seen == {"level", "sloping", "cap", "cup", True, False}
