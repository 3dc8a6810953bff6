"""The figures of a generator's bracket."""

from typing import Annotated

from notegen.calc.kernels import drawing
from notegen.calc.values import Array
from notegen.figures.canvas import Canvas
from notegen.figures.drafting import Draft, Spot, around, to_scale
from notegen.figures.geometry import Point

Millimetres = Annotated[float, "mm"]

_SECTION_GAP = 0.3
"""The room between the arm's end and its cross-section, as a share of the seat's radius."""


@drawing
def section(
    canvas: Canvas,
    seat: Millimetres,
    load: Millimetres,
    hub: Millimetres,
    upper_bore: Millimetres,
    lower_bore: Millimetres,
    height: Millimetres,
    upper: Millimetres,
    lower: Millimetres,
    rib: Millimetres,
    root_web: Millimetres,
    seat_web: Millimetres,
    width: Millimetres,
    flange: Millimetres,
    web: Millimetres,
) -> None:
    """Half of the bracket to scale, and the arm's root section beside it. The first five sizes are radii."""
    middle = seat * (1 + _SECTION_GAP) + width / 2
    bottom = min(0, height - root_web - 2 * flange)
    draft = to_scale(canvas, (0, middle + width / 2), (bottom, height), 135, 70)
    scale = abs(draft.paper((1, 0)) - draft.paper((0, 0)))
    draft.line([(0, bottom - 27 / scale), (0, height + 21 / scale)], "centre")
    for bore, low, high in ((upper_bore, height - upper, height), (lower_bore, 0, lower)):
        _cut(draft, _rectangle(bore, hub, low, high))
    rib_edge = max(hub - rib, min(upper_bore, lower_bore))
    draft.line(_rectangle(rib_edge, hub, lower, height - upper), closed=True)
    under_root, under_seat = (height - depth - 2 * flange for depth in (root_web, seat_web))
    draft.line([(hub, height), (seat, height), (seat, under_seat), (hub, under_root)], closed=True)
    draft.line([(hub, height - flange), (seat, height - flange)], "thin")
    draft.line([(hub, under_root + flange), (seat, under_seat + flange)], "thin")
    draft.pin((seat, under_seat))
    draft.force((load, height), 270, canvas.symbol("P"), length_mm=20)

    def size(name: str, length: float) -> str:
        return canvas.value(name, length)

    drop = bottom * scale
    draft.dimension((0, height), (load, height), size("R_п", load), 9)
    draft.dimension((0, 0), (lower_bore, 0), size("R_н", lower_bore), drop - 8)
    draft.dimension((0, 0), (hub, 0), size("R_з", hub), drop - 16)
    draft.dimension((0, 0), (seat, under_seat - 6.5 / scale), size("R_0", seat), drop - 24, direction=0)
    draft.dimension((0, height - upper), (upper_bore, height - upper), size("R_в", upper_bore), -9)
    draft.dimension(
        (lower_bore, 0), (upper_bore, height), size("h", height), lower_bore * scale + 5, direction=90
    )
    draft.dimension((seat, under_seat + flange), (seat, height - flange), size("h_0", seat_web), -11)
    span = seat - hub
    parts = [
        ((hub * 0.4 + upper_bore * 0.6, height - upper / 2), 65),
        ((hub * 0.8 + lower_bore * 0.2, lower / 2), 330),
        ((hub * 0.7 + rib_edge * 0.3, height * 0.55), 58),
        ((hub + span / 2, height - flange - seat_web / 2), 65),
    ]
    for number, (point, side) in enumerate(parts, 1):
        least = 6 + (height - point[1]) * scale * (side < 180) * 1.15
        gaps = (least, least + 4, least + 8)
        draft.label(str(number), [Spot(point, side, gap, leader=True) for gap in gaps])
    _arm_section(draft, middle, height, root_web, width, flange, web)


def _arm_section(
    draft: Draft, middle: float, top: float, depth: float, width: float, flange: float, web: float
) -> None:
    canvas, bottom = draft.canvas, top - depth - 2 * flange
    left, right = middle - width / 2, middle + width / 2
    half = [(width, top), (width, top - flange), (web, top - flange)]
    half += [(web, bottom + flange), (width, bottom + flange), (width, bottom)]
    outline = [(middle + across / 2, y) for across, y in half]
    _cut(draft, outline + [(2 * middle - x, y) for x, y in reversed(outline)])
    draft.dimension((left, top), (right, top), canvas.value("b", width), 7)
    draft.dimension((right, bottom + flange), (right, top - flange), canvas.value("h_1", depth), -8)
    waist = (middle - web / 2, bottom + flange + depth * 0.2)
    draft.label(canvas.value("δ", web), [Spot(waist, 200, gap, leader=True) for gap in (4, 7, 10)])
    sole = (middle, bottom)
    draft.label(canvas.value("s", flange), [Spot(sole, 300, gap, leader=True) for gap in (9, 12)])


def _rectangle(left: float, right: float, low: float, high: float) -> list[Point]:
    return [(left, low), (right, low), (right, high), (left, high)]


def _cut(draft: Draft, outline: list[Point]) -> None:
    draft.hatch(outline, step_mm=1.2)
    draft.line(outline, closed=True)


@drawing
def taper_factor(canvas: Canvas, ratios: Array, factors: Array, ratio: float, factor: float) -> None:
    axes = canvas.axes(110, 55)
    axes.plot(ratios, factors, "k-")
    axes.plot(ratio, factor, "ko", clip_on=False)
    axes.set(xlim=(0, 1), ylabel=canvas.label("k_f"))
    axes.set_xlabel(
        canvas.say(uk="Відношення моментів інерції ", en="Ratio of the moments of inertia ")
        + canvas.label("i")
    )
    axes.grid()
    canvas.place(axes, canvas.value("k_f", factor), around((ratio, factor), (45, 90, 135, 225)))
