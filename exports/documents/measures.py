"""About how wide text and formulas come out, and where a long equation breaks.

Word and browsers break no formulas by themselves, so every format takes its lines from here.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from problembank.wording import latex
from problembank.wording.latex import Accent, Atom, Fenced, Fraction, Grid, Node, Root, Row, Scripts

from .model import BODY_POINTS, INDENT, NUMBER_WIDTH, TEXT_WIDTH, Equation
from .text import printable, runs

MM_PER_POINT = 25.4 / 72
_SCRIPT_SIZE = 0.75
_NARROW = frozenset(" \u00a0\u2009.,:;'′()[]|ijltf·-")
_WIDE = frozenset("mwжмфшщыю%—…⇒\u2003")
_OPERATOR_EMS = 3
_OPEN, _CLOSE = Atom("sign", "("), Atom("sign", ")")
_MARGINS = {"operator": 0.8, "function": 0.3}


@lru_cache(maxsize=8192)
def _text_ems(text: str) -> float:
    return sum(
        0.33 if sign in _NARROW else 0.8 if sign in _WIDE or sign.isupper() else 0.54
        for sign in text
    )


def ems(row: Row) -> float:
    return sum(map(_node_ems, row))


@lru_cache(maxsize=8192)
def _node_ems(node: Node) -> float:
    match node:
        case Atom(kind, text):
            return _text_ems(text) + _MARGINS.get(kind, 0.0)
        case Fraction(top, bottom):
            return max(ems(top), ems(bottom)) + 0.3
        case Root(body, _) | Fenced(_, body, _):
            return ems(body) + 1.1
        case Scripts(base, below, above):
            return ems(base) + _SCRIPT_SIZE * max(ems(below), ems(above)) + 0.1
        case Accent(body, _):
            return ems(body)
        case Grid(rows):
            return sum(max(map(ems, column)) + 1 for column in zip(*rows, strict=True))


class Extent(NamedTuple):
    """Widths in ems."""

    longest_word: float
    whole: float


@lru_cache(maxsize=16384)
def extent(markdown: str) -> Extent:
    words, whole = [0.0], 0.0
    for run in runs(markdown):
        if run.is_formula:
            pieces = [ems(piece) for piece in latex.pieces(latex.parse(run.text))]
            words, whole = words + pieces, whole + sum(pieces)
        else:
            words += map(_text_ems, run.text.split(" "))
            whole += _text_ems(run.text)
    return Extent(max(words), whole)


@lru_cache(maxsize=8192)
def equation_lines(equation: Equation) -> tuple[Row, ...]:
    """Break between the parts, and inside a part only if it is longer than a line."""
    room = TEXT_WIDTH - INDENT - NUMBER_WIDTH * bool(equation.number)
    limit = room / (BODY_POINTS * MM_PER_POINT)
    lines: list[Row] = []
    used = limit
    parts = (latex.parse(printable(part)) for part in equation.parts)
    for row, is_own_line in (piece for part in parts for piece in _unstacked(part, limit)):
        used = limit if is_own_line else used
        for piece, width in _fitting(row, limit):
            if lines and used + width <= limit:
                lines[-1], used = lines[-1] + piece, used + width
            else:
                lines, used = [*lines, piece], width
    return tuple(lines)


def _unstacked(row: Row, limit: float) -> Iterator[tuple[Row, bool]]:
    """Give each equation of a system that is too wide a line of its own, on which it can break."""
    match row:
        case (*lead, Fenced("{", (Grid(rows),), "") | Grid(rows, _, "aligned")) if ems(row) > limit:
            yield from [(tuple(lead), False)] * bool(lead)
            yield from ((sum(cells, ()), True) for cells in rows)
            yield (), True
        case _:
            yield row, False


def _fitting(row: Row, limit: float) -> Iterator[tuple[Row, float]]:
    """Yield pieces no wider than `limit`, as far as the formula allows, with their widths."""
    if (width := ems(row)) <= limit:
        yield row, width
        return
    piece: Row = ()
    for node in latex.tightened(_unfolded(row, limit - _OPERATOR_EMS)):
        piece += (node,)
        if isinstance(node, Atom) and node.kind in ("operator", "space") and len(piece) > 1:
            yield piece, ems(piece)
            piece = ()
    yield piece, ems(piece)


def _unfolded(row: Row, limit: float) -> Row:
    """Write on one level each fraction, root or bracket that is too wide, so that it can break."""

    def bracketed(inner: Row, below: Row = (), above: Row = ()) -> Row:
        closing = Scripts((_CLOSE,), below, above) if below or above else _CLOSE
        return (_OPEN, *_unfolded(inner, limit), closing)

    def flat(node: Node) -> Row:
        match node:
            case Fraction(top, bottom):
                return (*bracketed(top), Atom("operator", "/"), *bracketed(bottom))
            case Root(body, degree):
                power = (Atom("number", "1"), Atom("sign", "/"), *(degree or [Atom("number", "2")]))
                return bracketed(body, above=power)
            case Fenced(left, body, right) if left and right:
                return (Atom("sign", left), *_unfolded(body, limit), Atom("sign", right))
            case Scripts(base, below, above) if ems(base) > limit:
                return bracketed(base, below, above)
        return (node,)

    return tuple(n for node in row for n in (flat(node) if _node_ems(node) > limit else (node,)))
