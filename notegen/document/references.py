"""Finds what each reference names, and writes its number in."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Literal, TypeAlias, TypeGuard

from msgspec import Struct

from notegen.diagnostics import Report, Span
from notegen.document import tree as t
from notegen.document.traversal import block_inlines, blocks_within, runs_of_text
from notegen.messages import Message
from notegen.spelling import suggest

Numbered: TypeAlias = t.Heading | t.Equation | t.Caption
Kind: TypeAlias = Literal["heading", "appendix", "equation", "figure", "table", "listing"]

COUNT = "count:"
_GENERATED = ":@"
# Each search for the nearest label reads them all.
_MOST_SEARCHES = 100
_BETWEEN_REFERENCES = re.compile(r"[\s,;–—-]*")


class Target(Struct, frozen=True, eq=False):
    node: Numbered
    kind: Kind
    position: int
    """Of its block, among all the blocks of the body."""

    @property
    def number(self) -> str:
        number = self.node.number
        return number.text if isinstance(number, t.Numbering) else number or ""


def target_of(block: t.Block, position: int) -> Target | None:
    match block:
        case t.Heading():
            return Target(block, "appendix" if block.kind == "appendix" else "heading", position)
        case t.Equation():
            return Target(block, "equation", position)
        case t.Figure(caption=t.Caption() as caption):
            return Target(caption, "figure", position)
        case t.Table(caption=t.Caption() as caption):
            return Target(caption, "table", position)
        case t.Listing(caption=t.Caption() as caption):
            return Target(caption, "listing", position)
    return None


def full_name(name: str, scope: tuple[str, ...]) -> str:
    """`fig:diagram` under the alias `lever` is `fig:lever.diagram`."""
    kind, colon, rest = name.partition(":")
    return kind + colon + ".".join((*scope, rest))


class Targets:
    """Everything that has a label. A label that was run several times has as many instances."""

    def __init__(self, targets: Iterable[Target], report: Report) -> None:
        self._instances: dict[str, list[Target]] = {}
        places: dict[str, Span | None] = {}
        for target in targets:
            if (label := target.node.label) is None:
                continue
            name = full_name(label.name, label.scope)
            self._instances.setdefault(name, []).append(target)
            if str(first := places.setdefault(name, label.span)) != str(label.span):
                report.error(Message("references.repeated", name=label.name, place=str(first)), label.span)

    def instances(self, label: t.Label) -> list[Target]:
        """Looks in the label's own scope, then outward."""
        for depth in range(len(label.scope), -1, -1):
            if found := self._instances.get(full_name(label.name, label.scope[:depth])):
                return found
        return []

    def hints(self, label: t.Label) -> tuple[Message, ...]:
        names = [name for name in self._instances if _GENERATED not in name]
        for depth in range(len(label.scope), 0, -1):
            inside = f":{'.'.join(label.scope[:depth])}."
            names = [name.replace(inside, ":") for name in names]
        kind, _, wanted = label.name.partition(":")
        # Most often the name is right, and the kind or the method's alias is not.
        for name in names:
            if name.endswith((f":{wanted}", f".{wanted}")):
                return (Message("common.nearest", name=f"@{name}"),)
        alike = [name for name in names if name.startswith(f"{kind}:")] or names
        return suggest(f"@{label.name}", (f"@{name}" for name in alike))


Binding: TypeAlias = tuple[t.Reference, Target]


def bind(blocks: list[t.Block], targets: Targets, report: Report, *, in_body: bool) -> list[Binding]:
    """Pairs the references with their targets. `blocks` is flat: nested blocks are listed too."""
    runs: dict[object, list[tuple[int, t.Reference]]] = defaultdict(list)
    for position, block in enumerate(blocks):
        for inline in block_inlines(block):
            if isinstance(inline, t.Reference) and inline.kind != "source" and not is_count(inline):
                label = inline.label
                runs[label.name, label.scope, str(label.span)].append((position if in_body else 0, inline))
    bindings: list[Binding] = []
    unknown = 0
    for references in runs.values():
        label = references[0][1].label
        instances = targets.instances(label)
        if not instances:
            unknown += 1
            nearest = targets.hints(label) if unknown <= _MOST_SEARCHES else ()
            hints = nearest or (Message("references.add-label", name=label.name),)
            report.error(Message("references.unknown", name=label.name), label.span, *hints)
        elif in_body and len(instances) == len(references):
            # Run as often as its label, a reference means its own pass, though the last one's may be closer.
            bindings += zip((reference for _, reference in references), instances, strict=True)
        else:
            bindings += [(reference, _nearest(instances, position)) for position, reference in references]
    return bindings


def _nearest(instances: list[Target], position: int) -> Target:
    """Of two as near, the later one: figures and tables follow their mention."""
    after = bisect_left(instances, position, key=lambda target: target.position)
    around = reversed(instances[max(after - 1, 0) : after + 1])
    return min(around, key=lambda target: abs(target.position - position))


def fill(blocks: list[t.Block], bindings: list[Binding], report: Report) -> None:
    for reference, target in bindings:
        reference.text, reference.anchor, reference.kind = target.number, target.node.anchor, target.kind
        if not target.number:
            is_optional = isinstance(target.node, t.Equation) and target.node.numbered
            key = "references.only-in-front" if is_optional else "references.unnumbered"
            report.error(Message(key, name=reference.label.name), reference.label.span)
    for block in blocks:
        for content in runs_of_text(block):
            if any(map(_is_to_equation, content)):
                content[:] = _bracketed(content)


def resolve(blocks: Iterable[t.Block], targets: Targets, report: Report) -> None:
    """Fills the references of blocks outside the body, such as the abstract."""
    flat = list(blocks_within(blocks))
    fill(flat, bind(flat, targets, report, in_body=False), report)


def is_count(inline: t.Inline) -> TypeGuard[t.Reference]:
    return isinstance(inline, t.Reference) and inline.label.name.startswith(COUNT)


def _is_to_equation(inline: t.Inline) -> bool:
    return isinstance(inline, t.Reference) and inline.kind == "equation"


def _bracketed(content: list[t.Inline]) -> Iterator[t.Inline]:
    for index, inline in enumerate(content):
        if _is_to_equation(inline) and not (
            _text_beside(content, range(index - 1, -1, -1)).endswith("(")
            and _text_beside(content, range(index + 1, len(content))).startswith(")")
        ):
            yield from (t.Text("("), inline, t.Text(")"))
        else:
            yield inline


def _text_beside(content: list[t.Inline], indices: range) -> str:
    """The first text on one side, past the other references of a series such as `(2.1, 2.3)`."""
    for index in indices:
        inline = content[index]
        if isinstance(inline, t.Text) and not _BETWEEN_REFERENCES.fullmatch(inline.text):
            return inline.text
        if not isinstance(inline, t.Text | t.Reference):
            break
    return ""
