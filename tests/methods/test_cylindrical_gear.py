"""Against the method worked separately in plain Python, from the tables' files alone."""

import csv
import math
import random

import numpy as np
import pytest

from tests.support.calculator import miscalculated
from tests.support.notes import ROOT, run

CONSTANTS = {
    "spur": (495, 6.8, 436, 1.0, {"soft": 0.06, "hard": 0.14}, 0.16, 0),
    "helical": (430, 5.8, 376, 1.1, {"soft": 0.02, "hard": 0.04}, 0.06, 20),
    "herringbone": (430, 5.2, 376, 1.1, {"soft": 0.02, "hard": 0.04}, 0.06, 40),
}


def table(name):
    lines = (ROOT / "notegen/methods/tables" / f"{name}.csv").read_text(encoding="utf-8").splitlines()[2:]
    return [[float(cell) if cell[0].isdigit() else cell for cell in row] for row in csv.reader(lines)]


def up(value, series):
    return min(size for size in series if size >= value * (1 - 1e-9))


def one_pass(a_w, kind, torque, speed, u, width, contact, bending, hardness, faces):
    _, k_m, z, k_ha, delta_h, delta_f, steepest = CONSTANTS[kind]
    b = up(width * a_w, [row[0] for row in table("linear-sizes")])
    least = max(
        2 * k_m * torque * 1000 / (2 * a_w * u / (u + 1) * b * bending),
        0.01 * a_w,
        1 if hardness == "soft" else 1.5,
    )
    modules = [size for size, row in table("gear-modules") if row == 1]
    whole = [size for size in modules if least <= size <= 2 * least and (2 * a_w / size).is_integer()]
    m = up(least, whole if kind == "spur" and whole else modules)
    guess = {"spur": 0, "herringbone": 30}.get(
        kind, min(max(math.degrees(math.asin(min(4 * m / b, 1))), 8), 16)
    )
    teeth = math.floor(2 * a_w * math.cos(math.radians(guess)) / m + 1e-9)
    beta = 0 if kind == "spur" else math.acos(teeth * m / (2 * a_w))
    z_1 = math.floor(teeth / (u + 1) + 0.5)
    ratio, d_1, d_2 = (teeth - z_1) / z_1, m * z_1 / math.cos(beta), m * (teeth - z_1) / math.cos(beta)
    force, v = 2000 * torque / d_2, math.pi * d_1 * speed / 60000
    grades = table("gear-accuracy-grades")
    grade = next((row for row in grades if v <= row[1 if kind == "spur" else 2]), grades[-1])
    *_, g_0, w_max = next(row for row in table("gear-dynamic-factors") if row[0] == grade[0] and m <= row[1])
    k_hv, k_fv = (
        1 + min(d * g_0 * v * math.sqrt(a_w / ratio), w_max) * b / force for d in (delta_h[hardness], delta_f)
    )
    k_hb, k_fb = (np.interp(b / d_1, faces[0], column) for column in faces[1:])
    forms = np.transpose(table("tooth-form-factors"))
    y_1, y_2 = (np.interp(count / math.cos(beta) ** 3, *forms) for count in (z_1, teeth - z_1))
    shared = (
        (1 if kind == "spur" else grade[3]) * (1 - math.degrees(beta) / 140) * k_fb * k_fv * force / (b * m)
    )
    stress = z * math.sqrt(k_ha * k_hb * k_hv * force * (ratio + 1) / (d_2 * b))
    passes = (
        z_1 >= 17 * math.cos(beta) ** 3
        and abs(ratio - u) / u <= 0.04 + 1e-12
        and abs((d_1 + d_2) / 2 - a_w) <= 0.01
        and (kind == "spur" or (b * math.sin(beta) / (math.pi * m) >= 1 and math.degrees(beta) <= steepest))
        and shared * max(y_1, y_2) <= bending
        and stress <= 1.05 * contact
    )
    axial = force * math.tan(beta) if kind == "helical" else 0
    values = {"a_w": a_w, "b_2": b, "m": m, "z_1": z_1, "β": math.degrees(beta), "F_t": force, "F_a": axial}
    return passes, values | {"n_ст": grade[0], "σ_F1": shared * y_1, "σ_F2": shared * y_2, "σ_H": stress}


def design(kind, torque, speed, u, width, contact, bending, hardness):
    faces = np.transpose(
        [row[2:] for row in table("gear-face-load-factors") if row[:2] == ["symmetric", hardness]]
    )
    k_hb = np.interp(0.5 * width * (u + 1), faces[0], faces[1])
    needed = CONSTANTS[kind][0] * (u + 1) * (k_hb * torque / (width * u**2 * contact**2)) ** (1 / 3)
    distances = [size for size, _ in table("centre-distances") if size >= needed][:5]
    tried = [
        one_pass(size, kind, torque, speed, u, width, contact, bending, hardness, faces) for size in distances
    ]
    number = next((number for number, (passes, _) in enumerate(tried) if passes), 0)
    return number, *tried[number]


def duty(kind, seed):
    pick = random.Random(f"{kind}{seed}")
    hard = pick.random() < 0.4
    contact, bending = (
        (pick.randint(800, 1100), pick.randint(300, 400)) if hard else (pick.randint(450, 650), 250)
    )
    torque, speed, u = (
        round(10 ** pick.uniform(1.5, 3.6)),
        pick.choice([300, 950, 1450, 2900]),
        pick.randint(20, 63) / 10,
    )
    return kind, torque, speed, u, pick.choice([0.315, 0.4]), contact, bending, "hard" if hard else "soft"


DUTIES = [duty(kind, seed) for kind in CONSTANTS for seed in range(10)]
DUTIES.append(("herringbone", 300, 2900, 6.3, 0.315, 1100, 300, "hard"))


@pytest.mark.parametrize("given", DUTIES)
def test_design_agrees_with_the_separate_working(given):
    kind, torque, speed, u, width, contact, bending, hardness = given
    brinell = 300 if hardness == "soft" else 480
    results = run(f"""
        g = use cylindrical-gear(T_2 = {torque} Н·м; n_1 = {speed} об/хв; u = {u}; kind = "{kind}";
            ψ_a = {width}; [σ_H] = {contact} МПа; [σ_F1] = {bending} МПа; [σ_F2] = {bending} МПа;
            HB_1 = {brinell}; HB_2 = {brinell}; [σ_Hmax] = 9 ГПа; [σ_Fmax1] = 9 ГПа; [σ_Fmax2] = 9 ГПа)
    """)
    _, passes, expected = design(*given)
    assert {name: results.values[f"g.{name}"].value for name in expected} == pytest.approx(expected)
    assert (set(results.failed_checks) <= {"g.accuracy", "g.width"}) == passes
    assert miscalculated(results) == []


def test_the_duties_exercise_the_search():
    assert {given[0] for given in DUTIES if design(*given)[0] > 0} == set(CONSTANTS)
