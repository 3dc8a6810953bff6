"""References `@fig:rotor` and `[@fig:a; @fig:b]`, and citations `[@key; @other, с. 12]`."""

import re

from notegen.messages import Message
from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.support import Found, starting_with
from notegen.project.markdown.pieces import Cited, Fault, Mention
from notegen.project.model import Field

LABEL_KINDS = ("sec", "eq", "fig", "tbl", "lst")
LABEL_NAME = r"\w+(?:[-.:]\w+)*(?<!_)"
_REFERENCE = re.compile(rf"(?<![^\W_])@([^\W\d_]+:{LABEL_NAME})")
_BRACKETS = re.compile(r"\[\s*+-?@[^\[\]]*+\](?!\()")
_PREFIXED = re.compile(r"\[[^\W\d][\w. ]{0,30} @[\w-]++(?!:)[^\[\]]*+\](?!\()")
_KEY = re.compile(r"(?:(?<=[\[;,\s])|(?<=[\[;,\s]-))@([^\s,;@\[\]]+)")


@starting_with("@")
def reference(text: Excerpt, start: int, limit: int) -> Found:
    if not (found := _REFERENCE.match(text.text, start, limit)):
        return None
    return Mention((_label(Field(found[1], text.span(*found.span()))),)), found.end()


@starting_with("[")
def bracketed(text: Excerpt, start: int, limit: int) -> Found:
    if found := _PREFIXED.match(text.text, start, limit):
        return Fault(Message("markdown.words-in-citation"), text.span(*found.span())), found.end()
    if not (found := _BRACKETS.match(text.text, start, limit)):
        return None
    if not (keys := list(_KEY.finditer(text.text, start, found.end()))):
        return None
    ends = [*(key.start() for key in keys[1:]), found.end() - 1]
    sources = [
        (Field(key[1], text.span(*key.span())), " ".join(text.text[key.end() : end].split()).strip(" ,;-"))
        for key, end in zip(keys, ends, strict=True)
    ]
    labels = [_label(key) for key, _ in sources if key.text.partition(":")[0].lower() in LABEL_KINDS]
    if not labels:
        return Cited(tuple(sources)), found.end()
    if len(labels) < len(sources) or any(locator for _, locator in sources):
        return Fault(Message("markdown.mixed-brackets"), text.span(*found.span())), found.end()
    return Mention(tuple(labels)), found.end()


def _label(typed: Field) -> Field:
    """pandoc-crossref's `@Fig:x`, for the start of a sentence, is `@fig:x`."""
    kind, colon, name = typed.text.partition(":")
    return Field(kind.lower() + colon + name, typed.span)
