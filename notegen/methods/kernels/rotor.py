"""Natural frequencies of a shaft line, and the figures of its model and its modes."""

from typing import Annotated, NamedTuple

import numpy as np

from notegen.calc.kernels import drawing, kernel
from notegen.calc.values import Array
from notegen.figures.canvas import THIN_PT, Canvas
from notegen.figures.drafting import Draft, Spot, around
from notegen.methods.kernels.rotor_elements import Discs, Rotor, Segments, Supports

Pascals = Annotated[float, "Pa"]
Density = Annotated[float, "kg/m^3"]

_WIDTH_MM = 145
_SPRING = np.array([0, -2j, 1.8 - 2.7j, -1.8 - 4.1j, 1.8 - 5.5j, -1.8 - 6.9j, -7.6j, -9.5j])
"""A zigzag that hangs from the origin, in paper millimetres."""


class Frequencies(NamedTuple):
    f: Annotated[Array, "Hz"]
    elements: int


@kernel
def frequencies(
    segments: Segments,
    discs: Discs,
    supports: Supports,
    modulus: Pascals,
    poisson: float,
    density: Density,
    shear: int,
    gyro: int,
    elements: int,
    count: int,
) -> Frequencies:
    rotor = Rotor(segments, discs, supports, modulus, poisson, density, bool(shear), bool(gyro))
    found = rotor.modes(elements, count)
    return Frequencies(found.hertz, len(found.nodes) - 1)


@drawing
def modes(
    canvas: Canvas,
    segments: Segments,
    discs: Discs,
    supports: Supports,
    modulus: Pascals,
    poisson: float,
    density: Density,
    shear: int,
    gyro: int,
    elements: int,
    count: int,
) -> None:
    """A panel for each mode, with the supports on the axis and the discs on the curve."""
    rotor = Rotor(segments, discs, supports, modulus, poisson, density, bool(shear), bool(gyro))
    nodes, hertz, shapes = rotor.modes(elements, count)
    panels = canvas.panels([min(26, 125 / len(hertz))] * len(hertz), gap_mm=9)
    bearings = supports.x[supports.stiffness > 0]
    for order, (axes, frequency, shape) in enumerate(zip(panels, hertz, shapes, strict=True), 1):
        axes.axhline(0, color="black", linewidth=THIN_PT)
        axes.plot(nodes, shape, "k-")
        name = canvas.say(uk="опора", en="support")
        axes.plot(bearings, 0 * bearings, "k^", markerfacecolor="white", markersize=8, label=name)
        if len(discs.x):
            axes.plot(discs.x, np.interp(discs.x, nodes, shape), "ko", label=canvas.say(uk="диск", en="disc"))
        axes.set(ylim=(-1.25, 1.25), yticks=(-1, 0, 1), ylabel=canvas.label("w"))
        axes.set_title(canvas.value(f"f_{order}", frequency, "Hz"), pad=4)
        axes.margins(x=0.02)
        axes.grid()
    panels[-1].set_xlabel(canvas.label("x", "m"))
    panels[0].legend(loc="lower center", bbox_to_anchor=(0.5, 1), borderaxespad=1.4, ncols=2)


@drawing
def model(canvas: Canvas, segments: Segments, discs: Discs, supports: Supports) -> None:
    """The outline to scale, unless the shaft is too slender or too stout to be read so."""
    ends, radius = segments.ends, segments.d.max() / 2
    half_mm = float(np.clip(radius * _WIDTH_MM / ends[-1], 4, 25))
    millimetre = radius / half_mm
    draft = Draft(canvas, canvas.axes(_WIDTH_MM, 2 * half_mm), (0, ends[-1]), (-radius, radius))
    overhang = 4 * ends[-1] / _WIDTH_MM
    draft.line([(-overhang, 0), (ends[-1] + overhang, 0)], "centre")
    for start, end, outer, bore in zip(ends, ends[1:], segments.d / 2, segments.d_0 / 2, strict=False):
        draft.line([(start, -outer), (end, -outer), (end, outer), (start, outer)], closed=True)
        for side in (-bore, bore) if bore else ():
            draft.line([(start, side), (end, side)], "dashed")
    for order, place in enumerate(discs.x, 1):
        reach = _radius_at(segments, place) + 5 * millimetre
        draft.line([(place, -reach * _is_clear_below(supports, place, overhang)), (place, reach)], "heavy")
        draft.label(canvas.symbol(f"m_{order}"), around((place, reach + millimetre), (90, 45, 135)))
    for order, (place, stiffness) in enumerate(zip(supports.x, supports.stiffness, strict=True), 1):
        _support(draft, (place, -_radius_at(segments, place)), order, stiffness)
    length = canvas.value("L", ends[-1], "m")
    corners = (0, segments.d[0] / 2), (ends[-1], segments.d[-1] / 2)
    draft.dimension(*corners, length, half_mm - corners[0][1] / millimetre + 17, direction=0)


def _radius_at(segments: Segments, place: float) -> float:
    """At a step, the larger."""
    ends = segments.ends
    slack = ends[-1] * 1e-6
    return float(segments.d[(ends[:-1] - slack <= place) & (place <= ends[1:] + slack)].max() / 2)


def _is_clear_below(supports: Supports, place: float, room: float) -> bool:
    return bool((abs(supports.x - place) > room / 2).all())


def _support(draft: Draft, seat: tuple[float, float], order: int, stiffness: float) -> None:
    if np.isinf(stiffness):
        draft.pin(seat)
        return
    path = draft.paper(seat) + _SPRING
    draft.stroke(path, "main" if stiffness > 0 else "thin")
    draft.clamp(draft.point(path[-1]), 270)
    below = draft.point(path[-1] - 2j)
    spots = [Spot(below, side, gap) for gap in (1.5, 7, 13) for side in (270, 225, 315)]
    draft.label(draft.canvas.value(f"C_{order}", stiffness / 1e6, "MN/m"), spots)
