"""Chooses the unit of a result whose line names none."""

import math
from collections.abc import Sequence
from functools import cache

from notegen.calc.units import dimension as d
from notegen.calc.units.dimension import Dimension
from notegen.calc.units.reading import parse_unit
from notegen.calc.units.registry import unit_table
from notegen.calc.units.unit import PLAIN, Unit

_BASE_SYMBOLS = {
    "mass": "kg",
    "length": "m",
    "time": "s",
    "temperature": "K",
    "current": "A",
    "substance": "mol",
    "money": "UAH",
    "revolution": "revolution",
    "cycle": "cycle",
    "angle": "rad",
}
_COMFORTABLE = (0.1, 1e4)


def fitting_unit(dimension: Dimension, size: float, operands: Sequence[Unit], factor: float | None) -> Unit:
    """`size` is the result in SI units; `factor` is what the operands' units multiply out to, if one."""
    if dimension == d.NONE:
        in_percent = factor == 0.01 and all(unit.has("percent") for unit in operands if unit.parts)
        return parse_unit("%") if in_percent else PLAIN
    if dimension == d.TEMPERATURE:
        return parse_unit("K")
    if same := next((unit for unit in operands if unit.dimension == dimension), None):
        return same
    if dimension == d.ANGLE:
        return parse_unit("deg")
    if dimension.uses_only("length"):
        symbols = (symbol for unit in operands for symbol, _ in unit.parts)
        length = next((s for s in symbols if Unit.of([(s, 1)]).dimension == d.LENGTH), "m")
        return Unit.of([(length, dimension["length"])])
    if dimension == d.TORQUE and _is_energy(operands):
        return _from_ladder([parse_unit(text) for text in unit_table()["natural"]["energy"]], size)
    ladder = _ladders().get(dimension, [])
    for unit in (*ladder, *map(parse_unit, unit_table()["natural"]["others"])):
        multiplies_out = factor and unit.dimension == dimension and math.isclose(unit.factor, factor)
        if multiplies_out and (not size or _COMFORTABLE[0] <= size / unit.factor < _COMFORTABLE[1]):
            return unit
    return _from_ladder(ladder, size) if ladder else coherent_unit(dimension)


def coherent_unit(dimension: Dimension, millimetres: bool = False) -> Unit:
    """The SI unit; with `millimetres`, that of the newton and millimetre system of strength calculations."""
    if millimetres and dimension.is_force_and_length:
        force, length = dimension["mass"], dimension["length"] - dimension["mass"]
        return parse_unit("MPa") if (force, length) == (1, -2) else Unit.of([("N", force), ("mm", length)])
    if ladder := _ladders().get(dimension):
        return ladder[0]
    if dimension.is_force_and_length:
        return Unit.of([("N", dimension["mass"]), ("m", dimension["length"] - dimension["mass"])])
    return Unit.of((symbol, dimension[base]) for base, symbol in _BASE_SYMBOLS.items())


def in_si(unit: Unit) -> Unit:
    """The SI unit that is built like this one: Дж/кг for кДж/кг, where the dimension alone gives м²/с²."""
    if unit.dimension == d.TORQUE:
        is_torque = any(Unit.of([(symbol, 1)]).dimension == d.FORCE for symbol, _ in unit.parts)
        return parse_unit("N*m" if is_torque else "J")
    if unit.dimension in _ladders() or len(unit.parts) < 2:
        return coherent_unit(unit.dimension)
    exponents: dict[str, d.Exponent] = {}
    for symbol, exponent in unit.parts:
        for part, power in in_si(Unit.of([(symbol, 1)])).parts:
            exponents[part] = exponents.get(part, 0) + power * exponent
    built = Unit.of(exponents.items())
    return built if built.dimension == unit.dimension else coherent_unit(unit.dimension)


@cache
def _ladders() -> dict[Dimension, list[Unit]]:
    ladders = ([parse_unit(text) for text in ladder] for ladder in unit_table()["natural"]["ladders"])
    return {ladder[0].dimension: ladder for ladder in ladders}


def _from_ladder(ladder: Sequence[Unit], size: float) -> Unit:
    return next((unit for unit in reversed(ladder) if size >= unit.factor), ladder[0])


def _is_energy(operands: Sequence[Unit]) -> bool:
    """Work and torque share a dimension, so only the operands can tell them apart."""
    dimensions = {unit.dimension for unit in operands}
    heat = any(unit.has("J", "kJ", "MJ") for unit in operands)
    return heat or {d.POWER, d.TIME} <= dimensions or {d.MASS, d.SPEED} <= dimensions
