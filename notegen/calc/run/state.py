"""The state of an evaluation, and of the note or method that is running."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from msgspec import Struct, field

from notegen.calc import limits
from notegen.calc.evaluator import Evaluator, Work
from notegen.calc.events import Event, LookedUp, Manner, Verdict
from notegen.calc.following import Follower
from notegen.calc.library import Library
from notegen.calc.names import Symbol, canonical
from notegen.calc.naming import own_name
from notegen.calc.scope import Binding, Kind, Phrase, Scope, View
from notegen.calc.syntax.expressions import Name
from notegen.calc.syntax.statements import Statement
from notegen.calc.terms import Term
from notegen.calc.values import Table, Value
from notegen.diagnostics import Diagnostic, Span, located
from notegen.messages import Message
from notegen.project.model import CalcBlock, Field, Override

_REMEMBERED_STEPS = 100


class Passed(Struct, frozen=True):
    """A value that comes from outside a method: an argument of its `use`, a case or `--set`."""

    value: Value
    span: Span
    meaning: Phrase | None = None
    text: str | None = None
    """As typed, when it came from note.yaml or the command line."""
    reads: tuple[Binding, ...] = ()


class Run(Struct):
    library: Library
    digits: int
    settings: Mapping[str, Override]
    """By qualified name."""
    follower: Follower | None = None
    used_settings: set[str] = field(default_factory=set)
    verdicts: list[Verdict] = field(default_factory=list)
    diagnostics: list[Diagnostic] = field(default_factory=list)
    work: Work = field(default_factory=Work)
    heading_level: int = 0
    parsed: dict[CalcBlock, list[Statement]] = field(default_factory=dict)
    tables: dict[tuple[str, str | None, str], Table] = field(default_factory=dict)

    def warn(self, message: Message, span: Span, *hints: Message) -> None:
        self.diagnostics.append(Diagnostic("warning", message, span, hints))

    def has_errors(self, since: int = 0) -> bool:
        return any(diagnostic.severity == "error" for diagnostic in self.diagnostics[since:])


class Frame(Struct):
    run: Run
    scope: Scope
    execute: Callable[[Sequence[Statement], Frame], None]
    """Runs nested statements; it is handed in so that the statement modules need not import one another."""
    passed: Mapping[str, Passed] = field(default_factory=dict)
    call: Span | None = None
    """The `use` line that started this method."""
    within: tuple[Phrase | None, ...] = ()
    events: list[Event] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)
    """The names in `passed` that a line has used."""
    checks: list[tuple[str, Statement]] = field(default_factory=list)
    loop_depth: int = 0
    passes_ahead: int = 1
    """How many more times the `for` loops around will come to this line, this time included."""
    heading_base: int = 0
    heading_shift: int | None = None

    @property
    def view(self) -> View:
        return View(self.scope, self.scope.moment)

    @property
    def evaluator(self) -> Evaluator:
        return Evaluator(View(self.scope), self.run.library, self.run.warn, self.run.work, self.run.verdicts)

    def phrase(self, words: Field | None) -> Phrase | None:
        return Phrase(words, self.view) if words else None

    def digits(self, statement: Statement) -> int:
        return statement.options.whole("digits", self.run.digits, limits.MOST_DIGITS)

    def manner(self, statement: Statement) -> Manner:
        label = statement.options.get("label")
        label = label and Field(self.evaluator.spelled(label.text, label.span), label.span)
        return Manner(statement.span, statement.options, label, self.view)

    def bind(self, binding: Binding) -> None:
        if self.run.follower:
            self.run.follower.see(self.scope.qualified(binding.name), binding, self.run.work.reads)
        self.scope.bind(binding)

    def tell(self, statement: Statement, event: Event) -> None:
        if "hidden" not in statement.options:
            self.events.append(event)

    def tell_fields(self, term: Term, statement: Statement) -> None:
        """Says where the fields of a looked-up row come from, before the first formula that shows them."""
        for leaf in term.leaves() if "hidden" not in statement.options else ():
            if not (leaf.operand and (source := leaf.operand.provenance)):
                continue
            told = (event for event in self.events[-_REMEMBERED_STEPS:] if isinstance(event, LookedUp))
            if not any(event.provenance is source and event.binding.value is leaf.value for event in told):
                binding = Binding(leaf.name, leaf.value, "looked-up", leaf.operand.symbol, self.run.digits)
                self.events.append(LookedUp(binding, source))

    def own_name(self, name: Name) -> str:
        with located(name.span):
            return own_name(self.evaluator.name(name))

    def binding(self, name: str, value: Value, kind: Kind, statement: Statement) -> Binding:
        """A binding with the statement's meaning, symbol and digits; it is not yet in the scope."""
        symbol = statement.options.get("symbol")
        printed = (
            canonical(self.evaluator.spelled(symbol.text, symbol.span)) if symbol and symbol.text else name
        )
        meaning = self.phrase(statement.comment)
        if meaning is None and (earlier := self.scope.find(name)):
            meaning = earlier.meaning
        hidden = "hidden" in statement.options
        return Binding(
            name,
            value,
            kind,
            Symbol.of(printed),
            self.digits(statement),
            statement.span,
            meaning,
            hidden=hidden,
        )
