"""A layout and a language as the document stage uses them: merged, checked and in real lengths."""

from collections.abc import Mapping
from typing import Literal

from msgspec import Struct, field

from notegen.document.layout.folders import Folder
from notegen.document.layout.settings import Settings
from notegen.document.length import Length
from notegen.document.page import PageStyle, TextStyle


class Language(Struct, frozen=True):
    code: str
    decimal: str
    letters: str
    """For appendices and lettered lists, in capitals."""
    words: Mapping[str, str]
    """Fixed wording; `{name}` marks where a value goes."""
    functions: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    """Printed unit names by their English symbol, for a language that the unit table lacks."""


class NumberPattern(Struct, frozen=True):
    """How a number is dressed, with the words already in the note's language."""

    prefix: str = ""
    suffix: str = ""
    """For a caption, what separates the number from the title."""
    stacked: bool = False


class Sheets(Struct, frozen=True):
    """The page styles of the note's body."""

    chapter_start: PageStyle
    portrait: PageStyle
    turned: PageStyle
    a3: PageStyle


class Layout(Struct, frozen=True):
    name: str
    language: Language
    font: str
    styles: Mapping[str, TextStyle]
    """Always: body, plain (body with no indent), heading-1 to heading-4, heading-unnumbered (level 1),
    heading-appendix, equation, legend, list-1 to list-3, source, note, quote, code, footnote, figure,
    figure-legend, figure-caption, figure-label, table-caption, table-label, table-continuation, table-head,
    table-cell, listing-caption, listing-label, contents-1 to contents-4, page-number. Forms add their own."""
    patterns: Mapping[str, NumberPattern]
    """For chapter, section (levels 2 to 4), appendix, figure, table and listing."""
    numbering: Literal["chapter", "through"]
    numbered_formulas: Literal["all", "referenced"]
    join_substitution: bool
    """Print a formula and its substitution on one line."""
    number_lone_subclause: bool
    appendix_status: bool
    """Whether an appendix's head says «обов’язковий» or «довідковий»."""
    notes: Literal["dash", "dot"]
    """«Примітка – Текст», or «Примітка. Текст»."""
    contents_depth: int
    table_row_height: Length
    table_after: Length
    between_headings: Length | None
    """None leaves it to their styles."""
    settings: Settings
    """The merged layout.yaml, for the sheets and the front matter."""
    folders: tuple[Folder, ...]
    """Where its files are looked for: its own folder first, then those it extends."""
