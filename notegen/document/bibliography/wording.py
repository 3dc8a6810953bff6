"""The abbreviations of one language, from `templates/bibliography/`."""

import re
from collections.abc import Mapping
from functools import cache

from notegen import resources
from notegen.diagnostics import Report, Span
from notegen.document.bibliography.entry import Entry
from notegen.project.files import ProjectFiles
from notegen.project.schema import Schema, validate
from notegen.project.yaml_reader import read_yaml

NO_BREAK = "\xa0"

_FALLBACK = "en"
_ISO_DAY = re.compile(r"(\d{4})-(0[1-9]|1[0-2])-(\d\d)")


class Wording(Schema):
    words: Mapping[str, str]
    types: Mapping[str, str]
    months: tuple[str, ...]
    ordinals: Mapping[str, str]

    def say(self, word: str, value: str) -> str:
        """The value in its wording; nothing for no value."""
        return self.words[word].replace("~", NO_BREAK).replace("{}", value) if value else ""

    def ordinal(self, digits: str) -> str:
        return digits + (
            self.ordinals.get(digits[-2:]) or self.ordinals.get(digits[-1], self.ordinals["other"])
        )

    def period(self, dates: str) -> str:
        """`2022-03-03/2022-03-04` as «3–4 берез. 2022 р.»; any other text as it is."""
        ends = [_ISO_DAY.fullmatch(end) for end in dates.split("/")]
        days = [
            [str(int(end[3])), self.months[int(end[2]) - 1], self.say("event_year", end[1])]
            for end in ends
            if end
        ]
        if len(days) != len(ends):
            return dates
        first, last = list(days[0]), days[-1]
        while first and first[-1] == last[len(first) - 1]:
            first.pop()
        dash = "" if not first else "–" if len(first) == 1 else " – "
        return NO_BREAK.join(first) + dash + NO_BREAK.join(last)


@cache
def wording(language: str) -> Wording:
    """English for a language that has no file."""
    files = ProjectFiles(resources.TEMPLATES / "bibliography")
    name = f"{language}.yaml"
    source = files.read_source(name if name in files.names("") else f"{_FALLBACK}.yaml")
    return validate(read_yaml(Span(source, 0, len(source.text)), Report()), Wording)


def source_language(entry: Entry) -> str:
    """As the entry says; else by the alphabet of its title."""
    stated = entry.fields.get("language", "").casefold()
    if stated.startswith(("uk", "ua", "укр")):
        return "uk"
    if stated.startswith(("en", "american", "british", "англ")):
        return "en"
    return "uk" if re.search("[А-яЄєІіЇїҐґ]{2}", entry.fields.get("title", "")) else "en"


def dotted_date(date: str) -> str:
    """`2024-11-15` as `15.11.2024`; any other text as it is."""
    day = _ISO_DAY.match(date)
    return f"{day[3]}.{day[2]}.{day[1]}" if day else date
