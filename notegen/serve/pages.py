"""A note's pages as pictures, and its files to download."""

import hashlib
import io
import re
import zipfile
from contextlib import ExitStack

from msgspec import Struct

from notegen.diagnostics import Problem
from notegen.document import tree as t
from notegen.document.fonts import FontFamily
from notegen.driver.calculation import Calculation
from notegen.driver.composition import Composition
from notegen.driver.printing import print_document
from notegen.driver.wanted import Wanted
from notegen.writers.typst import Engine, engine_for, typst_source, write_pdf

_SIZE = re.compile(rb'viewBox="0 0 ([\d.]+) ([\d.]+)"')


class Page(Struct, frozen=True):
    digest: str
    """Its address: a page that has not changed is neither fetched nor drawn again."""
    width: float
    height: float
    svg: bytes


class ShownNote(Struct, frozen=True):
    calculation: Calculation
    composition: Composition
    pages: tuple[Page, ...]

    def file(self, kind: str) -> bytes:
        """`pdf`, `docx`, or `tex` as a zip: what `notegen build` writes."""
        files = print_document(self.composition, self.calculation, Wanted.of(kind))
        return _zipped(files) if kind == "tex" else files[f"note.{kind}"]


class Typesetter:
    """Keeps one Typst engine warm for as long as the note's fonts stay the same."""

    def __init__(self) -> None:
        self._open = ExitStack()
        self._engine: Engine | None = None
        self._fonts: tuple[FontFamily, ...] = ()

    def pages(self, document: t.Document) -> tuple[Page, ...]:
        source = typst_source(document)
        if self._engine and source.fonts == self._fonts:
            self._engine.load(source)
        else:
            self.close()
            self._engine, self._fonts = self._open.enter_context(engine_for(source)), source.fonts
        try:
            return tuple(map(_page, self._engine.pages("svg")))
        except Problem:
            self.close()
            # The PDF writer names the figure that is at fault.
            write_pdf(document)
            raise

    def close(self) -> None:
        self._engine = None
        self._open.close()


def _page(svg: bytes) -> Page:
    size = _SIZE.search(svg)
    assert size
    return Page(hashlib.sha256(svg).hexdigest()[:32], float(size[1]), float(size[2]), svg)


def _zipped(files: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in sorted(files.items()):
            # A bare ZipInfo has a fixed date, so the same note gives the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
