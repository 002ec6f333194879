"""Variant 37 of `samples/beam`, worked apart from the solver.

a = 1.3 m. A pin A at 0, a roller B at 4a, a free end D at 5a; q = 18 kN/m on AB, a clockwise couple
of 24 kN·m at C (2a), and 30 kN at D.
"""

R_B = (93.6 * 2.6 + 24 + 30 * 6.5) / 5.2
R_A = 93.6 + 30 - R_B
SHEAR = ["Q_A_right", "Q_C_left", "Q_C_right", "Q_B_left", "Q_BD", "Q_BD_end"]
MOMENT = ["M_AC_start", "M_C_left", "M_C_right", "M_B", "M_BD_start", "M_BD_end"]
_SECTIONS = [
    x + side * 1e-9 for x, side in ((0, 1), (2.6, -1), (2.6, 1), (5.2, -1), (5.2, 1), (6.5, -1))
]
LEVEL, SLOPING, CAP, CUP = "постоянная", "наклонная", "парабола ∩", "парабола ∪"


def shear(x, r_a=R_A, r_b=R_B):
    return r_a - 18 * min(x, 5.2) + r_b * (x > 5.2)


def moment(x, r_a=R_A, r_b=R_B, couple=24):
    loaded = min(x, 5.2)
    return r_a * x - 18 * loaded * (x - loaded / 2) + couple * (x > 2.6) + r_b * max(x - 5.2, 0)


def worked(shear=shear, moment=moment, **more):
    """Return the answers of one who takes these for Q and M. The extremum is found by scanning."""
    inside = [moment(2.6 * n / 2000) for n in range(1, 2000)]
    peaks = {max(inside), min(inside)} - {inside[0], inside[-1]}
    values = {"R_A": R_A, "R_B": R_B}
    values |= {"M_AC_peak": peaks.pop()} if peaks else {}
    values |= dict(zip(SHEAR, map(shear, _SECTIONS), strict=True))
    values |= dict(zip(MOMENT, map(moment, _SECTIONS), strict=True))
    values |= {name: value for name, value in more.items() if not isinstance(value, str)}
    values["M_max"] = max(abs(value) for name, value in values.items() if name[0] == "M")
    values["W"] = values["M_max"] / 0.16
    typed = {name: f"{round(value, 2) + 0:g}".replace(".", ",") for name, value in values.items()}
    typed |= {"Q_AC_shape": SLOPING, "Q_CB_shape": SLOPING, "Q_BD_shape": LEVEL}
    typed |= {"M_AC_shape": CAP, "M_CB_shape": CAP, "M_BD_shape": SLOPING}
    return typed | {name: text for name, text in more.items() if isinstance(text, str)}


TYPED = worked(beam="27", sigma="143,8")
PROBLEM = """
title: Балка
given: {scheme: {schemes: schemes.yaml}, a: m, F: kN, m: kN*m, q: kN/m}
statement: "{{ F.eq }}, {{ m.eq }}, {{ q.eq }}, {{ a.eq }}. Постройте эпюры."
results: [R_A, R_B, M_max]
steps:
  - run: structures.internal_forces
    change: {M_B: {ask: false}}
"""
SCHEMES = """
"1":
  points: {A: 0, C: 2*a, B: 4*a, D: 5*a}
  supports: {A: pin, B: roller}
  loads: [{spread: q, along: A-B}, {couple: m, at: C, turn: clockwise}, {force: F, at: D}]
"""
OWN = {name: text for name, text in TYPED.items() if name not in ("W", "beam", "sigma")}


def write_own(room, keys=""):
    """Put the same beam into a teacher's bank, as the one problem of the work `beams`."""
    room.write("bank/beams/work.yaml", f"title: Балка\nlanguage: ru\n{keys}")
    room.write("bank/beams/1/problem.yaml", PROBLEM)
    room.write("bank/beams/1/schemes.yaml", SCHEMES)
    room.write("bank/beams/1/variants.csv", "variant,scheme,a,F,m,q\n37,1,1.3,30,24,18\n")
