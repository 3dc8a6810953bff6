"""Numbers, signs and units as people type them, in every place where they can be typed."""

import json
import math

import pytest

import notegen
from tests.support.command import invoke
from tests.support.notes import chapter, errors, only_error, run, write_project

FORMS = [
    ("21 200", 21200, ""),
    ("21\u00a0200,5", 21200.5, ""),
    ("21\u202f200\u00a0Н", 21200, "Н"),
    ("21\u2007200", 21200, ""),
    ("2,1·10⁵", 210000, ""),
    ("2,1 ∙ 10^5 МПа", 2.1e11, "Па"),
    ("2,1×10⁻⁵", 0.000021, ""),
    ("2,1х10^5", 210000, ""),
    ("10⁻³ м", 1, "мм"),
    ("2,1e5", 210000, ""),
    ("2,1Е+05", 210000, ""),
    *((f"{minus}5", -5, "") for minus in "-−–—\u2011"),
    ("3600 м3/год", 1, "m^3/s"),
    ("3600м3/год", 1, "m^3/s"),
    ("5 мм2", 5e-6, "m^2"),
    ("5 Н*м", 5000, "N*mm"),
    ("5 Нм", 5000, "N*mm"),
    ("500Н", 0.5, "kN"),
    ("220В", 0.22, "kV"),
    ("1 кгс/см2", 98066.5, "Pa"),
    ("1 к.с.", 735.49875, "W"),
    ("60 об/хв", 1, "об/с"),
    ("60 хв⁻¹", 1, "об/с"),
    ("60 хв-1", 1, "об/с"),
    ("5 с-1", 5, "рад/с"),
    *((f"20{degrees}", 20, "degC") for degrees in (" °С", "°C", " ºС", " ˚С", " ⁰С", " ℃")),
    *((f"10{degree}", math.pi / 18, "rad") for degree in "°º˚⁰"),
    ("5 МПa", 5e6, "Pa"),
    ("5 MПа", 5e6, "Pa"),
    ("5МПа", 5e6, "Pa"),
    ("5 𝑚𝑚", 0.5, "cm"),
    ("85%", 0.85, "1"),
]
PLACES = {
    "calc": lambda text, line: run(f"x = {text}\n{line}"),
    "note.yaml": lambda text, line: run(line, f"inputs:\n  x: {text}"),
    "--set": lambda text, line: run(line, "inputs:\n  x: 0", overrides={"x": text}),
    "cell": lambda text, line: run(
        f't = read "t.csv"\nx = first(t.a)\n{line}', files={"t.csv": f"a;b\n{text};1"}
    ),
}
GROUPED = ["3,420.5", "1.234,5", "1,234,567", "1'234", "−1.234,5 кг"]


def printed(folder, text):
    notegen.build(write_project(folder, text), folder / "out", to="tex")
    return (folder / "out/note.tex").read_text(encoding="utf-8")


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize(("text", "number", "unit"), FORMS)
def test_a_form_has_its_value(place, text, number, unit):
    results = PLACES[place](text, f"y = x -> {unit or 1}")
    assert results.values["y"].value == pytest.approx(number, rel=1e-12)
    assert not results.warnings


def test_the_forms_work_in_text(tmp_path):
    typed = " ".join(f"{{{{ {text} -> {unit or 1} }}}}" for text, _, unit in FORMS)
    assert printed(tmp_path, f"# Розділ\n\n{typed}\n").count("735,5") == 1


@pytest.mark.parametrize(
    "formula", ["2·𝑎²", "2∙a·a", "2×a**2", "2 ⋅ 𝑎^2", "a′ − 𝜂_г", "a’ – eta_г", "𝑠𝑞𝑟𝑡(324)"]
)
def test_signs_and_letters_pasted_from_word(formula):
    results = run(f"a = 3\na' = 20\nη_г = 2\nx = {formula}\ncheck 17 ≤ x ≤ 19 and x ≥ 18 and x ≠ 1")
    assert results.values["x"].value == 18
    assert not results.failed_checks


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("text", GROUPED)
def test_thousands_set_off_by_a_sign_never_give_a_number(place, text):
    with pytest.raises(notegen.NoteError) as caught:
        PLACES[place](text, "y = 2*x" if place != "cell" else "y = 2*t.a")
    (diagnostic,) = caught.value.diagnostics
    assert diagnostic.span.source.name.endswith({"calc": "a.md", "cell": "t.csv"}.get(place, place))
    assert diagnostic.code in (
        "syntax.two-decimal-signs",
        "syntax.prime",
        "data.grouped-number",
        "data.not-a-number",
    )


@pytest.mark.parametrize("text", ["20К", "40Х", "65Г", "01.02.2026", "131.000.00"])
def test_grades_dates_and_codes_stay_text(text):
    assert run("y = 1", f"inputs:\n  x: {text}").values["x"].value == text


@pytest.mark.parametrize(
    "table",
    [
        "Q, м³/год;d\n21 200;1\n1,5;2",
        "Q [м³/год]\td\n21\u00a0200\t1\n1,5\t2",
        'Q (м³/год),d\n21200,1\n"1,5",2',
        "Заміри\n\n Q, м3/год ; d \n\n 21 200 ; 1 \n;\n1.5;2\n\n",
        "Q [м³/год];d\n-;-\n21 200;1\n1,5;2",
        "Q;d\nм³/год;–\n21 200;1\n1,5;2",
        "Q;d;марка\n[м³/год];(мм);\n21 200;1;Ст3\n1,5;2;45",
        "Q;d\n21 200 м³/год;1\n1,5 м³/год;2",
    ],
)
def test_a_table_in_its_usual_forms(table):
    results = run('t = read "t.csv"\nx = sum(t.Q) -> м³/год', files={"t.csv": table})
    assert results.values["x"].value == pytest.approx(21201.5)


def test_a_table_of_variants_may_have_a_row_of_units_and_remarks(tmp_path):
    table = "варіант;F;Примітка\n;кН;\n1;2,5;здано\n"
    write_project(tmp_path, chapter("F = 1 Н\nx = 2*F -> Н"), files={"v.csv": table})
    assert invoke("batch", tmp_path, tmp_path / "v.csv", "-o", tmp_path / "o", "--to", "json").exit_code == 0
    assert json.loads((tmp_path / "o/1/results.json").read_bytes())["values"]["x"]["value"] == 5000


def test_a_first_row_of_words_that_are_also_units_is_data():
    results = run('t = read "t.csv"\nx = count(t)', files={"t.csv": "клас;група\nА;В\nБ;Г"})
    assert results.values["x"].value == 2


@pytest.mark.parametrize(
    "table", ['a,b\n"21,200",1', "a;b\n21,200;0.85", "a;b\n21.200;0,85", "a;b\n1,200;1.200"]
)
def test_a_number_that_could_be_thousands_is_refused(table):
    diagnostic = only_error('t = read "t.csv"', files={"t.csv": table})
    assert (diagnostic.code, diagnostic.span.line) == ("project.doubtful-number", 2)


@pytest.mark.parametrize(
    "table", ["a;b\n21,200;1", 'a,b\n"21,200","0,85"', "a,b\n21.200,1", "a;b\n21,2000;0.5"]
)
def test_three_decimals_are_read_where_nothing_speaks_against_it(table):
    assert run('t = read "t.csv"\nx = first(t.a)', files={"t.csv": table}).values["x"].value == 21.2


@pytest.mark.parametrize(
    ("calc", "yaml", "english", "ukrainian"),
    [
        ("P = 1\nx = 2*Р", "", "Cyrillic", "кирилич"),
        ("x = 5 H", "", "newton", "ньютон"),
        ("x = 1", "inputs:\n  F: 5 H", "newton", "ньютон"),
        ("a = 1\nx = 2a", "", "2*a", "2*a"),
        ("a = 1\nx = 2(a + 1)", "", "2*(", "2*("),
        ("a = 1\nb = 1\nx = ab", "", "a*b", "a*b"),
        ("x = 5 Мпа", "", "“МПа”", "«МПа»"),
        ("x = 5 КВт", "", "“кВт”", "«кВт»"),
        ("x = use paralel-key", "", "parallel-key", "parallel-key"),
        ("x = sqr(2)", "", "sqrt", "sqrt"),
        ("x = 1", "layuot: eskd", "“layout”", "«layout»"),
        ("x = 12°50′", "", "12° + 50°/60", "12° + 50°/60"),
        ("y = 2*x", "inputs:\n  x: 15К", "space before its unit", "пробіл"),
    ],
)
def test_the_message_names_the_cause(calc, yaml, english, ukrainian):
    diagnostic = only_error(calc, yaml)
    assert english in diagnostic.render("en")
    assert ukrainian in diagnostic.render("uk")


@pytest.mark.parametrize(
    ("formula", "mended"), [("sin(30)", "sin(30°)"), ("2,1·105 МПа", "10^5"), ("1,2 × 10-6", "10^-6")]
)
def test_a_likely_slip_is_a_warning(formula, mended):
    (warning,) = run(f"x = {formula}").warnings
    assert mended in warning.render("uk")


def test_plain_products_draw_no_warning():
    assert not run("x = 2*105 + 2·100 + 2·1050 + 2·105,5 + 2·10 - 5").warnings


def test_independent_errors_come_in_one_run():
    files = {"t.csv": "a, мм;b, кг\nх;1\n2;у"}
    found = errors(
        'a = 5 H\nb = (1\nc = a + b\nd = 1 м + 1 кг\nt = read "t.csv"', "inputs:\n  z: 1 Мпа", files
    )
    assert sorted(diagnostic.code for diagnostic in found) == [
        "calc.unlike",
        "data.not-a-number",
        "data.not-a-number",
        "syntax.unclosed-bracket",
        "units.latin-h",
        "units.unknown",
    ]


def test_errors_in_the_text_come_with_those_of_the_calculation(tmp_path):
    text = chapter("a = 5 H") + "\n{{ a }} {{ b }} $\\frob$\n\n![Схема](none.png)\n"
    with pytest.raises(notegen.NoteError) as caught:
        printed(tmp_path, text)
    assert [diagnostic.span.text for diagnostic in caught.value.diagnostics][:2] == ["H", "b"]
    assert len(caught.value.diagnostics) == 4
