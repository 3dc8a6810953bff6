"""A comment that starts a line may hide anything: blank lines, headings, calc blocks."""

from markdown_it.rules_block import StateBlock

from notegen.project.markdown.block_rules.support import line_start, line_text, push_paragraph


def comment(state: StateBlock, start: int, limit: int, silent: bool) -> bool:
    first = line_text(state, start)
    # A one-line comment does not end the paragraph that it stands in.
    if not first.startswith("<!--") or ("-->" in first and (silent or not first.rstrip().endswith("-->"))):
        return False
    if silent:
        return True
    closing = state.src.find("-->", line_start(state, start), state.eMarks[limit - 1])
    last = start + state.src.count("\n", line_start(state, start), closing) if closing >= 0 else limit - 1
    if closing >= 0 and not state.src[closing + len("-->") : state.eMarks[last]].strip():
        state.line = last + 1
    else:
        push_paragraph(state, start, last + 1)
    return True
