"""Small inputs that other tools of this kind get wrong. Those about pages are in tests/projects."""

import pytest

from tests.support.calculator import miscalculated
from tests.support.notes import only_error, run

ABC = "a = 2\nb = 3\nc = 5\nk = 7\n"


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a*(b + c)", "2*(3 + 5)"),
        ("a - (b - c)", "2 - (3 - 5)"),
        ("k*(a^2 + b)", "7*(2^2 + 3)"),
        ("a/(b*c)", "2/(3*5)"),
        ("-(a + b)", "-(2 + 3)"),
        ("(a^b)^c", "(2^3)^5"),
        ("a^b^a", "2^(3^2)"),
        ("-a^2", "-2^2"),
        ("(a*b) + ((c))", "2*3 + 5"),
        ("a + (b - c)", "2 + 3 - 5"),
        ("(a*b)/c", "2*3/5"),
        ("a/(b/c)", "2/(3/5)"),
        ("a*(-b)", "2*(-3)"),
        ("a - -b*c", "2 - (-3*5)"),
    ],
)
def test_needed_brackets_are_kept_and_no_others(formula, printed):
    entry = run(f"{ABC}x = {formula}").values["x"]
    assert entry.substitution == printed
    assert entry.value == pytest.approx(eval(formula.replace("^", "**"), {"a": 2, "b": 3, "c": 5, "k": 7}))


def test_negative_and_scaled_operands_are_bracketed():
    values = run("a = -3 мм\nb = 5 мм\nE = 2·10⁵\nx = a^2\ny = b - a\nz = E^2\nw = b/E").values
    assert [values[name].substitution for name in "xyzw"] == [
        "(-3)^2",
        "5 - (-3)",
        "(2*10^5)^2",
        "5/(2*10^5)",
    ]


@pytest.mark.parametrize("given", ["a = 1,00049\nb = 1,00012", "e = 1\na = e + 0,00049\nb = e + 0,00012"])
def test_a_small_difference_keeps_its_digits(given):
    entry = run(f"{given}\nc = 0,001\nx = (a - b)/c").values["x"]
    assert (entry.substitution, entry.result) == ("(1.00049 - 1.00012)/0.001", "0.37")


def test_cube_root_of_a_torque_over_a_stress():
    entry = run("M = 21,2 кН·м\nτ = 20 МПа\nd = cbrt(16*M/(pi*τ)) -> мм").values["d"]
    assert entry.value == pytest.approx(175.4, abs=0.05)
    assert (entry.substitution, entry.result, entry.result_unit) == (
        "cbrt(16*21200/(pi*20*10^6))",
        "0.1754",
        "m",
    )


def test_a_speed_in_rpm_needs_with():
    given = "D = 336 мм\nn = 3120 об/хв\n"
    assert "pi*D*n/60 with D м; n об/хв -> м/с" in only_error(given + "u = pi*D*n/60 -> м/с").render("uk")
    assert run(given + "u = pi*D*n/60 with D м; n об/хв -> м/с").values["u"].result == "54.89"


@pytest.mark.parametrize("flow", ["180 м³/год", "0,05 м³/с", "3000 л/хв"])
def test_an_empirical_formula_does_not_depend_on_the_given_units(flow):
    results = run(
        f"n = 3120 об/хв\nQ = {flow}\nH = 150 м\nn_s = 3,65*n*sqrt(Q)/H^0,75 with n об/хв, Q м³/с, H м"
    )
    assert (results.values["n_s"].result, results.values["n_s"].unit) == ("59.41", "")


def test_radians_per_second_to_hertz():
    entry = run("ω = 326,7 рад/с\nf = ω -> Гц").values["f"]
    assert (entry.substitution, entry.result, entry.unit) == ("326.7/(2*pi)", "52", "Hz")


@pytest.mark.parametrize(
    ("formula", "column", "operands"),
    [
        ("2 м + 3 с", 9, ["2 m", "3 s"]),
        ("20° + 4", 9, ["20°", "4"]),
        ("sin(3 мм)", 5, ["3 mm"]),
        ("1/0", 6, ["1", "0"]),
        ("sqrt(-1)", 5, ["−1"]),
        ("arcsin(1,2)", 5, ["1.2"]),
        ("(-8)^0,5", 9, ["−8", "0.5"]),
        ("ln(0)", 5, ["0"]),
        ("tg(90°)", 5, ["90°"]),
        ("10^200*10^200", 11, ["10²⁰⁰"]),
    ],
)
def test_an_impossible_operation_is_an_error_with_its_operands(formula, column, operands):
    diagnostic = only_error(f"x = {formula}")
    assert (diagnostic.span.line, diagnostic.span.column) == (4, column)
    assert all(operand in str(diagnostic.message) for operand in operands)


def test_a_tiny_result_keeps_its_digits():
    entry = run("h = 0,02 м\nI = h^4/12").values["I"]
    assert (entry.result, entry.unit) == ("1.333e-8", "m^4")


def test_given_values_are_substituted_as_typed():
    results = run("z = 7\nη = 0,8215\nD = 336 мм\nk = 1,10\nx = z*η*k*D")
    assert results.values["x"].substitution == "7*0.8215*1.10*336"


@pytest.mark.parametrize("size", ["0,07 м", "0,1 м * 0,7", "70 мм"])
def test_a_size_on_the_step_stays(size):
    assert run(f"x = {size}\ny = accept x up 0,01 м").values["y"].value == 0.07


def test_a_check_takes_digits_until_its_verdict_shows():
    for stress in ("160,0004 МПа", "80,0002 МПа * 2"):
        check = run(f"σ = {stress}\n[σ] = 160 МПа\ncheck c: σ <= [σ]").checks["c"]
        assert (check.holds, check.numbers) == (False, "160.0004 MPa > 160 MPa")


def test_a_torque_is_not_an_energy():
    values = run("F = 2 кН\nl = 0,5 м\nM = F*l\nP = 2 кВт\nt = 3 с\nA = P*t").values
    assert [(values[name].value, values[name].unit) for name in "MA"] == [(1, "kN*m"), (6, "kJ")]


def test_a_comma_between_digits_is_decimal():
    results = run("x = max(1,5; 2,5)\ny = max(1,5, 2)")
    assert (results.values["x"].value, results.values["y"].value) == (2.5, 2)
    assert miscalculated(results) == []
    assert only_error("x = max(1,2)").code == "calc.single-value"
