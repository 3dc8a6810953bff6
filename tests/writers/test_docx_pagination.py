import os
import re
import sys
import time
from pathlib import Path

import pdfplumber
import pytest

from notegen.diagnostics import Problem
from notegen.document import tree as t
from notegen.document.length import Length
from notegen.writers.docx import paginate_docx
from notegen.writers.docx.libreoffice import LibreOffice, find_libreoffice
from notegen.writers.docx.pdf_pages import read_pages
from tests.support.office import (
    dangling_references,
    docx_to_pdf,
    fields_of,
    made_up_pagination,
    note_of,
    parts_of,
    schema_findings,
)
from tests.support.tools import needs

ROWS = {1: 90, 2: 36}
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")


def cell(text, rows=1):
    return t.Cell([t.Paragraph([t.Text(text)], "table-cell")], rows=rows)


def long_table(ordinal):
    """In the second table every three rows share their first cell."""
    span = 1 if ordinal == 1 else 3
    body = [
        [*([cell("група", span)] if row % span == 0 else []), cell(f"р{ordinal}-{row}")]
        for row in range(ROWS[ordinal])
    ]
    caption = t.Caption(
        [t.Text("Дані")],
        number=t.Numbering(ordinal),
        prefix="Таблиця ",
        separator=" – ",
        anchor=f"tbl-{ordinal}",
    )
    widths = [Length.from_mm(60)] * 2
    head = [[cell("Назва"), cell("Значення")]]
    return t.Table(
        head,
        body,
        caption,
        widths,
        Length.from_mm(8),
        after=Length.from_mm(6),
        continuation="Продовження таблиці ",
    )


@pytest.fixture(scope="module")
def paginated(tmp_path_factory):
    ending = t.Heading(1, [t.Text("Висновки")], "unnumbered", style="heading-unnumbered", anchor="sec-5-end")
    contents = t.Contents([t.ContentsEntry(1, ending.content, ending.anchor)])
    note = note_of(
        [contents, long_table(1), long_table(2), t.PageBreak(), ending, t.Paragraph([t.PageCount()])]
    )
    path = tmp_path_factory.mktemp("paginated") / "note.docx"
    path.write_bytes(paginate_docx(note, made_up_pagination(note)))
    with pdfplumber.open(docx_to_pdf(path)) as pdf:
        return path, [page.extract_text() for page in pdf.pages]


@needs("soffice")
@pytest.mark.parametrize("ordinal", ROWS)
def test_every_later_page_of_a_table_has_the_line_and_the_head(paginated, ordinal):
    pages = [page for page in paginated[1] if f"р{ordinal}-" in page]
    assert len(pages) > 1
    assert f"Таблиця {ordinal} – Дані" in pages[0]
    for page in pages[1:]:
        assert page.startswith(f"Продовження таблиці {ordinal}\nНазва Значення")
    rows = [[int(row) for row in re.findall(rf"р{ordinal}-(\d+)", page)] for page in pages]
    assert [row for page in rows for row in page] == list(range(ROWS[ordinal]))
    # 252 mm hold 31 rows of 8 mm, less the line, the head and the spare row.
    assert all(len(page) >= 24 for page in rows[1:-1])
    assert ordinal == 1 or all(page[0] % 3 == 0 for page in rows)


@needs("soffice")
def test_cached_pages_are_the_rendered_ones(paginated):
    path, pages = paginated
    fields = [field for part in parts_of(path.read_bytes()).values() for field in fields_of(part)]
    assert "ВИСНОВКИ" in pages[-1]
    assert [field.cached for field in fields if field.code.startswith(("PAGEREF", "NUMPAGES"))] == [
        str(len(pages))
    ] * 2
    assert not dangling_references(path.read_bytes())
    assert schema_findings(path) == []


def stand_in(folder, monkeypatch, script):
    program = folder / "soffice"
    program.write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
    program.chmod(0o755)
    monkeypatch.setenv("PATH", f"{folder}{os.pathsep}{os.environ['PATH']}")
    return LibreOffice(folder, Length.from_pt(14), timeout=0.5)


@posix_only
def test_a_hung_libreoffice_is_stopped_with_its_children(tmp_path, monkeypatch):
    office = stand_in(tmp_path, monkeypatch, f"(sleep 1; touch '{tmp_path}/survived') & wait")
    with pytest.raises(Problem, match="was stopped"):
        office.to_pdf(b"")
    time.sleep(1)
    assert not (tmp_path / "survived").exists()


@posix_only
def test_a_failed_conversion_is_a_problem(tmp_path, monkeypatch):
    with pytest.raises(Problem, match=r"could not lay out the DOCX \(3\)"):
        stand_in(tmp_path, monkeypatch, "exit 3").to_pdf(b"")


def test_libreoffice_is_found_in_program_files_or_reported_missing(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("PROGRAMFILES", str(tmp_path))
    program = tmp_path / "LibreOffice" / "program" / "soffice.exe"
    monkeypatch.setattr(Path, "is_file", lambda path: path == program)
    assert find_libreoffice() == program
    monkeypatch.setattr(Path, "is_file", lambda path: False)
    with pytest.raises(Problem, match="needs LibreOffice"):
        find_libreoffice()


def test_an_unreadable_pdf_is_a_problem():
    with pytest.raises(Problem, match="could not be read"):
        read_pages(b"%PDF-2.0")
