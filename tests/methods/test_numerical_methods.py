"""Signals, stresses and meshes are made up, so that the right answer is known."""

import math

import numpy as np
import pytest

import notegen
from tests.support.calculator import miscalculated
from tests.support.drawings import drawings_of
from tests.support.figures import ENGLISH, faults
from tests.support.notes import chapter, errors, run, write_project

BRACKET = """bracket-stiffness(G_об = 2200 кН; G_п = 80 кН; G_ц = 90 кН; G_л = 50 кН; R_0 = 2800 мм;
    R_п = 650 мм; R_з = 1250 мм; R_в = 700 мм; R_н = 550 мм; h = 1500 мм; s_в = 80 мм; s_н = 80 мм;
    l_р = 600 мм; F_р = 400 см²; h_1 = 1300 мм; b = 400 мм; s = 40 мм; δ = 30 мм; K = 12 мм;
    [f] = 1,5 мм; [σ] = 140 МПа; {})"""
JACK = """thrust-jack(P_кз = 1650 кН; l_1 = 2600 мм; l_2 = 2350 мм; d_б = 90 мм; D_сф = 3000 мм; K = 10 мм;
    a_р = 120 мм; h_р = 20 мм; d_з = 180 мм; {})"""
SEPARATION = "frequency-separation(n = 600 об/хв; z = 7; z_1 = 12; n_уг = 900 об/хв; {})"
SUPPORT = "bearing-compliance(F = 520 кН; u = 0,17 мм; {})"


def listed(numbers, unit):
    return "list(" + "; ".join(f"{number:.15g} {unit}" for number in numbers) + ")"


def used(call):
    results = run(f"m = use {call}")
    assert miscalculated(results) == []
    values = {name.removeprefix("m."): entry.value for name, entry in results.values.items()}
    return values, {name.removeprefix("m."): check.holds for name, check in results.checks.items()}


def harmonics(signal, count, unit="мм", more=""):
    samples = signal(np.arange(count) * 2 * np.pi / count)
    return f"harmonic-analysis(y = {listed(samples, unit)}{more})"


def meshes(sizes, stresses, more=""):
    return f"mesh-convergence(h = {listed(sizes, 'мм')}; σ = {listed(stresses, 'МПа')}{more})"


def picked(values, names):
    return [values[name] for name in names.split()]


@pytest.mark.parametrize("unit", ["мм", "м/с²", "°C", ""])
def test_a_made_up_signal_is_recovered_in_any_unit(unit):
    values, checks = used(harmonics(lambda x: 5 + 2 * np.sin(x + np.pi / 6) + 0.5 * np.cos(4 * x), 8, unit))
    expected = [5, 1, math.sqrt(3), 2, 30, 0, 0, 0, 0.5, 1]
    assert picked(values, "a_0 a_1 b_1 c_1 α_1 c_2 α_2 c_3 c_4 k_max") == pytest.approx(expected)
    assert checks == {}


@pytest.mark.parametrize("phase", [0, 40, 90, 140, 180, -140, -90, -40])
def test_the_phase_is_right_in_every_quadrant(phase):
    values, _ = used(harmonics(lambda x: 3 * np.sin(2 * x + np.radians(phase)), 9))
    assert picked(values, "k_max c_2 α_2") == pytest.approx([2, 3, phase])
    assert values["α"][1] == pytest.approx(phase)


def test_the_highest_order_may_be_the_largest():
    values, checks = used(harmonics(lambda x: np.cos(3 * x), 6, more="; [c] = 900 мкм"))
    assert picked(values, "k_max a_3 b_3 α_3") == pytest.approx([3, 1, 0, 90])
    assert checks == {"amplitude": False}


def test_a_constant_has_no_harmonics():
    assert picked(used(harmonics(lambda x: 0 * x + 0.1, 7))[0], "c_max c_1 α_1") == [0, 0, 0]


def test_the_series_returns_any_samples():
    samples = np.random.default_rng(1).normal(size=40).round(3)
    values, _ = used(harmonics(lambda _: samples, 40))
    angles = np.outer(np.arange(40) * 2 * np.pi / 40, np.arange(1, 21)) + np.radians(values["α"])
    assert values["a_0"] + np.sin(angles) @ values["c"] == pytest.approx(samples)


@pytest.mark.parametrize(
    ("sizes", "stresses", "finding", "limit"),
    [
        ((40, 20, 10), (84, 96, 99), "monotonic", 100),
        ((40, 20, 10), (-84, -96, -99), "monotonic", -100),
        ((50, 30, 20), [100 - 0.05 * h**1.5 for h in (50, 30, 20)], "monotonic", 100),
        ((100, 75, 50), (24.8, 25.3, 26.7), "diverging", 26.7),
        ((40, 20, 10), (98, 101, 100), "oscillating", 101),
        ((40, 20, 10), (100, 100, 101), "diverging", 101),
        ((40, 20, 10), (90, 100, 100), "settled", 100),
    ],
)
def test_mesh_findings(sizes, stresses, finding, limit):
    values, checks = used(meshes(sizes, stresses))
    assert picked(values, "finding σ_гр") == [finding, pytest.approx(limit)]
    assert checks["bounded"] == (finding != "diverging")


def test_a_linear_stress_is_extrapolated_exactly():
    values, checks = used(
        "hot-spot-stress(σ_05 = list(29 МПа; -150 МПа); σ_15 = list(25 МПа; -50 МПа); σ_т = 220 МПа)"
    )
    assert picked(values, "σ_hs n_min") == [pytest.approx([31, -200]), pytest.approx(1.1)]
    assert checks == {"strength": False}


@pytest.mark.parametrize(
    ("natural", "least", "runaway", "holds"),
    [((18.2, 9), 10, 0.6, False), ((26, 566), 4400 / 70, 26 / 15, True)],
)
def test_separation(natural, least, runaway, holds):
    values, checks = used(SEPARATION.format(f"f_вл = {listed(natural, 'Гц')}"))
    assert picked(values, "Δ_min k_уг") == pytest.approx([least, runaway])
    assert checks == {"separation": holds, "runaway": holds}


def test_a_diagnosis_records_no_check_and_sees_other_forcing():
    values, checks = used(SEPARATION.format("f_вл = 95 Гц; f_дод = list(50 Гц; 100 Гц); verdict = 0"))
    assert (values["Δ_min"], checks) == (pytest.approx(5), {})


def test_a_zero_means_not_given():
    values, checks = used("frequency-separation(f_вл = 70 Гц; n = 600 об/хв; z = 0; z_1 = 0; n_уг = 0)")
    assert (values["Δ_min"], checks) == (pytest.approx(600), {"separation": True})


def test_a_support_with_a_sleeve_alone():
    values, _ = used(SUPPORT.format("λ'_м = 1e-10 м/Н; x = 8; l_вт = 210 мм; F_вт = 10000 мм²; l_б = 0"))
    assert values["λ"] == pytest.approx((1e-10 + 0.17e-3 / 520e3 + 1e-10) / 2, rel=1e-9, abs=0)


def test_a_slender_jack_follows_euler():
    values, checks = used(JACK.format("d_вн = 100 мм; l_д = 4000 мм"))
    inertia = math.pi * (180**4 - 100**4) / 64
    assert values["P_кр"] == pytest.approx(math.pi**2 * 210 * inertia / 8000**2)
    assert not checks["buckling"]


def test_a_straight_arm_and_a_known_thrust_bearing():
    values, _ = used(BRACKET.format("C_п = 2000 МН/м"))
    assert picked(values, "k_f C") == pytest.approx([1, 1 / (1 / values["C_хр"] + 1 / 2000)])


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (BRACKET.format("h_0 = 300 мм"), "h_0"),
        (BRACKET.format("ψ_ц = 0,5"), "ψ_ц"),
        (JACK.format("d_вн = 180 мм; l_д = 1 м"), "d_вн"),
        (SUPPORT.format("l_б = 150 мм"), "F_б"),
        ("frequency-separation(f_вл = 9 Гц; n = 600 об/хв; n_уг = 500 об/хв)", "n_уг"),
        ("frequency-separation(f_вл = list(9 Гц; auto); n = 600 об/хв)", "f_вл"),
        ("harmonic-analysis(y = list(1; 2; 3))", "чотири відліки"),
        ("harmonic-analysis(y = list(1; 2; auto; 3))", "порожні"),
        ("harmonic-analysis(y = list(1; 2; 4; 3); marks = 5 Гц)", "f_1"),
        ("harmonic-analysis(y = list(1; 2; 4; 3)*1 мм; [c] = 1 МПа)", "[c]"),
        ("hot-spot-stress(σ_т = 220 МПа)", "σ'_hs"),
        ("hot-spot-stress(σ_05 = 9 МПа; σ_т = 220 МПа)", "σ_15"),
        ("hot-spot-stress(σ_05 = 9 МПа; σ_15 = 8 МПа; σ'_hs = 9 МПа; σ_т = 220 МПа)", "σ'_hs"),
        ("hot-spot-stress(σ'_hs = 9 МПа; σ_МСЕ = list(1 МПа; 2 МПа); σ_т = 220 МПа)", "σ_МСЕ"),
        (meshes((20, 10), (1, 2)), "три сітки"),
        (meshes((40, 10, 20), (1, 2, 3)), "рядку 3"),
        (meshes((40, 20, 10), (1, 2)), "стільки ж"),
        (meshes((40, 20, 10), (1, 2, 3), "; nodes = list(1; 2)"), "nodes"),
    ],
    ids=lambda text: text[:24],
)
def test_an_impossible_input_is_an_error_that_names_it(call, words):
    [fault] = errors(f"m = use {call}")
    assert words in fault.message.in_language("en") + "".join(fault.hint_texts("en"))


OTHER_BRANCHES = f"""
a = use {BRACKET.format("C_п = 2000 МН/м")}
b = use {JACK.format("d_вн = 100 мм; l_д = 4000 мм")}
c = use frequency-separation(f_вл = list(10 Гц; 48 Гц; 95 Гц); n = 600 об/хв; f_дод = list(50 Гц; 100 Гц))
d = use {harmonics(lambda x: np.sin(3 * x) + 0.3 * np.cos(17 * x), 128, "мкм")}
e = use hot-spot-stress(σ_05 = list(29 МПа; -60 МПа); σ_15 = list(25 МПа; -50 МПа);
                        σ_МСЕ = list(30 МПа; -70 МПа); σ_т = 220 МПа)
f = use {meshes((100, 75, 50), (24.8, 25.3, 26.7))}
segments = data
  l, мм | d, мм | d_0, мм
  400   | 50    | 0
  1200  | 70    | 30
  400   | 50    | 0
end
supports = data
  x, мм | C, МН/м
  100   | auto
  1000  | -0,1
  1900  | 50
end
g = use critical-speeds(segments; supports; gyro = 1; N_ф = 6)
"""


def test_the_branches_that_the_example_does_not_take_print_too(tmp_path):
    project = write_project(tmp_path / "p", chapter(OTHER_BRANCHES))
    assert notegen.build(project, tmp_path / "out", to="pdf").results.warnings == ()
    drawings = drawings_of(project)
    assert {name: faults(draw, ENGLISH) for name, draw in drawings.items()} == {name: [] for name in drawings}
