"""What every construct is read with, and the reading of inline content."""

from collections.abc import Iterable, Mapping

from markdown_it.tree import SyntaxTreeNode
from msgspec import Struct
from msgspec.structs import replace

from notegen.diagnostics import Report, Span
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.context import Surroundings
from notegen.document.latex_math import parse_latex
from notegen.document.layout.model import Layout
from notegen.document.prose.runs import trimmed
from notegen.document.prose.typography import with_dashes, with_spacing
from notegen.document.volume import Volume
from notegen.messages import Message
from notegen.project.files import ProjectFiles
from notegen.project.markdown import pieces as p
from notegen.project.markdown.inline import read_inline
from notegen.project.markdown.nodes import pieces_of, span_of
from notegen.project.model import Field
from notegen.spelling import suggest

_FIRST_PLACEHOLDER = 0xE000


class Reading(Struct, frozen=True):
    layout: Layout
    files: ProjectFiles
    report: Report
    around: Surroundings
    footnotes: Mapping[str, SyntaxTreeNode]
    volume: Volume
    in_footnote: bool = False

    @property
    def words(self) -> Mapping[str, str]:
        return self.layout.language.words

    def field(self, text: Field | None) -> list[t.Inline]:
        if text:
            self.volume.add("characters", len(text.text), text.span)
        return self.inlines(read_inline(text)) if text else []

    def inlines(self, pieces: Iterable[p.Piece]) -> list[t.Inline]:
        return trimmed(self._content(pieces))

    def label(self, name: Field) -> t.Label:
        return t.Label(name.text, self.around.scope, name.span)

    def math(self, formula: p.Formula) -> m.Row:
        """Empty when it has an error."""
        latex, values = "", dict[str, m.MathNode]()
        for part in formula.parts:
            if isinstance(part, p.Quoted):
                sign = chr(_FIRST_PLACEHOLDER + len(values))
                values[sign] = m.Number("0")
                with self.report.collecting(part.expression.span):
                    values[sign] = self.around.quote_in_math(part.expression)
                part = sign
            latex += part
        with self.report.collecting(formula.span):
            return parse_latex(latex.strip(), self.layout.language, values)
        return m.Row(())

    def _content(self, pieces: Iterable[p.Piece]) -> list[t.Inline]:
        return with_spacing(inline for piece in pieces for inline in self._piece(piece))

    def _piece(self, piece: p.Piece) -> list[t.Inline]:
        if span := getattr(piece, "span", None):
            self.volume.add("pieces", 1, span)
        match piece:
            case p.Words():
                return [t.Text(piece.text if piece.escaped else with_dashes(piece.text), piece.span)]
            case p.Marked():
                return [t.Styled(piece.kind, self._content(piece.content))]
            case p.Verbatim():
                return [t.Code(piece.text)]
            case p.Hyperlink():
                return [t.Link(piece.url, self._content(piece.content) or [t.Text(piece.url)])]
            case p.NewLine():
                return [t.LineBreak()]
            case p.Quoted():
                with self.report.collecting(piece.expression.span):
                    return self.around.quote(piece.expression)
            case p.Formula():
                stray = self._misplaced(piece.attributes) if piece.attributes else []
                return [t.InlineMath(self.math(piece), piece.span), *stray]
            case p.Mention():
                pairs: list[list[t.Inline]] = [
                    [t.Text(", "), t.Reference(self.label(n))] for n in piece.labels
                ]
                return [node for pair in pairs for node in pair][1:]
            case p.Cited():
                return [t.Citation([(self.label(key), locator) for key, locator in piece.sources])]
            case p.FootnoteMark():
                return self._named_footnote(piece.name)
            case p.InlineFootnote():
                return self._footnote([piece.content], piece.span)
            case _:
                return self._misplaced(piece)
        return []

    def _misplaced(self, piece: p.Attributes | p.Picture | p.NewPage | p.Fault) -> list[t.Inline]:
        match piece:
            case p.Attributes(labels=[label, *_]) if ":" in label.text:
                self.report.error(Message("markdown.stray-label", name=label.text), piece.typed.span)
            case p.Attributes():
                return [t.Text(piece.typed.text, piece.typed.span)]
            case p.Fault():
                self.report.error(piece.message, piece.span)
            case _:
                self.report.error(Message("markdown.block-in-line"), piece.span)
        return []

    def _named_footnote(self, name: Field) -> list[t.Inline]:
        if (definition := self.footnotes.get(name.text)) is None:
            hints = suggest(name.text, self.footnotes)
            self.report.error(Message("markdown.unknown-footnote", name=name.text), name.span, *hints)
            return []
        for node in definition.children:
            self.volume.add("characters", len(span_of(node).text), name.span)
            if node.type not in ("paragraph", "footnote_reference"):
                self.report.error(Message("markdown.block-in-footnote"), span_of(node))
        paragraphs = [pieces_of(node) for node in definition.children if node.type == "paragraph"]
        return self._footnote(paragraphs, name.span)

    def _footnote(self, paragraphs: list[p.Pieces], span: Span) -> list[t.Inline]:
        if self.in_footnote:
            self.report.error(Message("markdown.nested-footnote"), span)
            return []
        pieces = [piece for paragraph in paragraphs for piece in (p.NewLine(), *paragraph)][1:]
        return [t.Footnote(replace(self, in_footnote=True).inlines(pieces))]
