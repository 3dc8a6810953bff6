"""Text styles and the furniture of a sheet, fully resolved: writers only draw them.

Coordinates run from the top-left corner of the sheet, y down. Lines are centre lines.
"""

from typing import Literal, TypeAlias

from msgspec import Struct

from notegen.document.length import ZERO, Length

Align: TypeAlias = Literal["left", "center", "right", "justify"]

SINGLE_LINE = 1.15
"""Word's single line pitch in Times New Roman, in font sizes. Every writer keeps to it."""


class TextStyle(Struct, frozen=True):
    """A paragraph style. Between two blocks stands the larger of `after` and `before`, as in Word."""

    size: Length
    line_spacing: float = 1.0
    """In single lines: the pitch is `size * SINGLE_LINE * line_spacing`."""
    align: Align = "left"
    bold: bool = False
    italic: bool = False
    capitals: bool = False
    monospace: bool = False
    first_indent: Length = ZERO
    """From `left_indent`; negative for a hanging paragraph."""
    left_indent: Length = ZERO
    right_indent: Length = ZERO
    before: Length = ZERO
    after: Length = ZERO
    keep_with_next: bool = False

    @property
    def pitch(self) -> Length:
        return self.size * (SINGLE_LINE * self.line_spacing)


class Box(Struct, frozen=True):
    x: Length
    y: Length
    width: Length
    height: Length

    @property
    def right(self) -> Length:
        return self.x + self.width

    @property
    def bottom(self) -> Length:
        return self.y + self.height


class Rule(Struct, frozen=True):
    """A horizontal or vertical line, with x1 <= x2 and y1 <= y2."""

    x1: Length
    y1: Length
    x2: Length
    y2: Length
    weight: Length


class StampCell(Struct, frozen=True):
    """A cell of a title block. Its text is already wrapped and sized to fit, and is centred vertically."""

    box: Box
    size: Length
    lines: tuple[str, ...] = ()
    align: Literal["left", "center"] = "center"
    """Left-aligned text starts `CELL_INSET` from the cell's edge."""
    italic: bool = True
    rotation: Literal[0, 90, 270] = 0
    """Degrees anticlockwise; `box` is the cell as it lies on the sheet."""
    counter: Literal["sheet", "sheets"] | None = None
    """Print this sheet's number, or the total, in place of `lines`."""


CELL_INSET = Length.from_mm(0.6)


class Stamp(Struct, frozen=True):
    """A title block or the left-margin columns. The cells tile the box; the frame draws its own edges."""

    box: Box
    rules: tuple[Rule, ...]
    cells: tuple[StampCell, ...]


class Frame(Struct, frozen=True):
    box: Box
    weight: Length


class PageStyle(Struct, frozen=True):
    name: str
    """Unique within a document; lower-case Latin letters, digits and hyphens."""
    width: Length
    height: Length
    text: Box
    frame: Frame | None = None
    title_block: Stamp | None = None
    """At the frame's bottom right; along its left edge, rotated by 270°, on a turned sheet."""
    side_columns: Stamp | None = None
    page_number: Literal["top-right", "top-center", "bottom-right", "bottom-center"] | None = None
    """A bare number in the middle of that margin, in the style `page-number`."""
