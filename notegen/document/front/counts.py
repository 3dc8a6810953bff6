"""What the abstract counts, and what `@count:figures` and its like print."""

from collections.abc import Iterable, Mapping
from copy import copy

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.front.plain import plain_blocks
from notegen.document.plurals import plural
from notegen.document.references import COUNT, is_count
from notegen.document.traversal import blocks_within, runs_of_text
from notegen.messages import Message
from notegen.spelling import suggest

_NO_BREAK = "\u00a0"
_IN_THE_SENTENCE = ("figures", "tables", "appendices", "sources")


def counts(body: Iterable[t.Block]) -> Mapping[str, int]:
    """`figures` are all of them: `pictures`, `schemes` and `graphs`. Only what has a caption counts."""
    blocks = list(blocks_within(body))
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


def fill_counts(blocks: Iterable[t.Block], body: list[t.Block], report: Report) -> None:
    runs = [run for block in blocks_within(blocks) for run in runs_of_text(block) if any(map(is_count, run))]
    if not runs:
        return
    printed: dict[str, t.Inline] = {COUNT + name: t.Text(str(count)) for name, count in counts(body).items()}
    printed[f"{COUNT}pages"] = t.PageCount()
    for run in runs:
        for index, inline in enumerate(run):
            if not is_count(inline):
                continue
            if (name := inline.label.name) in printed:
                run[index] = copy(printed[name])
            else:
                known = [f"@{known}" for known in printed]
                hints = suggest(f"@{name}", known) or (Message("references.counts", names=", ".join(known)),)
                report.error(Message("references.unknown-count", name=name), inline.label.span, *hints)


def counts_sentence(numbers: Mapping[str, int], words: Mapping[str, str]) -> list[t.Inline]:
    """«64 с., 12 рис., 2 дод., 15 джерел.», without what the note has none of."""
    # Only a writer knows the number of pages, so its word takes the form for many.
    text = _NO_BREAK + words["count_pages"].rpartition(",")[2].strip()
    for name in _IN_THE_SENTENCE:
        if count := numbers[name]:
            text += f", {count}{_NO_BREAK}{plural(count, words[f'count_{name}'])}"
    return [t.PageCount(), t.Text(text.removesuffix(".") + ".")]
