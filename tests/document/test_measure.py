import pytest
from PIL import ImageFont

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.fonts import same_widths
from notegen.document.length import Length
from notegen.document.measure import math_width, paragraph_height, text_width, wrap
from notegen.document.page import TextStyle

SIZE = Length.from_pt(14)
TEXTS = [
    "Діаметр вала визначаємо з умови міцності на кручення",
    "ПОЯСНЮВАЛЬНА ЗАПИСКА ЩОДО ШПОНКИ",
    "Напруження, жорсткість, ґрунт",
    "КП.131.000.00 ПЗ",
    "Efficiency 82,5 %",
]


@pytest.mark.parametrize("family", ["Times New Roman", "Arial"])
@pytest.mark.parametrize("bold", [False, True])
@pytest.mark.parametrize("italic", [False, True])
def test_widths_are_a_little_above_those_that_freetype_gives(family, bold, italic):
    if (installed := same_widths(family)) is None:
        pytest.skip(f"neither {family} nor its Liberation twin is installed")
    font = ImageFont.truetype(installed.files.face(bold, italic), 1000, layout_engine=ImageFont.Layout.BASIC)
    for text in TEXTS:
        real = sum(map(font.getlength, text)) * 14 / 1000
        assert real <= text_width(text, SIZE, bold, italic, family).pt <= real * 1.08


def test_a_family_that_cannot_be_measured_is_taken_to_be_wide():
    assert text_width(TEXTS[0], SIZE, family="No Such Family") > text_width(TEXTS[0], SIZE) * 1.1


def test_wrap_fills_lines_and_keeps_no_break_spaces():
    # A digit of Times is half the size wide, a space a quarter.
    assert wrap("11 22 33\u00a044\n5", SIZE * 2.4, SIZE) == ["11 22", "33\u00a044", "5"]


def test_wrap_cuts_a_word_that_is_too_long():
    assert wrap("1234567890 1", SIZE * 2.1, SIZE) == ["1234", "5678", "90 1"]
    assert wrap("12", SIZE * 0.1, SIZE) == ["1", "2"]


@pytest.mark.parametrize(
    ("content", "indent", "lines"),
    [
        ([], 0, 1),
        ([t.Text("1234 " * 8)], 0, 2),
        ([t.Text("1234 " * 8)], 2, 3),
        ([t.Text("1"), t.LineBreak(), t.Styled("bold", [t.Text("2")])], 0, 2),
    ],
)
def test_paragraph_height_counts_lines(content, indent, lines):
    style = TextStyle(SIZE, line_spacing=1.5, first_indent=SIZE * indent)
    assert paragraph_height(content, style, SIZE * 9).pt == pytest.approx(lines * 14 * 1.15 * 1.5)


def test_a_fraction_is_as_wide_as_its_wider_part():
    long = m.Number("1234567890")
    assert 70 < math_width(m.Fraction(m.Number("1"), long), SIZE).pt < 85
