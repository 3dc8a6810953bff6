"""Builds a note in every format and reads back what was printed."""

import math
import re
import subprocess
import unicodedata
from itertools import pairwise

import pdfplumber

import notegen
from notegen.document import math as m
from tests.support.math_value import rejoined, value_of
from tests.support.office import docx_to_pdf
from tests.support.omml import read_equations
from tests.support.pdf_geometry import missing_lines, text_crossing_lines, text_outside

RENDERERS = ("typst", "docx", "latex")


def rendered(project, folder, renderer, **options):
    """The PDF of the note as Typst, LibreOffice or XeLaTeX lays it out."""
    if renderer == "docx":
        notegen.build(project, folder, to="docx", **options)
        return docx_to_pdf(folder / "note.docx")
    notegen.build(project, folder, to="pdf", engine=renderer, **options)
    return folder / "note.pdf"


def page_texts(pdf):
    """With every run of white space as one space."""
    text = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, check=True).stdout.decode()
    # XeTeX maps the semicolon back to its twin, the Greek question mark; NFC undoes that.
    text = unicodedata.normalize("NFC", text)
    return [" ".join(page.replace("\u200b", "").split()) for page in text.split("\f")[:-1]]


def frame_faults(pdf):
    """For an eskd note: lines that are off by over 0.5 mm, and text on a line or outside the frame."""
    faults, block = [], None
    with pdfplumber.open(pdf) as pages:
        for page, text in zip(pages.pages, page_texts(pdf), strict=True):
            block = "form2a" if block else "form2" if re.match("ЗМІСТ|CONTENTS", text) else None
            parts = ["frame", block] if block else ["frame"]
            found = missing_lines(page, parts) + text_crossing_lines(page, parts)
            found += text_outside(page, (20, 5, 205, 292)) if page.width < page.height else []
            faults += [(page.page_number, fault) for fault in found]
            page.close()
    assert block, "the note has no contents, so no title block was measured"
    return faults


def _sides(items):
    sides = [[]]
    for item in items:
        if isinstance(item, m.Operator) and item.text in "=≥≤≈":
            sides.append([])
        else:
            sides[-1].append(item)
    return sides


def _result(side):
    """The number that a side starts with, one unit of its last digit, and whether it is in degrees."""
    sign = -1 if getattr(side[0], "text", "") == "−" else 1
    first, *rest = side[sign < 0 :]
    exponent = 0
    if isinstance(first, m.Scripts):
        first, exponent = m.Number("1"), value_of(first.sup)
    elif len(rest) > 1 and getattr(rest[0], "text", "") in ("·", "⋅") and isinstance(rest[1], m.Scripts):
        exponent, rest = value_of(rest[1].sup), rest[2:]
    digits = first.text.replace(",", ".")
    step = 10 ** (exponent - len(digits.partition(".")[2]))
    return sign * float(digits) * 10**exponent, step, bool(rest) and getattr(rest[0], "text", "") == "°"


def retyped_equations(docx_path):
    """For each substitution in the file: what a calculator gives, what is printed, and the tolerance."""
    for lines in read_equations(docx_path):
        for left, right in pairwise(_sides(rejoined(lines))[1:]):
            try:
                number = value_of(left)
                printed, step, in_degrees = _result(right)
            except (ValueError, AttributeError, IndexError):
                continue
            as_angle = in_degrees and abs(number - printed) > step
            yield math.degrees(number) if as_angle else number, printed, step
            break
