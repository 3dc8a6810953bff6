import datetime
import zipfile
from io import BytesIO

import openpyxl
import pytest

from notegen.diagnostics import NoteError, Problem
from notegen.project import limits
from notegen.project.files import ProjectFiles
from notegen.project.tables import read_table
from tests.support.project_folders import write_files

PUMP = [["Q, м³/год", "H, м"], ["1,5", "20"], ["2,5", "18,4"]]


@pytest.fixture
def read(tmp_path):
    def reading(content, name="t.csv", sheet=None):
        return read_table(ProjectFiles(write_files(tmp_path, {name: content}), ""), name, sheet)

    return reading


def texts(table):
    return [[cell.text for cell in row] for row in (table.header, *table.rows)]


def workbook(rows, change=None, replace=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if change:
        change(book)
    saved, edited = BytesIO(), BytesIO()
    book.save(saved)
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(edited, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            content = old.read(name)
            for before, after in (replace or {}).items():
                content = content.replace(before, after)
            new.writestr(name, content)
    return edited.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "Q, м³/год;H, м\n1,5;20\n2,5;18,4\n",
        "Q, м³/год\tH, м\r\n1,5\t20\r\n2,5\t18,4".encode("utf-16"),
        '"Q, м³/год","H, м"\n"1,5",20\n"2,5","18,4"\n',
        '"Q, м³/год", "H, м"\n"1,5", 20\n"2,5", "18,4"\n',
        "sep=|\nQ, м³/год|H, м\n1,5|20\n2,5|18,4\n",
        "Насос, ступінь 1, дослід\nQ, м³/год;H, м\n1,5;20\n2,5;18,4\n",
        'Насос, ступінь 1, дослід\n"Q, м³/год","H, м"\n"1,5",20\n"2,5","18,4"\n',
        ";Насос;;\n;;;\n;Q, м³/год;H, м;\n;1,5;20;\n;;;\n;2,5;18,4;\n;;;\n",
        '# a; "b, c\nQ, м³/год ; H, м\n\n 1,5 ;\xa020\n# d;e\n2,5;18,4;\n',
        '"Q,\nм³/год";H, м\n1,5;20\n2,5;18,4\n',
        "Q, м³/год\t;H, м\n1,5;20\n2,5;18,4\n",
    ],
)
def test_one_table_however_it_is_saved(read, content):
    assert texts(read(content)) == PUMP


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Q, м³/год\n1,5\n2,5\n", [["Q, м³/год"], ["1,5"], ["2,5"]]),
        ("Q\n1,5\n2\n", [["Q"], ["1,5"], ["2"]]),
        ("Ряд діаметрів\nd, мм\n1,5\n2\n", [["d, мм"], ["1,5"], ["2"]]),
        ("Сталь\n45, поліпшена\n40Х\n", [["Сталь"], ["45, поліпшена"], ["40Х"]]),
        ("a;b\nСталь\xa045;1\n", [["a", "b"], ["Сталь 45", "1"]]),
        ("d\nauto\n5\n", [["d"], ["auto"], ["5"]]),
        ("x,y\n1,5\n2,5\n", [["x", "y"], ["1", "5"], ["2", "5"]]),
        ("x, y\n1, 5\n", [["x", "y"], ["1", "5"]]),
        ("a,b\nx,p; q\ny,r; s\n", [["a", "b"], ["x", "p; q"], ["y", "r; s"]]),
        ("#;d\n#1;5\n", [["#", "d"], ["#1", "5"]]),
        ('a;b\n"x ""y""";1/2"\n', [["a", "b"], ['x "y"', '1/2"']]),
        ("a;b\n1;\n;2\n", [["a", "b"], ["1", ""], ["", "2"]]),
        ("Дата;1.2.2024\n\na;b;c\n1;2;3\n", [["a", "b", "c"], ["1", "2", "3"]]),
        ("Коефіцієнт K\nd;10;20\n1;2;3\n", [["d", "10", "20"], ["1", "2", "3"]]),
    ],
)
def test_what_could_be_read_two_ways(read, content, expected):
    assert texts(read(content)) == expected


def test_remark_and_places(read):
    table = read('# ГОСТ 6636-69\nРяд Ra40\na;b\n1; "2"\n')
    assert table.remark == "ГОСТ 6636-69\nРяд Ra40"
    assert (str(table.rows[0][1].span), table.rows[0][1].span.text) == ("t.csv:4:5", "2")


@pytest.mark.parametrize(
    ("content", "code", "line"),
    [
        ("a;b;c\n1;2;3\n1;2\n", "ragged-row", 3),
        ("a,b\n1,2\n1,5,2\n", "ragged-row", 3),
        ("a,b\n1,5,2\n2,5,3\n", "ragged-row", 2),
        ("a,b,c\n1,2,3\n1,5,2,\n", "ragged-row", 3),
        ("a;b\n1,2\n3,4\n", "ragged-row", 2),
        ("a;b;\n1;2;3\n", "unnamed-column", 2),
        ("1;2\n3;4\n", "no-header", 1),
        ("a;a\n3;4\n", "repeated-column", 1),
        ('a;b\n"1;2\n3;4\n', "open-quote", 2),
    ],
)
def test_faults_have_their_line(read, content, code, line):
    with pytest.raises(NoteError) as caught:
        read(content)
    first = caught.value.diagnostics[0]
    assert (first.code, first.span.line) == (f"project.{code}", line)


@pytest.mark.parametrize(
    ("content", "name", "sheet", "code"),
    [
        ("# only a remark\n", "t.csv", None, "empty-table"),
        ("a\n1\n", "t.csv", "Аркуш1", "no-sheets"),
        ("", "t.xls", None, "other-workbook"),
        ("a;b", "t.xlsx", None, "broken-workbook"),
        (b"\xd0\xcf\x11\xe0", "t.xlsx", None, "locked-workbook"),
        (workbook([]), "t.xlsx", None, "empty-table"),
        (workbook([["a"]]), "t.xlsx", "Shet", "no-sheet"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_faults_of_a_whole_file(read, content, name, sheet, code):
    with pytest.raises(Problem) as caught:
        read(content, name, sheet)
    assert caught.value.message.key == f"project.{code}"


def test_xlsx_cells_as_text(read):
    def change(book):
        book.active["B9"].number_format = "0.0%"
        book.active["B10"].number_format = '0" %"'

    values = [0.1 + 0.2, 1200.0, 2.1e-9, 0.00005, " 4,2 ", 0.07, 85, datetime.datetime(2024, 5, 1)]
    rows = [[None, "Дослід"], [], [None, "x"], *([None, value] for value in values)]
    table = read(workbook(rows, change), "t.xlsx")
    expected = ["x", "0.3", "1200", "2.1e-9", "0.00005", "4,2", "7 %", "85", "01.05.2024"]
    assert [cell for (cell,) in texts(table)] == expected
    assert (table.remark, str(table.rows[1][0].span)) == ("Дослід", "t.xlsx[Sheet]:5:1")


def test_xlsx_formulas_give_their_saved_values(read):
    saved = {b"1+1</f><v></v>": b"1+1</f><v>2</v>", b'<c r="B2">': b'<c r="B2" t="str">'}
    content = workbook(
        [["a", "b"], ["=1+1", '=""']], replace={b"<v/>": b"<v></v>", b"<v />": b"<v></v>"} | saved
    )
    assert texts(read(content, "t.xlsx")) == [["a", "b"], ["2", ""]]


def test_xlsx_formula_without_a_value_and_error_value(read):
    with pytest.raises(NoteError) as caught:
        read(workbook([["a", "b"], ["=1+1", "#DIV/0!"]]), "t.xlsx")
    found = [(item.code, item.message.parameters["cell"]) for item in caught.value.diagnostics]
    assert found == [("project.cell-unsaved", "A2"), ("project.cell-error", "B2")]


def test_xlsx_sheets(read):
    def change(book):
        book.active.sheet_state = "hidden"
        book.create_sheet("Порожній")
        book.create_sheet("Титул").append(["Варіанти завдань"])
        book.create_sheet("Дані").append(["a", "b"])
        book.active = 2

    content = workbook([["first"]], change)
    assert texts(read(content, "t.xlsx")) == [["a", "b"]]
    assert texts(read(content, "t.xlsx", "sheet")) == [["first"]]


def test_xlsx_merged_cells_and_a_wrong_stated_size(read):
    rows = [["a", "b"], ["сталь", 1], [None, 2]]
    content = workbook(rows, lambda book: book.active.merge_cells("A2:A3"), {b'"A1:B3"': b'"A1:A1"'})
    assert texts(read(content, "t.xlsx")) == [["a", "b"], ["сталь", "1"], ["сталь", "2"]]


@pytest.mark.parametrize(
    ("limit", "name"),
    [
        ("XLSX_UNPACKED_BYTES", "t.xlsx"),
        ("XLSX_TAGS", "t.xlsx"),
        ("XLSX_GRID_CELLS", "t.xlsx"),
        ("TABLE_CELLS", "t.xlsx"),
        ("TABLE_CELLS", "t.csv"),
        ("TABLE_ROWS", "t.csv"),
        ("TABLE_COLUMNS", "t.csv"),
    ],
)
def test_limits(read, monkeypatch, limit, name):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(Problem, match="too large"):
        read(workbook(PUMP) if name == "t.xlsx" else "a;b\n1;2\n3;4", name)
