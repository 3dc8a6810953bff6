"""The parts of a DOCX file, held in python-docx's package model and saved reproducibly."""

import io
import zipfile
from collections.abc import Callable
from itertools import count
from typing import Literal, TypeAlias

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from msgspec import Struct, field

from notegen.writers.docx.ooxml import definitions
from notegen.writers.docx.ooxml.markup import DECLARATION, Xml, escape, fill_blanks, root, wrap

Kind: TypeAlias = Literal["styles", "numbering", "settings", "fontTable", "footnotes", "header", "footer"]

_ROOTS = {"header": "w:hdr", "footer": "w:ftr", "fontTable": "w:fonts"}
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"
_RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}"
_EPOCH = (1980, 1, 1, 0, 0, 0)
_LONGEST_PROPERTY = 255


class Story:
    """A part that holds text, with the things which that text refers to."""

    def __init__(self, part: Part, tag: str) -> None:
        self.part = part
        self.tag = tag
        self.content: Xml = ""
        self._relationships: dict[tuple[str, Part | str], str] = {}

    def relate(self, kind: str, target: Part | str) -> str:
        """The id of a relationship to a part, or to an outside address."""
        # python-docx would search all relationships for each new one.
        if (kind, target) not in self._relationships:
            identifier = self._relationships[kind, target] = f"rId{len(self._relationships) + 1}"
            self.part.load_rel(kind, target, identifier, is_external=isinstance(target, str))
        return self._relationships[kind, target]

    def link(self, address: str) -> str:
        return self.relate(RELATIONSHIP_TYPE.HYPERLINK, address)


class Imports(Struct):
    """What own pages bring into the parts that the whole document shares."""

    styles: list[Xml] = field(default_factory=list)
    list_definitions: list[Xml] = field(default_factory=list)
    list_instances: list[Xml] = field(default_factory=list)
    bookmarks: set[str] = field(default_factory=set)
    extensions: dict[str, str] = field(default_factory=dict)
    tab_stop: int = 0


class Package:
    def __init__(self, title: str, author: str, locale: str) -> None:
        self._package = OpcPackage()
        self._stories: dict[Part, Story] = {}
        self._images: dict[bytes, Part] = {}
        self._numbers = count(1)
        self._notes: list[Xml] = []
        self._has_theme = False
        self.imports = Imports()
        self.body = self._story("document", "w:document", CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self.footnotes = self.add("footnotes")
        self._package.relate_to(self.body.part, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        properties = _core_properties(title, author, locale).encode()
        core = Part(PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES, properties)
        self._package.relate_to(core, RELATIONSHIP_TYPE.CORE_PROPERTIES)

    def next_number(self) -> int:
        """For a bookmark, a drawing or the name of a part: no two calls give the same."""
        return next(self._numbers)

    def _story(self, name: str, tag: str, content_type: str) -> Story:
        part = Part(PackURI(f"/word/{name}.xml"), content_type)
        self._stories[part] = Story(part, tag)
        return self._stories[part]

    def add(self, kind: Kind) -> Story:
        name = f"{kind}{self.next_number()}" if kind in ("header", "footer") else kind
        story = self._story(name, _ROOTS.get(kind, f"w:{kind}"), _CONTENT_TYPE.format(kind))
        self._relationship(kind, story)
        return story

    def _relationship(self, kind: Kind, story: Story) -> str:
        return self.body.relate(_RELATIONSHIP.format(kind), story.part)

    def write(self, kind: Kind, content: Xml, story: Story | None = None) -> str:
        """Fill a part, new unless `story` is given, and return the body's relationship to it."""
        story = story or self.add(kind)
        story.content = content
        return self._relationship(kind, story)

    def add_footnote(self, paragraphs: Xml) -> int:
        self._notes.append(definitions.footnote(len(self._notes) + 1, paragraphs))
        return len(self._notes)

    def write_body(self, content: Xml) -> None:
        """Once all its footnotes are added."""
        self.body.content = wrap("w:body", content)
        self.footnotes.content = definitions.footnote_separators() + "".join(self._notes)

    def image(self, data: bytes, kind: str, story: Story | None = None) -> str:
        """The relationship of `story`, or of the body, to a picture of the type `image/<kind>`."""
        if data not in self._images:
            name = PackURI(f"/word/media/image{len(self._images) + 1}.{kind.removeprefix('x-')}")
            self._images[data] = Part(name, f"image/{kind}", data)
        return (story or self.body).relate(RELATIONSHIP_TYPE.IMAGE, self._images[data])

    def offer_theme(self, theme: Xml) -> None:
        """A document has one theme: the first that is offered."""
        if not self._has_theme:
            part = Part(
                PackURI("/word/theme/theme1.xml"), CONTENT_TYPE.OFC_THEME, (DECLARATION + theme).encode()
            )
            self.body.relate(RELATIONSHIP_TYPE.THEME, part)
            self._has_theme = True

    def _blob(self, part: Part, look_up: Callable[[str], int]) -> bytes:
        if story := self._stories.get(part):
            return root(story.tag, fill_blanks(story.content, look_up), self.imports.extensions).encode()
        return part.blob

    def save(self, look_up: Callable[[str], int]) -> bytes:
        """The file, with each blank filled by `look_up`. python-docx's own `save` would date every entry."""
        parts = list(self._package.iter_parts())
        entries = {"[Content_Types].xml": _content_types(parts), "_rels/.rels": self._package.rels.xml}
        for part in parts:
            entries[part.partname.membername] = self._blob(part, look_up)
            if part.rels:
                entries[part.partname.rels_uri.membername] = part.rels.xml
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, content in entries.items():
                entry = zipfile.ZipInfo(name, _EPOCH)
                entry.create_system = 0
                packed = name.endswith((".png", ".jpeg"))
                archive.writestr(entry, content, zipfile.ZIP_STORED if packed else zipfile.ZIP_DEFLATED, 3)
        return buffer.getvalue()


def _core_properties(title: str, author: str, locale: str) -> Xml:
    """Not python-docx's: once docxtpl has loaded docxcompose, they get a wrong `cp` namespace."""
    texts = {"title": title, "creator": author, "language": locale}
    content = "".join(wrap(f"dc:{name}", escape(text[:_LONGEST_PROPERTY])) for name, text in texts.items())
    return (
        f'{DECLARATION}<cp:coreProperties xmlns:dc="http://purl.org/dc/elements/1.1/"'
        ' xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties">'
        f"{content}</cp:coreProperties>"
    )


def _content_types(parts: list[Part]) -> Xml:
    overrides = "".join(
        f'<Override PartName="{escape(part.partname)}" ContentType="{escape(part.content_type)}"/>'
        for part in parts
    )
    return (
        f'{DECLARATION}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{CONTENT_TYPE.OPC_RELATIONSHIPS}"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )
