import pytest

import notegen
from tests.support.notes import PROJECTS
from tests.support.reference import assert_agrees, reference_cases

PROJECT = PROJECTS / "multistage-pump"
CASES = reference_cases("multistage-pump")


@pytest.mark.parametrize("name", CASES)
def test_case_agrees_with_the_reference(name):
    results = notegen.evaluate(PROJECT, case=name)
    assert_agrees(results, CASES[name])
    assert results.checks.keys() == CASES[name]["checks"].keys()


def test_the_default_case_has_no_warnings():
    assert notegen.evaluate(PROJECT).warnings == ()
