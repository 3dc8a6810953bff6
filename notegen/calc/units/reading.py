"""Reads a unit as people type it: `м3/год`, `Вт/(м·К)`, `Нм`, `хв⁻¹`, `kN*m`."""

import re
import unicodedata
from collections.abc import Collection
from fractions import Fraction
from functools import lru_cache

from notegen.calc.units.dimension import Exponent, exact
from notegen.calc.units.registry import size_of, symbols_by_spelling, unit_table
from notegen.calc.units.unit import Part, Unit
from notegen.diagnostics import Problem
from notegen.messages import Message
from notegen.spelling import skeleton, suggest

_LONGEST_UNIT = 60
_LARGEST_EXPONENT = 12
_SUPERSCRIPT = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_PLAIN_SIGNS = str.maketrans("⁻−–·∙⋅×•∗º˚", "---******°°")
_NAME = r"°[CС]?|%|[^\W\d]+(?:\.[^\W\d]+)*\.?"
_EXPONENT = r"\^?(?P<whole>-?\d+(?:[.,]\d+)?)|\^\((?P<above>-?\d+)(?:/(?P<below>[1-9]\d*))?\)"
_FACTOR = re.compile(rf"(?:(?P<name>{_NAME})|\((?P<group>[^()]+)\)|1(?=/|$))(?:{_EXPONENT})?")
_CYRILLIC = re.compile("[а-яґєії]", re.IGNORECASE)
# A bare «per minute» is how the standards write a rotational speed.
_SPEEDS: dict[tuple[Part, ...], str] = {
    (("revolution", 1), ("min", -1)): "rpm",
    (("min", -1),): "rpm",
    (("revolution", 1), ("s", -1)): "rps",
}


@lru_cache(maxsize=2048)
def parse_unit(text: str) -> Unit:
    """Raises `Problem` for anything that is not a unit. `1` and an empty text are a plain number."""
    if len(text) > _LONGEST_UNIT:
        raise Problem(Message("units.malformed", text=text[:_LONGEST_UNIT]))
    exponents: dict[str, Exponent] = {}
    for symbol, exponent in _product(_normalised(text), text):
        exponents[symbol] = exponents.get(symbol, 0) + exponent
    if sum(abs(float(exponent)) for exponent in exponents.values()) > 2 * _LARGEST_EXPONENT:
        raise Problem(Message("units.malformed", text=text))
    parts = tuple((symbol, exponent) for symbol, exponent in exponents.items() if exponent)
    return Unit.of([(_SPEEDS[parts], 1)] if parts in _SPEEDS else parts)


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except Problem:
        return False
    return True


def unit_words(text: str) -> list[str]:
    """The names inside a would-be unit, split as a formula would split them."""
    return [word for word in re.split(r"\^[-\d(/)]+|[*/·∙⋅×()⁻⁰¹²³⁴⁵⁶⁷⁸⁹]", text) if word]


def _normalised(text: str) -> str:
    text = _SUPERSCRIPT.sub(lambda digits: "^" + digits.group(), re.sub("^⁰", "°", text.strip()))
    # NFKC lowers the exponents, and straightens ℃, the micro sign and Word's mathematical italics.
    text = unicodedata.normalize("NFKC", text.translate(_PLAIN_SIGNS)).replace("**", "^")
    text = re.sub(r"(?<=м)\s+(?=рт|вод)", ".", text)
    # Only a table's header can hold spaces: «к. с.», «кН м».
    return re.sub(r"\s+", "*", re.sub(r"\s*([*/^.°])\s*", r"\1", text))


def _product(text: str, typed: str) -> list[Part]:
    parts: list[Part] = []
    position, sign = 0, 1
    while position < len(text):
        factor = _FACTOR.match(text, position)
        if not factor:
            raise Problem(Message("units.malformed", text=typed))
        power = sign * _exponent(factor, typed)
        inner = _named(factor["name"], typed) if factor["name"] else _product(factor["group"] or "", typed)
        parts += [(symbol, exact(exponent * power)) for symbol, exponent in inner]
        joint, position = text[factor.end() : factor.end() + 1], factor.end() + 1
        if joint not in ("", "*", "/") or (joint and position == len(text)):
            raise Problem(Message("units.malformed", text=typed))
        if joint == "*" and sign < 0:
            above, _, below = typed.partition("/")
            raise Problem(Message("units.divisor", text=typed, mended=f"{above}/({below})"))
        sign = -1 if joint == "/" else 1
    return parts


def _exponent(factor: re.Match[str], typed: str) -> Exponent:
    if factor["whole"]:
        exponent = Fraction(factor["whole"].replace(",", "."))
    else:
        exponent = Fraction(int(factor["above"] or 1), int(factor["below"] or 1))
    if not 0 < abs(exponent) <= _LARGEST_EXPONENT:
        raise Problem(Message("units.malformed", text=typed))
    return exact(exponent)


def _named(name: str, typed: str) -> list[Part]:
    joined: dict[str, str] = unit_table()["joined"]
    symbols = symbols_by_spelling()
    spelling = _known_spelling(name, [*symbols, *joined], mixed=bool(_CYRILLIC.search(typed)))
    if spelling in joined:
        return _product(joined[spelling], typed)
    if spelling:
        return [(symbols[spelling], 1)]
    if re.fullmatch("[kM]?H(m|mm)?", name):
        raise Problem(Message("units.latin-h", name=name))
    if size_of(name):
        return [(name, 1)]
    raise Problem(Message("units.unknown", name=name), *_nearest(name, symbols))


def _nearest(name: str, spellings: Collection[str]) -> tuple[Message, ...]:
    """«Мпа» is a letter's case away from both МПа and мПа; the prefix as typed decides."""
    twins = [
        s for s in spellings if skeleton(s)[0] == skeleton(name)[0] and s[1:].lower() == name[1:].lower()
    ]
    return suggest(name, twins or spellings)


def _known_spelling(name: str, spellings: list[str], mixed: bool) -> str | None:
    for candidate in (name, name.removesuffix(".")):
        if candidate in spellings:
            return candidate
    if not mixed:
        return None
    # The keyboard was switched in mid-word. Wholly Cyrillic twins go first: «Па» with a Latin a.
    twins = [spelling for spelling in spellings if skeleton(spelling) == skeleton(name)]
    if not re.search("[A-Za-z]", name):
        return None
    return min(twins, key=str.isascii, default=None)
