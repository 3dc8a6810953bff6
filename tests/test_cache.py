"""A cache never changes a result."""

import os
import shutil
import subprocess
import sys

import notegen
from tests.support.notes import PROJECTS


def build(project, out, cache, *options):
    command = [sys.executable, "-m", "notegen", "build", project, "-o", out, *options]
    subprocess.run(command, env={**os.environ, "NOTEGEN_CACHE": str(cache)}, check=True, capture_output=True)
    return files_in(out)


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_cached_builds_equal_clean_ones(tmp_path):
    project, cache, changed = PROJECTS / "wicket-gate", tmp_path / "cache", ["--set", "L_р=225 мм"]
    clean = build(project, tmp_path / "clean", "0")
    assert build(project, tmp_path / "filling", cache) == clean
    drawn = set(cache.glob("figure-*"))
    assert build(project, tmp_path / "cached", cache) == clean
    assert set(cache.glob("figure-*")) == drawn != set()

    assert build(project, tmp_path / "other", cache, *changed) == build(
        project, tmp_path / "other-clean", "0", *changed
    )
    assert len(set(cache.glob("figure-*")) - drawn) == 2

    for entry in cache.iterdir():
        entry.write_bytes(entry.read_bytes()[:-7])
    assert build(project, tmp_path / "damaged", cache) == clean


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path):
    (tmp_path / "file").touch()
    assert build(PROJECTS / "shaft", tmp_path / "a", tmp_path / "file/cache") == build(
        PROJECTS / "shaft", tmp_path / "b", "0"
    )


def test_a_rebuild_in_one_process_sees_an_edit(tmp_path):
    project = shutil.copytree(PROJECTS / "shaft", tmp_path / "shaft")
    notegen.build(project, tmp_path / "first")
    chapter = project / "shaft.md"
    chapter.write_text(chapter.read_text(encoding="utf-8").replace("20 MPa", "15 MPa"), encoding="utf-8")
    notegen.build(project, tmp_path / "second")
    assert files_in(tmp_path / "second") == build(project, tmp_path / "clean", "0")
