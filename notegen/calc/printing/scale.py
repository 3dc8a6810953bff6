"""Whether a set of units is consistent for a formula, and what unit the bare numbers then give."""

import math
from collections.abc import Callable

from notegen.calc.functions import FUNCTIONS, ROOT_DEGREES
from notegen.calc.terms import Term
from notegen.calc.units.dimension import ANGLE
from notegen.calc.values import Quantity


def scale(term: Term, factor_of: Callable[[Quantity], float], angles_free: bool = False) -> float | None:
    """The SI size of the result's unit when each operand is written in a unit of size `factor_of`.

    None when unlike units would be added. With `angles_free`, what stands under a sine is not looked at.
    """
    if term.kind not in ("operation", "function"):
        return factor_of(term.value) if isinstance(term.value, Quantity) else None
    kind = FUNCTIONS[term.name].kind if term.kind == "function" else None
    if angles_free and kind == "trigonometric":
        return 1.0
    factors = []
    for argument in term.arguments:
        factor = scale(argument, factor_of, angles_free)
        if factor is None:
            return None
        factors.append(factor)
    if term.name in ("+", "-") or kind in ("extreme", "total", "abs") or term.name == "neg":
        sized = [f for f, part in zip(factors, term.arguments, strict=True) if not part.quantity.is_bare_zero]
        return (sized or factors)[0] if all(math.isclose(factor, sized[0]) for factor in sized) else None
    try:
        product = _of_product(term, factors)
    except (OverflowError, ZeroDivisionError):
        return None
    return product if product and math.isfinite(product) else None


def _of_product(term: Term, factors: list[float]) -> float | None:
    if term.name == "*":
        return factors[0] * factors[1]
    if term.name == "/":
        return factors[0] / factors[1]
    if all(math.isclose(factor, 1) for factor in factors):
        return 1.0
    if term.name in ROOT_DEGREES:
        return float(factors[0] ** (1 / ROOT_DEGREES[term.name]))
    if term.name in ("^", "root") and math.isclose(factors[1], 1) and not term.arguments[1].quantity.is_list:
        exponent = term.arguments[1].quantity.number
        return float(factors[0] ** (exponent if term.name == "^" else 1 / exponent))
    return None


def own_factor(quantity: Quantity) -> float:
    """An angle is printed with its degree sign, so it needs no scale."""
    return 1.0 if quantity.dimension == ANGLE else quantity.unit.factor


def own_scale(term: Term) -> float | None:
    return scale(term, own_factor)
