"""The size of a formula, in font sizes: an upper estimate that holds in every output format."""

import unicodedata
from functools import cache, lru_cache

from notegen.document import math as m
from notegen.document.fonts import TIMES, advances, math_font
from notegen.document.metrics import face_widths

_MATH_FONT = 1.12
"""Word's Cambria Math against STIX Two Math, which the other formats use."""
_SCRIPT = 0.73
_SMALLEST = 0.58
"""Scripts of scripts shrink no further."""
# LibreOffice spaces gaps, slashes and commas more widely than the others, and signs more tightly.
_GAPS = {"thin": 0.3, "word": 0.35, "wide": 1.2}
_SPACING = {"binary": 0.45, "relation": 0.56, "punctuation": 0.35, "prefix": 0.0, "plain": 0.17}
_ITALIC_CORRECTION = 0.07
_PRIME = 0.3
_AFTER_SCRIPT = 0.06
_AROUND_FRACTION = 0.3
_RADICAL_SIGN = 1.1
_BRACKET, _TALL_BRACKET = 0.42, 0.75
_BIG_SIGN = 1.4
_COLUMN_GAP = 1.0
_LINE = 1.15
_LEAVES = (m.Operator, m.Number, m.Identifier, m.Words, m.Gap)


@lru_cache(maxsize=16_384)
def width_in_ems(node: m.MathNode, family: str = TIMES, scale: float = 1.0) -> float:
    """In the node's own font size, which is `scale` of the formula's."""
    if isinstance(node, _LEAVES):
        return _leaf_width(node, family)
    if isinstance(node, m.Row):
        return sum([width_in_ems(item, family, scale) for item in node.items])

    def width(part: m.MathNode) -> float:
        return width_in_ems(part, family, scale)

    def script(*parts: m.MathNode | None) -> float:
        small = max(scale * _SCRIPT, _SMALLEST)
        return max((width_in_ems(part, family, small) for part in parts if part), default=0.0) * small / scale

    match node:
        case m.Scripts():
            return width(node.base) + script(node.sub, node.sup) + _AFTER_SCRIPT
        case m.Fraction():
            return max(width(node.numerator), width(node.denominator)) + _AROUND_FRACTION
        case m.Fenced():
            bracket = _TALL_BRACKET if height_in_ems(node.body) > 1.5 * _LINE else _BRACKET
            return width(node.body) + bracket * (bool(node.opening) + bool(node.closing))
        case m.Radical():
            return width(node.body) + _RADICAL_SIGN + max(0.0, script(node.degree) - 0.3)
        case m.BigOperator():
            limits = script(node.lower, node.upper)
            sign = max(_BIG_SIGN, limits) if node.sign in "∑∏" else _BIG_SIGN + limits
            return sign + _GAPS["thin"] + width(node.body)
        case m.Stacked():
            return max(width(node.base), script(node.under, node.over))
        case m.Accent():
            return width(node.base) + _ITALIC_CORRECTION
        case m.Matrix():
            columns: dict[int, float] = {}
            for cells in node.rows:
                for column, cell in enumerate(cells):
                    columns[column] = max(columns.get(column, 0.0), width(cell))
            return sum(columns.values()) + _COLUMN_GAP * max(0, len(columns) - 1) + _AROUND_FRACTION


def height_in_ems(node: m.MathNode | None) -> float:
    match node:
        case None:
            return 0.0
        case m.Row():
            return max(map(height_in_ems, node.items), default=_LINE)
        case m.Fraction():
            return height_in_ems(node.numerator) + height_in_ems(node.denominator) + 0.2
        case m.Scripts():
            return height_in_ems(node.base) + 0.2 * (height_in_ems(node.sub) + height_in_ems(node.sup))
        case m.Radical():
            return height_in_ems(node.body) + 0.25
        case m.Fenced():
            return height_in_ems(node.body)
        case m.Accent():
            return height_in_ems(node.base)
        case m.BigOperator():
            limits = _SCRIPT * (height_in_ems(node.lower) + height_in_ems(node.upper))
            return max(height_in_ems(node.body), 1.6 * _LINE + limits)
        case m.Stacked():
            return height_in_ems(node.base) + _SCRIPT * (height_in_ems(node.under) + height_in_ems(node.over))
        case m.Matrix():
            return sum(height_in_ems(m.Row(cells)) + 0.2 for cells in node.rows)
    return _LINE


def _leaf_width(node: m.Operator | m.Number | m.Identifier | m.Words | m.Gap, family: str) -> float:
    match node:
        case m.Gap():
            return _GAPS[node.size]
        case m.Words():
            return face_widths(family, False, False).of(node.text)
        case m.Operator():
            return _glyphs_width(node.text) + _SPACING[node.role]
        case m.Number():
            return _glyphs_width(node.text)
    letters = _glyphs_width(node.text, node.italic, node.bold)
    return letters + _ITALIC_CORRECTION * node.italic + _PRIME * node.primes


def _glyphs_width(text: str, italic: bool = False, bold: bool = False) -> float:
    return _MATH_FONT * sum(_glyph_width(character, italic, bold) for character in text)


@cache
def _glyph_width(character: str, italic: bool, bold: bool) -> float:
    widths = advances(math_font().files.regular)
    in_text = face_widths(TIMES, bold, italic)[character]
    return (
        max(widths.get(_math_letter(character, italic, bold), 0.0), in_text * character.isalpha()) or in_text
    )


def _math_letter(character: str, italic: bool, bold: bool) -> str:
    """The letter of Unicode's mathematical alphabets that a math font prints for this one."""
    name = unicodedata.name(character, "").replace("LETTER ", "").partition(" ")[2]
    try:
        return unicodedata.lookup(f"MATHEMATICAL {'BOLD ' * bold}{'ITALIC ' * italic}{name}")
    except KeyError:
        return character
