"""Dimensions as exponents of the base quantities."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import TypeAlias

from msgspec import Struct

BASES = (
    "length",
    "mass",
    "time",
    "temperature",
    "current",
    "substance",
    "money",
    "revolution",
    "cycle",
    "angle",
)

Exponent: TypeAlias = int | Fraction


def exact(exponent: float | Fraction) -> Exponent:
    """A float such as 1/3 as the fraction it stands for, so that a cube root undoes a cube."""
    if exponent == int(exponent):
        return int(exponent)
    fraction = Fraction(exponent).limit_denominator(100_000)
    return fraction.numerator if fraction.denominator == 1 else fraction


class Dimension(Struct, frozen=True):
    exponents: tuple[Exponent, ...] = (0,) * len(BASES)

    @classmethod
    def of(cls, **exponents: float) -> Dimension:
        return _settled(exact(exponents.get(base, 0)) for base in BASES)

    def __getitem__(self, base: str) -> Exponent:
        return self.exponents[BASES.index(base)]

    def __mul__(self, other: Dimension) -> Dimension:
        return _product(self.exponents, other.exponents, 1)

    def __truediv__(self, other: Dimension) -> Dimension:
        return _product(self.exponents, other.exponents, -1)

    def __pow__(self, power: float | Fraction) -> Dimension:
        return _product(NONE.exponents, self.exponents, power) if any(self.exponents) else self

    def uses_only(self, *bases: str) -> bool:
        return all(base in bases for base, exponent in zip(BASES, self.exponents, strict=True) if exponent)

    @property
    def is_force_and_length(self) -> bool:
        return self.uses_only("length", "mass", "time") and self["time"] == -2 * self["mass"]

    @property
    def counts_turns(self) -> bool:
        return bool(self["revolution"] or self["cycle"])


def _settled(exponents: Iterable[Exponent]) -> Dimension:
    # An angle is a dimension only by itself: times a radius it is a length, and rad/s is 1/s.
    *others, angle = exponents
    return Dimension((*others, 0 if any(others) else angle))


@lru_cache(maxsize=4096)
def _product(left: tuple[Exponent, ...], right: tuple[Exponent, ...], power: float | Fraction) -> Dimension:
    """`left` times `right` to the power. A note has few dimensions, and fractions are slow."""
    times = exact(power)
    return _settled(exact(a + b * times) for a, b in zip(left, right, strict=True))


NONE = Dimension()
ANGLE = Dimension.of(angle=1)
LENGTH = Dimension.of(length=1)
MASS = Dimension.of(mass=1)
TIME = Dimension.of(time=1)
TEMPERATURE = Dimension.of(temperature=1)
SPEED = LENGTH / TIME
FORCE = Dimension.of(mass=1, length=1, time=-2)
TORQUE = MASS * SPEED**2
POWER = TORQUE / TIME
ROTATION = Dimension.of(revolution=1, time=-1)
FREQUENCY = Dimension.of(cycle=1, time=-1)
ANGULAR_SPEED = Dimension.of(time=-1)
RATES = (ROTATION, FREQUENCY, ANGULAR_SPEED)
