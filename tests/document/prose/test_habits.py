"""What people bring from LaTeX, Excel and reference managers."""

import io

import openpyxl
import pytest

import notegen
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.front.plain import plain_blocks
from notegen.driver.calculation import Job, calculate
from notegen.driver.composition import compose
from tests.support.notes import write_project


def body(folder, text, files=None):
    return compose(calculate(Job(write_project(folder, f"# Розділ\n\n{text}\n", files=files)))).body[1:]


def printed(blocks):
    return " ".join(plain_blocks(blocks).split())


@pytest.mark.parametrize(
    "typed", [r"\[ x = \frac{a}{b} \]", "\\begin{equation}\nx = \\frac{a}{b}\n\\end{equation}"]
)
def test_a_displayed_formula_in_latex_delimiters(tmp_path, typed):
    [equation] = body(tmp_path, typed)
    assert (type(equation), printed([equation])) == (t.Equation, "x = a/b")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (r"Нехай \( y_1 = \alpha \) і \[1\]", "Нехай y_1 = α і [1]"),
        ("Брусок 2*3*4 мм", "Брусок 2*3*4 мм"),
        ("$$x = 1$$ {#eq:a}\n\nДив. \\eqref{eq:a}", "x = 1 Див. (1.1)"),
        ("\\begin{equation}x = 1 \\label{eq:a}\\end{equation}\n\nДив. \\eqref{eq:a}", "x = 1 Див. (1.1)"),
    ],
)
def test_text(tmp_path, typed, expected):
    assert printed(body(tmp_path, typed)) == expected


def test_aligned_lines_share_a_column(tmp_path):
    [equation] = body(tmp_path, r"$$\begin{aligned} xy &= b \\ &= d \end{aligned}$$")
    [matrix] = equation.lines[0].items
    assert [cells[1].items[0] for cells in matrix.rows] == [m.Operator("=", "relation")] * 2


def test_words_before_a_citations_key_are_an_error(tmp_path):
    with pytest.raises(notegen.NoteError) as caught:
        body(tmp_path, "[див. @key, с. 3]")
    assert [error.code for error in caught.value.diagnostics] == ["markdown.words-in-citation"]


def test_exported_sources(tmp_path):
    bib = r"""
        @book{a, title={Основи}, author={Прізвище, ІБ}, journal={Місто: Видавець}, volume={560}, year={2003}}
        @phdthesis{b,
          title={{CO}$_{\textrm{2}}$ {\textless}i{\textgreater}на місці{\textless}/i{\textgreater}},
          type={{PhD} {Thesis}}, language={uk}, year={2020}, note={Page Version ID: 1211}}
    """
    text = printed(body(tmp_path, r"Див. \cite[с.~3]{a,b}.", {"sources.bib": bib}))
    assert "[1; 2, с. 3]" in text
    assert "Місто : Видавець, 2003. 560 с." in text
    assert "CO₂ на місці : дис." in text
    assert "Version" not in text


def test_a_sheet_prints_with_its_merges_and_its_formats(tmp_path):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    sheet = book.active
    for row in (["Назва"], ["Матеріал", "Напруження"], [None, "розрах.", "частка"], ["Сталь", 1 / 3, 0.8535]):
        sheet.append(row)
    for cells in ("A1:C1", "A2:A3", "B2:C2"):
        sheet.merge_cells(cells)
    sheet["B4"].number_format, sheet["C4"].number_format = "0.00", "0.0%"
    book.save(saved)
    [table] = body(tmp_path, "![Т](m.xlsx)", {"m.xlsx": saved.getvalue()})
    assert [[(cell.rows, cell.columns) for cell in row] for row in table.head] == [
        [(2, 1), (1, 2)],
        [(1, 1)] * 2,
    ]
    assert [printed(cell.paragraphs) for cell in table.body[0]] == ["Сталь", "0,33", "85,4 %"]


def test_a_clause_number_beside_decimal_commas_stays(tmp_path):
    [table] = body(tmp_path, "![Т](m.csv)", {"m.csv": "Пункт;Зазор\n1.10;0,5\n"})
    assert [printed(cell.paragraphs) for cell in table.body[0]] == ["1.10", "0,5"]


def test_misplaced_keys_are_told_their_place_along_with_other_errors(tmp_path):
    with pytest.raises(notegen.NoteError) as caught:
        notegen.evaluate(write_project(tmp_path, "# А\n\n{{ x }}\n", "author: А\ngroup: Б"))
    author, group, name = (error.render("en") for error in caught.value.diagnostics)
    assert ("people:" in author, "title_page:" in group, "“x”" in name) == (True, True, True)
