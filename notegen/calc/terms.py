"""An evaluated expression: the one tree that feeds the value, the formula and the substitution."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from notegen.calc.names import Symbol
from notegen.calc.scope import Binding, Scope
from notegen.calc.units import Unit
from notegen.calc.values import Missing, Provenance, Quantity, Table, Texts, Truth, Value, described
from notegen.diagnostics import Span, error
from notegen.messages import Message


class Operand(Struct, frozen=True, eq=False):
    """A name as it was read."""

    symbol: Symbol
    binding: Binding | None
    """None for a column or a field."""
    home: Scope | None = None
    """The use of a method that it was taken from, when that is not the current scope."""
    declared: Unit | None = None
    """The unit that a `with` list turned it into a plain number of."""
    table: Table | None = None
    provenance: Provenance | None = None


class Term(Struct, frozen=True, eq=False):
    kind: Literal["number", "pi", "operand", "operation", "function", "opaque", "comparison", "logic"]
    """`opaque` is a value whose making is not shown: a kernel's result, a filtered list, a text."""
    value: Value
    span: Span
    name: str = ""
    """The sign of an operation, or the name of a function."""
    arguments: tuple[Term, ...] = ()
    operand: Operand | None = None
    signs: tuple[str, ...] = ()

    @property
    def quantity(self) -> Quantity:
        assert isinstance(self.value, Quantity), "only numeric terms are asked for their quantity"
        return self.value

    def walk(self) -> list[Term]:
        """This term and all that is printed inside it, in the formula's order."""
        found, waiting = [], [self]
        while waiting:
            found.append(term := waiting.pop())
            if term.arguments and term.kind != "opaque":
                waiting += term.arguments[::-1]
        return found

    def leaves(self) -> list[Term]:
        """The numbers, names and opaque values that a substitution fills in."""
        return [
            term
            for term in self.walk()
            if term.kind in ("number", "operand", "opaque") and isinstance(term.value, Quantity)
        ]

    def operands(self) -> list[Operand]:
        """The names that its formula shows, those in a kernel's arguments included."""
        own = [self.operand] if self.operand else []
        return own + [operand for argument in self.arguments for operand in argument.operands()]


def numeric(term: Term) -> Quantity:
    value = term.value
    if isinstance(value, Quantity):
        return value
    if isinstance(value, Texts) and value.stray:
        raise error(Message("data.not-a-number", text=value.stray.text), value.stray.span)
    if isinstance(value, Missing):
        key = "calc.not-given" if value.optional else "calc.no-value"
        raise error(Message(key, name=term.span.text), term.span)
    hints = (
        [Message("data.hint-number")] if isinstance(value, str) and value.lstrip(".,")[:1].isdigit() else []
    )
    raise error(Message("calc.needs-number", value=described(value)), term.span, *hints)


def truth(term: Term) -> Truth:
    if isinstance(term.value, Truth):
        return term.value
    raise error(Message("calc.needs-condition", value=described(term.value)), term.span)
