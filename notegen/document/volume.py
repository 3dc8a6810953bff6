"""How much one note may print. A loop can repeat a few typed lines into thousands of pages."""

from typing import Literal, TypeAlias

from notegen.diagnostics import Diagnostic, NoteError, Span
from notegen.messages import Message

Measure: TypeAlias = Literal[
    "characters", "pieces", "steps", "cells", "figures", "plots", "points", "megabytes", "megapixels"
]

MOST: dict[Measure, int] = {
    "characters": 2_000_000,
    "pieces": 200_000,
    "steps": 10_000,
    "cells": 125_000,
    "figures": 500,
    "plots": 200,
    "points": 500_000,
    "megabytes": 200,
    "megapixels": 1000,
}
_NAMES = {
    "characters": Message("limits.characters"),
    "pieces": Message("limits.pieces"),
    "steps": Message("limits.steps"),
    "cells": Message("limits.cells"),
    "figures": Message("limits.figures"),
    "plots": Message("limits.plots"),
    "points": Message("limits.points"),
    "megabytes": Message("limits.megabytes"),
    "megapixels": Message("limits.megapixels"),
}


class Volume:
    def __init__(self) -> None:
        self._totals: dict[Measure, float] = dict.fromkeys(MOST, 0)
        self._refusal: Diagnostic | None = None

    def add(self, measure: Measure, amount: float, span: Span | None) -> None:
        """Past a limit every call raises the same error, so a report holds it once."""
        self._totals[measure] += amount
        if self._refusal is None and self._totals[measure] > MOST[measure]:
            message = Message("limits.note-too-large", most=MOST[measure], what=_NAMES[measure])
            self._refusal = Diagnostic("error", message, span)
        self.raise_refusal()

    def raise_refusal(self) -> None:
        if self._refusal:
            raise NoteError(self._refusal)
