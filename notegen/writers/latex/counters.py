"""Follows the counters and settings of the class, so that the source says only what is out of the usual."""

from collections import Counter

from notegen.diagnostics import Problem, Report
from notegen.document import tree as t
from notegen.document.layout.languages import load_language
from notegen.document.traversal import document_blocks
from notegen.writers.latex.syntax import Tex, command, escape


class Settings:
    """The first value of a setting goes into the layout file; a later change stands where it happens."""

    def __init__(self) -> None:
        self.initial: dict[str, Tex] = {}
        self._current: dict[str, Tex] = {}

    def require(self, key: str, definition: Tex) -> list[Tex]:
        self.initial.setdefault(key, definition)
        changed = self._current.get(key, definition) != definition
        self._current[key] = definition
        return [definition] if changed else []


class Counters:
    """Steps a counter, and returns what must precede the command for it to give the tree's number."""

    def __init__(self, document: t.Document, settings: Settings) -> None:
        self.letters = _alphabet(document.language)
        self._by_chapter = _is_numbered_by_chapter(document)
        self._chapters = self._appendices = 0
        self._chapter = "0"
        self._subheadings = [0, 0, 0]
        self._part = ""
        self._through: Counter[str] = Counter()
        self._counts = self._through
        settings.require(
            "alphabet", command("alphabet", *map(",".join, (self.letters, self.letters.lower())))
        )
        if self._by_chapter:
            settings.require("numbering", r"\numberbychapter")

    def letter(self, ordinal: int) -> str:
        return self.letters[ordinal - 1] if ordinal <= len(self.letters) else str(ordinal)

    def heading(self, heading: t.Heading) -> list[Tex]:
        if heading.level == 1:
            return self._top_heading(heading)
        if not heading.number:
            return []
        depth = min(heading.level - 1, len(self._subheadings))
        own = [*self._subheadings[: depth - 1], self._subheadings[depth - 1] + 1]
        self._subheadings = [*own, 0, 0][:3]
        return _forced(".".join([self._chapter, *map(str, own)]), heading.number)

    def _top_heading(self, heading: t.Heading) -> list[Tex]:
        if not heading.number:
            self._start_part("")
            return []
        if heading.kind == "appendix":
            self._appendices += 1
            expected = self.letter(self._appendices)
        else:
            self._chapters += 1
            expected = str(self._chapters)
        self._chapter, self._subheadings = heading.number, [0, 0, 0]
        self._start_part(heading.number if heading.kind == "appendix" or self._by_chapter else "")
        return _forced(expected, heading.number)

    def _start_part(self, part: str) -> None:
        self._part, self._counts = part, Counter() if part else self._through

    def item(self, kind: str, number: t.Numbering) -> list[Tex]:
        """`kind` is the counter: equation, figure, table or listing."""
        self._counts[kind] += 1
        return _forced(t.Numbering(self._counts[kind], self._part).text, number.text)


def _forced(expected: str, number: str) -> list[Tex]:
    return [] if expected == number else [command("nextnumber", escape(number))]


def _alphabet(language: str) -> str:
    """A project's own language has none here, and its letters are then written out."""
    try:
        return load_language(language, (), None, Report()).letters
    except Problem:
        return ""


def _is_numbered_by_chapter(document: t.Document) -> bool:
    """As the first numbered thing in a chapter is; a note that has none takes the usual way."""
    in_chapter = False
    for block in document_blocks(document):
        if isinstance(block, t.Heading) and block.level == 1:
            in_chapter = block.kind == "numbered" and bool(block.number)
        target = block.caption if isinstance(block, t.Figure | t.Table | t.Listing) else block
        if in_chapter and isinstance(target, t.Caption | t.Equation) and target.number:
            return bool(target.number.part)
    return True
