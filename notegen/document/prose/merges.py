"""Merged cells: one that holds only `<` joins its left neighbour, and `^` the one above."""

from collections import Counter
from collections.abc import Sequence

from notegen.diagnostics import error
from notegen.messages import Message
from notegen.project.model import Field

LEFT, UP = "<", "^"
Place = tuple[int, int]


def extents(rows: Sequence[Sequence[Field]], left: str = LEFT, up: str = UP) -> dict[Place, tuple[int, int]]:
    """The rows and columns that each cell covers, by its row and column. Joined cells are left out."""
    owners: dict[Place, Place] = {}
    sizes: dict[Place, tuple[int, int]] = {}
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            place = (row, column)
            neighbour = {left: (row, column - 1), up: (row - 1, column)}.get(cell.text)
            if neighbour and neighbour not in owners:
                key = "markdown.nothing-left" if cell.text == left else "markdown.nothing-above"
                raise error(Message(key), cell.span)
            owner = owners[place] = owners[neighbour] if neighbour else place
            height, width = sizes.get(owner, (1, 1))
            sizes[owner] = (max(height, row - owner[0] + 1), max(width, column - owner[1] + 1))
    for (row, column), count in Counter(owners.values()).items():
        height, width = sizes[row, column]
        if count != height * width:
            raise error(Message("markdown.ragged-merge"), rows[row][column].span)
    return sizes
