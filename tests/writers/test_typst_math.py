"""How formulas are set in the PDF."""

import unicodedata

import pytest

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.math import row
from tests.support import sample_math as f
from tests.support.sample_document import HOSTILE, paragraph
from tests.support.typst_pages import document_of, pages_of

SIZE = 14


def letters_of(*nodes):
    """The printed letters by their plain spelling; `Я` is a letter of the body text."""
    (page,) = pages_of(document_of([paragraph("Я"), t.Equation([row(*nodes)])]))
    return {unicodedata.normalize("NFKC", letter["text"]): letter for letter in page.chars}


def gap(letters, left, right):
    return (letters[right]["x0"] - letters[left]["x1"]) / SIZE


def rise(letters, upper, lower):
    return (letters[upper]["matrix"][5] - letters[lower]["matrix"][5]) / SIZE


def test_a_cyrillic_index_is_small_and_in_the_upright_text_font():
    letters = letters_of(f.indexed("d", "ґєії"))
    assert {letters[letter]["fontname"] for letter in "ґєії"} == {letters["Я"]["fontname"]}
    assert letters["ґ"]["size"] < 0.8 * SIZE
    assert letters["d"]["text"] == "\N{MATHEMATICAL ITALIC SMALL D}"


def test_a_decimal_comma_takes_no_gap_and_a_separator_does():
    letters = letters_of(m.Number("1,5"), f.SEMICOLON, f.TWO)
    assert gap(letters, ",", "5") == pytest.approx(0, abs=0.01)
    assert gap(letters, ";", "2") > 0.1


def test_a_prime_stands_close_and_over_the_subscript():
    letters = letters_of(f.DIAMETER)
    assert gap(letters, "d", "′") < 0.15
    assert letters["′"]["x0"] < letters["в"]["x1"]


def test_a_repeated_sign_is_spaced_and_a_prefix_is_not():
    letters = letters_of(f.PLUS, f.ONE, f.EQUALS, f.NEGATIVE, f.TWO, m.Operator("×"))
    assert gap(letters, "+", "1") == pytest.approx(4 / 18, abs=0.01)
    assert gap(letters, "2", "×") == pytest.approx(4 / 18, abs=0.01)
    assert gap(letters, "−", "2") == pytest.approx(0, abs=0.01)


def test_brackets_grow_only_round_several_storeys():
    def width(body):
        return letters_of(m.Fenced(body, "[", "]"))["["]["width"]

    assert width(f.indexed("σ", "ф")) == width(f.ONE) < width(f.HALF)


def test_a_nested_fraction_keeps_its_size_and_its_powers_high():
    power = m.Scripts(m.Number("5"), sup=m.Number("6"))
    letters = letters_of(m.Fraction(f.ONE, m.Fraction(f.TWO, power)))
    assert letters["5"]["size"] == pytest.approx(SIZE)
    assert rise(letters, "6", "5") > 0.3


def test_spaces_in_words_count():
    assert gap(letters_of(f.ONE, m.Words(" і "), f.TWO), "і", "2") == pytest.approx(0.25, abs=0.02)


def test_odd_formulas_are_printed():
    empty = row()
    signs = [m.Operator(sign, "plain") for sign in ("&", "#", "\\", "_", "^", "$", '"', ":=", "")]
    hollow = [
        m.Fraction(empty, empty),
        m.Radical(empty),
        m.Scripts(empty, f.a),
        m.Scripts(f.a),
        m.Fenced(empty),
    ]
    hollow += [
        m.Matrix(()),
        m.Matrix(((f.a, f.b), (f.x,))),
        m.Words(""),
        m.Identifier(""),
        m.Accent(empty, "hat"),
    ]
    formulas = [row(m.Words(HOSTILE)), row(*signs), row(*hollow), empty]
    (page,) = pages_of(document_of([t.Equation(formulas), paragraph(*map(t.InlineMath, formulas))]))
    text = "".join(letter["text"] for letter in page.chars)
    assert text.count(HOSTILE) == text.count('&#\\_^$":=') == 2
