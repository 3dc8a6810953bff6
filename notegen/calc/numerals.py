"""Numbers as they are typed and printed: decimal digits, never a float's noise."""

from __future__ import annotations

import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal

from msgspec import Struct

from notegen.calc import limits

SUPERSCRIPT_DIGITS = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹−–", "+-0123456789--")
SPACES = " \u00a0\u202f\u2007\u2009\u200a"
MINUSES = "-−–—\u2010\u2011\u2012"
DIGITS = rf"(?:[1-9][0-9]{{0,2}}(?:[{SPACES}][0-9]{{3}})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)?"
E_NOTATION = r"[eEеЕ](?P<e>[-+−]?[0-9]+)"
POWER_OF_TEN = r"10(?:(?:\^|\*\*)(?P<caret>[-−]?[0-9]+|\([-−]?[0-9]+\))|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))"
TIMES = rf"[{SPACES}]?[*·∙⋅×•∗xх][{SPACES}]?"
# A lone raised zero is how many people make a degree sign: 10⁰ is an angle.
SCALED = rf"(?:(?P<digits>{DIGITS}){TIMES}|(?!10⁰)){POWER_OF_TEN}"
_SIGN = rf"(?P<sign>[{MINUSES}+]?)[{SPACES}]?"
_SCALED_CELL = re.compile(_SIGN + SCALED)
_PLAIN_CELL = re.compile(rf"{_SIGN}(?P<digits>{DIGITS})(?:{E_NOTATION})?")
_GROUPED = re.compile(
    rf"{_SIGN}[1-9][0-9]{{0,2}}(?:(?:,[0-9]{{3}})+\.[0-9]|(?:\.[0-9]{{3}})+,[0-9]|(?:,[0-9]{{3}}){{2}}|['’][0-9]{{3}})"
)
_PLAIN_RANGE = (Decimal("0.001"), Decimal(100_000))
_NOISE_FREE_DIGITS = 13


class Numeral(Struct, frozen=True):
    """`mantissa · 10^exponent`; with exponent 0 it prints as the bare mantissa."""

    mantissa: Decimal
    exponent: int = 0

    @classmethod
    def typed(cls, digits: str, exponent: str | None = None) -> Numeral | None:
        """None when it is absurdly long or large."""
        exponent = (exponent or "0").translate(SUPERSCRIPT_DIGITS).strip("()")
        if len(digits) + len(exponent) > limits.LONGEST_NUMBER:
            return None
        numeral = cls(Decimal(re.sub(f"[{SPACES}]", "", digits).replace(",", ".")), int(exponent))
        size = abs(numeral.mantissa.adjusted() + numeral.exponent)
        return numeral if size <= limits.LARGEST_EXPONENT else None

    @classmethod
    def rounded(cls, number: float, digits: int) -> Numeral:
        """To so many significant digits, half away from zero, with no trailing zeros."""
        if number == 0:
            return cls(Decimal(0))
        clean = Decimal(f"{number:.{max(_NOISE_FREE_DIGITS, digits) - 1}e}")
        if clean == clean.to_integral_value() and abs(clean) < _PLAIN_RANGE[1]:
            return cls(clean.quantize(1))
        value = Context(prec=digits, rounding=ROUND_HALF_UP).plus(clean).normalize()
        # Zeros that only fill up to the decimal sign would pass for digits of the result.
        if _PLAIN_RANGE[0] <= abs(value) < max(10**digits, 1000):
            return cls(_positional(value))
        return cls(value.scaleb(-value.adjusted()), value.adjusted())

    @property
    def decimal(self) -> Decimal:
        return self.mantissa.scaleb(self.exponent)

    def __float__(self) -> float:
        return float(self.decimal)

    def __neg__(self) -> Numeral:
        return Numeral(-self.mantissa, self.exponent)

    @property
    def is_negative(self) -> bool:
        return self.mantissa < 0

    def shifted(self, places: int) -> Numeral:
        """The same digits times a power of ten: 20 МПа in pascals is 20·10⁶."""
        if places == 0:
            return self
        value = self.decimal.scaleb(places)
        if value == 0 or _PLAIN_RANGE[0] <= abs(value) < _PLAIN_RANGE[1]:
            return Numeral(_positional(value.normalize()))
        return Numeral(self.mantissa, self.exponent + places)

    def last_place(self, digits: int) -> float:
        """One unit of the last digit, counting the zeros that rounding to `digits` left off."""
        shown = int(self.mantissa.as_tuple().exponent)
        return 10.0 ** (min(shown, self.mantissa.adjusted() - digits + 1) + self.exponent)

    def mantissa_text(self, decimal_sign: str = ".") -> str:
        """Without the sign."""
        return f"{self.mantissa.copy_abs():f}".replace(".", decimal_sign)

    @property
    def is_power_of_ten(self) -> bool:
        return bool(self.exponent) and self.mantissa_text() == "1"

    @property
    def ascii(self) -> str:
        return f"{self.mantissa:f}" + (f"e{self.exponent}" if self.exponent else "")

    def text(self, decimal_sign: str) -> str:
        """On one line, for messages and figures."""
        raised = str(self.exponent).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
        body = self.mantissa_text(decimal_sign) + (f"·10{raised}" if self.exponent else "")
        return ("−" if self.is_negative else "") + (body[2:] if self.is_power_of_ten else body)


def _positional(value: Decimal) -> Decimal:
    return value.quantize(1) if value == value.to_integral_value() else value


def decimal_places(ratio: float) -> int | None:
    """k when the ratio is 10^k."""
    places = round(math.log10(ratio))
    return places if math.isclose(ratio, 10.0**places, rel_tol=1e-12) else None


def is_grouped(text: str) -> bool:
    """Whether it starts with a number whose thousands are set off by a sign: 3,420.5, 1.234,5, 1'234."""
    return bool(_GROUPED.match(text))


def matched_numeral(found: re.Match[str]) -> Numeral | None:
    parts = found.groupdict()
    return Numeral.typed(parts["digits"] or "1", parts.get("e") or parts.get("caret") or parts.get("raised"))


def leading_numeral(text: str) -> tuple[Numeral, str] | None:
    """The signed number that a table cell starts with, and the rest of the cell."""
    found = _SCALED_CELL.match(text) or _PLAIN_CELL.match(text)
    numeral = found and matched_numeral(found)
    if not found or not numeral:
        return None
    negative = found["sign"] not in ("", "+")
    return (-numeral if negative else numeral), text[found.end() :].strip()
