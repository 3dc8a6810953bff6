"""A term as a formula in symbols."""

from collections.abc import Mapping

from msgspec import Struct
from msgspec.structs import replace

from notegen.calc.names import Symbol
from notegen.calc.printing.formula import Amount, Apply, Pi, Printed
from notegen.calc.scope import Binding
from notegen.calc.terms import Operand, Term
from notegen.calc.units import Unit
from notegen.calc.values import Quantity


class Mention(Struct, frozen=True):
    """A symbol of a formula, for its legend."""

    symbol: Symbol
    binding: Binding
    declared: Unit | None


class Symbolic(Struct, frozen=True):
    formula: Printed
    mentions: tuple[Mention, ...]


def symbols_of(*terms: Term, taken: Symbol | None = None) -> dict[Operand, Symbol]:
    """How each operand prints. A use's index is added; without one, its alias tells two twins apart."""
    operands = [operand for term in terms for operand in term.operands()]
    symbols = {
        operand: operand.symbol.with_index(operand.home.index) if operand.home else operand.symbol
        for operand in operands
    }
    owners: dict[Symbol, set[object]] = {taken: {None}} if taken else {}
    for operand, symbol in symbols.items():
        owners.setdefault(symbol, set()).add(operand.binding)
    return {
        operand: symbol.with_index(operand.home.path[-1])
        if operand.home and len(owners[symbol]) > 1
        else symbol
        for operand, symbol in symbols.items()
    }


def symbolic(term: Term, symbols: Mapping[Operand, Symbol]) -> Symbolic:
    mentions = {
        symbols[operand]: Mention(symbols[operand], operand.binding, operand.declared)
        for operand in term.operands()
        if operand.binding and operand in symbols
    }
    return Symbolic(_printed(term, symbols), tuple(mentions.values()))


def _printed(term: Term, symbols: Mapping[Operand, Symbol]) -> Printed:
    if term.operand:
        return symbols[term.operand]
    if term.kind == "pi":
        return Pi()
    if term.arguments:
        return Apply(term.name, tuple(_printed(argument, symbols) for argument in term.arguments))
    if isinstance(term.value, Quantity) and not term.value.is_list:
        return Amount(term.value.numeral(12), term.value.unit)
    return term.value if isinstance(term.value, str) else "…"


def without_idle_terms(term: Term, zeros_too: bool) -> Term:
    """Drop from sums the sums over no values, and with `zeros_too` every term that is zero."""

    def is_idle(part: Term) -> bool:
        if part.kind == "function" and part.name == "sum" and not len(part.arguments[0].quantity):
            return True
        return zeros_too and not part.quantity.is_list and part.quantity.number == 0

    if term.kind not in ("operation", "function"):
        return term
    arguments = tuple(without_idle_terms(argument, zeros_too) for argument in term.arguments)
    if term.name in ("+", "-"):
        if is_idle(arguments[1]):
            return arguments[0]
        if is_idle(arguments[0]):
            return arguments[1] if term.name == "+" else replace(term, name="neg", arguments=arguments[1:])
    return replace(term, arguments=arguments)
