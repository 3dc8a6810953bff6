"""Where a note's sources come from."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import pydantic

from notegen import resources
from notegen.diagnostics import Report
from notegen.document.bibliography.entry import Entry
from notegen.messages import Message
from notegen.project.files import ProjectFiles
from notegen.project.model import Field
from notegen.project.schema import Schema, validate

if TYPE_CHECKING:
    from notegen.project.loader import Project

_BIB_FILE = "sources.bib"


class Settings(Schema):
    """The key `bibliography` of note.yaml."""

    file: tuple[Field, ...] | None = None
    per_chapter: bool = False
    entries: Mapping[Field, Field] = pydantic.Field(default_factory=dict)


def read_settings(project: Project, report: Report) -> Settings:
    if (node := project.note.bibliography) is not None:
        with report.collecting():
            return Settings(file=(node,)) if isinstance(node, Field) else validate(node, Settings)
    return Settings()


def project_sources(project: Project, report: Report) -> Mapping[str, Entry]:
    """The author's own sources, by key. Those that methods bring are not among them."""
    settings, files = read_settings(project, report), project.files
    found = list(_read_if_present(files, _BIB_FILE, report).values()) if settings.file is None else []
    for name in settings.file or ():
        with report.collecting(name.span):
            found.extend(_read(files, files.locate(name.text), report).values())
    for key, text in settings.entries.items():
        if not text.text.strip():
            report.error(Message("project.no-value", name=key.text), key.span)
        found.append(Entry(key.text, key.span, "typed", {"text": text.text.strip() or key.text}))
    entries: dict[str, Entry] = {}
    for entry in found:
        if (first := entries.setdefault(entry.key, entry)).fields != entry.fields:
            report.error(
                Message("bibliography.repeated-key", key=entry.key, place=str(first.span)), entry.span
            )
    return entries


def method_sources(project: Project, report: Report) -> Mapping[str, Entry]:
    """The sources of the library's methods and of the project's own, which win."""
    library = _read_if_present(ProjectFiles(resources.METHODS), _BIB_FILE, report)
    return library | _read_if_present(project.files, f"methods/{_BIB_FILE}", report)


def _read_if_present(files: ProjectFiles, path: str, report: Report) -> dict[str, Entry]:
    with report.collecting():
        if files.exists(path):
            return _read(files, path, report)
    return {}


def _read(files: ProjectFiles, path: str, report: Report) -> dict[str, Entry]:
    from notegen.document.bibliography.bib_entries import read_entries

    return read_entries(files.read_source(path), report)
