"""notegen as a user gets it: from a wheel or a git URL, in an environment of its own."""

import os
import shutil
import subprocess
import sys
import venv

import pytest

from tests.support.notes import PROJECTS, ROOT
from tests.support.tools import needs


def run(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, **options)


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, with_pip=True)
    return folder / ("Scripts" if os.name == "nt" else "bin")


def wheel(folder):
    run(sys.executable, "-m", "build", "--wheel", "--outdir", folder, ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    """A repository of the working tree, so that the test does not depend on what is committed."""
    ignored = shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "tests")
    repository = shutil.copytree(ROOT, folder / "repository", ignore=ignored)
    git = ["git", "-C", repository, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        run(*git, *step)
    return f"git+{repository.as_uri()}"


@needs("git")
@pytest.mark.parametrize("origin", [wheel, git_url])
def test_it_builds_a_copy_of_an_example_with_no_other_program_or_font(scripts, origin, tmp_path):
    run(scripts / "pip", "uninstall", "-y", "notegen")
    run(scripts / "pip", "install", "--no-compile", origin(tmp_path))
    bare = {**os.environ, "PATH": str(scripts), "NOTEGEN_SYSTEM_FONTS": "0"}
    run(scripts / "notegen", "new", "gate", "--from", "wicket-gate", cwd=tmp_path, env=bare)
    assert (tmp_path / "gate/note.yaml").read_bytes() == (PROJECTS / "wicket-gate/note.yaml").read_bytes()
    built = run(scripts / "notegen", "build", "gate", cwd=tmp_path, env=bare)
    assert built.stderr == b""
    assert all(
        (tmp_path / "build/gate" / name).stat().st_size > 20_000
        for name in ("note.pdf", "note.docx", "note.tex")
    )
