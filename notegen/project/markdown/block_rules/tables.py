"""Pipe tables. Unlike markdown-it's rule, this keeps each cell's place, keeps surplus cells so that they can
be reported, and does not split at a `|` inside `{{ }}`, math or code."""

import re

from markdown_it.rules_block import StateBlock

from notegen.project.markdown.block_rules.support import line_start, line_text
from notegen.project.markdown.inline_rules.math import INLINE_MATH
from notegen.project.markdown.inline_rules.values import VALUE

CAPTION_OPENING = re.compile(r"(?:Table|Таблиця|table|таблиця)?:(?:[ \t]+|$)")
_RULER = re.compile(r"(?!- )\|?\s*+:?-++:?\s*+(?:\|\s*+:?-++:?\s*+)*+\|?\s*+")
_BAR_OR_OPAQUE = re.compile(rf"\||\\.|{VALUE}|{INLINE_MATH}|`[^`]*+`")


def table(state: StateBlock, start: int, limit: int, silent: bool) -> bool:
    """Its token has `rows`: the offsets of the cells of every line, the ruler included."""
    if start + 1 >= limit or state.sCount[start + 1] < state.blkIndent or "|" not in line_text(state, start):
        return False
    ruler = line_text(state, start + 1)
    if "|" not in ruler or not _RULER.fullmatch(ruler):
        return False
    if silent:
        return True
    end = start + 2
    while end < limit and _is_row(state, end, limit):
        end += 1
    token = state.push("table", "table", 0)
    token.map, state.line = [start, end], end
    token.meta["rows"] = [_cells(state, line) for line in range(start, end)]
    return True


def _is_row(state: StateBlock, line: int, limit: int) -> bool:
    text = line_text(state, line)
    if state.sCount[line] < state.blkIndent or "|" not in text or CAPTION_OPENING.match(text):
        return False
    enders = state.md.block.ruler.getRules("blockquote")
    return text.startswith("|") or not any(rule(state, line, limit, True) for rule in enders)


def _cells(state: StateBlock, line: int) -> list[tuple[int, int]]:
    start = line_start(state, line)
    end = start + len(line_text(state, line).rstrip())
    bars = [found.start() for found in _BAR_OR_OPAQUE.finditer(state.src, start, end) if found.group() == "|"]
    cells = list(zip([start, *(bar + 1 for bar in bars)], [*bars, end], strict=True))
    return cells[cells[0][1] == start : len(cells) - (cells[-1][0] == end)]
