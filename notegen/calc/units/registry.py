"""The unit table, and the pint registries that give each unit its size and dimension."""

from __future__ import annotations

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from msgspec import Struct

from notegen.cache import remembered
from notegen.calc.units.dimension import BASES, Dimension

if TYPE_CHECKING:
    import pint

# Pint reads almost any one or two letters as some unit: `a` is a year and `e` a charge.
_SHORTEST_FOREIGN_NAME = 3


class _Entry(Struct, frozen=True):
    root: str
    multiple: float
    spellings: Mapping[str, list[str]]


@cache
def unit_table() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("units.toml").read_text(encoding="utf-8"))


def _spellings(symbol: str, fields: Mapping[str, Any]) -> dict[str, list[str]]:
    return {"uk": fields["uk"], "en": fields.get("en", [symbol])}


@cache
def _entries() -> dict[str, _Entry]:
    entries = {}
    for root, fields in unit_table()["units"].items():
        own = _spellings(root, fields)
        entries[root] = _Entry(root, 1.0, own)
        for prefix in fields.get("prefixes", "").split():
            details = unit_table()["prefixes"][prefix]
            spellings = {
                language: [start + name for start in starts for name in own[language]]
                for language, starts in _spellings(prefix, details).items()
            }
            # Pint takes a short prefix before a full name too, so this stays a valid pint unit.
            entries[prefix + root] = _Entry(root, details["factor"], spellings)
    return entries


@cache
def symbols_by_spelling() -> dict[str, str]:
    return {
        spelling: symbol
        for symbol, entry in _entries().items()
        for spellings in (*entry.spellings.values(), [symbol])
        for spelling in spellings
    }


def printed_name(symbol: str, language: str) -> str:
    entry = _entries().get(symbol)
    return entry.spellings.get(language, entry.spellings["en"])[0] if entry else symbol


@cache
def _own_sizes() -> dict[str, tuple[float, Dimension | None]]:
    return remembered("units", "", _sizes_by_pint)


def _sizes_by_pint() -> dict[str, tuple[float, Dimension | None]]:
    import pint

    # Pint's full registry takes 0.4 s to load, which is a third of a whole build.
    registry: pint.UnitRegistry[Any] = pint.UnitRegistry(None)
    for symbol, fields in unit_table()["units"].items():
        registry.define(f"{symbol} = {fields['is']}")
    ones = {symbol: registry.Quantity(1.0, symbol).to_root_units() for symbol in unit_table()["units"]}
    return {symbol: (float(one.magnitude), _dimension(one.dimensionality)) for symbol, one in ones.items()}


@cache
def _full_registry() -> pint.UnitRegistry[Any]:
    import pint

    return pint.UnitRegistry()


def _dimension(dimensionality: Mapping[str, Any]) -> Dimension | None:
    exponents = {name.strip("[]"): exponent for name, exponent in dimensionality.items()}
    return Dimension.of(**exponents) if set(exponents) <= set(BASES) else None


@cache
def size_of(symbol: str) -> tuple[float, Dimension] | None:
    """One such unit in SI units, and its dimension; None when there is no such unit."""
    if entry := _entries().get(symbol):
        factor, dimension = _own_sizes()[entry.root]
        return None if dimension is None else (factor * entry.multiple, dimension)
    if len(symbol) < _SHORTEST_FOREIGN_NAME or not (symbol.isascii() and symbol.isidentifier()):
        return None
    return _foreign_size(symbol)


def _foreign_size(name: str) -> tuple[float, Dimension] | None:
    import pint

    try:
        zero, one = (_full_registry().Quantity(size, name).to_base_units() for size in (0.0, 1.0))
    except (pint.PintError, ValueError):
        return None
    dimension = _dimension(one.dimensionality)
    if dimension is None or zero.magnitude != 0:
        return None
    # Pint folds turns, angles and counts into plain numbers and rates, which would hide a factor of 2π.
    if "radian" in str(one.units) or (dimension.uses_only("time") and dimension["time"] <= 0):
        return None
    return float(one.magnitude), dimension
