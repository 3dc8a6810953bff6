"""The document tree: the one place where readers and writers meet.

Nodes are built unnumbered, then the numbering and typesetting passes fill in the fields marked so. Writers
see only a finished tree. `style` fields name entries of `Document.styles`. An `anchor` is unique in the
document and matches `[a-z][a-z0-9-]{0,35}`, so that it is a valid label and bookmark in every format.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, TypeAlias

from msgspec import Struct, field

from notegen.diagnostics import Span
from notegen.document.length import ZERO, Length
from notegen.document.math import MathNode, Row
from notegen.document.page import Align, PageStyle, TextStyle


class Label(Struct, frozen=True):
    """The name by which authors refer to something, such as `fig:rotor`.

    `scope` is the chain of `use` aliases that it was typed under, so each use of a method has its own.
    """

    name: str
    scope: tuple[str, ...] = ()
    span: Span | None = None


class Numbering(Struct, frozen=True):
    """The number of a formula, figure, table or listing: `4.12` is part `4`, ordinal 12."""

    ordinal: int
    part: str = ""
    """The chapter's number or the appendix's letter; empty when numbered through the note."""
    part_anchor: str = ""
    """The anchor of that chapter's or appendix's heading."""

    @property
    def text(self) -> str:
        return f"{self.part}.{self.ordinal}" if self.part else str(self.ordinal)


# Inline content


class Text(Struct):
    """Literal text: no character in it is markup. U+00A0 is a no-break space."""

    text: str
    span: Span | None = None
    """Where an author typed it; None for generated text."""


class Styled(Struct):
    kind: Literal["italic", "bold", "underline", "subscript", "superscript"]
    content: list[Inline]


class Code(Struct):
    text: str


class InlineMath(Struct):
    node: MathNode
    span: Span | None = None


class Link(Struct):
    url: str
    content: list[Inline]


class LineBreak(Struct):
    pass


class Reference(Struct):
    """The bare number of its target: `4.12`, `Б`, or `7` for a source. Brackets are text around it."""

    label: Label
    text: str = ""
    """Filled by numbering, like the two fields below."""
    anchor: str = ""
    kind: Literal["heading", "appendix", "equation", "figure", "table", "listing", "source"] = "heading"


class Citation(Struct):
    """`[@a; @b, с. 12]`. Numbering fills `content` with text and references: `[3; 7, с. 12]`."""

    sources: list[tuple[Label, str]]
    content: list[Inline] = field(default_factory=list)


class Footnote(Struct):
    content: list[Inline]


class PageCount(Struct):
    """The total number of sheets, which only the writer knows."""


Inline: TypeAlias = (
    Text | Styled | Code | InlineMath | Link | LineBreak | Reference | Citation | Footnote | PageCount
)


# Blocks


class Paragraph(Struct):
    content: list[Inline]
    style: str = "body"
    keep_with_next: bool = False
    """Set on a lead-in, on top of what the style says."""
    span: Span | None = None


class Heading(Struct):
    """Prints as `prefix + number + suffix`, a space (a new line if `stacked`), then the content.

    A `status` such as «(довідковий)» has a line of its own between the two, and is never bold.
    """

    level: int
    content: list[Inline]
    kind: Literal["numbered", "unnumbered", "appendix"] = "numbered"
    """`appendix` is the head of an appendix; headings inside one are `numbered`: А.1."""
    status: str = ""
    listed: bool = True
    """Whether the contents name it."""
    label: Label | None = None
    span: Span | None = None
    number: str = ""
    """Filled by numbering, like all the fields below."""
    prefix: str = ""
    suffix: str = ""
    stacked: bool = False
    style: str = ""
    anchor: str = ""
    gap: Length | None = None
    """Set by typesetting under another heading: the space between the two, in place of their styles'."""


class Equation(Struct):
    """A displayed formula, centred, in the style `equation`; its closing mark is part of the math.

    It arrives as one line; typesetting breaks it to fit `EQUATION_MARGIN` from both sides of the text.
    The number stands in round brackets, flush right, level with the last line.
    """

    lines: list[Row]
    numbered: bool = True
    follows_equation: bool = False
    """Directly after another formula: leave `EQUATION_GAP` between them, not the style's space."""
    label: Label | None = None
    span: Span | None = None
    number: Numbering | None = None
    """Filled by numbering, like `anchor`; stays None when the layout leaves this formula unnumbered."""
    anchor: str = ""
    keep_with_next: bool = False
    """Set by typesetting before a legend."""


EQUATION_MARGIN = Length.from_mm(15)
EQUATION_GAP = Length.from_mm(4)
"""Also the space between the lines of one broken formula."""


class Legend(Struct):
    """«де» and the symbols, one to a paragraph in the style `legend`.

    `intro` hangs in the first paragraph's indent, so all the symbols start at `left_indent`.
    An item is complete: symbol, dash, meaning, unit and closing mark.
    """

    intro: str
    items: list[list[Inline]]


class ListItem(Struct):
    marker: str
    """As printed: `–`, `а)`, `1)`, `1.`"""
    blocks: list[Block]
    """A paragraph first; the marker and a space stand at the start of its first line."""
    label: Label | None = None
    anchor: str = ""
    """Set on an entry of a list of sources."""


class ItemList(Struct):
    """Its paragraphs carry the styles `list-1` to `list-3`, or `source`, which hold the indents."""

    kind: Literal["dash", "letters", "numbers", "sources"]
    items: list[ListItem]
    span: Span | None = None


class Caption(Struct):
    """Prints as `prefix + number + separator + content` in the style `<kind>-caption`.

    When `stacked`, the prefix and number are a paragraph of their own above it, in the style `<kind>-label`.
    """

    content: list[Inline]
    label: Label | None = None
    span: Span | None = None
    number: Numbering | None = None
    """Filled by numbering, like all the fields below."""
    prefix: str = ""
    separator: str = ""
    stacked: bool = False
    anchor: str = ""


class Image(Struct, frozen=True):
    data: bytes
    format: Literal["png", "jpeg", "svg", "pdf"]
    width: Length
    height: Length


Sheet: TypeAlias = Literal["portrait", "turned", "a3"]


class Figure(Struct):
    """Image, part legend and caption, kept on one page. It stays where it stands and never floats."""

    image: Image
    """In a paragraph of the style `figure`. Typesetting shrinks it to fit the page."""
    caption: Caption | None
    legend: list[Inline] = field(default_factory=list)
    """«1 – вал; 2 – колесо», in the style `figure-legend`, above the caption."""
    sheet: Sheet = "portrait"
    category: Literal["figure", "scheme", "graph"] = "figure"
    """What the abstract counts it as."""
    span: Span | None = None


Side: TypeAlias = Literal["top", "right", "bottom", "left"]
ALL_SIDES: frozenset[Side] = frozenset(("top", "right", "bottom", "left"))


class Cell(Struct):
    """As in HTML, a row lists only the cells that start in it."""

    paragraphs: list[Paragraph]
    align: Align | None = None
    """Overrides the paragraphs' styles."""
    vertical: Literal["top", "center", "bottom"] = "center"
    columns: int = 1
    rows: int = 1
    borders: frozenset[Side] = ALL_SIDES
    """A line is drawn when either of the two cells beside it asks for it."""


class Table(Struct):
    """A captioned table, or the grid of a front-matter form. Rows never split; the head repeats."""

    head: list[list[Cell]]
    body: list[list[Cell]]
    caption: Caption | None = None
    widths: list[Length] = field(default_factory=list)
    """One for each column, padding included; typesetting fills it when empty. The table is centred."""
    row_height: Length = ZERO
    """The least height of a row."""
    padding: Length = field(default=Length.from_mm(1.5))
    """Left and right of a cell's text; a third of it goes above and below."""
    after: Length = ZERO
    """Space below the table."""
    continuation: str = ""
    """«Продовження таблиці », which with the number heads each later page, in `table-continuation`."""
    sheet: Sheet | None = None
    """None leaves the choice to typesetting, which turns a table that cannot fit upright."""
    span: Span | None = None


TABLE_RULE = Length.from_pt(0.5)


class Listing(Struct):
    """Program text in the style `code`; its lines are already wrapped. The caption is above it."""

    lines: list[str]
    caption: Caption | None = None
    span: Span | None = None


class ContentsEntry(Struct):
    """In the style `contents-<level>`, with a dotted leader to the page of `anchor`."""

    level: int
    content: list[Inline]
    """The whole line, number included."""
    anchor: str


class Contents(Struct):
    entries: list[ContentsEntry] = field(default_factory=list)
    depth: int = 3


class Space(Struct):
    """Vertical space on a form; it stays at the top of a page too."""

    height: Length


class PageBreak(Struct):
    pass


Block: TypeAlias = (
    Paragraph
    | Heading
    | Equation
    | Legend
    | ItemList
    | Figure
    | Table
    | Listing
    | Contents
    | Space
    | PageBreak
)


class Section(Struct):
    """Blocks that start a new sheet. The two page styles differ at most in furniture and text height."""

    first_page: PageStyle
    later_pages: PageStyle
    blocks: list[Block]
    role: str = "chapter"
    """Which element of the note it is: `title`, `abstract`, `contents`, `chapter`, `appendix` and so on."""
    language: str = ""
    """Set when it differs from the note's, as on an English title page."""


class Document(Struct):
    title: str
    author: str
    language: str
    """An ISO 639-1 code."""
    font: str
    styles: Mapping[str, TextStyle]
    sections: list[Section]
    footnote_suffix: str = ")"
    """After a footnote's number. Footnotes restart on each page and use the style `footnote`."""


class Pagination(Struct, frozen=True):
    """Where a layout engine put things."""

    total: int
    pages: Mapping[str, int]
    """The sheet of each heading's anchor, counted from 1."""
