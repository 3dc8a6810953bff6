"""`{#label .flag key="value"}`. Braces that hold anything else are text."""

import re

from notegen.messages import Message
from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.support import Found, starting_with
from notegen.project.markdown.inline_rules.values import VALUE
from notegen.project.markdown.pieces import Attributes, Fault
from notegen.project.model import Field

_QUOTED = rf'"(?:{VALUE}|\\.|[^"\\])*+"|\'[^\']*+\'|“[^”]*+”|«(?:[^«»]|«[^«»]*+»)*+»'
_BARE = r'[^\s{}"]++(?: (?:%|[cm]m\b|[см]м\b))?'
_ENTRY = re.compile(
    r"\s*+(?:#(?P<label>[^\s{}]++)|\.(?P<flag>[^\W\d][\w-]*+)|(?P<dash>-)"
    rf"|(?P<key>[^\W\d][\w-]*+) *= *(?:(?P<quoted>{_QUOTED})|(?P<bare>{_BARE})))"
)
_CLOSING = re.compile(r"\s*+\}")
_MEANT = re.compile(r"\{\s*+(?:#[^\W\d]|(?:sec|fig|tbl|eq|lst):\w)")
_SPACES = re.compile(r"\s*+")


def read_attributes(text: Excerpt, start: int, limit: int) -> tuple[Attributes, int] | None:
    """The attributes at `start`, after any spaces, and where they end."""
    spaces = _SPACES.match(text.text, start, limit)
    start = spaces.end() if spaces else start
    if not text.text.startswith("{", start, limit):
        return None
    entries: list[re.Match[str]] = []
    position = start + 1
    while entry := _ENTRY.match(text.text, position, limit):
        entries.append(entry)
        position = entry.end()
    if not entries or not (closing := _CLOSING.match(text.text, position, limit)):
        return None
    labels = [text.field(*entry.span("label")) for entry in entries if entry["label"]]
    flags = [text.field(*entry.span("flag")) for entry in entries if entry["flag"]]
    flags += [Field("unnumbered", text.span(*entry.span("dash"))) for entry in entries if entry["dash"]]
    values = [(text.field(*entry.span("key")), _value(text, entry)) for entry in entries if entry["key"]]
    whole = text.field(start, closing.end())
    return Attributes(whole, tuple(labels), tuple(flags), tuple(values)), closing.end()


def _value(text: Excerpt, entry: re.Match[str]) -> Field:
    if entry["bare"]:
        return text.field(*entry.span("bare"))
    return text.field(entry.start("quoted") + 1, entry.end("quoted") - 1)


@starting_with("{")
def attributes(text: Excerpt, start: int, limit: int) -> Found:
    if found := read_attributes(text, start, limit):
        return found
    if _MEANT.match(text.text, start, limit):
        end = text.text.find("}", start, limit) + 1 or limit
        return Fault(Message("markdown.bad-attributes"), text.span(start, end)), end
    return None
