"""The only changes made to an author's text: dashes, and spaces that a line must not break at."""

import re
from collections.abc import Iterable
from itertools import groupby

from notegen.calc.units.registry import symbols_by_spelling, unit_table
from notegen.document import math as m
from notegen.document import tree as t

_NO_BREAK = "\u00a0"
_DASHES = re.compile(r"(?<!-)---?(?!-)")
_SPACES = re.compile(r"[ \t\n]+")
_AFTER_NUMBER = re.compile(r"(?<=[\d⁰¹²³⁴-⁹]) (?=[%‰№℃]|°[CСF]|([^\W\d_²³⁴]++)(?!['’ʼ-]))|(?<=№) (?=\d)")
# Written like units, though nothing is computed in them.
_COUNTING_WORDS = frozenset(("шт", "грн", "тис", "млн", "млрд", "р", "рр", "pcs", "HB", "HRC", "HV", "НВ"))
_LAST_SPACE = re.compile(r"(?<=\S) (?=\(?$)")


def with_dashes(text: str) -> str:
    return _DASHES.sub(lambda found: "–" if found.group() == "--" else "—", text)


def with_spacing(content: Iterable[t.Inline]) -> list[t.Inline]:
    """Joins the stretches of typed text, and ties units to numbers and references to the word before."""
    joined: list[t.Inline] = []
    for is_typed, group in groupby(content, lambda node: isinstance(node, t.Text) and node.span is not None):
        nodes = list(group)
        joined += _joined([node for node in nodes if isinstance(node, t.Text)]) if is_typed else nodes
    for index, node in enumerate(joined):
        if isinstance(node, t.Text) and node.span:
            text = (_last_character(joined[index - 1]) if index else " ") + node.text
            text = _AFTER_NUMBER.sub(_space_after_number, text)
            if index + 1 < len(joined) and isinstance(joined[index + 1], t.Reference | t.Citation):
                text = _LAST_SPACE.sub(_NO_BREAK, text)
            joined[index] = t.Text(text[1:], node.span)
    return joined


def _space_after_number(found: re.Match[str]) -> str:
    word = found[1]
    ties = (
        not word or word in _COUNTING_WORDS or word in symbols_by_spelling() or word in unit_table()["joined"]
    )
    return _NO_BREAK if ties else " "


def _joined(texts: list[t.Text]) -> list[t.Inline]:
    first, last = texts[0].span, texts[-1].span
    in_order = first and last and first.source is last.source and first.start <= last.start
    span = first.to(last) if first and last and in_order else first
    return [t.Text(_SPACES.sub(" ", "".join(node.text for node in texts)), span)]


def _last_character(inline: t.Inline) -> str:
    match inline:
        case t.Text(text=text) if text:
            return text[-1]
        case t.Styled(content=[*_, last]):
            return _last_character(last)
        case t.InlineMath(node=m.Row(items=[*_, m.Number() | m.Scripts(base=m.Number())])):
            return "0"
    return "x"
