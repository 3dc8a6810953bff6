"""The document's text styles as named Word styles, under Word's own names where it has them."""

import re
from collections.abc import Mapping

from notegen.document.length import ZERO, Length
from notegen.document.page import SINGLE_LINE, TextStyle
from notegen.document.tree import TABLE_RULE, Document
from notegen.writers.docx.ooxml import definitions
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.text import (
    BODY_LEVEL,
    HAIRLINE,
    UNNUMBERED,
    ListPlace,
    ParagraphFormat,
    RunFormat,
)

MONOSPACE = "Courier New"
SPACER = "NoteSpacer"
NEXT_LINE = "NoteEquationContinued"
"""The second and later lines of a broken formula."""
HEADING_LEVELS = {f"heading-{level}": level for level in range(1, 5)}

_BUILT_IN = {
    "body": "Body Text",
    "figure-caption": "caption",
    "footnote": "footnote text",
    "page-number": "header",
    "quote": "Quote",
    "source": "Bibliography",
    "list-1": "List",
    "list-2": "List 2",
    "list-3": "List 3",
    **{name: f"heading {level}" for name, level in HEADING_LEVELS.items()},
    **{f"contents-{level}": f"toc {level}" for level in range(1, 5)},
}
_REGIONS = {"uk": "UA", "en": "GB", "cs": "CZ", "da": "DK", "el": "GR", "et": "EE", "ka": "GE", "kk": "KZ"}
_REGIONS |= {"sl": "SI", "sv": "SE"}


def locale(language: str) -> str:
    """The proofing language; most languages share their code with their country."""
    return f"{language}-{_REGIONS.get(language, language.upper())}"


class Styles:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._identifiers: dict[str, str] = {}
        for name in document.styles:
            identifier = re.sub("[^A-Za-z0-9]", "", _word_name(name).title()) or "Style"
            while identifier in self._identifiers.values():
                identifier += "X"
            self._identifiers[name] = identifier
        self._variants: dict[str, Xml] = {}

    def __getitem__(self, name: str) -> TextStyle:
        return self._document.styles[name]

    def identifier(self, name: str) -> str:
        return self._identifiers[name]

    def heading(self, name: str, level: int | None) -> str:
        """The style for a heading at an outline level, or at none. Word ties the level to the style."""
        if level == _outline_level(name):
            return self.identifier(name)
        identifier = f"{self.identifier(name)}Level{level or 0}"
        self._variants[identifier] = definitions.paragraph_style(
            identifier,
            f"{name.replace('-', ' ').title()} ({f'level {level}' if level else 'no level'})",
            ParagraphFormat(place=UNNUMBERED, outline=level - 1 if level else BODY_LEVEL),
            built_in=False,
            base=self.identifier(name),
            following=self.identifier("body"),
        )
        return identifier

    def lettering(self, size: Length, italic: bool) -> str:
        """The style of a title block's cell. LibreOffice prints a page number by the style alone."""
        name = f"Note Title Block {int(size.pt * 2 + 0.01) / 2:g}{' Italic' if italic else ''}"
        identifier = name.replace(" ", "").replace(".", "p")
        form = ParagraphFormat(line=size * SINGLE_LINE)
        letters = RunFormat(italic=italic or None, proofing=False, size=size)
        self._variants[identifier] = definitions.paragraph_style(
            identifier, name, form, letters, built_in=False
        )
        return identifier

    def xml(self, heading_places: Mapping[str, ListPlace], text_width: Length) -> Xml:
        document = self._document
        letters = RunFormat(font=document.font, size=self["body"].size, locale=locale(document.language))
        return "".join(
            [
                definitions.basic_styles(letters, TABLE_RULE),
                *(self._definition(name, heading_places.get(name), text_width) for name in document.styles),
                *self._variants.values(),
                self._helpers(),
            ]
        )

    def _definition(self, name: str, place: ListPlace | None, text_width: Length) -> Xml:
        style = self[name]
        is_heading = name.startswith("heading-")
        level = _outline_level(name)
        form = ParagraphFormat(
            keep_with_next=style.keep_with_next or None,
            keep_lines=is_heading or name.endswith("-caption") or None,
            place=place,
            leader_to=text_width if name.startswith("contents-") else None,
            before=style.before,
            after=style.after,
            line=style.line_spacing,
            left=style.left_indent,
            # LibreOffice drops a page number whose tab stop lies in the right indent.
            right=ZERO if name.startswith("contents-") else style.right_indent,
            first=style.first_indent,
            align=style.align,
            outline=level - 1 if level else None,
        )
        letters = RunFormat(
            font=MONOSPACE if style.monospace else None,
            bold=style.bold or None,
            italic=style.italic or None,
            capitals=style.capitals or None,
            proofing=not style.monospace,
            size=style.size,
        )
        return definitions.paragraph_style(
            self.identifier(name),
            _word_name(name),
            form,
            letters,
            built_in=name in _BUILT_IN,
            following=self.identifier("body") if is_heading else None,
        )

    def _helpers(self) -> Xml:
        define = definitions.paragraph_style
        spacer = ParagraphFormat(before=ZERO, after=ZERO, line=HAIRLINE)
        return define(SPACER, "Note Spacer", spacer, RunFormat(size=HAIRLINE), built_in=False) + define(
            NEXT_LINE,
            "Note Equation Continued",
            ParagraphFormat(),
            built_in=False,
            base=self.identifier("equation"),
        )


def _word_name(name: str) -> str:
    # The prefix keeps a layout's own names, such as `title`, apart from Word's.
    return _BUILT_IN.get(name) or f"Note {name.replace('-', ' ').title()}"


def _outline_level(name: str) -> int | None:
    return 1 if name in ("heading-unnumbered", "heading-appendix") else HEADING_LEVELS.get(name)
