import pytest

import notegen
from tests.support.notes import PROJECTS
from tests.support.reference import assert_agrees, reference_cases

CASES = {project: reference_cases(project) for project in ("feed-pump", "multistage-pump")}


@pytest.mark.parametrize(("project", "name"), [(pump, name) for pump in CASES for name in CASES[pump]])
def test_case_agrees_with_the_reference(project, name):
    results = notegen.evaluate(PROJECTS / project, case=name)
    assert_agrees(results, CASES[project][name])
    assert results.checks.keys() == CASES[project][name]["checks"].keys()
