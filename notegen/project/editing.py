"""Changes values in note.yaml, and not one byte besides."""

import codecs
import json
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import TypeAlias

from notegen.diagnostics import NoteError, Problem, Report, Span, error
from notegen.messages import Message
from notegen.project.decoding import decode
from notegen.project.model import Field
from notegen.project.yaml_reader import YamlList, YamlNode, read_yaml

Keys: TypeAlias = tuple[str | int, ...]
"""The way to a value: `("inputs", "n", "value")`."""

_ENCODINGS = ("utf-8", "cp1251", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


def scalars(data: bytes, name: str) -> dict[Keys, Field]:
    """Every value of a YAML file, in the order typed. `name` is for messages."""
    report = Report()
    root = read_yaml(Span.of_text(name, decode(data, name)), report)
    report.raise_errors()
    return dict(_leaves(root, ()))


def with_value(data: bytes, name: str, keys: Keys, text: str) -> bytes:
    """The file with one existing value replaced. Raises `NoteError` if it cannot be changed alone."""
    before = scalars(data, name)
    span, wanted = before[keys].span, _texts(before) | {keys: text}
    encoding = _encoding(data, span.source.text)
    typed = data.decode(encoding)
    start, end = _typed_offset(typed, span.start), _typed_offset(typed, span.end)
    quoted = typed[start - 1 : start] in ("'", '"') and typed[start - 1] == typed[end : end + 1]
    attempts = [(text, 0), (_in_quotes(text, encoding), int(quoted))]
    # The reader is the judge of what needs quotes, and of whether an alias shares the value.
    for spelling, wider in attempts:
        with suppress(UnicodeError, NoteError, Problem):
            edited = (typed[: start - wider] + spelling + typed[end + wider :]).encode(encoding)
            if _texts(scalars(edited, name)) == wanted:
                return edited
    raise error(Message("serve.cannot-edit", value=text), span)


def _leaves(node: YamlNode, keys: Keys) -> Iterator[tuple[Keys, Field]]:
    if isinstance(node, Field):
        yield keys, node
    elif isinstance(node, YamlList):
        for index, item in enumerate(node.items):
            yield from _leaves(item, (*keys, index))
    else:
        for key, value in node.entries:
            yield from _leaves(value, (*keys, key.text))


def _texts(fields: Mapping[Keys, Field]) -> dict[Keys, str]:
    return {keys: field.text for keys, field in fields.items()}


def _as_read(typed: str) -> str:
    return decode(codecs.BOM_UTF8 + typed.encode("utf-8"), "")


def _encoding(data: bytes, text: str) -> str:
    """The one in which the file was read. A byte order mark stays in the text, and so is written back."""

    def fits(encoding: str) -> bool:
        try:
            return _as_read(data.decode(encoding)) == text
        except (UnicodeError, Problem):
            return False

    return next(filter(fits, _ENCODINGS))


def _typed_offset(typed: str, offset: int) -> int:
    """Reading shortens a text: it joins `\\r\\n` and accents, and drops invisible characters."""
    return bisect_right(range(len(typed) + 1), offset, key=lambda end: len(_as_read(typed[:end]))) - 1


def _in_quotes(text: str, encoding: str) -> str:
    """With an escape for each character that the encoding lacks, as Windows-1251 lacks `³`."""
    return json.dumps(text, ensure_ascii=False).encode(encoding, "backslashreplace").decode(encoding)
