"""A Markdown paragraph: text, and the formulas, figures and page breaks that interrupt it."""

import re
from itertools import groupby, pairwise

from markdown_it.tree import SyntaxTreeNode

from notegen.document import tree as t
from notegen.document.prose.figures import read_figure
from notegen.document.prose.options import read_options
from notegen.document.prose.reading import Reading
from notegen.document.prose.runs import plain_text, without_start
from notegen.document.prose.tables import is_table_file, read_table_file
from notegen.project.markdown import pieces as p
from notegen.project.markdown.nodes import pieces_of, span_of


def add_paragraph(blocks: list[t.Block], node: SyntaxTreeNode, style: str, reading: Reading) -> None:
    for is_block, group in groupby(pieces_of(node), _is_block):
        pieces = list(group)
        if is_block:
            blocks += [_block(piece, reading) for piece in pieces]
        elif (
            style == "body"
            and blocks
            and isinstance(blocks[-1], t.Equation)
            and (lines := _legend(pieces, reading))
        ):
            blocks.append(lines)
        elif content := reading.inlines(pieces):
            blocks.append(t.Paragraph(content, style, span=span_of(node)))


def _is_block(piece: p.Piece) -> bool:
    return isinstance(piece, p.Picture | p.NewPage) or (isinstance(piece, p.Formula) and piece.displayed)


def _block(piece: p.Piece, reading: Reading) -> t.Block:
    if isinstance(piece, p.Picture):
        return read_table_file(piece, reading) if is_table_file(piece) else read_figure(piece, reading)
    if isinstance(piece, p.Formula):
        options = read_options(piece.attributes, reading, "eq", ["unnumbered"])
        numbered = "unnumbered" not in options.flags
        return t.Equation([reading.math(piece)], numbered, label=options.label, span=piece.span)
    return t.PageBreak()


def _legend(pieces: list[p.Piece], reading: Reading) -> t.Legend | None:
    """«де» and several symbols, typed as the standard sets them: a line for each, ending in a semicolon."""
    lines: list[list[p.Piece]] = [[]]
    for piece in pieces:
        last = lines[-1][-1] if lines[-1] else None
        is_break = isinstance(piece, p.NewLine) or (isinstance(piece, p.Words) and piece.text == "\n")
        if is_break and isinstance(last, p.Words) and last.text.rstrip().endswith(";"):
            lines.append([])
        else:
            lines[-1].append(piece)
    if len(lines) < 2:
        return None
    items, intro = [reading.inlines(line) for line in lines], reading.words["where"]
    if not (opening := re.match(rf"{re.escape(intro)}:?\s+", plain_text(items[0]))):
        return None
    return t.Legend(intro, [without_start(items[0], opening.end()), *filter(None, items[1:])])


def join_up(blocks: list[t.Block]) -> None:
    """Settles what depends on a block's neighbour."""
    for before, block in pairwise(blocks):
        if isinstance(before, t.Paragraph) and isinstance(block, t.ItemList | t.Equation):
            before.keep_with_next |= plain_text(before.content).endswith(":")
        elif isinstance(before, t.Equation) and isinstance(block, t.Equation):
            block.follows_equation = True
        elif isinstance(before, t.Equation) and isinstance(block, t.Paragraph) and block.style == "body":
            block.style = "plain" if plain_text(block.content)[:1].islower() else "body"
