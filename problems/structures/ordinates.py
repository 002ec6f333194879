"""The steps that give N, Q and M at the characteristic sections, and the diagrams through them."""

from collections.abc import Iterator
from itertools import product

from problembank.base.i18n import LANGUAGES
from problembank.quantities.units import resolve

from ..schemes.algebra import Expr, Term, total
from ..schemes.recording import Entry, words
from .asking import Part
from .cuts import Cut
from .diagram import Extremum, Stretch
from .model import Member
from .reactions import Reactions


class Ordinates:
    """One of N, Q and M along every member that is not a bar."""

    def __init__(self, solved: Reactions, letter: str, *, tells_signs: bool) -> None:
        self.letter, self._solved, self._tells_signs = letter, solved, tells_signs
        self.unit = f"{solved.unit}*m" if letter == "M" else solved.unit
        self._is_beam = solved.structure.is_beam
        self.at_ends: dict[str, Entry] = {}
        self.between: list[Entry] = []
        self.stretches = [self._stretch(cut) for cut in solved.cuts.values()]

    @property
    def may_turn(self) -> bool:
        """Whether this kind of diagram may have an extremum, as far as the figure tells."""
        spreads = self._solved.structure.spreads
        is_uneven = any(len({size.value for size in one.sizes.values()}) > 1 for one in spreads)
        return self.letter == "M" or is_uneven

    def parts(self) -> Iterator[Part]:
        """Describe the stretches for a work that asks for the diagram."""
        factor = resolve(self.unit).factor
        for cut, one in zip(self._solved.cuts.values(), self.stretches, strict=True):
            member, steps = cut.member, (self.at_ends.get(n or "") for n in (one.first, one.last))
            first, last = (step and step | {"explain": step["note"]} for step in steps)
            start, end = (
                [total(terms) for terms in cut.from_both_sides(self.letter, point)]
                for point in member.ends
            )
            own = {name for peak in one.extrema for name in peak}
            yield Part(
                member.name,
                member.ends,
                one.length,
                one.degree,
                (first, last),
                (start, end),
                (one.bulge[0] / factor, one.bulge[1] / factor),
                [entry for entry in self.between if entry["name"] in own],
                [peak.value for peak in one.extrema],
                self._sign(member),
            )

    def _sign(self, member: Member) -> dict[str, str] | None:
        if self.letter == "M" and (self._tells_signs or not self._is_beam):
            return words(f"stretches_{_right_hand(member)}", member=member.latex)
        return words(f"sign_of_{self.letter}") if self._tells_signs else None

    def _stretch(self, cut: Cut) -> Stretch:
        member, is_moment = cut.member, self.letter == "M"
        first, last = cut.fall("Q" if is_moment else self.letter)
        names = [self._record(cut, point) for point in member.ends]
        degree = is_moment + (2 if (first - last).value else 1 if first.value else 0)
        found = self._moment_peaks(cut, names[0]) if is_moment else self._peak(cut, names[0])
        bulge, peaks = cut.bulge(self.letter), tuple(found)
        return Stretch(*member.ends, member.length.value, names[0], names[1], degree, peaks, bulge)

    def _record(self, cut: Cut, point: str) -> str | None:
        keys = _keys(self._solved, self.letter, cut, point)
        if keys and keys["name"] not in self.at_ends:
            before, after = cut.from_both_sides(self.letter, point)
            is_before = len(before) <= len(after)
            note = words("from_left" if is_before else "from_right")
            if not self._is_beam:
                note = words("from_side", point=cut.member.ends[not is_before])
            if sign := self._sign(cut.member):
                note = {lang: f"{note[lang]} {sign[lang]}" for lang in LANGUAGES}
            formula = total(before if is_before else after)
            self.at_ends[keys["name"]] = keys | {
                "formula": formula,
                "otherwise": total(after if is_before else before),
                "note": note,
                "unit": self.unit,
            }
        return keys["name"] if keys else None

    def _extremum(self, member: Member, tag: str, place: str, when: str, value: str) -> Extremum:
        """It is not asked: a box would say that it is there. `value` reads the place as `{z}`."""
        names = Extremum(f"z_{member.name}{tag}", f"{self.letter}_{member.name}{tag}")
        key = "zero_shear" if self.letter == "M" else "zero_load"
        index = member.latex + tag.replace("_", ",")
        self.between += [
            {"name": names.place, "symbol": f"z_{{{index}}}", "unit": "m", "formula": place}
            | {"label": words(key, point=member.start), "when": when},
            {"name": names.value, "symbol": f"{self.letter}_{{{index}}}", "unit": self.unit}
            | {"label": words("there", force=words(self.letter)), "when": when}
            | {"formula": value.replace("{z}", names.place)},
        ]
        return names

    def _peak(self, cut: Cut, start: str | None) -> Iterator[Extremum]:
        """N and Q turn where the load changes its sign."""
        first, last = cut.fall(self.letter)
        if first.value * last.value < 0:
            place = total([Term((cut.member.length, first / (first - last)))])
            value = f"{start} - {_factor(first)} * {{z}} / 2"
            when = f"{_factor(first)} * {_factor(last)} < 0"
            yield self._extremum(cut.member, f"_{self.letter}", place, when, value)

    def _moment_peaks(self, cut: Cut, start: str | None) -> Iterator[Extremum]:
        member, (first, last) = cut.member, cut.fall("Q")
        if not (first.value or last.value):
            return
        shear, far = (_keys(self._solved, "Q", cut, point)["name"] for point in member.ends)
        value, sign = f"{start} + " * bool(start) + f"{shear} * {{z}}", (first + last).value
        crosses = f"{shear} > 0 and {far} < 0" if sign > 0 else f"{shear} < 0 and {far} > 0"
        if abs((last - first).value) <= 1e-9 * abs(first.value):
            place = f"{shear} / ({first.formula})"
            yield self._extremum(member, "", place, crosses, f"{value} / 2")
            return
        slope, load = _factor((last - first) / member.length), _factor(first)
        square = f"{load}**2 + " * bool(first) + f"2 * {slope} * {shear}"
        value += f" - {load} * {{z}}**2 / 2" * bool(first) + f" - {slope} * {{z}}**3 / 6"
        is_one_way = first.value * last.value >= 0
        roots = [("", "" if sign > 0 else "-")] if is_one_way else [("", ""), ("_2", "-")]
        for tag, minus in roots:
            place = f"({minus}sqrt({square}){f' - {load}' * bool(first)}) / {slope}"
            inside = crosses if is_one_way else f"0 < {place} < {member.length.formula}"
            yield self._extremum(member, tag, place, f"{square} > 0 and {inside}", value)


def _factor(value: Expr) -> str:
    return f"({value.formula})"


def _right_hand(member: Member) -> str:
    if abs(member.cos.value) > 1e-9:
        return "below" if member.cos.value > 0 else "above"
    return "right" if member.sin.value > 0 else "left"


def _keys(solved: Reactions, letter: str, cut: Cut, point: str) -> Entry:
    """The name, label and symbol of an ordinate; none for a moment that must be zero."""
    member, force, structure = cut.member, words(letter), solved.structure
    side = "right" if point == member.start else "left"
    if letter != "M" and not any(cut.fall(letter)):
        label = words("along", force=force, member=member.latex)
        return {"name": f"{letter}_{member.name}", "label": label} | _symbol(letter, member.latex)
    if letter == "M":
        joints, joint = solved.bodies.joints, solved.bodies.joints[member.name, point]
        joined = [m for m in solved.bodies.stiff if joints.get((m.name, point)) == joint]
        is_turned = any(joints[c.member.name, c.point] == joint for c in structure.couples) or any(
            u.is_couple and u.kind == "support" and u.actions[0].vertex == joint
            for u in solved.bodies.unknowns
        )
        if len(joined) == 1 and not is_turned:
            return {}
        is_smooth = len(joined) == 2 and not is_turned
        is_smooth = is_smooth and any(a.end == b.start for a, b in product(joined, joined))
        if len(joined) == len(structure.meeting(point)) and (is_smooth or len(joined) == 1):
            where = side if structure.is_beam and not is_smooth else "at"
            label = words(where, force=force, point=point)
            return {"name": f"M_{point}", "label": label} | _symbol(letter, point)
    if structure.is_beam:
        label = words(side, force=force, point=point)
        symbol = words(f"mark_{side}", symbol=f"{letter}_{{{point}}}")
        return {"name": f"{letter}_{point}_{side}", "label": label, "symbol": symbol}
    label = words("end_of", force=force, member=member.latex, point=point)
    symbol = {"en": f"{letter}_{{{member.latex}}}^{{{point}}}"}
    return {"name": f"{letter}_{member.name}_{point}", "label": label, "symbol": symbol}


def _symbol(letter: str, index: str) -> Entry:
    return {"symbol": f"{letter}_{{{index}}}"}
