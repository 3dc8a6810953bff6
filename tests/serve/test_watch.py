import json
import os
import time

import pytest

from tests.support.preview import NOTE, SHAFT, eventually, running, small_project
from tests.support.project_folders import write_files


@pytest.mark.parametrize(("options", "folder"), [((), "build/вал"), (("-o", "."), ".")])
def test_builds_on_every_save_and_only_then(tmp_path, options, folder):
    project = small_project(tmp_path / "вал")
    write_files(project, {"chapters/1.md": SHAFT.replace("d^3", "dd^3")})
    with running(
        tmp_path / "out.log", "build", ".", "--watch", "--to", "tex", *options, cwd=project
    ) as watch:

        def builds():
            return watch.output.count("Waiting for a save")

        eventually(lambda: builds() == 1)
        assert "chapters/1.md:4:" in watch.output

        write_files(project, {"chapters/1.md": SHAFT})
        eventually(lambda: "All checks hold" in watch.output)

        write_files(
            project, {f"{folder}/note.tex": "touched up", "note.yaml.tmp": NOTE.replace("70 мм", "60 мм")}
        )
        (project / "note.yaml.tmp").replace(project / "note.yaml")
        eventually(lambda: watch.output.endswith("1 of 2.\nWaiting for a save. Ctrl+C stops.\n"))
        assert json.loads((project / folder / "results.json").read_bytes())["values"]["d"]["value"] == 60

        done = builds()
        write_files(project, {"chapters/.1.md.swp": "", "~$note.docx": ""})
        time.sleep(1.5)
        assert builds() == done
        if os.name != "nt":
            assert watch.interrupt() == 0
        assert "Traceback" not in watch.output
