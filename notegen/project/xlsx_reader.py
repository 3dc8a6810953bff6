"""Reads one sheet of an Excel workbook as text, as its cells were last calculated."""

import datetime
import re
import unicodedata
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal
from io import BytesIO
from typing import Any

import openpyxl
from msgspec import Struct
from msgspec.structs import replace
from openpyxl.utils import range_boundaries

from notegen.diagnostics import Problem, Report, Source, Span
from notegen.messages import Message
from notegen.project import limits
from notegen.project.model import JOINS_ABOVE, JOINS_LEFT, Field
from notegen.project.table_shape import Grid, Row, is_number, too_large
from notegen.spelling import suggest

_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_FORMAT_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_FIXED = re.compile(r"[#,]*0(?:\.(?P<places>0{1,10}))? ?(?P<percent>%)?")
_UNPRINTABLE = re.compile("_x00[01][0-9A-F]_|[\x00-\x1f\x7f-\x9f]")
_SEPARATOR = " | "
_MOST_FAULTS = 20
_LAST_ROW = 1_048_576

_Place = tuple[int, int]
_Range = tuple[int, ...]
"""Left, top, right, bottom."""


class _Sheet(Struct, frozen=True):
    title: str
    texts: dict[_Place, str]
    """The cells that are not empty, by row and column from 1."""
    faults: dict[_Place, Message]
    rounded: dict[_Place, str]
    merged: list[_Range]


def read_sheet(data: bytes, name: str, title: str | None, as_shown: bool) -> Grid:
    """`as_shown` keeps merged cells, and rounds numbers to the decimals of their format."""
    if data.startswith(_OLE_SIGNATURE):
        raise Problem(Message("project.locked-workbook", name=name))
    try:
        _check_size(data, name)
        with warnings.catch_warnings():
            # openpyxl warns of each feature that it would lose on saving.
            warnings.simplefilter("ignore")
            sheet = _chosen_sheet(data, name, title)
    except Problem:
        raise
    except Exception:
        # A damaged file fails in zipfile, zlib, the XML parser or openpyxl, each in ways of its own.
        raise Problem(Message("project.broken-workbook", name=name)) from None
    texts = sheet.texts | sheet.rounded if as_shown else sheet.texts
    (_mark_merged if as_shown else _fill_merged)(texts, sheet.merged, name)
    return _grid(replace(sheet, texts=texts), name)


def _check_size(data: bytes, name: str) -> None:
    too_much = Message(
        "project.workbook-too-large", name=name, limit=limits.XLSX_UNPACKED_BYTES // limits.MEGABYTE
    )
    with zipfile.ZipFile(BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.XLSX_UNPACKED_BYTES:
            raise Problem(too_much)
        tags = 0
        for part in archive.infolist():
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            with archive.open(part) as file:
                # Reading by the stated size stops a part that lies about it.
                content = file.read(part.file_size + 1)
            tags += content.count(b"<")
            if tags > limits.XLSX_TAGS or b"<!ENTITY" in content.replace(b"\0", b""):
                raise Problem(too_much)


def _load(data: bytes, *, values: bool) -> Any:
    return openpyxl.load_workbook(BytesIO(data), read_only=True, data_only=values, keep_links=False)


def _chosen_sheet(data: bytes, name: str, title: str | None) -> _Sheet:
    sheets = _load(data, values=True).worksheets
    if title is None:
        return _first_table([sheet for sheet in sheets if sheet.sheet_state == "visible"], data, name)
    for sheet in sheets:
        if sheet.title.strip().casefold() == title.strip().casefold():
            return _read(sheet, data, name)
    hints = suggest(title, (sheet.title for sheet in sheets))
    raise Problem(Message("project.no-sheet", name=name, sheet=title), *hints)


def _first_table(sheets: list[Any], data: bytes, name: str) -> _Sheet:
    """A cover sheet, with one column and no number, is passed over."""
    chosen = _Sheet("", {}, {}, {}, [])
    for sheet in sheets[: limits.XLSX_SHEETS_SEARCHED]:
        read = _read(sheet, data, name)
        if len({column for _, column in read.texts}) > 1 or any(map(is_number, read.texts.values())):
            return read
        chosen = chosen if chosen.texts else read
    return chosen


def _cells(sheet: Any, name: str) -> Iterator[Any]:
    # Some programs state a wrong size, which would cut the table short.
    sheet.reset_dimensions()
    count = 0
    for row in sheet.iter_rows():
        count += len(row) + 1
        if count > limits.XLSX_GRID_CELLS:
            raise too_large(name)
        yield from (cell for cell in row if cell.value is not None or cell.data_type == "str")


def _read(sheet: Any, data: bytes, name: str) -> _Sheet:
    texts: dict[_Place, str] = {}
    faults: dict[_Place, Message] = {}
    rounded: dict[_Place, str] = {}
    characters = 0
    for cell in _cells(sheet, name):
        if not 0 < cell.row <= _LAST_ROW:
            raise Problem(Message("project.broken-workbook", name=name))
        texts[cell.row, cell.column] = text = _text(cell.value, cell.number_format)
        if shown := _rounded(cell.value, cell.number_format):
            rounded[cell.row, cell.column] = shown
        characters += len(str(cell.value))
        if characters > limits.TEXT_BYTES:
            raise too_large(name)
        if cell.data_type == "e":
            faults[cell.row, cell.column] = Message("project.cell-error", cell=cell.coordinate, text=text)
    # In read-only mode openpyxl gives no merged ranges, and no formulas along with the values.
    with sheet._get_source() as part:
        xml = part.read()
    if _FORMULA.search(xml):
        for cell in _cells(_load(data, values=False)[sheet.title], name):
            if cell.data_type == "f" and (cell.row, cell.column) not in texts:
                texts[cell.row, cell.column] = _text(getattr(cell.value, "text", cell.value), "") or "="
                faults[cell.row, cell.column] = Message("project.cell-unsaved", cell=cell.coordinate)
    texts = {place: text for place, text in texts.items() if text}
    merged = [
        tuple(bound or 0 for bound in range_boundaries(found.decode())) for found in _MERGED.findall(xml)
    ]
    return _Sheet(sheet.title, texts, faults, rounded, merged)


def _fill_merged(texts: dict[_Place, str], ranges: list[_Range], name: str) -> None:
    """A cell merged down a column holds for each row of data that it spans."""
    rows = {row for row, _ in texts}
    count = 0
    for left, top, right, bottom in ranges:
        if left == right and (text := texts.get((top, left))):
            count += max(0, bottom - top) * len(text)
            if count > limits.TABLE_CELLS:
                raise too_large(name)
            texts.update(((row, left), text) for row in range(top + 1, bottom + 1) if row in rows)


def _mark_merged(texts: dict[_Place, str], ranges: list[_Range], name: str) -> None:
    """Lone cells above the first fuller row are titles, and stay as they are."""
    filled = Counter(row for row, _ in texts)
    first = min((row for row, count in filled.items() if count > 1), default=0)
    count = 0
    for left, top, right, bottom in ranges:
        if top < first or (top, left) not in texts:
            continue
        count += max(0, bottom - top + 1) * max(0, right - left + 1)
        if count > limits.TABLE_CELLS:
            raise too_large(name)
        for row in range(top, bottom + 1):
            texts.update(((row, column), JOINS_LEFT) for column in range(left + 1, right + 1))
        texts.update(((row, left), JOINS_ABOVE) for row in range(top + 1, bottom + 1))


def _rounded(value: object, number_format: str) -> str | None:
    """For a format of fixed decimals, such as `0.00`, `#,##0` or `0.0%`."""
    if not isinstance(value, int | float) or isinstance(value, bool) or not abs(value) < 1e13:
        return None
    if not (fixed := _FIXED.fullmatch(_FORMAT_LITERAL.sub("", number_format).partition(";")[0].strip())):
        return None
    number = Decimal(f"{value:.15g}") * (100 if fixed["percent"] else 1)
    number = number.quantize(Decimal(10) ** -len(fixed["places"] or ""), ROUND_HALF_UP) + 0
    return f"{number:f}" + " %" * bool(fixed["percent"])


def _text(value: object, number_format: str) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        # Excel itself shows 15 digits; those beyond are noise of binary arithmetic.
        number = Decimal(f"{value:.15g}")
        if "%" in _FORMAT_LITERAL.sub("", number_format):
            return f"{_number_text(number * 100)} %"
        return _number_text(number)
    if isinstance(value, datetime.datetime):
        return value.strftime("%d.%m.%Y" if value.time() == datetime.time() else "%d.%m.%Y %H:%M:%S")
    text = _UNPRINTABLE.sub(" ", str(value)).replace("\ufeff", "").replace("\u200b", "")
    return unicodedata.normalize("NFC", " ".join(text.split()))


def _number_text(number: Decimal) -> str:
    number = number.normalize() + 0
    return f"{number:f}" if -7 < number.adjusted() < 15 else f"{number.normalize():e}".replace("+", "")


def _grid(sheet: _Sheet, name: str) -> Grid:
    """The cells get their spans in a text with one line for each row of the sheet."""
    numbers = sorted({row for row, _ in sheet.texts})
    columns = sorted({column for _, column in sheet.texts})
    if len(numbers) * len(columns) > limits.TABLE_CELLS:
        raise too_large(name)
    lines = [""] * max(numbers, default=0)
    for number in numbers:
        line = _SEPARATOR.join(sheet.texts.get((number, column), "") for column in columns)
        lines[number - 1] = line.replace("\x00", " ")
    source = Source(f"{name}[{sheet.title}]", "\n".join(lines))
    report, rows = Report(), []
    for number in numbers:
        start, cells = source.line_starts[number - 1], []
        for column in columns:
            text = sheet.texts.get((number, column), "")
            cells.append(Field(text, Span(source, start, start + len(text))))
            start += len(text) + len(_SEPARATOR)
            if (number, column) in sheet.faults and len(report.diagnostics) < _MOST_FAULTS:
                report.error(sheet.faults[number, column], cells[-1].span)
        rows.append(Row(tuple(cells), after_gap=number > 1 and not lines[number - 2]))
    report.raise_errors()
    return Grid(rows)
