"""Symbols, numbers and formulas of the calc language as math nodes and as inline text."""

from functools import lru_cache

from notegen.calc.functions import FUNCTIONS, ROOT_DEGREES
from notegen.calc.names import Symbol, letter_runs
from notegen.calc.numerals import Numeral
from notegen.calc.printing.formula import Amount, Apply, Brackets, Form, Pi, Printed, bracketed, form_within
from notegen.calc.units import Unit
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.layout.model import Language

NO_BREAK = "\u00a0"
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
EQUALS = m.Operator("=", "relation")

_SIGNS = {"+": m.Operator("+"), "-": m.Operator("−"), "*": m.Operator("·"), "/": m.Operator("/", "plain")}
_MINUS = m.Operator("−", "prefix")
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_PREFIX_KINDS = ("trigonometric", "inverse", "plain")


@lru_cache(maxsize=8192)
def symbol_node(symbol: Symbol) -> m.MathNode:
    base = _letters(symbol.base, symbol.primes)
    node = m.Scripts(base, sub=_letters(symbol.index)) if symbol.index else base
    return m.Fenced(node, "[", "]") if symbol.bracketed else node


def _letters(text: str, primes: int = 0) -> m.MathNode:
    runs = letter_runs(text)
    nodes: list[m.MathNode] = []
    for position, (run, italic) in enumerate(runs, start=1):
        marks = primes if position == len(runs) else 0
        if italic or marks or (len(run) == 1 and "Α" <= run <= "Ω"):
            nodes.append(m.Identifier(run, italic, marks))
        else:
            nodes.append(m.Number(run) if run.isdecimal() else m.Words(run))
    return nodes[0] if len(nodes) == 1 else m.Row(tuple(nodes))


class Notation:
    def __init__(self, language: Language) -> None:
        self._language = language
        self.separator = ";" if language.decimal == "," else ","

    def math(self, formula: Printed, form: Form = "display") -> m.Row:
        return m.Row(tuple(self._nodes(bracketed(formula, form), form)))

    def inline(self, formula: Printed) -> t.InlineMath:
        return t.InlineMath(self.math(formula, "inline"))

    def _nodes(self, node: Printed, form: Form) -> list[m.MathNode]:
        match node:
            case Symbol():
                return [symbol_node(node)]
            case Amount():
                return self._amount(node)
            case Pi():
                return [m.Identifier("π", italic=False)]
            case Brackets(inner):
                return [m.Fenced(self._group(inner, form))]
            case Apply():
                return self._applied(node, form)
        return [m.Words(node)]

    def _group(self, node: Printed, form: Form) -> m.MathNode:
        nodes = self._nodes(node, form)
        return nodes[0] if len(nodes) == 1 else m.Row(tuple(nodes))

    def _applied(self, node: Apply, form: Form) -> list[m.MathNode]:
        name, first, last = node.name, node.arguments[0], node.arguments[-1]
        if name == "neg":
            return [_MINUS, *self._nodes(first, form)]
        if name == "/" and form == "display":
            return [m.Fraction(self._group(first, form), self._group(last, form))]
        if name in _SIGNS:
            return [*self._nodes(first, form), _SIGNS[name], *self._nodes(last, form)]
        if name == "^":
            return self._power(first, self._group(last, form_within(node, 1, form)), last, form)
        if name in ROOT_DEGREES:
            return [m.Radical(self._group(first, form), m.Number("3") if name == "cbrt" else None)]
        if name == "root":
            return [m.Radical(self._group(first, form), self._group(last, form_within(node, 1, form)))]
        if name in _FENCES:
            return [m.Fenced(self._group(first, form), *_FENCES[name])]
        if name == "sum":
            return [m.BigOperator("∑", self._group(first, form))]
        if name == "mean":
            return [m.Accent(self._group(first, form), "bar")]
        return self._call(node, self._function_name(name), form)

    def _function_name(self, name: str) -> m.Words:
        return m.Words(self._language.functions.get(name, name))

    def _call(self, node: Apply, name: m.MathNode, form: Form) -> list[m.MathNode]:
        only = node.arguments[0]
        bare = isinstance(only, Symbol | Pi) or (
            isinstance(only, Amount) and not only.numeral.is_negative and not only.numeral.exponent
        )
        if bare and _takes_bare_argument(node) and node.name != "exp":
            return [name, m.Gap("thin"), *self._nodes(only, form)]
        inside: list[m.MathNode] = []
        for argument in node.arguments:
            inside += [m.Operator(self.separator, "punctuation")] * bool(inside) + self._nodes(argument, form)
        return [name, m.Gap("thin"), m.Fenced(m.Row(tuple(inside)))]

    def _power(self, base: Printed, raised: m.MathNode, exponent: Printed, form: Form) -> list[m.MathNode]:
        if isinstance(base, Apply) and base.name not in _FENCES:
            whole = isinstance(exponent, Amount) and exponent.numeral.ascii.isdecimal()
            if whole and _takes_bare_argument(base):
                return self._call(base, m.Scripts(self._function_name(base.name), sup=raised), form)
            base = Brackets(base)
        node = self._group(base, form)
        if (
            isinstance(node, m.Scripts)
            and node.sup is None
            and not (isinstance(base, Symbol) and base.primes)
        ):
            return [m.Scripts(node.base, node.sub, raised)]
        return [m.Scripts(m.Fenced(node) if isinstance(base, Symbol) and base.primes else node, sup=raised)]

    def _amount(self, amount: Amount) -> list[m.MathNode]:
        numeral, unit = amount.numeral, amount.unit
        digits: m.MathNode = m.Number(numeral.mantissa_text(self._language.decimal))
        if numeral.exponent:
            power = m.Scripts(m.Number("10"), sup=_signed(str(numeral.exponent)))
            digits = power if numeral.is_power_of_ten else m.Row((digits, m.Operator("·"), power))
        nodes = [*([_MINUS] if numeral.is_negative else []), digits]
        if unit.is_degree:
            return [*nodes, m.Operator("°", "plain")]
        pieces = unit.pieces(self._language.code, self._language.units)
        words = [
            m.Scripts(m.Words(text), sup=_signed(power)) if power else m.Words(text)
            for text, power in _merged(pieces)
        ]
        return [*nodes, m.Gap(), *words] if words else nodes

    def number(self, numeral: Numeral) -> list[t.Inline]:
        text = "−" * numeral.is_negative + numeral.mantissa_text(self._language.decimal)
        if not numeral.exponent:
            return [t.Text(text)]
        base = text.removesuffix("1") + "10" if numeral.is_power_of_ten else f"{text}·10"
        return [t.Text(base), _raised(str(numeral.exponent))]

    def unit(self, unit: Unit) -> list[t.Inline]:
        """As it stands after a comma in a heading or a legend."""
        if unit.is_degree:
            return [t.Text(self._language.words["degrees"])]
        pieces = _merged(unit.pieces(self._language.code, self._language.units))
        return [
            node for text, power in pieces for node in (t.Text(text), *([_raised(power)] if power else []))
        ]

    def after_number(self, unit: Unit) -> list[t.Inline]:
        if unit.is_degree:
            return [t.Text("°")]
        return [t.Text(NO_BREAK), *self.unit(unit)] if unit.parts else []

    def amount(self, amount: Amount) -> list[t.Inline]:
        return [*self.number(amount.numeral), *self.after_number(amount.unit)]


def _takes_bare_argument(node: Apply) -> bool:
    return node.name in FUNCTIONS and FUNCTIONS[node.name].kind in _PREFIX_KINDS


def _signed(whole: str) -> m.MathNode:
    return m.Row((_MINUS, m.Number(whole[1:]))) if whole.startswith("-") else m.Number(whole)


def _raised(power: str) -> t.Inline:
    return t.Styled("superscript", [t.Text(power.replace("-", "−"))])


def _merged(pieces: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Join the text up to each exponent, so that «кН·м» is one run."""
    merged: list[tuple[str, str]] = []
    for text, power in pieces:
        earlier = merged.pop()[0] if merged and not merged[-1][1] else ""
        merged.append((earlier + text, power))
    return merged
