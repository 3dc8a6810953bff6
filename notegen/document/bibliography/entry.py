"""A source, the same whichever program exported it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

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


@dataclass(frozen=True)
class Name:
    family: str
    initials: tuple[str, ...] = ()
    corporate: bool = False


@dataclass(frozen=True)
class People:
    names: tuple[Name, ...] = ()
    and_others: bool = False


@dataclass(frozen=True)
class Entry:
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
