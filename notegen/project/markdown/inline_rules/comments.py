"""`<!-- a comment -->` within a paragraph."""

from notegen.messages import Message
from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.support import Found, starting_with
from notegen.project.markdown.pieces import Fault


@starting_with("<!--")
def comment(text: Excerpt, start: int, limit: int) -> Found:
    if (end := text.text.find("-->", start, limit)) < 0:
        return Fault(Message("markdown.unclosed-comment"), text.span(start, start + len("<!--"))), limit
    return None, end + len("-->")
