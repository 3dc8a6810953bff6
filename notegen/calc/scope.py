"""Names and what they held, in reading order."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal, TypeAlias

from msgspec import Struct

from notegen.calc.names import Symbol
from notegen.calc.values import Instance, Value
from notegen.diagnostics import Span
from notegen.project.model import Field

if TYPE_CHECKING:
    from notegen.calc.printing.substitution import Substitution
    from notegen.calc.terms import Term

Kind: TypeAlias = Literal["input", "given", "computed", "accepted", "looked-up", "counter"]


class Binding(Struct, eq=False):
    name: str
    value: Value
    kind: Kind
    symbol: Symbol
    digits: int
    span: Span | None = None
    meaning: Phrase | None = None
    term: Term | None = None
    substitution: Substitution | None = None
    hidden: bool = False


class Scope:
    """The names of the note, or of one use of a method. It keeps every value that a name has had."""

    def __init__(self, path: tuple[str, ...] = (), index: str = "") -> None:
        self.path = path
        self.index = index
        self.incomplete = False
        """Set when an error made whole blocks be skipped, so an unknown name may be no new error."""
        self._log: list[Binding] = []
        self._positions: dict[str, list[int]] = {}

    def bind(self, binding: Binding) -> None:
        self._positions.setdefault(binding.name, []).append(len(self._log))
        self._log.append(binding)

    def find(self, name: str, moment: int | None = None) -> Binding | None:
        """What the name held at `moment`; if it had nothing yet, what it held last."""
        positions = self._positions.get(name)
        if not positions:
            return None
        earlier = len(positions) if moment is None else bisect_left(positions, moment)
        return self._log[positions[earlier - 1]]

    @property
    def moment(self) -> int:
        return len(self._log)

    def since(self, moment: int) -> list[Binding]:
        return self._log[moment:]

    def rewind(self, moment: int) -> None:
        while len(self._log) > moment:
            name = self._log.pop().name
            self._positions[name].pop()
            if not self._positions[name]:
                del self._positions[name]

    def names(self) -> list[str]:
        return list(self._positions)

    def qualified(self, name: str) -> str:
        return ".".join((*self.path, name))

    def final(self) -> Iterator[tuple[Scope, Binding]]:
        """Every name with its last value, those of the methods used included."""
        for positions in self._positions.values():
            binding = self._log[positions[-1]]
            if not isinstance(binding.value, Instance):
                yield self, binding
            elif binding.value.scope.path == (*self.path, binding.name):
                yield from binding.value.scope.final()


class View(Struct, frozen=True):
    """A scope as a piece of text sees it."""

    scope: Scope
    moment: int | None = None


class Phrase(Struct, frozen=True):
    """An author's words, such as a meaning or a caption: Markdown that may hold `{{ }}`."""

    words: Field
    view: View
