"""What has been typeset stays inside the text area in each real layout engine."""

import io

import pdfplumber
import pytest
from msgspec.structs import replace

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.sections import split_sections
from notegen.writers.latex import write_latex
from notegen.writers.latex.engine import compile_latex
from notegen.writers.typst import write_pdf
from tests.support.office import docx_to_pdf, note_of, saved
from tests.support.pdf_geometry import MM, text_outside
from tests.support.specimen import SHEETS, oversized_blocks, typeset_blocks
from tests.support.tools import needs


@pytest.fixture(scope="module")
def document():
    blocks = oversized_blocks()
    assert typeset_blocks(*blocks) == []
    return replace(note_of([]), sections=split_sections(blocks, SHEETS))


def by_typst(document, folder):
    return write_pdf(document).data


def by_xelatex(document, folder):
    return compile_latex(write_latex(document), Report())


def by_libreoffice(document, folder):
    return docx_to_pdf(saved(document, folder)).read_bytes()


@pytest.mark.parametrize(
    "render",
    [
        by_typst,
        pytest.param(by_xelatex, marks=needs("xelatex", "latexmk")),
        pytest.param(by_libreoffice, marks=needs("soffice")),
    ],
)
def test_nothing_leaves_the_text_area(document, render, tmp_path):
    with pdfplumber.open(io.BytesIO(render(document, tmp_path))) as pdf:
        for page in pdf.pages:
            style = SHEETS.turned if page.width > page.height else SHEETS.portrait
            visible = page.filter(lambda shape: shape.get("text") != "\u200b")
            assert text_outside(visible, style.text, [style.title_block.box]) == []
        # The first formula is the only place with these digits.
        terms = [word for word in pdf.pages[0].extract_words() if "6543" in word["text"]]
    area = SHEETS.portrait.text
    assert sum(word["text"].count("6543") for word in terms) == 14
    assert min(word["x0"] for word in terms) * MM >= (area.x + t.EQUATION_MARGIN).mm
    assert max(word["x1"] for word in terms) * MM <= (area.right - t.EQUATION_MARGIN).mm
