"""Expected frequencies are the closed forms of beam theory."""

from math import pi, sqrt

import numpy as np
import pytest

from notegen.methods.kernels.rotor_elements import Discs, Rotor, Segments, Supports
from tests.support.notes import only_error, run

E, NU, RHO, L = 210e9, 0.3, 7850, 2
EI = E * pi * 0.1**4 / 64
SPRINGS = "0 | 1e7\n2 | 1e7"


def calc(segments="2 | 0,1", supports="0 | auto\n2 | auto", discs="", options="shear = 0", heads=None):
    heads = {
        "segments": "l, м | d, м",
        "supports": "x, м | C, Н/м",
        "discs": "x, м | m, кг | J_d, кг·м² | J_p, кг·м²",
    } | (heads or {})
    rows = {"segments": segments, "supports": supports} | ({"discs": discs} if discs else {})
    tables = "".join(f"{name} = data\n{heads[name]}\n{body}\nend\n" for name, body in rows.items())
    return f"{tables}r = use critical-speeds({'; '.join(rows)}; {options})"


def frequencies(**model):
    return run(calc(**model)).values["r.f"].value


def pinned(order, outer=0.1, bore=0):
    return order**2 * pi / (2 * L**2) * sqrt(E * (outer**2 + bore**2) / (16 * RHO))


def jeffcott(pull=0):
    return sqrt((1 / (L**3 / (48 * EI) + 1 / 2e7) - pull) / 500) / (2 * pi)


def test_uniform_shaft_and_its_critical_speeds():
    values = run(calc()).values
    assert values["r.f"].value == pytest.approx([pinned(k) for k in (1, 2, 3)], rel=1e-5)
    assert values["r.n_3"].value == pytest.approx(60 * pinned(3), rel=1e-5)
    assert values["r.m_Σ"].value == pytest.approx(RHO * pi * 0.05**2 * L)


def test_hollow_shaft_with_a_reduced_modulus():
    found = frequencies(segments="2 | 0,1 | 0,08 | 0,25", heads={"segments": "l, м | d, м | d_0, м | k_E"})
    assert found[0] == pytest.approx(pinned(1, bore=0.08) / 2, rel=1e-5)


def test_thick_shaft_with_shear():
    kappa = 6 * (1 + NU) / (7 + 6 * NU)
    exact = [pinned(k, 0.4) / sqrt(1 + (k * pi / L) ** 2 * 2 * (1 + NU) * 0.01 / kappa) for k in (1, 2, 3)]
    assert frequencies(segments="2 | 0,4", options="shear = 1") == pytest.approx(exact, rel=3e-4)


@pytest.mark.parametrize(
    ("inertias", "gyro", "tilting"),
    [("0 | 0", 0, 0), ("20 | 10", 0, 20), ("20 | 10", 1, 10), ("20 | 40", 1, 0)],
)
def test_jeffcott_rotor(inertias, gyro, tilting):
    options = f"shear = 0; ρ = 0 кг/м³; gyro = {gyro}"
    found = frequencies(supports=SPRINGS, discs=f"1 | 500 | {inertias}", options=options)
    second = [1 / (2 * pi * sqrt(tilting * (L / (12 * EI) + 2 / (1e7 * L**2))))] if tilting else []
    assert found == pytest.approx([jeffcott(), *second], rel=1e-7)


def test_magnetic_pull_lowers_the_frequency():
    model = {"discs": "1 | 500 | 0 | 0", "options": "shear = 0; ρ = 0 кг/м³"}
    assert frequencies(supports=SPRINGS + "\n1 | -2e6", **model) == pytest.approx([jeffcott(2e6)], rel=1e-7)


def test_overhang():
    model = {"discs": "2 | 500 | 0 | 0", "options": "shear = 0; ρ = 0 кг/м³"}
    exact = sqrt(3 * EI / (500 * 0.5**2 * L)) / (2 * pi)
    assert frequencies(supports="0 | auto\n1,5 | auto", **model) == pytest.approx([exact], rel=1e-7)


def test_two_equal_spans():
    """The first mode is that of one pinned span, the second that of a span clamped at one end."""
    found = frequencies(supports="0 | auto\n1 | auto\n2 | auto")
    assert found[:2] == pytest.approx([pinned(2), pinned(2) * (3.926602 / pi) ** 2], rel=1e-5)


def test_a_sliver_of_an_element_costs_no_accuracy():
    found = frequencies(segments="0,7 | 0,1\n0,000002 | 0,1\n1,299998 | 0,1")
    assert found[0] == pytest.approx(pinned(1), rel=1e-6)


def test_the_error_falls_with_the_fourth_power_of_the_element():
    errors = [frequencies(options=f"shear = 0; N_е = {n}")[2] / pinned(3) - 1 for n in (20, 40, 80)]
    assert [errors[0] / errors[1], errors[1] / errors[2]] == pytest.approx([16, 16], rel=0.02)


def test_modes_of_a_uniform_shaft_are_sines():
    segments = Segments(*np.array([[L], [0.1], [0], [1]]))
    rotor = Rotor(
        segments, Discs(*np.empty((4, 0))), Supports(np.array([0, L]), None), E, NU, RHO, False, False
    )
    nodes, _, shapes = rotor.modes(60, 3)
    assert shapes == pytest.approx(np.sin(np.outer([1, 2, 3], nodes) * pi / L), abs=1e-6)


@pytest.mark.parametrize(
    ("model", "words"),
    [
        ({"supports": "0 | auto"}, "do not hold"),
        ({"supports": "1 | auto\n1 | 1e7"}, "do not hold"),
        ({"supports": "0 | 1e7\n2 | 0"}, "support 2"),
        ({"supports": SPRINGS + "\n1 | -5e6"}, "magnetic pull"),
        ({"supports": "0 | auto\n3 | auto"}, "supports.x"),
        ({"options": "ρ = 0 кг/м³"}, "no mass"),
        ({"options": "ρ = 0 кг/м³", "discs": "2 | 500 | 0 | 0"}, "no mass"),
        ({"segments": "\n".join(["0,002 | 0,1"] * 1000)}, "1000 elements"),
        ({"heads": {"segments": "l, м | D, м"}}, "“d”"),
        ({"heads": {"supports": "x, м | C, Н"}, "supports": SPRINGS}, "supports.C"),
        ({"heads": {"segments": "l, м | d, м | d_0, м"}, "segments": "2 | 0,1 | 0,1"}, "d_0"),
    ],
)
def test_an_impossible_model_is_an_error_that_names_it(model, words):
    fault = only_error(calc(**model))
    assert words in fault.render("en")
    assert fault.span.source.name.endswith("a.md")
