"""Rules on the note's parts and its title block."""

from collections.abc import Iterator
from itertools import pairwise

from notegen.document import tree as t
from notegen.document.inspection.subject import Finding, Subject, plain
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.yaml_reader import YamlList, YamlMap, YamlNode

_KEYWORDS = range(5, 16)


def elements(subject: Subject) -> Iterator[Finding]:
    note, words = subject.project.note, subject.layout.language.words
    parts = [block for block in subject.body if isinstance(block, t.Heading) and block.level == 1]
    chapters = [place for place, heading in enumerate(parts) if heading.kind == "numbered"]
    if note.abstract is None and note.annotation is None:
        yield Message("inspection.no-abstract"), None
    for key, must_precede in (("introduction", True), ("conclusions", False)):
        title = words[f"{key}_title"]
        place = next(
            (
                i
                for i, part in enumerate(parts)
                if title.casefold() in plain(part.content).casefold() and part.kind == "unnumbered"
            ),
            None,
        )
        if place is None:
            yield Message("inspection.no-element", title=title), None
        elif chapters and (place > chapters[0] if must_precede else place < chapters[-1]):
            yield Message("inspection.element-order", title=title), parts[place].span
    if not any(isinstance(block, t.ItemList) and block.kind == "sources" for block in subject.body):
        yield Message("inspection.no-sources"), None
    for before, after in pairwise(parts):
        if before.kind == "appendix" and after.kind != "appendix":
            yield Message("inspection.element-order", title=plain(after.content)), after.span


def stamp(subject: Subject) -> Iterator[Finding]:
    if not any(section.first_page.title_block for section in subject.document.sections):
        return
    note = subject.project.note
    if note.designation is None:
        yield Message("inspection.stamp-field", key="designation"), None
    for role in ("author", "checker"):
        if not (isinstance(note.people, YamlMap) and note.people.get(role)):
            yield (
                Message("inspection.stamp-field", key=f"people: {role}"),
                note.people.span if note.people else None,
            )


def keywords(subject: Subject) -> Iterator[Finding]:
    for node in (subject.project.note.abstract, subject.project.note.annotation):
        if node is None:
            continue
        lists = list(_keyword_lists(node))
        for found in lists or [node]:
            count = _count(found) if lists else 0
            if count not in _KEYWORDS:
                yield Message("inspection.keywords", count=count), found.span


def _keyword_lists(node: YamlNode) -> Iterator[YamlNode]:
    """A dissertation has one for each language."""
    for key, value in node.entries if isinstance(node, YamlMap) else ():
        if not key.text.startswith("keywords"):
            yield from _keyword_lists(value)
        elif isinstance(value, YamlMap):
            yield from (translated for _, translated in value.entries)
        else:
            yield value


def _count(node: YamlNode) -> int:
    if isinstance(node, YamlList):
        return sum(map(_count, node.items))
    return sum(bool(word.strip()) for word in node.text.split(",")) if isinstance(node, Field) else 0


def empty_sections(subject: Subject) -> Iterator[Finding]:
    for block, following in pairwise([*subject.body, None]):
        if isinstance(block, t.Heading) and (
            following is None or (isinstance(following, t.Heading) and following.level <= block.level)
        ):
            yield Message("inspection.empty-section"), block.span
