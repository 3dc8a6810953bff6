"""Reads a project: its note.yaml and its chapters."""

import os
from collections.abc import Mapping
from pathlib import Path

from msgspec import Struct

from notegen.diagnostics import NoteError, Report, Source, Span, error, located
from notegen.messages import Message
from notegen.project.files import ProjectFiles
from notegen.project.markdown import read_chapter
from notegen.project.model import Chapter, Field, GivenInput, Override
from notegen.project.note import FORMAT, HOMES, InputEntry, Note
from notegen.project.schema import validate
from notegen.project.yaml_reader import YamlMap, YamlNode, read_yaml

NOTE_FILE = "note.yaml"
_CHAPTER_FOLDER = "chapters"
_AUTHOR_ELSEWHERE = ("title_page.student", "title_page.english.student", "assignment.student_dative")
"""These name the project's own author, and go when a variant has another."""


class Project(Struct, frozen=True):
    name: str
    """The name of its folder."""
    files: ProjectFiles
    note: Note
    chapters: tuple[Chapter, ...]
    inputs: tuple[GivenInput, ...]
    cases: Mapping[str, tuple[Override, ...]]


def load_project(path: Path, report: Report, fields: Mapping[str, Field] | None = None) -> Project:
    """`path` is the project's folder or its note.yaml. `fields` replace keys of it, such as `people.author`.

    Faults go to the report. `NoteError` is raised, with all of them, when note.yaml is unusable or a chapter
    cannot be read: whatever came after would only be consequences.
    """
    try:
        files, note_file = _open(path)
        with located(None):
            source = files.read_source(note_file)
        note = _read_note(source, fields or {}, report)
        sources = _chapter_sources(note, files)
    except NoteError as failure:
        report.add(failure.diagnostics)
        raise NoteError(*report.diagnostics) from None
    return Project(
        name=Path(os.path.abspath(files.shown_as)).name,  # noqa: PTH100 (a link keeps its own name)
        files=files,
        note=note,
        chapters=tuple(read_chapter(source, report) for source in sources),
        inputs=tuple(_given(name, entry, report) for name, entry in note.inputs.items()),
        cases={
            case.text: tuple(Override(name, _filled(name, value, report)) for name, value in values.items())
            for case, values in note.cases.items()
        },
    )


def _open(path: Path) -> tuple[ProjectFiles, str]:
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on an overlong name)
        files = ProjectFiles(path)
        with located(None):
            if files.exists(NOTE_FILE):
                return files, NOTE_FILE
            # Notepad adds `.txt` to a name, and Explorer hides it.
            misnamed = [name for name in (f"{NOTE_FILE}.txt", "note.yml", "note.txt") if files.exists(name)]
        hints = [Message("project.rename-note", name=name) for name in misnamed[:1]]
        raise error(Message("project.no-note", folder=path.as_posix()), None, *hints)
    if not os.path.lexists(path):
        raise error(Message("project.no-project", name=path.as_posix()), None)
    if path.suffix.casefold() not in (".yaml", ".yml"):
        raise error(Message("project.not-a-project", name=path.as_posix()), None)
    return ProjectFiles(path.parent), path.name


def _read_note(source: Source, fields: Mapping[str, Field], report: Report) -> Note:
    root = read_yaml(Span(source, 0, len(source.text)), report)
    _refuse_newer_format(root)
    for path in _AUTHOR_ELSEWHERE if "people.author" in fields else ():
        root = _without(root, path.split("."))
    for path, value in fields.items():
        root = _with_field(root, path.split("."), value)
    # A misplaced key hides no other fault.
    for key, _ in root.entries if isinstance(root, YamlMap) else ():
        if home := HOMES.get(key.text):
            report.error(Message("project.unknown-key", name=key.text), key.span, _moved(home))
            root = _without(root, [key.text])
    note = validate(root, Note)
    _filled(Field("title", note.title.span), note.title, report)
    return note


def _with_field(node: YamlNode | None, keys: list[str], value: Field) -> YamlNode:
    if not keys:
        return value
    owner = node if isinstance(node, YamlMap) else YamlMap((), value.span)
    others = tuple(entry for entry in owner.entries if entry[0].text != keys[0])
    changed = (Field(keys[0], value.span), _with_field(owner.get(keys[0]), keys[1:], value))
    return YamlMap((*others, changed), owner.span)


def _without(node: YamlNode, keys: list[str]) -> YamlNode:
    if not isinstance(node, YamlMap):
        return node
    entries = (
        (key, _without(value, keys[1:]) if key.text == keys[0] else value)
        for key, value in node.entries
        if [key.text] != keys
    )
    return YamlMap(tuple(entries), node.span)


def _moved(home: str) -> Message:
    section, _, name = home.partition(".")
    return Message("project.key-belongs", section=section, name=name)


def _refuse_newer_format(root: YamlNode) -> None:
    """Before the other keys are looked at: a newer format may well have unknown ones."""
    given = root.get("format") if isinstance(root, YamlMap) else None
    if isinstance(given, Field) and given.text.isdecimal() and float(given.text) > FORMAT:
        raise error(Message("project.newer-format", given=given.text, known=FORMAT), given.span)


def _filled(name: Field, value: Field, report: Report) -> Field:
    if not value.text.strip():
        report.error(Message("project.no-value", name=name.text), name.span)
    return value


def _given(name: Field, entry: Field | InputEntry, report: Report) -> GivenInput:
    if isinstance(entry, Field):
        return GivenInput(name, _filled(name, entry, report))
    return GivenInput(name, _filled(name, entry.value, report), entry.about, entry.symbol)


def _chapter_sources(note: Note, files: ProjectFiles) -> list[Source]:
    faults = Report()
    sources: dict[str, Source] = {}
    if note.chapters is None:
        with located(None):
            paths = _default_chapters(files)
        for path in paths:
            with faults.collecting():
                sources[path] = files.read_markdown(path)
    for entry in note.chapters or ():
        with faults.collecting(entry.span):
            path = files.locate(entry.text)
            if path in sources:
                raise error(Message("project.repeated-chapter", name=entry.text), entry.span)
            sources[path] = files.read_markdown(path)
    faults.raise_errors()
    return list(sources.values())


def _default_chapters(files: ProjectFiles) -> list[str]:
    return files.names(_CHAPTER_FOLDER, ".md") or [
        name for name in files.names("", ".md") if not name.casefold().startswith("readme")
    ]
