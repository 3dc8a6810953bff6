"""LaTeX math, as authors type it between dollar signs, into the math tree."""

from collections.abc import Mapping
from types import MappingProxyType

from notegen.diagnostics import Problem
from notegen.document import math as m
from notegen.document.layout.model import Language
from notegen.messages import Message

__all__ = ["parse_latex"]

_LONGEST = 20_000
_DEEPEST = 40
"""In nodes of the tree, so that no later walk over it runs out of stack."""


def parse_latex(
    text: str, language: Language, placeholders: Mapping[str, m.MathNode] = MappingProxyType({})
) -> m.Row:
    """Each character that is a key of `placeholders` stands for its node. Raises `Problem`."""
    # These load latex2mathml's table of symbols, which a note without typed math does not need.
    from notegen.document.latex_math.scanner import scan
    from notegen.document.latex_math.structure import build

    if len(text) > _LONGEST:
        raise Problem(Message("math.too-long", limit=_LONGEST))
    try:
        formula = build(scan(text, language, placeholders))
    except RecursionError:
        raise Problem(Message("math.too-deep")) from None
    level: list[m.MathNode] = [formula]
    for _ in range(_DEEPEST):
        level = [part for node in level for part in _parts(node)]
    if level:
        raise Problem(Message("math.too-deep"))
    return formula


def _parts(node: m.MathNode) -> list[m.MathNode]:
    if isinstance(node, m.Row):
        return list(node.items)
    if isinstance(node, m.Matrix):
        return [cell for cells in node.rows for cell in cells]
    values = (getattr(node, name) for name in node.__struct_fields__)
    return [value for value in values if isinstance(value, m.MathNode)]
