"""What differs between two calculations of one note."""

import math
from dataclasses import dataclass

from notegen.calc.conversion import converted
from notegen.calc.units import parse_unit
from notegen.calc.values import NOISE, Quantity
from notegen.diagnostics import Problem
from notegen.driver.results import CheckResult, Results, ValueResult


@dataclass(frozen=True)
class Flip:
    """A side is None where that calculation has no such check."""

    name: str
    old: CheckResult | None
    new: CheckResult | None


@dataclass(frozen=True)
class Change:
    name: str
    old: ValueResult | None
    new: ValueResult | None
    percent: float | None


@dataclass(frozen=True)
class Difference:
    checks: list[Flip]
    accepted: list[Change]
    values: list[Change]

    def __bool__(self) -> bool:
        return bool(self.checks or self.accepted or self.values)


def compare(old: Results, new: Results) -> Difference:
    def fails(results: Results, name: str) -> bool:
        return name in results.checks and not results.checks[name].holds

    checks = [
        Flip(name, old.checks.get(name), new.checks.get(name))
        for name in sorted({*old.checks, *new.checks})
        if fails(old, name) != fails(new, name)
    ]
    accepted: list[Change] = []
    values: list[Change] = []
    for name in {**new.values, **old.values}:
        before, after = old.values.get(name), new.values.get(name)
        kinds = {entry.kind for entry in (before, after) if entry}
        if "counter" not in kinds and not (before and after and _same(before, after)):
            (accepted if "accepted" in kinds else values).append(
                Change(name, before, after, _percent(before, after))
            )
    return Difference(checks, accepted, values)


def _in_unit_of(entry: ValueResult, model: ValueResult) -> object:
    if entry.unit == model.unit or not isinstance(entry.value, int | float):
        return entry.value if entry.unit == model.unit else None
    try:
        unit = parse_unit(model.unit)
        quantity = converted(Quantity.of(entry.value, parse_unit(entry.unit)), unit)
    except Problem:
        return None
    return quantity.number / unit.factor if quantity else None


def _close(first: object, second: object) -> bool:
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_close, first, second))
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=NOISE)
    return first == second


def _same(old: ValueResult, new: ValueResult) -> bool:
    return _close(_in_unit_of(old, new), new.value)


def _percent(old: ValueResult | None, new: ValueResult | None) -> float | None:
    before = _in_unit_of(old, new) if old and new else None
    # A share of a temperature depends on the scale's zero.
    if new and isinstance(before, float) and isinstance(new.value, float) and before and new.unit != "degC":
        return (new.value - before) / abs(before) * 100
    return None
