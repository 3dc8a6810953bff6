"""Blocks as calls of the template's functions."""

from collections.abc import Iterable, Sequence
from hashlib import sha256
from typing import assert_never

from msgspec import Struct

from notegen.document import tree as t
from notegen.document.length import ZERO, Length
from notegen.writers.typst.flow import Flow
from notegen.writers.typst.inlines import InlineWriter, anchor, bookmark
from notegen.writers.typst.syntax import Code, call, flag, joined, length, string
from notegen.writers.typst.tables import TableWriter


def image_file(image: t.Image) -> str:
    """Named by its content, so that a warm compiler sees what has changed."""
    return f"{sha256(image.data).hexdigest()[:16]}.{image.format}"


class BlockWriter(Struct, frozen=True):
    """Writes one section into `flow`."""

    flow: Flow
    inlines: InlineWriter
    page_height: Length

    def write(self, blocks: Iterable[t.Block]) -> None:
        for block in blocks:
            self._block(block)

    def _block(self, block: t.Block) -> None:
        match block:
            case t.Paragraph():
                self._paragraph(block.content, block.style, keep=block.keep_with_next)
            case t.Heading():
                self._heading(block)
            case t.Equation():
                self._equation(block)
            case t.Legend():
                self._legend(block)
            case t.ItemList():
                self._list(block)
            case t.Figure():
                self._figure(block)
            case t.Table():
                self._table(block)
            case t.Listing():
                self._listing(block)
            case t.Contents():
                self._contents(block)
            case t.Space():
                self.flow.add_space(block.height)
            case t.PageBreak():
                self.flow.break_page()
            case _:
                assert_never(block)

    def _add(self, code: Code, style: str, gap: Length | None = None) -> None:
        self.flow.add(code, self.inlines.styles[style], gap)

    def _paragraph(
        self,
        content: Iterable[t.Inline],
        style: str,
        *,
        opening: Sequence[Code] = (),
        keep: bool = False,
        whole: bool = False,
    ) -> None:
        body = joined([*opening, self.inlines.content(content, style)])
        options = {name: "true" for name, wanted in (("keep", keep), ("whole", whole)) if wanted}
        self._add(call("para", string(style), body, **options), style)

    def _heading(self, heading: t.Heading) -> None:
        number = [t.Text(heading.prefix + heading.number + heading.suffix)] if heading.number else []
        lines = [self.inlines.content(number, heading.style)] if number else []
        if heading.status:
            lines.append(call("text", string(heading.status), weight='"regular"'))
        if heading.content:
            lines.append(self.inlines.content(heading.content, heading.style))
        separator = "linebreak()" if heading.stacked or heading.status else '" "'
        body = joined([piece for line in lines for piece in (separator, line)][1:])
        title = [*number, t.Text(" " if number and heading.content else ""), *bookmark(heading.content)]
        code = call(
            "titled",
            string(heading.anchor),
            str(heading.level),
            self.inlines.content(title, heading.style),
            call("para", string(heading.style), body),
        )
        self._add(code, heading.style, heading.gap)

    def _equation(self, equation: t.Equation) -> None:
        for index, line in enumerate(equation.lines):
            last = index == len(equation.lines) - 1
            code = call(
                "formula-line",
                self.inlines.math.display(line),
                number=string(f"({equation.number.text})") if last and equation.number else None,
                target=None if index or not equation.anchor else string(equation.anchor),
                keep=None if last and not equation.keep_with_next else "true",
            )
            self._add(code, "equation", t.EQUATION_GAP if index or equation.follows_equation else None)

    def _legend(self, legend: t.Legend) -> None:
        for item in legend.items[:1]:
            self._add(
                call("legend-opening", string(legend.intro), self.inlines.content(item, "legend")), "legend"
            )
        for item in legend.items[1:]:
            self._add(call("para", '"legend"', self.inlines.content(item, "legend"), first="0pt"), "legend")

    def _list(self, items: t.ItemList) -> None:
        for item in items.items:
            first, *rest = item.blocks
            assert isinstance(first, t.Paragraph)
            opening = [*anchor(item.anchor), call("marker", string(item.marker))]
            self._paragraph(first.content, first.style, opening=opening, keep=first.keep_with_next)
            self.write(rest)

    def _caption(self, caption: t.Caption | None, kind: str, marks: Sequence[Code] = ()) -> None:
        if caption is None:
            return
        above = kind != "figure"
        opening, title = [*anchor(caption.anchor), *marks], caption.content
        if caption.number:
            label = t.Text(caption.prefix + caption.number.text)
            if caption.stacked:
                self._paragraph([label], f"{kind}-label", opening=opening, keep=above or bool(title))
                opening = []
            else:
                title = [label, t.Text(caption.separator), *title] if title else [label]
        if title or opening:
            self._paragraph(title, f"{kind}-caption", opening=opening, keep=above, whole=True)

    def _figure(self, figure: t.Figure) -> None:
        image, captioned = figure.image, figure.caption is not None
        size = length(image.width), length(image.height)
        keep = flag(captioned or bool(figure.legend))
        self._add(call("picture", string(image_file(image)), *size, keep=keep), "figure")
        if figure.legend:
            self._paragraph(figure.legend, "figure-legend", keep=captioned, whole=True)
        self._caption(figure.caption, "figure")

    def _table(self, table: t.Table) -> None:
        has_cells = any(table.head) or any(table.body)
        room, marks = ZERO, []
        if has_cells and table.continuation and table.caption and table.caption.number:
            name = "table-continuation"
            room = self.inlines.styles[name].pitch + self.inlines.styles[name].after
            line = self.inlines.content([t.Text(table.continuation + table.caption.number.text)], name)
            marks = [call("table-opens", call("para", string(name), line))]
        self._caption(table.caption, "table", marks)
        if has_cells:
            self.flow.add_table(
                TableWriter(table, self.inlines, self.page_height).grid(room), table.after, room
            )

    def _listing(self, listing: t.Listing) -> None:
        self._caption(listing.caption, "listing")
        for index, line in enumerate(listing.lines):
            self._add(call("para", '"code"', string(line.expandtabs(4))), "code", ZERO if index else None)

    def _contents(self, contents: t.Contents) -> None:
        for entry in contents.entries:
            style = f"contents-{entry.level}"
            body = self.inlines.content(entry.content, style)
            self._add(call("contents-line", string(style), string(entry.anchor), body), style)
