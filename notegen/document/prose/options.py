"""Checks what stands in `{…}` against what its construct takes."""

import re
from collections.abc import Sequence

from msgspec import Struct, field

from notegen.document import tree as t
from notegen.document.prose.reading import Reading
from notegen.messages import Message
from notegen.project.markdown import pieces as p
from notegen.project.markdown.inline_rules.mentions import LABEL_NAME
from notegen.project.model import Field
from notegen.spelling import suggest

SHEET_FLAGS = ("turned", "a3", "portrait")


class Options(Struct):
    label: t.Label | None = None
    flags: dict[str, Field] = field(default_factory=dict)
    values: dict[str, Field] = field(default_factory=dict)

    @property
    def sheet(self) -> t.Sheet | None:
        sheets: tuple[t.Sheet, ...] = ("a3", "turned", "portrait")
        return next((sheet for sheet in sheets if sheet in self.flags), None)


def read_options(
    attributes: p.Attributes | None,
    reading: Reading,
    kind: str,
    flags: Sequence[str] = (),
    keys: Sequence[str] = (),
) -> Options:
    """`kind` is what the label must start with, such as `fig`."""
    options = Options()
    if attributes is None:
        return options
    known = [*(f".{flag}" for flag in flags), *(f"{key}=" for key in keys)]

    def is_known(typed: str, name: Field) -> bool:
        if typed not in known:
            hints = suggest(typed, known) or (Message("common.choices", names=", ".join(known)),)
            reading.report.error(Message("markdown.unknown-attribute", name=typed), name.span, *hints)
        return typed in known

    options.flags = {flag.text: flag for flag in attributes.flags if is_known(f".{flag.text}", flag)}
    for key, value in attributes.values:
        if key.text in options.values:
            reading.report.error(Message("markdown.repeated-attribute", name=f"{key.text}="), key.span)
        elif is_known(f"{key.text}=", key):
            options.values[key.text] = value
    for extra in attributes.labels[1:]:
        reading.report.error(Message("markdown.repeated-attribute", name="#"), extra.span)
    if attributes.labels:
        options.label = _label(attributes.labels[0], kind, reading)
    return options


def _label(name: Field, kind: str, reading: Reading) -> t.Label:
    if not re.fullmatch(f"{kind}:{LABEL_NAME}", name.text):
        words = re.findall(r"[^\W_]+", name.text.split(":", 1)[-1]) or ["name"]
        better = f"{kind}:{'-'.join(words)}"
        reading.report.error(
            Message("markdown.bad-label", name=name.text, kind=kind, better=better), name.span
        )
    return reading.label(name)


def split_attributes(pieces: p.Pieces) -> tuple[p.Pieces, p.Attributes | None]:
    """The content of a heading or a caption, and the attributes that end it."""
    for index in range(len(pieces) - 1, -1, -1):
        piece = pieces[index]
        if isinstance(piece, p.Attributes):
            return pieces[:index], piece
        if not isinstance(piece, p.Words) or piece.text.strip():
            break
    return pieces, None
