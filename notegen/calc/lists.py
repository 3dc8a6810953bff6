"""Functions that make lists and take them apart."""

from collections.abc import Callable, Sequence
from typing import Any, TypeGuard

import numpy as np
from msgspec.structs import replace
from numpy.typing import NDArray

from notegen.calc import arithmetic, limits
from notegen.calc.units.dimension import NONE
from notegen.calc.values import (
    NOISE,
    Column,
    Missing,
    Quantity,
    Record,
    SymbolText,
    Table,
    Texts,
    Truth,
    Value,
    described,
)
from notegen.diagnostics import Problem
from notegen.messages import Message


def elements(value: Value) -> list[Value]:
    """The values of a list, the rows of a table, or a single value by itself."""
    if isinstance(value, Texts | Table) or (isinstance(value, Quantity) and value.is_list):
        return [value.item(position) for position in range(len(value))]
    return [value]


def size(value: Value) -> int:
    """How many single values it holds."""
    if isinstance(value, Table):
        return len(value) * len(value.columns)
    if isinstance(value, Record):
        return len(value.fields)
    return len(value) if isinstance(value, Quantity | Texts) else 1


def joining_work(values: Sequence[Value]) -> int:
    return sum(map(size, values[1:] if values and _can_grow(values[0]) else values)) // 2


def joined(values: Sequence[Value]) -> Column:
    """One list of all the values, in the unit of the first."""
    if sum(map(size, values)) > limits.LONGEST_LIST:
        raise Problem(Message("calc.list-too-long", most=limits.LONGEST_LIST))
    if values and _can_grow(head := values[0]):
        return _grown(head, values[1:])
    return _of_items([item for value in values for item in elements(value)])


def _can_grow(value: Value) -> TypeGuard[Quantity]:
    """Whether it is a list whose unit is settled: zeros and empty cells would take that of what follows."""
    is_list = isinstance(value, Quantity) and value.is_list and value.shown_in and not np.ndim(value.level)
    return bool(is_list and isinstance(value, Quantity) and np.nan_to_num(value.array).any())


def _grown(head: Quantity, rest: Sequence[Value]) -> Quantity:
    """Leaves the head whole, so that `v = list(v; x)` in a loop stays fast."""
    model = Quantity(1.0, head.dimension, head.shown_in, level=head.level)
    tail = joined([model, *rest])
    assert isinstance(tail, Quantity) and tail.typed, "a list that starts with a number is one of numbers"
    typed = (head.typed or (None,) * len(head)) + tail.typed[1:]
    return replace(tail, si=np.concatenate([head.array, tail.array[1:]]), typed=typed)


def _of_items(items: Sequence[Value]) -> Column:
    present = [item for item in items if not isinstance(item, Missing)]
    if present and all(isinstance(item, str) for item in present):
        return Texts(tuple(item if isinstance(item, str) else "" for item in items))
    numbers = [item for item in present if isinstance(item, Quantity)]
    if len(numbers) < len(present):
        stranger = next(item for item in present if not isinstance(item, Quantity))
        raise Problem(Message("calc.mixed-list", value=described(stranger)))
    if not numbers:
        return Quantity(np.full(len(items), np.nan))
    numbers = arithmetic.on_one_scale(numbers, "calc.to-list")
    unit = next((number.shown_in for number in numbers if number.shown_in), numbers[0].unit)
    converted = iter([number.shown(unit) for number in numbers])
    cells = [None if isinstance(item, Missing) else next(converted) for item in items]
    return Quantity(
        np.array([cell.number if cell else np.nan for cell in cells]),
        unit.dimension,
        unit,
        tuple(cell.typed[0] if cell and cell.typed else None for cell in cells),
        numbers[0].level,
    )


def filtered(subject: Value, condition: Value) -> Column | Table:
    rows = _sequence(subject, "where")
    if not isinstance(condition, Truth):
        raise Problem(Message("calc.needs-condition", value=described(condition)))
    if np.ndim(condition.holds) and np.size(condition.holds) != len(rows):
        raise Problem(Message("calc.list-lengths", lengths=[len(rows), np.size(condition.holds)]))
    return rows.pick(np.flatnonzero(np.broadcast_to(condition.holds, len(rows))).tolist())


def whole_number(value: Value) -> int:
    if isinstance(value, Quantity) and not value.is_list and value.dimension == NONE:
        nearest = round(value.number)
        if abs(value.number - nearest) <= NOISE * max(1, abs(nearest)):
            return nearest
    raise Problem(Message("calc.needs-whole", value=described(value)))


def _sequence(value: Value, function: str) -> Column | Table:
    if isinstance(value, Texts | Table) or (isinstance(value, Quantity) and value.is_list):
        return value
    raise Problem(Message("calc.needs-list", function=function, value=described(value)))


def _item(subject: Value, place: Value) -> Value:
    rows, position = _sequence(subject, "item"), whole_number(place)
    if not 1 <= position <= len(rows):
        raise Problem(Message("calc.no-such-item", position=position, length=len(rows)))
    return rows.item(position - 1)


def _count(subject: Value) -> Quantity:
    return Quantity.of(float(len(_sequence(subject, "count"))))


def _steps(first: Value, last: Value, count: Value) -> Quantity:
    ends, points = joined([first, last]), whole_number(count)
    if not isinstance(ends, Quantity) or len(ends) != 2 or not 2 <= points <= limits.LONGEST_LIST:
        raise Problem(Message("calc.steps", most=limits.LONGEST_LIST))
    start, stop = ends.array.tolist()
    return Quantity(np.linspace(start, stop, points), ends.dimension, ends.shown_in, level=ends.level)


def _sorted(subject: Value, keys: Value | None = None) -> Value:
    rows, order = _sequence(subject, "sort"), _sequence(subject if keys is None else keys, "sort")
    if isinstance(order, Table) or len(order) != len(rows):
        raise Problem(Message("calc.needs-list", function="sort", value=described(order)))
    return rows.pick(np.argsort(_array(order), kind="stable").tolist())


def _array(column: Column) -> NDArray[Any]:
    """As objects, because an array of strings gives each the room of the longest."""
    return np.array(column.items, dtype=object) if isinstance(column, Texts) else column.array


def unique(subject: Value) -> Value:
    values = joined([_sequence(subject, "unique")])
    _, firsts = np.unique(_array(values), return_index=True)
    return values.pick(sorted(firsts.tolist()))


def _symbols(subject: Value) -> Value:
    if isinstance(subject, str):
        return SymbolText(subject)
    if not isinstance(subject, Texts):
        raise Problem(Message("calc.needs-list", function="symbols", value=described(subject)))
    return Texts(tuple(map(SymbolText, subject.items)))


LIST_FUNCTIONS: dict[str, tuple[Callable[..., Value], range]] = {
    "list": (lambda *values: joined(values), range(limits.LONGEST_LIST)),
    "count": (_count, range(1, 2)),
    "item": (_item, range(2, 3)),
    "first": (lambda subject: _item(subject, Quantity(1.0)), range(1, 2)),
    "last": (lambda subject: _item(subject, _count(subject)), range(1, 2)),
    "steps": (_steps, range(3, 4)),
    "sort": (_sorted, range(1, 3)),
    "symbols": (_symbols, range(1, 2)),
    "unique": (unique, range(1, 2)),
}
"""Each with the numbers of arguments that it takes."""
