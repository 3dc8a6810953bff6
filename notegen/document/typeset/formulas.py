"""Breaks formulas into lines. Widths are in font sizes."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import inf

from notegen.document import math as m
from notegen.document.fonts import TIMES
from notegen.document.math_measure import width_in_ems
from notegen.document.typeset.joints import Joint, Strength
from notegen.document.typeset.opening import between, opened_to_fit, with_ends

# The costs that `_best_breaks` weighs against one another.
_LINE = 100
_BREAK = {
    Strength.CLAUSE: -20,
    Strength.RELATION: 0,
    Strength.SUM: 35,
    Strength.DIVISION: 55,
    Strength.PRODUCT: 70,
}
_IN_BRACKETS = 45
_EMPTY_LINE, _EMPTY_LAST_LINE = 100, 40


def broken(line: m.Row, room: float, family: str = TIMES) -> list[m.Row]:
    """Lines that fit `room` wherever that can be done, each break's sign on both sides of it."""
    if width_in_ems(line, family) <= room:
        return [line]
    if typed := _typed_lines(line):
        return [part for own in typed for part in broken(own, room, family)]
    items = opened_to_fit(line, room, family)
    return [between(items, left, right) for left, right in pairwise(_best_breaks(items, room, family))]


def inline_parts(formula: m.MathNode, wanted: float, room: float, family: str) -> list[m.MathNode]:
    """Parts to be set side by side in text: within `wanted` if it has signs enough, else within `room`."""
    if width_in_ems(formula, family) <= wanted:
        return [formula]
    return list(_split(opened_to_fit(m.row(formula), room, family), wanted, room, family))


def _split(items: Sequence[m.MathNode], wanted: float, room: float, family: str) -> list[m.Row]:
    row = m.Row(tuple(items))
    width, inner = width_in_ems(row, family), with_ends(items)[1:-1]
    usable = [joint for joint in inner if width > room or joint.strength <= Strength.SUM]
    if width <= wanted or not usable:
        return [row]
    weakest = min((joint.depth, joint.strength) for joint in usable)
    cuts = [0, *(joint.end for joint in usable if (joint.depth, joint.strength) == weakest), len(items)]
    return [part for start, end in pairwise(cuts) for part in _split(items[start:end], wanted, room, family)]


def _typed_lines(line: m.Row) -> list[m.Row]:
    """The lines of a formula that its author has stacked, as with `aligned`."""
    match line.items:
        case (m.Matrix(rows, align), *marks) if rows and (align == "left" or max(map(len, rows)) == 1):
            return [*(m.row(*cells) for cells in rows[:-1]), m.row(*rows[-1], *marks)]
    return []


def _best_breaks(items: Sequence[m.MathNode], room: float, family: str) -> list[Joint]:
    """The cheapest way from the start of the row to its end: few lines, weak joints, even lengths."""
    places = with_ends(items)
    offsets = [0.0, *accumulate(width_in_ems(item, family) for item in items)]
    signs = [width_in_ems(m.Row(place.sign), family) for place in places]
    costs, origins = [0.0], [0]
    for end in range(1, len(places)):
        right = places[end]
        emptiness = _EMPTY_LAST_LINE if end == len(places) - 1 else _EMPTY_LINE
        best, origin = inf, end - 1
        for start in reversed(range(end)):
            width = signs[start] + offsets[right.start] - offsets[places[start].end] + signs[end]
            if width > room and start < end - 1:
                break
            if (cost := costs[start] + emptiness * max(0.0, 1 - width / room) ** 2) < best:
                best, origin = cost, start
        costs.append(best + _LINE + _BREAK[right.strength] + _IN_BRACKETS * right.depth)
        origins.append(origin)
    path = [len(places) - 1]
    while path[-1]:
        path.append(origins[path[-1]])
    return [places[index] for index in reversed(path)]
