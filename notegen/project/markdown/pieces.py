"""What inline Markdown is made of, before values, files and numbers are known."""

from __future__ import annotations

from typing import Literal, TypeAlias

from msgspec import Struct

from notegen.diagnostics import Span
from notegen.messages import Message
from notegen.project.model import Field


class Words(Struct, frozen=True):
    text: str
    span: Span
    escaped: bool = False
    """Typed with a backslash, as an entity or as an address, so it is printed exactly."""


class Marked(Struct, frozen=True):
    kind: Literal["italic", "bold", "subscript", "superscript"]
    content: Pieces


class Verbatim(Struct, frozen=True):
    text: str


class Hyperlink(Struct, frozen=True):
    url: str
    content: Pieces


class NewLine(Struct, frozen=True):
    pass


class NewPage(Struct, frozen=True):
    span: Span


class Quoted(Struct, frozen=True):
    """`{{ expression }}`"""

    expression: Field


class Attributes(Struct, frozen=True):
    """`{#label .flag key="value"}`; `{-}` is the flag `unnumbered`."""

    typed: Field
    labels: tuple[Field, ...] = ()
    flags: tuple[Field, ...] = ()
    values: tuple[tuple[Field, Field], ...] = ()


class Formula(Struct, frozen=True):
    parts: tuple[str | Quoted, ...]
    """LaTeX, and the values quoted in it."""
    span: Span
    displayed: bool = False
    attributes: Attributes | None = None


class Mention(Struct, frozen=True):
    """`@fig:rotor`, or several in square brackets."""

    labels: tuple[Field, ...]


class Cited(Struct, frozen=True):
    sources: tuple[tuple[Field, str], ...]
    """Each key with its locator, such as «с. 12»."""


class FootnoteMark(Struct, frozen=True):
    name: Field


class InlineFootnote(Struct, frozen=True):
    span: Span
    content: Pieces


class Picture(Struct, frozen=True):
    """`![caption](file)`: an image or a table."""

    file: Field
    attributes: Attributes | None
    span: Span
    caption: Pieces


class Fault(Struct, frozen=True):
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
