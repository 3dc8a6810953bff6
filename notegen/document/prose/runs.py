"""Looks at the text of inline content, and cuts it."""

from collections.abc import Iterable

from msgspec.structs import replace

from notegen.document import tree as t

_OBJECT = "\ufffc"


def plain_text(content: Iterable[t.Inline]) -> str:
    """One character stands for each node that is not text; a footnote takes no room."""
    return "".join(map(_plain, content))


def _plain(inline: t.Inline) -> str:
    match inline:
        case t.Text():
            return inline.text
        case t.Styled():
            return plain_text(inline.content)
        case t.LineBreak():
            return "\n"
    return "" if isinstance(inline, t.Footnote) else _OBJECT


def without_start(content: list[t.Inline], count: int) -> list[t.Inline]:
    """Without the first `count` characters of its `plain_text`."""
    for index, inline in enumerate(content):
        if count == 0:
            return content[index:]
        if count < (length := len(_plain(inline))):
            if isinstance(inline, t.Styled):
                inline = replace(inline, content=without_start(inline.content, count))
            elif isinstance(inline, t.Text):
                span = inline.span and inline.span.part(count, inline.span.end - inline.span.start)
                inline = t.Text(inline.text[count:], span)
            return [inline, *content[index + 1 :]]
        count -= length
    return []


def trimmed(content: list[t.Inline]) -> list[t.Inline]:
    """Without spaces and line breaks at either end."""
    if content and isinstance(content[0], t.Text | t.LineBreak):
        text = plain_text(content)
        content = without_start(content, len(text) - len(text.lstrip(" \n")))
    while content and isinstance(last := content[-1], t.Text | t.LineBreak):
        if isinstance(last, t.Text) and (text := last.text.rstrip(" ")):
            return [*content[:-1], replace(last, text=text)]
        content = content[:-1]
    return content
