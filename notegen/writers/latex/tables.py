"""A table as the class's `grid`. The most usual look of its cells is said once, in the opening line."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import TypeVar

from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.length import ZERO
from notegen.document.page import Align, TextStyle
from notegen.document.traversal import placed_cells
from notegen.writers.latex.inlines import InlineWriter, Place
from notegen.writers.latex.syntax import (
    Tex,
    command,
    environment,
    escape,
    guarded,
    keys,
    millimetres,
    name,
    wrapped,
)

T = TypeVar("T")
_Placed = tuple[int, int, t.Cell]

_SIDES: tuple[t.Side, ...] = ("top", "right", "bottom", "left")
_LONGEST_MERGE = 12
"""In rows. Merged rows stay on one page, so a longer merge is drawn in pieces with no lines between them."""
_CLASS_DEFAULTS = {"style": "table-cell", "head": "table-head", "vertical": "center", "borders": "trbl"}


def table_settings(table: t.Table) -> dict[str, Tex]:
    """What tables of one note usually share."""
    return {
        "height": millimetres(table.row_height),
        "padding": millimetres(table.padding),
        "after": millimetres(table.after),
        "continuation": "{" + re.sub(" $", "~", escape(table.continuation)) + "}",
    }


class GridWriter:
    def __init__(self, table: t.Table, styles: Mapping[str, TextStyle], inlines: InlineWriter) -> None:
        self._table = table
        self._styles = styles
        self._inlines = inlines
        self._head = list(_cells(table.head, len(table.widths)))
        self._body = list(_cells(table.body, len(table.widths)))
        cells = [cell for _, _, cell in (*self._head, *self._body)]
        self._head_style = _usual(_first_styles(self._head), _CLASS_DEFAULTS["head"])
        self._body_style = _usual(_first_styles(self._body), _CLASS_DEFAULTS["style"])
        self._vertical = _usual((cell.vertical for cell in cells), "center")
        self._borders = _usual((cell.borders for cell in cells), t.ALL_SIDES)
        aligns: list[list[Align]] = [[] for _ in table.widths]
        for _, column, cell in self._body:
            aligns[column] += [self._align(cell, paragraph) for paragraph in cell.paragraphs[:1]]
        self._aligns: list[Align] = [_usual(column, "center") for column in aligns]

    def write(self, shared: Mapping[str, Tex]) -> Tex:
        """`shared` holds the settings already in force."""
        table = self._table
        own = table_settings(table) | {
            "style": name(self._body_style),
            "head": name(self._head_style),
            "vertical": self._vertical,
            "borders": _sides(self._borders),
        }
        known = {**_CLASS_DEFAULTS, **shared}
        options = keys({key: value for key, value in own.items() if known[key] != value})
        columns = " ".join(
            f"{align[0].upper()}{{{millimetres(width)}}}"
            for align, width in zip(self._aligns, table.widths, strict=True)
        )
        lines = list(self._rows(self._head, len(table.head), in_head=True))
        if lines:
            lines = [r"  \tablehead", *lines, r"  \endhead"]
        lines += self._rows(self._body, len(table.body), in_head=False)
        return environment("grid", lines, (f"[{options}]" if options else "") + f"{{{columns}}}")

    def _align(self, cell: t.Cell, paragraph: t.Paragraph) -> Align:
        return cell.align or self._styles[paragraph.style].align

    def _rows(self, cells: list[_Placed], count: int, in_head: bool) -> Iterator[Tex]:
        rows = [[""] * len(self._table.widths) for _ in range(count)]
        for row, column, cell in cells:
            rows[row][column] = self._cell(cell, column, in_head)
        kept = self._kept_rows() if not in_head else set()
        for number, texts in enumerate(rows):
            yield wrapped(guarded(" & ".join(texts)) + r" \\" + "*" * (number in kept), "  ")

    def _kept_rows(self) -> set[int]:
        """As in Word, a row's first paragraph keeps it with the next."""
        firsts = (cells[0].paragraphs[:1] if cells else [] for cells in self._table.body[:-1])
        return {row for row, first in enumerate(firsts) if first and first[0].keep_with_next}

    def _cell(self, cell: t.Cell, column: int, in_head: bool) -> Tex:
        options: dict[str, Tex | bool] = {
            "columns": cell.columns > 1 and str(cell.columns),
            "rows": cell.rows > 1 and str(cell.rows),
            "vertical": cell.vertical != self._vertical and cell.vertical,
            "borders": cell.borders != self._borders and _sides(cell.borders),
        }
        width = sum(self._table.widths[column : column + cell.columns], ZERO) - self._table.padding * 2
        style = self._head_style if in_head else self._body_style
        align = self._styles[style].align if in_head else self._aligns[column]
        paragraphs = []
        for paragraph in cell.paragraphs:
            if paragraph.style != style:
                style, align = paragraph.style, self._styles[paragraph.style].align
                options["style"] = name(style)
            if self._align(cell, paragraph) != align:
                options["align"] = align = self._align(cell, paragraph)
            text = self._inlines.write(paragraph.content, Place(self._styles[style], width))
            paragraphs.append(_opening(options) + (text or r"\mbox{}" * (len(cell.paragraphs) > 1)))
            options = {}
        return r" \par ".join(paragraphs) or _opening(options)


def _opening(options: Mapping[str, Tex | bool]) -> Tex:
    return command("cell", settings) + " " if (settings := keys(options)) else ""


def _sides(borders: frozenset[t.Side]) -> Tex:
    return "".join(side[0] for side in _SIDES if side in borders) or "{}"


def _usual(values: Iterable[T], default: T) -> T:
    return next((value for value, _ in Counter(values).most_common(1)), default)


def _first_styles(cells: list[_Placed]) -> Iterator[str]:
    return (cell.paragraphs[0].style for _, _, cell in cells if cell.paragraphs)


def _cells(rows: list[list[t.Cell]], columns: int) -> Iterator[_Placed]:
    for row, column, cell in placed_cells(rows):
        if cell.rows > len(rows) - row or cell.columns > columns - column:
            cell = replace(
                cell, rows=min(cell.rows, len(rows) - row), columns=min(cell.columns, columns - column)
            )
        if cell.rows <= _LONGEST_MERGE:
            yield row, column, cell
            continue
        walls = cell.borders - {"top", "bottom"}
        yield row, column, replace(cell, rows=_LONGEST_MERGE, borders=cell.borders - {"bottom"})
        for offset in range(_LONGEST_MERGE, cell.rows):
            borders = cell.borders - {"top"} if offset == cell.rows - 1 else walls
            yield row + offset, column, replace(cell, paragraphs=[], rows=1, borders=borders)
