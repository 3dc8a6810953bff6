"""Turns an author's Markdown into blocks of the document tree."""

from notegen.document.prose.reader import ProseReader

__all__ = ["ProseReader"]
