"""What a `@drawing` function draws on."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from notegen.calc.names import Symbol, canonical, letter_runs
from notegen.calc.numerals import Numeral
from notegen.calc.units import parse_unit
from notegen.figures.geometry import MM
from notegen.figures.lettering import Lettering
from notegen.figures.placing import Label
from notegen.figures.spots import Spot

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

WIDEST_MM = 165
THIN_PT = 0.5
_PRIME_WIDTH = 0.22
_MATH_SIGNS = {sign: "\\" + sign for sign in "$%#_{} "} | {"\\": r"\backslash ", "^": "ˆ", "~": r"\sim "}


class Canvas:
    """Gives matplotlib axes at their printed size, and texts in the note's conventions.

    The figure is cropped to what is drawn. Beyond 165 mm of width the axes shrink, but not the text.
    The text methods return strings for matplotlib, which may be joined.
    """

    def __init__(self, figure: Figure, lettering: Lettering, labels: list[Label]) -> None:
        self._figure = figure
        self._lettering = lettering
        self._labels = labels
        self._top_mm = 0.0

    def axes(self, width_mm: float = 135, height_mm: float = 80) -> Axes:
        """Axes whose frame has this size; tick labels and titles lie outside it."""
        return self.panels([height_mm], width_mm)[0]

    def panels(
        self, heights_mm: Sequence[float], width_mm: float = 135, *, share_x: bool = True, gap_mm: float = 8
    ) -> list[Axes]:
        """Axes one under another, below any made before. A shared x axis is numbered on the last."""
        whole_width, whole_height = self._figure.bbox.width / MM, self._figure.bbox.height / MM
        made: list[Axes] = []
        for height in heights_mm:
            bottom = 1 - (self._top_mm + height) / whole_height
            frame = (0, bottom, width_mm / whole_width, height / whole_height)
            made.append(self._figure.add_axes(frame, sharex=made[0] if share_x and made else None))
            self._top_mm += height + gap_mm
        for axes in made[:-1] if share_x else ():
            axes.tick_params(axis="x", which="both", labelbottom=False)
        return made

    def place(self, axes: Axes, text: str, spots: Sequence[Spot]) -> None:
        """Write at the first spot that is clear of lines and labels once everything is drawn."""
        leader = None
        if any(spot.leader for spot in spots):
            [leader] = axes.plot([], [], "k-", linewidth=THIN_PT, clip_on=False, scalex=False, scaley=False)
        written = axes.text(*spots[0].point, text, ha="center", va="center")
        self._labels.append(Label(axes, written, leader, spots))

    def text(self, words: str) -> str:
        """Exactly these characters: a `$` starts no formula."""
        return words.replace("$", r"\$")

    def say(self, *, uk: str, en: str) -> str:
        """The words in the note's language."""
        return self.text(uk if self._lettering.language == "uk" else en)

    def number(self, number: float, digits: int = 4) -> str:
        """`−12,35`"""
        return Numeral.rounded(number, digits).text(self._lettering.decimal)

    def unit(self, unit: str) -> str:
        """`kN*m` gives «кН·м»."""
        return self.text(parse_unit(unit).text(self._lettering.language, self._lettering.unit_names))

    def symbol(self, name: str) -> str:
        """A name of the calc language, such as `P_зр`, `d'_1` or `[σ]`, as formulas print it."""
        if not name:
            return ""
        symbol = Symbol.of(canonical(name))
        body = _letters(symbol.base)
        if symbol.primes:
            # A text font's prime is raised already: as a superscript it would be a speck.
            body += r"\hspace{0.1}" + r"\mathrm{′}" * symbol.primes
            if symbol.index:
                body = rf"{{{body}\hspace{{{-0.1 - _PRIME_WIDTH * symbol.primes:.2f}}}}}"
        if symbol.index:
            body += f"_{{{_letters(symbol.index)}}}"
        return f"$[{body}]$" if symbol.bracketed else f"${body}$"

    def label(self, name: str, unit: str = "") -> str:
        """The title of an axis: «M, кН·м»."""
        return ", ".join(filter(None, [self.symbol(name), self.unit(unit)]))

    def value(self, name: str, number: float, unit: str = "", digits: int = 4) -> str:
        """«L = 215 мм» for a number that is in `unit`; with no name, «215 мм»."""
        space = "" if not unit or parse_unit(unit).is_degree else " "
        amount = self.number(number, digits) + space + self.unit(unit)
        return f"{self.symbol(name)} = {amount}" if name else amount


def _letters(text: str) -> str:
    return "".join(
        (r"\mathit{" if italic else r"\mathrm{") + re.sub(r"\W|_", _sign, run) + "}"
        for run, italic in letter_runs(text)
    )


def _sign(found: re.Match[str]) -> str:
    """In braces, or mathtext would space a minus or a dot as an operator."""
    return "{" + _MATH_SIGNS.get(found[0], found[0]) + "}"
