"""The lists of abbreviations and of symbols, in the order of the alphabet."""

import unicodedata
from collections.abc import Iterable, Mapping

from notegen.document import tree as t
from notegen.document.front.plain import plain, plain_math
from notegen.document.front.values import Markdown, SymbolEntry, Value
from notegen.project.files import natural_key
from notegen.project.model import Field

_SYMBOL_SCRIPTS = ("LATIN", "GREEK", "CYRILLIC")


def alphabetical(texts: Iterable[str], letters: str) -> list[str]:
    """The language's own alphabet, of which `letters` is a sample, comes first."""
    own = _script(letters)
    return sorted(texts, key=lambda text: (_script(text) != own, _order(text)))


def abbreviation_rows(typed: Mapping[Field, Field], letters: str) -> list[list[Value]]:
    meanings = {term.text: meaning for term, meaning in typed.items()}
    return [[term, Markdown.of(meanings[term])] for term in alphabetical(meanings, letters)]


def symbol_rows(entries: Iterable[SymbolEntry]) -> list[list[Value]]:
    """Latin, Greek, then Cyrillic; a symbol with several meanings has a row for each."""
    distinct: dict[tuple[str, str], SymbolEntry] = {}
    for entry in entries:
        if entry.meaning:
            distinct.setdefault((plain_math(entry.symbol), plain(entry.meaning).casefold()), entry)
    return [
        [[t.InlineMath(entry.symbol)], [*entry.meaning, *([t.Text(", "), *entry.unit] if entry.unit else [])]]
        for _, entry in sorted(distinct.items(), key=lambda pair: _order(pair[0][0]))
    ]


def _order(text: str) -> tuple[int, list[str | int], str]:
    script = _script(text)
    rank = _SYMBOL_SCRIPTS.index(script) if script in _SYMBOL_SCRIPTS else len(_SYMBOL_SCRIPTS)
    # NFKC makes one letter of the two shapes of φ; an apostrophe or a bracket has no place in the alphabet.
    bare = "".join(sign for sign in unicodedata.normalize("NFKC", text) if sign not in "[]'’ʼ′")
    return rank, natural_key(bare.replace("_", " "))[0], text


def _script(text: str) -> str:
    letter = next((sign for sign in unicodedata.normalize("NFKC", text) if sign.isalpha()), " ")
    return unicodedata.name(letter, "").partition(" ")[0]
