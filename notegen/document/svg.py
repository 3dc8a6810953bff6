"""Makes sure that drawing an SVG image reads no other file and no address."""

import re
from base64 import b64decode
from collections.abc import Iterator
from urllib.parse import unquote_to_bytes

from lxml import etree

from notegen.diagnostics import Problem
from notegen.document.images import refuse_huge_raster
from notegen.messages import Message

_IN_STYLE = re.compile(r"""(?:url\(|@import\s*+(?!url\())\s*+["']?\s*+([^"')]*)""", re.IGNORECASE)
_EXTERNAL_ENTITY = re.compile(rb"""<!ENTITY\s[^>"']*?\b(?:SYSTEM|PUBLIC)\s++["']([^"']*)""")
_DEEPEST_EMBEDDING = 4
_LONGEST_SHOWN = 80


def self_contained(data: bytes, name: str, depth: int = 0) -> bytes:
    """The same drawing in UTF-8, with no document type or processing instruction. Raises `Problem`."""
    if entity := _EXTERNAL_ENTITY.search(data):
        raise _outside(name, entity[1].decode(errors="replace"))
    # An embedded photograph is one attribute, longer than libxml2 allows unless `huge_tree` is set.
    has_entities = b"<!ENTITY" in data or b"\0" in data
    parser = etree.XMLParser(
        resolve_entities="internal",  # type: ignore[arg-type]  # the stubs predate lxml 5
        no_network=True,
        huge_tree=not has_entities,
    )
    try:
        root = etree.fromstring(data.lstrip(), parser)
        for target in _targets(root):
            _check(target.strip(), name, depth)
    except (etree.XMLSyntaxError, ValueError):
        raise Problem(Message("markdown.image-damaged", name=name, format="SVG")) from None
    etree.strip_tags(root, etree.ProcessingInstruction)
    return etree.tostring(root, encoding="utf-8")


def _targets(root: etree._Element) -> Iterator[str]:
    for sibling in root.itersiblings(preceding=True):
        if getattr(sibling, "target", "") == "xml-stylesheet":
            yield sibling.get("href") or ""
    for element in root.iter("{*}*"):
        tag = element.tag.rpartition("}")[2]
        for key, value in element.items():
            # A hyperlink is never followed when drawing; draw.io puts one into every file.
            if str(key).rpartition("}")[2] in ("href", "src") and tag != "a":
                yield str(value)
            else:
                yield from _IN_STYLE.findall(str(value))
        if tag == "style":
            yield from _IN_STYLE.findall("".join(map(str, element.itertext())))


def _check(target: str, name: str, depth: int) -> None:
    if not target or target.startswith("#"):
        return
    if not target.lower().startswith("data:") or depth == _DEEPEST_EMBEDDING:
        raise _outside(name, target)
    header, _, payload = target.partition(",")
    embedded = unquote_to_bytes(payload)
    embedded = b64decode(embedded + b"==") if header.lower().endswith("base64") else embedded
    if "svg" in header.lower() or embedded.lstrip().startswith((b"<", b"\xef\xbb\xbf", b"\x1f\x8b")):
        self_contained(embedded, name, depth + 1)
    else:
        refuse_huge_raster(embedded, name)


def _outside(name: str, target: str) -> Problem:
    return Problem(Message("markdown.image-refers-outside", name=name, target=target[:_LONGEST_SHOWN]))
