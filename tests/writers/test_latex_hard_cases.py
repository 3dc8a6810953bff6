"""Text that TeX would take for markup, and blocks that meet the end of a page."""

import re

import pytest
from msgspec.structs import replace

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.layout.load import shipped_layout
from notegen.document.length import Length
from notegen.document.outline import contents_entries
from tests.support import sample_math as f
from tests.support.layouts import sample_pages
from tests.support.pdf_geometry import MM, missing_lines, segments, text_outside
from tests.support.sample_document import HOSTILE, PROSE, cell, content, paragraph
from tests.support.sample_images import sample_image
from tests.support.tools import needs
from tests.support.xelatex import typeset

pytestmark = needs("xelatex", "latexmk")
mm = Length.from_mm

SIGNS = "a--b---c ``d'' <<e>> ,,f \"g\" !` ?` ~ ^^41 $x$ |"
RARE = "⌀≤′⁻⁴₂℃ʼ✔"
ADDRESS = "https://example.org/" + "a_b%20c/" * 14 + "~x?y=1&z=2#w"
CODE = ["[a] \\end{verbatim} ^^41 %", "", "  $x_1$ -- '#' ⌀"]
ENDING_CODE = ["\\end{code}\\input{x}", "  second"]
PAGES = sample_pages("eskd", False)


def document(*sections):
    layout = shipped_layout("eskd", "uk")
    parts = [t.Section(PAGES["first"], PAGES["portrait"], list(blocks)) for blocks in sections]
    return t.Document(HOSTILE, HOSTILE, "uk", layout.font, layout.styles, parts)


def heading(number, *title, anchor):
    level = number.count(".") + 1
    kind, style = ("numbered", f"heading-{level}") if number else ("unnumbered", "heading-unnumbered")
    return t.Heading(level, content(*title), kind, number=number, style=style, anchor=anchor)


def caption(word, ordinal, title, part=""):
    anchor = f"c-{ord(word[0])}-{part}-{ordinal}"
    number = t.Numbering(ordinal, part)
    return t.Caption(content(title), number=number, prefix=f"{word} ", separator=" – ", anchor=anchor)


def table(ordinal, title, body, head="Графа", part=""):
    head_row = [cell(*([head] if isinstance(head, str) else head), style="table-head"), cell("Б")]
    named = caption("Таблиця", ordinal, title, part)
    return t.Table([head_row], body, named, [mm(30), mm(60)], mm(8), continuation="Продовження таблиці ")


def rows(count, word="рядок"):
    return [[cell(f"{word} {index}"), cell("1")] for index in range(1, count + 1)]


def equation(ordinal, part, anchor, formula=f.FORMULA):
    return t.Equation([formula], number=t.Numbering(ordinal, part), anchor=anchor)


def note(text):
    return t.Footnote(content(text))


def text_document():
    link = t.Link("https://example.org/Ab#c%20", content("Сайт"))
    item = t.ListItem("–", [paragraph("[пункт] списку", style="list-1"), paragraph("Далі.", style="list-1")])
    odd = m.row(
        m.Words(HOSTILE),
        m.Operator("⊕"),
        m.Identifier("Жx1β", bold=True),
        m.Operator("%", "plain"),
        m.Operator("#", "relation"),
        m.Radical(f.a, f.ALLOWED),
        m.Fenced(m.Matrix(((f.a,), (f.ALLOWED,))), "]", "‖"),
        m.Scripts(m.Scripts(f.x, sup=f.a), sup=f.b),
        m.Scripts(m.Row(()), f.ONE),
        m.Number("12\u202f000"),
    )
    return document(
        [t.Contents([t.ContentsEntry(1, [], "title")])],
        [
            heading("1", "Вал ⌀ [", t.InlineMath(f.TORQUE), "] ", link, note("Із заголовка"), anchor="title"),
            paragraph(SIGNS),
            paragraph(RARE, t.Styled("bold", content(" ⌀")), t.Code("⌀_{")),
            paragraph("[перший]", t.LineBreak(), "[другий]", t.LineBreak(), "*третій\tта\u200bін.\u00a0ше"),
            t.ItemList("dash", [item]),
            paragraph(t.Link(ADDRESS, content(ADDRESS)), " ", "Ж" * 90, " кінець."),
            paragraph(t.Styled("underline", content(PROSE, t.Styled("bold", content(" 5% "))))),
            paragraph(),
            t.Listing(CODE),
            t.Listing(ENDING_CODE),
            t.Equation([odd], numbered=False),
            equation(1, "1", "wide", m.row(*[m.Number("1234567890")] * 12)),
            table(
                1, HOSTILE, [[cell("[a]"), cell("*b")], [cell("Електрогідравлічний"), cell(RARE)]], part="1"
            ),
        ],
    )


def paging_document():
    figure = t.Figure(sample_image("png"), caption("Рисунок", 1, "Ескіз"))
    tall = [
        [cell(PROSE[:90], rows=2), cell("верх")],
        [cell("низ", note("Із клітинки"))],
        [cell("злиті", rows=40), cell("0")],
        *([cell(str(index))] for index in range(1, 40)),
    ]
    whole = rows(5, "нерозривний")
    for row in whole[:-1]:
        row[0].paragraphs[0].keep_with_next = True
    return document(
        [heading("", "Вступ", anchor="opening"), equation(1, "", "first"), table(1, "Довга", rows(260))],
        [t.Space(mm(203)), heading("", "Заголовок", anchor="kept"), paragraph("Текст. ", PROSE)],
        [t.Space(mm(200)), paragraph("Перед таблицею", keep=True), table(2, "Разом", rows(2, "пара"))],
        [t.Space(mm(195)), figure],
        [t.Space(mm(215)), paragraph("Підводка", keep=True), equation(2, "", "led")],
        [table(3, "Злиття", tall, head=["Головка", note("Із головки")])],
        [paragraph(f"Ланка {index}", keep=True) for index in range(40)],
        [heading("1", "Розділ", anchor="one"), equation(1, "1", "inner")],
        [heading("", "Висновки", anchor="closing"), equation(3, "", "last"), equation(9, "7", "odd")],
        [t.Space(mm(190)), table(4, "Коротка", whole)],
    )


@pytest.fixture(scope="module")
def texts(tmp_path_factory):
    return typeset(text_document(), tmp_path_factory.mktemp("texts"))


@pytest.fixture(scope="module")
def paging(tmp_path_factory):
    return typeset(paging_document(), tmp_path_factory.mktemp("paging"))


@pytest.mark.parametrize(
    "typed",
    [SIGNS, "[перший]\n[другий]\n*третій таін. ше", "– [пункт] списку", "[a] *b", CODE[0], ENDING_CODE[0]],
)
def test_text_is_printed_as_typed(texts, typed):
    assert typed in "\n".join(texts.texts)


def test_characters_that_the_font_lacks_come_from_another(texts):
    printed = [letter["text"] for page in texts.pages for letter in page.chars]
    assert all(printed.count(character) >= 2 for character in RARE)


def test_long_words_addresses_and_formulas_stay_in_the_text_area(texts):
    assert texts.complaints == []
    assert ADDRESS in "".join(texts.texts).replace("\n", "")
    for page in texts.pages:
        assert text_outside(page, PAGES["portrait"].text, [PAGES["first"].title_block.box]) == []


def test_underlining_runs_under_words_and_spaces(texts):
    page = texts.pages[1]
    start, end = page.search("Вал передає")[0], page.search("крутний")[0]
    lines = [
        line for line in segments(page) if line.horizontal and abs(line.level - start["bottom"] * MM) < 1
    ]
    drawn = sum(line.end - line.start for line in lines if line.start < end["x0"] * MM - 0.1)
    assert drawn == pytest.approx((end["x0"] - start["x0"]) * MM, abs=0.2)


def test_capitals_change_neither_a_link_nor_a_footnote_nor_the_contents(texts):
    assert "https://example.org/Ab#c%20" in [link["uri"] for link in texts.pdf.hyperlinks]
    assert "Із заголовка" in texts.texts[1]
    assert "1 Вал" in texts.texts[0]
    assert texts.pdf.metadata["Title"] == HOSTILE


def test_a_table_leaves_a_short_first_sheet_and_fills_the_later_ones(paging):
    assert paging.complaints == []
    assert missing_lines(paging.pages[0], ["form2"]) == []
    assert missing_lines(paging.pages[1], ["form2a"]) == []
    first, second = (page.search("рядок")[-1]["bottom"] * MM for page in paging.pages[:2])
    assert 242 - 11 < first < 242
    assert 267 - 11 < second < 267
    assert re.findall(r"рядок (\d+)", "".join(paging.texts)) == [str(row) for row in range(1, 261)]
    later = paging.texts[1 : paging.page_of("рядок 260") + 1]
    assert all(text.startswith("Продовження таблиці 1\nГрафа") for text in later)


@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        ("ЗАГОЛОВОК", "Текст."),
        ("Перед таблицею", "пара 1"),
        ("Підводка", "(2)"),
        ("Таблиця 4", "нерозривний 5"),
    ],
)
def test_blocks_that_belong_together_move_to_the_next_page_together(paging, upper, lower):
    text = paging.texts[paging.page_of(lower)]
    assert text.startswith(upper)
    assert "Продовження" not in text


def test_a_figure_takes_its_caption_along(paging):
    assert paging.pages[paging.page_of("Рисунок 1")].images


def test_footnotes_come_out_of_a_table_once(paging):
    page = paging.texts[paging.page_of("Таблиця 3")]
    assert re.findall(r"(\d)\) ?Із (\w+)", page) == [("1", "головки"), ("2", "клітинки")]
    assert "".join(paging.texts).count("Із головки") == 1


def test_contents_run_over_a_short_first_sheet_and_footnotes_fill_no_page_over(tmp_path):
    headings = [heading(f"1.{index}", "Назва", anchor=f"h{index}") for index in range(1, 61)]
    body = [heading("1", "Розділ", anchor="one")]
    for index, title in enumerate(headings):
        body += [title, paragraph(PROSE[: 30 + index * 7 % 200], note("Виноска до фрагмента"))]
    result = typeset(document([t.Contents(contents_entries(body, 3))], body), tmp_path)
    first, second = (page.search("Назва")[-1]["bottom"] * MM for page in result.pages[:2])
    assert 242 - 11 < first < 242
    assert 267 - 11 < second < 267
    assert result.complaints == []


def test_unnumbered_elements_share_one_count(paging):
    numbers = [paging.labels[anchor][0] for anchor in ("first", "led", "inner", "last", "odd")]
    assert numbers == ["1", "2", "1.1", "3", "7.9"]


def test_an_edit_renumbers_formulas_references_and_letters(tmp_path):
    items = [t.ListItem(f"{letter})", [paragraph("пункт", style="list-1")]) for letter in "абвгде"]
    reference = t.Reference(t.Label("x"), "1.1", "old", "equation")
    blocks = [equation(1, "1", "old"), paragraph("Див. ", reference), t.ItemList("letters", items)]

    def edit(source):
        added = "\\section{Новий}\\begin{equation}a\\end{equation}\n\\begin{equation}"
        source = source.replace("\\begin{equation}", added)
        return source.replace("\\end{enumerate}", "\\item сьомий \\item восьмий\\end{enumerate}")

    [text] = typeset(document([heading("1", "Розділ", anchor="one"), *blocks]), tmp_path, edit).texts
    assert "Див. 2.2" in text
    assert "ж) сьомий\nи) восьмий" in text


@pytest.mark.parametrize("absent", ["Tempora", "Tempora|Liberation"])
def test_a_font_that_is_not_installed_gives_way_to_one_with_cyrillic(tmp_path, absent):
    source = replace(document([paragraph("Ґанок є її")]), font="No Such} Font%")
    result = typeset(source, tmp_path, lambda text: re.sub(absent, "Absent", text), "notegen.cls")
    assert result.texts[0].startswith("Ґанок є її")
    assert result.complaints == []
