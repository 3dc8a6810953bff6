"""Turns a drawing function into a cropped vector PDF."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from io import BytesIO
from threading import RLock
from typing import TYPE_CHECKING

from notegen.diagnostics import Problem
from notegen.figures.canvas import WIDEST_MM, Canvas
from notegen.figures.geometry import MM
from notegen.figures.lettering import Lettering
from notegen.figures.placing import Label, place_labels
from notegen.messages import Message

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from matplotlib.transforms import Bbox

__all__ = ["Lettering", "laid_out", "render"]

_MARGIN = 0.5 * MM
_SHRINKING_PASSES = 6
_NO_METADATA = {"Creator": None, "Producer": None, "CreationDate": None}
# matplotlib's settings belong to the whole process.
_ONE_AT_A_TIME = RLock()


def render(draw: Callable[[Canvas], None], lettering: Lettering) -> bytes:
    """The same drawing gives the same bytes. Raises `Problem`."""
    output = BytesIO()
    with laid_out(draw, lettering) as (figure, extent), _as_problem():
        inches = extent.transformed(figure.dpi_scale_trans.inverted())
        figure.savefig(output, format="pdf", bbox_inches=inches, metadata=_NO_METADATA)
    return output.getvalue()


@contextmanager
def laid_out(draw: Callable[[Canvas], None], lettering: Lettering) -> Iterator[tuple[Figure, Bbox]]:
    """The finished figure and its printed part in points. Its fonts can be measured only inside the block."""
    with _ONE_AT_A_TIME, _quiet():
        from matplotlib.backends.backend_pdf import FigureCanvasPdf
        from matplotlib.figure import Figure

        from notegen.figures.style import note_style
        from notegen.figures.ticks import localise_ticks

        with note_style(lettering.font_files):
            figure = Figure(dpi=72)
            FigureCanvasPdf(figure)
            labels: list[Label] = []
            draw(Canvas(figure, lettering, labels))
            localise_ticks(figure, lettering.decimal)
            with _as_problem():
                extent = _fit(figure, labels)
            yield figure, extent


def _fit(figure: Figure, labels: list[Label]) -> Bbox:
    from notegen.figures.ink import Ink

    ink = Ink(figure)
    for _ in range(_SHRINKING_PASSES):
        for axes in figure.axes:
            axes.apply_aspect()
        place_labels(labels, ink)
        extent = ink.extent().padded(_MARGIN)
        if not extent.width > 0:
            raise Problem(Message("figures.nothing-drawn"))
        if extent.width <= WIDEST_MM * MM:
            return extent
        # Texts keep their size, so the axes have to give up all of the excess.
        widest = max((axes.bbox.width for axes in figure.axes), default=extent.width)
        excess = extent.width - (WIDEST_MM - 1) * MM
        figure.set_size_inches(*figure.get_size_inches() * max(1 - excess / widest, 0.7))
    raise Problem(Message("figures.too-wide", width=WIDEST_MM))


@contextmanager
def _as_problem() -> Iterator[None]:
    """matplotlib finds a bad formula or an impossible scale only when it measures or prints."""
    try:
        yield
    except (ValueError, ArithmeticError, RuntimeError) as failure:
        raise Problem(Message("figures.failed", reason=" ".join(str(failure).split()))) from failure


@contextmanager
def _quiet() -> Iterator[None]:
    with ExitStack() as stack:
        stack.enter_context(warnings.catch_warnings(action="ignore"))
        for logger in map(logging.getLogger, ("matplotlib", "fontTools")):
            stack.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.CRITICAL)
        yield
