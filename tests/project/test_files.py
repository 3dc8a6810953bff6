import os

import pytest

from notegen.diagnostics import Problem
from notegen.project import limits
from notegen.project.files import ProjectFiles
from tests.support.project_folders import write_files


@pytest.fixture
def files(tmp_path):
    write_files(tmp_path, {"secret.txt": "secret"})
    names = ["a.csv", "b.csv", "chapters/one.md", "chapters/a.csv", "дані & #1/краи\u0306.csv"]
    return ProjectFiles(write_files(tmp_path / "note", {name: name for name in names}), "note")


def refusal(action, *arguments):
    with pytest.raises(Problem) as caught:
        action(*arguments)
    return caught.value


def test_a_source_is_named_as_the_user_would_type_it(files):
    source = files.read_source(".\\chapters\\one.md")
    assert (source.name, source.text) == ("note/chapters/one.md", "chapters/one.md")
    assert files.used == {files.root / "chapters" / "one.md"}


def test_names_match_as_on_windows(files):
    assert files.read_bytes("Chapters/A.CSV") == b"chapters/a.csv"
    assert files.exists("дані & #1/край.csv")


def test_natural_order(tmp_path):
    names = ["2.md", "10.md", "a.MD", "вал.md", "ґрунт.md", "диск.md", "імпелер.md", "корпус.md"]
    files = ProjectFiles(write_files(tmp_path, dict.fromkeys([*names, "._2.md", "x.txt", "d.md/y"], "")))
    assert files.names("", ".md") == names
    assert files.names("absent") == []


def test_locate_looks_beside_the_source_first(files):
    chapter = files.read_source("chapters/one.md")
    found = [files.locate(name, chapter) for name in ("a.csv", "b.csv", "../a.csv")]
    assert found == ["chapters/a.csv", "b.csv", "a.csv"]


@pytest.mark.parametrize(
    ("name", "nearest"), [("chapters/ome.md", "chapters/one.md"), ("one.md", "chapters/one.md")]
)
def test_a_missing_file_names_the_nearest_and_is_watched(files, name, nearest):
    assert str(refusal(files.locate, name).hints[0]) == f"did you mean “{nearest}”?"
    assert files.root / name in files.used


@pytest.mark.parametrize("method", ["exists", "read_bytes", "read_source", "locate", "names"])
@pytest.mark.parametrize(
    "path", ["../secret.txt", "x\\..\\..\\secret.txt", "C:\\a", "C:a", "./C:a", "\\a", None]
)
def test_nothing_outside_is_reachable(files, tmp_path, method, path):
    problem = refusal(getattr(files, method), path or str(tmp_path / "secret.txt"))
    assert problem.message.key == "project.outside"


@pytest.mark.skipif(os.name == "nt", reason="needs symbolic links and pipes")
def test_links_and_pipes(files, tmp_path):
    (files.root / "out.txt").symlink_to(tmp_path / "secret.txt")
    (files.root / "up").symlink_to(tmp_path)
    (files.root / "in.csv").symlink_to("a.csv")
    (files.root / "loop").symlink_to("loop")
    os.mkfifo(files.root / "pipe")
    paths = ("out.txt", "up/secret.txt", "pipe", "loop")
    codes = [refusal(files.read_bytes, path).message.key for path in paths]
    assert codes == ["project.outside", "project.outside", "project.not-a-file", "project.no-file"]
    assert files.read_bytes("in.csv") == b"a.csv"
    assert "secret" not in str([str(hint) for hint in refusal(files.locate, "secret.txt").hints])


@pytest.mark.parametrize(
    ("path", "code"), [("chapters", "not-a-file"), ("a\0", "bad-path"), ("x" * 500, "no-file")], ids=range(3)
)
def test_what_is_no_file(files, path, code):
    assert refusal(files.read_bytes, path).message.key == f"project.{code}"


def test_size_limit(files, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_BYTES", 4)
    assert refusal(files.read_source, "a.csv").message.key == "project.too-large"
