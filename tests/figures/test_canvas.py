import pytest

from notegen.figures.canvas import Canvas
from notegen.figures.lettering import Lettering
from notegen.figures.spots import Spot
from tests.support.figures import ENGLISH, STIX, UKRAINIAN, texts


def canvas(lettering=UKRAINIAN):
    return Canvas(None, lettering, [])


def test_numbers_and_units_follow_the_language():
    assert canvas().number(-12.345) == "−12,35"
    assert canvas(ENGLISH).number(0.5) == "0.5"
    assert canvas().label("M", "kN*m") == r"$\mathit{M}$, кН·м"
    assert canvas().value("L_р", 215, "mm") == r"$\mathit{L}_{\mathrm{р}}$ = 215 мм"
    assert canvas().value("", 22.5, "deg") == "22,5°"
    assert canvas(ENGLISH).say(uk="вал", en="shaft") == "shaft"


def test_the_layout_may_rename_a_unit():
    assert canvas(Lettering("uk", ",", STIX, {"rpm": "хв⁻¹"})).unit("rpm") == "хв⁻¹"


@pytest.mark.parametrize(
    "name", ["[σ_-1]", "d''_1пр", "ψ'", "Δβ", "eta_г", "V_∞", "M_max", "a_b_c", "x_$%#\\{"]
)
def test_every_symbol_can_be_typeset(name):
    assert texts(lambda c: c.place(*blank(c, c.symbol(name)))) == [canvas().symbol(name)]


def blank(c, text):
    axes = c.axes()
    axes.set_axis_off()
    return axes, text, [Spot((0.5, 0.5))]


@pytest.mark.parametrize(
    ("ticks", "expected"),
    [
        ([-0.5, 0, 0.5, 1], ["−0,5", "0", "0,5", "1,0"]),
        ([0, 20000, 40000], ["0", "20000", "40000"]),
        ([2e6, 2.5e6], ["2,0·10⁶", "2,5·10⁶"]),
        ([1000.01, 1000.02], ["1000,01", "1000,02"]),
    ],
)
def test_ticks_take_the_decimal_comma(ticks, expected):
    assert texts(lambda c: c.axes().set(xlim=(ticks[0], ticks[-1]), xticks=ticks, yticks=[])) == expected
