"""A document as one HTML file that loads nothing and prints on A4."""

from base64 import b64encode
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from html import escape
from importlib.resources import files

from problembank.wording import Picture
from problembank.wording.html import mathml_row, to_html

from . import model
from .background import in_background
from .measures import equation_lines
from .model import Align, Banner, Block, Cell, Document, Equation, Heading, Paragraph, Table
from .plate import Plate
from .text import printable
from .typesetter import raster

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


def page(title: str, lang: str, style: str, body: str) -> bytes:
    """Wrap a body. The policy keeps the browser from running or fetching anything."""
    return printable(
        f'<!DOCTYPE html>\n<html lang="{lang}"><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>\n{style}</style></head>\n"
        f"<body>\n{body}\n</body></html>\n"
    ).encode()


def write_all(documents: Sequence[Document], done: Callable[[], None]) -> Iterator[bytes]:
    blocks = (block for document in documents for part in document.parts for block in part.blocks)
    drawing = in_background(raster, (block for block in blocks if isinstance(block, Plate)))

    def written() -> Iterator[bytes]:
        list(drawing)
        yield from (_write(document, done) for document in documents)

    return written()


def _write(document: Document, done: Callable[[], None]) -> bytes:
    style = [_style(), f":root {{ --break: {'right' if document.duplex else 'page'}; }}"]
    if len(document.parts) == 1:  # Browsers cannot start the count again for each part.
        style.append('@page { @bottom-right { content: counter(page) " / " counter(pages); } }')
    sections = []
    for place, part in enumerate(document.parts):
        footer = "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in part.footer)
        style.append(f'@page part{place} {{ @bottom-left {{ content: "{footer}"; }} }}')
        blocks = "\n".join(map(_block, part.blocks))
        sections.append(f'<section style="page: part{place}">\n{blocks}\n</section>')
        done()
    return page(document.title, document.lang, "\n".join(style), "\n".join(sections))


@cache
def _style() -> str:
    margins = f"{model.TOP}mm {model.RIGHT}mm {model.BOTTOM}mm {model.LEFT}mm"
    variables = {
        **{"body": f"{model.BODY_POINTS}pt", "small": f"{model.SMALL_POINTS}pt"},
        **{"grey": f"#{model.GREY}", "rule": f"#{model.RULE}", "margins": margins},
        **{"indent": f"{model.INDENT}mm", "padding": f"{model.CELL_PADDING}mm"},
        **{"box": f"{model.BOX_HEIGHT}mm", "figure": f"{model.FIGURE_HEIGHT}mm"},
    }
    footer = f'font: {model.SMALL_POINTS}pt "Times New Roman", serif; color: #{model.GREY};'
    return "\n".join(
        [
            f":root {{ {' '.join(f'--{name}: {value};' for name, value in variables.items())} }}",
            f"@page {{ size: A4; margin: {margins}; {footer} }}",
            *(f".{look} {{ background: #{fill}; }}" for look, fill in model.FILLS.items()),
            files(__package__).joinpath("page.css").read_text("utf-8"),
        ]
    )


def _text(markdown: str) -> str:
    """A word joiner keeps a formula on one line with the sign that follows it."""
    return to_html(markdown, inline=True).replace("</math>", "</math>\N{WORD JOINER}")


def _classes(*names: str) -> str:
    return f' class="{" ".join(filter(None, names))}"' if any(names) else ""


def _image(picture: Picture) -> str:
    return (
        f'<img alt="" src="data:{picture.media_type};base64,{b64encode(picture.content).decode()}">'
    )


def _block(block: Block) -> str:
    match block:
        case Banner(title, subtitle, facts, code):
            items = "".join(f"<dt>{_text(n)}</dt><dd>{_text(value)}</dd>" for n, value in facts)
            text = f"<h1>{_text(title)}</h1><p>{_text(subtitle)}</p><dl>{items}</dl>"
            return f"<header><div>{text}</div>{_image(code) if code else ''}</header>"
        case Heading(text, level, aside):
            tag = f"h{level + 1}"
            return f"<{tag}><span>{_text(text)}</span> <small>{_text(aside)}</small></{tag}>"
        case Paragraph(text, small, leads, depth, marker):
            indent = f' style="margin-left: {depth * model.INDENT}mm"' * bool(depth)
            bullet = f'<span class="marker">{escape(marker)}</span>' * bool(marker)
            return (
                f"<p{_classes('small' * small, 'leads' * leads)}{indent}>{bullet}{_text(text)}</p>"
            )
        case Equation():
            return _equation(block)
        case Table():
            return _table(block)
        case Plate():
            png, width, _ = raster(block)
            image = _image(Picture("png", png))
            return f'<figure class="plate" style="max-width: {width:.1f}mm">{image}</figure>'
        case Picture():
            return f"<figure>{_image(block)}</figure>"


@lru_cache(maxsize=8192)
def _equation(equation: Equation) -> str:
    rows = map(mathml_row, equation_lines(equation))
    lines = (f'<div><math displaystyle="true">{row}</math></div>' for row in rows)
    classes = _classes("equation", "leads" * equation.leads)
    return f"<div{classes}><div>{''.join(lines)}</div>{escape(equation.number)}</div>"


@lru_cache(maxsize=1024)
def _table(table: Table) -> str:
    total = sum(table.widths)
    columns = "".join(f'<col style="width: {100 * width / total:.2f}%">' for width in table.widths)
    top = [Cell(text, look="heading") for text in table.headings]
    head = f"<thead>{_row(table, top, ['center'] * len(top), 'th')}</thead>" if top else ""
    body = "\n".join(_row(table, row, table.aligns, "td") for row in table.rows)
    classes = _classes("grid" * table.grid, "short" * table.is_short)
    return f'<table{classes} style="width: {total:.1f}mm">{columns}{head}\n{body}</table>'


def _row(table: Table, cells: Sequence[Cell], aligns: Sequence[Align], tag: str) -> str:
    written = []
    for cell, column in zip(cells, model.first_columns(cells), strict=True):
        align = aligns[column].replace("left", "")
        classes = _classes(align, cell.look, "fold" * table.folds_at(column))
        span = f' colspan="{cell.span}"' * (cell.span > 1)
        note = f"<small>{_text(cell.note)}</small>" if cell.note else ""
        written.append(f"<{tag}{classes}{span}>{_text(cell.text)}{note}</{tag}>")
    return f"<tr{_classes('leads' * (cells[-1].look == 'heading'))}>{''.join(written)}</tr>"
