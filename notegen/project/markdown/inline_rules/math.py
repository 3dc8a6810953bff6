"""`$…$` and `$$…$$ {#eq:label}`. A dollar sign beside a sum of money stays text."""

import re

from notegen.messages import Message
from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.attributes import read_attributes
from notegen.project.markdown.inline_rules.support import Found, starting_with
from notegen.project.markdown.pieces import Fault, Formula, Quoted

INLINE_MATH = r"(?<!\d)\$(?![\s$])(?:\\.|[^$\\])++(?<!\s)\$(?!\d)"
_INLINE = re.compile(INLINE_MATH, re.DOTALL)
# With spaces inside the dollars, only what cannot be a sentence about money: LaTeX markup or a lone letter.
_SPACED = re.compile(
    r"(?<!\d )\$(?!\d+ )(?=[^$]*?[\\_^=]|\s*[^\W\d]\s*\$)(?:\\.|[^$\\])++\$(?!\d)", re.DOTALL
)
_BEGUN = re.compile(r"\$(?:\\[A-Za-z]|[^\W\d_](?:[_^]| ?=))")
_DISPLAYED = re.compile(r"\$\$((?:\\.|[^$\\]|\$(?!\$))*+)\$\$", re.DOTALL)
_CLOSING_MARK = re.compile(r" *([,.;])")
_VALUE = re.compile(r"\{\{\s((?:[^{}]|\{[^{}]*+\})*+)(?<=\s)\}\}")


@starting_with("$$")
def displayed_math(text: Excerpt, start: int, limit: int) -> Found:
    if not (found := _DISPLAYED.match(text.text, start, limit)):
        return Fault(Message("markdown.unclosed-formula", sign="$$"), text.span(start, start + 2)), start + 2
    if not found[1].strip():
        return Fault(Message("markdown.empty-formula"), text.span(*found.span())), found.end()
    # A comma or a full stop typed after the dollars, on either side of the label, belongs to the formula.
    mark = _CLOSING_MARK.match(text.text, found.end(), limit)
    end = (mark or found).end()
    attributes, end = read_attributes(text, end, limit) or (None, end)
    if not mark and (mark := _CLOSING_MARK.match(text.text, end, limit)):
        end = mark.end()
    parts = (*formula_parts(text, *found.span(1)), mark[1] if mark else "")
    return Formula(parts, text.field(*found.span(1)).span, True, attributes), end


@starting_with("$")
def inline_math(text: Excerpt, start: int, limit: int) -> Found:
    if found := _INLINE.match(text.text, start, limit) or _SPACED.match(text.text, start, limit):
        inside = (start + 1, found.end() - 1)
        return Formula(formula_parts(text, *inside), text.field(*inside).span), found.end()
    if _BEGUN.match(text.text, start, limit):
        return Fault(Message("markdown.unclosed-formula", sign="$"), text.span(start, start + 1)), start + 1
    return None


def formula_parts(text: Excerpt, start: int, end: int) -> tuple[str | Quoted, ...]:
    parts: list[str | Quoted] = []
    for found in _VALUE.finditer(text.text, start, end):
        if found[1].strip():
            parts += [text.text[start : found.start()], Quoted(text.field(*found.span(1)))]
            start = found.end()
    return (*parts, text.text[start:end])
