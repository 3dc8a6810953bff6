"""The order of convergence of three meshes, and the figure of a mesh study."""

from typing import Annotated

import numpy as np

from notegen.calc.kernels import drawing, kernel
from notegen.calc.values import Array
from notegen.figures.canvas import Canvas
from notegen.figures.spots import around

Millimetres = Annotated[float, "mm"]

_ORDERS = (0.1, 4.0)
_TOLERANCE = 1e-9


@kernel
def order(coarse: Millimetres, medium: Millimetres, fine: Millimetres, ratio: float) -> float:
    """By bisection, as the ratio of the increments rises with the order."""
    low, high = _ORDERS
    while high - low > _TOLERANCE:
        middle = (low + high) / 2
        if (coarse**middle - medium**middle) / (medium**middle - fine**middle) < ratio:
            low = middle
        else:
            high = middle
    return high


@drawing
def curve(
    canvas: Canvas,
    sizes: Annotated[Array, "mm"],
    stresses: Annotated[Array, "MPa"],
    changes: Annotated[Array, "percent"],
    limit: Annotated[float, "MPa"],
    power: float | None,
) -> None:
    """`changes` has a value for each mesh after the first."""
    axes = canvas.axes(132, 70)
    axes.plot(sizes, stresses, "k-o", label=canvas.say(uk="розрахунок", en="computed"))
    if power:
        finer = np.linspace(0, sizes[-3], 100)
        trend = limit + (stresses[-1] - limit) * (finer / sizes[-1]) ** power
        axes.plot(finer, trend, "k:", label=canvas.say(uk="екстраполяція", en="extrapolation"))
    axes.axhline(
        limit, color="black", linestyle="--", linewidth=0.9, label=canvas.value("σ_гр", limit, "MPa")
    )
    axes.margins(y=0.15)
    axes.set(xlim=(0, 1.05 * sizes[0]), ylabel=canvas.label("σ", "MPa"))
    axes.set_xlabel(canvas.say(uk="Розмір елемента ", en="Element size ") + canvas.label("h", "mm"))
    axes.grid()
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0.2, columnspacing=1)
    for size, stress, change in zip(sizes[1:], stresses[1:], changes, strict=True):
        canvas.place(axes, canvas.value("", change, "percent", digits=3), around((size, stress)))
