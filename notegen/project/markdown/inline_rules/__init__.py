"""Our additions to markdown-it's inline rules, one to a module."""
