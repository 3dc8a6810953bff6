"""Parses one statement or one formula, and explains what stopped it."""

from collections.abc import Collection, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, UnexpectedToken
from lark.lexer import Lexer

from notegen.cache import file_for
from notegen.calc import limits
from notegen.calc.syntax.builder import Builder
from notegen.calc.syntax.expressions import Expression, Formula, children
from notegen.calc.syntax.scanner import Lexeme, Scanner
from notegen.calc.syntax.statements import Statement
from notegen.calc.units.reading import is_unit
from notegen.diagnostics import NoteError, Span, error
from notegen.messages import Message
from notegen.spelling import suggest

_OPERANDS = ("NAME", "NUMBER", "OPEN")


class _FedByHand(Lexer):
    """The scanner needs to know what the parser expects, so tokens are fed to it one by one."""

    def __init__(self, _configuration: object) -> None:
        pass

    def lex(self, *_arguments: Any) -> Iterator[Token]:
        return iter(())


@cache
def _grammar() -> tuple[Lark, dict[str, str]]:
    text = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    starts = ["line", "formula", "expression"]
    tables = file_for("grammar") or False
    lark = Lark(text, parser="lalr", lexer=_FedByHand, transformer=Builder(), start=starts, cache=tables)
    return lark, {terminal.pattern.value: terminal.name for terminal in lark.terminals}


def parse_statement(span: Span) -> Statement:
    statement: Statement = _parse(span, "line")
    statement.span = span
    return statement


def parse_formula(span: Span) -> Formula:
    formula: Formula = _parse(span, "formula")
    return formula


def parse_expression(span: Span) -> Expression:
    expression: Expression = _parse(span, "expression")
    return expression


def _parse(span: Span, start: str) -> Any:
    if span.end - span.start > limits.LONGEST_STATEMENT:
        raise error(Message("syntax.too-long", most=limits.LONGEST_STATEMENT), span)
    lark, terminals = _grammar()
    parser = lark.parse_interactive("", start=start)
    scanner = Scanner(span, terminals)
    seen: list[Lexeme] = []
    while True:
        expected = parser.choices()  # type: ignore[no-untyped-call]
        lexeme = scanner.next(expected)
        token = Token(lexeme.kind if lexeme else "$END", "")
        token.value = lexeme
        try:
            parsed = parser.feed_token(token)
        except UnexpectedToken:
            raise _explain(span, seen, lexeme, expected) from None
        if lexeme is None:
            return parsed
        seen.append(lexeme)


def check_depth(expression: Expression) -> None:
    level = [expression]
    for _ in range(limits.DEEPEST_FORMULA):
        level = [child for node in level for child in children(node)]
        if not level:
            return
    raise error(Message("syntax.too-deep", most=limits.DEEPEST_FORMULA), expression.span)


def _explain(span: Span, seen: list[Lexeme], found: Lexeme | None, expected: Collection[str]) -> NoteError:
    opened = _open_brackets(seen)
    place = found.span if found else Span(span.source, span.end, span.end + 1)
    keywords = [word for word, name in _grammar()[1].items() if name in expected and word.isalpha()]
    if len(seen) == 1 and seen[0].kind == "NAME" and "EQUALS" in expected and "PLUS" not in expected:
        starters = [
            "input",
            "check",
            "require",
            "expect",
            "table",
            "plot",
            "if",
            "else",
            "end",
            "for",
            "try",
            "repeat",
            "until",
        ]
        close = [hint for hint in suggest(seen[0].text, starters) if hint.key != "common.choices"]
        return error(Message("syntax.not-a-statement"), seen[0].span, *close)
    if "UNIT" in expected and "EQUALS" not in expected:
        return error(Message("syntax.unit-expected"), place)
    if found is None:
        if opened:
            return error(Message("syntax.unclosed-bracket"), opened[-1].span)
        return error(Message("syntax.cut-short"), place)
    if found.kind == "CLOSE" and not opened:
        return error(Message("syntax.unopened-bracket"), place)
    if found.kind in _OPERANDS and "TIMES" in expected:
        close = [hint for hint in suggest(found.text, keywords) if hint.key == "common.nearest"]
        if found.kind == "NAME" and len(found.text) > 2 and close:
            return error(Message("syntax.unexpected", text=found.text), place, *close)
        if seen[-1].kind == "CLOSE" and len(found.text) > 1 and is_unit(found.text):
            return error(Message("syntax.unit-after-formula", unit=found.text), place)
        return error(Message("syntax.missing-sign", left=seen[-1].span.text, right=found.span.text), place)
    return error(Message("syntax.unexpected", text=found.span.text), place)


def _open_brackets(seen: list[Lexeme]) -> list[Lexeme]:
    opened = []
    for lexeme in seen:
        if lexeme.kind == "OPEN":
            opened.append(lexeme)
        elif lexeme.kind == "CLOSE" and opened:
            opened.pop()
    return opened
