"""Inline content as runs."""

from collections.abc import Iterable, Sequence
from typing import assert_never
from urllib.parse import quote

from msgspec import Struct
from msgspec.structs import replace

from notegen.document import tree as t
from notegen.writers.docx.fields import Fields, sheet_count
from notegen.writers.docx.ooxml import definitions, text
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.omml import MathWriter
from notegen.writers.docx.ooxml.package import Package, Story
from notegen.writers.docx.ooxml.text import INHERITED, ParagraphFormat, RunFormat
from notegen.writers.docx.styles import MONOSPACE, Styles, locale

_MARK = RunFormat(style=definitions.FOOTNOTE_MARK)
_ADDRESS_SIGNS = "%/:?#@!$&'()*+,;=~"


class _Place(Struct, frozen=True):
    story: Story
    in_capitals: bool = False


class InlineWriter:
    def __init__(self, document: t.Document, package: Package, styles: Styles, fields: Fields) -> None:
        self.math = MathWriter(document.font)
        self._package = package
        self._styles = styles
        self._fields = fields
        self._footnote_suffix = document.footnote_suffix
        self._base = INHERITED

    def use_language(self, language: str) -> None:
        """Mark what follows for proofing in `language`; an empty one is the note's."""
        self._base = RunFormat(locale=locale(language)) if language else INHERITED

    def runs(self, content: Sequence[t.Inline], style: str) -> Xml:
        runs = self._runs(content, self._base, _Place(self._package.body, self._styles[style].capitals))
        # Word displays and centres a formula that is alone in its paragraph.
        is_alone = len(content) == 1 and isinstance(content[0], t.InlineMath)
        return runs + text.run("\u200b") if is_alone else runs

    def _runs(self, content: Iterable[t.Inline], form: RunFormat, place: _Place) -> Xml:
        return "".join([self._inline(inline, form, place) for inline in content])

    def _inline(self, inline: t.Inline, form: RunFormat, place: _Place) -> Xml:
        match inline:
            case t.Text():
                return text.run(inline.text, form)
            case t.InlineMath():
                return self.math.inline(inline.node, place.in_capitals)
            case t.Styled():
                return self._runs(inline.content, _styled(form, inline), place)
            case t.Code():
                capitals = False if place.in_capitals else None
                return text.run(inline.text, replace(form, font=MONOSPACE, proofing=False, capitals=capitals))
            case t.Link():
                relationship = place.story.link(quote(inline.url, _ADDRESS_SIGNS, errors="replace") or "#")
                return text.link_to_address(relationship, self._runs(inline.content, form, place))
            case t.LineBreak():
                return text.LINE_BREAK
            case t.Reference():
                return self._fields.reference(inline.anchor, inline.text, form)
            case t.Citation():
                return self._runs(inline.content, form, place)
            case t.Footnote():
                return self._footnote(inline, place)
            case t.PageCount():
                return sheet_count(form)
        assert_never(inline)

    def _footnote(self, note: t.Footnote, place: _Place) -> Xml:
        content = self._runs(note.content, self._base, _Place(self._package.footnotes))
        if place.story is self._package.footnotes:
            # Word refuses a file with a footnote inside a footnote.
            return text.run(" (") + content + text.run(")")
        suffix = text.run(self._footnote_suffix, _MARK)
        line = text.footnote_mark(_MARK) + suffix + text.run(" ") + content
        form = ParagraphFormat(self._styles.identifier("footnote"))
        number = self._package.add_footnote(text.paragraph(line, form))
        return text.footnote_reference(number, _MARK) + suffix


def _styled(form: RunFormat, styled: t.Styled) -> RunFormat:
    match styled.kind:
        case "italic":
            return replace(form, italic=True)
        case "bold":
            return replace(form, bold=True)
        case "underline":
            return replace(form, underline=True)
        case position:
            return replace(form, position=position)
