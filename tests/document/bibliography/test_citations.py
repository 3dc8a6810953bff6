from types import SimpleNamespace

import pytest

from notegen import resources
from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.bibliography import cite, project_sources
from notegen.document.layout.model import Language
from notegen.document.traversal import inlines_within
from notegen.project.loader import load_project
from tests.support.project_folders import write_files

BIB = "@book{alpha, title={A}, date={2020-01-02}}\n@book{beta, title={B}}\n@book{gamma, title={C}}\n"
LAYOUT = SimpleNamespace(language=Language("uk", ",", "АБ", {"sources": "Усі", "chapter_sources": "Розділу"}))


@pytest.fixture
def project(tmp_path, monkeypatch):
    library = {"sources.bib": "@book{alpha, title={L1}} @book{lib, title={L2}} @book{own, title={L3}}"}
    monkeypatch.setattr(resources, "METHODS", write_files(tmp_path / "library", library))

    def loading(note="", **files):
        files = {"note.yaml": f"title: Т\n{note}", "sources.bib": BIB} | files
        return load_project(write_files(tmp_path / "note", files), Report())

    return loading


def citing(*sources):
    pairs = [source.partition(", ")[::2] for source in sources]
    return t.Paragraph([t.Citation([(t.Label(key), locator) for key, locator in pairs])])


def text(content):
    return "".join(node.text for node in inlines_within(content) if isinstance(node, t.Text | t.Reference))


def outline(body, project):
    report = Report()
    blocks = cite(body, project, LAYOUT, report)
    report.raise_errors()
    return [
        [f"{item.marker} {text(item.blocks[0].content)}" for item in block.items]
        if isinstance(block, t.ItemList)
        else text(block.content)
        for block in blocks
    ]


def heading(title, kind="numbered"):
    return t.Heading(1, [t.Text(title)], kind)


def test_one_list_in_citation_order_before_the_appendices(project):
    footnote = t.Paragraph([t.Footnote(citing("alpha, с. 12", "beta", "beta").content)])
    body = [citing("beta"), footnote, heading("Додаток", "appendix"), citing("gamma")]
    expected = ["[1]", "[1; 2, с. 12]", "Усі", ["1. B.", "2. A. 2020.", "3. C."], "Додаток", "[3]"]
    assert outline(body, project()) == expected


def test_a_list_after_each_chapter_that_cites(project):
    body = [heading("І"), citing("beta"), heading("ІІ"), heading("ІІІ"), citing("gamma", "beta")]
    expected = ["І", "[1]", "Розділу", ["1. B."], "ІІ", "ІІІ", "[1; 2]", "Розділу", ["1. C.", "2. B."]]
    assert outline(body, project("bibliography: {per_chapter: true}")) == expected


@pytest.mark.parametrize(("note", "level"), [("", 1), ("bibliography: {per_chapter: true}", 2)])
def test_references_point_at_their_entries(project, note, level):
    body = [heading("І"), citing("beta"), heading("ІІ"), citing("gamma")]
    blocks = cite(body, project(note), LAYOUT, Report())
    items = [item for block in blocks if isinstance(block, t.ItemList) for item in block.items]
    references = [body[index].content[0].content[1] for index in (1, 3)]
    assert [(node.kind, node.anchor) for node in references] == [("source", item.anchor) for item in items]
    assert items[0].anchor != items[1].anchor
    assert (blocks[-2].level, blocks[-2].kind, items[0].blocks[0].style) == (level, "unnumbered", "source")


def test_no_citation_no_list(project):
    assert outline([heading("І")], project()) == ["І"]


def test_typed_entries(project):
    note = "bibliography:\n  entries:\n    x: Вал : посіб. *Вісник*. 2*3*4. URL: https://example.org/a*b*\n"
    content = cite([citing("x")], project(note), LAYOUT, Report())[-1].items[0].blocks[0].content
    assert content == [
        t.Text("Вал : посіб. "),
        t.Styled("italic", [t.Text("Вісник")]),
        t.Text(". 2*3*4. URL: "),
        t.Link("https://example.org/a*b*", [t.Text("https://example.org/a*b*")]),
        t.Text("."),
    ]


def test_the_authors_sources_win_over_those_of_methods(project):
    loaded = project(**{"methods/sources.bib": "@book{own, title={Own}}"})
    assert outline([citing("alpha", "lib", "own")], loaded)[-1] == ["1. A. 2020.", "2. L2.", "3. Own."]
    sources = project_sources(loaded, Report())
    assert list(sources) == ["alpha", "beta", "gamma"]
    assert (sources["alpha"].kind, sources["alpha"].fields["year"], sources["beta"].span.line) == (
        "book",
        "2020",
        2,
    )


@pytest.mark.parametrize("note", ["bibliography: my.bib", "bibliography: {file: my.bib}"])
def test_another_file_in_windows_1251(project, note):
    loaded = project(note, **{"my.bib": "@book{вал,\r\n title={Вали}}".encode("cp1251")})
    assert outline([citing("вал")], loaded)[-1] == ["1. Вали."]


@pytest.mark.parametrize(
    ("note", "bib", "key", "expected"),
    [
        ("", BIB, "alpah", "did you mean “alpha”?"),
        ("", "@book{k, year=2020}", "k", "has no title"),
        ("", "@book{k, title={A}", "k", "cannot be read"),
        ("bibliography: {entries: {beta: Б}}", BIB, "beta", "already has the key"),
        ("bibliography: {file: ../library/sources.bib}", BIB, "lib", "inside the project folder"),
        ("bibliography: {per_chaptr: true}", BIB, "beta", "did you mean “per_chapter”?"),
    ],
)
def test_a_fault_is_one_error(project, note, bib, key, expected):
    report = Report()
    cite([citing(key)], project(note, **{"sources.bib": bib}), LAYOUT, report)
    (fault,) = report.diagnostics
    assert expected in fault.render()
