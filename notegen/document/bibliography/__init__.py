"""Sources, their description to ДСТУ 8302:2015, and the citations of them."""

from notegen.document.bibliography.citations import cite
from notegen.document.bibliography.entry import Entry
from notegen.document.bibliography.sources import project_sources

__all__ = ["Entry", "cite", "project_sources"]
