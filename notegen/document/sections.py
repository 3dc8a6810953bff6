"""Cuts the body into sections: runs of blocks that start a new sheet and share its style."""

from notegen.document import tree as t
from notegen.document.layout.model import Sheets

_ROLES = {"numbered": "chapter", "unnumbered": "element", "appendix": "appendix"}


def split_sections(body: list[t.Block], sheets: Sheets) -> list[t.Section]:
    """A turned or A3 section that opens with a level-1 heading has that heading's role, not `insert`."""
    sections: list[t.Section] = []
    current: t.Sheet | None = None
    for block, sheet in _with_sheets(body):
        if isinstance(block, t.Heading) and block.level == 1:
            sections.append(_section(_ROLES[block.kind], sheet, sheets))
        elif sheet != current:
            role = "insert" if sheet != "portrait" else "continued" if sections else "element"
            sections.append(_section(role, sheet, sheets))
        sections[-1].blocks.append(block)
        current = sheet
    for section in sections:
        while isinstance(section.blocks[-1], t.PageBreak):
            section.blocks.pop()
    return sections


def _with_sheets(body: list[t.Block]) -> list[tuple[t.Block, t.Sheet]]:
    """A heading lies on the sheet of what it heads. A page break stays with the block before it."""
    sheets: list[t.Sheet] = []
    following: t.Sheet = "portrait"
    for block in reversed(body):
        if not isinstance(block, t.Heading | t.PageBreak):
            following = (block.sheet if isinstance(block, t.Figure | t.Table) else None) or "portrait"
        sheets.append(following)
        if isinstance(block, t.Heading) and block.level == 1:
            following = "portrait"
    placed: list[tuple[t.Block, t.Sheet]] = []
    for block, sheet in zip(body, reversed(sheets), strict=True):
        if not isinstance(block, t.PageBreak):
            placed.append((block, sheet))
        elif placed and not isinstance(placed[-1][0], t.PageBreak):
            placed.append((block, placed[-1][1]))
    return placed


def _section(role: str, sheet: t.Sheet, sheets: Sheets) -> t.Section:
    page = {"portrait": sheets.portrait, "turned": sheets.turned, "a3": sheets.a3}[sheet]
    first = sheets.chapter_start if role == "chapter" and sheet == "portrait" else page
    return t.Section(first, page, [], role)
