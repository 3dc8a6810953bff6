"""The PDF writer. Typst lays the pages out, so it needs no TeX, office suite or system font."""

import json
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager

from msgspec import Struct

from notegen.diagnostics import Problem, Report
from notegen.document import tree as t
from notegen.document.traversal import document_blocks
from notegen.writers.typst.engine import Engine, TypstSource, engine_for
from notegen.writers.typst.source import typst_source

__all__ = [
    "Engine",
    "PdfResult",
    "TypstSource",
    "engine_for",
    "laying_out",
    "pagination_of",
    "typst_source",
    "write_pdf",
]

_PAGINATION = """(
  total: query(<Sheet>).len(),
  pages: query(heading).filter(it => it.has("label")).map(it => (str(it.label), it.location().page())),
)"""


class PdfResult(Struct, frozen=True):
    data: bytes
    pagination: t.Pagination


def write_pdf(document: t.Document) -> PdfResult:
    """Raises `NoteError` at each figure that cannot be drawn, and `Problem` for any other failure."""
    with laying_out(document) as result:
        return result.result()


@contextmanager
def laying_out(document: t.Document, *, export: bool = True) -> Iterator[Future[PdfResult]]:
    """Typst lets Python run meanwhile. Without `export` only the pagination is found."""

    def run() -> PdfResult:
        try:
            return PdfResult(engine.pdf() if export else b"", pagination_of(engine))
        except Problem:
            _blame_figures(document)
            raise

    with engine_for(typst_source(document)) as engine, ThreadPoolExecutor(1) as pool:
        yield pool.submit(run)


def pagination_of(engine: Engine) -> t.Pagination:
    """Of the document that the engine has loaded."""
    found = json.loads(engine.ask(_PAGINATION))
    return t.Pagination(found["total"], dict(found["pages"]))


def _blame_figures(document: t.Document) -> None:
    # Imported here because that module is itself built on this package.
    from notegen.writers.images import check_image

    report = Report()
    for block in document_blocks(document):
        if isinstance(block, t.Figure):
            with report.collecting(block.span):
                check_image(block.image)
    report.raise_errors()
