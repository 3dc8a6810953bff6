"""XML as text: escaping, namespaces, and blanks for values that are known only at the end."""

import re
from collections.abc import Callable, Mapping
from typing import TypeAlias

Xml: TypeAlias = str

_OFFICE = "http://schemas.openxmlformats.org/"
NAMESPACES = {
    "w": f"{_OFFICE}wordprocessingml/2006/main",
    "m": f"{_OFFICE}officeDocument/2006/math",
    "r": f"{_OFFICE}officeDocument/2006/relationships",
    "wp": f"{_OFFICE}drawingml/2006/wordprocessingDrawing",
    "a": f"{_OFFICE}drawingml/2006/main",
    "pic": f"{_OFFICE}drawingml/2006/picture",
    "mc": f"{_OFFICE}markup-compatibility/2006",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    "v": "urn:schemas-microsoft-com:vml",
}
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'

_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": " ", "\n": " ", "\r": " "}
_SPECIAL = re.compile('[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]')
# `escape` never lets this character through, so no author's text can pass for a blank.
_BLANK = "\x00"


def escape(text: str) -> Xml:
    """Text for an element or an attribute; a character that XML forbids becomes U+FFFD."""
    return _SPECIAL.sub(lambda found: _ESCAPES.get(found[0], "\ufffd"), text)


def value(tag: str, setting: object) -> Xml:
    """`<tag w:val="setting"/>`, or nothing for None."""
    if setting is None:
        return ""
    return f'<{tag} w:val="{escape(str(setting))}"/>'


def switch(tag: str, setting: bool | None) -> Xml:
    if setting is None:
        return ""
    return f"<{tag}/>" if setting else f'<{tag} w:val="0"/>'


def wrap(tag: str, content: Xml) -> Xml:
    """An element round its content, or nothing where there is none."""
    return f"<{tag}>{content}</{tag}>" if content else ""


def root(tag: str, content: Xml, extensions: Mapping[str, str] | None = None) -> Xml:
    """`extensions` are further namespaces, by prefix, that a reader may ignore."""
    declared = {**NAMESPACES, **(extensions or {})}
    names = "".join(f' xmlns:{prefix}="{escape(address)}"' for prefix, address in declared.items())
    ignorable = f' mc:Ignorable="{" ".join(extensions)}"' if extensions else ""
    return f"{DECLARATION}<{tag}{names}{ignorable}>{content}</{tag}>"


def blank(name: str) -> Xml:
    return f"{_BLANK}{name}{_BLANK}"


def fill_blanks(markup: Xml, look_up: Callable[[str], int]) -> Xml:
    pieces = markup.split(_BLANK)
    pieces[1::2] = [str(look_up(name)) for name in pieces[1::2]]
    return "".join(pieces)
