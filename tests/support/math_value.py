"""Reads the math tree as a person with a calculator would: by what is printed, left to right."""

import math

from notegen.document import math as m

_FUNCTIONS = {
    "sin": math.sin,
    "cos": math.cos,
    "arcsin": math.asin,
    "arccos": math.acos,
    "ln": math.log,
    "lg": math.log10,
    "exp": math.exp,
    "max": max,
    "min": min,
    "sec": lambda x: 1 / math.cos(x),
    **dict.fromkeys(("tg", "tan"), math.tan),
    **dict.fromkeys(("ctg", "cot"), lambda x: 1 / math.tan(x)),
    **dict.fromkeys(("cosec", "csc"), lambda x: 1 / math.sin(x)),
    **dict.fromkeys(("arctg", "arctan"), math.atan),
    **dict.fromkeys(("arcctg", "arccot"), lambda x: math.pi / 2 - math.atan(x)),
    **dict.fromkeys(("sh", "sinh"), math.sinh),
    **dict.fromkeys(("ch", "cosh"), math.cosh),
    **dict.fromkeys(("th", "tanh"), math.tanh),
    **dict.fromkeys(("cth", "coth"), lambda x: 1 / math.tanh(x)),
}
_CONSTANTS = {"π": math.pi, "e": math.e}
_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|", "⌊": "⌋", "⌈": "⌉"}
_BRACKET_MEANING = {"|": abs, "⌊": math.floor, "⌈": math.ceil}
_PRODUCTS = ("·", "⋅", "×")


def value_of(nodes):
    """The number that a node, or a sequence of nodes, stands for. Angles are in radians.

    Raises ValueError for anything else, such as a symbol, a unit or a relation sign.
    """
    (value,) = _values(nodes)
    return float(value)


def rejoined(lines):
    """The items of a broken formula as one sequence, each repeated sign taken once; `;` is not repeated."""
    items = list(lines[0].items)
    for line in lines[1:]:
        if _sign(items[-1]) == ";":
            items += line.items
            continue
        if items[-1] != line.items[0] or not isinstance(items[-1], m.Operator):
            raise ValueError(f"the sign is not repeated: {items[-1]} and {line.items[0]}")
        items += line.items[1:]
    return items


def _values(nodes):
    reader = _Reader(nodes)
    values = [reader.sum()]
    while reader.take(";", ","):
        values.append(reader.sum())
    if reader.next is not None:
        raise ValueError(f"cannot evaluate {reader.next}")
    return values


def _flat(nodes):
    """Nested rows print without brackets, so they are read without."""
    if isinstance(nodes, m.MathNode):
        nodes = nodes.items if isinstance(nodes, m.Row) else [nodes]
    return [leaf for node in nodes for leaf in (_flat(node) if isinstance(node, m.Row) else [node])]


def _base(node):
    return node.base if isinstance(node, m.Scripts) else node


def _sign(node):
    return _base(node).text if isinstance(_base(node), m.Operator) else None


def _raised(value, node):
    if not isinstance(node, m.Scripts):
        return value
    if node.sub is not None:
        raise ValueError(f"cannot evaluate {node}")
    return _power(value, value_of(node.sup))


def _power(base, exponent):
    """An odd root of a negative number is real."""
    degree = 1 / exponent if exponent else 0
    if base < 0 and math.isclose(degree, round(degree)) and round(degree) % 2:
        return -math.pow(-base, exponent)
    return math.pow(base, exponent)


class _Reader:
    def __init__(self, nodes):
        self._left = [node for node in reversed(_flat(nodes)) if not isinstance(node, m.Gap)]

    @property
    def next(self):
        return self._left[-1] if self._left else None

    def take(self, *signs):
        return self._left.pop() if _sign(self.next) in signs else None

    def sum(self):
        value = self._product()
        while sign := self.take("+", "−"):
            value += self._product() * (1 if sign.text == "+" else -1)
        return value

    def _product(self):
        value = self._factor()
        while True:
            if self.take("/"):
                value /= self._factor()
            elif self.take(*_PRODUCTS) or self._starts_factor():
                value *= self._factor()
            else:
                return value

    def _starts_factor(self):
        return self.next is not None and _sign(self.next) in (None, "(", "[", "⌊", "⌈")

    def _factor(self):
        if sign := self.take("+", "−"):
            return self._factor() * (1 if sign.text == "+" else -1)
        if isinstance(name := _base(self.next), m.Words) and name.text in _FUNCTIONS:
            function = self._left.pop()
            return _raised(_FUNCTIONS[name.text](*self._arguments()), function)
        value = self._operand()
        return math.radians(value) if self.take("°") else value

    def _arguments(self):
        if isinstance(self.next, m.Fenced) and self.next.opening == "(":
            return _values(self._left.pop().body)
        if not self.take("("):
            return [self._factor()]
        values = [self.sum()]
        while self.take(";", ","):
            values.append(self.sum())
        closing = self._close("(")
        return [_raised(values[0], closing), *values[1:]]

    def _close(self, opening):
        if (closing := self.take(_CLOSING[opening])) is None:
            raise ValueError(f"{opening} is not closed")
        return closing

    def _operand(self):
        if opening := self.take(*_CLOSING):
            value = _BRACKET_MEANING.get(opening.text, float)(self.sum())
            return _raised(value, self._close(opening.text))
        match node := self._left.pop() if self._left else None:
            case m.Number():
                return float("".join(node.text.replace(",", ".").split()))
            case m.Identifier() | m.Words() if node.text in _CONSTANTS:
                return _CONSTANTS[node.text]
            case m.Fraction():
                return value_of(node.numerator) / value_of(node.denominator)
            case m.Radical():
                return _power(value_of(node.body), 1 / (value_of(node.degree) if node.degree else 2))
            case m.Scripts():
                return _raised(value_of(node.base), node)
            case m.Fenced():
                return _BRACKET_MEANING.get(node.opening, float)(value_of(node.body))
        raise ValueError(f"cannot evaluate {node}")
