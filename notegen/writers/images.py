"""Converts an image for an output format that cannot hold it as it is."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from notegen.cache import file_identity, remembered
from notegen.diagnostics import Problem
from notegen.document.fonts import FontFamily, fallback_fonts, mono_font, text_font
from notegen.document.tree import Image
from notegen.messages import Message
from notegen.writers.typst.engine import Engine, TypstSource, engine_for
from notegen.writers.typst.syntax import array, call, length, string

_DPI = 300
_LONGEST_SIDE = 5000
"""In pixels: the long side of an A3 sheet at full resolution."""
_POINTS_PER_INCH = 72
_LETTERING = "Times New Roman"
"""For the text of an SVG that asks for a font we do not carry."""


def as_png(image: Image) -> bytes:
    """At 300 dpi of its printed size. Of a PDF, the first page."""
    if image.format == "png":
        return image.data
    inches = max(image.width.pt, image.height.pt, 1) / _POINTS_PER_INCH
    return _converted(image, "png", lambda engine: engine.pages("png", min(_DPI, _LONGEST_SIDE / inches))[0])


def as_pdf(image: Image) -> bytes:
    """One page of the image's printed size; an SVG stays a vector drawing."""
    if image.format == "pdf":
        return image.data
    return _converted(image, "pdf", Engine.pdf)


def _converted(image: Image, kind: str, export: Callable[[Engine], bytes]) -> bytes:
    def convert() -> bytes:
        with _alone_on_a_page(image) as engine:
            return export(engine)

    fonts = [file_identity(file) for family in _fonts() for file in family.files]
    setting = repr((image.format, image.width, image.height, fonts))
    return remembered(kind, setting.encode("utf-8", "surrogatepass") + image.data, convert)


def _fonts() -> tuple[FontFamily, ...]:
    return text_font(_LETTERING), *fallback_fonts(), mono_font()


def check_image(image: Image) -> None:
    """Raises `Problem` if the image cannot be put into a PDF."""
    with _alone_on_a_page(image) as engine:
        engine.pdf()


@contextmanager
def _alone_on_a_page(image: Image) -> Iterator[Engine]:
    fonts = _fonts() if image.format == "svg" else ()
    name = f"image.{image.format}"
    lines = [
        "#set document(date: none)",
        "#set " + call("page", width=length(image.width), height=length(image.height), margin="0pt"),
        "#set " + call("text", font=array(string(family.name) for family in _fonts())),
        "#" + call("image", string(name), width="100%", height="100%", fit=string("stretch")),
    ]
    try:
        with engine_for(TypstSource("\n".join(lines), fonts, {name: image.data})) as engine:
            yield engine
    except Problem as problem:
        reason = problem.message.parameters["reason"]
        raise Problem(Message("typst.broken-image", format=image.format.upper(), reason=reason)) from problem
