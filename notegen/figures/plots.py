"""The plot of a `plot` statement: curves, points or bars, legible in black and white."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from notegen.diagnostics import Problem
from notegen.figures.canvas import Canvas
from notegen.figures.geometry import MM
from notegen.messages import Message

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

_DASHES = ((), (5, 2), (7, 1.5, 1, 1.5), (1, 1.5), (7, 1.5, 1, 1.5, 1, 1.5))
_MARKERS = "os^Dvph"
_FILLS = (("0.75", ""), ("white", "////"), ("0.3", ""), ("white", "xxxx"), ("white", ""), ("white", "...."))
_MOST_MARKS = 40
_MOST_CATEGORY_LABELS = 25
_WIDTH_MM, _HEIGHT_MM = 132, 75
_LETTER_MM = 2.1
"""A generous mean width of a letter, for wrapping."""


class Axis(Struct, frozen=True):
    """The abscissa or one curve."""

    values: tuple[float, ...] | tuple[str, ...]
    """In `unit`. NaN is a gap; texts are categories."""
    title: str
    symbol: str
    unit: str

    @property
    def is_text(self) -> bool:
        return any(isinstance(value, str) for value in self.values)

    @property
    def numbers(self) -> NDArray[np.float64]:
        """Categories are counted from 0."""
        return np.array(range(len(self.values)) if self.is_text else self.values, dtype=float)


def draw_curves(
    canvas: Canvas,
    abscissa: Axis,
    curves: Sequence[Axis],
    *,
    marks: bool = False,
    points: bool = False,
    bars: bool = False,
    log_x: bool = False,
    log_y: bool = False,
    y_label: str = "",
) -> None:
    """`marks` marks the data on the lines, `points` drops the lines. A second unit gets the right axis."""
    units = list(dict.fromkeys(curve.unit for curve in curves))
    _check(abscissa, curves, log_x, log_y)
    if len(units) > 2:
        raise Problem(Message("figures.many-units", units=[canvas.unit(unit) or "1" for unit in units]))
    if log_x and (bars or abscissa.is_text):
        raise Problem(Message("figures.log-categories"))
    left = canvas.axes(_WIDTH_MM, _HEIGHT_MM)
    sides = dict(zip(units, [left, left.twinx()] if len(units) > 1 else [left], strict=True))
    for unit, axes in sides.items():
        own = [curve for curve in curves if curve.unit == unit]
        axes.set_ylabel(_ordinate_title(canvas, own, y_label if axes is left else ""))
        if log_y:
            axes.set_yscale("log")
    if log_x:
        left.set_xscale("log")
    left.set_xlabel(_title(canvas, abscissa.title, [abscissa.symbol], abscissa.unit, _WIDTH_MM))
    left.grid(which="both", axis="y" if bars else "both")
    handles = [
        _bars(sides[curve.unit], curve, order, len(curves))
        if bars
        else _line(sides[curve.unit], abscissa, curve, order, marks or abscissa.is_text, points)
        for order, curve in enumerate(curves)
    ]
    if bars or abscissa.is_text:
        _categories(canvas, left, abscissa)
    elif not log_x and all(value.is_integer() for value in abscissa.numbers):
        left.locator_params(axis="x", integer=True)
    if len(curves) > 1:
        _legend(canvas, left, handles, curves, with_units=len(units) > 1)


def _check(abscissa: Axis, curves: Sequence[Axis], log_x: bool, log_y: bool) -> None:
    if not curves or not abscissa.values:
        raise Problem(Message("figures.no-data"))
    for curve in curves:
        if curve.is_text:
            raise Problem(Message("figures.text-curve", name=_name(curve)))
        if len(curve.values) != len(abscissa.values):
            raise Problem(
                Message(
                    "figures.lengths", name=_name(curve), found=len(curve.values), needed=len(abscissa.values)
                )
            )
        if not (np.isfinite(abscissa.numbers) & np.isfinite(curve.numbers)).any():
            raise Problem(Message("figures.empty-curve", name=_name(curve)))
    for axis in [*[abscissa] * log_x, *list(curves) * log_y]:
        if not axis.is_text and (axis.numbers <= 0).any():
            row = int(np.argmax(axis.numbers <= 0)) + 1
            raise Problem(Message("figures.log-not-positive", name=_name(axis), row=row))


def _name(axis: Axis) -> str:
    return axis.symbol or axis.title or "?"


def _title(canvas: Canvas, words: str, symbols: Sequence[str], unit: str, room_mm: float) -> str:
    """«Назва x, мм», in as many lines as the room asks for."""
    letters = int(room_mm / _LETTER_MM)
    lines = textwrap.wrap(words, letters) or [""]
    if len(lines[-1]) + sum(map(len, symbols)) + len(unit) > letters + 4 and symbols and all(symbols):
        lines.append("")
    signs = ", ".join(canvas.symbol(symbol) for symbol in dict.fromkeys(symbols) if symbol)
    named = (canvas.text("\n".join(lines)) + (" " if lines[-1] else "") + signs).strip()
    return ", ".join(filter(None, [named, canvas.unit(unit)]))


def _ordinate_title(canvas: Canvas, curves: Sequence[Axis], given: str) -> str:
    shared = curves[0].title if len({curve.title for curve in curves}) == 1 else ""
    symbols = [] if given or len(curves) > 5 else [curve.symbol for curve in curves]
    unit = curves[0].unit
    words = given.removesuffix(f", {canvas.unit(unit)}") or shared
    return _title(canvas, words, symbols, unit, _HEIGHT_MM)


def _line(axes: Axes, abscissa: Axis, curve: Axis, order: int, marks: bool, points: bool) -> Artist:
    x, y = abscissa.numbers, curve.numbers
    known = np.pad(np.isfinite(x) & np.isfinite(y), 1)
    # A point between two gaps has no line to show it.
    marked = known[1:-1] & ~known[:-2] & ~known[2:]
    if marks or points or order >= len(_DASHES):
        marked[:: 1 if points else math.ceil(len(x) / _MOST_MARKS)] = True
    dashes = _DASHES[order % len(_DASHES)]
    [line] = axes.plot(x, y, color="black", linestyle="none" if points else (0, dashes) if dashes else "-")
    if marked.any():
        line.set(marker=_MARKERS[order % len(_MARKERS)], markevery=marked.tolist())
        line.set_markerfacecolor("white" if order % 2 else "black")
    return line


def _bars(axes: Axes, curve: Axis, order: int, count: int) -> Artist:
    width = 0.7 / count
    middles = np.arange(len(curve.values)) + (order - (count - 1) / 2) * width
    colour, hatch = _FILLS[order % len(_FILLS)]
    bars = axes.bar(
        middles, curve.numbers, width, color=colour, hatch=hatch, edgecolor="black", linewidth=0.7
    )
    return bars.patches[0]


def _categories(canvas: Canvas, axes: Axes, abscissa: Axis) -> None:
    count = len(abscissa.values)
    shown = range(0, count, math.ceil(count / _MOST_CATEGORY_LABELS))
    names = [
        value if isinstance(value, str) else canvas.number(value) if math.isfinite(value) else ""
        for value in abscissa.values[:: shown.step]
    ]
    room_mm = _WIDTH_MM / len(shown)
    letters = int(room_mm / _LETTER_MM)
    upright = any(len(word) > letters for name in names for word in name.split())
    most_lines = max(1, int(room_mm / 5)) if upright else 5
    wrapped = [
        textwrap.fill(name, 28 if upright else letters, max_lines=most_lines, placeholder="…")
        for name in names
    ]
    axes.set_xticks(shown, [canvas.text(name) for name in wrapped], rotation=90 if upright else 0)
    axes.set_xlim(-0.5, count - 0.5)


def _legend(
    canvas: Canvas, axes: Axes, handles: Sequence[Artist], curves: Sequence[Axis], with_units: bool
) -> None:
    """Above the frame, where it can cover nothing."""
    entries = [
        _title(canvas, curve.title, [curve.symbol], curve.unit if with_units else "", _WIDTH_MM - 20)
        or str(order)
        for order, curve in enumerate(curves, 1)
    ]
    longest = max(len(curve.title) + len(curve.symbol) + with_units * len(curve.unit) for curve in curves)
    columns = max(1, int(_WIDTH_MM / (longest * _LETTER_MM + 20)))
    axes.legend(
        handles,
        entries,
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncols=columns,
        handlelength=3,
        columnspacing=1.2,
        borderaxespad=MM / 12,
    )
