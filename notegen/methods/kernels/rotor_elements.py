"""Lateral vibration of a stepped shaft with discs, by Timoshenko beam elements. All in SI units.

The elements are assembled as flexibilities, the exact inverse of their stiffnesses. A very short element then
adds almost nothing, where its huge stiffness would drown its neighbours' in rounding.
"""

import math
from itertools import pairwise
from typing import Annotated, NamedTuple

import numpy as np
from msgspec import Struct

from notegen.calc.kernels import KernelError
from notegen.calc.values import Array
from notegen.messages import Message

Metres = Annotated[Array, "m"]

_SAME_PLACE = 1e-6
_MOST_ELEMENTS = 800
_NEGLIGIBLE_MODE = 1e-10
_CONSISTENT_MASS = (
    np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
)


class Segments(NamedTuple):
    l: Metres  # noqa: E741 - the column's name
    d: Metres
    d_0: Metres
    k_E: Array

    @property
    def ends(self) -> Array:
        return np.concatenate([[0], np.cumsum(self.l)])


class Discs(NamedTuple):
    x: Metres
    m: Annotated[Array, "kg"]
    J_d: Annotated[Array, "kg*m^2"]
    J_p: Annotated[Array, "kg*m^2"]


class Supports(NamedTuple):
    x: Metres
    C: Annotated[Array, "N/m"] | None
    """An empty cell is a rigid support."""

    @property
    def stiffness(self) -> Array:
        return np.full(len(self.x), np.inf) if self.C is None else np.where(np.isnan(self.C), np.inf, self.C)


class Modes(NamedTuple):
    nodes: Array
    hertz: Array
    shapes: Array
    """A row of deflections for each mode, its largest +1."""


class Rotor(Struct, frozen=True):
    segments: Segments
    discs: Discs
    supports: Supports
    modulus: float
    poisson: float
    density: float
    shear: bool
    whirls: bool

    def modes(self, elements: int, count: int) -> Modes:
        """The lowest ones; fewer than `count` if the model has no more."""
        nodes = self._nodes(elements)
        flexibility = self._held(self._cantilever(nodes), nodes)
        # With F = R·Rᵀ, the problem F·M·q = q/ω² is symmetric even where M is singular or indefinite.
        scales, axes = np.linalg.eigh(flexibility)
        root = axes * np.sqrt(np.maximum(scales, 0))
        mass = self._mass(nodes)
        inverse_squares, vectors = np.linalg.eigh(root.T @ mass @ root)
        noise = max(_NEGLIGIBLE_MODE * inverse_squares[-1], 1e-14 * scales[-1] * abs(mass).max())
        kept = np.flatnonzero(inverse_squares > noise)[::-1][:count]
        if not len(kept):
            raise KernelError(Message("rotor.no-modes"))
        shapes = np.array([_normalised(shape) for shape in (root @ vectors[:, kept])[::2].T])
        return Modes(nodes, 1 / (2 * np.pi * np.sqrt(inverse_squares[kept])), shapes)

    def _nodes(self, elements: int) -> Array:
        ends = self.segments.ends
        points = np.sort(np.concatenate([ends, self.discs.x, self.supports.x]))
        points = points[np.diff(points, prepend=-np.inf) > _SAME_PLACE]
        parts = [max(1, math.ceil(gap * elements / ends[-1] - 1e-9)) for gap in np.diff(points)]
        if sum(parts) > _MOST_ELEMENTS:
            raise KernelError(Message("rotor.too-large", found=sum(parts), most=_MOST_ELEMENTS))
        spans = zip(pairwise(points), parts, strict=True)
        return np.concatenate([points[:1], *(np.linspace(a, b, part + 1)[1:] for (a, b), part in spans)])

    def _sections(self, nodes: Array) -> tuple[Array, Array, Array]:
        """Each element's area, bending rigidity and shear rigidity."""
        own = np.searchsorted(self.segments.ends[1:-1], (nodes[:-1] + nodes[1:]) / 2)
        outer, bore, nu = self.segments.d[own], self.segments.d_0[own], self.poisson
        modulus, area = self.modulus * self.segments.k_E[own], np.pi * (outer**2 - bore**2) / 4
        ratio = (bore / outer) ** 2
        cowper = 6 * (1 + nu) * (1 + ratio) ** 2 / ((7 + 6 * nu) * (1 + ratio) ** 2 + (20 + 12 * nu) * ratio)
        return area, modulus * np.pi * (outer**4 - bore**4) / 64, cowper * area * modulus / (2 * (1 + nu))

    def _cantilever(self, nodes: Array) -> Array:
        """The flexibility of the shaft clamped at its first node, for (w, θ) of each node in turn."""
        _, bending, shearing = self._sections(nodes)
        lengths = np.diff(nodes)
        beyond = nodes[:, None] >= nodes[None, 1:]
        arms = (nodes[:, None] - (nodes[:-1] + nodes[1:]) / 2) * beyond
        # An element deforms in two independent ways: it turns about its middle, and its ends slide apart.
        turning, sliding = np.zeros((2, 2 * len(nodes), len(lengths)))
        turning[::2], turning[1::2], sliding[::2] = arms, beyond, beyond
        slide = lengths**3 / (12 * bending) + self.shear * lengths / shearing
        return np.asarray((turning * lengths / bending) @ turning.T + (sliding * slide) @ sliding.T)

    def _held(self, clamped: Array, nodes: Array) -> Array:
        """The flexibility with the clamp released and the supports in its place."""
        stiffness = self.supports.stiffness
        if not stiffness.all():
            raise KernelError(Message("rotor.zero-stiffness", row=int(np.argmin(abs(stiffness))) + 1))
        springs = np.zeros(2 * len(nodes))
        np.add.at(springs, 2 * _nearest(nodes, self.supports.x), stiffness)
        holding, pulling = np.flatnonzero(springs > 0), np.flatnonzero(springs < 0)
        if len(holding) < 2:
            raise KernelError(Message("rotor.not-held", found=len(holding)))
        rigid_motion = np.zeros((len(springs), 2))
        rigid_motion[::2, 0], rigid_motion[::2, 1], rigid_motion[1::2, 1] = 1, nodes, 1
        # The unknowns are the reactions and the rigid motion; the equations, compatibility and equilibrium.
        effects = np.hstack([clamped[:, holding], rigid_motion])
        system = np.block([[effects[holding]], [rigid_motion[holding].T, np.zeros((2, 2))]])
        system += np.diag(np.r_[1 / springs[holding], 0, 0])
        held = clamped - effects @ np.linalg.solve(system, effects.T)
        reserve = np.diag(-1 / springs[pulling]) - held[np.ix_(pulling, pulling)]
        if (np.linalg.eigvalsh(reserve) <= 0).any():
            raise KernelError(Message("rotor.pulled-over"))
        return np.asarray(held + held[:, pulling] @ np.linalg.solve(reserve, held[pulling]))

    def _mass(self, nodes: Array) -> Array:
        mass = np.zeros((2 * len(nodes), 2 * len(nodes)))
        for index, (length, area) in enumerate(zip(np.diff(nodes), self._sections(nodes)[0], strict=True)):
            arms, own = np.array([1, length, 1, length]), slice(2 * index, 2 * index + 4)
            mass[own, own] += self.density * area * length * _CONSISTENT_MASS * np.outer(arms, arms)
        seats = 2 * _nearest(nodes, self.discs.x)
        np.add.at(mass, (seats, seats), self.discs.m)
        np.add.at(mass, (seats + 1, seats + 1), self.discs.J_d - self.whirls * self.discs.J_p)
        return mass


def _nearest(nodes: Array, places: Array) -> np.typing.NDArray[np.intp]:
    return np.asarray(abs(nodes[:, None] - places).argmin(axis=0))


def _normalised(shape: Array) -> Array:
    """Of two equal peaks the first is positive, whatever the rounding."""
    peak = shape[np.argmax(abs(shape) >= abs(shape).max() * (1 - 1e-6))]
    return np.asarray(shape / (peak or 1))
