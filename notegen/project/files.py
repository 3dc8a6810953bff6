"""The one door to files: nothing outside the root folder is reachable through it."""

import os
import posixpath
import re
import unicodedata
from pathlib import Path, PureWindowsPath

from notegen.diagnostics import Problem, Source
from notegen.messages import Message
from notegen.project import limits
from notegen.project.decoding import decode
from notegen.spelling import suggest

# Files that editors and archivers leave beside the real ones.
_LITTER = (".", "~$")


def natural_key(name: str) -> tuple[list[str | int], str]:
    """Sorts `2-shaft` before `10-seal`, and Ukrainian letters in their alphabet's order."""
    text = name.casefold().translate({ord("ґ"): "г\uffff", ord("є"): "е\uffff"})
    text = text.translate({ord("і"): "и\ufffe", ord("ї"): "и\uffff"})
    parts = re.split(r"([0-9]+)", text)
    return [int(part) if index % 2 else part for index, part in enumerate(parts)], name


class ProjectFiles:
    """Paths are relative to the root, with `/` or `\\`. Failures are `Problem`s.

    As on Windows, a name is found whatever its letter case, so a project builds the same everywhere.
    """

    def __init__(self, root: Path, shown_as: str | None = None) -> None:
        self.root = Path(os.path.realpath(root))
        self.shown_as = root.as_posix() if shown_as is None else shown_as
        self.used: set[Path] = set()
        """Every file asked for and every folder listed: a change in one may change the note."""
        self._folders: dict[str, str] = {}
        self._markdown: dict[str, int] = {}

    def shown(self, path: str) -> str:
        """The path as the user would type it."""
        return path if self.shown_as in ("", ".") else posixpath.join(self.shown_as, path)

    def exists(self, path: str) -> bool:
        """Whether it is a regular file. A path that leads outside is a `Problem`, not a missing file."""
        return os.path.isfile(self._real(path))  # noqa: PTH113 (Path.is_file raises on an overlong name)

    def read_bytes(self, path: str) -> bytes:
        return self._read(path, limits.FILE_BYTES)

    def read_source(self, path: str) -> Source:
        relative = _normalised(path)
        name = self.shown(relative)
        self._folders[name] = posixpath.dirname(relative)
        return Source.shared(name, decode(self._read(path, limits.TEXT_BYTES), name))

    def read_markdown(self, path: str) -> Source:
        source = self.read_source(path)
        self._markdown[source.name] = len(source.text)
        if sum(self._markdown.values()) > limits.MARKDOWN_CHARACTERS:
            raise Problem(Message("limits.too-much-text", name=path, most=limits.MARKDOWN_CHARACTERS))
        return source

    def names(self, folder: str, suffix: str = "") -> list[str]:
        """The files directly in a folder, in natural order, without hidden ones."""
        real = self._real(folder)
        self.used.add(real)
        names = [
            unicodedata.normalize("NFC", entry.name)
            for entry in _entries(real)
            if entry.name.casefold().endswith(suffix.casefold())
            and not entry.name.startswith(_LITTER)
            and not os.path.isdir(entry)  # noqa: PTH112
        ]
        return [_normalised(posixpath.join(folder, name)) for name in sorted(names, key=natural_key)]

    def locate(self, name: str, beside: Source | None = None) -> str:
        """The path of the file that `name` means: next to `beside`, else from the root."""
        folder = self._folders.get(beside.name, "") if beside else ""
        _refuse_absolute(name)
        paths = [_joined(folder, name), _joined("", name)]
        inside = [path for path in dict.fromkeys(paths) if not _climbs_out(path)]
        if not inside:
            raise Problem(Message("project.outside", name=name))
        for path in inside:
            if self.exists(path):
                return path
        raise self._missing(name, inside)

    def _read(self, path: str, limit: int) -> bytes:
        real = self._real(path)
        self.used.add(real)
        if not self.exists(path):
            raise self._missing(path, [_normalised(path)])
        try:
            with real.open("rb") as file:
                data = file.read(min(real.stat().st_size, limit) + 1)
        except OSError as failure:
            raise Problem(Message("project.unreadable", name=path, reason=failure.strerror)) from None
        if len(data) > limit:
            raise Problem(Message("project.too-large", name=path, limit=limit // limits.MEGABYTE))
        return data

    def _real(self, path: str) -> Path:
        try:
            os.fsencode(path)
        except UnicodeEncodeError:
            raise Problem(Message("project.locale-path", name=path)) from None
        real = self.root
        for part in _normalised(path).split("/"):
            real = Path(os.path.realpath(_child(real, part)))
            if not real.is_relative_to(self.root):
                raise Problem(Message("project.outside", name=path))
        return real

    def _missing(self, name: str, tried: list[str]) -> Problem:
        reals = [self._real(path) for path in tried]
        self.used.update(reals)
        if any(os.path.exists(real) for real in reals):  # noqa: PTH110
            return Problem(Message("project.not-a-file", name=name))
        folders = [posixpath.dirname(path) for path in tried] + ["", *map(_name, _entries(self.root))]
        known = [
            posixpath.join(folder, entry.name)
            for folder in dict.fromkeys(folders)
            if not folder.startswith(_LITTER)
            for entry in self._entries_inside(folder)
            if not entry.name.startswith(_LITTER) and not os.path.isdir(entry)  # noqa: PTH112
        ]
        namesakes = [path for path in known if posixpath.basename(path) == posixpath.basename(tried[0])]
        hints = [Message("common.nearest", name=path) for path in namesakes[:1]] or suggest(tried[0], known)
        return Problem(Message("project.no-file", name=name), *hints)

    def _entries_inside(self, folder: str) -> list[Path]:
        try:
            return _entries(self._real(folder))
        except Problem:
            return []


def _name(path: Path) -> str:
    return path.name


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except (OSError, ValueError):
        return []


def _child(folder: Path, name: str) -> Path:
    if os.path.lexists(folder / name):
        return folder / name
    # An archive made on macOS spells «й» and «ї» as two characters each.
    wanted = unicodedata.normalize("NFC", name).casefold()
    twins = [
        path for path in _entries(folder) if unicodedata.normalize("NFC", path.name).casefold() == wanted
    ]
    return twins[0] if len(twins) == 1 else folder / name


def _joined(folder: str, name: str) -> str:
    return posixpath.normpath(posixpath.join(folder, name.replace("\\", "/")))


def _climbs_out(path: str) -> bool:
    return path.partition("/")[0] == ".."


def _refuse_absolute(path: str) -> None:
    if len(path) > limits.PATH_CHARACTERS or "\0" in path:
        raise Problem(Message("project.bad-path", name=path[:60].replace("\0", " ")))
    if any(PureWindowsPath(spelling).anchor for spelling in (path, _joined("", path))):
        raise Problem(Message("project.outside", name=path))


def _normalised(path: str) -> str:
    _refuse_absolute(path)
    relative = _joined("", path)
    if _climbs_out(relative):
        raise Problem(Message("project.outside", name=path))
    return relative
