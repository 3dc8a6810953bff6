"""What figures, tables and listings have in common: a caption, and perhaps a file."""

import re
from urllib.parse import unquote

from notegen.diagnostics import Problem, Span
from notegen.document import tree as t
from notegen.document.prose.options import Options
from notegen.document.prose.reading import Reading
from notegen.messages import Message
from notegen.project.model import Field

_ADDRESS = re.compile(r"[a-z]{2,}://|data:", re.IGNORECASE)


def caption_of(title: list[t.Inline], options: Options, span: Span) -> t.Caption | None:
    """With neither a title nor a label there is no caption, and so no number."""
    return t.Caption(title, options.label, span) if title or options.label else None


def stand_in(caption: t.Caption | None) -> t.Block:
    """For a block that has an error. It keeps the label, so that references to it are not errors too."""
    return t.Listing([], caption)


def locate(file: Field, reading: Reading) -> str:
    if not file.text or _ADDRESS.match(file.text):
        raise Problem(Message("markdown.not-a-file"))
    try:
        return reading.files.locate(file.text, file.span.source)
    except Problem:
        # Markdown editors write a space in a name as %20.
        return reading.files.locate(unquote(file.text), file.span.source)
