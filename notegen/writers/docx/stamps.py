"""A title block, or the left-margin columns, as a table whose borders are its rules."""

from collections.abc import Iterable
from itertools import pairwise

from notegen.document.length import ZERO, Length
from notegen.document.page import CELL_INSET, Box, Stamp, StampCell
from notegen.document.tree import Side
from notegen.writers.docx.fields import sheet_count, sheet_number
from notegen.writers.docx.ooxml import grid, text
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.text import ParagraphFormat
from notegen.writers.docx.styles import SPACER, Styles

_TOLERANCE = 0.01


def stamp_table(stamp: Stamp, styles: Styles, *, indent: Length | None = None) -> Xml:
    """In line, `indent` from the text's left edge; without one, floating at its own place on the sheet."""
    boxes = [cell.box for cell in stamp.cells]
    columns = _edges(edge for box in boxes for edge in (box.x, box.right))
    levels = _edges(edge for box in boxes for edge in (box.y, box.bottom))
    rows = []
    for top, bottom in pairwise(levels):
        crossing = [cell for cell in stamp.cells if cell.box.y < (top + bottom) / 2 < cell.box.bottom]
        crossing.sort(key=lambda cell: cell.box.x)
        rows.append(
            grid.row(
                [_cell(stamp, cell, top, bottom, columns, styles) for cell in crossing],
                bottom - top,
                exact=True,
            )
        )
    widths = [right - left for left, right in pairwise(columns)]
    # LibreOffice starts a table in line at its left border's outer edge, and a floating one at the inner.
    shift = _weight_at(stamp, stamp.box.x, (levels[0] + levels[1]) / 2, level=False) / 2
    if indent is not None:
        return grid.table(rows, widths, indent=indent - shift)
    return grid.table(rows, widths, corner=(stamp.box.x + shift, stamp.box.y - sag(stamp)))


def sag(stamp: Stamp) -> Length:
    """A row's top border lies wholly inside the row, so a table is set higher by half the thickest."""
    return max((rule.weight for rule in stamp.rules), default=ZERO) / 2


def _same(one: Length, other: Length) -> bool:
    return abs(one.mm - other.mm) < _TOLERANCE


def _edges(edges: Iterable[Length]) -> list[Length]:
    return [Length.from_mm(edge) for edge in sorted({round(edge.mm, 2) for edge in edges})]


def _cell(
    stamp: Stamp, cell: StampCell, top: Length, bottom: Length, columns: list[Length], styles: Styles
) -> Xml:
    box = cell.box
    starts = _same(box.y, top)
    tall = not (starts and _same(box.bottom, bottom))
    return grid.cell(
        _lettering(cell, styles) if starts else text.paragraph("", ParagraphFormat(SPACER)),
        box.width,
        columns=sum(box.x.mm - _TOLERANCE < edge.mm < box.right.mm - _TOLERANCE for edge in columns),
        merge=("restart" if starts else "continue") if tall else None,
        borders=_borders(stamp, box),
        rotation=cell.rotation,
    )


def _borders(stamp: Stamp, box: Box) -> dict[Side, Length]:
    x, y = box.x + box.width / 2, box.y + box.height / 2
    middles: dict[Side, tuple[Length, Length]] = {
        "top": (x, box.y),
        "bottom": (x, box.bottom),
        "left": (box.x, y),
        "right": (box.right, y),
    }
    return {
        side: _weight_at(stamp, *point, level=side in ("top", "bottom")) for side, point in middles.items()
    }


def _weight_at(stamp: Stamp, x: Length, y: Length, *, level: bool) -> Length:
    """The weight of the horizontal (`level`) or vertical rule through a point."""
    weights = (
        rule.weight
        for rule in stamp.rules
        if _same(rule.y1, rule.y2) == level
        and rule.x1.mm - _TOLERANCE < x.mm < rule.x2.mm + _TOLERANCE
        and rule.y1.mm - _TOLERANCE < y.mm < rule.y2.mm + _TOLERANCE
    )
    return max(weights, default=ZERO)


def _lettering(cell: StampCell, styles: Styles) -> Xml:
    if cell.counter:
        content = sheet_number() if cell.counter == "sheet" else sheet_count()
    else:
        content = text.LINE_BREAK.join(map(text.run, cell.lines))
    inset = CELL_INSET if cell.align == "left" else None
    return text.paragraph(
        content, ParagraphFormat(styles.lettering(cell.size, cell.italic), align=cell.align, left=inset)
    )
