"""What the pictures of beams and shafts share: the axis, its spans, and loads in one plane."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from problembank.steps.trace import Trace

from .. import drawing as dr
from ..solvers.statics import Load, Member
from .plots import figures, letters

_SHORTEST = 0.14


def places(member: Member, trace: Trace, width: float) -> tuple[float, ...]:
    """The points on the sheet: to scale, but with room for labels in the shortest span."""
    lengths = member.lengths(trace)
    shares = [max(length / sum(lengths), _SHORTEST) for length in lengths]
    return tuple(round(x * width / sum(shares), 1) for x in accumulate(shares, initial=0.0))


def span_labels(member: Member, trace: Trace, lang: str) -> tuple[str, ...]:
    return tuple(
        figures(k, lang)
        if name == "mm"
        else ("" if k == 1 else figures(k, lang)) + letters(trace, name, lang)
        for k, name in member.spans
    )


def dimensions(c: dr.Canvas, starts: Sequence[dr.Point], labels: Sequence[str], y: float) -> None:
    """A chain of dimensions at the height `y`; each extension line begins at its start."""
    for (a, b), label in zip(pairwise(starts), labels, strict=True):
        dr.dimension(c, a, b, label, y=y)


def support_reactions(
    c: dr.Canvas, unknowns: Sequence[Load], xs: Sequence[float], y: float, names: Mapping[str, str]
) -> None:
    """The reactions in their positive directions."""
    for load in unknowns:
        at = (xs[load.start], y)
        if load.kind == "force":
            dr.force(c, (at[0], y - 0.4), 90, names[load.size], length=10)
        else:
            dr.moment(c, at, names[load.size], radius=7, towards=0 if at[0] else 180, sweep=130)


def axis(c: dr.Canvas, member: Member, xs: Sequence[float], y: float, gap: float = 1.2) -> None:
    """The member itself, with its points' letters `gap` to the left of them."""
    c.line((xs[0], y), (xs[-1], y), pen=dr.HEAVY)
    for x, name in zip(xs, member.points, strict=True):
        c.dot((x, y), 0.6)
        c.text((x - gap, y - 1.3), name, "sw", gap=0)
