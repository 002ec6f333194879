"""A document as DOCX, with editable equations and with pictures as PNG, which every Word shows."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import count
from xml.sax.saxutils import escape

from problembank.wording import Picture, latex

from . import model
from .background import in_background
from .measures import equation_lines
from .model import Align, Banner, Cell, Document, Equation, Heading, Paragraph, Table
from .text import LINE_BREAK, Run, printable, runs
from .typesetter import Raster, raster
from .word_math import office_math
from .word_package import pack, twips

_EMU_PER_MM = 36000
_TAB = "<w:r><w:tab/></w:r>"
_KEEP = "<w:keepNext/>"
_GREY = f'<w:color w:val="{model.GREY}"/>'
_ASIDE = f'<w:b w:val="0"/>{_GREY}<w:sz w:val="{round(2 * model.SMALL_POINTS)}"/>'
_PAGE_NUMBER = '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
_SIDES = ("top", "left", "bottom", "right")


def _pictures(documents: Sequence[Document]) -> Iterator[Picture]:
    for block in (b for document in documents for part in document.parts for b in part.blocks):
        picture = block.code if isinstance(block, Banner) else block
        if isinstance(picture, Picture):
            yield picture


def write_all(documents: Sequence[Document], done: Callable[[], None]) -> Iterator[bytes]:
    """Other cores draw the pictures while the text is written, and then pack the files."""
    drawing = in_background(raster, dict.fromkeys(_pictures(documents)))
    packing = in_background(_packed, ((one, list(_body(one, done))) for one in documents))

    def written() -> Iterator[bytes]:
        list(drawing)
        yield from packing

    return written()


def _packed(written: tuple[Document, Sequence[str | Banner | Picture]]) -> bytes:
    document, body = written
    drawings = _Drawings({picture: raster(picture) for picture in _pictures([document])})
    xml = "".join(_illustrated(piece, drawings) for piece in body)
    footers = [_paragraph("Footer", _plain(p.footer) + _TAB + _PAGE_NUMBER) for p in document.parts]
    return pack(document, xml, footers, [one.png for one in drawings.rasters.values()])


def _body(document: Document, done: Callable[[], None]) -> Iterator[str | Banner | Picture]:
    """Yield XML, and the blocks that must wait for their pictures."""
    for place, part in enumerate(document.parts):
        yield from (b if isinstance(b, Banner | Picture) else _block(b) for b in part.blocks)
        section = _section(place, "oddPage" if document.duplex else "nextPage")
        is_last = place == len(document.parts) - 1
        yield section if is_last else _paragraph("Gap", "", section)
        done()


def _section(place: int, start: str) -> str:
    margins = (model.TOP, model.LEFT, model.BOTTOM, model.RIGHT)
    sides = " ".join(f'w:{side}="{twips(mm)}"' for side, mm in zip(_SIDES, margins, strict=True))
    return (
        f'<w:sectPr><w:footerReference w:type="default" r:id="footer{place}"/>'
        f'<w:type w:val="{start}"/>'
        f'<w:pgSz w:w="{twips(model.PAGE_WIDTH)}" w:h="{twips(model.PAGE_HEIGHT)}"/>'
        f'<w:pgMar {sides} w:header="567" w:footer="567" w:gutter="0"/>'
        '<w:pgNumType w:start="1"/></w:sectPr>'
    )


class _Drawings:
    def __init__(self, used: Mapping[Picture, Raster]) -> None:
        self.rasters = used
        self._places = {picture: place for place, picture in enumerate(self.rasters)}
        self._ids = count(1)

    def run(self, picture: Picture) -> str:
        drawn, number = self.rasters[picture], next(self._ids)
        size = f'cx="{round(drawn.width * _EMU_PER_MM)}" cy="{round(drawn.height * _EMU_PER_MM)}"'
        name = f'id="{number}" name="Picture {number}"'
        return (
            f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {name}/><a:graphic>"
            '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
            f"<pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="image{self._places[picture]}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
            "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )


def _illustrated(piece: str | Banner | Picture, drawings: _Drawings) -> str:
    if isinstance(piece, str):
        return piece
    if isinstance(piece, Banner):
        return _banner(piece, drawings)
    return _paragraph("Figure", drawings.run(piece))


def _block(block: Heading | Paragraph | Equation | Table) -> str:
    match block:
        case Heading(text, level, aside):
            tail = _TAB + _runs(aside, _ASIDE) if aside else ""
            return _paragraph(f"Heading{level}", _runs(text) + tail)
        case Paragraph(text, small, leads, depth, marker):
            hanging = twips(model.INDENT) * bool(marker)
            indent = f'<w:ind w:left="{twips(depth * model.INDENT)}" w:hanging="{hanging}"/>'
            content = (_plain(marker) + _TAB if marker else "") + _runs(text)
            layout = _KEEP * leads + indent * bool(depth)
            style = "Note" if small else "Dense" if block.dense else "Normal"
            return _paragraph(style, content, layout)
        case Equation():
            return _equation(block)
        case Table():
            return _table(block)


def _paragraph(style: str, content: str, layout: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{content}</w:p>'


def _plain(text: str, look: str = "") -> str:
    lines = escape(printable(text)).split(LINE_BREAK)
    content = "<w:br/>".join(f'<w:t xml:space="preserve">{line}</w:t>' for line in lines)
    return f"<w:r><w:rPr>{look}</w:rPr>{content}</w:r>" if look else f"<w:r>{content}</w:r>"


@lru_cache(maxsize=16384)
def _runs(markdown: str, look: str = "") -> str:
    found = runs(markdown)
    # Word centres a formula that is alone in its paragraph.
    alone = _plain("\N{ZERO WIDTH SPACE}") * all(run.is_formula for run in found)
    return "".join(_run(run, look) for run in found) + alone


def _run(run: Run, look: str) -> str:
    if run.is_formula:
        pieces = latex.pieces(latex.parse(run.text))
        return _plain("\N{ZERO WIDTH SPACE}").join(map(office_math, pieces))
    return _plain(run.text, look or "<w:b/>" * run.bold + "<w:i/>" * run.italic)


def _banner(banner: Banner, drawings: _Drawings) -> str:
    text = _paragraph("Title", _runs(banner.title))
    if banner.subtitle:
        text += _paragraph("Normal", _runs(banner.subtitle, _GREY))
    tab = f'<w:tabs><w:tab w:val="left" w:pos="{twips(34)}"/></w:tabs>'
    for name, value in banner.facts:
        text += _paragraph("Cell", _runs(name, _GREY) + _TAB + _runs(value, "<w:b/>"), tab)
    cells = [(float(model.TEXT_WIDTH), text + _paragraph("Gap", ""))]
    if banner.code:
        width = drawings.rasters[banner.code].width + 1
        code = _paragraph("Cell", drawings.run(banner.code), '<w:jc w:val="right"/>')
        cells = [(model.TEXT_WIDTH - width, cells[0][1]), (width, code)]
    row = "".join(_cell_of(width, "", content) for width, content in cells)
    rule = _borders(["bottom"], 8, model.INK)
    return _table_of([width for width, _ in cells], rule, 0, f"<w:tr>{row}</w:tr>")


@lru_cache(maxsize=8192)
def _equation(equation: Equation) -> str:
    """A numbered equation stands in a table: beside text, Word would set its fractions small."""
    lines, paragraphs = equation_lines(equation), []
    for place, row in enumerate(lines, 1):
        math = office_math(row)
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        layout = _KEEP * (equation.leads or place < len(lines))
        layout += f'<w:ind w:left="{twips(model.INDENT)}"/>'
        paragraphs.append(
            _paragraph("Equation", f"<m:oMathPara>{left}{math}</m:oMathPara>", layout)
        )
    if not equation.number:
        return "".join(paragraphs)
    widths = (model.TEXT_WIDTH - model.NUMBER_WIDTH, model.NUMBER_WIDTH)
    layout = _KEEP * equation.leads + '<w:jc w:val="right"/>'
    number = _paragraph("Equation", _plain(equation.number), layout)
    cells = _cell_of(widths[0], "", "".join(paragraphs))
    cells += _cell_of(widths[1], '<w:vAlign w:val="center"/>', number)
    return _table_of(widths, "", 0, f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{cells}</w:tr>", gap="")


def _borders(sides: Sequence[str], eighths: int, colour: str) -> str:
    return "".join(f'<w:{s} w:val="single" w:sz="{eighths}" w:color="{colour}"/>' for s in sides)


def _table_of(
    widths: Sequence[float], borders: str, padding: float, rows: str, gap: str | None = None
) -> str:
    margin = f'w:w="{twips(padding)}" w:type="dxa"'
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar><w:left {margin}/><w:right {margin}/></w:tblCellMar></w:tblPr>"
        f"<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>"
    ) + (_paragraph("Gap", "") if gap is None else gap)


def _cell_of(width: float, settings: str, content: str) -> str:
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    return f"<w:tc><w:tcPr>{size}{settings}</w:tcPr>{content}</w:tc>"


@lru_cache(maxsize=1024)
def _table(table: Table) -> str:
    rows = []
    if table.headings:
        top = [Cell(text, look="heading") for text in table.headings]
        rows.append(_row(table, top, ["center"] * len(top), "<w:tblHeader/>", leads=True))
    for place, row in enumerate(table.rows, 1):
        has_box = any(cell.look == "box" for cell in row)
        height = f'<w:trHeight w:val="{twips(model.BOX_HEIGHT)}"/>' * has_box
        leads = row[-1].look == "heading" or (table.is_short and place < len(table.rows))
        rows.append(_row(table, row, table.aligns, height, leads=leads))
    sides = (*_SIDES, "insideH", "insideV") if table.grid else ("top", "bottom", "insideH")
    return _table_of(
        table.widths, _borders(sides, 2, model.RULE), model.CELL_PADDING, "".join(rows)
    )


def _row(
    table: Table, cells: Sequence[Cell], aligns: Sequence[Align], settings: str, *, leads: bool
) -> str:
    written = []
    for cell, column in zip(cells, model.first_columns(cells), strict=True):
        layout = f'{_KEEP * leads}<w:jc w:val="{aligns[column]}"/>'
        content = _paragraph("SmallCell" if table.grid else "Cell", _runs(cell.text), layout)
        content += _paragraph("CellNote", _runs(cell.note), layout) if cell.note else ""
        width = sum(table.widths[column : column + cell.span])
        written.append(_cell_of(width, _cell_settings(cell, table.folds_at(column)), content))
    return f"<w:tr><w:trPr><w:cantSplit/>{settings}</w:trPr>{''.join(written)}</w:tr>"


def _cell_settings(cell: Cell, is_folded: bool) -> str:
    settings = f'<w:gridSpan w:val="{cell.span}"/>' * (cell.span > 1)
    if heavy := _SIDES if cell.look == "box" else ("left",) * is_folded:
        settings += f"<w:tcBorders>{_borders(heavy, 6, model.INK)}</w:tcBorders>"
    if cell.look in model.FILLS:
        settings += f'<w:shd w:val="clear" w:color="auto" w:fill="{model.FILLS[cell.look]}"/>'
    return settings + '<w:vAlign w:val="center"/>'
