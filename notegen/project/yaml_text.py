"""Lets plain text be plain text in YAML: `[σ]: …`, `title: Насос: вал`, `aim: {{ Q }} …`.

Each character that YAML would wrongly take for syntax is swapped for a private-use one before parsing,
and back afterwards. Lengths do not change, so positions stay true.
"""

import re

from notegen.diagnostics import Span, error
from notegen.messages import Message

_SYNTAX = "[]{}:*@`%!\"'>|-?,&"
_STAND_INS = "".join(chr(0x10FF00 + index) for index in range(len(_SYNTAX)))
_HIDE = str.maketrans(_SYNTAX, _STAND_INS)
_RESTORE = str.maketrans(_STAND_INS, _SYNTAX)

_QUOTED = r"""(?:"(?:[^"\\]|\\.)*+"|'(?:[^']|'')*+')"""
_ALWAYS_TEXT = re.compile(
    r"\{\{[^{}\n]*+\}\}"  # a quoted value
    r"|\[@[^\[\]\n]*+\]"  # a citation
    r"""|\[[^\[\]{}\s,"']++\](?= *+[^\s,\]}#])"""  # a name that more text follows
)
_LINE = re.compile(
    rf"(?P<lead> *+(?:- ++)*+)"
    rf"(?P<key>(?:{_QUOTED} *+|[^\s\[{{\"'#](?:(?! #|: ).)*?):(?: ++|$))?"
    r"(?P<anchor>&[\w-]++(?: ++|$))?(?P<value>.*)"
)
_ODD_SPACE = re.compile(r"(?<=:)\xa0|(?<=^-)\xa0|\xa0(?=#)|\t")
_END = r" *+(?:#.*)?"
_BLOCK_HEADER = re.compile(rf"[|>](?:[+-]?[1-9]?|[1-9][+-])(?: {_END})?")
_ALIAS = re.compile(rf"\*[\w-]++{_END}")
_CLOSED_THEN_TEXT = re.compile(rf"(?:{_QUOTED}|\[[^\[\]]*+\])(?!{_END}$)")
_NOT_STRUCTURE = re.compile(rf"(?<![^\s\[{{,]){_QUOTED}|(?<!\S)#.*")


def restore(text: str) -> str:
    return text.translate(_RESTORE)


def protect(span: Span) -> str:
    """The span's text, ready for the YAML parser."""
    text = _ALWAYS_TEXT.sub(lambda found: found[0].translate(_HIDE), span.text)
    # Tabs alone show the levels well enough; mixed with spaces, they depend on the editor.
    has_space_indents = re.search(r"^ ++[^\s#]", text, re.MULTILINE)
    lines = []
    offset = open_brackets = 0
    block_indent: int | None = None
    for typed in text.split("\n"):
        indent = len(typed) - len(typed.lstrip())
        line = " " * indent + _ODD_SPACE.sub(" ", typed[indent:])
        if block_indent is not None and (indent > block_indent or not line.strip()):
            line = " " * indent + typed[indent:]
        elif open_brackets > 0:
            open_brackets += _bracket_balance(line)
        elif line.strip() and not line.lstrip().startswith("#"):
            if "\t" in typed[:indent] and (has_space_indents or " \t" in typed[:indent]):
                raise error(Message("project.yaml-tab"), span.part(offset, offset + indent))
            line, block_indent, open_brackets = _protect_line(line)
        lines.append(line)
        offset += len(typed) + 1
    return "\n".join(lines)


def _protect_line(line: str) -> tuple[str, int | None, int]:
    """The line, the indent that a text block it opens must exceed, and the brackets it leaves open."""
    parts = _LINE.fullmatch(line)
    assert parts
    value, head = parts["value"], line[: parts.start("value")]
    if not value or value.startswith("#") or _ALIAS.fullmatch(value):
        return line, None, 0
    if _BLOCK_HEADER.fullmatch(value):
        return line, len(parts["lead"]) if parts["key"] else parts["lead"].rfind("-"), 0
    if value[0] in "[{\"'" and not _CLOSED_THEN_TEXT.match(value):
        return line, None, _bracket_balance(value) if value[0] in "[{" else 0
    if not parts["key"] and (value[0] in "-?%" or not head.strip()):
        return line, None, 0
    return head + value[0].translate(_HIDE) + value[1:].replace(":", ":".translate(_HIDE)), None, 0


def _bracket_balance(text: str) -> int:
    bare = _NOT_STRUCTURE.sub("", text)
    return sum(map(bare.count, "[{")) - sum(map(bare.count, "]}"))
