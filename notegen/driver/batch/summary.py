"""summary.xlsx: each variant's inputs, results and verdicts."""

import io
import re
import zipfile
from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from notegen.calc.conversion import converted
from notegen.calc.units import parse_unit
from notegen.calc.values import Quantity
from notegen.driver.batch.running import Outcome
from notegen.driver.results import ValueResult
from notegen.messages import Message

_FAILURE = PatternFill("solid", start_color="FFC7CE")
_EPOCH = datetime(2000, 1, 1)
_MOST_COLUMNS = 16_000

Column = tuple[str, str, Callable[[Outcome], Any]]
"""Its head, the meaning under it, and its cell for a row."""


def summary_workbook(outcomes: Sequence[Outcome], language: str) -> bytes:
    def words(key: str) -> str:
        return Message(key).in_language(language)

    fields = dict.fromkeys(name for outcome in outcomes for name in outcome.row.fields)
    leading: list[Column] = [
        (words("driver.variant"), "", lambda outcome: _number_or_text(outcome.row.label))
    ]
    leading += [_field_column(name) for name in fields]
    leading.append((words("driver.status"), "", lambda outcome: _status(outcome).in_language(language)))
    built = [outcome.results for outcome in outcomes if outcome.results]
    values = {name: entry for results in reversed(built) for name, entry in results.values.items()}
    order = dict.fromkeys(
        name
        for results in built
        for name, entry in results.values.items()
        if not isinstance(entry.value, list)
    )
    checks = {name: check.meaning for results in built for name, check in results.checks.items()}
    set_by_rows = {override.name.text for outcome in outcomes for override in outcome.row.overrides}
    inputs = [
        name for name in order if name in set_by_rows or (values[name].kind == "input" and "." not in name)
    ]
    results = [name for name in order if name not in inputs and values[name].kind not in ("input", "counter")]
    verdicts = (words("cli.fails"), words("cli.holds"))
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, columns in (
        ("driver.sheet-results", [_value_column(name, values[name], language) for name in results]),
        (
            "driver.sheet-inputs",
            [_value_column(name, values[name], language) for name in inputs if name != "variant"],
        ),
        ("driver.sheet-checks", [_check_column(name, meaning, verdicts) for name, meaning in checks.items()]),
    ):
        _fill(book.create_sheet(words(title)), leading, columns[:_MOST_COLUMNS], outcomes, verdicts[0])
    return _reproducible(book)


def _number_or_text(text: str) -> int | str:
    return int(text) if re.fullmatch(r"[1-9][0-9]{0,8}", text) else text


def _status(outcome: Outcome) -> Message:
    if outcome.results is None:
        return Message(
            "driver.status-error", text=next((said.headline for said in outcome.said if said.is_error), "")
        )
    failed = outcome.results.failed_checks
    return (
        Message("driver.status-fails", names=", ".join(failed)) if failed else Message("driver.status-holds")
    )


def _field_column(name: str) -> Column:
    return name, "", lambda outcome: outcome.row.fields[name].text if name in outcome.row.fields else None


def _value_column(name: str, model: ValueResult, language: str) -> Column:
    unit = parse_unit(model.unit)

    def cell(outcome: Outcome) -> Any:
        entry = outcome.results.values.get(name) if outcome.results else None
        if entry is None or entry.unit == model.unit or not isinstance(entry.value, float):
            return None if entry is None or isinstance(entry.value, list) else entry.value
        quantity = Quantity.of(entry.value, parse_unit(entry.unit))
        fitted = converted(quantity, unit)
        return fitted.number / unit.factor if fitted else quantity.in_language(language)

    return ", ".join(filter(None, [name, unit.text(language)])), model.meaning, cell


def _check_column(name: str, meaning: str, verdicts: tuple[str, str]) -> Column:
    def cell(outcome: Outcome) -> str | None:
        check = outcome.results.checks.get(name) if outcome.results else None
        return verdicts[check.holds] if check else None

    return name, meaning, cell


def _fill(
    sheet: Any, leading: list[Column], own: list[Column], outcomes: Sequence[Outcome], failure: str
) -> None:
    for place, (head, meaning, cell_of) in enumerate([*leading, *own], start=1):
        sheet.column_dimensions[get_column_letter(place)].width = 34 if place == len(leading) else 18
        _put(sheet, 1, place, head).font = Font(bold=True)
        _put(sheet, 2, place, meaning or None).alignment = Alignment(wrap_text=True, vertical="top")
        for row, outcome in enumerate(outcomes, start=3):
            cell = _put(sheet, row, place, cell_of(outcome))
            is_bad = outcome.results is None or outcome.results.failed_checks
            if (place <= len(leading) and is_bad) or cell.value == failure:
                cell.fill = _FAILURE
    sheet.freeze_panes = "B3"


def _put(sheet: Any, row: int, column: int, value: object) -> Any:
    cell = sheet.cell(row, column, ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else value)
    if isinstance(value, str):
        # Text that starts with `=` stays text, also when the cell is edited.
        cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
    return cell


def _reproducible(book: Workbook) -> bytes:
    """With no dates, in the properties or in the archive."""
    book.properties.created = book.properties.modified = _EPOCH
    dated, result = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(result, "w") as archive:
        for name in source.namelist():
            archive.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return result.getvalue()
