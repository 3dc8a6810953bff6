"""Drawings of a shaft: its steps, its keyed section and the loads on its bearings."""

import math
from typing import Annotated

import numpy as np

from notegen.calc.kernels import drawing
from notegen.calc.values import Array
from notegen.figures.canvas import Canvas
from notegen.figures.drafting import Draft, to_scale

Millimetres = Annotated[float, "mm"]

_HUB = 1.7
"""The hub's outer diameter in shaft diameters, as usual for steel."""


@drawing
def steps(canvas: Canvas, end: Millimetres, bearing: Millimetres, wheel: Millimetres, has_end: bool) -> None:
    """Diameters are to scale; lengths are schematic."""
    parts = [*[("d", end, 1.1)] * has_end, ("d_п", bearing, 0.9), ("d_к", wheel, 1.2), ("d_п", bearing, 0.7)]
    length = wheel * sum(share for _, _, share in parts)
    draft = to_scale(canvas, (0, length), (-wheel / 2, wheel / 2), 130, 30)
    start = 0.0
    for name, diameter, share in parts:
        stop, radius = start + share * wheel, diameter / 2
        draft.line([(start, -radius), (stop, -radius), (stop, radius), (start, radius)], closed=True)
        middle = (start + stop) / 2
        draft.dimension((middle, -radius), (middle, radius), canvas.value(name, diameter), 0)
        start = stop
    draft.line([(-0.1 * wheel, 0), (length + 0.1 * wheel, 0)], "centre")


def _slotted_circle(radius: float, half_width: float, floor: float) -> Array:
    """A circle with a slot at its top whose floor is at the height `floor`."""
    edge = math.acos(half_width / radius)
    angles = np.linspace(math.pi - edge, 2 * math.pi + edge, 120)
    rim = radius * np.column_stack([np.cos(angles), np.sin(angles)])
    return np.vstack([rim, [(half_width, floor), (-half_width, floor)]])


@drawing
def key_section(
    canvas: Canvas, d: Millimetres, b: Millimetres, h: Millimetres, t_1: Millimetres, t_2: Millimetres
) -> None:
    radius, half = d / 2, b / 2
    outer = max(_HUB * radius, 1.2 * math.hypot(radius + t_2, half))
    draft = to_scale(canvas, (-outer, outer), (-outer, outer), 60, 60)
    floor, top, roof = radius - t_1, radius - t_1 + h, radius + t_2
    shaft, bore = _slotted_circle(radius, half, floor), _slotted_circle(radius, half, roof)
    turn = np.linspace(0, 2 * math.pi, 120)
    rim = outer * np.column_stack([np.cos(turn), np.sin(turn)])
    key = [(-half, floor), (half, floor), (half, top), (-half, top)]
    draft.hatch(shaft)
    draft.hatch(rim, bore, angle=135, step_mm=3)
    draft.hatch(key, angle=135, step_mm=1)
    for outline in (shaft, bore, rim, key):
        draft.line(outline, closed=True)
    draft.line([(-1.08 * outer, 0), (1.08 * outer, 0)], "centre")
    draft.line([(0, -1.08 * outer), (0, 1.05 * outer)], "centre")

    def beyond_hub(coordinate: float, extra_mm: float) -> float:
        return abs(draft.paper((outer, 0)) - draft.paper((coordinate, 0))) + extra_mm

    draft.dimension((-radius, 0), (radius, 0), canvas.value("d", d), -beyond_hub(0, 10))
    draft.dimension((-half, roof), (half, roof), canvas.value("b", b), beyond_hub(roof, 6))
    draft.dimension((-half, floor), (-half, top), canvas.value("h", h), beyond_hub(half, 8))
    draft.dimension((half, floor), (0, radius), canvas.value("t_1", t_1), -beyond_hub(half, 8), direction=90)
    draft.dimension((half, roof), (0, radius), canvas.value("t_2", t_2), beyond_hub(half, 20), direction=270)


@drawing
def bearing_loads(canvas: Canvas, axial: Annotated[float, "N"], inclined: bool) -> None:
    """`inclined` bearings push the shaft along its axis, each towards the other."""
    draft = Draft(canvas, canvas.axes(100, 28), (0, 100), (-10, 18))
    draft.line([(0, 0), (100, 0)], "heavy")
    for place, name, letter, inwards in ((0, "A", "А", 0), (100, "B", "В", 180)):
        draft.pin((place, 0), canvas.say(uk=letter, en=name))
        draft.force((place, 1), 90, canvas.symbol(f"R_{name}"), pulls=True)
        if inclined:
            draft.force((place, 4), inwards, canvas.symbol(f"S_{name}"), pulls=True)
    if axial:
        draft.vector((42, 4), (58, 4), canvas.symbol("F_a"))
