"""Cuts a statement into tokens. What a run of letters is (unit, keyword, name) depends on its place."""

import re
from collections.abc import Collection, Mapping

from msgspec import Struct

from notegen.calc import numerals
from notegen.calc.names import NAME
from notegen.calc.numerals import Numeral
from notegen.calc.syntax.expressions import Literal
from notegen.diagnostics import Span, error
from notegen.messages import Message
from notegen.project.model import Field

_SIGNS = {
    **{sign: sign for sign in ("->", "..", "(", ")", "+", "-", "*", "/", "^", "=", ";")},
    **dict.fromkeys("·∙⋅×•∗", "*"),
    **dict.fromkeys(numerals.MINUSES, "-"),
    **{"**": "^", "→": "->", "–>": "->", "−>": "->", "…": "..", "...": "..", ",": ";", "÷": "/"},
}
_COMPARISONS = {
    **{sign: sign for sign in ("<=", ">=", "==", "!=", "<", ">")},
    **{"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "!=", "<>": "!="},
}
_SIGN = re.compile("|".join(map(re.escape, sorted({*_SIGNS, *_COMPARISONS}, key=len, reverse=True))))
# A comment can stand here only on a continued line; that of the last line is already cut off.
_BLANK = re.compile(r"(?:[\s\u00ad\u200b\u2061\ufeff]|#[^\n]*)*")
STRING = re.compile(r'"[^"\n]*"|«[^»\n]*»|“[^”\n]*”')
_SUPERSCRIPT = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NOT_CONTINUED = r"(?![0-9⁰¹²³⁴⁵⁶⁷⁸⁹]|[.,][0-9]|\s*(?:\^|\*\*))"
_PLAIN_NUMBER = re.compile(rf"(?P<digits>{numerals.DIGITS})(?:{numerals.E_NOTATION})?")
_SCALED_NUMBER = re.compile(numerals.SCALED + _NOT_CONTINUED)
_DEGREE = "(?:[°º˚]|⁰(?![⁰¹²³⁴-⁹]))"
_ANGLE_MINUTES = re.compile(r"\s?([0-9]{1,2})['′’]")
_UNIT_WORD = r"(?:[°º˚][CС]?|℃|%|[^\W\d⁰¹²³⁴-⁹](?:[^\W⁰¹²³⁴-⁹]|['′{}]|\.(?!\.))*)"
_UNIT_POWER = r"(?:(?:\^|\*\*)(?:[-−]?[0-9]+(?:[.,][0-9]+)?|\([-−]?[0-9]+(?:/[0-9]+)?\))|⁻?[⁰¹²³⁴-⁹]+)?"
_UNIT_SIGN = "[*/·∙⋅×•]"
_UNIT_GROUP = rf"\({_UNIT_WORD}{_UNIT_POWER}(?:{_UNIT_SIGN}{_UNIT_WORD}{_UNIT_POWER})*\)"
_UNIT_TAIL = rf"{_UNIT_POWER}(?:{_UNIT_SIGN}(?:{_UNIT_WORD}|{_UNIT_GROUP}){_UNIT_POWER})*"
# Pasting from Word lowers the exponent of хв⁻¹; a time less a plain 1 has no other meaning.
_RATE = r"(?:хв|с)[-−–]1(?=\s*(?:$|[);]|->))"
_UNIT_AFTER_NUMBER = re.compile(
    # `360°/z` is an angle over z: the degree and per cent signs end their unit.
    rf"""(?P<gap>[{numerals.SPACES}\t]*)
    (?:"(?P<quoted>[^"\n]+)"
    | (?P<run>{_DEGREE}(?![CС]) | % | {_RATE}
      | (?:{_DEGREE}[CС]|{_UNIT_WORD}|1(?=/(?:[^\W\d]|[°℃]))){_UNIT_TAIL}))""",
    re.VERBOSE,
)
_ID = r"[\w{}]+(?:[.-][\w{}]+)*"
_BY_PLACE = {
    "LABEL": re.compile(rf"({_ID})\s*:"),
    "ID": re.compile(f"({_ID})"),
    "METHOD": re.compile(r"(\w[\w-]*)"),
    "UNIT": re.compile(rf"({_RATE}|(?:{_UNIT_WORD}|1(?![0-9])){_UNIT_TAIL})"),
}
_ASSIGNED = re.compile(r"\s*=(?!=)")


class Lexeme(Struct, frozen=True):
    kind: str
    text: str
    span: Span
    literal: Literal | None = None

    @property
    def field(self) -> Field:
        return Field(self.text, self.span)


class Scanner:
    """`terminals` maps each fixed text of the grammar to the name of its terminal."""

    def __init__(self, span: Span, terminals: Mapping[str, str]) -> None:
        self._span = span
        self._text = span.text
        self._terminals = terminals
        self._position = 0
        self.previous: Lexeme | None = None

    def next(self, expected: Collection[str]) -> Lexeme | None:
        """The next token, read as one of the `expected` terminals where the text allows; None at the end."""
        blank = _BLANK.match(self._text, self._position)
        self._position = blank.end() if blank else self._position
        if self._position == len(self._text):
            return None
        self.previous = self._by_place(expected) or self._number() or self._word(expected) or self._sign()
        return self.previous

    def _take(self, kind: str, text: str, end: int, literal: Literal | None = None) -> Lexeme:
        start, self._position = self._position, end
        return Lexeme(kind, text, self._span.part(start, end), literal)

    def _by_place(self, expected: Collection[str]) -> Lexeme | None:
        for kind, pattern in _BY_PLACE.items():
            if kind in expected and (found := pattern.match(self._text, self._position)):
                return self._take(kind, found[1], found.end())
        return None

    def _number(self) -> Lexeme | None:
        # In `a/2*10^5` the power of ten multiplies the quotient, so it is no part of the number.
        divisor = self.previous is not None and self.previous.text in ("/", "^")
        found = _SCALED_NUMBER.match(self._text, self._position)
        if not found or (divisor and found["digits"]):
            found = _PLAIN_NUMBER.match(self._text, self._position)
        if not found:
            return None
        numeral = numerals.matched_numeral(found)
        if numeral is None:
            raise error(Message("syntax.huge-number"), self._span.part(*found.span()))
        if re.match("[.,][0-9]", self._text[found.end() : found.end() + 2]):
            raise error(Message("syntax.two-decimal-signs"), self._span.part(found.start(), found.end() + 2))
        literal = self._with_unit(numeral, found.end())
        return self._take("NUMBER", literal.span.text, literal.span.end - self._span.start, literal)

    def _with_unit(self, numeral: Numeral, end: int) -> Literal:
        found = _UNIT_AFTER_NUMBER.match(self._text, end)
        if not found or found["run"] in self._terminals:
            return Literal(self._span.part(self._position, end), numeral)
        if found["run"] == "°" and (minutes := _ANGLE_MINUTES.match(self._text, found.end())):
            message = Message("syntax.angle-minutes", degrees=numeral.ascii, minutes=minutes[1])
            raise error(message, self._span.part(self._position, minutes.end()))
        group = "quoted" if found["quoted"] else "run"
        return Literal(
            self._span.part(self._position, found.end()),
            numeral,
            Field(found[group], self._span.part(*found.span(group))),
            "quoted" if found["quoted"] else "space" if found["gap"] else "none",
        )

    def _word(self, expected: Collection[str]) -> Lexeme | None:
        if self._text[self._position] == "√":
            return self._take("NAME", "sqrt", self._position + 1)
        found = NAME.match(self._text, self._position)
        if not found:
            return None
        word, keyword = found.group(), self._terminals.get(found.group(), "")
        is_name = "NAME" in expected and (
            _ASSIGNED.match(self._text, found.end())
            or (word in ("first", "last") and self._text.startswith("(", found.end()))
            or (word == "data" and found.end() < len(self._text))
        )
        return self._take(keyword if keyword in expected and not is_name else "NAME", word, found.end())

    def _sign(self) -> Lexeme:
        text, position = self._text, self._position
        if found := STRING.match(text, position):
            self._position = found.end()
            return Lexeme("STRING", found.group()[1:-1], self._span.part(position + 1, found.end() - 1))
        if found := _SUPERSCRIPT.match(text, position):
            return self._take("SUPERSCRIPT", found.group(), found.end())
        found = _SIGN.match(text, position)
        here = self._span.part(position, position + 1)
        if not found:
            raise error(_stray_character(text[position]), here)
        if found.group() in _COMPARISONS:
            return self._take("COMPARE", _COMPARISONS[found.group()], found.end())
        if position and re.fullmatch("[0-9],[0-9]", text[position - 1 : position + 2]):
            raise error(Message("syntax.two-decimal-signs"), here)
        sign = _SIGNS[found.group()]
        return self._take(self._terminals[sign], sign, found.end())


def _stray_character(character: str) -> Message:
    if character in '"«“':
        return Message("syntax.open-quote")
    if character in "[]":
        return Message("syntax.square-bracket")
    if character in "'′’_":
        return Message("syntax.prime")
    return Message("syntax.stray", character=character if character.isprintable() else ascii(character))
