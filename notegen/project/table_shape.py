"""Finds the table among the rows of a file: its title, its header and the columns in use."""

import re
from functools import cached_property

from msgspec import Struct

from notegen.diagnostics import Problem, Report, error
from notegen.messages import Message
from notegen.project import limits
from notegen.project.model import JOINS_LEFT, Field, RawTable

_NUMBER = re.compile(r"[-+−]?\d[\d\s]*+(?:[.,]\d*+)?(?:[eE][-+]?\d++|\s*+[·×*]\s*+10\S++)?\s*+%?")
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|Н/Д|[A-ZА-ЯІ/0']+[!?])")
_FRACTION = re.compile(
    r"[-+−]?(?:(?P<short>[1-9]\d{0,2})|[\d ]+)(?P<sign>[.,])(?P<places>\d+)(?: ?[^\d.,].*)?"
)
_MOST_FAULTS = 20
_MOST_TITLE_ROWS = 30


class Row(Struct, frozen=True, dict=True):
    """A row that has some text, with its empty cells."""

    cells: tuple[Field, ...]
    after_gap: bool = False
    """Whether an empty row lies above it."""
    prose: bool = False
    """Whether it was cut only at commas that a space follows, as in a sentence."""

    @cached_property
    def filled(self) -> list[int]:
        return [index for index, cell in enumerate(self.cells) if cell.text]

    @property
    def first(self) -> Field:
        return self.cells[self.filled[0]]

    @property
    def text(self) -> str:
        return (", " if self.prose else " ").join(self.cells[index].text for index in self.filled)

    @property
    def numbers(self) -> int:
        return sum(is_number(cell.text) for cell in self.cells)


class Grid(Struct, frozen=True):
    rows: list[Row]
    delimiter: str = ""
    """Empty for a sheet, where a cell's column is certain."""


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def is_comment(row: Row, width: int | None = None) -> bool:
    """A lone `#` heads a column of numbers, and `#12` starts a row of data if that is `width` cells long."""
    text = row.first.text
    if not text.startswith("#") or _SPREADSHEET_ERROR.fullmatch(text):
        return False
    if text == "#":
        return len(row.filled) == 1
    return text[1].isspace() or len(row.cells) != width or (len(row.filled) == 1 and width > 1)


def split_rows(grid: Grid) -> tuple[list[Row], list[Row]]:
    """The comments and titles above the header; then the header and the data."""
    places = [index for index, row in enumerate(grid.rows) if not is_comment(row)]
    if not places:
        return grid.rows, []
    start = places[_title_count([grid.rows[index] for index in places[: _MOST_TITLE_ROWS + 2]])]
    header, *body = grid.rows[start:]
    return grid.rows[:start], [header, *(row for row in body if not is_comment(row, len(header.cells)))]


def _title_count(rows: list[Row]) -> int:
    if all(len(row.filled) == 1 for row in rows):
        return _one_column_title_count(rows)
    count = 0
    while count + 1 < len(rows) and _is_title(rows[count], rows[count + 1]):
        count += 1
    # Lines such as «Виконав; Прізвище», set off by an empty row from a wider header.
    gap = next((index for index in range(count + 1, len(rows) - 1) if rows[index].after_gap), None)
    if gap and not rows[gap].numbers and all(row.filled[-1] < rows[gap].filled[-1] for row in rows[:gap]):
        return gap
    return count


def _one_column_title_count(rows: list[Row]) -> int:
    first_number = next((index for index, row in enumerate(rows) if row.numbers), 0)
    gaps = [index for index in range(1, first_number) if rows[index].after_gap]
    if gaps:
        return gaps[-1]
    # With no gap, only a sentence is taken for a title: a short word above numbers may be a value.
    is_sentence = len(rows[0].text.partition(",")[0].split()) > 1
    return first_number - 1 if first_number > 1 and is_sentence else 0


def _is_title(row: Row, below: Row) -> bool:
    if len(row.filled) == 1:
        return row.filled[0] <= below.filled[0] or not below.numbers or len(below.filled) > 2
    return row.prose and not below.prose and not below.numbers and len(row.cells) != len(below.cells)


def is_ragged(row: Row, header: Row) -> bool:
    return len(row.cells) <= header.filled[-1] or row.filled[-1] >= len(header.cells)


def shape_table(name: str, grid: Grid) -> RawTable:
    above, rows = split_rows(grid)
    if not rows:
        raise Problem(Message("project.empty-table", name=name))
    header, *body = rows
    if header.numbers == len(header.filled):
        raise error(Message("project.no-header"), header.first.span)
    if len(header.cells) > limits.TABLE_COLUMNS or len(body) > limits.TABLE_ROWS:
        raise too_large(name)
    _check(header, body, grid.delimiter)
    if grid.delimiter:
        _refuse_doubtful_number(body, grid.delimiter)
    return RawTable(
        name,
        tuple(header.cells[index] for index in header.filled),
        tuple(tuple(row.cells[index] for index in header.filled) for row in body),
        "\n".join(row.text.lstrip("#").strip() for row in above).strip(),
    )


def _refuse_doubtful_number(body: list[Row], delimiter: str) -> None:
    """`21,200` may be twenty-one thousand where other numbers have a point, or commas part the cells."""
    certain: set[str] = set()
    doubtful: dict[str, Field] = {}
    for cell in (cell for row in body for cell in row.cells):
        if found := _FRACTION.fullmatch(cell.text):
            if found["short"] and len(found["places"]) == 3:
                doubtful.setdefault(found["sign"], cell)
            else:
                certain.add(found["sign"])
    for sign, cell in doubtful.items():
        if sign not in certain and (certain or len(doubtful) > 1 or sign == delimiter):
            whole, fraction = (
                cell.text.replace(sign, "", 1),
                re.sub(r"(?<=[.,]\d{3})", "0", cell.text, count=1),
            )
            message = Message("project.doubtful-number", text=cell.text, whole=whole, fraction=fraction)
            raise error(message, cell.span)


def too_large(name: str) -> Problem:
    sizes = {"rows": limits.TABLE_ROWS, "columns": limits.TABLE_COLUMNS, "cells": limits.TABLE_CELLS}
    return Problem(Message("project.table-too-large", name=name, **sizes))


def _check(header: Row, body: list[Row], delimiter: str) -> None:
    report = Report()
    names: set[str] = set()
    for cell in (header.cells[index] for index in header.filled):
        if cell.text in names and cell.text != JOINS_LEFT:
            report.error(Message("project.repeated-column", name=cell.text), cell.span)
        names.add(cell.text)
    # Between commas, one cell more than in other rows is a decimal comma even if the last cell is empty.
    strict = delimiter == "," and len({len(row.cells) for row in body}) > 1
    named = set(header.filled)
    for row in body:
        if is_ragged(row, header) or (strict and len(row.cells) > len(header.cells)):
            message = Message("project.ragged-row", found=len(row.cells), expected=len(header.cells))
            hints = [Message("project.comma-in-cell")] if delimiter == "," else []
            report.error(message, row.cells[0].span.to(row.cells[-1].span), *hints)
        elif strays := [index for index in row.filled if index not in named]:
            report.error(Message("project.unnamed-column"), row.cells[strays[0]].span)
            named.update(strays)
        if len(report.diagnostics) >= _MOST_FAULTS:
            break
    report.raise_errors()
