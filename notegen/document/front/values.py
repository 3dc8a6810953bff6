"""What fills a form: the values of its fields, and what the rest of the note lends to them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TypeAlias

from msgspec import Struct

from notegen.document import tree as t
from notegen.document.layout.model import Language
from notegen.document.math import MathNode
from notegen.project.model import Field


class SymbolEntry(Struct, frozen=True):
    name: str
    symbol: MathNode
    meaning: list[t.Inline]
    unit: list[t.Inline]


class FrontMaterial(Struct, frozen=True):
    """The callables read Markdown, with the `{{ }}` of computed values."""

    inlines: Callable[[Field], list[t.Inline]]
    blocks: Callable[[Field], list[t.Block]]
    symbols: Sequence[SymbolEntry] = ()
    translated: Callable[[Language], FrontMaterial] | None = None
    """The same with the units and the decimal sign of another language."""


class Markdown(Struct, frozen=True):
    parts: tuple[Field, ...] = ()
    listed: bool = False
    """Typed as a YAML list, so a form marks or numbers the parts."""

    @classmethod
    def of(cls, typed: Field | tuple[Field, ...] | None) -> Markdown:
        parts = (typed,) if isinstance(typed, Field) else typed or ()
        return cls(tuple(part for part in parts if part.text.strip()), isinstance(typed, tuple))

    def __bool__(self) -> bool:
        return bool(self.parts)


class Rows(Struct, frozen=True):
    columns: tuple[str, ...]
    rows: Sequence[Sequence[Value]]

    def records(self) -> list[dict[str, Value]]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]

    def __bool__(self) -> bool:
        return bool(self.rows)


Value: TypeAlias = str | list[t.Inline] | Markdown | Rows
"""A string is literal text."""
Fields: TypeAlias = Mapping[str, Value]


def joined(separator: str, parts: Iterable[str]) -> str:
    return separator.join(part for part in parts if part)
