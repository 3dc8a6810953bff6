"""Reads inline Markdown into pieces."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache, partial

from markdown_it.token import Token

from notegen.messages import Message
from notegen.project import limits
from notegen.project.markdown import pieces as p
from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.parser import parser
from notegen.project.model import Field

_MARKUP = re.compile(r"[\n$&*<@\[\\^_`{~]")
_DEEPEST_EMPHASIS = 20


@lru_cache(maxsize=8192)
def read_inline(text: Field) -> p.Pieces:
    return parse_inline(Excerpt.of(text), {})


def parse_inline(text: Excerpt, links: Mapping[str, object]) -> p.Pieces:
    """`links` are the file's link definitions, as markdown-it collected them."""
    if len(text.text) > limits.PARAGRAPH_CHARACTERS:
        return (p.Fault(Message("limits.long-paragraph", most=limits.PARAGRAPH_CHARACTERS), text.span(0, 1)),)
    if not _MARKUP.search(text.text):
        return (p.Words(text.text, text.span(0, len(text.text))),) if text.text else ()
    tokens = parser().inline.parse(text.text, parser(), {"excerpt": text, "references": links}, [])
    builder = _Builder(text)
    for token in tokens:
        builder.add(token)
    return tuple(builder.content)


class _Builder:
    """Nests the flat tokens. markdown-it gives text no position, so it is found from a moving cursor."""

    def __init__(self, text: Excerpt) -> None:
        self.content: list[p.Piece] = []
        self._text = text
        self._cursor = 0
        self._open: list[tuple[Token, list[p.Piece]]] = []

    def add(self, token: Token) -> None:
        if token.nesting > 0:
            self._open.append((token, self.content))
            self.content = []
        elif token.nesting < 0:
            opening, outer = self._open.pop()
            too_deep = len(self._open) > _DEEPEST_EMPHASIS and opening.tag in ("em", "strong")
            outer += self.content if too_deep else [_builder_of(opening)(tuple(self.content))]
            self.content = outer
        elif piece := self._leaf(token):
            self.content.append(piece)
        self._cursor = token.meta.get("end", self._cursor)

    def _leaf(self, token: Token) -> p.Piece | None:
        match token.type:
            case "text" if token.content:
                is_address = bool(self._open) and self._open[-1][0].markup == "autolink"
                return self._words(token.content, token.content, is_address)
            case "text_special":
                return self._words(token.content, token.markup, escaped=True)
            case "softbreak":
                return self._words("\n", "\n")
            case "hardbreak":
                return p.NewLine()
            case "code_inline":
                return p.Verbatim(token.content)
        piece: p.Piece | None = token.meta.get("piece")
        return piece

    def _words(self, printed: str, typed: str, escaped: bool = False) -> p.Words:
        start = max(self._text.text.find(typed, self._cursor), self._cursor)
        self._cursor = min(start + len(typed), len(self._text.text))
        return p.Words(printed, self._text.span(start, self._cursor), escaped)


def _builder_of(opening: Token) -> Callable[[p.Pieces], p.Piece]:
    match opening.type:
        case "em_open":
            return partial(p.Marked, "italic")
        case "strong_open":
            return partial(p.Marked, "bold")
        case "link_open":
            return partial(p.Hyperlink, str(opening.attrs["href"]))
    build: Callable[[p.Pieces], p.Piece] = opening.meta["build"]
    return build
