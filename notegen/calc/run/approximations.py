"""`repeat … until`: successive approximations."""

import numpy as np
from msgspec.structs import replace

from notegen.calc import limits, lists
from notegen.calc.events import Accepted, Approximated, Computed, Event, LookedUp, Series, Stated, Text, Used
from notegen.calc.formulas import evaluate_formula
from notegen.calc.printing.conditions import printed_condition
from notegen.calc.quotes import sentence
from notegen.calc.run.passes import Mark, bind_counter, looping, unfollowed
from notegen.calc.run.state import Frame
from notegen.calc.scope import Binding
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Formula
from notegen.calc.terms import truth
from notegen.calc.values import MISSING, AlreadyReported, Missing, Quantity
from notegen.diagnostics import error
from notegen.messages import Message
from notegen.spelling import suggest


def approximate(statement: s.Repeat, frame: Frame) -> None:
    until, mark = statement.until, Mark.of(frame)
    most = statement.options.whole("passes", limits.MOST_APPROXIMATIONS, limits.MOST_LOOP_PASSES)
    updated = [frame.own_name(name) for name, _ in until.updates]
    passes: list[dict[str, Binding]] = []
    first: tuple[Event, ...] = ()
    with looping(frame), unfollowed(frame) as followed:
        while True:
            start = frame.scope.moment
            carried = [binding for name in updated if (binding := frame.scope.find(name))]
            bind_counter(until.counter, len(passes) + 1, until, frame)
            frame.execute(statement.body, frame)
            if frame.run.has_errors(mark.diagnostics):
                raise AlreadyReported
            passes.append({binding.name: binding for binding in (*carried, *frame.scope.since(start))})
            first = first or tuple(frame.events[mark.events :])
            term = frame.evaluator.term(until.condition)
            if np.all(truth(term).holds):
                break
            if len(passes) == most:
                raise error(
                    Message("calc.no-convergence", passes=most), until.condition.span, *_advice(until, frame)
                )
            mark.forget_output(frame)
            _update(until, updated, frame)
    if followed:
        _follow_last_pass(statement, carried, frame)
    last = tuple(frame.events[mark.events :])
    del frame.events[mark.events :]
    condition, caption = printed_condition(term, frame.run.digits), frame.phrase(statement.comment)
    if "hidden" in statement.options:
        frame.events += last
        return
    # Only the last pass has verdicts, and only it may carry labels and figures.
    first = tuple(
        event for event in first if isinstance(event, Stated | Computed | Accepted | LookedUp | Text | Used)
    )
    frame.events.append(
        Approximated(first, last, len(passes), _columns(passes), condition, caption, frame.manner(statement))
    )


def _follow_last_pass(statement: s.Repeat, carried: list[Binding], frame: Frame) -> None:
    with looping(frame):
        for binding in carried:
            frame.bind(replace(binding))
        frame.execute(statement.body, frame)


def _advice(until: s.Until, frame: Frame) -> list[Message]:
    if until.comment is None:
        return []
    return [Message("common.verbatim", text=sentence(until.comment, frame.evaluator, frame.run.digits))]


def _update(until: s.Until, names: list[str], frame: Frame) -> None:
    values = [evaluate_formula(Formula(expression), frame.evaluator).value for _, expression in until.updates]
    for name, value, (target, _) in zip(names, values, until.updates, strict=True):
        earlier = frame.scope.find(name)
        if earlier is None:
            raise error(
                Message("calc.unknown-name", name=name), target.span, *suggest(name, frame.scope.names())
            )
        frame.scope.bind(replace(earlier, value=value, kind="computed", term=None, substitution=None))


def _columns(passes: list[dict[str, Binding]]) -> tuple[Series, ...]:
    columns = []
    for name, binding in passes[-1].items():
        values = [found[name].value if name in found else MISSING for found in passes]
        is_number = all(isinstance(v, Missing) or (isinstance(v, Quantity) and not v.is_list) for v in values)
        if is_number and not binding.hidden and binding.kind != "counter":
            columns.append(Series(lists.joined(values), None, binding.symbol, binding.digits))
    return tuple(columns)
