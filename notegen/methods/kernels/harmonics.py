"""The Fourier series of one period of equally spaced samples, and its figures."""

from typing import Annotated, NamedTuple

import numpy as np

from notegen.calc.kernels import Measured, drawing, kernel
from notegen.calc.values import Array
from notegen.figures.canvas import Canvas
from notegen.figures.spots import Spot

_ROUNDING = 1e-12
_MOST_MARKED = 60


class Series(NamedTuple):
    k: Array
    a: Measured
    b: Measured
    c: Measured
    α: Annotated[Array, "deg"]


@kernel
def series(samples: Measured) -> Series:
    """`a·cos(kx) + b·sin(kx) = c·sin(kx + α)` for each order from 1; rounding noise is made zero."""
    terms = _terms(samples.values)[1:]
    noise = _ROUNDING * abs(samples.values).max()
    a, b = (np.where(abs(part) > noise, part, 0.0) for part in (terms.real, -terms.imag))
    unit = "K" if samples.unit == "degC" else samples.unit
    orders, phases = np.arange(1.0, len(terms) + 1), np.degrees(np.arctan2(a, b))
    return Series(orders, Measured(a, unit), Measured(b, unit), Measured(np.hypot(a, b), unit), phases)


def _terms(samples: Array) -> np.typing.NDArray[np.complex128]:
    """`a - ib` for each order from 0. The mean and the order N/2 have no mirror image to double them."""
    terms = np.fft.rfft(samples) / len(samples)
    terms[1 : (len(samples) + 1) // 2] *= 2
    return terms


@drawing
def curve(canvas: Canvas, samples: Measured) -> None:
    terms, count = _terms(samples.values), len(samples.values)
    points = max(720, 4 * count)
    dense = np.fft.ifft(terms, points).real * points
    axes = canvas.axes(132, 60)
    name = canvas.say(uk="ряд Фур’є", en="Fourier series")
    axes.plot(np.linspace(0, 360, points + 1), np.r_[dense, dense[0]], "k-", label=name)
    axes.plot(
        np.arange(count) * 360 / count,
        samples.values,
        "ko",
        markersize=5 if count <= _MOST_MARKED else 1.5,
        clip_on=False,
        label=canvas.say(uk="відліки", en="samples"),
    )
    mean = terms[0].real if abs(terms[0]) > _ROUNDING * abs(samples.values).max() else 0
    axes.axhline(mean, color="black", linestyle="--", label=canvas.value("a_0", mean, samples.unit))
    axes.set(xlim=(0, 360), xticks=range(0, 361, 45), ylabel=canvas.label("y", samples.unit))
    axes.set_xlabel(
        canvas.say(uk="Кут ", en="Angle ") + canvas.symbol("x") + canvas.say(uk=", град", en=", deg")
    )
    axes.grid()
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0.2)


@drawing
def spectrum(
    canvas: Canvas,
    amplitudes: Measured,
    fundamental: Annotated[float, "Hz"] | None,
    marks: Annotated[Array, "Hz"],
) -> None:
    """Double amplitudes against frequency, or against order if the fundamental is not known."""
    doubled = 2 * amplitudes.values
    places = np.arange(1, len(doubled) + 1) * (fundamental or 1)
    top = 1.25 * doubled.max() or 1
    axes = canvas.axes(132, 60)
    axes.vlines(places, 0, doubled, color="black", linewidth=2 if len(places) <= _MOST_MARKED else 1)
    if len(places) <= _MOST_MARKED:
        axes.plot(places, doubled, "ko", clip_on=False)
    axes.set(xlim=(0, 1.08 * max([places[-1], *marks])), ylim=(0, top))
    axes.set_ylabel("2" + canvas.label("c_k", amplitudes.unit))
    if fundamental:
        axes.set_xlabel(canvas.say(uk="Частота ", en="Frequency ") + canvas.label("f", "Hz"))
    else:
        axes.set_xlabel(canvas.say(uk="Порядок ", en="Order ") + canvas.label("k"))
        axes.locator_params(axis="x", integer=True)
    axes.grid(axis="y")
    for mark in marks:
        axes.plot([mark, mark], [0, top], "k--", linewidth=0.8)
        spots = [Spot((mark, top), 90, gap, leader=gap > 2) for gap in (1.2, 7, 13)]
        canvas.place(axes, canvas.value("", mark, "Hz"), spots)
