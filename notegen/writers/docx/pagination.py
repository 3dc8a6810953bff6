"""Exact page numbers, and long tables cut at the page ends, as LibreOffice lays the document out."""

import tempfile
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from pathlib import Path

from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.traversal import blocks_within
from notegen.writers.docx.draft import assemble
from notegen.writers.docx.fields import anchors_in, bookmark_name
from notegen.writers.docx.libreoffice import LibreOffice
from notegen.writers.docx.own_pages import OwnPage
from notegen.writers.docx.pdf_pages import read_pages
from notegen.writers.docx.tables import Splitting, continued_anchor, free_rows, row_anchor

MOST_PASSES = 8
_CLOSING_PASSES = 3
"""With so many left, all tables are cut at once instead of one after another."""


def paginate_docx(document: t.Document, estimate: t.Pagination, own_pages: Sequence[OwnPage] = ()) -> bytes:
    """`estimate` fills the fields during the measuring passes, so that they take their real room."""
    with tempfile.TemporaryDirectory(prefix="notegen-", ignore_cleanup_errors=True) as folder:
        office = LibreOffice(Path(folder), document.styles["equation"].size)

        def measure(splitting: Splitting) -> t.Pagination:
            return read_pages(office.to_pdf(assemble(document, own_pages, splitting).finish(estimate)))

        splitting, measured = _settle(document, measure)
    found = {
        anchor: measured.pages[name]
        for anchor in anchors_in(document)
        if (name := bookmark_name(anchor)) in measured.pages
    }
    exact = t.Pagination(measured.total, {**estimate.pages, **found})
    return assemble(document, own_pages, replace(splitting, marked=False)).finish(exact)


def _settle(
    document: t.Document, measure: Callable[[Splitting], t.Pagination]
) -> tuple[Splitting, t.Pagination]:
    """A splitting with no table on trial, and the pages measured with just that splitting."""
    splitting = Splitting(marked=True)
    measured = measure(splitting)
    for left in range(MOST_PASSES - 1, 0, -1):
        revised = _revise(document, splitting, measured.pages, hurry=left <= _CLOSING_PASSES)
        if left == 1:
            revised = replace(revised, trials=frozenset())
        if revised == splitting:
            break
        splitting, measured = revised, measure(revised)
    return splitting, measured


def _revise(
    document: t.Document, splitting: Splitting, pages: Mapping[str, int], *, hurry: bool
) -> Splitting:
    """A table that runs over a page goes on trial, and is then cut where the trial broke it.

    A cut moves all that follows, so each pass settles only the first such table of a section.
    """
    cuts = dict(splitting.cuts)
    trials = set()
    for section in document.sections:
        moved = False
        for table in blocks_within(section.blocks):
            if not isinstance(table, t.Table) or not (anchor := continued_anchor(table)):
                continue
            known = cuts.get(anchor, ())
            breaks = _breaks(table, anchor, pages, known)
            on_trial = anchor in splitting.trials
            if breaks and (on_trial or known) and (hurry or not moved):
                cuts[anchor] = sorted({*known, *breaks})
            elif breaks and not known:
                trials.add(anchor)
            moved = moved or bool(breaks) or on_trial
    return Splitting(cuts, frozenset(trials), marked=True)


def _breaks(table: t.Table, anchor: str, pages: Mapping[str, int], known: Sequence[int]) -> list[int]:
    """The rows to cut before, beyond those `known`: at each page break, or at the free row above it."""
    starts = [(row, pages.get(bookmark_name(row_anchor(anchor, row)))) for row in range(len(table.body))]
    placed = [(row, page) for row, page in starts if page is not None]
    free = free_rows(table)
    breaks = {
        max(start for start in free if start <= row)
        for (_, above), (row, page) in pairwise(placed)
        if page > above
    }
    return sorted(breaks - {0, *known})
