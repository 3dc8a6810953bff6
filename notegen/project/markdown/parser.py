"""markdown-it with our rules, in the order in which they are tried."""

import re
from functools import cache

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.container import container_plugin
from mdit_py_plugins.footnote.index import footnote_def

from notegen.project.markdown.block_rules import captions, tables
from notegen.project.markdown.block_rules import comments as block_comments
from notegen.project.markdown.block_rules import math as block_math
from notegen.project.markdown.inline_rules import (
    attributes,
    breaks,
    comments,
    footnotes,
    latex,
    math,
    mentions,
    pictures,
    products,
    scripts,
    values,
)
from notegen.project.markdown.inline_rules.support import Rule

_BLOCK_RULES = (
    ("comment", block_comments.comment),
    ("displayed_math", block_math.displayed_math),
    ("pipe_table", tables.table),
    ("table_caption", captions.caption),
    ("footnote_def", footnote_def),
)
_INLINE_RULES: tuple[tuple[str, Rule], ...] = (
    ("value", values.value),
    ("attributes", attributes.attributes),
    ("displayed_math", math.displayed_math),
    ("inline_math", math.inline_math),
    ("latex_formula", latex.formula),
    ("latex_mention", latex.mention),
    ("product", products.product),
    ("reference", mentions.reference),
    ("bracketed", mentions.bracketed),
    ("footnote_mark", footnotes.footnote_mark),
    ("inline_footnote", footnotes.inline_footnote),
    ("script", scripts.script),
    ("picture", pictures.picture),
    ("comment", comments.comment),
    ("line_break", breaks.line_break),
    ("page_break", breaks.page_break),
)
_WEB_ADDRESS = re.compile(r"(?:https?|ftp)://|mailto:", re.IGNORECASE)


class _Parser(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        """Only a web address makes a link, so `[σ](1+k)` and a line `[σ]: межа` stay text."""
        return _WEB_ADDRESS.match(url) is not None


@cache
def parser() -> MarkdownIt:
    markdown = _Parser("commonmark", {"html": False}).disable(["image", "html_block", "html_inline"])
    for name, block_rule in _BLOCK_RULES:
        markdown.block.ruler.before("fence", name, block_rule, {"alt": ["paragraph", "reference"]})
    container_plugin(markdown, "division", validate=lambda *_: True)
    for name, rule in _INLINE_RULES:
        markdown.inline.ruler.before("escape", name, rule)
    markdown.inline.ruler.at("backticks", _noting_its_end(rules_inline.backtick))
    markdown.inline.ruler.at("link", _noting_its_end(rules_inline.link))
    return markdown


def _noting_its_end(rule: Rule) -> Rule:
    def noting(state: StateInline, silent: bool) -> bool:
        count = len(state.tokens)
        matched = rule(state, silent)
        if len(state.tokens) > count:
            state.tokens[-1].meta["end"] = state.pos
        return matched

    return noting
