"""The grid of a table."""

from collections.abc import Iterator
from functools import cached_property
from math import ceil

from msgspec import Struct

from notegen.document import tree as t
from notegen.document.length import ZERO, Length
from notegen.document.traversal import block_inlines, placed_cells
from notegen.writers.typst.flow import Flow
from notegen.writers.typst.inlines import InlineWriter
from notegen.writers.typst.syntax import Code, array, call, flag, joined, length, string

_LETTER_WIDTH = 0.6
"""In font sizes: a generous mean, which allows for ragged lines."""
_TALLEST_WHOLE = 0.75
"""Of the text area. A taller cell may split after all, or its end would run off the sheet."""
_LONGEST_RUN = 4


class TableWriter(Struct, frozen=True, dict=True):
    table: t.Table
    inlines: InlineWriter
    page_height: Length

    def grid(self, room: Length) -> Code:
        """`room` is left above the head for the continuation line; zero for a table that has none."""
        table = self.table
        first = 1 if room else 0
        head = list(self._rows(table.head, first, ends=bool(room) and not table.body))
        if room:
            head.insert(0, call("headroom", str(len(table.widths)), length(room)))
        rows = [call("grid.header", *head)] if head else []
        first += len(table.head)
        rows += self._rows(table.body, first, ends=bool(room))
        column = str(len(table.widths) + 1)
        bonds = [call("bond", column, str(first + run.start), str(len(run))) for run in self._kept_runs()]
        widths = [*table.widths, ZERO, *([ZERO] if bonds else [])]
        return call("ruled", array(map(length, widths)), length(table.padding), *rows, *bonds)

    @cached_property
    def _has_simple_cells(self) -> bool:
        style = self.inlines.styles["table-cell"]
        return style.align != "justify" and not (
            style.first_indent or style.left_indent or style.right_indent
        )

    def _kept_runs(self) -> Iterator[range]:
        """Body rows that stay on one page. As in Word, a row's first paragraph keeps it with the next."""
        start = 0
        for row, cells in enumerate(self.table.body):
            keeps = bool(cells and cells[0].paragraphs and cells[0].paragraphs[0].keep_with_next)
            if not keeps or row == len(self.table.body) - 1 or row - start + 1 == _LONGEST_RUN:
                if row > start:
                    yield range(start, row + 1)
                start = row + 1

    def _rows(self, rows: list[list[t.Cell]], first: int, ends: bool) -> Iterator[Code]:
        placed = [(row, column, cell, self._height(cell, column)) for row, column, cell in placed_cells(rows)]
        limit = self.page_height * _TALLEST_WHOLE
        loose = {row + k for row, _, cell, height in placed if height > limit for k in range(cell.rows)}
        last = max(placed, key=lambda item: (item[0], item[3]))[:2] if ends and placed else None
        codes: list[list[Code]] = [[] for _ in rows]
        for row, column, cell, _ in placed:
            codes[row].append(
                self._cell(cell, column, first + row, row in loose, closes=(row, column) == last)
            )
        column_count = str(len(self.table.widths))
        for row, cells in enumerate(codes):
            strut = call(
                "strut", column_count, str(first + row), length(self.table.row_height), flag(row in loose)
            )
            yield "\n" + ", ".join([*cells, strut])

    def _height(self, cell: t.Cell, column: int) -> Length:
        """A rough measure, only to tell a cell that no page can hold."""
        width = sum(self.table.widths[column : column + cell.columns], -self.table.padding * 2)
        text = ZERO
        for paragraph in cell.paragraphs:
            style = self.inlines.styles[paragraph.style]
            inlines = list(block_inlines(paragraph))
            letters = sum(len(inline.text) for inline in inlines if isinstance(inline, t.Text | t.Code))
            breaks = sum(isinstance(inline, t.LineBreak) for inline in inlines)
            text += style.pitch * (breaks + ceil(letters * style.size.mm * _LETTER_WIDTH / max(width.mm, 1)))
        row = max(self.table.row_height, self.inlines.styles["table-cell"].pitch)
        return max(text, row * (2 * cell.rows - 1))

    def _cell(self, cell: t.Cell, column: int, row: int, breakable: bool, closes: bool) -> Code:
        if self._has_simple_cells and not (breakable or closes) and (text := _plain_text(cell)) is not None:
            side = string(cell.align or self.inlines.styles["table-cell"].align)
            return f"plain({column}, {row}, {side}, {self.inlines.content(text, 'table-cell')})"
        flow = Flow(enclosed=True)
        paragraphs = cell.paragraphs or [t.Paragraph([], "table-cell")]
        for paragraph in paragraphs:
            body = self.inlines.content(paragraph.content, paragraph.style)
            if closes and paragraph is paragraphs[-1]:
                body = joined([body, "table-ends"])
            alignment = string(cell.align) if cell.align else None
            code = call("para", string(paragraph.style), body, alignment=alignment)
            flow.add(code, self.inlines.styles[paragraph.style])
        return call(
            "cell",
            str(column),
            str(row),
            flow.close(),
            colspan=str(cell.columns) if cell.columns > 1 else None,
            rowspan=str(cell.rows) if cell.rows > 1 else None,
            align=None if cell.vertical == "center" else cell.vertical,
            borders=None if cell.borders == t.ALL_SIDES else array(map(string, sorted(cell.borders))),
            breakable="true" if breakable else None,
        )


def _plain_text(cell: t.Cell) -> list[t.Inline] | None:
    """The content of an ordinary cell of one short text, which needs no paragraph of its own."""
    is_ordinary = (cell.columns, cell.rows, cell.vertical, cell.borders) == (1, 1, "center", t.ALL_SIDES)
    match cell.paragraphs:
        case [t.Paragraph(content=[t.Text(text=text)] as content, style="table-cell")] if (
            is_ordinary and text.strip()
        ):
            return content
    return None
