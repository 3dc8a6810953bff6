from base64 import b64encode
from io import BytesIO

import pytest
from PIL import Image

from notegen.diagnostics import Problem
from notegen.document.images import load_image


def saved(kind, size=(300, 150), mode="RGB", **options):
    file = BytesIO()
    Image.new(mode, size).save(file, kind, **options)
    return file.getvalue()


def svg(inside="", before=""):
    return f'{before}<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="96">{inside}</svg>'.encode()


@pytest.mark.parametrize(
    ("data", "kind", "size"),
    [
        (saved("png", dpi=(300, 300)), "png", (25.4, 12.7)),
        (saved("png", (96, 48)), "png", (25.4, 12.7)),
        (saved("jpeg", dpi=(150, 150)), "jpeg", (50.8, 25.4)),
        (saved("pdf", resolution=100), "pdf", (76.2, 38.1)),
        (
            svg('<a href="https://example.org"><rect fill="url(#a)"/></a>', '<?xml version="1.0"?>'),
            "svg",
            (40, 25.4),
        ),
        (svg(f'<image href="data:image/png;base64,{b64encode(saved("png")).decode()}"/>'), "svg", (40, 25.4)),
    ],
    ids=range(6),
)
def test_format_is_told_by_content_and_size_is_natural(data, kind, size):
    image = load_image(data, "a.gif")
    assert image.format == kind
    assert (image.width.mm, image.height.mm) == pytest.approx(size, abs=0.01)


def test_a_phone_s_photograph_is_set_upright():
    exif = Image.Exif()
    exif[0x0112] = 6
    image = load_image(saved("jpeg", mode="CMYK", exif=exif, dpi=(300, 300)), "a.jpg")
    pixels = Image.open(BytesIO(image.data))
    assert (image.width.mm, image.height.mm) == pytest.approx((12.7, 25.4))
    assert (pixels.size, pixels.mode, pixels.getexif().get(0x0112)) == ((150, 300), "RGB", None)


@pytest.mark.parametrize(
    ("data", "key"),
    [
        (b"", "format"),
        (saved("gif"), "format"),
        (saved("png")[:60], "damaged"),
        (saved("jpeg")[:-300], "damaged"),
        (b"%PDF-1.4 nothing", "damaged"),
        (svg("<g>"), "damaged"),
        (saved("png", (9000, 8000), "1"), "too-large"),
        (svg('<image href="photo.png"/>'), "refers-outside"),
        (svg('<use xmlns:x="http://www.w3.org/1999/xlink" x:href="parts.svg#a"/>'), "refers-outside"),
        (svg("<style>@import 'look.css';</style>"), "refers-outside"),
        (svg("<rect style=\"fill: url('paint.svg#a')\"/>"), "refers-outside"),
        (svg(before='<?xml-stylesheet href="look.css"?>'), "refers-outside"),
        (svg("&e;", '<!DOCTYPE svg [<!ENTITY e SYSTEM "part.xml">]>'), "refers-outside"),
    ],
    ids=range(13),
)
def test_refused(data, key):
    with pytest.raises(Problem) as caught:
        load_image(data, "a.png")
    assert caught.value.message.key == f"markdown.image-{key}"
    assert "a.png" in caught.value.message.in_language("uk")
