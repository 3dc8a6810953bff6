import pdfplumber
import pytest

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.math import row
from tests.support.office import docx_to_pdf, note_of, saved
from tests.support.omml import read_equations
from tests.support.tools import needs

a, b, x = m.Identifier("a"), m.Identifier("b"), m.Identifier("x")
two = m.Number("2")
equals, plus, minus = m.Operator("=", "relation"), m.Operator("+"), m.Operator("−", "prefix")
BRACKETS = ["()", "[]", "{}", "||", "‖‖", "⌊⌋", "⌈⌉", "⟨⟩", "(]", ("{", ""), ("", "|")]

REVERSIBLE = [
    row(
        m.Identifier("d", primes=1),
        equals,
        m.Number("175,4"),
        m.Gap(),
        m.Words("мм"),
        m.Operator(".", "punctuation"),
    ),
    row(
        m.Radical(m.Fraction(row(m.Number("16"), m.Operator("·"), a), m.Words("кг")), m.Number("3")),
        plus,
        m.Radical(x),
    ),
    row(
        m.Scripts(m.Fenced(m.Identifier("σ"), "[", "]"), m.Words("зм")),
        m.Operator("≤", "relation"),
        minus,
        two,
    ),
    row(
        m.Scripts(m.Fenced(row(minus, two)), sup=two),
        m.Operator("−"),
        m.Scripts(x, row(minus, two), m.Number("0,75")),
    ),
    row(m.Words("max"), m.Fenced(row(m.Number("1,5"), m.Operator(";", "punctuation"), m.Number("2,5")))),
    row(
        m.Words("tg"),
        m.Gap("thin"),
        m.Number("20"),
        m.Operator("°", "plain"),
        m.Operator("/"),
        m.Number("1\u00a0000,5"),
    ),
    row(equals, a, m.Operator("×")),
    row(plus, b, equals),
    row(*(m.Fenced(m.Fraction(a, b), *pair) for pair in BRACKETS)),
    row(
        m.BigOperator("∑", x, row(a, equals, two), b),
        m.BigOperator("∫", x, a, b),
        m.BigOperator("∏", x),
        m.BigOperator("∮", x, a),
    ),
    row(m.Stacked(m.Words("lim"), row(x, m.Operator("→", "relation"), two)), m.Stacked(x, a, b)),
    row(*(m.Accent(x, mark) for mark in ("bar", "underline", "hat", "tilde", "dot", "ddot", "vec"))),
    row(
        m.Fenced(m.Matrix(((a, m.Words("якщо так")), (row(a, plus, b), two)), "left"), "{", ""),
        m.Matrix(((m.Words("м"), b), (row(a, plus, b), x))),
    ),
    row(
        m.Identifier("Re"),
        plus,
        m.Identifier("in"),
        plus,
        m.Identifier("size"),
        plus,
        m.Identifier("HB"),
        plus,
        m.Identifier("F", bold=True),
    ),
    row(m.Scripts(x, m.Words("ґєії"), m.Operator("*", "plain")), m.Operator("|"), a),
]

AWKWARD = [
    row(m.Words('Ст3_сп 5% & <A> #1 \\input{x} @a {b} "c" %% d \\'), equals, two),
    row(*(m.Operator(sign, "plain") for sign in "()[]{}|*#&^_~%\\!")),
    row(a, equals, equals, b, plus, plus, minus),
    row(
        m.Scripts(m.Row(()), a, plus),
        m.Scripts(x, minus),
        m.Fraction(m.Row(()), m.Row(())),
        m.Radical(m.Row(())),
    ),
    row(
        m.Operator("±", "prefix"),
        a,
        m.Operator("∈", "relation"),
        m.Identifier("∞", italic=False),
        m.Operator("<", "relation"),
        minus,
        b,
        m.Operator(">", "relation"),
        m.Operator("∂", "prefix"),
        x,
        m.Operator("∓"),
        m.Identifier("Δβ"),
    ),
    row(
        a,
        m.Operator(":"),
        b,
        m.Operator("÷"),
        two,
        m.Operator("≈", "relation"),
        m.Operator("-"),
        x,
        m.Operator("/", "plain"),
        m.Identifier("й"),
        m.Operator("≠", "relation"),
        m.Operator("¬", "prefix"),
        a,
    ),
    row(
        m.BigOperator("∑", m.Row(())),
        m.Fenced(m.Row(())),
        m.Matrix(((a, b), (x,))),
        m.BigOperator("⋃", x, a),
        m.BigOperator("∬", x),
    ),
    row(),
]


@pytest.mark.parametrize("formula", REVERSIBLE)
def test_a_formula_is_read_back_as_it_was(formula, tmp_path):
    assert read_equations(saved(note_of([t.Equation([formula])]), tmp_path)) == [[formula]]


def test_lines_are_grouped_by_equation_with_or_without_a_number(tmp_path):
    lines = [row(a, plus), row(plus, b)]
    blocks = [t.Equation(lines, number=t.Numbering(1)), t.Equation(lines), t.Equation([row(x)])]
    assert read_equations(saved(note_of(blocks), tmp_path)) == [lines, lines, [row(x)]]


@needs("soffice")
def test_libreoffice_understands_every_formula(tmp_path):
    blocks = [t.Equation([formula]) for formula in (*REVERSIBLE, *AWKWARD)]
    with pdfplumber.open(docx_to_pdf(saved(note_of(blocks), tmp_path))) as pdf:
        letters = [letter for page in pdf.pages for letter in page.chars]
    text = "".join(letter["text"] for letter in letters)
    assert not set("¿❑") & set(text)
    assert "Ст3_сп5%&<A>#1\\input{x}@a{b}" in "".join(text.split())
    assert {round(letter["size"]) for letter in letters if letter["text"] == "7"} >= {14}
