"""Finds characters that would be lost on the way to the page."""

import re
import unicodedata
from functools import cache
from typing import Any

from msgspec.structs import replace

from notegen.diagnostics import Report, Span
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.fonts import advances, fallback_fonts, math_font, mono_font, text_font
from notegen.document.page import PageStyle
from notegen.messages import Message

_UNCOMMON = re.compile("[^\t\n\x20-\x7e\xa0-\xffА-яЄІЇҐєіїґΑ-ΡΣ-ω–—’“”…′№−≈≠≤≥\u200b]")
"""All but what STIXGeneral, a fallback of every note, is known to have."""
_FORBIDDEN = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
"""With the marks that turn the direction of text, on which Typst can crash."""
_INVISIBLE = ("Cf", "Zs", "Zl", "Zp")
_NOT_PRINTED = frozenset(
    ("span", "label", "anchor", "image", "styles", "style", "padding", "borders", "box", "rules")
)
"""Fields that hold no printed text, and would only take time."""


_WORDS = (t.Text, m.Operator, m.Number, m.Identifier, m.Words)
"""Most of a note: nodes whose only text is `text`."""


def check_glyphs(document: t.Document, report: Report) -> None:
    """Warns once of each character that no font has. Control characters become spaces, in place."""
    _Checker(document.font, report).visit(document, None, "text")


@cache
def _printed_fields(kind: type) -> tuple[str, ...]:
    return tuple(name for name in getattr(kind, "__struct_fields__", ()) if name not in _NOT_PRINTED)


class _Checker:
    def __init__(self, family: str, report: Report) -> None:
        self._family, self._report = family, report
        self._seen: set[tuple[str, str]] = set()
        self._pages: dict[str, PageStyle] = {}

    def visit(self, value: Any, span: Span | None, setting: str) -> Any:
        """The value itself, unless it is immutable and had to change. Goes by fields, to miss no text."""
        if isinstance(value, str):
            return self._text(value, span, setting) if _UNCOMMON.search(value) else value
        if isinstance(value, _WORDS) and not _UNCOMMON.search(value.text):
            return value
        # A formula's `repr` has all its text and is far quicker than a walk; it escapes what is unprintable.
        if isinstance(value, m.Row) and not _UNCOMMON.search(shown := repr(value)) and "\\" not in shown:
            return value
        if isinstance(value, list):
            value[:] = [self.visit(item, span, setting) for item in value]
            return value
        if isinstance(value, tuple):
            items = tuple(self.visit(item, span, setting) for item in value)
            return value if all(new is old for new, old in zip(items, value, strict=True)) else items
        if isinstance(value, PageStyle):
            if value.name not in self._pages:
                self._pages[value.name] = self._node(value, None, setting)
            return self._pages[value.name]
        return self._node(value, span, setting)

    def _node(self, node: Any, span: Span | None, setting: str) -> Any:
        span = getattr(node, "span", None) or span
        if isinstance(node, t.Equation | t.InlineMath):
            setting = "math"
        elif isinstance(node, t.Code | t.Listing):
            setting = "code"
        for name in _printed_fields(node.__class__):
            old = getattr(node, name)
            if not old or isinstance(old, int) or (new := self.visit(old, span, setting)) is old:
                continue
            if node.__struct_config__.frozen:
                node = replace(node, **{name: new})
            else:
                setattr(node, name, new)
        return node

    def _text(self, text: str, span: Span | None, setting: str) -> str:
        for character in _UNCOMMON.findall(text):
            if (character, setting) in self._seen:
                continue
            self._seen.add((character, setting))
            code = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
            if _FORBIDDEN.match(character):
                self._report.warn(Message("typeset.control-character", code=code), _place(character, span))
            elif not self._is_printable(character, setting):
                message = Message("typeset.missing-glyph", character=character, code=code)
                self._report.warn(message, _place(character, span))
        return _FORBIDDEN.sub(" ", text)

    def _is_printable(self, character: str, setting: str) -> bool:
        if unicodedata.category(character) in _INVISIBLE:
            return True
        families = [*fallback_fonts(), mono_font() if setting == "code" else text_font(self._family)]
        families += [math_font()] if setting == "math" else []
        return any(character in advances(family.files.regular) for family in families)


def _place(character: str, span: Span | None) -> Span | None:
    if span and (offset := span.text.find(character)) >= 0:
        return span.part(offset, offset + 1)
    return span
