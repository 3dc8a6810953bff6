"""What evaluation needs from outside the chapters: methods, data tables and kernels."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Protocol

from msgspec import Struct

from notegen.calc.kernels import Kernel
from notegen.diagnostics import Diagnostic, Source, Span
from notegen.messages import Message
from notegen.project.model import Chapter, Field, RawTable


class Method(Struct, frozen=True):
    name: str
    chapter: Chapter
    title: Field | None
    about: str = ""
    shipped: bool = False
    foreign_language: str | None = None
    """The language of its text, when that is not the note's."""

    def at_call(self, diagnostics: list[Diagnostic], call: Span) -> list[Diagnostic]:
        """An author cannot mend the library's file, so its errors point at the line that used it."""
        moved = []
        for diagnostic in diagnostics:
            if self.shipped and diagnostic.span and diagnostic.span.source is self.chapter.source:
                line = " ".join(diagnostic.span.excerpt()[:1]).partition(" #")[0].strip()
                origin = Message(
                    "calc.hint-in-method", method=self.name, line=diagnostic.span.line, text=line
                )
                diagnostic = replace(diagnostic, span=call, hints=(*diagnostic.hints, origin))
            moved.append(diagnostic)
        return moved


class Library(Protocol):
    """Each look-up raises `Problem` when there is no such thing."""

    def method(self, name: str) -> Method: ...

    def table(self, name: str, sheet: str | None, beside: Source) -> RawTable: ...

    def kernel(self, name: str) -> Kernel[..., Any] | None:
        """None when no kernel has this name."""

    def series(self) -> Mapping[str, str]:
        """The named series of sizes, such as Ra40, each with the file that has a column of that name."""
