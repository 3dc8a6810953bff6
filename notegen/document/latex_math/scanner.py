"""Checks every command of a formula and reads its numbers, words and signs.

latex2mathml prints unknown commands as they are, runs macros, takes `5%` for a comment and `2mm` for a
length. So it is given only the structure: each thing that prints is replaced by a private-use character.
"""

import re
import unicodedata
from collections.abc import Mapping
from typing import TypeAlias

from msgspec import Struct, field

from notegen.diagnostics import Problem
from notegen.document import math as m
from notegen.document.latex_math import vocabulary as v
from notegen.document.layout.model import Language
from notegen.messages import Message
from notegen.spelling import suggest

_FIRST_ATOM = 0xF0000
_DIGITS = r"[0-9]+(?:(?:[.,]|\{,\})[0-9]+)*"
_DEGREE = r"(?:(?:\{\})?\^\s*(?:\\circ\b|\{\s*\\circ\s*\})|°|\\degree\b)"
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<celsius>{_DEGREE}\s*(?:[CС](?![^\W\d_])|\\(?:mathrm|text)\{{[CС]\}}))
    | (?P<degree>{_DEGREE})
    | (?P<short_fraction>\\[dtc]?frac\s*[0-9]\s*[0-9]?)
    | (?P<script>[_^]\s*[-−]?{_DIGITS})
    | (?P<raised>[{_RAISED}]+)
    | (?P<number>{_DIGITS})
    | (?P<word>[\u0400-\u04ff]+(?:['’ʼ][\u0400-\u04ff]+)*)
    | (?P<row_end>\\\\(?:\[[-0-9. ]+[a-z]{{2}}\])?)
    | \\(?P<command>[a-zA-Z]+|.?)
    | (?P<character><=|>=|\.\.\.|\S)
    )""",
    re.VERBOSE | re.DOTALL,
)
_TEXT_ESCAPE = re.compile(r"\\([a-zA-Z]+ ?|.?)|[{}~]", re.DOTALL)
_LIGATURES = {"<=": "≤", ">=": "≥", "...": "…"}


class Function(Struct, frozen=True):
    name: str
    has_limit: bool = False


class Digits(Struct, frozen=True):
    """As typed, since a comma in an index is no decimal sign."""

    text: str


class Quoted(Struct, frozen=True):
    """A computed value."""

    node: m.MathNode


Atom: TypeAlias = str | Function | Digits | Quoted | m.MathNode
"""A `str` is one letter or sign, whose look depends on where it stands."""


class Scanned(Struct):
    decimal: str
    tokens: list[str] = field(default_factory=list)
    atoms: dict[str, Atom] = field(default_factory=dict)


def scan(text: str, language: Language, placeholders: Mapping[str, m.MathNode]) -> Scanned:
    return _Scanner(text, language, placeholders).run()


def _unknown(name: str) -> Problem:
    if name in ("tag", "label", "eqno"):
        return Problem(Message("math.own-number", name=f"\\{name}"))
    hints = suggest(f"\\{name}", (f"\\{known}" for known in v.SUGGESTED))
    return Problem(Message("math.unknown-command", name=f"\\{name}"), *hints)


class _Scanner:
    def __init__(self, text: str, language: Language, placeholders: Mapping[str, m.MathNode]) -> None:
        self._text, self._position = text, 0
        self._language, self._placeholders = language, placeholders
        self._result = Scanned(language.decimal)
        self._open: list[str] = []

    def run(self) -> Scanned:
        while match := _TOKEN.match(self._text, self._position):
            self._position = match.end()
            kind = match.lastgroup or ""
            self._token(kind, match[kind], spaced=match[0][0].isspace())
        if self._open:
            raise Problem(Message("math.unclosed", closing=self._open[-1]))
        return self._result

    def _token(self, kind: str, text: str, spaced: bool) -> None:
        match kind:
            case "celsius":
                self._after_space(m.Words("°C"), spaced=True)
            case "degree":
                self._atoms("°")
            case "short_fraction":
                self._pass("\\frac")
                self._atoms(*map(Digits, filter(str.isdigit, text)))
            case "script":
                self._script(text[0], text[1:].strip())
            case "raised":
                self._script("^", unicodedata.normalize("NFKC", text))
            case "number":
                self._atoms(Digits(text))
            case "word":
                self._after_space(m.Words(text), spaced)
            case "row_end":
                self._pass("\\\\")
            case "command":
                self._command(text)
            case _:
                self._character(_LIGATURES.get(text, text))

    def _pass(self, *tokens: str) -> None:
        self._result.tokens += tokens

    def _atoms(self, *atoms: Atom) -> None:
        for atom in atoms:
            token = chr(_FIRST_ATOM + len(self._result.atoms))
            self._result.atoms[token] = v.SAME_SIGN.get(atom, atom) if isinstance(atom, str) else atom
            self._pass(token)

    def _script(self, mark: str, number: str) -> None:
        """TeX would raise only the first character of `10^-3`, which nobody means."""
        digits = number.lstrip("-−")
        self._pass(mark, "{")
        self._atoms(*["−"] * (digits != number), *[Digits(digits)] * bool(digits))
        self._pass("}")

    def _after_space(self, words: m.Words, spaced: bool) -> None:
        """Keep the space of `5 мм`, which TeX would drop."""
        token = self._result.tokens[-1] if self._result.tokens else ""
        last = self._result.atoms.get(token, "")
        is_operand = isinstance(last, Digits | Quoted | m.Words) or (isinstance(last, str) and last.isalpha())
        if spaced and (is_operand or token == "}" or last == ")"):
            self._atoms(m.Gap())
        self._atoms(words)

    def _character(self, character: str) -> None:
        if character in self._placeholders:
            self._atoms(Quoted(self._placeholders[character]))
        elif character in "{}_^&":
            if character == "{":
                self._open.append("}")
            elif character == "}":
                self._close("}")
            self._pass(character)
        elif character == "[" and self._result.tokens[-1:] == ["\\sqrt"]:
            self._open.append("]")
            self._pass(character)
        elif character == "]" and self._open[-1:] == ["]"]:
            self._close("]")
            self._pass(character)
        else:
            self._atoms(m.Gap() if character == "~" else character)

    def _close(self, closing: str) -> None:
        if closing not in self._open:
            raise Problem(Message("math.unopened", closing=closing))
        if (awaited := self._open.pop()) != closing:
            raise Problem(Message("math.unclosed", closing=awaited))

    def _command(self, name: str) -> None:
        if name in v.STRUCTURES:
            if name == "left":
                self._open.append("\\right")
            elif name == "right":
                self._close("\\right")
            self._pass(f"\\{name}")
        elif name in ("begin", "end"):
            self._environment(name)
        elif name in v.TEXTS:
            self._atoms(self._words(self._argument(name), v.TEXTS[name]))
        elif name == "operatorname":
            starred = self._skip(r"\*")
            self._function(self._plain_text(self._argument(name)).strip(), starred)
        elif name in v.FUNCTIONS:
            self._function(name)
        elif name == "hspace":
            self._argument(name)
            self._atoms(m.Gap("wide"))
        elif name == "not" and self._skip(r"\s*="):
            self._atoms("≠")
        elif atom := v.GAPS.get(name) or v.symbol(name):
            self._atoms(atom)
        elif name not in v.IGNORED:
            raise _unknown(name)

    def _function(self, typed: str, has_limit: bool = False) -> None:
        name = v.FUNCTION_SPELLINGS.get(typed, typed)
        self._atoms(Function(self._language.functions.get(name, name), has_limit or name in v.LIMITS))

    def _environment(self, command: str) -> None:
        typed = self._argument(command).strip()
        if (name := typed.removesuffix("*")) not in v.GRIDS:
            raise Problem(Message("math.unknown-environment", name=typed), *suggest(name, v.GRIDS))
        self._pass(f"\\{command}{{{name}}}")
        if command == "end":
            self._close(f"\\end{{{typed}}}")
            return
        self._open.append(f"\\end{{{typed}}}")
        if name == "array":
            self._argument("begin{array}")
        # Else a first cell in braces would be taken for the columns' alignment.
        self._atoms(m.Row(()))

    def _skip(self, pattern: str) -> bool:
        if match := re.compile(pattern).match(self._text, self._position):
            self._position = match.end()
        return bool(match)

    def _argument(self, command: str) -> str:
        """The raw text in the braces that follow."""
        if not self._skip(r"\s*\{"):
            raise Problem(Message("math.missing-argument", name=f"\\{command}"))
        start, depth = self._position, 1
        for match in re.compile(r"\\.|[{}]", re.DOTALL).finditer(self._text, start):
            depth += {"{": 1, "}": -1}.get(match[0], 0)
            if not depth:
                self._position = match.end()
                return self._text[start : match.start()]
        raise Problem(Message("math.unclosed", closing="}"))

    def _words(self, typed: str, font: v.Font) -> m.MathNode:
        nodes: list[m.MathNode] = []
        for piece in filter(None, re.split("([\ue000-\uf8ff])", self._plain_text(typed))):
            if piece in self._placeholders:
                nodes.append(self._placeholders[piece])
            elif font == v.Font(upright=True):
                nodes.append(m.Words(piece))
            else:
                for word in filter(None, re.split("( )", piece)):
                    nodes.append(
                        m.Gap() if word == " " else m.Identifier(word, not font.upright, 0, font.bold)
                    )
        return nodes[0] if len(nodes) == 1 else m.Row(tuple(nodes))

    @staticmethod
    def _plain_text(typed: str) -> str:
        def printed(match: re.Match[str]) -> str:
            if match[1] is None:
                return " " if match[0] == "~" else ""
            name = match[1].strip() or match[1]
            if name in v.GAPS:
                return " "
            if character := v.symbol(name):
                return v.SAME_SIGN.get(character, character)
            if name in v.SUGGESTED:
                raise Problem(Message("math.command-in-text", name=f"\\{name}"))
            raise _unknown(name)

        return re.sub(r"[ \t\n]+", " ", _TEXT_ESCAPE.sub(printed, re.sub(_DEGREE, "°", typed)))
