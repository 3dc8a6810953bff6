"""Reads a table of variants: what each row sets, and the folder that its note goes in."""

import re
from collections.abc import Collection

from msgspec import Struct

from notegen.calc.data import with_units_in_header
from notegen.calc.names import NAME, canonical
from notegen.calc.numerals import leading_numeral
from notegen.calc.units import parse_unit
from notegen.diagnostics import Report, located
from notegen.messages import Message
from notegen.project.model import Field, Override, RawTable
from notegen.project.note import Note
from notegen.spelling import suggest

_VARIANT = ("variant", "варіант", "№", "№ варіанта", "номер")
_REMARKS = ("remark", "remarks", "comment", "примітка", "примітки", "коментар")
_FIELDS = {
    **dict.fromkeys(("student", "author", "студент", "автор", "піб"), "people.author"),
    **dict.fromkeys(("checker", "керівник", "перевірив"), "people.checker"),
    **dict.fromkeys(("group", "група"), "title_page.group"),
    **dict.fromkeys(("designation", "позначення", "шифр"), "designation"),
    **dict.fromkeys(("title", "тема", "назва"), "title"),
    **dict.fromkeys(("organization", "організація"), "organization"),
}
_HEADER = re.compile(
    rf"(?P<name>{NAME.pattern})(?:\s*,\s*(?P<comma>.+)|\s+\[(?P<square>.*)\]|\s*\((?P<round>.*)\)|\[(?P<tight>.*)\])?"
)
_RESERVED_ON_WINDOWS = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?", re.IGNORECASE)
_LONGEST_FOLDER = 60


class Row(Struct, frozen=True):
    line: int
    """In the table's file."""
    label: str
    folder: str
    overrides: tuple[Override, ...]
    fields: dict[str, Field]


class _Column(Struct, frozen=True):
    is_field: bool
    name: str
    unit: str = ""


def read_rows(table: RawTable, settable: Collection[str], report: Report) -> list[Row]:
    """`settable` are the names that `--set` takes. Raises `NoteError` for a column that is nothing known."""
    table = with_units_in_header(table)
    variant = next(
        (place for place, cell in enumerate(table.header) if cell.text.casefold() in _VARIANT), None
    )
    columns: dict[int, _Column] = {}
    for place, cell in enumerate(table.header):
        with report.collecting(cell.span):
            if cell.text.casefold() in _REMARKS and cell.text not in settable:
                continue
            if place != variant:
                columns[place] = _column(cell, settable, report)
            elif "variant" in settable:
                columns[place] = _Column(False, "variant")
    if not table.rows:
        report.error(Message("driver.no-rows", name=table.name), table.header[0].span)
    report.raise_errors()
    rows: list[Row] = []
    taken = {"summary.xlsx"}
    for number, cells in enumerate(table.rows, start=1):
        filled = [
            (column, table.header[place], cells[place])
            for place, column in columns.items()
            if cells[place].text
        ]
        fields = {column.name: cell for column, _, cell in filled if column.is_field}
        overrides = [
            Override(Field(c.name, head.span), _with_unit(cell, c.unit))
            for c, head, cell in filled
            if not c.is_field
        ]
        label = (cells[variant].text if variant is not None else "") or str(number)
        rows.append(Row(cells[0].span.line, label, _folder_name(label, taken), tuple(overrides), fields))
    return rows


def _column(cell: Field, settable: Collection[str], report: Report) -> _Column:
    found = _HEADER.fullmatch(cell.text)
    name = canonical(found["name"]) if found else cell.text
    if found and name in settable:
        unit = found["comma"] or found["square"] or found["round"] or found["tight"] or ""
        with located(cell.span):
            return _Column(False, name, parse_unit(unit.strip("-–— ")).ascii)
    if cell.text.casefold() in _FIELDS:
        return _Column(True, _FIELDS[cell.text.casefold()])
    if cell.text.partition(".")[0] not in set(Note.model_fields) - {"inputs", "cases", "format"}:
        report.error(
            Message("driver.unknown-column", name=cell.text), cell.span, *suggest(name, [*settable, *_FIELDS])
        )
    return _Column(True, cell.text)


def _with_unit(cell: Field, unit: str) -> Field:
    """The header's unit serves a cell that has none of its own."""
    number = leading_numeral(cell.text)
    return Field(f"{cell.text} {unit}", cell.span) if unit and number and not number[1] else cell


def _folder_name(label: str, taken: set[str]) -> str:
    """A cell is only ever a name, and one that every system allows."""
    stem = re.sub(r"[^\w.()-]+", "_", label)[:_LONGEST_FOLDER].strip("._") or "_"
    stem = f"_{stem}" if _RESERVED_ON_WINDOWS.fullmatch(stem) else stem
    name, copy = stem, 1
    while name.casefold() in taken:
        copy += 1
        name = f"{stem}-{copy}"
    taken.add(name.casefold())
    return name
