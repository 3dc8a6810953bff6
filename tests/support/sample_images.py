"""One small drawing in each image format."""

from functools import cache
from io import BytesIO

import PIL.Image
import PIL.ImageDraw

from notegen.document.length import Length
from notegen.document.tree import Image
from notegen.writers.images import as_pdf

SVG = """<svg xmlns="http://www.w3.org/2000/svg" width="300" height="100" viewBox="0 0 300 100">
<g fill="none" stroke="black" stroke-width="2">
<rect x="10" y="35" width="280" height="30"/><circle cx="150" cy="50" r="45"/></g>
<text x="30" y="25" font-family="Times New Roman" font-size="16">Вал ґєії</text></svg>""".encode()


def _raster(kind):
    picture = PIL.Image.new("RGB", (900, 300), "white")
    pen = PIL.ImageDraw.Draw(picture)
    pen.rectangle((30, 105, 870, 195), outline="black", width=6)
    pen.ellipse((315, 15, 585, 285), outline="black", width=6)
    file = BytesIO()
    picture.save(file, kind)
    return file.getvalue()


@cache
def sample_image(kind, width_mm=75):
    """Three times as wide as it is high."""
    size = Length.from_mm(width_mm), Length.from_mm(width_mm / 3)
    if kind == "pdf":
        return Image(as_pdf(Image(SVG, "svg", *size)), kind, *size)
    return Image(SVG if kind == "svg" else _raster(kind), kind, *size)
