"""One note with every construct, in three layouts and three formats."""

import re
import shutil
import zipfile
from itertools import pairwise

import pdfplumber
import pytest

import notegen
from notegen.document import math as m
from tests.support.notes import ROOT, chapter, write_project
from tests.support.office import fields_of, parts_of, schema_findings
from tests.support.omml import read_equations
from tests.support.pdf_geometry import MM
from tests.support.printed import RENDERERS, frame_faults, page_texts, rendered
from tests.support.tools import needs

pytestmark = needs("soffice", "xelatex", "latexmk", "pdftotext")

HOSTILE = r"Ст3_сп 5% & <A> #1 \input{x} @a {b}"
# By the layouts' rules: dstu3008 numbers only the formulas that are referred to.
EXPECTED = {
    "eskd": (
        "(1.1), (1.3) і (1.6)",
        "Рисунок 1.2 – Схема",
        "Таблиця 2.1 – Довга",
        "Додаток А (обов’язковий)",
        "2 ТАБЛИЦІ",
    ),
    "dstu3008": (
        "(1.1), (1.2) і (1.4)",
        "Рисунок 1.2 — Схема",
        "Таблиця 2.1 — Довга",
        "ДОДАТОК А",
        "2 ТАБЛИЦІ",
    ),
    "dissertation": (
        "(1.1), (1.3) і (1.6)",
        "Рис. 1.2. Схема",
        "Таблиця 2.1 Довга",
        "Додаток А",
        "РОЗДІЛ 2 ТАБЛИЦІ",
        "РОЗДІЛ 2. Таблиці",
    ),
}
MENTIONS = "рисунки 1.1 і 1.2, таблиці 2.1, 2.2 і 2.3, розділ 2, лістинг 1.1, додатки А і Б з таблицею Б.1"


@pytest.fixture(scope="module")
def pdf_of(tmp_path_factory):
    made = {}

    def pdf_of(layout, renderer):
        if (layout, renderer) not in made:
            project = shutil.copytree(
                ROOT / "tests/data/specimen", tmp_path_factory.mktemp(layout) / "project"
            )
            with (project / "note.yaml").open("a", encoding="utf-8") as note:
                note.write(
                    f"layout: {layout}\n" + ("" if layout == "dissertation" else "abstract: Вал {{ d }}.\n")
                )
            paginate = (layout, renderer) == ("eskd", "docx")
            made[layout, renderer] = rendered(project, project.parent / "built", renderer, paginate=paginate)
        return made[layout, renderer]

    return pdf_of


@pytest.mark.parametrize("renderer", RENDERERS)
@pytest.mark.parametrize("layout", EXPECTED)
def test_text_and_numbering_are_the_same_in_every_format(pdf_of, layout, renderer):
    text = " ".join(page_texts(pdf_of(layout, renderer)))
    for phrase in (*EXPECTED[layout], MENTIONS, "[1; 2, с. 12]", "Ґанок, єдність, їжак", "Текст виноски"):
        assert phrase in text
    assert text.count(HOSTILE) >= 2
    assert "ґєії" in text.replace(" ", "")
    assert "??" not in text
    assert "¿" not in text


@pytest.mark.parametrize("renderer", RENDERERS)
def test_the_long_sum_and_all_else_stay_inside_the_frame(pdf_of, renderer):
    assert frame_faults(pdf_of("eskd", renderer)) == []


@pytest.mark.parametrize("renderer", RENDERERS)
def test_a_long_table_repeats_its_head_under_a_continuation_line(pdf_of, renderer):
    pages = [page for page in page_texts(pdf_of("eskd", renderer)) if re.search(r"Деталь \d", page)]
    assert len(pages) >= 3
    assert all(page.startswith("Продовження таблиці 2.1 Найменування Маса") for page in pages[1:])


@pytest.mark.parametrize("renderer", RENDERERS)
def test_the_counts_are_the_real_ones(pdf_of, renderer):
    pages = page_texts(pdf_of("eskd", renderer))
    assert f"{len(pages)} с., 3 рис., 5 табл., 2 дод., 2 джерела" in pages[1]
    assert f"У записці {len(pages)} с., 3 рисунки та 5 таблиць" in " ".join(pages)
    assert re.search(rf"Аркушів .*\b3 {len(pages)}\b", pages[2])


@pytest.mark.parametrize("layout", EXPECTED)
def test_the_docx_is_valid_and_its_numbers_are_fields(pdf_of, layout):
    path = pdf_of(layout, "docx").with_name("note.docx")
    assert schema_findings(path) == []
    kinds = {field.code.split()[0] for field in fields_of(parts_of(path.read_bytes())["document"])}
    assert kinds >= {"SEQ", "REF", "TOC", "PAGEREF"}
    with zipfile.ZipFile(path) as archive:
        markup = archive.read("word/settings.xml") + archive.read("word/document.xml")
    assert b"updateFields" not in markup
    assert b"w:dirty" not in markup


def test_formulas_in_the_docx(pdf_of):
    equations = read_equations(pdf_of("eskd", "docx").with_name("note.docx"))
    assert equations[0][0].items[0] == m.Scripts(m.Identifier("d"), m.Words("вал"))
    arguments = next(item for lines in equations for item in lines[0].items if isinstance(item, m.Fenced))
    assert [item.text for item in arguments.body.items] == ["1,5", ";", "2,5"]
    broken = max(equations, key=len)
    assert len(broken) >= 4
    assert all(line.items[-1].text == after.items[0].text in "+=" for line, after in pairwise(broken))


def test_a_glyph_that_no_font_has_is_reported(tmp_path):
    project = write_project(tmp_path / "p", chapter("x = 1") + "\nЗнак 漢 у тексті.\n")
    (warning,) = notegen.build(project, tmp_path / "built", to="pdf").results.warnings
    assert "U+6F22" in warning.render()
    assert warning.span.line == 7


@pytest.mark.parametrize("renderer", RENDERERS)
def test_two_headings_stand_8_mm_apart(pdf_of, renderer):
    with pdfplumber.open(pdf_of("eskd", renderer)) as pdf:
        page = next(page for page in pdf.pages if "1 ФОРМУЛИ" in page.extract_text())
        upper, lower = (page.search(text)[0]["bottom"] for text in ("ФОРМУЛИ", "Розрахунок"))
    assert (lower - upper) * MM == pytest.approx(8, abs=0.6)


def test_an_unknown_count_names_the_nearest(tmp_path):
    with pytest.raises(notegen.NoteError) as caught:
        notegen.build(
            write_project(tmp_path, "# Вступ\n\nУсього @count:page с.\n"), tmp_path / "out", to="tex"
        )
    [error] = caught.value.diagnostics
    assert "a.md:3:8" in error.render()
    assert "@count:pages" in error.render()
