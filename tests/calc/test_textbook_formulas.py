"""Formulas of other fields, typed as their textbooks have them."""

import re

import pytest

from notegen.calc.names import letter_runs
from tests.support.calculator import miscalculated
from tests.support.notes import only_error, run

PULLEYS = "d_1 = 125 мм\nd_2 = 355 мм\na = 400 мм\n"


@pytest.mark.parametrize(
    ("calc", "expected", "unit"),
    [
        (PULLEYS + "x = 180° - 57°*(d_2 - d_1)/a", 147.225, "deg"),
        (PULLEYS + "x = 360°*d_1/d_2", 126.76, "deg"),
        (PULLEYS + "β = 57°\nx = 180° - β*(d_2 - d_1)/a", 147.225, "deg"),
        (PULLEYS + "β = 2 рад\nx = β*d_1/a", 0.625, ""),
        ("Q = 1 Гкал/год\nx = Q -> кВт", 1163, "kW"),
        ("α = 0,004 1/°C\nx = α*(70 °C - 20 °C)", 0.2, ""),
        ("α = 0,004 °C⁻¹\nx = α*(70 °C - 20 °C)", 0.2, ""),
        ("g = 3 °C/м\nx = g*2 м", 6, "K"),
        ("P = 30 кВт\nQ = 40 квар\nx = sqrt(P^2 + Q^2) -> кВА", 50, "kVA"),
        ("p = 10 м.вод.ст.\nx = p -> кПа", 98.0665, "kPa"),
        ("c = 4,32 грн/кВтгод\nW = 500 кВт·год\nx = c*W/(1 тис.грн)", 2.16, ""),
        ("n = 4 шт\nm = 2,5 кг\nx = n*m", 10, "kg"),
        ("λ = 0,6 Вт/(м·К)\nd = 20 мм\nNu = 100\nx = Nu*λ/d", 3000, "W/(m^2*K)"),
    ],
)
def test_value_and_unit(calc, expected, unit):
    results = run(calc)
    assert miscalculated(results) == []
    assert (results.values["x"].value, results.values["x"].unit) == (pytest.approx(expected, rel=1e-4), unit)


def test_the_nusselt_number_is_no_greek_letter():
    assert list(run("Nu = 100\nDelta = 1").values) == ["Nu", "Δ"]


@pytest.mark.parametrize(
    ("calc", "unit"),
    [
        ("P = 2036 Вт\nT = 4000 год\nx = P*T -> кВт·год", "J"),
        ("N = 5 кВт\nG = 2 т/год\nx = N/G -> кДж/кг", "J/kg"),
        ("q = 0,002 Кл\nU = 4 кВ\nx = q/U -> мкФ", "farad"),
    ],
)
def test_a_substitution_gives_a_unit_that_people_use(calc, unit):
    assert run(calc).values["x"].result_unit == unit


@pytest.mark.parametrize(
    ("given", "formula", "expected"),
    [("P = 5,5 кВт", "9550*P/n -> Н·м", 36.22), ("d = 125 мм", "pi*d*n/60000 -> м/с", 9.49)],
)
def test_the_hinted_units_suit_the_formulas_constant(given, formula, expected):
    start = f"n = 1450 об/хв\n{given}\nx = "
    hinted = re.search(r"such as: (.*)", only_error(start + formula).render("en"))[1]
    assert run(start + hinted).values["x"].value == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("calc", "hint"),
    [
        ("t = 20 °C\nT = t + 273", "with t °C -> К"),
        ("t = 20 °C\nT = t + 273,15 К", "with t °C -> К"),
        ("T = 293 К\nt = T - 273 К -> °C", "with T К -> °C"),
        ("α = 150°\nk = exp(0,3*α)", "with α рад"),
        ("k = e^2", "exp(x)"),
        ("n = ceil(2,5) шт", "-> шт"),
        ("s = 5 грн + 2", "2 грн"),
    ],
)
def test_the_hint_leads_on(calc, hint):
    assert hint in only_error(calc).render("uk")


def test_the_smaller_of_two_like_units_is_substituted():
    assert run("E = 210 ГПа\nσ = 220 МПа\nx = E/σ").values["x"].substitution.endswith("/220")


def test_min_in_an_index_stays_one_word():
    assert letter_runs("smin") == (("s", True), ("min", False))
