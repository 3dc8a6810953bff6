import pytest

import notegen
from notegen.driver.scaffolding import ejectable
from tests.support.command import invoke
from tests.support.notes import chapter, write_project


@pytest.mark.parametrize("example", [[], ["--from", "shaft"]])
def test_a_new_project_builds(tmp_path, example):
    assert invoke("new", tmp_path / "мій проєкт", *example).exit_code == 0
    assert invoke("build", tmp_path / "мій проєкт", "-o", tmp_path / "out").exit_code == 0


def test_new_writes_over_nothing_and_names_the_nearest_example(tmp_path):
    (tmp_path / "mine.txt").write_text("work")
    assert invoke("new", tmp_path).exit_code == 1
    assert [path.name for path in tmp_path.iterdir()] == ["mine.txt"]
    assert "wicket-gate" in invoke("new", tmp_path / "p", "--from", "wicket").stderr


def test_methods_lists_and_describes():
    assert "lame-eye" in invoke("methods").output
    lines = [" ".join(line.split()) for line in invoke("methods", "gate-lever").output.splitlines()]
    assert "[σ] допустиме нормальне напруження важеля МПа 120 МПа 80..200" in lines
    assert "neck d_ш0 < D_сп" in lines
    assert "gate-lever" in invoke("methods", "gate-leaver").stderr


def test_an_ejected_method_wins_and_is_not_written_over(tmp_path):
    project = write_project(tmp_path, chapter("s = use steel-allowables(σ_в = 400 МПа)"))
    assert invoke("eject", "steel-allowables", project).exit_code == 0
    copy = project / "methods/steel-allowables.md"
    copy.write_text(copy.read_text(encoding="utf-8").replace("n_з = 2 ", "n_з = 2,5 "), encoding="utf-8")
    assert invoke("eject", "steel-allowables", project).exit_code == 1
    assert notegen.evaluate(project).values["s.[σ_-1]"].value == 80


@pytest.mark.parametrize("layout", ["eskd", "dstu3008", "dissertation"])
def test_an_ejected_layout_gives_the_same_note(tmp_path, layout):
    project = write_project(tmp_path / "p", chapter("x = 1"), f"layout: {layout}")
    shipped = notegen.build(project, tmp_path / "a", to="pdf").folder / "note.pdf"
    assert invoke("eject", layout, project).exit_code == 0
    write_project(project, chapter("x = 1"), f"layout: {ejectable()[layout][1]}")
    assert (
        notegen.build(project, tmp_path / "b", to="pdf").folder / "note.pdf"
    ).read_bytes() == shipped.read_bytes()


def test_a_translation_replaces_words_and_silences_the_warning(tmp_path):
    call, yaml = chapter("s = use steel-allowables(σ_в = 400 MPa)"), "language: en"
    project = write_project(tmp_path, call, yaml)
    assert [warning.code for warning in notegen.evaluate(project).warnings] == ["calc.foreign-method"]
    write_project(
        project, call, yaml, {"methods/steel-allowables.en.yaml": "границя міцності: ultimate strength"}
    )
    results = notegen.evaluate(project)
    assert (results.warnings, results.values["s.σ_в"].meaning) == ((), "ultimate strength")
    assert results.values["s.k_σ"].meaning == "відношення границі витривалості до границі міцності"
