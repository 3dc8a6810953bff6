"""Lays figures out for tests, and finds the labels that an inspector would object to."""

from itertools import combinations
from pathlib import Path

import matplotlib

from notegen.figures.canvas import WIDEST_MM
from notegen.figures.geometry import MM
from notegen.figures.ink import Ink
from notegen.figures.render import Lettering, laid_out

_FONTS = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
STIX = tuple(_FONTS / f"STIXGeneral{face}.ttf" for face in ("", "Bol", "Italic", "BolIta"))
UKRAINIAN = Lettering("uk", ",", STIX, {})
ENGLISH = Lettering("en", ".", STIX, {})


def overlaps(figure):
    """Labels that touch a line or another label, or leave the figure. Call it inside `laid_out`."""
    ink = Ink(figure)
    lines, edge = ink.lines(), ink.extent().x0 + WIDEST_MM * MM
    labels = [(text.get_text(), ink.box(text)) for text in ink.texts()]
    labels += [("the legend", box) for box in ink.legends()]
    found = [f"{name} touches a line" for name, box in labels if box.crossings(lines)]
    found += [f"{name} leaves the figure" for name, box in labels if box.outline.real.max() > edge]
    return found + [
        f"{a} touches {b}" for (a, one), (b, other) in combinations(labels, 2) if one.touches(other)
    ]


def faults(draw, lettering=UKRAINIAN):
    """The `overlaps` of what `draw(canvas)` draws."""
    with laid_out(draw, lettering) as (figure, _):
        return overlaps(figure)


def texts(draw, lettering=UKRAINIAN):
    """Every text that `draw(canvas)` prints, formulas as mathtext."""
    with laid_out(draw, lettering) as (figure, _):
        legends = filter(None, (axes.get_legend() for axes in figure.axes))
        entries = [text for legend in legends for text in legend.get_texts()]
        return [text.get_text() for text in Ink(figure).texts() + entries]
