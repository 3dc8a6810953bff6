"""`![caption](file){attributes}`. Unlike CommonMark, the name may hold spaces and Windows backslashes."""

import re
from functools import partial

from markdown_it.helpers import parseLinkLabel
from markdown_it.rules_inline import StateInline

from notegen.project.markdown.inline_rules.attributes import read_attributes
from notegen.project.markdown.inline_rules.support import enclose, excerpt_of
from notegen.project.markdown.pieces import Picture

_TARGET = re.compile(
    r'\(\s*+(?:<(?P<bracketed>[^<>\n]*+)>|(?P<bare>(?:[^()"\n]|\([^()\n]*+\))*+))\s*+(?:"[^"]*+"\s*+)?\)'
)


def picture(state: StateInline, silent: bool) -> bool:
    start = state.pos
    if not state.src.startswith("![", start, state.posMax):
        return False
    caption_end = parseLinkLabel(state, start + 1)
    if caption_end < 0 or not (target := _TARGET.match(state.src, caption_end + 1, state.posMax)):
        return False
    text = excerpt_of(state)
    attributes, end = read_attributes(text, target.end(), state.posMax) or (None, target.end())
    if not silent:
        file = text.field(*target.span("bare" if target["bracketed"] is None else "bracketed"))
        build = partial(Picture, file, attributes, text.span(start, end))
        enclose(state, range(start + 2, caption_end), end, build)
    state.pos = end
    return True
