"""What the LaTeX files say, without running TeX."""

import re

import pytest

from notegen.document import math as m
from notegen.document.math import row
from notegen.writers.latex import write_latex
from notegen.writers.latex.math import formula
from notegen.writers.latex.syntax import escape, url, wrapped
from tests.support import sample_math as f
from tests.support.sample_document import HOSTILE, sample_document


@pytest.fixture(scope="module")
def files():
    return write_latex(sample_document())


@pytest.mark.parametrize(
    ("node", "expected"),
    [
        (f.indexed("σ", "зм"), r"\sigma_{\text{зм}}"),
        (f.FORMULA, r"d'_{\text{вал}} = \sqrt[3]{\frac{16 \cdot M_{\text{кр}}}{\pi \cdot [\tau]}},"),
        (f.quantity("1,5", "мм"), r"1{,}5~\text{мм}"),
        (row(f.PLUS, f.a, f.MINUS), "{} + a - {}"),
        (row(f.a, f.EQUALS, f.NEGATIVE, f.b), "a = -b"),
        (row(f.a, m.Operator("−", "plain"), f.b), "a{-}b"),
        (row(f.a, m.Operator("/"), f.b), r"a \mathbin{/} b"),
        (row(f.PI, f.a), r"\pi a"),
        (m.Identifier("Re"), r"\mathit{Re}"),
        (m.Identifier("φ", italic=False), r"\symup{\varphi}"),
        (m.Scripts(m.Identifier("ψ", primes=1), f.ONE, f.TWO), r"\psi'^2_1"),
        (m.Scripts(m.Fenced(f.HALF), sup=f.TWO), r"\left(\frac{a}{2}\right)^2"),
        (m.Fraction(f.HALF, m.Scripts(f.x, sup=f.HALF)), r"\frac{\dfrac{a}{2}}{x^{\frac{a}{2}}}"),
        (m.Radical(f.a, f.ALLOWED), r"\sqrt[{[\tau]}]{a}"),
    ],
)
def test_math_is_written_as_a_person_would(node, expected):
    assert formula(node, "display") == expected


def test_escaping():
    assert escape(HOSTILE) == r"Ст3\_сп 5\% \& <A> \#1 \textbackslash{}input\{x\} @a \{b\}"
    assert escape("будь-що\u00a0[1]\n\nдалі") == r"будь-що~[1] \space{}далі"
    assert url("https://example.org/a b\\{}#1") == r"https://example.org/a\%20b\%5C\%7B\%7D\#1"


def test_wrapping_keeps_every_word_and_adds_no_paragraph():
    text = " ".join(["слово"] * 60 + ["ж" * 250] + ["кінець"])
    assert wrapped(text).replace("\n", " ") == text


def test_every_file_that_the_source_names_is_there(files):
    figures = re.findall(r"\{(figures/.+?)\}", files["note.tex"].decode())
    assert len(figures) == 5
    rest = {"note.tex", "notegen.cls", "note-layout.sty", "latexmkrc", "fonts/STIXTwoMath-Regular.ttf"}
    assert set(files) == {*figures, *rest}


def test_numbers_are_left_to_latex_except_a_skipped_appendix_letter(files):
    source = files["note.tex"].decode()
    assert re.findall(r"\\nextnumber\{(.*?)\}", source) == ["И"]
    assert "\\section{Розрахунок вала}\\label{shaft}" in source
    assert "(\\ref{equation-shaft-1})" in source


def test_the_files_do_not_depend_on_the_fonts_of_the_machine(files, monkeypatch):
    monkeypatch.setenv("NOTEGEN_SYSTEM_FONTS", "0")
    again = write_latex(sample_document())
    # An SVG is converted with the fonts at hand.
    assert all(again[name] == files[name] for name in files if not name.startswith("figures/"))
