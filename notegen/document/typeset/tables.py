"""Chooses a table's sheet and column widths, and fits the cells' text into them."""

import re
from collections.abc import Iterator, Mapping
from itertools import accumulate
from math import ceil

from msgspec import Struct

from notegen.document import tree as t
from notegen.document.length import ZERO, Length
from notegen.document.measure import paragraph_height, typed_lines
from notegen.document.page import Box
from notegen.document.traversal import placed_cells
from notegen.document.typeset.columns import Columns, Need
from notegen.document.typeset.text import TextFitter, line_room
from notegen.messages import Message

_NUMBER = re.compile(r"[-–—]|[-−+±≈<>≤≥]?\s?\d[-−–\d\s.,·×…°′%/±eE]*")
_LONGEST_WORD = 50.0
"""In millimetres. A table is not turned for the sake of anything longer: that is broken instead."""
_SLACK = 0.3
"""For the rules, and for each format's rounding of widths."""
_SURELY_FITS = 8
"""A cell of so few words is not taller than a page."""


class _Measured(Struct, frozen=True):
    cell: t.Cell
    row: int
    need: Need
    words: int
    is_plain: bool
    """It holds only text, so it needs no more work when that fits on a line."""


def fit_table(table: t.Table, areas: Mapping[t.Sheet, Box], text: TextFitter, keep_widths: bool) -> None:
    """`areas` are the text areas that it may use, in order of preference."""
    cells = list(_measure(table, text))
    if table.sheet and table.sheet in areas:
        areas = {table.sheet: areas[table.sheet]}
    sheet = next(iter(areas))
    if cells and not (keep_widths and table.widths):
        sheet, columns = _choose_sheet(table, [cell.need for cell in cells], areas, text)
        widths = columns.widths(areas[sheet].width.mm, [width.mm for width in table.widths])
        table.widths = [Length(width) for width in widths]
    table.sheet = sheet
    _fit_cells(table, cells, areas[sheet], text)


def _choose_sheet(
    table: t.Table, needs: list[Need], areas: Mapping[t.Sheet, Box], text: TextFitter
) -> tuple[t.Sheet, Columns]:
    options = [Columns(needs)]
    if any(need.least > _LONGEST_WORD for need in needs):
        options.append(Columns(needs, _LONGEST_WORD))
    for sheet, area in areas.items():
        for columns in options:
            if sum(columns.least) <= area.width.mm:
                return sheet, columns
    message = Message("typeset.wide-table", needed=ceil(sum(columns.least)), room=int(area.width.mm))
    text.report.warn(message, table.span)
    return sheet, columns


def _measure(table: t.Table, text: TextFitter) -> Iterator[_Measured]:
    styles = text.layout.styles
    faces = {name: text.face(style) for name, style in styles.items()}
    indents = {name: -line_room(style, ZERO).mm for name, style in styles.items()}
    margin = 2 * table.padding.mm + _SLACK
    for rows, first_row in ((table.head, 1), (table.body, len(table.head) + 1)):
        for row, column, cell in placed_cells(rows):
            least, natural, count = 0.0, 0.0, 0
            for paragraph in cell.paragraphs:
                size, indent = styles[paragraph.style].size.mm, indents[paragraph.style]
                for words in typed_lines(paragraph.content, faces[paragraph.style]):
                    least = max(least, indent + size * max((word.width for word in words), default=1.0))
                    natural = max(natural, indent + size * sum(w.space_before + w.width for w in words))
                    count += len(words) or 1
            in_head = rows is table.head
            is_text = not in_head and _is_text(cell)
            need = Need(column, cell.columns, least + margin, max(least, natural) + margin, in_head, is_text)
            is_plain = all(isinstance(inline, t.Text) for p in cell.paragraphs for inline in p.content)
            yield _Measured(cell, first_row + row, need, count, is_plain)


def _is_text(cell: t.Cell) -> bool:
    content = [inline for paragraph in cell.paragraphs for inline in paragraph.content]
    if typed := "".join(inline.text for inline in content if isinstance(inline, t.Text)).strip():
        return not _NUMBER.fullmatch(typed)
    return not all(isinstance(inline, t.Text) for inline in content)


def _fit_cells(table: t.Table, cells: list[_Measured], area: Box, text: TextFitter) -> None:
    edges = [0.0, *accumulate(width.mm for width in table.widths)]
    head_rows: dict[int, float] = {}
    for measured in cells:
        need, paragraphs = measured.need, measured.cell.paragraphs
        outer = (
            edges[min(need.column + need.columns, len(edges) - 1)] - edges[min(need.column, len(edges) - 1)]
        )
        is_short = measured.words <= _SURELY_FITS and need.least <= outer
        if is_short and measured.is_plain and not need.in_head:
            continue
        width = Length(outer - 2 * table.padding.mm - _SLACK)
        for paragraph in paragraphs:
            text.fit(paragraph.content, paragraph.style, width, paragraph.span or table.span)
        height = _height(paragraphs, width, text) + table.padding.mm
        if need.in_head:
            head_rows[measured.row] = max(head_rows.get(measured.row, 0.0), height / measured.cell.rows)
        room = area.height.mm - (
            0.0 if need.in_head else sum(head_rows.values()) + _continuation(table, text)
        )
        if height > room:
            span = paragraphs[0].span if paragraphs else None
            text.report.warn(Message("typeset.tall-row", row=measured.row), span or table.span)


def _height(paragraphs: list[t.Paragraph], width: Length, text: TextFitter) -> float:
    layout = text.layout
    return sum(paragraph_height(p.content, layout.styles[p.style], width, layout.font).mm for p in paragraphs)


def _continuation(table: t.Table, text: TextFitter) -> float:
    style = text.layout.styles["table-continuation"]
    return (style.pitch + style.after).mm if table.caption else 0.0
