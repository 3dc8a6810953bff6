"""Texts for the user, in English and Ukrainian.

The key `area.name` is the table `[name]` of `area.toml` in this folder. A table has `en` and `uk`, and
may have `hint.en` and `hint.uk`. Placeholders are those of `str.format`.
"""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

LANGUAGES = ("en", "uk")


@runtime_checkable
class Translatable(Protocol):
    """A message parameter whose spelling depends on the language, such as a unit."""

    def in_language(self, language: str) -> str: ...


@cache
def catalogue(area: str) -> dict[str, Any]:
    return tomllib.loads((Path(__file__).parent / f"{area}.toml").read_text(encoding="utf-8"))


class Message:
    """A text and its parameters; the language is chosen when it is shown."""

    def __init__(self, key: str, /, **parameters: object) -> None:
        self.key = key
        self.parameters = parameters

    def in_language(self, language: str) -> str:
        return self._fill(self._entry()[language], language)

    def hint(self, language: str) -> str | None:
        hints = self._entry().get("hint")
        return self._fill(hints[language], language) if hints else None

    def _entry(self) -> Any:
        area, name = self.key.split(".", 1)
        return catalogue(area)[name]

    def _fill(self, pattern: str, language: str) -> str:
        return pattern.format_map({name: _spell(value, language) for name, value in self.parameters.items()})

    def __str__(self) -> str:
        return self.in_language("en")

    def __repr__(self) -> str:
        return f"Message({self.key!r}, {self.parameters!r})"


def _spell(value: object, language: str) -> object:
    if isinstance(value, Translatable):
        return value.in_language(language)
    if isinstance(value, list | tuple):
        return "; ".join(str(_spell(item, language)) for item in value)
    return value
