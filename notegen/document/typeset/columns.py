"""Column widths from what the cells need. All lengths are in millimetres, padding included."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import inf, sqrt

_HEAD_LINES = 3
"""A column head is given this many lines before the body's text is allowed to stay on one."""
_BISECTIONS = 50


@dataclass(frozen=True, slots=True)
class Need:
    """Of one cell."""

    column: int
    columns: int
    least: float
    """Its longest word."""
    natural: float
    """Its text on one line."""
    in_head: bool
    numeric: bool | None
    """None for a cell that says nothing about its column: a head, a dash, an empty one."""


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
        verdicts = {(n.column, n.numeric) for n in needs if n.columns == 1}
        self._numeric = [c for c in range(self.count) if (c, True) in verdicts and (c, False) not in verdicts]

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
        if sum(self._natural) <= total:
            return self._evened(_shared(total, _roots(self._natural), self._natural), self._wanted)
        if sum(self._wanted) <= total:
            return self._evened(
                _shared(total, _roots(self._natural), self._wanted, self._natural), self.least
            )
        return self._evened(_shared(total, _roots(self._wanted), self.least, self._wanted), self.least)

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
