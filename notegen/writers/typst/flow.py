"""Stacks blocks with Word's spacing."""

from notegen.document.length import ZERO, Length
from notegen.document.page import SINGLE_LINE, TextStyle
from notegen.writers.typst.syntax import Code, call, joined, length


def line_surplus(style: TextStyle) -> Length:
    """What a pitch wider than single adds below a paragraph's last line; it may hang off a page."""
    return style.pitch - style.size * SINGLE_LINE


class Flow:
    """The content of a section, or of a table cell, which keeps the space above and below its text."""

    def __init__(self, *, enclosed: bool = False) -> None:
        self._pieces: list[Code] = []
        self._enclosed = enclosed
        self._at_top = True
        self._space = self._surplus = self._after = ZERO

    def add_space(self, height: Length) -> None:
        self._space += height

    def break_page(self) -> None:
        self._space, self._at_top = ZERO, True

    def add(self, block: Code, style: TextStyle, gap: Length | None = None) -> None:
        """`gap` replaces the space that the two neighbours ask for."""
        self._open(style.before, gap)
        self._pieces.append(block)
        self._surplus, self._after = line_surplus(style), style.after

    def add_table(self, table: Code, after: Length, overlap: Length) -> None:
        """The table starts `overlap` above its place."""
        self._space -= overlap
        self._open(ZERO, None)
        self._pieces.append(table)
        self._surplus, self._after = ZERO, after

    def _open(self, before: Length, gap: Length | None) -> None:
        if not self._at_top:
            self._skip("gap", self._surplus + (max(self._after, before) if gap is None else gap))
        elif self._pieces:
            self._pieces.append("pagebreak()")
        elif self._enclosed:
            self._space += before
        self._skip("v", self._space)
        self._space, self._at_top = ZERO, False

    def _skip(self, function: str, height: Length) -> None:
        if height:
            self._pieces.append(call(function, length(height)))

    def close(self) -> Code:
        if self._enclosed:
            self._skip("v", self._surplus + self._after)
        return joined(self._pieces, "; " if self._enclosed else "\n")
