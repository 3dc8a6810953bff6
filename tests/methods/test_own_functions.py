"""The kernel interface, through a project's functions.py, and the examples of its page in the manual."""

import re
from textwrap import dedent

import pytest

import notegen
from tests.support.drawings import drawings_of
from tests.support.figures import faults
from tests.support.notes import ROOT, chapter, only_error, run, write_project

PAGE = (ROOT / "docs/python.md").read_text(encoding="utf-8")
SCRIPT, FUNCTIONS = re.findall(r"```python\n(.*?)```", PAGE, re.S)
[CALC] = re.findall(r"```calc\n(.*?)```", PAGE, re.S)
HEADER = "from typing import Annotated, NamedTuple\nimport numpy as np\nimport notegen\n"


def own(code):
    """The code starts on line 4."""
    return {"files": {"functions.py": HEADER + dedent(code).strip()}, "allow_python": True}


def test_the_pages_script_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(SCRIPT, {})
    # ∛(16·15300/(π·20·10⁶)) = 157 mm, and the next size of Ra40 is 160.
    assert capsys.readouterr().out.split()[:2] == ["160.0", "mm"]


def test_the_pages_functions_give_a_value_and_a_figure(tmp_path):
    project = write_project(tmp_path / "p", chapter(CALC), files={"functions.py": FUNCTIONS})
    built = notegen.build(project, tmp_path / "out", to="pdf", allow_python=True)
    values = built.results.values
    assert (values["top.Q"].value, values["top.Q"].unit) == (pytest.approx(36), "m^3/h")
    assert values["H_max"].value == pytest.approx(50)
    assert (tmp_path / "out/note.pdf").read_bytes().startswith(b"%PDF")
    assert faults(drawings_of(project, allow_python=True)["curve"]) == []


def test_without_the_flag_the_file_is_not_run(tmp_path):
    trace = tmp_path / "ran"
    code = f"open({str(trace)!r}, 'w').close()\n{FUNCTIONS}"
    fault = only_error("x = peak(1; 2)", files={"functions.py": code})
    assert fault.code == "methods.python-not-allowed"
    assert not trace.exists()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("x = peak(list(1; 2; 3)*1 л/с; list(1; 0; 1)*1 м)", "крива напору не має максимуму"),
        ("x = peak(list(1; 2; 3)*1 л/с; list(1; 2; 1)*1 МПа)", "“heads”"),
        ("x = peak(list(1 л/с; auto; 3 л/с); list(1; 2; 1)*1 м)", "“flows” has empty cells"),
        ("x = peak(1 л/с)", "flows"),
    ],
)
def test_a_bad_call_is_an_error_at_its_line(line, words):
    fault = only_error(line, files={"functions.py": FUNCTIONS}, allow_python=True)
    assert words in fault.render("en")
    assert (fault.span.source.name.endswith("a.md"), fault.span.line) == (True, 4)


@pytest.mark.parametrize(
    ("body", "code", "words"),
    [
        ("return 1 / (x - 1)", "kernels.failed", "line 6 of functions.py"),
        ("raise SystemExit", "kernels.failed", "SystemExit"),
        ("return float('nan')", "kernels.bad-result", "finite"),
        ("return {}", "kernels.annotations", "NamedTuple"),
    ],
)
def test_a_failure_inside_is_an_error_and_no_traceback(body, code, words):
    fault = only_error("y = f(1)", **own(f"@notegen.kernel\ndef f(x):\n    {body}"))
    assert fault.code == code
    assert words in fault.render("en")


def test_a_file_that_does_not_load_is_an_error_at_its_own_line():
    fault = only_error("y = f(1)", **own("x = 1\ndef f(:"))
    assert (fault.code, fault.span.line) == ("methods.python-failed", 5)


def test_an_unmarked_function_is_an_error():
    assert only_error("y = f(1)", **own("def f(x): return x")).code == "methods.not-a-kernel"


def test_a_table_goes_in_and_comes_out_by_its_columns():
    code = """
        class Loads(NamedTuple):
            x: Annotated[np.ndarray, "m"]
            F: Annotated[np.ndarray, "N"]
        class Moments(NamedTuple):
            M: Annotated[np.ndarray, "N*m"]
        @notegen.kernel
        def moments(loads: Loads) -> Moments:
            return Moments(loads.x * loads.F)
    """
    calc = "t = data\n  x, мм | {} \n  100 | 2\n  300 | 1\nend\nm = moments(t)\nM = sum(m.M) -> Н·м"
    assert run(calc.format("F, кН"), **own(code)).values["M"].value == pytest.approx(500)
    assert "“F”" in only_error(calc.format("P, кН"), **own(code)).render("en")
    assert "“F”" in only_error(calc.format("F, кг"), **own(code)).render("en")


def test_numbers_in_any_unit_keep_it():
    code = """
        @notegen.kernel
        def running(v: notegen.Measured) -> notegen.Measured:
            return notegen.Measured(np.cumsum(v.values), v.unit)
    """
    entry = run("s = running(list(1 кН; 500 Н))", **own(code)).values["s"]
    assert (entry.value, entry.unit) == ([1, 1.5], "kN")


def test_a_list_of_floats_arrives_as_numbers_and_auto_as_none():
    code = """
        @notegen.kernel
        def total(v: list[float], extra: Annotated[float, "percent"] | None = 10) -> float:
            return sum(v) + (100 if extra is None else extra)
    """
    values = run("a = total(list(1; 2))\nb = total(list(1; 2); auto)", **own(code)).values
    assert (values["a"].value, values["b"].value) == (13, 103)
