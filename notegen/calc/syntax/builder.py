"""Turns the grammar's rules into expressions and statements, one method to a rule."""

import unicodedata
from typing import Any

from lark import Token, Transformer, v_args
from msgspec.structs import replace

from notegen.calc.numerals import Numeral
from notegen.calc.syntax import expressions as e
from notegen.calc.syntax import statements as s
from notegen.diagnostics import error
from notegen.messages import Message
from notegen.project.model import Field


def _name(token: Token) -> e.Name:
    return e.Name(token.value.span, token.value.text)


def _optional_name(token: Token | None) -> e.Name | None:
    return None if token is None else _name(token)


def _field(token: Token | None) -> Field | None:
    return None if token is None else token.value.field


def _word(token: Token | None, default: str | None = None) -> Any:
    return default if token is None else token.value.text


@v_args(inline=True)
class Builder(Transformer[Token, Any]):
    """Each token's `value` is the scanner's `Lexeme`."""

    def literal(self, token: Token) -> Any:
        return token.value.literal

    def string(self, token: Token) -> e.String:
        return e.String(token.value.span, token.value.text)

    def name(self, token: Token) -> e.Name:
        return _name(token)

    def empty(self, token: Token) -> e.Empty:
        return e.Empty(token.value.span)

    def group(self, opening: Token, inner: e.Expression, closing: Token) -> e.Expression:
        return replace(inner, span=opening.value.span.to(closing.value.span))

    def call(self, function: Token, _opening: Token, *rest: Any) -> e.Call:
        *arguments, closing = rest
        # Word's equation editor gives mathematical italics.
        name = replace(_name(function), text=unicodedata.normalize("NFKC", function.value.text))
        return e.Call(function.value.span.to(closing.value.span), name, tuple(arguments))

    def superscript(self, base: e.Expression, token: Token) -> e.Operation:
        span = token.value.span
        digits = token.value.text.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))
        numeral = Numeral.typed(digits)
        if numeral is None:
            raise error(Message("syntax.huge-number"), span)
        return e.Operation(base.span.to(span), "^", (base, e.Literal(span, numeral)), span)

    def binary(self, left: e.Expression, sign: Token, right: e.Expression) -> e.Operation:
        return e.Operation(left.span.to(right.span), sign.value.text, (left, right), sign.value.span)

    def unary(self, sign: Token, operand: e.Expression) -> e.Expression:
        span = sign.value.span.to(operand.span)
        if sign.value.text == "+":
            return operand
        if sign.value.text == "-" and isinstance(operand, e.Literal) and not operand.numeral.is_negative:
            return replace(operand, span=span, numeral=-operand.numeral)
        return e.Operation(span, "not" if sign.value.text == "not" else "neg", (operand,), sign.value.span)

    def comparison(self, *parts: Any) -> e.Comparison:
        signs = tuple(token.value.text for token in parts[1::2])
        return e.Comparison(parts[0].span.to(parts[-1].span), parts[::2], signs)

    def is_empty(self, subject: e.Expression, negation: Token | None, word: Token) -> e.IsEmpty:
        negated = (negation is not None) != (word.value.text == "given")
        return e.IsEmpty(subject.span.to(word.value.span), subject, negated)

    def formula(self, expression: e.Expression, declared: Any, shown: Any, yields: Any) -> e.Formula:
        return e.Formula(expression, declared or (), _field(shown), _field(yields))

    def declaration(self, name: Token, unit: Token) -> tuple[e.Name, Field]:
        return _name(name), unit.value.field

    def argument(self, name: Token, value: e.Expression | None) -> tuple[e.Name, e.Expression | None]:
        return _name(name), value

    def _all(self, *elements: Any) -> tuple[Any, ...]:
        return elements

    update = argument
    declared = items = updates = _all

    def ignored(self, *ids: Token) -> tuple[Field, ...]:
        return tuple(token.value.field for token in ids)

    def assignment(self, name: Token, origin: s.Origin) -> s.Assignment:
        return s.Assignment(_name(name), origin)

    def fallback(self, preferred: e.Expression, otherwise: s.Origin) -> s.Fallback:
        return s.Fallback(preferred, otherwise)

    def accept_whole(self, source: e.Expression, direction: Token | None, unit: Token | None) -> s.Accept:
        return s.Accept(source, _word(direction), None, _field(unit))

    def accept(self, source: e.Expression, direction: Token, grid: e.Expression, unit: Any) -> s.Accept:
        return s.Accept(source, _word(direction), grid, _field(unit))

    def lookup(self, which: Token | None, subject: e.Expression, unit: Token | None) -> s.Lookup:
        return s.Lookup(subject, _word(which, "only"), _field(unit))

    def interpolate(self, column: Any, at: Any, keys: Any, clamped: Any, unit: Any) -> s.Interpolate:
        return s.Interpolate(column, at, keys, clamped is not None, _field(unit))

    def use(self, method: Token, *arguments: tuple[e.Name, e.Expression | None]) -> s.Use:
        return s.Use(method.value.field, arguments)

    def read(self, file: e.Expression, sheet: Token | None) -> s.Read:
        return s.Read(file, _field(sheet))

    def data(self) -> s.Data:
        return s.Data()

    def input(self, name: Token, default: Any, *clauses: dict[str, Any]) -> s.Input:
        flags = frozenset(clause["flag"] for clause in clauses if "flag" in clause)
        fields = {key: value for clause in clauses for key, value in clause.items() if key != "flag"}
        return s.Input(_name(name), default, flags=flags, **fields)

    def unit_clause(self, unit: Token) -> dict[str, Any]:
        return {"unit": _field(unit)}

    def range_clause(self, low: e.Expression | None, high: e.Expression | None) -> dict[str, Any]:
        return {"low": low, "high": high}

    def choice_clause(self, *choices: e.Expression) -> dict[str, Any]:
        return {"choices": choices}

    def table_clause(self, *columns: s.Column) -> dict[str, Any]:
        return {"columns": columns}

    def flag_clause(self, flag: Token) -> dict[str, Any]:
        return {"flag": _word(flag)}

    def column(self, name: Token, unit: Token | None, default: e.Expression | None) -> s.Column:
        return s.Column(_name(name), _field(unit), default)

    def check(self, label: Token | None, condition: e.Expression, advice: Token | None) -> s.Check:
        return s.Check(_field(label), condition, _field(advice))

    def require(self, word: Token, condition: e.Expression) -> s.Require:
        return s.Require(condition, strict=_word(word) == "require")

    def item(self, expression: e.Expression, unit: Token | None, title: Token | None) -> s.Item:
        return s.Item(e.Formula(expression, shown=_field(unit)), _field(title))

    def summary(self, word: Token) -> s.PrintTable:
        return s.PrintTable(summary=_word(word))

    def table(self, items: tuple[s.Item, ...], rows: tuple[s.Item, ...] | None) -> s.PrintTable:
        return s.PrintTable(items, rows or ())

    def plot(self, items: tuple[s.Item, ...], over: s.Item | None) -> s.Plot:
        return s.Plot(items, over)

    def if_(self, condition: e.Expression) -> s.If:
        return s.If(condition)

    def else_(self, condition: e.Expression | None) -> s.Else:
        return s.Else(condition)

    def end(self) -> s.End:
        return s.End()

    def series(self, *items: e.Expression) -> s.Series:
        return s.Series(items)

    def range_series(self, first: e.Expression, last: e.Expression) -> s.Series:
        return s.Series((first, last), is_range=True)

    def for_(self, name: Token, series: s.Series, counter: Token | None) -> s.For:
        return s.For(_name(name), series, _optional_name(counter))

    def try_(self, name: Token, series: s.Series, start: Any, most: Any) -> s.Try:
        return s.Try(_name(name), series, start, most)

    def until_checks(self, ignored: tuple[Field, ...] | None, keep: Token | None) -> s.UntilChecksHold:
        return s.UntilChecksHold(ignored or (), _word(keep, "last"))

    def repeat(self) -> s.Repeat:
        return s.Repeat()

    def until(self, condition: e.Expression, updates: Any, counter: Token | None) -> s.Until:
        return s.Until(condition, updates or (), _optional_name(counter))
