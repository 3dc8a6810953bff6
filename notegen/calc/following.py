"""Follows a hand calculation: each step is redone from the values that its author had before it."""

from collections.abc import Iterable, Mapping

from msgspec import Struct, field

from notegen.calc.conversion import converted
from notegen.calc.scope import Binding
from notegen.calc.values import Failed, Quantity


class Follower(Struct):
    answers: Mapping[str, Quantity]
    """By qualified name."""
    active: bool = True
    """Off while a loop searches for its last pass, which alone is followed."""
    redone: dict[str, Quantity] = field(default_factory=dict)
    """What each answered step gives from the earlier answers."""
    sources: dict[str, frozenset[str]] = field(default_factory=dict)
    """The nearest earlier answers that each answered step rests on."""
    _rests_on: dict[Binding, frozenset[str]] = field(default_factory=dict)

    def see(self, name: str, binding: Binding, reads: Iterable[Binding]) -> None:
        """Called before a value is bound; an answered one is replaced by its answer."""
        sources = frozenset(source for read in reads for source in self._rests_on.get(read, ()))
        answer = self.answers.get(name) if self.active else None
        if answer is not None and isinstance(binding.value, Quantity | Failed):
            if isinstance(binding.value, Quantity):
                self.redone[name] = binding.value
                answer = converted(answer, binding.value.unit) or answer
            self.sources[name] = sources
            binding.value, sources = answer, frozenset([name])
        self._rests_on[binding] = sources
