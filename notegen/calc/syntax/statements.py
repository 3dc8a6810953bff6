"""Statements as typed."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import msgspec
from msgspec import Struct

from notegen.calc.syntax.expressions import Expression, Formula, Name
from notegen.calc.syntax.options import NO_OPTIONS, Options
from notegen.diagnostics import Diagnostic, Span
from notegen.project.model import Field, Prose

Direction: TypeAlias = Literal["up", "down", "nearest"]


class Accept(Struct, frozen=True):
    source: Expression
    direction: Direction | None
    grid: Expression | None
    shown: Field | None


class Lookup(Struct, frozen=True):
    subject: Expression
    which: Literal["only", "first", "last"]
    shown: Field | None


class Interpolate(Struct, frozen=True):
    column: Expression
    at: Expression
    keys: Expression
    clamped: bool
    shown: Field | None


class Use(Struct, frozen=True):
    method: Field
    arguments: tuple[tuple[Name, Expression | None], ...]


class Read(Struct, frozen=True):
    file: Expression
    sheet: Field | None


class Data(Struct):
    header: list[Field] = msgspec.field(default_factory=list)
    rows: list[list[Expression]] = msgspec.field(default_factory=list)


class Fallback(Struct, frozen=True):
    """`d_з else accept …`: the first, unless it is `auto`."""

    preferred: Expression
    otherwise: Origin


Origin: TypeAlias = Formula | Accept | Lookup | Interpolate | Use | Read | Data | Fallback


@dataclass(kw_only=True, eq=False)
class Statement:
    span: Span = field(init=False)
    comment: Field | None = None
    options: Options = NO_OPTIONS


@dataclass(eq=False)
class Assignment(Statement):
    name: Name
    origin: Origin


class Column(Struct, frozen=True):
    name: Name
    unit: Field | None = None
    default: Expression | None = None


@dataclass(eq=False)
class Input(Statement):
    name: Name
    default: Expression | Read | None = None
    unit: Field | None = None
    low: Expression | None = None
    high: Expression | None = None
    choices: tuple[Expression, ...] = ()
    columns: tuple[Column, ...] = ()
    flags: frozenset[str] = frozenset()
    """Among `whole`, `positive` and `optional`."""


@dataclass(eq=False)
class Check(Statement):
    id: Field | None
    condition: Expression
    advice: Field | None


@dataclass(eq=False)
class Require(Statement):
    condition: Expression
    strict: bool
    """`require` stops with an error; `expect` only warns."""


class Item(Struct, frozen=True):
    """A column of a table or a curve of a plot."""

    formula: Formula
    title: Field | None


@dataclass(eq=False)
class PrintTable(Statement):
    items: tuple[Item, ...] = ()
    rows: tuple[Item, ...] = ()
    summary: Literal["inputs", "checks", "accepted"] | None = None


@dataclass(eq=False)
class Plot(Statement):
    items: tuple[Item, ...]
    over: Item | None


@dataclass(eq=False)
class Say(Statement):
    prose: Prose


@dataclass(eq=False)
class Unreadable(Statement):
    """A line with a syntax error. Its name, if it has one, is excused from further errors."""

    diagnostics: list[Diagnostic]
    name: str | None


class Series(Struct, frozen=True):
    """`1..5`, or listed values, lists and tables."""

    items: tuple[Expression, ...]
    is_range: bool = False


@dataclass(kw_only=True, eq=False)
class Compound(Statement):
    body: list[Statement] = field(default_factory=list)


@dataclass(eq=False)
class If(Compound):
    condition: Expression
    otherwise: list[Statement] = field(default_factory=list)


@dataclass(eq=False)
class For(Compound):
    name: Name
    series: Series
    counter: Name | None


@dataclass(eq=False)
class UntilChecksHold(Statement):
    ignored: tuple[Field, ...]
    keep: Literal["first", "last"]


@dataclass(eq=False)
class Until(Statement):
    condition: Expression
    updates: tuple[tuple[Name, Expression], ...]
    counter: Name | None


@dataclass(eq=False)
class Try(Compound):
    name: Name
    series: Series
    start: Expression | None
    most: Expression | None
    until: UntilChecksHold = field(init=False)


@dataclass(eq=False)
class Repeat(Compound):
    until: Until = field(init=False)


@dataclass(eq=False)
class Else(Statement):
    condition: Expression | None


@dataclass(eq=False)
class End(Statement):
    pass
