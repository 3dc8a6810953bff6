"""A pocket calculator for the ASCII lines of results.json. It shares no code with notegen."""

import math
from decimal import Decimal
from functools import cache

import pint

_SAME_NAMES = ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "sqrt", "cbrt", "pi")
_KEYS = {
    **{name: getattr(math, name) for name in _SAME_NAMES},
    "cot": lambda x: 1 / math.tan(x),
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "ln": math.log,
    "lg": math.log10,
    "deg": math.radians,
    "root": lambda x, n: math.copysign(abs(x) ** (1 / n), x),
    "floor": lambda x: math.floor(round(x, 9)),
    "ceil": lambda x: math.ceil(round(x, 9)),
    "round": lambda x: math.floor(round(x, 9) + 0.5),
    "abs": abs,
    "min": min,
    "max": max,
}


@cache
def units():
    return pint.UnitRegistry()


def retype(line):
    return eval(line.replace("^", "**"), {"__builtins__": {}}, _KEYS)


def last_place(number):
    return float(Decimal(1).scaleb(Decimal(number).as_tuple().exponent))


def miscalculated(results):
    """The printed lines that do not give their printed result, or whose result is not the value."""
    wrong = []
    for name, entry in results.values.items():
        if entry.substitution is None:
            continue
        number, step = retype(entry.substitution), last_place(entry.result)
        # An empirical formula gives its degrees as a bare number.
        candidates = [number, math.degrees(number)] if entry.result_unit == "deg" else [number]
        if not any(abs(candidate - float(entry.result)) <= step for candidate in candidates):
            wrong.append(f"{name}: {entry.substitution} = {number}, printed {entry.result}")
        if abs(convert(entry.value, entry.unit, entry.result_unit) - float(entry.result)) > step:
            wrong.append(f"{name}: {entry.value} {entry.unit} printed as {entry.result} {entry.result_unit}")
    return wrong


def convert(number, unit, target):
    if unit == target:
        return number
    return units().Quantity(number, unit or "dimensionless").to(target or "dimensionless").magnitude
