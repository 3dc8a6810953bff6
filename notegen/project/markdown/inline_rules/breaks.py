"""`<br>` and `\\newpage`. Any other HTML in text is text."""

import re

from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.support import Found, starting_with
from notegen.project.markdown.pieces import NewLine, NewPage

_LINE = re.compile(r"<br ?/?>\s*", re.IGNORECASE)
_PAGE = re.compile(r"^\\(?:newpage|pagebreak|clearpage) *$", re.MULTILINE)


@starting_with("<")
def line_break(text: Excerpt, start: int, limit: int) -> Found:
    found = _LINE.match(text.text, start, limit)
    return (NewLine(), found.end()) if found else None


@starting_with("\\")
def page_break(text: Excerpt, start: int, limit: int) -> Found:
    found = _PAGE.match(text.text, start, limit)
    return (NewPage(text.span(*found.span())), found.end()) if found else None
