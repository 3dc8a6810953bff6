"""The keys of layout.yaml, which are also those of `style` in note.yaml."""

import re
from collections.abc import Mapping
from typing import Annotated, Literal, TypeAlias

import pydantic

from notegen.diagnostics import error
from notegen.document.length import Length
from notegen.document.page import Align
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.schema import Schema

Spacing: TypeAlias = Annotated[float, pydantic.Field(ge=0.8, le=3)]
LineWeight: TypeAlias = Annotated[float, pydantic.Field(ge=0.1, le=1.4)]
Element: TypeAlias = Literal["title", "assignment", "abstract", "annotation", "contents", "abbreviations"]

_LENGTH = re.compile(r"([-−]?[0-9]{1,4}(?:[.,][0-9]+)?)\s*(\w*)")
_UNITS = {"mm": Length.from_mm(1), "cm": Length.from_mm(10), "pt": Length.from_pt(1)}
_SPELLINGS = {"мм": "mm", "см": "cm", "пт": "pt", "lines": "line", "indents": "indent"}


class Margins(Schema):
    left: Field
    right: Field
    top: Field
    bottom: Field | None = None
    """In a frame, that of a sheet with form 2a; other sheets keep the same gap above their block."""


class StampSettings(Schema):
    form2_on_chapters: bool
    side_columns: bool
    italic: bool
    thick: LineWeight
    thin: LineWeight


class Patterns(Schema):
    chapter: Field
    section: Field
    appendix: Field
    figure: Field
    table: Field
    listing: Field


class StyleSettings(Schema):
    like: Field | None = None
    size: Field | None = None
    spacing: Spacing | None = None
    align: Align | None = None
    bold: bool | None = None
    italic: bool | None = None
    capitals: bool | None = None
    monospace: bool | None = None
    first_indent: Field | None = None
    left_indent: Field | None = None
    right_indent: Field | None = None
    before: Field | None = None
    after: Field | None = None
    keep_with_next: bool | None = None


class Settings(Schema):
    font: str = pydantic.Field(min_length=1, max_length=60)
    size: Field
    spacing: Spacing
    indent: Field
    margins: Margins
    page_number: Literal["auto", "top-right", "top-center", "bottom-right", "bottom-center", "none"]
    frame: bool
    stamp: StampSettings
    numbering: Literal["chapter", "through"]
    numbered_formulas: Literal["all", "referenced"]
    join_substitution: bool
    number_lone_subclause: bool
    appendix_status: bool
    notes: Literal["dash", "dot"]
    contents_depth: int = pydantic.Field(ge=1, le=4)
    table_row_height: Field
    table_after: Field
    between_headings: Field
    elements: tuple[Element, ...]
    abstract_form: Literal["text", "ruled"]
    patterns: Patterns
    styles: Mapping[Field, StyleSettings]
    words: Mapping[Field, Field] = pydantic.Field(default_factory=dict)


def read_length(
    field: Field, low: float, high: float, unit: str = "mm", relative: Mapping[str, Length] | None = None
) -> Length:
    """A bare number is in `unit`, and so are the limits. `relative` adds units such as `line`."""
    units = {**_UNITS, **(relative or {})}
    typed = _LENGTH.fullmatch(field.text.strip())
    name = _SPELLINGS.get(typed[2], typed[2] or unit) if typed else ""
    if not typed or name not in units:
        raise error(Message("layout.bad-length", text=field.text, units=", ".join(units)), field.span)
    length = units[name] * float(typed[1].replace(",", ".").replace("−", "-"))
    if not low <= round(length.mm / units[unit].mm, 6) <= high:
        limits = {"low": f"{low:g}", "high": f"{high:g}", "unit": unit}
        raise error(Message("layout.length-range", text=field.text, **limits), field.span)
    return length
