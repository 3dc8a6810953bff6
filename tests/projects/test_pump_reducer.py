import pytest

import notegen
from tests.support.notes import PROJECTS
from tests.support.reference import assert_agrees, input_units, reference_cases, with_units

PROJECT = PROJECTS / "pump-reducer"
CASES = reference_cases("pump-reducer")
AUTOMATIC = reference_cases("pump-reducer-more")


@pytest.mark.parametrize("name", CASES)
def test_case_agrees_with_the_reference(name):
    assert_agrees(notegen.evaluate(PROJECT, case=name), CASES[name])


@pytest.mark.parametrize("name", AUTOMATIC)
def test_automatic_design_agrees_with_the_reference(name):
    overrides = with_units(AUTOMATIC[name]["set"], input_units("pump-reducer"))
    assert_agrees(notegen.evaluate(PROJECT, overrides=overrides), AUTOMATIC[name])


def test_the_default_case_has_no_warnings():
    assert notegen.evaluate(PROJECT).warnings == ()
