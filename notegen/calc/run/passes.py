"""What all loops share: counting passes and taking one back."""

from collections.abc import Iterator
from contextlib import contextmanager

from msgspec import Struct

from notegen.calc.names import Symbol
from notegen.calc.run.state import Frame
from notegen.calc.scope import Binding
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Name
from notegen.calc.values import Quantity


class Mark(Struct, frozen=True):
    """How far everything had got when a pass began."""

    moment: int
    events: int
    checks: int
    verdicts: int
    diagnostics: int
    heading_level: int
    incomplete: bool

    @classmethod
    def of(cls, frame: Frame) -> "Mark":
        run = frame.run
        events, checks = len(frame.events), len(frame.checks)
        found = len(run.verdicts), len(run.diagnostics)
        return cls(frame.scope.moment, events, checks, *found, run.heading_level, frame.scope.incomplete)

    def forget_output(self, frame: Frame) -> None:
        del frame.events[self.events :], frame.checks[self.checks :]
        del frame.run.verdicts[self.verdicts :], frame.run.diagnostics[self.diagnostics :]
        frame.run.heading_level = self.heading_level

    def rewind(self, frame: Frame) -> None:
        """Forget the values too."""
        self.forget_output(frame)
        frame.scope.rewind(self.moment)
        frame.scope.incomplete = self.incomplete


@contextmanager
def unfollowed(frame: Frame) -> Iterator[bool]:
    """Keep a hand calculation's answers out of a search; gives whether one is being followed."""
    follower = frame.run.follower
    followed = bool(follower and follower.active)
    if follower:
        follower.active = False
    try:
        yield followed
    finally:
        if follower:
            follower.active = followed


@contextmanager
def looping(frame: Frame) -> Iterator[None]:
    frame.loop_depth += 1
    ahead = frame.passes_ahead
    try:
        yield
    finally:
        frame.loop_depth -= 1
        frame.passes_ahead = ahead


def bind_counter(name: Name | None, number: int, statement: s.Statement, frame: Frame) -> None:
    if name:
        text = frame.own_name(name)
        frame.scope.bind(
            Binding(
                text, Quantity.of(float(number)), "counter", Symbol.of(text), frame.run.digits, statement.span
            )
        )
