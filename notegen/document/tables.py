"""Builds a table of the note, whether its cells were typed, read from a file or computed."""

import re

from notegen.diagnostics import Span
from notegen.document import tree as t
from notegen.document.layout.model import Layout
from notegen.document.page import Align
from notegen.document.traversal import inlines_within, placed_cells

_LONGEST_CENTRED = 14
_LONGEST_UNSPLIT = 7
_WORD = re.compile(r"[^\W\d_]{4}")


def text_cell(content: list[t.Inline], *, head: bool = False, align: Align | None = None) -> t.Cell:
    return t.Cell([t.Paragraph(content, "table-head" if head else "table-cell")], align)


def make_table(
    head: list[list[t.Cell]],
    body: list[list[t.Cell]],
    caption: t.Caption | None,
    layout: Layout,
    span: Span | None,
) -> t.Table:
    """Unaligned body cells go left in a column of text, and centre among numbers and short words."""
    open_cells = [(column, cell) for _, column, cell in placed_cells(body) if cell.align is None]
    texts = {(column, cell.columns) for column, cell in open_cells if _is_text(cell)}
    for column, cell in open_cells:
        cell.align = "left" if (column, cell.columns) in texts else "center"
    # A short table stays whole, and a long one never leaves a lone row for its last page.
    for row in body[:-1] if len(body) <= _LONGEST_UNSPLIT else body[-3:-1]:
        for paragraph in (paragraph for cell in row for paragraph in cell.paragraphs):
            paragraph.keep_with_next = True
    return t.Table(
        head,
        body,
        caption,
        row_height=layout.table_row_height,
        after=layout.table_after,
        continuation=layout.language.words["table_continuation"] + " ",
        span=span,
    )


def _is_text(cell: t.Cell) -> bool:
    inlines = (inline for paragraph in cell.paragraphs for inline in inlines_within(paragraph.content))
    text = "".join(inline.text for inline in inlines if isinstance(inline, t.Text | t.Code))
    return len(text) > _LONGEST_CENTRED and _WORD.search(text) is not None
