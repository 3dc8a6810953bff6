"""Numbers the headings, and lists them for the contents."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from msgspec import Struct, field
from msgspec.structs import replace

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.layout.model import Layout
from notegen.messages import Message

_FIRST_SUBCLAUSE_LEVEL = 3
_TYPED_NUMBER = re.compile(r"(\d+(?:\.\d+)*)\.?\s")


class _Branch(Struct):
    heading: t.Heading
    children: list[_Branch] = field(default_factory=list)


def number_headings(headings: list[t.Heading], referred: set[int], layout: Layout, report: Report) -> None:
    """`referred` holds the `id` of every heading that a reference names."""
    numberer = _Numberer(referred, layout, report)
    chapters = appendices = 0
    for branch in _outline(headings, report):
        heading = branch.heading
        if heading.kind == "appendix":
            appendices += 1
            letters = layout.language.letters
            numberer.number(
                branch, letters[appendices - 1] if appendices <= len(letters) else str(appendices)
            )
        elif heading.kind == "numbered":
            chapters += 1
            numberer.number(branch, str(chapters))
            if appendices:
                report.warn(Message("references.chapter-after-appendix"), heading.span)
        else:
            numberer.number(branch, "")


def _outline(headings: list[t.Heading], report: Report) -> list[_Branch]:
    """A heading that skips a level is raised to stand directly under the one above it."""
    roots: list[_Branch] = []
    path: list[tuple[int, _Branch]] = []
    for heading in headings:
        typed, branch = heading.level, _Branch(heading)
        while path and path[-1][0] >= typed:
            path.pop()
        siblings = path[-1][1].children if path else roots
        heading.level = len(path) + 1
        if heading.span and not siblings and typed > (path[-1][0] if path else 0) + 1:
            report.warn(Message("references.skipped-level", typed=typed, level=heading.level), heading.span)
        siblings.append(branch)
        path.append((typed, branch))
    return roots


class _Numberer(Struct):
    referred: set[int]
    layout: Layout
    report: Report

    def number(self, branch: _Branch, number: str) -> None:
        self._dress(branch.heading, number)
        numbered = self._numbered_children(branch) if number else []
        numbers = {id(child): f"{number}.{ordinal}" for ordinal, child in enumerate(numbered, 1)}
        for child in branch.children:
            self.number(child, numbers.get(id(child), ""))

    def _numbered_children(self, branch: _Branch) -> list[_Branch]:
        children = [child for child in branch.children if child.heading.kind == "numbered"]
        if self.layout.number_lone_subclause or len(children) != 1:
            return children
        lone = children[0]
        is_needed = id(lone.heading) in self.referred or self._numbered_children(lone)
        return children if lone.heading.level < _FIRST_SUBCLAUSE_LEVEL or is_needed else []

    def _dress(self, heading: t.Heading, number: str) -> None:
        self._check_typed_number(heading, number)
        heading.number = number
        heading.kind = heading.kind if number else "unnumbered"
        is_special = heading.level == 1 and heading.kind != "numbered"
        heading.style = f"heading-{heading.kind if is_special else heading.level}"
        if number:
            name = "appendix" if is_special else "chapter" if heading.level == 1 else "section"
            pattern = self.layout.patterns[name]
            heading.prefix, heading.suffix, heading.stacked = pattern.prefix, pattern.suffix, pattern.stacked

    def _check_typed_number(self, heading: t.Heading, number: str) -> None:
        first = heading.content[0] if heading.content else None
        typed = _TYPED_NUMBER.match(first.text) if isinstance(first, t.Text) else None
        if heading.kind == "appendix":
            if heading.number not in ("", number):
                message = Message("references.other-letter", typed=heading.number, letter=number)
                self.report.warn(message, heading.span)
        elif typed and number and typed[1].count(".") == number.count("."):
            self.report.warn(Message("references.typed-number", typed=typed[1]), heading.span)


def contents_entries(blocks: Iterable[t.Block], depth: int) -> list[t.ContentsEntry]:
    """For headings that are already numbered."""
    entries = []
    for block in blocks:
        if isinstance(block, t.Heading) and block.listed and block.level <= depth:
            number = block.prefix + block.number + block.suffix if block.number else ""
            opening = [t.Text(f"{number} " if block.content else number)] if number else []
            entries.append(t.ContentsEntry(block.level, [*opening, *_as_entry(block.content)], block.anchor))
    return entries


def _as_entry(content: list[t.Inline]) -> Iterator[t.Inline]:
    """An entry is one link on one line, so it holds no link, line break or footnote of its own."""
    for inline in content:
        match inline:
            case t.Styled():
                yield replace(inline, content=list(_as_entry(inline.content)))
            case t.Link() | t.Citation():
                yield from _as_entry(inline.content)
            case t.Text() | t.Reference():
                yield t.Text(inline.text)
            case t.LineBreak():
                yield t.Text(" ")
            case t.Code() | t.InlineMath() | t.PageCount():
                yield inline
