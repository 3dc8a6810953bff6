"""Text put together from stretches of a source, which knows where each of its characters was typed."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from msgspec import Struct

from notegen.diagnostics import Source, Span
from notegen.project.model import Field


class Excerpt(Struct, frozen=True):
    text: str
    source: Source
    starts: tuple[int, ...]
    """Where each stretch starts in `text`; the first is 0."""
    origins: tuple[int, ...]
    """Where each stretch starts in the source."""

    @classmethod
    def of(cls, field: Field) -> Excerpt:
        typed, starts, origins = field.span.text, [0], [field.span.start]
        if typed != field.text:
            # YAML's quoting and folding change what lies between words, so the words are found one by one.
            cursor = 0
            for word in re.finditer(r"[^\s\\'\"]+", field.text):
                if (found := typed.find(word.group(), cursor)) >= 0:
                    starts.append(word.start())
                    origins.append(field.span.start + found)
                    cursor = found + len(word.group())
        return cls(field.text, field.span.source, tuple(starts), tuple(origins))

    @classmethod
    def of_lines(cls, lines: Sequence[Excerpt]) -> Excerpt:
        starts: list[int] = []
        offset = 0
        for line in lines:
            starts += [offset + start for start in line.starts]
            offset += len(line.text) + 1
        origins = tuple(origin for line in lines for origin in line.origins)
        return cls("\n".join(line.text for line in lines), lines[0].source, tuple(starts), origins)

    def part(self, start: int, end: int) -> Excerpt:
        later = slice(bisect_right(self.starts, start), bisect_left(self.starts, end))
        starts = (0, *(offset - start for offset in self.starts[later]))
        return Excerpt(self.text[start:end], self.source, starts, (self._origin(start), *self.origins[later]))

    def span(self, start: int, end: int) -> Span:
        first = self._origin(start)
        return Span(self.source, first, self._origin(end - 1) + 1 if end > start else first)

    def field(self, start: int, end: int) -> Field:
        """That stretch on one line, without the spaces around it."""
        text = self.text[start:end]
        start += len(text) - len(text.lstrip())
        text = text.strip()
        return Field(text.replace("\n", " "), self.span(start, start + len(text)))

    def _origin(self, offset: int) -> int:
        stretch = bisect_right(self.starts, offset) - 1
        return min(self.origins[stretch] + offset - self.starts[stretch], len(self.source.text))
