"""Small tools for the element trees of a DOCX that someone else wrote."""

from typing import TypeAlias, cast

from lxml import etree

from notegen.writers.docx.ooxml.markup import NAMESPACES, Xml

Element: TypeAlias = etree._Element


def name(prefixed: str) -> str:
    prefix, local = prefixed.split(":")
    return f"{{{NAMESPACES[prefix]}}}{local}"


VALUE = name("w:val")


def parse(markup: bytes) -> Element:
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    element = etree.fromstring(markup, parser)
    if element.getroottree().docinfo.internalDTD is not None:
        raise ValueError("a part of a DOCX has no document type")
    return element


def select(element: Element, path: str) -> list[Element]:
    return cast(list[Element], element.xpath(path, namespaces=NAMESPACES))


def setting(element: Element, path: str, attribute: str = "w:val") -> str | None:
    found = select(element, path)
    return found[0].get(name(attribute)) if found else None


def remove(element: Element, path: str) -> None:
    for found in select(element, path):
        if (parent := found.getparent()) is not None:
            parent.remove(found)


def first_child(parent: Element, tag: str) -> Element:
    """The child of that tag, made and put first if there is none."""
    child = parent.find(name(tag))
    if child is None:
        child = parent.makeelement(name(tag))
        parent.insert(0, child)
    return child


def markup_of(element: Element) -> Xml:
    return etree.tostring(element, encoding="unicode", with_tail=False)
