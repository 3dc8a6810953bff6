"""The places where a row of math may be broken."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from notegen.document import math as m

OPENING, CLOSING = frozenset("([{⌊⌈⟨"), frozenset(")]}⌋⌉⟩")
PRODUCTS, DIVISIONS = frozenset("·⋅×∗"), frozenset("/÷:")
_TIMES = m.Operator("×")
_TEN = m.Number("10")


class Strength(IntEnum):
    """How firmly the two sides hold together."""

    CLAUSE = 0
    RELATION = 1
    SUM = 2
    DIVISION = 3
    PRODUCT = 4


class Joint(NamedTuple):
    """A break puts `sign` on both lines in place of the items `start:end`."""

    start: int
    end: int
    sign: tuple[m.MathNode, ...]
    strength: Strength
    depth: int
    """How many opened brackets it stands in."""

    @classmethod
    def edge(cls, index: int) -> "Joint":
        return cls(index, index, (), Strength.CLAUSE, 0)


def sign_of(node: m.MathNode | None) -> str:
    """An operator's text, also when it carries a power, as a closing bracket may."""
    base = _base(node)
    return base.text if isinstance(base, m.Operator) else ""


def joints(items: Sequence[m.MathNode]) -> Iterator[Joint]:
    depth, in_unit, free_from = 0, False, 1
    for index, item in enumerate(items):
        in_unit = _in_unit(items, index, in_unit)
        joint = _joint(items, index, depth) if index >= free_from and not in_unit else None
        if joint and joint.end < len(items) and not _is_mark(items[joint.end]):
            free_from = joint.end + 1
            yield joint
        depth = max(0, depth + (sign_of(item) in OPENING) - (sign_of(item) in CLOSING))


def _joint(items: Sequence[m.MathNode], index: int, depth: int) -> Joint | None:
    before, item = items[index - 1], items[index]
    if _is_mark(before) or item == m.Gap("wide") or _is_conjunction(items, index):
        end = index
        while end < len(items) and isinstance(items[end], m.Gap):
            end += 1
        return Joint(index, end, (), Strength.CLAUSE, depth)
    if _is_factor(before, CLOSING) and _is_factor(item, OPENING):
        return Joint(index, index, (_TIMES,), Strength.PRODUCT, depth)
    if not isinstance(item, m.Operator) or not (item.role in ("binary", "relation") or item.text == "/"):
        return None
    if item.text in PRODUCTS:
        is_exponent = isinstance(before, m.Number) and _is_power_of_ten(_at(items, index + 1))
        return None if is_exponent else Joint(index, index + 1, (_TIMES,), Strength.PRODUCT, depth)
    if item.text in DIVISIONS:
        return Joint(index, index + 1, (item,), Strength.DIVISION, depth)
    return Joint(
        index, index + 1, (item,), Strength.RELATION if item.role == "relation" else Strength.SUM, depth
    )


def _in_unit(items: Sequence[m.MathNode], index: int, was_in_unit: bool) -> bool:
    """Whether this item is part of the unit after a number: `5 кг/м³`."""
    item = items[index]
    if not was_in_unit:
        number = _at(items, index - (2 if isinstance(_at(items, index - 1), m.Gap) else 1))
        return isinstance(_base(number), m.Number | m.Row) and _is_unit_word(items, index)
    if sign_of(item) in PRODUCTS or sign_of(item) == "/":
        return _is_unit_word(items, index + 1)
    return _is_unit_word(items, index)


def _is_unit_word(items: Sequence[m.MathNode], index: int) -> bool:
    node = _base(_at(items, index))
    if isinstance(node, m.Fenced):
        node = _base(_at(m.row(node.body).items, 0))
    is_function = _at(items, index + 1) == m.Gap("thin")
    return isinstance(node, m.Words) and not is_function


def _is_conjunction(items: Sequence[m.MathNode], index: int) -> bool:
    """The space after «і» or «або» between two conditions."""
    gap = m.Gap()
    return items[index] == gap and isinstance(items[index - 1], m.Words) and _at(items, index - 2) == gap


def _is_factor(node: m.MathNode, brackets: frozenset[str]) -> bool:
    """Two of these side by side can only be a product, unlike `f(x)` or `dx`."""
    base = _base(node)
    is_bracket = isinstance(base, m.Fenced) and base.opening == "("
    return is_bracket or isinstance(base, m.Fraction | m.Radical) or sign_of(node) in brackets


def _is_power_of_ten(node: m.MathNode | None) -> bool:
    return isinstance(node, m.Scripts) and node.base == _TEN


def _is_mark(node: m.MathNode) -> bool:
    return isinstance(node, m.Operator) and node.role == "punctuation"


def _base(node: m.MathNode | None) -> m.MathNode | None:
    return node.base if isinstance(node, m.Scripts) else node


def _at(items: Sequence[m.MathNode], index: int) -> m.MathNode | None:
    return items[index] if 0 <= index < len(items) else None
