"""Seeded random formulas, units and magnitudes: the printed line gives the printed result."""

import math
import random

import pytest

from tests.support.calculator import convert, miscalculated, units
from tests.support.notes import run

UNITS = {
    "plain": ["", "", "percent"],
    "length": ["mm", "m", "cm", "inch", "um"],
    "force": ["N", "kN", "kgf", "MN"],
    "stress": ["MPa", "Pa", "kgf/cm^2", "bar", "GPa"],
    "time": ["s", "min", "hour"],
    "speed": ["m/s", "km/hour", "mm/min"],
    "torque": ["N*m", "kN*m", "N*mm", "kgf*cm"],
    "power": ["W", "kW", "metric_horsepower"],
    "angle": ["deg", "rad"],
}
RULES = {
    "plain": [
        "{length}/{length}",
        "{force}/({stress}*{length}^2)",
        "sin({angle})",
        "cos({angle})^2",
        "ln(abs({plain}) + 2)",
        "abs({plain})^1.25",
        "{angle}/{angle}",
        "root(abs({plain}); 6)",
    ],
    "length": [
        "{speed}*{time}",
        "sqrt(abs({force}/{stress}))",
        "cbrt({torque}/{stress})",
        "{length}*{angle}",
    ],
    "force": ["{torque}/{length}", "{stress}*{length}*{length}", "{power}/{speed}"],
    "stress": ["{force}/{length}^2", "16*{torque}/(pi*{length}^3)"],
    "time": ["{length}/{speed}"],
    "speed": ["{length}/{time}", "{power}/{force}"],
    "torque": ["{force}*{length}"],
    "power": ["{force}*{speed}"],
    "angle": ["arctan({plain})"],
}
ANY_KIND = [
    "{same} + {same}",
    "{same} - {same}",
    "{same}*{plain}",
    "{same}/{plain}",
    "-{same}",
    "max({same}; {same})",
]


class Generator:
    """Writes calc lines, and keeps each name's value in SI units by the default registry of pint."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.lines, self.names, self.si = [], {kind: [] for kind in UNITS}, {}

    def factor(self, unit):
        return units().Quantity(1, unit or "dimensionless").to_base_units().magnitude

    def add(self, kind, line, value):
        name = f"v_{len(self.si)}"
        self.lines.append(f"{name} = {line}")
        self.names[kind].append(name)
        self.si[name] = value

    def give(self, kind):
        unit = self.random.choice(UNITS[kind])
        size = self.random.uniform(0.1, 1.4) if kind == "angle" else 10 ** self.random.uniform(-5, 7)
        size = math.degrees(size) if unit == "deg" else size
        number = f"{size * self.random.choice([1, 1, -1]):.{self.random.randint(1, 7)}g}"
        self.add(kind, f"{number} {unit}", float(number) * self.factor(unit))

    def formula(self, kind, depth):
        if depth == 0 or self.random.random() < 0.2:
            return self.random.choice(self.names[kind])
        pattern = self.random.choice(RULES[kind] + ANY_KIND).replace("same", kind)
        pieces = pattern.replace("}", "{").split("{")
        return "".join(f"({self.formula(p, depth - 1)})" if i % 2 else p for i, p in enumerate(pieces))

    def compute(self):
        kind = self.random.choice(list(UNITS))
        formula = self.formula(kind, 3)
        if self.random.random() < 0.15:
            close = self.random.choice(self.names[kind])
            formula = f"{close}*{1 + 10 ** self.random.uniform(-6, -2):.8f} - {close}"
        functions = {**vars(math), "ln": math.log, "arctan": math.atan, "root": lambda x, n: x ** (1 / n)}
        try:
            value = eval(formula.replace("^", "**").replace(";", ","), functions, self.si)
        except (ZeroDivisionError, OverflowError):
            return
        if 1e-20 < abs(value) < (20 if kind == "angle" else 1e20):
            unit = self.random.choice(UNITS[kind])
            self.add(kind, formula + (f" -> {unit}" if unit and self.random.random() < 0.7 else ""), value)


@pytest.mark.parametrize("seed", range(60))
def test_every_line_survives_a_calculator(seed):
    generator = Generator(seed)
    for kind in [*UNITS] * 3:
        generator.give(kind)
    for _ in range(40):
        generator.compute()
    results = run("\n".join(generator.lines))
    assert sum(entry.substitution is not None for entry in results.values.values()) > 10
    assert miscalculated(results) == []
    for name, expected in generator.si.items():
        entry = results.values[name]
        base = str(units().Quantity(1, entry.unit or "dimensionless").to_base_units().units)
        assert convert(entry.value, entry.unit, base) == pytest.approx(expected, rel=1e-5)
