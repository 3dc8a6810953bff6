"""Lines, hatching and labels on frameless axes, in the line styles of ЄСКД."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from notegen.figures.canvas import THIN_PT, Canvas
from notegen.figures.geometry import MM, Places, Point, arc, hatch_lines, places
from notegen.figures.spots import Spot, around

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Style: TypeAlias = Literal["main", "thin", "centre", "dashed", "heavy"]

_STYLES: dict[Style, tuple[float, tuple[float, ...]]] = {
    # The width in points; dashes and gaps in millimetres.
    "main": (1.4, ()),
    "thin": (THIN_PT, ()),
    "centre": (THIN_PT, (8, 1.2, 0.6, 1.2)),
    "dashed": (0.7, (3, 1.2)),
    "heavy": (2.6, ()),
}


class Pen:
    """Takes points in data coordinates, and sizes ending in `_mm` and all angles on paper.

    A sign of one's own is built in paper millimetres: `paper` gives a point's place as the complex number
    `x + iy`, and `stroke` and `fill` draw through such places. Nothing is clipped at the limits.
    """

    def __init__(self, canvas: Canvas, axes: Axes, x: tuple[float, float], y: tuple[float, float]) -> None:
        self.canvas = canvas
        self.axes = axes
        axes.set(xlim=x, ylim=y)
        axes.set_axis_off()

    def line(self, points: ArrayLike, style: Style = "main", *, closed: bool = False) -> None:
        """Through (x, y) pairs."""
        path = self._on_paper(points)
        self.stroke(np.append(path, path[:2]) if closed else path, style)

    def circle(self, centre: Point, radius: float, style: Style = "main") -> None:
        self.line(_pairs(arc(complex(*centre), radius)), style)

    def hatch(self, *outlines: ArrayLike, angle: float = 45, step_mm: float = 2) -> None:
        """Inside outlines of (x, y) pairs, which are not drawn. An outline within another is a hole."""
        lines = hatch_lines([self._on_paper(outline) for outline in outlines], angle, step_mm)
        self.stroke(np.column_stack([lines, np.full(len(lines), np.nan)]).ravel(), "thin")

    def label(self, text: str, at: Point | Sequence[Spot]) -> None:
        """Wherever there is room around a point, or at the first free one of the spots."""
        if text:
            spots = [spot for spot in at if isinstance(spot, Spot)]
            self.canvas.place(self.axes, text, spots or around(self.point(self._on_paper(np.array(at))[0])))

    def paper(self, point: Point) -> complex:
        return complex(self._on_paper(point)[0])

    def point(self, place: complex) -> Point:
        x, y = self._in_data([place])[0]
        return float(x), float(y)

    def stroke(self, path: ArrayLike, style: Style = "main") -> None:
        from matplotlib.lines import Line2D

        width, dashes = _STYLES[style]
        x, y = self._in_data(path).T
        pattern = (0, tuple(length * MM / width for length in dashes))
        line = Line2D(
            x, y, linewidth=width, linestyle=pattern, color="black", solid_capstyle="round", clip_on=False
        )
        self.axes.add_artist(line)

    def fill(self, outline: ArrayLike, colour: Literal["black", "white"] = "black") -> None:
        """With a thin edge, over whatever was drawn before."""
        from matplotlib.patches import Polygon

        shape = Polygon(self._in_data(outline), facecolor=colour, edgecolor="black", linewidth=THIN_PT)
        shape.set(clip_on=False, zorder=2, joinstyle="round")
        self.axes.add_artist(shape)

    def _on_paper(self, points: ArrayLike) -> Places:
        return places(self.axes.transData.transform(np.asarray(points, dtype=float)) / MM)

    def _in_data(self, path: ArrayLike) -> np.typing.NDArray[np.float64]:
        return np.asarray(self.axes.transData.inverted().transform(_pairs(path) * MM))


def _pairs(path: ArrayLike) -> np.typing.NDArray[np.float64]:
    complexes = np.asarray(path, dtype=complex)
    return np.column_stack([complexes.real, complexes.imag])
