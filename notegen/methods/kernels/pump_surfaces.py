"""Integrals along an impeller's streamlines and across a volute.

A list that covers all `k + 1` streamlines holds them one after another, from the shroud to the hub.
"""

import math
from typing import Annotated, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from notegen.calc.kernels import kernel

Numbers: TypeAlias = NDArray[np.float64]
Length: TypeAlias = Annotated[float, "mm"]
Lengths: TypeAlias = Annotated[Numbers, "mm"]
Angle: TypeAlias = Annotated[float, "deg"]
Angles: TypeAlias = Annotated[Numbers, "deg"]
Flow: TypeAlias = Annotated[float, "m^3/h"]
Flows: TypeAlias = Annotated[Numbers, "m^3/h"]

LETTERS = "abcdefg"
_ROMAN = (("C", 100), ("XC", 90), ("L", 50), ("XL", 40), ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1))
_NOISE = 1e-9


class Streamline(NamedTuple):
    """Points from the outlet towards the inlet, each with the integral of dl/r up to it."""

    x: Numbers
    r: Numbers
    conformal: Numbers
    length: Numbers

    def parallels(self, density: float, reach: float) -> Numbers:
        """The conformal coordinates of the parallels that lie on the line, up to `reach`."""
        return np.arange(math.floor(min(reach, self.conformal[-1]) * density + _NOISE) + 1.0) / density


def rows(values: Numbers, k: int) -> Numbers:
    """A row for each streamline."""
    return values.reshape(k + 1, -1)


def traced(x: Numbers, r: Numbers, k: int) -> list[Streamline]:
    lines = []
    for along, radius in zip(rows(x, k)[:, ::-1], rows(r, k)[:, ::-1], strict=True):
        chords = np.hypot(np.diff(along), np.diff(radius))
        mean_radii = (radius[1:] + radius[:-1]) / 2
        lines.append(Streamline(along, radius, _running(chords / mean_radii), _running(chords)))
    return lines


def _running(steps: Numbers) -> Numbers:
    return np.concatenate([[0], np.cumsum(steps)])


class Net(NamedTuple):
    l: Lengths  # noqa: E741
    w: Numbers


@kernel
def net(normals: Lengths, k: int) -> Net:
    """Every normal on every streamline, with the share of the flow between that line and the hub."""
    return Net(np.tile(normals, k + 1), np.repeat(np.linspace(1, 0, k + 1), len(normals)))


class BladePoints(NamedTuple):
    u: Numbers
    σ: Numbers
    β: Angles


@kernel
def blade_points(lengths: Numbers, inlet: Angles) -> BladePoints:
    """Each per cent of the wrap on every streamline, with that line's conformal length and inlet angle."""
    u = np.linspace(0, 1, 101)
    return BladePoints(np.tile(u, len(lengths)), np.repeat(lengths, len(u)), np.repeat(inlet, len(u)))


class InletEdge(NamedTuple):
    line: list[str]
    D: Lengths
    σ: Numbers


@kernel
def inlet_edge(x: Lengths, r: Lengths, k: int) -> InletEdge:
    """Each streamline's letter, its diameter where it begins, and its conformal length."""
    lines = traced(x, r, k)
    return InletEdge(
        list(LETTERS[: k + 1]), 2 * rows(r, k)[:, 0], np.array([line.conformal[-1] for line in lines])
    )


class Division(NamedTuple):
    line: list[str]
    parallels: list[str]
    Δl: Lengths


@kernel
def division(x: Lengths, r: Lengths, k: int, edge: Numbers, density: float) -> Division:
    """Whole segments between parallels, up to the first one past the inlet edge."""
    letters: list[str] = []
    names: list[str] = []
    lengths: list[float] = []
    for letter, line, reach in zip(LETTERS, traced(x, r, k), edge, strict=False):
        parallels = line.parallels(density, reach + 1 / density)
        segments = np.diff(np.interp(parallels, line.conformal, line.length))
        letters += [letter] * len(segments)
        names += [f"{number}–{number + 1}" for number in range(len(segments))]
        lengths += segments.tolist()
    return Division(letters, names, np.array(lengths))


@kernel
def radii(x: Lengths, r: Lengths, k: int, conformal: Numbers) -> Lengths:
    """The radii at these conformal coordinates; beyond a streamline's ends, the radius of the end."""
    pairs = zip(traced(x, r, k), rows(conformal, k), strict=True)
    return np.concatenate([np.interp(wanted, line.conformal, line.r) for line, wanted in pairs])


@kernel
def meridians(wrap: Angle, step: Angle) -> Angles:
    """Every whole step from the outlet edge, and the inlet edge."""
    return np.append(step * np.arange(math.ceil(wrap / step - _NOISE)), wrap)


@kernel
def at_meridians(r: Lengths, k: int, line: int, angles: Angles) -> Lengths:
    """From radii at equal steps of the wrap angle; lines are counted from 1."""
    known = rows(r, k)[line - 1]
    return np.asarray(np.interp(angles, np.linspace(0, angles[-1], len(known)), known))


@kernel
def numerals(angles: Angles) -> list[str]:
    """The meridians' Roman numbers."""
    return [_roman(number + 1) for number in range(len(angles))]


def _roman(number: int) -> str:
    written = ""
    for letters, worth in _ROMAN:
        times, number = divmod(number, worth)
        written += letters * times
    return written


@kernel
def running_flow(strips: Flows) -> Flows:
    """0, and then the sum after each strip."""
    return _running(strips)
