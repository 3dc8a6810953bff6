"""Formulas that between them use every node of the math tree."""

from notegen.document import math as m
from notegen.document.math import row

EQUALS, PLUS, MINUS = m.Operator("=", "relation"), m.Operator("+"), m.Operator("−")
TIMES, NEGATIVE = m.Operator("·"), m.Operator("−", "prefix")
COMMA, STOP, SEMICOLON = (m.Operator(mark, "punctuation") for mark in ",.;")
a, b, x, n = map(m.Identifier, "abxn")
ONE, TWO = m.Number("1"), m.Number("2")


def indexed(letter, index, primes=0):
    return m.Scripts(m.Identifier(letter, primes=primes), m.Words(index))


def quantity(number, unit):
    return row(m.Number(number), m.Gap(), m.Words(unit))


def _products(first, last):
    terms = [row(m.Number(f"1234{k:02},5"), TIMES, m.Number(f"6543{k:02}")) for k in range(first, last)]
    return row(*(node for term in terms for node in (PLUS, term)))


TORQUE = indexed("M", "кр")
ALLOWED = m.Fenced(m.Identifier("τ"), "[", "]")
DIAMETER = indexed("d", "вал", primes=1)
PI = m.Identifier("π")
HALF = m.Fraction(a, TWO)

FORMULA = row(
    DIAMETER,
    EQUALS,
    m.Radical(m.Fraction(row(m.Number("16"), TIMES, TORQUE), row(PI, TIMES, ALLOWED)), m.Number("3")),
    COMMA,
)
SUBSTITUTION = row(
    DIAMETER,
    EQUALS,
    m.Radical(
        m.Fraction(
            row(m.Number("16"), TIMES, m.Number("21190")),
            row(PI, TIMES, m.Number("20"), TIMES, m.Scripts(m.Number("10"), sup=m.Number("6"))),
        ),
        m.Number("3"),
    ),
    EQUALS,
    quantity("0,1754", "м"),
    EQUALS,
    quantity("175,4", "мм"),
    STOP,
)
BROKEN = [
    row(indexed("S", "ґєії"), EQUALS, *_products(0, 3).items[1:], PLUS),
    row(_products(3, 6), m.Operator("×")),
    row(m.Operator("×"), m.Scripts(m.Fenced(row(NEGATIVE, m.Number("3"))), sup=TWO), _products(6, 8), EQUALS),
    row(EQUALS, m.Number("7,269"), TIMES, m.Scripts(m.Number("10"), sup=m.Number("11")), STOP),
]
NESTED = row(
    m.Scripts(m.Identifier("σ"), row(NEGATIVE, ONE)),
    EQUALS,
    m.Fraction(
        row(ONE, PLUS, m.Fraction(a, b)), m.Radical(row(ONE, MINUS, m.Scripts(m.Fenced(HALF), sup=TWO)))
    ),
    m.Operator("≤", "relation"),
    m.Fenced(indexed("σ", "зм"), "[", "]"),
    TIMES,
    m.Scripts(m.Identifier("ψ", primes=2), ONE, m.Number("0,75")),
    COMMA,
)
FUNCTIONS = row(
    m.Identifier("Re"),
    EQUALS,
    m.Words("max"),
    m.Fenced(row(m.Number("1,5"), SEMICOLON, m.Number("2,5"))),
    TIMES,
    m.Words("tg"),
    m.Gap("thin"),
    m.Number("20"),
    m.Operator("°", "plain"),
    PLUS,
    m.Fenced(row(a, m.Operator("/", "plain"), b), "|", "|"),
    PLUS,
    m.Fenced(HALF, "⌈", "⌉"),
    PLUS,
    m.Identifier("Δ", italic=False),
    m.Identifier("F", bold=True),
    COMMA,
)
CALCULUS = row(
    m.BigOperator("∑", m.Scripts(x, m.Identifier("i")), row(m.Identifier("i"), EQUALS, ONE), n),
    PLUS,
    m.BigOperator("∫", row(x, m.Gap("thin"), m.Words("d"), x), m.Number("0"), m.Identifier("l")),
    EQUALS,
    m.Stacked(m.Words("lim"), under=row(x, m.Operator("→", "relation"), m.Number("0"))),
    m.Gap("thin"),
    m.Stacked(a, over=m.Words("опт")),
    COMMA,
    m.Gap("wide"),
    *(m.Accent(x, mark) for mark in ("bar", "underline", "hat", "tilde", "dot", "ddot", "vec")),
    COMMA,
)
_CASES = (
    (row(ONE, COMMA), row(m.Words("якщо "), x, m.Operator("<", "relation"), a)),
    (row(m.Number("0,85"), COMMA), m.Words("інакше")),
)
MATRICES = row(
    m.Identifier("k"),
    EQUALS,
    m.Fenced(m.Matrix(_CASES, "left"), "{", ""),
    m.Gap("wide"),
    m.Identifier("A", bold=True),
    EQUALS,
    m.Fenced(m.Matrix(((a, row(NEGATIVE, b)), (m.Number("0"), row(a, PLUS, b)))), "[", "]"),
    STOP,
)
