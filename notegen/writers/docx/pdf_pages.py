"""The pages of the bookmarks in a PDF that LibreOffice wrote.

This is no general PDF reader: it relies on LibreOffice leaving its dictionaries uncompressed.
"""

import re
from collections.abc import Iterator

from notegen.diagnostics import Problem
from notegen.document.tree import Pagination
from notegen.messages import Message

_OBJECT = re.compile(rb"^(\d+) 0 obj\s*(<<.*?)(?:stream\r?\n|endobj)", re.MULTILINE | re.DOTALL)
_REFERENCE = re.compile(rb"(\d+) 0 R")
_DESTINATION = re.compile(rb"/([^\s/\[]+)\s*\[\s*(\d+) 0 R")
# LibreOffice writes `_` as #5F, and some versions then write the # again, as #23, or leave it out.
_UNDERSCORE = re.compile(r"(?:#23|#)?5F")


def read_pages(pdf: bytes) -> Pagination:
    """Pages by bookmark name, which must hold no capital F after a 5."""
    objects = dict(_OBJECT.findall(pdf))
    catalogue = next((body for body in objects.values() if re.search(rb"/Type\s*/Catalog", body)), b"")
    sheets = {page: number for number, page in enumerate(_leaves(objects, _entry(catalogue, b"Pages")), 1)}
    if not sheets:
        raise Problem(Message("docx.unreadable-pdf"))
    destinations = _DESTINATION.findall(objects.get(_entry(catalogue, b"Dests"), b""))
    pages = {_UNDERSCORE.sub("_", name.decode("latin-1")): sheets[page] for name, page in destinations}
    return Pagination(len(sheets), pages)


def _entry(dictionary: bytes, key: bytes) -> bytes:
    found = re.search(rb"/%s\s+(\d+) 0 R" % key, dictionary)
    return found[1] if found else b""


def _leaves(objects: dict[bytes, bytes], node: bytes) -> Iterator[bytes]:
    if kids := re.search(rb"/Kids\s*\[(.*?)\]", objects.get(node, b""), re.DOTALL):
        for kid in _REFERENCE.findall(kids[1]):
            yield from _leaves(objects, kid)
    elif node in objects:
        yield node
