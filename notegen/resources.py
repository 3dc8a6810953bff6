"""Where the data shipped with notegen lies."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout has them beside it.
_DATA = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

TEMPLATES = _DATA / "templates"
EXAMPLES = _DATA / "projects"
METHODS = _PACKAGE / "methods"
