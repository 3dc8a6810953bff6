"""Graphs and vector diagrams of the pump methods."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Annotated, TypeAlias

import numpy as np

from notegen.calc.kernels import drawing
from notegen.figures.canvas import Canvas
from notegen.figures.drafting import Draft, Spot, around, to_scale
from notegen.figures.geometry import Point
from notegen.methods.kernels.pump_surfaces import Length, Lengths, Numbers

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Speed: TypeAlias = Annotated[float, "m/s"]
Head: TypeAlias = Annotated[float, "m"]
Areas: TypeAlias = Annotated[Numbers, "mm^2"]

_MOST_NAMED_VARIANTS = 8
_TRIANGLES_MM = 125
_BETWEEN_TRIANGLES_MM = 32


def _ring(axes: Axes, point: Point) -> None:
    axes.plot(*point, "ko", markersize=11, markerfacecolor="none")


def _graph(canvas: Canvas, across: str, up: str) -> Axes:
    """It has no grid, which would run through the labels of its points."""
    axes = canvas.axes(125, 65)
    axes.set(xlabel=across, ylabel=up)
    axes.margins(0.12, 0.18)
    return axes


def _clear_of_ring(point: Point) -> list[Spot]:
    return [spot for spot in around(point, (135, 90, 315, 270, 180, 0)) if spot.gap_mm > 1]


@drawing
def stage_variants(canvas: Canvas, stages: Numbers, efficiency: Numbers, speed: Numbers, taken: int) -> None:
    axes = _graph(
        canvas,
        canvas.say(uk="Кількість ступенів ", en="Number of stages ") + canvas.symbol("i"),
        canvas.say(uk="Повний ККД ", en="Efficiency ") + canvas.symbol("η"),
    )
    axes.plot(stages, efficiency, "ko-")
    axes.set_xticks(stages)
    every = math.ceil(len(stages) / _MOST_NAMED_VARIANTS)
    for count, value, specific in zip(stages, efficiency, speed, strict=True):
        if count == taken:
            _ring(axes, (count, value))
        if (count - taken) % every == 0:
            canvas.place(axes, canvas.number(specific), _clear_of_ring((count, value)))


@drawing
def areas(canvas: Canvas, along: Lengths, curve: Areas, normals: Lengths, values: Areas) -> None:
    axes = _graph(
        canvas,
        canvas.say(uk="Відстань від входу ", en="Distance from the inlet ") + canvas.label("l", "mm"),
        canvas.say(uk="Площа ", en="Area ") + canvas.label("F", "mm^2"),
    )
    axes.plot(along, curve, "k-")
    axes.plot(normals, values, "ko")
    axes.set_xlim(-0.04 * along[-1], 1.04 * along[-1])
    for number, point in enumerate(zip(normals, values, strict=True), start=1):
        canvas.place(axes, str(number), around(point))


@drawing
def bearing_load(
    canvas: Canvas, eccentricities: Numbers, loads: Numbers, working: float, load: float
) -> None:
    axes = _graph(
        canvas,
        canvas.say(uk="Відносний ексцентриситет ", en="Eccentricity ratio ") + canvas.symbol("ε"),
        canvas.say(uk="Коефіцієнт навантаженості ", en="Sommerfeld number ") + canvas.symbol("S_o"),
    )
    axes.set(yscale="log", xlim=(0, 1))
    axes.plot(eccentricities, loads, "k-")
    axes.plot(working, load, "ko")
    _ring(axes, (working, load))
    text = f"{canvas.value('ε', working)}; {canvas.value('S_o', load)}"
    canvas.place(axes, text, _clear_of_ring((working, load)))


@drawing
def velocity_triangles(
    canvas: Canvas, u_1: Speed, v_1u: Speed, v_1m: Speed, u_2: Speed, v_2u: Speed, v_2m: Speed
) -> None:
    left, right = min(v_1u, 0), max(u_1, u_2, v_2u)
    per_mm = max((right - left) / _TRIANGLES_MM, (v_1m + v_2m) / 80)
    upper = v_2m + _BETWEEN_TRIANGLES_MM * per_mm
    draft = to_scale(canvas, (left, right), (0, upper + v_1m), (right - left) / per_mm, math.inf)
    _triangle(draft, 1, upper, u_1, (v_1u, v_1m), canvas.say(uk="а", en="a"))
    _triangle(draft, 2, 0, u_2, (v_2u, v_2m), canvas.say(uk="б", en="b"))


def _triangle(draft: Draft, index: int, level: float, blade: float, flow: Point, letter: str) -> None:
    canvas, (swirl, through) = draft.canvas, flow
    origin, tip, apex = (0.0, level), (blade, level), (swirl, level + through)
    for start, end in ((origin, tip), (origin, apex), (tip, apex)):
        draft.vector(start, end)
    below = draft.point(draft.paper((blade / 2, level)) - 9j)
    draft.label(canvas.value(f"U_{index}", blade, "m/s"), [Spot((blade / 2, level), 270, 1.5)])
    draft.label(canvas.symbol(letter) if letter.isascii() else rf"$\mathit{{{letter}}}$", [Spot(below, 270)])
    for name, foot, sides in (("V", origin, (135, 180, 90)), ("W", tip, (45, 0, 90))):
        middle = ((foot[0] + swirl) / 2, level + through / 2)
        speed = math.hypot(swirl - foot[0], through)
        draft.label(canvas.value(f"{name}_{index}", speed, "m/s"), around(middle, sides))
    if swirl:
        draft.line([(swirl, level), apex], "dashed")
        parts = [
            canvas.value(f"V_{index}{part}", speed, "m/s") for part, speed in zip("um", flow, strict=True)
        ]
        draft.label("; ".join(parts), around(apex, (90, 45)))


@drawing
def disc_pressures(
    canvas: Canvas, outer: Length, front: Length, back: Length, potential: Head, rotation: Head
) -> None:
    """The head on each disc is laid off outwards from that disc's line."""

    def sound(radius: Numbers) -> Numbers:
        return np.asarray(potential - rotation * (1 - (radius / outer) ** 2))

    on_front, on_back, band = (
        np.linspace(*ends, 50) for ends in ((front, outer), (back, outer), (back, front))
    )
    worn = potential - rotation * ((outer / on_front) ** 2 - 1)
    gap = 0.3 * potential - min(worn[0], 0)
    draft = Draft(canvas, canvas.axes(95, 75), (-potential, gap + potential), (0, outer))
    for base, heads, radii in ((0, -sound(on_front), on_front), (gap, sound(on_back), on_back)):
        curve = np.column_stack([base + heads, radii])
        draft.line([(base, radii[0]), *curve, (base, outer)], closed=True)
    draft.line(np.column_stack([-worn, on_front]), "dashed")
    draft.line([(0, front), (-worn[0], front)], "dashed")
    draft.hatch([(gap, back), *np.column_stack([gap + sound(band), band]), (gap, front)])
    draft.line([(0, front), (gap + sound(band)[-1], front)], "thin")
    draft.line([(-potential, 0), (gap + potential, 0)], "centre")
    for order, (name, radius) in enumerate((("r_у2", back), ("r_у1", front), ("r_2", outer))):
        edge = gap + float(sound(np.array(radius)))
        offset = (draft.paper((gap + potential, 0)) - draft.paper((edge, 0))).real + 8 * (order + 1)
        draft.dimension(
            (edge, radius), (gap + potential, 0), canvas.value(name, radius, "mm"), offset, direction=270
        )
    draft.dimension((gap, outer), (gap + potential, outer), canvas.value("H_п", potential, "m"), 7)
    for words, centre in (
        (canvas.say(uk="Покривний диск", en="Front shroud"), -potential / 2),
        (canvas.say(uk="Основний диск", en="Back shroud"), gap + potential / 2),
    ):
        draft.label(words, [Spot((centre, 0), 270, 2)])
