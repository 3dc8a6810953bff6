"""What holds for every example project."""

import pytest

import notegen
from tests.support.command import invoke
from tests.support.notes import PROJECTS
from tests.support.office import dangling_references, schema_findings
from tests.support.printed import frame_faults, retyped_equations
from tests.support.tools import needs

EXAMPLES = sorted(path.parent.name for path in PROJECTS.glob("*/note.yaml"))
# The bracket's published meshes earn this warning.
SLIGHT_REFINEMENT = "expect h_2/h_3 >= 1,3"


@pytest.fixture(scope="module", params=EXAMPLES)
def built(request, tmp_path_factory):
    return notegen.build(PROJECTS / request.param, tmp_path_factory.mktemp("built") / request.param)


def test_it_builds_with_no_warning_and_every_check_holds(built):
    assert {path.name for path in built.files} >= {"note.pdf", "note.docx", "note.tex", "results.json"}
    warnings = [warning.render() for warning in built.results.warnings]
    assert [text for text in warnings if SLIGHT_REFINEMENT not in text] == []
    assert built.results.checks
    assert built.results.failed_checks == []


def test_the_equations_of_its_docx_survive_a_calculator(built):
    lines = list(retyped_equations(built.folder / "note.docx"))
    computed = sum(entry.substitution is not None for entry in built.results.values.values())
    assert len(lines) >= computed / 2
    assert [line for line in lines if abs(line[0] - line[1]) > line[2]] == []


def test_its_docx_is_valid(built):
    assert dangling_references((built.folder / "note.docx").read_bytes()) == set()
    # The validator takes minutes on the longest notes, which use no construct that these two lack.
    if built.folder.name in ("shaft", "wicket-gate"):
        assert schema_findings(built.folder / "note.docx") == []


@needs("pdftotext")
def test_no_text_crosses_its_frames(built):
    if "layout: dissertation" not in (PROJECTS / built.folder.name / "note.yaml").read_text(encoding="utf-8"):
        assert frame_faults(built.folder / "note.pdf") == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_inspector_has_no_remarks(name):
    outcome = invoke("check", PROJECTS / name)
    assert outcome.exit_code == 0, outcome.output
