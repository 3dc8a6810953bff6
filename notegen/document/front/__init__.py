"""The front matter: title pages, assignment, abstract, annotation, contents, abbreviations and symbols."""

from notegen.document.front.arrangement import arrange, styles_in_use
from notegen.document.front.counts import counts, fill_counts
from notegen.document.front.fields import form_fields, own_page_files
from notegen.document.front.values import FrontMaterial, SymbolEntry

__all__ = [
    "FrontMaterial",
    "SymbolEntry",
    "arrange",
    "counts",
    "fill_counts",
    "form_fields",
    "own_page_files",
    "styles_in_use",
]
