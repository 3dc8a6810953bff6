"""Arrows, dimensions and supports, drawn in black and white to the habits of ЄСКД."""

from __future__ import annotations

import math

import numpy as np

from notegen.figures.canvas import Canvas
from notegen.figures.geometry import Point, arc, degrees_of, heading
from notegen.figures.pen import Pen, Style
from notegen.figures.spots import Spot, around

__all__ = ["Draft", "Spot", "Style", "around", "to_scale"]

_HEAD_MM = 3.0
_OVERSHOOT_MM = 1.5
_ALONG = (0.5, 0.35, 0.65, 0.2, 0.8)
"""Shares of a line's length at which its text is tried."""


def to_scale(
    canvas: Canvas,
    x: tuple[float, float],
    y: tuple[float, float],
    width_mm: float = 130,
    height_mm: float = 100,
) -> Draft:
    """The largest view of these ranges, with one scale both ways, that fits the size."""
    across, up = abs(x[1] - x[0]), abs(y[1] - y[0])
    scale = 1 / max(across / width_mm, up / height_mm)
    return Draft(canvas, canvas.axes(across * scale, up * scale), x, y)


class Draft(Pen):
    """A pen that knows the usual signs. Directions are degrees on paper: 0 is right, 90 is up."""

    def vector(self, start: Point, end: Point, text: str = "", style: Style = "main") -> None:
        """An arrow between two points, named beside its middle."""
        tail, tip = self.paper(start), self.paper(end)
        self._arrow(tail, tip, style)
        across = degrees_of(tip - tail) + 90
        shaft = [self.point(tail + (tip - tail) * share) for share in _ALONG]
        beside = [
            Spot(point, side, gap) for gap in (1.2, 3) for point in shaft for side in (across, across + 180)
        ]
        self.label(text, beside + around(shaft[0]))

    def force(
        self, at: Point, direction: float, text: str = "", *, length_mm: float = 12, pulls: bool = False
    ) -> None:
        """An arrow that ends at the point, or starts there if it `pulls`; named at its free end."""
        place, outwards = self.paper(at), direction if pulls else direction + 180
        free = place + length_mm * heading(outwards)
        self._arrow(*((place, free) if pulls else (free, place)), "main")
        self.label(
            text, around(self.point(free), [outwards + turn for turn in (0, -45, 45, -90, 90, -135, 135)])
        )

    def normal_force(self, at: Point, text: str = "", *, towards_viewer: bool, side: float = 0) -> None:
        """A force square to the paper: ⊙ or ⊗. Its label keeps to the direction `side`."""
        place = self.paper(at)
        self.fill(arc(place, 2), "white")
        if towards_viewer:
            self.fill(arc(place, 0.5))
        else:
            self.stroke(place + 2 * heading(45) * np.array([-1, 1, np.nan, -1j, 1j]), "thin")
        turns = (45, -45, 20, -20, 70, -70)
        gaps = (3, 5, 10, 15, 20)
        self.label(text, [Spot(at, side + turn, gap, leader=gap > 5) for gap in gaps for turn in turns])

    def couple(self, at: Point, text: str = "", *, clockwise: bool, radius_mm: float = 6) -> None:
        """A curved arrow over the point."""
        place = self.paper(at)
        start, end = (200, 20) if clockwise else (-20, 160)
        self._curved_arrow(place, radius_mm, start, end, "main")
        self.fill(arc(place, 0.7))
        self.label(text, around(self.point(place + radius_mm * 1j), (90, 45, 135)))

    def dimension(
        self, start: Point, end: Point, text: str, offset_mm: float = 8, *, direction: float | None = None
    ) -> None:
        """The distance between two points, or its projection on `direction`.

        Its line lies `offset_mm` from `start`; positive is to the left, looking along the direction.
        """
        first, second = self.paper(start), self.paper(end)
        along = heading(degrees_of(second - first) if direction is None else direction)
        near = first + offset_mm * along * 1j
        far = near + ((second - first) / along).real * along
        for origin, foot in ((first, near), (second, far)):
            if abs(foot - origin) > 0.1:
                self.stroke([origin, foot + _OVERSHOOT_MM * heading(degrees_of(foot - origin))], "thin")
        self._dimension_line(near, far, text)

    def diameter(self, centre: Point, diameter: float, text: str, direction: float = 45) -> None:
        """Across a circle of a view to scale. In a side view use `dimension`."""
        place = self.paper(centre)
        radius = abs(self.paper((centre[0] + diameter / 2, centre[1])) - place) * heading(direction)
        self._dimension_line(place - radius, place + radius, text)

    def angle(self, vertex: Point, start: float, end: float, text: str, radius_mm: float = 14) -> None:
        """The angle from one direction to another; its sides are not drawn."""
        place, (low, high) = self.paper(vertex), sorted((start, end))
        middle = (low + high) / 2
        if math.radians(high - low) * radius_mm > 2.5 * _HEAD_MM:
            halves = ((middle, low), (middle, high))
        else:
            beyond = math.degrees(2 * _HEAD_MM / radius_mm)
            halves = ((low - beyond, low), (high + beyond, high))
            self.stroke(arc(place, radius_mm, low, high), "thin")
        for origin, tip in halves:
            self._curved_arrow(place, radius_mm, origin, tip, "thin")
        summit = self.point(place + radius_mm * heading(middle))
        self.label(text, [Spot(summit, middle, gap) for gap in (1, 2, 4)] + around(summit))

    def pin(self, at: Point, text: str = "") -> None:
        """A fixed hinge under the point."""
        self._support(at, text, rolls=False)

    def roller(self, at: Point, text: str = "") -> None:
        """A hinge under the point that is free to move sideways."""
        self._support(at, text, rolls=True)

    def clamp(self, at: Point, direction: float = 180) -> None:
        """A wall through the point, with its material towards `direction`."""
        self._ground(self.paper(at), direction, 6)

    def _support(self, at: Point, text: str, rolls: bool) -> None:
        place = self.paper(at)
        self.stroke(place + np.array([0, -2.6 - 4.5j, 2.6 - 4.5j, 0]))
        self.fill(arc(place, 0.9), "white")
        for side in (-1.5, 1.5) if rolls else ():
            self.fill(arc(place + side - 5.5j, 0.8), "white")
        self._ground(place - (6.5j if rolls else 4.5j), 270, 4)
        flanks = [(self.point(place + 2.8 * heading(side) - 3j), side) for side in (180, 0)]
        spots = [Spot(point, side, gap) for gap in (0.8, 2) for point, side in flanks]
        self.label(text, spots + around(self.point(place - 8.5j)))

    def _ground(self, place: complex, direction: float, half_mm: float) -> None:
        inwards = heading(direction)
        ends = [place - half_mm * inwards * 1j, place + half_mm * inwards * 1j]
        self.stroke(ends)
        behind = [end + 2 * inwards for end in reversed(ends)]
        self.hatch([self.point(corner) for corner in ends + behind], step_mm=1.1)

    def _dimension_line(self, start: complex, end: complex, text: str) -> None:
        # Text is read from below or from the right, and stands above its line.
        if not -89.99 < degrees_of(end - start) <= 90.01:
            start, end = end, start
        rotation = degrees_of(end - start)
        along = heading(rotation)
        outside = abs(end - start) < 2.5 * _HEAD_MM
        tail = 1.7 * _HEAD_MM * along if outside else 0
        self.stroke([start - tail, end + tail], "thin")
        self._head(start, along if outside else -along, "thin")
        self._head(end, -along if outside else along, "thin")
        on_line = [self.point(start + (end - start) * share) for share in _ALONG]
        spots = [Spot(point, rotation + 90, gap, rotation) for gap in (0.7, 1.1) for point in on_line]
        spots += [
            Spot(self.point(tip), rotation + turn, gap, rotation, leader=True, shelf=True)
            for gap in (2, 4, 7, 11)
            for tip, turn in ((end, 0), (start, 180))
        ]
        spots += [Spot(point, rotation - 90, 1.1, rotation) for point in on_line]
        self.label(text, spots + [spot for spot in around(on_line[0]) if spot.leader])

    def _arrow(self, tail: complex, tip: complex, style: Style) -> None:
        if length := abs(tip - tail):
            along = (tip - tail) / length
            self.stroke([tail, tip - min(_HEAD_MM, length) * along], style)
            self._head(tip, along, style)

    def _curved_arrow(self, centre: complex, radius: float, start: float, end: float, style: Style) -> None:
        neck = end - math.copysign(math.degrees(_HEAD_MM / radius), end - start)
        path, tip = arc(centre, radius, start, neck), centre + radius * heading(end)
        self.stroke(path, style)
        self._head(tip, heading(degrees_of(tip - path[-1])), style)

    def _head(self, tip: complex, along: complex, style: Style) -> None:
        half_width = 0.4j if style == "thin" else 0.8j
        self.fill(tip + along * np.array([0, -_HEAD_MM + half_width, -_HEAD_MM - half_width]))
