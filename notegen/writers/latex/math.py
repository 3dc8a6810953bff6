"""The math tree as the LaTeX that a person would type."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Literal, assert_never

from notegen.document import math as m
from notegen.writers.latex.syntax import Tex, command, escape, guarded


def _table(pairs: str) -> dict[str, Tex]:
    return {pair[0]: pair[1:] or pair for pair in pairs.split()}


_BINARY = _table(r"+ −- -- ·\cdot ⋅\cdot ×\times ±\pm ∓\mp ÷\div ∗* ∘\circ ∧\wedge ∨\vee ∪\cup ∩\cap")
_RELATIONS = _table(
    r"= < > : ≤\le ≥\ge ≠\ne ≈\approx ≡\equiv ∼\sim ≃\simeq ≅\cong ∝\propto ≪\ll ≫\gg →\to ←\leftarrow"
    r" ⇒\Rightarrow ⇔\Leftrightarrow ∈\in ∉\notin ⊂\subset ⊥\perp ∥\parallel ⩽\leqslant ⩾\geqslant"
)
_PUNCTUATION = _table(", ;")
_ORDINARY = _table(r"/ . | %\% ∞\infty ∂\partial ∇\nabla …\ldots ⋯\cdots ∠\angle ∅\varnothing ℓ\ell")
_SIGNS = {"binary": _BINARY, "relation": _RELATIONS, "punctuation": _PUNCTUATION, "plain": _ORDINARY}
_CLASSES = {"binary": "mathbin", "relation": "mathrel", "punctuation": "mathpunct"}
_OPENING = _table(r"( [ {\{ |\lvert ‖\lVert ⌊\lfloor ⌈\lceil ⟨\langle")
_CLOSING = _table(r") ] }\} |\rvert ‖\rVert ⌋\rfloor ⌉\rceil ⟩\rangle")
_BIG = _table(r"∑\sum ∏\prod ∫\int ∬\iint ∭\iiint ∮\oint ⋃\bigcup ⋂\bigcap")
_GAPS = {"thin": r"\,", "word": "~", "wide": r"\quad"}
_WIDE_ACCENTS = {"bar": "overline", "hat": "widehat", "tilde": "widetilde", "vec": "overrightarrow"}
_GREEK = {
    letter: "\\" + (word.capitalize() if letter.isupper() else word)
    for letter in "αβγδζηθικλμνξοπρστυχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"
    for word in [unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")]
} | _table(r"ε\varepsilon ϵ\epsilon φ\varphi ϕ\phi ϑ\vartheta ϱ\varrho ς\varsigma ϰ\varkappa µ\mu")
_COMMAND_END = re.compile(r"\\[A-Za-z]+$")


_Place = Literal["small", "display", "nested"]
"""Inside a displayed fraction or matrix, `nested`, TeX would shrink a fraction and Word does not."""


def formula(node: m.MathNode, place: _Place = "small") -> Tex:
    inner: _Place = "small" if place == "small" else "nested"
    match node:
        case m.Identifier():
            return _letters(node) + "'" * node.primes
        case m.Number():
            return _number(node.text)
        case m.Operator():
            return _row([node], place)
        case m.Words():
            return command("text", escape(node.text))
        case m.Gap():
            return _GAPS[node.size]
        case m.Row():
            return _row(list(_flat(node.items)), place)
        case m.Fraction():
            return command(
                "dfrac" if place == "nested" else "frac",
                formula(node.numerator, inner),
                formula(node.denominator, inner),
            )
        case m.Radical():
            return command(
                "sqrt", formula(node.body, place), option=formula(node.degree) if node.degree else ""
            )
        case m.Scripts():
            return _scripts(node, place)
        case m.Fenced():
            return _fenced(node, place)
        case m.BigOperator():
            return _big_operator(node, place)
        case m.Stacked():
            return _stacked(node)
        case m.Accent():
            is_letter = isinstance(node.base, m.Identifier) and len(node.base.text) == 1
            return command(
                node.mark if is_letter else _WIDE_ACCENTS.get(node.mark, node.mark), formula(node.base)
            )
        case m.Matrix():
            return _matrix(node, inner)
        case _:
            assert_never(node)


def _flat(nodes: Iterable[m.MathNode]) -> Iterator[m.MathNode]:
    for node in nodes:
        if isinstance(node, m.Row):
            yield from _flat(node.items)
        else:
            yield node


def _joined(pieces: Iterable[Tex]) -> Tex:
    parts = [""]
    for piece in filter(None, pieces):
        if piece[0].isalnum() and _COMMAND_END.search(parts[-1]):
            parts.append(" ")
        parts.append(piece)
    return re.sub(r"(?<= ) +", "", "".join(parts)).strip(" ")


def _row(items: Sequence[m.MathNode], place: _Place) -> Tex:
    pieces = []
    for index, item in enumerate(items):
        if isinstance(item, m.Operator):
            # To TeX, a sign after another sign, or after nothing, is a prefix.
            previous = next((node for node in reversed(items[:index]) if not isinstance(node, m.Gap)), None)
            opens = previous is None or (isinstance(previous, m.Operator) and previous.role in _CLASSES)
            pieces.append(_operator(item, opens, first=index == 0, last=index == len(items) - 1))
        else:
            pieces.append(formula(item, place))
    return _joined(pieces)


def _operator(node: m.Operator, opens: bool, first: bool, last: bool) -> Tex:
    role = "plain" if node.role == "prefix" or (node.text == "." and last) else node.role
    sign = _SIGNS[role].get(node.text)
    if sign is None:
        known = next((table[node.text] for table in _SIGNS.values() if node.text in table), None)
        sign = known or _as_text(node.text)
        if role in _CLASSES:
            sign = command(_CLASSES[role], sign)
        elif known and not (opens and node.text in _BINARY):
            sign = f"{{{sign}}}"
    if role in ("binary", "relation"):
        before = first or (opens and role == "binary")
        return f" {'{}' * before} {sign} {'{}' * last} "
    return f"{sign} " if role == "punctuation" else sign


def _as_text(text: str) -> Tex:
    return command("text", escape(text))


def _number(text: str) -> Tex:
    if not re.fullmatch(r"[0-9.,\s]*", text):
        return _as_text(text)
    return re.sub(r"\s", r"\\,", text.replace(",", "{,}"))


def _script_of(letter: str) -> str:
    if letter in _GREEK:
        return "greek"
    if letter.isascii() and letter.isalnum():
        return "latin" if letter.isalpha() else "digits"
    return "symbol" if letter in _ORDINARY else "other"


def _letters(node: m.Identifier) -> Tex:
    runs = groupby(node.text, _script_of)
    return _joined(_run("".join(letters), script, node) for script, letters in runs) or "{}"


def _run(letters: str, script: str, node: m.Identifier) -> Tex:
    if script == "symbol":
        return _joined(_ORDINARY[letter] for letter in letters)
    if script == "other":
        markup = command("textit", escape(letters)) if node.italic else escape(letters)
        return command("text", command("textbf", markup) if node.bold else markup)
    markup = _joined(_GREEK.get(letter, letter) for letter in letters)
    if node.bold:
        return command("symbfit" if node.italic else "symbfup", markup)
    if not node.italic and script != "digits":
        return command("mathrm" if script == "latin" else "symup", markup)
    return command("mathit", markup) if script == "latin" and len(letters) > 1 else markup


def _script(mark: str, node: m.MathNode | None) -> Tex:
    if node is None:
        return ""
    markup = formula(node)
    return mark + (markup if len(markup) == 1 and markup.isalnum() else f"{{{markup}}}")


def _scripts(node: m.Scripts, place: _Place) -> Tex:
    base, sub, sup = formula(node.base, place), _script("_", node.sub), _script("^", node.sup)
    if isinstance(node.base, m.Identifier):
        # TeX joins a power to the primes only when it follows them directly.
        return base + (sup + sub if node.base.primes else sub + sup)
    is_atom = isinstance(node.base, m.Number | m.Words | m.Fenced | m.Accent)
    return (base if is_atom and base else f"{{{base}}}") + sub + sup


def _is_tall(node: m.MathNode | None) -> bool:
    match node:
        case m.Row():
            return any(map(_is_tall, node.items))
        case m.Scripts():
            return any(map(_is_tall, (node.base, node.sub, node.sup)))
        case m.Fenced():
            return _is_tall(node.body)
        case m.Accent():
            return _is_tall(node.base)
    return isinstance(node, m.Fraction | m.Radical | m.BigOperator | m.Stacked | m.Matrix)


def _fenced(node: m.Fenced, place: _Place) -> Tex:
    opening = _OPENING.get(node.opening) or _CLOSING.get(node.opening, "")
    closing = _CLOSING.get(node.closing) or _OPENING.get(node.closing, "")
    if _is_tall(node.body) or node.opening not in _OPENING or node.closing not in _CLOSING:
        opening, closing = rf"\left{opening or '.'}", rf"\right{closing or '.'}"
    return _joined((opening, formula(node.body, place), closing))


def _big_operator(node: m.BigOperator, place: _Place) -> Tex:
    sign = _BIG.get(node.sign) or command("mathop", _as_text(node.sign))
    limits = _script("_", node.lower) + _script("^", node.upper)
    if limits and (place == "nested" or (place == "display" and sign.endswith("int"))):
        sign += r"\limits"
    return f"{sign}{limits} {formula(node.body, place)}"


def _stacked(node: m.Stacked) -> Tex:
    markup = formula(node.base)
    for word, script in (("underset", node.under), ("overset", node.over)):
        if script is not None:
            markup = command(word, formula(script), markup)
    return markup


def _matrix(node: m.Matrix, place: _Place) -> Tex:
    rows = r" \\ ".join(guarded(" & ".join(formula(cell, place) for cell in cells)) for cells in node.rows)
    columns = max(map(len, node.rows), default=1) or 1
    if node.align == "center" and columns <= 10:
        return rf"\begin{{matrix}} {rows} \end{{matrix}}"
    return rf"\begin{{array}}{{@{{}}{node.align[0] * columns}@{{}}}} {rows} \end{{array}}"
