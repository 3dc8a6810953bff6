import pytest
from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.length import Length
from notegen.document.measure import math_width, text_width
from tests.support.specimen import ADDRESS, LAYOUT, PLACE, PRODUCTS, SHEETS, math, typeset_blocks

AREA = SHEETS.portrait.text
SIZE = LAYOUT.styles["body"].size


def figure(width, height, **options):
    image = t.Image(b"", "png", Length(width), Length(height))
    return t.Figure(image, t.Caption([t.Text("Схема")]), span=PLACE, **options)


def test_an_equation_in_a_list_is_broken_between_its_margins():
    equation = t.Equation([math(f"S={PRODUCTS}")])
    assert typeset_blocks(t.ItemList("dash", [t.ListItem("–", [equation])])) == []
    assert max(math_width(line, SIZE).mm for line in equation.lines) <= AREA.width.mm - 30


@pytest.mark.parametrize("inline", [False, True])
def test_a_formula_that_cannot_be_broken_warns_at_its_place(inline):
    formula = math(f"e^{{{PRODUCTS}}}")
    block = t.Paragraph([t.InlineMath(formula, PLACE)]) if inline else t.Equation([formula], span=PLACE)
    assert [(found.code, found.span) for found in typeset_blocks(block)] == [("typeset.wide-formula", PLACE)]


def test_only_long_inline_math_is_split_and_nothing_is_lost():
    long, short = math(f"S={PRODUCTS}"), t.InlineMath(math("a=b+c"))
    footnote = t.Footnote([t.InlineMath(long)])
    paragraph = t.Paragraph([short, footnote])
    typeset_blocks(paragraph)
    parts = [inline.node for inline in footnote.content[::2]]
    assert paragraph.content == [short, footnote]
    assert {inline.text for inline in footnote.content[1::2]} == {"\u200b"}
    assert tuple(item for part in parts for item in part.items) == long.items
    assert max(math_width(part, SIZE) for part in parts) <= AREA.width / 2


@pytest.mark.parametrize("font", ["Times New Roman", "Arial"])
@pytest.mark.parametrize("word", [ADDRESS, "Ш" * 200])
def test_an_overlong_word_can_break(word, font):
    link = t.Link(word, [t.Text(word)])
    typeset_blocks(t.Paragraph([link]), layout=replace(LAYOUT, font=font))
    pieces = link.content[0].text.split("\u200b")
    assert "".join(pieces) == link.url == word
    assert max(text_width(piece, SIZE, family=font) for piece in pieces) < AREA.width / 2


def test_ordinary_text_is_left_as_typed():
    typed = "Електрогідравлічний підсилювач за ДСТУ\u00a0ГОСТ\u00a02.104:2006, 1234567,89\u00a0м/с."
    paragraph = t.Paragraph([t.Text(typed)])
    typeset_blocks(paragraph)
    assert paragraph.content == [t.Text(typed)]


def test_listing_lines_wrap_under_their_indent():
    listing = t.Listing(["\tx = " + "load + " * 30, "", "y" * 200])
    typeset_blocks(listing)
    # A letter of Courier is 0.6 of its size wide.
    assert max(map(len, listing.lines)) * 0.6 * LAYOUT.styles["code"].size.mm <= AREA.width.mm
    assert listing.lines[1].startswith(" " * 8)
    assert "" in listing.lines
    assert "".join("".join(listing.lines).split()) == "x=" + "load+" * 30 + "y" * 200


def test_figures_shrink_in_proportion_and_never_grow():
    small, wide, turned = figure(50, 40), figure(700, 100), figure(700, 100, sheet="turned")
    typeset_blocks(small, wide, turned)
    assert (small.image.width.mm, small.image.height.mm) == (50, 40)
    assert (wide.image.width.mm, wide.image.height.mm) == pytest.approx((AREA.width.mm, AREA.width.mm / 7))
    assert turned.image.width.mm == pytest.approx(SHEETS.turned.text.width.mm)


def test_a_tall_figure_leaves_room_for_what_shares_its_page():
    alone, explained, headed = (
        figure(100, 900),
        figure(100, 900, legend=[t.Text("1 – вал; " * 40)]),
        figure(100, 900),
    )
    heading = t.Heading(1, [t.Text("Схема")], "appendix", number="А", stacked=True, style="heading-appendix")
    assert typeset_blocks(alone, explained, heading, headed) == []
    pitch = LAYOUT.styles["figure-caption"].pitch
    assert AREA.height * 0.8 < alone.image.height < AREA.height - pitch
    assert max(explained.image.height, headed.image.height) < alone.image.height - pitch * 2


def test_a_legend_that_fills_the_page_warns():
    crowded = figure(100, 100, legend=[t.Text("1 – вал; " * 900)])
    assert [found.code for found in typeset_blocks(crowded)] == ["typeset.tall-caption"]
