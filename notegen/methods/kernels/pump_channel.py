"""Drawings of an impeller's meridional channel: x runs across and r up."""

import numpy as np

from notegen.calc.kernels import drawing
from notegen.figures.canvas import Canvas
from notegen.figures.drafting import Draft, Spot, around, to_scale
from notegen.figures.geometry import Point, degrees_of, heading
from notegen.methods.kernels.pump_surfaces import LETTERS, Lengths, Numbers, rows, traced

_ROW_MM = 8
_TICK_MM = 1.2
_LEAST_NUMBERED_MM = 5


def _points(x: Numbers, r: Numbers, k: int) -> Numbers:
    """By streamline, then by normal."""
    return np.stack([rows(x, k), rows(r, k)], axis=-1)


def _walls(canvas: Canvas, lines: Numbers, lowest: float, height_mm: float) -> Draft:
    x, r = lines[..., 0], lines[..., 1]
    draft = to_scale(canvas, (x.min(), x.max()), (lowest, r.max()), 110, height_mm)
    draft.line(lines[0])
    draft.line(lines[-1])
    for end in (0, -1):
        draft.line(lines[[0, -1], end], "thin")
    return draft


def _lettered(canvas: Canvas, lines: Numbers) -> Draft:
    draft = _walls(canvas, lines, lines[..., 1].min(), 100)
    for line in lines[1:-1]:
        draft.line(line, "thin")
    for letter, line in zip(LETTERS, lines, strict=False):
        draft.label(canvas.symbol(letter), around(tuple(line[0]), (180, 135, 225)))
    return draft


def _number_beyond(draft: Draft, number: int, inner: Point, outer: Point) -> None:
    """On the continuation of the line between two points."""
    side = degrees_of(draft.paper(outer) - draft.paper(inner))
    draft.label(str(number), around(outer, (side, side + 35, side - 35)))


def _half_diameter(draft: Draft, name: str, at: Point, offset_mm: float) -> None:
    """In a half view the dimension line has one arrow and breaks off past the axis."""
    top = draft.paper((0, at[1])) - offset_mm
    foot = complex(top.real, draft.paper((0, 0)).imag - 4)
    draft.stroke([draft.paper(at), top - 1.5], "thin")
    draft.vector(draft.point(foot), draft.point(top), style="thin")
    text = draft.canvas.value(name, 2 * at[1], "mm")
    above_axis = foot + 4j
    spots = [Spot(draft.point(above_axis + (top - above_axis) * s), 180, 0.7, 90) for s in (0.5, 0.7, 0.3)]
    draft.label(text, [*spots, Spot(draft.point(foot), 270, 1, 90)])


@drawing
def section(
    canvas: Canvas,
    x: Lengths,
    r: Lengths,
    k: int,
    middle_x: Lengths,
    middle_r: Lengths,
    normals_x: Lengths,
    normals_r: Lengths,
    widths: Lengths,
) -> None:
    lines, ends = _points(x, r, k), _points(normals_x, normals_r, k)
    draft = _walls(canvas, lines, 0, 110)
    draft.line(_points(middle_x, middle_r, k)[0], "centre")
    for number, (shroud, hub, width) in enumerate(zip(ends[0], ends[-1], widths, strict=True), start=1):
        centre = tuple((shroud + hub) / 2)
        draft.circle(centre, width / 2, "thin")
        draft.line([centre, hub], "thin")
        _number_beyond(draft, number, centre, tuple(hub))
    origin = draft.paper((0, 0))
    clear, above = (abs(draft.paper((width / 2, 0)) - origin) + 4 for width in widths[[0, -1]])
    draft.stroke([origin - clear - 2 * _ROW_MM - 5, draft.paper((x.max(), 0)) + 5], "centre")
    for row, (name, at) in enumerate((("d_вт", lines[-1, 0]), ("D_0", lines[0, 0]), ("D_2", lines[0, -1]))):
        _half_diameter(draft, name, tuple(at), clear + row * _ROW_MM)
    draft.dimension(tuple(lines[0, -1]), tuple(lines[-1, -1]), canvas.value("b_2", widths[-1], "mm"), above)


@drawing
def streamlines(
    canvas: Canvas, x: Lengths, r: Lengths, k: int, normals_x: Lengths, normals_r: Lengths
) -> None:
    draft, ends = _lettered(canvas, _points(x, r, k)), _points(normals_x, normals_r, k)
    for number, (shroud, hub) in enumerate(zip(ends[0], ends[-1], strict=True), start=1):
        draft.line([shroud, hub], "thin")
        _number_beyond(draft, number, tuple(shroud), tuple(hub))


@drawing
def division(
    canvas: Canvas, x: Lengths, r: Lengths, k: int, bladed_x: Lengths, bladed_r: Lengths, density: float
) -> None:
    draft = _lettered(canvas, _points(x, r, k))
    draft.line(_points(bladed_x, bladed_r, k)[[0, -1], 0], "heavy")
    for index, (line, bladed) in enumerate(zip(traced(x, r, k), traced(bladed_x, bladed_r, k), strict=True)):
        path = np.array([draft.paper(point) for point in zip(line.x, line.r, strict=True)])
        parallels = line.parallels(density, bladed.conformal[-1] + 1 / density)
        places = np.interp(parallels, line.conformal, path)
        tangents = np.interp(parallels, line.conformal, np.gradient(path))
        numbered = complex(np.inf)
        for number, (place, tangent) in enumerate(zip(places, tangents, strict=True)):
            outwards = _TICK_MM * heading(degrees_of(tangent) + (90 if index else -90))
            draft.stroke([place - outwards, place + outwards])
            if index in (0, k) and abs(place - numbered) > _LEAST_NUMBERED_MM:
                _number_beyond(draft, number, draft.point(place), draft.point(place + outwards))
                numbered = place
