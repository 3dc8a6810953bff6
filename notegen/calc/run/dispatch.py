"""Runs statements in order, going on after an error so that independent ones are all found."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from notegen.calc import limits
from notegen.calc.names import Symbol
from notegen.calc.run import approximations, assignments, checks, exhibits, inputs, loops
from notegen.calc.run.chapters import nested, text_event
from notegen.calc.run.state import Frame
from notegen.calc.scope import Binding
from notegen.calc.syntax import statements as s
from notegen.calc.values import AlreadyReported, Failed
from notegen.diagnostics import NoteError, located


def _say(statement: s.Say, frame: Frame) -> None:
    if "hidden" not in statement.options:
        frame.events.append(text_event(statement.prose, frame))


def _unreadable(statement: s.Unreadable, _frame: Frame) -> None:
    raise NoteError(*statement.diagnostics)


_HANDLERS: dict[type, Callable[[Any, Frame], None]] = {
    s.Assignment: assignments.assign,
    s.Input: inputs.declare_input,
    s.Check: checks.check,
    s.Require: checks.require,
    s.PrintTable: exhibits.print_table,
    s.Plot: exhibits.plot,
    s.If: loops.branch,
    s.For: loops.for_each,
    s.Try: loops.search,
    s.Repeat: approximations.approximate,
    s.Say: _say,
    s.Unreadable: _unreadable,
}


def execute(statements: Sequence[s.Statement], frame: Frame) -> None:
    run = frame.run
    for statement in statements:
        if run.work.exhausted:
            return
        try:
            with located(statement.span):
                _count(frame)
                _HANDLERS[type(statement)](statement, frame)
        except checks.Invalid:
            # A hand calculation goes on past a limit that its author did not notice.
            if not (run.follower and run.follower.active):
                raise
        except NoteError as failure:
            run.diagnostics += failure.diagnostics
            _excuse(statement, frame)
        except AlreadyReported:
            _excuse(statement, frame)


def _count(frame: Frame) -> None:
    frame.run.work.reads = []
    frame.run.work.spend(limits.STATEMENT_WORK)


def _excuse(statement: s.Statement, frame: Frame) -> None:
    """Keep the lines that need this one's values from reporting errors of their own."""
    name = statement.name if isinstance(statement, s.Unreadable) else None
    if isinstance(statement, s.Assignment | s.Input):
        with suppress(NoteError, AlreadyReported):
            name = frame.own_name(statement.name)
    if name and "{" not in name:
        frame.bind(Binding(name, Failed(), "computed", Symbol.of(name), frame.run.digits))
    elif isinstance(statement, s.Compound | s.Unreadable):
        frame.scope.incomplete = True


def syntax_errors(statements: Sequence[s.Statement]) -> list[s.Unreadable]:
    return [statement for statement in nested(statements) if isinstance(statement, s.Unreadable)]
