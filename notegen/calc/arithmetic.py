"""The five operations and the comparisons on quantities. They raise rather than give 0, NaN or a complex."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from msgspec.structs import replace

from notegen.calc.units import parse_unit
from notegen.calc.units.dimension import ANGLE, NONE, RATES, TEMPERATURE
from notegen.calc.values import NOISE, Magnitude, Quantity, Texts, Truth, Value, described
from notegen.diagnostics import Problem
from notegen.messages import Message

# What is left of a sum that is zero on paper, relative to its terms.
_CANCELLATION = 1e-12
_ORDER: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def anywhere(condition: Any) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def alike(quantities: Sequence[Quantity], action: str) -> list[Quantity]:
    """The quantities, checked to be of one dimension and one length; a bare 0 takes the others' unit."""
    model = next((quantity for quantity in quantities if not quantity.is_bare_zero), quantities[0])
    fitted = []
    for quantity in quantities:
        if quantity.is_bare_zero and model.dimension != NONE and not model.is_temperature:
            quantity = replace(quantity, dimension=model.dimension, shown_in=model.shown_in)
        if quantity.dimension != model.dimension:
            message = Message("calc.unlike", action=Message(action), left=model, right=quantity)
            raise Problem(message, *_mismatch_hints(model, quantity))
        fitted.append(quantity)
    same_length(fitted)
    return fitted


def _mismatch_hints(left: Quantity, right: Quantity) -> tuple[Message, ...]:
    dimensions = {left.dimension, right.dimension}
    if dimensions <= set(RATES):
        return (Message("calc.hint-rates"),)
    if dimensions == {ANGLE, NONE}:
        return (Message("calc.hint-angle"),)
    if any(dimension.counts_turns for dimension in dimensions):
        return (Message("calc.hint-turns"),)
    if NONE in dimensions:
        dimensional, plain = (left, right) if right.dimension == NONE else (right, left)
        unit = parse_unit("degC") if dimensional.is_temperature else dimensional.unit
        return (Message("calc.hint-give-unit", number=plain, unit=unit),)
    return (Message("calc.hint-dimensions"),)


def same_length(quantities: Sequence[Quantity]) -> None:
    lengths = {len(quantity) for quantity in quantities if quantity.is_list}
    if len(lengths) > 1:
        raise Problem(Message("calc.list-lengths", lengths=sorted(lengths)))


def on_one_scale(quantities: Sequence[Quantity], action: str) -> list[Quantity]:
    """As `alike`, and either all are temperatures or none is."""
    fitted = alike(quantities, action)
    for quantity in fitted[1:]:
        if quantity.is_temperature != fitted[0].is_temperature:
            raise Problem(Message("calc.temperature-and-difference", left=fitted[0], right=quantity))
    return fitted


def no_temperature(*quantities: Quantity) -> None:
    for quantity in quantities:
        if quantity.is_temperature:
            raise Problem(Message("calc.temperature-in-product"))


def finite(magnitude: Any, *operands: Quantity) -> Magnitude:
    if isinstance(magnitude, np.ndarray) and magnitude.ndim:
        if not np.isinf(magnitude).any():
            return magnitude
    elif math.isfinite(magnitude):
        return float(magnitude)
    raise Problem(Message("calc.overflow", operands=operands))


def _sum(left: Any, right: Any) -> Any:
    total = left + right
    return total * (abs(total) > _CANCELLATION * abs(left)) + 0.0 if anywhere(total) else total + 0.0


def add(left: Quantity, right: Quantity, sign: int = 1) -> Quantity:
    left, right = alike([left, right], "calc.to-add" if sign > 0 else "calc.to-subtract")
    finite(left.si + sign * right.si, left, right)
    level = _sum(left.level, sign * right.level)
    return Quantity(finite(_sum(left.si, sign * right.si)), left.dimension, level=level)


def negate(quantity: Quantity) -> Quantity:
    return Quantity(0.0 - quantity.si, quantity.dimension, level=0.0 - quantity.level)


def multiply(left: Quantity, right: Quantity) -> Quantity:
    same_length([left, right])
    if left.is_temperature:
        no_temperature(right)
    # The scale's zero is carried along, so that a weighted mean of temperatures is a temperature again.
    level = (
        left.level * right.si
        if left.is_temperature
        else right.level * left.si
        if right.is_temperature
        else 0.0
    )
    return Quantity(finite(left.si * right.si, left, right), left.dimension * right.dimension, level=level)


def divide(left: Quantity, right: Quantity) -> Quantity:
    same_length([left, right])
    no_temperature(right)
    if anywhere(right.si == 0):
        raise Problem(Message("calc.division-by-zero", left=left, right=right))
    level = left.level / right.si if left.is_temperature else 0.0
    return Quantity(finite(left.si / right.si, left, right), left.dimension / right.dimension, level=level)


def power(base: Quantity, exponent: Quantity) -> Quantity:
    same_length([base, exponent])
    no_temperature(base)
    if exponent.dimension != NONE or (exponent.is_list and base.dimension != NONE):
        raise Problem(Message("calc.exponent-with-unit", exponent=exponent))
    if anywhere((base.si < 0) & (exponent.si % 1 != 0)) or anywhere((base.si == 0) & (exponent.si < 0)):
        raise Problem(Message("calc.undefined-power", base=base, exponent=exponent))
    magnitude = finite(np.power(base.si, exponent.si), base, exponent)
    if base.dimension == NONE:
        return Quantity(magnitude)
    if abs(exponent.number) > 24:
        raise Problem(Message("calc.overflow", operands=(base, exponent)))
    return Quantity(magnitude, base.dimension**exponent.number)


OPERATIONS: dict[str, Callable[[Quantity, Quantity], Quantity]] = {
    "+": add,
    "-": lambda left, right: add(left, right, -1),
    "*": multiply,
    "/": divide,
    "^": power,
}


def ordered(sign: str, left: Any, right: Any) -> Any:
    """Compare numbers, taking those within float noise of each other as equal."""
    difference = left - right
    noise = NOISE * np.maximum(abs(left), abs(right))
    return _ORDER[sign](difference * (abs(difference) > noise), 0)


def compare(sign: str, left: Value, right: Value) -> Truth:
    if isinstance(left, Quantity) and isinstance(right, Quantity):
        left, right = on_one_scale([left, right], "calc.to-compare")
        outcome = ordered(sign, left.si, right.si)
    elif (
        sign in ("==", "!=")
        and (words := _as_words(left)) is not None
        and (others := _as_words(right)) is not None
    ):
        if words.ndim and others.ndim and len(words) != len(others):
            raise Problem(Message("calc.list-lengths", lengths=[len(words), len(others)]))
        outcome = _ORDER[sign](words, others)
    else:
        action = Message("calc.to-compare")
        raise Problem(Message("calc.unlike", action=action, left=described(left), right=described(right)))
    return Truth(outcome if isinstance(outcome, np.ndarray) and outcome.ndim else bool(outcome))


def _as_words(value: Value) -> Any:
    """A grade such as 45 is a word in one table and a number in another, so the two compare as typed."""
    if isinstance(value, str):
        return np.array(value, dtype=object)
    if isinstance(value, Texts):
        return np.array(value.items, dtype=object)
    if isinstance(value, Quantity) and value.typed and value.dimension == NONE:
        texts = [numeral.ascii if numeral else "" for numeral in value.typed]
        return np.array(texts if value.is_list else texts[0], dtype=object)
    return None


def settled_level(quantity: Quantity) -> float:
    """1 for a temperature and 0 for anything else; what is neither has no meaning."""
    if not quantity.is_temperature or np.allclose(quantity.level, 0, atol=NOISE):
        return 0.0
    if quantity.dimension != TEMPERATURE:
        raise Problem(Message("calc.temperature-in-product"))
    if not np.allclose(quantity.level, 1, atol=NOISE, equal_nan=True):
        raise Problem(Message("calc.sum-of-temperatures"))
    return 1.0
