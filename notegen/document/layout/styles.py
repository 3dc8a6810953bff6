"""Turns the typed styles and number patterns of a layout into those that the writers use."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from msgspec.structs import replace

from notegen.diagnostics import Report, error
from notegen.document.layout.languages import PLACEHOLDER
from notegen.document.layout.model import NumberPattern
from notegen.document.layout.settings import Settings, StyleSettings, read_length
from notegen.document.length import Length
from notegen.document.measure import text_width
from notegen.document.page import TextStyle
from notegen.messages import Message
from notegen.project.model import Field
from notegen.spelling import suggest

REDUCTIONS = {"small": 6 / 7, "tiny": 0.6}
"""Every form style also exists in these sizes, as `form-text-small`, for a form that must fit its sheet."""

_OWN_STYLE = re.compile(r"form-[a-z0-9-]{1,24}")
_SIZES = (6, 48)
_LIMITS = {
    "first_indent": (-60, 60),
    "left_indent": (0, 100),
    "right_indent": (0, 40),
    "before": (0, 100),
    "after": (0, 100),
}
_PATTERN = re.compile(r"(?P<prefix>[^\n]*)\{number\}(?P<suffix>[^\n]*)(?P<stacked>\n?) *\{title\}\s*")
_PATTERN_WORDS = ("chapter", "appendix", "figure", "figure_short", "table", "listing")


class StyleSheet:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._typed = {name.text: style for name, style in settings.styles.items()}
        self._root = TextStyle(read_length(settings.size, 8, 20, "pt"), settings.spacing)
        self._relative = {"line": self._root.pitch, "indent": read_length(settings.indent, 0, 30)}

    def length(self, field: Field, low: float, high: float) -> Length:
        return read_length(field, low, high, relative=self._relative)

    def styles(self, standard: list[str], where: str, report: Report) -> dict[str, TextStyle]:
        """`standard` names the styles that notegen uses; `where` is the word that opens a legend."""
        styles = dict.fromkeys(standard, self._root)
        for name in self._settings.styles:
            with report.collecting():
                if name.text not in standard and not _OWN_STYLE.fullmatch(name.text):
                    hints = (*suggest(name.text, standard), Message("layout.own-style"))
                    raise error(Message("layout.unknown-style", name=name.text), name.span, *hints)
                styles[name.text] = self._style(name.text, ())
        legend = styles["legend"]
        if self._typed["legend"].left_indent is None:
            # An indent typed for the first line moves the word; the symbols still line up after it.
            word = text_width(f"{where} ", legend.size, legend.bold, legend.italic, self._settings.font)
            hang = Length.from_mm(math.ceil(word.mm * 2) / 2)
            styles["legend"] = replace(legend, left_indent=legend.first_indent + hang, first_indent=-hang)
        elif self._typed["legend"].first_indent is None:
            styles["legend"] = replace(legend, first_indent=-legend.left_indent)
        return styles | {name: style for name, style in _reduced(styles) if name not in styles}

    def _style(self, name: str, heirs: tuple[str, ...]) -> TextStyle:
        typed, parent = self._typed[name], self._root
        if like := typed.like:
            if like.text not in self._typed:
                message = Message("layout.unknown-style", name=like.text)
                raise error(message, like.span, *suggest(like.text, self._typed))
            if name in heirs:
                raise error(Message("layout.style-circle", name=name), like.span)
            parent = self._style(like.text, (*heirs, name))
        return replace(parent, **self._changes(typed))

    def _changes(self, typed: StyleSettings) -> dict[str, Any]:
        changes: dict[str, Any] = {}
        for key, value in typed:
            if value is None or key == "like":
                continue
            if key == "size":
                changes[key] = read_length(value, *_SIZES, "pt")
            elif key in _LIMITS:
                changes[key] = self.length(value, *_LIMITS[key])
            else:
                changes["line_spacing" if key == "spacing" else key] = value
        return changes


def _reduced(styles: Mapping[str, TextStyle]) -> Iterator[tuple[str, TextStyle]]:
    for name, style in styles.items():
        for ending, share in REDUCTIONS.items() if _OWN_STYLE.fullmatch(name) else ():
            points = max(round(style.size.pt * share), _SIZES[0])
            yield f"{name}-{ending}", replace(style, size=Length.from_pt(points))


def number_pattern(kind: str, field: Field, words: Mapping[str, str]) -> NumberPattern:
    """From a sample such as `Рис. {number}. {title}`."""
    parts = _PATTERN.fullmatch(field.text.replace("\\n", "\n"))
    if not parts:
        raise error(Message("layout.bad-pattern", text=field.text.replace("\n", "\\n")), field.span)
    known = {name: words[name] for name in _PATTERN_WORDS}
    known |= {name.upper(): word.upper() for name, word in known.items()}

    def word(found: re.Match[str]) -> str:
        if found[1] not in known:
            message = Message("layout.unknown-placeholder", name=found[1])
            raise error(message, field.span, *suggest(found[1], _PATTERN_WORDS))
        return known[found[1]]

    prefix, suffix = (PLACEHOLDER.sub(word, parts[name]) for name in ("prefix", "suffix"))
    # Writers put the space after a heading's number themselves.
    trimmed = parts["stacked"] or kind in ("chapter", "section", "appendix")
    return NumberPattern(prefix, suffix.rstrip() if trimmed else suffix, bool(parts["stacked"]))
