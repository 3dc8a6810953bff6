"""Branches that the example projects do not reach, against closed forms, and impossible inputs."""

import math

import numpy as np
import pytest

from notegen.methods.kernels import pump_surfaces
from tests.support.notes import errors, run
from tests.support.random_use import share_with_a_result

INPUTS = {
    "pump-stages": "Q = 300 м³/год; H = 850 м; n = 3000 об/хв; i = 8",
    "pump-efficiency": "Q = 300 м³/год; H = 100 м; n = 3000 об/хв",
    "impeller": "Q_рк = 310 м³/год; H_1 = 106 м; H_т = 120 м; n_s = 95; D_1пр = 129 мм; M = 2800 Н·м; "
    "n = 3000 об/хв",
    "meridional-section": "D_0 = 176 мм; d_вт = 120 мм; D_2 = 300 мм; b_2 = 18 мм; Q_рк = 310 м³/год; "
    "n_s = 95",
    "blade-profile": "r_0 = 74 мм; R_с = 33,6 мм; L = 95,18 мм; F_вх = 13020 мм²; F_вих = 17000 мм²; k = 2; "
    "D_1 = 140 мм; D_2 = 300 мм; V_1m = 8 м/с; V_1u = 0 м/с; β_2 = 22°; n = 3000 об/хв",
    "volute": "Q = 300 м³/год; n_s = 100; D_2 = 300 мм; b_2 = 20 мм; V_2u = 25 м/с",
    "vaned-diffuser": "Q = 310 м³/год; D_2 = 300 мм; b_2 = 20 мм; V_2u = 25 м/с; z = 7; z_на = 6",
    "axial-force": "H_1 = 106 м; Q_рк = 310 м³/год; D_2 = 300 мм; U_2 = 47 м/с; V_0 = 6,6 м/с; "
    "r_у1 = 92 мм; r_у2 = 60 мм",
    "journal-bearing": "R = 1000 Н; d = 100 мм; L = 100 мм; n = 3000 об/хв; δ = 0,1 мм; μ = 20 мПа·с",
    "mechanical-seal": "n = 3000 об/хв; p = 1 МПа; d_вн = 110 мм; d_зовн = 130 мм; d_г = 116 мм",
    "casing-studs": "p_к = 5 МПа; F_р = 1000 см²; F_пр = 100 см²; z = 12; d = 30 мм; P = 2 мм; h = 40 мм; "
    "σ_т = 600 МПа; σ_тк = 300 МПа",
    "motor-selection": "N = 10 кВт; n = 1450 об/хв",
    "material-utilisation": "m_д = 5 кг; m_з = 8 кг",
}


def use(method, changes=""):
    arguments = dict(pair.split(" = ") for pair in f"{INPUTS[method]}; {changes}".split("; ") if pair)
    return f"m = use {method}({'; '.join(f'{name} = {value}' for name, value in arguments.items())})"


def values(method, changes=""):
    return {name[2:]: entry.value for name, entry in run(use(method, changes)).values.items()}


@pytest.mark.parametrize(
    ("method", "changes", "culprit"),
    [
        ("pump-stages", "i_min = 9; i_max = 7", "i_min"),
        ("pump-efficiency", "η_м = 1,2", "η_м"),
        ("pump-efficiency", "Q = 0,001 м³/год", "Q і n"),
        ("impeller", "d_втз = 90 мм", "d_втз"),
        ("impeller", "k_u = 3", "k_u"),
        ("impeller", "s_1 = 30 мм", "s_1"),
        ("impeller", "s_2 = 60 мм", "s_2"),
        ("impeller", "K_W = 5", "K_W"),
        ("impeller", "k_D1 = 2; s_1 = 2 мм", "k_D1"),
        ("impeller", "D_2з = 100 мм", "D_2з"),
        ("impeller", "β_2з = 100°", "β_2з"),
        ("meridional-section", "D_2 = 170 мм", "D_2з"),
        ("meridional-section", "m = 1", " m "),
        ("blade-profile", "D_1 = 320 мм", "D_1"),
        ("blade-profile", "V_1u = 20 м/с", "k_u"),
        ("blade-profile", "θ_з = 400°", "θ_з"),
        ("volute", "γ = 0°; V_2u = 2 м/с", "γ"),
        ("volute", "φ_сп = 400°", "φ_сп"),
        ("vaned-diffuser", "δ = 40 мм", "δ"),
        ("vaned-diffuser", "μ = 0,05", "μ"),
        ("axial-force", "r_у1 = 160 мм", "r_у1"),
        ("axial-force", "r_у2 = 100 мм", "r_у2"),
        ("journal-bearing", "L = 300 мм", "L або d"),
        ("mechanical-seal", "d_вн = 140 мм", "d_вн"),
        ("mechanical-seal", "S_то = 1 м²", "d_об"),
        ("casing-studs", "P = 30 мм", "P і d"),
        ("motor-selection", "N = 12 МВт", "N або k"),
        ("material-utilisation", "m_з = 4 кг", "m_з"),
    ],
)
def test_an_impossible_input_is_named_at_the_authors_line(method, changes, culprit):
    fault = errors(use(method, changes))[0]
    assert culprit in fault.render().splitlines()[0]
    assert fault.span.source.name.endswith("a.md")


def test_the_accepted_number_of_stages_joins_a_comparison_that_leaves_it_out():
    found = values("pump-stages", "i_min = 2; i_max = 3")
    assert found["n_s8"] == pytest.approx(found["n_s2"] * 4**0.75)
    assert found["i_рек"] == 8


def test_with_no_usable_variant_all_are_compared():
    results = run(use("pump-stages", "i = 1"))
    assert results.values["m.η_max"].value == results.values["m.η_2"].value
    assert "m.specific_speed" in results.failed_checks


def test_a_double_entry_impeller_has_the_specific_speed_of_half_the_flow():
    ratio = values("pump-efficiency")["n_s"] / values("pump-efficiency", "α = 2")["n_s"]
    assert ratio == pytest.approx(math.sqrt(2))


def test_a_size_of_zero_is_left_to_the_method():
    zeros = "d_вз = 0 мм; d_втз = 0 мм; D_2з = 0 мм; V_2mз = 0 м/с; β_2з = 0°"
    assert values("impeller", zeros)["D_2"] == values("impeller")["D_2"]


def test_streamlines_cut_every_normal_into_cones_of_equal_area():
    found = values("meridional-section", "k_з = 6")
    x, r = (np.reshape(found[f"net.{name}"], (7, -1)) for name in ("x_т", "r_т"))
    cones = np.pi * (r[1:] + r[:-1]) * np.hypot(np.diff(x, axis=0), np.diff(r, axis=0))
    assert cones == pytest.approx(np.tile(found["F"], (6, 1)) / 6)


def test_the_conformal_length_of_a_radial_line_is_a_logarithm():
    r = np.tile(np.linspace(50, 150, 81), 3)
    assert pump_surfaces.inlet_edge(0 * r, r, 2).σ == pytest.approx([math.log(3)] * 3, rel=1e-4)


def test_the_blade_runs_from_the_outlet_to_the_inlet_edge():
    found = values("blade-profile", "θ_з = 95°")
    assert found["φ"][-2:] == pytest.approx([90, 95])
    assert [found["r_c"][0], found["r_c"][-1]] == pytest.approx([150, found["D_1c"] / 2], rel=1e-4)


def test_a_volute_with_parallel_walls_is_a_logarithmic_spiral():
    found = values("volute", "γ = 0°; Δr = 3 мм")
    assert found["R_р"] == pytest.approx(165 * math.exp(found["A_р"] / 30), rel=1e-4)


@pytest.mark.parametrize(("blades", "vanes", "holds"), [(6, 9, False), (7, 7, False), (8, 9, True)])
def test_blades_and_vanes_must_have_no_common_divisor(blades, vanes, holds):
    results = run(use("vaned-diffuser", f"z = {blades}; z_на = {vanes}"))
    assert results.checks["m.vane_count"].holds is holds


def test_the_worn_seal_force_is_the_integral_of_the_lost_pressure():
    r = 0.092 + 0.058 * (np.arange(1000) + 0.5) / 1000
    lost = 1000 * 47**2 / 8 * ((0.15 / r) ** 2 + (r / 0.15) ** 2 - 2)
    assert values("axial-force")["T'_1"] == pytest.approx(np.mean(2 * np.pi * r * lost) * 0.058, rel=1e-5)


def test_a_lightly_loaded_bearing_has_petroffs_friction():
    petroff = 2 * math.pi * 0.02 * (100 * math.pi) * 0.05**3 * 0.1 / 0.0001
    assert values("journal-bearing", "R = 10 Н")["M_тр"] == pytest.approx(petroff, rel=1e-3)


def test_a_load_beyond_the_film_table_fails_however_thin_a_film_is_allowed():
    results = run(use("journal-bearing", "μ = 0,01 мПа·с; [h] = 1 мкм"))
    assert list(results.failed_checks) == ["m.film"]


def test_an_open_seal_fails_and_has_no_negative_friction():
    results = run(use("mechanical-seal", "d_г = 125 мм; K_p = 0,5"))
    assert "m.closed" in results.failed_checks
    assert results.values["m.N_тр"].value == 0


@pytest.mark.parametrize(
    ("changes", "synchronous", "holds"),
    [("", 1500, True), ("n = 1750 об/хв; f = 60 Гц", 1800, True), ("n = 2000 об/хв", 3000, False)],
)
def test_the_motor_is_the_slowest_that_is_fast_enough(changes, synchronous, holds):
    results = run(use("motor-selection", changes))
    assert (results.values["m.N_дв"].value, results.values["m.n_с"].value) == (11, synchronous)
    assert results.checks["m.speed"].holds is holds


def test_random_bearings_and_studs_survive_a_calculator():
    def calc(dice):
        load, viscosity = dice.between(50, 50000, "Н"), dice.between(0.3, 40, "мПа·с")
        bearing = use("journal-bearing", f"R = {load}; μ = {viscosity}; L = {dice.between(50, 150, 'мм')}")
        return f"{bearing}\nother_{use('casing-studs', 'p_к = ' + dice.between(0.5, 30, 'МПа'))}"

    assert share_with_a_result(calc, count=10) == 1
