"""The figures of hot-spot stresses. Zones are numbered as the rows of their table."""

from functools import partial
from typing import Annotated

import numpy as np

from notegen.calc.kernels import drawing
from notegen.calc.values import Array
from notegen.figures.canvas import Canvas
from notegen.figures.spots import Spot, around

Megapascals = Annotated[Array, "MPa"]

_MOST_LEVEL_LABELS = 8


@drawing
def extrapolation(canvas: Canvas, near: Megapascals, far: Megapascals, toes: Megapascals) -> None:
    axes = canvas.axes(120, 55 if len(toes) == 1 else 80)
    for zone, (first, second, toe) in enumerate(zip(near, far, toes, strict=True), 1):
        axes.plot([0.5, 1.5], [first, second], "k-o")
        axes.plot([0, 0.5], [toe, first], "k--")
        axes.plot(0, toe, "ks", markerfacecolor="white", clip_on=False, zorder=3)
        if len(toes) > 1:
            canvas.place(axes, str(zone), around((1.5, second), (0, 45, 315)))
            continue
        for name, place, stress in (("σ_hs", 0, toe), ("σ_05", 0.5, first), ("σ_15", 1.5, second)):
            canvas.place(axes, canvas.value(name, stress, "MPa"), around((place, stress), (45, 315, 270, 90)))
    axes.margins(y=0.25)
    axes.set(xlim=(0, 2), xticks=np.linspace(0, 2, 5), ylabel=canvas.label("σ", "MPa"))
    axes.set_xlabel(
        canvas.say(uk="Відстань від краю шва в товщинах листа", en="Distance from the toe, plate thicknesses")
    )
    axes.grid()


@drawing
def agreement(
    canvas: Canvas, peaks: Megapascals, toes: Megapascals, gaps: Annotated[Array, "percent"]
) -> None:
    zones = np.arange(1, len(toes) + 1)
    axes = canvas.axes(min(135, 30 + 20 * len(zones)), 60)
    bars = partial(axes.bar, width=0.36, edgecolor="black", linewidth=0.7)
    bars(zones - 0.18, peaks, color="0.75", label=canvas.symbol("σ_МСЕ"))
    bars(zones + 0.18, toes, color="white", hatch="////", label=canvas.symbol("σ_hs"))
    rotation = 0 if len(zones) <= _MOST_LEVEL_LABELS else 90
    axes.use_sticky_edges = bool(min(peaks.min(), toes.min()) >= 0)
    axes.margins(y=0.4 if rotation else 0.18)
    axes.set(xlim=(0.4, len(zones) + 0.6), xticks=zones, ylabel=canvas.label("σ", "MPa"))
    axes.set_xlabel(canvas.say(uk="Ділянка", en="Zone"))
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, borderaxespad=0.2)
    for zone, peak, toe, gap in zip(zones, peaks, toes, gaps, strict=True):
        tip = max(peak, toe, key=abs)
        spot = Spot((float(zone), tip), 90 if tip > 0 else 270, rotation=rotation)
        canvas.place(axes, canvas.value("", gap, "percent", digits=3), [spot])
