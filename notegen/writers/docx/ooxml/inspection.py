"""Refuses a Word file that would make Word or LibreOffice run something or fetch something."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from lxml import etree

from notegen.diagnostics import Problem
from notegen.messages import Message
from notegen.writers.docx.ooxml.elements import Element, name, parse, select

UNPACKED_BYTES = 32 * 2**20
MARKUP_BYTES = 2 * 2**20
"""For the text of the page itself, before and after it is filled."""
_MOST_PARTS = 500

_TEXT_PART = re.compile(r"(document|header|footer|footnotes)\d*\.xml$", re.IGNORECASE)
_ACTIVE_RELATIONSHIP = re.compile(
    r"/(vbaProject|oleObject|package|control|activeX\w*|aFChunk)$", re.IGNORECASE
)
# A list of the harmless ones, because a field's name can be put together by other fields.
_HARMLESS_FIELD = re.compile(
    r"\s*(=|(ADVANCE|AUTHOR|CREATEDATE|DATE|DOCPROPERTY|EQ|FILENAME|FORMCHECKBOX|FORMDROPDOWN|FORMTEXT|HYPERLINK|IF"
    r"|MERGEFIELD|NOTEREF|NUMPAGES|PAGE|PAGEREF|PRINTDATE|REF|SAVEDATE|SECTION|SECTIONPAGES|SEQ|SHAPE|STYLEREF"
    r"|SUBJECT|SYMBOL|TIME|TITLE)(\s|\\|$)|$)",
    re.IGNORECASE,
)


def checked_copy(data: bytes, file_name: str) -> io.BytesIO:
    """The file, packed anew, so that no other reader meets an entry that understates its size."""
    copy = io.BytesIO()
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(copy, "w") as clean:
            entries = archive.infolist()
            if (
                len(entries) > _MOST_PARTS
                or sum(entry.file_size for entry in entries) > UNPACKED_BYTES
                or any(
                    entry.file_size > MARKUP_BYTES and _TEXT_PART.search(entry.filename) for entry in entries
                )
            ):
                raise Problem(Message("docx.too-large", name=file_name))
            for entry in {entry.filename: entry for entry in entries}.values():
                if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise Problem(Message("docx.not-docx", name=file_name))
                with archive.open(entry) as member:
                    content = member.read(entry.file_size)
                clean.writestr(entry.filename, content)
                if entry.filename == "[Content_Types].xml" and b"macroEnabled" in content:
                    raise Problem(Message("docx.active-content", name=file_name))
                if entry.filename.lower().endswith(".rels"):
                    _check_relationships(parse(content), file_name)
    except (
        zipfile.BadZipFile,
        zlib.error,
        etree.XMLSyntaxError,
        RuntimeError,
        EOFError,
        OSError,
        ValueError,
    ):
        raise Problem(Message("docx.not-docx", name=file_name)) from None
    return copy


def _check_relationships(relationships: Element, file_name: str) -> None:
    for relationship in relationships:
        kind = relationship.get("Type", "")
        if _ACTIVE_RELATIONSHIP.search(kind):
            raise Problem(Message("docx.active-content", name=file_name))
        if relationship.get("TargetMode") == "External" and not kind.endswith("/hyperlink"):
            raise Problem(Message("docx.outside-link", name=file_name, target=relationship.get("Target")))


def check_text(story: Element, file_name: str) -> None:
    """After filling, since a template can write markup."""
    if select(story, ".//w:object | .//w:control | .//w:altChunk | .//w:subDoc | .//w:ffData/w:entryMacro"):
        raise Problem(Message("docx.active-content", name=file_name))
    for shape in select(story, ".//v:*[@src or @*[local-name() = 'href' and namespace-uri() != '']]"):
        raise Problem(Message("docx.outside-link", name=file_name, target=shape.get("src", "VML")))
    for instruction in _instructions(story):
        if not _HARMLESS_FIELD.match(instruction):
            raise Problem(Message("docx.fetching-field", name=file_name, field=instruction.split()[0][:40]))


def _instructions(story: Element) -> Iterator[str]:
    """The code of every field, joined over its runs; `{}` stands for a nested field."""
    for simple in select(story, ".//w:fldSimple"):
        yield simple.get(name("w:instr"), "")
    open_fields: list[str | None] = []
    for element in select(story, ".//w:fldChar | .//w:instrText | .//w:delInstrText | .//w:t"):
        kind = element.get(name("w:fldCharType"))
        code = open_fields[-1] if open_fields else None
        if kind is None or kind == "begin":
            if code is not None:
                open_fields[-1] = code + ("{}" if kind else element.text or "")
            if kind:
                open_fields.append("")
        elif open_fields:
            yield code or ""
            open_fields[-1:] = [None] if kind == "separate" else []
    # An unclosed field would swallow the note that follows.
    yield from ("{" for _ in open_fields)
