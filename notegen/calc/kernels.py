"""Python functions that a calc line can call. Their annotations say the units, and notegen converts."""

from __future__ import annotations

import inspect
import traceback
import typing
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from typing import Annotated, Any, Generic, ParamSpec, TypeVar

import numpy as np
from msgspec import Struct

from notegen.calc import limits
from notegen.calc.lists import joined, whole_number
from notegen.calc.units import PLAIN, Unit, parse_unit
from notegen.calc.values import (
    MISSING,
    Array,
    Drawing,
    Missing,
    Quantity,
    Record,
    Table,
    Texts,
    Truth,
    Value,
    described,
)
from notegen.diagnostics import Problem
from notegen.messages import Message
from notegen.spelling import suggest

P = ParamSpec("P")
R = TypeVar("R")

_SEQUENCES = (list, tuple, Sequence)


class KernelError(Problem):
    """Raise this in a kernel to stop with an error at the line that called it."""

    def __init__(self, message: str | Message, *hints: str | Message) -> None:
        texts = [Message("common.verbatim", text=m) if isinstance(m, str) else m for m in (message, *hints)]
        super().__init__(*texts)


@dataclass(frozen=True)
class Measured:
    """Numbers in whatever unit the note has them, for a function that does not care which."""

    values: Array
    unit: str


class _Slot(Struct, frozen=True):
    """What an annotation asks for."""

    kind: Any
    unit: Unit
    optional: bool

    @classmethod
    def of(cls, annotation: Any) -> _Slot:
        choices = typing.get_args(annotation)
        if type(None) in choices and typing.get_origin(annotation) is not Annotated:
            inner = cls.of(next(choice for choice in choices if choice is not type(None)))
            return cls(inner.kind, inner.unit, optional=True)
        if typing.get_origin(annotation) is Annotated:
            inner = cls.of(choices[0])
            return cls(inner.kind, parse_unit(choices[1]), inner.optional)
        kind = typing.get_origin(annotation) or annotation
        if kind in _SEQUENCES and choices[:1] in ((float,), (int,)):
            kind = np.ndarray
        # NumPy's `NDArray` is an alias that newer versions no longer see through.
        return cls(np.ndarray if getattr(kind, "__name__", "") == "NDArray" else kind, PLAIN, optional=False)

    @property
    def fields(self) -> dict[str, _Slot] | None:
        """Those of a `NamedTuple`."""
        if not hasattr(self.kind, "_fields"):
            return None
        return {
            name: _Slot.of(hint)
            for name, hint in typing.get_type_hints(self.kind, include_extras=True).items()
        }


class Kernel(Generic[P, R]):
    """A marked function. From Python it is called as before, with plain numbers."""

    def __init__(self, function: Callable[P, R], draws: bool) -> None:
        self.function = function
        self.draws = draws
        self.name = function.__name__
        self.__doc__ = function.__doc__

    def __call__(self, *arguments: P.args, **keywords: P.kwargs) -> R:
        return self.function(*arguments, **keywords)

    @cached_property
    def _hints(self) -> dict[str, Any]:
        return typing.get_type_hints(self.function, include_extras=True)

    def work(self, values: Sequence[Value]) -> int:
        """An estimate. The library's kernels take time and memory as the square of a count or of rows."""
        if not self.function.__module__.startswith("notegen."):
            return limits.KERNEL_WORK
        names = list(inspect.signature(self.function).parameters)[int(self.draws) :]
        work = float(limits.KERNEL_WORK)
        for name, value in zip(names, values, strict=False):
            if isinstance(value, Table):
                work += len(value) ** 2 / 10
            elif isinstance(value, Quantity) and self._hints.get(name) is int and not value.is_list:
                work += min(abs(value.number), limits.MOST_WORK) ** 2 / 20
            elif isinstance(value, Quantity | Texts):
                work += len(value)
        return int(work)

    def apply(self, values: Sequence[Value]) -> Value:
        parameters = list(inspect.signature(self.function).parameters.values())[int(self.draws) :]
        needed = sum(parameter.default is parameter.empty for parameter in parameters)
        if not needed <= len(values) <= len(parameters):
            names = [parameter.name for parameter in parameters]
            raise Problem(
                Message("kernels.argument-count", function=self.name, names=names, found=len(values))
            )
        try:
            arguments = tuple(
                _to_python(value, _Slot.of(self._hints.get(parameter.name, float)), parameter.name, self.name)
                for value, parameter in zip(values, parameters, strict=False)
            )
            if self.draws:
                return Drawing(self, arguments)
            return _from_python(self.run(*arguments), _Slot.of(self._hints.get("return", float)), self.name)
        except (NameError, TypeError, ValueError, AttributeError) as failure:
            raise Problem(Message("kernels.annotations", function=self.name, reason=failure)) from failure

    def run(self, *arguments: Any) -> Any:
        """Call it so that whatever goes wrong inside is an error of the note, not a traceback."""
        call: Callable[..., Any] = self.function
        try:
            return call(*arguments)
        except Problem:
            raise
        except (Exception, SystemExit) as failure:
            reason = f"{type(failure).__name__}: {failure}"
            stopped = Message("kernels.failed", function=self.name, reason=reason)
            raise Problem(stopped, *self._place_of(failure)) from failure

    def _place_of(self, failure: BaseException) -> list[Message]:
        """The last line of the function's own file that was running."""
        home = self.function.__code__.co_filename
        frames = [frame for frame in traceback.extract_tb(failure.__traceback__) if frame.filename == home]
        return [
            Message("kernels.place", file=PurePath(home).name, line=frame.lineno) for frame in frames[-1:]
        ]


def kernel(function: Callable[P, R]) -> Kernel[P, R]:
    """Mark a function that computes. Annotate a quantity as `Annotated[float, "mm"]`."""
    return Kernel(function, draws=False)


def drawing(function: Callable[P, None]) -> Kernel[P, None]:
    """Mark a function that draws a figure; its first parameter receives a `Canvas`."""
    return Kernel(function, draws=True)


def _to_python(value: Value, slot: _Slot, name: str, function: str) -> Any:
    if isinstance(value, Missing) and slot.optional:
        return None
    if (fields := slot.fields) is not None and isinstance(value, Table | Record):
        members = value.columns if isinstance(value, Table) else value.fields
        for field in fields:
            if field not in members and field not in slot.kind._field_defaults:
                raise Problem(Message("calc.no-column", name=field), *suggest(field, members))
        present = (field for field in fields if field in members)
        return slot.kind(
            **{field: _to_python(members[field], fields[field], field, function) for field in present}
        )
    if slot.kind is str and isinstance(value, str):
        return value
    if slot.kind is bool and isinstance(value, Truth) and isinstance(value.holds, bool):
        return value.holds
    if slot.kind in _SEQUENCES and isinstance(value, Texts):
        return list(value.items)
    if isinstance(value, Quantity) and (numbers := _plain_numbers(value, slot, name)) is not None:
        return numbers
    if isinstance(value, Texts) and value.stray:
        raise Problem(Message("data.not-a-number", text=value.stray.text)).at(value.stray.span)
    needed = slot.unit if slot.kind in (float, np.ndarray) else getattr(slot.kind, "__name__", "?")
    raise Problem(
        Message("kernels.wrong-argument", function=function, name=name, needed=needed, value=described(value))
    )


def _plain_numbers(value: Quantity, slot: _Slot, name: str) -> Any:
    if slot.kind in _SEQUENCES and value.is_list:
        return [
            item.numeral(6).ascii if isinstance(item, Quantity) else ""
            for item in map(value.item, range(len(value)))
        ]
    if slot.kind is Measured:
        numbers = _plain_numbers(value, _Slot(np.ndarray, value.unit, optional=False), name)
        return None if numbers is None else Measured(numbers, value.unit.ascii)
    fits = value.dimension == slot.unit.dimension and value.is_temperature == slot.unit.is_celsius
    if not (fits or value.is_bare_zero or not len(value)):
        return None
    if slot.kind is np.ndarray:
        if np.isnan(value.array).any() and not slot.optional:
            raise Problem(Message("kernels.empty-cells", name=name))
        return value.array / slot.unit.factor
    if slot.kind is int:
        return whole_number(value)
    return value.number / slot.unit.factor if slot.kind is float and not value.is_list else None


def _from_python(result: Any, slot: _Slot, function: str) -> Value:
    if result is None:
        return MISSING
    if (fields := slot.fields) is not None:
        members = {
            name: _from_python(getattr(result, name), inner, function) for name, inner in fields.items()
        }
        columns = {
            name: member
            for name, member in members.items()
            if isinstance(member, Texts) or (isinstance(member, Quantity) and member.is_list)
        }
        is_table = len(columns) == len(members) and len({len(column) for column in columns.values()}) == 1
        return Table(columns) if is_table else Record(members)
    if isinstance(result, Measured):
        return _from_python(
            result.values, _Slot(np.ndarray, parse_unit(result.unit), optional=False), function
        )
    if isinstance(result, str):
        return result
    if isinstance(result, bool | np.bool_):
        return Truth(bool(result))
    if isinstance(result, list | tuple) and result and isinstance(result[0], str):
        return joined(result)
    numbers = np.asarray(result)
    if numbers.ndim > 1 or np.iscomplexobj(numbers) or not np.isfinite(numbers).all():
        raise Problem(Message("kernels.bad-result", function=function))
    return Quantity.of(numbers.astype(float) if numbers.ndim else float(numbers), slot.unit)
