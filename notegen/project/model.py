"""What the project stage hands on: chapters and data tables, with their source positions."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from notegen.diagnostics import Source, Span

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode


@dataclass(frozen=True, slots=True)
class Field:
    """A piece of text and where it was typed: a YAML scalar, a table cell, a comment.

    `span.text` equals `text` unless quoting or folding changed it.
    """

    text: str
    span: Span


@dataclass(frozen=True)
class Prose:
    """Top-level Markdown blocks that stand between two calc blocks."""

    nodes: tuple[SyntaxTreeNode, ...]
    source: Source
    heading_levels: tuple[int, ...] = ()
    """The levels of its headings, in order, as typed."""
    footnotes: Mapping[str, SyntaxTreeNode] = field(default_factory=dict)


@dataclass(frozen=True)
class CalcBlock:
    body: Span
    """The lines between the fences."""
    options: Span
    """What follows the word `calc` on the opening fence; may be empty."""


@dataclass(frozen=True)
class Chapter:
    """One Markdown file: a chapter of the note, or a method."""

    source: Source
    parts: tuple[Prose | CalcBlock, ...]
    front_matter: Span | None = None
    """The YAML between a leading pair of `---` lines."""


@dataclass(frozen=True)
class RawTable:
    """A CSV or XLSX table as text: stripped cells, no empty rows, every row as long as the header."""

    name: str
    header: tuple[Field, ...]
    rows: tuple[tuple[Field, ...], ...]
    remark: str = ""
    """The `#` comment or title lines above the header."""


@dataclass(frozen=True)
class GivenInput:
    """An entry of `inputs` in note.yaml."""

    name: Field
    value: Field
    about: Field | None = None
    symbol: Field | None = None


@dataclass(frozen=True)
class Override:
    """An entry of a case, or one `--set NAME=VALUE`."""

    name: Field
    value: Field
