"""What a LaTeX user types from habit: `\\(…\\)`, `\\[…\\]`, equation environments, `\\ref` and `\\cite`."""

import re

from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.inline_rules.attributes import read_attributes
from notegen.project.markdown.inline_rules.math import formula_parts
from notegen.project.markdown.inline_rules.support import Found, starting_with
from notegen.project.markdown.pieces import Attributes, Cited, Formula, Mention

_BRACKETED = re.compile(
    r"\\\((?P<inline>(?:[^\\]|\\[^()])*+)\\\)|\\\[(?P<displayed>(?:[^\\]|\\[^\[\]])*+)\\\]"
)
# In Markdown these are escaped brackets, as in `\[1\]`, so only plain signs of a formula make one.
_MATH_SIGNS = {"inline": re.compile(r"\\[A-Za-z]|[=_^]"), "displayed": re.compile(r"\\[A-Za-z]|=")}
_ENVIRONMENT = re.compile(
    r"\\begin\{((?:equation|align|gather|multline|eqnarray)\*?)\}(?:(?!\\(?:begin|end)\{\1\}).)*+\\end\{\1\}",
    re.DOTALL,
)
_LABEL = re.compile(r"\\label\{([^{}\s]+)\}")
_REFERENCE = re.compile(r"\\(?:eq)?ref\{([^{}\s]+)\}")
_CITATION = re.compile(r"\\cite(?:\[([^\[\]]*)\])?\{([^{}]+)\}")
_KEY = re.compile(r"[^\s,]+")


@starting_with("\\")
def formula(text: Excerpt, start: int, limit: int) -> Found:
    if found := _ENVIRONMENT.match(text.text, start, limit):
        kind, inside = "displayed", found.span()
    elif (found := _BRACKETED.match(text.text, start, limit)) and (kind := found.lastgroup or ""):
        inside = found.span(kind)
        if not _MATH_SIGNS[kind].search(found[kind]):
            return None
    else:
        return None
    parts, span = formula_parts(text, *inside), text.field(*inside).span
    if kind == "inline":
        return Formula(parts, span), found.end()
    attributes, end = read_attributes(text, found.end(), limit) or (None, found.end())
    if not attributes and (label := _LABEL.search(text.text, *inside)):
        # Blanks keep the columns of later errors true.
        before, after = (
            formula_parts(text, inside[0], label.start()),
            formula_parts(text, label.end(), inside[1]),
        )
        parts = (*before, " " * len(label[0]), *after)
        attributes = Attributes(text.field(*label.span()), (text.field(*label.span(1)),))
    return Formula(parts, span, True, attributes), end


@starting_with("\\")
def mention(text: Excerpt, start: int, limit: int) -> Found:
    if found := _REFERENCE.match(text.text, start, limit):
        return Mention((text.field(*found.span(1)),)), found.end()
    if (found := _CITATION.match(text.text, start, limit)) and _KEY.search(found[2]):
        *keys, last = (text.field(*key.span()) for key in _KEY.finditer(text.text, *found.span(2)))
        return Cited((*((key, "") for key in keys), (last, (found[1] or "").replace("~", " ")))), found.end()
    return None
