import math

import pytest

import notegen
from notegen.methods.kernels import gears, shafts
from tests.support.figures import faults
from tests.support.notes import chapter, run, write_project
from tests.support.random_use import share_with_a_result

STEELS = ["45-N", "45-I1", "40X-I1", "40X-I2", "40XH-I2", "40X-H", "40XH-H"]


def gear_pair(dice):
    wheel = dice.randrange(len(STEELS))
    kind = dice.word("spur", "helical", "herringbone")
    return f"""
        n_1 = {dice.between(200, 3000, "об/хв")}
        u = {dice.between(1, 8)}
        s = use gear-allowable-stress(steel_1 = "{dice.choice(STEELS[wheel:])}"; steel_2 = "{STEELS[wheel]}";
            kind = {kind}; n_1; n_2 = n_1/u; L_h = {dice.between(100, 50000, "год")};
            μ_H = {dice.between(0.06, 1)})
        g = use cylindrical-gear(T_2 = {dice.between(10, 10000, "Н·м")}; n_1; u; kind = {kind};
            ψ_a = {dice.between(0.2, 0.5)};
            layout = {dice.word("symmetric", "asymmetric", "overhung-roller", "overhung-ball")};
            s.[σ_H]; s.[σ_F1]; s.[σ_F2]; s.[σ_Hmax]; s.[σ_Fmax1]; s.[σ_Fmax2];
            s.HB_1; s.HB_2; s.D_max1; s.S_max2)
    """


def pump(dice):
    shared = f"Q = {dice.between(2, 200, 'л/хв')}; q = {dice.between(4, 250, 'см³')}"
    shared += "; n_min = 400 об/хв; n_max = 3000 об/хв"
    return f"""
        p = use hydraulic-pump-drive({shared}; p = {dice.between(2, 35, "МПа")}; p_max = 32 МПа)
        f = use pump-delivery({shared}; n_д = 3000 об/хв; u_ф = {dice.between(1, 8)})
        b = use drive-power-balance(P_д = {dice.between(1, 100, "кВт")}; N_1 = p.N; N_2 = 2 кВт;
            k_одн = {dice.randint(0, 1)})
        t = use hydraulic-tank(p.Q; t = {dice.between(1, 5, "хв")})
    """


def kinematics(dice):
    stages = dice.randint(1, 2)
    return f"""
        k = use drive-kinematics(P_вих = {dice.between(0.2, 200, "кВт")}; n_д = 1450 об/хв; k = {stages};
            n_вих = 1450 об/хв / {dice.between(*[(1, 8), (8, 40)][stages - 1])}; k_P = {dice.randint(0, 1)})
    """


def shaft(dice):
    return f"""
        T = {dice.between(5, 15000, "Н·м")}
        s = use shaft-diameter(T; [τ] = {dice.between(10, 30, "МПа")}; place = {dice.word("end", "bearing")})
        k = use parallel-key(M = T; d = s.d_к; l_м = {dice.between(1, 2)}*s.d_к; z_ш = {dice.randint(1, 2)})
        f = use shaft-strength(d = s.d_к; k.b; k.t_1; M_зг = {dice.choice([0, 0.3, 2])}*T; M_кр = T;
            F_a = {dice.choice([0, 800])} Н; σ_в = 780 МПа; σ_т = 540 МПа)
        h = use reducer-housing(a_w = {dice.between(50, 500, "мм")}; T; P = {dice.between(1, 100, "кВт")})
    """


def bearing(dice):
    return f"""
        b = use rolling-bearing(type = {dice.word("ball", "angular", "tapered")};
            d = {5 * dice.randint(4, 14)} мм;
            R_A = {dice.between(100, 30000, "Н")}; R_B = {dice.between(100, 30000, "Н")};
            F_a = {dice.choice([0, 300, 5000])} Н; n = {dice.between(10, 3000, "об/хв")})
    """


@pytest.mark.parametrize("assignment", [gear_pair, pump, kinematics, shaft, bearing])
def test_random_assignments_give_a_result(assignment):
    assert share_with_a_result(assignment) >= 0.9


def test_two_stages_and_the_motor_series():
    values = run("k = use drive-kinematics(P_вих = 5 кВт; n_вих = 58 об/хв; n_д = 1450 об/хв; k = 2)").values
    efficiency = 0.98 * 0.97**2 * 0.99**3
    expected = {"η": efficiency, "P_д": 7.5, "u_т": 4.4, "n_пр": 255.2, "T_2": 5000 / (58 * math.pi / 30)}
    assert {name: values[f"k.{name}"].value for name in expected} == pytest.approx(expected)


def test_a_plain_shaft_in_pure_torsion():
    values = run(
        "s = use shaft-strength(d = 50 мм; M_зг = 0; M_кр = 500 Н·м; σ_в = 800 МПа; σ_т = 600 МПа)"
    ).values
    shear = 16 * 500e3 / (math.pi * 50**3)
    fatigue = 0.58 * 0.43 * 800 / (shear / 2 * (1.7 / 0.7 + 0.1))
    assert [values["s.s_т"].value, values["s.s"].value] == pytest.approx([600 / (2 * shear), fatigue])
    assert "s.s_σ" not in values


def test_a_project_brings_its_own_bearings():
    catalogue = "designation;type;series;d, мм;D, мм;B, мм;C, кН;C_0, кН;e;Y;Y_0\n"
    catalogue += "6008;ball;1;40;68;15;17,8;11;;;0,5\n"
    call = "b = use rolling-bearing(d = 40 мм; R_A = 1 кН; R_B = 1 кН; n = 1000 об/хв; K_б = 1)"
    values = run(call, files={"tables/rolling-bearings.csv": catalogue}).values
    assert [values["b.D"].value, values["b.L_10h"].value] == pytest.approx([68, 17.8**3 * 1e6 / 60000])


@pytest.mark.parametrize(
    "draw",
    [
        lambda canvas: gears.mesh(canvas, 51.7, 198.3, 2, 322),
        lambda canvas: gears.mesh(canvas, 51.7, 78.5, 2, 322),
        lambda canvas: gears.mesh(canvas, 70, 560, 4, 0),
        lambda canvas: shafts.steps(canvas, 25, 30, 34, True),
        lambda canvas: shafts.steps(canvas, 150, 150, 160, False),
        lambda canvas: shafts.key_section(canvas, 25, 8, 7, 4, 3.3),
        lambda canvas: shafts.key_section(canvas, 180, 32, 18, 11, 7.4),
        lambda canvas: shafts.bearing_loads(canvas, 300, True),
    ],
)
def test_no_label_lies_on_a_line(draw):
    assert faults(draw) == []


def test_a_drawing_that_fails_is_reported_at_the_authors_line(tmp_path, monkeypatch):
    monkeypatch.setenv("NOTEGEN_CACHE", "0")
    monkeypatch.setattr("notegen.figures.render.WIDEST_MM", 2)
    project = write_project(tmp_path, chapter("key = use parallel-key(M = 100 Н·м; d = 40 мм; l_м = 60 мм)"))
    with pytest.raises(notegen.NoteError) as caught:
        notegen.build(project, tmp_path / "out", to="tex")
    [error] = caught.value.diagnostics
    assert "a.md:4:1" in error.render()
    assert "parallel-key, line" in error.render()
