"""Hints for a misspelt name: the nearest known one, or one that only looks the same."""

import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

from notegen.messages import Message

_CYRILLIC = "АВСЕНІКМОРТХУасеіорху"
_LATIN = "ABCEHIKMOPTXYaceiopxy"
_TO_LATIN = str.maketrans(_CYRILLIC + "кмпΑΒΕΖΗΙΚΜΝΟΡΤΥΧοκ", _LATIN + "kmnABEZHIKMNOPTYXok")
_MOST_CHOICES = 12
_LONGEST_COMPARED = 200


def skeleton(name: str) -> str:
    """The same text for names that differ only by look-alike letters of other alphabets."""
    return name.translate(_TO_LATIN)


def _alphabet(letter: str) -> Message:
    script = unicodedata.name(letter, "").partition(" ")[0]
    key = {"CYRILLIC": "common.cyrillic", "GREEK": "common.greek"}.get(script, "common.latin")
    return Message(key, letter=letter)


def look_alike(name: str, known: Iterable[str]) -> Message | None:
    """A hint that names the letter by which `name` differs from its known twin, if it has one."""
    for candidate in known:
        if candidate != name and skeleton(candidate) == skeleton(name):
            yours, theirs = next(pair for pair in zip(name, candidate, strict=True) if pair[0] != pair[1])
            return Message(
                "common.look-alike", name=candidate, theirs=_alphabet(theirs), yours=_alphabet(yours)
            )
    return None


def suggest(name: str, known: Iterable[str]) -> tuple[Message, ...]:
    """At most one hint: a look-alike, else the nearest match, else a short list of all there is."""
    names = sorted(set(known))
    if twin := look_alike(name, names):
        return (twin,)
    folded = {skeleton(candidate).casefold(): candidate for candidate in names}
    if close := get_close_matches(skeleton(name[:_LONGEST_COMPARED]).casefold(), folded, n=1, cutoff=0.55):
        return (Message("common.nearest", name=folded[close[0]]),)
    if 0 < len(names) <= _MOST_CHOICES:
        return (Message("common.choices", names=", ".join(names)),)
    return ()
