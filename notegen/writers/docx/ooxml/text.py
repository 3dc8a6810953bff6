"""Paragraphs, runs, fields and bookmarks."""

from functools import cached_property
from typing import Literal, NamedTuple

from msgspec import Struct

from notegen.document.length import ZERO, Length
from notegen.document.page import Align
from notegen.writers.docx.ooxml.markup import Xml, escape, switch, value, wrap

TAB: Xml = "<w:r><w:tab/></w:r>"
LINE_BREAK: Xml = "<w:r><w:br/></w:r>"
FIELD_END: Xml = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
HAIRLINE = Length.from_pt(1)
"""The height of a paragraph that is there only because the format demands one."""
BODY_LEVEL = 9
"""The outline level of a paragraph that is no heading."""

_SINGLE_SPACING = 240


class RunFormat(Struct, frozen=True, dict=True):
    """What is None is inherited."""

    style: str | None = None
    font: str | None = None
    bold: bool | None = None
    italic: bool | None = None
    capitals: bool | None = None
    proofing: bool = True
    size: Length | None = None
    underline: bool = False
    position: Literal["subscript", "superscript"] | None = None
    locale: str | None = None

    @cached_property
    def xml(self) -> Xml:
        font = escape(self.font or "")
        half_points = max(2, int(self.size.pt * 2 + 0.01)) if self.size else None
        properties = (
            value("w:rStyle", self.style),
            f'<w:rFonts w:ascii="{font}" w:hAnsi="{font}" w:cs="{font}"/>' if font else "",
            switch("w:b", self.bold),
            switch("w:i", self.italic),
            switch("w:caps", self.capitals),
            "" if self.proofing else "<w:noProof/>",
            value("w:sz", half_points),
            value("w:szCs", half_points),
            value("w:u", "single" if self.underline else None),
            value("w:vertAlign", self.position),
            value("w:lang", self.locale),
        )
        return wrap("w:rPr", "".join(properties))


INHERITED = RunFormat()


class ListPlace(NamedTuple):
    """A level, from 0, of a numbering instance."""

    number: int
    level: int = 0


UNNUMBERED = ListPlace(0)


class ParagraphFormat(Struct):
    """What is None is inherited."""

    style: str | None = None
    keep_with_next: bool | None = None
    keep_lines: bool | None = None
    new_page: bool | None = None
    place: ListPlace | None = None
    leader_to: Length | None = None
    """A right tab stop with a dotted leader."""
    before: Length | None = None
    after: Length | None = None
    line: float | Length | None = None
    """A multiple of the single line, or an exact height."""
    left: Length | None = None
    right: Length | None = None
    first: Length | None = None
    align: Align | None = None
    outline: int | None = None
    section: Xml = ""
    """The properties of the section that this paragraph ends."""

    @property
    def xml(self) -> Xml:
        place, leader = self.place, self.leader_to
        properties = (
            value("w:pStyle", self.style),
            switch("w:keepNext", self.keep_with_next),
            switch("w:keepLines", self.keep_lines),
            switch("w:pageBreakBefore", self.new_page),
            wrap("w:numPr", value("w:ilvl", place.level) + value("w:numId", place.number)) if place else "",
            f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{leader.twips}"/></w:tabs>'
            if leader
            else "",
            self._spacing(),
            self._indents(),
            value("w:jc", "both" if self.align == "justify" else self.align),
            value("w:outlineLvl", self.outline),
            self.section,
        )
        return wrap("w:pPr", "".join(properties))

    def _spacing(self) -> Xml:
        attributes = _length("before", self.before) + _length("after", self.after)
        if isinstance(self.line, Length):
            attributes += f' w:line="{self.line.twips}" w:lineRule="exact"'
        elif self.line is not None:
            attributes += f' w:line="{round(self.line * _SINGLE_SPACING)}" w:lineRule="auto"'
        return f"<w:spacing{attributes}/>" if attributes else ""

    def _indents(self) -> Xml:
        attributes = _length("left", self.left) + _length("right", self.right)
        if self.first is not None:
            attributes += (
                _length("hanging", -self.first) if self.first < ZERO else _length("firstLine", self.first)
            )
        return f"<w:ind{attributes}/>" if attributes else ""


def _length(name: str, length: Length | None) -> Xml:
    return "" if length is None else f' w:{name}="{length.twips}"'


def paragraph(content: Xml, form: ParagraphFormat) -> Xml:
    return f"<w:p>{form.xml}{content}</w:p>"


def run(text: str, form: RunFormat = INHERITED) -> Xml:
    return marked_up_run(escape(text), form) if text else ""


def marked_up_run(text: Xml, form: RunFormat = INHERITED) -> Xml:
    return f'<w:r>{form.xml}<w:t xml:space="preserve">{text}</w:t></w:r>'


def _field_code(instruction: str, form: RunFormat) -> Xml:
    return (
        f'<w:r>{form.xml}<w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r>{form.xml}<w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText></w:r>'
    )


def field_start(instruction: str, form: RunFormat = INHERITED) -> Xml:
    return f'{_field_code(instruction, form)}<w:r>{form.xml}<w:fldChar w:fldCharType="separate"/></w:r>'


def field(instruction: str, cached: Xml, form: RunFormat = INHERITED) -> Xml:
    end = f'<w:r>{form.xml}<w:fldChar w:fldCharType="end"/></w:r>'
    return field_start(instruction, form) + marked_up_run(cached, form) + end


def marker_field(instruction: str) -> Xml:
    """A field that prints nothing."""
    return _field_code(instruction, INHERITED) + FIELD_END


def bookmark(number: int, name: str, content: Xml) -> Xml:
    return f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>{content}<w:bookmarkEnd w:id="{number}"/>'


def link_to_bookmark(name: str, content: Xml) -> Xml:
    return f'<w:hyperlink w:anchor="{name}" w:history="1">{content}</w:hyperlink>'


def link_to_address(relationship: str, content: Xml) -> Xml:
    return f'<w:hyperlink r:id="{relationship}" w:history="1">{content}</w:hyperlink>'


def footnote_reference(number: int, form: RunFormat) -> Xml:
    return f'<w:r>{form.xml}<w:footnoteReference w:id="{number}"/></w:r>'


def footnote_mark(form: RunFormat) -> Xml:
    return f"<w:r>{form.xml}<w:footnoteRef/></w:r>"
