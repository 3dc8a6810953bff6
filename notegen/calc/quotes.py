"""Evaluates what stands between `{{` and `}}`."""

import re

from msgspec import Struct

from notegen.calc import limits
from notegen.calc.evaluator import Evaluator
from notegen.calc.formulas import evaluate_formula
from notegen.calc.printing.conditions import Condition, printed_condition
from notegen.calc.printing.formula import Printed
from notegen.calc.printing.symbolic import symbolic, symbols_of
from notegen.calc.scope import Binding
from notegen.calc.syntax.lines import stripped
from notegen.calc.syntax.options import NO_OPTIONS, Options, read_options
from notegen.calc.syntax.parser import parse_formula
from notegen.calc.terms import numeric
from notegen.calc.values import Missing, Quantity, Texts, Truth, described
from notegen.diagnostics import Span, error
from notegen.messages import Message, Translatable
from notegen.project.model import Field

_OPTIONS = ("bare", "digits", "plural")
_PARTS = re.compile(
    r'(?P<formula>(?>"[^"]*"|[^|"]|")*?)\s*+(?P<named>(?<![<>=!])=)?\s*+(?:\\?\|(?P<options>.*))?', re.DOTALL
)


class Quote(Struct, frozen=True):
    value: Quantity | str | Texts | Missing | Condition
    symbol: Printed | None
    """Set by a closing `=`, as in `{{ d = }}`."""
    digits: int
    options: Options
    binding: Binding | None = None


def source_of(field: Field) -> Span:
    """Where to parse a field: in its file, unless quoting or folding made the text differ."""
    return field.span if field.span.text == field.text else Span.of_text(str(field.span), field.text)


def quote(field: Field, evaluator: Evaluator, digits: int) -> Quote:
    span = source_of(field)
    parts = _PARTS.fullmatch(span.text) if len(span.text) <= limits.LONGEST_TEXT else None
    if not parts:
        raise error(Message("syntax.too-long", most=limits.LONGEST_TEXT), span)
    options = read_options(span.part(*parts.span("options")), _OPTIONS) if parts["options"] else NO_OPTIONS
    outcome = evaluate_formula(parse_formula(stripped(span.part(*parts.span("formula")))), evaluator)
    term, value = outcome.term, outcome.value
    own = term.operand.binding.digits if term.operand and term.operand.binding else digits
    digits = options.whole("digits", own, limits.MOST_DIGITS)
    symbol = symbolic(term, symbols_of(term)).formula if parts["named"] else None
    if isinstance(value, Truth) and (condition := printed_condition(term, digits)):
        return Quote(condition, None, digits, options)
    if isinstance(value, Missing) and value.optional:
        numeric(term)
    if not isinstance(value, Quantity | str | Texts | Missing):
        raise error(Message("calc.cannot-quote", value=described(value)), span)
    return Quote(value, symbol, digits, options, term.operand.binding if term.operand else None)


class Sentence(Struct, frozen=True):
    """An author's message with its values filled in, for the terminal."""

    pieces: tuple[str | Translatable, ...]

    def in_language(self, language: str) -> str:
        return "".join(
            piece if isinstance(piece, str) else piece.in_language(language) for piece in self.pieces
        )


def sentence(words: Field, evaluator: Evaluator, digits: int) -> Sentence:
    span, pieces = source_of(words), list[str | Translatable]()
    position = 0
    for found in re.finditer(r"\{\{(.*?)\}\}", span.text):
        inner = span.part(*found.span(1))
        quoted = quote(Field(inner.text, inner), evaluator, digits)
        pieces.append(span.text[position : found.start()].replace("$", ""))
        pieces.append(found[1].strip() + " " if quoted.symbol else "")
        if isinstance(quoted.value, Quantity) and "bare" in quoted.options:
            pieces.append(Quantity(quoted.value.si / quoted.value.unit.factor))
        else:
            pieces.append(quoted.value if isinstance(quoted.value, Quantity | str) else found[1].strip())
        position = found.end()
    return Sentence((*pieces, span.text[position:].replace("$", "")))
