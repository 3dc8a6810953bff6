"""How much room text and formulas take. The estimates err on the wide side."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.fonts import TIMES
from notegen.document.length import Length
from notegen.document.math import MathNode
from notegen.document.math_measure import height_in_ems, width_in_ems
from notegen.document.metrics import BREAK_OPPORTUNITY, MONO_ADVANCE, face_widths
from notegen.document.page import TextStyle

_BREAKS = re.compile(f"([ {BREAK_OPPORTUNITY}])")
_SCRIPT = 0.75
_COUNTER = "000"
"""Stands for a number that only the writer knows."""


class Word(NamedTuple):
    """A stretch of a line that cannot be broken, in font sizes."""

    width: float
    space_before: float = 0.0
    height: float = 0.0
    """Of the tallest formula in it."""


class Face(Struct, frozen=True):
    family: str = TIMES
    bold: bool = False
    italic: bool = False
    capitals: bool = False
    monospace: bool = False
    scale: float = 1.0
    math_scale: float = 1.0
    """The size of its formulas, in sizes of the text."""

    @classmethod
    def of(cls, style: TextStyle, family: str) -> "Face":
        return cls(family, style.bold, style.italic, style.capitals, style.monospace)

    def ems(self, text: str) -> float:
        if self.monospace:
            return self.scale * MONO_ADVANCE * len(text)
        widths = face_widths(self.family, self.bold, self.italic)
        return self.scale * widths.of(text.upper() if self.capitals else text)

    def within(self, inline: t.Inline) -> "Face":
        """The face of what `inline` holds."""
        match inline:
            case t.Code():
                return replace(self, monospace=True)
            case t.Styled(kind="bold"):
                return replace(self, bold=True)
            case t.Styled(kind="italic"):
                return replace(self, italic=True)
            case t.Styled(kind="subscript" | "superscript"):
                return replace(self, scale=self.scale * _SCRIPT)
        return self


def text_width(
    text: str, size: Length, bold: bool = False, italic: bool = False, family: str = TIMES
) -> Length:
    return size * face_widths(family, bold, italic).of(text)


def math_width(node: MathNode, size: Length, family: str = TIMES) -> Length:
    return size * width_in_ems(node, family)


def wrap(
    text: str, width: Length, size: Length, bold: bool = False, italic: bool = False, family: str = TIMES
) -> list[str]:
    """Lines no wider than `width`, broken at spaces and line ends, and inside a word that is too long."""
    face, room = Face(family, bold, italic), width.mm / size.mm
    lines: list[str] = []
    for paragraph in text.splitlines():
        line = ""
        for word in filter(None, paragraph.split(" ")):
            if line and face.ems(f"{line} {word}") <= room:
                line = f"{line} {word}"
                continue
            if line:
                lines.append(line)
            *whole, line = cut_word(word, room, face)
            lines += whole
        lines.append(line)
    return lines


def cut_word(word: str, room: float, face: Face) -> list[str]:
    """Pieces of at most `room` font sizes, each of at least one character."""
    pieces, start, used = [], 0, 0.0
    for index, character in enumerate(word):
        width = face.ems(character)
        if width and used + width > room and index > start:
            pieces.append(word[start:index])
            start, used = index, 0.0
        used += width
    return [*pieces, word[start:]]


def paragraph_height(content: list[t.Inline], style: TextStyle, width: Length, family: str = TIMES) -> Length:
    """The height of its lines, without the space before and after. `width` includes the style's indents."""
    room = (width - style.left_indent - style.right_indent).mm / style.size.mm
    pitch = style.pitch.mm / style.size.mm
    total, used = 0.0, style.first_indent.mm / style.size.mm
    for line in typed_lines(content, Face.of(style, family)):
        tallest = pitch
        for index, word in enumerate(line):
            used += word.space_before + word.width
            if used > room and index:
                total, used, tallest = total + tallest, word.width, pitch
            tallest = max(tallest, word.height)
        total, used = total + tallest, 0.0
    return style.size * total


def typed_lines(content: list[t.Inline], face: Face) -> list[list[Word]]:
    """The words of each stretch between forced line breaks."""
    lines: list[list[Word]] = [[]]
    space, joined = 0.0, False
    for piece in _pieces(content, face):
        line = lines[-1]
        if piece is None:
            lines.append([])
            space, joined = 0.0, False
        elif not piece.width:
            space, joined = space + piece.space_before, False
        elif joined:
            last = line[-1]
            line[-1] = Word(last.width + piece.width, last.space_before, max(last.height, piece.height))
        else:
            line.append(Word(piece.width, space, piece.height))
            space, joined = 0.0, True
    return lines


def _pieces(content: list[t.Inline], face: Face) -> Iterator[Word | None]:
    """Parts of words; a word of no width where a line may break; None where it must."""
    for inline in content:
        match inline:
            case t.Text() | t.Code() | t.Reference():
                own = face.within(inline)
                for part in filter(None, _BREAKS.split(inline.text)):
                    yield Word(0.0, own.ems(part)) if _BREAKS.match(part) else Word(own.ems(part))
            case t.Styled() | t.Link() | t.Citation():
                yield from _pieces(inline.content, face.within(inline))
            case t.InlineMath():
                width = face.math_scale * width_in_ems(inline.node, face.family)
                yield Word(width, height=height_in_ems(inline.node))
            case t.Footnote() | t.PageCount():
                yield Word(face.ems(_COUNTER))
            case t.LineBreak():
                yield None
