import pytest

from notegen.diagnostics import NoteError, Report
from notegen.document.layout.folders import Folder
from notegen.document.layout.languages import PLACEHOLDER
from notegen.document.layout.load import SHIPPED_LAYOUTS, load_layout, shipped_layout
from notegen.document.layout.model import NumberPattern
from notegen.document.layout.sheets import body_sheets
from notegen.document.measure import text_width
from notegen.project.loader import load_project
from tests.support.project_folders import write_files
from tests.support.prose import faults


def loaded(folder, note, files=None):
    report = Report()
    project = load_project(write_files(folder, {"note.yaml": f"title: Вал\n{note}", **(files or {})}), report)
    layout = load_layout(project, report)
    sheets = body_sheets(project, layout, report)
    report.raise_errors()
    return layout, sheets


def refused(folder, note, files=None):
    with pytest.raises(NoteError) as failure:
        loaded(folder, note, files)
    return failure.value


@pytest.mark.parametrize(
    ("name", "indent", "figure", "appendix", "sources"),
    [
        ("eskd", 15, "Рисунок 1.1 – ", "Додаток ", "ПЕРЕЛІК ПОСИЛАНЬ"),
        ("dstu3008", 12.5, "Рисунок 1.1 — ", "ДОДАТОК ", "ПЕРЕЛІК ДЖЕРЕЛ ПОСИЛАННЯ"),
        ("dissertation", 12.5, "Рис. 1.1. ", "Додаток ", "СПИСОК ВИКОРИСТАНИХ ДЖЕРЕЛ"),
    ],
)
def test_shipped_layouts_follow_their_standards(name, indent, figure, appendix, sources):
    layout = shipped_layout(name)
    body, pattern = layout.styles["body"], layout.patterns["figure"]
    assert (body.size.pt, body.line_spacing, body.first_indent.mm) == pytest.approx((14, 1.5, indent))
    assert f"{pattern.prefix}1.1{pattern.suffix}" == figure
    assert layout.patterns["appendix"] == NumberPattern(appendix, "", stacked=True)
    assert layout.language.words["sources"].upper() == sources


@pytest.mark.parametrize("name", SHIPPED_LAYOUTS)
@pytest.mark.parametrize(("language", "word"), [("uk", "де "), ("en", "where ")])
def test_a_legend_hangs_by_its_first_word(name, language, word):
    legend = shipped_layout(name, language).styles["legend"]
    assert legend.first_indent == -legend.left_indent
    assert 0 <= (legend.left_indent - text_width(word, legend.size)).mm < 1


def test_the_shipped_languages_have_the_same_words_and_values():
    uk, en = (
        Folder("languages").yaml(f"{code}.yaml", Report()).get("words").entries for code in ("uk", "en")
    )
    uk, en = ({key.text: set(PLACEHOLDER.findall(word.text)) for key, word in words} for words in (uk, en))
    assert uk == en


def test_style_overrides_a_few_keys_and_the_rest_follow(tmp_path):
    note = """\
style:
  font: Arial
  size: 12
  indent: 1,25 см
  margins: {left: 30}
  join_substitution: так
  styles:
    heading-2: {italic: yes}
  patterns:
    figure: Рис. {number}. {title}
    table: Табл. {number}\\n{title}
  words: {stamp_author: Розробив}
  stamp: {form2_on_chapters: yes}
"""
    layout, sheets = loaded(tmp_path, note)
    assert (layout.font, layout.join_substitution) == ("Arial", True)
    assert layout.styles["heading-3"].italic
    assert layout.styles["heading-3"].size.pt == pytest.approx(12)
    assert layout.styles["list-3"].left_indent.mm == 25
    assert layout.patterns["figure"] == NumberPattern("Рис. ", ". ")
    assert layout.patterns["table"] == NumberPattern("Табл. ", "", stacked=True)
    assert (sheets.portrait.text.x.mm, sheets.portrait.text.right.mm) == (30, 200)
    assert ("Розробив",) in [cell.lines for cell in sheets.chapter_start.title_block.cells]


def test_a_frame_can_be_put_on_or_taken_off(tmp_path):
    framed = loaded(tmp_path / "a", "layout: dstu3008\nstyle: {frame: yes}")[1].portrait
    bare = loaded(tmp_path / "b", "style: {frame: no}")[1].portrait
    assert (framed.text.bottom.mm, framed.page_number) == (267, None)
    assert (bare.text.bottom.mm, bare.page_number, bare.frame) == (277, "top-right", None)


@pytest.mark.parametrize(
    ("name", "folder"), [("own", "own"), ("own", "templates/own"), ("eskd", "templates/eskd")]
)
def test_a_project_folder_extends_a_shipped_layout(tmp_path, name, folder):
    files = {f"{folder}/layout.yaml": "extends: eskd\nspacing: 1\nsize: 13"}
    layout, sheets = loaded(tmp_path, f"layout: {name}\nstyle: {{size: 12}}", files)
    body = layout.styles["body"]
    assert (body.line_spacing, body.size.pt, body.first_indent.mm) == pytest.approx((1, 12, 15))
    assert sheets.portrait.frame


def test_a_new_language_falls_back_to_english(tmp_path):
    files = {"templates/languages/pl.yaml": 'decimal: ","\nwords: {figure: Rysunek}'}
    layout, _ = loaded(tmp_path, "language: pl", files)
    assert (layout.language.code, layout.language.decimal) == ("pl", ",")
    assert (layout.patterns["figure"].prefix, layout.patterns["table"].prefix) == ("Rysunek ", "Table ")


@pytest.mark.parametrize(
    ("note", "fault", "hint"),
    [
        ("layout: ескд", "unknown-layout 2:9", "eskd"),
        ("layout: ../other", "outside 2:9", ""),
        ("language: ua", "unknown-language 2:11", "uk"),
        ("style: {margin: {left: 30}}", "unknown-key 2:9", "margins"),
        ("style: {margins: {left: 15}}", "length-range 2:25", "from 21"),
        ("style: {margins: {bottom: 20}}", "length-range 2:27", "from 21"),
        ("style: {indent: 2 km}", "bad-length 2:17", "mm"),
        ("style: {size: 140}", "length-range 2:15", "pt"),
        ("style: {styles: {heading1: {bold: no}}}", "unknown-style 2:18", "heading-1"),
        ("style: {styles: {body: {like: body}}}", "style-circle 2:31", "like"),
        ("style: {words: {stamp_autor: А}}", "unknown-word 2:17", "stamp_author"),
        ("style: {words: {accept: 'Беремо {valu}'}}", "unknown-placeholder 2:26", "value"),
        ("style: {words: {accept: 'Беремо {value'}}", "stray-brace 2:26", "{number}"),
        ("style: {patterns: {figure: Рис.}}", "bad-pattern 2:28", "{number}"),
        ("people: {autor: А}", "unknown-key 2:10", "author"),
        ("stamp: {letters: АБВГ}", "stage-letters 2:18", "three"),
    ],
)
def test_faults_are_located(tmp_path, note, fault, hint):
    failure = refused(tmp_path, note)
    assert faults(failure) == [fault]
    assert hint in str(failure)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("size: 12", "no-extends 1:1"),
        ("extends: own", "extends-circle 1:10"),
        ("extends: eskd\nspacng: 1", "unknown-key 2:1"),
    ],
)
def test_a_fault_of_a_layout_folder_is_in_its_file(tmp_path, text, fault):
    failure = refused(tmp_path, "layout: own", {"own/layout.yaml": text})
    assert faults(failure) == [fault]
    assert failure.diagnostics[0].span.source.name.endswith("own/layout.yaml")
