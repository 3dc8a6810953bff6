"""What the rules look at."""

import re
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from msgspec import Struct

from notegen.calc.scope import Scope
from notegen.diagnostics import Span
from notegen.document import tree as t
from notegen.document.layout.model import Layout
from notegen.document.steps.legends import SymbolRegister
from notegen.document.traversal import blocks_within
from notegen.messages import Message
from notegen.project.loader import Project

Finding: TypeAlias = tuple[Message, Span | None]

OBJECT = "\ufffc"
"""Stands in plain text for a formula, a reference or code."""


class Subject(Struct, frozen=True):
    project: Project
    layout: Layout
    document: t.Document
    body: list[t.Block]
    """The chapters' blocks, numbered, without the front matter."""
    scope: Scope
    symbols: SymbolRegister

    def blocks(self) -> Iterator[t.Block]:
        return blocks_within(self.body)


def plain(content: Iterable[t.Inline]) -> str:
    pieces = []
    for node in content:
        if isinstance(node, t.Text):
            pieces.append(node.text)
        elif isinstance(node, t.Styled | t.Link):
            pieces.append(plain(node.content))
        elif not isinstance(node, t.Footnote):
            pieces.append(" " if isinstance(node, t.LineBreak) else OBJECT)
    return "".join(pieces)


def place_of(fragment: str, span: Span | None) -> Span | None:
    """The fragment within the span where it was typed; the whole span if typesetting changed it."""
    pattern = r"\s+".join(map(re.escape, fragment.replace(OBJECT, " ").split()))
    found = re.search(pattern, span.text) if span and pattern else None
    return span.part(*found.span()) if span and found else span


def starts_lower(text: str) -> bool:
    """A Greek letter is a symbol, whatever its case."""
    return bool(re.match(r"[^\W\dα-ω]", text)) and text[0].islower()
