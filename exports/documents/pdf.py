"""A document as PDF. Every piece of text reaches Typst as a string, never as markup."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from problembank.wording import Picture, latex
from problembank.wording.latex import Accent, Atom, Fenced, Fraction, Grid, Node, Root, Row, Scripts

from .background import in_background
from .joining import joined
from .measures import MM_PER_POINT, equation_lines, extent
from .model import FILLS, Banner, Block, Cell, Document, Equation, Heading, Paragraph, Part, Table
from .plate import Cells, Frame, Plate, Words
from .text import Run, printable, runs
from .typesetter import IMPORT, compile_source, string

_MOST_SHARED = 20_000
"""A process's Typst can tell some 65,000 names of files apart."""
_USUAL = re.compile("[ -\xff\u0391-\u0491]*")
_WIDEST = 1.5
"""How much wider than estimated a text of these usual signs can be."""
_SPACES = {latex.THIN: "thin", latex.WORD: "thick", latex.WIDE: "quad"}


def write_all(documents: Sequence[Document], done: Callable[[], None]) -> Iterator[bytes]:
    """Typeset part by part and join them: Typst holds tens of megabytes for each student."""
    parts = [(document, part) for document in documents for part in document.parts]
    files = _Files(part for _, part in parts)
    typeset = in_background(_typeset, (files.project(*one) for one in parts))

    def whole(document: Document) -> bytes:
        own = []
        for _ in document.parts:
            own.append(next(typeset))
            done()
        return own[0] if len(own) == 1 else joined(document, own)

    return map(whole, documents)


def _typeset(project: tuple[str, dict[str, bytes]]) -> bytes:
    pdf: bytes = compile_source(*project, format="pdf", pdf_tags=False)
    return pdf


class _Files:
    """Gives a file of its own to each block that the parts repeat.

    Typst remembers a layout with the place in the source that it came from, so a table or a
    paragraph that keeps its file is laid out once for the class.
    """

    def __init__(self, parts: Iterable[Part]) -> None:
        uses = Counter(block for part in parts for block in part.blocks)
        repeated = (block for block, n in uses.most_common(_MOST_SHARED) if n > 1)
        self._shared = {block: f"{place}.typ" for place, block in enumerate(repeated)}

    def project(self, document: Document, part: Part) -> tuple[str, dict[str, bytes]]:
        """Return a part's source, and the files that it names."""
        named = {"footer.txt": printable(part.footer).encode()}
        pictures: dict[Picture, int] = {}
        lines = [f"#show: part.with({string(document.title)}, {string(document.lang)})"]
        for block in part.blocks:
            source = _block(block, pictures)
            if name := self._shared.get(block):
                named[name], source = (IMPORT + source).encode(), f'#include "{name}"'
            lines.append(source)
        named |= {_file(picture, pictures): picture.content for picture in pictures}
        return "\n\n".join(lines), named


def _file(picture: Picture, pictures: dict[Picture, int]) -> str:
    return f"picture{pictures.setdefault(picture, len(pictures))}.{picture.extension}"


def _block(block: Block, pictures: dict[Picture, int]) -> str:
    match block:
        case Banner(title, subtitle, facts, code):
            pairs = _array(_array(map(_content, fact)) for fact in facts)
            image = string(_file(code, pictures)) if code else "none"
            return f"#banner({_content(title)}, {_content(subtitle)}, {pairs}, {image})"
        case Heading(text, level, aside):
            body = f"head({level}, {_content(aside)}){_content(text)}"
            return f"#block(..around-head({level}), {body})"
        case Paragraph():
            return _paragraph(block)
        case Equation():
            return _equation(block)
        case Table():
            return _table(block)
        case Plate():
            return f"#pagebreak(weak: true)\n#{block.content.decode()}"
        case Picture():
            return f"#picture({string(_file(block, pictures))})"


def plate(width: float, height: float, shapes: Iterable[Frame | Cells | Words]) -> Plate:
    body = "\n".join(map(_shape, shapes))
    return Plate("typ", f"block(width: {width}mm, height: {height}mm, {{\n{body}\n}})".encode())


@lru_cache(maxsize=8192)
def _shape(shape: Frame | Cells | Words) -> str:
    place = f"{shape.x:.3f}mm, {shape.y:.3f}mm, {shape.width:.3f}mm, {shape.height:.3f}mm"
    match shape:
        case Frame():
            return f"frame({place}, {shape.line}mm)"
        case Cells():
            rows = ("".join("01"[is_black] for is_black in row) for row in shape.black)
            bars = (
                f"({bar.start()},{y},{len(bar[0])})"
                for y, row in enumerate(rows)
                for bar in re.finditer("1+", row)
            )
            return f"at({place}, cells({shape.width / len(shape.black):.5f}mm, {_array(bars)}))"
        case Words(text=text, points=points):
            call = f"{place}, {points}pt, {shape.align}, {str(shape.shaded).lower()}, {_text(text)}"
            width = extent(text).whole * points * MM_PER_POINT
            if width * _WIDEST + 1 < shape.width and not shape.wraps and _USUAL.fullmatch(text):
                return f"words({call})"  # Measuring it would take longer than setting it.
            return f"fitted-words({str(shape.wraps).lower()}, {call})"


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item},' for item in items)})"


@lru_cache(maxsize=16384)
def _content(markdown: str) -> str:
    return f"[{''.join(map(_run, runs(markdown)))}]"


def _text(markdown: str) -> str:
    """Prefer a string: it has no place in the source, so its layout serves wherever it stands."""
    return string(markdown) if runs(markdown) == (Run(markdown),) else _content(markdown)


def _run(run: Run) -> str:
    if run.is_formula:
        row = latex.parse(run.text)
        return f"#tall($display({_row(row)})$)" if latex.is_tall(row) else f"${_row(row)}$"
    text = f"emph({string(run.text)})" if run.italic else string(run.text)
    return f"#strong({text})" if run.bold else f"#{text}"


def _paragraph(paragraph: Paragraph) -> str:
    body = _content(paragraph.text)
    if paragraph.small:
        body = f"small({body})"
    if paragraph.depth:
        body = f"item({paragraph.depth}, {string(paragraph.marker)}, {body})"
    return f"#block(sticky: {str(paragraph.leads).lower()}, {body})"


@lru_cache(maxsize=8192)
def _equation(equation: Equation) -> str:
    body = "#linebreak();".join(f"$display({_row(row)})$" for row in equation_lines(equation))
    return f"#formula({string(equation.number)}, {str(equation.leads).lower()})[{body}]"


@lru_cache(maxsize=1024)
def _table(table: Table) -> str:
    arguments = [_array(f"{width:.2f}mm" for width in table.widths), _array(table.aligns)]
    arguments += [str(table.fold)] * table.grid
    if table.headings:
        top = (_cell(Cell(text, look="heading"), "center + horizon") for text in table.headings)
        arguments.append(f"table.header{_array(top)}")
    for row in table.rows:
        cells = [_cell(cell) for cell in row]
        is_section = row[-1].look == "heading"  # As a header it is never last on a page.
        arguments += [f"table.header(level: 2, {', '.join(cells)})"] if is_section else cells
    is_breakable = str(not table.is_short).lower()
    call = ("gridded" if table.grid else "ruled") + _array(arguments)
    return f"#block(below: 1.2em, breakable: {is_breakable}, {call})"


def _cell(cell: Cell, align: str = "") -> str:
    if cell.look == "box":
        return "table.cell(inset: (y: 0.8mm), answer-box)"
    body = _text(cell.text)
    if cell.note:
        body = f"{_content(cell.text)} + linebreak() + small{_content(cell.note)}"
    settings = [f"colspan: {cell.span}"] * (cell.span > 1) + [f"align: {align}"] * bool(align)
    settings += [f'fill: rgb("{FILLS[cell.look]}")'] if cell.look else []
    settings += ["breakable: false"] * bool(cell.note)
    return f"table.cell({', '.join(settings)}, {body})" if settings else body


def _row(row: Row) -> str:
    """A space is left only between words: beside a string Typst would print it."""
    text = ""
    for node in latex.tightened(row):
        piece = _node(node)
        text += f" {piece}" if text[-1:].isalnum() and piece[0].isalnum() else piece
    return text or '""'


def _sign(text: str) -> str:
    return "".join(f"\\u{{{ord(sign):x}}}" for sign in text)


@lru_cache(maxsize=8192)
def _node(node: Node) -> str:
    match node:
        case Atom():
            return _atom(node)
        case Fraction(top, bottom):
            return f"frac({_row(top)},{_row(bottom)})"
        case Root(body, degree):
            return f"root({_row(degree)},{_row(body)})" if degree else f"sqrt({_row(body)})"
        case Scripts(base, below, above):
            scripts = [f"{k}: {_row(row)}" for k, row in (("b", below), ("t", above)) if row]
            return f"attach({_row(base)},{','.join(scripts)})"
        case Fenced(left, body, right):
            return f"lr({_sign(left)}{_row(body)}{_sign(right)})"
        case Accent(body, latex.OVERLINE):
            return f"overline({_row(body)})"
        case Accent(body, mark):
            return f'accent({_row(body)},"{_sign(mark)}")'
        case Grid():
            return _grid(node)


def _grid(grid: Grid) -> str:
    if grid.look == "ruled":
        cells = (f"${_row(cell)}$" for row in grid.rows for cell in row)
        sides = _array(f"{latex.SIDES[align]} + horizon" for align in grid.aligns)
        table = (
            f"table(columns: {len(grid.aligns)}, align: {sides}, stroke: 0.4pt, ..{_array(cells)})"
        )
        return f"#box(baseline: 50% - 0.25em, {table});"
    rows = [[f"display({_row(cell)})" for cell in row] for row in grid.rows]
    side = latex.SIDES[grid.aligns[0]]
    if grid.look == "aligned":
        rows = [[" & ".join(map(_row, row))] for row in grid.rows]
    cells_of = ";".join(map(",".join, rows))
    return f"mat(delim: #none, align: #{side}, row-gap: #0.5em, column-gap: #1em, {cells_of})"


def _atom(atom: Atom) -> str:
    text = atom.text
    match atom.kind:
        case "letter":
            return text
        case "bold":
            return f"bold(upright({text}))"
        case "number" if "," not in text:
            return text
        case "number" | "text":
            return string(text)
        case "function":
            return f"op({string(text)})"
        case "sign" if text in "·×−+:|∑" or text in latex.RELATIONS:
            return f'class("normal",{_sign(text)})'
        case "sign" | "operator":
            return _sign(text.replace("·", "⋅"))
        case "space":
            return _SPACES[text]
