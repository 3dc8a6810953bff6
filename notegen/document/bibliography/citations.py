"""Numbers the sources in order of first citation, and puts their list into the body."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.bibliography.description import describe
from notegen.document.bibliography.entry import Entry
from notegen.document.bibliography.sources import method_sources, project_sources, read_settings
from notegen.document.layout.model import Layout
from notegen.document.traversal import block_inlines, blocks_within
from notegen.messages import Message
from notegen.spelling import suggest

if TYPE_CHECKING:
    from notegen.project.loader import Project


def cite(body: list[t.Block], project: Project, layout: Layout, report: Report) -> list[t.Block]:
    """The body with its lists of sources; its citations are filled in place. Runs before numbering."""
    entries = project_sources(project, report)
    if any(label.name not in entries for citation in _citations(body) for label, _ in citation.sources):
        entries = {**method_sources(project, report), **entries}
    words, language = layout.language.words, layout.language.code
    if not read_settings(project, report).per_chapter:
        sources = _number(body, entries, "source", report)
        end = next((index for index, block in enumerate(body) if _is_appendix(block)), len(body))
        return [*body[:end], *_list(1, words["sources"], sources, language, report), *body[end:]]
    result: list[t.Block] = []
    for number, chapter in enumerate(_chapters(body), 1):
        sources = _number(chapter, entries, f"source-{number}", report)
        result += chapter + _list(2, words["chapter_sources"], sources, language, report)
    return result


def _is_appendix(block: t.Block) -> bool:
    return isinstance(block, t.Heading) and block.kind == "appendix"


def _chapters(body: list[t.Block]) -> list[list[t.Block]]:
    chapters: list[list[t.Block]] = []
    for block in body:
        if not chapters or (isinstance(block, t.Heading) and block.level == 1):
            chapters.append([])
        chapters[-1].append(block)
    return chapters


def _citations(blocks: Iterable[t.Block]) -> list[t.Citation]:
    inlines = (inline for block in blocks_within(blocks) for inline in block_inlines(block))
    return [inline for inline in inlines if isinstance(inline, t.Citation)]


def _number(
    blocks: list[t.Block], entries: Mapping[str, Entry], prefix: str, report: Report
) -> dict[str, Entry]:
    """Fills the citations, and gives the cited entries by anchor, in order."""
    numbers: dict[str, int] = {}
    for citation in _citations(blocks):
        cited: dict[tuple[int, str], t.Label] = {}
        for label, locator in citation.sources:
            if label.name in entries:
                number = numbers.setdefault(label.name, len(numbers) + 1)
                cited.setdefault((number, locator.lstrip(", ").rstrip()), label)
            else:
                hints = suggest(label.name, entries) or (Message("bibliography.add-source"),)
                report.error(Message("bibliography.unknown-source", key=label.name), label.span, *hints)
        citation.content = [t.Text("[")]
        for index, (number, locator) in enumerate(sorted(cited, key=lambda pair: pair[0]), 1):
            citation.content += [
                t.Reference(cited[number, locator], str(number), f"{prefix}-{number}", "source"),
                t.Text((locator and f", {locator}") + ("]" if index == len(cited) else "; ")),
            ]
    return {f"{prefix}-{number}": entries[key] for key, number in numbers.items()}


def _list(
    level: int, title: str, sources: Mapping[str, Entry], language: str, report: Report
) -> list[t.Block]:
    items = []
    for number, (anchor, entry) in enumerate(sources.items(), 1):
        if entry.kind != "typed" and "title" not in entry.fields and not entry.broken:
            report.error(Message("bibliography.no-title", key=entry.key), entry.span)
        paragraph = t.Paragraph(describe(entry, language), "source", span=entry.span)
        items.append(t.ListItem(f"{number}.", [paragraph], anchor=anchor))
    return [t.Heading(level, [t.Text(title)], "unnumbered"), t.ItemList("sources", items)] if items else []
