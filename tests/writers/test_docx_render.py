"""The sample note as LibreOffice lays it out."""

import re

import pdfplumber
import pytest
from msgspec.structs import replace

from notegen.document import tree as t
from notegen.writers.typst import write_pdf
from tests.support.office import docx_to_pdf, note_of, saved
from tests.support.pdf_geometry import MM, missing_lines, text_crossing_lines, text_outside
from tests.support.sample_document import HOSTILE, PROSE, paragraph, sample_document
from tests.support.tools import needs

pytestmark = needs("soffice")


@pytest.fixture(scope="module")
def rendered(tmp_path_factory):
    """The pages of each layout, rendered when first asked for."""
    opened = {}

    def pages(layout):
        if layout not in opened:
            document = sample_document(layout, side_columns=layout == "eskd")
            opened[layout] = pdfplumber.open(docx_to_pdf(saved(document, tmp_path_factory.mktemp(layout))))
        return opened[layout].pages

    yield pages
    for pdf in opened.values():
        pdf.close()


def words_of(pages):
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def test_frames_and_title_blocks_are_within_half_a_millimetre(rendered):
    title, contents, *later = rendered("eskd")
    assert missing_lines(title, ["frame"]) == []
    assert missing_lines(title, ["form2a"])
    assert missing_lines(contents, ["frame", "form2", "side_columns"]) == []
    for page in later:
        assert missing_lines(page, ["frame", "form2a", "side_columns"]) == []
    assert {(round(page.width * MM), round(page.height * MM)) for page in later} == {
        (210, 297),
        (297, 210),
        (420, 297),
    }


def test_no_text_crosses_a_line(rendered):
    assert [crossing for page in rendered("eskd") for crossing in text_crossing_lines(page)] == []


def test_the_title_block_counts_the_sheets(rendered):
    pages = rendered("eskd")

    def inside(page, *box):
        left, top, right, bottom = (edge / MM for edge in box)
        letters = (
            c for c in page.chars if left < c["x0"] < right and top < (c["top"] + c["bottom"]) / 2 < bottom
        )
        return "".join(letter["text"] for letter in letters)

    assert (inside(pages[1], 170, 272, 185, 277), inside(pages[1], 185, 272, 205, 277)) == (
        "2",
        str(len(pages)),
    )
    assert inside(pages[2], 195, 284, 205, 292) == "3"
    assert inside(pages[1], 85, 267, 155, 292).startswith(HOSTILE)


def test_bare_page_numbers_stand_top_right_but_not_on_the_title_page(rendered):
    pages = rendered("dstu3008")
    outside = [text_outside(page, (25, 20, page.width * MM - 10, page.height * MM - 20)) for page in pages]
    assert ["".join(letter for letter, _, _ in letters) for letters in outside[:4]] == ["", "2", "3", "4"]
    assert outside[1][0][1] > 195 and outside[1][0][2] < 20


@pytest.mark.parametrize("layout", ["eskd", "dstu3008", "dissertation"])
def test_recomputed_numbers_are_the_trees(rendered, layout):
    """LibreOffice works out list numbers, SEQ and REF afresh."""
    text = words_of(rendered(layout)[2:])
    assert re.findall(r"\(([\dИ]\.\d)\)", text) == ["1.1", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "И.1"]
    for expected in (
        "[1; 2, с. 12]",
        "підрозділу 1.1:",
        "додатку А.",
        "б) перевірити",
        "2) на згин",
        "2. Прізвище",
    ):
        assert expected in text
    for expected in (
        r"1\.1\.1\.1\.? Дроби",
        r"А\.1\.? Діаметр",
        rf"1\.2\.? {re.escape(HOSTILE)}",
        "2 РЕЗУЛЬТАТИ",
    ):
        assert re.search(expected, text)
    assert not set("¿❑") & set(text)


@pytest.mark.parametrize("layout", ["eskd", "dstu3008", "dissertation"])
def test_no_page_is_blank_and_the_count_is_the_pdfs(rendered, layout):
    pages = rendered(layout)
    assert len(pages) == pytest.approx(write_pdf(sample_document(layout)).pagination.total, rel=0.1)
    for page in pages:
        assert page.crop((30 / MM, 14 / MM, page.width - 20 / MM, page.height - 25 / MM)).chars


def test_the_head_repeats_on_every_page_of_a_table(rendered):
    texts = [text for page in rendered("eskd") if re.search(r"Переріз \d", text := page.extract_text())]
    assert len(texts) >= 3
    assert all("Запас" in text for text in texts)


def test_text_stops_above_form_2_and_then_above_form_2a_or_the_page_number(tmp_path):
    note = sample_document()
    text = [paragraph(PROSE * 24)]
    bare = replace(note_of([], "dstu3008").sections[0].later_pages, page_number="bottom-center")
    note.sections = [replace(note.sections[1], blocks=text), t.Section(bare, bare, text)]
    with pdfplumber.open(docx_to_pdf(saved(note, tmp_path))) as pdf:
        first, second, *_, last = pdf.pages
        for page, limit in ((first, 242), (second, 267)):
            lowest = max(letter["bottom"] * MM for letter in page.chars if round(letter["size"]) == 14)
            assert limit - 12 < lowest < limit + 0.5
        ((number, x, y),) = text_outside(last, bare.text)
        assert (number, x, y) == (str(len(pdf.pages)), pytest.approx(112, abs=2), pytest.approx(288, abs=1.5))


def test_the_symbols_of_a_legend_start_level(tmp_path):
    legend = t.Legend("де", [[t.Text("перший")], [t.Text("другий")]])
    with pdfplumber.open(docx_to_pdf(saved(note_of([legend]), tmp_path))) as pdf:
        starts = {word["text"]: word["x0"] * MM for word in pdf.pages[0].extract_words()}
    assert starts["де"] == pytest.approx(25, abs=0.2)
    assert starts["перший"] == pytest.approx(starts["другий"], abs=0.1)


def test_a_lettered_list_skips_the_letters_that_the_standard_skips(tmp_path):
    markers = [f"{letter})" for letter in "абвгдежиклмнпрстуфхцшщюя"]
    items = [t.ListItem(marker, [paragraph("пункт", style="list-1")]) for marker in markers]
    with pdfplumber.open(docx_to_pdf(saved(note_of([t.ItemList("letters", items)]), tmp_path))) as pdf:
        assert re.findall(r"(\S+) пункт", words_of(pdf.pages)) == markers
