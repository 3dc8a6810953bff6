"""LaTeX's own spelling: escaped text, lengths, commands and environments."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import TypeAlias
from urllib.parse import quote

from pylatex.utils import escape_latex

from notegen.document.length import Length

Tex: TypeAlias = str

_LINE_WIDTH = 100
_SPACES = {
    "\u00ad": "",
    "\u2009": r"\,",
    "\u200b": r"\allowbreak{}",
    "\u2011": r"\mbox{-}",
    "\u202f": r"\,",
    "\u2060": r"\nobreak{}",
    "\ufeff": "",
}
# PyLaTeX would also brace every hyphen and bracket. The class turns TeX's ligatures off instead, and
# `guarded` protects a bracket in the one place where it is markup.
_ESCAPES = str.maketrans(
    {chr(code): " " for code in (*range(0x20), *range(0x7F, 0xA0), 0x2028, 0x2029)}
    | {character: str(escape_latex(character)) for character in "&%$#_{}~^\\\u00a0"}
    | _SPACES
)
_SOURCE_LINE = re.compile(rf"(.{{1,{_LINE_WIDTH}}}|\S+)(?: |$)")


def escape(text: str) -> Tex:
    escaped = unicodedata.normalize("NFC", text).translate(_ESCAPES)
    return re.sub(r"(?<= ) ", r"\\space{}", escaped) if "  " in escaped else escaped


def guarded(markup: Tex) -> Tex:
    """For a place where a command before it would take an opening `[` or `*` as its own."""
    return "{}" + markup if markup.lstrip().startswith(("[", "*")) else markup


def url(address: str) -> Tex:
    return re.sub("[%#&]", r"\\\g<0>", quote(address, safe="%/:?#[]@!&'()*+,;="))


def name(text: str) -> Tex:
    """The name of a style, font or language, less whatever could be markup."""
    return re.sub(r"[^\w .-]|_", "-", text)


def decimal(value: float) -> Tex:
    return f"{round(value, 3) + 0.0:.3f}".rstrip("0").rstrip(".")


def millimetres(length: Length) -> Tex:
    return f"{decimal(length.mm)}mm"


def points(length: Length) -> Tex:
    return f"{decimal(length.pt)}bp"


def keys(values: Mapping[str, Tex | bool]) -> Tex:
    """A key that is true stands bare, and one that is false is left out."""
    return ", ".join(
        key if value is True else f"{key}={value}" for key, value in values.items() if value is not False
    )


def command(word: str, *arguments: Tex, option: Tex = "") -> Tex:
    return f"\\{word}{_optional(option)}" + "".join(f"{{{argument}}}" for argument in arguments)


def environment(word: str, lines: Iterable[Tex], opening: Tex = "", option: Tex = "") -> Tex:
    """`opening` follows `\\begin` on its line."""
    body = "".join(f"{line}\n" for line in lines)
    return f"\\begin{{{word}}}{_optional(option)}{opening}\n{body}\\end{{{word}}}"


def wrapped(markup: Tex, indent: str = "") -> Tex:
    """Cut at spaces into lines that an editor shows whole."""
    lines = (line.strip(" ") for line in _SOURCE_LINE.findall(markup))
    return "\n".join(indent + line for line in lines if line)


def _optional(option: Tex) -> Tex:
    if not option:
        return ""
    return f"[{{{option}}}]" if "]" in option or "[" in option else f"[{option}]"
