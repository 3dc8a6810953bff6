import numpy as np
import pytest

from notegen.calc.kernels import KernelError
from notegen.methods.kernels import beam_diagrams as beams
from tests.support.figures import faults, texts


def plate(moment, lever_arm, plate_arm):
    pin_force = moment / plate_arm
    return lambda c: beams.cover_plate(c, moment / lever_arm - pin_force, pin_force, lever_arm, plate_arm)


def ordinates(draw):
    return sorted(text for text in texts(draw) if "$" not in text)


def test_lever_ordinates():
    assert ordinates(lambda c: beams.lever(c, 150, 210)) == ["0", "31,5", "−150", "−150"]


def test_cover_plate_ordinates():
    assert ordinates(plate(30000, 200, 500)) == ["0", "0", "18", "90", "−60"]


@pytest.mark.parametrize(
    ("moment", "lever_arm", "plate_arm"),
    [(70000, 330, 570), (7900, 255, 460), (16600, 185, 370), (300000, 100, 1200), (1000, 690, 700)],
)
def test_no_label_lies_on_a_line(moment, lever_arm, plate_arm):
    assert faults(lambda c: beams.lever(c, moment / lever_arm, lever_arm)) == []
    assert faults(plate(moment, lever_arm, plate_arm)) == []


def test_a_spread_load_gets_its_peak_labelled():
    x = np.linspace(0, 4, 201)

    def draw(canvas):
        scheme = beams.Scheme(
            4,
            [beams.Spread(0, 4, False, canvas.symbol("q"))],
            [beams.Support(0, "pin", canvas.symbol("A")), beams.Support(4, "roller", canvas.symbol("B"))],
        )
        shear = beams.Diagram(canvas.symbol("Q"), x, 6 - 3 * x)
        beams.draw_bar(canvas, [scheme, shear, beams.Diagram(canvas.symbol("M"), x, 1.5 * x * (4 - x))])

    assert ordinates(draw) == ["0", "0", "6", "6", "−6"]
    assert faults(draw) == []


@pytest.mark.parametrize("draw", [lambda c: beams.lever(c, 1, 0), plate(1000, 300, 200)])
def test_impossible_arms_are_an_error(draw):
    with pytest.raises(KernelError):
        texts(draw)
