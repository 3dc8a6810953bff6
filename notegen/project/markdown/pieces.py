"""What inline Markdown is made of, before values, files and numbers are known."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

from notegen.diagnostics import Span
from notegen.messages import Message
from notegen.project.model import Field


@dataclass(frozen=True, slots=True)
class Words:
    text: str
    span: Span
    escaped: bool = False
    """Typed with a backslash, as an entity or as an address, so it is printed exactly."""


@dataclass(frozen=True, slots=True)
class Marked:
    kind: Literal["italic", "bold", "subscript", "superscript"]
    content: Pieces


@dataclass(frozen=True, slots=True)
class Verbatim:
    text: str


@dataclass(frozen=True, slots=True)
class Hyperlink:
    url: str
    content: Pieces


@dataclass(frozen=True, slots=True)
class NewLine:
    pass


@dataclass(frozen=True, slots=True)
class NewPage:
    span: Span


@dataclass(frozen=True, slots=True)
class Quoted:
    """`{{ expression }}`"""

    expression: Field


@dataclass(frozen=True, slots=True)
class Attributes:
    """`{#label .flag key="value"}`; `{-}` is the flag `unnumbered`."""

    typed: Field
    labels: tuple[Field, ...] = ()
    flags: tuple[Field, ...] = ()
    values: tuple[tuple[Field, Field], ...] = ()


@dataclass(frozen=True, slots=True)
class Formula:
    parts: tuple[str | Quoted, ...]
    """LaTeX, and the values quoted in it."""
    span: Span
    displayed: bool = False
    attributes: Attributes | None = None


@dataclass(frozen=True, slots=True)
class Mention:
    """`@fig:rotor`, or several in square brackets."""

    labels: tuple[Field, ...]


@dataclass(frozen=True, slots=True)
class Cited:
    sources: tuple[tuple[Field, str], ...]
    """Each key with its locator, such as «с. 12»."""


@dataclass(frozen=True, slots=True)
class FootnoteMark:
    name: Field


@dataclass(frozen=True, slots=True)
class InlineFootnote:
    span: Span
    content: Pieces


@dataclass(frozen=True, slots=True)
class Picture:
    """`![caption](file)`: an image or a table."""

    file: Field
    attributes: Attributes | None
    span: Span
    caption: Pieces


@dataclass(frozen=True, slots=True)
class Fault:
    """Markup that was begun and cannot be read. It is reported when its text is printed."""

    message: Message
    span: Span


Piece: TypeAlias = (
    Words
    | Marked
    | Verbatim
    | Hyperlink
    | NewLine
    | NewPage
    | Quoted
    | Attributes
    | Formula
    | Mention
    | Cited
    | FootnoteMark
    | InlineFootnote
    | Picture
    | Fault
)
Pieces: TypeAlias = tuple[Piece, ...]
