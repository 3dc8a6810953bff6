"""What a name can hold."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from msgspec import Struct, field
from msgspec.structs import replace
from numpy.typing import NDArray

from notegen.calc.numerals import Numeral, decimal_places
from notegen.calc.units import PLAIN, Dimension, Unit
from notegen.calc.units.choice import coherent_unit
from notegen.calc.units.dimension import NONE
from notegen.messages import Message
from notegen.project.model import Field

if TYPE_CHECKING:
    from notegen.calc.kernels import Kernel
    from notegen.calc.printing.formula import Printed
    from notegen.calc.scope import Phrase, Scope

Array: TypeAlias = NDArray[np.float64]
Magnitude: TypeAlias = float | Array

NOISE = 1e-9
"""The relative float error that comparisons and rounding forgive."""
MESSAGE_DIGITS = 6


class Quantity(Struct, frozen=True, eq=False):
    """A number or a list of numbers, in SI units. NaN in a list is an empty cell."""

    si: Magnitude
    dimension: Dimension = NONE
    shown_in: Unit | None = None
    """None in the middle of a formula."""
    typed: tuple[Numeral | None, ...] | None = None
    """The digits as typed, in `shown_in`: one entry for a number, one for each value of a list."""
    level: Magnitude = 0.0
    """How many times the zero of the Celsius scale is in it: 1 for a temperature, 0 for a difference."""

    @classmethod
    def given(cls, numeral: Numeral, unit: Unit = PLAIN) -> Quantity:
        return cls(float(numeral) * unit.factor, unit.dimension, unit, (numeral,), float(unit.is_celsius))

    @classmethod
    def of(cls, magnitude: Magnitude, unit: Unit = PLAIN) -> Quantity:
        return cls(magnitude * unit.factor, unit.dimension, unit, level=float(unit.is_celsius))

    @property
    def unit(self) -> Unit:
        return self.shown_in or coherent_unit(self.dimension)

    @property
    def is_list(self) -> bool:
        return isinstance(self.si, np.ndarray)

    @property
    def number(self) -> float:
        """The SI magnitude of a single number."""
        return float(self.si)

    @property
    def array(self) -> Array:
        return np.atleast_1d(np.asarray(self.si, dtype=float))

    @property
    def is_bare_zero(self) -> bool:
        return self.typed is not None and not self.is_list and self.si == 0 and self.shown_in == PLAIN

    @property
    def is_temperature(self) -> bool:
        return bool(self.level.any() if isinstance(self.level, np.ndarray) else self.level)

    def shown(self, unit: Unit) -> Quantity:
        """The same quantity in another unit of its dimension; typed digits survive a shift of the point."""
        if unit == self.shown_in:
            return self
        places = decimal_places(self.unit.factor / unit.factor) if self.typed else None
        typed = None
        if self.typed and places is not None:
            typed = tuple(numeral and numeral.shifted(places) for numeral in self.typed)
        return Quantity(self.si, unit.dimension, unit, typed, self.level)

    def numeral(self, digits: int) -> Numeral:
        """A single number as printed in its unit."""
        typed = self.typed[0] if self.typed else None
        return typed or Numeral.rounded(self.number / self.unit.factor, digits)

    def item(self, position: int) -> Quantity | Missing:
        if not self.is_list:
            return self
        number = float(self.array[position])
        if np.isnan(number):
            return MISSING
        level = float(self.level[position]) if isinstance(self.level, np.ndarray) else self.level
        typed = (self.typed[position],) if self.typed and self.typed[position] else None
        return Quantity(number, self.dimension, self.shown_in, typed, level)

    def pick(self, positions: list[int]) -> Quantity:
        typed = tuple(self.typed[position] for position in positions) if self.typed else None
        level = self.level[positions] if isinstance(self.level, np.ndarray) else self.level
        return Quantity(self.array[positions], self.dimension, self.shown_in, typed, level)

    def __len__(self) -> int:
        return len(self.si) if isinstance(self.si, np.ndarray) else 1

    def __bool__(self) -> bool:
        return True

    def in_language(self, language: str) -> str:
        sign = Message("units.decimal-sign").in_language(language)
        items = [self.item(position) for position in range(min(len(self), 12))]
        texts = [
            item.numeral(MESSAGE_DIGITS).text(sign) if isinstance(item, Quantity) else "–" for item in items
        ]
        numbers = "; ".join(texts) + ("; …" if len(self) > len(items) else "")
        unit = self.unit.text(language)
        return numbers + ("" if self.unit.is_degree or not unit else " ") + unit


class SymbolText(str):
    """A word that prints as the symbol that it spells."""


class Texts(Struct, frozen=True):
    """A list of words; an empty one is an empty cell."""

    items: tuple[str, ...]
    stray: Field | None = None
    """In a column that is otherwise numbers, the cell that is not one."""

    def item(self, position: int) -> str | Missing:
        return self.items[position] or MISSING

    def pick(self, positions: list[int]) -> Texts:
        return Texts(tuple(self.items[position] for position in positions), self.stray)

    def __len__(self) -> int:
        return len(self.items)


class Truth(Struct, frozen=True, eq=False):
    holds: bool | NDArray[np.bool_]


class Missing(Struct, frozen=True):
    """`auto`, an empty cell, or an optional input that was not given."""

    optional: bool = False


MISSING = Missing()
Column: TypeAlias = Quantity | Texts


class Table(Struct, frozen=True, eq=False):
    columns: Mapping[str, Column]
    name: str = ""
    """The file that it came from."""
    title: Phrase | None = None
    headings: Mapping[str, str] = field(default_factory=dict)
    """The header text of those columns whose header is not a symbol."""

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def pick(self, positions: list[int]) -> Table:
        return replace(self, columns={name: column.pick(positions) for name, column in self.columns.items()})

    def item(self, position: int) -> Record:
        return Record({name: column.item(position) for name, column in self.columns.items()})


class Provenance(Struct, frozen=True, eq=False):
    """Where a value was looked up: the table, and the keys as (symbol, value) pairs."""

    table: Table | None
    keys: tuple[tuple[Printed, Quantity | str], ...] = ()
    between: Quantity | None = None
    """The two keys that it was interpolated between."""
    beyond: bool = False


class Record(Struct, frozen=True, eq=False):
    """A row of a table, or the named results of a kernel."""

    fields: Mapping[str, Value]
    provenance: Provenance | None = None


class Instance(Struct, frozen=True, eq=False):
    """One use of a method."""

    scope: Scope


class Drawing(Struct, frozen=True, eq=False):
    """A figure yet to be drawn, with the plain arguments of its function."""

    kernel: Kernel[..., Any]
    arguments: tuple[Any, ...]


class Failed(Struct, frozen=True):
    """Stands for a value whose line had an error, so that its users add no errors of their own."""


Value: TypeAlias = Quantity | str | Texts | Truth | Missing | Table | Record | Instance | Drawing | Failed


class AlreadyReported(Exception):
    """A line needs a value whose error is in the report."""


def described(value: Value) -> object:
    """The value as a message parameter."""
    if isinstance(value, Quantity):
        return value
    if isinstance(value, str):
        return Message("calc.a-text", text=value)
    kinds = {
        Texts: "calc.a-list-of-words",
        Truth: "calc.a-condition",
        Missing: "calc.an-empty-value",
        Table: "calc.a-table",
        Record: "calc.a-row",
        Instance: "calc.a-method",
    }
    return Message(kinds.get(type(value), "calc.a-figure"))
