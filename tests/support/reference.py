"""Compares an example project with the values of an independent calculation."""

import json

import pytest

import notegen
from tests.support.calculator import convert, miscalculated
from tests.support.notes import PROJECTS, ROOT

TOLERANCE = 1e-3


def reference_cases(name):
    return json.loads((ROOT / "tests/data/reference" / f"{name}.json").read_text(encoding="utf-8"))["cases"]


def with_units(numbers, units):
    """A case's bare numbers as overrides; `units` has the unit of each input that has one."""
    return {name: f"{number} {units.get(name, '')}".strip() for name, number in numbers.items()}


def input_units(project):
    values = notegen.evaluate(PROJECTS / project).values
    return {name: entry.unit for name, entry in values.items() if entry.kind == "input"}


def assert_agrees(results, case):
    differences = {}
    for name, expected in case["values"].items():
        entry = results.values.get(name)
        found = entry and entry.value
        if entry and isinstance(found, float):
            found = convert(found, entry.unit, expected["unit"])
        elif entry and isinstance(found, list):
            found = [convert(number, entry.unit, expected["unit"]) for number in found]
        if found != pytest.approx(expected["value"], rel=TOLERANCE, abs=1e-9):
            differences[name] = (found, expected["value"])
    assert differences == {}
    verdicts = {name: check.holds for name, check in results.checks.items() if name in case["checks"]}
    assert verdicts == case["checks"]
    assert set(results.failed_checks) == {name for name, holds in case["checks"].items() if not holds}
    assert miscalculated(results) == []
