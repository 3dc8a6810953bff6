"""Cuts a calc block into logical lines, each with its code, options and comment."""

import re
from collections.abc import Iterator
from itertools import pairwise

from msgspec import Struct

from notegen.calc import limits
from notegen.calc.syntax.scanner import STRING
from notegen.diagnostics import Span
from notegen.project.model import Field

_PIECE = re.compile(
    rf"""{STRING.pattern}
    | (?<!\S)\{{(?P<options>(?:"[^"]*"|\{{[^{{}}]*\}}|[^{{}}"])*+)\}}(?=\s*(?:\#|$))
    | \#(?P<comment>.*)
    | (?P<bracket>[()])""",
    re.VERBOSE,
)
_OPEN_ENDED = re.compile(r"[;,(+*/·−-]$")
_STARTS_STATEMENT = re.compile(r"(?:>|(?:end|else|until|if|for|try|repeat|check|input|require|table|plot)\b)")


class Line(Struct, frozen=True):
    code: Span
    options: Span | None = None
    comment: Field | None = None
    is_text: bool = False
    """A `> text` line; `code` is then the text."""


def stripped(span: Span) -> Span:
    text = span.text
    start = len(text) - len(text.lstrip())
    return span.part(start, max(start, len(text.rstrip())))


def logical_lines(block: Span) -> Iterator[Line]:
    """Blank lines come out with empty code. A line that ends in a sign or inside brackets goes on below."""
    physical = [block.part(*found.span()) for found in re.finditer("^.*$", block.text, re.MULTILINE)]
    pending: Line | None = None
    depth = 0
    for position, span in enumerate(physical):
        if text := re.match(r"\s*> ?", span.text):
            yield Line(span.part(text.end(), len(span.text)), is_text=True)
            continue
        line, opened = _split(span)
        depth += opened
        if pending:
            line = Line(pending.code.to(line.code), line.options, line.comment or pending.comment)
        following = physical[position + 1] if position + 1 < len(physical) else None
        if not line.options and following and _goes_on(line, depth, following):
            pending = line
        else:
            pending, depth = None, 0
            yield line


def _goes_on(line: Line, depth: int, following: Span) -> bool:
    text = following.text.strip()
    if not text or text.startswith("#") or _STARTS_STATEMENT.match(text) or line.code.start == line.code.end:
        return False
    # A forgotten bracket must not swallow the statements below, so only a deeper indent continues it.
    indented = len(following.text) - len(following.text.lstrip()) >= line.code.column
    last = line.code.source.text[line.code.end - 1]
    return bool(_OPEN_ENDED.match(last) and (depth > 0 or last in ";," or indented)) or (
        depth > 0 and (indented or text.startswith(")"))
    )


def _split(span: Span) -> tuple[Line, int]:
    end, opened = len(span.text), 0
    options = comment = None
    # An overlong line is refused by the parser; searching it for options would take quadratic time.
    for found in _PIECE.finditer(span.text) if end <= limits.LONGEST_STATEMENT else ():
        if found["bracket"]:
            opened += 1 if found["bracket"] == "(" else -1
        elif found["options"] is not None:
            options, end = span.part(*found.span("options")), min(end, found.start())
        elif found["comment"] is not None:
            place, end = stripped(span.part(*found.span("comment"))), min(end, found.start())
            comment = Field(place.text, place) if place.text else None
    return Line(stripped(span.part(0, end)), options, comment), opened


def cells(row: Span) -> list[Span]:
    """The cells of a `data` row, between `|` signs; those at the edges are optional."""
    bars = [found.start() for found in re.finditer(rf"{STRING.pattern}|\|", row.text) if found.group() == "|"]
    edges = [-1, *bars, len(row.text)]
    found = [stripped(row.part(start + 1, end)) for start, end in pairwise(edges)]
    return found[1:-1] if len(bars) > 1 and not found[0].text and not found[-1].text else found
