"""Rules on the characters of running text."""

import re
from collections.abc import Iterator

from notegen.document import tree as t
from notegen.document.inspection.subject import OBJECT, Finding, Subject, place_of
from notegen.document.traversal import own_content
from notegen.messages import Message

_UNITS = (
    "мм|см|км|кг|кН|МН|Н·м|МПа|кПа|Па|кВт|МВт|Вт|Гц|об/хв|м/с|год|хв|mm|cm|kg|kN|MPa|kPa|kW|Hz|rpm|%|°[CС]"
)
_NUMBERED_THING = re.compile(
    r"(?:[А-ЯA-Z]{2,}|розділ|пункт|рисун|табли|формул|верс|п\.|рис\.|табл\.)\S*\s+\S*$"
)
_DECIMAL_POINT = re.compile(r"(?<![\w.:/-])\d+\.\d+(?![\w./]*\d)")
_GLUED_UNIT = re.compile(rf"(?<![\w.,])\d+(?:[.,]\d+)?(?:{_UNITS})(?!\w)")
_VALUE = rf"[\d{OBJECT}]"
_BARE_SIGN = re.compile(
    rf"(?<!{_VALUE})(?<!{_VALUE}\s)[<>=≤≥](?!\s?[-−]?{_VALUE})"
    rf"|(?<!{_VALUE})(?<!{_VALUE}\s)(?<!,\s)%"
    rf"|№(?!\s?{_VALUE}|\s?[зп]/п)|[⌀∅Ø]|(?<![\w{OBJECT}])−(?=\d)"
)
_STRAIGHT_QUOTES = re.compile(r'"[^"]*"?|[“„][^“”]*[”“]')
_SPACED_HYPHEN = re.compile(r"\S+\s-\s\S*")
_MIXED_WORD = re.compile(r"[^\W\d_]*(?:[A-Za-z][А-яҐґЄєІіЇї]|[А-яҐґЄєІіЇї][A-Za-z])[^\W\d_]*")


def _flattened(content: list[t.Inline]) -> Iterator[t.Inline]:
    for node in content:
        yield from _flattened(node.content) if isinstance(node, t.Styled | t.Footnote) else [node]


def _matches(
    subject: Subject, pattern: re.Pattern[str], cells_too: bool = True
) -> Iterator[tuple[re.Match[str], t.Text]]:
    """Only in what an author typed; its neighbours count as context."""
    for block in subject.blocks():
        style = block.style if isinstance(block, t.Paragraph) else ""
        if style == "source" or (style.startswith("table-") and not cells_too):
            continue
        for content in own_content(block):
            nodes = list(_flattened(content))
            texts = [node.text if isinstance(node, t.Text) and node.span else OBJECT for node in nodes]
            for found in pattern.finditer("".join(texts)):
                end = 0
                for node, text in zip(nodes, texts, strict=True):
                    end += len(text)
                    if end > found.start() and isinstance(node, t.Text) and node.span:
                        yield found, node
                        break


def _finding(key: str, found: re.Match[str], node: t.Text) -> Finding:
    return Message(key, text=found.group().replace(OBJECT, "…")), place_of(found.group(), node.span)


def numbers(subject: Subject) -> Iterator[Finding]:
    if subject.layout.language.decimal != ".":
        for found, node in _matches(subject, _DECIMAL_POINT):
            if not _NUMBERED_THING.search(found.string[max(found.start() - 30, 0) : found.end()]):
                yield _finding("inspection.decimal-point", found, node)
    for found, node in _matches(subject, _GLUED_UNIT):
        yield _finding("inspection.unit-space", found, node)


def signs(subject: Subject) -> Iterator[Finding]:
    for found, node in _matches(subject, _BARE_SIGN, cells_too=False):
        yield _finding("inspection.bare-sign", found, node)


def typography(subject: Subject) -> Iterator[Finding]:
    patterns = {"inspection.hyphen": _SPACED_HYPHEN, "inspection.mixed-word": _MIXED_WORD}
    if subject.layout.language.code == "uk":
        patterns["inspection.quotes"] = _STRAIGHT_QUOTES
    for key, pattern in patterns.items():
        for found, node in _matches(subject, pattern):
            yield _finding(key, found, node)
