"""Moves the content of an own page into the note's package, with all that it refers to.

docxcompose is not used: it drops the page's headers, lets the note's styles win, and makes up random ids.
"""

from collections.abc import Callable
from typing import NamedTuple

from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.part import Part
from lxml import etree

from notegen.diagnostics import Problem
from notegen.messages import Message
from notegen.writers.docx.ooxml.elements import (
    VALUE,
    Element,
    first_child,
    markup_of,
    name,
    parse,
    remove,
    select,
    setting,
)
from notegen.writers.docx.ooxml.foreign_styles import ForeignStyles
from notegen.writers.docx.ooxml.inspection import check_text
from notegen.writers.docx.ooxml.markup import NAMESPACES, Xml, root
from notegen.writers.docx.ooxml.package import Kind, Package, Story

_MARKS_OF_EDITING = (
    ".//w:commentRangeStart | .//w:commentRangeEnd | .//w:commentReference | .//w:permStart | .//w:permEnd"
    " | .//w:dataBinding | .//w:sdtPr/w:placeholder | .//w:printerSettings"
    # A picture's SVG or retouched original; the picture itself stays.
    " | .//a:blip/a:extLst"
)
# Whatever in a paragraph is more than spaces and breaks; a border, an underline or a leader draws a blank.
_SUBSTANCE = (
    "*[not(self::w:pPr or self::w:r or self::w:proofErr)] | w:r/w:t[normalize-space()]"
    " | w:r/*[not(self::w:rPr or self::w:t or self::w:br or self::w:tab or self::w:lastRenderedPageBreak)]"
    " | w:pPr/w:pBdr | w:pPr/w:tabs/*[@w:leader] | w:pPr/w:sectPr | w:r/w:rPr/w:u"
)
_CELL_MARGIN = "108"
_STAND_IN = "notegen: marks"


class Transplant(NamedTuple):
    content: Xml
    section: Xml
    """The properties of its last section."""
    closed: bool
    """Whether the last paragraph of `content` already carries them."""


def transplant(
    document: Document,
    file_name: str,
    package: Package,
    new_list: Callable[[], int],
    marks: Xml,
    *,
    last: bool,
) -> Transplant:
    """`new_list` reserves the number of a list; `marks` are bookmarks and fields for the first paragraph."""
    try:
        return _ForeignPage(document, file_name, package, new_list).transplant(marks, last=last)
    except (etree.XMLSyntaxError, KeyError, ValueError):
        # A part that is missing or broken, or a number that is none.
        raise Problem(Message("docx.not-docx", name=file_name)) from None


class _ForeignPage:
    def __init__(
        self, document: Document, file_name: str, package: Package, new_list: Callable[[], int]
    ) -> None:
        self._part: Part = document.part
        self._name = file_name
        self._package = package
        self._new_list = new_list
        self._styles = ForeignStyles(self._related(RELATIONSHIP_TYPE.STYLES), f"Own{package.next_number()}")
        self._settings = self._related(RELATIONSHIP_TYPE.SETTINGS)
        self._theme = self._related(RELATIONSHIP_TYPE.THEME)
        self._numbering = self._related(RELATIONSHIP_TYPE.NUMBERING)
        self._lists: dict[str, str] = {"0": "0"}
        self._list_definitions: dict[str | None, str] = {}

    def _related(self, kind: str) -> Element:
        try:
            return parse(self._part.part_related_by(kind).blob)
        except KeyError:
            return parse(root("w:absent", "").encode())

    def transplant(self, marks: Xml, *, last: bool) -> Transplant:
        document = parse(self._part.blob)
        body = first_child(document, "w:body")
        if not select(body, "w:sectPr"):
            raise Problem(Message("docx.not-docx", name=self._name))
        _drop_blank_ending(body)
        self._adopt(document, self._part, self._package.body)
        self._adopt_footnotes(body)
        self._adopt_sections(body)
        self._adopt_styles()
        section = select(body, "w:sectPr")[-1]
        body.remove(section)
        properties = markup_of(section)
        ending = select(
            body, "*[last()][self::w:p][not(w:pPr/w:sectPr or w:pPr/w:framePr or w:pPr/w:pPrChange)]"
        )
        if ending and not last:
            first_child(ending[0], "w:pPr").append(section)
        for opening in select(body, "(.//w:p)[1]"):
            opening.append(etree.Comment(_STAND_IN))
        content = "".join(map(markup_of, body)).replace(f"<!--{_STAND_IN}-->", marks, 1)
        return Transplant(content, properties, bool(ending))

    def _adopt(self, story: Element, source: Part, target: Story) -> None:
        check_text(story, self._name)
        if select(story, ".//w:endnoteReference"):
            raise Problem(Message("docx.unsupported-object", name=self._name))
        remove(story, _MARKS_OF_EDITING)
        self._note_extensions(story)
        self._keep_table_edges(story)
        self._styles.restyle(story)
        self._adopt_formatting(story)
        self._renumber(story)
        for element in select(story, ".//*[@r:*][not(self::w:headerReference or self::w:footerReference)]"):
            for key, identifier in element.items():
                if str(key).startswith(f"{{{NAMESPACES['r']}}}") and identifier:
                    element.set(key, self._relationship(element, str(identifier), source, target))

    def _note_extensions(self, story: Element) -> None:
        for prefix in story.get(name("mc:Ignorable"), "").split():
            if prefix in story.nsmap and prefix not in NAMESPACES:
                self._package.imports.extensions.setdefault(prefix, story.nsmap[prefix])

    def _relationship(self, element: Element, identifier: str, source: Part, target: Story) -> str:
        relationship = source.rels.get(identifier)
        if relationship is None:
            raise Problem(Message("docx.not-docx", name=self._name))
        if relationship.is_external:
            if etree.QName(element).localname not in ("hyperlink", "hlinkClick", "hlinkHover"):
                raise Problem(Message("docx.outside-link", name=self._name, target=relationship.target_ref))
            return target.link(relationship.target_ref)
        part = relationship.target_part
        kind = part.content_type.removeprefix("image/")
        # An SVG can name other files.
        if kind not in ("png", "jpeg", "gif", "bmp", "tiff", "x-emf", "x-wmf") or b"<svg" in part.blob:
            raise Problem(Message("docx.unsupported-object", name=self._name))
        return self._package.image(part.blob, kind, target)

    def _renumber(self, story: Element) -> None:
        """Ids and bookmark names must be unique in the joined file."""
        for element in select(story, ".//*[@*[local-name() = 'paraId' or local-name() = 'textId']]"):
            for key in [key for key in element.attrib if str(key).endswith(("}paraId", "}textId"))]:
                del element.attrib[key]
        for drawing in select(story, ".//wp:docPr"):
            drawing.set("id", str(self._package.next_number()))
        numbers = {}
        for start in select(story, ".//w:bookmarkStart"):
            number = numbers[start.get(name("w:id"))] = str(self._package.next_number())
            start.set(name("w:id"), number)
            if (title := start.get(name("w:name"), "")) in self._package.imports.bookmarks:
                start.set(name("w:name"), f"_Own{number}")
            self._package.imports.bookmarks.add(title)
        for end in select(story, ".//w:bookmarkEnd"):
            end.set(name("w:id"), numbers.get(end.get(name("w:id"))) or str(self._package.next_number()))

    def _keep_table_edges(self, story: Element) -> None:
        """Before Word 2013 a table's indent was measured to its text, and now it is to its edge."""
        if setting(self._settings, "w:compat/w:compatSetting[@w:name = 'compatibilityMode']") == "15":
            return
        for table in select(story, ".//w:tbl[not(ancestor::w:tbl)][w:tblPr[not(w:tblpPr)]]"):
            owners = [table, *reversed(self._styles.chain(self._styles.table_style(table)))]
            margins = (setting(owner, "w:tblPr/w:tblCellMar/w:left", "w:w") for owner in owners)
            margin = next(filter(None, margins), _CELL_MARGIN)
            properties = first_child(table, "w:tblPr")
            indent = int(setting(properties, "w:tblInd", "w:w") or 0) - int(margin)
            remove(properties, "w:tblInd")
            later = select(
                properties, "w:tblBorders | w:shd | w:tblLayout | w:tblCellMar | w:tblLook | w:tblCaption"
            )
            shifted = properties.makeelement(
                name("w:tblInd"), {name("w:w"): str(indent), name("w:type"): "dxa"}
            )
            properties.insert(properties.index(later[0]) if later else len(properties), shifted)

    def _adopt_formatting(self, owner: Element) -> None:
        """Name outright the fonts that came from the page's theme, and carry its lists over."""
        for fonts in select(owner, ".//w:rFonts"):
            for script in ("ascii", "hAnsi"):
                if themed := fonts.get(name(f"w:{script}Theme")):
                    del fonts.attrib[name(f"w:{script}Theme")]
                    group = "major" if themed.startswith("major") else "minor"
                    for face in select(self._theme, f".//a:{group}Font/a:latin"):
                        fonts.set(name(f"w:{script}"), face.get("typeface", ""))
        for reference in select(owner, ".//w:numPr/w:numId"):
            reference.set(VALUE, self._adopt_list(str(int(reference.get(VALUE, "0")))))

    def _adopt_list(self, old: str) -> str:
        for instance in (
            [] if old in self._lists else select(self._numbering, f"w:num[@w:numId = '{old}']")[:1]
        ):
            number = self._lists[old] = str(self._new_list())
            instance = parse(markup_of(instance).encode())
            link = first_child(instance, "w:abstractNumId")
            source = str(int(link.get(VALUE, "0")))
            if source not in self._list_definitions:
                self._list_definitions[source] = number
                for definition in select(self._numbering, f"w:abstractNum[@w:abstractNumId = '{source}']")[
                    :1
                ]:
                    definition = parse(markup_of(definition).encode())
                    definition.set(name("w:abstractNumId"), number)
                    self._package.imports.list_definitions.append(self._detached_list(definition))
            link.set(VALUE, self._list_definitions[source])
            instance.set(name("w:numId"), number)
            self._package.imports.list_instances.append(self._detached_list(instance))
        return self._lists.get(old, "0")

    def _detached_list(self, element: Element) -> Xml:
        remove(
            element, "w:nsid | w:styleLink | w:numStyleLink | .//w:pStyle | .//w:numPr | .//w:lvlPicBulletId"
        )
        self._note_extensions(self._numbering)
        self._adopt_formatting(element)
        return markup_of(element)

    def _adopt_footnotes(self, body: Element) -> None:
        if not (references := select(body, ".//w:footnoteReference")):
            return
        source = self._part.part_related_by(RELATIONSHIP_TYPE.FOOTNOTES)
        notes = parse(source.blob)
        self._adopt(notes, source, self._package.footnotes)
        by_id = {note.get(name("w:id")): note for note in notes}
        for reference in references:
            content = "".join(map(markup_of, by_id[reference.get(name("w:id"))]))
            reference.set(name("w:id"), str(self._package.add_footnote(content)))

    def _adopt_sections(self, body: Element) -> None:
        """Every section names all its headers and footers; it would otherwise inherit the note's frame."""
        inherited: dict[tuple[Kind, str], str] = {}
        margins: tuple[Kind, ...] = ("header", "footer")
        for index, section in enumerate(select(body, ".//w:sectPr[not(parent::w:sectPrChange)]")):
            for kind in margins:
                for page in ("default", "first"):
                    own = setting(section, f"w:{kind}Reference[@w:type = '{page}']", "r:id")
                    if own or (kind, page) not in inherited:
                        inherited[kind, page] = self._adopt_margin(kind, own)
            remove(
                section,
                "w:headerReference | w:footerReference | w:pgNumType" + ("" if index else " | w:type"),
            )
            for (kind, page), identifier in inherited.items():
                attributes = {name("w:type"): page, name("r:id"): identifier}
                section.insert(0, section.makeelement(name(f"w:{kind}Reference"), attributes))

    def _adopt_margin(self, kind: Kind, identifier: str | None) -> str:
        if identifier is None:
            return self._package.write(
                kind, '<w:p><w:pPr><w:spacing w:line="20" w:lineRule="exact"/></w:pPr></w:p>'
            )
        source = self._part.related_parts[identifier]
        content, story = parse(source.blob), self._package.add(kind)
        self._adopt(content, source, story)
        return self._package.write(kind, "".join(map(markup_of, content)), story)

    def _adopt_styles(self) -> None:
        imports = self._package.imports
        self._note_extensions(self._related(RELATIONSHIP_TYPE.STYLES))
        for style in self._styles.copies:
            self._adopt_formatting(style)
            imports.styles.append(markup_of(style))
        # The note itself uses neither default tab stops nor theme colours, so the first page's can stand.
        imports.tab_stop = imports.tab_stop or int(setting(self._settings, "w:defaultTabStop") or 0)
        if select(self._theme, "self::a:theme[not(.//@r:*)]"):
            self._package.offer_theme(markup_of(self._theme))


def _drop_blank_ending(body: Element) -> None:
    """Empty lines and a page break at the end would become a blank sheet before the note."""
    # Word leaves this bookmark wherever the cursor last stood.
    remove(body, ".//w:bookmarkEnd[@w:id = //w:bookmarkStart[@w:name = '_GoBack']/@w:id]")
    remove(body, ".//w:bookmarkStart[@w:name = '_GoBack']")
    for paragraph in reversed(list(body)[:-1]):
        if paragraph.tag != name("w:p"):
            return
        remove(paragraph, "w:r/w:br[@w:type = 'page'][not(following::w:t[normalize-space()])]")
        if select(paragraph, _SUBSTANCE):
            return
        body.remove(paragraph)
