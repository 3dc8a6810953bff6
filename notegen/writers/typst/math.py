"""The math tree as calls of Typst's math functions."""

import re
from collections.abc import Iterator
from typing import assert_never

from notegen.document import math as m
from notegen.writers.typst.syntax import Code, array, call, joined, string

_CLASSES = {"prefix": "normal", "plain": "normal"}
_GAPS = {"thin": "h(0.167em)", "word": "h(0.25em)", "wide": "h(1em)"}
_LINES = {"bar": "math.overline", "underline": "math.underline"}
_ACCENTS = {"hat": "\u0302", "tilde": "\u0303", "dot": "\u0307", "ddot": "\u0308", "vec": "\u20d7"}
_CYRILLIC = re.compile("[\u0400-\u052f]")
_SHARED = (m.Identifier, m.Number, m.Operator, m.Words, m.Gap, m.Scripts)
_LONGEST_UNBROKEN = 40
"""Nodes of an inline formula. Typst cannot repeat a sign, so only a longer one may break."""


class MathWriter:
    """Signs, numbers and symbols recur all through a note, and Typst is quicker with each defined once."""

    def __init__(self) -> None:
        self.definitions: dict[Code, str] = {}
        """The name of each; a later one may use an earlier one."""
        self._names: dict[tuple[m.MathNode, bool], str] = {}

    def display(self, node: m.MathNode) -> Code:
        return self._node(node, display=True)

    def inline(self, node: m.MathNode) -> Code:
        last = node.items[-1] if isinstance(node, m.Row) and node.items else None
        # A formula may be split after a sign, and Typst spaces only a sign that has an operand.
        tail = [_GAPS["word"]] if isinstance(last, m.Operator) and last.role in ("binary", "relation") else []
        equation = call("math.equation", joined([self._node(node, display=False), *tail]))
        unbroken = sum(1 for _ in _on_the_line(node)) <= _LONGEST_UNBROKEN
        return self._defined(call("box", equation)) if unbroken else equation

    def _node(self, node: m.MathNode, display: bool) -> Code:
        """`display` keeps fractions at full size however deeply they nest; it is off in scripts."""
        if not isinstance(node, _SHARED):
            return self._spelled(node, display)
        name = self._names.get((node, display))
        if name is None:
            name = self._names[node, display] = self._defined(self._spelled(node, display))
        return name

    def _defined(self, code: Code) -> Code:
        return self.definitions.setdefault(code, f"m{len(self.definitions)}")

    def _spelled(self, node: m.MathNode, display: bool) -> Code:
        match node:
            case m.Identifier() | m.Number() | m.Operator() | m.Words() | m.Gap():
                return (
                    self._scripts(m.Scripts(node), False)
                    if isinstance(node, m.Identifier) and node.primes
                    else _atom(node)
                )
            case m.Row():
                return joined(self._node(item, display) for item in node.items)
            case m.Fraction():
                fraction = call(
                    "math.frac", self._node(node.numerator, display), self._node(node.denominator, display)
                )
                return call("math.display", fraction) if display else fraction
            case m.Radical():
                return call("math.root", self._small(node.degree) or "none", self._node(node.body, display))
            case m.Scripts():
                return self._scripts(node, display)
            case m.Fenced():
                return self._fenced(node, display)
            case m.BigOperator():
                sign = call(
                    "math.attach",
                    _sign("large", node.sign),
                    b=self._small(node.lower),
                    t=self._small(node.upper),
                )
                return joined([sign, self._node(node.body, display)])
            case m.Stacked():
                base = call("math.limits", self._node(node.base, display))
                return call("math.attach", base, b=self._small(node.under), t=self._small(node.over))
            case m.Accent():
                if node.mark in _LINES:
                    return call(_LINES[node.mark], self._node(node.base, display))
                return call("math.accent", self._node(node.base, display), string(_ACCENTS[node.mark]))
            case m.Matrix():
                rows = (array(self._node(cell, display) for cell in cells) for cells in node.rows)
                return call(
                    "math.mat", *rows, delim="none", align=node.align, column_gap="1em", row_gap="0.4em"
                )
            case _:
                assert_never(node)

    def _small(self, node: m.MathNode | None) -> Code | None:
        return None if node is None else self._node(node, display=False)

    def _scripts(self, node: m.Scripts, display: bool) -> Code:
        """A letter's primes join its superscript, so that they stand over the subscript and not after it."""
        raised = [] if node.sup is None else [self._node(node.sup, display=False)]
        if isinstance(node.base, m.Identifier):
            base = _letters(node.base)
            if node.base.primes:
                raised.insert(0, f"math.primes({node.base.primes})")
        else:
            base = self._node(node.base, display)
        scripts = call("math.attach", base, br=self._small(node.sub), tr=joined(raised) if raised else None)
        # In a denominator or under a root Typst would lower a power until 10⁶ reads as 106.
        return call("math.display", scripts, cramped="false") if display and raised else scripts

    def _fenced(self, node: m.Fenced, display: bool) -> Code:
        """Brackets keep the size of the text unless they hold something of several storeys."""
        opening = [_sign("opening", node.opening)] if node.opening else []
        closing = [_sign("closing", node.closing)] if node.closing else []
        body = self._node(node.body, display)
        if any(
            isinstance(part, m.Fraction | m.BigOperator | m.Matrix | m.Stacked) for part in _on_the_line(node)
        ):
            # The empty ends keep the body's own outer brackets from being taken for a missing one.
            blank = ['text("")']
            return call("math.lr", joined([*(opening or blank), body, *(closing or blank)]))
        return joined([*opening, body, *closing])


def _atom(node: m.Identifier | m.Number | m.Operator | m.Words | m.Gap) -> Code:
    match node:
        case m.Identifier():
            return _letters(node)
        case m.Number():
            return call("text", string(node.text))
        case m.Operator():
            return _sign(_CLASSES.get(node.role, node.role), node.text)
        case m.Words():
            return _words(node.text)
        case m.Gap():
            return _GAPS[node.size]


def _words(text: str, **shape: Code | None) -> Code:
    # Typst drops the spaces at both ends of a text in a formula.
    core = text.strip()
    before, _, after = text.partition(core) if core else (text, "", "")
    word = [call("words", string(core), **shape)] if core else []
    return joined([*[_GAPS["word"]] * len(before), *word, *[_GAPS["word"]] * len(after)])


def _letters(node: m.Identifier) -> Code:
    if _CYRILLIC.search(node.text):
        return _words(
            node.text, style='"italic"' if node.italic else None, weight='"bold"' if node.bold else None
        )
    letters = call("glyph" if len(node.text) == 1 else "text", string(node.text))
    shaped = call("math.italic" if node.italic else "math.upright", letters)
    return call("math.bold", shaped) if node.bold else shaped


def _sign(kind: str, text: str) -> Code:
    if len(text) == 1:
        return call("sign", string(kind), string(text))
    return call("math.class", string(kind), _words(text))


def _on_the_line(node: m.MathNode) -> Iterator[m.MathNode]:
    """A node and those inside it that share its baseline."""
    yield node
    match node:
        case m.Row():
            for item in node.items:
                yield from _on_the_line(item)
        case m.Radical() | m.Fenced() | m.BigOperator():
            yield from _on_the_line(node.body)
        case m.Scripts() | m.Stacked() | m.Accent():
            yield from _on_the_line(node.base)
