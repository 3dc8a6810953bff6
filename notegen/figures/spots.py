"""The positions that a label may take."""

from collections.abc import Sequence

from msgspec import Struct

from notegen.figures.geometry import Point

_SIDES = (90, 45, 135, 0, 180, 270, 315, 225)


class Spot(Struct, frozen=True):
    """Beside `point`, `gap_mm` away in the direction `side` (degrees on paper: 0 is right, 90 is up)."""

    point: Point
    side: float = 90
    gap_mm: float = 1.0
    rotation: float = 0
    leader: bool = False
    """Whether a thin line joins the label to the point."""
    shelf: bool = False
    """Whether the label stands on that line, which then runs along the text."""


def around(point: Point, sides: Sequence[float] = _SIDES) -> list[Spot]:
    """Close to the point on each side in turn, then farther off on a leader line."""
    near = [Spot(point, side, gap) for gap in (1.0, 2.0, 3.5) for side in sides]
    return near + [Spot(point, side, gap, leader=True) for gap in (6, 9, 13, 18) for side in sides]
