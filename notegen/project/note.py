"""The keys of note.yaml."""

from collections.abc import Mapping

import pydantic

from notegen.project.model import Field
from notegen.project.schema import Schema
from notegen.project.yaml_reader import YamlNode

FORMAT = 1
DEFAULT_LANGUAGE = "uk"
HOMES = {
    **dict.fromkeys(("author", "student"), "people.author"),
    **dict.fromkeys(("university", "institution"), "title_page.institution"),
    **{key: f"title_page.{key}" for key in ("faculty", "department", "group", "supervisor", "city", "year")},
    "checker": "people.checker",
    "keywords": "abstract.keywords",
    "font": "style.font",
}
"""Keys that people put at the top of the file, and where each belongs."""


class InputEntry(Schema):
    """The long form of an entry of `inputs`."""

    value: Field
    about: Field | None = None
    symbol: Field | None = None


class Note(Schema):
    format: int = pydantic.Field(default=FORMAT, ge=1)
    title: Field
    layout: Field | None = None
    language: Field | None = None
    designation: Field | None = None
    digits: int = pydantic.Field(default=4, ge=2, le=10)
    inputs: Mapping[Field, Field | InputEntry] = pydantic.Field(default_factory=dict)
    cases: Mapping[Field, Mapping[Field, Field]] = pydantic.Field(default_factory=dict)
    chapters: tuple[Field, ...] | None = None

    # Each of these is checked by the stage that uses it.
    people: YamlNode | None = None
    organization: YamlNode | None = None
    stamp: YamlNode | None = None
    style: YamlNode | None = None
    title_page: YamlNode | None = None
    assignment: YamlNode | None = None
    abstract: YamlNode | None = None
    annotation: YamlNode | None = None
    abbreviations: YamlNode | None = None
    symbols: YamlNode | None = None
    bibliography: YamlNode | None = None
    check: YamlNode | None = None

    @property
    def language_code(self) -> str:
        return self.language.text if self.language else DEFAULT_LANGUAGE
