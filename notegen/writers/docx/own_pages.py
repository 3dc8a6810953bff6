"""A department's own Word pages, and the place they take among the note's sections."""

from collections.abc import Mapping, Sequence

from msgspec import Struct

from notegen.document import tree as t


class OwnPage(Struct, frozen=True):
    role: str
    """`title` or `assignment`: the sections that it replaces."""
    name: str
    """The file's name, for messages."""
    data: bytes
    fields: Mapping[str, object]
    """Texts and numbers, and lists and mappings of them."""


def with_own_pages(sections: Sequence[t.Section], own_pages: Sequence[OwnPage]) -> list[t.Section | OwnPage]:
    """Where the note has no section to replace, a title goes first and an assignment after the title."""
    parts: list[t.Section | OwnPage] = list(sections)
    for page in own_pages:
        replaced = [index for index, part in enumerate(parts) if part.role == page.role]
        after_title = max((index + 1 for index, part in enumerate(parts) if part.role == "title"), default=0)
        parts = [part for part in parts if part.role != page.role]
        parts.insert(replaced[0] if replaced else after_title, page)
    return parts
