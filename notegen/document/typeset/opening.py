"""Rewrites what is too wide for a line into a form that can be broken, and means the same."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec.structs import replace

from notegen.document import math as m
from notegen.document.math_measure import width_in_ems
from notegen.document.typeset.joints import CLOSING, DIVISIONS, OPENING, PRODUCTS, Joint, joints, sign_of

_SLASH = m.Operator("/", "plain")
_ONE, _TWO = m.Number("1"), m.Number("2")
_MOST_WEIGHED = 100


def with_ends(items: Sequence[m.MathNode]) -> list[Joint]:
    """The joints of a row, between two that stand for its start and its end."""
    return [Joint.edge(0), *joints(items), Joint.edge(len(items))]


def between(items: Sequence[m.MathNode], left: Joint, right: Joint) -> m.Row:
    return m.Row((*left.sign, *items[left.end : right.start], *right.sign))


def opened_to_fit(row: m.Row, room: float, family: str) -> list[m.MathNode]:
    """Its items, opened until each stretch between two joints fits `room`, or cannot be opened further."""
    items = list(row.items)
    while True:
        places, changed = with_ends(items), False
        # From the right, so that an opened item does not move those still to be looked at.
        for left, right in reversed(list(pairwise(places))):
            if width_in_ems(between(items, left, right), family) > room:
                changed |= _open_widest(items, range(left.end, right.start), room, family)
        if not changed:
            return items


def _open_widest(items: list[m.MathNode], stretch: range, room: float, family: str) -> bool:
    if len(stretch) > _MOST_WEIGHED:
        # Choosing one at a time would take quadratic time.
        return sum(_open(items, index) for index in reversed(stretch)) > 0
    widths = {index: width_in_ems(items[index], family) for index in stretch}
    for index in sorted(stretch, key=widths.__getitem__, reverse=True):
        if _open(items, index):
            return True
        if widths[index] > room:
            break
    return False


def _open(items: list[m.MathNode], index: int) -> bool:
    before = items[index - 1] if index else None
    after = items[index + 1] if index + 1 < len(items) else None
    if (opened := _opened(items[index], before, after)) is not None:
        items[index : index + 1] = opened
    return opened is not None


def _opened(node: m.MathNode, before: m.MathNode | None, after: m.MathNode | None) -> list[m.MathNode] | None:
    match node:
        case m.Fraction():
            quotient = [*_dividend(node.numerator), _SLASH, _operand(node.denominator)]
            return quotient if _starts_term(before) and _ends_term(after) else _in_brackets(quotient)
        case m.Radical():
            power = m.Scripts(_fenced(node.body), sup=m.Row((_ONE, _SLASH, _operand(node.degree or _TWO))))
            return _in_brackets([power]) if before == m.Gap("thin") else [power]
        case m.Fenced() if node.opening and node.closing and not isinstance(node.body, m.Matrix):
            return _in_brackets(m.row(node.body).items, node.opening, node.closing)
        case m.Scripts(base=m.Fenced()) if inside := _opened(node.base, None, None):
            return [*inside[:-1], replace(node, base=inside[-1])]
        case m.Scripts(base=m.Fraction() | m.Radical()):
            return [replace(node, base=m.Fenced(node.base))]
        case m.BigOperator() if body := m.row(node.body).items:
            return [replace(node, body=m.Row(())), *body]
    return None


def _in_brackets(items: Sequence[m.MathNode], opening: str = "(", closing: str = ")") -> list[m.MathNode]:
    return [m.Operator(opening, "plain"), *items, m.Operator(closing, "plain")]


def _fenced(node: m.MathNode) -> m.Fenced:
    return node if isinstance(node, m.Fenced) and node.opening == "(" else m.Fenced(node)


def _operand(node: m.MathNode) -> m.MathNode:
    return node if _is_atom(node) else m.Fenced(node)


def _dividend(node: m.MathNode) -> Sequence[m.MathNode]:
    """A plain product needs no brackets before a slash."""
    items = m.row(node).items
    is_product = all(_is_atom(item) or isinstance(item, m.Row) or sign_of(item) in PRODUCTS for item in items)
    return items if items and is_product else [m.Fenced(node)]


def _is_atom(node: m.MathNode) -> bool:
    if isinstance(node, m.Scripts):
        return _is_atom(node.base)
    return isinstance(node, m.Number | m.Identifier | m.Fenced | m.Radical | m.Accent)


def _starts_term(before: m.MathNode | None) -> bool:
    """Whether `a/b` after this node is read as one quotient."""
    if isinstance(before, m.Operator):
        return before.text not in DIVISIONS and (before.role != "plain" or before.text in OPENING)
    return before is None


def _ends_term(after: m.MathNode | None) -> bool:
    if isinstance(after, m.Operator) and after.role != "plain":
        return after.text not in PRODUCTS | DIVISIONS
    return after is None or sign_of(after) in CLOSING
