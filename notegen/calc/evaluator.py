"""Evaluates an expression into a term."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping

import numpy as np
from msgspec import Struct, field
from msgspec.structs import replace

from notegen.calc import arithmetic, functions, limits, lists
from notegen.calc.conversion import converted
from notegen.calc.events import Verdict
from notegen.calc.functions import FUNCTIONS
from notegen.calc.library import Library
from notegen.calc.literals import literal_value, lost_power
from notegen.calc.names import canonical
from notegen.calc.naming import filled, resolve
from notegen.calc.scope import Binding, View
from notegen.calc.settling import settled
from notegen.calc.syntax import expressions as e
from notegen.calc.syntax.parser import check_depth, parse_expression
from notegen.calc.terms import Term, numeric, truth
from notegen.calc.traps import is_share_of_an_angle, refuse_typed_zero
from notegen.calc.units import PLAIN, Unit
from notegen.calc.units.dimension import ANGLE, NONE
from notegen.calc.values import MISSING, Missing, Quantity, Table, Texts, Truth, Value
from notegen.diagnostics import NoteError, Problem, Span, error, located
from notegen.messages import Message
from notegen.spelling import suggest

_GUARDABLE = (
    "calc.no-value",
    "calc.not-given",
    "calc.division-by-zero",
    "calc.negative-radicand",
    "calc.undefined-function",
    "calc.undefined-power",
    "calc.empty-list",
    "calc.no-such-item",
)


class Work(Struct):
    done: int = 0
    reads: list[Binding] = field(default_factory=list)
    """The values that the running statement has read."""

    @property
    def exhausted(self) -> bool:
        return self.done > limits.MOST_WORK

    def give_up(self) -> None:
        self.done = limits.MOST_WORK + 1

    def foresee(self, amount: float) -> None:
        """Stop at once if that much more is sure to be too much."""
        if self.done + amount > limits.MOST_WORK:
            self.spend(limits.MOST_WORK)

    def spend(self, amount: int) -> None:
        self.done += amount
        if self.exhausted:
            raise Problem(Message("calc.too-much-work"))


class Evaluator(Struct, frozen=True):
    view: View
    library: Library
    warn: Callable[[Message, Span], None]
    work: Work = field(default_factory=Work)
    verdicts: Collection[Verdict] = ()
    declared: Mapping[str, Unit] = field(default_factory=dict)
    """The `with` list of an empirical formula."""

    def term(self, expression: e.Expression) -> Term:
        check_depth(expression)
        with located(expression.span):
            self.work.spend(0)
        with np.errstate(all="ignore"):
            return self._term(expression)

    def value(self, expression: e.Expression) -> Value:
        return self.term(expression).value

    def number(self, expression: e.Expression) -> Quantity:
        """A single number."""
        quantity = numeric(self.term(expression))
        if quantity.is_list:
            raise error(Message("calc.needs-number", value=Message("calc.a-list")), expression.span)
        return quantity

    def holds(self, expression: e.Expression) -> bool:
        """A condition on a list holds when it does for every value."""
        return bool(np.all(truth(self.term(expression)).holds))

    def spelled(self, text: str, span: Span) -> str:
        """A name or an id with its loop values filled in."""
        return filled(text, span, lambda place: self.value(parse_expression(place)))

    def name(self, name: e.Name) -> str:
        start = max(name.span.text.find(name.text), 0)
        return canonical(self.spelled(name.text, name.span.part(start, start + len(name.text))))

    def _term(self, expression: e.Expression, is_factor: bool = False) -> Term:
        span = expression.span
        try:
            match expression:
                case e.Literal():
                    term = Term("number", literal_value(expression, self.view.scope, is_factor), span)
                    if is_factor and (doubt := lost_power(expression)):
                        self.warn(doubt, span)
                case e.String():
                    term = Term("opaque", expression.text, span)
                case e.Empty():
                    term = Term("opaque", MISSING, span)
                case e.Name():
                    term = self._operand(expression)
                case e.Operation():
                    term = self._operation(expression)
                case e.Call():
                    term = self._call(expression)
                case e.Comparison():
                    term = self._comparison(expression)
                case e.IsEmpty():
                    term = self._is_empty(expression)
            is_named_table = term.kind == "operand" and isinstance(term.value, Table)
            self.work.spend(
                1 + (0 if is_named_table else lists.size(term.value) // limits.VALUES_TO_AN_OPERATION)
            )
        except Problem as problem:
            raise problem.at(span) from None
        return term

    def _operand(self, expression: e.Name) -> Term:
        name = self.name(expression)
        if name == "π":
            return Term("pi", Quantity(math.pi), expression.span)
        try:
            value, operand = resolve(name, self.view)
        except Problem:
            # The search for the nearest name has been through them all.
            self.work.done += self.view.scope.moment
            raise
        self.work.reads += [operand.binding] if operand.binding else []
        term = Term("operand", value, expression.span, name, operand=operand)
        if name not in self.declared:
            return term
        unit, quantity = self.declared[name], numeric(term)
        return replace(term, value=_as_plain(name, quantity, unit), operand=replace(operand, declared=unit))

    def _operation(self, expression: e.Operation) -> Term:
        sign, span = expression.sign, expression.span
        if sign in ("and", "or", "not"):
            return self._logic(expression)
        terms = tuple(self._term(operand, sign in ("*", "/", "^")) for operand in expression.operands)
        if sign == "where":
            rows = lists.filtered(terms[0].value, terms[1].value)
            return Term("opaque", rows, span, "where", terms, terms[0].operand)
        if sign == "+" and isinstance(terms[0].value, str) and isinstance(terms[1].value, str):
            if len(text := terms[0].value + terms[1].value) > limits.LONGEST_TEXT:
                raise Problem(Message("syntax.too-long", most=limits.LONGEST_TEXT))
            return Term("opaque", text, span)
        operands = [numeric(term) for term in terms]
        if sign in ("+", "-") and {operand.dimension for operand in operands} == {ANGLE, NONE}:
            terms = tuple(_as_angle(term, typed_only=False) for term in terms)
            operands = [term.quantity for term in terms]
        with located(expression.sign_span):
            if sign == "+":
                refuse_typed_zero(terms)
            value = arithmetic.negate(*operands) if sign == "neg" else arithmetic.OPERATIONS[sign](*operands)
        term = Term("operation", value, span, sign, terms)
        cancels = sign in ("*", "/") and value.dimension == NONE != operands[0].dimension
        return _as_angle(term, typed_only=True) if cancels else term

    def _logic(self, expression: e.Operation) -> Term:
        sign, span = expression.sign, expression.span
        first = self._term(expression.operands[0])
        left = truth(first).holds
        if sign == "not":
            return Term("logic", Truth(not left if isinstance(left, bool) else ~left), span, sign, (first,))
        try:
            second = self._term(expression.operands[1])
        except NoteError as failure:
            # In `x is auto or x > 0` the first part guards the second.
            guarded = first.kind != "comparison" or isinstance(first.arguments[0].value, str)
            if left is (sign == "or") and (guarded or failure.diagnostics[0].code in _GUARDABLE):
                return first
            raise
        right = truth(second).holds
        if np.ndim(left) and np.ndim(right) and np.size(left) != np.size(right):
            raise Problem(Message("calc.list-lengths", lengths=[np.size(left), np.size(right)]))
        return Term(
            "logic", Truth(left | right if sign == "or" else left & right), span, sign, (first, second)
        )

    def _comparison(self, expression: e.Comparison) -> Term:
        sides = tuple(self._term(side) for side in expression.sides)
        signs = tuple("==" if sign == "=" else sign for sign in expression.signs)
        holds: Truth = Truth(True)
        for left, sign, right in zip(sides, signs, sides[1:], strict=False):
            for side, other in ((left, right), (right, left)):
                if isinstance(side.value, Missing) or (
                    sign not in ("==", "!=") and isinstance(other.value, Quantity)
                ):
                    numeric(side)
            link = arithmetic.compare(sign, left.value, right.value).holds
            if np.ndim(holds.holds) and np.ndim(link) and np.size(link) != np.size(holds.holds):
                raise Problem(Message("calc.list-lengths", lengths=[np.size(holds.holds), np.size(link)]))
            holds = Truth(holds.holds & link)
        return Term("comparison", holds, expression.span, arguments=sides, signs=signs)

    def _is_empty(self, expression: e.IsEmpty) -> Term:
        subject = self._term(expression.subject).value
        empty: bool | np.ndarray = isinstance(subject, Missing)
        if isinstance(subject, Texts):
            empty = np.array([not item for item in subject.items], dtype=bool)
        elif isinstance(subject, Quantity) and subject.is_list:
            empty = np.isnan(subject.array)
        return Term("opaque", Truth(empty != expression.negated), expression.span)

    def _call(self, expression: e.Call) -> Term:
        name, span = expression.function.text, expression.span
        function = FUNCTIONS.get(name)
        inner = self
        if function and function.kind == "trigonometric" and self.declared:
            # An angle listed in `with` is still an angle under a sine.
            inner = replace(self, declared={n: u for n, u in self.declared.items() if u.dimension != ANGLE})
        terms = tuple(inner._term(argument) for argument in expression.arguments)
        if function:
            value = functions.call(function, [numeric(term) for term in terms])
            if function.kind == "trigonometric":
                self._warn_of_radians(name, terms[0])
            return Term("function", value, span, function.name, terms)
        if name == "failed_checks" and not terms:
            path = self.view.scope.path
            self.work.spend(len(self.verdicts) // limits.VALUES_TO_AN_OPERATION)
            failed = sum(not check.holds and check.path[: len(path)] == path for check in self.verdicts)
            return Term("opaque", Quantity.of(float(failed)), span, name)
        values = [settled(term) if isinstance(term.value, Quantity) else term.value for term in terms]
        if name in lists.LIST_FUNCTIONS:
            compute, counts = lists.LIST_FUNCTIONS[name]
            if len(terms) not in counts:
                raise Problem(
                    Message("calc.argument-count", function=name, needed=counts[0], found=len(terms))
                )
            self.work.spend(lists.joining_work(values) if name in ("list", "unique", "steps") else 0)
            return Term("opaque", compute(*values), span, name, terms)
        with located(expression.function.span):
            kernel = self.library.kernel(name)
            if kernel is None:
                raise self._unknown_function(name)
        self.work.spend(kernel.work(values))
        return Term("opaque", kernel.apply(values), span, kernel.name, terms)

    def _unknown_function(self, name: str) -> Problem:
        if canonical(name) == "π" or self.view.scope.find(canonical(name)):
            return Problem(Message("syntax.missing-sign", left=name, right="("))
        if name == "log":
            return Problem(Message("calc.log"))
        return Problem(
            Message("calc.unknown-function", name=name), *suggest(name, [*FUNCTIONS, *lists.LIST_FUNCTIONS])
        )

    def _warn_of_radians(self, function: str, argument: Term) -> None:
        angle = argument.quantity
        if angle.dimension == NONE and angle.typed and not angle.is_list and abs(angle.number) >= 1:
            self.warn(Message("calc.radians", function=function, number=angle), argument.span)


def _as_angle(term: Term, *, typed_only: bool) -> Term:
    """With a named angle, `r*φ/t` may as well be a count, so only a sum with an angle settles it."""
    if not is_share_of_an_angle(term, typed_only=typed_only):
        return term
    return replace(term, value=Quantity(term.quantity.si, ANGLE))


def _as_plain(name: str, quantity: Quantity, unit: Unit) -> Quantity:
    shown = converted(quantity, unit)
    if shown is None:
        raise Problem(Message("calc.with-mismatch", name=name, value=quantity, unit=unit))
    return Quantity(shown.si / unit.factor, NONE, PLAIN, shown.typed)
