"""Authors' names: in BibTeX's forms, and in those that Ukrainians and Google Scholar write."""

import re

from bibtexparser.middlewares.names import parse_single_name_into_parts, split_multiple_persons_names

from notegen.document.bibliography.entry import Name, People
from notegen.document.bibliography.latex_text import plain_text

_OTHERS = re.compile(r"(?:^|[ ,])(?:others|et al\.?|та ін\.?|та інші|и др\.?)$")
_INITIALS = re.compile(r"(?:[^\W\d_]{1,2}\.-?)+[^\W\d_]?|[^\W\d_]")
_PATRONYMIC = re.compile(r".+(?:ович|евич|йович|ліч|івна|ївна|овна|евна)")
_SCHOLAR_INITIAL = str.maketrans("Ì", "І")


def read_people(latex: str) -> People:
    text, others = _OTHERS.subn("", re.sub(r"\s+|(?<!\\)~", " ", latex).strip())
    typed = split_multiple_persons_names(text.removesuffix(" and"))
    names = [_name(name) for group in typed for name in _listed(group)]
    return People(tuple(name for name in names if name.family), bool(others))


def _listed(text: str) -> list[str]:
    """«Прізвище І. Б., Прізвище І. Б.» is two people, though it has no `and`."""
    parts = [part.strip() for part in re.split("[,;]", text) if part.strip()]
    return parts if not text.startswith("{") and all(map(_is_whole_name, parts)) else [text]


def _is_whole_name(text: str) -> bool:
    return {_is_initials(word) for word in text.split()} == {True, False}


def _is_initials(word: str) -> bool:
    return word[:1].isupper() and bool(_INITIALS.fullmatch(word))


def _name(latex: str) -> Name:
    parts = parse_single_name_into_parts(latex, strict=False)
    if latex.startswith("{") and not re.match(r"\{\\\W", latex) and parts.last == [latex]:
        return Name(plain_text(latex), corporate=True)
    words = plain_text(latex).split()
    if "," not in latex and len(words) > 1 and not _is_initials(words[0]):
        count = next((index for index, word in enumerate(words) if _is_initials(word)), 0)
        if count and all(map(_is_initials, words[count:])):
            return _person(" ".join(words[:count]), " ".join(words[count:]))
        if len(words) == 3 and _PATRONYMIC.fullmatch(words[2]) and not _PATRONYMIC.fullmatch(words[1]):
            return _person(words[0], " ".join(words[1:]))
    family, given = plain_text(" ".join(parts.von + parts.last + parts.jr)), plain_text(" ".join(parts.first))
    if not given and (joined := re.fullmatch(r"((?:\w{1,2}\.)+)(\w{2,}.*)", family)):
        return _person(joined[2], joined[1])
    return _person(family, given)


def _person(family: str, given: str) -> Name:
    if re.match("[А-ЯЄІЇҐ]", family):
        given = given.translate(_SCHOLAR_INITIAL)
    initials: list[str] = []
    for word in re.split(r"\s+|(?<=\.)(?!-)", given):
        if word.isalpha() and word.isupper() and len(word) <= 3:
            # Google Scholar runs initials together: «Smith, JA».
            initials.extend(f"{letter}." for letter in word)
        elif letters := [_initial(part) for part in word.split("-") if part[:1].isalpha()]:
            initials.append("-".join(letters))
    return Name(family, tuple(initials))


def _initial(name: str) -> str:
    return name if name.endswith(".") and len(name) <= 3 else f"{name[0]}."
