"""The math tree. Calc steps and LaTeX math both arrive here, with every bracket already decided."""

from __future__ import annotations

from typing import Literal, TypeAlias

from msgspec import Struct


class Identifier(Struct, frozen=True):
    """Letters of a symbol. Several letters are set close, as one word, never as a product."""

    text: str
    italic: bool = True
    primes: int = 0
    bold: bool = False


class Number(Struct, frozen=True):
    """Digits as printed, with the language's decimal sign, which takes no gap after it."""

    text: str


class Operator(Struct, frozen=True):
    """A sign, as its Unicode character: − · × + / = ≤ , ; ° and so on.

    A `binary` or `relation` sign is spaced on both sides, also when it starts or ends a line of a broken
    formula. A `prefix` or `plain` one is not spaced; `punctuation` has a thin space after it.
    """

    text: str
    role: Literal["binary", "relation", "prefix", "punctuation", "plain"] = "binary"


class Words(Struct, frozen=True):
    """Upright text in the body font: a unit, a function's name, a Cyrillic index. Spaces count."""

    text: str


class Gap(Struct, frozen=True):
    """Unbreakable space: `thin` after a function's name, `word` before a unit, `wide` is one em."""

    size: Literal["thin", "word", "wide"] = "word"


class Row(Struct, frozen=True):
    items: tuple[MathNode, ...]


class Fraction(Struct, frozen=True):
    numerator: MathNode
    denominator: MathNode


class Radical(Struct, frozen=True):
    body: MathNode
    degree: MathNode | None = None


class Scripts(Struct, frozen=True):
    base: MathNode
    sub: MathNode | None = None
    sup: MathNode | None = None


class Fenced(Struct, frozen=True):
    """Brackets that grow with their content: ( ) [ ] { } | ‖ ⌊ ⌋ ⌈ ⌉ ⟨ ⟩. Either may be empty."""

    body: MathNode
    opening: str = "("
    closing: str = ")"


class BigOperator(Struct, frozen=True):
    """∑, ∏ or an integral sign with its limits, and the term that it applies to."""

    sign: str
    body: MathNode
    lower: MathNode | None = None
    upper: MathNode | None = None


class Stacked(Struct, frozen=True):
    """Small text centred under or over its base, as in a limit."""

    base: MathNode
    under: MathNode | None = None
    over: MathNode | None = None


class Accent(Struct, frozen=True):
    base: MathNode
    mark: Literal["bar", "underline", "hat", "tilde", "dot", "ddot", "vec"]


class Matrix(Struct, frozen=True):
    """A grid with no brackets of its own: a matrix, cases, a system of equations."""

    rows: tuple[tuple[MathNode, ...], ...]
    align: Literal["center", "left"] = "center"


MathNode: TypeAlias = (
    Identifier
    | Number
    | Operator
    | Words
    | Gap
    | Row
    | Fraction
    | Radical
    | Scripts
    | Fenced
    | BigOperator
    | Stacked
    | Accent
    | Matrix
)


def row(*nodes: MathNode) -> Row:
    """A flat row: the items of any row among `nodes` are spliced in."""
    return Row(tuple(item for node in nodes for item in (node.items if isinstance(node, Row) else (node,))))
