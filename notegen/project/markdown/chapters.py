"""Cuts a Markdown file into prose and calc blocks."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import groupby

from markdown_it.tree import SyntaxTreeNode

from notegen.diagnostics import Diagnostic, Report, Source, Span
from notegen.messages import Message
from notegen.project.markdown.blocks import parse_blocks
from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.nodes import fence_of, span_of
from notegen.project.model import CalcBlock, Chapter, Field, Prose

_FRONT_MATTER = re.compile(r"---[ \t]*\n(?![ \t]*\n)(.*?)^(?:---|\.\.\.)[ \t]*$", re.DOTALL | re.MULTILINE)
# «с» and «а» typed on the Ukrainian layout look the same as the Latin ones.
_CALC = r"[cс][aа]l[cс](?![\w-])[ \t]*"
_CALC_WORD = re.compile(_CALC, re.IGNORECASE)
_CALC_FENCE = re.compile(rf"\s*(?:```+|~~~+)[ \t]*{_CALC}", re.IGNORECASE)
_FOOTNOTE = "footnote_reference"


def read_chapter(source: Source, report: Report) -> Chapter:
    chapter, diagnostics = _read_once(source)
    report.add(diagnostics)
    return chapter


@lru_cache(maxsize=256)
def _read_once(source: Source) -> tuple[Chapter, tuple[Diagnostic, ...]]:
    """A live preview and a batch meet the same unchanged files again and again."""
    report = Report()
    return _read(source, report), tuple(report.diagnostics)


def _read(source: Source, report: Report) -> Chapter:
    front = _FRONT_MATTER.match(source.text)
    body = Span(source, front.end() if front else 0, len(source.text))
    nodes = parse_blocks(Excerpt.of(Field(body.text, body)))
    footnotes = _footnotes(nodes)
    _check_footnotes(nodes, footnotes, source, report)
    parts: list[Prose | CalcBlock] = []
    for is_calc, group in groupby(nodes, lambda node: node.type == "fence" and is_calc_fence(node)):
        if is_calc:
            parts += [block for node in group if (block := _calc_block(node, report))]
            continue
        prose = _prose(group, source, footnotes)
        parts += [prose] if prose.nodes else []
        for nested in (inner for node in prose.nodes for inner in node.walk() if is_calc_fence(inner)):
            report.error(Message("markdown.nested-calc"), span_of(nested))
    return Chapter(source, tuple(parts), Span(source, *front.span(1)) if front else None)


def read_prose(lines: Sequence[Field]) -> Prose:
    """The Markdown of one or more lines that need not be next to each other in their source."""
    nodes = parse_blocks(Excerpt.of_lines([Excerpt.of(line) for line in lines]))
    return _prose(nodes, lines[0].span.source, _footnotes(nodes))


def is_calc_fence(node: SyntaxTreeNode) -> bool:
    """Also true of one that is indented so far that it is no longer a fence."""
    if node.type == "code_block":
        return _CALC_FENCE.match(fence_of(node).lines[0]) is not None
    return node.type == "fence" and _CALC_WORD.match(fence_of(node).info.text) is not None


def _calc_block(node: SyntaxTreeNode, report: Report) -> CalcBlock | None:
    fence, opening = fence_of(node), span_of(node)
    # With its closing fence forgotten, a block runs on to that of the next one.
    if not fence.closed or any(line.lstrip().startswith(node.markup) for line in fence.lines):
        report.error(Message("markdown.unclosed-calc", fence=node.markup), opening)
        return None
    source, info = opening.source, fence.info
    start, end = source.line_starts[opening.line], source.line_starts[opening.line + len(fence.lines)]
    options = info.span.part(len(info.text) - len(_CALC_WORD.sub("", info.text, count=1)), len(info.text))
    return CalcBlock(Span(source, start, max(start, end - 1)), options)


def _prose(nodes: Iterable[SyntaxTreeNode], source: Source, footnotes: Mapping[str, SyntaxTreeNode]) -> Prose:
    printed = tuple(node for node in nodes if node.type != _FOOTNOTE)
    levels = tuple(int(node.tag[1:]) for node in printed if node.type == "heading")
    return Prose(printed, source, levels, footnotes)


def _definitions(nodes: Iterable[SyntaxTreeNode]) -> list[SyntaxTreeNode]:
    return [inner for node in nodes for inner in node.walk() if inner.type == _FOOTNOTE]


def _footnotes(nodes: Iterable[SyntaxTreeNode]) -> dict[str, SyntaxTreeNode]:
    return {node.meta["label"]: node for node in reversed(_definitions(nodes))}


def _check_footnotes(
    nodes: Iterable[SyntaxTreeNode], footnotes: Mapping[str, SyntaxTreeNode], source: Source, report: Report
) -> None:
    typed = Counter(re.findall(r"\[\^([^\s\[\]]++)\]", source.text))
    for node in _definitions(nodes):
        name = node.meta["label"]
        if footnotes[name] is not node:
            line = span_of(footnotes[name]).line
            report.error(Message("markdown.repeated-footnote", name=name, line=line), span_of(node))
        elif typed[name] == 1:
            report.warn(Message("markdown.unused-footnote", name=name), span_of(node))
