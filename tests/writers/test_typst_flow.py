"""Word's model of lines and spaces, and what must stay together at a page's end."""

from itertools import pairwise

import pytest
from msgspec.structs import replace

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.page import TextStyle
from tests.support import sample_math as f
from tests.support.pdf_geometry import MM, segments, text_outside
from tests.support.sample_document import PROSE, cell, content, paragraph
from tests.support.sample_images import sample_image
from tests.support.typst_pages import BARE, BODY, baseline, document_of, lines_of, mm, pages_of, pt

PITCH = 14 * 1.15 * 1.5
CAPTION = t.Caption(content("Назва"), number=t.Numbering(1), prefix="Об’єкт ", separator=" – ")


def lines(*texts, **options):
    return paragraph(*[piece for text in texts for piece in (t.LineBreak(), text)][1:], **options)


def table(rows, **options):
    options = {"widths": [mm(80)], "row_height": mm(8), "continuation": "Далі ", **options}
    return t.Table([[cell("Шапка")]], rows, CAPTION, **options)


def steps(values):
    return [later - earlier for earlier, later in pairwise(values)]


def near_the_page_end(blocks):
    """The page of each word, for the blocks starting ever nearer to the bottom of a page."""
    document = document_of([])
    fillers = ([paragraph("Початок"), t.Space(mm(height))] for height in range(185, 243, 3))
    document.sections = [t.Section(BARE, BARE, [*filler, *blocks]) for filler in fillers]
    trials = []
    for page in pages_of(document):
        assert text_outside(page, BARE.text) == []
        words = " ".join(lines_of(page)).split()
        if "Початок" in words:
            trials.append({})
        trials[-1] = dict.fromkeys(words, page.page_number) | trials[-1]
    return trials


def test_the_pitch_and_the_larger_of_two_spaces():
    upper, lower = replace(BODY, after=pt(10)), replace(BODY, before=pt(6), after=pt(2))
    blocks = [lines("Я", "Я"), paragraph("Я", style="upper"), *[paragraph("Я", style="lower")] * 2]
    (page,) = pages_of(document_of(blocks, upper=upper, lower=lower))
    assert steps(baseline(page, "Я")) == pytest.approx([PITCH, PITCH, PITCH + 10, PITCH + 6], abs=0.01)


def test_every_paragraph_is_indented_and_no_word_is_hyphenated():
    heading = t.Heading(2, content("Назва"), style="heading-2")
    text = paragraph("Я " + PROSE)
    (page,) = pages_of(document_of([text, heading, text, t.Equation([f.FORMULA]), text]))
    assert [letter["x0"] * MM for letter in page.chars if letter["text"] == "Я"] == pytest.approx(
        [40] * 3, abs=0.01
    )
    assert not any(line.endswith(("-", "\u00ad")) for line in lines_of(page))


@pytest.mark.parametrize(
    ("spacing", "formula"), [(1.5, f.HALF), (1.5, f.DIAMETER), (1, f.DIAMETER), (1, f.TORQUE), (1, f.ALLOWED)]
)
def test_inline_math_keeps_the_pitch(spacing, formula):
    text = paragraph("Я", t.LineBreak(), "Я ", t.InlineMath(formula), t.LineBreak(), "Я")
    (page,) = pages_of(document_of([text], body=replace(BODY, line_spacing=spacing)))
    assert steps(baseline(page, "Я")) == pytest.approx([14 * 1.15 * spacing] * 2, abs=0.01)


@pytest.mark.parametrize(
    ("blocks", "together"),
    [
        ([lines("а", "б", "в", "г", "д")], ["а б", "г д"]),
        ([t.Heading(2, content("Назва"), style="heading-2"), lines("а", "б", "в", "г")], ["Назва а б"]),
        ([paragraph("а", keep=True), t.Equation(f.BROKEN[2:], number=t.Numbering(7))], ["а × (7)"]),
        ([t.Figure(sample_image("svg"), CAPTION, content("а"))], ["Вал а Назва"]),
        ([table([[cell("а")], [cell("б")], [cell("в", t.LineBreak(), "г")]])], ["Назва Шапка а", "в г"]),
        ([t.Listing(["a", "b"], CAPTION)], ["Назва a"]),
        ([table([[cell("а")], [t.Cell([paragraph("б", keep=True)])], [cell("в")]])], ["б в"]),
    ],
    ids=["widows", "heading", "equation", "figure", "table", "listing", "rows"],
)
def test_what_stays_on_one_page(blocks, together):
    trials = near_the_page_end(blocks)
    for group in together:
        assert all(len({pages[word] for word in group.split()}) == 1 for pages in trials)
        assert {pages[group.split()[0]] - pages["Початок"] for pages in trials} == {0, 1}


def test_the_continuation_line_is_only_on_a_later_part():
    for pages in near_the_page_end([table([[cell("а")], [cell("б")], [cell("в")]]), lines("г", "д")]):
        assert pages.get("Далі") == (pages["в"] if pages["в"] > pages["а"] else None)


def test_the_first_part_of_a_table_has_no_room_for_the_continuation_line():
    with_line, without = (
        pages_of(document_of([table([[cell("Я")]], continuation=text)])) for text in ("Далі ", "")
    )
    assert baseline(with_line[0], "Я") == pytest.approx(baseline(without[0], "Я"), abs=0.01)


def test_rows_have_their_least_height_and_only_the_borders_asked_for():
    rows = [[cell("а", borders=frozenset(sides))] for sides in (["bottom"], [], ["top", "bottom"])]
    (page,) = pages_of(document_of([t.Table([], rows, widths=[mm(50)], row_height=mm(10))]))
    drawn = sorted((round(line.level), round(line.start), round(line.end)) for line in segments(page))
    assert drawn == [(30, 85, 135), (40, 85, 135), (50, 85, 135)]


@pytest.mark.parametrize(
    "rows",
    [
        [[cell("а"), cell(PROSE * 30, " кінець")]],
        [[cell("а", rows=70), cell("б")], *[[cell("б")]] * 68, [cell("кінець")]],
    ],
    ids=["text", "merge"],
)
def test_a_cell_taller_than_a_page_loses_nothing(rows):
    head = [[cell("Шапка", columns=2)]]
    pages = pages_of(document_of([replace(table(rows, widths=[mm(80)] * 2), head=head)]))
    assert all(text_outside(page, BARE.text) == [] for page in pages)
    assert "кінець" in pages[-1].extract_text()
    assert [lines_of(page)[0] for page in pages[1:]] == ["Далі 1"] * (len(pages) - 1)


def test_a_short_first_page_holds_its_text_and_footnotes():
    first = replace(BARE, name="first", text=replace(BARE.text, height=mm(200)))
    blocks = [paragraph("Текст", t.Footnote(content("Виноска"))), *[paragraph(PROSE)] * 20]
    pages = pages_of(document_of(blocks, first))
    assert text_outside(pages[0], first.text) == []
    assert "Виноска" in lines_of(pages[0])[-1]
    assert text_outside(pages[1], first.text)


def test_a_word_wider_than_the_line_stays_in_the_text_area():
    (page,) = pages_of(document_of([paragraph("ш" * 200)]))
    assert text_outside(page, BARE.text) == []
    assert "".join(lines_of(page)) == "ш" * 200


def test_a_listing_keeps_its_indents_and_blank_lines():
    code = TextStyle(pt(10), monospace=True, after=pt(12))
    (page,) = pages_of(document_of([t.Listing(["x", "", "    x"])], code=code))
    first, second = (letter for letter in page.chars if letter["text"] == "x")
    assert second["x0"] - first["x0"] == pytest.approx(4 * first["width"], abs=0.01)
    assert steps(baseline(page, "x")) == pytest.approx([2 * 11.5], abs=0.01)


def test_a_formula_is_centred_and_its_number_is_level_with_the_last_line():
    formula = [m.row(m.Number("5")), m.row(m.Number("8"))]
    (page,) = pages_of(document_of([t.Equation(formula, number=t.Numbering(7))]))
    letters = {letter["text"]: letter for letter in page.chars}
    assert (letters["8"]["x0"] + letters["8"]["x1"]) / 2 * MM == pytest.approx(110, abs=0.1)
    assert letters[")"]["x1"] * MM == pytest.approx(195, abs=0.1)
    assert baseline(page, "7") == pytest.approx(baseline(page, "8"), abs=0.01)


def test_the_symbols_of_a_legend_start_level():
    (page,) = pages_of(document_of([t.Legend("де", [content("Я – перше;"), content("Я – друге.")])]))
    first, second = (letter["x0"] for letter in page.chars if letter["text"] == "Я")
    assert first == pytest.approx(second, abs=0.01)
    assert page.chars[0]["x0"] * MM == pytest.approx(25, abs=0.01)


def test_no_rule_runs_through_a_footnote_that_goes_on_to_the_next_page():
    long, short = (paragraph("Текст", t.Footnote(content(text))) for text in (PROSE * 25, "Коротка"))
    first, second = pages_of(document_of([long, *[paragraph("Далі")] * 3, short]))[:2]
    assert (len(segments(first)), len(segments(second))) == (1, 0)
    assert text_outside(first, BARE.text) == text_outside(second, BARE.text) == []


def test_a_line_never_breaks_inside_a_number_or_a_unit():
    number = [
        "3,43125·10",
        t.Styled("superscript", content("77")),
        "\u00a0м",
        t.Styled("superscript", content("2")),
        "/хв.",
    ]
    (page,) = pages_of(document_of([paragraph("і" * 20 + " ", "ж " * n, *number) for n in range(14, 24)]))
    baselines = [
        [letter["bottom"] for letter in page.chars if letter["text"] == sign][:: 2 if sign == "7" else 1]
        for sign in ",7в"
    ]
    assert len(set(baselines[0])) == 10
    assert all(max(one) - min(one) < PITCH / 2 for one in zip(*baselines, strict=True))
