"""Drawings of a pump's volute and guide vanes."""

import math

import numpy as np

from notegen.calc.kernels import drawing
from notegen.figures.canvas import THIN_PT, Canvas
from notegen.figures.drafting import Draft, Spot, around, to_scale
from notegen.figures.geometry import MM, degrees_of, heading
from notegen.methods.kernels.pump_surfaces import Angle, Angles, Flow, Flows, Length, Lengths

_SECTION_MM = (62, 90)
_CURVE_MM = 62
_BETWEEN_MM = 12
_PLAN_MM = 115


def _rings(draft: Draft, impeller: float, casing: float) -> None:
    for name, diameter, direction in (("D_2", impeller, 20), ("D_3", casing, -25)):
        draft.circle((0, 0), diameter / 2, "thin")
        draft.diameter((0, 0), diameter, draft.canvas.value(name, diameter, "mm"), direction)


@drawing
def volute_section(
    canvas: Canvas, r: Lengths, b: Lengths, flows: Flows, sections: Lengths, design: Flow
) -> None:
    """The trapezoid to scale, and beside it the flow against the same radii."""
    halves, top = np.interp(sections, r, b) / 2, float(sections[-1])
    span = (float(r[0]), float(max(r[-1], top + 0.08 * (top - r[0]))))
    draft = to_scale(canvas, (-halves[-1], halves[-1]), span, *_SECTION_MM)
    draft.line([(-b[0] / 2, r[0]), (-halves[-1], top), (halves[-1], top), (b[0] / 2, r[0])])
    draft.line([(0, span[0]), (0, span[1])], "centre")
    draft.line([(-b[0] / 2, r[0]), (b[0] / 2, r[0])], "thin")
    draft.dimension((-b[0] / 2, r[0]), (b[0] / 2, r[0]), canvas.value("b_3", b[0], "mm"), -9)
    for number, (radius, half) in enumerate(zip(sections, halves, strict=True), start=1):
        draft.line([(-half, radius), (half, radius)], "thin")
        side = (-half, radius), (half, radius)
        draft.label(str(number), around(side[number % 2], (0, 315) if number % 2 else (180, 225)))

    axes, beside = canvas.axes(_CURVE_MM), draft.axes.get_position()
    shift = _BETWEEN_MM * MM / axes.figure.bbox.width
    axes.set_position((beside.x1 + shift, beside.y0, axes.get_position().width, beside.height))
    axes.plot(flows, r, "ko-", markersize=3, clip_on=False)
    axes.plot([0, design, design], [top, top, r[0]], "k--", linewidth=THIN_PT)
    axes.set(xlim=(0, 1.05 * flows[-1]), ylim=span)
    axes.set(xlabel=canvas.label("ΣQ", "m^3/h"), ylabel=canvas.label("r", "mm"))
    axes.locator_params(axis="x", nbins=4)
    axes.yaxis.tick_right()
    axes.yaxis.set_label_position("right")
    canvas.place(axes, canvas.value("Q_р", design, "m^3/h"), around((design, r[0]), (135,)))
    canvas.place(axes, canvas.value("R_р", top, "mm"), around((0, top), (315, 45)))


@drawing
def volute_plan(
    canvas: Canvas, r: Lengths, flows: Flows, whole: Flow, sections: Angles, impeller: Length
) -> None:
    def wall(angles: Angles) -> np.typing.NDArray[np.complex128]:
        """The last section is upright."""
        turn = np.exp(1j * np.radians(angles - sections[-1] + 90))
        return np.asarray(np.interp(whole * angles / 360, flows, r) * turn)

    spiral = wall(np.linspace(0, sections[-1], 181))
    x, y = spiral.real, spiral.imag
    draft = to_scale(canvas, (x.min(), x.max()), (y.min(), y.max()), _PLAN_MM, _PLAN_MM)
    draft.line(np.column_stack([x, y]))
    for number, end in enumerate(wall(sections), start=1):
        start, side = r[0] * end / abs(end), degrees_of(end)
        draft.line([(start.real, start.imag), (end.real, end.imag)], "thin")
        draft.label(str(number), around((end.real, end.imag), (side, side + 45, side - 45)))
    _rings(draft, impeller, 2 * float(r[0]))


@drawing
def diffuser(
    canvas: Canvas,
    impeller: Length,
    inlet: Length,
    vanes: int,
    angle: Angle,
    throat: Length,
    thickness: Length,
) -> None:
    pitch, slope = 2 * math.pi / vanes, math.tan(math.radians(angle))
    turned = np.linspace(-pitch, 0, 60)
    face = 1j * inlet / 2 * np.exp((turned + pitch) * slope + 1j * turned)
    outwards = face / abs(face) * heading(-angle)
    outline = np.concatenate([face, (face + thickness * outwards)[::-1]])
    reach = float(abs(outline).max())
    draft = to_scale(canvas, (-reach, reach), (-reach, reach), _PLAN_MM, _PLAN_MM)
    for vane in range(vanes):
        corners = outline * np.exp(1j * pitch * vane)
        draft.fill([draft.paper((corner.real, corner.imag)) for corner in corners])
    _rings(draft, impeller, inlet)

    end, opposite = face[-1], face[-1] - throat * outwards[-1]
    draft.dimension((opposite.real, opposite.imag), (end.real, end.imag), "", 0)
    spots = [
        Spot((end.real, end.imag), side, gap, leader=True) for gap in (9, 14) for side in (90 - angle, 120)
    ]
    draft.label(canvas.value("a_3", throat, "mm"), spots)
    far = end * np.exp(1j * pitch * round(vanes / 2 - 0.01))
    tip, side = (far.real, far.imag), degrees_of(far)
    draft.vector((0, 0), tip, style="thin")
    draft.label(canvas.value("R'_3", abs(far), "mm"), around(tip, (side, side + 45, side - 45)))
