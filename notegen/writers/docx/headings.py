"""Headings and the contents, written so that Word rebuilds the same entries from the same headings."""

import re
from collections.abc import Iterable, Iterator

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.traversal import document_blocks
from notegen.writers.docx.fields import Fields, bookmark_name, page_of
from notegen.writers.docx.flow import Line, spacer
from notegen.writers.docx.inlines import InlineWriter
from notegen.writers.docx.numbering import Numbering, is_dressed
from notegen.writers.docx.ooxml import text
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.text import UNNUMBERED, ListPlace, ParagraphFormat, RunFormat
from notegen.writers.docx.styles import HEADING_LEVELS, Styles

_STATUS = RunFormat(bold=False, capitals=False)


def count_headings(document: t.Document, numbering: Numbering) -> dict[str, ListPlace]:
    """The place in Word's lists of each heading that has one, by anchor."""
    places = {}
    for heading in _headings(document):
        if heading.kind == "appendix":
            numbering.start_appendix(heading.number)
        elif heading.number and (place := numbering.heading(heading)):
            places[heading.anchor] = place
    return places


def automatic_headings(document: t.Document, places: dict[str, ListPlace]) -> set[str]:
    """The anchors of the headings whose number is printed by a list."""
    return {
        heading.anchor
        for heading in _headings(document)
        if heading.anchor in places and not is_dressed(heading)
    }


def _headings(document: t.Document) -> Iterator[t.Heading]:
    return (block for block in document_blocks(document) if isinstance(block, t.Heading))


class HeadingWriter:
    """Word lists a heading by its outline level where its text is its entry, and else by a TC field."""

    def __init__(
        self,
        document: t.Document,
        places: dict[str, ListPlace],
        styles: Styles,
        inlines: InlineWriter,
        fields: Fields,
    ) -> None:
        self._places = places
        self._styles = styles
        self._inlines = inlines
        self._fields = fields
        contents = [block for block in document_blocks(document) if isinstance(block, t.Contents)]
        self._entries = {entry.anchor: entry for block in contents for entry in block.entries}
        self._depth = max((block.depth for block in contents), default=0)

    def heading(self, heading: t.Heading) -> Line:
        entry = self._entries.get(heading.anchor)
        collected = heading.level <= self._depth
        marker = _entry_field(entry) if entry and not (collected and _is_own_entry(heading, entry)) else ""
        outlined = not collected or (entry is not None and not marker)
        form = ParagraphFormat(self._styles.heading(heading.style, heading.level if outlined else None))
        if heading.anchor in self._places or heading.style in HEADING_LEVELS:
            form.place = self._places.get(heading.anchor, UNNUMBERED)
        return Line.styled(self._content(heading) + marker, form, self._styles[heading.style])

    def stand_in(self, heading: t.Heading) -> Xml:
        """Keeps in the contents a heading whose page a department's own one replaces."""
        entry = self._entries.get(heading.anchor)
        return self._fields.bookmark(heading.anchor, "") + _entry_field(entry) if entry else ""

    def _content(self, heading: t.Heading) -> Xml:
        title = self._inlines.runs(heading.content, heading.style)
        if not heading.number or (heading.anchor in self._places and not is_dressed(heading)):
            return self._fields.bookmark(heading.anchor, title)
        if heading.kind == "numbered" and heading.number.isdecimal():
            number = self._fields.number("chapter", t.Numbering(int(heading.number)), heading.anchor)
        else:
            number = self._fields.bookmark(heading.anchor, text.run(heading.number))
        lines = [
            text.run(heading.prefix) + number + text.run(heading.suffix),
            text.run(heading.status, _STATUS),
            title,
        ]
        return (text.LINE_BREAK if heading.stacked or heading.status else text.run(" ")).join(
            filter(None, lines)
        )

    def contents(self, contents: t.Contents) -> Iterator[Line]:
        start = text.field_start(rf'TOC \o "1-{contents.depth}" \u \f \h \z')
        for entry in contents.entries:
            style = f"contents-{entry.level}"
            line = self._inlines.runs(entry.content, style) + text.TAB + page_of(entry.anchor)
            content = start + text.link_to_bookmark(bookmark_name(entry.anchor), line)
            yield Line.styled(content, ParagraphFormat(self._styles.identifier(style)), self._styles[style])
            start = ""
        # An update replaces the entries' paragraphs, so the field ends in one that can also end the section.
        yield spacer(content=start + text.FIELD_END)


def _entry_field(entry: t.ContentsEntry) -> Xml:
    quoted = re.sub(r'[\\"“”]', r"\\\g<0>", _words(entry.content))
    return text.marker_field(rf'TC "{quoted}" \l {entry.level}')


def _is_own_entry(heading: t.Heading, entry: t.ContentsEntry) -> bool:
    """Word copies the whole heading into the contents, with spaces for its line breaks."""
    number = f"{heading.prefix}{heading.number}{heading.suffix}" if heading.number else ""
    return _words([t.Text(f"{number} {heading.status} "), *heading.content]) == _words(entry.content)


def _words(content: Iterable[t.Inline]) -> str:
    """The bare text, with single spaces and without footnotes."""
    return " ".join("".join(map(_bare, content)).split())


def _bare(inline: t.Inline) -> str:
    match inline:
        case t.Text() | t.Code() | t.Reference():
            return inline.text
        case t.Styled() | t.Link() | t.Citation():
            return "".join(map(_bare, inline.content))
        case t.InlineMath():
            return _linear(inline.node)
    return " " if isinstance(inline, t.LineBreak) else ""


def _linear(node: m.MathNode | None) -> str:
    """A formula on one line: the text of a TC field can hold no equation."""
    match node:
        case None:
            return ""
        case m.Identifier():
            return node.text + "′" * node.primes
        case m.Number() | m.Operator() | m.Words():
            return node.text
        case m.Gap():
            return " "
        case m.Row():
            return "".join(map(_linear, node.items))
        case m.Fraction():
            return f"({_linear(node.numerator)})/({_linear(node.denominator)})"
        case m.Radical():
            return f"{_linear(node.degree)}√({_linear(node.body)})"
        case m.Scripts():
            return _linear(node.base) + _linear(node.sub) + (f"^{_linear(node.sup)}" if node.sup else "")
        case m.Fenced():
            return node.opening + _linear(node.body) + node.closing
        case m.BigOperator():
            return node.sign + _linear(node.body)
        case m.Stacked() | m.Accent():
            return _linear(node.base)
        case m.Matrix():
            return "; ".join(" ".join(map(_linear, cells)) for cells in node.rows)
