"""Reads Markdown with stand-ins for computed values, and shows the result as plain text."""

from pathlib import Path

from msgspec.structs import replace

from notegen.diagnostics import Report, Source, error
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.context import Surroundings
from notegen.document.layout.load import shipped_layout
from notegen.document.numbering import number
from notegen.document.prose import ProseReader
from notegen.messages import LANGUAGES, Message
from notegen.project.files import ProjectFiles
from notegen.project.markdown import read_chapter
from notegen.project.model import Prose


def _quote(expression):
    if expression.text == "bad":
        raise error(Message("common.verbatim", text="bad"), expression.span)
    return [t.Text(expression.text)]


def surroundings(scope=(), shift=0):
    """`{{ x }}` prints as `x`; `{{ bad }}` is an error."""
    return Surroundings(_quote, lambda expression: m.Words(_quote(expression)[0].text), scope, shift)


class Note:
    def __init__(self, text="", folder=Path(__file__).parent, layout="eskd", language="uk", **rules):
        self.report = Report()
        self.layout = replace(shipped_layout(layout, language), **rules)
        self.reader = ProseReader(self.layout, ProjectFiles(folder, ""), self.report)
        self.blocks = []
        self.add(text)

    def add(self, text, scope=(), shift=0, name="a.md"):
        for part in read_chapter(Source(name, text), self.report).parts:
            if isinstance(part, Prose):
                self.blocks += self.reader.blocks(part, surroundings(scope, shift))
        return self

    def numbered(self):
        self.targets = number(self.blocks, self.layout, self.report)
        return self

    def of(self, kind):
        return [block for block in self.blocks if isinstance(block, kind)]

    @property
    def texts(self):
        return [shown(block.content) for block in self.of(t.Paragraph)]

    @property
    def faults(self):
        return faults(self.report)


def faults(report):
    """Each as `name line:column`. Also proves that its message can be shown in every language."""
    assert all(found.render(language) for found in report.diagnostics for language in LANGUAGES)
    return [
        f"{found.code.partition('.')[2]} {found.span.line}:{found.span.column}"
        for found in report.diagnostics
    ]


def shown(content):
    """A no-break space is `~`; what is not text is `<kind:…>`."""
    return "".join(map(_shown, content))


def _shown(inline):
    match inline:
        case t.Text() | t.Reference():
            return inline.text.replace("\u00a0", "~")
        case t.Styled():
            return f"<{inline.kind}:{shown(inline.content)}>"
        case t.Link() | t.Footnote():
            return f"<{type(inline).__name__.lower()}:{shown(inline.content)}>"
        case t.Code():
            return f"<code:{inline.text}>"
    return f"<{type(inline).__name__.lower()}>"
