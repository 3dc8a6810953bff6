"""`alias = use method(…)`."""

from collections.abc import Iterator

from notegen.calc import limits
from notegen.calc.events import Checked, Event, Used
from notegen.calc.formulas import evaluate_formula
from notegen.calc.library import Method
from notegen.calc.names import canonical
from notegen.calc.run.chapters import chapter_statements, run_chapter
from notegen.calc.run.checks import Invalid
from notegen.calc.run.state import Frame, Passed
from notegen.calc.scope import Phrase, Scope, View
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Formula
from notegen.calc.values import AlreadyReported, Instance
from notegen.diagnostics import Diagnostic, NoteError, error, located
from notegen.messages import Message
from notegen.spelling import suggest


def use(alias: str, origin: s.Use, statement: s.Statement, frame: Frame) -> None:
    run = frame.run
    if len(frame.scope.path) >= limits.DEEPEST_USE:
        run.work.give_up()
        raise error(Message("calc.use-too-deep", most=limits.DEEPEST_USE), origin.method.span)
    with located(origin.method.span):
        method = run.library.method(origin.method.text)
    if method.foreign_language and not frame.call:
        run.warn(
            Message("calc.foreign-method", method=method.name, language=method.foreign_language),
            origin.method.span,
        )
    index = statement.options.get("index")
    scope = Scope(
        (*frame.scope.path, alias), frame.evaluator.spelled(index.text, index.span) if index else ""
    )
    title = frame.phrase(statement.comment) or (Phrase(method.title, View(scope)) if method.title else None)
    has_heading = title is not None and "titled" in statement.options
    level, first_diagnostic = run.heading_level, len(run.diagnostics)
    inner = Frame(run, scope, frame.execute, _arguments(alias, origin, method, frame), statement.span)
    inner.within, inner.heading_base = (*frame.within, title), level + has_heading
    run.heading_level = inner.heading_base
    try:
        run_chapter(method.chapter, inner)
    except Invalid as failure:
        run.diagnostics += failure.diagnostics
        raise AlreadyReported from None
    finally:
        run.heading_level = level
        run.diagnostics[first_diagnostic:] = method.at_call(
            run.diagnostics[first_diagnostic:], statement.span
        )
    for name in inner.passed.keys() - inner.taken:
        if not run.has_errors(first_diagnostic):
            run.warn(Message("calc.argument-unused", name=name, method=method.name), inner.passed[name].span)
    frame.scope.bind(frame.binding(alias, Instance(scope), "computed", statement))
    events = tuple(_failures(inner.events) if "hidden" in statement.options else inner.events)
    heading = (level + 1, title, frame.manner(statement).label) if title and has_heading else None
    if events:
        frame.events.append(
            Used(method, statement.span, scope, events, "brief" in statement.options, heading)
        )


def _arguments(alias: str, origin: s.Use, method: Method, frame: Frame) -> dict[str, Passed]:
    settable = {
        canonical(line.name.text)
        for line in chapter_statements(method.chapter, frame.run)
        if isinstance(line, s.Input | s.Assignment | s.Try)
    }
    passed: dict[str, Passed] = {}
    failures: list[Diagnostic] = []
    for target, expression in origin.arguments:
        frame.run.work.reads = []
        try:
            name = frame.evaluator.name(target)
            name = name if expression else name.rpartition(".")[2]
            if name in passed:
                raise error(Message("calc.argument-repeated", name=name), target.span)
            if name.partition(".")[0] not in settable and not any("{" in known for known in settable):
                inputs = (
                    line
                    for line in chapter_statements(method.chapter, frame.run)
                    if isinstance(line, s.Input)
                )
                hints = suggest(name, (canonical(line.name.text) for line in inputs))
                raise error(
                    Message("calc.argument-unknown", name=name, method=method.name), target.span, *hints
                )
            outcome = evaluate_formula(Formula(expression or target), frame.evaluator)
        except NoteError as failure:
            failures += failure.diagnostics
            continue
        source = outcome.term.operand.binding if outcome.term.operand else None
        span = target.span.to(expression.span) if expression else target.span
        passed[name] = Passed(
            outcome.value, span, source.meaning if source else None, reads=tuple(frame.run.work.reads)
        )
    if failures:
        raise NoteError(*failures)
    for name, value in frame.passed.items():
        if name.startswith(f"{alias}."):
            frame.taken.add(name)
            passed[name.removeprefix(f"{alias}.")] = value
    return passed


def _failures(events: list[Event] | tuple[Event, ...]) -> Iterator[Event]:
    for event in events:
        if isinstance(event, Checked) and not event.verdict.holds:
            yield event
        elif isinstance(event, Used):
            yield from _failures(event.events)
