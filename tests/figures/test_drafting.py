import numpy as np
import pytest

from notegen.figures.drafting import to_scale
from notegen.figures.geometry import Box, hatch_lines
from tests.support.figures import faults


def test_hatching_covers_the_area_less_the_hole():
    square = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j])
    lines = hatch_lines([square * 10, square * 5], 45, 0.1)
    assert abs(lines[:, 1] - lines[:, 0]).sum() * 0.1 == pytest.approx(400 - 100, rel=0.01)


def test_a_turned_box_is_not_taken_for_its_bounds():
    box = Box(0, 10, 2, 45)
    assert box.crossings(np.array([[-5 - 3j, 3 + 5j]])) == 0
    assert box.crossings(np.array([[-5 + 5j, 5 - 5j]])) == 1
    assert box.touches(Box(0, 0.1, 0.1))


def test_the_check_finds_a_label_on_a_line_and_on_a_label():
    def draw(canvas):
        draft = to_scale(canvas, (0, 100), (0, 100))
        draft.line([(0, 51), (100, 51)])
        for x, y, text in ((50, 50, "a"), (10, 10, "b"), (11, 10, "c")):
            draft.axes.text(x, y, text)

    assert faults(draw) == ["a touches a line", "b touches c"]


def test_labels_avoid_each_other_and_lines_drawn_later():
    def draw(canvas):
        draft = to_scale(canvas, (0, 100), (0, 100))
        for number in range(6):
            draft.label(f"точка {number}", (50, 50))
        draft.line([(50, 0), (50, 100)])

    assert faults(draw) == []


@pytest.mark.parametrize("width_mm", [90, 140, 220])
def test_signs_keep_their_texts_clear(width_mm):
    def draw(canvas):
        draft = to_scale(canvas, (-50, 150), (-50, 50), width_mm, 200)
        draft.circle((0, 0), 40)
        draft.line([(-45, 0), (45, 0)], "centre")
        draft.diameter((0, 0), 80, "⌀80")
        draft.dimension((0, -40), (0, 40), canvas.symbol("d'_1"), 45)
        draft.dimension((70, -30), (73, -30), canvas.value("t", 3, "mm"), -8)
        draft.vector((70, 0), (150, 0), canvas.symbol("U"))
        draft.vector((70, 0), (140, 20), canvas.symbol("V"))
        draft.angle((70, 0), 0, 16, canvas.symbol("α"))
        draft.normal_force((130, -30), canvas.symbol("F_a"), towards_viewer=True)

    assert faults(draw) == []
