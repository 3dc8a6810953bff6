"""Tick labels with the note's decimal sign."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal

from matplotlib.figure import Figure
from matplotlib.ticker import Formatter, LogFormatter, LogFormatterSciNotation, ScalarFormatter

from notegen.calc.numerals import Numeral

_PLAIN_POWERS = range(-3, 6)


def localise_ticks(figure: Figure, decimal: str) -> None:
    """Labels that the drawing has set itself stay."""
    for axes in figure.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if type(axis.get_major_formatter()) is ScalarFormatter:
                axis.set_major_formatter(_Linear(decimal))
            if type(axis.get_major_formatter()) is LogFormatterSciNotation:
                axis.set_major_formatter(_Logarithmic(decimal))
            if type(axis.get_minor_formatter()) is LogFormatterSciNotation:
                axis.set_minor_formatter(_Logarithmic(decimal))


class _Linear(Formatter):
    """All ticks take the same number of decimals and the same power of ten."""

    def __init__(self, decimal: str) -> None:
        self._decimal = decimal

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: Sequence[float]) -> list[str]:
        largest = max(map(abs, values), default=0)
        power = math.floor(math.log10(largest)) if largest else 0
        power = 0 if power in _PLAIN_POWERS else power
        numbers = [Decimal(f"{value / 10.0**power:.10f}").normalize() for value in values]
        last_place = Decimal(1).scaleb(min([0, *(int(number.as_tuple().exponent) for number in numbers)]))
        return [
            Numeral(number.quantize(last_place), power).text(self._decimal) if number else "0"
            for number in numbers
        ]


class _Logarithmic(LogFormatter):
    def __init__(self, decimal: str) -> None:
        super().__init__(minor_thresholds=(1, 0.4))
        self._decimal = decimal

    def __call__(self, x: float, pos: int | None = None) -> str:
        return Numeral.rounded(x, 5).text(self._decimal) if super().__call__(x, pos) else ""
