"""Runs a method on seeded random inputs."""

import math
import random

import notegen
from tests.support.calculator import miscalculated
from tests.support.notes import run


class Dice(random.Random):
    def between(self, low, high, unit=""):
        """Spread evenly over the orders of magnitude, with three digits."""
        return f"{math.exp(self.uniform(math.log(low), math.log(high))):.3g} {unit}".strip()

    def word(self, *words):
        return f'"{self.choice(words)}"'


def share_with_a_result(calc_for, count=30):
    """`calc_for(dice)` gives a calc block. Whatever has no result must have a located message."""
    succeeded = 0
    for seed in range(count):
        try:
            assert miscalculated(run(calc_for(Dice(seed)))) == []
            succeeded += 1
        except notegen.NoteError as failure:
            for diagnostic in failure.diagnostics:
                assert diagnostic.span.source.name.endswith("a.md"), diagnostic.render()
                assert diagnostic.code not in ("kernels.failed", "calc.unknown-name"), diagnostic.render()
                assert diagnostic.hint_texts()
    return succeeded / count
