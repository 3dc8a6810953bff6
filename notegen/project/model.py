"""What the project stage hands on: chapters and data tables, with their source positions."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from msgspec import Struct, field

from notegen.diagnostics import Source, Span

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode


class Field(Struct, frozen=True):
    """A piece of text and where it was typed: a YAML scalar, a table cell, a comment.

    `span.text` equals `text` unless quoting or folding changed it.
    """

    text: str
    span: Span


class Prose(Struct, frozen=True):
    """Top-level Markdown blocks that stand between two calc blocks."""

    nodes: tuple[SyntaxTreeNode, ...]
    source: Source
    heading_levels: tuple[int, ...] = ()
    """The levels of its headings, in order, as typed."""
    footnotes: Mapping[str, SyntaxTreeNode] = field(default_factory=dict)


class CalcBlock(Struct, frozen=True):
    body: Span
    """The lines between the fences."""
    options: Span
    """What follows the word `calc` on the opening fence; may be empty."""


class Chapter(Struct, frozen=True):
    """One Markdown file: a chapter of the note, or a method."""

    source: Source
    parts: tuple[Prose | CalcBlock, ...]
    front_matter: Span | None = None
    """The YAML between a leading pair of `---` lines."""


class RawTable(Struct, frozen=True):
    """A CSV or XLSX table as text: stripped cells, no empty rows, every row as long as the header."""

    name: str
    header: tuple[Field, ...]
    rows: tuple[tuple[Field, ...], ...]
    remark: str = ""
    """The `#` comment or title lines above the header."""


JOINS_LEFT, JOINS_ABOVE = "\x00<", "\x00^"
"""In a sheet that is read for printing, the cells that a merged one covers. No file's text has them."""


class GivenInput(Struct, frozen=True):
    """An entry of `inputs` in note.yaml."""

    name: Field
    value: Field
    about: Field | None = None
    symbol: Field | None = None


class Override(Struct, frozen=True):
    """An entry of a case, or one `--set NAME=VALUE`."""

    name: Field
    value: Field
