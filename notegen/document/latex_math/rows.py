"""What TeX leaves to the eye: which brackets pair, which minus is a sign, how far a sum reaches."""

from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from notegen.document import math as m
from notegen.document.latex_math import vocabulary as v

_PRIMES = {"′": 1, "″": 2, "‴": 3}
_SIGNS = "+−±∓"
_PRODUCTS = "·×"
_THIN = m.Gap("thin")


class Piece(Struct):
    """A node with its scripts still apart, since `)^2` belongs to the whole bracket."""

    node: m.MathNode
    kind: Literal["ordinary", "function", "limit", "value"] = "ordinary"
    sub: m.MathNode | None = None
    sup: m.MathNode | None = None

    @property
    def sign(self) -> str:
        return self.node.text if isinstance(self.node, m.Operator) else ""

    @property
    def is_bare(self) -> bool:
        return self.sub is None and self.sup is None

    @property
    def is_word(self) -> bool:
        return isinstance(self.node, m.Words) and self.kind == "ordinary"


def single(row: m.Row) -> m.MathNode:
    return row.items[0] if len(row.items) == 1 else row


def finished_row(pieces: list[Piece]) -> m.Row:
    return _row(_paired(_joined(pieces)))


def _joined(pieces: list[Piece]) -> list[Piece]:
    """Letters of an upright word become one node, and primes go onto their letter."""
    joined: list[Piece] = []
    for piece in pieces:
        last = joined[-1] if joined else Piece(m.Row(()))
        if isinstance(piece.node, m.Identifier) and piece.sup and (count := _primes(piece.sup)):
            piece = replace(piece, node=replace(piece.node, primes=piece.node.primes + count), sup=None)
        collides = (last.sub and piece.sub) or (last.sup and piece.sup)
        if isinstance(last.node, m.Identifier) and (count := _primes(piece.node)) and not collides:
            last.node = replace(last.node, primes=last.node.primes + count)
            last.sub, last.sup = last.sub or piece.sub, last.sup or piece.sup
        elif last.is_word and last.is_bare and piece.is_word:
            assert isinstance(last.node, m.Words) and isinstance(piece.node, m.Words)
            joined[-1] = replace(piece, node=m.Words(last.node.text + piece.node.text))
        else:
            joined.append(piece)
    return joined


def _primes(node: m.MathNode) -> int:
    counts = [_PRIMES.get(item.text, 0) if isinstance(item, m.Operator) else 0 for item in m.row(node).items]
    return sum(counts) if all(counts) else 0


def _paired(pieces: list[Piece]) -> list[Piece]:
    done: list[Piece] = []
    opened: list[int] = []
    for piece in pieces:
        sign = piece.sign
        start = (
            next((at for at in reversed(opened) if v.BRACKETS[done[at].sign] == sign), None) if sign else None
        )
        if start is not None and sign in v.BRACKETS:
            # A bar closes only after an operand, and not across another bracket: |a - |b||.
            closes = start == opened[-1] and start < len(done) - 1 and _ends_operand(done[-1])
            start = start if closes else None
        if start is None:
            if sign in v.BRACKETS and piece.is_bare:
                opened.append(len(done))
            done.append(piece)
            continue
        fenced = m.Fenced(single(_row(done[start + 1 :])), done[start].sign, sign)
        done[start:] = [replace(piece, node=fenced)]
        del opened[opened.index(start) :]
    return done


def _ends_operand(piece: Piece) -> bool:
    if isinstance(piece.node, m.Operator):
        starts = piece.sign in "([{⌊⌈⟨/" or piece.sign in v.BIG_SIGNS
        return piece.node.role == "plain" and not starts
    return piece.kind not in ("function", "limit") and piece.node != m.Gap("wide")


def _row(pieces: list[Piece]) -> m.Row:
    _settle_roles(pieces)
    nodes: list[m.MathNode] = []
    for index, piece in enumerate(pieces):
        if piece.kind not in ("function", "limit"):
            nodes.append(_scripted(piece))
            continue
        before, after = pieces[index - 1 : index], pieces[index + 1 : index + 2]
        if before and _ends_operand(before[0]) and not isinstance(before[0].node, m.Gap):
            nodes.append(_THIN)
        nodes.append(_scripted(piece))
        if after and not isinstance(after[0].node, m.Gap):
            nodes.append(_THIN)
    return m.Row(tuple(_with_terms(nodes)))


def _settle_roles(pieces: list[Piece]) -> None:
    last: Piece | None = None
    for index, piece in enumerate(pieces):
        following = pieces[index + 1] if index + 1 < len(pieces) else None
        sign = piece.sign
        if sign in v.BINARY:
            if len(pieces) == 1:
                piece.node = m.Operator(sign, "plain")
            elif sign in _SIGNS and not (last and _ends_operand(last)):
                piece.node = m.Operator(sign, "prefix")
            elif sign == "·" and last and last.is_word and following and following.is_word:
                piece.node = m.Operator(sign, "plain")
        elif sign == "." and following is None:
            piece.node = m.Operator(sign, "punctuation")
        elif piece.kind == "value" and _needs_brackets(piece, last):
            piece.node = m.Fenced(piece.node)
        if piece.node not in (_THIN, m.Gap()):
            last = piece


def _needs_brackets(value: Piece, before: Piece | None) -> bool:
    """A computed value is bracketed as in a substitution: (5 мм)², 2·(−3)."""
    items = m.row(value.node).items
    while len(items) == 1 and isinstance(items[0], m.Row):
        items = items[0].items
    if value.sup is not None:
        return len(items) > 1 or any(isinstance(item, m.Scripts) and item.sup for item in items)
    if before and before.sign == "/" and len(items) > 1:
        return True
    is_negative = items[:1] == (m.Operator("−", "prefix"),)
    return is_negative and before is not None and (before.sign in v.BINARY or _ends_operand(before))


def _scripted(piece: Piece) -> m.MathNode:
    if piece.sign in v.BIG_SIGNS:
        return m.BigOperator(piece.sign, m.Row(()), piece.sub, piece.sup)
    if piece.is_bare:
        return piece.node
    if piece.kind == "limit" and piece.sub is not None:
        return m.Stacked(piece.node, piece.sub, piece.sup)
    return m.Scripts(piece.node, piece.sub, piece.sup)


def _with_terms(nodes: list[m.MathNode]) -> list[m.MathNode]:
    """Give each large operator the term that follows it."""
    backwards: list[m.MathNode] = []
    for node in reversed(nodes):
        if isinstance(node, m.BigOperator) and node.body == m.Row(()):
            term = []
            while backwards and not _ends_term(backwards[-1]):
                term.append(backwards.pop())
            node = replace(node, body=single(m.Row(tuple(term))))
        backwards.append(node)
    return backwards[::-1]


def _ends_term(node: m.MathNode) -> bool:
    if isinstance(node, m.Operator):
        return node.role in ("binary", "relation", "punctuation") and node.text not in _PRODUCTS
    return node == m.Gap("wide")
