"""`~subscript~` and `^superscript^`, with no space inside."""

import re
from functools import partial

from markdown_it.rules_inline import StateInline

from notegen.project.markdown.inline_rules.math import INLINE_MATH
from notegen.project.markdown.inline_rules.support import enclose
from notegen.project.markdown.inline_rules.values import VALUE
from notegen.project.markdown.pieces import Marked

_SCRIPT = re.compile(rf"(?<!~)([~^])(?:{VALUE}|{INLINE_MATH}|\\.|(?!\1)[^\s`\[\]])++\1")


def script(state: StateInline, silent: bool) -> bool:
    if not (found := _SCRIPT.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        build = partial(Marked, "subscript") if found[1] == "~" else partial(Marked, "superscript")
        enclose(state, range(found.start() + 1, found.end() - 1), found.end(), build)
    state.pos = found.end()
    return True
