"""Turns the bytes of a PNG, JPEG, SVG or PDF file into an image that every writer can place."""

import json
import re
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

from notegen.cache import remembered
from notegen.diagnostics import Problem
from notegen.document.length import Length
from notegen.document.tree import Image
from notegen.messages import Message

MOST_MEGAPIXELS = 64
_LARGEST_GIF = (65_535, 65_535)
_USUAL_DPI = 96.0
_BELIEVABLE_DPI = (30, 5000)
_ORIENTATION_TAG = 0x0112
_TURNED_ORIENTATIONS = (5, 6, 7, 8)
_SVG_ROOT = re.compile(rb"\s*<.*?(?<=<)(?:\w+:)?svg[\s>/]", re.DOTALL)
_MEASURE = '#context {{ let s = measure(image("{file}")); [#metadata((s.width.mm(), s.height.mm()))<size>] }}'


def load_image(data: bytes, name: str) -> Image:
    """At its natural size; of a PDF, the first page. `name` is for messages: the content tells the format."""
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        return _raster(data, name, "png")
    if data.startswith(b"\xff\xd8\xff"):
        return _raster(data, name, "jpeg")
    if _SVG_ROOT.match(markup := data.removeprefix(b"\xef\xbb\xbf")):
        from notegen.document.svg import self_contained

        return _vector(self_contained(markup, name), name, "svg")
    if b"%PDF-" in data[:1024]:
        return _vector(data, name, "pdf")
    raise Problem(Message("markdown.image-format", name=name))


def megapixels(data: bytes) -> float:
    width, height = _pixel_size(data)
    return min(width * height / 10**6, MOST_MEGAPIXELS)


def refuse_huge_raster(data: bytes, name: str) -> None:
    width, height = _pixel_size(data)
    if width * height > MOST_MEGAPIXELS * 10**6:
        limit = MOST_MEGAPIXELS
        raise Problem(Message("markdown.image-too-large", name=name, width=width, height=height, limit=limit))


def _pixel_size(data: bytes) -> tuple[int, int]:
    """By the header alone; zeros for what is no raster image. An SVG may embed any of these formats."""
    from PIL.GifImagePlugin import GifImageFile
    from PIL.Image import DecompressionBombError
    from PIL.JpegImagePlugin import JpegImageFile
    from PIL.PngImagePlugin import PngImageFile
    from PIL.WebPImagePlugin import WebPImageFile

    readers: dict[bytes, Callable[[BytesIO], Any]] = {
        b"\x89P": PngImageFile,
        b"\xff\xd8": JpegImageFile,
        b"GI": GifImageFile,
        b"RI": WebPImageFile,
    }
    try:
        width, height = readers[data[:2]](BytesIO(data)).size
        return width, height
    except DecompressionBombError:
        return _LARGEST_GIF
    except (KeyError, OSError, SyntaxError, ValueError, EOFError):
        return 0, 0


def _raster(data: bytes, name: str, kind: Literal["png", "jpeg"]) -> Image:
    from PIL import ImageOps
    from PIL.JpegImagePlugin import JpegImageFile
    from PIL.PngImagePlugin import PngImageFile

    refuse_huge_raster(data, name)
    try:
        picture = (PngImageFile if kind == "png" else JpegImageFile)(BytesIO(data))
        picture.load()
        dpi = [_believable(value) for value in picture.info.get("dpi", (0, 0))]
        size = [
            Length.from_pt(72 * pixels / density) for pixels, density in zip(picture.size, dpi, strict=True)
        ]
        orientation = picture.getexif().get(_ORIENTATION_TAG, 1)
        # Word, Typst and TeX disagree about EXIF orientation and CMYK, so the pixels themselves are mended.
        if orientation in range(2, 9) or picture.mode == "CMYK":
            upright, file = ImageOps.exif_transpose(picture), BytesIO()
            (upright.convert("RGB") if picture.mode == "CMYK" else upright).save(file, kind, quality=92)
            data, size = file.getvalue(), size[::-1] if orientation in _TURNED_ORIENTATIONS else size
    except (OSError, SyntaxError, ValueError, EOFError):
        raise _damaged(name, kind) from None
    return Image(data, kind, *size)


def _believable(dpi: float) -> float:
    """PNG counts pixels to the metre, so 300 dpi comes back as 299.9994."""
    return round(float(dpi), 1) if _BELIEVABLE_DPI[0] <= dpi <= _BELIEVABLE_DPI[1] else _USUAL_DPI


def _vector(data: bytes, name: str, kind: Literal["svg", "pdf"]) -> Image:
    return Image(data, kind, *remembered(f"{kind}-size", data, lambda: _measured(data, name, kind)))


def _measured(data: bytes, name: str, kind: str) -> tuple[Length, Length]:
    """Typst measures it, which also proves that it can be drawn."""
    import typst

    with TemporaryDirectory() as folder:
        (Path(folder) / f"image.{kind}").write_bytes(data)
        main = Path(folder) / "main.typ"
        main.write_text(_MEASURE.format(file=f"image.{kind}"), encoding="utf-8")
        try:
            size = typst.query(str(main), "<size>", "value", one=True, root=folder, ignore_system_fonts=True)
        except RuntimeError:
            raise _damaged(name, kind) from None
    width, height = json.loads(size)
    if not (width and height):
        raise _damaged(name, kind)
    return Length.from_mm(width), Length.from_mm(height)


def _damaged(name: str, kind: str) -> Problem:
    return Problem(Message("markdown.image-damaged", name=name, format=kind.upper()))
