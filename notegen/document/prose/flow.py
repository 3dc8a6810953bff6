"""Walks a run of Markdown blocks and hands each to the reader of its kind."""

from __future__ import annotations

from collections.abc import Sequence

from markdown_it.tree import SyntaxTreeNode
from msgspec import Struct
from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.prose import notes
from notegen.document.prose.headings import read_heading
from notegen.document.prose.listings import read_listing
from notegen.document.prose.lists import read_lists
from notegen.document.prose.paragraphs import add_paragraph, join_up
from notegen.document.prose.reading import Reading
from notegen.document.prose.tables import is_caption, read_pipe_table
from notegen.messages import Message
from notegen.project.markdown.nodes import fence_of, grid_of, span_of

_DEEPEST_LIST = 3
_DEEPEST_QUOTE = 3


class Flow(Struct, frozen=True):
    reading: Reading
    style: str = "body"
    lists: int = 0
    """How many lists are open around these blocks; `quotes` counts quotes and notes."""
    quotes: int = 0

    def blocks(self, nodes: Sequence[SyntaxTreeNode]) -> list[t.Block]:
        blocks: list[t.Block] = []
        in_a_row: list[notes.Note] = []
        captions = _captions(nodes)
        caption_lines = set(captions.values())
        for node in nodes:
            self._weigh(node)
            if node in caption_lines:
                continue
            quoted = self._quoted(node) if node.type in ("blockquote", "container_division") else []
            if quoted and (node.type != "blockquote" or notes.opening_of(quoted[0], self.reading)):
                in_a_row += notes.split_notes(quoted, self.reading)
                continue
            blocks += [*notes.worded(in_a_row, self.reading), *quoted]
            in_a_row = []
            self._add(blocks, node, captions.get(node))
        blocks += notes.worded(in_a_row, self.reading)
        join_up(blocks)
        return blocks

    def _weigh(self, node: SyntaxTreeNode) -> None:
        volume, span = self.reading.volume, span_of(node)
        volume.add("pieces", 1, span)
        volume.add("characters", span.end - span.start, span)
        if node.type == "table":
            grid = grid_of(node)
            volume.add("cells", len(grid.rows) * len(grid.ruler), span)
            volume.add("characters", sum(len(cell.typed.text) for row in grid.rows for cell in row), span)
        elif node.type in ("fence", "code_block"):
            volume.add("pieces", len(fence_of(node).lines), span)
            volume.add("characters", sum(map(len, fence_of(node).lines)), span)

    def _add(self, blocks: list[t.Block], node: SyntaxTreeNode, caption: SyntaxTreeNode | None) -> None:
        match node.type:
            case "paragraph":
                add_paragraph(blocks, node, self.style, self.reading)
            case "heading" if self.lists or self.quotes:
                self.reading.report.error(Message("markdown.nested-heading"), span_of(node))
            case "heading":
                blocks.append(read_heading(node, self.reading))
            case "bullet_list" | "ordered_list":
                blocks += self._lists(node)
            case "table":
                blocks.append(read_pipe_table(node, caption, self.reading))
            case "fence" | "code_block":
                blocks.append(read_listing(node, self.reading))

    def _lists(self, node: SyntaxTreeNode) -> list[t.Block]:
        if self.lists == _DEEPEST_LIST:
            self.reading.report.error(Message("markdown.too-deep", levels=_DEEPEST_LIST), span_of(node[0]))
            return []
        inner = replace(self, style=f"list-{self.lists + 1}", lists=self.lists + 1)
        return read_lists(node, inner.style, self.reading.layout.language.letters, inner._item)

    def _item(self, item: SyntaxTreeNode) -> list[t.Block]:
        blocks = self.blocks(item.children)
        for block in blocks:
            if isinstance(block, t.Figure | t.Table) and block.sheet in ("turned", "a3"):
                self.reading.report.error(Message("markdown.sheet-in-list"), block.span)
        return blocks

    def _quoted(self, node: SyntaxTreeNode) -> list[t.Block]:
        report = self.reading.report
        if self.quotes == _DEEPEST_QUOTE:
            report.error(Message("markdown.too-deep", levels=_DEEPEST_QUOTE), span_of(node))
            return []
        if node.type != "blockquote":
            fence = fence_of(node)
            if fence.info.text.strip("{.}: ").casefold() not in (
                "note",
                self.reading.words["note"].casefold(),
            ):
                report.error(Message("markdown.unknown-division"), span_of(node))
                return []
            if not fence.closed:
                report.error(Message("markdown.unclosed-block", fence=node.markup), span_of(node))
                return []
        return replace(self, style="quote", quotes=self.quotes + 1).blocks(node.children)


def _captions(nodes: Sequence[SyntaxTreeNode]) -> dict[SyntaxTreeNode, SyntaxTreeNode]:
    """Each table’s caption line. One between two tables goes to the upper, unless it touches the lower."""
    captions: dict[SyntaxTreeNode, SyntaxTreeNode] = {}
    for above, line, below in zip((None, *nodes), nodes, (*nodes[1:], None), strict=False):
        if not is_caption(line):
            continue
        tables = [node for node in (above, below) if node and node.type == "table" and node not in captions]
        if len(tables) == 2 and _touch(line, tables[1]) and not _touch(tables[0], line):
            tables.reverse()
        if tables:
            captions[tables[0]] = line
    return captions


def _touch(upper: SyntaxTreeNode, lower: SyntaxTreeNode) -> bool:
    return bool(upper.map and lower.map and upper.map[1] == lower.map[0])
