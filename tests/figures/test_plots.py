from functools import partial
from math import nan

import pytest

from notegen.diagnostics import Problem
from notegen.figures.plots import Axis, draw_curves
from notegen.figures.render import laid_out, render
from tests.support.figures import UKRAINIAN, faults, texts

X = Axis((1.0, 2.0, 3.0), "Подача", "Q", "m^3/s")
HEAD = Axis((50.0, 45.0, 30.0), "Напір", "H", "m")
POWER = Axis((0.0, nan, 900.0), "Потужність", "N", "kW")
NAMES = Axis(("Існуюча хрестовина", "Модернізована", "$3"), "", "", "")


def plot(abscissa, *curves, **options):
    return partial(draw_curves, abscissa=abscissa, curves=curves, **options)


def test_axes_are_titled_with_name_symbol_and_unit():
    assert {r"Подача $\mathit{Q}$, м³/с", r"Напір $\mathit{H}$, м"} <= set(texts(plot(X, HEAD)))


def test_a_second_unit_gets_its_own_axis_and_lone_points_are_marked():
    with laid_out(plot(X, HEAD, POWER), UKRAINIAN) as (figure, _):
        left, right = figure.axes
        assert right.get_ylabel().endswith("кВт")
        assert right.lines[0].get_markevery() == [True, False, True]
        assert left.lines[0].get_linestyle() != right.lines[0].get_linestyle()


@pytest.mark.parametrize(
    "draw",
    [
        plot(X, HEAD, POWER, marks=True),
        plot(X, HEAD, points=True, log_x=True, log_y=True),
        plot(Axis((100, 400, 900), "", "f", "Hz"), HEAD, log_x=True),
        plot(Axis((3100, 4000, 9000), "", "f", "Hz"), HEAD, log_x=True),
        plot(NAMES, HEAD, POWER, bars=True),
        plot(NAMES, *[HEAD] * 8),
        plot(
            Axis(tuple(f"Варіант {n}" for n in range(60)), "", "", ""),
            Axis((1.0,) * 60, "", "k", ""),
            bars=True,
        ),
        plot(X, Axis(HEAD.values, "Амплітуда еквівалентних напружень у небезпечному перерізі", "σ_a", "MPa")),
    ],
)
def test_nothing_overlaps(draw):
    assert faults(draw) == []


@pytest.mark.parametrize(
    ("draw", "key"),
    [
        (plot(Axis((), "", "x", ""), Axis((), "", "y", "")), "no-data"),
        (plot(X, Axis((nan,) * 3, "", "y", "")), "empty-curve"),
        (plot(X, NAMES), "text-curve"),
        (plot(X, Axis((1.0,), "", "y", "")), "lengths"),
        (plot(X, X, HEAD, POWER), "many-units"),
        (plot(X, POWER, log_y=True), "log-not-positive"),
        (plot(POWER, X, log_x=True), "log-not-positive"),
        (plot(NAMES, X, log_x=True), "log-categories"),
    ],
)
def test_bad_data_is_a_problem(draw, key):
    with pytest.raises(Problem) as caught:
        render(draw, UKRAINIAN)
    assert caught.value.message.key == f"figures.{key}"
    assert caught.value.message.in_language("uk") != caught.value.message.in_language("en")
