"""The hydraulic methods, chained, on random duties with everything else left to their defaults."""

import math
import random

import pytest

import notegen
from tests.support.calculator import miscalculated
from tests.support.notes import run

HYDRAULICS = """
    stages = use pump-stages(Q; H; n; i)
    eff = use pump-efficiency(Q; H; n; i)
    imp = use impeller(eff.Q_рк; eff.H_1; eff.H_т; eff.n_s; eff.D_1пр; eff.M; n)
    mer = use meridional-section(imp.D_0; imp.d_вт; imp.D_2; imp.b_2; eff.Q_рк; eff.n_s)
    blade = use blade-profile(mer.r_0; mer.R_с; mer.L; mer.F_вх; mer.F_вих; mer.k;
                              imp.D_1; imp.D_2; imp.V_1m; imp.V_1u; imp.β_2; n)
    volute = use volute(Q; eff.n_s; imp.D_2; imp.b_2; imp.V_2u)
    vanes = use vaned-diffuser(Q; imp.D_2; imp.b_2; imp.V_2u; imp.z; z_на = 8; Δb = 2 мм)
    axial = use axial-force(eff.H_1; eff.Q_рк; imp.D_2; imp.U_2; imp.V_0; i;
                            r_у1 = 0,52*imp.D_0; r_у2 = imp.d_вт/2)
"""


def duty(seed):
    """As the `inputs` of note.yaml."""
    rng = random.Random(seed)
    while True:
        flow = math.exp(rng.uniform(math.log(20), math.log(4000)))
        speed, specific_speed = rng.choice([980, 1450, 2900]), rng.uniform(40, 300)
        head = (3.65 * speed * math.sqrt(flow / 3600) / specific_speed) ** (4 / 3)
        if 8 <= head <= 300:
            stages = rng.randint(1, 8)
            inputs = f"Q: {flow:.0f} м³/год, H: {head * stages:.1f} м, n: {speed} об/хв, i: {stages}"
            return f"inputs: {{{inputs}}}"


@pytest.fixture(scope="module")
def outcomes():
    designs, faults = [], []
    for seed in range(30):
        try:
            designs.append(run(HYDRAULICS, duty(seed)))
        except notegen.NoteError as failure:
            faults += [fault for fault in failure.diagnostics if fault.severity == "error"]
    return designs, faults


def test_nine_duties_in_ten_give_a_design_and_the_rest_say_what_to_change(outcomes):
    designs, faults = outcomes
    assert len(designs) >= 27
    assert all("зменште" in fault.render() or "збільште" in fault.render() for fault in faults)


def test_every_line_survives_a_calculator(outcomes):
    assert [line for design in outcomes[0] for line in miscalculated(design)] == []


def test_the_impeller_gives_the_head_by_eulers_equation(outcomes):
    for design in outcomes[0]:
        imp = {name[4:]: entry.value for name, entry in design.values.items() if name.startswith("imp.")}
        swirl = imp["U_2"] - imp["V_2m"] / math.tan(math.radians(imp["β_2"]))
        head = imp["K_z"] * imp["U_2"] * swirl / 9.81
        # Rounding the diameter up to a millimetre adds a little.
        assert 1 - 1e-9 <= head / imp["H_т"] <= 1.03
