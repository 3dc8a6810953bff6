"""What the block rules share."""

from markdown_it.rules_block import StateBlock


def line_start(state: StateBlock, line: int) -> int:
    return state.bMarks[line] + state.tShift[line]


def line_text(state: StateBlock, line: int) -> str:
    """Without the indent and the markers of the quotes around it; empty for indented code."""
    return "" if state.is_code_block(line) else state.src[line_start(state, line) : state.eMarks[line]]


def push_paragraph(state: StateBlock, start: int, end: int) -> None:
    """Take these lines as one paragraph, whatever they start with."""
    state.line = end
    state.push("paragraph_open", "p", 1).map = [start, end]
    inline = state.push("inline", "", 0)
    inline.content, inline.map = state.getLines(start, end, state.blkIndent, False), [start, end]
    state.push("paragraph_close", "p", -1)
