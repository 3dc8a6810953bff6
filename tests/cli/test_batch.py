import csv
import os
import signal
import subprocess
import sys
import zipfile

import docx
import openpyxl
import pdfplumber
import pytest

from tests.support.command import invoke
from tests.support.notes import PROJECTS, chapter, write_project
from tests.support.reference import reference_cases

GATE = PROJECTS / "wicket-gate"
TABLE = (
    "варіант;студент;a, мм;k\n1;Перший А.;10;2\n2;=2+2;3 см;\n../x;Третій В.;5 кг;1\ncon;Четвертий Г.;1;1\n"
)


def sheet(folder, name):
    head, _, *rows = openpyxl.load_workbook(folder / "summary.xlsx")[name].iter_rows()
    return [dict(zip([cell.value for cell in head], row, strict=True)) for row in rows]


@pytest.fixture
def small(tmp_path):
    calc = "x = k*a -> мм\ncheck small: x < 50 мм"
    project = write_project(
        tmp_path / "p", chapter(calc), "inputs:\n  a: 1 мм\n  k: 4", {"variants.csv": TABLE}
    )
    return ["batch", project, project / "variants.csv", "-o", tmp_path / "out", "--to", "docx", "-j", "1"]


def test_a_bad_row_is_reported_and_the_rest_are_built(small, tmp_path):
    outcome, out = invoke(*small), tmp_path / "out"
    assert outcome.exit_code == 1
    assert "Row 4 (../x) was not built" in outcome.stderr
    assert "variants.csv:4:" in outcome.stderr
    assert sorted(path.parent.name for path in tmp_path.rglob("note.docx")) == ["1", "2", "_con"]
    assert docx.Document(out / "1/note.docx").core_properties.author == "Перший А."
    rows = sheet(out, "Results")
    assert [row["x, mm"].value for row in rows] == [20, 120, None, 1]
    assert (rows[1]["people.author"].value, rows[1]["people.author"].data_type) == ("=2+2", "s")
    verdicts = [row["small"] for row in sheet(out, "Checks")]
    assert [(cell.value, cell.fill.fill_type) for cell in verdicts[:2]] == [
        ("holds", None),
        ("FAILS", "solid"),
    ]


def test_a_rerun_builds_only_what_changed(small, tmp_path):
    invoke(*small)
    summary = (tmp_path / "out/summary.xlsx").read_bytes()
    assert "Built: 0. Unchanged: 3." in invoke(*small).stdout
    assert (tmp_path / "out/summary.xlsx").read_bytes() == summary
    small[2].write_text(TABLE.replace("5 кг", "5").replace(";10;", ";11;"), encoding="utf-8")
    outcome = invoke(*small)
    assert ("Built: 2. Unchanged: 2." in outcome.stdout, outcome.exit_code) == (True, 3)
    (tmp_path / "out/2/note.docx").unlink()
    assert "Built: 1. Unchanged: 3." in invoke(*small).stdout
    (small[1] / "a.md").write_text(chapter("x = a*k"), encoding="utf-8")
    assert "Built: 4. Unchanged: 0." in invoke(*small).stdout


def test_an_unknown_column_stops_the_batch(small):
    small[2].write_text("variant;kk\n1;2\n", encoding="utf-8")
    outcome = invoke(*small)
    assert (outcome.exit_code, "did you mean “k”" in outcome.stderr) == (1, True)


@pytest.mark.skipif(os.name == "nt", reason="the test kills a POSIX process group")
def test_the_thirty_variants_survive_an_interruption(tmp_path):
    arguments = [
        "batch",
        GATE,
        GATE / "variants.csv",
        "-o",
        tmp_path,
        "--to",
        "docx,pdf",
        "-j",
        "2",
        "--lang",
        "en",
    ]
    command = [sys.executable, "-m", "notegen", *arguments]
    with subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True) as first:
        assert any(line.startswith(b"Building 3/30") for line in first.stderr)
        os.killpg(first.pid, signal.SIGKILL)
    assert all(zipfile.ZipFile(path).testzip() is None for path in tmp_path.glob("*/note.docx"))
    assert all(path.read_bytes().rstrip().endswith(b"%%EOF") for path in tmp_path.glob("*/note.pdf"))

    second = subprocess.run(command, capture_output=True, check=True)
    assert b"Unchanged: 0" not in second.stdout
    names = {path.name for path in tmp_path.glob("*/*")}
    assert names == {"note.docx", "note.pdf", "results.json", ".notegen.json", ".notegen-row.json"}
    rows = sheet(tmp_path, "Results")
    for number, case in reference_cases("wicket-gate-more").items():
        row = rows[int(number) - 1]
        assert (row["Variant"].value, row["Status"].value) == (int(number), "all checks hold")
        for name, unit in (("lever.h_в", "mm"), ("link.P_3", "kN"), ("flange.t", "mm")):
            assert row[f"{name}, {unit}"].value == pytest.approx(case["values"][name]["value"], rel=1e-3)
    with pdfplumber.open(tmp_path / "17/note.pdf") as note:
        assert any("Варіант завдання – 17" in page.extract_text() for page in note.pages[:7])

    # A worker's Typst has laid out other variants before the last one; a new process has not.
    heads, *_, last = csv.reader((GATE / "variants.csv").read_text(encoding="utf-8").splitlines())
    columns = (head.partition(", ")[::2] for head in heads)
    settings = [f"--set={name}={cell} {unit}" for (name, unit), cell in zip(columns, last, strict=True)]
    subprocess.run([*command[:3], "build", GATE, "-o", tmp_path / "alone", *settings], check=True)
    for name in ("note.pdf", "note.docx"):
        assert (tmp_path / "alone" / name).read_bytes() == (tmp_path / last[0] / name).read_bytes()


def test_a_rows_student_and_group_reach_the_title_page(tmp_path):
    files = {"v.csv": "Варіант;Студент;Група\n1;Другий Б.;ГМ-2\n"}
    project = write_project(tmp_path / "p", chapter("x = 1"), "title_page:\n  student: Перший А.", files)
    assert invoke("batch", project, project / "v.csv", "-o", tmp_path / "out", "--to", "pdf").exit_code == 0
    with pdfplumber.open(tmp_path / "out/1/note.pdf") as pdf:
        title = pdf.pages[0].extract_text()
    assert ("Другий" in title, "ГМ-2" in title, "Перший" in title) == (True, True, False)
