"""Rules on what must be referred to, and on the sources."""

from collections.abc import Iterator

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.bibliography import Entry, project_sources
from notegen.document.inspection.subject import Finding, Subject
from notegen.document.traversal import block_inlines
from notegen.messages import Message

_NEEDED = {
    "book": ("year", "pages"),
    "article": ("year", "pages"),
    "conference": ("year", "pages"),
    "chapter": ("year", "pages"),
    "dissertation": ("year", "pages"),
    "web": ("url", "urldate"),
}


def _first_mentions(subject: Subject) -> dict[str, float]:
    """For each anchor, the place of the first block that refers to it; the fraction orders within a block."""
    first: dict[str, float] = {}
    for place, block in enumerate(subject.blocks()):
        for earlier, inline in enumerate(block_inlines(block)):
            if isinstance(inline, t.Reference):
                first.setdefault(inline.anchor, place + earlier / (earlier + 1))
    return first


def mentioned_first(subject: Subject) -> Iterator[Finding]:
    first, in_appendix = _first_mentions(subject), False
    appendix_of = _appendix_anchors(subject)
    for place, block in enumerate(subject.blocks()):
        if isinstance(block, t.Heading) and block.level == 1:
            in_appendix = block.kind == "appendix"
            if in_appendix and _appendix_mention(block, first, appendix_of) >= place:
                yield Message("inspection.appendix-unmentioned", number=block.number), block.span
        # What stands in an appendix is covered by the reference to the appendix.
        caption = (
            block.caption if isinstance(block, t.Figure | t.Table | t.Listing) and not in_appendix else None
        )
        if caption and caption.number and first.get(caption.anchor, place) >= place:
            key = "inspection.mentioned-late" if caption.anchor in first else "inspection.unmentioned"
            yield Message(key, name=caption.prefix + caption.number.text), caption.span


def _appendix_anchors(subject: Subject) -> dict[str, list[str]]:
    """For each appendix, its own anchor and those of everything in it."""
    anchors: dict[str, list[str]] = {}
    current: list[str] = []
    for block in subject.body:
        if isinstance(block, t.Heading) and block.level == 1:
            current = anchors.setdefault(block.anchor, []) if block.kind == "appendix" else []
        if isinstance(block, t.Heading | t.Equation):
            current.append(block.anchor)
        elif isinstance(block, t.Figure | t.Table | t.Listing) and block.caption:
            current.append(block.caption.anchor)
    return anchors


def _appendix_mention(heading: t.Heading, first: dict[str, float], anchors: dict[str, list[str]]) -> float:
    return min((first[anchor] for anchor in anchors[heading.anchor] if anchor in first), default=float("inf"))


def appendix_order(subject: Subject) -> Iterator[Finding]:
    first, anchors = _first_mentions(subject), _appendix_anchors(subject)
    latest: tuple[float, str] = (-1, "")
    for place, block in enumerate(subject.blocks()):
        if isinstance(block, t.Heading) and block.kind == "appendix":
            mention = _appendix_mention(block, first, anchors)
            if mention < latest[0]:
                yield Message("inspection.appendix-order", number=block.number, other=latest[1]), block.span
            elif mention < place:
                latest = (mention, block.number)


def _cited(subject: Subject) -> set[str]:
    citations = (
        node for block in subject.blocks() for node in block_inlines(block) if isinstance(node, t.Citation)
    )
    return {label.name.casefold() for citation in citations for label, _ in citation.sources}


def _sources(subject: Subject) -> list[Entry]:
    return list(project_sources(subject.project, Report()).values())


def uncited(subject: Subject) -> Iterator[Finding]:
    cited = _cited(subject)
    for entry in _sources(subject):
        if entry.key.casefold() not in cited:
            yield Message("inspection.uncited", key=entry.key), entry.span


def source_fields(subject: Subject) -> Iterator[Finding]:
    cited = _cited(subject)
    for entry in _sources(subject):
        present = {"pages" if name == "pagetotal" else name for name in entry.fields}
        # An article that has a DOI may have no page numbers at all.
        present |= {"pages"} if "doi" in present else set()
        missing = [name for name in _NEEDED.get(entry.kind, ()) if name not in present]
        if missing and entry.key.casefold() in cited:
            yield Message("inspection.source-fields", key=entry.key, fields=", ".join(missing)), entry.span
