"""The least Word file that holds some tables."""

import zipfile

SPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def paragraph(words):
    return f"<w:p><w:r><w:t>{words}</w:t></w:r></w:p>"


def write_tables(path, *tables):
    """Write each table, a list of rows of cells, under a caption."""
    body = ""
    for table in tables:
        rows = ("".join(f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row) for row in table)
        body += (
            paragraph("Таблица") + f"<w:tbl>{''.join(f'<w:tr>{r}</w:tr>' for r in rows)}</w:tbl>"
        )
    path.parent.mkdir(exist_ok=True)
    with zipfile.ZipFile(path, "w") as file:
        xml = f'<w:document xmlns:w="{SPACE}"><w:body>{body}</w:body></w:document>'
        file.writestr("word/document.xml", xml)
