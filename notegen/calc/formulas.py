"""Evaluates a whole formula: its `with` list, its expression and the unit of its result."""

from msgspec import Struct
from msgspec.structs import replace

from notegen.calc.conversion import converted
from notegen.calc.evaluator import Evaluator
from notegen.calc.literals import read_unit
from notegen.calc.settling import representable, settled
from notegen.calc.syntax.expressions import Formula
from notegen.calc.terms import Term, numeric
from notegen.calc.units import PLAIN, Unit
from notegen.calc.units.dimension import ANGLE, NONE
from notegen.calc.values import Missing, Quantity, Value
from notegen.diagnostics import Problem, error, located
from notegen.messages import Message
from notegen.spelling import suggest


class Outcome(Struct, frozen=True):
    term: Term
    value: Value
    yields: Unit | None = None
    """For an empirical formula, the unit that its plain result is in."""


def evaluate_formula(formula: Formula, evaluator: Evaluator) -> Outcome:
    declared = {evaluator.name(name): read_unit(unit) for name, unit in formula.declared}
    shown = read_unit(formula.shown) if formula.shown else None
    yields = read_unit(formula.yields) if formula.yields else None
    term = (replace(evaluator, declared=declared) if declared else evaluator).term(formula.expression)
    used = {part.name for part in term.walk() if part.kind == "operand"}
    for name, _ in formula.declared:
        if evaluator.name(name) not in used:
            raise error(Message("calc.with-unused", name=name.text), name.span, *suggest(name.text, used))
    if not isinstance(term.value, Quantity) and (not (shown or declared) or isinstance(term.value, Missing)):
        return Outcome(term, term.value)
    numeric(term)
    with located(term.span):
        gives_angle = term.quantity.dimension == ANGLE and not yields
        if (declared or yields) and not gives_angle:
            return _empirical(term, yields or shown or PLAIN, shown or PLAIN)
        return Outcome(term, settled(term, shown))


def _empirical(term: Term, yields: Unit, shown: Unit) -> Outcome:
    plain = term.quantity
    if plain.dimension != NONE or plain.is_temperature:
        left = [leaf.span.text for leaf in term.leaves() if leaf.quantity.dimension != NONE]
        raise Problem(Message("calc.with-leftover", unit=plain.unit, names=list(dict.fromkeys(left))))
    value = converted(Quantity.of(plain.si, yields), shown)
    if value is None:
        raise Problem(Message("calc.from-mismatch", yields=yields, shown=shown))
    return Outcome(term, representable(value), yields)
