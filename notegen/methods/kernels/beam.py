"""Shear forces and bending moments along a shaft whose reactions are known, and their diagrams.

Lengths are in millimetres, forces in newtons and moments in newton-metres.
"""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Annotated, NamedTuple

import numpy as np
from msgspec import Struct

from notegen.calc.kernels import KernelError, drawing, kernel
from notegen.calc.values import Array
from notegen.figures.canvas import Canvas
from notegen.messages import Message
from notegen.methods.kernels import beam_diagrams as bar

Millimetres = Annotated[Array, "mm"]

_PLANES = ("y", "z", "н")
_STEPS_BETWEEN_NODES = 200
_SAME_PLACE = 1e-7
_MOST_LOADS = 200


class Forces(NamedTuple):
    x: Millimetres
    F: Annotated[Array, "N"]
    plane: list[str]
    label: list[str] | None = None


class Couples(NamedTuple):
    x: Millimetres
    C: Annotated[Array, "N*m"]
    plane: list[str]


class Spreads(NamedTuple):
    x_п: Millimetres
    x_к: Millimetres
    q: Annotated[Array, "N/mm"]
    plane: list[str]


class Torques(NamedTuple):
    x_п: Millimetres
    x_к: Millimetres
    T: Annotated[Array, "N*m"]


class Extremes(NamedTuple):
    moment: Annotated[float, "N*m"]
    shear: Annotated[float, "N"]


class _Shaft(Struct, frozen=True):
    reactions: Forces
    forces: Forces
    couples: Couples
    spreads: Spreads

    def __post_init__(self) -> None:
        if (
            sum(len(loads[0]) for loads in (self.reactions, self.forces, self.couples, self.spreads))
            > _MOST_LOADS
        ):
            raise KernelError(Message("limits.too-many-loads", most=_MOST_LOADS))

    def stations(self, length: float) -> tuple[Array, Array]:
        """Places along the shaft, each node twice, and for each how far beside it a load still counts."""
        ends = [self.reactions.x, self.forces.x, self.couples.x, self.spreads.x_п, self.spreads.x_к]
        nodes = np.unique(np.round(np.concatenate([[0, length], *ends]), 9))
        places = [np.linspace(start, end, _STEPS_BETWEEN_NODES + 1) for start, end in pairwise(nodes)]
        reach = np.r_[_SAME_PLACE, np.full(_STEPS_BETWEEN_NODES, -_SAME_PLACE)]
        return np.concatenate(places), np.tile(reach, len(places))

    def internal(self, plane: str, places: Array, reach: Array) -> tuple[Array, Array]:
        """The shear force and the bending moment from all that lies to the left."""
        here, edge = places[:, None], (places + reach)[:, None]
        shear, moment = np.zeros_like(places), np.zeros_like(places)
        for sign, loads in ((1, self.reactions), (-1, self.forces)):
            acting = sign * loads.F * _within(loads.plane, plane) * (loads.x < edge)
            shear += acting.sum(axis=1)
            moment += (acting * (here - loads.x)).sum(axis=1)
        intensity = self.spreads.q * _within(self.spreads.plane, plane)
        begun, ended = np.maximum(here - self.spreads.x_п, 0), np.maximum(here - self.spreads.x_к, 0)
        shear -= (intensity * (begun - ended)).sum(axis=1)
        moment -= (intensity * (begun**2 - ended**2)).sum(axis=1) / 2
        couples = self.couples.C * _within(self.couples.plane, plane) * (self.couples.x < edge)
        return shear, moment / 1000 + couples.sum(axis=1)

    def total(self, places: Array, reach: Array) -> tuple[Array, Array]:
        y, z, unknown = (np.array(self.internal(plane, places, reach)) for plane in _PLANES)
        shear, moment = np.hypot(y, z) + abs(unknown)
        return shear, moment

    @property
    def planes(self) -> list[str]:
        loaded = {*self.forces.plane, *self.couples.plane, *self.spreads.plane}
        return [plane for plane in _PLANES if plane in loaded]


def _within(planes: list[str], plane: str) -> Array:
    return np.array([own == plane for own in planes], dtype=float)


@kernel
def is_larger_after(
    place: Annotated[float, "mm"], reactions: Forces, forces: Forces, couples: Couples, spreads: Spreads
) -> bool:
    """Whether the total moment just to the right of a section exceeds that just to its left."""
    sides = np.array([-_SAME_PLACE, _SAME_PLACE])
    before, after = _Shaft(reactions, forces, couples, spreads).total(np.full(2, place), sides)[1]
    return bool(after > before)


@kernel
def extremes(
    length: Annotated[float, "mm"], reactions: Forces, forces: Forces, couples: Couples, spreads: Spreads
) -> Extremes:
    shaft = _Shaft(reactions, forces, couples, spreads)
    shear, moment = shaft.total(*shaft.stations(length))
    return Extremes(float(moment.max()), float(shear.max()))


@drawing
def diagrams(
    canvas: Canvas,
    length: Annotated[float, "mm"],
    reactions: Forces,
    forces: Forces,
    couples: Couples,
    spreads: Spreads,
    torques: Torques,
) -> None:
    """For each loaded plane its scheme, Q and M; then the total moment and the torque."""
    shaft = _Shaft(reactions, forces, couples, spreads)
    places, reach = shaft.stations(length)
    panels: list[bar.Scheme | bar.Diagram] = []
    for plane in shaft.planes:
        index = f"_{plane}" if len(shaft.planes) > 1 else ""
        shear, moment = shaft.internal(plane, places, reach)
        panels += [
            _scheme(canvas, shaft, plane, length),
            bar.Diagram(canvas.label(f"Q{index}", "N"), places, shear),
            bar.Diagram(canvas.label(f"M{index}", "N*m"), places, moment),
        ]
    if len(shaft.planes) > 1:
        panels.append(bar.Diagram(canvas.label("M", "N*m"), places, shaft.total(places, reach)[1]))
    if len(torques.T):
        edges = np.repeat(np.unique(np.r_[0, length, torques.x_п, torques.x_к]), 2)[1:-1]
        middles = np.repeat((edges[::2] + edges[1::2]) / 2, 2)[:, None]
        torque = (torques.T * ((torques.x_п < middles) & (middles < torques.x_к))).sum(axis=1)
        panels.append(bar.Diagram(canvas.label("T", "N*m"), edges, torque))
    bar.draw_bar(canvas, panels, diagram_mm=20 if len(panels) <= 4 else 9)


def _scheme(canvas: Canvas, shaft: _Shaft, plane: str, length: float) -> bar.Scheme:
    support_a, support_b = float(shaft.reactions.x.min()), float(shaft.reactions.x.max())
    supports = [
        bar.Support(support_a, "pin", canvas.say(uk="А", en="A")),
        bar.Support(support_b, "roller", canvas.say(uk="В", en="B")),
    ]
    scheme = bar.Scheme(length, list(_loads(canvas, shaft, plane)), supports)
    spans = []
    for size, run in groupby(pairwise(scheme.nodes), lambda span: canvas.number(span[1] - span[0], 5)):
        equal = list(run)
        if len(equal) > 2:
            spans.append(bar.Dimension(equal[0][0], equal[-1][1], f"{len(equal)}×{size}"))
        else:
            spans += [bar.Dimension(start, end, size) for start, end in equal]
    return bar.Scheme(length, scheme.loads, supports, spans)


def _loads(canvas: Canvas, shaft: _Shaft, plane: str) -> Iterator[bar.Force | bar.Couple | bar.Spread]:
    forces, couples, spreads = shaft.forces, shaft.couples, shaft.spreads
    own = np.flatnonzero(_within(forces.plane, plane)).tolist()
    names = forces.label or [""] * len(forces.F)
    rows_of_like: dict[tuple[str, float], list[int]] = {}
    for row in own:
        rows_of_like.setdefault((names[row], forces.F[row]), []).append(row)
    for (name, force), rows in rows_of_like.items():
        # Equal forces share one label, and many different ones have room for their names alone.
        text = canvas.symbol(name) if name and len(rows_of_like) > 3 else canvas.value(name, abs(force), "N")
        text += f" (×{len(rows)})" if len(rows) > 1 else ""
        for row in rows:
            yield bar.Force(forces.x[row], bool(force < 0), text if row == rows[len(rows) // 2] else "")
    for row in np.flatnonzero(_within(couples.plane, plane) * couples.C).tolist():
        yield bar.Couple(
            couples.x[row], bool(couples.C[row] > 0), canvas.value("C", abs(couples.C[row]), "N*m")
        )
    for row in np.flatnonzero(_within(spreads.plane, plane)).tolist():
        text = canvas.value("q", abs(spreads.q[row]) * 1000, "N/m")
        yield bar.Spread(spreads.x_п[row], spreads.x_к[row], bool(spreads.q[row] < 0), text)
