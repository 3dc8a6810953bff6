"""Word's automatic numbering, set up so that it counts to the numbers that the tree already has."""

import re
import string

from notegen.document import tree as t
from notegen.writers.docx.ooxml import definitions
from notegen.writers.docx.ooxml.definitions import Level
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.package import Imports
from notegen.writers.docx.ooxml.text import ListPlace
from notegen.writers.docx.styles import HEADING_LEVELS, Styles

_DEPTH = len(HEADING_LEVELS)
_HEADINGS = 1
_MARKER = re.compile(r"([^\w%]*)([1-9][0-9]{0,3}|[^\W\d])([^\w%]*)")
_ALPHABETS = {"lowerLetter": string.ascii_lowercase, "russianLower": "абвгдежзиклмнопрстуфхцчшщыэюя"}


def is_dressed(heading: t.Heading) -> bool:
    """Whether words stand round the number. LibreOffice would copy them into every reference to it."""
    return bool(heading.prefix or heading.stacked or heading.status or heading.suffix not in ("", "."))


class Numbering:
    def __init__(self, styles: Styles) -> None:
        chapters = [
            Level(_counters(level), style=styles.identifier(name)) for name, level in HEADING_LEVELS.items()
        ]
        self._lists: list[list[Level]] = [chapters]
        self._bullets: dict[str, ListPlace] = {}
        self._outline = _HEADINGS
        self._appendix = ""
        self._counts = [0] * _DEPTH

    @property
    def heading_places(self) -> dict[str, ListPlace]:
        return {name: ListPlace(_HEADINGS, level - 1) for name, level in HEADING_LEVELS.items()}

    def _add(self, levels: list[Level]) -> int:
        self._lists.append(levels)
        return len(self._lists)

    def reserve(self) -> int:
        """The number for a list that an own page defines."""
        return self._add([])

    def start_appendix(self, letter: str) -> None:
        """Its letter is plain text in the numbers: Word's Cyrillic count includes З."""
        self._appendix, self._counts = letter, [0] * _DEPTH
        levels = [Level(_counters(level).replace("%1", letter)) for level in range(1, _DEPTH + 1)]
        self._outline = self._add(levels)

    def heading(self, heading: t.Heading) -> ListPlace | None:
        """Count a numbered heading; None if Word would reach another number, as after a skipped level."""
        level = heading.level
        counts = [*self._counts[: level - 1], *(count + 1 for count in self._counts[level - 1 : level])]
        if (
            heading.number != ".".join([self._appendix or str(counts[0]), *map(str, counts[1:])])
            or 0 in counts[1:]
        ):
            return None
        self._counts = counts + [0] * (_DEPTH - level)
        levels = self._lists[self._outline - 1]
        counters = _counters(level).replace("%1", self._appendix or "%1")
        levels[level - 1] = levels[level - 1]._replace(
            text="" if is_dressed(heading) else counters + heading.suffix
        )
        return ListPlace(self._outline, level - 1)

    def items(self, markers: list[str]) -> list[ListPlace]:
        """A place for each marker. Where the count jumps, as from «ж)» to «и)», a new list takes over."""
        places: list[ListPlace] = []
        expected = None
        for marker in markers:
            level = _counted(marker)
            if level is None:
                if marker not in self._bullets:
                    self._bullets[marker] = ListPlace(self._add([Level(marker, "bullet")]))
                places.append(self._bullets[marker])
            else:
                places.append(places[-1] if level == expected else ListPlace(self._add([level])))
            expected = level and level._replace(start=level.start + 1)
        return places

    def xml(self, imports: Imports) -> Xml:
        own = {number: levels for number, levels in enumerate(self._lists, 1) if levels}
        described = [*map(definitions.list_definition, own, own.values()), *imports.list_definitions]
        return "".join([*described, *map(definitions.list_instance, own), *imports.list_instances])


def _counters(level: int) -> str:
    return ".".join(f"%{depth}" for depth in range(1, level + 1))


def _counted(marker: str) -> Level | None:
    """The list that starts with this marker, if Word can count it."""
    if not (found := _MARKER.fullmatch(marker)):
        return None
    opening, count, closing = found.groups()
    text = f"{opening}%1{closing}"
    if count.isdecimal():
        return Level(text, "decimal", int(count))
    for kind, letters in _ALPHABETS.items():
        if count in letters:
            return Level(text, kind, letters.index(count) + 1)
    return None
