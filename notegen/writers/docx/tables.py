"""The grid of a table: merges, borders, the repeated head, and where a long table may be cut."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import Literal

from msgspec import Struct, field

from notegen.document import tree as t
from notegen.document.length import ZERO, Length
from notegen.document.traversal import placed_cells
from notegen.writers.docx.fields import Fields
from notegen.writers.docx.inlines import InlineWriter
from notegen.writers.docx.ooxml import grid, text
from notegen.writers.docx.ooxml.definitions import RULED_TABLE
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.text import ParagraphFormat
from notegen.writers.docx.styles import SPACER, Styles


class Splitting(Struct, frozen=True):
    """How to split the tables that can continue, each known by its caption's anchor."""

    cuts: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """The body rows, from 0, that start a new page."""
    trials: frozenset[str] = frozenset()
    """Tables to lay out whole, with room for the continuation line and a spare row on every page."""
    marked: bool = False
    """Whether to bookmark the rows, so that their pages can be read."""


def continued_anchor(table: t.Table) -> str:
    """The anchor of a table that can have continuation lines; empty for any other."""
    caption = table.caption
    return caption.anchor if table.continuation and caption and caption.number else ""


def row_anchor(table_anchor: str, row: int) -> str:
    # A capital letter keeps it apart from every anchor of the tree; Word never sees these.
    return f"{table_anchor}R{row}"


def free_rows(table: t.Table) -> list[int]:
    """The body rows that no merged cell enters from above."""
    free, reach = [], 0
    for index, cells in enumerate(table.body):
        if index >= reach:
            free.append(index)
        reach = max([reach, *(index + cell.rows for cell in cells)])
    return free


class TableWriter:
    def __init__(self, table: t.Table, styles: Styles, inlines: InlineWriter, fields: Fields) -> None:
        self._table = table
        self._styles = styles
        self._inlines = inlines
        self._fields = fields
        self._edges = list(accumulate(table.widths, initial=ZERO))
        self._ruled = all(
            cell.borders == t.ALL_SIDES for cells in (*table.head, *table.body) for cell in cells
        )

    def parts(self, splitting: Splitting) -> list[Xml]:
        """The whole table, or one table for each page; every one starts with the head."""
        table = self._table
        anchor = continued_anchor(table)
        body = self._rows(table.body, marks=anchor if splitting.marked else "")
        starts = [0, *splitting.cuts.get(anchor, ())]
        room = [self._trial_row()] if anchor in splitting.trials else []
        return [
            grid.table(
                [*room, *self._rows(table.head, head=True), *body[start:end]],
                table.widths,
                style=RULED_TABLE if self._ruled else None,
                padding=table.padding,
            )
            for start, end in zip(starts, [*starts[1:], len(body)], strict=True)
        ]

    def _trial_row(self) -> Xml:
        """The spare row is slack for Word, whose rows are not quite as high as LibreOffice's."""
        line = self._styles["table-continuation"]
        height = line.pitch + line.after + max(self._table.row_height, self._styles["table-cell"].pitch)
        content = text.paragraph("", ParagraphFormat(SPACER, keep_with_next=True))
        cell = grid.cell(content, self._edges[-1], columns=len(self._table.widths))
        return grid.row([cell], height, exact=True, repeated=True)

    def _rows(self, rows: list[list[t.Cell]], *, head: bool = False, marks: str = "") -> list[Xml]:
        keep = (head and bool(self._table.body)) or None
        empty = text.paragraph("", ParagraphFormat(SPACER, keep))
        placed: list[dict[int, Xml]] = [{} for _ in rows]
        for row, column, cell in placed_cells(rows):
            mark = self._fields.bookmark(row_anchor(marks, row), "") if marks and column == 0 else ""
            content = self._paragraphs(cell, keep, mark)
            placed[row][column] = self._cell(content, cell, column, "restart" if cell.rows > 1 else None)
            for below in placed[row + 1 : row + cell.rows]:
                below[column] = self._cell(empty, cell, column, "continue")
        return [
            grid.row([cells[column] for column in sorted(cells)], self._table.row_height, repeated=head)
            for cells in placed
            if cells
        ]

    def _cell(
        self, content: Xml, cell: t.Cell, column: int, merge: Literal["restart", "continue"] | None
    ) -> Xml:
        width = Length.from_mm(self._edges[column + cell.columns].mm - self._edges[column].mm)
        borders = None if self._ruled else dict.fromkeys(cell.borders, t.TABLE_RULE)
        return grid.cell(
            content, width, columns=cell.columns, merge=merge, borders=borders, vertical=cell.vertical
        )

    def _paragraphs(self, cell: t.Cell, keep: bool | None, mark: Xml) -> Xml:
        paragraphs = cell.paragraphs or [t.Paragraph([], "table-cell")]
        markup = ""
        for paragraph in paragraphs:
            style = self._styles[paragraph.style]
            form = ParagraphFormat(
                self._styles.identifier(paragraph.style), keep or paragraph.keep_with_next or None
            )
            if cell.align != style.align:
                form.align = cell.align
            markup += text.paragraph(mark + self._inlines.runs(paragraph.content, paragraph.style), form)
            mark = ""
        return markup
