"""A DOCX as LibreOffice renders it, and as its markup has it."""

import io
import re
import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

import docx
from lxml import etree
from msgspec.structs import replace
from openxml_audit import OpenXmlValidator

from notegen.document import tree as t
from notegen.document.length import Length
from notegen.document.traversal import document_blocks
from notegen.writers.docx import write_docx
from notegen.writers.docx.libreoffice import LibreOffice
from tests.support.sample_document import sample_document

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def docx_to_pdf(path):
    """Render `note.docx` to `note.docx.pdf` beside it, with formulas at the size of the body text."""
    path = Path(path)
    size = Length.from_pt(docx.Document(str(path)).styles["Body Text"].font.size.pt)
    with tempfile.TemporaryDirectory() as folder:
        pdf = LibreOffice(Path(folder), size).to_pdf(path.read_bytes())
    result = path.with_name(f"{path.name}.pdf")
    result.write_bytes(pdf)
    return result


def schema_findings(path):
    return [str(error) for error in OpenXmlValidator().validate(Path(path)).errors]


def note_of(blocks, layout_name="eskd"):
    """A document of one chapter's sheets that holds just these blocks."""
    document = sample_document(layout_name)
    sheet = next(section for section in document.sections if section.role == "chapter").later_pages
    return replace(document, sections=[t.Section(sheet, sheet, blocks)])


def made_up_pagination(document):
    anchors = [block.anchor for block in document_blocks(document) if isinstance(block, t.Heading)]
    return t.Pagination(99, {anchor: page for page, anchor in enumerate(anchors, 41)})


def saved(document, folder, own_pages=()):
    path = folder / "note.docx"
    path.write_bytes(write_docx(document, made_up_pagination(document), own_pages))
    return path


def parts_of(data):
    """The parsed XML parts of a DOCX, by their names within `word/`."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        found = [re.fullmatch(r"word/(\w+)\.xml", name) for name in archive.namelist()]
        return {name[1]: etree.fromstring(archive.read(name[0])) for name in found if name}


def text_of(element):
    blanks = {f"{W}br": "\n", f"{W}tab": "\t"}
    pieces = (piece for run in element.iter(f"{W}r") for piece in run if piece.tag in (f"{W}t", *blanks))
    return "".join(blanks.get(piece.tag) or piece.text or "" for piece in pieces)


@dataclass
class Field:
    code: str = ""
    cached: str = ""


def fields_of(part):
    """Every field, in the order of its start; fails on one that is not closed."""
    fields, unclosed = [], []
    for element in part.iter(f"{W}fldChar", f"{W}instrText", f"{W}t"):
        kind = element.get(f"{W}fldCharType")
        if kind == "begin":
            fields.append(Field())
            unclosed.append(fields[-1])
        elif kind == "end":
            unclosed.pop()
        elif element.tag == f"{W}instrText":
            unclosed[-1].code += element.text.strip()
        elif element.tag == f"{W}t" and unclosed:
            unclosed[-1].cached += element.text
    assert not unclosed
    return fields


def dangling_references(data):
    """The bookmarks that a field or a link names and the file lacks."""
    parts = parts_of(data).values()
    names = {mark.get(f"{W}name") for part in parts for mark in part.iter(f"{W}bookmarkStart")}
    codes = [field.code.split() for part in parts for field in fields_of(part)]
    wanted = {code[1] for code in codes if code[0] in ("REF", "PAGEREF")}
    wanted |= {link.get(f"{W}anchor") for part in parts for link in part.iter(f"{W}hyperlink")}
    return wanted - names - {None}
