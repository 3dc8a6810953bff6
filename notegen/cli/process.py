"""Settles the command's own process before any project is read."""

import os
import sys


def prepare_process() -> None:
    if sys.getfilesystemencoding() == "ascii":
        # In the C locale Python can spell neither Cyrillic arguments nor such file names.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    # The current folder may be a stranger's project. Python's workers would import modules from it,
    # and Windows would look there first for programs.
    os.environ.update(PYTHONSAFEPATH="1", NoDefaultCurrentDirectoryInExePath="1")
    # Pydantic would otherwise search every installed package for its plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
