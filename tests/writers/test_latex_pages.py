"""The sample note through XeLaTeX, in every layout."""

import re

import pytest

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.traversal import document_blocks
from notegen.writers.latex import compile_latex, write_latex
from notegen.writers.typst import write_pdf
from tests.support.pdf_geometry import MM, missing_lines, text_crossing_lines, text_outside
from tests.support.sample_document import HOSTILE, sample_document
from tests.support.tools import needs
from tests.support.xelatex import typeset

pytestmark = needs("xelatex", "latexmk")
LAYOUTS = ("eskd", "dstu3008", "dissertation")


@pytest.fixture(scope="module")
def notes(tmp_path_factory):
    documents = {name: sample_document(name, side_columns=name == "eskd") for name in LAYOUTS}
    return {name: typeset(document, tmp_path_factory.mktemp(name)) for name, document in documents.items()}


@pytest.fixture(params=LAYOUTS)
def note(request, notes):
    return notes[request.param]


def test_frames_and_title_blocks_are_those_of_the_standard(notes):
    for number, page in enumerate(notes["eskd"].pages, 1):
        parts = ["frame", "side_columns", *{1: [], 2: ["form2"]}.get(number, ["form2a"])]
        assert missing_lines(page, parts) == [], number
        assert text_crossing_lines(page, parts) == [], number


def test_sheets_are_counted_in_the_title_block_and_in_the_text(notes):
    note = notes["eskd"]
    total = str(len(note.pages))
    assert note.pages[1].crop([mm / MM for mm in (170, 272, 205, 277)]).extract_text() == f"2 {total}"
    assert note.pages[2].crop([mm / MM for mm in (195, 284, 205, 292)]).extract_text() == "3"
    assert f"Аркушів у записці: {total}." in note.texts[0]


def test_an_unframed_sheet_has_its_number_at_the_top_right(notes):
    corner = [mm / MM for mm in (190, 0, 200.5, 20)]
    assert [page.crop(corner).extract_text() for page in notes["dstu3008"].pages[:3]] == ["", "2", "3"]


def test_turned_and_a3_sheets_have_their_sizes(note):
    sizes = [(round(page.width * MM), round(page.height * MM)) for page in note.pages]
    assert [size for size in sizes if size != (210, 297)] == [(297, 210), (420, 297)]


def test_nothing_is_overfull_or_missing(note):
    assert note.complaints == []


def test_text_keeps_to_the_text_area(notes):
    note = notes["eskd"]
    style = note.document.sections[2].later_pages
    for page in note.pages[2:]:
        if page.width < page.height:
            assert text_outside(page, style.text, [style.title_block.box, style.side_columns.box]) == []


def test_latex_counts_to_the_numbers_of_the_tree(note):
    expected = {}
    for block in document_blocks(note.document):
        target = getattr(block, "caption", block)
        if getattr(target, "number", None):
            expected[target.anchor] = getattr(target.number, "text", target.number)
    assert len(expected) > 20
    assert {anchor: note.labels[anchor][0] for anchor in expected} == expected


def test_the_contents_name_the_entries_with_their_pages(note):
    [contents] = [block for block in document_blocks(note.document) if isinstance(block, t.Contents)]
    lines = re.findall(r"^(.+?) ?\.{3,} ?(\d+)$", note.texts[1], re.MULTILINE)
    assert lines == [
        ("".join(text.text for text in entry.content).replace("\u00a0", " "), note.labels[entry.anchor][1])
        for entry in contents.entries
    ]


def test_bookmarks_and_links(note):
    titles = [title for _, title, *_ in note.pdf.doc.get_outlines()]
    assert "Вступ" in titles
    assert any(title.endswith(HOSTILE) for title in titles)
    assert [link["uri"] for link in note.pdf.hyperlinks] == ["https://example.org/a_b?c=1&d=5%25#e"]


def test_a_long_table_repeats_its_head_under_the_continuation_line(note):
    first, *later = [text for text in note.texts if re.search(r"Переріз \d", text)]
    assert len(later) >= 2
    assert "Продовження" not in first
    assert all(re.search(r"Продовження таблиці 2\.1\nПереріз Діаметр", text) for text in later)
    assert re.findall(r"Переріз (\d+)", "".join([first, *later])) == [str(row) for row in range(1, 91)]


def test_footnotes_restart_on_each_page(note):
    marks = re.findall(r"(\d)\) ?(Перша|Друга|Виноска на)", "\n".join(note.texts))
    assert marks == [("1", "Перша"), ("2", "Друга"), ("1", "Виноска на")]


def test_hostile_text_is_printed_in_the_title_block_contents_heading_and_cell(notes):
    assert "\n".join(notes["eskd"].texts).count(HOSTILE) == 4


def test_lines_keep_the_pitch_of_word(note):
    lines = note.pages[2].crop((70, 0, 595, 700)).extract_text_lines()
    start = next(index for index, line in enumerate(lines) if line["text"].startswith("Вал передає"))
    upper, lower = (line["chars"][0]["matrix"][5] for line in lines[start : start + 2])
    assert upper - lower == pytest.approx(14 * 1.15 * 1.5, abs=0.01)


def test_a_broken_formula_has_its_number_level_with_the_last_line(note):
    [page] = [page for page in note.pages if page.search(r"\(1\.2\)")]
    number, result = (page.search(text)[0]["chars"][0] for text in (r"\(1\.2\)", "7,269"))
    assert number["matrix"][5] == pytest.approx(result["matrix"][5], abs=0.01)


def test_the_page_count_is_close_to_that_of_typst(note):
    assert len(note.pages) == pytest.approx(write_pdf(note.document).pagination.total, rel=0.1)


def test_two_runs_give_the_same_bytes():
    files, report = write_latex(sample_document()), Report()
    assert compile_latex(files, report) == compile_latex(files, report)
    assert report.diagnostics == []
