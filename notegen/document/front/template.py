"""The keys of a form's file, and how its texts are filled.

A form is plain data and is read before any field is put in, so no value can change its structure.
"""

import re
from collections.abc import Mapping
from typing import Literal

import pydantic
from msgspec import Struct, field
from msgspec.structs import replace

from notegen.diagnostics import error
from notegen.document import tree as t
from notegen.document.front.values import Fields, FrontMaterial, Markdown, Rows, Value
from notegen.document.page import Align
from notegen.document.steps.inline import separated, tidy
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.schema import Schema
from notegen.spelling import suggest

KINDS = ("text", "heading", "lines", "blocks", "row", "table", "space", "stretch", "turn_over")

_PLACE = re.compile(r"\{([^{}]*)\}")
_WORD = "words."


class CellForm(Schema):
    text: Field | None = None
    width: Field | None = None
    """A length, or `fit`; cells without one share what is left."""
    align: Align | None = None
    style: Field | None = None


class BlankForm(CellForm):
    line: bool = False
    caption: Field | None = None


class ColumnForm(CellForm):
    head: Field | None = None


class Item(Schema):
    """Has exactly one of `KINDS`; the keys after them are options."""

    text: Field | None = None
    heading: Field | None = None
    lines: Field | None = None
    blocks: Field | None = None
    row: tuple[Field | BlankForm, ...] | None = pydantic.Field(default=None, min_length=1, max_length=12)
    table: Field | None = None
    space: Field | None = None
    stretch: float | None = pydantic.Field(default=None, gt=0, le=100)
    turn_over: Literal["yes", "true"] | None = None

    condition: Field | None = pydantic.Field(default=None, alias="if")
    style: Field | None = None
    line: bool = False
    keep_with_next: bool = False
    marker: Field | None = None
    blank: int = pydantic.Field(default=0, ge=0, le=40)
    borders: bool = True
    columns: tuple[ColumnForm, ...] = pydantic.Field(default=(), max_length=12)


class Form(Schema):
    size: Literal["normal", "small", "tiny"] = "normal"
    items: tuple[Item, ...] = pydantic.Field(min_length=1, max_length=300)


class Filler(Struct, frozen=True):
    fields: Fields
    words: Mapping[str, str]
    material: FrontMaterial
    used: set[str] = field(default_factory=set)
    """The names of the fields that were asked for."""

    def with_fields(self, more: Fields) -> "Filler":
        return replace(self, fields={**self.fields, **more})

    def value(self, name: str, place: Field) -> Value:
        if name not in self.fields:
            raise error(Message("front.unknown-field", name=name), place.span, *suggest(name, self.fields))
        self.used.add(name)
        return self.fields[name]

    def text(self, pattern: Field | None) -> list[t.Inline]:
        """A line of the pattern is left out when it names fields and they are all empty."""
        if pattern is None:
            return []
        lines: list[t.Inline] = []
        for line in pattern.text.split("\n"):
            found: list[bool] = []
            content = self._filled(line, pattern, found, in_word=False)
            if content and (any(found) or not found):
                lines += [t.LineBreak(), *content] if lines else content
        return lines

    def _filled(self, line: str, pattern: Field, found: list[bool], *, in_word: bool) -> list[t.Inline]:
        content: list[t.Inline] = []
        for position, piece in enumerate(_PLACE.split(line)):
            if not position % 2:
                content.append(t.Text(piece))
            elif piece.strip().startswith(_WORD) and not in_word:
                content += self._filled(self._word(piece.strip(), pattern), pattern, found, in_word=True)
            else:
                inlines = self._inlines(piece.strip(), _place(piece, pattern))
                found.append(bool(inlines))
                content += inlines
        return tidy(content)

    def _word(self, name: str, pattern: Field) -> str:
        key = name.removeprefix(_WORD)
        if key not in self.words:
            message = Message("layout.unknown-word", name=key)
            raise error(message, _place(name, pattern).span, *suggest(key, self.words))
        return self.words[key]

    def _inlines(self, name: str, place: Field) -> list[t.Inline]:
        value = self.value(name, place)
        if isinstance(value, Rows):
            raise error(Message("front.needs-table", name=name), place.span)
        if isinstance(value, Markdown):
            return separated(map(self.material.inlines, value.parts), "; ")
        if isinstance(value, str):
            pieces = re.split("(\n)", value)
            return [t.LineBreak() if piece == "\n" else t.Text(piece) for piece in pieces if piece]
        return [replace(inline) for inline in value]


def _place(name: str, pattern: Field) -> Field:
    start = pattern.span.text.find("{" + name)
    return pattern if start < 0 else Field(name, pattern.span.part(start + 1, start + 1 + len(name)))
