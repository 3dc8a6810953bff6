"""A source, the same whichever program exported it."""

from collections.abc import Mapping
from typing import Literal, TypeAlias

from msgspec import Struct, field

from notegen.diagnostics import Span

Kind: TypeAlias = Literal[
    "book",
    "article",
    "conference",
    "chapter",
    "standard",
    "patent",
    "dissertation",
    "report",
    "law",
    "web",
    "other",
    "typed",
]


class Name(Struct, frozen=True):
    family: str
    initials: tuple[str, ...] = ()
    corporate: bool = False


class People(Struct, frozen=True):
    names: tuple[Name, ...] = ()
    and_others: bool = False


class Entry(Struct, frozen=True):
    key: str
    span: Span
    """Its key, where it is defined."""
    kind: Kind
    fields: Mapping[str, str]
    """Plain text, never empty, under BibTeX's names: `year`, `pages`, `pagetotal`, `url`, `urldate`, `doi`…

    A `typed` entry has only `text`.
    """
    people: Mapping[str, People] = field(default_factory=dict)
    """By role: `author`, `editor`, `translator`."""
    broken: bool = False
    """Its text has a fault, which is already reported; fields may be missing."""
