"""The furniture of a sheet, and the call that opens a section."""

from collections.abc import Iterator

from notegen.document import tree as t
from notegen.document.length import ZERO
from notegen.document.page import Box, PageStyle, Stamp, StampCell
from notegen.writers.typst.syntax import Code, array, call, flag, joined, length, record, string

_COUNTERS = {"sheet": "number", "sheets": "sheet-count"}


def section_call(section: t.Section, number: int, language: str, body: Code) -> Code:
    first, later = section.first_page, section.later_pages
    x, y, width, height = _box(later.text)
    return call(
        "section",
        f"<Section{number}>",
        length(later.width),
        length(later.height),
        record(x=x, y=y, width=width, height=height),
        call("furniture.at", string(first.name)),
        call("furniture.at", string(later.name)),
        string(section.language or language),
        length(max(ZERO, later.text.bottom - first.text.bottom)),
        body,
    )


def furniture(page: PageStyle) -> Code:
    """A function of the sheet's number. To find the number itself, a cell would need one more layout pass."""
    fixed, numbered = (joined(drawings, "\n    ") for drawings in (_fixed(page), _numbered(page)))
    return f"{{let fixed = {fixed}; number => {{fixed; {numbered}}}}}"


def _stamps(page: PageStyle) -> list[Stamp]:
    return [stamp for stamp in (page.title_block, page.side_columns) if stamp]


def _fixed(page: PageStyle) -> Iterator[Code]:
    if page.frame:
        yield call("frame", *_box(page.frame.box), length(page.frame.weight))
    for stamp in _stamps(page):
        for rule in stamp.rules:
            yield call("rule", *map(length, (rule.x1, rule.y1, rule.x2, rule.y2, rule.weight)))
        yield from (_cell(cell) for cell in stamp.cells if cell.lines and not cell.counter)


def _numbered(page: PageStyle) -> Iterator[Code]:
    yield from (_cell(cell) for stamp in _stamps(page) for cell in stamp.cells if cell.counter)
    if page.page_number:
        edge, side = page.page_number.split("-")
        top, bottom = (ZERO, page.text.y) if edge == "top" else (page.text.bottom, page.height)
        box = Box(page.text.x, top, page.text.width, bottom - top)
        yield call("page-number", *_box(box), string(side), "number")


def _cell(cell: StampCell) -> Code:
    return call(
        "stamp-cell",
        *_box(cell.box),
        array([_COUNTERS[cell.counter]] if cell.counter else map(string, cell.lines)),
        size=length(cell.size),
        italic=flag(cell.italic),
        centred=flag(cell.align == "center"),
        turn=f"{cell.rotation}deg",
    )


def _box(box: Box) -> list[Code]:
    return [length(side) for side in (box.x, box.y, box.width, box.height)]
