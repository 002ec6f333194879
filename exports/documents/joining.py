"""Several PDF files as one, with a bookmark for each."""

import io
import re
from collections.abc import Sequence
from contextlib import closing

from problembank.base.pdfium import PDFIUM

from .model import Document
from .text import printable


def joined(document: Document, parts: Sequence[bytes]) -> bytes:
    from pypdfium2 import PdfDocument

    file, starts = io.BytesIO(), []
    with PDFIUM, closing(PdfDocument.new()) as whole:
        for part in parts:
            if document.duplex and len(whole) % 2:
                whole.new_page(*whole.get_page_size(len(whole) - 1)).close()
            starts.append(len(whole))
            with closing(PdfDocument(part)) as pages:
                whole.import_pages(pages)
        whole.save(file)
    bookmarks = [(part.footer, page) for part, page in zip(document.parts, starts, strict=True)]
    return _with_bookmarks(file.getvalue(), document.title, bookmarks)


def _with_bookmarks(pdf: bytes, title: str, bookmarks: Sequence[tuple[str, int]]) -> bytes:
    """PDFium writes neither bookmarks nor a title, so they follow as an update of its file."""
    trailer = pdf[pdf.rindex(b"trailer") :]
    size, previous = int(_find(r"/Size (\d+)", trailer)), _find(r"startxref\s+(\d+)", trailer)
    pages = re.findall(r"\d+ 0 R", _find(r"/Kids\s*\[([^\]]*)", pdf))
    tree = _find(r"/Pages (\d+ 0 R)", pdf)
    catalogue, about, outline, *items = (f"{size + n} 0 R" for n in range(len(bookmarks) + 3))
    objects = [
        f"/Type/Catalog/Pages {tree}/Outlines {outline}",
        f"/Title{_text(title)}",
        f"/Type/Outlines/First {items[0]}/Last {items[-1]}/Count {len(items)}",
    ]
    for place, (name, page) in enumerate(bookmarks):
        links = f"/Prev {items[place - 1]}" if place else ""
        links += "".join(f"/Next {item}" for item in items[place + 1 : place + 2])
        objects.append(f"/Title{_text(name)}/Parent {outline}{links}/Dest[{pages[page]}/Fit]")
    update, table = "", f"xref\n0 1\n0000000000 65535 f \n{size} {len(objects)}\n"
    for number, entries in enumerate(objects, size):
        table += f"{len(pdf) + len(update):010d} 00000 n \n"
        update += f"{number} 0 obj\n<<{entries}>>\nendobj\n"
    end = f"/Size {size + len(objects)}/Root {catalogue}/Info {about}/Prev {previous}"
    start = len(pdf) + len(update)
    return pdf + f"{update}{table}trailer\n<<{end}>>\nstartxref\n{start}\n%%EOF\n".encode()


def _find(pattern: str, pdf: bytes) -> str:
    return next(re.finditer(pattern.encode(), pdf))[1].decode()


def _text(text: str) -> str:
    return f"<FEFF{printable(text).encode('utf-16-be').hex()}>"
