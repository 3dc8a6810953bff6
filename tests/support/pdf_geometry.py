"""Measures a pdfplumber page, in mm from its top-left corner, against the standard's title blocks."""

import json
from pathlib import Path
from typing import NamedTuple

MM = 25.4 / 72
REFERENCE = json.loads((Path(__file__).parents[1] / "data" / "title-blocks.json").read_text(encoding="utf-8"))
_THICKEST_LINE = 1.5
_SLANT = 0.05


class Segment(NamedTuple):
    horizontal: bool
    level: float
    """Its y if horizontal, else its x."""
    start: float
    end: float


def segments(page):
    """Every horizontal or vertical stroke: lines, thin bars, and the edges of outlined shapes."""
    found = []
    for shape in (*page.lines, *page.rects, *page.curves):
        left, top, right, bottom = (shape[side] * MM for side in ("x0", "top", "x1", "bottom"))
        width, height = right - left, bottom - top
        if min(width, height) <= _THICKEST_LINE:
            if width >= height:
                found.append(Segment(True, (top + bottom) / 2, left, right))
            else:
                found.append(Segment(False, (left + right) / 2, top, bottom))
        elif shape["stroke"]:
            found += _path_segments(shape["path"])
    return found


def _path_segments(path):
    origin = here = None
    for operator, *points in path:
        there = (points[-1][0] * MM, points[-1][1] * MM) if points else origin
        if operator == "m":
            origin = there
        elif operator in "lh":
            yield from _straight(*here, *there)
        here = there


def _straight(x1, y1, x2, y2):
    if abs(y1 - y2) <= _SLANT:
        yield Segment(True, y1, min(x1, x2), max(x1, x2))
    elif abs(x1 - x2) <= _SLANT:
        yield Segment(False, x1, min(y1, y2), max(y1, y2))


def reference_lines(page, part_names):
    """The parts' lines as they lie on this sheet: A4 upright, A4 turned clockwise, or A3."""
    width, height = page.width * MM, page.height * MM
    turned = width > height and height < REFERENCE["sheet"]["h"] - 1
    extra = 0 if turned else round(width) - REFERENCE["sheet"]["w"]
    left_edge = REFERENCE["frame"]["box"]["x"]
    for name in part_names:
        for line in REFERENCE[name]["lines"]:
            ends = []
            for x, y in ((line["x1"], line["y1"]), (line["x2"], line["y2"])):
                stays = name == "side_columns" or (name == "frame" and x == left_edge)
                ends += (REFERENCE["sheet"]["h"] - y, x) if turned else (x if stays else x + extra, y)
            yield from _straight(*ends)


def missing_lines(page, part_names, tolerance=0.5):
    """The lines of `frame`, `form2`, `form2a` or `side_columns` that the page does not draw in full."""
    drawn = sorted(segments(page), key=lambda segment: segment.start)
    return [line for line in reference_lines(page, part_names) if not _is_covered(line, drawn, tolerance)]


def _is_covered(line, drawn, tolerance):
    reached = line.start
    for segment in drawn:
        in_line = segment.horizontal == line.horizontal and abs(segment.level - line.level) <= tolerance
        if in_line and segment.start <= reached + tolerance:
            reached = max(reached, segment.end)
    return reached >= line.end - tolerance


def _letters(page):
    """Each letter with its box, less the empty margins above and below that a font's box has."""
    for letter in page.chars:
        if letter["text"].strip():
            left, top, right, bottom = (letter[side] * MM for side in ("x0", "top", "x1", "bottom"))
            a, b, _, _, x, y = letter["matrix"]
            if abs(a) >= abs(b):
                baseline = (page.height - y) * MM
                yield letter["text"], left, baseline - 0.65 * (bottom - top), right, baseline
            else:
                baseline = x * MM
                ascent = baseline + 0.65 * (right - left) * (-1 if b > 0 else 1)
                yield letter["text"], min(baseline, ascent), top, max(baseline, ascent), bottom


def text_crossing_lines(page, part_names=None):
    """The letters that a line runs through, as (letter, x, y).

    Only the named parts' lines count. By default, those of every part that the page draws.
    """
    if part_names is None:
        parts = ("frame", "form2", "form2a", "side_columns")
        part_names = [name for name in parts if not missing_lines(page, [name])]
    lines = list(reference_lines(page, part_names))
    return [
        (text, round(left, 1), round(bottom, 1))
        for text, left, top, right, bottom in _letters(page)
        if any(
            top < line.level < bottom and line.start < right and left < line.end
            if line.horizontal
            else left < line.level < right and line.start < bottom and top < line.end
            for line in lines
        )
    ]


def text_outside(page, box, ignoring=(), tolerance=0.5):
    """The letters, as (letter, x, y), that lie neither in `box` nor in one of the boxes `ignoring`.

    A box is a `notegen.document.page.Box`, or (left, top, right, bottom) in mm.
    """
    boxes = [
        area if isinstance(area, tuple) else (area.x.mm, area.y.mm, area.right.mm, area.bottom.mm)
        for area in (box, *ignoring)
    ]
    return [
        (text, round(left, 1), round(bottom, 1))
        for text, left, top, right, bottom in _letters(page)
        if not any(max(x1 - left, y1 - top, right - x2, bottom - y2) <= tolerance for x1, y1, x2, y2 in boxes)
    ]
