"""YAML as a tree of text with source positions. No scalar is converted: `no` and `1.10` stay as typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, TypeAlias

from msgspec import Struct
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from notegen.diagnostics import NoteError, Report, Span, error
from notegen.messages import Message
from notegen.project import limits
from notegen.project.model import Field
from notegen.project.yaml_text import protect, restore
from notegen.spelling import suggest

# «Насос #3» and «корпус # 2» are text; a comment is set off by more space, or starts with a space and a word.
_CUT = re.compile(r" (?P<sign>#)(?:[^\s#]| \d)")
_CUT_NUMBER = re.compile(r":? (?P<sign>#)\d")
_NO_SPACE = re.compile(r"\s*[^\s:]+:[^\s/\\]")
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class YamlList(Struct, frozen=True):
    items: tuple[YamlNode, ...]
    span: Span


class YamlMap(Struct, frozen=True):
    entries: tuple[tuple[Field, YamlNode], ...]
    """Keys and values, in the order typed."""
    span: Span

    def get(self, key: str) -> YamlNode | None:
        return next((value for name, value in self.entries if name.text == key), None)


YamlNode: TypeAlias = Field | YamlList | YamlMap


def is_blank(node: YamlNode) -> bool:
    """Whether nothing at all follows the key; `""` is a value."""
    return isinstance(node, Field) and not node.text and node.span.start == node.span.end


def read_yaml(span: Span, report: Report) -> YamlNode:
    """Raises `NoteError` on broken syntax; a repeated key or a split number only goes to the report.

    A text with no content is an empty map.
    """
    if len(span.text) > limits.YAML_CHARACTERS:
        raise error(Message("project.yaml-too-large"), span.part(0, 1))
    try:
        return _Reader(span, report).document()
    except YAMLError as failure:
        raise _syntax_error(failure, span) from None
    except (ValueError, OverflowError, AssertionError):
        # How the parser answers an impossible `\U` escape or `%YAML` version.
        raise error(Message("project.yaml-syntax"), span.part(0, 1)) from None


def _syntax_error(failure: YAMLError, span: Span) -> NoteError:
    if not isinstance(failure, MarkedYAMLError):
        position = getattr(failure, "position", 0)
        return error(Message("project.yaml-syntax"), span.part(position, position + 1))
    problem, context = failure.problem or "", failure.context or ""
    mark, message = failure.problem_mark, Message("project.yaml-syntax")
    if "escape" in problem:
        message = Message("project.yaml-escape")
    elif "quoted scalar" in context:
        mark, message = failure.context_mark, Message("project.yaml-quote")
    elif "flow" in context:
        mark, message = failure.context_mark or mark, Message("project.yaml-bracket")
    elif "simple key" in context:
        mark, message = failure.context_mark, Message("project.yaml-no-colon")
    elif "mapping values" in problem:
        message = Message("project.yaml-colon")
        above = span.text[: mark.index].rpartition("\n")[0]
        if _NO_SPACE.match(line := above.rpartition("\n")[2]):
            return error(Message("project.yaml-no-colon"), span.part(len(above) - len(line), len(above)))
    elif "block" in context:
        message = Message("project.yaml-indent")
    index = min(mark.index if mark else 0, max(0, len(span.text.rstrip()) - 1))
    return error(message, span.part(index, index + 1))


class _Reader:
    def __init__(self, span: Span, report: Report) -> None:
        self.span = span
        self.report = report
        self.events: Iterator[Any] = YAML(typ="safe", pure=True).parse(protect(span))
        self.anchors: dict[str, tuple[YamlNode, int]] = {}
        self.count = 0

    def document(self) -> YamlNode:
        root: YamlNode = YamlMap((), self.span.part(0, 0))
        for event in self.events:
            if isinstance(event, events.NodeEvent) and not is_blank(node := self._node(event, 0)):
                if self.count and root.span.end > root.span.start:
                    raise error(Message("project.yaml-documents"), node.span)
                root = node
        return root

    def _place(self, event: Any) -> Span:
        return self.span.part(event.start_mark.index, event.end_mark.index)

    def _node(self, event: Any, depth: int) -> YamlNode:
        if depth > limits.YAML_DEPTH:
            raise error(Message("project.yaml-too-deep", limit=limits.YAML_DEPTH), self._place(event))
        before = self.count
        node: YamlNode
        if isinstance(event, events.AliasEvent):
            node = self._alias(event, depth)
        elif isinstance(event, events.ScalarEvent):
            node = self._scalar(event)
        else:
            node = self._collection(event, depth)
        self.count += 1
        if self.count > limits.YAML_NODES:
            raise error(Message("project.yaml-too-large"), self._place(event))
        if event.anchor and not isinstance(event, events.AliasEvent):
            self.anchors[event.anchor] = node, self.count - before
        return node

    def _alias(self, event: Any, depth: int) -> YamlNode:
        if event.anchor not in self.anchors:
            message = Message("project.yaml-alias", name=restore(event.anchor))
            raise error(message, self._place(event), *suggest(event.anchor, self.anchors))
        node, size = self.anchors[event.anchor]
        self.count += size
        if depth + _height(node) > limits.YAML_DEPTH:
            raise error(Message("project.yaml-too-deep", limit=limits.YAML_DEPTH), self._place(event))
        return node

    def _scalar(self, event: Any) -> Field:
        text, place = restore(event.value), self._place(event)
        if _UNWRITABLE.search(text) or (event.style == '"' and "\t" in text):
            raise error(Message("project.yaml-escape"), place)
        if event.style in ("'", '"') and text:
            return Field(text, place.part(1, len(place.text) - 1) if place.text[0] in "'\"" else place)
        if event.style in ("|", ">"):
            body = place.text.partition("\n")[2].lstrip()
            return Field(text.rstrip("\n"), place.part(len(place.text) - len(body), len(place.text.rstrip())))
        if not event.style and text:
            self._warn_if_cut(text, place, _CUT_NUMBER if text[0].isdigit() else _CUT)
        return Field(text, place)

    def _warn_if_cut(self, text: str, place: Span, pattern: re.Pattern[str]) -> None:
        if cut := pattern.match(place.source.text, place.end):
            self.report.warn(Message("project.yaml-cut", text=text), Span(place.source, *cut.span("sign")))

    def _collection(self, start: Any, depth: int) -> YamlNode:
        children: list[YamlNode] = []
        last = place = self._place(start)
        while not isinstance(event := next(self.events), events.CollectionEndEvent):
            children.append(self._node(event, depth + 1))
            if not is_blank(children[-1]) and children[-1].span.end > last.end:
                last = children[-1].span
        place = place.to(self._place(event) if start.flow_style else last)
        if start.flow_style:
            children = self._without_split_numbers(
                children, in_map=isinstance(start, events.MappingStartEvent)
            )
        if isinstance(start, events.SequenceStartEvent):
            return YamlList(tuple(children), place)
        return YamlMap(self._entries(children), place)

    def _without_split_numbers(self, children: list[YamlNode], *, in_map: bool) -> list[YamlNode]:
        """Reports `4,2` inside brackets, and joins it so that no second error follows from it."""
        kept: list[YamlNode] = []
        rest = iter(children)
        for child in rest:
            if kept and isinstance(child, Field) and isinstance(before := kept[-1], Field):
                joined = before.span.to(child.span)
                gap = joined.source.text[before.span.end : child.span.start]
                if gap == "," and before.text[-1:].isdigit() and child.text[:1].isdigit():
                    self.report.error(Message("project.yaml-comma", text=joined.text), joined)
                    if not in_map or len(kept) % 2 == 0:
                        kept[-1] = Field(joined.text, joined)
                        if in_map:
                            next(rest)
                        continue
            kept.append(child)
        return kept

    def _entries(self, children: list[YamlNode]) -> tuple[tuple[Field, YamlNode], ...]:
        entries: dict[str, tuple[Field, YamlNode]] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Field) or not key.text:
                self.report.error(Message("project.yaml-key"), key.span)
            elif key.text in entries:
                line = entries[key.text][0].span.line
                self.report.error(Message("project.repeated-key", name=key.text, line=line), key.span)
            else:
                entries[key.text] = key, self._blank_after(key) if is_blank(value) else value
        return tuple(entries.values())

    def _blank_after(self, key: Field) -> Field:
        """The parser puts an absent value at the next token, which may be lines below."""
        self._warn_if_cut(f"{key.text}:", key.span, _CUT_NUMBER)
        return Field("", Span(key.span.source, key.span.end, key.span.end))


def _height(node: YamlNode) -> int:
    if isinstance(node, Field):
        return 0
    children = node.items if isinstance(node, YamlList) else [value for _, value in node.entries]
    return 1 + max(map(_height, children), default=0)
