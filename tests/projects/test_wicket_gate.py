import pytest

import notegen
from tests.support.notes import PROJECTS
from tests.support.reference import assert_agrees, input_units, reference_cases, with_units

PROJECT = PROJECTS / "wicket-gate"
CASES = reference_cases("wicket-gate")
VARIANTS = reference_cases("wicket-gate-more")


@pytest.fixture(scope="module")
def units():
    return input_units("wicket-gate")


@pytest.mark.parametrize("name", CASES)
def test_case_agrees_with_the_reference(name):
    results = notegen.evaluate(PROJECT, case=name)
    assert_agrees(results, CASES[name])
    assert results.checks.keys() == CASES[name]["checks"].keys()


@pytest.mark.parametrize("number", VARIANTS)
def test_variant_agrees_with_the_reference(number, units):
    case = VARIANTS[number]
    assert_agrees(notegen.evaluate(PROJECT, overrides=with_units(case["set"], units)), case)


def test_the_default_case_has_no_warnings():
    assert notegen.evaluate(PROJECT).warnings == ()


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"L_н": "200 мм"}, "L_н > L_р"),
        ({"α": "90°"}, "abs(α) < 90°"),
        ({"H": "20 м"}, "n_s <= max(factors.n_s)"),
        ({"M_на": "3000 кН·м"}, "180 mm"),
        ({"lever.eye.k_min": 1}, "k_min > 1"),
    ],
)
def test_an_input_beyond_a_method_is_an_error_in_the_authors_file(overrides, words):
    with pytest.raises(notegen.NoteError) as caught:
        notegen.evaluate(PROJECT, overrides=overrides)
    found = [diagnostic for diagnostic in caught.value.diagnostics if words in diagnostic.render()]
    assert found
    assert "chapters/" in found[0].span.source.name
