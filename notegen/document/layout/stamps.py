"""Title blocks: the grids of title-blocks.yaml, filled with text that fits its cells."""

import re
from collections.abc import Iterator
from itertools import pairwise, product
from typing import Literal

import pydantic

from notegen.diagnostics import Report, error
from notegen.document.layout.credits import Credits
from notegen.document.layout.folders import holder
from notegen.document.layout.model import Layout
from notegen.document.length import Length
from notegen.document.measure import text_width, wrap
from notegen.document.page import CELL_INSET, SINGLE_LINE, Box, Frame, Rule, Stamp, StampCell
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.schema import Schema, validate
from notegen.spelling import suggest

_FILE = "title-blocks.yaml"
_LABEL = "stamp_"
_COUNTERS: dict[str, Literal["sheet", "sheets"]] = {"=sheet": "sheet", "=sheets": "sheets"}
_SMALLEST_PT = 5.0
_STEP_PT = 0.5
_ONE_LINE_PT = 12.0
"""Larger lettering shrinks to this size before it takes a second line."""
_MOST_LINES = 20


class _Lines(Schema):
    x: Field
    y: Field


class _Grid(_Lines):
    thin: Field | None = None
    cells: Field | None = None
    size: float = pydantic.Field(default=9, ge=_SMALLEST_PT, le=36)
    align: Literal["left", "center"] = "center"
    upwards: bool = False


class _Blocks(Schema):
    frame: _Lines
    form2: tuple[_Grid, ...] = pydantic.Field(min_length=1)
    form2a: tuple[_Grid, ...] = pydantic.Field(min_length=1)
    side_columns: tuple[_Grid, ...] = pydantic.Field(min_length=1)


class TitleBlocks:
    """The furniture of an upright A4 sheet."""

    def __init__(self, layout: Layout, credits: Credits, report: Report) -> None:
        self._settings = layout.settings.stamp
        self._report = report
        self._font = layout.font
        self._values = {f"={name}": parts for name, parts in credits.cell_values(layout).items()}
        self._labels = {
            key.removeprefix(_LABEL): word
            for key, word in layout.language.words.items()
            if key.startswith(_LABEL)
        }
        blocks = validate(holder(layout.folders, _FILE).yaml(_FILE, report), _Blocks)
        xs, ys = _edges(blocks.frame.x), _edges(blocks.frame.y)
        self.frame = Frame(_box(xs[0], ys[0], xs[-1], ys[-1]), Length.from_mm(self._settings.thick))
        self.form2 = self._stamp(blocks.form2)
        self.form2a = self._stamp(blocks.form2a)
        self.side_columns = self._stamp(blocks.side_columns) if self._settings.side_columns else None

    def _stamp(self, grids: tuple[_Grid, ...]) -> Stamp:
        cells = tuple(cell for grid in grids for cell in self._cells(grid))
        xs = [edge for grid in grids for edge in _edges(grid.x)]
        ys = [edge for grid in grids for edge in _edges(grid.y)]
        return Stamp(_box(min(xs), min(ys), max(xs), max(ys)), tuple(self._rules(grids)), cells)

    def _rules(self, grids: tuple[_Grid, ...]) -> Iterator[Rule]:
        """Lines that meet end to end are one rule; the frame draws those that lie on it."""
        stretches: list[tuple[bool, float, float, float, float]] = []
        for grid in grids:
            xs, ys, thin = _edges(grid.x), _edges(grid.y), _numbers(grid.thin) if grid.thin else []
            thick = self._settings.thick
            stretches += [(True, y, self._settings.thin if y in thin else thick, xs[0], xs[-1]) for y in ys]
            stretches += [(False, x, thick, ys[0], ys[-1]) for x in xs]
        joined: list[tuple[bool, float, float, float, float]] = []
        for stretch in sorted(stretches):
            if joined and joined[-1][:3] == stretch[:3] and stretch[3] <= joined[-1][4]:
                joined[-1] = (*joined[-1][:4], max(joined[-1][4], stretch[4]))
            else:
                joined.append(stretch)
        frame = self.frame.box
        for level, place, weight, start, end in joined:
            sides = (frame.y, frame.bottom) if level else (frame.x, frame.right)
            low, high = (frame.x, frame.right) if level else (frame.y, frame.bottom)
            if Length(place) not in sides or start < low.mm or end > high.mm:
                ends = (start, place, end, place) if level else (place, start, place, end)
                yield Rule(*map(Length.from_mm, (*ends, weight)))

    def _cells(self, grid: _Grid) -> Iterator[StampCell]:
        boxes = [
            _box(left, top, right, bottom)
            for (top, bottom), (left, right) in product(pairwise(_edges(grid.y)), pairwise(_edges(grid.x)))
        ]
        names = grid.cells.text.split() if grid.cells else ["."] * len(boxes)
        place = (grid.cells or grid.x).span
        if len(names) != len(boxes):
            raise error(Message("layout.cell-count", given=len(names), count=len(boxes)), place)
        known = [".", *_COUNTERS, *self._values, *self._labels]
        for box, name in zip(boxes, names, strict=True):
            if name not in known:
                raise error(Message("layout.unknown-cell", name=name), place, *suggest(name, known))
            parts = [Field(self._labels[name], place)] if name in self._labels else self._values.get(name, [])
            size, lines = self._fitted(parts, box, grid)
            rotation: Literal[0, 90] = 90 if grid.upwards else 0
            yield StampCell(
                box, size, lines, grid.align, self._settings.italic, rotation, _COUNTERS.get(name)
            )

    def _fitted(self, parts: list[Field], box: Box, grid: _Grid) -> tuple[Length, tuple[str, ...]]:
        """The largest size at which the text fits; a word is broken or cut only at the smallest."""
        width, height = (box.height, box.width) if grid.upwards else (box.width, box.height)
        width, height = width - CELL_INSET * 2, height - Length.from_mm(self._settings.thick)
        italic, font = self._settings.italic, self._font
        texts = [" ".join(line.split()) for part in parts for line in part.text.splitlines() if line.strip()]
        points = grid.size
        while True:
            size = Length.from_pt(points)
            room = 1 if points > _ONE_LINE_PT else max(1, int(height.mm / (size.mm * SINGLE_LINE)))
            lines = [line for text in texts for line in wrap(text, width, size, italic=italic, family=font)]
            words = (word for text in texts for word in re.split(r"(?<=-)| ", text))
            if len(lines) <= room and all(
                text_width(word, size, italic=italic, family=font) <= width for word in words
            ):
                return size, tuple(lines)
            if points - _STEP_PT < _SMALLEST_PT:
                break
            points -= _STEP_PT
        kept = [self._cut(line, width, size) for line in lines[:room]]
        if len(lines) > room:
            kept[-1] = self._cut(kept[-1] + "…", width, size)
        if kept != lines:
            self._report.warn(Message("layout.stamp-overflow"), parts[0].span)
        return size, tuple(kept)

    def _cut(self, line: str, width: Length, size: Length) -> str:
        line = line[: int(width.mm / size.mm * 10)]
        while (
            len(line) > 1 and text_width(line, size, italic=self._settings.italic, family=self._font) > width
        ):
            line = line[:-2] + "…"
        return line


def _numbers(field: Field) -> list[float]:
    words = field.text.replace(",", ".").split()
    if len(words) > _MOST_LINES or not all(re.fullmatch(r"[0-9]{1,3}(\.[0-9]+)?", word) for word in words):
        raise error(Message("layout.bad-lines"), field.span)
    return [float(word) for word in words]


def _edges(field: Field) -> list[float]:
    edges = _numbers(field)
    if len(edges) < 2 or any(after - before < 2 for before, after in pairwise(edges)):
        raise error(Message("layout.bad-lines"), field.span)
    return edges


def _box(left: float, top: float, right: float, bottom: float) -> Box:
    return Box(*map(Length.from_mm, (left, top, right - left, bottom - top)))
