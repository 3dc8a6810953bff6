import shutil

import docx
import openpyxl
import pytest

import notegen
from tests.support.drawings import drawings_of
from tests.support.figures import faults
from tests.support.notes import PROJECTS
from tests.support.reference import assert_agrees, reference_cases

PROJECT = PROJECTS / "generator-bracket"
CASES = reference_cases("generator-bracket")


@pytest.mark.parametrize("name", CASES)
def test_case_agrees_with_the_reference(name):
    results = notegen.evaluate(PROJECT, case=name)
    assert_agrees(results, CASES[name])
    assert results.checks.keys() == CASES[name]["checks"].keys()


def test_the_only_warning_is_of_the_slight_last_refinement():
    [warning] = notegen.evaluate(PROJECT).warnings
    assert "h_2/h_3 >= 1,3" in warning.render()


def test_no_label_of_a_figure_touches_anything():
    drawings = drawings_of(PROJECT)
    assert {name: faults(draw) for name, draw in drawings.items()} == {name: [] for name in drawings}


@pytest.fixture
def copy(tmp_path):
    return shutil.copytree(PROJECT, tmp_path / "copy")


def test_results_exported_anew_to_a_workbook_change_the_note(copy):
    book = openpyxl.Workbook()
    rows = [
        ("h_max, м", "nodes", "elements", "σ, кПа"),
        (0.04, 1, 1, 84e3),
        (0.02, 2, 2, 96e3),
        (0.01, 3, 3, 99e3),
    ]
    for row in rows:
        book.active.append(row)
    book.save(copy / "data/meshes.xlsx")
    replace_in(copy / "chapters/4-verification.md", "meshes.csv", "meshes.xlsx")
    assert notegen.evaluate(copy).values["mesh.σ_гр"].value == pytest.approx(100)


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("shaft.csv", "d, м", "D, м", "“d”"),
        ("discs-existing.csv", "m, кг", "m, кН", "discs.m"),
        ("meshes.csv", "σ, МПа", "S, МПа", "“σ”"),
        ("meshes.csv", "σ, МПа", "σ, мм", "“σ”"),
    ],
)
def test_a_wrong_column_is_an_error_that_names_it(copy, file, old, new, words):
    replace_in(copy / "data" / file, old, new)
    with pytest.raises(notegen.NoteError) as caught:
        notegen.evaluate(copy)
    first = next(found for found in caught.value.diagnostics if found.severity == "error")
    assert words in first.render("en")


@pytest.mark.parametrize(("case", "says_all_hold"), [("default", True), ("published", False)])
def test_the_annotation_and_the_conclusions_follow_the_checks(tmp_path, case, says_all_hold):
    notegen.build(PROJECT, tmp_path, to="docx", case=case)
    text = " ".join(paragraph.text for paragraph in docx.Document(tmp_path / "note.docx").paragraphs)
    for claim in (
        "Усі перевірені умови виконуються",
        "усі умови цього розділу",
        "Under the assumptions made",
    ):
        assert (claim in text) == says_all_hold


def replace_in(path, old, new):
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
