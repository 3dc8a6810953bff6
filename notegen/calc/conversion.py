"""Puts a quantity into a named unit."""

import math

from msgspec.structs import replace

from notegen.calc.units import Unit
from notegen.calc.units.dimension import ANGLE, ANGULAR_SPEED, NONE, RATES, TEMPERATURE, Dimension
from notegen.calc.values import Quantity
from notegen.diagnostics import Problem
from notegen.messages import Message


def radians_per_turn(rate: Dimension) -> float:
    return 2 * math.pi if rate == ANGULAR_SPEED else 1.0


def converted(quantity: Quantity, unit: Unit) -> Quantity | None:
    """None when the unit measures something else. Speeds of rotation convert among their three kinds."""
    if quantity.is_bare_zero and not unit.is_celsius:
        return replace(quantity, dimension=unit.dimension, shown_in=unit)
    if quantity.dimension == unit.dimension:
        kelvins = quantity.dimension == TEMPERATURE and quantity.shown_in and not quantity.shown_in.is_celsius
        if (quantity.is_temperature and not unit.is_celsius) or (kelvins and unit.is_celsius):
            raise Problem(Message("calc.kelvin"))
        return quantity.shown(unit)
    if quantity.dimension in RATES and unit.dimension in RATES:
        ratio = radians_per_turn(unit.dimension) / radians_per_turn(quantity.dimension)
        return Quantity(quantity.si * ratio, unit.dimension, unit)
    if quantity.dimension == NONE and unit.dimension == ANGLE and quantity.shown_in is None:
        # A computed ratio, such as a twist M·l/(G·I), is an angle in radians.
        return Quantity(quantity.si, ANGLE, unit)
    return None
