"""Evaluates a whole note: its inputs, then its chapters."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from msgspec import Struct, field
from msgspec.structs import replace

from notegen.calc.evaluator import Evaluator, Work
from notegen.calc.events import Event, Verdict
from notegen.calc.following import Follower
from notegen.calc.library import Library
from notegen.calc.names import Symbol, canonical
from notegen.calc.naming import own_name
from notegen.calc.quotes import Quote, quote
from notegen.calc.run.chapters import run_chapter
from notegen.calc.run.checks import Invalid
from notegen.calc.run.dispatch import execute, syntax_errors
from notegen.calc.run.settings import from_outside, in_place_of, typed_value
from notegen.calc.run.state import Frame, Run
from notegen.calc.scope import Binding, Scope, View
from notegen.calc.syntax.statements import Statement
from notegen.calc.values import AlreadyReported, Failed, Value
from notegen.diagnostics import NoteError, Report, located
from notegen.messages import Message
from notegen.project.model import Chapter, Field, GivenInput, Override
from notegen.spelling import suggest


class Evaluation(Struct, frozen=True):
    scope: Scope
    events: Sequence[Event]
    verdicts: Mapping[str, Verdict]
    """By id; a check that ran again in a loop is `id`, `id#2`, `id#3`."""
    library: Library
    digits: int
    report: Report
    work: Work = field(default_factory=Work)
    """That of all the `{{ }}`."""

    def evaluator(self, view: View) -> Evaluator:
        return Evaluator(view, self.library, self.report.warn, self.work, self.verdicts.values())

    def settable(self) -> list[str]:
        """The names that a case or `--set` can give a value."""
        return _settable(self.scope)

    def quote(self, expression: Field, view: View) -> Quote:
        try:
            return quote(expression, self.evaluator(view), self.digits)
        except AlreadyReported:
            raise NoteError from None


def evaluate_note(
    chapters: Iterable[Chapter],
    inputs: Iterable[GivenInput],
    overrides: Iterable[Override],
    library: Library,
    digits: int,
    report: Report,
    follower: Follower | None = None,
) -> Evaluation:
    """Every independent error goes to the report. Of two overrides of one name the later wins."""
    run = Run(
        library, digits, {canonical(override.name.text.strip()): override for override in overrides}, follower
    )
    frame = Frame(run, Scope(), execute)
    for given in inputs:
        _bind_input(given, frame)
    for chapter in chapters:
        try:
            run_chapter(chapter, frame)
        except Invalid as failure:
            run.diagnostics += failure.diagnostics
            frame.scope.incomplete = True
    report.add(run.diagnostics)
    _report_syntax_errors(run.parsed.values(), report)
    if not report.failed:
        _report_unused_settings(frame, report)
    return Evaluation(frame.scope, frame.events, _by_id(run.verdicts), library, digits, report)


def _bind_input(given: GivenInput, frame: Frame) -> None:
    name, span = canonical(given.name.text), given.value.span
    value: Value = Failed()
    try:
        with located(given.name.span):
            name = own_name(name)
        if earlier := frame.scope.find(name):
            frame.run.warn(Message("calc.redefined", name=name, place=earlier.span), given.name.span)
        passed = from_outside(name, frame)
        original = typed_value(given.value, frame)
        value, span = (in_place_of(name, original, passed), passed.span) if passed else (original, span)
    except NoteError as failure:
        frame.run.diagnostics += failure.diagnostics
    except AlreadyReported:
        pass
    symbol = Symbol.of(canonical(given.symbol.text) if given.symbol and given.symbol.text else name)
    frame.scope.bind(Binding(name, value, "input", symbol, frame.run.digits, span, frame.phrase(given.about)))


def _report_syntax_errors(blocks: Iterable[list[Statement]], report: Report) -> None:
    """Also those in branches that were not taken."""
    for statements in blocks:
        for statement in syntax_errors(statements):
            report.add(statement.diagnostics)


def _settable(scope: Scope) -> list[str]:
    kinds = ("input", "given", "accepted")
    return [home.qualified(binding.name) for home, binding in scope.final() if binding.kind in kinds]


def _report_unused_settings(frame: Frame, report: Report) -> None:
    for name, setting in frame.run.settings.items():
        if name not in frame.run.used_settings:
            report.error(
                Message("calc.unknown-setting", name=name),
                setting.name.span,
                *suggest(name, _settable(frame.scope)),
            )


def _by_id(verdicts: Iterable[Verdict]) -> dict[str, Verdict]:
    runs: Counter[str] = Counter()
    found = {}
    for verdict in verdicts:
        runs[verdict.id] += 1
        name = verdict.id if runs[verdict.id] == 1 else f"{verdict.id}#{runs[verdict.id]}"
        found[name] = replace(verdict, id=name)
    return found
