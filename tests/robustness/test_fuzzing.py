"""What tools/fuzz.py has found."""

import io
import time
import zipfile

import openpyxl

import notegen
from notegen.calc.units import parse_unit
from tests.support.notes import only_error, write_project


def test_a_cell_beyond_the_last_row_of_a_sheet():
    book, sound, damaged = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["a", "b"])
    book.save(sound)
    with zipfile.ZipFile(sound) as source, zipfile.ZipFile(damaged, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, source.read(name).replace(b'r="A1"', b'r="A' + b"2" * 40 + b'"'))
    files = {"t.xlsx": damaged.getvalue()}
    assert only_error('t = read "t.xlsx"', files=files).code == "project.broken-workbook"


def test_a_search_that_starts_from_a_list():
    calc = "try k in 1; 2 from list(1; 2)\ncheck k > 1\nuntil checks hold"
    assert only_error(calc).code == "calc.needs-number"


def test_a_long_formula_with_no_sign_to_break_at(tmp_path):
    write_project(tmp_path, "$$" + r"\tan{\frac\alpha_k1}{2(+}" * 400 + "$$")
    started = time.process_time()
    built = notegen.build(tmp_path, tmp_path / "out", to="tex")
    assert time.process_time() - started < 10
    assert "note.tex" in [path.name for path in built.files]


def test_a_unit_is_the_same_with_a_factor_that_cancels():
    assert parse_unit("с/с/хв") == parse_unit("1/хв")


def test_a_right_to_left_override_in_a_formula(tmp_path):
    write_project(tmp_path, "# Розділ\n\nНехай $\u202e\t$:\n\n$$\u202e\t$$\n")
    built = notegen.build(tmp_path, tmp_path / "out", to="pdf")
    assert {warning.code for warning in built.results.warnings} == {"typeset.control-character"}
