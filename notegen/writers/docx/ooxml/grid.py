"""Tables of fixed layout."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from notegen.document.length import ZERO, Length
from notegen.document.tree import Side
from notegen.writers.docx.ooxml.markup import Xml, value, wrap

_SIDES: tuple[Side, ...] = ("top", "left", "bottom", "right")
_DIRECTIONS = {90: "btLr", 270: "tbRl"}


def _border(side: str, weight: Length) -> Xml:
    if not weight:
        return f'<w:{side} w:val="nil"/>'
    return f'<w:{side} w:val="single" w:sz="{round(weight.pt * 8)}" w:space="0" w:color="000000"/>'


def _width(tag: str, twips: int) -> Xml:
    return f'<w:{tag} w:w="{twips}" w:type="dxa"/>'


def all_borders(weight: Length) -> Xml:
    return wrap("w:tblBorders", "".join(_border(side, weight) for side in (*_SIDES, "insideH", "insideV")))


def cell_margins(beside: Length, above: Length) -> Xml:
    sides = zip(_SIDES, (above, beside, above, beside), strict=True)
    return wrap("w:tblCellMar", "".join(_width(side, margin.twips) for side, margin in sides))


def cell(
    paragraphs: Xml,
    width: Length,
    *,
    columns: int = 1,
    merge: Literal["restart", "continue"] | None = None,
    borders: Mapping[Side, Length] | None = None,
    vertical: Literal["top", "center", "bottom"] = "center",
    rotation: int = 0,
) -> Xml:
    """A border of zero weight is switched off; one that is not named is the table's."""
    lines = "".join(_border(side, borders[side]) for side in _SIDES if side in borders) if borders else ""
    return (
        f"<w:tc><w:tcPr>{_width('tcW', width.twips)}{value('w:gridSpan', columns if columns > 1 else None)}"
        f"{value('w:vMerge', merge)}{wrap('w:tcBorders', lines)}"
        f'{value("w:textDirection", _DIRECTIONS.get(rotation))}<w:vAlign w:val="{vertical}"/>'
        f"</w:tcPr>{paragraphs}</w:tc>"
    )


def row(cells: Iterable[Xml], height: Length = ZERO, *, exact: bool = False, repeated: bool = False) -> Xml:
    """A row that never splits over pages."""
    rule = "exact" if exact else "atLeast"
    size = f'<w:trHeight w:val="{height.twips}" w:hRule="{rule}"/>' if height else ""
    head = "<w:tblHeader/>" if repeated else ""
    return f"<w:tr><w:trPr><w:cantSplit/>{size}{head}</w:trPr>{''.join(cells)}</w:tr>"


def table(
    rows: Iterable[Xml],
    widths: Sequence[Length],
    *,
    style: str | None = None,
    padding: Length = ZERO,
    indent: Length | None = None,
    corner: tuple[Length, Length] | None = None,
) -> Xml:
    """Centred, unless it is `indent` from the margin or floats with its top left `corner` on the sheet."""
    if corner:
        position = (
            '<w:tblpPr w:leftFromText="0" w:rightFromText="0" w:vertAnchor="page" w:horzAnchor="page"'
            f' w:tblpX="{corner[0].twips}" w:tblpY="{corner[1].twips}"/><w:tblOverlap w:val="overlap"/>'
        )
        alignment = ""
    else:
        position = ""
        alignment = value("w:jc", "center") if indent is None else _width("tblInd", indent.twips)
    columns = "".join(f'<w:gridCol w:w="{width.twips}"/>' for width in widths)
    return (
        f"<w:tbl><w:tblPr>{value('w:tblStyle', style)}{position}"
        f'{_width("tblW", sum(width.twips for width in widths))}{alignment}<w:tblLayout w:type="fixed"/>'
        f"{cell_margins(padding, padding / 3)}</w:tblPr>"
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
