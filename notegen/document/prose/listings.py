"""Fenced and indented code."""

import re

from markdown_it.tree import SyntaxTreeNode

from notegen.document import tree as t
from notegen.document.prose.attachments import caption_of
from notegen.document.prose.options import read_options
from notegen.document.prose.reading import Reading
from notegen.messages import Message
from notegen.project.markdown import pieces as p
from notegen.project.markdown.chapters import is_calc_fence
from notegen.project.markdown.inline import read_inline
from notegen.project.markdown.nodes import fence_of, span_of

_TAB = 4
_CYRILLIC_WORD = re.compile(r"[А-ЯҐЄІЇа-яґєії]")


def read_listing(node: SyntaxTreeNode, reading: Reading) -> t.Listing:
    fence, span, report = fence_of(node), span_of(node), reading.report
    if is_calc_fence(node):
        report.error(Message("markdown.nested-calc"), span)
        return t.Listing([])
    if not fence.closed:
        report.error(Message("markdown.unclosed-block", fence=node.markup), span)
    elif node.type == "code_block" and _CYRILLIC_WORD.match(fence.lines[0].lstrip()):
        report.warn(Message("markdown.indented-text"), span)
    attributes = None
    for piece in read_inline(fence.info):
        if isinstance(piece, p.Fault):
            report.error(piece.message, piece.span)
        elif isinstance(piece, p.Attributes):
            attributes = piece
    # A flag names the programming language, which changes nothing in print.
    languages = [flag.text for flag in attributes.flags] if attributes else []
    options = read_options(attributes, reading, "lst", languages, ["caption"])
    caption = caption_of(reading.field(options.values.get("caption")), options, span)
    return t.Listing([line.expandtabs(_TAB) for line in fence.lines], caption, span)
