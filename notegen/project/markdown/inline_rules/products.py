"""The asterisks of `2*3*4` are signs. As emphasis they would leave the number 234."""

from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.support import Found, starting_with
from notegen.project.markdown.pieces import Words


@starting_with("*")
def product(text: Excerpt, start: int, limit: int) -> Found:
    if 0 < start < limit - 1 and text.text[start - 1].isdecimal() and text.text[start + 1].isdecimal():
        return Words("*", text.span(start, start + 1)), start + 1
    return None
