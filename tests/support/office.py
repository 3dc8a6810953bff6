"""A DOCX as LibreOffice renders it."""

import tempfile
from pathlib import Path

import docx

from notegen.document.length import Length
from notegen.writers.docx.libreoffice import LibreOffice


def docx_to_pdf(path):
    """Render `note.docx` to `note.docx.pdf` beside it, with formulas at the size of the body text."""
    path = Path(path)
    size = Length.from_pt(docx.Document(str(path)).styles["Body Text"].font.size.pt)
    with tempfile.TemporaryDirectory() as folder:
        pdf = LibreOffice(Path(folder), size).to_pdf(path.read_bytes())
    result = path.with_name(f"{path.name}.pdf")
    result.write_bytes(pdf)
    return result
