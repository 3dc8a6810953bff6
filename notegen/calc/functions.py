"""The mathematical functions, under both their spellings."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, Literal

import numpy as np
from msgspec import Struct

from notegen.calc import arithmetic
from notegen.calc.arithmetic import anywhere, finite, no_temperature
from notegen.calc.units.dimension import ANGLE, NONE
from notegen.calc.values import NOISE, Quantity
from notegen.diagnostics import Problem
from notegen.messages import Message


class Function(Struct, frozen=True):
    name: str
    compute: Callable[..., Any]
    kind: Literal["trigonometric", "inverse", "plain", "root", "extreme", "total", "abs", "whole"]
    undefined: Callable[[Any], Any] = lambda _: False


def _near_whole(number: Any) -> Any:
    whole = np.round(number)
    return np.where(abs(number - whole) <= NOISE * np.maximum(abs(whole), 1), whole, number)


def _on_axis(angle: Any, quarter_turns: int) -> Any:
    """Whether the angle is so many quarter turns plus whole half turns, but for the rounding of π."""
    half_turns = angle / np.pi - quarter_turns / 2
    return abs(half_turns - np.round(half_turns)) <= 1e-14 * np.minimum(abs(angle), 1e4)


def _sine(angle: Any) -> Any:
    return np.where(_on_axis(angle, 0), 0.0, np.sin(angle))


def _cosine(angle: Any) -> Any:
    return np.where(_on_axis(angle, 1), 0.0, np.cos(angle))


def _beyond_one(number: Any) -> Any:
    return abs(number) > 1 + NOISE


def _root(number: Any, degree: Any) -> Any:
    return np.sign(number) * abs(number) ** (1 / degree)


_ALL = [
    Function("sin", _sine, "trigonometric"),
    Function("cos", _cosine, "trigonometric"),
    Function("tan", lambda x: _sine(x) / _cosine(x), "trigonometric", lambda x: _on_axis(x, 1)),
    Function("cot", lambda x: _cosine(x) / _sine(x), "trigonometric", lambda x: _on_axis(x, 0)),
    Function("sec", lambda x: 1 / _cosine(x), "trigonometric", lambda x: _on_axis(x, 1)),
    Function("csc", lambda x: 1 / _sine(x), "trigonometric", lambda x: _on_axis(x, 0)),
    Function("arcsin", lambda x: np.arcsin(np.clip(x, -1, 1)), "inverse", _beyond_one),
    Function("arccos", lambda x: np.arccos(np.clip(x, -1, 1)), "inverse", _beyond_one),
    Function("arctan", np.arctan, "inverse"),
    Function("arccot", lambda x: np.pi / 2 - np.arctan(x), "inverse"),
    Function("sinh", np.sinh, "plain"),
    Function("cosh", np.cosh, "plain"),
    Function("tanh", np.tanh, "plain"),
    Function("coth", lambda x: 1 / np.tanh(x), "plain", lambda x: x == 0),
    Function("exp", np.exp, "plain"),
    Function("ln", np.log, "plain", lambda x: x <= 0),
    Function("lg", np.log10, "plain", lambda x: x <= 0),
    Function("floor", lambda x: np.floor(_near_whole(x)), "whole"),
    Function("ceil", lambda x: np.ceil(_near_whole(x)), "whole"),
    Function("round", lambda x: np.sign(x) * np.floor(_near_whole(abs(x) + 0.5)), "whole"),
    Function("abs", np.abs, "abs"),
    Function("sqrt", np.sqrt, "root"),
    Function("cbrt", np.cbrt, "root"),
    Function("root", _root, "root"),
    Function("max", lambda *numbers: reduce(np.maximum, numbers), "extreme"),
    Function("min", lambda *numbers: reduce(np.minimum, numbers), "extreme"),
    Function("sum", np.sum, "total"),
    Function("mean", np.mean, "total"),
]
_OTHER_SPELLINGS = {
    "tan": "tg",
    "cot": "ctg",
    "csc": "cosec",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "arctg atan",
    "arccot": "arcctg acot",
    "sinh": "sh",
    "cosh": "ch",
    "tanh": "th",
    "coth": "cth",
    "lg": "log10",
}
FUNCTIONS = {
    spelling: function
    for function in _ALL
    for spelling in (function.name, *_OTHER_SPELLINGS.get(function.name, "").split())
}
ROOT_DEGREES = {"sqrt": 2, "cbrt": 3}


def call(function: Function, arguments: Sequence[Quantity]) -> Quantity:
    if function.kind == "total" or (function.kind == "extreme" and len(arguments) == 1):
        return _over_list(function, _only(function, arguments))
    if function.kind == "extreme" and arguments:
        fitted = arithmetic.on_one_scale(arguments, "calc.to-compare")
        magnitude = finite(function.compute(*(argument.si for argument in fitted)))
        return Quantity(magnitude, fitted[0].dimension, level=fitted[0].level)
    if function.kind == "root":
        return _extract_root(function, arguments)
    argument = _only(function, arguments)
    no_temperature(argument)
    if function.kind == "abs":
        return Quantity(finite(np.abs(argument.si)), argument.dimension)
    if argument.dimension not in ((NONE, ANGLE) if function.kind == "trigonometric" else (NONE,)):
        hints = [Message("calc.hint-accept")] if function.kind == "whole" else []
        hints += [Message("calc.hint-bare-angle")] if argument.dimension == ANGLE else []
        needs = "calc.needs-angle" if function.kind == "trigonometric" else "calc.needs-plain"
        raise Problem(Message(needs, function=function.name, argument=argument), *hints)
    if anywhere(function.undefined(argument.si)):
        raise Problem(Message("calc.undefined-function", function=function.name, argument=argument))
    return Quantity(
        finite(function.compute(argument.si), argument), ANGLE if function.kind == "inverse" else NONE
    )


def _only(function: Function, arguments: Sequence[Quantity]) -> Quantity:
    if len(arguments) != 1:
        raise Problem(Message("calc.argument-count", function=function.name, needed=1, found=len(arguments)))
    return arguments[0]


def _extract_root(function: Function, arguments: Sequence[Quantity]) -> Quantity:
    if function.name in ROOT_DEGREES:
        radicand, degree = _only(function, arguments), Quantity(float(ROOT_DEGREES[function.name]))
    elif len(arguments) == 2:
        radicand, degree = arguments
    else:
        raise Problem(Message("calc.argument-count", function=function.name, needed=2, found=len(arguments)))
    no_temperature(radicand)
    if degree.dimension != NONE or degree.is_list or degree.number < 0.05:
        raise Problem(Message("calc.root-degree", degree=degree))
    if degree.number % 2 != 1 and anywhere(radicand.si < 0):
        raise Problem(Message("calc.negative-radicand", radicand=radicand))
    magnitude = function.compute(*(np.float64(1) * argument.si for argument in arguments))
    return Quantity(finite(magnitude, radicand), radicand.dimension ** (1 / degree.number))


def _over_list(function: Function, values: Quantity) -> Quantity:
    if not values.is_list:
        raise Problem(Message("calc.single-value", function=function.name, argument=values))
    if np.isnan(values.array).any():
        raise Problem(Message("calc.empty-cells", function=function.name))
    if not len(values) and function.name != "sum":
        raise Problem(Message("calc.empty-list", function=function.name))
    levels = np.broadcast_to(values.level, values.array.shape)
    if function.kind == "extreme":
        extreme = values.array.max() if function.name == "max" else values.array.min()
        return Quantity(float(extreme), values.dimension, level=float(levels[0]))
    total = finite(function.compute(values.array), values)
    cancelled = len(values) and abs(total) <= 1e-13 * abs(values.array).max()
    return Quantity(0.0 if cancelled else total, values.dimension, level=float(function.compute(levels)))
