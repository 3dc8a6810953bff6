"""Inline content as LaTeX."""

import re
from collections.abc import Iterable
from typing import assert_never

from msgspec import Struct
from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.fonts import advances, stix_general
from notegen.document.length import Length
from notegen.document.page import TextStyle
from notegen.document.traversal import document_blocks
from notegen.writers.latex.math import formula
from notegen.writers.latex.syntax import Tex, command, escape, url

_STYLES = {
    "italic": "textit",
    "bold": "textbf",
    "subscript": "textsubscript",
    "superscript": "textsuperscript",
}
_MONOSPACE_EMS = 0.61
_LONG_ADDRESS = 24
_SAFETY = 1.005
"""STIX, which measures words because every machine has it, is not exactly as wide as Times."""


class Place(Struct, frozen=True):
    """Where content is set."""

    style: TextStyle
    width: Length
    titled: bool = False
    """In a heading or a caption, which the class itself turns into capitals and bookmarks."""
    underlined: bool = False

    def fits(self, word: str) -> bool:
        style = self.style
        room = self.width.mm - style.left_indent.mm - style.right_indent.mm - max(style.first_indent.mm, 0)
        ems = room / style.size.mm / _SAFETY
        if len(word) <= ems:
            return True
        if style.monospace:
            return len(word) * _MONOSPACE_EMS <= ems
        widths = advances(stix_general().files.face(style.bold, style.italic))
        return sum(widths.get(letter, 1) for letter in (word.upper() if style.capitals else word)) <= ems


class InlineWriter:
    def __init__(self, document: t.Document) -> None:
        self._styles = document.styles
        self._numbers = _numbers(document)

    def write(self, content: Iterable[t.Inline], place: Place) -> Tex:
        return "".join(self._inline(inline, place) for inline in content)

    def _inline(self, inline: t.Inline, place: Place) -> Tex:
        match inline:
            case t.Text():
                capitals = place.style.capitals and not place.titled
                return _words(inline.text.upper() if capitals else inline.text, place)
            case t.Styled(kind="underline"):
                return self.write(inline.content, replace(place, underlined=True))
            case t.Styled():
                if inline.kind == "bold":
                    place = replace(place, style=replace(place.style, bold=True))
                return command(_STYLES[inline.kind], self.write(inline.content, place))
            case t.Code():
                code = replace(place, style=replace(place.style, monospace=True))
                return _as_typed(command("texttt", _words(inline.text, code)), place)
            case t.InlineMath():
                return f"${formula(inline.node) or '{}'}$"
            case t.Link():
                text = self.write(inline.content, replace(place, titled=False))
                return _as_typed(command("href", url(inline.url), text), place)
            case t.LineBreak():
                return r"\newline "
            case t.Reference():
                return self._reference(inline, place)
            case t.Citation():
                return self.write(inline.content, place)
            case t.Footnote():
                text = self.write(inline.content, Place(self._styles["footnote"], place.width))
                return _as_typed(command("footnote", text), place)
            case t.PageCount():
                return r"\totalsheets{}"
            case _:
                assert_never(inline)

    def _reference(self, reference: t.Reference, place: Place) -> Tex:
        number = self._numbers.get(reference.anchor)
        if number is None:
            return escape(reference.text)
        if number and number == reference.text:
            return command("ref", reference.anchor)
        return _as_typed(command("hyperref", escape(reference.text), option=reference.anchor), place)


def _as_typed(markup: Tex, place: Place) -> Tex:
    return command("NoCaseChange", markup) if place.titled and place.style.capitals else markup


def _words(text: str, place: Place) -> Tex:
    if place.underlined:
        return _underlined(text, replace(place, underlined=False))
    pieces, start = [], 0
    for word in re.finditer(r"[^ \u200b]{4,}", text):
        if not place.fits(word[0]) or (len(word[0]) > _LONG_ADDRESS and "://" in word[0]):
            letters = "".join(_letter(letter) for letter in word[0])
            pieces += [escape(text[start : word.start()]), command("breakable", letters)]
            start = word.end()
    return "".join(pieces) + escape(text[start:])


def _letter(letter: str) -> Tex:
    markup = escape(letter)
    return f"{{{markup}}}" if markup.endswith("}") else markup


def _underlined(text: str, place: Place) -> Tex:
    """An underlined word is a box, so a word that fits no line is underlined letter by letter."""
    if len(text) == 1 or all(map(place.fits, text.split(" "))):
        return command("uline", re.sub("^ | $", "{} {}", escape(text)))
    return command("breakable", "".join(f"{{{_underlined(letter, place)}}}" for letter in text))


def _numbers(document: t.Document) -> dict[str, str]:
    """What `\\ref` prints for each anchor."""
    numbers = {}
    for block in document_blocks(document):
        if isinstance(block, t.Heading):
            numbers[block.anchor] = block.number
        elif isinstance(block, t.ItemList):
            numbers.update((item.anchor, marker_number(item.marker)) for item in block.items)
        else:
            target = block.caption if isinstance(block, t.Figure | t.Table | t.Listing) else block
            if isinstance(target, t.Caption | t.Equation) and target.number:
                numbers[target.anchor] = target.number.text
    numbers.pop("", None)
    return numbers


def marker_number(marker: str) -> str:
    """The digits of a list's marker: `7` of `7.`"""
    digits = re.search("[0-9]{1,9}", marker)
    return digits[0] if digits else ""


def label(anchor: str) -> Tex:
    return command("label", anchor) if anchor else ""
