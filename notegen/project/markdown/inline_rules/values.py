"""`{{ expression }}`: nothing inside it is Markdown."""

import re

from notegen.messages import Message
from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.support import Found, starting_with
from notegen.project.markdown.pieces import Fault, Quoted

# One level of braces inside is a name made in a loop: `n_s{k}`.
VALUE = r"\{\{(?:[^{}]|\{[^{}]*+\})*+\}\}"
_VALUE = re.compile(VALUE)


@starting_with("{{")
def value(text: Excerpt, start: int, limit: int) -> Found:
    if not (found := _VALUE.match(text.text, start, limit)):
        return Fault(Message("markdown.unclosed-value"), text.span(start, start + 2)), start + 2
    expression = text.field(start + 2, found.end() - 2)
    if not expression.text:
        return Fault(Message("markdown.empty-value"), text.span(*found.span())), found.end()
    return Quoted(expression), found.end()
