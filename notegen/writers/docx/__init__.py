"""The DOCX writer: native equations, named styles, and fields for every number."""

from collections.abc import Sequence

from notegen.document.tree import Document, Pagination
from notegen.writers.docx.draft import DocxDraft, assemble
from notegen.writers.docx.own_pages import OwnPage
from notegen.writers.docx.pagination import paginate_docx
from notegen.writers.docx.tables import Splitting

__all__ = ["DocxDraft", "OwnPage", "draft_docx", "paginate_docx", "write_docx"]


def draft_docx(document: Document, own_pages: Sequence[OwnPage] = ()) -> DocxDraft:
    """All the work that needs no page numbers; `finish` adds them."""
    return assemble(document, own_pages, Splitting())


def write_docx(document: Document, pagination: Pagination, own_pages: Sequence[OwnPage] = ()) -> bytes:
    return draft_docx(document, own_pages).finish(pagination)
