"""Font files: those installed on the machine, and the stand-ins that come inside our dependencies."""

import os
import sys
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from notegen.cache import file_identity, remembered

TIMES = "Times New Roman"
_COURIER = "Courier New"
_TWINS = {"times new roman": "Liberation Serif", "arial": "Liberation Sans", "courier new": "Liberation Mono"}
"""Free families whose letters have the very same widths."""
_FILE_PREFIX = 4
"""The files of these families start with that many letters of their name: `timesbd.ttf`, `cour.ttf`."""


class FontFiles(NamedTuple):
    """A face that a family lacks is stood in for by its nearest one."""

    regular: Path
    bold: Path
    italic: Path
    bold_italic: Path

    def face(self, bold: bool, italic: bool) -> Path:
        return self[bold + 2 * italic]


class FontFamily(Struct, frozen=True):
    name: str
    files: FontFiles
    substituted: bool = False
    """The family that was asked for is not installed, and this one stands in."""


def text_font(family: str) -> FontFamily:
    return _installed(family) or replace(_twin(family) or stix_general(), substituted=True)


def mono_font() -> FontFamily:
    bundled = _matplotlib_family("DejaVu Sans Mono", "", "-Bold", "-Oblique", "-BoldOblique")
    return _installed(_COURIER) or replace(_twin(_COURIER) or bundled, substituted=True)


def math_font() -> FontFamily:
    file = _package_folder("ziamath") / "fonts" / "STIXTwoMath-Regular.ttf"
    return FontFamily("STIX Two Math", FontFiles(file, file, file, file))


def fallback_fonts() -> tuple[FontFamily, ...]:
    """For characters that the text font lacks, in order of preference."""
    return (
        stix_general(),
        _matplotlib_family("DejaVu Serif", "", "-Bold", "-Italic", "-BoldItalic"),
        _matplotlib_family("DejaVu Sans", "", "-Bold", "-Oblique", "-BoldOblique"),
    )


def stix_general() -> FontFamily:
    """A family as wide as Times that every installation has."""
    return _matplotlib_family("STIXGeneral", "", "Bol", "Italic", "BolIta")


def same_widths(family: str) -> FontFamily | None:
    """The family itself or a twin of it, if either is installed."""
    return _installed(family) or _twin(family)


@cache
def advances(file: Path) -> dict[str, float]:
    """The width of every character that a font has, in font sizes."""
    return remembered("advances", repr(file_identity(file)), lambda: _read_advances(file))


def _read_advances(file: Path) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(file, lazy=True) as font:
        widths, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): widths[glyph][0] / em for code, glyph in (font.getBestCmap() or {}).items()}


@cache
def _package_folder(package: str) -> Path:
    """Without importing it, which would take longer than a whole build."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(name=package)
    return Path(spec.origin).parent


def _matplotlib_family(name: str, *endings: str) -> FontFamily:
    folder = _package_folder("matplotlib") / "mpl-data" / "fonts" / "ttf"
    return FontFamily(name, FontFiles(*(folder / f"{name.replace(' ', '')}{end}.ttf" for end in endings)))


def twin_name(family: str) -> str:
    return _TWINS.get(family.casefold(), "")


def _twin(family: str) -> FontFamily | None:
    twin = twin_name(family)
    return _installed(twin) if twin else None


def _installed(family: str) -> FontFamily | None:
    if os.environ.get("NOTEGEN_SYSTEM_FONTS") == "0":
        return None
    return find_family(family, _font_folders())


@cache
def find_family(family: str, folders: tuple[Path, ...]) -> FontFamily | None:
    wanted = family.casefold()
    files = _font_files(folders)
    if wanted in _TWINS or family in _TWINS.values():
        files = [file for file in files if file.name.casefold().startswith(wanted[:_FILE_PREFIX])]
    faces: dict[tuple[bool, bool], Path] = {}
    key = repr([file_identity(file) for file in files if file.is_file()])
    for file, name, bold, italic in (
        remembered("faces", key, lambda: list(_described(files))) if files else ()
    ):
        if name.casefold() == wanted:
            family = name
            faces.setdefault((bold, italic), file)
    if (regular := faces.get((False, False))) is None:
        return None
    heavy, slanted = faces.get((True, False), regular), faces.get((False, True), regular)
    return FontFamily(family, FontFiles(regular, heavy, slanted, faces.get((True, True), heavy)))


def _font_folders() -> tuple[Path, ...]:
    if sys.platform == "win32":
        places = [r"%WINDIR%\Fonts", r"%LOCALAPPDATA%\Microsoft\Windows\Fonts"]
    elif sys.platform == "darwin":
        places = ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"]
    else:
        places = ["/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts"]
    # Unlike pathlib's, this `expanduser` does not fail for an account without a home.
    return tuple(Path(os.path.expanduser(os.path.expandvars(place))) for place in places)  # noqa: PTH111


@cache
def _font_files(folders: tuple[Path, ...]) -> list[Path]:
    return [
        file
        for folder in folders
        for file in sorted(
            Path(parent, name)
            for parent, _, names in os.walk(folder)
            for name in names
            if name.lower().endswith((".ttf", ".otf"))
        )
    ]


def _described(files: list[Path]) -> Iterator[tuple[Path, str, bool, bool]]:
    """Each readable file with its family, and whether it is bold and italic."""
    from fontTools.ttLib import TTFont

    for file in files:
        try:
            with file.open("rb") as stream:
                font = TTFont(stream, lazy=True)
                name, style = font["name"].getDebugName(1) or "", font["head"].macStyle
        except Exception:  # A damaged font fails in many ways, and must not stop a build.
            continue
        yield file, name, bool(style & 1), bool(style & 2)
