"""Reads one method's file, in the note's language if it has a translation."""

from notegen.calc.library import Method
from notegen.diagnostics import Report
from notegen.methods.translation import translated
from notegen.project.files import ProjectFiles
from notegen.project.markdown import read_chapter
from notegen.project.model import Field
from notegen.project.schema import Schema, validate
from notegen.project.yaml_reader import read_yaml

_LIBRARY_LANGUAGE = "uk"


class _Header(Schema):
    title: Field | None = None
    about: str = ""
    language: str | None = None


def load_method(name: str, own: ProjectFiles, shipped: ProjectFiles, language: str, report: Report) -> Method:
    is_shipped = not own.exists(f"methods/{name}.md")
    source = shipped.read_source(f"{name}.md") if is_shipped else own.read_markdown(f"methods/{name}.md")
    places = [(own, f"methods/{name}.{language}.yaml"), *[(shipped, f"{name}.{language}.yaml")] * is_shipped]
    translation = next((files.read_source(path) for files, path in places if files.exists(path)), None)
    chapter = read_chapter(translated(source, translation, report) if translation else source, report)
    header = validate(read_yaml(chapter.front_matter, report), _Header) if chapter.front_matter else _Header()
    written_in = header.language or (_LIBRARY_LANGUAGE if is_shipped else language)
    foreign = None if translation or written_in == language else written_in
    return Method(name, chapter, header.title, header.about, is_shipped, foreign)
