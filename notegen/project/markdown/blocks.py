"""Parses a text into blocks, and gives each the true places and the content that `nodes` hands out."""

from itertools import accumulate
from typing import Any

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from notegen.project.markdown.block_rules.markers import with_common_markers
from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline import parse_inline
from notegen.project.markdown.nodes import Fence, Grid, GridCell
from notegen.project.markdown.parser import parser


def parse_blocks(text: Excerpt) -> list[SyntaxTreeNode]:
    masked = with_common_markers(text.text)
    tokens: list[Token] = []
    environment: dict[str, Any] = {"references": {}}
    parser().block.parse(masked, parser(), environment, tokens)
    placer = _Placer(text, masked, environment["references"])
    for index, token in enumerate(tokens):
        if token.map:
            placer.place(token, *token.map)
        if token.type == "inline":
            tokens[index - 1].meta["span"] = token.meta["span"]
    return SyntaxTreeNode(tokens).children


class _Placer:
    def __init__(self, text: Excerpt, masked: str, links: dict[str, object]) -> None:
        self._text = text
        self._links = links
        self._lines = masked.split("\n")
        self._starts = [0, *accumulate(len(line) + 1 for line in self._lines)]

    def place(self, token: Token, first: int, end: int) -> None:
        start, line = self._starts[first], self._lines[first]
        marker = start + max(line.find(token.markup), 0)
        token.meta["span"] = self._text.field(marker, start + len(line)).span
        match token.type:
            case "inline":
                content = Excerpt.of_lines(self._found(token.content, first))
                token.meta["span"] = content.span(0, len(content.text))
                token.meta["pieces"] = parse_inline(content, self._links)
            case "list_item_open" if token.info:
                marker = start + line.find(token.info + token.markup)
                token.meta["marker"] = self._text.text[marker : marker + len(token.info)]
                token.meta["span"] = self._text.field(marker, start + len(line)).span
            case "table":
                token.meta["grid"] = self._grid(token.meta.pop("rows"))
            case "code_block":
                lines = self._code(token.content, first)
                token.meta["fence"] = Fence(self._text.field(start, start), True, lines)
            case "fence" | "container_division_open":
                info = self._text.field(start + len(line) - len(token.info), start + len(line))
                lines = self._code(token.content, first + 1)
                closing = first + 1 + len(lines) if token.type == "fence" else end
                closed = closing < end if token.type == "fence" else self._closes_division(closing)
                token.meta["fence"] = Fence(info, closed, lines)

    def _closes_division(self, line: int) -> bool:
        return line < len(self._lines) and self._lines[line].rstrip().endswith(":::")

    def _found(self, content: str, first: int) -> list[Excerpt]:
        """The parser only ever cuts markers and indents from the start of a line."""
        found = []
        for number, line in enumerate(content.split("\n"), first):
            line = line.lstrip(" \t")
            start = self._starts[number] + max(self._lines[number].rfind(line), 0)
            found.append(self._text.part(start, start + len(line)))
        return found

    def _code(self, content: str, first: int) -> tuple[str, ...]:
        if not content:
            return ()
        content = content.removesuffix("\n")
        pairs = zip(content.split("\n"), self._found(content, first), strict=True)
        return tuple(line[: len(line) - len(typed.text)] + typed.text for line, typed in pairs)

    def _grid(self, rows: list[list[tuple[int, int]]]) -> Grid:
        head, ruler, *body = ([self._text.field(*cell) for cell in row] for row in rows)
        cells = (
            tuple(GridCell(cell, parse_inline(Excerpt.of(cell), self._links)) for cell in row)
            for row in (head, *body)
        )
        return Grid(tuple(cells), tuple(ruler))
