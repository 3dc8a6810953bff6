"""The figure of natural frequencies among the bands of resonance."""

from typing import Annotated

import numpy as np

from notegen.calc.kernels import drawing
from notegen.calc.values import Array
from notegen.figures.canvas import Canvas
from notegen.figures.spots import Spot

Hertz = Annotated[float, "Hz"]


@drawing
def bands(
    canvas: Canvas,
    natural: Annotated[Array, "Hz"],
    rotation: Hertz,
    blades: Hertz | None,
    pads: Hertz | None,
    others: Annotated[Array, "Hz"],
    margin: float,
    runaway: Annotated[float, "rps"] | None,
) -> None:
    named = [("f_об", rotation), ("f_лоп", blades), ("f_сег", pads), *(("f_дод", other) for other in others)]
    forcing = [(name, frequency) for name, frequency in named if frequency]
    axes = canvas.axes(150, 30)
    reach = [
        *natural,
        runaway or rotation,
        *(f * (1 + side) for _, f in forcing for side in (-margin, margin)),
    ]
    low, high = min(reach) / 1.35, max(reach) * 1.35
    axes.set(xscale="log", xlim=(low, high), ylim=(0, 1), yticks=[])
    axes.set_xlabel(canvas.say(uk="Частота, ", en="Frequency, ") + canvas.unit("Hz"))
    ticks = np.outer(10.0 ** np.arange(np.floor(np.log10(low)), np.log10(high)), (1, 2, 5)).ravel()
    ticks = ticks[(low <= ticks) & (ticks <= high)]
    axes.set_xticks(ticks, [canvas.number(tick) for tick in ticks])
    axes.tick_params(axis="x", which="minor", labelbottom=False)
    for _, frequency in forcing:
        edges = frequency * (1 - margin), frequency * (1 + margin)
        axes.fill_between(edges, 0, 1, color="0.85", linewidth=0)
    lines = [(name, frequency, "k-") for name, frequency in forcing]
    for name, frequency, style in lines + ([("f_уг", runaway, "k--")] if runaway else []):
        axes.plot([frequency, frequency], [0, 1], style, linewidth=0.9)
        spots = [Spot((frequency, 1), 90, gap, leader=gap > 2) for gap in (1.2, 7.5, 14)]
        canvas.place(axes, canvas.symbol(name), spots)
    for order, frequency in enumerate(natural):
        point = (frequency, (0.3, 0.7)[order % 2] if len(natural) > 1 else 0.5)
        axes.plot(*point, "kD")
        spots = [
            Spot(point, side, gap) for gap in (1.8, 3.5) for side in (90, 270, 0, 180, 45, 135, 315, 225)
        ]
        spots += [Spot(point, side, gap, leader=True) for gap in (6, 10) for side in (0, 180)]
        canvas.place(axes, canvas.number(frequency), spots)
