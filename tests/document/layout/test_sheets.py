import pytest

from notegen.document.measure import text_width
from notegen.document.page import SINGLE_LINE
from tests.support.front import COMPLETE, Arranged
from tests.support.layouts import sample_pages
from tests.support.pdf_geometry import REFERENCE

PAGES = sample_pages(side_columns=True)
STAMPS = {
    "form2": PAGES["first"].title_block,
    "form2a": PAGES["portrait"].title_block,
    "side_columns": PAGES["portrait"].side_columns,
}


def sides(box):
    return box.x.mm, box.y.mm, box.right.mm, box.bottom.mm


def ends(rule):
    return rule.x1.mm, rule.y1.mm, rule.x2.mm, rule.y2.mm


@pytest.mark.parametrize("name", STAMPS)
def test_lines_and_cells_are_those_of_the_standard(name):
    stamp, reference = STAMPS[name], REFERENCE[name]
    assert {(*ends(rule), rule.weight.mm) for rule in stamp.rules} == {
        (line["x1"], line["y1"], line["x2"], line["y2"], REFERENCE["weights"][line["weight"]])
        for line in reference["lines"]
    }
    cells = {sides(cell.box): cell for cell in stamp.cells}
    expected = {(c["x"], c["y"], c["x"] + c["w"], c["y"] + c["h"]): c for c in reference["cells"]}
    assert cells.keys() == expected.keys()
    assert all(cells[box].lines == (cell["label"],) for box, cell in expected.items() if cell.get("label"))


def test_text_areas():
    assert {name: sides(page.text) for name, page in PAGES.items()} == {
        "title": (25, 15, 200, 282),
        "first": (25, 15, 200, 242),
        "portrait": (25, 15, 200, 267),
        "turned": (30, 25, 282, 200),
        "a3": (25, 15, 410, 267),
    }


def test_a_turned_sheet_has_its_block_along_the_left_edge():
    page = PAGES["turned"]
    assert (sides(page.frame.box), sides(page.title_block.box)) == ((5, 20, 292, 205), (5, 20, 20, 205))
    assert {cell.rotation for cell in page.title_block.cells} == {270}
    assert {cell.rotation for cell in page.side_columns.cells} == {0}


def test_a3_has_its_block_at_the_bottom_right_with_a_left_edge():
    block = PAGES["a3"].title_block
    assert sides(block.box) == (230, 277, 415, 292)
    assert (230, 277, 230, 292) in map(ends, block.rules)


def test_frameless_sheets_are_numbered_but_for_the_title():
    pages = sample_pages("dstu3008")
    assert not any(page.frame or page.title_block for page in pages.values())
    assert [name for name, page in pages.items() if page.page_number != "top-right"] == ["title"]


def test_form_2_is_filled_from_the_note(tmp_path):
    block = Arranged(tmp_path, COMPLETE).of("contents")[0].first_page.title_block
    text = {(cell.box.x.mm, cell.box.y.mm): " ".join(cell.lines) or cell.counter for cell in block.cells}
    people = ["Прізвище", "Керівник", "Рецензент", "Контролер", "Завідувач"]
    assert [text[37, y] for y in range(267, 292, 5)] == [f"{name} І. Б." for name in people]
    assert [text[x, 272] for x in (155, 160, 165, 170, 185)] == ["Д", "П", None, "sheet", "sheets"]
    assert (text[20, 277], text[85, 252]) == ("Реценз.", "АБВГ.630000.221 ПЗ")
    assert text[85, 267].endswith("згоряння Пояснювальна записка")


@pytest.mark.parametrize("text", ["довга назва " * 12, "Ш" * 70, "слово " * 400, "Ш" * 3000])
def test_text_never_leaves_its_cell(text):
    for cell in sample_pages(title=text, designation=text)["first"].title_block.cells:
        assert cell.size * (SINGLE_LINE * len(cell.lines)) <= cell.box.height
        assert all(text_width(line, cell.size, italic=True) < cell.box.width for line in cell.lines)


def test_text_that_is_cut_short_warns(tmp_path):
    assert Arranged(tmp_path, "title: Вал\npeople:\n  author: " + "Прізвище " * 12).faults == [
        "stamp-overflow 3:11"
    ]
