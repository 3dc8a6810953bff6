"""Finds a layout, lays it over those it extends and under the note's `style`, and resolves it."""

import posixpath
from functools import reduce

from notegen.diagnostics import NoteError, Problem, Report, error, located
from notegen.document.layout.folders import Folder, overlaid
from notegen.document.layout.languages import load_language, reworded
from notegen.document.layout.model import Language, Layout
from notegen.document.layout.settings import Settings
from notegen.document.layout.styles import StyleSheet, number_pattern
from notegen.messages import Message
from notegen.project.files import ProjectFiles
from notegen.project.loader import Project
from notegen.project.model import Field
from notegen.project.schema import validate
from notegen.project.yaml_reader import YamlMap, YamlNode, is_blank
from notegen.spelling import suggest

SHIPPED_LAYOUTS = ("eskd", "dstu3008", "dissertation")
BASE = "base"
LAYOUT_FILE = "layout.yaml"

_DEFAULT = "eskd"
_OWN_FOLDER = "templates"


def shipped_layout(name: str = _DEFAULT, language: str = "uk") -> Layout:
    report = Report()
    with located(None):
        chain = _chain(_find(name, None, []), None, report)
        layout = _resolve(chain, None, load_language(language, list(chain), None, report), report)
    report.raise_errors()
    return layout


def load_layout(project: Project, report: Report) -> Layout:
    """Faults go to the report; `NoteError` is raised when they leave no layout to go on with."""
    note, files = project.note, project.files
    try:
        with located(note.layout.span if note.layout else None):
            chain = _chain(_find(note.layout.text if note.layout else _DEFAULT, files, []), files, report)
        with located(note.language.span if note.language else None):
            language = load_language(note.language_code, list(chain), files, report)
        return _resolve(chain, note.style, language, report)
    except NoteError as failure:
        report.add(failure.diagnostics)
        raise NoteError(*report.diagnostics) from None


def _find(name: str, files: ProjectFiles | None, taken: list[Folder]) -> Folder:
    """The project's folder wins, so that an ejected `eskd` is used, and can extend the shipped one."""
    path = posixpath.normpath(name.replace("\\", "/"))
    own = [Folder(place, files) for place in (path, posixpath.join(_OWN_FOLDER, path))] if files else []
    shipped = [Folder(name)] if name in (*SHIPPED_LAYOUTS, BASE) else []
    found = [folder for folder in own + shipped if folder.has(LAYOUT_FILE)]
    if fresh := [folder for folder in found if folder not in taken]:
        return fresh[0]
    if found:
        raise Problem(Message("layout.extends-circle", name=name))
    raise Problem(Message("layout.unknown-layout", name=name), *suggest(name, _known(files)))


def _known(files: ProjectFiles | None) -> list[str]:
    patterns = (f"*/{LAYOUT_FILE}", f"{_OWN_FOLDER}/*/{LAYOUT_FILE}")
    own = [path.parent.name for pattern in patterns for path in files.root.glob(pattern)] if files else []
    return [*SHIPPED_LAYOUTS, *own]


def _chain(folder: Folder, files: ProjectFiles | None, report: Report) -> dict[Folder, YamlNode]:
    """The layout's folder and those it extends, each with its keys other than `extends`."""
    chain: dict[Folder, YamlNode] = {}
    while True:
        node = folder.yaml(LAYOUT_FILE, report)
        if not isinstance(node, YamlMap):
            raise error(Message("project.expected-map"), node.span)
        chain[folder] = YamlMap(tuple(pair for pair in node.entries if pair[0].text != "extends"), node.span)
        if folder == Folder(BASE):
            return chain
        parent = node.get("extends")
        if parent is None or is_blank(parent):
            if folder.path != posixpath.join(_OWN_FOLDER, BASE):
                raise error(Message("layout.no-extends"), node.span.part(0, 1))
            parent = Field(BASE, node.span)
        if not isinstance(parent, Field):
            raise error(Message("project.expected-text"), parent.span)
        with located(parent.span):
            folder = _find(parent.text, files, list(chain))


def _resolve(
    chain: dict[Folder, YamlNode], style: YamlNode | None, language: Language, report: Report
) -> Layout:
    settings = validate(overlaid(reduce(overlaid, reversed(chain.values())), style), Settings)
    language = reworded(language, settings.words, report)
    sheet, between = StyleSheet(settings), settings.between_headings
    return Layout(
        name=posixpath.basename(next(iter(chain)).path),
        language=language,
        font=settings.font,
        styles=sheet.styles(_style_names(chain[Folder(BASE)]), language.words["where"], report),
        patterns={kind: number_pattern(kind, field, language.words) for kind, field in settings.patterns},
        numbering=settings.numbering,
        numbered_formulas=settings.numbered_formulas,
        join_substitution=settings.join_substitution,
        number_lone_subclause=settings.number_lone_subclause,
        appendix_status=settings.appendix_status,
        notes=settings.notes,
        contents_depth=settings.contents_depth,
        table_row_height=sheet.length(settings.table_row_height, 0, 30),
        table_after=sheet.length(settings.table_after, 0, 50),
        between_headings=None if between.text == "auto" else sheet.length(between, 0, 50),
        settings=settings,
        folders=tuple(chain),
    )


def _style_names(base: YamlNode) -> list[str]:
    styles = base.get("styles") if isinstance(base, YamlMap) else None
    return [name.text for name, _ in styles.entries] if isinstance(styles, YamlMap) else []
