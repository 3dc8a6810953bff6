import json
import math

import pytest

from tests.support.command import invoke
from tests.support.notes import PROJECTS, chapter, write_project
from tests.support.reference import reference_cases

GATE = PROJECTS / "wicket-gate"


def test_diff_names_the_flipped_checks_first():
    outcome = invoke("diff", GATE, "--case", "published")
    names = [line.split()[0] for line in outcome.output.splitlines() if line.strip()]
    assert names[2:5] == ["lever.neck", "link.thread_bending", "Accepted"]
    difference = json.loads(invoke("diff", GATE, "--case", "published", "--json").stdout)
    assert [(flip["name"], flip["new"]["holds"]) for flip in difference["checks"]] == [
        ("lever.neck", False),
        ("link.thread_bending", False),
    ]
    change = next(change for change in difference["accepted"] if change["name"] == "link.H")
    assert (change["old"]["value"], change["new"]["value"], change["percent"]) == (
        36,
        15,
        pytest.approx(-175 / 3),
    )


def test_diff_since_the_last_build(tmp_path):
    project, out = write_project(tmp_path / "p", chapter("a = 2 м\nb = 3 м\nx = 2*a")), tmp_path / "out"
    assert invoke("diff", project, "-o", out).exit_code == 1
    invoke("build", project, "-o", out, "--to", "json")
    assert "Nothing changes" in invoke("diff", project, "-o", out).output
    write_project(project, chapter("a = 2500 мм\nb = 3000 мм\nx = 2*a"))
    changes = json.loads(invoke("diff", project, "-o", out, "--json").stdout)["values"]
    assert [(change["name"], change["percent"]) for change in changes] == [("a", 25), ("x", 25)]


def verify(folder, project, rows, *options):
    table = folder / "answers.csv"
    table.write_text(
        "name;value;unit\n" + "".join(f"{';'.join(map(str, row))}\n" for row in rows), encoding="utf-8"
    )
    outcome = invoke("verify", project, table, "--json", *options)
    return outcome.exit_code, json.loads(outcome.stdout)["answers"] if outcome.stdout else outcome.stderr


def test_one_planted_slip_is_blamed_alone(tmp_path):
    # The key's force without its factor 2, and all that a careful student makes of it.
    force = 32269.5 / 0.150
    length = 5 * math.ceil(force / (50 * 87) / 5)
    rows = [
        ("lever.P_зр", "150,1", ""),
        ("lever.P_ш", force, "Н"),
        ("lever.L'_ш", force / (50 * 87), "мм"),
        ("lever.L_ш", f"{length} мм", ""),
        ("lever.τ_ш", force / (50 * length), "МПа"),
    ]
    status, answers = verify(tmp_path, GATE, rows)
    assert status == 3
    # The stress comes out right again, since the length halves with the force.
    assert [entry["status"] for entry in answers.values()] == ["right", "slip", "carried", "carried", "right"]
    assert answers["lever.L_ш"]["slips"] == ["lever.P_ш"]


def test_a_slip_is_followed_into_methods_searches_and_approximations(tmp_path):
    calc = """
        a = 2*1
        x = 1
        repeat
          y = (x + a/x)/2
        until abs(y - x) < 1e-9 next x = y
        try z in 1..9
          w = z*y
          check w > 5
        until checks hold
        s = use steel-allowables(σ_в = 100 МПа * w)
    """
    project = write_project(tmp_path / "p", chapter(calc))
    rows = [("a", 9, ""), ("y", 3, ""), ("z", 2, ""), ("w", 6, ""), ("s.σ_-1", 300, ""), ("s.τ_-1", 190, "")]
    answers = verify(tmp_path, project, rows)[1]
    assert [entry["status"] for entry in answers.values()] == ["slip", *["carried"] * 4, "slip"]
    assert (answers["s.σ_-1"]["slips"], answers["s.τ_-1"]["redone"]) == (["a"], pytest.approx(180))


def test_the_published_figures_of_the_gate(tmp_path):
    values = reference_cases("wicket-gate")["published"]["values"]
    rows = [(name, entry["printed"], entry["unit"]) for name, entry in values.items() if "printed" in entry]
    answers = verify(tmp_path, GATE, rows, "--case", "published")[1]
    # The guide's known mistakes, and values known to follow from them.
    for name in ("plate.P_2", "plate.B'", "rod.P_с", "rod.I", "link.D'_п"):
        assert answers[name]["status"] == "slip", name
    for name in ("plate.pineye.σ", "link.H'", "flange.R_б", "link.τ"):
        assert answers[name]["status"] == "carried", name
    # The bolt has a slip of its own, the wrong allowable stress, and the flange follows from the bolt.
    assert answers["flange.M"]["slips"] == ["flange.d'_б"]


def test_right_answers_unknown_names_and_wrong_units(tmp_path):
    assert verify(tmp_path, GATE, [("lever.h_0", 40, "")])[0] == 0
    status, answers = verify(tmp_path, GATE, [("lever.h0", 40, "")])
    assert (status, answers["lever.h0"]["status"]) == (3, "unknown")
    status, message = verify(tmp_path, GATE, [("lever.h_0", 40, "кН")])
    assert (status, "answers.csv:2:" in message) == (1, True)


@pytest.mark.parametrize(("shown", "unit"), [("", ""), (" -> °C", ""), ("", "°C")])
def test_a_difference_of_temperatures_is_carried(tmp_path, shown, unit):
    calc = f"t_1 = 70 °C\nt_2 = 10 °C\nΔt = t_1 - t_2{shown}\nk = 100 Вт/К\nQ = k*Δt -> Вт"
    answers = verify(
        tmp_path, write_project(tmp_path / "p", chapter(calc)), [("Δt", 65, unit), ("Q", 6500, "")]
    )[1]
    assert (answers["Δt"]["status"], answers["Q"]["status"]) == ("slip", "carried")
