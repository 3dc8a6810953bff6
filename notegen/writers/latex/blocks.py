"""Blocks as the body of note.tex."""

from collections.abc import Sequence
from typing import assert_never

from notegen.document import tree as t
from notegen.document.length import ZERO
from notegen.document.traversal import document_blocks
from notegen.writers.images import as_pdf
from notegen.writers.latex.counters import Counters, Settings
from notegen.writers.latex.headings import HeadingWriter
from notegen.writers.latex.inlines import InlineWriter, Place, label, marker_number
from notegen.writers.latex.math import formula
from notegen.writers.latex.syntax import (
    Tex,
    command,
    environment,
    escape,
    guarded,
    keys,
    millimetres,
    name,
    wrapped,
)
from notegen.writers.latex.tables import GridWriter, table_settings

_DEEPEST_LIST = 3
_EXTENSIONS = {"png": "png", "jpeg": "jpg", "svg": "pdf", "pdf": "pdf"}


class BlockWriter:
    def __init__(self, document: t.Document) -> None:
        self.settings = Settings()
        self.figures: dict[str, bytes] = {}
        self._styles = document.styles
        self._counters = Counters(document, self.settings)
        self._inlines = InlineWriter(document)
        self._headings = HeadingWriter(document, self._inlines, self._counters, self.settings)
        self._width = ZERO
        self._list_depth = 0
        tables = [block for block in document_blocks(document) if isinstance(block, t.Table)]
        typical = next((table for table in tables if table.caption), tables[0] if tables else None)
        self._table_settings = table_settings(typical) if typical else {}
        if typical:
            self.settings.require("grid", command("gridsetup", keys(self._table_settings)))

    def section(self, section: t.Section) -> Tex:
        self._width = section.later_pages.text.width
        return self._blocks(section.blocks, "body")

    def _blocks(self, blocks: Sequence[t.Block], style: str, opening: Tex = "") -> Tex:
        """`style` is the one in force; `opening` starts the first paragraph."""
        pieces: list[Tex] = []
        for index, block in enumerate(blocks):
            if index:
                pieces.append(self._joint(blocks[index - 1], block, style))
            pieces.append(self._block(block, style, "" if index else opening))
        if blocks and isinstance(blocks[-1], t.Paragraph) and blocks[-1].keep_with_next:
            pieces.append("\n\\keepwithnext")
        return "".join(pieces)

    def _joint(self, above: t.Block, below: t.Block, style: str) -> Tex:
        if isinstance(above, t.Paragraph) and above.keep_with_next:
            leads_in = above.style == style and isinstance(below, t.Equation | t.ItemList)
            return "\n" if leads_in else "\n\\keepwithnext\n\n"
        if isinstance(above, t.Equation) and isinstance(below, t.Equation):
            return "\n" if below.follows_equation else "\n\\apart\n"
        return "\n" if isinstance(above, t.Equation) and isinstance(below, t.Legend) else "\n\n"

    def _block(self, block: t.Block, style: str, opening: Tex) -> Tex:
        match block:
            case t.Paragraph():
                text = guarded(self._text(block.content, block.style)).strip(" ") or r"\mbox{}"
                if block.style == style:
                    return wrapped(opening + text)
                return environment("styled", [wrapped(opening + text, "  ")], f"{{{name(block.style)}}}")
            case t.Heading():
                return self._headings.write(block, Place(self._styles[block.style], self._width, titled=True))
            case t.Equation():
                return self._equation(block)
            case t.Legend():
                items = (wrapped(rf"\item {self._text(item, 'legend')}", "  ") for item in block.items)
                return environment("legend", items, f"{{{escape(block.intro)}}}")
            case t.ItemList():
                return self._list(block)
            case t.Figure():
                return self._figure(block)
            case t.Table():
                return self._table(block)
            case t.Listing():
                return self._captioned("listing", block.caption, _code(block.lines))
            case t.Contents():
                return r"\tableofcontents"
            case t.Space():
                return command("blankspace", millimetres(block.height))
            case t.PageBreak():
                return r"\clearpage"
            case _:
                assert_never(block)

    def _text(self, content: list[t.Inline], style: str, titled: bool = False) -> Tex:
        return self._inlines.write(content, Place(self._styles[style], self._width, titled))

    def _equation(self, block: t.Equation) -> Tex:
        word = "multline" if len(block.lines) > 1 else "equation"
        lines = " \\\\\n".join(wrapped(formula(line, "display") or "{}", "  ") for line in block.lines)
        if block.number is None:
            return environment(f"{word}*", [lines])
        forced = self._counters.item("equation", block.number)
        return "\n".join([*forced, environment(word, [lines], label(block.anchor))])

    def _list(self, block: t.ItemList) -> Tex:
        if not block.items:
            return ""
        self._list_depth += 1
        usual = f"list-{min(self._list_depth, _DEEPEST_LIST)}"
        first = block.items[0].blocks[0]
        style = first.style if isinstance(first, t.Paragraph) else usual
        pattern, start, markers = self._markers(block)
        word, default = ("itemize", "–") if block.kind == "dash" else ("enumerate", r"\arabic*)")
        options = {
            "label": pattern != default and f"{{{pattern}}}",
            "start": start != 1 and str(start),
            "style": style != usual and name(style),
        }
        items = []
        for item, marker in zip(block.items, markers, strict=True):
            opening = command("item", option="" if item.marker == marker else escape(item.marker) or "{}")
            items.append(self._blocks(item.blocks, style, f"{opening} {label(item.anchor)}"))
        self._list_depth -= 1
        return environment(word, items, f"[{keys(options)}]" if any(options.values()) else "")

    def _markers(self, block: t.ItemList) -> tuple[Tex, int, list[str]]:
        """The label of the list, its first number, and the markers that LaTeX makes of them."""
        marker, count = block.items[0].marker, len(block.items)
        if digits := marker_number(marker):
            counter, start, sign = r"\arabic*", int(digits), digits
            signs = [str(ordinal) for ordinal in range(start, start + count)]
        elif (sign := self._counters.letter(1).lower()) in marker:
            counter, start = r"\alph*", 1
            signs = [self._counters.letter(ordinal).lower() for ordinal in range(1, count + 1)]
        else:
            return escape(marker), 1, [marker] * count
        before, _, after = marker.partition(sign)
        return escape(before) + counter + escape(after), start, [before + sign + after for sign in signs]

    def _caption(self, kind: str, caption: t.Caption) -> list[Tex]:
        title = self._text(caption.content, f"{kind}-caption", titled=True)
        if caption.number is None:
            return [wrapped(command("caption*", title), "  ")] if title else []
        word = "setcaption*" if caption.stacked else "setcaption"
        dress = command(word, kind, escape(caption.prefix), escape(caption.separator))
        lines = [*self.settings.require(f"{kind} caption", dress), *self._counters.item(kind, caption.number)]
        return [wrapped(line, "  ") for line in (*lines, command("caption", title) + label(caption.anchor))]

    def _captioned(self, kind: str, caption: t.Caption | None, body: Tex) -> Tex:
        return environment(kind, [*self._caption(kind, caption), body]) if caption else body

    def _table(self, block: t.Table) -> Tex:
        is_empty = not (block.widths and (block.head or block.body))
        grid = "" if is_empty else GridWriter(block, self._styles, self._inlines).write(self._table_settings)
        return self._captioned("table", block.caption, grid)

    def _figure(self, block: t.Figure) -> Tex:
        image = block.image
        stem = (block.caption and block.caption.anchor) or f"{len(self.figures) + 1}"
        path = f"figures/{stem}.{_EXTENSIONS[image.format]}"
        self.figures[path] = as_pdf(image) if image.format == "svg" else image.data
        size = keys({"width": millimetres(image.width), "height": millimetres(image.height)})
        lines = ["  " + command("includegraphics", path, option=size)]
        if block.legend:
            lines.append(wrapped(command("figurelegend", self._text(block.legend, "figure-legend")), "  "))
        return environment(
            "figure", lines + (self._caption("figure", block.caption) if block.caption else [])
        )


def _code(lines: list[str]) -> Tex:
    lines = [line.expandtabs(4) for line in lines] or [""]
    if all(line.isprintable() and r"\end{code}" not in line for line in lines):
        return environment("code", lines)
    # These lines would end the verbatim text or upset it, so they are escaped like any other text.
    escaped = (r"\mbox{}" + escape(line.replace(" ", "\u00a0")) for line in lines)
    return environment("styled", ["\\newline\n".join(escaped)], "{code}")
