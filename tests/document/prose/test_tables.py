import pytest

from notegen.document import tree as t
from tests.support.prose import Note, shown

GRID = "| a | b |\n|---|---|\n| 1 | 2 |\n"


def texts(rows):
    return [[shown(cell.paragraphs[0].content) for cell in row] for row in rows]


@pytest.mark.parametrize(
    "typed", ["Table: {c}\n\n{g}", "Текст\nТаблиця: {c}\n{g}", "{g}: {c}", "{g}\n: {c}\n\nТекст"]
)
def test_caption_above_or_below(typed):
    note = Note(typed.format(g=GRID, c='Розміри {#tbl:a widths="30 70" .turned note="Примітка"}'))
    (table,) = note.of(t.Table)
    assert (shown(table.caption.content), table.caption.label.name) == ("Розміри", "tbl:a")
    assert ([width.mm for width in table.widths], table.sheet) == ([30, 70], "turned")
    assert texts(table.body) == [["1", "2"], ["Примітка"]]
    assert table.body[-1][0].columns == 2
    assert table.continuation == "Продовження таблиці "
    assert set(note.texts) <= {"Текст"}


@pytest.mark.parametrize("typed", [": A\n\n{g}\n: B\n\n{g}", "{g}\n: A\n\n{g}\n: B", "{g}: A\n\n: B\n{g}"])
def test_each_of_two_tables_gets_its_own_caption(typed):
    assert [shown(table.caption.content) for table in Note(typed.format(g=GRID)).blocks] == ["A", "B"]


def test_bars_inside_values_math_and_code_do_not_split_cells():
    (table,) = Note("a | b | c | d\n-|-|-|-\n{{ x|y }} | $|x|$ | `|` | \\| \\<\n|1|").blocks
    assert texts(table.body) == [["x|y", "<inlinemath>", "<code:|>", "| <"], ["1", "", "", ""]]


def test_alignment():
    (table,) = Note(
        "|a|b|c|d|\n|-|-|-|-:|\n|Діаметр шийки вала|1 250 000,5 ± 0,25|мм|1|\n|Маса|2|кг|2|"
    ).blocks
    assert [[cell.align for cell in row] for row in table.body] == [["left", "center", "center", "right"]] * 2


def test_merged_cells():
    (table,) = Note("| A | B | < |\n|-|-|-|\n| ^ | c | d |\n| e | f | < |\n| g | ^ | ^ |").blocks
    assert (texts(table.head), texts(table.body)) == ([["A", "B"], ["c", "d"]], [["e", "f"], ["g"]])
    assert [(cell.rows, cell.columns) for cell in (*table.head[0], table.body[0][1])] == [
        (2, 1),
        (1, 2),
        (2, 2),
    ]
    assert table.head[1][0].paragraphs[0].style == "table-head"


def test_an_empty_head_is_left_out():
    (table,) = Note("| | |\n|-|-|\n|a|b|").blocks
    assert (table.head, texts(table.body)) == ([], [["a", "b"]])


def test_a_file_s_cells_are_literal(tmp_path):
    odd = r"Ст3_сп 5% & <A> #1 \input{x} @a {b} *c*"
    (tmp_path / "a.csv").write_text(f"Назва,d\n{odd},1.50\n<,15.11.2024\n", encoding="utf-8")
    (table,) = Note("![Дані](a.csv){#tbl:a}", tmp_path).blocks
    assert (texts(table.head), texts(table.body)) == ([["Назва", "d"]], [[odd, "1,50"], ["<", "15.11.2024"]])


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        (GRID + "| 1 | 2 | 3 |", "cell-count 4:11"),
        ("| a |\n|-|-|", "cell-count 1:3"),
        (GRID + "| < | 2 |", "nothing-left 4:3"),
        ("| ^ | b |\n|-|-|", "nothing-above 1:3"),
        (GRID + "| x | < |\n| ^ | y |", "ragged-merge 4:3"),
        (GRID + ": A {head=5}", "bad-head 4:11"),
        (GRID + ': A {widths="1 2 3"}', "bad-widths 4:14"),
        (GRID + ": A {#fig:a}", "bad-label 4:7"),
        ("Table: A {#tbl:a}\n\nText", "stray-label 1:10"),
        ("![A](none.csv){#tbl:a}\n\n@tbl:a", "no-file 1:6"),
    ],
)
def test_faults(typed, fault):
    assert Note(typed).numbered().faults == [fault]
