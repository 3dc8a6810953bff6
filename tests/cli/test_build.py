import json
import pathlib
import shutil
import subprocess
import sys
import zipfile

import docx
import pytest

from tests.support.command import invoke
from tests.support.notes import PROJECTS, chapter, write_project

CALC = "σ = 15 МПа\n[σ] = 20 МПа\ncheck strength: σ <= [σ]"


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write_project(pathlib.Path("p"), chapter(CALC))


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_default_outputs(project):
    assert invoke("build", project / "note.yaml").exit_code == 0
    names = {path.name for path in pathlib.Path("build/p").iterdir()}
    assert names >= {"note.pdf", "note.docx", "note.tex", "results.json"}


def test_json_alone(project):
    assert invoke("build", project, "-o", "out", "--to", "json").exit_code == 0
    assert [path.name for path in pathlib.Path("out").glob("[!.]*")] == ["results.json"]
    results = json.loads(pathlib.Path("out/results.json").read_text(encoding="utf-8"))
    assert (results["format"], results["values"]["σ"]["unit"], results["checks"]["strength"]["holds"]) == (
        1,
        "MPa",
        True,
    )


def test_a_failed_check_is_written_listed_and_exits_with_3(project):
    outcome = invoke("build", project, "-o", "out", "--to", "tex", "--set", "σ=25 МПа")
    assert outcome.exit_code == 3
    assert "check strength fails: needed σ <= [σ], but 25 MPa > 20 MPa" in outcome.stderr
    assert "умова не виконується" in pathlib.Path("out/note.tex").read_text(encoding="utf-8")
    outcome = invoke("build", project, "-o", "out", "--to", "json", "--set", "σ=25,5 МПа", "--lang", "uk")
    assert "25,5 МПа > 20 МПа" in outcome.stderr


@pytest.mark.parametrize(
    ("text", "first_line", "caret"),
    [
        (chapter("a = 2 м\nx = a + 3 с"), "p/a.md:5:7: cannot add these: 2 m and 3 s", "        ^"),
        (chapter(CALC) + "\nМаємо {{ τ }}.\n", "p/a.md:9:10: “τ” has no value yet", "           ^"),
    ],
)
def test_an_error_names_its_place_and_leaves_the_outputs(project, text, first_line, caret):
    invoke("build", project, "-o", "out")
    before = contents(pathlib.Path("out"))
    (project / "a.md").write_text(text, encoding="utf-8")
    outcome = invoke("build", project, "-o", "out")
    lines = outcome.stderr.splitlines()
    assert (outcome.exit_code, lines[0], lines[2]) == (1, first_line, caret)
    assert lines[3].startswith("  hint: ")
    assert contents(pathlib.Path("out")) == before


def test_messages_in_ukrainian(project):
    assert "підказка" in invoke("build", project, "--case", "none", "--lang", "uk").stderr


@pytest.mark.parametrize("arguments", [["--to", "odt"], ["--set", "σ"], ["--engine", "word"], ["--fast"]])
def test_wrong_usage_exits_with_2(project, arguments):
    assert invoke("build", project, *arguments).exit_code == 2


def test_an_output_folder_that_cannot_be_made(project):
    outcome = invoke("build", project, "--to", "json", "-o", project / "a.md")
    assert (outcome.exit_code, "cannot write" in outcome.stderr) == (1, True)


def test_separate_processes_give_the_same_bytes(tmp_path):
    for name in ("first", "second"):
        copy = shutil.copytree(PROJECTS / "shaft", tmp_path / name / "shaft")
        subprocess.run([sys.executable, "-m", "notegen", "build", "shaft"], cwd=copy.parent, check=True)
    assert contents(tmp_path / "first/build") == contents(tmp_path / "second/build")


def test_an_edited_output_is_kept(project):
    note = pathlib.Path("out/note.docx")
    for number in (1, 2):
        invoke("build", project, "-o", "out", "--to", "docx")
        note.write_bytes(b"edit %d" % number)
        outcome = invoke("build", project, "-o", "out", "--to", "docx")
        assert f"kept as note.edited-{number}.docx" in outcome.stderr
    assert [path.read_bytes() for path in sorted(note.parent.glob("note.edited*"))] == [b"edit 1", b"edit 2"]
    assert zipfile.is_zipfile(note)
    assert "kept" not in invoke("build", project, "-o", "out", "--to", "docx", "--set", "σ=1 МПа").stderr


def test_a_file_open_in_word_gets_a_plain_message(project, monkeypatch):
    invoke("build", project, "-o", "out")
    before, opened = contents(pathlib.Path("out")), pathlib.Path.open

    def as_windows_does(path, mode="r", *arguments, **keywords):
        if path.name == "note.docx" and mode != "rb":
            raise PermissionError(13, "The process cannot access the file", str(path))
        return opened(path, mode, *arguments, **keywords)

    monkeypatch.setattr(pathlib.Path, "open", as_windows_does)
    outcome = invoke("build", project, "-o", "out", "--set", "σ=1 МПа")
    assert (outcome.exit_code, "note.docx is open in another program" in outcome.stderr) == (1, True)
    assert contents(pathlib.Path("out")) == before


def test_a_departments_word_page_is_filled_and_the_pdf_is_said_to_lack_it(project):
    page = docx.Document()
    page.add_paragraph("Бланк кафедри: {{ title }}")
    page.save(project / "cover.docx")
    write_project(project, chapter(CALC), "title_page:\n  docx: cover.docx")
    outcome = invoke("build", project, "-o", "out")
    assert (outcome.exit_code, "goes into the DOCX only" in outcome.stderr) == (0, True)
    assert docx.Document("out/note.docx").paragraphs[0].text == "Бланк кафедри: Проба"


def test_an_english_annotation_has_english_numbers(project):
    yaml = """
        layout: dissertation
        annotation:
          text: Маємо {{ σ/2 }}.
          english:
            text: We have {{ σ/2 }}.
    """
    write_project(project, chapter(CALC), yaml)
    invoke("build", project, "-o", "out", "--to", "docx")
    texts = [paragraph.text.replace("\u00a0", " ") for paragraph in docx.Document("out/note.docx").paragraphs]
    assert {"Маємо 7,5 МПа.", "We have 7.5 MPa."} <= set(texts)
