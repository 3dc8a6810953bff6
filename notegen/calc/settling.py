"""Gives a finished term the unit that it is shown in."""

import numpy as np
from msgspec.structs import replace

from notegen.calc.arithmetic import finite, settled_level
from notegen.calc.conversion import converted
from notegen.calc.printing.scale import own_scale
from notegen.calc.terms import Term, numeric
from notegen.calc.traps import refuse_traps, with_hint
from notegen.calc.units import Unit, parse_unit
from notegen.calc.units.choice import fitting_unit
from notegen.calc.units.dimension import NONE, TEMPERATURE
from notegen.calc.values import Quantity
from notegen.diagnostics import Problem
from notegen.messages import Message


def settled(term: Term, target: Unit | None = None) -> Quantity:
    """The term's value in `target`, or else in a unit that suits its operands."""
    quantity = numeric(term)
    refuse_traps(term, target)
    try:
        level = settled_level(quantity)
    except Problem as problem:
        raise Problem(problem.message, with_hint(term, target)) from None
    quantity = replace(quantity, level=level)
    if target is None:
        return quantity if quantity.shown_in else representable(quantity.shown(_fitting(term, level)))
    if target.is_celsius and not level and _is_in_kelvins(term):
        raise Problem(Message("calc.kelvin"))
    value = converted(quantity, target)
    if value is None:
        if quantity.dimension.counts_turns:
            raise Problem(Message("calc.turns"), with_hint(term, target))
        hints = [with_hint(term, target)] if term.arguments or quantity.dimension == NONE else []
        gives = quantity if quantity.shown_in else quantity.shown(_fitting(term, level))
        raise Problem(Message("calc.wrong-dimension", value=gives, unit=target), *hints)
    return representable(value)


def representable(quantity: Quantity) -> Quantity:
    with np.errstate(all="ignore"):
        finite(np.divide(quantity.si, quantity.unit.factor))
    return quantity


def _fitting(term: Term, level: float) -> Unit:
    if level:
        return parse_unit("degC")
    quantity = term.quantity
    sizes = abs(quantity.array[~np.isnan(quantity.array)])
    units = [leaf.quantity.unit for leaf in term.leaves()]
    return fitting_unit(quantity.dimension, float(sizes.max(initial=0)), units, own_scale(term))


def _is_in_kelvins(term: Term) -> bool:
    """A mean of kelvins shown in °C would pass for a temperature 273 degrees off."""
    units = [leaf.quantity.unit for leaf in term.leaves() if leaf.quantity.dimension == TEMPERATURE]
    return bool(units) and not any(unit.is_celsius for unit in units)
