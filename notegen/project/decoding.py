"""Turns the bytes of a text file into text, whichever way an editor saved it."""

import codecs
import re
import unicodedata

from notegen.diagnostics import Problem
from notegen.messages import Message

# UTF-32 goes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_LINE_END = re.compile("\r\r\n|\r\n|[\r\v\f\x85\u2028\u2029]")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_SAMPLE_BYTES = 4096
# The high bytes of Latin, Greek, Cyrillic and punctuation, less the two that are common in 8-bit text.
_UTF16_HIGH_BYTES = frozenset((0x00, 0x03, 0x04))


def decode(data: bytes, name: str) -> str:
    """The text in NFC with `\\n` line ends. `name` is for messages."""
    mark, encoding = next((pair for pair in _MARKS if data.startswith(pair[0])), (b"", ""))
    data = data[len(mark) :]
    encoding = encoding or _unmarked_utf16(data) or _utf8_or_windows(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as failure:
        before = data[: failure.start].decode(encoding, "replace")
        raise _unreadable(before, name, mixed=encoding == "utf-8" and b"\0" not in data) from None
    # Ctrl+Z ends files joined by the Windows `copy` command.
    text = _INVISIBLE.sub("", _LINE_END.sub("\n", text)).removesuffix("\x1a")
    if control := _CONTROL.search(text):
        raise _unreadable(text[: control.start()], name, mixed=False)
    return unicodedata.normalize("NFC", text)


def _unreadable(before: str, name: str, *, mixed: bool) -> Problem:
    line = before.count("\n") + 1
    if mixed:
        return Problem(Message("project.mixed-encoding", name=name, line=line))
    return Problem(Message("project.not-text", name=name, line=line))


def _unmarked_utf16(data: bytes) -> str | None:
    for encoding, high in (("utf-16-le", data[1:_SAMPLE_BYTES:2]), ("utf-16-be", data[:_SAMPLE_BYTES:2])):
        if 2 * sum(byte in _UTF16_HIGH_BYTES for byte in high) > len(high):
            return encoding
    return None


def _utf8_or_windows(data: bytes) -> str:
    """UTF-8 with a few broken bytes is still UTF-8: as Windows-1251 all of it would be garbled."""
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    if not broken:
        return "utf-8"
    # In Windows-1251 a pair such as «Ві» is valid UTF-8 by chance, but two Cyrillic letters in a row are not.
    whole = len(text) - len(text.encode("ascii", "ignore")) - broken
    return "utf-8" if whole > broken or re.search("[А-яІіЇїЄє]{2}", text) else "cp1251"
