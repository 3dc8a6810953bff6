import math

import pytest

from notegen.calc.units import parse_unit
from notegen.calc.units.registry import symbols_by_spelling
from tests.support.calculator import miscalculated, units
from tests.support.notes import only_error, run

NOT_IN_PINT = {"UAH", "kUAH", "var", "kvar", "Mvar", "mWC", "mmWC"}


def value(calc, name="x"):
    results = run(calc)
    assert miscalculated(results) == []
    return results.values[name].value, results.values[name].unit


@pytest.mark.parametrize("symbol", sorted(set(symbols_by_spelling().values()) - NOT_IN_PINT))
def test_each_unit_is_the_size_that_pint_gives_it(symbol):
    unit = parse_unit(symbol)
    theirs = units().Quantity(1, "delta_degC" if symbol == "degC" else unit.ascii).to_base_units().magnitude
    # Pint counts a revolution as 2π, and a hertz as no revolution at all.
    turn = 2 * math.pi if symbol in ("revolution", "cycle", "rpm", "rps") else 1
    assert unit.factor * turn == pytest.approx(theirs, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("м3/год", "m^3/h"),
        ("м³/год", "m^3/h"),
        ("мм2", "mm^2"),
        ("Н*м", "N*m"),
        ("Нм", "N*m"),
        ("кН∙м", "kN*m"),
        ("кгс/см2", "kgf/cm^2"),
        ("к.с.", "metric_horsepower"),
        ("об/хв", "rpm"),
        ("хв⁻¹", "rpm"),
        ("1/хв", "rpm"),
        ("с^-1", "1/s"),
        ("°С", "degC"),
        ("MПа", "MPa"),
        ("МПa", "MPa"),
        ("м/c", "m/s"),
        ("Вт/(м²·К)", "W/(m^2*K)"),
        ("м/с**2", "m/s^2"),
        ("psi", "psi"),
    ],
)
def test_units_as_people_type_them(typed, meant):
    assert value(f"x = 5 {typed}") == (5, meant)
    if not typed[0].isdigit():
        assert value(f"x = 5{typed}") == (5, meant)


@pytest.mark.parametrize(
    ("calc", "expected"),
    [
        ("n = 3120 об/хв\nx = n -> рад/с", (3120 * math.pi / 30, "rad/s")),
        ("n = 3120 об/хв\nx = n -> Гц", (52, "Hz")),
        ("n = 3120 об/хв\nz = 7\nx = z*n -> Гц", (364, "Hz")),
        ("f = 50 Гц\nx = f -> об/хв", (3000, "rpm")),
        ("f = 2 кГц\nx = f -> рад/с", (4000 * math.pi, "rad/s")),
        ("k = 400 Н/м\nm = 4 кг\nx = sqrt(k/m) -> об/хв", (300 / math.pi, "rpm")),
        ("ω = 100 рад/с\nD = 300 мм\nx = ω*D/2 -> м/с", (15, "m/s")),
        ("P = 3 кВт\nω = 100 рад/с\nx = P/ω", (30, "N*m")),
        ("n = 1500 об/хв\nu = 3\nx = n/u", (500, "rpm")),
        ("q = 12 см³/об\nn = 1000 об/хв\nx = q*n -> л/хв", (12, "l/min")),
        ("r = 100 мм\nφ = 90°\nx = r*φ", (50 * math.pi, "mm")),
        ("β = 14°\nx = 1 - β/140°", (0.9, "")),
        ("z = 8\nx = 360°/z", (45, "deg")),
        ("x = arccos(0,5) + 5°", (65, "deg")),
        ("α = 20°\nx = tg(α) - α with α рад", (math.tan(math.pi / 9) - math.pi / 9, "")),
        ("x = cos(90°)", (0, "")),
        ("a = 20 °C\nb = 60 °C\nx = (a + b)/2", (40, "degC")),
        ("a = 20 °C\nb = 60 °C\nx = b - a", (40, "K")),
        ("a = 20 °C\nb = 60 °C\nx = b - a -> °C", (40, "degC")),
        ("a = -20 °C\nx = a + 15 К", (-5, "degC")),
        ("a = 20 °C\nb = 60 °C\nm = 3 кг\nx = (m*a + 1 кг * b)/(m + 1 кг)", (30, "degC")),
        ("c = 4,19 кДж/(кг·°C)\na = 20 °C\nx = c*2 кг * (30 °C - a)", (83.8, "kJ")),
        ("t = 20 °C\nx = t + 273,15 with t °C -> К", (293.15, "K")),
        ("a = 3 мм\nx = a/(150 мм) -> %", (2, "percent")),
        ("η = 80 %\nP = 5 кВт\nx = η*P", (4, "kW")),
        ("F = 5 кН\nx = max(F - 7 кН; 0)", (0, "kN")),
        ("F = 5 кН\nA = 100 мм²\nx = F/A", (50, "MPa")),
        ("x = 2 м + 30 мм", (2.03, "m")),
        ("H = 200\nx = 1,8*H + 67 -> МПа from МПа", (427, "MPa")),
        ("m = 3 кг\nx = 2 m", (2, "m")),
        ('h = 3 мм\nx = 10 "mm/h"', (10, "mm/h")),
        ("h = 2 с\nx = 10 mm / h", (5, "mm/s")),
    ],
)
def test_quantities_behave_as_engineers_expect(calc, expected):
    assert value(calc) == (pytest.approx(expected[0]), expected[1])


@pytest.mark.parametrize(
    ("calc", "code"),
    [
        ("n = 3000 об/хв\nx = pi*n/30 -> рад/с", "calc.double-conversion"),
        ("n = 3000 об/хв\nx = n/60 -> Гц", "calc.double-conversion"),
        ("n = 3000 об/хв\nx = pi*n/30", "calc.double-conversion"),
        ("f = 50 Гц\nx = 2*pi*f -> рад/с", "calc.double-conversion"),
        ("ω = 50 рад/с\nx = ω/(2*pi) -> Гц", "calc.double-conversion"),
        ("ω = 50 рад/с\nx = 9,55*ω -> об/хв", "calc.double-conversion"),
        ("T = 0,02 с\nx = 1/T -> Гц", "calc.double-conversion"),
        ("n = 3000 об/хв\nP = 5 кВт\nx = P/n", "calc.turns"),
        ("n = 3000 об/хв\nP = 5 кВт\nx = 9550*P/n -> Н·м", "calc.turns"),
        ("x = 3000 об/хв + 50 Гц", "calc.unlike"),
        ("check 3000 об/хв < 400 рад/с", "calc.unlike"),
        ("r = 5 мм\nα = 30°\nx = pi*r*α/180", "calc.degrees-twice"),
        ("x = arctg(0,5)*180/pi", "calc.degrees-twice"),
        ("a = 3 мм\nx = a/(5 мм)*100 -> %", "calc.percent-twice"),
        ("x = 20 °C + 30 °C", "calc.sum-of-temperatures"),
        ("t = 20 °C\nx = 2*t", "calc.sum-of-temperatures"),
        ("t = 20 °C\nx = t*5 Вт/К", "calc.temperature-in-product"),
        ("t = 20 °C\nx = t -> К", "calc.kelvin"),
        ("T = 300 К\nx = T -> °C", "calc.kelvin"),
        ("t = 20 °C\ncheck t > 0", "calc.unlike"),
        ("t = 20 °C\ncheck t < 30 К", "calc.temperature-and-difference"),
        ("x = 30 -> °", "calc.wrong-dimension"),
        ("F = 3 Н\nx = F*2 -> мм", "calc.wrong-dimension"),
        ("n = 9 об/хв\nD = 3 м\nx = D*n with n об/хв -> м/с", "calc.with-leftover"),
        ("n = 9 об/хв\nx = n*2 with n мм", "calc.with-mismatch"),
        ("n = 9 об/хв\nk = 2\nx = k*2 with n об/хв", "calc.with-unused"),
        ("h = 3 мм\nx = 10 mm/h", "calc.unit-or-name"),
        ("h = 3 мм\nx = 2h", "calc.unit-or-name"),
        ("m = 3 кг\nx = 2 m * 5", "calc.unit-or-name"),
        ("b = 3\nx = 2 мм*b", "calc.name-as-unit"),
        ("b = 3\nx = 2b", "calc.name-as-unit"),
        ("x = 5 H", "units.latin-h"),
        ("x = 5 Вт/м·К", "units.divisor"),
        ("x = 5 МПп", "units.unknown"),
        ("x = 5 degF", "units.unknown"),
    ],
)
def test_a_wrong_unit_never_gives_a_number(calc, code):
    assert only_error(calc).code == code


def test_an_ambiguous_unit_shows_both_spellings():
    text = only_error("h = 3 мм\nx = 10 mm/h").render()
    assert "10 mm / h" in text
    assert '10 "mm/h"' in text


def test_a_sine_of_a_bare_number_warns():
    results = run("x = sin(30)\ny = sin(pi/6)\nz = sin(30°)")
    assert [warning.code for warning in results.warnings] == ["calc.radians"]
    assert results.values["x"].value == pytest.approx(math.sin(30))


def test_apparent_power_is_typed_as_the_standard_prints_it():
    assert value("x = 150 МВ·А/(10 кВ) -> кА") == (15, "kA")


def test_a_ratio_in_per_cent_is_substituted_in_its_operands_unit():
    entry = run("a = 30 МПа\nb = 27 МПа\nx = (a - b)/a -> %").values["x"]
    assert (entry.substitution.replace(" ", ""), entry.result, entry.value) == ("(30-27)/30", "0.1", 10)
