from io import BytesIO

import pdfplumber
import PIL.Image
import pytest
from msgspec.structs import replace

from notegen.diagnostics import Problem
from notegen.writers.images import as_pdf, as_png, check_image
from tests.support.pdf_geometry import MM
from tests.support.sample_images import sample_image


@pytest.mark.parametrize("kind", ["svg", "pdf", "jpeg"])
def test_a_png_has_300_dots_to_the_inch_and_shows_the_drawing(kind):
    picture = PIL.Image.open(BytesIO(as_png(sample_image(kind, 76.2)))).convert("L")
    assert picture.size == pytest.approx((900, 300), abs=1)
    assert picture.getpixel((100, 105)) < 60
    assert picture.getpixel((100, 150)) > 240


def test_a_huge_image_is_capped():
    assert PIL.Image.open(BytesIO(as_png(sample_image("svg", 3000)))).width == pytest.approx(5000, abs=1)


def test_an_svg_becomes_a_vector_page_of_its_size():
    (page,) = pdfplumber.open(BytesIO(as_pdf(sample_image("svg", 90)))).pages
    assert (page.width * MM, page.height * MM) == pytest.approx((90, 30), abs=0.01)
    assert page.extract_text() == "Вал ґєії"
    assert page.curves
    assert not page.images


@pytest.mark.parametrize("convert", [as_png, as_pdf])
def test_the_same_image_gives_the_same_bytes(convert):
    assert convert(sample_image("svg")) == convert(sample_image("svg"))


@pytest.mark.parametrize(
    ("convert", "kind"),
    [(as_png, "svg"), (as_png, "pdf"), (as_pdf, "svg"), (check_image, "png"), (check_image, "jpeg")],
)
def test_a_broken_image_is_a_problem(convert, kind):
    image = sample_image(kind)
    with pytest.raises(Problem) as caught:
        convert(replace(image, data=image.data[:60]))
    assert kind.upper() in caught.value.message.in_language("uk")


@pytest.mark.parametrize("address", [str, lambda path: path.name, lambda path: path.as_uri()])
def test_an_svg_cannot_bring_in_another_file(address, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    PIL.Image.new("RGB", (9, 9), "black").save(other := tmp_path / "other.png")
    svg = f"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">
        <image href="{address(other)}" width="9" height="9"/></svg>"""
    with pytest.raises(Problem):
        as_png(replace(sample_image("svg"), data=svg.encode()))
