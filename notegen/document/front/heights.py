"""How tall the blocks of a form are, for sharing out what is left of its sheet."""

from collections.abc import Iterable

from notegen.document import tree as t
from notegen.document.layout.model import Layout
from notegen.document.length import ZERO, Length
from notegen.document.measure import paragraph_height
from notegen.document.traversal import own_content

_UNMEASURED_LINES = 3
"""Allowed for a formula or the like in an author's text."""


def height(blocks: Iterable[t.Block], layout: Layout, width: Length) -> Length:
    """Errs on the tall side: spaces before and after are added, not merged."""
    return sum((_height(block, layout, width) for block in blocks), ZERO)


def _height(block: t.Block, layout: Layout, width: Length) -> Length:
    match block:
        case t.Paragraph() | t.Heading():
            style = layout.styles[block.style or "body"]
            lines = max(paragraph_height(block.content, style, width, layout.font), style.pitch)
            return style.before + lines + style.after
        case t.Space():
            return block.height
        case t.ItemList():
            return sum((height(item.blocks, layout, width) for item in block.items), ZERO)
        case t.Table():
            return sum((_row(cells, block, layout, width) for cells in block.head + block.body), block.after)
        case t.Figure():
            return block.image.height + layout.styles["body"].pitch * _UNMEASURED_LINES
    return layout.styles["body"].pitch * max(_UNMEASURED_LINES, len(own_content(block)))


def _row(cells: list[t.Cell], table: t.Table, layout: Layout, width: Length) -> Length:
    widths = table.widths or [width / max(len(cells), 1)] * len(cells)
    texts = (
        height(cell.paragraphs, layout, room - table.padding * 2)
        for cell, room in zip(cells, widths, strict=False)
    )
    return max(max(texts, default=ZERO) + table.padding * (2 / 3), table.row_height) + t.TABLE_RULE
