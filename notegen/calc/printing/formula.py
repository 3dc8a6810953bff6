"""A formula as printed, with symbols or with numbers, and the one table that decides its brackets."""

from __future__ import annotations

from functools import reduce
from typing import Literal, TypeAlias

from msgspec import Struct

from notegen.calc.names import Symbol
from notegen.calc.numerals import Numeral
from notegen.calc.units import PLAIN, Unit


class Amount(Struct, frozen=True):
    """A printed number with its unit. In a substitution the only unit is the degree."""

    numeral: Numeral
    unit: Unit = PLAIN


class Pi(Struct, frozen=True):
    pass


class Apply(Struct, frozen=True):
    name: str
    """A sign (+ - * / ^ neg) or a function."""
    arguments: tuple[Printed, ...]


class Brackets(Struct, frozen=True):
    inner: Printed


Printed: TypeAlias = Symbol | Amount | Pi | Apply | Brackets | str
Form: TypeAlias = Literal["display", "inline", "ascii"]
"""Stacked fractions and raised powers; raised powers alone; everything on the line."""

_SUM, _SIGNED, _PRODUCT, _POWER, _ATOM = range(5)
_PRECEDENCE = {"+": _SUM, "-": _SUM, "neg": _SIGNED, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def _precedence(node: Printed) -> int:
    if isinstance(node, Apply):
        return _PRECEDENCE.get(node.name, _ATOM)
    if isinstance(node, Amount):
        if node.numeral.is_negative:
            return _SIGNED
        if node.unit.parts and not node.unit.is_degree:
            return _PRODUCT
        if node.numeral.exponent:
            return _POWER if node.numeral.is_power_of_ten else _PRODUCT
    return _ATOM


def _starts_with_minus(node: Printed, stacked: bool) -> bool:
    if isinstance(node, Apply) and node.name in ("+", "-", "*", "/") and not (stacked and node.name == "/"):
        return _starts_with_minus(node.arguments[0], stacked)
    return _precedence(node) == _SIGNED


def _needs_brackets(parent: str, position: int, child: Printed, form: Form) -> bool:
    level, stacked = _precedence(child), form == "display"
    name = child.name if isinstance(child, Apply) else ""
    if (stacked and parent == "/") or (form != "ascii" and parent == "^" and position == 1):
        return False
    if parent == "^":
        in_degrees = isinstance(child, Amount) and child.unit.is_degree
        return level < _ATOM or in_degrees or (form != "ascii" and name in ("sqrt", "cbrt", "root", "sum"))
    if parent == "sum":
        return level <= _SIGNED
    if parent not in _PRECEDENCE:
        return False
    if (position == 1 or parent == "neg") and _starts_with_minus(child, stacked):
        return True
    if parent == "/" and position == 1:
        return level <= _PRODUCT
    if parent in ("*", "/") and position == 0 and name == "sum":
        return True
    return level == _SUM and (parent in ("*", "/", "neg") or (parent == "-" and position == 1))


def bracketed(node: Printed, form: Form) -> Printed:
    """With the brackets that it needs and no others."""
    if not isinstance(node, Apply):
        return node
    node = _as_engineers_stack(node) if form == "display" else node
    arguments = []
    for position, child in enumerate(node.arguments):
        inner = bracketed(child, form_within(node, position, form))
        arguments.append(Brackets(inner) if _needs_brackets(node.name, position, inner, form) else inner)
    return Apply(node.name, tuple(arguments))


def form_within(node: Apply, position: int, form: Form) -> Form:
    """An exponent, or the degree of a root, is too small for a stacked fraction."""
    return "inline" if form == "display" and node.name in ("^", "root") and position == 1 else form


def _as_engineers_stack(node: Apply) -> Apply:
    """`a/b*c/d` is two fractions side by side, and the minus of `-a/b` stands before the bar."""
    if node.name != "/":
        return node
    numerator, denominator = node.arguments
    if isinstance(numerator, Apply) and numerator.name == "neg":
        return Apply("neg", (Apply("/", (numerator.arguments[0], denominator)),))
    tail: list[Printed] = []
    while isinstance(numerator, Apply) and numerator.name == "*":
        numerator, factor = numerator.arguments
        tail.insert(0, factor)
    if not (tail and isinstance(numerator, Apply) and numerator.name == "/"):
        return node
    product = reduce(lambda left, right: Apply("*", (left, right)), tail)
    return Apply("*", (numerator, Apply("/", (product, denominator))))


def ascii_text(node: Printed) -> str:
    """The printed line as a calculator would take it."""
    return _ascii(bracketed(node, "ascii"))


def _ascii(node: Printed) -> str:
    match node:
        case Amount(numeral, unit):
            power = f"10^{numeral.exponent}" if numeral.exponent > 0 else f"10^({numeral.exponent})"
            text = numeral.mantissa_text() + (f"*{power}" if numeral.exponent else "")
            text = power if numeral.is_power_of_ten else text
            return "-" * numeral.is_negative + (f"deg({text})" if unit.is_degree else text)
        case Pi():
            return "pi"
        case Brackets(inner):
            return f"({_ascii(inner)})"
        case Apply("neg", (operand,)):
            return f"-{_ascii(operand)}"
        case Apply(name, (left, right)) if name in _PRECEDENCE:
            return _ascii(left) + (f" {name} " if name in "+-" else name) + _ascii(right)
        case Apply(name, arguments):
            return f"{name}({', '.join(map(_ascii, arguments))})"
    return str(node)
