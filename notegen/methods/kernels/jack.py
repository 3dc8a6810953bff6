"""The buckling curve of a jack."""

from typing import Annotated

import numpy as np

from notegen.calc.kernels import drawing
from notegen.figures.canvas import Canvas
from notegen.figures.spots import Spot

Megapascals = Annotated[float, "MPa"]


@drawing
def buckling(
    canvas: Canvas,
    yield_stress: Megapascals,
    limit: float,
    slenderness: float,
    critical: Megapascals,
    acting: Megapascals,
) -> None:
    """Johnson's parabola meets Euler's curve at the limiting slenderness, at half the yield stress."""
    end = max(200, 1.2 * slenderness, 1.2 * limit)
    stout, slender = np.linspace(0, limit, 60), np.linspace(limit, end, 60)
    axes = canvas.axes(132, 62)
    johnson = canvas.say(uk="парабола Джонсона", en="Johnson’s parabola")
    axes.plot(stout, yield_stress * (1 - (stout / limit) ** 2 / 2), "k-", label=johnson)
    euler = canvas.say(uk="крива Ейлера", en="Euler’s curve")
    axes.plot(slender, yield_stress * (limit / slender) ** 2 / 2, "k-.", label=euler)
    axes.plot([0, end], [acting, acting], "k--", linewidth=0.9)
    axes.plot(slenderness, critical, "ko", label=canvas.value("σ_кр", critical, "MPa"))
    axes.set(xlim=(0, end), ylim=(0, 1.2 * max(yield_stress, acting)), ylabel=canvas.label("σ_кр", "MPa"))
    axes.set_xlabel(canvas.say(uk="Гнучкість ", en="Slenderness ") + canvas.label("λ"))
    axes.grid()
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0.2, columnspacing=1)
    along = [Spot((end * share, acting), side) for side in (90, 270) for share in (0.25, 0.5, 0.8)]
    canvas.place(axes, canvas.value("σ_вт", acting, "MPa"), along)
