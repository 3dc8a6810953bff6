"""Names are the printed symbols: their one canonical spelling, and how one splits into base and index."""

import re
import unicodedata
from functools import lru_cache

from msgspec import Struct

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - "
    "sigma tau upsilon phi chi psi omega"
)
_LOWER_GREEK = {name: chr(ord("α") + offset) for offset, name in enumerate(_GREEK_NAMES.split())}
# The other capitals look like Latin letters, and `Nu` is the Nusselt number.
_GREEK = _LOWER_GREEK | {
    name.capitalize(): letter.upper() for name, letter in _LOWER_GREEK.items() if letter in "γδθλξπσφψω"
}
_PRIMES = str.maketrans({"′": "'", "’": "'", "ʹ": "'", "ʼ": "'", "″": "''", "‴": "'''", "−": "-", "∆": "Δ"})
_SUBSCRIPT_DIGITS = re.compile("_?([₀-₉]+)")
_LATIN_WORD = re.compile(r"(?<![^\W\d_])[A-Za-z]{2,}(?![^\W\d_])")

_LETTER = r"(?:[^\W\d_⁰¹²³⁴-⁹₀-₉]|∆)"
_TAIL = rf"(?:{_LETTER}|[0-9₀-₉∞]|\{{[^{{}}\s]+\}})"
_BARE = rf"{_LETTER}{_TAIL}*['′’″‴]*(?:_(?:[-−](?=[0-9]))?{_TAIL}+)*"
SEGMENT = rf"(?:{_BARE}|\[{_BARE}\])"
NAME = re.compile(rf"{SEGMENT}(?:\.{SEGMENT})*")


@lru_cache(maxsize=20_000)
def canonical(name: str) -> str:
    """`eta_г`, `η_г` and the mathematical italics that Word pastes are one name."""
    name = _SUBSCRIPT_DIGITS.sub(r"_\1", name.translate(_PRIMES))
    name = unicodedata.normalize("NFKC", name)
    return _LATIN_WORD.sub(lambda word: _GREEK.get(word.group(), word.group()), name)


class Symbol(Struct, frozen=True):
    base: str
    index: str = ""
    primes: int = 0
    bracketed: bool = False

    @classmethod
    def of(cls, name: str) -> "Symbol":
        bracketed = name.startswith("[") and name.endswith("]")
        stem, _, index = (name[1:-1] if bracketed else name).partition("_")
        base = stem.rstrip("'")
        primes = len(stem) - len(base)
        if not index and (numbered := re.fullmatch(r"(\D+)(\d+)", base)):
            base, index = numbered.groups()
        return cls(base, index.replace("_", "."), primes, bracketed)

    def with_index(self, extra: str) -> "Symbol":
        """With the index of a `use` added; a dot keeps two numbers or two words apart."""
        apart = bool(self.index and extra) and self.index[-1].isdigit() == extra[0].isdigit()
        return Symbol(self.base, self.index + "." * apart + extra, self.primes, self.bracketed)

    def __str__(self) -> str:
        text = self.base + "'" * self.primes + (f"_{self.index}" if self.index else "")
        return f"[{text}]" if self.bracketed else text


@lru_cache(maxsize=4096)
def letter_runs(text: str) -> tuple[tuple[str, bool], ...]:
    """A base or an index as runs of text, each with whether it is italic.

    Latin and small Greek letters are variables and slant; digits, Cyrillic, Greek capitals, Roman numerals
    and words such as `max` stay upright.
    """
    runs = re.findall(r"max|min|lim|[IVX]{2,}|[A-Z]?(?:(?!max|min)[a-z]){3,}|[A-Za-zα-ω]|[^A-Za-zα-ω]+", text)
    return tuple((run.replace("-", "−"), bool(re.fullmatch("[A-Za-zα-ω]", run))) for run in runs)
