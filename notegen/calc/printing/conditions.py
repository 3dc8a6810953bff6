"""A condition as printed: its sides in one unit, with enough digits for the verdict to show."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeAlias

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from notegen.calc import arithmetic
from notegen.calc.arithmetic import OPPOSITE
from notegen.calc.names import Symbol
from notegen.calc.printing.expansion import element
from notegen.calc.printing.formula import Amount
from notegen.calc.printing.substitution import Substitution, substitute
from notegen.calc.printing.symbolic import Symbolic, symbolic, symbols_of
from notegen.calc.settling import settled
from notegen.calc.terms import Operand, Term
from notegen.calc.values import Missing, Quantity, Truth
from notegen.diagnostics import located

_MOST_DIGITS = 13


class Side(Struct, frozen=True):
    symbolic: Symbolic
    value: Amount | str
    substitution: Substitution | None = None


class Relation(Struct, frozen=True):
    sides: tuple[Side, ...]
    signs: tuple[str, ...]
    """As required."""
    true_signs: tuple[str, ...]
    """As the numbers have it: the opposite sign where a link fails."""
    margin: float | None = None
    """How far the tightest link is from its limit, as a share of the limit; negative when it fails."""


class Junction(Struct, frozen=True):
    word: str
    """`and` or `or`."""
    parts: tuple[Condition, ...]


Condition: TypeAlias = Relation | Junction


def relations(condition: Condition | None) -> list[Relation]:
    if isinstance(condition, Junction):
        return [relation for part in condition.parts for relation in relations(part)]
    return [condition] if condition else []


def margin(condition: Condition | None) -> float | None:
    if not isinstance(condition, Junction):
        return condition.margin if condition else None
    margins = [found for found in map(margin, condition.parts) if found is not None]
    return (min if condition.word == "and" else max)(margins, default=None)


def printed_condition(term: Term, digits: int) -> Condition | None:
    """None when there is nothing to show, as for `x is auto`."""
    return _condition(term, digits, negated=False, symbols=symbols_of(term))


def _condition(term: Term, digits: int, negated: bool, symbols: Mapping[Operand, Symbol]) -> Condition | None:
    if term.operand and term.operand.binding and (named := term.operand.binding.term):
        return _condition(named, digits, negated, symbols_of(named))
    if term.name == "not":
        return _condition(term.arguments[0], digits, not negated, symbols)
    if term.kind == "logic":
        found = [_condition(argument, digits, negated, symbols) for argument in term.arguments]
        word = {"and": "or", "or": "and"}[term.name] if negated else term.name
        parts = [
            piece
            for part in found
            if part
            for piece in (part.parts if isinstance(part, Junction) and part.word == word else (part,))
        ]
        return Junction(word, tuple(parts)) if len(parts) > 1 else next(iter(parts), None)
    if term.kind != "comparison":
        return None
    if not negated:
        return _relation(term.arguments, term.signs, digits, symbols)
    links = [
        _relation(term.arguments[place : place + 2], (OPPOSITE[sign],), digits, symbols)
        for place, sign in enumerate(term.signs)
    ]
    shown = tuple(link for link in links if link)
    return Junction("or", shown) if len(shown) > 1 else next(iter(shown), None)


def _relation(
    terms: tuple[Term, ...], signs: tuple[str, ...], digits: int, symbols: Mapping[Operand, Symbol]
) -> Relation | None:
    formulas = [symbolic(term, symbols) for term in terms]
    if not all(isinstance(term.value, Quantity) for term in terms):
        return _relation_of_words(terms, formulas, signs)
    tightest = _tightest_element(terms, signs)
    if tightest is None:
        return None
    values = _in_one_unit(tightest)
    links = list(zip(signs, values, values[1:], strict=False))
    verdicts = [bool(arithmetic.ordered(sign, left.number, right.number)) for sign, left, right in links]
    own_digits = [
        max(digits, term.operand.binding.digits) if term.operand and term.operand.binding else digits
        for term in terms
    ]
    for shown_digits in range(digits, max(digits, _MOST_DIGITS) + 1):
        numerals = [
            value.numeral(max(own, shown_digits)) for value, own in zip(values, own_digits, strict=True)
        ]
        pairs = zip(signs, numerals, numerals[1:], strict=False)
        if [bool(arithmetic.ordered(sign, float(a), float(b))) for sign, a, b in pairs] == verdicts:
            break
    sides = tuple(
        Side(
            formula,
            Amount(numeral, value.unit),
            substitute(term, value, shown_digits) if term.kind in ("operation", "function") else None,
        )
        for term, formula, value, numeral in zip(tightest, formulas, values, numerals, strict=True)
    )
    margins = [
        float(_margins(sign, a.number, b.number)) for sign, a, b in links if sign[0] in "<>" and b.number
    ]
    true_signs = tuple(sign if holds else OPPOSITE[sign] for sign, holds in zip(signs, verdicts, strict=True))
    return Relation(sides, signs, true_signs, min(margins, default=None))


def _relation_of_words(
    terms: tuple[Term, ...], formulas: list[Symbolic], signs: tuple[str, ...]
) -> Relation | None:
    words = [term.value for term in terms if isinstance(term.value, str)]
    if len(words) < len(terms):
        return None
    verdicts = [arithmetic.compare(*link) for link in zip(signs, words, words[1:], strict=False)]
    true_signs = tuple(
        sign if truth.holds else OPPOSITE[sign] for sign, truth in zip(signs, verdicts, strict=True)
    )
    return Relation(tuple(map(Side, formulas, words)), signs, true_signs)


def _margins(sign: str, left: object, right: object) -> np.ndarray:
    a, b = np.asarray(left, dtype=float), np.asarray(right, dtype=float)
    room = {"<": b - a, ">": a - b, "=": -abs(a - b), "!": abs(a - b)}[sign[0]]
    with np.errstate(all="ignore"):
        return np.asarray(np.clip(room / np.where(b == 0, 1, abs(b)), -1e12, 1e12))


def _tightest_element(terms: tuple[Term, ...], signs: tuple[str, ...]) -> tuple[Term, ...] | None:
    """A condition on a list is shown for the value that comes nearest to failing it."""
    if not any(term.quantity.is_list for term in terms):
        return terms
    links = zip(signs, terms, terms[1:], strict=False)
    rooms = np.minimum.reduce(
        np.broadcast_arrays(*(_margins(s, a.quantity.si, b.quantity.si) for s, a, b in links))
    )
    if not len(rooms):
        return None
    picked = tuple(element(term, int(np.argmin(rooms))) for term in terms)
    return (
        None
        if any(isinstance(part.value, Missing | Truth) for term in picked for part in term.walk())
        else picked
    )


def _in_one_unit(terms: tuple[Term, ...]) -> list[Quantity]:
    values = []
    for term in terms:
        with located(term.span):
            values.append(settled(term))
    values = arithmetic.alike(values, "calc.to-compare")
    named = [value for term, value in zip(terms, values, strict=True) if term.operand]
    unit = (named or values)[0].unit
    return [replace(value.shown(unit), level=0.0) for value in values]
