import pytest

from notegen.diagnostics import NoteError, Report
from notegen.project.loader import load_project
from notegen.project.yaml_reader import YamlMap
from tests.support.project_folders import write_files

NOTE = """\
format: 1
title: Вал живильного насоса
layout: eskd              # eskd (default) | dstu3008
designation: КП.131.000.00 ПЗ
people:
  author: Прізвище І. Б.
abstract:
inputs:
  N: 6923 кВт
  n:
    value: 3120 об/хв
    about: частота обертання
  [σ]: 1.10
  s:
    value: 2
    symbol: [s]
cases:
  slow:
    n: 2980 об/хв
  plain:
chapters: [shaft.md]
"""


def load(folder, files):
    report = Report()
    project = load_project(write_files(folder, files), report)
    report.raise_errors()
    return project


def faults(folder, files):
    with pytest.raises(NoteError) as caught:
        load(folder, files)
    return [(item.code, item.span and item.span.line) for item in caught.value.diagnostics]


def test_every_core_key(tmp_path):
    project = load(tmp_path / "вал & опори #1", {"note.yaml": NOTE, "shaft.md": "# Вал\n"})
    assert project.name == "вал & опори #1"
    assert project.note.title.text == "Вал живильного насоса"
    assert (project.note.layout.text, project.note.language_code, project.note.digits) == ("eskd", "uk", 4)
    assert isinstance(project.note.people, YamlMap)
    assert project.note.abstract is None
    given = [(item.name.text, item.value.text) for item in project.inputs]
    assert given == [("N", "6923 кВт"), ("n", "3120 об/хв"), ("[σ]", "1.10"), ("s", "2")]
    assert project.inputs[1].about.span.line == 12
    assert project.inputs[3].symbol.text == "[s]"
    assert [(item.name.text, item.value.text) for item in project.cases["slow"]] == [("n", "2980 об/хв")]
    assert project.cases["plain"] == ()
    assert [chapter.source.text for chapter in project.chapters] == ["# Вал\n"]


def test_the_path_may_be_note_yaml_in_the_current_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(write_files(tmp_path / "pump", {"note.yaml": "title: Насос"}))
    project = load_project(type(tmp_path)("note.yaml"), Report())
    assert (project.name, str(project.note.title.span)) == ("pump", "note.yaml:1:8")


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["chapters/10.md", "chapters/2.md", "draft.md"], ["chapters/2.md", "chapters/10.md"]),
        (["b.md", "a.md", "README.md", "readme-uk.md", "methods/m.md"], ["a.md", "b.md"]),
    ],
)
def test_default_chapters(tmp_path, names, expected):
    project = load(tmp_path, {"note.yaml": "title: Т"} | {name: name for name in names})
    assert [chapter.source.text for chapter in project.chapters] == expected


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("", [("project.missing-key", 1)]),
        ("titel: Т", [("project.unknown-key", 1)]),
        ("title: ''", [("project.no-value", 1)]),
        ("format: 2\nnew: key", [("project.newer-format", 1)]),
        ("title: Т\ndigits: 11\nlayuot: x", [("project.out-of-range", 2), ("project.unknown-key", 3)]),
        ("title: Т\ninputs:\n  N:\n  n: 1", [("project.no-value", 3)]),
        ("title: Т\ninputs:\n  n:\n    about: x", [("project.missing-key", 4)]),
        ("title: Т\ntitle: У\ndigits: x", [("project.repeated-key", 2), ("project.expected-whole", 3)]),
        ("title: Т\nchapters:\n- b.md\n- ../a.md", [("project.no-file", 3), ("project.outside", 4)]),
        ("title: Т\nchapters:\n- a.md\n- ./a.md", [("project.repeated-chapter", 4)]),
    ],
)
def test_faults(tmp_path, note, expected):
    assert faults(tmp_path, {"note.yaml": note, "a.md": ""}) == expected


def test_note_yaml_as_notepad_names_it(tmp_path):
    with pytest.raises(NoteError, match=r"rename “note\.yaml\.txt”"):
        load(tmp_path, {"note.yaml.txt": "title: Т"})


@pytest.mark.parametrize(("name", "code"), [("absent", "no-project"), ("a.md", "not-a-project")])
def test_a_path_that_is_no_project(tmp_path, name, code):
    with pytest.raises(NoteError) as caught:
        load_project(write_files(tmp_path, {"a.md": ""}) / name, Report())
    assert caught.value.diagnostics[0].code == f"project.{code}"
