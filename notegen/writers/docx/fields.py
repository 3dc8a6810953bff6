"""Numbers and references as fields, so that they follow an edit in Word."""

from collections.abc import Iterator

from notegen.document import tree as t
from notegen.document.traversal import document_blocks
from notegen.writers.docx.ooxml import text
from notegen.writers.docx.ooxml.markup import Xml, blank, escape
from notegen.writers.docx.ooxml.package import Package
from notegen.writers.docx.ooxml.text import INHERITED, RunFormat

TOTAL = ""
"""The name of the blank for the number of sheets; every other blank is named by an anchor."""

# The labels of Word's own Insert Caption, so that a caption added there joins the count.
_UKRAINIAN_SEQUENCES = {
    "equation": "Формула",
    "figure": "Рисунок",
    "table": "Таблиця",
    "listing": "Лістинг",
    "chapter": "Розділ",
}


def bookmark_name(anchor: str) -> str:
    """Word allows no hyphen in the name, and hides one that starts with an underscore."""
    return "_" + anchor.replace("-", "_")


def page_of(anchor: str) -> Xml:
    return text.field(rf"PAGEREF {bookmark_name(anchor)} \h", blank(anchor))


def sheet_number() -> Xml:
    return text.field("PAGE", "1")


def sheet_count(form: RunFormat = INHERITED) -> Xml:
    return text.field("NUMPAGES", blank(TOTAL), form)


def anchors_in(document: t.Document) -> Iterator[str]:
    for block in document_blocks(document):
        if isinstance(block, t.Heading | t.Equation):
            yield block.anchor
        elif isinstance(block, t.Figure | t.Table | t.Listing) and block.caption:
            yield block.caption.anchor
        elif isinstance(block, t.ItemList):
            yield from (item.anchor for item in block.items)


class Fields:
    """`listed` holds the anchors whose number Word's lists supply; any other marks the number's own text."""

    def __init__(self, document: t.Document, package: Package, listed: set[str]) -> None:
        self._package = package
        self._listed = listed
        self._anchors = set(anchors_in(document)) - {""}
        self._names = _UKRAINIAN_SEQUENCES if document.language == "uk" else {}
        self._latest: dict[str, t.Numbering] = {}

    def bookmark(self, anchor: str, content: Xml) -> Xml:
        return (
            text.bookmark(self._package.next_number(), bookmark_name(anchor), content) if anchor else content
        )

    def reference(self, anchor: str, number: str, form: RunFormat = INHERITED) -> Xml:
        if anchor not in self._anchors:
            return text.run(number, form)
        switches = r"\r \h" if anchor in self._listed else r"\h"
        return text.field(f"REF {bookmark_name(anchor)} {switches}", escape(number), form)

    def number(self, kind: str, number: t.Numbering, anchor: str) -> Xml:
        """The next number of a sequence, bookmarked."""
        latest = self._latest.get(kind, t.Numbering(0))
        self._latest[kind] = number
        if (number.part, number.ordinal) != (latest.part, latest.ordinal + 1):
            # LibreOffice ignores \s, and an appendix's head is no Heading 1.
            restart = rf" \r {number.ordinal}"
        else:
            restart = r" \s 1" if number.part else ""
        content = text.field(
            rf"SEQ {self._names.get(kind, kind.title())} \* ARABIC{restart}", str(number.ordinal)
        )
        if number.part:
            content = self.reference(number.part_anchor, number.part) + text.run(".") + content
        return self.bookmark(anchor, content)
