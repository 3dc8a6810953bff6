"""The page styles of a note: text area, frame and title block of each kind of sheet."""

from collections.abc import Callable
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from notegen.diagnostics import Report
from notegen.document.layout.credits import Credits, read_credits
from notegen.document.layout.model import Layout, Sheets
from notegen.document.layout.settings import read_length
from notegen.document.layout.stamps import TitleBlocks
from notegen.document.length import ZERO, Length
from notegen.document.page import Box, PageStyle, Rule, Stamp
from notegen.project.loader import Project
from notegen.project.model import Field

_A4_WIDTH = Length.from_mm(210)
_A4_HEIGHT = Length.from_mm(297)
_BOTTOM_MARGIN = Length.from_mm(20)
_ABOVE_BLOCK = Length.from_mm(10)
_LEAST_MARGIN_MM = 5
_MOST_MARGIN_MM = 60
_CLEARANCE_MM = 1
_CLOCKWISE: dict[int, Literal[0, 90, 270]] = {0: 270, 90: 0}


class Pages(Struct, frozen=True):
    title: PageStyle
    """No title block and no number."""
    front: PageStyle
    """For what stands between the title page and the contents."""
    first: PageStyle
    """With form 2."""
    body: Sheets


def body_sheets(project: Project, layout: Layout, report: Report) -> Sheets:
    return page_styles(layout, read_credits(project.note, report), report).body


def page_styles(layout: Layout, credits: Credits, report: Report) -> Pages:
    blocks = TitleBlocks(layout, credits, report) if layout.settings.frame else None
    place = layout.settings.page_number
    if place == "auto":
        place = "none" if blocks else "top-right"
    portrait = PageStyle(
        "portrait",
        _A4_WIDTH,
        _A4_HEIGHT,
        _text_area(layout, blocks),
        page_number=None if place == "none" else place,
    )
    front = first = portrait
    if blocks:
        portrait = replace(
            portrait, frame=blocks.frame, title_block=blocks.form2a, side_columns=blocks.side_columns
        )
        front = _with_block(portrait, "front", None, blocks.frame.box.bottom - blocks.form2a.box.y)
        first = _with_block(portrait, "first", blocks.form2, blocks.form2.box.y - blocks.form2a.box.y)
    chapter_start = first if layout.settings.stamp.form2_on_chapters else portrait
    body = Sheets(chapter_start, portrait, _turned(portrait), _a3(portrait))
    return Pages(replace(front, name="title", page_number=None), front, first, body)


def _text_area(layout: Layout, blocks: TitleBlocks | None) -> Box:
    def margin(typed: Field, taken: Length) -> Length:
        return read_length(typed, max(taken.mm + _CLEARANCE_MM, _LEAST_MARGIN_MM), _MOST_MARGIN_MM)

    typed = layout.settings.margins
    frame = blocks.frame.box if blocks else Box(ZERO, ZERO, _A4_WIDTH, _A4_HEIGHT)
    foot = _A4_HEIGHT - blocks.form2a.box.y if blocks else ZERO
    left, right = margin(typed.left, frame.x), margin(typed.right, _A4_WIDTH - frame.right)
    top = margin(typed.top, frame.y)
    usual_bottom = foot + _ABOVE_BLOCK if blocks else _BOTTOM_MARGIN
    bottom = margin(typed.bottom, foot) if typed.bottom else usual_bottom
    return Box(left, top, _A4_WIDTH - left - right, _A4_HEIGHT - top - bottom)


def _with_block(page: PageStyle, name: str, block: Stamp | None, gained: Length) -> PageStyle:
    return replace(
        page, name=name, title_block=block, text=replace(page.text, height=page.text.height + gained)
    )


def _turned(page: PageStyle) -> PageStyle:
    """The upright sheet turned clockwise, as a reader turns it: the binding is at the top."""

    def turn(box: Box) -> Box:
        return Box(_A4_HEIGHT - box.bottom, box.x, box.height, box.width)

    def turn_stamp(stamp: Stamp) -> Stamp:
        moved = _moved(stamp, turn)
        return replace(moved, cells=tuple(replace(c, rotation=_CLOCKWISE[c.rotation]) for c in moved.cells))

    return replace(
        page,
        name="turned",
        width=page.height,
        height=page.width,
        text=turn(page.text),
        frame=page.frame and replace(page.frame, box=turn(page.frame.box)),
        title_block=page.title_block and turn_stamp(page.title_block),
        side_columns=page.side_columns and turn_stamp(page.side_columns),
    )


def _a3(page: PageStyle) -> PageStyle:
    def widen(box: Box) -> Box:
        return replace(box, width=box.width + _A4_WIDTH)

    block = page.title_block
    if block:
        # Away from the frame, the block needs a left edge of its own.
        edge = Rule(
            block.box.x, block.box.y, block.box.x, block.box.bottom, page.frame.weight if page.frame else ZERO
        )
        block = _moved(
            replace(block, rules=(*block.rules, edge)), lambda box: replace(box, x=box.x + _A4_WIDTH)
        )
    return replace(
        page,
        name="a3",
        width=page.width + _A4_WIDTH,
        text=widen(page.text),
        frame=page.frame and replace(page.frame, box=widen(page.frame.box)),
        title_block=block,
    )


def _moved(stamp: Stamp, move: Callable[[Box], Box]) -> Stamp:
    def move_rule(rule: Rule) -> Rule:
        box = move(Box(rule.x1, rule.y1, rule.x2 - rule.x1, rule.y2 - rule.y1))
        return Rule(box.x, box.y, box.right, box.bottom, rule.weight)

    cells = tuple(replace(cell, box=move(cell.box)) for cell in stamp.cells)
    return Stamp(move(stamp.box), tuple(map(move_rule, stamp.rules)), cells)
