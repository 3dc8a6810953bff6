"""Puts each label at the first of its spots where it touches no line and no other label."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from msgspec import Struct

from notegen.figures.geometry import MM, Box, Segments, heading
from notegen.figures.spots import Spot

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.lines import Line2D
    from matplotlib.text import Text

    from notegen.figures.ink import Ink

_CLEARANCE = 0.45 * MM
_LINES_PER_LABEL = 100
"""Text over text is so much worse than text over a line."""


class Label(Struct, frozen=True):
    axes: Axes
    text: Text
    leader: Line2D | None
    spots: Sequence[Spot]


def place_labels(labels: Sequence[Label], ink: Ink) -> None:
    """Where no spot is free, the least crossed one is taken."""
    if not labels:
        return
    for label in labels:
        if label.leader:
            label.leader.set_data([], [])
    movable = {label.text for label in labels}
    lines, taken = ink.lines(), [ink.box(text) for text in ink.texts() if text not in movable]
    taken += ink.legends()
    for label in labels:
        spot, box, leader = _choice(label, ink.box(label.text), lines, taken)
        to_data = label.axes.transData.inverted().transform
        x, y = to_data((box.centre.real, box.centre.imag))
        label.text.set(x=x, y=y, rotation=spot.rotation)
        if label.leader and spot.leader:
            label.leader.set_data(*to_data(np.column_stack([leader[0].real, leader[0].imag])).T)
        lines = np.concatenate([lines, leader])
        taken.append(box)


def _choice(label: Label, size: Box, lines: Segments, taken: Sequence[Box]) -> tuple[Spot, Box, Segments]:
    tried = []
    for spot in label.spots:
        origin = complex(*label.axes.transData.transform(spot.point))
        box, end = _beside(origin + spot.gap_mm * MM * heading(spot.side), spot, size)
        leader = np.array([[origin, end]] if spot.leader else [], dtype=complex).reshape(-1, 2)
        room = box.grown(_CLEARANCE)
        spoilt = sum(room.touches(other) or (spot.leader and other.crossings(leader)) for other in taken)
        faults = room.crossings(lines) + _LINES_PER_LABEL * spoilt
        tried.append((faults, (spot, box, leader)))
        if not faults:
            break
    return min(tried, key=lambda attempt: attempt[0])[1]


def _beside(anchor: complex, spot: Spot, size: Box) -> tuple[Box, complex]:
    """The box with the middle of a side, or a corner, at the anchor; and where a leader would end."""
    away = heading(spot.side - spot.rotation)
    across, up = (math.copysign(0.5, part) if abs(part) > 0.3 else 0 for part in (away.real, away.imag))
    shift = complex(across * size.width, up * size.height) * heading(spot.rotation)
    lift = (size.height / 2 + 1.5 * _CLEARANCE) * heading(spot.rotation + 90) if spot.shelf else 0
    box = Box(anchor + shift + lift, size.width, size.height, spot.rotation)
    return box, anchor + 2 * shift if spot.shelf else anchor - _CLEARANCE * heading(spot.side)
