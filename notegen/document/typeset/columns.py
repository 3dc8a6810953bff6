"""Column widths from what the cells need. All lengths are in millimetres, padding included."""

from collections.abc import Iterable, Sequence
from math import inf, sqrt

from msgspec import Struct

_HEAD_LINES = 3
"""A column head is given this many lines before the body's text is allowed to stay on one."""
_ROOMY = 0.8
"""Columns of numbers are widened to match only while the longest words take less than this share."""
_AROUND_NUMBER = 2.0
_BISECTIONS = 50


class Need(Struct, frozen=True):
    """Of one cell."""

    column: int
    columns: int
    least: float
    """Its longest word."""
    natural: float
    """Its text on one line."""
    in_head: bool
    is_text: bool
    """It is in the body, and holds more than a number or a dash."""


class Columns:
    def __init__(self, needs: Sequence[Need], longest_word: float = inf) -> None:
        """A word wider than `longest_word` is taken to be breakable."""
        self.count = max(need.column + need.columns for need in needs)
        self.least = self._covering(((n, min(n.least, longest_word * n.columns)) for n in needs), None)
        self._wanted = self._covering(
            ((n, max(n.least, n.natural / _HEAD_LINES) if n.in_head else n.natural) for n in needs),
            self.least,
        )
        self._natural = self._covering(((n, n.natural) for n in needs), self._wanted)
        textual = {n.column for n in needs if n.columns == 1 and n.is_text}
        self._numeric = [column for column in range(self.count) if column not in textual]
        numbers = (n for n in needs if n.columns == 1 and not n.in_head and n.column not in textual)
        self._widest_number = max((n.natural for n in numbers), default=0.0) + _AROUND_NUMBER

    def _covering(self, demands: Iterable[tuple[Need, float]], floor: list[float] | None) -> list[float]:
        """The narrowest widths, from `floor` up, that give each cell what it asks for."""
        spans: dict[tuple[int, int], float] = {}
        for need, width in demands:
            if width > spans.get(key := (need.columns, need.column), 0.0):
                spans[key] = width
        widths = list(floor or [0.0] * self.count)
        for (count, first), width in sorted(spans.items()):
            covered = widths[first : first + count]
            if sum(covered) < width:
                widths[first : first + count] = _shared(width, [1.0] * count, covered)
        return widths

    def widths(self, total: float, proportions: Sequence[float] = ()) -> list[float]:
        """They add up to `total`, and none is below its least unless that cannot be."""
        even = [1.0] * self.count
        if sum(self.least) > total:
            return _shared(total, even, [0.0] * self.count, self.least)
        if len(proportions) == self.count and all(share > 0 for share in proportions):
            return _shared(total, proportions, self.least)
        least = self._lifted(self.least)
        if sum(least) > total * _ROOMY:
            least = self.least
        wanted, natural = (list(map(max, least, widths)) for widths in (self._wanted, self._natural))
        if sum(natural) <= total:
            return self._evened(_shared(total, _roots(natural), natural), wanted)
        if sum(wanted) <= total:
            return self._evened(_shared(total, _roots(natural), wanted, natural), wanted)
        return self._evened(_shared(total, _roots(wanted), least, wanted), least)

    def _lifted(self, widths: list[float]) -> list[float]:
        """Every column of numbers as wide as the widest number in any."""
        return [max(width, self._widest_number * (c in self._numeric)) for c, width in enumerate(widths)]

    def _evened(self, widths: list[float], floor: list[float]) -> list[float]:
        """Columns of numbers share their room equally."""
        if numeric := self._numeric:
            room = sum(widths[column] for column in numeric)
            shares = _shared(room, [1.0] * len(numeric), [floor[column] for column in numeric])
            for column, share in zip(numeric, shares, strict=True):
                widths[column] = share
        return widths


def _roots(widths: list[float]) -> list[float]:
    """Weights under which a long text gets more room, but does not take it all."""
    return [sqrt(max(width, 1.0)) for width in widths]


def _shared(
    total: float, weights: Sequence[float], floors: Sequence[float], ceilings: Sequence[float] = ()
) -> list[float]:
    """`total` in proportion to `weights`, as far as each share's bounds allow."""
    bounds = list(zip(weights, floors, ceilings or [inf] * len(weights), strict=True))

    def at(level: float) -> list[float]:
        return [max(floor, min(level * weight, ceiling)) for weight, floor, ceiling in bounds]

    low, high = 0.0, total / min(weights)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        low, high = (low, middle) if sum(at(middle)) > total else (middle, high)
    return at(low)
