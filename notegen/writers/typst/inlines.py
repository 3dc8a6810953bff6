"""Running text."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import assert_never

from msgspec import Struct, field

from notegen.document import tree as t
from notegen.document.page import TextStyle
from notegen.document.traversal import document_blocks
from notegen.writers.typst.math import MathWriter
from notegen.writers.typst.syntax import Code, call, joined, string

_SHAPES: dict[str, tuple[str, dict[str, Code]]] = {
    "italic": ("text", {"style": '"italic"'}),
    "bold": ("text", {"weight": '"bold"'}),
    "underline": ("underline", {}),
    "subscript": ("sub", {}),
    "superscript": ("super", {}),
}
_OVERLONG_WORD = re.compile(r"([^ \-\u200b]{45,})")
# Typst would break «об/хв» at its slash and stretch «7·10» at its dot, so each goes in a box. A line may
# break on either side of a box, so it takes the whole word, and the exponent too.
_CLOSE_SET = re.compile(r"((?<!\S)(?=\S{3,16}(?!\S))\S*(?:[^\W\d_]\0?/\(?[^\W\d_]|\w\0?·\w)\S*)")
_FRAGMENT = 5
_RAISED = "\0"
"""Stands for an exponent while words are told apart."""
_BLANKS = str.maketrans("\t\n\r\0", "    ")


def anchors_of(document: t.Document) -> frozenset[str]:
    found: set[str] = set()
    for block in document_blocks(document):
        if isinstance(block, t.Heading) or (isinstance(block, t.Equation) and block.lines):
            found.add(block.anchor)
        elif isinstance(block, t.Figure | t.Table | t.Listing) and block.caption:
            found.add(block.caption.anchor)
        elif isinstance(block, t.ItemList):
            found.update(item.anchor for item in block.items)
    return frozenset(found - {""})


def anchor(name: str) -> list[Code]:
    return [call("anchor", string(name))] if name else []


class InlineWriter(Struct, frozen=True):
    styles: Mapping[str, TextStyle]
    anchors: frozenset[str]
    math: MathWriter = field(default_factory=MathWriter)

    def content(self, content: Iterable[t.Inline], style: str) -> Code:
        return self._run(content, self.styles[style].capitals)

    def _run(self, content: Iterable[t.Inline], capitals: bool) -> Code:
        pieces: list[Code] = []
        for in_words, group in groupby(content, _is_in_a_word):
            if not in_words:
                pieces += (self._inline(inline, capitals) for inline in group)
                continue
            inlines = list(group)
            text = "".join(i.text.translate(_BLANKS) if isinstance(i, t.Text) else _RAISED for i in inlines)
            exponents = (self._inline(i, capitals) for i in inlines if not isinstance(i, t.Text))
            # Typst's own `upper` would reach the units and indices of a formula too.
            pieces += _breakable(text.upper() if capitals else text, exponents)
        return joined(pieces)

    def _inline(self, inline: t.Inline, capitals: bool) -> Code:
        match inline:
            case t.Text():
                return self._run([inline], capitals)
            case t.Styled():
                function, options = _SHAPES[inline.kind]
                return call(function, self._run(inline.content, capitals), **options)
            case t.Code():
                return call("code", joined(_breakable(inline.text.translate(_BLANKS), iter(()))))
            case t.InlineMath():
                return self.math.inline(inline.node)
            case t.Link():
                body = self._run(inline.content, capitals)
                return call("link", string(inline.url), body) if inline.url else body
            case t.LineBreak():
                return "linebreak()"
            case t.Reference():
                number = string(inline.text)
                return (
                    call("refer", string(inline.anchor), number) if inline.anchor in self.anchors else number
                )
            case t.Citation():
                return self._run(inline.content, capitals)
            case t.Footnote():
                return call("footnote", self.content(inline.content, "footnote"))
            case t.PageCount():
                return "sheet-count"
            case _:
                assert_never(inline)


def _is_in_a_word(inline: t.Inline) -> bool:
    return isinstance(inline, t.Text) or (isinstance(inline, t.Styled) and inline.kind == "superscript")


def _breakable(text: str, exponents: Iterator[Code]) -> Iterator[Code]:
    """Lets a word that may be wider than the line break, as Word does, without adding a character to it."""

    def code(part: str) -> Code:
        first, *rest = part.split(_RAISED)
        return joined(
            [string(first), *(piece for after in rest for piece in (next(exponents), string(after)))]
        )

    for index, piece in enumerate(_OVERLONG_WORD.split(text)):
        if index % 2 == 0:
            parts = enumerate(_CLOSE_SET.split(piece) if "/" in piece or "·" in piece else [piece])
            yield from (call("box", code(part)) if odd % 2 else code(part) for odd, part in parts if part)
        else:
            fragments = (piece[start : start + _FRAGMENT] for start in range(0, len(piece), _FRAGMENT))
            yield joined(map(code, fragments), "; box(); ")


def bookmark(content: Iterable[t.Inline]) -> Iterator[t.Inline]:
    """What of a heading its PDF bookmark shows."""
    for inline in content:
        if isinstance(inline, t.Styled | t.Link | t.Citation):
            yield from bookmark(inline.content)
        elif isinstance(inline, t.LineBreak):
            yield t.Text(" ")
        elif not isinstance(inline, t.Footnote):
            yield inline
