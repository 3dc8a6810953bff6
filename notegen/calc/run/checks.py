"""`check`, `require` and `expect`."""

import numpy as np

from notegen.calc import arithmetic
from notegen.calc.events import Checked, Verdict
from notegen.calc.printing.conditions import printed_condition
from notegen.calc.quotes import sentence
from notegen.calc.run.state import Frame
from notegen.calc.scope import Binding
from notegen.calc.syntax import statements as s
from notegen.calc.terms import Operand, Term, truth
from notegen.calc.values import Quantity
from notegen.diagnostics import Diagnostic, NoteError, error
from notegen.messages import Message


class Invalid(NoteError):
    """A `require` is not met, so the rest of its method means nothing."""


def check(statement: s.Check, frame: Frame) -> None:
    term = frame.evaluator.term(statement.condition)
    verdict = Verdict(
        _unique_id(statement, frame),
        bool(np.all(truth(term).holds)),
        printed_condition(term, frame.digits(statement)),
        frame.phrase(statement.comment),
        frame.phrase(statement.advice),
        statement.span,
        frame.scope.path,
        frame.within,
    )
    frame.tell_fields(term, statement)
    _record(verdict, statement, frame)


def record_pin(binding: Binding, sign: str, limit: Term, statement: s.Statement, frame: Frame) -> None:
    """A size pinned on the wrong side of its computed limit is a failed check."""
    holds = arithmetic.compare(sign, binding.value, limit.value)
    if holds.holds:
        return
    size = Term("operand", binding.value, statement.span, operand=Operand(binding.symbol, binding))
    term = Term("comparison", holds, statement.span, arguments=(size, limit), signs=(sign,))
    condition = printed_condition(term, binding.digits)
    name = frame.scope.qualified(f"{binding.name}.pinned")
    verdict = Verdict(
        name, False, condition, None, None, statement.span, frame.scope.path, frame.within, is_pin=True
    )
    _record(verdict, statement, frame)


def _record(verdict: Verdict, statement: s.Statement, frame: Frame) -> None:
    frame.run.verdicts.append(verdict)
    # A failure is never hidden.
    if "hidden" not in statement.options or not verdict.holds:
        frame.events.append(Checked(verdict, frame.manner(statement)))


def _unique_id(statement: s.Check, frame: Frame) -> str:
    if statement.id is None:
        name = str(len(frame.checks) + 1)
    else:
        name = frame.evaluator.spelled(statement.id.text, statement.id.span)
        earlier = next((other for known, other in frame.checks if known == name), statement)
        if earlier is not statement:
            raise error(Message("calc.repeated-check", name=name, place=earlier.span), statement.id.span)
    frame.checks.append((name, statement))
    return frame.scope.qualified(name)


def require(statement: s.Require, frame: Frame) -> None:
    term = frame.evaluator.term(statement.condition)
    if np.all(truth(term).holds):
        return
    condition = " ".join(term.span.text.split())
    if statement.comment:
        message = Message(
            "common.verbatim", text=sentence(statement.comment, frame.evaluator, frame.run.digits)
        )
    else:
        message = Message("calc.unmet", condition=condition)
    named = {part.name: part.value for part in _all_parts(term) if part.kind == "operand"}
    values = [
        Message("calc.key", name=name, value=value)
        for name, value in named.items()
        if isinstance(value, Quantity | str)
    ]
    hints = (Message("calc.hint-needed", condition=condition, values=values),) if values else ()
    if statement.strict:
        raise Invalid(Diagnostic("error", message, statement.condition.span, hints))
    frame.run.warn(message, statement.condition.span, *hints)


def _all_parts(term: Term) -> list[Term]:
    return [term, *(part for argument in term.arguments for part in _all_parts(argument))]
