"""Blocks as paragraphs and tables."""

from collections.abc import Iterable
from typing import assert_never

from notegen.document import tree as t
from notegen.document.length import ZERO
from notegen.document.traversal import document_blocks
from notegen.writers.docx.fields import Fields
from notegen.writers.docx.flow import Flow, Grid, Line
from notegen.writers.docx.headings import HeadingWriter, automatic_headings, count_headings
from notegen.writers.docx.inlines import InlineWriter
from notegen.writers.docx.numbering import Numbering
from notegen.writers.docx.ooxml import drawing, text
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.package import Package
from notegen.writers.docx.ooxml.text import ParagraphFormat
from notegen.writers.docx.styles import NEXT_LINE, Styles
from notegen.writers.docx.tables import Splitting, TableWriter
from notegen.writers.images import as_png


class BlockWriter:
    def __init__(self, document: t.Document, package: Package, splitting: Splitting) -> None:
        self.styles = Styles(document)
        self.numbering = Numbering(self.styles)
        self._package = package
        self._splitting = splitting
        places = count_headings(document, self.numbering)
        lists = (block for block in document_blocks(document) if isinstance(block, t.ItemList))
        items = {item.anchor for block in lists for item in block.items}
        self._fields = Fields(document, package, automatic_headings(document, places) | items)
        self.inlines = InlineWriter(document, package, self.styles, self._fields)
        self.headings = HeadingWriter(document, places, self.styles, self.inlines, self._fields)

    def write(self, blocks: Iterable[t.Block], flow: Flow) -> None:
        for block in blocks:
            self._block(block, flow)

    def _block(self, block: t.Block, flow: Flow) -> None:
        match block:
            case t.Paragraph():
                flow.add(self._paragraph(block))
            case t.Heading():
                flow.add(self.headings.heading(block), block.gap)
            case t.Equation():
                self._equation(block, flow)
            case t.Legend():
                self._legend(block, flow)
            case t.ItemList():
                self._list(block, flow)
            case t.Figure():
                self._figure(block, flow)
            case t.Table():
                self._table(block, flow)
            case t.Listing():
                self._listing(block, flow)
            case t.Contents():
                for line in self.headings.contents(block):
                    flow.add(line)
            case t.Space():
                flow.add_space(block.height)
            case t.PageBreak():
                flow.break_page()
            case _:
                assert_never(block)

    def _line(self, content: Xml, style: str, keep: bool | None = None) -> Line:
        own = self.styles[style]
        form = ParagraphFormat(self.styles.identifier(style), None if keep == own.keep_with_next else keep)
        return Line.styled(content, form, own)

    def _paragraph(self, block: t.Paragraph) -> Line:
        return self._line(
            self.inlines.runs(block.content, block.style), block.style, block.keep_with_next or None
        )

    def _equation(self, block: t.Equation, flow: Flow) -> None:
        for index, formula in enumerate(block.lines):
            last = index == len(block.lines) - 1
            keep = not last or block.keep_with_next
            line = self._line(self.inlines.math.display(formula), "equation", keep or None)
            line.is_formula = True
            if index:
                line.form.style = NEXT_LINE
            if block.number:
                line.number = ""
                if last:
                    number = self._fields.number("equation", block.number, block.anchor)
                    line.number = text.run("(") + number + text.run(")")
            flow.add(line, t.EQUATION_GAP if index or block.follows_equation else None)

    def _legend(self, block: t.Legend, flow: Flow) -> None:
        style = self.styles["legend"]
        hang = -style.first_indent if style.first_indent < ZERO else style.left_indent
        for index, item in enumerate(block.items):
            line = self._line(self.inlines.runs(item, "legend"), "legend")
            line.form.first = ZERO if index else -hang
            if index == 0:
                line.content = text.run(block.intro) + (text.TAB if hang else text.run(" ")) + line.content
            flow.add(line)

    def _list(self, block: t.ItemList, flow: Flow) -> None:
        places = self.numbering.items([item.marker for item in block.items])
        for item, place in zip(block.items, places, strict=True):
            opening, *rest = item.blocks
            assert isinstance(opening, t.Paragraph)
            line = self._paragraph(opening)
            line.content = self._fields.bookmark(item.anchor, line.content)
            line.form.place = place
            flow.add(line)
            self.write(rest, flow)

    def _caption(self, caption: t.Caption | None, kind: str, flow: Flow) -> None:
        if caption is None:
            return
        style = f"{kind}-caption"
        stands_above = kind != "figure" or None
        title = self.inlines.runs(caption.content, style)
        if caption.number:
            label = text.run(caption.prefix) + self._fields.number(kind, caption.number, caption.anchor)
            if caption.stacked:
                flow.add(self._line(label, f"{kind}-label", bool(title) or stands_above))
            else:
                title = label + (title and text.run(caption.separator) + title)
        if title:
            flow.add(self._line(title, style, stands_above))

    def _figure(self, block: t.Figure, flow: Flow) -> None:
        image = block.image
        if image.format == "jpeg":
            relationship = self._package.image(image.data, "jpeg")
        else:
            relationship = self._package.image(image.data if image.format == "png" else as_png(image), "png")
        title = block.caption.content if block.caption else []
        description = "".join(inline.text for inline in title if isinstance(inline, t.Text))
        picture = drawing.picture(
            self._package.next_number(), relationship, image.width, image.height, description
        )
        flow.add(self._line(picture, "figure", bool(block.legend or block.caption)))
        if block.legend:
            legend = self.inlines.runs(block.legend, "figure-legend")
            flow.add(self._line(legend, "figure-legend", block.caption is not None))
        self._caption(block.caption, "figure", flow)

    def _table(self, block: t.Table, flow: Flow) -> None:
        caption = block.caption
        self._caption(caption, "table", flow)
        if not (block.head or block.body):
            return
        for index, part in enumerate(
            TableWriter(block, self.styles, self.inlines, self._fields).parts(self._splitting)
        ):
            if index and caption and caption.number:
                flow.break_page()
                number = self._fields.reference(caption.anchor, caption.number.text)
                flow.add(self._line(text.run(block.continuation) + number, "table-continuation", keep=True))
            flow.add(Grid(part, block.after))

    def _listing(self, block: t.Listing, flow: Flow) -> None:
        self._caption(block.caption, "listing", flow)
        for index, source in enumerate(block.lines):
            flow.add(self._line(text.run(source.expandtabs(4)), "code"), ZERO if index else None)
