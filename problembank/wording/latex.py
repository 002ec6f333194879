"""Reading LaTeX into a small tree, from which MathML, Typst and Word equations are written.

Any text is accepted. A command that is not known is shown by its name, so a formula can never
become a link, a file name or code in the document that carries it.
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias, get_args

from .markup import GREEK

AtomKind = Literal["letter", "bold", "number", "text", "function", "operator", "sign", "space"]


class Atom(NamedTuple):
    kind: AtomKind
    """An `operator` has space on both sides; a `sign` has none."""
    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Fraction:
    top: "Row"
    bottom: "Row"


@dataclass(frozen=True, slots=True, eq=False)
class Root:
    body: "Row"
    degree: "Row"


@dataclass(frozen=True, slots=True, eq=False)
class Scripts:
    base: "Row"
    below: "Row"
    above: "Row"


@dataclass(frozen=True, slots=True, eq=False)
class Fenced:
    left: str
    body: "Row"
    right: str


@dataclass(frozen=True, slots=True, eq=False)
class Accent:
    body: "Row"
    mark: str
    """A combining character."""


@dataclass(frozen=True, slots=True, eq=False)
class Grid:
    rows: tuple[tuple["Row", ...], ...]
    aligns: str
    """For each column, `l`, `c` or `r`."""
    look: Literal["plain", "aligned", "ruled"] = "plain"
    """In `aligned`, each pair of columns is one equation, with no gap inside."""


Node: TypeAlias = Atom | Fraction | Root | Scripts | Fenced | Accent | Grid
"""All but atoms are told apart by identity, which makes them quick keys for the writers' caches."""
Row: TypeAlias = tuple[Node, ...]

THIN, WORD, WIDE = "\N{THIN SPACE}", "\N{NO-BREAK SPACE}", "\N{EM SPACE}"
OVERLINE, ARROW = "\u0305", "\u20d7"
SIDES = {"l": "left", "c": "center", "r": "right"}
RELATIONS = frozenset("=<>≤≥≠≈≡∼∝→←↔⇒⇐⇔∈∉⊂⊥∥≪≫⩽⩾")


def _atoms(kind: AtomKind, pairs: str) -> dict[str, Atom]:
    words = pairs.split()
    return {
        f"\\{name}": Atom(kind, text) for name, text in zip(words[::2], words[1::2], strict=True)
    }


_FUNCTIONS = """sin cos tan cot tg ctg arcsin arccos arctan arctg sinh cosh tanh sh ch ln lg log exp
min max lim det"""
_ATOMS = {
    **{f"\\{n}": Atom("letter" if s.islower() else "sign", s) for n, s in GREEK.items()},
    **{f"\\{name}": Atom("function", name) for name in _FUNCTIONS.split()},
    **{sign: Atom("operator", sign) for sign in (*RELATIONS, *"+−·×±∓÷")},
    **_atoms("letter", "varphi φ phi ϕ varepsilon ε vartheta ϑ varrho ϱ varkappa ϰ ell ℓ"),
    **_atoms(
        "operator",
        """cdot · times × div ÷ pm ± mp ∓ le ≤ leq ≤ ge ≥ geq ≥ leqslant ⩽ geqslant ⩾ lt < gt >
        ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ propto ∝ ll ≪ gg ≫ to → rightarrow → leftarrow ←
        leftrightarrow ↔ Rightarrow ⇒ implies ⇒ Leftarrow ⇐ Leftrightarrow ⇔ iff ⇔ in ∈ notin ∉
        subset ⊂ perp ⊥ parallel ∥ cup ∪ cap ∩ wedge ∧ vee ∨""",
    ),
    **_atoms(
        "sign",
        r"""infty ∞ circ ° degree ° prime ′ ldots … dots … cdots ⋯ sum ∑ prod ∏ int ∫ oint ∮
        partial ∂ nabla ∇ angle ∠ triangle △ varnothing ⌀ emptyset ∅ diameter ⌀ ast * backslash \
        lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨ rangle ⟩ lvert | rvert | vert | mid | | ‖
        lbrace { rbrace } uparrow ↑ downarrow ↓ colon : vdots ⋮ ddots ⋱ lVert ‖ rVert ‖ Vert ‖""",
    ),
    **dict.fromkeys((r"\,", r"\:", r"\;"), Atom("space", THIN)),
    **dict.fromkeys(("\\ ", "\\\n", "~", WORD), Atom("space", WORD)),
    **dict.fromkeys((r"\quad", r"\qquad", r"\\", "&"), Atom("space", WIDE)),
    "-": Atom("operator", "−"),
}
_ACCENTS = {
    **{r"\vec": ARROW, r"\overrightarrow": ARROW, r"\bar": OVERLINE, r"\overline": OVERLINE},
    **{r"\dot": "\u0307", r"\ddot": "\u0308", r"\hat": "\u0302", r"\tilde": "\u0303"},
}
_FACES: dict[str, AtomKind] = {
    **{r"\mathrm": "text", r"\mathbf": "bold", r"\boldsymbol": "bold", r"\mathit": "letter"},
}
_IGNORED = re.compile(
    r"\\(!|[bB]igg?[lr]?|(display|text)style|(no)?limits|right|end|hline|nonumber|notag)|\}"
)
_MATRICES = {
    "cases": ("{", ""),
    "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"),
    "Bmatrix": ("{", "}"),
    "vmatrix": ("|", "|"),
    "Vmatrix": ("‖", "‖"),
}
_ALIGNED = ("aligned", "align", "split")
_ROW_GAP = re.compile(r"(?<=\\\\)\[ *-?[\d.]+ *[a-z]{2} *\]")
_TOKEN = re.compile(
    r"\\(?:text(?:rm|it|bf)?|mbox|operatorname|begin|end)\s*\{(?:\\.|[^{}\\])*\}"
    r"|\\[A-Za-z]+|\\.|(?<![_^])[0-9]+(?:\.[0-9]+)?|[^ \t\r\n]",
    re.DOTALL,
)
_DECIMAL = re.compile(r"[0-9]+,[0-9]+")
_SCRIPTS = ("_", "^", "'")
_DEEPEST = 64
_SHORT_ROW = 8
_SIGNS = frozenset(Atom(kind, sign) for kind in get_args(AtomKind) for sign in "−+±")
_PRIME, _DEGREE = Atom("sign", "′"), Atom("sign", "°")


@lru_cache(maxsize=16384)
def parse(latex: str) -> Row:
    try:
        return _Reader(latex).row()
    except RecursionError:
        return (Atom("text", latex),)


class _Reader:
    def __init__(self, latex: str) -> None:
        self._tokens = _TOKEN.findall(_ROW_GAP.sub("", latex))[::-1]
        self._depth = 0

    def _next(self) -> str:
        return self._tokens.pop() if self._tokens else ""

    def _peek(self) -> str:
        return self._tokens[-1] if self._tokens else ""

    def row(self, *ends: str) -> Row:
        """Read up to a token that begins with one of `ends`, and leave that token unread."""
        nodes: list[Node] = []
        tokens = self._tokens
        while tokens and not tokens[-1].startswith(ends):
            base = () if tokens[-1] in _SCRIPTS else self._item()
            nodes += self._scripted(base) if tokens and tokens[-1] in _SCRIPTS else base
        return tuple(nodes)

    def _until(self, end: str) -> Row:
        row = self.row(end)
        self._next()
        return row

    def _scripted(self, base: Row) -> Row:
        below: Row = ()
        above: Row = ()
        while self._peek() in _SCRIPTS:
            sign = self._next()
            if sign == "_":
                below += self._item()
            else:
                above += self._item() if sign == "^" else (_PRIME,)
        while above[:1] == (_PRIME,):  # The sign is raised and small as it is.
            base, above = (*base, _PRIME), above[1:]
        if above == (_DEGREE,):
            return (Scripts(base, below, ()), _DEGREE) if below else (*base, _DEGREE)
        return (_scripts(base, below, above),) if below or above else base

    def _item(self) -> Row:
        token = self._next()
        if token in _ATOMS:
            return (_ATOMS[token],)
        if not token or _IGNORED.fullmatch(token):
            return ()
        if token[0] not in "{\\":
            return (_character(token),)
        self._depth += 1
        if self._depth > _DEEPEST:
            raise RecursionError
        row = self._group() if token == "{" else self._command(token)
        self._depth -= 1
        return row

    def _group(self) -> Row:
        match row := self._until("}"):
            case (Atom("operator", sign),):  # As in TeX, braces take an operator's spaces away.
                return (Atom("sign", sign),)
        return row

    def _command(self, token: str) -> Row:
        if token.endswith("}") and len(token) > 2:
            name, _, words = token[1:-1].partition("{")
            return self._worded(name.strip(), re.sub(r"\\(\W|_)", r"\1", words))
        if token in (r"\frac", r"\dfrac", r"\tfrac"):
            self._split_digits()
            return (Fraction(self._item(), self._item()),)
        if token == r"\sqrt":
            degree = self._until("]") if self._peek() == "[" and self._next() else ()
            return (Root(self._item(), degree),)
        if token == r"\left":
            return (self._fenced(),)
        if token in _ACCENTS:
            return (Accent(self._item(), _ACCENTS[token]),)
        if token in _FACES:
            return _in_face(self._item(), _FACES[token])
        return (Atom("text", token) if token[1:].isalpha() else Atom("sign", token[-1]),)

    def _split_digits(self) -> None:
        r"""In `\frac12` each digit is an argument."""
        if len(self._peek()) > 1 and self._peek().isdecimal():
            digits = self._next()
            self._tokens += [digits[1:], digits[0]]

    def _worded(self, name: str, words: str) -> Row:
        if name == "begin":
            return (self._environment(words.rstrip("*")),)
        if name == "end" or not words:
            return ()
        if name == "operatorname":
            return (Atom("function", words),)
        return (Atom("number" if _DECIMAL.fullmatch(words) else "text", words),)

    def _fenced(self) -> Fenced:
        left, body = self._delimiter(), list[Node]()
        while self._tokens and self._peek() != r"\right":
            body += self.row(r"\right")
            if self._peek() != r"\right":  # It was an arrow, whose name begins the same way.
                body += self._item()
        self._next()
        return Fenced(left, tuple(body), self._delimiter())

    def _delimiter(self) -> str:
        token = self._next()
        return _ATOMS[token].text if token in _ATOMS else token[-1:].replace(".", "")

    def _environment(self, name: str) -> Node:
        layout = (
            "".join(a.text for a in self._item() if isinstance(a, Atom)) if name == "array" else ""
        )
        rows: list[list[Row]] = [[]]
        while True:
            rows[-1].append(self.row("&", r"\\", r"\end"))
            end = self._next()
            if end == r"\\":
                rows.append([])
            elif end != "&":
                break
        width = max(map(len, rows))
        filled = [row for row in rows if any(row)] or rows
        cells = tuple((*row, *[()] * (width - len(row))) for row in filled)
        if name in _ALIGNED and width > 1:
            grid = Grid(cells, ("rl" * width)[:width], "aligned")
        else:
            usual = "l" if name in ("cases", *_ALIGNED) else "c"
            aligns = re.sub("[^lcr]", "", layout).ljust(width, usual)[:width]
            grid = Grid(cells, aligns, "ruled" if layout.count("|") > width else "plain")
        left, right = _MATRICES.get(name, ("", ""))
        return Fenced(left, (grid,), right) if left else grid


_scripts = lru_cache(maxsize=4096)(Scripts)


@lru_cache(maxsize=4096)
def _character(token: str) -> Atom:
    if token[0] in "0123456789":
        return Atom("number", token)
    if not token.isalpha():
        return Atom("sign", token)
    return Atom("letter" if token.isascii() or "α" <= token <= "ω" else "text", token)


def _in_face(row: Row, face: AtomKind) -> Row:
    letters = [node.text for node in row if isinstance(node, Atom) and node.kind == "letter"]
    if face == "text" and letters and len(letters) == len(row):
        return (Atom(face, "".join(letters)),)
    return tuple(
        Atom(face, node.text) if isinstance(node, Atom) and node.kind == "letter" else node
        for node in row
    )


def tightened(row: Row) -> Row:
    """Return the row with each plus or minus that has nothing to its left made a `sign`."""
    if _SIGNS.isdisjoint(row):
        return row
    nodes, is_start = [], True
    for node in row:
        kind, text = (node.kind, node.text) if isinstance(node, Atom) else ("", "")
        nodes.append(Atom("sign", text) if is_start and text in ("−", "+", "±") else node)
        if kind != "space":
            is_start = kind == "operator" or (kind == "sign" and text in "([;,:")
    return tuple(nodes)


def is_tall(row: Row) -> bool:
    """Whether it holds a fraction or a root, which needs more room than a line of text gives."""
    return any(
        isinstance(node, Fraction | Root | Grid)
        or (isinstance(node, Fenced) and is_tall(node.body))
        or (isinstance(node, Scripts) and is_tall(node.base))
        for node in row
    )


def pieces(row: Row) -> list[Row]:
    """Cut a long formula after operators outside brackets, where a line may break."""
    if len(row) <= _SHORT_ROW:
        return [row]
    found: list[Row] = []
    start = depth = 0
    for place, node in enumerate(tightened(row), 1):
        if isinstance(node, Atom):
            depth += (node.text in ("(", "[")) - (node.text in (")", "]"))
            is_break = node.kind == "operator" or node.text in (";", WIDE)
            if is_break and depth <= 0 and place - start > 3 and place < len(row):
                found.append(row[start:place])
                start = place
    return [*found, row[start:]]
