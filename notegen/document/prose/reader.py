"""The entry to this package."""

from collections.abc import Mapping

from markdown_it.tree import SyntaxTreeNode

from notegen.diagnostics import Report, Source
from notegen.document import tree as t
from notegen.document.context import Surroundings
from notegen.document.layout.model import Layout
from notegen.document.prose.flow import Flow
from notegen.document.prose.reading import Reading
from notegen.document.volume import Volume
from notegen.project.files import ProjectFiles
from notegen.project.markdown import read_prose
from notegen.project.model import Field, Prose


class ProseReader:
    """Errors go to the report, and reading goes on."""

    def __init__(self, layout: Layout, files: ProjectFiles, report: Report) -> None:
        self._layout = layout
        self._files = files
        self._report = report
        self.volume = Volume()
        # A `> text` line or a caption in a calc block may use the footnotes of its file.
        self._footnotes: dict[Source, Mapping[str, SyntaxTreeNode]] = {}

    def blocks(self, prose: Prose, around: Surroundings) -> list[t.Block]:
        if prose.footnotes:
            self._footnotes[prose.source] = {**self._footnotes.get(prose.source, {}), **prose.footnotes}
        return Flow(self._reading(prose.source, around)).blocks(prose.nodes)

    def inlines(self, text: Field, around: Surroundings) -> list[t.Inline]:
        return self._reading(text.span.source, around).field(text)

    def text_blocks(self, text: Field, around: Surroundings) -> list[t.Block]:
        return self.blocks(read_prose([text]), around)

    def _reading(self, source: Source, around: Surroundings) -> Reading:
        footnotes = self._footnotes.get(source, {})
        return Reading(self._layout, self._files, self._report, around, footnotes, self.volume)
