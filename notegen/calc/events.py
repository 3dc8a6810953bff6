"""What an evaluation has to tell, in reading order. The document stage puts it into words."""

from __future__ import annotations

from typing import Literal, TypeAlias

from msgspec import Struct

from notegen.calc.library import Method
from notegen.calc.names import Symbol
from notegen.calc.printing.conditions import Condition
from notegen.calc.printing.formula import Printed
from notegen.calc.printing.substitution import Substitution
from notegen.calc.printing.symbolic import Symbolic
from notegen.calc.scope import Binding, Phrase, Scope, View
from notegen.calc.syntax.options import Options
from notegen.calc.syntax.statements import Direction
from notegen.calc.values import Column, Drawing, Provenance, Table, Value
from notegen.diagnostics import Span
from notegen.project.model import Field, Prose


class Manner(Struct, frozen=True):
    """How the author wants a step, table or plot printed."""

    span: Span
    options: Options
    label: Field | None
    view: View


class Text(Struct, frozen=True):
    prose: Prose
    view: View
    heading_shift: int


class Stated(Struct, frozen=True):
    """A value with no formula to show: given, taken over from `source`, or a kernel's result."""

    binding: Binding
    source: Symbol | None = None


class Computed(Struct, frozen=True):
    binding: Binding
    formula: Symbolic
    substitution: Substitution | None
    manner: Manner
    bound: Direction | None = None
    """Set when the formula gives only the limit of a size that is accepted next."""


class Accepted(Struct, frozen=True):
    binding: Binding
    grid: str | Table | None = None
    """The name of a series, or a table."""


class LookedUp(Struct, frozen=True):
    binding: Binding
    provenance: Provenance


class Verdict(Struct, frozen=True):
    id: str
    """With the aliases of the uses that it lies in: `lever.eye.lame`."""
    holds: bool
    condition: Condition | None
    meaning: Phrase | None
    advice: Phrase | None
    span: Span
    path: tuple[str, ...]
    within: tuple[Phrase | None, ...]
    """What each of those uses is about."""
    is_pin: bool = False


class Checked(Struct, frozen=True):
    verdict: Verdict
    manner: Manner


class Searched(Struct, frozen=True):
    """The outcome of a `try`."""

    binding: Binding
    rejected: tuple[Value, ...]
    exhausted: bool


class Series(Struct, frozen=True):
    """A column of a table, or a curve or an axis of a plot."""

    values: Column
    title: Phrase | str | None
    symbol: Printed | None
    digits: int


class Approximated(Struct, frozen=True):
    first: tuple[Event, ...]
    last: tuple[Event, ...]
    count: int
    passes: tuple[Series, ...]
    condition: Condition | None
    caption: Phrase | None
    manner: Manner


class ColumnTable(Struct, frozen=True):
    columns: tuple[Series, ...]
    caption: Phrase | None
    manner: Manner


class ValueRow(Struct, frozen=True):
    title: Phrase | str | None
    symbol: Printed | None
    values: tuple[Value, ...]
    digits: int


class ValueTable(Struct, frozen=True):
    """Named values, one to a row; with `heads`, one column for each of several uses."""

    rows: tuple[ValueRow, ...]
    heads: tuple[Phrase | str, ...]
    caption: Phrase | None
    manner: Manner


class Summary(Struct, frozen=True):
    """A table of all the scope's inputs, accepted sizes or checks, those still to come included."""

    kind: Literal["inputs", "checks", "accepted"]
    caption: Phrase | None
    manner: Manner


class Curves(Struct, frozen=True):
    abscissa: Series
    ordinates: tuple[Series, ...]


class Plotted(Struct, frozen=True):
    subject: Curves | Drawing
    caption: Phrase | None
    manner: Manner


class Used(Struct, frozen=True):
    method: Method
    call: Span
    scope: Scope
    events: tuple[Event, ...]
    brief: bool
    heading: tuple[int, Phrase, Field | None] | None = None
    """Level, title and label, when the `use` asks for a heading of its own."""


Event: TypeAlias = (
    Text
    | Stated
    | Computed
    | Accepted
    | LookedUp
    | Checked
    | Searched
    | Approximated
    | ColumnTable
    | ValueTable
    | Summary
    | Plotted
    | Used
)
