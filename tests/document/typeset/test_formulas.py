import random

import pytest

from notegen.document import math as m
from notegen.document.latex_math import parse_latex
from notegen.document.layout.model import Language
from notegen.document.math_measure import width_in_ems
from notegen.document.typeset.formulas import broken, inline_parts
from tests.support.math_value import rejoined, value_of
from tests.support.sample_math import EQUALS, MINUS, NEGATIVE, PLUS, STOP, TIMES, TWO

ROOM = 29.0
SUM = "+".join(["123456"] * 9)


def formula(latex):
    return parse_latex(latex, Language("uk", ",", "", {}))


def signs(lines):
    return [line.items[0].text for line in lines[1:]]


def test_a_line_that_fits_is_left_alone():
    line = formula(r"d=\sqrt[3]{\frac{16\cdot21190}{\pi\cdot20\cdot10^6}}=0,1754 м=175,4 мм.")
    assert broken(line, ROOM) == [line]


def test_a_relation_is_preferred_to_a_sum():
    assert signs(broken(formula("S=123456+123456+123456+123456+123456=617280 мм=617,28 м."), ROOM)) == ["="]


def test_a_sum_is_preferred_to_a_product_and_lines_are_even():
    line = formula("S=" + "+".join([r"123456\cdot654321"] * 14) + ".")
    lines = broken(line, ROOM)
    assert set(signs(lines)) == {"+"}
    assert rejoined(lines) == list(line.items)
    widths = [width_in_ems(line) for line in lines]
    assert ROOM / 2 < min(widths) < max(widths) <= ROOM


def test_a_broken_product_takes_a_cross():
    lines = broken(formula(r"\cdot".join(["123456"] * 12)), ROOM)
    assert (lines[0].items[-1].text, signs(lines)) == ("×", ["×"])


def test_brackets_side_by_side_are_a_product():
    assert signs(broken(formula("(123456+123456+123456)" * 3), ROOM)) == ["×"]


def test_formulas_side_by_side_part_at_the_comma():
    one = "a=123456+123456+123456+123456"
    assert broken(formula(rf"{one},\quad {one}."), ROOM) == [formula(f"{one},"), formula(f"{one}.")]


def test_a_number_its_power_of_ten_its_unit_and_the_mark_stay_together():
    result = formula(r"2,1\cdot10^5 \mathrm{kg}/\mathrm{m}^3\cdot\mathrm{s}.")
    assert broken(m.row(m.Identifier("E"), EQUALS, result), 3)[-1] == m.row(EQUALS, result)


def test_a_nested_row_is_never_broken():
    line = m.Row((formula(SUM), STOP))
    assert broken(line, ROOM) == [line]


def test_aligned_lines_that_are_too_wide_become_lines_of_their_own():
    lines = broken(formula(rf"\begin{{aligned}}a&=1\\b&={SUM}\end{{aligned}}."), ROOM)
    assert (len(lines), lines[0], lines[-1].items[-1]) == (3, formula("a=1"), STOP)


@pytest.mark.parametrize(
    "pattern",
    [
        r"\frac{S}{2\cdot3}",
        r"7/\frac{S}{3}",
        r"7-\frac{-2}{S}\cdot5",
        r"2\frac{3}{S}",
        r"{\frac{S}{3}}^2",
        r"\left(\frac{S}{3}\right)^2",
        r"\sqrt[3]{\frac{-(S)}{4}}",
        r"{\sqrt{S}}^3",
        r"\ln\sqrt{S}",
        r"\ln\frac{S}{3}",
        r"\frac{S}{2,1\cdot10^5}",
        r"\frac{\frac{S}{2}}{\frac{3}{S}}",
        r"|5-(S)|\cdot\max(S; 2)",
    ],
)
def test_an_opened_formula_fits_and_keeps_its_value(pattern):
    line = formula(pattern.replace("S", SUM))
    lines = broken(line, ROOM)
    assert max(map(width_in_ems, lines)) <= ROOM < width_in_ems(line)
    assert value_of(rejoined(lines)) == pytest.approx(value_of(line), rel=1e-12)


def random_sum(chance, depth):
    items = [NEGATIVE] * (chance.random() < 0.2)
    for index in range(chance.randint(1, 4)):
        items += [chance.choice([PLUS, MINUS, TIMES, TIMES, m.Operator("/", "plain")])] * bool(index)
        items.append(random_operand(chance, depth))
    return m.Row(tuple(items))


def random_operand(chance, depth):
    number = m.Number(f"{chance.randint(1, 999)},{chance.randint(1, 99)}")
    if not depth:
        return chance.choice([number, m.Row((number, TIMES, m.Scripts(m.Number("10"), sup=TWO)))])
    inner = random_sum(chance, depth - 1)
    fraction = m.Fraction(*chance.sample([inner, random_sum(chance, chance.randrange(depth))], 2))
    bars = m.Fenced(inner, "|", "|")
    base = chance.choice([fraction, m.Fenced(inner), m.Radical(bars)])
    return chance.choice(
        [number, fraction, base, bars, m.Radical(inner, m.Number("3")), m.Scripts(base, sup=TWO)]
    )


@pytest.mark.parametrize("seed", range(6))
def test_random_formulas_fit_and_keep_their_value(seed):
    chance = random.Random(seed)
    for _ in range(50):
        line, room = random_sum(chance, chance.randint(1, 3)), chance.uniform(22, 35)
        expected = pytest.approx(value_of(line), rel=1e-7)
        lines = broken(m.row(line, STOP), room)
        assert max(map(width_in_ems, lines)) <= room
        assert lines[-1].items[-1] == STOP
        assert value_of(rejoined(lines)[:-1]) == expected
        parts = inline_parts(line, room / 2, room, "Times New Roman")
        assert max(map(width_in_ems, parts)) <= room
        assert value_of(parts) == expected
