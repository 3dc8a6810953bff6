import pytest

from notegen.diagnostics import Problem, Report
from notegen.writers.latex import compile_latex, engine, write_latex
from tests.support.sample_document import paragraph, sample_document
from tests.support.tools import needs

with_tex = needs("xelatex", "latexmk")


def source(body):
    return {"note.tex": f"\\documentclass{{article}}\\begin{{document}}\n{body}\n\\end{{document}}".encode()}


def failure(files):
    with pytest.raises(Problem) as raised:
        compile_latex(files, Report())
    return raised.value.message


def test_a_missing_program_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    message = failure(source("x"))
    assert message.key == "latex.not-installed"
    assert "latexmk" in message.in_language("uk")


@with_tex
def test_a_failed_run_quotes_the_log():
    assert "note.tex:2: Undefined control sequence" in str(failure(source(r"\nonsense")))


@with_tex
def test_a_file_outside_the_folder_is_not_read(tmp_path):
    (tmp_path / "outside.tex").write_text("text", encoding="utf-8")
    assert "outside" in str(failure(source(rf"\input{{{tmp_path.as_posix()}/outside.tex}}")))


@with_tex
def test_neither_the_shell_nor_an_rc_file_is_used():
    files = source(r"\ifnum\shellescape=0 x\else\nonsense\fi") | {"latexmkrc": b"die;"}
    assert compile_latex(files, Report()).startswith(b"%PDF")


@with_tex
def test_an_endless_run_is_stopped(monkeypatch):
    monkeypatch.setattr(engine, "TIMEOUT_SECONDS", 1)
    assert failure(source(r"\def\again{\again}\again")).key == "latex.timeout"


@with_tex
def test_a_character_of_no_font_is_reported_once():
    document, report = sample_document(), Report()
    document.sections = document.sections[:1]
    document.sections[0].blocks = [paragraph("軸 і 軸")]
    compile_latex(write_latex(document), report)
    [warning] = report.diagnostics
    assert warning.severity == "warning"
    assert "“軸” (U+8EF8)" in warning.headline()


@with_tex
def test_what_overfills_a_line_or_a_page_is_reported():
    report = Report()
    compile_latex(source(r"\noindent\rule{\dimexpr\hsize+20mm}{400mm}"), report)
    line, page = report.diagnostics
    assert "20 mm" in line.headline()
    assert page.code == "latex.overfull-page"
