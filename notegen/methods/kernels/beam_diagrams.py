"""The scheme of a straight bar above its diagrams, and the drawings of the guide-vane lever and its plate."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Annotated, Literal

import numpy as np
from msgspec import Struct
from numpy.typing import ArrayLike, NDArray

from notegen.calc.kernels import KernelError, drawing
from notegen.figures.canvas import Canvas
from notegen.figures.drafting import Draft, Spot, around
from notegen.figures.geometry import Point, arc
from notegen.messages import Message

_WIDTH_MM = 120
_ABOVE_BAR_MM = 20
_ROW_MM = 8
_LABEL_ROOM_MM = 7
_SIGN_MM = 2.2
_CROWDED_MM = 22
_FEW_NODES = 6
_NOISE = 1e-9


class Support(Struct, frozen=True):
    x: float
    kind: Literal["pin", "roller", "clamp"]
    text: str = ""


class Force(Struct, frozen=True):
    x: float
    up: bool
    text: str = ""


class Couple(Struct, frozen=True):
    x: float
    clockwise: bool
    text: str = ""


class Spread(Struct, frozen=True):
    start: float
    end: float
    up: bool
    text: str = ""


class Dimension(Struct, frozen=True):
    start: float
    end: float
    text: str
    row: int = 0
    """Counted down from the bar."""


class Scheme(Struct, frozen=True):
    """A bar from 0 to `length` with what acts on it. Texts come from the canvas."""

    length: float
    loads: Sequence[Force | Couple | Spread] = ()
    supports: Sequence[Support] = ()
    dimensions: Sequence[Dimension] = ()

    @property
    def nodes(self) -> list[float]:
        found = {0.0, self.length, *(support.x for support in self.supports)}
        for load in self.loads:
            found |= {load.start, load.end} if isinstance(load, Spread) else {load.x}
        return sorted(found)


class Diagram(Struct, frozen=True):
    """Ordinates joined by straight lines, positive upwards. `x` never falls; at a jump it repeats."""

    title: str
    x: ArrayLike
    values: ArrayLike


def draw_bar(canvas: Canvas, panels: Sequence[Scheme | Diagram], diagram_mm: float = 20) -> list[Draft]:
    """Schemes and diagrams one under another on one x axis, with a thin line down from each node.

    The first panel is a scheme. The drafts are returned for additions; a scheme's y is in paper mm.
    """
    schemes = [panel for panel in panels if isinstance(panel, Scheme)]
    length = schemes[0].length
    if not length > 0:
        raise KernelError(Message("figures.bar-length"))
    heights = [
        _ABOVE_BAR_MM + _depth(panel) if isinstance(panel, Scheme) else diagram_mm + 2 * _LABEL_ROOM_MM
        for panel in panels
    ]
    drafts, nodes = [], schemes[0].nodes
    for panel, axes in zip(panels, canvas.panels(heights, _WIDTH_MM, share_x=False, gap_mm=0), strict=True):
        if isinstance(panel, Scheme):
            nodes = panel.nodes
            drafts.append(Draft(canvas, axes, (0, length), (-_depth(panel), _ABOVE_BAR_MM)))
            draw_scheme(drafts[-1], panel)
        else:
            drafts.append(Draft(canvas, axes, (0, length), _limits(panel, diagram_mm)))
            top, bottom = axes.get_ylim()[1], 0 if panel is panels[-1] else axes.get_ylim()[0]
            for x in nodes if len(nodes) <= _FEW_NODES else (nodes[0], nodes[-1]):
                drafts[-1].line([(x, top), (x, bottom)], "thin")
            draw_diagram(drafts[-1], panel, nodes)
    return drafts


def draw_scheme(draft: Draft, scheme: Scheme) -> None:
    """Loads stand above the bar, supports and dimensions below. The draft's y is in paper millimetres."""
    draft.line([(0, 0), (scheme.length, 0)], "heavy")
    held = {support.x for support in scheme.supports if support.kind != "clamp"}
    for x in scheme.nodes:
        # An extension line must not cut a dimension line: it stops at the row before.
        passing = [size.row for size in scheme.dimensions if size.start < x < size.end]
        if 0 in passing:
            continue
        depth = _row_depth(scheme, min(passing) - 1) + 2 if passing else _depth(scheme)
        draft.line([(x, -9 if x in held else 0), (x, -depth)], "thin")
    for support in scheme.supports:
        if support.kind == "clamp":
            draft.clamp((support.x, 0), 180 if support.x < scheme.length / 2 else 0)
        else:
            (draft.pin if support.kind == "pin" else draft.roller)((support.x, 0), support.text)
    for load in scheme.loads:
        if isinstance(load, Force):
            draft.force((load.x, 0.4), 90 if load.up else 270, load.text, pulls=load.up)
        elif isinstance(load, Couple):
            draft.couple((load.x, 0), load.text, clockwise=load.clockwise)
        else:
            _spread(draft, load, scheme.length)
    for dimension in scheme.dimensions:
        level = -_row_depth(scheme, dimension.row)
        draft.dimension((dimension.start, level), (dimension.end, level), dimension.text, 0)


def draw_diagram(draft: Draft, diagram: Diagram, nodes: Sequence[float]) -> None:
    """Hatched across the zero line, with its signs and with the ordinates at the nodes and the extremes."""
    x, values = _arrays(diagram)
    outline = np.column_stack([np.r_[x[0], x, x[-1]], np.r_[0, values, 0]])
    draft.hatch(outline, angle=90)
    draft.line(outline)
    left, right = draft.axes.get_xlim()
    draft.line([(left, 0), (right, 0)])
    draft.label(diagram.title, [Spot((left, 0), 180, gap) for gap in (6, 10, 14, 18, 22)])
    labelled: list[complex] = []
    for point, sides in sorted(_ordinates(draft, x, values, nodes), key=lambda found: -abs(found[0][1])):
        # Where nodes crowd, the larger ordinates are written; the two sides of one jump always are.
        place = draft.paper(point)
        if sum(0 < abs((place - other).real) < _CROWDED_MM for other in labelled) and len(nodes) > _FEW_NODES:
            continue
        labelled.append(place)
        mirrored = [-side for side in sides] if point[1] < 0 else sides
        draft.label(draft.canvas.number(point[1]), around(point, mirrored))
    _signs(draft, x, values)


def _row_depth(scheme: Scheme, row: int) -> float:
    on_hinges = any(support.kind != "clamp" for support in scheme.supports)
    return (16 if on_hinges else 10) + row * _ROW_MM


def _depth(scheme: Scheme) -> float:
    return _row_depth(scheme, max((dimension.row for dimension in scheme.dimensions), default=-1)) + 2


def _spread(draft: Draft, spread: Spread, length: float) -> None:
    height = 7
    count = max(2, round((spread.end - spread.start) / length * _WIDTH_MM / 4) + 1)
    for x in np.linspace(spread.start, spread.end, count):
        ends = [(x, 0.4), (x, height)]
        draft.vector(ends[not spread.up], ends[spread.up], style="thin")
    draft.line([(spread.start, height), (spread.end, height)], "thin")
    tops = [(spread.start + (spread.end - spread.start) * share, height) for share in (0.5, 0.25, 0.75)]
    draft.label(spread.text, [*map(Spot, tops), *around(tops[0], (90, 45, 135))])


def _arrays(diagram: Diagram) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """With rounding noise, such as a moment of 1e-13 at a free end, made zero."""
    values = np.asarray(diagram.values, dtype=float)
    return np.asarray(diagram.x, dtype=float), np.where(abs(values) > _NOISE * abs(values).max(), values, 0)


def _limits(diagram: Diagram, height_mm: float) -> tuple[float, float]:
    values = _arrays(diagram)[1]
    low, high = (min(values.min(), 0), max(values.max(), 0)) if values.any() else (-1, 1)
    room = (high - low) * _LABEL_ROOM_MM / height_mm
    return low - room, high + room


def _ordinates(
    draft: Draft, x: NDArray[np.float64], values: NDArray[np.float64], nodes: Sequence[float]
) -> Iterator[tuple[Point, list[float]]]:
    """The points to label, each with the sides that suit it if it is positive."""
    at_node = abs(x[:, None] - np.array(nodes)).min(axis=1) <= _NOISE * nodes[-1]
    printed = [draft.canvas.number(value) for value in values]
    # A level stretch, or the two sides of a node with no jump, is labelled once.
    runs = [list(run) for _, run in groupby(range(len(x)), printed.__getitem__)]
    for run in runs:
        first, last = run[0], run[-1]
        value, before, after = values[first], max(first - 1, 0), min(last + 1, len(x) - 1)
        is_extreme = (value - values[before]) * (value - values[after]) > 0
        if value == 0:
            if len(runs) == 1 or (first == 0 and x[last] < x[after] and x[first] == x[last]):
                yield (x[first], 0), [180, 135, 225]
            elif last == len(x) - 1 and x[before] < x[first] == x[last]:
                yield (x[last], 0), [0, 45, 315]
        elif len(runs) == 1:
            yield (x[first], value), [45, 90, 135]
            yield (x[last], value), [135, 90, 45]
        elif is_extreme or at_node[run].any():
            # At a jump, the label goes to the side that its value belongs to.
            ends_at_jump = after != last and x[after] == x[first]
            sides: list[float] = [90, 135, 45, 180, 0] if ends_at_jump else [90, 45, 135, 0, 180]
            yield ((x[first] + x[last]) / 2, value), sides


def _signs(draft: Draft, x: NDArray[np.float64], values: NDArray[np.float64]) -> None:
    """⊕ or ⊖ in every field of one sign that has room for it."""
    samples = np.linspace(x[0], x[-1], 241)
    ordinates = np.interp(samples, x, values)
    origin = draft.paper((0, 0))
    per_unit = draft.paper((1, 1)) - origin
    for sign, field in groupby(range(len(samples)), lambda index: np.sign(ordinates[index])):
        inside = list(field)
        across, heights = samples[inside] * per_unit.real, abs(ordinates[inside]) * per_unit.imag
        reach = _SIGN_MM + 0.5
        lowest = np.where(abs(across[:, None] - across) <= reach, heights, np.inf).min(axis=1)
        fits = (lowest >= 2 * reach) & (across - across[0] >= reach) & (across[-1] - across >= reach)
        if fits.any():
            best = np.where(fits, abs(across - np.average(across, weights=heights)), np.inf).argmin()
            centre = origin + complex(across[best], sign * lowest[best] / 2)
            draft.fill(arc(centre, _SIGN_MM), "white")
            for stroke in (1.2, 1.2j) if sign > 0 else (1.2,):
                draft.stroke([centre - stroke, centre + stroke])


def _shear_and_moment(canvas: Canvas, shear: Sequence[Point], moment: Sequence[Point]) -> list[Diagram]:
    return [
        Diagram(canvas.label(name, unit), *np.transpose(points))
        for name, unit, points in (("Q", "kN", shear), ("M", "kN*m", moment))
    ]


@drawing
def lever(canvas: Canvas, force: Annotated[float, "kN"], arm: Annotated[float, "mm"]) -> None:
    """The lever as a cantilever from the journal, loaded by the shear pin."""
    scheme = Scheme(
        arm,
        [Force(arm, force >= 0, canvas.value("P_зр", abs(force), "kN"))],
        [Support(0, "clamp")],
        [Dimension(0, arm, canvas.value("L_р", arm, "mm"))],
    )
    shear, moment = [(0, -force), (arm, -force)], [(0, force * arm / 1000), (arm, 0)]
    draw_bar(canvas, [scheme, *_shear_and_moment(canvas, shear, moment)])


@drawing
def cover_plate(
    canvas: Canvas,
    hub_force: Annotated[float, "kN"],
    pin_force: Annotated[float, "kN"],
    lever_arm: Annotated[float, "mm"],
    plate_arm: Annotated[float, "mm"],
) -> None:
    """The plate between the hub and the link's pin, held by the shear pin."""
    if not 0 < lever_arm < plate_arm:
        raise KernelError(Message("figures.plate-arms"))
    both = f"{canvas.symbol('P_1')} + {canvas.value('P_2', abs(hub_force + pin_force), 'kN')}"
    scheme = Scheme(
        plate_arm,
        [
            Force(0, hub_force >= 0, canvas.value("P_2", abs(hub_force), "kN")),
            Force(lever_arm, hub_force + pin_force < 0, both),
            Force(plate_arm, pin_force >= 0, canvas.value("P_1", abs(pin_force), "kN")),
        ],
        dimensions=[
            Dimension(0, lever_arm, canvas.value("L_р", lever_arm, "mm")),
            Dimension(0, plate_arm, canvas.value("L_н", plate_arm, "mm"), row=1),
        ],
    )
    shear = [(0, hub_force), (lever_arm, hub_force), (lever_arm, -pin_force), (plate_arm, -pin_force)]
    moment = [(0, 0), (lever_arm, pin_force * (plate_arm - lever_arm) / 1000), (plate_arm, 0)]
    draw_bar(canvas, [scheme, *_shear_and_moment(canvas, shear, moment)])
