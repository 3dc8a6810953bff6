"""Widths of characters, in font sizes. For Times they are the same on every machine."""

import unicodedata
from collections.abc import Mapping
from functools import cache

from notegen.document.fonts import TIMES, advances, fallback_fonts, same_widths, stix_general

MONO_ADVANCE = 0.603
"""The widest of Courier New, Liberation Mono and DejaVu Sans Mono."""
BREAK_OPPORTUNITY = "\u200b"

_TIMES_LIKE = frozenset(name.casefold() for name in (TIMES, "Times", "Liberation Serif", "STIXGeneral"))
_MARGIN = 1.01
_UNKNOWN_FAMILY = 1.16
"""Arial at its widest against Times, for a family that this machine cannot measure."""
_WIDER_IN_TIMES = {
    (False, False): {"%": 0.84, "Ю": 1.03, "Я": 0.67, "д": 0.51, "ω": 0.66},
    (True, False): {"%": 1.0, "Ш": 1.1, "Щ": 1.1, "Ю": 1.13, "в": 0.54, "ь": 0.53},
    (False, True): {"%": 0.84, "Ч": 0.7, "Ш": 1.04, "Щ": 1.04, "Ю": 1.04, "ж": 0.92, "К": 0.67, "Р": 0.62},
    (True, True): {"%": 0.84, "Ш": 1.13, "Щ": 1.13, "Ю": 1.06, "Х": 0.67, "ж": 0.96, "х": 0.5, "Ψ": 0.8},
}
"""Where STIXGeneral is markedly narrower than Times New Roman, by (bold, italic)."""


class Widths(dict[str, float]):
    """One face. A character that it lacks is as wide as in the first fallback font that has it."""

    def __missing__(self, character: str) -> float:
        self[character] = width = _fallback_width(character)
        return width

    def of(self, text: str) -> float:
        return sum(map(self.__getitem__, text))


def _fallback_width(character: str) -> float:
    if unicodedata.category(character) in ("Cf", "Mn"):
        return 0.0
    for family in fallback_fonts():
        if width := advances(family.files.regular).get(character):
            return width
    return 1.0


@cache
def face_widths(family: str, bold: bool, italic: bool) -> Widths:
    if family.casefold() in _TIMES_LIKE:
        return _scaled(_times(bold, italic), _MARGIN)
    if font := same_widths(family):
        return _scaled(advances(font.files.face(bold, italic)), _MARGIN)
    return _scaled(_times(bold, italic), _UNKNOWN_FAMILY)


def _times(bold: bool, italic: bool) -> dict[str, float]:
    return advances(stix_general().files.face(bold, italic)) | _WIDER_IN_TIMES[bold, italic]


def _scaled(widths: Mapping[str, float], factor: float) -> Widths:
    return Widths({key: width * factor for key, width in widths.items()} | {BREAK_OPPORTUNITY: 0.0})
