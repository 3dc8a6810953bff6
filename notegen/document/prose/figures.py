"""`![Caption](file){#fig:x width=80% legend="…"}`"""

import re

from msgspec.structs import replace

from notegen.diagnostics import Report, error
from notegen.document import tree as t
from notegen.document.images import load_image, megapixels
from notegen.document.layout.credits import Credits
from notegen.document.layout.model import Layout
from notegen.document.layout.sheets import page_styles
from notegen.document.prose.attachments import caption_of, locate, stand_in
from notegen.document.prose.options import SHEET_FLAGS, Options, read_options
from notegen.document.prose.reading import Reading
from notegen.messages import Message
from notegen.project.markdown.pieces import Picture
from notegen.project.model import Field

_MILLIMETRES = {"mm": 1, "мм": 1, "cm": 10, "см": 10, "in": 25.4, "pt": 25.4 / 72, "px": 25.4 / 96}
_SIZE = re.compile(rf"([0-9]{{1,5}}(?:[.,][0-9]+)?) ?(%|{'|'.join(_MILLIMETRES)})")


def read_figure(picture: Picture, reading: Reading) -> t.Block:
    flags = (*SHEET_FLAGS, "scheme", "graph")
    options = read_options(picture.attributes, reading, "fig", flags, ("width", "height", "legend"))
    caption = caption_of(reading.inlines(picture.caption), options, picture.span)
    legend = reading.field(options.values.get("legend"))
    with reading.report.collecting(picture.file.span):
        reading.volume.add("figures", 1, picture.span)
        data = reading.files.read_bytes(locate(picture.file, reading))
        reading.volume.add("megabytes", len(data) / 2**20, picture.span)
        reading.volume.add("megapixels", megapixels(data), picture.span)
        image = load_image(data, picture.file.text)
        figure = t.Figure(_scaled(image, options, reading.layout), caption, legend, span=picture.span)
        figure.sheet = options.sheet or "portrait"
        figure.category = (
            "scheme" if "scheme" in options.flags else "graph" if "graph" in options.flags else "figure"
        )
        return figure
    return stand_in(caption)


def _scaled(image: t.Image, options: Options, layout: Layout) -> t.Image:
    """Proportions are kept: given both sizes, the image fits inside them."""
    factors = [
        _millimetres(options.values[side], side, options.sheet or "portrait", layout) / natural.mm
        for side, natural in (("width", image.width), ("height", image.height))
        if side in options.values
    ]
    factor = min(factors, default=1.0)
    return replace(image, width=image.width * factor, height=image.height * factor)


def _millimetres(size: Field, side: str, sheet: t.Sheet, layout: Layout) -> float:
    found = _SIZE.fullmatch(size.text)
    if not found or not (number := float(found[1].replace(",", "."))):
        raise error(Message("markdown.bad-size", size=size.text), size.span)
    if found[2] != "%":
        return number * _MILLIMETRES[found[2]]
    # The text area does not depend on what the title block says, so any title will do.
    sheets = page_styles(layout, Credits(Field("", size.span)), Report()).body
    text = {"portrait": sheets.portrait, "turned": sheets.turned, "a3": sheets.a3}[sheet].text
    return number / 100 * (text.width if side == "width" else text.height).mm
