"""What a figure takes from the note's layout."""

from collections.abc import Mapping
from pathlib import Path

from msgspec import Struct


class Lettering(Struct, frozen=True):
    language: str
    decimal: str
    font_files: tuple[Path, ...]
    """Regular, bold, italic, bold italic."""
    unit_names: Mapping[str, str]
    """The layout's own spellings of units."""
