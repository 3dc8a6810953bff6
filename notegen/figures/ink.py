"""Measures what a figure will print: its lines, its texts and its extent, in points."""

from __future__ import annotations

from collections.abc import Iterator
from io import BytesIO

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_pdf import PdfFile, RendererPdf
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from notegen.figures.geometry import Box, Segments, places, segments_of

_NOTHING = ("None", "none", "", " ")


class Ink:
    def __init__(self, figure: Figure) -> None:
        self.figure = figure
        # The PDF's own metrics: those of a raster renderer are hinted, and so differ.
        self._renderer = RendererPdf(PdfFile(BytesIO()), 72, 1, 1)  # type: ignore[no-untyped-call]

    def extent(self) -> Bbox:
        """Unlike matplotlib's tight box, this leaves out the empty part of frameless axes."""
        artists: list[Artist] = [*self.figure.texts, *self.figure.legends, *self.figure.artists]
        for axes in self.figure.axes:
            axes.apply_aspect()
            artists += [axes] if axes.axison else axes.get_default_bbox_extra_artists()
        found = (artist.get_tightbbox(self._renderer) for artist in artists if _is_printed(artist))
        boxes = [box for box in found if box and np.isfinite(box.extents).all() and any(box.size)]
        return Bbox.union(boxes) if boxes else Bbox.null()

    def box(self, text: Text) -> Box:
        centre, rotation = _centre(text.get_window_extent(self._renderer)), text.get_rotation()
        text.set_rotation(0)
        level = text.get_window_extent(self._renderer)
        text.set_rotation(rotation)
        return Box(centre, level.width, level.height, rotation)

    def texts(self) -> list[Text]:
        texts = list(self.figure.texts)
        for axes in self.figure.axes:
            texts += [*axes.texts, axes.title]
            for axis in (axes.xaxis, axes.yaxis):
                if axes.axison and axis.get_visible():
                    axis.get_tightbbox(self._renderer)  # This places the title.
                    texts += [axis.label, *_tick_labels(axis)]
        return [text for text in texts if text.get_visible() and text.get_text().strip()]

    def legends(self) -> list[Box]:
        found = filter(None, [*self.figure.legends, *(axes.get_legend() for axes in self.figure.axes)])
        frames = [legend.get_window_extent(self._renderer) for legend in found]
        return [Box(_centre(frame), frame.width, frame.height) for frame in frames]

    def lines(self) -> Segments:
        """Curves, markers, outlines and frames. A grid is not counted: a label may lie on it."""
        found = [segments for axes in self.figure.axes for segments in _lines(axes)]
        return np.concatenate([np.empty((0, 2), dtype=complex), *found])


def _centre(frame: Bbox) -> complex:
    return complex(frame.x0 + frame.x1, frame.y0 + frame.y1) / 2


def _is_printed(artist: Artist) -> bool:
    axes = artist.axes
    if isinstance(axes, Axes) and not axes.axison:
        return artist not in (axes.patch, axes.xaxis, axes.yaxis, *axes.spines.values())
    return True


def _tick_labels(axis: Axis) -> list[Text]:
    low, high = sorted(axis.get_view_interval())
    slack = (high - low) * 1e-9
    labels = [*axis.get_majorticklabels(), *axis.get_minorticklabels()]
    along = 0 if axis is axis.axes.xaxis else 1
    return [label for label in labels if low - slack <= label.get_position()[along] <= high + slack]


def _lines(axes: Axes) -> Iterator[Segments]:
    frame = axes.spines.values() if axes.axison else ()
    for artist in (*axes.lines, *axes.patches, *axes.collections, *frame):
        if not artist.get_visible():
            continue
        transform = artist.get_transform()
        if isinstance(artist, Line2D):
            points = places(transform.transform(np.asarray(artist.get_xydata())))
            if artist.get_linestyle() not in _NOTHING:
                yield segments_of(points)
            if artist.get_marker() not in _NOTHING:
                square = Box(0, artist.get_markersize(), artist.get_markersize()).outline
                yield (points[np.isfinite(points), None, None] + square).reshape(-1, 2)
        elif isinstance(artist, Patch):
            yield from _flattened(transform.transform_path(artist.get_path()))
        elif isinstance(artist, LineCollection):
            for path in artist.get_paths():
                yield from _flattened(transform.transform_path(path))


def _flattened(path: Path) -> Iterator[Segments]:
    return (segments_of(places(polyline)) for polyline in path.to_polygons(closed_only=False))
