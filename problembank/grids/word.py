"""The tables of a Word document, each with the paragraphs before it as its title rows."""

import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from problembank.base.errors import InputError

from .archive import attribute, elements, faults_as, is_on, saved_at, xml_parts
from .limits import MAX_DOCUMENT_TAGS, Area
from .looks import Run, Text, joined, raised
from .rows import Grid, Row, is_struck, tidy_rows

PICTURE = "[image]"
"""Stands for a picture or an embedded object, so that its cell is not taken for an empty one."""

_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"} | dict.fromkeys(
    ("drawing", "pict", "object", "AlternateContent"), PICTURE
)
_SYMBOL_FONT = str.maketrans(
    "\xd7\xb4\xb0-\xbb\xa5\xa2abcdefghijklmnopqrstuwxyzDFGJLPQSWXY",
    "·×°−≈∞′αβχδεφγηιφκλμνοπθρστυωξψζΔΦΓϑΛΠΘΣΩΞΨ",
)
_PRIVATE = {0xF000 + code: code for code in range(256)}
_LEAST_LIFT = 6
_UNSEEN = ("del", "moveFrom", "pPr")
_BODY, _FOOTER = re.compile(r"word/document2?\.xml", re.I), re.compile(r"word/footer\d*\.xml")


def read_document(data: bytes, file: str, area: Area) -> list[Grid]:
    """Return a grid per table. Rows are numbered through the document, paragraphs included."""
    with faults_as("reading.damaged"):
        parts = xml_parts(data)
        if sum(xml.count(b"<") for xml in parts.values()) > MAX_DOCUMENT_TAGS:
            raise InputError("reading.too_intricate")
        body = next(xml for name, xml in parts.items() if _BODY.fullmatch(name))
        footers = tuple(
            joined(_runs(line)).text
            for name, xml in parts.items()
            if _FOOTER.fullmatch(name)
            for line in elements(xml, "p")
        )
        grids = _grids(body, file, area)
    if not grids:
        raise InputError("reading.no_word_table")
    saved = saved_at(parts)
    return [replace(grid, saved_at=saved, footers=footers) for grid in grids]


def _grids(xml: bytes, file: str, area: Area) -> list[Grid]:
    grids: list[Grid] = []
    rows: list[Row] = []
    spans: dict[tuple[int, int], int] = {}
    titles: list[Row] = []
    number = width = 0
    for block in elements(xml, "p", "tbl"):
        if block.tag == "p":
            titles += (found := tidy_rows([(number + 1, [joined(_runs(block)).text])]))
            number += len(found)
            area.check(number, 1)
            continue
        own, own_spans = _table(block, number, area)
        if not own:
            continue
        # A list that is broken at the end of a page goes on without a header.
        if titles or own[0].width != width:
            rows, spans = titles, {}
            grids.append(Grid(file, rows, spans=spans))
        rows += own
        spans |= own_spans
        titles, number, width = [], own[-1].number, own[-1].width
    return grids


def _within(element: Element, *tags: str) -> Iterator[Element]:
    """Yield the children with these tags, also from inside content controls."""
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag in ("sdt", "sdtContent", "customXml"):
            yield from _within(child, *tags)


def _table(table: Element, before: int, area: Area) -> tuple[list[Row], dict[tuple[int, int], int]]:
    rows, spans = [], {}
    above: list[Text] = []
    lines = (line for line in _within(table, "tr") if line.find("trPr/del") is None)
    for number, line in enumerate(lines, before + 1):
        area.check(number, skipped := int(attribute(line.find("trPr/gridBefore"), "val", "0")))
        cells = [Text("")] * skipped
        for cell in _within(line, "tc"):
            column, span = len(cells), int(attribute(cell.find("tcPr/gridSpan"), "val", "1"))
            area.check(1, column + span)
            merge = cell.find("tcPr/vMerge")
            goes_on = merge is not None and attribute(merge, "val") != "restart"
            cells.append(above[column] if goes_on and column < len(above) else joined(_runs(cell)))
            cells += [Text("")] * (span - 1)
            if span > 1:
                spans[number, column] = span
        area.add(1, len(above := cells))
        for row in tidy_rows([(number, [cell.text for cell in cells])]):
            struck = (cell.text.strip() for cell in cells if cell.struck)
            rows.append(row._replace(struck=is_struck(struck, row.cells)))
    return rows, spans


def _runs(element: Element) -> Iterator[Run]:
    for child in element:
        tag = child.tag
        if tag in _UNSEEN or child.find("sdtPr/showingPlcHdr") is not None:
            continue
        if tag == "r":
            yield _run(child)
        elif (formula := _formula(child)) is not None:
            yield Run(formula)
        else:
            yield from _runs(child)
            if tag == "p":
                yield Run("\n")


def _run(run: Element) -> Run:
    pieces, looks = [], dict[str, Element]()
    for child in run:
        if child.tag == "rPr":
            looks |= {look.tag: look for look in child}
        elif child.tag == "t":
            pieces.append((child.text or "").replace("\N{ZERO WIDTH SPACE}", ""))
        elif child.tag == "sym":
            code = int(attribute(child, "char", "0")[-2:], 16)
            is_known = code in _SYMBOL_FONT and attribute(child, "font", "Symbol") == "Symbol"
            pieces.append(chr(code).translate(_SYMBOL_FONT) if is_known else "\ufffd")
        else:
            pieces.append(_SIGNS.get(child.tag, ""))
    text = "".join(pieces)
    if attribute(looks.get("rFonts"), "ascii") == "Symbol":
        text = text.translate(_PRIVATE).translate(_SYMBOL_FONT)
    lift = attribute(looks.get("position"), "val")  # In half points; a slight one only aligns.
    is_lifted = lift.isdecimal() and int(lift) >= _LEAST_LIFT and len(text.strip()) < 4
    return Run(
        "" if is_on(looks.get("vanish")) else text,
        is_lifted or attribute(looks.get("vertAlign"), "val") == "superscript",
        is_on(looks.get("strike")) or is_on(looks.get("dstrike")),
    )


def _formula(node: Element) -> str | None:
    """Return a part of an equation as it would be typed on one line."""

    def part(tag: str) -> str:
        return "; ".join(joined(_runs(found)).text.strip() for found in node.iterfind(tag))

    def grouped(tag: str) -> str:
        text = part(tag)
        return text if re.fullmatch(r"[\w.,]*", text) else f"({text})"

    match node.tag:
        case "sSup" | "sSub" | "sSubSup":
            below, above = part("sub"), part("sup")
            power = raised(above)
            power = f"^({above})" if re.search(r"[^\W⁰¹²³⁴-⁹]", power) else power
            return part("e") + f"_{below}" * bool(below) + power
        case "f":
            return f" {grouped('num')}/{grouped('den')} "
        case "rad":
            return f" {raised(part('deg'))}√({part('e')})"
        case "d":
            left = attribute(node.find("dPr/begChr"), "val", "(")
            return left + part("e") + attribute(node.find("dPr/endChr"), "val", ")")
        case "eqArr" | "mr":
            return part("e") + "\n"
    return None
