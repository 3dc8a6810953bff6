import random

import pytest
from sympy import Rational, lambdify
from sympy.physics.continuum_mechanics.beam import Beam

from tests.support.calculator import miscalculated
from tests.support.notes import only_error, run


def solve(arguments, **tables):
    heads = {
        "forces": "x, мм | F, Н | plane",
        "couples": "x, мм | C, Н·м",
        "spreads": "x_п, мм | x_к, мм | q, Н/м",
    }
    lines = []
    for name, rows in tables.items():
        lines += [f"{name} = data", heads[name], *(" | ".join(map(str, row)) for row in rows), "end"]
    results = run("\n".join([*lines, f"b = use shaft-beam({'; '.join([arguments, *tables])})"]))
    assert miscalculated(results) == []
    assert results.checks["b.equilibrium"].holds
    return {name.removeprefix("b."): entry.value for name, entry in results.values.items()}


Y, Z, UNKNOWN = '"y"', '"z"', '"н"'


@pytest.mark.parametrize(
    ("arguments", "tables", "expected"),
    [
        # F·a·b/l
        (
            "x_B = 1 м",
            {"forces": [(300, 1000, Y)]},
            {"R_A": 700, "R_B": 300, "M_1": 210, "M_max": 210, "Q_max": 700},
        ),
        # q·l²/8
        ("x_B = 2 м", {"spreads": [(0, 2000, 500)]}, {"R_A": 500, "R_B": 500, "M_max": 250}),
        # An overhang: F·c at the support, and the far support pulls down.
        (
            "x_B = 1 м; L = 1,2 м",
            {"forces": [(1200, 1000, Y)]},
            {"R_Ay": -200, "R_By": 1200, "M_max": 200, "M_1": 0},
        ),
        # A couple: C/l at both supports, and the larger side of the jump.
        (
            "x_B = 1 м; sections = 200 мм",
            {"couples": [(200, 100)]},
            {"R_Ay": -100, "R_By": 100, "M_1": 80, "M_max": 80},
        ),
        # Two planes add as vectors, and a force of unknown direction adds in full.
        (
            "x_B = 1 м",
            {"forces": [(500, 600, Y), (500, -800, Z), (500, -100, UNKNOWN)]},
            {"R_A": 550, "R_Az": -400, "M_1": 275, "M_max": 275},
        ),
    ],
)
def test_closed_forms(arguments, tables, expected):
    values = solve(arguments, **tables)
    assert {name: values[name] for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(12))
def test_random_loads_agree_with_sympy(seed):
    pick = random.Random(seed).randint
    length = pick(600, 2000)
    left, right = pick(0, 200), length - pick(0, 200)
    forces = [(pick(0, length), pick(-5000, 5000), Y) for _ in range(pick(1, 4))]
    couples = [(pick(1, length - 1), pick(-400, 400)) for _ in range(pick(0, 2))]
    spreads = [(start := pick(0, length // 2), start + pick(1, length // 2), pick(-3000, 3000))]
    sections = sorted({pick(1, length - 1) for _ in range(3)} - {place for place, _ in couples})
    listed = "; ".join(f"{place} мм" for place in sections)
    arguments = f"L = {length} мм; x_A = {left} мм; x_B = {right} мм; sections = list({listed})"
    values = solve(arguments, forces=forces, couples=couples, spreads=spreads)

    beam = Beam(length, 1, 1)
    reactions = [beam.apply_support(left, "pin"), beam.apply_support(right, "roller")]
    for place, force, _ in forces:
        beam.apply_load(-force, place, -1)
    for place, couple in couples:
        beam.apply_load(couple * 1000, place, -2)
    for start, end, intensity in spreads:
        beam.apply_load(-Rational(intensity, 1000), start, 0, end=end)
    beam.solve_for_reaction_loads(*reactions)
    # SymPy's bending moment is positive when hogging, and here in N·mm.
    moment = -beam.bending_moment() / 1000
    assert [values["R_Ay"], values["R_By"]] == pytest.approx(
        [float(beam.reaction_loads[r]) for r in reactions]
    )
    theirs = [float(moment.subs(beam.variable, place)) for place in sections]
    assert [values[f"M_y{k + 1}"] for k in range(len(sections))] == pytest.approx(theirs, abs=1e-6)
    along = lambdify(
        beam.variable,
        moment,
        [{"SingularityFunction": lambda x, a, n: (x > a and n >= 0) * (x - a) ** max(n, 0)}],
    )
    peak = max(abs(along(place + side)) for place in range(length + 1) for side in (-1e-7, 1e-7))
    assert values["M_max"] == pytest.approx(peak, rel=1e-4)


@pytest.mark.parametrize(
    ("row", "words"), [('1200 | 5 | "y"', "в межах вала"), ('500 | 5 | "x"', "площина навантаження")]
)
def test_an_impossible_load_is_refused(row, words):
    calc = f"forces = data\nx, мм | F, Н | plane\n{row}\nend\nb = use shaft-beam(x_B = 1 м; forces)"
    assert words in str(only_error(calc).message)
