"""The drawing of a gear pair."""

from typing import Annotated

from notegen.calc.kernels import drawing
from notegen.figures.canvas import Canvas
from notegen.figures.drafting import to_scale

Millimetres = Annotated[float, "mm"]

_GAP_MM = 5
"""On paper, between the pitch point and where each gear's forces are drawn from."""


@drawing
def mesh(
    canvas: Canvas, d_1: Millimetres, d_2: Millimetres, module: Millimetres, axial: Annotated[float, "N"]
) -> None:
    """Both gears end-on and to scale, each with the forces that the other puts on it."""
    distance, reach = (d_1 + d_2) / 2, max(d_1, d_2) / 2 + module
    draft = to_scale(canvas, (-d_1 / 2 - module, distance + d_2 / 2 + module), (-reach, reach), 115, 85)
    for index, centre, diameter, outwards in ((1, 0.0, d_1, 180), (2, distance, d_2, 0)):
        radius, side = diameter / 2, 1 if outwards == 0 else -1
        draft.circle((centre, 0), radius + module)
        draft.circle((centre, 0), radius, "centre")
        draft.circle((centre, 0), radius - 1.25 * module, "thin")
        draft.line([(centre, -radius - 2 * module), (centre, radius + 2 * module)], "centre")
        offset = abs(draft.paper((centre + radius + module, 0)) - draft.paper((centre, 0))) + 8
        text = canvas.value(f"d_{index}", diameter, digits=5)
        draft.dimension((centre, -radius), (centre, radius), text, -side * offset)
        origin = draft.point(draft.paper((d_1 / 2, 0)) + side * _GAP_MM / 2)
        draft.force(origin, outwards, canvas.symbol(f"F_r{index}"), length_mm=10, pulls=True)
        draft.force(origin, 90 * side, canvas.symbol(f"F_t{index}"), length_mm=22, pulls=True)
        if axial:
            draft.normal_force(origin, canvas.symbol(f"F_a{index}"), towards_viewer=side > 0, side=outwards)
    draft.line([(-d_1 / 2 - 2 * module, 0), (distance + d_2 / 2 + 2 * module, 0)], "centre")
    below = abs(draft.paper((0, reach)) - draft.paper((0, 0))) + 9
    draft.dimension((0, 0), (distance, 0), canvas.value("a_w", distance, digits=5), -below)
