"""A stranger's project reads nothing outside its folder, runs no code, and its text stays text."""

import io
import re
import shutil
import subprocess
import sysconfig
import zipfile

import docx
import openpyxl
import pdfplumber
import pytest

import notegen
from tests.support.command import invoke
from tests.support.notes import chapter, only_error, write_project
from tests.support.tools import needs

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10">{}</svg>'
OUTSIDE = {
    "a.csv": "a;b\n1;2",
    "a.md": "# Чужий розділ",
    "a.svg": SVG.format(""),
    "a.bib": "@book{a, title={A}}",
    "a.docx": "",
    "layout.yaml": "extends: eskd",
    "title.yaml": "items: [{text: A}]",
    "uk.yaml": "words: {sources: A}",
}
NAMED = {
    "read": lambda place: (chapter(f't = read "{place}/a.csv"'), ""),
    "image": lambda place: (f"![А]({place}/a.svg)", ""),
    "table": lambda place: (f"![А]({place}/a.csv)", ""),
    "sources": lambda place: ("[@a]", f"bibliography: {place}/a.bib"),
    "layout": lambda place: ("А", f"layout: {place}"),
    "word": lambda place: ("А", f"title_page:\n  docx: {place}/a.docx"),
}
MARKUP = r"\input{zq} #zq() <zq/> ^^5czq"


@pytest.fixture
def outside(tmp_path):
    return write_project(tmp_path / "outside", "", files=OUTSIDE)


def link(path, target):
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        path.symlink_to(target, target.is_dir())
    except OSError:
        pytest.skip("symbolic links are not allowed here")


def refusal(project, to="tex"):
    with pytest.raises(notegen.NoteError) as caught:
        notegen.build(project, project / "out", to=to)
    return caught.value.diagnostics[0].code


@pytest.mark.parametrize("way", ["../outside", "sub/../../outside", "absolute", "link"])
@pytest.mark.parametrize("kind", NAMED)
def test_a_named_file_outside_is_refused(tmp_path, outside, kind, way):
    project = write_project(tmp_path / "p", *NAMED[kind](outside.as_posix() if way == "absolute" else way))
    if way == "link":
        link(project / "link", outside)
    assert refusal(project, "docx") == "project.outside"


@pytest.mark.parametrize(
    ("name", "target", "calc"),
    [
        ("a.md", "a.md", ""),
        ("note.yaml", "note.yaml", ""),
        ("sources.bib", "a.bib", ""),
        ("methods/own.md", "a.md", "a = use own"),
        ("methods/sources.bib", "a.bib", ""),
        ("tables/linear-sizes.csv", "a.csv", "a = accept 1 мм up Ra40"),
        ("own/title.yaml", "title.yaml", ""),
        ("templates/languages/uk.yaml", "uk.yaml", ""),
    ],
)
def test_a_file_that_is_found_by_its_name_may_not_be_a_link_out(tmp_path, outside, name, target, calc):
    files = {"own/layout.yaml": "extends: eskd"}
    project = write_project(
        tmp_path / "p", chapter(calc) + "\n[@a]" * name.endswith(".bib"), "layout: own", files
    )
    (project / name).unlink(missing_ok=True)
    link(project / name, outside / target)
    assert refusal(project) == "project.outside"


@pytest.mark.parametrize(
    "svg",
    [
        SVG.format('<image href="../outside/a.svg"/>'),
        SVG.format("<style>@import '../outside/a.csv';</style>"),
        '<!DOCTYPE svg [<!ENTITY a SYSTEM "../outside/a.csv">]>' + SVG.format("<text>&a;</text>"),
    ],
)
def test_an_svg_may_not_need_another_file(tmp_path, outside, svg):
    project = write_project(tmp_path / "p", "![А](a.svg)", files={"a.svg": svg})
    assert refusal(project) == "markdown.image-refers-outside"


@pytest.mark.parametrize("math", [r"\input{../outside/a.csv}", r"\csname input\endcsname", r"\def\a{b}"])
def test_math_takes_only_known_commands(tmp_path, math):
    assert refusal(write_project(tmp_path, f"${math}$")).startswith("math.")


@pytest.mark.parametrize("name", ["os.getcwd", "beam.np", "beam.kernel", "beam.np.load", "eval", "open"])
def test_only_kernels_can_be_called(name):
    assert only_error(f'x = {name}("a")').code == "calc.unknown-function"


def test_no_file_of_the_project_is_run_even_from_inside_its_folder(tmp_path):
    code = f"open({str(tmp_path / 'ran')!r}, 'w').close()\n"
    modules = ("functions", "multiprocessing", "pickle", "numpy", "sitecustomize")
    files = {f"{name}.py": code for name in modules}
    files |= {
        "v.csv": "variant;a\n1;1\n2;2",
        "matplotlibrc": "backend: module://functions\ntext.usetex: True",
    }
    project = write_project(tmp_path / "p", chapter("a = 1\nv = list(1; a + 1)\nplot v over v"), files=files)
    program = shutil.which("notegen", path=sysconfig.get_path("scripts"))
    done = subprocess.run(
        [program, "batch", ".", "v.csv", "-j", "2", "--to", "tex"], cwd=project, check=False
    )
    assert not (tmp_path / "ran").exists()
    assert done.returncode == 0
    assert only_error("x = own(1)", files=files).code == "methods.python-not-allowed"


@pytest.fixture(scope="module")
def marked_up(tmp_path_factory):
    """Markup of every output in every place that takes text."""
    typed = MARKUP.replace("\\", "\\\\").replace("^", "\\^")
    text = (
        f"# {typed}\n\n{typed} `{MARKUP}` [a](https://example.org/}}\\input{{zq}})\n"
        f"$\\text{{ #zq() <zq/> ^^5c }}$ [@a]\n\n"
        f"![{typed}](a.csv)\n\n```\n\\end{{code}} {MARKUP}\n```\n\n"
        f'```calc\ns = "{MARKUP}"  # {typed}\nx = 1 {{symbol="\\input #zq() <zq/>"}}\n'
        "y = sin(x/2)*1 мм\n```\n"
    )
    yaml = (
        f"designation: '{MARKUP}'\npeople:\n  author: '{MARKUP}'\n"
        f"bibliography:\n  entries:\n    a: '{MARKUP}'\n"
        f"style:\n  font: '}}\"{MARKUP}'\n"
        f"  words:\n    table: '\\input #zq() <zq/>'\n    stamp_author: '\\input #zq()'\n"
    )
    language = f"functions:\n  sin: '{MARKUP}'\nunits:\n  mm: '{MARKUP}'\n"
    files = {"a.csv": f"{MARKUP};b\n{MARKUP};1", "templates/languages/uk.yaml": language}
    project = write_project(tmp_path_factory.mktemp("marked"), text, yaml, files)
    return notegen.build(project, project / "out").folder


def pdf_text(path):
    with pdfplumber.open(path) as pdf:
        return "".join(page.extract_text() for page in pdf.pages)


def test_text_stays_text_in_latex(marked_up):
    for name in ("note.tex", "note-layout.sty"):
        source = (marked_up / name).read_text(encoding="utf-8")
        source = re.sub(r"(?s)\\begin\{code\}.*?\\end\{code\}", "", source)
        assert "\\input" not in source
        assert "^^" not in source


@needs("xelatex", "latexmk")
def test_latex_prints_the_markup(marked_up, tmp_path):
    notegen.build(marked_up.parent, tmp_path, to="pdf", engine="latex")
    assert pdf_text(tmp_path / "note.pdf").count("#zq()") >= 10


def test_text_stays_text_in_the_pdf_and_in_word(marked_up):
    assert pdf_text(marked_up / "note.pdf").count("#zq()") >= 10
    with zipfile.ZipFile(marked_up / "note.docx") as archive:
        assert not [name for name in archive.namelist() if b"<zq" in archive.read(name)]
    assert any(MARKUP in paragraph.text for paragraph in docx.Document(marked_up / "note.docx").paragraphs)


@pytest.mark.parametrize("field", ["{{ title.__class__ }}", "{% include 'a.md' %}", "{{ lipsum() }}"])
def test_a_word_page_only_fills_in_fields(tmp_path, field):
    page, file = docx.Document(), io.BytesIO()
    page.add_paragraph(field)
    page.save(file)
    project = write_project(tmp_path, "А", "title_page:\n  docx: t.docx", {"t.docx": file.getvalue()})
    with pytest.raises(notegen.NoteError) as caught:
        notegen.build(project, tmp_path / "out", to="docx")
    assert caught.value.diagnostics[0].code in ("docx.too-clever", "docx.unknown-field")


def test_cells_make_only_plain_folder_names_and_no_formulas(tmp_path):
    labels = ["../up", "C:\\a", "CON", "a.", "=1+1", "ж" * 300, "Summary.xlsx"]
    table = "variant;student\n" + "".join(f"{label};=A1&B1\n" for label in labels)
    project = write_project(tmp_path / "p", chapter('s = "=2+2"'), files={"v.csv": table})
    assert (
        invoke("batch", project, project / "v.csv", "-o", tmp_path / "o", "-j", 1, "--to", "json").exit_code
        == 0
    )
    folders = {path.parent.relative_to(tmp_path / "o").as_posix() for path in tmp_path.rglob("results.json")}
    assert folders == {"up", "C_a", "_CON", "a", "1_1", "ж" * 60, "Summary.xlsx-2"}
    cells = [
        cell for sheet in openpyxl.load_workbook(tmp_path / "o/summary.xlsx") for row in sheet for cell in row
    ]
    assert {cell.data_type for cell in cells if str(cell.value).startswith("=")} == {"s"}
