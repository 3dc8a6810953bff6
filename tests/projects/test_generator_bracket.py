import pytest

import notegen
from tests.support.notes import PROJECTS
from tests.support.reference import assert_agrees, reference_cases

PROJECT = PROJECTS / "generator-bracket"
CASES = reference_cases("generator-bracket")


@pytest.mark.parametrize("name", CASES)
def test_case_agrees_with_the_reference(name):
    results = notegen.evaluate(PROJECT, case=name)
    assert_agrees(results, CASES[name])
    assert results.checks.keys() == CASES[name]["checks"].keys()
