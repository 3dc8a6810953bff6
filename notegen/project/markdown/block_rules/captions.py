"""A `Table: caption` line starts a paragraph of its own, even with no blank line above it."""

from markdown_it.rules_block import StateBlock

from notegen.project.markdown.block_rules.support import line_text
from notegen.project.markdown.block_rules.tables import CAPTION_OPENING


def caption(state: StateBlock, start: int, limit: int, silent: bool) -> bool:
    return silent and CAPTION_OPENING.match(line_text(state, start)) is not None
