"""Walks over the document tree, in reading order."""

from collections.abc import Iterable, Iterator

from notegen.document import tree as t


def blocks_within(blocks: Iterable[t.Block]) -> Iterator[t.Block]:
    """Every block, each followed by those nested in it: list items and the paragraphs of table cells."""
    for block in blocks:
        yield block
        if isinstance(block, t.ItemList):
            for item in block.items:
                yield from blocks_within(item.blocks)
        elif isinstance(block, t.Table):
            for cells in (*block.head, *block.body):
                for cell in cells:
                    yield from cell.paragraphs


def document_blocks(document: t.Document) -> Iterator[t.Block]:
    return blocks_within(block for section in document.sections for block in section.blocks)


def own_content(block: t.Block) -> list[list[t.Inline]]:
    """The runs of inline content that a block holds itself, without those of nested blocks."""
    match block:
        case t.Paragraph() | t.Heading():
            return [block.content]
        case t.Legend():
            return block.items
        case t.Figure():
            return [block.legend, block.caption.content] if block.caption else [block.legend]
        case t.Table() | t.Listing():
            return [block.caption.content] if block.caption else []
        case t.Contents():
            return [entry.content for entry in block.entries]
    return []


def inlines_within(content: Iterable[t.Inline]) -> Iterator[t.Inline]:
    """Every inline node, each followed by those nested in it."""
    for inline in content:
        yield inline
        if isinstance(inline, t.Styled | t.Link | t.Citation | t.Footnote):
            yield from inlines_within(inline.content)


def block_inlines(block: t.Block) -> Iterator[t.Inline]:
    for content in own_content(block):
        yield from inlines_within(content)


def runs_of_text(block: t.Block) -> list[list[t.Inline]]:
    """Its own content and the lists nested in that, for changing in place."""
    own = own_content(block)
    inlines = (inline for content in own for inline in inlines_within(content))
    return own + [inline.content for inline in inlines if isinstance(inline, t.Styled | t.Link | t.Footnote)]


def placed_cells(rows: list[list[t.Cell]]) -> Iterator[tuple[int, int, t.Cell]]:
    """Each cell with the row and the column of the grid where it starts."""
    covered: set[tuple[int, int]] = set()
    for row, cells in enumerate(rows):
        column = 0
        for cell in cells:
            while (row, column) in covered:
                column += 1
            yield row, column, cell
            for below in range(row + 1, row + cell.rows):
                covered.update((below, column + offset) for offset in range(cell.columns))
            column += cell.columns
