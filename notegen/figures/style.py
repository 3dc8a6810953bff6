"""matplotlib's settings for the time of one drawing."""

from __future__ import annotations

import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.font_manager import FontEntry, fontManager
from matplotlib.rcsetup import cycler

from notegen.figures.canvas import THIN_PT

_FACES = (("normal", 400), ("normal", 700), ("italic", 400), ("italic", 700))
_SETTINGS: dict[str, Any] = {
    "font.size": 12,
    "xtick.labelsize": 11,
    "ytick.labelsize": 11,
    "axes.titlesize": 12,
    "axes.linewidth": 0.7,
    "axes.axisbelow": True,
    "axes.prop_cycle": cycler(color=["black"] * 4) + cycler(linestyle=["-", "--", "-.", ":"]),
    "lines.linewidth": 1.3,
    "lines.markersize": 5,
    "grid.color": "0.7",
    "grid.linewidth": 0.4,
    "hatch.linewidth": THIN_PT,
    "legend.frameon": False,
    "mathtext.fontset": "custom",
    "mathtext.fallback": "stix",
    "pdf.fonttype": 42,
    "savefig.transparent": True,
}


@contextmanager
def note_style(font_files: Sequence[Path]) -> Iterator[None]:
    """matplotlib's own defaults, not the user's, under the note's font and line weights."""
    # matplotlib caches fonts and formulas by family name, so each set of files needs a name of its own.
    family = f"note{zlib.crc32(repr([str(file) for file in font_files]).encode())}"
    faces = [
        FontEntry(fname=str(file), name=family, style=style, weight=weight, size="scalable")
        for file, (style, weight) in zip(font_files, _FACES, strict=True)
    ]
    variants = {
        "it": ":italic",
        "bf": ":bold",
        "bfit": ":italic:bold",
        "rm": "",
        "sf": "",
        "tt": "",
        "cal": "",
    }
    settings: dict[Any, Any] = {
        key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"
    }
    settings |= _SETTINGS | {f"mathtext.{name}": family + variant for name, variant in variants.items()}
    settings["font.family"] = [family, "STIXGeneral", "DejaVu Sans"]
    known = fontManager.ttflist
    # The fallbacks are to be matplotlib's own files on every machine, not namesakes from the system.
    shipped = [font for font in known if font.fname.startswith(matplotlib.get_data_path())]
    fontManager.ttflist = faces + (shipped or known)
    try:
        with matplotlib.rc_context(settings):
            yield
    finally:
        fontManager.ttflist = known
