"""What an evaluation has to tell, in reading order. The document stage puts it into words."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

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


@dataclass(frozen=True)
class Manner:
    """How the author wants a step, table or plot printed."""

    span: Span
    options: Options
    label: Field | None
    view: View


@dataclass(frozen=True)
class Text:
    prose: Prose
    view: View
    heading_shift: int


@dataclass(frozen=True)
class Stated:
    """A value with no formula to show: given, taken over from `source`, or a kernel's result."""

    binding: Binding
    source: Symbol | None = None


@dataclass(frozen=True)
class Computed:
    binding: Binding
    formula: Symbolic
    substitution: Substitution | None
    manner: Manner
    bound: Direction | None = None
    """Set when the formula gives only the limit of a size that is accepted next."""


@dataclass(frozen=True)
class Accepted:
    binding: Binding
    grid: str | Table | None = None
    """The name of a series, or a table."""


@dataclass(frozen=True)
class LookedUp:
    binding: Binding
    provenance: Provenance


@dataclass(frozen=True)
class Verdict:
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


@dataclass(frozen=True)
class Checked:
    verdict: Verdict
    manner: Manner


@dataclass(frozen=True)
class Searched:
    """The outcome of a `try`."""

    binding: Binding
    rejected: tuple[Value, ...]
    exhausted: bool


@dataclass(frozen=True)
class Series:
    """A column of a table, or a curve or an axis of a plot."""

    values: Column
    title: Phrase | str | None
    symbol: Printed | None
    digits: int


@dataclass(frozen=True)
class Approximated:
    first: tuple[Event, ...]
    last: tuple[Event, ...]
    count: int
    passes: tuple[Series, ...]
    condition: Condition | None
    caption: Phrase | None
    manner: Manner


@dataclass(frozen=True)
class ColumnTable:
    columns: tuple[Series, ...]
    caption: Phrase | None
    manner: Manner


@dataclass(frozen=True)
class ValueRow:
    title: Phrase | str | None
    symbol: Printed | None
    values: tuple[Value, ...]
    digits: int


@dataclass(frozen=True)
class ValueTable:
    """Named values, one to a row; with `heads`, one column for each of several uses."""

    rows: tuple[ValueRow, ...]
    heads: tuple[Phrase | str, ...]
    caption: Phrase | None
    manner: Manner


@dataclass(frozen=True)
class Summary:
    """A table of all the scope's inputs, accepted sizes or checks, those still to come included."""

    kind: Literal["inputs", "checks", "accepted"]
    caption: Phrase | None
    manner: Manner


@dataclass(frozen=True)
class Curves:
    abscissa: Series
    ordinates: tuple[Series, ...]


@dataclass(frozen=True)
class Plotted:
    subject: Curves | Drawing
    caption: Phrase | None
    manner: Manner


@dataclass(frozen=True)
class Used:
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
