"""What the abstract counts."""

from collections.abc import Iterable, Mapping

from notegen.document import tree as t
from notegen.document.front.plain import plain_blocks
from notegen.document.plurals import plural
from notegen.document.traversal import blocks_within

_NO_BREAK = "\u00a0"
_IN_THE_SENTENCE = ("figures", "tables", "appendices", "sources")


def counts(body: Iterable[t.Section]) -> Mapping[str, int]:
    """`figures` are all of them: `pictures`, `schemes` and `graphs`. Only what has a caption counts."""
    blocks = list(blocks_within(block for section in body for block in section.blocks))
    figures = [block.category for block in blocks if isinstance(block, t.Figure) and block.caption]
    parts = [block.kind for block in blocks if isinstance(block, t.Heading) and block.level == 1]
    # A source that the lists of two chapters name is one source.
    sources = {
        plain_blocks(item.blocks)
        for block in blocks
        if isinstance(block, t.ItemList) and block.kind == "sources"
        for item in block.items
    }
    return {
        "chapters": parts.count("numbered"),
        "figures": len(figures),
        "pictures": figures.count("figure"),
        "schemes": figures.count("scheme"),
        "graphs": figures.count("graph"),
        "tables": sum(1 for block in blocks if isinstance(block, t.Table) and block.caption),
        "listings": sum(1 for block in blocks if isinstance(block, t.Listing) and block.caption),
        "formulas": sum(1 for block in blocks if isinstance(block, t.Equation) and block.number),
        "appendices": parts.count("appendix"),
        "sources": len(sources),
    }


def counts_sentence(numbers: Mapping[str, int], words: Mapping[str, str]) -> list[t.Inline]:
    """«64 с., 12 рис., 2 дод., 15 джерел.», without what the note has none of."""
    # Only a writer knows the number of pages, so its word takes the form for many.
    text = _NO_BREAK + words["count_pages"].rpartition(",")[2].strip()
    for name in _IN_THE_SENTENCE:
        if count := numbers[name]:
            text += f", {count}{_NO_BREAK}{plural(count, words[f'count_{name}'])}"
    return [t.PageCount(), t.Text(text.removesuffix(".") + ".")]
