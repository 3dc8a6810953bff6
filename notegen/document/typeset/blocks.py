"""The typesetting pass: each kind of block is fitted to the text area of its sheet, in place."""

from collections.abc import Mapping
from itertools import zip_longest

from msgspec import Struct

from notegen.diagnostics import Report, Span
from notegen.document import tree as t
from notegen.document.layout.model import Layout, Sheets
from notegen.document.length import ZERO, Length
from notegen.document.math_measure import width_in_ems
from notegen.document.measure import math_width
from notegen.document.page import Box
from notegen.document.typeset.figures import fit_figure
from notegen.document.typeset.formulas import broken
from notegen.document.typeset.tables import fit_table
from notegen.document.typeset.text import TextFitter, warn_of_width, wrapped_code

_FRONT_HEIGHT = Length.from_mm(250)
"""The text height of an A4 sheet in any usual layout."""


def typeset(body: list[t.Block], layout: Layout, sheets: Sheets, report: Report) -> None:
    """`body` is flat and numbered."""
    areas: dict[t.Sheet, Box] = {
        "portrait": sheets.portrait.text,
        "turned": sheets.turned.text,
        "a3": sheets.a3.text,
    }
    text = TextFitter(layout, report, sheets.portrait.text.width)
    _Typesetter(text, areas, sheets.chapter_start.text, keep_widths=False).blocks(body)


def typeset_front(blocks: list[t.Block], layout: Layout, width: Length, report: Report) -> None:
    """Front matter stays upright, and the column widths of its forms stay as given."""
    area = Box(ZERO, ZERO, width, _FRONT_HEIGHT)
    _Typesetter(TextFitter(layout, report, width), {"portrait": area}, area, keep_widths=True).blocks(blocks)


class _Typesetter(Struct, frozen=True):
    text: TextFitter
    areas: Mapping[t.Sheet, Box]
    chapter_start: Box
    keep_widths: bool

    def blocks(self, blocks: list[t.Block]) -> None:
        above: list[t.Heading | t.Paragraph] = []
        for block, following in zip_longest(blocks, blocks[1:]):
            self._block(block, above)
            if isinstance(block, t.Equation):
                block.keep_with_next = isinstance(following, t.Legend)
            if isinstance(block, t.Heading):
                if block.level > 1 and above and isinstance(above[-1], t.Heading):
                    block.gap = self.text.layout.between_headings
                above = [block] if block.level == 1 else [*above, block]
            else:
                above = [*above, block] if isinstance(block, t.Paragraph) and block.keep_with_next else []

    def _block(self, block: t.Block, above: list[t.Heading | t.Paragraph]) -> None:
        text, width = self.text, self.text.page_width
        match block:
            case t.Paragraph() | t.Heading():
                text.fit(block.content, block.style or "body", width, block.span)
            case t.Equation():
                self._equation(block)
            case t.Legend():
                for content in block.items:
                    text.fit(content, "legend", width, None)
            case t.ItemList():
                for item in block.items:
                    self.blocks(item.blocks)
            case t.Figure():
                self._figure(block, above)
            case t.Table():
                fit_table(block, self.areas, text, self.keep_widths)
                self._caption(block.caption, "table", self.areas[block.sheet or "portrait"].width, block.span)
            case t.Listing():
                block.lines = wrapped_code(block.lines, text.layout.styles["code"], width)
                self._caption(block.caption, "listing", width, block.span)

    def _equation(self, equation: t.Equation) -> None:
        layout = self.text.layout
        size, room = layout.styles["equation"].size, self.text.page_width - t.EQUATION_MARGIN * 2
        ems = room.mm / size.mm
        if all(width_in_ems(line, layout.font) <= ems for line in equation.lines):
            return
        equation.lines = [part for line in equation.lines for part in broken(line, ems, layout.font)]
        widest = max((math_width(line, size, layout.font) for line in equation.lines), default=ZERO)
        warn_of_width(widest - room, equation.span, self.text.report)

    def _figure(self, figure: t.Figure, above: list[t.Heading | t.Paragraph]) -> None:
        area = self.areas.get(figure.sheet, self.areas["portrait"])
        starts_chapter = any(isinstance(block, t.Heading) and block.level == 1 for block in above)
        if starts_chapter and figure.sheet == "portrait":
            area = self.chapter_start
        self.text.fit(figure.legend, "figure-legend", area.width, figure.span)
        self._caption(figure.caption, "figure", area.width, figure.span)
        fit_figure(figure, above, area, self.text.layout, self.text.report)

    def _caption(self, caption: t.Caption | None, kind: str, width: Length, span: Span | None) -> None:
        if caption:
            self.text.fit(caption.content, f"{kind}-caption", width, caption.span or span)
