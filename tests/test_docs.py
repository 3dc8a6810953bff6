"""Every example of the manual runs. Those of python.md run in tests/methods/test_own_functions.py."""

import re
import shlex

import pytest
from markdown_it import MarkdownIt

import notegen
from notegen.document.inspection import RULES
from tests.support.command import invoke
from tests.support.notes import ROOT, chapter, run, write_project
from tests.support.tools import needs
from tools import method_docs

PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")])
SPECIMEN = ROOT / "tests/data/specimen"


def blocks(page, kind):
    tokens = MarkdownIt().parse((ROOT / page).read_text(encoding="utf-8"))
    return [token.content for token in tokens if token.type == "fence" and token.info == kind]


def commands(page):
    lines = (line for block in blocks(page, "sh") for line in block.splitlines())
    return [shlex.split(line)[1:] for line in lines if line.startswith("notegen ")]


@pytest.mark.parametrize("page", ["docs/tutorial.md", "README.uk.md"])
def test_the_tutorial(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "shaft").mkdir()
    (tmp_path / "shaft/note.yaml").write_text(*blocks(page, "yaml"), encoding="utf-8")
    (text,) = blocks(page, "markdown")
    (tmp_path / "shaft/shaft.md").write_text(text, encoding="utf-8")
    outcomes = [invoke(*command) for command in commands(page)]
    assert [outcome.exit_code for outcome in outcomes[:3]] == [0, 0, 3]
    assert {outcome.exit_code for outcome in outcomes[3:]} == {0}
    assert (outcomes[0].stderr, bool(re.search(r"^d +180 mm +200 mm", outcomes[1].output, re.MULTILINE))) == (
        "",
        True,
    )
    assert notegen.evaluate("shaft").values["τ"].result == "18.5"
    (tmp_path / "shaft/shaft.md").write_text(re.sub(r" with .*(?= ->)| from \S+", "", text), encoding="utf-8")
    assert "30*N/(pi*n) with N W; n rpm" in invoke("build", "shaft").stderr


def test_the_teachers_guide(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "answers.csv").write_text(*blocks("docs/teachers.md", "csv"), encoding="utf-8")
    outcomes = {}
    for command in commands("docs/teachers.md"):
        if command[0] == "batch":
            # All thirty are built in tests/cli/test_batch.py.
            table = tmp_path / command[2]
            table.write_bytes(b"".join(table.read_bytes().splitlines(keepends=True)[:2]))
        outcomes[command[0]] = outcome = invoke(*command)
        assert outcome.exit_code == (3 if command[0] == "verify" else 0), outcome.output
    assert "Right: 1. Slips: 1. Carried: 1." in outcomes["verify"].output
    assert re.findall(
        r"^\| `([a-z-]+)` \| [a-z]", (ROOT / "docs/teachers.md").read_text("utf-8"), re.M
    ) == list(RULES)


@pytest.mark.parametrize("calc", [*blocks("README.md", "calc"), *blocks("docs/language.md", "calc")])
def test_the_calc_examples(calc, tmp_path):
    results = notegen.build(write_project(tmp_path / "p", chapter(calc)), tmp_path / "out", to="tex").results
    assert (results.warnings, results.failed_checks) == ((), [])


def test_the_example_method():
    (method,) = blocks("docs/language.md", "markdown")
    # √(4·20000/(π·160)) = 12.6 mm
    assert (
        run("bar = use tie-bar(F = 20 кН)", files={"methods/tie-bar.md": method}).values["bar.d"].value == 13
    )


def test_the_chapter_examples(tmp_path):
    from PIL import Image

    bib = "@book{handbook, title={Довідник}}"
    files = {"sources.bib": bib, "images/rotor.svg": (SPECIMEN / "data/scheme.svg").read_bytes()}
    project = write_project(tmp_path / "p", "\n".join(blocks("docs/chapters.md", "markdown")), files=files)
    Image.new("L", (40, 20)).save(project / "images/shaft.png")
    assert notegen.build(project, tmp_path / "out").results.warnings == ()


YAML_EXAMPLES = [
    (page.name, text)
    for page in PAGES
    for text in blocks(page, "yaml")
    if page.stem not in ("tutorial", "README.uk")
]


@pytest.mark.parametrize(
    ("page", "text"), YAML_EXAMPLES, ids=[f"{page}-{text.split(':')[0]}" for page, text in YAML_EXAMPLES]
)
def test_the_yaml_examples(page, text, tmp_path):
    files = {"shaft.md": chapter("P = 5 кВт"), "literature.bib": ""}
    if text.startswith(("extends:", "items:")):
        files |= {
            "own/layout.yaml": "extends: eskd",
            "own/layout.yaml" if "extends" in text else "own/title.yaml": text,
        }
        text = "layout: own"
    text += "layout: dissertation\n" if "annotation:" in text else ""
    files["note.yaml"] = text if text.startswith("format:") else f"title: Проба\nchapters: [shaft.md]\n{text}"
    built = notegen.build(write_project(tmp_path / "p", "", files=files), tmp_path / "out", to="pdf")
    assert [warning.render() for warning in built.results.warnings] == []


@needs("xelatex", "latexmk")
def test_the_latex_example(tmp_path):
    from notegen.diagnostics import Report
    from notegen.writers.latex import compile_latex

    out = notegen.build(write_project(tmp_path / "p", chapter("x = 1")), tmp_path / "out", to="tex").folder
    files = {path.relative_to(out).as_posix(): path.read_bytes() for path in out.rglob("*") if path.is_file()}
    end, report = rb"\end{document}", Report()
    files["note.tex"] = files["note.tex"].replace(
        end, "".join(blocks("docs/latex.md", "latex")).encode() + end
    )
    assert (compile_latex(files, report)[:4], report.diagnostics) == (b"%PDF", [])


def test_the_page_of_methods_is_fresh():
    assert method_docs.PAGE.read_text(encoding="utf-8") == method_docs.page(), "run tools/method_docs.py"


@pytest.mark.parametrize("page", PAGES, ids=[page.name for page in PAGES])
def test_links_lead_to_files(page):
    inlines = (
        child
        for token in MarkdownIt().parse(page.read_text(encoding="utf-8"))
        for child in token.children or ()
    )
    targets = [token.attrs["href"].partition("#")[0] for token in inlines if token.type == "link_open"]
    assert [target for target in targets if "://" not in target and not (page.parent / target).exists()] == []
