"""Refuses textbook formulas whose built-in conversion factor would be applied a second time."""

import math
from collections.abc import Sequence

from notegen.calc.functions import FUNCTIONS
from notegen.calc.terms import Term
from notegen.calc.units import Unit, parse_unit
from notegen.calc.units import dimension as d
from notegen.calc.units.choice import coherent_unit
from notegen.calc.values import Quantity
from notegen.diagnostics import Problem
from notegen.messages import Message

_TURN_FACTORS = (60, 30, 120, math.pi, 2 * math.pi, 30 / math.pi)
_DEGREE_FACTORS = (180, 360, 180 / math.pi)
# 9550·P/n is written for kilowatts, and π·d·n/60000 for millimetres.
_THOUSANDFOLD_FACTORS = (1000, 974, 9550, 9.55e6, 19_100, 30_000, 60_000)
_ZERO_CELSIUS = 273.15


def with_hint(term: Term, target: Unit | None) -> Message:
    """The formula rewritten as an empirical one, with the units that textbooks assume."""
    units: dict[str, Unit] = {}
    customary = {d.ROTATION: parse_unit("rpm")}
    if _has_factor(term, _THOUSANDFOLD_FACTORS):
        has_power = any(leaf.quantity.dimension == d.POWER for leaf in term.leaves())
        customary |= {d.POWER: parse_unit("kW")} if has_power else {d.LENGTH: parse_unit("mm")}
    for leaf in term.leaves():
        dimension = leaf.quantity.dimension
        if leaf.operand and leaf.operand.declared:
            units[leaf.span.text.strip("()")] = leaf.operand.declared
        elif leaf.operand and dimension not in (d.NONE, d.ANGLE):
            unit = customary.get(dimension) or coherent_unit(dimension)
            units[leaf.span.text.strip("()")] = parse_unit("degC") if leaf.quantity.is_temperature else unit
    if not units:
        return Message("calc.hint-from", unit=target or "…")
    listed = [Message("calc.declaration", name=name, unit=unit) for name, unit in units.items()]
    return Message(
        "calc.hint-with", formula=" ".join(term.span.text.split()), listed=listed, unit=target or "…"
    )


def refuse_traps(term: Term, target: Unit | None) -> None:
    if not term.arguments or term.kind == "opaque":
        return
    result = term.quantity.dimension
    operands = {leaf.quantity.dimension for leaf in term.leaves()}
    if result.counts_turns and not target and not _is_a_count_or_rate(result):
        raise Problem(Message("calc.turns"), with_hint(term, None))
    changes_kind = result in d.RATES and target and target.dimension in d.RATES and target.dimension != result
    if changes_kind or (result.counts_turns and result in d.RATES):
        rate_given = result != d.ANGULAR_SPEED and any(operand.counts_turns for operand in operands)
        has_factor = _has_factor(term, _TURN_FACTORS) or any(part.kind == "pi" for part in _factors(term))
        period = result == d.ANGULAR_SPEED and d.TIME in operands and d.ANGLE not in operands
        if (has_factor and (rate_given or changes_kind)) or period:
            raise Problem(Message("calc.double-conversion"), with_hint(term, target))
    if target and target.has("percent") and _has_factor(term, (100,)):
        raise Problem(Message("calc.percent-twice"))
    for part in term.walk():
        if part.name in ("*", "/") and _has_factor(part, _DEGREE_FACTORS) and _multiplies_an_angle(part):
            raise Problem(Message("calc.degrees-twice"))


def refuse_typed_zero(terms: Sequence[Term]) -> None:
    """In a sum. `t + 273 К` would stay a temperature in °C, and a wrong one."""
    for temperature, other in (terms, terms[::-1]):
        rise = other.quantity
        is_zero = (
            other.kind == "number" and not rise.is_temperature and abs(rise.number - _ZERO_CELSIUS) < 0.2
        )
        if is_zero and temperature.quantity.is_temperature:
            raise Problem(Message("calc.kelvin"))


def is_share_of_an_angle(term: Term, *, typed_only: bool) -> bool:
    """`57°*a/b`, whose angle was lost in the product with the length `a`."""

    def power(part: Term) -> int:
        if part.kind == "operation" and part.name in ("*", "/", "neg"):
            first, *rest = map(power, part.arguments)
            return first + sum(rest) * (-1 if part.name == "/" else 1)
        return int(part.quantity.dimension == d.ANGLE)

    typed = any(part.kind == "number" and part.quantity.unit.is_degree for part in _factors(term))
    return term.quantity.dimension == d.NONE and (typed or not typed_only) and power(term) == 1


def _is_a_count_or_rate(dimension: d.Dimension) -> bool:
    return dimension in d.RATES or dimension.uses_only("revolution") or dimension.uses_only("cycle")


def _factors(term: Term) -> list[Term]:
    if term.kind == "operation" and term.name in ("*", "/", "neg"):
        return [factor for argument in term.arguments for factor in _factors(argument)]
    return [term]


def _has_factor(term: Term, constants: tuple[float, ...]) -> bool:
    numbers = [part.quantity for part in _factors(term) if part.kind == "number"]
    return any(
        math.isclose(number.number, constant, rel_tol=0.004)
        or math.isclose(number.number * constant, 1, rel_tol=0.004)
        for number in numbers
        if number.dimension == d.NONE and not number.unit.parts
        for constant in constants
    )


def _multiplies_an_angle(term: Term) -> bool:
    """An angle times 180/π or over 360 is a conversion; a number of degrees such as 360°/z is not."""
    return any(
        isinstance(part.value, Quantity)
        and part.value.dimension == d.ANGLE
        and (part.kind != "function" or FUNCTIONS[part.name].kind != "trigonometric")
        and part.kind != "number"
        for part in _factors(term)
    )
