"""Formulas as Office Math, the equations that Word edits."""

from functools import lru_cache
from xml.sax.saxutils import escape, quoteattr

from problembank.wording import latex
from problembank.wording.latex import Accent, Atom, Fenced, Fraction, Grid, Node, Root, Row, Scripts

_STYLES = {"letter": "", "number": "", "operator": "", "bold": '<m:rPr><m:sty m:val="b"/></m:rPr>'}
_AS_TEXT = "<m:rPr><m:nor/></m:rPr>"
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_NOTHING = Atom("text", "\N{ZERO WIDTH SPACE}")


def office_math(row: Row) -> str:
    return f"<m:oMath>{_row(row)}</m:oMath>"


def _is_operator(node: Node) -> bool:
    return isinstance(node, Atom) and node.kind == "operator"


def _row(row: Row) -> str:
    """LibreOffice shows an error for an operator that lacks an operand, so it is given one."""
    before = [_NOTHING] if not row or _is_operator(row[0]) else []
    after = [_NOTHING] if row and _is_operator(row[-1]) else []
    return "".join(map(_node, [*before, *latex.tightened(row), *after]))


def _parts(tag: str, settings: str = "", **rows: Row) -> str:
    inner = "".join(f"<m:{name}>{_row(row)}</m:{name}>" for name, row in rows.items())
    settings = f"<m:{tag}Pr>{settings}</m:{tag}Pr>" if settings else ""
    return f"<m:{tag}>{settings}{inner}</m:{tag}>"


@lru_cache(maxsize=8192)
def _node(node: Node) -> str:
    match node:
        case Atom(kind, text):
            return _atom(kind, text)
        case Fraction(top, bottom):
            return _parts("f", num=top, den=bottom)
        case Root(body, ()):
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{hidden}<m:e>{_row(body)}</m:e></m:rad>"
        case Root(body, degree):
            return _parts("rad", deg=degree, e=body)
        case Scripts(base, below, above):
            scripts = {name: row for name, row in (("sub", below), ("sup", above)) if row}
            return _parts("s" + "".join(map(str.title, scripts)), "", e=base, **scripts)
        case Fenced(left, body, right):
            signs = f"<m:begChr m:val={quoteattr(left)}/><m:endChr m:val={quoteattr(right)}/>"
            return _parts("d", signs, e=body)
        case Accent(body, latex.OVERLINE):
            return _parts("bar", '<m:pos m:val="top"/>', e=body)
        case Accent(body, mark):
            return _parts("acc", f'<m:chr m:val="{mark}"/>', e=body)
        case Grid(rows, aligns):
            settings = f"<m:mPr><m:mcs>{''.join(map(_column, aligns))}</m:mcs></m:mPr>"
            lines = ("".join(f"<m:e>{_row(cell)}</m:e>" for cell in row) for row in rows)
            return f"<m:m>{settings}{''.join(f'<m:mr>{line}</m:mr>' for line in lines)}</m:m>"


def _column(align: str) -> str:
    settings = f'<m:count m:val="1"/><m:mcJc m:val="{latex.SIDES[align]}"/>'
    return f"<m:mc><m:mcPr>{settings}</m:mcPr></m:mc>"


def _atom(kind: str, text: str) -> str:
    text += latex.THIN * (kind == "function" or text in (",", ";"))
    settings = _STYLES[kind] + _FONT if kind in _STYLES else _AS_TEXT
    return f'<m:r>{settings}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
