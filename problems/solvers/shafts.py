"""A shaft on two bearings, bent in two planes and twisted.

The problem has a given `scheme: {schemes: schemes.yaml}`, finds the sizes of the loads as positive
steps, and then has `- run: shafts.bending`. `figure: shafts.layout` and
`diagrams: shafts.diagrams` are drawn from the same entry:

    "1":
      points:                          # from left to right
        - {name: A, support: pin}      # the pin takes the axial force
        - name: D
          span: 1.5 * a                # from the point before: a name, a multiple, or millimetres
          part: gear                   # gear, pulley or coupling; only the figure reads it
          diameter: d2
          mesh: +y                     # the side of the rim on which its forces act
          forces: {Ft: +x, Fr: -y, Fa: +z}
        - {name: B, span: l2, support: roller}
        - {name: C, span: 60, part: coupling, forces: {F_c: -x}}
      torque: {T: [D, C]}              # each torque with the points between which it acts
      torque_factor: 0.75              # k in sqrt(M² + k T²): a number or a name; 1 if left out

z runs along the shaft to the right, y up, and x away from the reader. An axial force at a mesh adds
the couple `Fa * d2 / 2`. A pulley whose `forces` are the two components of its belt's pull may have
`belt: [F1, F2, alpha]`: the figure then shows the tight and slack sides at that angle to x.

Reactions are positive along the axes, and a bending moment is positive if it compresses the side to
which x or y points. The statement must say so, and that a section under a wheel takes the larger
of the two bending moments beside it together with the torque.

Steps, by the groups that `ask` may list:

    reactions    R_Ax, R_Ay, R_Bx, R_By                  in N
    totals       R_A, R_B                                radial loads of the bearings
    moments      Mh_D, Mv_D, or Mv_D_left, Mv_D_right    in N*m; two where a couple acts
    resultants   M_D, or M_D_left, M_D_right
    largest      M_max
    equivalent   M_eq                                    the largest of Meq_D, Meq_B...

`dangerous` names the section of `M_eq` in the worked solution; the form does not reveal it.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from problembank.content import procedure
from problembank.steps.calculation import Calculation

from ..structures.asking import Part as Stretch
from ..structures.asking import ask_for
from .equations import near_zero, say
from .rods import TORQUE, TORQUES
from .statics import Load, Member, Quantity, Side, largest, record_moments, record_reactions

_BENDING = say("Bending moment", "Изгибающий момент", "Згинальний момент")
PLANES = {
    "x": Quantity("Mh", _BENDING, subscript=say("h", "г", "г")),
    "y": Quantity("Mv", _BENDING, subscript=say("v", "в", "в")),
}
PLANE_TITLES = {
    "x": say("Horizontal plane", "Горизонтальная плоскость", "Горизонтальна площина"),
    "y": say("Vertical plane", "Вертикальная плоскость", "Вертикальна площина"),
}
RESULTANT = Quantity(
    "M",
    say("Resultant bending moment", "Суммарный изгибающий момент", "Сумарний згинальний момент"),
)
EQUIVALENT = Quantity(
    "Meq",
    say("Equivalent moment", "Эквивалентный момент", "Еквівалентний момент"),
    subscript=say(r"eq\,", r"экв\,", r"екв\,"),
)
GROUPS = ("reactions", "totals", "moments", "resultants", "largest", "equivalent")
_SIDES: tuple[Side, Side] = ("left", "right")


class Direction(NamedTuple):
    sign: int
    axis: str

    @classmethod
    def read(cls, written: str) -> "Direction":
        if written not in ("+x", "-x", "+y", "-y", "+z", "-z"):
            raise ValueError(f"{written} is not a direction such as +x or -z")
        return cls(int(written[0] + "1"), written[1])


class Part(NamedTuple):
    """What sits at one point of the shaft."""

    point: int
    kind: str
    diameter: str
    mesh: Direction | None
    forces: tuple[tuple[str, Direction], ...]
    belt: tuple[str, ...]


@dataclass(frozen=True)
class Shaft:
    axis: Member
    parts: tuple[Part, ...]
    torques: tuple[tuple[str, int, int], ...]
    torque_factor: float | str

    @classmethod
    def read(cls, data: Mapping[str, Any]) -> "Shaft":
        axis = Member.unloaded(data["points"])
        parts = tuple(
            Part(
                i,
                point.get("part", ""),
                point.get("diameter", ""),
                Direction.read(point["mesh"]) if "mesh" in point else None,
                tuple((name, Direction.read(to)) for name, to in point.get("forces", {}).items()),
                tuple(point.get("belt", ())),
            )
            for i, point in enumerate(data["points"])
            if "part" in point or "forces" in point
        )
        ends = {name: list(map(axis.points.index, pair)) for name, pair in data["torque"].items()}
        torques = tuple((name, min(pair), max(pair)) for name, pair in ends.items())
        return cls(axis, parts, torques, data.get("torque_factor", 1))

    def plane(self, axis: str) -> Member:
        """The shaft as a beam in the plane of z and `axis`, with that axis pointing up."""
        return self.axis.with_loads(load for part in self.parts for load in _loads(part, axis))


def _loads(part: Part, axis: str) -> Iterator[Load]:
    for name, direction in part.forces:
        if direction.axis == axis:
            yield Load("force", direction.sign, name, part.point, part.point)
        elif direction.axis == "z" and part.mesh and part.mesh.axis == axis:
            sign, size = -direction.sign * part.mesh.sign, f"{name} * {part.diameter} / 2"
            yield Load("couple", sign, size, part.point, part.point)


@procedure
def bending(
    calc: Calculation,
    scheme: str = "scheme",
    suffix: str = "",
    ask: Sequence[str] = ("reactions", "moments", "resultants", "equivalent"),
    allowance: float = 2,
) -> None:
    """Record the reactions and moments. `scheme` and `suffix` tell several shafts apart.

    A reaction near zero may be `allowance` newtons off, and a moment that times 0.1 m. It should
    cover half a unit in the third figure of the larger reaction, from which a student may find it.
    """
    slack = near_zero(allowance / 10)
    if unknown := set(ask) - set(GROUPS):
        raise ValueError(f"{min(unknown)} is not one of {', '.join(GROUPS)}")
    shaft = Shaft.read(calc.scheme(scheme).data)
    for axis, moment in PLANES.items():
        calc.section(PLANE_TITLES[axis])
        keys = {"ask": "reactions" in ask, "tolerance": near_zero(allowance)}
        balanced = record_reactions(calc, shaft.plane(axis), "N", axis, suffix, **keys)
        keys = {"ask": "moments" in ask, "tolerance": slack, "unit": "N*m"}
        record_moments(calc, balanced, moment._replace(suffix=suffix), **keys)
    if calc.asks_for_diagrams and "moments" in ask:
        calc.section(TORQUES)
        ask_for_torques(calc, shaft, suffix)
    calc.section(say("Both planes together", "Обе плоскости вместе", "Обидві площини разом"))
    for point, _ in shaft.axis.supports:
        _bearing_load(calc, shaft.axis.points[point], suffix, "totals" in ask)
    keys = {"ask": "resultants" in ask, "tolerance": slack}
    moments = {
        point: _resultants(calc, point, shaft.axis.inner(i), suffix, **keys)
        for i, point in enumerate(shaft.axis.points)
    }
    calc.step(
        f"M_max{suffix}",
        label=say(
            "Largest resultant bending moment",
            "Наибольший суммарный изгибающий момент",
            "Найбільший сумарний згинальний момент",
        ),
        symbol=r"M_{\max}",
        formula=largest([name for names in moments.values() for name in names]),
        unit="N*m",
        ask="largest" in ask,
    )
    _equivalent(calc, shaft, moments, suffix, "equivalent" in ask)


def ask_for_torques(calc: Calculation, shaft: Shaft, suffix: str = "") -> None:
    """No statement gives a shaft's torque a sign, so the diagram is one of magnitudes."""
    parts, steps = [], dict[str, dict[str, str]]()
    for i, length in enumerate(shaft.axis.lengths(calc.trace)):
        start, end = shaft.axis.points[i : i + 2]
        formula = " + ".join(name for name, a, b in shaft.torques if a <= i < b)
        own = {"name": f"T{suffix}_{start}{end}_start", "formula": formula}
        step = steps.setdefault(formula, own) if formula else None
        parts.append(Stretch(start + end, (start, end), length, 0, (step, step)))
    ask_for(calc, TORQUE._replace(name=f"T{suffix}", is_signed=False), parts)


def _bearing_load(calc: Calculation, point: str, suffix: str, ask: bool) -> None:
    label = say("Total reaction of support", "Суммарная реакция опоры", "Сумарна реакція опори")
    calc.step(
        f"R_{point}{suffix}",
        label={lang: f"{text} ${point}$" for lang, text in label.items()},
        symbol=f"R_{point}",
        formula=f"hypot(R_{point}x{suffix}, R_{point}y{suffix})",
        unit="N",
        ask=ask,
    )


def _resultants(calc: Calculation, point: str, inner: Side, suffix: str, **keys: Any) -> list[str]:
    planes = [moment._replace(suffix=suffix) for moment in PLANES.values()]
    parts = {side: [n for m in planes if (n := m.recorded(calc, point, side))] for side in _SIDES}
    if parts["left"] == parts["right"]:
        parts = {"": parts["left"]} if parts["left"] else {}
    resultant = RESULTANT._replace(suffix=suffix)
    for side, names in parts.items():
        formula = f"hypot({', '.join(names)})" if len(names) > 1 else f"abs({names[0]})"
        calc.step(**resultant.keys(point, side, inner), formula=formula, unit="N*m", **keys)
    return [resultant.name(point, side) for side in parts]


def _equivalent(
    calc: Calculation, shaft: Shaft, moments: Mapping[str, list[str]], suffix: str, ask: bool
) -> None:
    equivalent, names = EQUIVALENT._replace(suffix=suffix), {}
    factor = "" if shaft.torque_factor == 1 else f"{shaft.torque_factor} * "
    for i, (point, beside) in enumerate(moments.items()):
        if beside:
            formula = largest(beside)
            if torques := [name for name, start, end in shaft.torques if start <= i <= end]:
                formula = f"sqrt({formula}**2 + {factor}{largest(torques)}**2)"
            calc.step(**equivalent.keys(point), formula=formula, unit="N*m")
            names[point] = equivalent.name(point)
    calc.step(
        f"M_eq{suffix}",
        label=say(
            "Equivalent moment in the dangerous section",
            "Эквивалентный момент в опасном сечении",
            "Еквівалентний момент у небезпечному перерізі",
        ),
        symbol=say("M_{eq}", "M_{экв}", "M_{екв}"),
        formula=largest(list(names.values())),
        unit="N*m",
        ask=ask,
    )
    *others, last = names
    calc.step(
        f"dangerous{suffix}",
        label=say("Dangerous section", "Опасное сечение", "Небезпечний переріз"),
        formula="".join(f'"{p}" if {names[p]} >= M_eq{suffix} else ' for p in others) + f'"{last}"',
    )
