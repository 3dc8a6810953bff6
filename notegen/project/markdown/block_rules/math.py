"""Keeps the lines of `$$ … $$` together, so that one that starts with a minus is not a list."""

import re

from markdown_it.rules_block import StateBlock

from notegen.project.markdown.block_rules.support import line_start, line_text, push_paragraph

_TAIL = re.compile(r"[\s,.;]*+(?:\{[^\n]*\}[\s,.;]*)?")


def displayed_math(state: StateBlock, start: int, limit: int, silent: bool) -> bool:
    if not line_text(state, start).startswith("$$"):
        return False
    if silent and state.parentType == "paragraph" and _closes_a_formula(state, start):
        return False
    for line in range(start, limit):
        if state.isEmpty(line):
            break
        after = line_start(state, line) + (2 if line == start else 0)
        if (closing := state.src.find("$$", after, state.eMarks[line])) >= 0:
            if not _TAIL.fullmatch(state.src, closing + 2, state.eMarks[line]):
                break
            if not silent:
                has_label_below = line + 1 < limit and line_text(state, line + 1).startswith("{#")
                push_paragraph(state, start, line + 1 + has_label_below)
            return True
    return False


def _closes_a_formula(state: StateBlock, line: int) -> bool:
    return state.src.count("$$", state.bMarks[state.line], state.bMarks[line]) % 2 == 1
