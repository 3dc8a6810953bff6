"""Small operations on runs of inline content."""

import re
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from notegen.document import tree as t

Content = list[t.Inline]


def filled(pattern: str, **parts: Sequence[t.Inline] | str) -> Content:
    """A phrase of the language file with its `{name}` places filled."""
    content: Content = []
    for position, piece in enumerate(re.split(r"\{(\w+)\}", pattern)):
        part = parts.get(piece, f"{{{piece}}}") if position % 2 else piece
        content += [t.Text(part)] if isinstance(part, str) else part
    return tidy(content)


def separated(runs: Iterable[Sequence[t.Inline]], separator: str) -> Content:
    content: Content = []
    for run in runs:
        if run:
            content += [t.Text(separator), *run] if content else run
    return tidy(content)


def tidy(content: Iterable[t.Inline]) -> Content:
    """Without empty text, and with neighbouring generated text joined."""
    result: Content = []
    for node in content:
        last = result[-1] if result else None
        if isinstance(node, t.Text) and isinstance(last, t.Text) and not (node.span or last.span):
            result[-1] = t.Text(last.text + node.text)
        elif not isinstance(node, t.Text) or node.text:
            result.append(node)
    return result


def capitalised(content: Content) -> Content:
    first = content[0] if content else None
    # A Greek letter is a symbol, and its capital would be another one.
    if isinstance(first, t.Text) and re.match(r"[^\W\dα-ω](?:[’']?[^\W\d_]|\s)", first.text):
        return [replace(first, text=first.text[0].upper() + first.text[1:]), *content[1:]]
    return content


def as_clause(content: Content) -> Content:
    """For the middle of a sentence: no capital, unless of an abbreviation, and no closing mark."""
    content = list(content)
    if content and isinstance(first := content[0], t.Text) and first.text[1:2].islower():
        content[0] = replace(first, text=first.text[0].lower() + first.text[1:])
    if content and isinstance(last := content[-1], t.Text):
        content[-1] = replace(last, text=last.text.rstrip(" .:;,"))
    return content


def ends_in_colon(block: t.Block | None) -> bool:
    last = block.content[-1] if isinstance(block, t.Paragraph) and block.content else None
    return isinstance(last, t.Text) and last.text.rstrip().endswith(":")
