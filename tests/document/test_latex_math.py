import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from notegen.diagnostics import Problem
from notegen.document import math as m
from notegen.document.latex_math import parse_latex, vocabulary
from notegen.document.layout.model import Language
from notegen.document.math import row
from tests.support.math_value import value_of
from tests.support.sample_math import COMMA, EQUALS, MINUS, NEGATIVE, ONE, PLUS, TIMES, TWO, a, b, n, x

UK = Language("uk", ",", "", {}, {"tan": "tg", "cot": "ctg"})
EN = Language("en", ".", "", {})
THIN, GAP = m.Gap("thin"), m.Gap()


def plain(sign):
    return m.Operator(sign, "plain")


@pytest.mark.parametrize(
    ("latex", "nodes"),
    [
        (r"\frac{a}{b}", [m.Fraction(a, b)]),
        (r"\dfrac12", [m.Fraction(ONE, TWO)]),
        (r"{a \over b}", [m.Fraction(a, b)]),
        (r"\sqrt[n]{x}\sqrt 2", [m.Radical(x, n), m.Radical(TWO)]),
        ("x_1^2", [m.Scripts(x, ONE, TWO)]),
        ("x^2_1", [m.Scripts(x, ONE, TWO)]),
        ("x²", [m.Scripts(x, sup=TWO)]),
        ("10^-12", [m.Scripts(m.Number("10"), sup=row(NEGATIVE, m.Number("12")))]),
        ("x''_1", [m.Scripts(m.Identifier("x", primes=2), ONE)]),
        ("x_1'", [m.Scripts(m.Identifier("x", primes=1), ONE)]),
        (r"x^{\prime}", [m.Identifier("x", primes=1)]),
        (r"\eta\Delta", [m.Identifier("η"), m.Identifier("Δ", italic=False)]),
        ("x_{вал}", [m.Scripts(x, m.Words("вал"))]),
        ("x_ґєії", [m.Scripts(x, m.Words("ґєії"))]),
        ("(a+b)^2", [m.Scripts(m.Fenced(row(a, PLUS, b)), sup=TWO)]),
        (r"\left[ a \right.", [m.Fenced(a, "[", "")]),
        (r"\bigl\{a\bigr\}", [m.Fenced(a, "{", "}")]),
        ("|a-|b||", [m.Fenced(row(a, MINUS, m.Fenced(b, "|", "|")), "|", "|")]),
        ("[-a)", [plain("["), NEGATIVE, a, plain(")")]),
        ("-a-b=-1", [NEGATIVE, a, MINUS, b, EQUALS, NEGATIVE, ONE]),
        (r"a\cdot -b", [a, TIMES, NEGATIVE, b]),
        (r"\sum\limits_{1}^n ab+x", [m.BigOperator("∑", row(a, b), ONE, n), PLUS, x]),
        (r"\int_a^b x", [m.BigOperator("∫", x, a, b)]),
        (r"\lim_{n} x", [m.Stacked(m.Words("lim"), n), THIN, x]),
        (r"\overline{x}\vec a", [m.Accent(x, "bar"), m.Accent(a, "vec")]),
        (r"\overset{a}{b}", [m.Stacked(b, over=a)]),
        (r"2\tan^2 x", [TWO, THIN, m.Scripts(m.Words("tg"), sup=TWO), THIN, x]),
        (r"\operatorname{Нп} x", [m.Words("Нп"), THIN, x]),
        (r"\text{при {x} 5\% \& #}", [m.Words("при x 5% & #")]),
        (r"\mathrm{mm}^2", [m.Scripts(m.Words("mm"), sup=TWO)]),
        (r"x_{\rm max}", [m.Scripts(x, m.Words("max"))]),
        (r"\mathbf{F}\mathbb{R}", [m.Identifier("F", False, bold=True), m.Identifier("ℝ", False)]),
        (r"a\,b\;x\quad n", [a, THIN, b, GAP, x, m.Gap("wide"), n]),
        (r"2 кН\cdot м", [TWO, GAP, m.Words("кН"), plain("·"), m.Words("м")]),
        (r"2^\circ 1'", [TWO, plain("°"), ONE, plain("′")]),
        (r"2^{\circ}C", [TWO, GAP, m.Words("°C")]),
        ("2% + 1", [TWO, plain("%"), PLUS, ONE]),
        ("1, 2", [ONE, COMMA, TWO]),
        ("1,2,1", [ONE, COMMA, TWO, COMMA, ONE]),
        (r"a\not=b<=x", [a, m.Operator("≠", "relation"), b, m.Operator("≤", "relation"), x]),
        (r"\begin{bmatrix}{a}&b\\1&2\\\end{bmatrix}", [m.Fenced(m.Matrix(((a, b), (ONE, TWO))), "[", "]")]),
        (r"\begin{array}{c|c}a&b\end{array}", [m.Matrix(((a, b),))]),
        (r"\begin{cases}a&x\\[2mm]b\end{cases}", [m.Fenced(m.Matrix(((a, x), (b,)), "left"), "{", "")]),
        (
            r"\begin{aligned}a&=1\\b&=2\end{aligned}",
            [m.Matrix(((a, row(EQUALS, ONE)), (b, row(EQUALS, TWO))), "left")],
        ),
        (r"\begin{equation*}a=1\end{equation*}", [a, EQUALS, ONE]),
    ],
)
def test_what_students_type(latex, nodes):
    assert parse_latex(latex, UK) == m.Row(tuple(nodes))


@pytest.mark.parametrize("latex", ["0,5", "0{,}5", "0.5"])
def test_a_decimal_takes_the_sign_of_the_language(latex):
    assert parse_latex(latex, UK) == row(m.Number("0,5"))
    assert parse_latex(latex, EN) == row(m.Number("0.5"))


def test_a_comma_in_an_index_is_no_decimal_sign():
    assert parse_latex("x_{1,2}", EN) == row(m.Scripts(x, m.Number("1,2")))


def test_functions_are_spelt_as_the_language_has_them():
    assert parse_latex(r"\ctg x", EN).items[0] == m.Words("cot")
    assert parse_latex(r"\cot x", UK).items[0] == m.Words("ctg")


@pytest.mark.parametrize(
    ("latex", "value"),
    [
        (r"\sqrt[3]{\frac{16\cdot 21190}{\pi\cdot 20\cdot 10^6}}", (16 * 21190 / math.pi / 20e6) ** (1 / 3)),
        (r"2\sin^2 30^\circ - \left(1{,}5 - 4\right)^2/|-5|", 0.5 - 1.25),
        (r"\max(1,5; 2,5)\times\lg 100", 5),
    ],
)
def test_the_tree_has_the_value_of_the_text(latex, value):
    assert value_of(parse_latex(latex, UK)) == pytest.approx(value)


def test_placeholders_stay_whole_and_take_brackets_where_needed():
    negative, length = row(NEGATIVE, TWO), row(TWO, GAP, m.Words("мм"))
    values = {"\ue000": negative, "\ue001": length}
    assert parse_latex("a=\ue000", UK, values).items == (a, EQUALS, negative)
    assert parse_latex("a-\ue000", UK, values).items == (a, MINUS, m.Fenced(negative))
    assert parse_latex("\ue001^2", UK, values).items == (m.Scripts(m.Fenced(length), sup=TWO),)
    assert parse_latex("\\text{до \ue001}", UK, values).items == (m.Words("до "), length)


@pytest.mark.parametrize(
    ("latex", "key"),
    [
        (r"\input{x}", "unknown-command"),
        (r"\def\a{1}\a", "unknown-command"),
        (r"\text{\input{x}}", "unknown-command"),
        (r"\href{x}{y}", "unknown-command"),
        ("a\\", "unknown-command"),
        (r"a\tag{1}", "own-number"),
        (r"\text{\frac{1}{2}}", "command-in-text"),
        (r"\begin{tikzpicture}\end{tikzpicture}", "unknown-environment"),
        (r"\frac{a}{b", "unclosed"),
        (r"\left( a", "unclosed"),
        (r"\begin{cases}a\end{matrix}", "unopened"),
        ("a}", "unopened"),
        (r"\frac{a}", "missing-argument"),
        ("a^", "incomplete"),
        ("{a^}", "incomplete"),
        ("a_1_2", "double-script"),
        (r"\left a \right)", "not-a-bracket"),
        ("a & b", "outside-grid"),
        (" ", "empty"),
        ("{" * 3000 + "}" * 3000, "too-deep"),
        ("(" * 100 + "a" + ")" * 100, "too-deep"),
        (r"\sqrt" * 2000 + " a", "too-deep"),
        ("a+" * 20000, "too-long"),
    ],
    ids=lambda value: value[:24],
)
def test_bad_input_is_explained_in_both_languages(latex, key):
    with pytest.raises(Problem) as failure:
        parse_latex(latex, UK)
    message = failure.value.message
    assert message.key == f"math.{key}"
    assert message.in_language("uk") != message.in_language("en")
    assert message.hint("uk") or failure.value.hints


def test_a_typo_names_the_nearest_command():
    with pytest.raises(Problem) as failure:
        parse_latex(r"\alpah", UK)
    assert r"\alpha" in str(failure.value.hints[0])


def test_every_suggested_command_is_known():
    unknown = []
    for name in sorted(vocabulary.SUGGESTED):
        try:
            parse_latex(f"\\{name} a", UK)
        except Problem as problem:
            unknown += [name] * (problem.message.key == "math.unknown-command")
    assert unknown == []


PIECES = r"""{ } { } ^ _ ' & \\ ( ) [ ] | - , . 1 a я \frac \sqrt \left \right \over \sum \sin \text \rm \hat
\mathbf \substack \overset \begin{cases} \end{cases} \, ° \quad"""


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES.split()), max_size=8))
def test_any_text_is_read_or_refused_and_no_markup_gets_through(pieces):
    with suppress(Problem):
        assert "\\" not in repr(parse_latex(" ".join(pieces), UK))
