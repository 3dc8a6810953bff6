"""Seeded properties of the calc parser and of the number and unit readers."""

import ast
from decimal import Decimal
from fractions import Fraction

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from notegen.calc.data import cell_value
from notegen.calc.syntax import expressions as e
from notegen.calc.syntax.parser import parse_expression, parse_statement
from notegen.calc.units import parse_unit
from notegen.calc.values import Quantity
from notegen.diagnostics import NoteError, Problem, Span

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
UNITS = {"мм": "mm", "м": "m", "кН": "kN", "МПа": "MPa", "кг": "kg", "год": "hour", "кгс": "kgf", "Вт": "W"}
SIGNS = {"+": "+", "-": "-−–", "*": "*·∙×", "/": "/", "**": ("^", "**")}
PYTHON_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
WORDS = """x η_г [σ] 1 2,5 10 мм м/с ° ² ⁻¹ ( ) ; , . .. + - * / ^ = <= -> " ' { } _
if check input use accept up with in"""


def parsed(text, parse=parse_expression):
    return parse(Span.of_text("line", text))


def soup(words):
    return st.lists(st.sampled_from([*words.split(), " "]) | st.characters(codec="utf-8"), max_size=12).map(
        "".join
    )


@st.composite
def numbers(draw):
    """A spelling, and the exact value that was spelled."""
    whole, places = draw(st.integers(0, 10**9)), draw(st.text("0123456789", max_size=5))
    exponent = draw(st.integers(-30, 30))
    text = f"{whole:,}".replace(",", draw(st.sampled_from(["", " ", "\u00a0", "\u202f"])))
    text += draw(st.sampled_from(".,")) + places if places else ""
    powers = [f"e{exponent}", f"E{exponent:+}", f"*10^{exponent}", "·10" + str(exponent).translate(RAISED)]
    text += draw(st.sampled_from(powers)) if exponent else ""
    return text, Decimal(f"{whole}.{places}e{exponent}")


@seeded
@given(numbers())
def test_a_number_has_its_value_in_a_formula_and_in_a_cell(number):
    text, value = number
    assert parsed(text).numeral.decimal == value
    assert cell_value(f"−{text}").typed[0].decimal == -value


@seeded
@given(st.text("0123456789.,' ", min_size=1, max_size=10).map(str.strip))
def test_digits_with_two_separators_are_never_a_number(text):
    if isinstance(value := cell_value(text), Quantity):
        assert value.number == float(text.replace(" ", "").replace(",", "."))


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@seeded
@given(
    st.dictionaries(st.sampled_from(list(UNITS)), st.integers(-3, 3).filter(bool), min_size=1, max_size=4),
    st.data(),
)
def test_a_unit_has_the_size_that_pint_gives_it(registry, powers, data):
    factors = [
        name + data.draw(st.sampled_from([str(power), f"^{power}", str(power).translate(RAISED)]))
        for name, power in powers.items()
    ]
    unit = parse_unit(data.draw(st.sampled_from("*·×")).join(factors))
    expected = registry("*".join(f"{UNITS[name]}**{power}" for name, power in powers.items())).to_base_units()
    assert unit.factor == pytest.approx(expected.magnitude, rel=1e-12, abs=0)
    assert all(
        unit.dimension[base] == expected.dimensionality[f"[{base}]"] for base in ("length", "mass", "time")
    )
    assert dict(parse_unit(unit.text("uk")).parts) == dict(unit.parts)


@seeded
@given(soup("м кН °С % 1 2 -1 0 1/2 ^ * / ( ) . ² ⁻ ⁰ psi 𝑚"))
def test_any_text_is_a_unit_or_a_message(text):
    try:
        unit = parse_unit(text)
    except Problem as problem:
        assert problem.message.key.startswith("units.")
    else:
        assert 0 < unit.factor < float("inf")


def formulas():
    """The same formula in Python and as typed."""

    def extended(inner):
        sign = st.sampled_from(list(SIGNS)).flatmap(
            lambda s: st.tuples(st.just(s), st.sampled_from(SIGNS[s]))
        )
        return (
            st.tuples(inner, sign, inner).map(lambda parts: tuple(map(" ".join, zip(*parts, strict=True))))
            | inner.map(lambda pair: tuple(f"({text})" for text in pair))
            | inner.map(lambda pair: (f"-{pair[0]}", f"−{pair[1]}"))
        )

    return st.recursive(
        st.sampled_from([("a", "a"), ("b", "b"), ("2.5", "2,5"), ("3", "3")]), extended, max_leaves=8
    )


def shape(node):
    match node:
        case ast.BinOp():
            return PYTHON_SIGNS[type(node.op)], shape(node.left), shape(node.right)
        case ast.UnaryOp():
            return ("neg", shape(node.operand)) if not is_number(node.operand) else -shape(node.operand)
        case e.Operation(sign="neg") if is_number(node.operands[0]):
            return -shape(node.operands[0])
        case e.Operation():
            return node.sign, *map(shape, node.operands)
        case ast.Constant() | e.Literal():
            return Fraction(node.value if isinstance(node, ast.Constant) else node.numeral.decimal)
    return node.id if isinstance(node, ast.Name) else node.text


def is_number(node):
    return isinstance(shape(node), Fraction)


@seeded
@given(formulas())
def test_signs_bind_as_in_python(formula):
    python, typed = formula
    assert shape(parsed(typed)) == shape(ast.parse(python, mode="eval").body)


@seeded
@given(st.sampled_from(["", "x = ", "check ", "input x "]), soup(WORDS))
def test_any_line_is_a_statement_or_an_error_within_it(start, rest):
    line = start + rest
    try:
        assert parsed(line, parse_statement).span.text == line
    except NoteError as failure:
        (diagnostic,) = failure.diagnostics
        assert 0 <= diagnostic.span.start <= len(line)
        assert diagnostic.render("uk") != diagnostic.render("en")
