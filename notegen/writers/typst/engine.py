"""The Typst compiler, shut in with the fonts and files that it is given."""

import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from msgspec import Struct, field

from notegen.diagnostics import Problem
from notegen.document.fonts import FontFamily
from notegen.messages import Message

_MAIN, _BODY = "main.typ", "body.typ"
# Typst's caches key content by its place in the source, and evaluated text has one place for all of it.
# So the next note in this process reuses the layout of every paragraph and formula that it shares.
_OPENING = f'#eval(read("{_BODY}"), mode: "markup")'


class TypstSource(Struct, frozen=True):
    text: str
    fonts: tuple[FontFamily, ...]
    files: Mapping[str, bytes] = field(default_factory=dict)
    """What the text refers to, by bare file name."""


class Engine:
    """Keeps its caches between sources, so that a second, like source compiles faster."""

    def __init__(self, folder: Path, fonts: Iterable[FontFamily]) -> None:
        import typst

        self._root, font_folder = folder / "root", folder / "fonts"
        self._root.mkdir()
        font_folder.mkdir()
        files = dict.fromkeys(file for family in fonts for file in family.files)
        # Typst takes only folders of fonts. One folder a file fixes the order in which it meets them.
        folders = [font_folder / str(index) for index in range(len(files))]
        for file, own_folder in zip(files, folders, strict=True):
            own_folder.mkdir()
            shutil.copyfile(file, own_folder / file.name)
        (self._root / _MAIN).touch()
        self._version: Literal["1.7", "2.0"] = "1.7"
        book = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=folders)
        self._compiler = typst.Compiler(self._root / _MAIN, root=self._root, font_paths=book)

    def load(self, source: TypstSource) -> None:
        # Typst will not embed a PDF of a newer version than the one it writes.
        self._version = "2.0" if any(data.startswith(b"%PDF-2") for data in source.files.values()) else "1.7"
        for stale in list(self._root.iterdir()):
            stale.unlink()
        texts = {_MAIN: _OPENING.encode(), _BODY: source.text.encode("utf-8", "replace")}
        for name, data in {**source.files, **texts}.items():
            (self._root / name).write_bytes(data)

    def pdf(self) -> bytes:
        with _reported():
            data = self._compiler.compile(format="pdf", pdf_standards=self._version, pdf_tags=False)
        assert isinstance(data, bytes)
        return data

    def pages(self, kind: Literal["png", "svg"], ppi: float | None = None) -> list[bytes]:
        with _reported():
            pages = self._compiler.compile(format=kind, ppi=ppi)
        return [pages] if isinstance(pages, bytes) else pages or []

    def ask(self, expression: str) -> str:
        """The value of a Typst expression, as JSON. After an export it reuses that layout."""
        with _reported():
            return self._compiler.eval(expression)


@contextmanager
def engine_for(source: TypstSource) -> Iterator[Engine]:
    with tempfile.TemporaryDirectory(prefix="notegen-", ignore_cleanup_errors=True) as folder:
        engine = Engine(Path(folder), source.fonts)
        engine.load(source)
        yield engine


@contextmanager
def _reported() -> Iterator[None]:
    try:
        yield
    except BaseException as failure:
        # A panic of the Rust code arrives as an exception that is no `Exception` and cannot be imported.
        if not isinstance(failure, RuntimeError) and type(failure).__name__ != "PanicException":
            raise
        reason = str(getattr(failure, "message", failure)).partition("\n")[0]
        raise Problem(Message("typst.failed", reason=reason)) from failure
