"""Markdown as authors write it. Blocks are markdown-it's nodes; their text is `pieces` with true places."""

from notegen.project.markdown.chapters import read_chapter, read_prose

__all__ = ["read_chapter", "read_prose"]
