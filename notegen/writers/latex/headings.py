"""Headings, from which LaTeX makes the contents and the bookmarks."""

import re

from msgspec.structs import replace

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.outline import contents_entries
from notegen.document.traversal import document_blocks, inlines_within
from notegen.writers.latex.counters import Counters, Settings
from notegen.writers.latex.inlines import InlineWriter, Place, label
from notegen.writers.latex.syntax import Tex, command, escape, millimetres, name, wrapped

_COMMANDS = ("section", "subsection", "subsubsection", "paragraph")


class HeadingWriter:
    def __init__(
        self, document: t.Document, inlines: InlineWriter, counters: Counters, settings: Settings
    ) -> None:
        self._inlines = inlines
        self._counters = counters
        self._settings = settings
        contents = [block for block in document_blocks(document) if isinstance(block, t.Contents)]
        self._entries = {entry.anchor: entry for block in contents for entry in block.entries}
        self._depth = max((block.depth for block in contents), default=0)
        if contents:
            settings.require("depth", command("setcounter", "tocdepth", str(self._depth)))

    def write(self, heading: t.Heading, place: Place) -> Tex:
        word = _COMMANDS[min(heading.level, len(_COMMANDS)) - 1]
        if not heading.number:
            word += "*"
        elif heading.kind == "appendix":
            word = "annex"
        separator = r"\newline" if heading.stacked else r"\space"
        dress = (name(heading.style), escape(heading.prefix), escape(heading.suffix), separator)
        lines = self._settings.require(word, command("setheading", word, *dress))
        lines += self._counters.heading(heading)
        if not heading.listed or (heading.level <= self._depth and heading.anchor not in self._entries):
            lines.append(r"\unlisted")
        if mark := self._mark(heading):
            lines.append(command("contentsmark", escape(mark)))
        if heading.gap is not None:
            lines.append(command("headinggap", millimetres(heading.gap)))
        if heading.status:
            lines.append(command("status", escape(heading.status)))
        title = self._inlines.write(heading.content, place)
        entry = self._entry(heading, place)
        lines.append(wrapped(command(word, title, option=entry * (entry != title)) + label(heading.anchor)))
        return "\n".join(lines)

    def _mark(self, heading: t.Heading) -> str:
        """What the contents add to the heading's number."""
        entry = self._entries.get(heading.anchor)
        opening = entry.content[0] if entry and entry.content else None
        if not (heading.number and isinstance(opening, t.Text)):
            return ""
        label = re.escape(heading.prefix + heading.number + heading.suffix)
        found = re.match(rf"{label}([^\w\s]+)", opening.text)
        return found[1] if found else ""

    def _entry(self, heading: t.Heading, place: Place) -> Tex:
        """The title as the contents and the bookmarks have it."""
        [entry] = contents_entries([replace(heading, number="", listed=True)], heading.level)
        return "".join(self._bookmarked(inline, place) for inline in entry.content)

    def _bookmarked(self, inline: t.Inline, place: Place) -> Tex:
        markup = self._inlines.write([inline], place)
        if any(isinstance(inner, t.InlineMath) for inner in inlines_within([inline])):
            return command("texorpdfstring", markup, escape("".join(map(_plain, inlines_within([inline])))))
        return markup


def _plain(inline: t.Inline) -> str:
    if isinstance(inline, t.InlineMath):
        return _signs(inline.node)
    return inline.text if isinstance(inline, t.Text | t.Code) else ""


def _signs(node: m.MathNode | None) -> str:
    """A symbol as a bookmark can show it; anything taller is left out."""
    match node:
        case m.Identifier() | m.Number() | m.Operator() | m.Words():
            return node.text
        case m.Row():
            return "".join(map(_signs, node.items))
        case m.Scripts():
            return "".join(map(_signs, (node.base, node.sub, node.sup)))
        case m.Fenced():
            return node.opening + _signs(node.body) + node.closing
        case m.Gap():
            return " "
    return "" if node is None else "…"
