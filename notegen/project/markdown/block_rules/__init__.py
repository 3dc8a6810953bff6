"""Our additions to markdown-it's block rules, one to a module."""
