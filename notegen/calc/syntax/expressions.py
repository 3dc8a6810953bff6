"""Expressions as typed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal as OneOf
from typing import TypeAlias

from notegen.calc.numerals import Numeral
from notegen.diagnostics import Span
from notegen.project.model import Field


@dataclass(frozen=True, slots=True)
class Literal:
    span: Span
    numeral: Numeral
    unit: Field | None = None
    joint: OneOf["space", "none", "quoted"] = "space"
    """How the unit follows the number, which decides whether it could be read as a name."""


@dataclass(frozen=True, slots=True)
class String:
    span: Span
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    """May be dotted (`key.σ_зм`) and may hold loop values (`n_s{k}`)."""

    span: Span
    text: str


@dataclass(frozen=True, slots=True)
class Empty:
    """The words `auto` and `empty`."""

    span: Span


@dataclass(frozen=True, slots=True)
class Operation:
    span: Span
    sign: str
    """One of + - * / ^, or neg, and, or, not, where."""
    operands: tuple[Expression, ...]
    sign_span: Span


@dataclass(frozen=True, slots=True)
class Call:
    span: Span
    function: Name
    arguments: tuple[Expression, ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    span: Span
    sides: tuple[Expression, ...]
    signs: tuple[str, ...]
    """Each one of < <= > >= == != =."""


@dataclass(frozen=True, slots=True)
class IsEmpty:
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


@dataclass(frozen=True, slots=True)
class Formula:
    """An expression with its `with` list and its `-> shown from yields`."""

    expression: Expression
    declared: tuple[tuple[Name, Field], ...] = ()
    shown: Field | None = None
    yields: Field | None = None
