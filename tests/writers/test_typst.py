"""The sample note as a PDF."""

import os
import subprocess
import sys
from functools import cache
from io import BytesIO
from pathlib import Path

import pdfplumber
import pytest
from msgspec.structs import replace

from notegen.diagnostics import NoteError, Problem, Span
from notegen.document import tree as t
from notegen.writers.typst import TypstSource, engine_for, pagination_of, typst_source, write_pdf
from tests.support.pdf_geometry import MM, missing_lines, segments, text_crossing_lines, text_outside
from tests.support.sample_document import AUTHOR, HOSTILE, TITLE, paragraph, sample_document
from tests.support.sample_images import sample_image
from tests.support.typst_pages import document_of, lines_of, pages_of

LAYOUTS = ["eskd", "dstu3008", "dissertation"]


@cache
def printed(layout="eskd"):
    result = write_pdf(sample_document(layout, side_columns=layout == "eskd"))
    return result, pdfplumber.open(BytesIO(result.data))


def page_of(anchor, layout="eskd"):
    result, pdf = printed(layout)
    return pdf.pages[result.pagination.pages[anchor] - 1]


def test_every_sheet_has_its_frame_and_title_block_and_no_text_crosses_them():
    title, contents, *others = printed()[1].pages
    wanted = [(title, ["frame"]), (contents, ["frame", "form2", "side_columns"])]
    for page, parts in wanted + [(page, ["frame", "form2a", "side_columns"]) for page in others]:
        assert missing_lines(page, parts) == [], page
        assert text_crossing_lines(page, parts) == [], page
    assert missing_lines(title, ["form2a"])
    assert missing_lines(others[0], ["form2"])
    assert {(round(page.width * MM), round(page.height * MM)) for page in others} == {
        (210, 297),
        (297, 210),
        (420, 297),
    }


def test_the_measures_notice_text_on_a_line_and_outside_a_box():
    (page,) = pages_of(document_of([t.Space(t.Length.from_mm(230)), paragraph("Я")]))
    assert [letter for letter, *_ in text_crossing_lines(page, ["form2"])] == ["Я"]
    assert [letter for letter, *_ in text_outside(page, (23, 15, 202, 242))] == ["Я"]


def test_text_keeps_its_distance_from_the_frame():
    for page in printed()[1].pages[2:]:
        if page.width < page.height:
            assert text_outside(page, (23, 15, 202, 267), [(20, 277, 205, 292), (8, 147, 20, 292)]) == []


@pytest.mark.parametrize("layout", LAYOUTS[1:])
def test_an_unframed_layout_has_its_margins_and_a_number_at_the_top_right(layout):
    for page in printed(layout)[1].pages[1:]:
        if page.width < page.height:
            corner = (185, 0, 200, 20)
            assert text_outside(page, (25, 20, 200, 277), [corner]) == []
            assert lines_of(page.crop([side / MM for side in corner])) == [str(page.page_number)]


def test_the_title_block_counts_the_sheets():
    result, pdf = printed()
    assert result.pagination.total == len(pdf.pages)
    counters = pdf.pages[1].crop([side / MM for side in (170, 272, 205, 277)])
    assert lines_of(counters) == [f"2 {len(pdf.pages)}"]
    assert f"Аркушів у записці: {len(pdf.pages)}." in lines_of(pdf.pages[0])


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_contents_and_the_pagination_name_the_true_pages(layout):
    pages = printed(layout)[0].pagination.pages
    contents = lines_of(page_of("contents", layout))
    for anchor, title in {
        "results": "Результати",
        "formulas": "Інші формули",
        "appendix-y": "Довідкові дані",
    }.items():
        assert any(line.lower().endswith(title.lower()) for line in lines_of(page_of(anchor, layout)))
        (entry,) = (line for line in contents if title.lower() in line.lower())
        assert entry.rpartition(".")[2].strip() == str(pages[anchor])


def test_hostile_text_is_printed_as_typed():
    stamp = page_of("contents").crop([side / MM for side in (85, 267, 155, 292)])
    assert HOSTILE in lines_of(stamp)
    assert f"1.2 {HOSTILE}" in lines_of(page_of("hostile"))
    (table,) = (page for page in printed()[1].pages if "Матеріал" in page.extract_text())
    assert HOSTILE.replace(" ", "") in "".join(letter["text"] for letter in table.chars).replace(" ", "")


@pytest.mark.parametrize(
    "text", ['"); panic("', "\\u{41} $x$ // c /* d", "<< 1 >> <% if %> -- 'a' ~", "= a *b* `c`"]
)
def test_markup_of_typst_and_jinja_is_only_text(text):
    (page,) = pages_of(replace(document_of([paragraph(text)]), title=text, author=text))
    assert lines_of(page) == [text]
    assert page.pdf.metadata["Title"] == text


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_long_table_repeats_its_head_under_the_continuation_line(layout):
    pages = ["\n".join(lines_of(page)) for page in printed(layout)[1].pages]
    first, *later = parts = [text for text in pages if "Переріз " in text]
    assert len(later) >= 2
    assert "Таблиця 2.1" in first
    assert [text for text in pages if "Продовження таблиці 2.1" in text] == later
    assert all(text.index("Продовження") < text.index("Запас") for text in later)
    assert all(sum(f"Переріз {k} " in text for text in parts) == 1 for k in range(1, 91))


def test_footnotes_restart_on_each_page_under_a_rule():
    for anchor, opening in (("introduction", "Перша"), ("shaft", "Виноска")):
        page = page_of(anchor)
        assert f"1){opening}" in "".join(letter["text"] for letter in page.chars)
        rules = [line for line in segments(page) if line.horizontal and abs(line.end - line.start - 35) < 0.1]
        assert len(rules) == 1
    assert "2)Друга" in "".join(letter["text"] for letter in page_of("introduction").chars)


def test_links_bookmarks_and_metadata():
    pdf = printed()[1]
    assert (pdf.metadata["Title"], pdf.metadata["Author"]) == (TITLE, AUTHOR)
    assert "CreationDate" not in pdf.metadata
    assert pdf.doc.catalog["Lang"] == b"uk"
    bookmarks = [(level, title) for level, title, *_ in pdf.doc.get_outlines()]
    assert {(2, "1.1 Діаметр вала"), (2, f"1.2 {HOSTILE}"), (3, "1.1.1 Інші формули")} <= set(bookmarks)
    assert [link["uri"] for link in page_of("introduction").hyperlinks] == [
        "https://example.org/a_b?c=1&d=5%25#e"
    ]
    assert len(page_of("contents").annots) >= len(sample_document().sections[1].blocks[1].entries)
    assert page_of("results").annots


def test_the_same_document_gives_the_same_bytes():
    assert write_pdf(sample_document(side_columns=True)).data == printed()[0].data


def test_it_builds_with_no_system_font_and_no_other_program(tmp_path):
    script = (
        "import sys, pathlib; from notegen.writers.typst import write_pdf;"
        "from tests.support.sample_document import sample_document;"
        "pathlib.Path(sys.argv[1]).write_bytes(write_pdf(sample_document()).data)"
    )
    environment = os.environ | {"NOTEGEN_SYSTEM_FONTS": "0", "PATH": ""}
    command = [sys.executable, "-c", script, tmp_path / "note.pdf"]
    subprocess.run(command, env=environment, cwd=Path(__file__).parents[2], check=True)
    with pdfplumber.open(tmp_path / "note.pdf") as pdf:
        fonts = {letter["fontname"].partition("+")[2] for page in pdf.pages for letter in page.chars}
        assert all(name.startswith(("STIX", "DejaVu")) for name in fonts), fonts
        assert "Ґрунтовна перевірка є" in " ".join(lines_of(pdf.pages[2]))


def test_a_warm_engine_follows_a_changed_document():
    one, two = (typst_source(document_of([paragraph("а"), t.PageBreak()] * count)) for count in (1, 2))
    with engine_for(one) as engine:
        assert len(engine.pages("svg")) == 1
        engine.load(two)
        assert pagination_of(engine).total == 2
        assert [page[:4] for page in engine.pages("png", 10)] == [b"\x89PNG"] * 2


def test_a_failure_of_typst_is_a_problem_and_no_other_file_is_in_reach(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "other.txt").write_text("text", encoding="utf-8")
    with engine_for(TypstSource('#read("other.txt")', ())) as engine, pytest.raises(Problem) as caught:
        engine.pdf()
    assert caught.value.message.key == "typst.failed"


def test_a_broken_figure_is_reported_at_its_place():
    span = Span.of_text("a.md", "![](a.svg)")
    broken = t.Figure(replace(sample_image("svg"), data=b"<svg"), None, span=span)
    with pytest.raises(NoteError) as caught:
        write_pdf(document_of([t.Figure(sample_image("png"), None), broken]))
    assert [(found.code, found.span) for found in caught.value.diagnostics] == [("typst.broken-image", span)]


def test_a_figure_may_be_a_pdf_of_version_2():
    image = sample_image("pdf")
    newer = replace(image, data=b"%PDF-2.0" + image.data[len(b"%PDF-1.7") :])
    (page,) = pages_of(document_of([t.Figure(newer, None)]))
    assert lines_of(page) == ["Вал ґєії"]
