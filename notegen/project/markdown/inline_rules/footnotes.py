"""`[^name]` and `^[the footnote itself]`."""

import re
from functools import partial

from markdown_it.helpers import parseLinkLabel
from markdown_it.rules_inline import StateInline

from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.support import Found, enclose, excerpt_of, starting_with
from notegen.project.markdown.pieces import FootnoteMark, InlineFootnote
from notegen.project.model import Field

_MARK = re.compile(r"\[\^([^\s\[\]]++)\]")


@starting_with("[^")
def footnote_mark(text: Excerpt, start: int, limit: int) -> Found:
    found = _MARK.match(text.text, start, limit)
    return (FootnoteMark(Field(found[1], text.span(*found.span()))), found.end()) if found else None


def inline_footnote(state: StateInline, silent: bool) -> bool:
    start = state.pos
    if not state.src.startswith("^[", start, state.posMax) or (end := parseLinkLabel(state, start + 1)) < 0:
        return False
    if not silent:
        span = excerpt_of(state).span(start, end + 1)
        enclose(state, range(start + 2, end), end + 1, partial(InlineFootnote, span))
    state.pos = end + 1
    return True
