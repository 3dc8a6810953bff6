"""Writes sums and extremes over lists out term by term."""

from functools import reduce

from msgspec.structs import replace

from notegen.calc.functions import FUNCTIONS
from notegen.calc.terms import Term
from notegen.calc.values import Quantity

MOST_TERMS = 24
"""A longer list is not written out: its sum or extreme stands in the substitution as one number."""


def expanded(term: Term) -> Term:
    if term.kind not in ("operation", "function"):
        return term
    over_list = term.kind == "function" and term.arguments[0].quantity.is_list
    if not (over_list and FUNCTIONS[term.name].kind in ("total", "extreme") and len(term.arguments) == 1):
        return replace(term, arguments=tuple(map(expanded, term.arguments)))
    values = term.arguments[0]
    count = len(values.quantity)
    if not 0 < count <= MOST_TERMS:
        return Term("opaque", replace(term.quantity, shown_in=values.quantity.shown_in), term.span)
    items = tuple(expanded(element(values, position)) for position in range(count))
    if count == 1:
        return items[0]
    if term.name in ("max", "min"):
        return replace(term, arguments=items)
    total = reduce(lambda left, right: Term("operation", term.value, term.span, "+", (left, right)), items)
    if term.name == "sum":
        return total
    return Term(
        "operation", term.value, term.span, "/", (total, Term("number", Quantity.of(count), term.span))
    )


def element(term: Term, position: int) -> Term:
    """The term for one place of the lists in it."""
    if not (isinstance(term.value, Quantity) and term.value.is_list):
        return term
    arguments = () if term.kind == "opaque" else tuple(element(part, position) for part in term.arguments)
    return replace(term, value=term.value.item(position), arguments=arguments)
