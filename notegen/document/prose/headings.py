"""Headings: which are chapters, which are unnumbered elements, which are appendices."""

import re

from markdown_it.tree import SyntaxTreeNode

from notegen.document import tree as t
from notegen.document.prose.options import Options, read_options, split_attributes
from notegen.document.prose.reading import Reading
from notegen.document.prose.runs import plain_text, without_start
from notegen.messages import Message
from notegen.project.markdown.nodes import pieces_of, span_of

_DEEPEST = 4
_STATUSES = ("mandatory", "informative")
_FLAGS = ("unnumbered", "numbered", "unlisted", "appendix", *_STATUSES)
_LATIN_TWINS = str.maketrans("ABEKMHPCTX", "АВЕКМНРСТХ")


def read_heading(node: SyntaxTreeNode, reading: Reading) -> t.Heading:
    pieces, attributes = split_attributes(pieces_of(node))
    options = read_options(attributes, reading, "sec", _FLAGS)
    typed_level = int(node.tag[1:])
    level = min(max(typed_level + reading.around.heading_shift, 1), _DEEPEST)
    listed = "unlisted" not in options.flags
    heading = t.Heading(
        level, reading.inlines(pieces), listed=listed, label=options.label, span=span_of(node)
    )
    marks = [options.flags[flag] for flag in ("appendix", *_STATUSES) if flag in options.flags]
    by_hand = _typed_appendix(plain_text(heading.content), reading)
    if marks and typed_level > 1:
        reading.report.error(Message("markdown.appendix-level"), marks[0].span)
    elif marks or (by_hand and level == 1 and not options.flags.keys() & {"numbered", "unnumbered"}):
        _make_appendix(heading, by_hand, options, reading)
    elif not pieces:
        reading.report.error(Message("markdown.empty-heading"), heading.span)
    elif "unnumbered" in options.flags or ("numbered" not in options.flags and _is_element(heading, reading)):
        heading.kind = "unnumbered"
    return heading


def _folded(text: str) -> str:
    return " ".join(re.sub("['ʼ]", "’", text).casefold().split()).strip("().")


def _is_element(heading: t.Heading, reading: Reading) -> bool:
    title = _folded(plain_text(heading.content))
    if heading.level == 1:
        return title in map(_folded, reading.words["unnumbered_titles"].split(","))
    return heading.level == 2 and title.startswith(_folded(reading.words["chapter_conclusions"]))


def _typed_appendix(title: str, reading: Reading) -> re.Match[str] | None:
    """«Додаток А (довідковий). Назва»; the letter is a capital, unlike the «в» of «Додаток в розрахунку»."""
    word = re.escape(reading.words["appendix"].strip())
    found = re.match(rf"(?i:{word})(?:\s+(?P<letter>[^\W_])(?![\w’'])|$)[\s.:–—-]*", title)
    return None if found and found["letter"] and found["letter"].islower() else found


def _make_appendix(
    heading: t.Heading, by_hand: re.Match[str] | None, options: Options, reading: Reading
) -> None:
    heading.kind, heading.level = "appendix", 1
    status = "mandatory" if "mandatory" in options.flags else "informative"
    if by_hand:
        heading.content = without_start(heading.content, by_hand.end())
        # Numbering replaces the typed letter, and warns if it was another one.
        letter = by_hand["letter"] or ""
        heading.number = (
            letter if letter in reading.layout.language.letters else letter.translate(_LATIN_TWINS)
        )
        typed = re.match(r"(\([^()]*\))[\s.:–—-]*", plain_text(heading.content))
        for name in _STATUSES:
            if typed and _folded(typed[1]) == _folded(reading.words[f"appendix_{name}"]):
                status, heading.content = name, without_start(heading.content, typed.end())
    if reading.layout.appendix_status:
        heading.status = reading.words[f"appendix_{status}"]
