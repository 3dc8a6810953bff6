"""Where the data shipped with notegen lies."""

import hashlib
import os
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout has them beside it.
_DATA = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

TEMPLATES = _DATA / "templates"
EXAMPLES = _DATA / "projects"
METHODS = _PACKAGE / "methods"


@cache
def fingerprint() -> str:
    """Changes whenever notegen's own code or data does, so that nothing made by another version is reused."""
    digest = hashlib.sha256()
    for root in (_PACKAGE, TEMPLATES):
        for folder, folders, names in os.walk(root):
            folders[:] = sorted(name for name in folders if name != "__pycache__")
            for name in sorted(names):
                status = Path(folder, name).stat()
                digest.update(f"{name} {status.st_size} {status.st_mtime_ns}".encode())
    return digest.hexdigest()
