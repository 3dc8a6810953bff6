"""Turns tables of text, and tables typed in a block, into columns of quantities."""

import re
from collections.abc import Sequence

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from notegen.calc import limits
from notegen.calc.conversion import converted
from notegen.calc.lists import joined
from notegen.calc.names import SEGMENT, canonical
from notegen.calc.numerals import Numeral, is_grouped, leading_numeral
from notegen.calc.units import PLAIN, Unit, parse_unit
from notegen.calc.units.dimension import NONE
from notegen.calc.units.reading import is_unit
from notegen.calc.values import MISSING, Column, Missing, Quantity, Table, Texts, Value, described
from notegen.diagnostics import Problem, Report, Span, error, located
from notegen.messages import Message
from notegen.project.model import Field, RawTable

_BLANKS = ("", "-", "–", "—")
_MOST_FAULTS = 5
_GRADE_LETTERS = "АКПФAFKLPT"
_WITH_UNIT = re.compile(
    r"(?P<name>.+?)(?:\s*,\s*(?P<comma>[^,]+)|\s*\[(?P<square>[^][]*)\]|\s*\((?P<round>.*)\))"
)


class Heading(Struct, frozen=True):
    name: str
    unit: Unit | None
    text: str
    """The header without its unit."""


def read_heading(cell: Field) -> Heading:
    """`Q, м³/год`, `Q [м³/год]` or `Q (м³/год)`. After a symbol the rest must be a unit; after words, may."""
    text, unit = " ".join(cell.text.split()), None
    if len(text) > limits.LONGEST_TEXT:
        raise error(Message("syntax.too-long", most=limits.LONGEST_TEXT), cell.span)
    if found := _WITH_UNIT.fullmatch(text):
        typed = found["comma"] or found["square"] or found["round"] or ""
        try:
            unit, text = parse_unit("" if typed in _BLANKS else typed), found["name"]
        except Problem as problem:
            if _is_symbol(found["name"]):
                raise problem.at(cell.span) from None
    return Heading(
        canonical(text if re.fullmatch(SEGMENT, text) else re.sub(r"\W+", "_", text).strip("_")), unit, text
    )


def _is_symbol(text: str) -> bool:
    return (
        bool(re.fullmatch(SEGMENT, text))
        and len(canonical(text).strip("[]").partition("_")[0].rstrip("'")) <= 2
    )


def _headings(header: Sequence[Field]) -> list[Heading]:
    headings = [read_heading(cell) for cell in header]
    seen: set[str] = set()
    for heading, cell in zip(headings, header, strict=True):
        if heading.name in seen:
            raise error(Message("data.repeated-column", name=heading.text), cell.span)
        seen.add(heading.name)
    return headings


def _table(headings: Sequence[Heading], columns: Sequence[Column], name: str = "") -> Table:
    return Table(
        {heading.name: column for heading, column in zip(headings, columns, strict=True)},
        name,
        headings={heading.name: heading.text for heading in headings if not _is_symbol(heading.text)},
    )


def with_units_in_header(raw: RawTable) -> RawTable:
    """Moves a row of units from under the header into it. A dash there stands for no unit."""
    if len(raw.rows) < 2:
        return raw
    header = list(raw.header)
    for place, (head, cell) in enumerate(zip(raw.header, raw.rows[0], strict=True)):
        # A header merged down over both rows repeats itself.
        if cell.text in (*_BLANKS, head.text):
            continue
        unit = cell.text[1:-1] if cell.text[0] + cell.text[-1] in ("[]", "()") else cell.text
        below = [row[place].text for row in raw.rows[1:] if row[place].text not in _BLANKS]
        if unit == "1" or not is_unit(unit) or (below and not any(map(leading_numeral, below))):
            return raw
        header[place] = Field(f"{head.text} [{unit}]", head.span)
    return replace(raw, header=tuple(header), rows=raw.rows[1:])


def table_from_text(raw: RawTable) -> Table:
    raw = with_units_in_header(raw)
    headings = _headings(raw.header)
    columns, report = [], Report()
    for place, heading in enumerate(headings):
        with report.collecting():
            columns.append(_column([row[place] for row in raw.rows], heading.unit))
    report.raise_errors()
    return _table(headings, columns, raw.name)


def _column(cells: Sequence[Field], unit: Unit | None) -> Column:
    parsed = [
        None if cell.text in _BLANKS else leading_numeral(cell.text) or (None, cell.text) for cell in cells
    ]
    rests = {entry[1] for entry in parsed if entry}
    if rests <= {""} and not any(re.match(r"0\d", cell.text) and unit is None for cell in cells):
        return _numbers([entry[0] if entry else None for entry in parsed], unit or PLAIN)
    values = [cell_value(cell.text) for cell in cells]
    strays = [cell for cell, value in zip(cells, values, strict=True) if isinstance(value, str)]
    if unit is not None:
        report = Report()
        for stray in strays[:_MOST_FAULTS]:
            report.error(Message("data.not-a-number", text=stray.text), stray.span)
        report.raise_errors()
        return _typed_column([(value, cell.span) for value, cell in zip(values, cells, strict=True)], unit)
    numbers = [value for value in values if isinstance(value, Quantity)]
    if not strays and rests != {""} and len({number.dimension for number in numbers}) == 1:
        return joined(values)
    mostly_numbers = strays and (len(numbers) >= len(strays) or is_grouped(strays[0].text))
    return Texts(tuple(cell.text for cell in cells), strays[0] if mostly_numbers else None)


def _numbers(numerals: Sequence[Numeral | None], unit: Unit) -> Quantity:
    magnitudes = np.array([float(numeral) if numeral else np.nan for numeral in numerals], dtype=float)
    return Quantity(magnitudes * unit.factor, unit.dimension, unit, tuple(numerals), float(unit.is_celsius))


def cell_value(text: str) -> Quantity | str | Missing:
    """A number with or without its unit, else the text itself."""
    if text in _BLANKS:
        return MISSING
    numeral, rest = leading_numeral(text) or (None, text)
    # Straight after digits these letters make a steel's grade, as in 20К or 45Ф, not a unit.
    if numeral is None or (len(rest) == 1 and rest in _GRADE_LETTERS and not text[-2].isspace()):
        return text
    try:
        return Quantity.given(numeral, parse_unit(rest))
    except Problem:
        return text


def table_from_values(header: Sequence[Field], rows: Sequence[Sequence[tuple[Value, Span]]]) -> Table:
    headings = _headings(header)
    columns = []
    for place, (heading, cell) in enumerate(zip(headings, header, strict=True)):
        with located(cell.span):
            columns.append(_typed_column([row[place] for row in rows], heading.unit))
    return _table(headings, columns)


def _typed_column(cells: Sequence[tuple[Value, Span]], unit: Unit | None) -> Column:
    if unit is None:
        return joined([value for value, _ in cells])
    values: list[Value] = []
    for value, span in cells:
        with located(span):
            values.append(value if isinstance(value, Missing) else _in_column_unit(value, unit))
    if all(isinstance(value, Missing) for value in values):
        return _numbers([None] * len(values), unit)
    return joined(values)


def _in_column_unit(value: Value, unit: Unit) -> Quantity:
    if isinstance(value, Quantity) and not value.is_list:
        if value.dimension == NONE and value.typed and value.typed[0] and value.shown_in == PLAIN:
            return Quantity.given(value.typed[0], unit)
        if fitted := converted(value, unit):
            return fitted
    raise Problem(Message("data.cell-unit", value=described(value), unit=unit))
