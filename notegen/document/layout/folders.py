"""Folders of layout files, shipped or the project's own, and how their YAML is laid one over another."""

import posixpath
from collections.abc import Iterable
from functools import cache

from msgspec import Struct

from notegen.cache import remembered
from notegen.diagnostics import Report, Source, Span
from notegen.project.files import ProjectFiles
from notegen.project.yaml_reader import YamlMap, YamlNode, is_blank, read_yaml
from notegen.resources import TEMPLATES


class Folder(Struct, frozen=True):
    path: str
    files: ProjectFiles | None = None
    """None for a shipped folder."""

    def has(self, name: str) -> bool:
        if self.files:
            return self.files.exists(posixpath.join(self.path, name))
        return (TEMPLATES / self.path / name).is_file()

    def source(self, name: str) -> Source:
        path = posixpath.join(self.path, name)
        return self.files.read_source(path) if self.files else _shipped_source(path)

    def yaml(self, name: str, report: Report) -> YamlNode:
        source = self.source(name)
        return _parsed(source, report) if self.files else _shipped_yaml(source)


def holder(folders: Iterable[Folder], name: str) -> Folder:
    """The first folder with this file; every layout ends in the shipped base, which has them all."""
    return next(folder for folder in folders if folder.has(name))


def overlaid(below: YamlNode, above: YamlNode | None) -> YamlNode:
    """Keys merge at every depth; a text or a list replaces what was there."""
    if above is None or is_blank(above):
        return below
    if not isinstance(below, YamlMap) or not isinstance(above, YamlMap):
        return above
    entries = {key.text: (key, value) for key, value in below.entries}
    for key, value in above.entries:
        entries[key.text] = key, overlaid(entries[key.text][1], value) if key.text in entries else value
    return YamlMap(tuple(entries.values()), above.span)


def _parsed(source: Source, report: Report) -> YamlNode:
    return read_yaml(Span(source, 0, len(source.text)), report)


@cache
def _shipped_source(path: str) -> Source:
    return Source(f"notegen/templates/{path}", (TEMPLATES / path).read_text(encoding="utf-8"))


@cache
def _shipped_yaml(source: Source) -> YamlNode:
    def parse() -> YamlNode:
        report = Report()
        node = _parsed(source, report)
        report.raise_errors()
        return node

    return remembered("layout", source.name, parse)
