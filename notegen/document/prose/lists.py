"""Lists and their markers."""

from collections.abc import Callable
from itertools import groupby
from string import ascii_lowercase
from typing import Literal

from markdown_it.tree import SyntaxTreeNode

from notegen.document import tree as t
from notegen.project.markdown.nodes import marker_of, span_of

_Kind = Literal["dash", "letters", "numbers"]


def read_lists(
    node: SyntaxTreeNode, style: str, letters: str, blocks_of: Callable[[SyntaxTreeNode], list[t.Block]]
) -> list[t.Block]:
    """More than one when the markers change between letters and digits."""
    lists: list[t.Block] = []
    for kind, group in groupby(node.children, _kind):
        typed = list(group)
        items = []
        for offset, item in enumerate(typed):
            blocks = blocks_of(item)
            if not blocks or not isinstance(blocks[0], t.Paragraph):
                blocks.insert(0, t.Paragraph([], style, keep_with_next=bool(blocks), span=span_of(item)))
            items.append(t.ListItem(_marker(kind, typed[0], offset, letters.lower()), blocks))
        lists.append(t.ItemList(kind, items, span_of(typed[0])))
    return lists


def _kind(item: SyntaxTreeNode) -> _Kind:
    return "dash" if not item.info else "numbers" if marker_of(item).isdigit() else "letters"


def _marker(kind: _Kind, first: SyntaxTreeNode, offset: int, letters: str) -> str:
    """Only the first marker is taken as typed, so that a list can go on after a figure."""
    if kind == "dash":
        return "–"
    typed = marker_of(first)
    if kind == "numbers":
        return f"{int(typed) + offset}{first.markup}"
    start = max((letters if typed in letters else ascii_lowercase).find(typed), 0)
    rounds, index = divmod(start + offset, len(letters))
    return f"{letters[index] * (rounds + 1)})"
