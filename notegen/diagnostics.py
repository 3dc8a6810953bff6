"""Errors and warnings as data: what is wrong, where, and how to mend it."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from msgspec import Struct

from notegen.messages import Message

_EXCERPT_WIDTH = 160


class Source(Struct, frozen=True, eq=False, dict=True):
    """A decoded file with `\\n` line ends. `name` is the path as messages show it."""

    name: str
    text: str

    @staticmethod
    @lru_cache(maxsize=256)
    def shared(name: str, text: str) -> "Source":
        """The same object for an unchanged file, so that a rebuild finds what was parsed from it."""
        return Source(name, text)

    @cached_property
    def line_starts(self) -> list[int]:
        starts = [0]
        for line in self.text.split("\n")[:-1]:
            starts.append(starts[-1] + len(line) + 1)
        return starts

    def span(self, line: int = 1, column: int = 1, length: int = 1) -> "Span":
        """The span at a line and column, both counted from 1."""
        start = self.line_starts[min(line, len(self.line_starts)) - 1] + column - 1
        return Span(self, start, start + length)


class Span(Struct, frozen=True):
    """The characters `start:end` of a source."""

    source: Source
    start: int
    end: int

    @classmethod
    def of_text(cls, name: str, text: str) -> "Span":
        """All of a text that has no file, such as a command-line argument."""
        return cls(Source(name, text), 0, len(text))

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    @property
    def line(self) -> int:
        return bisect_right(self.source.line_starts, self.start)

    @property
    def column(self) -> int:
        return self.start - self.source.line_starts[self.line - 1] + 1

    def part(self, start: int, end: int) -> "Span":
        """A stretch of this span, by offsets from its start."""
        return Span(self.source, self.start + start, self.start + end)

    def to(self, other: "Span") -> "Span":
        return Span(self.source, self.start, other.end)

    def excerpt(self) -> list[str]:
        """The first line of the span and carets under it; nothing for a blank line."""
        line = self.source.text[self.start - self.column + 1 :].partition("\n")[0].replace("\t", " ")
        skipped = max(0, self.column - _EXCERPT_WIDTH // 2) if len(line) > _EXCERPT_WIDTH else 0
        line, offset = line[skipped : skipped + _EXCERPT_WIDTH], self.column - 1 - skipped
        carets = max(1, min(self.end - self.start, len(line) - offset))
        return [line, " " * offset + "^" * carets] if line.strip() else []

    def __str__(self) -> str:
        return f"{self.source.name}:{self.line}:{self.column}"


@dataclass(frozen=True)
class Diagnostic:
    severity: Literal["error", "warning"]
    message: Message
    span: Span | None = None
    hints: tuple[Message, ...] = ()

    @property
    def code(self) -> str:
        return self.message.key

    def headline(self, language: str = "en") -> str:
        place = f"{self.span}: " if self.span else ""
        kind = f"{Message('common.warning').in_language(language)}: " if self.severity == "warning" else ""
        return f"{place}{kind}{self.message.in_language(language)}"

    def hint_texts(self, language: str = "en") -> list[str]:
        own = self.message.hint(language)
        return [hint.in_language(language) for hint in self.hints] + ([own] if own else [])

    def render(self, language: str = "en") -> str:
        """`file:line:column: what is wrong`, the line with a caret, then the hints."""
        label = Message("common.hint").in_language(language)
        details = self.span.excerpt() if self.span else []
        details += [f"{label}: {hint}" for hint in self.hint_texts(language)]
        return "\n  ".join([self.headline(language), *details])


class NoteError(Exception):
    """The project cannot be built. `diagnostics` holds every error found, and the warnings."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = list(diagnostics)

    def __str__(self) -> str:
        return "\n".join(diagnostic.render() for diagnostic in self.diagnostics)


class Problem(Exception):
    """An error from a layer that does not know the place; the caller adds it with `located`."""

    def __init__(self, message: Message, *hints: Message) -> None:
        super().__init__(message, *hints)
        self.message = message
        self.hints = hints

    def at(self, span: Span | None) -> NoteError:
        return error(self.message, span, *self.hints)

    def __str__(self) -> str:
        return str(self.message)


def error(message: Message, span: Span | None, *hints: Message) -> NoteError:
    return NoteError(Diagnostic("error", message, span, hints))


@contextmanager
def located(span: Span | None) -> Iterator[None]:
    """Turn a `Problem` raised inside into an error at `span`."""
    try:
        yield
    except Problem as problem:
        raise problem.at(span) from None


class Report:
    """Collects the diagnostics of one run, so that independent errors are all reported."""

    def __init__(self) -> None:
        self.diagnostics: list[Diagnostic] = []
        self._seen: set[str] = set()

    def add(self, diagnostics: Iterable[Diagnostic]) -> None:
        for diagnostic in diagnostics:
            # A line inside a loop would say the same on every pass.
            if (headline := diagnostic.headline()) not in self._seen:
                self._seen.add(headline)
                self.diagnostics.append(diagnostic)

    def error(self, message: Message, span: Span | None, *hints: Message) -> None:
        self.add([Diagnostic("error", message, span, hints)])

    def warn(self, message: Message, span: Span | None, *hints: Message) -> None:
        self.add([Diagnostic("warning", message, span, hints)])

    @contextmanager
    def revising(self, revise: Callable[[list[Diagnostic]], list[Diagnostic]]) -> Iterator[None]:
        """What is recorded inside goes through `revise`."""
        first = len(self.diagnostics)
        try:
            yield
        finally:
            found, self.diagnostics[first:] = self.diagnostics[first:], []
            self._seen.difference_update(diagnostic.headline() for diagnostic in found)
            self.add(revise(found))

    @contextmanager
    def collecting(self, span: Span | None = None) -> Iterator[None]:
        """Record an error raised inside and go on after the block."""
        try:
            with located(span):
                yield
        except NoteError as failure:
            self.add(failure.diagnostics)

    @property
    def failed(self) -> bool:
        return any(diagnostic.severity == "error" for diagnostic in self.diagnostics)

    def raise_errors(self) -> None:
        if self.failed:
            raise NoteError(*self.diagnostics)
