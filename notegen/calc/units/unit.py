"""A unit as typed: named parts with their exponents."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import cache

from msgspec import Struct

from notegen.calc.units.dimension import NONE, Dimension, Exponent
from notegen.calc.units.registry import printed_name, size_of
from notegen.messages import Message

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")

Part = tuple[str, Exponent]
Piece = tuple[str, str]
"""Text on the line, and the exponent that follows it (or nothing)."""


class Unit(Struct, frozen=True):
    parts: tuple[Part, ...] = ()
    factor: float = 1.0
    """One such unit in SI units."""
    dimension: Dimension = NONE

    @staticmethod
    def of(parts: Iterable[Part]) -> Unit:
        return _unit(tuple((symbol, exponent) for symbol, exponent in parts if exponent))

    @property
    def is_celsius(self) -> bool:
        """Inside a compound unit, as in Дж/(кг·°C), a degree is only a difference."""
        return self.parts == (("degC", 1),)

    @property
    def is_degree(self) -> bool:
        return self.parts == (("deg", 1),)

    def has(self, *symbols: str) -> bool:
        return any(symbol in symbols for symbol, _ in self.parts)

    @property
    def ascii(self) -> str:
        """As pint reads it."""
        pieces = self._pieces(lambda symbol: symbol, "*", negative_powers=False)
        return "".join(text + (_caret(exponent) if exponent else "") for text, exponent in pieces)

    def pieces(self, language: str, own_names: Mapping[str, str] | None = None) -> list[Piece]:
        names = own_names or {}
        return self._pieces(lambda symbol: names.get(symbol) or printed_name(symbol, language), "·")

    def text(self, language: str, own_names: Mapping[str, str] | None = None) -> str:
        return "".join(
            text + (_caret(exponent) if "/" in exponent else exponent.translate(_SUPERSCRIPTS))
            for text, exponent in self.pieces(language, own_names)
        )

    def in_language(self, language: str) -> str:
        return self.text(language) or Message("units.plain").in_language(language)

    def _pieces(self, name: Callable[[str], str], times: str, negative_powers: bool = True) -> list[Piece]:
        def product(parts: list[Part]) -> list[Piece]:
            return [
                ((times if position else "") + spelled(symbol), "" if exponent == 1 else str(exponent))
                for position, (symbol, exponent) in enumerate(parts)
            ]

        def spelled(symbol: str) -> str:
            text = name(symbol)
            return f"({text})" if "/" in text and self.parts != ((symbol, 1),) else text

        above = [part for part in self.parts if part[1] > 0]
        below = [(symbol, -exponent) for symbol, exponent in self.parts if exponent < 0]
        if not below or (not above and negative_powers):
            return product(list(self.parts))
        divisor = product(below) if len(below) == 1 else [("(", ""), *product(below), (")", "")]
        return [*(product(above) or [("1", "")]), ("/", ""), *divisor]


def _caret(exponent: str) -> str:
    return f"^({exponent})" if "/" in exponent else f"^{exponent}"


@cache
def _unit(parts: tuple[Part, ...]) -> Unit:
    factor, dimension = 1.0, NONE
    for symbol, exponent in parts:
        size = size_of(symbol)
        assert size is not None, "parts come from the unit reader, which has checked them"
        factor *= size[0] ** float(exponent)
        dimension *= size[1] ** exponent
    return Unit(parts, float(f"{factor:.16g}"), dimension)


PLAIN = Unit()
