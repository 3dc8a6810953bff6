"""Fills a formula with numbers so that a calculator gives the printed result."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from itertools import chain

import numpy as np
from msgspec import Struct, field

from notegen.calc.conversion import radians_per_turn
from notegen.calc.functions import FUNCTIONS
from notegen.calc.numerals import Numeral, decimal_places
from notegen.calc.printing.expansion import expanded
from notegen.calc.printing.formula import Amount, Apply, Pi, Printed
from notegen.calc.printing.scale import own_factor, scale
from notegen.calc.scope import Binding
from notegen.calc.terms import Term
from notegen.calc.units import PLAIN, Dimension, Unit, parse_unit
from notegen.calc.units import dimension as d
from notegen.calc.units.choice import coherent_unit, in_si
from notegen.calc.values import Quantity

_ALL_DIGITS = 17
_SIGNS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
}

FactorOf = Callable[[Quantity], float]


class Substitution(Struct, frozen=True):
    formula: Printed
    result: Amount
    """What the numbers give."""
    converted: Amount | None
    """The same in the unit that the value is shown in, when that is another."""
    rate: tuple[Unit, Unit] | None = None
    """Set when the line turns one kind of rotational speed into another, with its 2π or 60."""
    units: Mapping[Binding, Unit] = field(default_factory=dict)
    """The operands that are substituted in another unit than their own, for the legend."""


def substitute(term: Term, value: Quantity, digits: int, yields: Unit | None = None) -> Substitution:
    term = expanded(term)
    raw = term.quantity
    factor_of, gives = _consistent_units(
        term, value.unit if raw.dimension == value.dimension and not yields else None
    )
    if yields:
        gives, exact = yields, raw.number
    else:
        if value.dimension == d.ANGLE:
            gives = value.unit if raw.dimension == d.ANGLE and value.unit.is_degree else parse_unit("rad")
        exact = raw.number / gives.factor
    rate = None
    if not yields and raw.dimension != value.dimension and raw.dimension in d.RATES:
        rate = (gives, {d.ROTATION: parse_unit("rpm")}.get(value.dimension, coherent_unit(value.dimension)))
        gives, exact = rate[1], value.number / rate[1].factor
    shown = Numeral.rounded(value.number / value.unit.factor, digits)
    result, places = _intermediate(exact, gives, shown, value, digits)
    in_degrees = not _needs_radians(term) and not (raw.dimension == d.ANGLE and not gives.is_degree)
    # An angle's substitution evaluates to radians, while its result is read in degrees.
    per_unit = gives.factor if gives.is_degree and not yields else 1.0
    tolerance = result.last_place(places) if exact else _tolerance_of_zero(term, factor_of)
    for operand_digits in range(digits, _ALL_DIGITS + 1):
        formula = _filled(term, factor_of, operand_digits, in_degrees)
        formula = with_rate_factor(formula, rate) if rate else formula
        if abs(retyped(formula) / per_unit - float(result)) < tolerance * 0.999:
            break
    converted = None if gives == value.unit else Amount(shown, value.unit)
    return Substitution(formula, Amount(result, gives), converted, rate, _other_units(term, factor_of, gives))


def _other_units(term: Term, factor_of: FactorOf, gives: Unit) -> dict[Binding, Unit]:
    leaves, found = list(term.leaves()), {}
    for leaf in leaves:
        quantity, binding = leaf.quantity, leaf.operand.binding if leaf.operand else None
        dimension, factor = quantity.dimension, factor_of(quantity)
        if not binding or dimension in (d.ANGLE, d.TEMPERATURE) or factor == quantity.unit.factor:
            continue
        systems = (in_si(quantity.unit), coherent_unit(dimension, millimetres=True))
        for unit in chain([PLAIN], (other.quantity.unit for other in leaves), [gives], systems):
            if unit.dimension == dimension and math.isclose(unit.factor, factor):
                found[binding] = unit
                break
    return found


def _consistent_units(term: Term, wanted: Unit | None) -> tuple[FactorOf, Unit]:
    """The operands' own units if they give the wanted one; else newtons and millimetres, else SI."""
    dimension = term.quantity.dimension
    operands = [leaf.quantity for leaf in term.leaves()]
    aim = wanted or (PLAIN if dimension == d.NONE else None)
    if aim is None and dimension in d.RATES:
        aim = next((operand.unit for operand in operands if operand.dimension == dimension), None)
    # A ratio shown in per cent is first a plain number of its operands' own units.
    for unit in filter(None, [aim, PLAIN if dimension == d.NONE else None]):
        for factor_of in _familiar_units(operands, unit):
            factor = scale(term, factor_of)
            gives_aim = factor and math.isclose(factor, 1 if dimension == d.ANGLE else unit.factor)
            if gives_aim and _are_one_set(operands, factor_of, unit):
                return factor_of, unit
    millimetres = any(operand.unit.has("mm") for operand in operands) and all(
        quantity.dimension.is_force_and_length or quantity.dimension == d.ANGLE for quantity in operands
    )

    def system_factor(quantity: Quantity) -> float:
        return 1.0 if quantity.dimension == d.ANGLE else _system_factor(quantity.dimension, millimetres)

    gives = in_si(wanted) if wanted and not millimetres else coherent_unit(dimension, millimetres)
    if wanted and math.isclose(wanted.factor, gives.factor):
        gives = wanted
    return system_factor, gives


def _system_factor(dimension: Dimension, millimetres: bool) -> float:
    return 0.001 ** float(dimension["length"] - dimension["mass"]) if millimetres else 1.0


def _familiar_units(operands: list[Quantity], aim: Unit) -> Iterator[FactorOf]:
    yield own_factor
    # Of two units of one kind the smaller wins, so that 220 МПа beside 210 ГПа is not written as 0,22.
    factors = {operand.dimension: own_factor(operand) for operand in sorted(operands, key=own_factor)[::-1]}
    factors |= {d.NONE: 1.0, d.ANGLE: 1.0}
    if aim.dimension not in (d.NONE, d.ANGLE):
        factors[aim.dimension] = aim.factor
    yield lambda quantity: factors.get(quantity.dimension, 1.0)


def _are_one_set(operands: list[Quantity], factor_of: FactorOf, aim: Unit) -> bool:
    """Н·м over мм does give кН, but only by luck: one line keeps to one unit of each kind."""
    kept = [operand.unit for operand in operands if factor_of(operand) == operand.unit.factor]
    parts = {Unit.of([(symbol, 1)]) for unit in (*kept, aim) for symbol, _ in unit.parts}
    sizes = {(part.dimension, part.factor) for part in parts if part.dimension not in (d.NONE, d.ANGLE)}
    return len(sizes) == len({dimension for dimension, _ in sizes})


def _needs_radians(term: Term) -> bool:
    """Whether an angle is a factor, as in the arc r·φ, where degrees would mislead."""
    if (
        not any(leaf.quantity.dimension == d.ANGLE for leaf in term.leaves())
        or term.quantity.dimension == d.ANGLE
    ):
        return False
    return scale(term, lambda quantity: 2.0 if quantity.dimension == d.ANGLE else 1.0, angles_free=True) != 1


def _intermediate(
    exact: float, gives: Unit, shown: Numeral, value: Quantity, digits: int
) -> tuple[Numeral, int]:
    """The result in the substitution's unit, with enough digits to give the shown one in turn."""
    if gives == value.unit or not exact:
        return shown, digits
    ratio = value.number / value.unit.factor / exact
    if ratio > 0 and (shift := decimal_places(1 / ratio)) is not None:
        shifted = shown.shifted(shift)
        # 21190 would claim a fifth digit that 21,19 does not have.
        padded = not shifted.exponent and shifted.mantissa.adjusted() >= digits and float(shifted) != exact
        return (Numeral(shown.mantissa, shown.exponent + shift) if padded else shifted), digits
    for places in range(digits, _ALL_DIGITS):
        result = Numeral.rounded(exact, places)
        if abs(float(result) * ratio - float(shown)) < shown.last_place(digits) * 0.999:
            break
    return result, places


def _tolerance_of_zero(term: Term, factor_of: FactorOf) -> float:
    sizes = [abs(leaf.quantity.number) / factor_of(leaf.quantity) for leaf in term.leaves()]
    return 0.01 * min(1.0, max(sizes, default=1.0) or 1.0)


def _filled(term: Term, factor_of: FactorOf, digits: int, in_degrees: bool) -> Printed:
    if term.kind == "pi":
        return Pi()
    if term.kind in ("operation", "function"):
        in_degrees = in_degrees or (term.kind == "function" and FUNCTIONS[term.name].kind == "trigonometric")
        return Apply(
            term.name, tuple(_filled(part, factor_of, digits, in_degrees) for part in term.arguments)
        )
    quantity = term.quantity
    if term.operand and term.operand.binding:
        digits = max(digits, term.operand.binding.digits)
    if quantity.dimension == d.ANGLE and in_degrees:
        degree = parse_unit("deg")
        return Amount(quantity.shown(degree).numeral(digits), degree)
    factor = factor_of(quantity)
    places = decimal_places(quantity.unit.factor / factor)
    if places is None:
        return Amount(Numeral.rounded(quantity.number / factor, digits))
    return Amount(quantity.numeral(digits).shifted(places))


def with_rate_factor(formula: Printed, rate: tuple[Unit, Unit]) -> Printed:
    """`π·n/30`, `n/60`, `ω/(2·π)` and their inverses."""
    source, target = rate
    turns = radians_per_turn(target.dimension) / radians_per_turn(source.dimension)
    pi_power = round(math.log(turns, 2 * math.pi))
    ratio = source.factor / target.factor * 2**pi_power

    def factors(number: float, has_pi: bool) -> list[Printed]:
        digits = [Amount(Numeral(Decimal(f"{number:.12g}")))] if number > 1 + 1e-9 else []
        return [*digits, *([Pi()] if has_pi else [])]

    for factor in reversed(factors(ratio, pi_power > 0)):
        formula = Apply("*", (factor, formula))
    below = factors(1 / ratio, pi_power < 0)
    return (
        Apply("/", (formula, below[0] if len(below) == 1 else Apply("*", tuple(below)))) if below else formula
    )


def retyped(formula: Printed) -> float:
    """What a calculator gives for the printed numbers; NaN where it shows an error."""
    try:
        with np.errstate(all="ignore"):
            return _calculate(formula)
    except (ArithmeticError, ValueError):
        return math.nan


def _calculate(formula: Printed) -> float:
    if isinstance(formula, Amount):
        return float(formula.numeral) * formula.unit.factor
    if not isinstance(formula, Apply):
        return math.pi
    numbers = [_calculate(argument) for argument in formula.arguments]
    if formula.name in _SIGNS:
        return _SIGNS[formula.name](*numbers)
    function = FUNCTIONS[formula.name]
    outside = function.undefined(numbers[0]) or (
        function.name in ("arcsin", "arccos") and abs(numbers[0]) > 1
    )
    return math.nan if outside else float(function.compute(*numbers))
