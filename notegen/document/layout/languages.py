"""A language: one shipped file, a project's own, or the one laid over the other."""

import re
from collections.abc import Mapping, Sequence

import pydantic
from msgspec.structs import replace

from notegen.diagnostics import Problem, Report
from notegen.document.layout.folders import Folder
from notegen.document.layout.model import Language
from notegen.messages import Message
from notegen.project.files import ProjectFiles
from notegen.project.model import Field
from notegen.project.schema import Schema, validate
from notegen.resources import TEMPLATES
from notegen.spelling import suggest

PLACEHOLDER = re.compile(r"\{(\w*)\}")

_SHIPPED = "languages"
_OWN = "templates/languages"
_FALLBACK = "en"


class _LanguageFile(Schema):
    decimal: str = pydantic.Field(default="", pattern=r"^[.,]$")
    letters: str = pydantic.Field(default="", pattern=r"^\w+$")
    functions: Mapping[str, str] = pydantic.Field(default_factory=dict)
    units: Mapping[str, str] = pydantic.Field(default_factory=dict)
    words: Mapping[Field, Field] = pydantic.Field(default_factory=dict)
    layouts: Mapping[str, Mapping[Field, Field]] = pydantic.Field(default_factory=dict)


def load_language(
    code: str, layout_folders: Sequence[Folder], files: ProjectFiles | None, report: Report
) -> Language:
    """With the words of the layout and of those it extends. An unknown code is a `Problem`."""
    shipped = [path.stem for path in (TEMPLATES / _SHIPPED).glob("*.yaml")]
    own = [name.rpartition("/")[2][: -len(".yaml")] for name in files.names(_OWN, ".yaml")] if files else []
    if code not in shipped + own or not re.fullmatch("[a-z]{2,3}", code):
        raise Problem(Message("layout.unknown-language", name=code), *suggest(code, shipped + own))
    names = [folder.path.rpartition("/")[2] for folder in reversed(layout_folders)]
    base = validate(
        Folder(_SHIPPED).yaml(f"{code if code in shipped else _FALLBACK}.yaml", report), _LanguageFile
    )
    words = {key.text: value.text for key, value in base.words.items()}
    language = _with_file(Language(code, base.decimal, base.letters, words), base, names, report)
    if code in own:
        added = validate(Folder(_OWN, files).yaml(f"{code}.yaml", report), _LanguageFile)
        language = _with_file(reworded(language, added.words, report), added, names, report)
    return language


def _with_file(language: Language, file: _LanguageFile, layouts: list[str], report: Report) -> Language:
    for name in layouts:
        language = reworded(language, file.layouts.get(name, {}), report)
    return replace(
        language,
        decimal=file.decimal or language.decimal,
        letters=file.letters.upper() or language.letters,
        functions={**language.functions, **file.functions},
        units={**language.units, **file.units},
    )


def reworded(language: Language, changes: Mapping[Field, Field], report: Report) -> Language:
    """A new wording may use only the `{values}` of the one it replaces."""
    words = dict(language.words)
    for key, value in changes.items():
        if key.text not in words:
            report.error(Message("layout.unknown-word", name=key.text), key.span, *suggest(key.text, words))
            continue
        known = PLACEHOLDER.findall(words[key.text])
        if unknown := [name for name in PLACEHOLDER.findall(value.text) if name not in known]:
            message = Message("layout.unknown-placeholder", name=unknown[0])
            report.error(message, value.span, *suggest(unknown[0], known))
        elif re.search("[{}]", PLACEHOLDER.sub("", value.text)):
            report.error(Message("layout.stray-brace"), value.span)
        else:
            words[key.text] = value.text
    return replace(language, words=words)
