"""Small projects written on the fly."""

import tempfile
from pathlib import Path
from textwrap import dedent

import pytest

import notegen

ROOT = Path(__file__).resolve().parents[2]
PROJECTS = ROOT / "projects"


def chapter(calc):
    """A chapter whose calc block starts on line 4."""
    return f"# Розрахунок\n\n```calc\n{dedent(calc).strip()}\n```\n"


def write_project(folder, text, yaml="", files=None):
    contents = {"note.yaml": f"title: Проба\nchapters: [a.md]\n{dedent(yaml)}", "a.md": text, **(files or {})}
    for name, content in contents.items():
        path = Path(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
    return Path(folder)


def run(calc, yaml="", files=None, **options):
    with tempfile.TemporaryDirectory() as folder:
        return notegen.evaluate(write_project(folder, chapter(calc), yaml, files), **options)


def errors(calc, yaml="", files=None, **options):
    with pytest.raises(notegen.NoteError) as caught:
        run(calc, yaml, files, **options)
    for diagnostic in caught.value.diagnostics:
        assert diagnostic.render("uk") != diagnostic.render("en") or diagnostic.code == "common.verbatim"
    return [diagnostic for diagnostic in caught.value.diagnostics if diagnostic.severity == "error"]


def only_error(calc, yaml="", files=None, **options):
    (diagnostic,) = errors(calc, yaml, files, **options)
    return diagnostic
