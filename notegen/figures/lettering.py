"""What a figure takes from the note's layout."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Lettering:
    language: str
    decimal: str
    font_files: tuple[Path, ...]
    """Regular, bold, italic, bold italic."""
    unit_names: Mapping[str, str]
    """The layout's own spellings of units."""
