"""Stepped rods: a bar in tension and compression, and a line shaft in torsion."""

from collections.abc import Mapping, Sequence
from typing import Any

from problembank.content import procedure
from problembank.steps.calculation import Calculation

from ..schemes.recording import Entry, words
from ..structures.asking import Drawn, Part, ask_for
from .equations import Term, balance, near_zero, say, total
from .statics import largest

FORCE_SIGNS = {"pull": 1, "push": -1}
TORQUES = say("Torques", "Крутящие моменты", "Крутні моменти")
TORQUE = Drawn(
    "T",
    say("Torque", "Крутящий момент", "Крутний момент"),
    say("T", "M", "M"),
    "N*m",
    near_zero(0),
    subscript=say("", "к", "к"),
)
_FORCE = Drawn("N", say("Axial force", "Продольная сила"), "N", "kN", {"abs": 0.01})
_STRESS = Drawn(
    "sigma",
    say("Normal stress", "Нормальное напряжение"),
    r"\sigma",
    "MPa",
    {"abs": 0.05},
)
_SHIFT = Drawn("u", say("Displacement", "Перемещение"), r"\lambda", "mm", near_zero(0.002))
_WHOLE_BAR = say("The whole bar", "Брус в целом")
_Parts = Sequence[Mapping[str, Any]]


def _part(calc: Calculation, number: int) -> None:
    calc.section(say(f"Part {number}", f"Участок {number}"))


def _step(calc: Calculation, force: Drawn, entry: Entry) -> None:
    calc.step(
        **{"label": force.label, **entry}, unit=force.unit, ask=True, tolerance=force.tolerance
    )


def _axial_force(calc: Calculation, parts: _Parts, i: int) -> Entry:
    loads = [
        Term(s, part[key]) for part in parts[:i] for key, s in FORCE_SIGNS.items() if key in part
    ]
    explain = balance(calc, "F_z", [*loads, Term(-1, f"N{i}")], f"N_{i}")
    return {"name": f"N{i}", "explain": explain, "formula": total(loads)}


def _stress(parts: _Parts, i: int) -> Entry:
    return {"name": f"sigma{i}", "formula": f"N{i} / {parts[i - 1]['area']}"}


def _displacement(parts: _Parts, i: int) -> Entry | None:
    """Of the outer end of a part; the wall has none."""
    formula = " + ".join(f"dl{n}" for n in range(i, len(parts) + 1))
    return {"name": f"u{i}", "formula": formula} if formula else None


def _elongation(calc: Calculation, i: int) -> None:
    calc.step(
        f"dl{i}",
        label=say("Change of length", "Изменение длины"),
        symbol=rf"\Delta l_{i}",
        formula=f"sigma{i} * l{i} / E",
        unit="mm",
        ask=True,
        tolerance={"abs": 0.0001},
    )


def _bar_by_parts(calc: Calculation, parts: _Parts) -> None:
    for i in range(1, len(parts) + 1):
        _part(calc, i)
        _step(calc, _FORCE, _axial_force(calc, parts, i))
        _step(calc, _STRESS, _stress(parts, i))
        _elongation(calc, i)
    calc.section(_WHOLE_BAR)
    for i in range(len(parts), 1, -1):
        calc.step(
            f"u{i}",
            label=say(
                f"Displacement of the boundary of parts {i - 1} and {i}",
                f"Перемещение границы участков {i - 1} и {i}",
            ),
            symbol=rf"\lambda_{i}",
            formula=f"dl{i}" if i == len(parts) else f"u{i + 1} + dl{i}",
            unit="mm",
        )
    label = say("Displacement of the free end", "Перемещение свободного конца")
    free_end = {**(_displacement(parts, 1) or {}), "label": label, "symbol": _SHIFT.letter}
    _step(calc, _SHIFT, free_end)


def _bar_diagrams(calc: Calculation, parts: _Parts) -> None:
    """The parts are numbered from the free end, and drawn from left to right."""
    numbers = range(1, len(parts) + 1)
    way = -1 if calc.scheme().data["wall"] == "left" else 1

    def draw(force: Drawn, degree: int, ends: list[list[Entry | None]]) -> None:
        described = [
            Part(str(i), ("", ""), part["length"], degree, (own[::way][0], own[::way][1]))
            for i, part, own in zip(numbers, parts, ends, strict=True)
        ]
        ask_for(calc, force, described[::way])

    calc.section(words("all_N"))
    draw(_FORCE, 0, [[_axial_force(calc, parts, i)] * 2 for i in numbers])
    calc.section(say("Normal stresses", "Нормальные напряжения", "Нормальні напруження"))
    draw(_STRESS, 0, [[_stress(parts, i)] * 2 for i in numbers])
    calc.section(say("Displacements", "Перемещения", "Переміщення"))
    for i in numbers:
        _elongation(calc, i)
    draw(_SHIFT, 1, [[_displacement(parts, i), _displacement(parts, i + 1)] for i in numbers])
    calc.section(_WHOLE_BAR)


@procedure
def stepped_bar(calc: Calculation) -> None:
    """Record `N1`, `sigma1`, `dl1` and so on, the displacements `u1`..., and `sigma_max`.

    The scheme lists its `parts` from the free end, each with its `length` in metres, its `area`,
    and any force at its outer end: `pull: F1` points away from the `wall`, `push: F1` towards it.
    """
    parts = calc.scheme().data["parts"]
    numbers = range(1, len(parts) + 1)
    for i, part in enumerate(parts, 1):
        calc.give(f"l{i}", part["length"], "m")
    if calc.asks_for_diagrams:
        _bar_diagrams(calc, parts)
    else:
        _bar_by_parts(calc, parts)
    calc.step(
        "sigma_max",
        label=say("Largest stress, as a magnitude", "Наибольшее напряжение (по модулю, без знака)"),
        symbol=r"\sigma_{\max}",
        formula=largest([f"abs(sigma{i})" for i in numbers]),
        unit="MPa",
        ask=True,
    )


@procedure
def line_shaft(calc: Calculation) -> None:
    """Size each part of a shaft whose scheme lists its `pulleys` from left to right.

    Pulley 0 drives with the moment `M0`; the others take off `M1`, `M2`...
    """
    moments = [Term(-1 if n else 1, f"M{n}") for n in calc.scheme().data["pulleys"]]
    torques = {i: _torque(calc, moments, i) for i in range(1, len(moments))}
    if calc.asks_for_diagrams:
        calc.section(TORQUES)
        parts = [Part(str(i), ("", ""), 1.0, 0, (one, one)) for i, one in torques.items()]
        ask_for(calc, TORQUE, parts)
    for i, torque in torques.items():
        _part(calc, i)
        if not calc.asks_for_diagrams:
            _step(calc, TORQUE, torque)
        calc.use("shaft_part", suffix=str(i), names={"T": f"T{i}"}, change=_symbols(i))


def _torque(calc: Calculation, moments: list[Term], i: int) -> Entry:
    symbol = say(f"T_{i}", f"M_{{к{i}}}")
    explain = balance(calc, "M_z", [*moments[:i], Term(-1, f"T{i}")], symbol)
    keys = {"name": f"T{i}", "label": say("Torque", "Крутящий момент"), "symbol": symbol}
    return keys | {"explain": explain, "formula": total(moments[:i])}


def _symbols(i: int) -> dict[str, dict[str, Any]]:
    return {
        "d_strength": {"symbol": rf"d_{{\tau {i}}}"},
        "d_stiffness": {"symbol": rf"d_{{\varphi {i}}}"},
        "d_final": {"symbol": f"d'_{i}"},
    }
