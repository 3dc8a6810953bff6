"""What evaluation needs from outside the chapters: methods, data tables and kernels."""

from collections.abc import Mapping
from typing import Any, Protocol

from msgspec import Struct

from notegen.calc.kernels import Kernel
from notegen.diagnostics import Source
from notegen.project.model import Chapter, Field, RawTable


class Method(Struct, frozen=True):
    name: str
    chapter: Chapter
    title: Field | None
    about: str = ""
    shipped: bool = False
    """Errors inside a shipped method are shown at the author's `use` line."""
    foreign_language: str | None = None
    """The language of its text, when that is not the note's."""


class Library(Protocol):
    """Each look-up raises `Problem` when there is no such thing."""

    def method(self, name: str) -> Method: ...

    def table(self, name: str, sheet: str | None, beside: Source) -> RawTable: ...

    def kernel(self, name: str) -> Kernel[..., Any] | None:
        """None when no kernel has this name."""

    def series(self) -> Mapping[str, str]:
        """The named series of sizes, such as Ra40, each with the file that has a column of that name."""
