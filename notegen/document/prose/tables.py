"""Pipe tables with their caption lines, and tables printed straight from a file."""

import re
from collections.abc import Sequence

from markdown_it.tree import SyntaxTreeNode
from msgspec import Struct
from msgspec.structs import replace

from notegen.diagnostics import Span, error
from notegen.document import tree as t
from notegen.document.length import Length
from notegen.document.page import Align
from notegen.document.prose.attachments import caption_of, locate, stand_in
from notegen.document.prose.merges import UP, extents
from notegen.document.prose.options import SHEET_FLAGS, Options, read_options, split_attributes
from notegen.document.prose.reading import Reading
from notegen.document.tables import make_table, text_cell
from notegen.messages import Message
from notegen.project.markdown import pieces as p
from notegen.project.markdown.block_rules.tables import CAPTION_OPENING
from notegen.project.markdown.nodes import Grid, GridCell, grid_of, pieces_of, span_of
from notegen.project.model import JOINS_ABOVE, JOINS_LEFT, Field
from notegen.project.tables import read_table

_KEYS = ("widths", "head", "note")
_WORKBOOKS = (".xlsx", ".xlsm")
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", *_WORKBOOKS, ".xls", ".xlsb", ".ods")
_ALIGNS: dict[tuple[bool, bool], Align] = {
    (True, False): "left",
    (True, True): "center",
    (False, True): "right",
}
_DECIMAL = re.compile(r"([-+−±]?[0-9]+)([.,])([0-9]+(?:[eE][-+]?[0-9]+)?(?: ?%)?)")
_PROPORTION = re.compile(r"([0-9]{1,6}(?:[.,][0-9]+)?)%?")

Rows = list[list[t.Cell]]


def is_caption(node: SyntaxTreeNode) -> bool:
    return (
        node.type == "paragraph" and CAPTION_OPENING.match(span_of(node).text.partition("\n")[0]) is not None
    )


def is_table_file(picture: p.Picture) -> bool:
    return picture.file.text.casefold().endswith(_TABLE_SUFFIXES)


def read_pipe_table(node: SyntaxTreeNode, caption_line: SyntaxTreeNode | None, reading: Reading) -> t.Block:
    pieces, attributes = split_attributes(_caption_pieces(caption_line) if caption_line else ())
    options = read_options(attributes, reading, "tbl", SHEET_FLAGS, _KEYS)
    caption = caption_of(reading.inlines(pieces), options, span_of(caption_line or node))
    with reading.report.collecting():
        grid = grid_of(node)
        rows = _rectangular(grid)
        rows = (
            rows[1:] if (headless := len(rows) > 1 and not any(cell.typed.text for cell in rows[0])) else rows
        )
        typed = [[cell.typed for cell in row] for row in rows]
        count = _head_rows(options, len(rows), 0 if headless else _merged_head_rows(typed, UP))
        aligns = [_ALIGNS.get((rule.text.startswith(":"), rule.text.endswith(":"))) for rule in grid.ruler]
        head, body = _typed_cells(rows[:count], None, reading), _typed_cells(rows[count:], aligns, reading)
        return _Parts(head, body, len(aligns), caption, span_of(node)).table(options, reading)
    return stand_in(caption)


def read_table_file(picture: p.Picture, reading: Reading) -> t.Block:
    options = read_options(picture.attributes, reading, "tbl", SHEET_FLAGS, (*_KEYS, "sheet"))
    caption = caption_of(reading.inlines(picture.caption), options, picture.span)
    with reading.report.collecting(picture.file.span):
        reading.volume.raise_refusal()
        sheet = options.values.get("sheet")
        path = locate(picture.file, reading)
        data = read_table(reading.files, path, sheet.text if sheet else None, as_shown=True)
        rows = (data.header, *data.rows)
        reading.volume.add("cells", len(rows) * len(data.header), picture.span)
        reading.volume.add("characters", sum(len(cell.text) for row in rows for cell in row), picture.span)
        count = _head_rows(options, len(rows), _merged_head_rows(rows, JOINS_ABOVE))
        # Where some numbers have the language's own sign, a 1.10 among them is no fraction.
        own = reading.layout.language.decimal
        signs = {number[2] for row in rows for cell in row if (number := _DECIMAL.fullmatch(cell.text))}
        decimal = None if own in signs and not picture.file.text.casefold().endswith(_WORKBOOKS) else own
        head, body = _literal_cells(rows[:count], True, decimal), _literal_cells(rows[count:], False, decimal)
        return _Parts(head, body, len(data.header), caption, picture.span).table(options, reading)
    return stand_in(caption)


class _Parts(Struct):
    head: Rows
    body: Rows
    columns: int
    caption: t.Caption | None
    span: Span

    def table(self, options: Options, reading: Reading) -> t.Table:
        if note := reading.field(options.values.get("note")):
            self.body.append([replace(text_cell(note, align="left"), columns=self.columns)])
        table = make_table(self.head, self.body, self.caption, reading.layout, self.span)
        table.sheet = options.sheet
        if widths := options.values.get("widths"):
            table.widths = _proportions(widths, self.columns)
        return table


def _caption_pieces(line: SyntaxTreeNode) -> p.Pieces:
    first, *rest = pieces_of(line)
    if isinstance(first, p.Words) and (opening := CAPTION_OPENING.match(first.text)):
        span = first.span.part(opening.end(), len(first.text))
        first = p.Words(first.text[opening.end() :], span)
    return (first, *rest)


def _rectangular(grid: Grid) -> list[tuple[GridCell, ...]]:
    """Cells missing at the end of a body row are empty."""
    columns, rows = len(grid.ruler), list[tuple[GridCell, ...]]()
    for row in grid.rows:
        place = (row[min(columns, len(row) - 1)].typed if row else grid.ruler[0]).span
        if len(row) > columns or (not rows and len(row) < columns):
            raise error(Message("markdown.cell-count", cells=len(row), columns=columns), place)
        rows.append(row + (GridCell(Field("", place), ()),) * (columns - len(row)))
    return rows


def _merged_head_rows(rows: Sequence[Sequence[Field]], up: str) -> int:
    """A row with a cell joined to the head is part of the head."""
    count = 1
    while count < len(rows) and any(cell.text == up for cell in rows[count]):
        count += 1
    return count


def _head_rows(options: Options, rows: int, default: int) -> int:
    if (typed := options.values.get("head")) is None:
        return default
    if not re.fullmatch("[0-9]{1,6}", typed.text) or int(typed.text) > rows:
        raise error(Message("markdown.bad-head", rows=rows), typed.span)
    return int(typed.text)


def _typed_cells(
    rows: Sequence[Sequence[GridCell]], aligns: list[Align | None] | None, reading: Reading
) -> Rows:
    """`aligns` is None for the head."""
    cells: Rows = [[] for _ in rows]
    for (row, column), size in extents([[cell.typed for cell in row] for row in rows]).items():
        typed = rows[row][column]
        cell = text_cell(
            reading.inlines(typed.content), head=aligns is None, align=aligns[column] if aligns else None
        )
        cell.rows, cell.columns = size
        cell.paragraphs[0].span = typed.typed.span
        cells[row].append(cell)
    return cells


def _literal_cells(rows: Sequence[Sequence[Field]], head: bool, decimal: str | None) -> Rows:
    cells: Rows = [[] for _ in rows]
    for (row, column), size in extents(rows, JOINS_LEFT, JOINS_ABOVE).items():
        cell = _literal_cell(rows[row][column], head, decimal)
        cell.rows, cell.columns = size
        cells[row].append(cell)
    return cells


def _literal_cell(cell: Field, head: bool, decimal: str | None) -> t.Cell:
    number = _DECIMAL.fullmatch(cell.text)
    lines = (number[1] + decimal + number[3] if number and decimal else cell.text).splitlines()
    content: list[t.Inline] = []
    for line in lines:
        content += [t.LineBreak(), t.Text(line, cell.span)] if content else [t.Text(line, cell.span)]
    result = text_cell(content, head=head)
    result.paragraphs[0].span = cell.span
    return result


def _proportions(widths: Field, columns: int) -> list[Length]:
    found = [_PROPORTION.fullmatch(word) for word in re.split(r"[,;]?\s+|;", widths.text)]
    shares = [float(share[1].replace(",", ".")) if share else 0.0 for share in found]
    if len(shares) != columns or not all(shares):
        example = " ".join(["30", *["20"] * (columns - 1)])
        raise error(Message("markdown.bad-widths", columns=columns, example=example), widths.span)
    return [Length.from_mm(share) for share in shares]
