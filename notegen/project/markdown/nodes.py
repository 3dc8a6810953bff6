"""What our parser knows of a block beyond what markdown-it records."""

from markdown_it.tree import SyntaxTreeNode
from msgspec import Struct

from notegen.diagnostics import Span
from notegen.project.markdown.pieces import Pieces
from notegen.project.model import Field


class GridCell(Struct, frozen=True):
    typed: Field
    content: Pieces


class Grid(Struct, frozen=True):
    """A pipe table as typed: rows may differ in length."""

    rows: tuple[tuple[GridCell, ...], ...]
    ruler: tuple[Field, ...]
    """The `:---:` of each column."""


class Fence(Struct, frozen=True):
    """Fenced or indented code, or a `:::` division."""

    info: Field
    """What follows the opening marker."""
    closed: bool
    lines: tuple[str, ...] = ()


def span_of(node: SyntaxTreeNode) -> Span:
    """The block's first line; for a paragraph or a heading, all of its text."""
    span: Span = node.meta["span"]
    return span


def pieces_of(node: SyntaxTreeNode) -> Pieces:
    """The content of a paragraph or a heading."""
    pieces: Pieces = node.children[0].meta["pieces"]
    return pieces


def grid_of(node: SyntaxTreeNode) -> Grid:
    grid: Grid = node.meta["grid"]
    return grid


def fence_of(node: SyntaxTreeNode) -> Fence:
    fence: Fence = node.meta["fence"]
    return fence


def marker_of(item: SyntaxTreeNode) -> str:
    """The digits or the letter of an ordered list's item, as typed."""
    marker: str = item.meta["marker"]
    return marker
