"""A few blocks printed by the PDF writer, and the lines of text that come out."""

from functools import cache
from io import BytesIO

import pdfplumber
from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.length import Length
from notegen.document.page import Box, PageStyle, TextStyle
from notegen.writers.typst import write_pdf
from tests.support.sample_document import sample_document

mm, pt = Length.from_mm, Length.from_pt
BARE = PageStyle("bare", mm(210), mm(297), Box(mm(25), mm(20), mm(170), mm(250)))
BODY = TextStyle(pt(14), 1.5, "justify", first_indent=mm(15))


@cache
def _sample():
    return sample_document()


def document_of(blocks, first=BARE, **styles):
    """On sheets with no furniture; `styles` replace or add to those of `eskd`."""
    styles = {**_sample().styles, "body": BODY, **styles}
    return replace(_sample(), styles=styles, sections=[t.Section(first, BARE, blocks)])


def pages_of(document):
    return pdfplumber.open(BytesIO(write_pdf(document).data)).pages


def lines_of(page):
    return page.extract_text(x_tolerance=2).replace("\u00a0", " ").splitlines()


def baseline(page, letter):
    """Of each occurrence, in points from the top."""
    return [page.height - found["matrix"][5] for found in page.chars if found["text"] == letter]
