"""An impeller's blade on the conformal cylinder and in plan."""

import math

import numpy as np

from notegen.calc.kernels import drawing
from notegen.figures.canvas import THIN_PT, Canvas
from notegen.figures.drafting import Draft, around, to_scale
from notegen.figures.geometry import Point, heading
from notegen.methods.kernels.pump_surfaces import (
    LETTERS,
    Angle,
    Angles,
    Length,
    Lengths,
    Numbers,
    numerals,
    rows,
)

_NUMERAL_MM = 11
_NUMBER_MM = 5
_SIDE_MM = 16
"""The length of the sides of a marked angle."""
_FAINT = "0.5"


def _every(room_mm: float, step_mm: float) -> int:
    """Which of evenly spaced marks can be labelled."""
    return math.ceil(room_mm / step_mm)


def _edge_angle(draft: Draft, vertex: Point, level: float, blade: float, text: str) -> None:
    place = draft.paper(vertex)
    draft.stroke(
        [place + _SIDE_MM * heading(level), place, place + _SIDE_MM * heading(level - blade)], "thin"
    )
    draft.angle(vertex, level - blade, level, text, _SIDE_MM - 2)


@drawing
def conformal_diagram(
    canvas: Canvas, conformal: Numbers, meridians: Angles, inlet: Angles, outlet: Angle, density: float
) -> None:
    """In radii of the cylinder: the plan angle across and the conformal coordinate downwards."""
    lines, across = rows(conformal, len(inlet) - 1), np.radians(meridians)
    wrap = float(across[-1])
    parallels = np.arange(math.ceil(lines.max() * density) + 1.0) / density
    bottom = -float(parallels[-1])
    draft = to_scale(canvas, (0, wrap), (bottom, 0), 88, 95)
    scale = abs(draft.paper((1, 0)) - draft.paper((0, 0)))
    for number, depth in enumerate(parallels):
        draft.line([(0, -depth), (wrap, -depth)], "thin")
        if number % _every(_NUMBER_MM, scale / density) == 0:
            draft.label(str(number), around((0, -depth), (180, 225)))
    for number, (angle, numeral) in enumerate(zip(across, numerals(meridians), strict=True)):
        draft.line([(angle, 0), (angle, bottom)], "thin")
        if number % _every(_NUMERAL_MM, scale * across[1]) == 0:
            draft.label(numeral, around((angle, 0), (90,)))
    for letter, line in zip(LETTERS, lines, strict=False):
        draft.line(np.column_stack([np.linspace(0, wrap, len(line)), -line]))
        draft.label(canvas.symbol(letter), around((wrap, -line[-1]), (45, 0, 315)))
    _edge_angle(draft, (0, 0), 180, outlet, canvas.value("β_2", outlet, "deg"))
    last = canvas.value(f"β_1{LETTERS[len(inlet) - 1]}", inlet[-1], "deg")
    _edge_angle(draft, (wrap, -lines[-1, -1]), 0, inlet[-1], last)


def _polar(radius: Numbers | float, degrees: Numbers | float) -> Numbers:
    angle = np.radians(degrees)
    return np.stack([radius * np.cos(angle), radius * np.sin(angle)], axis=-1)


@drawing
def plan(
    canvas: Canvas, r: Lengths, k: int, meridians: Angles, blades: int, eye: Length, hub: Length
) -> None:
    lines, wrap = rows(r, k), float(meridians[-1])
    outer, start = float(lines[0, 0]), 90 - wrap / 2
    angles = start + np.linspace(0, wrap, lines.shape[1])
    draft = to_scale(canvas, (-outer, outer), (-outer, outer), 110, 110)
    for other in range(1, blades):
        shroud, back = (_polar(lines[side], angles + other * 360 / blades) for side in (0, -1))
        draft.axes.plot(
            *np.concatenate([shroud, back[::-1]]).T, "-", color=_FAINT, linewidth=THIN_PT, zorder=1
        )
    every = _every(_NUMERAL_MM, 55 * math.radians(meridians[1]))
    for number, (angle, numeral) in enumerate(zip(start + meridians, numerals(meridians), strict=True)):
        draft.line(_polar(np.array([hub / 2, outer]), angle), "thin")
        if number % every == 0:
            draft.label(numeral, around(tuple(_polar(outer, angle)), (angle,)))
    for index, line in enumerate(lines):
        draft.line(_polar(line, angles), "main" if index in (0, k) else "thin")
    draft.line(_polar(lines[[0, -1], -1], angles[-1]))
    for index, side in ((0, angles[-1] + 60), (k, angles[-1] + 180)):
        end = tuple(_polar(lines[index, -1], angles[-1]))
        draft.label(canvas.symbol(LETTERS[index]), around(end, [side + turn for turn in range(0, 360, 30)]))
    for row, (name, diameter) in enumerate((("d_вт", hub), ("D_0", eye), ("D_2", 2 * outer)), start=1):
        draft.circle((0, 0), diameter / 2, "main" if name == "D_2" else "thin")
        text = canvas.value(name, diameter, "mm")
        draft.dimension((-diameter / 2, 0), (diameter / 2, 0), text, -55 - 9 * row)
    draft.stroke(draft.paper((0, 0)) + np.array([-3, 3, np.nan, -3j, 3j]), "thin")
