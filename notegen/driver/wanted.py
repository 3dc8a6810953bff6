"""Which files a build is to write, and how."""

from __future__ import annotations

from collections.abc import Iterable

from msgspec import Struct

FORMATS = ("pdf", "docx", "tex", "json")
ENGINES = ("typst", "latex")


class Wanted(Struct, frozen=True):
    formats: frozenset[str]
    engine: str = "typst"
    paginate: bool = False

    @classmethod
    def of(cls, to: str | Iterable[str], engine: str = "typst", paginate: bool = False) -> Wanted:
        formats = frozenset(name.strip().lower() for name in (to.split(",") if isinstance(to, str) else to))
        if not formats or not formats <= set(FORMATS):
            raise ValueError(f"the formats are {', '.join(FORMATS)}")
        if engine not in ENGINES:
            raise ValueError(f"the engines are {', '.join(ENGINES)}")
        return cls(formats, engine, paginate)
