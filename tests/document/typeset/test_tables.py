import pytest

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.length import Length
from notegen.document.measure import math_width, text_width
from notegen.document.typeset import typeset_front
from tests.support.specimen import LAYOUT, PLACE, SHEETS, math, table, typeset_blocks

WIDTH = SHEETS.portrait.text.width.mm
SENTENCE = "Напруження зминання робочих граней шпонки під робочим колесом насоса"


def widths(grid):
    return [width.mm for width in grid.widths]


def texts(grid):
    return [cell.paragraphs[0].content[0].text for row in (*grid.head, *grid.body) for cell in row]


def needs(word):
    return text_width(word, LAYOUT.styles["table-cell"].size).mm + 3


def test_text_gets_the_room_and_numbers_get_equal_columns():
    grid = table(["Параметр", "A", "B", "C"], [SENTENCE, "1,5", "−12345,6", "–"], ["Маса", "2", "3", "4"])
    assert typeset_blocks(grid) == []
    text, *numbers = widths(grid)
    assert (grid.sheet, sum(widths(grid))) == ("portrait", pytest.approx(WIDTH))
    assert numbers == pytest.approx([numbers[0]] * 3)
    assert text > WIDTH / 2
    assert numbers[1] >= needs("−12345,6")


def test_a_spanning_head_widens_its_columns():
    grid = table(["Електронавантажувач", "Опис"], ["1", "2", SENTENCE * 5])
    grid.head[0][0].columns = 2
    typeset_blocks(grid)
    assert sum(widths(grid)[:2]) >= needs("Електронавантажувач")


def test_given_widths_are_proportions_but_break_no_word():
    grid = table(["A", "B"], ["1", "2"], widths=[Length(1), Length(3)])
    tight = table(["A", "B"], ["Найменування", "2"], widths=[Length(1), Length(99)])
    typeset_blocks(grid, tight)
    assert widths(grid) == pytest.approx([WIDTH / 4, WIDTH * 3 / 4])
    assert widths(tight)[0] >= needs("Найменування")


@pytest.mark.parametrize(("columns", "sheet"), [(9, "portrait"), (13, "turned"), (20, "a3")])
def test_the_smallest_sheet_that_holds_the_table_is_chosen(columns, sheet):
    grid = table(["x"] * columns, ["1234,56"] * columns)
    assert typeset_blocks(grid) == []
    assert grid.sheet == sheet
    assert sum(widths(grid)) == pytest.approx(getattr(SHEETS, sheet).text.width.mm)
    assert "\u200b" not in "".join(texts(grid))


@pytest.mark.parametrize(("columns", "asked", "sheet"), [(30, None, "a3"), (13, "portrait", "portrait")])
def test_a_table_that_cannot_fit_warns_and_still_stays_inside(columns, asked, sheet):
    grid = table(["x"] * columns, ["1234,56"] * columns, sheet=asked)
    assert [(found.code, found.span) for found in typeset_blocks(grid)] == [("typeset.wide-table", PLACE)]
    assert sum(widths(grid)) == pytest.approx(getattr(SHEETS, sheet).text.width.mm)
    assert max(map(needs, texts(grid)[-1].split("\u200b"))) <= widths(grid)[-1]


def test_an_endless_word_is_broken_instead_of_turning_the_table():
    grid = table(["Код", "Найменування"], ["Ш" * 60, "Вал"])
    assert typeset_blocks(grid) == []
    assert grid.sheet == "portrait"
    assert ["\u200b" in text for text in texts(grid)] == [False, False, True, False]


def test_a_row_taller_than_a_page_warns():
    grid = table(["A", "B"], ["1", "2"], ["3", f"{SENTENCE} " * 80])
    (warning,) = typeset_blocks(grid)
    assert (warning.code, warning.message.parameters, warning.span) == ("typeset.tall-row", {"row": 3}, PLACE)


def test_front_matter_keeps_its_widths_and_fills_in_missing_ones():
    form, free = table(["A", "B"], widths=[Length(30), Length(40)]), table(["A", "B"])
    typeset_front([form, free, t.Table([], [])], LAYOUT, Length(160), Report())
    assert widths(form) == [30, 40]
    assert sum(widths(free)) == pytest.approx(160)


def test_a_formula_in_a_cell_has_room_at_the_size_that_libreoffice_draws_it():
    formula = math(r"\frac{123456\cdot654321}{2}")
    grid = table(["A", "B"], [t.InlineMath(formula), SENTENCE * 9], widths=[Length(1), Length(99)])
    assert typeset_blocks(grid) == []
    assert grid.body[0][0].paragraphs[0].content == [t.InlineMath(formula)]
    assert widths(grid)[0] >= math_width(formula, Length.from_pt(14)).mm + 3
