"""Gives the body's headings, formulas and captions their numbers and anchors, and fills its references."""

import re
from collections import Counter

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.layout.model import Layout
from notegen.document.outline import contents_entries, number_headings
from notegen.document.references import Target, Targets, bind, fill, full_name, resolve, target_of
from notegen.document.traversal import blocks_within
from notegen.messages import Message

__all__ = ["Targets", "contents_entries", "number", "resolve"]

_ANCHOR_PREFIXES = {"equation": "eq", "figure": "fig", "table": "tbl", "listing": "lst"}
_READABLE_ANCHOR = re.compile(r"[a-z][a-z0-9-]{0,30}")


def number(body: list[t.Block], layout: Layout, report: Report) -> Targets:
    blocks = list(blocks_within(body))
    everything = [target for position, block in enumerate(blocks) if (target := target_of(block, position))]
    targets = Targets(everything, report)
    bindings = bind(blocks, targets, report, in_body=True)
    referred = {id(target.node) for _, target in bindings}
    numbered = [target for target in everything if _takes_number(target, referred, layout)]
    _anchor(numbered)
    number_headings([block for block in blocks if isinstance(block, t.Heading)], referred, layout, report)
    _count(numbered, layout, report)
    fill(blocks, bindings, report)
    return targets


def _takes_number(target: Target, referred: set[int], layout: Layout) -> bool:
    if not isinstance(target.node, t.Equation):
        return True
    return target.node.numbered and (layout.numbered_formulas == "all" or id(target.node) in referred)


def _anchor(targets: list[Target]) -> None:
    """After the author's label where its letters allow, so that the LaTeX source reads well."""
    taken: set[str] = set()
    counts: Counter[str] = Counter()
    for target in targets:
        prefix, label = _ANCHOR_PREFIXES.get(target.kind, "sec"), target.node.label
        counts[prefix] += 1
        name = full_name(label.name, label.scope).partition(":")[2] if label else ""
        name = re.sub(r"[._:]", "-", name.lower())
        if not _READABLE_ANCHOR.fullmatch(name) or f"{prefix}-{name}" in taken:
            name = str(counts[prefix])
        target.node.anchor = f"{prefix}-{name}"
        taken.add(target.node.anchor)


def _count(targets: list[Target], layout: Layout, report: Report) -> None:
    """Whatever is in no numbered part, such as a table of the introduction, is counted through the note."""
    counts: Counter[tuple[str, str]] = Counter()
    part = part_anchor = ""
    for target in targets:
        node = target.node
        if isinstance(node, t.Heading):
            if node.level == 1:
                is_part = node.kind == "appendix" or (
                    node.kind == "numbered" and layout.numbering == "chapter"
                )
                part, part_anchor = (node.number, node.anchor) if is_part else ("", "")
            continue
        counts[target.kind, part_anchor] += 1
        node.number = t.Numbering(counts[target.kind, part_anchor], part, part_anchor)
        if isinstance(node, t.Caption):
            pattern = layout.patterns[target.kind]
            node.prefix, node.stacked = pattern.prefix, pattern.stacked
            node.separator = pattern.suffix if node.content else ""
            _check_typed_number(node, report)


def _check_typed_number(caption: t.Caption, report: Report) -> None:
    first, word = caption.content[0] if caption.content else None, caption.prefix.strip()[:3]
    pattern = rf"{re.escape(word)}\w*\.?\s*(?:\w\.)?\d[\d.]*(?=\s*(?:[–—-]|$)|(?<=\.)\s)"
    if word and isinstance(first, t.Text) and (typed := re.match(pattern, first.text, re.IGNORECASE)):
        report.warn(Message("references.typed-number", typed=typed.group()), caption.span)
