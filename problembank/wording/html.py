"""Markdown with `$LaTeX$` as HTML. Raw HTML, links and images stay text, so it loads nothing."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from . import latex
from .latex import Accent, Atom, Fenced, Fraction, Grid, Node, Root, Row, Scripts
from .markup import MATH

Formulas = Callable[[str, bool], str]
"""Turns LaTeX into HTML; the flag is set for a formula on a line of its own."""

_SPACES = {latex.THIN: "0.17em", latex.WORD: "0.3em", latex.WIDE: "1em"}
_SPACING_MARKS = {latex.ARROW: "→", "\u0307": "˙", "\u0308": "¨"}
_SPACING_MARKS |= {"\u0302": "^", "\u0303": "~"}
_PIPE_IN_FORMULA = re.compile(r"(\\begin\{array\}\s*\{[^{}]*\})|(?<!\\)\|")


@lru_cache(maxsize=16384)
def mathml(source: str, display: bool = False) -> str:
    """Return a formula as MathML, in pieces if it is long, as browsers break none."""
    row = latex.parse(source)
    if display:
        return f'<math display="block">{mathml_row(row)}</math>'
    style = ' displaystyle="true"' if latex.is_tall(row) else ""
    return "<wbr>".join(f"<math{style}>{mathml_row(piece)}</math>" for piece in latex.pieces(row))


def delimited(source: str, display: bool = False) -> str:
    """Return a formula as MathJax finds it in a page."""
    text = escape(source, quote=False)
    return rf"\[{text}\]" if display else rf"\({text}\)"


@lru_cache(maxsize=8192)
def to_html(markdown: str, formulas: Formulas = mathml, *, inline: bool = False) -> str:
    """Return safe HTML. With `inline` it is a run of text, with no paragraph around it."""
    reader = _reader()
    html: str = reader.renderer.render(
        tokens(markdown, inline=inline), reader.options, {"formulas": formulas}
    )
    return html.strip()


def tokens(markdown: str, *, inline: bool = False) -> list[Token]:
    """Return markdown-it's tokens; a formula is a `math` token with its dollars as `markup`."""
    if inline:
        return _reader().parseInline(markdown)
    return _reader().parse(MATH.sub(_guarded, markdown))


def _guarded(math: re.Match[str]) -> str:
    """A bar in a formula must not end a table's cell, nor a row of a system begin a list."""
    text = _PIPE_IN_FORMULA.sub(lambda found: found[1] or r"\vert ", math[0])
    return " ".join(text.splitlines()) if math[1] == "$$" or r"\begin" in text else text


@cache
def _reader() -> MarkdownIt:
    reader = MarkdownIt("commonmark", {"html": False}).enable("table")
    reader.disable(["link", "image", "autolink", "reference", "code"])
    reader.inline.ruler.before("escape", "math", _read_formula)
    reader.add_render_rule("math", _write_formula)
    return reader


def _read_formula(state: StateInline, silent: bool) -> bool:
    match = MATH.match(state.src, state.pos, state.posMax)
    if match is None:
        return False
    if not silent:
        token = state.push("math", "", 0)
        token.markup, token.content = match[1], match[2].lstrip()
    state.pos = match.end()
    return True


def _write_formula(
    _: object, found: Sequence[Token], index: int, __: object, env: dict[str, Any]
) -> str:
    formulas: Formulas = env["formulas"]
    return formulas(found[index].content, found[index].markup == "$$")


def mathml_row(row: Row) -> str:
    """Return one MathML element."""
    nodes = [_mathml(node) for node in latex.tightened(row)]
    return nodes[0] if len(nodes) == 1 else f"<mrow>{''.join(nodes)}</mrow>"


@lru_cache(maxsize=8192)
def _mathml(node: Node) -> str:
    match node:
        case Atom():
            return _atom(node)
        case Fraction(top, bottom):
            return f"<mfrac>{mathml_row(top)}{mathml_row(bottom)}</mfrac>"
        case Root(body, degree):
            tag = "mroot" if degree else "msqrt"
            return f"<{tag}>{mathml_row(body)}{mathml_row(degree) if degree else ''}</{tag}>"
        case Scripts(base, below, above):
            tag = "m" + "sub" * bool(below) + "sup" * bool(above)
            scripts = "".join(mathml_row(script) for script in (below, above) if script)
            return f"<{tag}>{mathml_row(base)}{scripts}</{tag}>"
        case Fenced(left, body, right):
            before, after = (f"<mo>{escape(sign)}</mo>" if sign else "" for sign in (left, right))
            return f"<mrow>{before}{mathml_row(body)}{after}</mrow>"
        case Accent(body, mark):
            if mark == latex.OVERLINE:  # A browser stretches no bar over several letters.
                return f'<mrow class="overline">{mathml_row(body)}</mrow>'
            stretches = str(mark == latex.ARROW and len(body) > 1).lower()
            sign = f'<mo stretchy="{stretches}">{_SPACING_MARKS[mark]}</mo>'
            return f'<mover accent="true">{mathml_row(body)}{sign}</mover>'
        case Grid(rows, aligns, look):
            lines = "".join(f"<mtr>{''.join(map(_cell, row, aligns))}</mtr>" for row in rows)
            return f'<mtable class="{look}" displaystyle="true">{lines}</mtable>'


def _cell(row: Row, align: str) -> str:
    return f'<mtd columnalign="{latex.SIDES[align]}">{mathml_row(row)}</mtd>'


def _atom(atom: Atom) -> str:
    text = escape(atom.text)
    match atom.kind:
        case "letter":
            return f"<mi>{text}</mi>"
        case "bold":
            return f'<mi mathvariant="normal" style="font-weight:bold">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "text":
            # An operator between two `mtext` elements would lose its spaces.
            return f'<mi mathvariant="normal">{text.replace(" ", latex.WORD)}</mi>'
        case "function":
            return f'<mo lspace="0.08em" rspace="0.12em" movablelimits="false">{text}</mo>'
        case "operator":
            return f'<mo form="infix">{text}</mo>'
        case "sign":
            after = "0.17em" if atom.text in ",;" else "0"
            return f'<mo stretchy="false" lspace="0" rspace="{after}">{text}</mo>'
        case "space":
            return f'<mspace width="{_SPACES[atom.text]}"></mspace>'
