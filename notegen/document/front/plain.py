"""Content as a plain string: for sorting, and for a Word page whose fields take only text."""

from collections.abc import Iterable

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.traversal import blocks_within, own_content


def plain(content: Iterable[t.Inline]) -> str:
    return "".join(map(_inline, content))


def plain_blocks(blocks: Iterable[t.Block]) -> str:
    """A line for each paragraph."""
    lines: list[str] = []
    markers: dict[int, str] = {}
    for block in blocks_within(blocks):
        if isinstance(block, t.ItemList):
            markers |= {id(item.blocks[0]): f"{item.marker} " for item in block.items if item.blocks}
        elif isinstance(block, t.Equation):
            lines += map(plain_math, block.lines)
        marker = markers.get(id(block), "")
        lines += [marker + plain(content) for content in own_content(block) if content]
    return "\n".join(lines)


def _inline(inline: t.Inline) -> str:
    match inline:
        case t.Text() | t.Code() | t.Reference():
            return inline.text
        case t.Styled() | t.Link() | t.Citation():
            return plain(inline.content)
        case t.InlineMath():
            return plain_math(inline.node)
        case t.LineBreak():
            return "\n"
    return ""


def plain_math(node: m.MathNode) -> str:
    match node:
        case m.Identifier():
            return node.text + "′" * node.primes
        case m.Operator(role="binary" | "relation") if node.text not in "·/":
            return f" {node.text} "
        case m.Number() | m.Operator() | m.Words():
            return node.text
        case m.Gap():
            return "\u00a0"
        case m.Row():
            return "".join(map(plain_math, node.items))
        case m.Fraction():
            return f"{_operand(node.numerator)}/{_operand(node.denominator)}"
        case m.Radical():
            return f"{_raised(node.degree).lstrip('^')}√{_operand(node.body)}"
        case m.Scripts():
            return plain_math(node.base) + _lowered(node.sub) + _raised(node.sup)
        case m.Fenced():
            return node.opening + plain_math(node.body) + node.closing
        case m.BigOperator():
            return f"{node.sign}{_lowered(node.lower)}{_raised(node.upper)} {plain_math(node.body)}"
        case m.Stacked() | m.Accent():
            return plain_math(node.base)
        case m.Matrix():
            return "; ".join(" ".join(map(plain_math, cells)) for cells in node.rows)


def _operand(node: m.MathNode) -> str:
    compound = isinstance(node, m.Fraction) or (isinstance(node, m.Row) and len(node.items) > 1)
    return f"({plain_math(node)})" if compound else plain_math(node)


def _lowered(node: m.MathNode | None) -> str:
    return f"_{plain_math(node)}" if node else ""


def _raised(node: m.MathNode | None) -> str:
    if node is None:
        return ""
    text = plain_math(node)
    if text.lstrip("−").isdecimal():
        return text.translate(str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"^{_operand(node)}"
