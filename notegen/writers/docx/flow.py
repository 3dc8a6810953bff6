"""Paragraphs and tables one after another, with the tree's spacing and no empty lines to make it.

Word takes the larger of two paragraphs' spaces, but a table has no space of its own, and space inside a cell
adds to that outside. So each gap is given to whichever neighbour can carry it.
"""

from itertools import groupby

from msgspec import Struct

from notegen.document.length import ZERO, Length
from notegen.document.page import TextStyle
from notegen.document.tree import EQUATION_MARGIN
from notegen.writers.docx.ooxml import grid, text
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.text import HAIRLINE, ParagraphFormat
from notegen.writers.docx.styles import SPACER


class Line(Struct):
    """A paragraph. `before` and `after` are the spaces now in force."""

    content: Xml
    form: ParagraphFormat
    before: Length = ZERO
    after: Length = ZERO
    number: Xml | None = None
    """Set, if only to nothing, on a line of a numbered formula, which stands in a row of a hidden table."""
    is_formula: bool = False

    @classmethod
    def styled(cls, content: Xml, form: ParagraphFormat, style: TextStyle) -> "Line":
        return cls(content, form, style.before, style.after)

    def set_before(self, space: Length) -> None:
        if space != self.before:
            self.before = self.form.before = space

    def set_after(self, space: Length) -> None:
        if space != self.after:
            self.after = self.form.after = space


class Grid(Struct):
    """Finished markup that takes no spacing: a table, or the content of an own page."""

    xml: Xml
    after: Length = ZERO
    before: Length = ZERO


def spacer(height: Length = HAIRLINE, content: Xml = "") -> Line:
    return Line(content, ParagraphFormat(SPACER, line=height if height > HAIRLINE else None))


def _is_boxed(piece: Line | Grid) -> bool:
    return isinstance(piece, Grid) or piece.number is not None


class Flow:
    """The content of one Word section."""

    def __init__(self, width: Length) -> None:
        self.width = width
        self._pieces: list[Line | Grid] = []
        self._space = ZERO
        self._at_top = True

    def add_space(self, height: Length) -> None:
        self._space += height

    def break_page(self) -> None:
        self._space, self._at_top = ZERO, True

    def add(self, piece: Line | Grid, gap: Length | None = None) -> None:
        """`gap` replaces the space that the two neighbours ask for."""
        if self._at_top:
            self._open_page(piece)
        else:
            previous = self._pieces[-1]
            self._join(
                previous, piece, (max(previous.after, piece.before) if gap is None else gap) + self._space
            )
        self._pieces.append(piece)
        self._space, self._at_top = ZERO, False

    def _open_page(self, piece: Line | Grid) -> None:
        new_page = bool(self._pieces) or None
        if isinstance(piece, Line) and not _is_boxed(piece):
            piece.form.new_page = new_page
            piece.set_before(self._space)
            return
        if isinstance(piece, Line):
            piece.set_before(ZERO)
        if new_page or self._space:
            opener = spacer(self._space)
            opener.form.new_page = new_page
            self._pieces.append(opener)

    def _join(self, upper: Line | Grid, lower: Line | Grid, gap: Length) -> None:
        if isinstance(upper, Line) and isinstance(lower, Line):
            _share(upper, lower, gap)
            return
        if _is_boxed(upper) and _is_boxed(lower):
            # Word would merge two tables that touch.
            self._pieces.append(spacer(gap))
            gap = ZERO
        if isinstance(upper, Line):
            upper.set_after(gap)
        if isinstance(lower, Line):
            lower.set_before(gap)

    def close(self, section: Xml, *, last: bool) -> Xml:
        """The last section's properties end the body; any other's go into its last paragraph."""
        closing = self._pieces[-1] if self._pieces else None
        # LibreOffice moves a formula out of the paragraph that ends a section.
        if not isinstance(closing, Line) or closing.is_formula:
            closing = spacer()
            self._pieces.append(closing)
        if not last:
            closing.form.section = section
        markup: list[Xml] = []
        for numbered, pieces in groupby(
            self._pieces, lambda piece: isinstance(piece, Line) and _is_boxed(piece)
        ):
            content = [self._markup(piece) for piece in pieces]
            markup += [grid.table(content, self._formula_columns)] if numbered else content
        return "".join(markup) + (section if last else "")

    @property
    def _formula_columns(self) -> tuple[Length, Length, Length]:
        return EQUATION_MARGIN, self.width - EQUATION_MARGIN * 2, EQUATION_MARGIN

    def _markup(self, piece: Line | Grid) -> Xml:
        if isinstance(piece, Grid):
            return piece.xml
        form = piece.form
        own = text.paragraph(piece.content, form)
        if piece.number is None:
            return own
        # With tab stops in place of this row, Word would set the formula small, as if it were inline.
        margin = text.paragraph("", ParagraphFormat(SPACER, form.keep_with_next))
        beside = ParagraphFormat(
            form.style, form.keep_with_next, before=form.before, after=form.after, align="right"
        )
        # A long number reaches into the formula's cell rather than wrap.
        beside.left, beside.first = -EQUATION_MARGIN, ZERO
        cells = (margin, own, text.paragraph(piece.number, beside))
        return grid.row(map(grid.cell, cells, self._formula_columns))


def _share(upper: Line, lower: Line, gap: Length) -> None:
    if _is_boxed(lower):
        upper.set_after(min(upper.after, gap))
        lower.set_before(gap - upper.after)
    elif _is_boxed(upper):
        lower.set_before(min(lower.before, gap))
        upper.set_after(gap - lower.before)
    elif gap != max(upper.after, lower.before):
        upper.set_after(min(upper.after, gap))
        lower.set_before(gap)
