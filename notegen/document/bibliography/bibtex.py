"""Reads a .bib file into records of LaTeX text, with `@string` names written out."""

import re
from collections.abc import Container, Mapping
from itertools import islice

from bibtexparser import model
from bibtexparser.entrypoint import parse_string
from msgspec import Struct

from notegen.diagnostics import Problem, Report, Source, Span, located
from notegen.document.bibliography.library_log import logged_warnings
from notegen.messages import Message
from notegen.project import limits
from notegen.project.model import Field
from notegen.spelling import suggest

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

# bibtexparser would read an entry or a field that is commented out. `%D0` is a wrapped URL.
_COMMENT = re.compile(r"^[ \t]*+%(?![0-9A-F]{2}).*|(?<=[}\"\d],)[ \t]++%[^{}\n]*+$", re.MULTILINE)
_STRAY_FIELD = re.compile(r'^[ \t,]*+\w++[ \t]*+=[ \t]*+[{"\d]', re.MULTILINE)
_BLOCK_KEY = re.compile(r"@\w*\s*[{(]\s*([^\s,{}=]*)")
_MARK = re.compile(r'\\.|[{}"]')
_BARE = re.compile(r'[^\s#{}",=]+')
_MOST_COMPARED = 100
_JOIN = re.compile(r"\s*#\s*")


class Record(Struct, frozen=True):
    type: str
    key: Field
    fields: Mapping[str, Field]
    broken: bool = False
    """Its fault is reported; it is kept so that a citation of it is no second error."""


def read_records(source: Source, wanted: Container[str], report: Report) -> list[Record]:
    """Fields that are not `wanted` are dropped."""
    if len(source.text) > limits.BIB_CHARACTERS:
        report.error(Message("bibliography.too-large"), source.span())
        return []
    text = _COMMENT.sub(lambda found: " " * len(found[0]), source.text)
    with logged_warnings("bibtexparser"):
        blocks = parse_string(text, parse_stack=[]).blocks
    strings = {month: str(number) for number, month in enumerate(MONTHS, 1)}
    records, position = [], 0
    for block in blocks:
        raw = block.raw or ""
        position = max(position, text.find(raw, position))
        place = Span(source, position, position + len(raw))
        position += len(raw)
        while isinstance(block, model.ParsingFailedBlock) and block.ignore_error_block:
            block = block.ignore_error_block
        if isinstance(block, model.String):
            with report.collecting(place):
                strings[block.key.casefold()] = _value(block.value, strings)
        elif isinstance(block, model.Entry):
            records.append(_record(block, place, strings, wanted, report))
        elif isinstance(block, model.ParsingFailedBlock):
            report.error(Message("bibliography.syntax"), place)
            records.append(Record("", _key(place), {}, broken=True))
        elif isinstance(block, model.ImplicitComment):
            stray = _STRAY_FIELD.search(raw)
            if stray and not (records and records[-1].broken):
                report.error(Message("bibliography.stray-field"), place.part(*stray.span()))
    return records


def _key(place: Span) -> Field:
    found = _BLOCK_KEY.match(place.text)
    return Field(found[1], place.part(*found.span(1))) if found else Field("", place)


def _record(
    block: model.Entry, place: Span, strings: Mapping[str, str], wanted: Container[str], report: Report
) -> Record:
    key, raw, faults = _key(place), place.text, Report()
    if not block.key or block.key != key.text:
        faults.error(Message("bibliography.bad-key"), key.span)
    fields: dict[str, Field] = {}
    position = key.span.end - place.start
    for field in block.fields:
        position = max(position, raw.find(field.key, position))
        span = place.part(position, position + len(field.key))
        position = max(position, raw.find(field.value, position + len(field.key)) + len(field.value))
        name = field.key.casefold()
        with faults.collecting(), located(span):
            # An unprinted field is parsed too: with its comma missing, it would swallow the next one.
            value = _value(field.value, strings if name in wanted else None)
            if name in fields and fields[name].text != value:
                raise Problem(Message("bibliography.repeated-field", name=name))
            if name in wanted:
                fields[name] = Field(value, span)
    report.add(faults.diagnostics)
    return Record(block.entry_type.casefold(), key, fields, faults.failed)


def _value(typed: str, strings: Mapping[str, str] | None) -> str:
    """`{a} # name # "b"` as one text; with no `strings`, only its syntax is checked."""
    value, position = "", 0
    while position < len(typed):
        if typed[position] in '{"':
            end = _closing(typed, position)
            piece, position = typed[position + 1 : end], end + 1
        elif bare := _BARE.match(typed, position):
            piece, position = "" if strings is None else _named(bare[0], strings), bare.end()
        else:
            raise Problem(Message("bibliography.bad-value"))
        if strings is not None and len(value := value + piece) > limits.BIB_FIELD_CHARACTERS:
            raise Problem(Message("bibliography.long-field", limit=limits.BIB_FIELD_CHARACTERS))
        if join := _JOIN.match(typed, position):
            position = join.end()
        elif position < len(typed):
            raise Problem(Message("bibliography.bad-value"))
    return value


def _closing(typed: str, start: int) -> int:
    closer, depth = "}" if typed[start] == "{" else '"', 0
    for mark in _MARK.finditer(typed, start + 1):
        if depth == 0 and mark[0] == closer:
            return mark.start()
        depth += (mark[0] == "{") - (mark[0] == "}")
    raise Problem(Message("bibliography.bad-value"))


def _named(name: str, strings: Mapping[str, str]) -> str:
    folded = name.casefold()
    if name[0].isdigit():
        return name
    if folded in strings:
        return strings[folded]
    if folded[:3] in MONTHS and len(folded) <= len("september"):
        return strings[folded[:3]]
    own = islice(strings, len(MONTHS), _MOST_COMPARED)
    raise Problem(Message("bibliography.unknown-string", name=name), *suggest(name, own))
