"""Gives running text the places to break that it needs in order to stay inside its width."""

import re
from math import ceil

from msgspec import Struct
from msgspec.structs import replace

from notegen.diagnostics import Report, Span
from notegen.document import tree as t
from notegen.document.layout.model import Layout
from notegen.document.length import ZERO, Length
from notegen.document.measure import Face, cut_word, math_width
from notegen.document.metrics import BREAK_OPPORTUNITY, MONO_ADVANCE
from notegen.document.page import TextStyle
from notegen.document.typeset.formulas import inline_parts
from notegen.messages import Message

_WORD = re.compile(f"[^ {BREAK_OPPORTUNITY}]+")
_ADDRESS = re.compile(r"://|www\.")
_SEAMS = re.compile(r"(?<=[/\\_?&=\u00a0-])(?=[^/])|(?<=\D[.,;])(?=.)")
_WIDEST_LETTER = 1.2
_LONG_ADDRESS = 12.0
"""In font sizes: a longer one that cannot break stretches the spaces of the line before it."""
_PIECE = 6.0
_LEAST_INLINE = 14.0
"""A formula shorter than this many font sizes is split only when it does not fit at all."""
_TAB = 4
_SLACK = 1e-6


def warn_of_width(excess: Length, span: Span | None, report: Report) -> None:
    if excess.mm > _SLACK:
        report.warn(Message("typeset.wide-formula", excess=ceil(excess.mm)), span)


def line_room(style: TextStyle, width: Length) -> Length:
    """The width of the shortest line of a paragraph."""
    return width - style.left_indent - style.right_indent - max(style.first_indent, ZERO)


class TextFitter(Struct, frozen=True):
    layout: Layout
    report: Report
    page_width: Length
    """What a footnote has, wherever its mark stands."""

    def face(self, style: TextStyle) -> Face:
        """LibreOffice draws every formula at one size, also in the smaller type of a table."""
        math_scale = max(1.0, self.layout.styles["equation"].size.mm / style.size.mm)
        return replace(Face.of(style, self.layout.font), math_scale=math_scale)

    def fit(self, content: list[t.Inline], style_name: str, width: Length, span: Span | None) -> None:
        style = self.layout.styles[style_name]
        room = max(1.0, line_room(style, width).mm / style.size.mm) + _SLACK
        self._fit(content, self.face(style), style.size, room, span)

    def _fit(self, content: list[t.Inline], face: Face, size: Length, room: float, span: Span | None) -> None:
        fitted: list[t.Inline] = []
        for inline in content:
            match inline:
                case t.Text() | t.Code():
                    text = _breakable(inline.text, face.within(inline), room)
                    inline = inline if text == inline.text else replace(inline, text=text)
                case t.Styled() | t.Link() | t.Citation():
                    self._fit(inline.content, face.within(inline), size, room, span)
                case t.Footnote():
                    self.fit(inline.content, "footnote", self.page_width, span)
                case t.InlineMath():
                    scale = face.math_scale
                    fitted += self._formula(inline, size * scale, room / scale, inline.span or span)
                    continue
            fitted.append(inline)
        content[:] = fitted

    def _formula(self, formula: t.InlineMath, size: Length, room: float, span: Span | None) -> list[t.Inline]:
        family = self.layout.font
        parts = inline_parts(formula.node, min(room, max(room / 2, _LEAST_INLINE)), room, family)
        warn_of_width(max(math_width(part, size, family) for part in parts) - size * room, span, self.report)
        inlines: list[t.Inline] = []
        for part in parts:
            inlines += [t.Text(BREAK_OPPORTUNITY), t.InlineMath(part, formula.span)]
        return inlines[1:]


def _breakable(text: str, face: Face, room: float) -> str:
    if len(text) * _WIDEST_LETTER <= min(room, _LONG_ADDRESS):
        return text
    return _WORD.sub(lambda match: _breakable_word(match[0], face, room), text)


def _breakable_word(word: str, face: Face, room: float) -> str:
    limit = min(room, _LONG_ADDRESS) if _ADDRESS.search(word) else room
    if len(word) * _WIDEST_LETTER <= limit or face.ems(word) <= limit:
        return word
    pieces = (
        piece
        for part in _SEAMS.split(word)
        for piece in (cut_word(part, min(room, _PIECE), face) if face.ems(part) > limit else [part])
    )
    return BREAK_OPPORTUNITY.join(pieces)


def wrapped_code(lines: list[str], style: TextStyle, width: Length) -> list[str]:
    """A line that is too long goes on under its own indent, broken after a space if it has one."""
    columns = max(_TAB, int(line_room(style, width).mm / (style.size.mm * MONO_ADVANCE)))
    wrapped = []
    for typed in lines:
        line = typed.expandtabs(_TAB).rstrip()
        indent = " " * min(len(line) - len(line.lstrip()) + _TAB, columns // 2)
        start, prefix = 0, ""
        while len(line) - start > (room := columns - len(prefix)):
            end = line.rfind(" ", start + room // 2, start + room) + 1 or start + room
            wrapped.append(prefix + line[start:end].rstrip())
            start, prefix = end, indent
        wrapped.append(prefix + line[start:])
    return wrapped
