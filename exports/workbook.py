"""XLSX workbooks in which text is always text."""

import io
import math
from typing import Any

import xlsxwriter

from .csv_file import Cell
from .documents.text import printable

_A4 = 9


class Workbook:
    def __init__(self) -> None:
        self._file = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        self._formats: dict[tuple[tuple[str, object], ...], Any] = {}

    def sheet(self, name: str) -> Any:
        """Add a sheet that prints on A4, one page wide."""
        sheet = self._book.add_worksheet(name)
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        return sheet

    def format(self, **look: object) -> Any:
        key = tuple(look.items())
        if key not in self._formats:
            self._formats[key] = self._book.add_format({"valign": "vcenter", **look})
        return self._formats[key]

    def put(self, sheet: Any, row: int, column: int, value: Cell, **look: object) -> None:
        """Write a cell. Text is marked as text, so that editing it makes no formula either."""
        if isinstance(value, float) and math.isinf(value):
            value = "∞" if value > 0 else "−∞"
        if not isinstance(value, str | None):
            sheet.write_number(row, column, value, self.format(**look))
        elif not value:
            sheet.write_blank(row, column, None, self.format(**look))
        else:
            text = printable(value)
            if text.startswith("<r>") and text.endswith("</r>"):
                text += " "  # XlsxWriter would copy it into the file as rich-text XML.
            quoted = text.startswith(("=", "+", "-", "@"))
            sheet.write_string(row, column, text, self.format(quote_prefix=quoted, **look))

    def content(self) -> bytes:
        self._book.close()
        return self._file.getvalue()
