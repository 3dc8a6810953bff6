"""Outside programs that some tests need."""

import os
import shutil

import pytest


def needs(*programs):
    """Skip where a program is missing, and say which; in CI the test runs anyway and so fails."""
    missing = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(
        bool(missing) and not os.environ.get("CI"), reason=f"not installed: {', '.join(missing)}"
    )
