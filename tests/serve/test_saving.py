import os

import pytest

from notegen.diagnostics import NoteError, Problem, Report
from notegen.driver.calculation import Job
from notegen.project.loader import load_project
from notegen.serve import form as forms
from tests.support.preview import NOTE, small_project
from tests.support.project_folders import write_files


@pytest.fixture
def project(tmp_path):
    return small_project(tmp_path / "вал")


def form_of(project, case="default"):
    return forms.form_of(load_project(project, Report()), case)


def note_of(project):
    return (project / "note.yaml").read_bytes().decode()


def test_a_value_is_saved_where_it_came_from(project):
    forms.save(Job(project / "note.yaml"), form_of(project, "heavy"), {"M": "3 кН·м", "[τ]": "25 МПа"})
    assert note_of(project) == NOTE.replace("2000 Н·м", "3 кН·м").replace("20 МПа", "25 МПа")
    assert sorted(path.name for path in project.iterdir()) == ["chapters", "note.yaml"]


def test_an_edit_made_during_the_save_is_kept(project, monkeypatch):
    calculate = forms.calculate

    def slow(job):
        write_files(project, {"note.yaml": "# нове\n" + NOTE})
        return calculate(job)

    monkeypatch.setattr(forms, "calculate", slow)
    forms.save(Job(project), form_of(project), {"d": "75 мм"})
    assert note_of(project) == "# нове\n" + NOTE.replace("70 мм", "75 мм")


def test_a_value_changed_in_the_file_is_not_overwritten(project):
    form = form_of(project)
    write_files(project, {"note.yaml": NOTE.replace("70 мм", "80 мм")})
    with pytest.raises(Problem, match="d has just been changed"):
        forms.save(Job(project), form, {"d": "75 мм"})
    assert "80 мм" in note_of(project)


@pytest.mark.parametrize("value", ["70 кг", "0 мм", "70 мммм", "багато"])
def test_what_does_not_evaluate_is_refused(project, value):
    with pytest.raises(NoteError):
        forms.save(Job(project), form_of(project), {"d": value})
    assert note_of(project) == NOTE


@pytest.mark.skipif(os.name == "nt", reason="POSIX permissions")
def test_permissions_are_kept(project):
    (project / "note.yaml").chmod(0o600)
    forms.save(Job(project), form_of(project), {"d": "75 мм"})
    assert (project / "note.yaml").stat().st_mode & 0o777 == 0o600
