"""Expressions as typed."""

from __future__ import annotations

from typing import Literal as OneOf
from typing import TypeAlias

from msgspec import Struct

from notegen.calc.numerals import Numeral
from notegen.diagnostics import Span
from notegen.project.model import Field


class Literal(Struct, frozen=True):
    span: Span
    numeral: Numeral
    unit: Field | None = None
    joint: OneOf["space", "none", "quoted"] = "space"
    """How the unit follows the number, which decides whether it could be read as a name."""


class String(Struct, frozen=True):
    span: Span
    text: str


class Name(Struct, frozen=True):
    """May be dotted (`key.σ_зм`) and may hold loop values (`n_s{k}`)."""

    span: Span
    text: str


class Empty(Struct, frozen=True):
    """The words `auto` and `empty`."""

    span: Span


class Operation(Struct, frozen=True):
    span: Span
    sign: str
    """One of + - * / ^, or neg, and, or, not, where."""
    operands: tuple[Expression, ...]
    sign_span: Span


class Call(Struct, frozen=True):
    span: Span
    function: Name
    arguments: tuple[Expression, ...]


class Comparison(Struct, frozen=True):
    span: Span
    sides: tuple[Expression, ...]
    signs: tuple[str, ...]
    """Each one of < <= > >= == != =."""


class IsEmpty(Struct, frozen=True):
    span: Span
    subject: Expression
    negated: bool


Expression: TypeAlias = Literal | String | Name | Empty | Operation | Call | Comparison | IsEmpty


def children(expression: Expression) -> tuple[Expression, ...]:
    match expression:
        case Operation():
            return expression.operands
        case Call():
            return expression.arguments
        case Comparison():
            return expression.sides
        case IsEmpty():
            return (expression.subject,)
    return ()


class Formula(Struct, frozen=True):
    """An expression with its `with` list and its `-> shown from yields`."""

    expression: Expression
    declared: tuple[tuple[Name, Field], ...] = ()
    shown: Field | None = None
    yields: Field | None = None
