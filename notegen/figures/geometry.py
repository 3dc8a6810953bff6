"""Plane geometry on paper. A place or a direction is the complex number `x + iy`."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from msgspec import Struct
from numpy.typing import ArrayLike, NDArray

MM = 72 / 25.4
"""A millimetre in points, which are a figure's display units."""

Point: TypeAlias = tuple[float, float]
"""In the data coordinates of some axes."""
Places: TypeAlias = NDArray[np.complex128]
Segments: TypeAlias = NDArray[np.complex128]
"""One row a segment: its two ends."""


def heading(degrees: float) -> complex:
    return cmath.rect(1, math.radians(degrees))


def degrees_of(direction: complex) -> float:
    return math.degrees(cmath.phase(direction))


def places(points: ArrayLike) -> Places:
    pairs = np.asarray(points, dtype=float).reshape(-1, 2)
    return np.asarray(pairs[:, 0] + 1j * pairs[:, 1], dtype=complex)


def segments_of(polyline: Places) -> Segments:
    """NaN breaks the line."""
    segments = np.column_stack([polyline[:-1], polyline[1:]])
    return np.asarray(segments[np.isfinite(segments).all(axis=1)])


def arc(centre: complex, radius: float, start: float = 0, end: float = 360) -> Places:
    angles = np.radians(np.linspace(start, end, math.ceil(abs(end - start) / 3) + 2))
    return np.asarray(centre + radius * np.exp(1j * angles), dtype=complex)


def hatch_lines(rings: Sequence[Places], angle: float, step: float) -> Segments:
    """Parallel lines inside closed outlines; an outline within another is a hole."""
    turn = heading(angle)
    start, end = np.concatenate([segments_of(np.append(ring, ring[:1]) / turn) for ring in rings]).T
    found = []
    for row in range(math.floor(start.imag.min() / step), math.ceil(start.imag.max() / step)):
        level = (row + 0.5) * step
        cut = (start.imag <= level) != (end.imag <= level)
        a, b = start[cut], end[cut]
        found.append(np.sort(a.real + (b - a).real * (level - a.imag) / (b - a).imag) + 1j * level)
    return np.asarray(np.concatenate([[], *found]).reshape(-1, 2) * turn, dtype=complex)


class Box(Struct, frozen=True):
    """A rectangle turned by `rotation` degrees about its centre."""

    centre: complex
    width: float
    height: float
    rotation: float = 0

    def grown(self, margin: float) -> Box:
        return Box(self.centre, self.width + 2 * margin, self.height + 2 * margin, self.rotation)

    @property
    def outline(self) -> Segments:
        corners = places(np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) * (self.width, self.height))
        return segments_of(self.centre + corners / 2 * heading(self.rotation))

    def crossings(self, segments: Segments) -> int:
        """How many of the segments touch it or lie inside."""
        start, end = ((segments - self.centre) / heading(self.rotation)).T
        middle, half = (start + end) / 2, (end - start) / 2
        x, y, dx, dy = self.width / 2, self.height / 2, abs(half.real), abs(half.imag)
        # Convex shapes are apart only if a side of one of them separates them.
        apart = (abs(middle.real) > x + dx) | (abs(middle.imag) > y + dy)
        apart |= abs((middle * half.conj()).imag) > x * dy + y * dx
        return int(np.count_nonzero(~apart))

    def touches(self, other: Box) -> bool:
        reach = math.hypot(self.width, self.height) + math.hypot(other.width, other.height)
        if abs(self.centre - other.centre) > reach / 2:
            return False
        return bool(self.crossings(other.outline) or other.crossings(self.outline))
